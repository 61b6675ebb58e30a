/* SPDX-License-Identifier: MIT */
/*
 * Edges that the caller reports: a slow callback's, and an external signal's. There is no clock
 * here, so a reported time is checked against its deadline by the next step, which has one.
 */
#include "sequencer_state.h"

static void time_last_step(struct state *state, uint32_t at_us, enum wait wait)
{
	pspec_set(&state->last_us, at_us);
	state->wait = (uint8_t)wait;
	pspec_update_deadlines(state);
}

static int looks_early(const struct state *state, uint32_t at_us)
{
	uint32_t last_us = state->wait == WAIT_UNTIMED ? at_us : pspec_get(&state->last_us);

	return state->wait != WAIT_NONE &&
	       (is_before(at_us, last_us) || at_us - last_us < planned_wait_us(state));
}

/* Counts the signal's edge as the next step. Returns 0 if it came before that step was due. */
static int take_signal_step(struct state *state, uint32_t at_us)
{
	int was_due = state->wait == WAIT_NONE || state->wait == WAIT_OVER;
	int early = looks_early(state, at_us);

	if (early && !was_due)
		return 0;
	state->next++;
	pspec_set(&state->changed_lines, pspec_get(&state->changed_lines) | PANELSPEC_MASK_SIGNAL);
	/* The clock may have wrapped or stepped back since the wait ended, so ignore such a time.
	 */
	if (early)
		state->wait = WAIT_UNTIMED;
	else
		time_last_step(state, at_us, was_due ? WAIT_REPORTED : WAIT_REPORTED_UNCONFIRMED);
	return 1;
}

static panelspec_status signal_started(struct panelspec_sequencer *sequencer, uint32_t at_us)
{
	struct state *state = state_of(sequencer);

	if (state->signal == SIGNAL_MAY_RUN && sequencer->lines_on & PANELSPEC_MASK_SIGNAL)
		return PANELSPEC_OK;
	state->signal = SIGNAL_MAY_RUN;
	sequencer->lines_on |= PANELSPEC_MASK_SIGNAL;
	if (state->next == signal_on_step(state) && take_signal_step(state, at_us))
		return PANELSPEC_OK;
	pspec_power_down(sequencer, POWERING_DOWN);
	return PANELSPEC_E_SIGNAL;
}

static panelspec_status signal_stopped(struct panelspec_sequencer *sequencer, uint32_t at_us)
{
	struct state *state = state_of(sequencer);
	/* After a warm reset the panel is not known to be lit, so any stop is in order. */
	panelspec_status out_of_turn = state->phase == UNKNOWN ? PANELSPEC_OK : PANELSPEC_E_SIGNAL;

	if (state->signal == SIGNAL_STOPPED)
		return PANELSPEC_OK;
	state->signal = SIGNAL_STOPPED;
	/* The signal may have run without a report, so the power-down must include its step. */
	sequencer->lines_on |= PANELSPEC_MASK_SIGNAL;
	pspec_power_down(sequencer, POWERING_DOWN);
	if (state->next > signal_off_step(state))
		pspec_turn_back(sequencer);
	if (state->next != signal_off_step(state) || !take_signal_step(state, at_us))
		return out_of_turn;
	sequencer->lines_on &= ~(uint32_t)PANELSPEC_MASK_SIGNAL;
	return PANELSPEC_OK;
}

static int is_last_step(const struct state *state, uint32_t line, uint32_t on)
{
	return state->wait != WAIT_NONE && line == state->step_line[state->next - 1] &&
	       on == (state->next <= state->plan.line_count);
}

panelspec_status panelspec_sequencer_edge(struct panelspec_sequencer *sequencer, uint32_t line,
					  uint32_t on, uint32_t at_us)
{
	struct state *state;

	if (!sequencer || on > PANELSPEC_SWITCHED_ON)
		return PANELSPEC_E_ARGUMENT;
	state = state_of(sequencer);
	if (line == PANELSPEC_LINE_SIGNAL && state->signal != SIGNAL_SWITCHED &&
	    signal_on_step(state) != end_step(state))
		return on ? signal_started(sequencer, at_us) : signal_stopped(sequencer, at_us);
	if (!is_last_step(state, line, on))
		return PANELSPEC_E_ARGUMENT;
	time_last_step(state, at_us, WAIT_REPORTED);
	return PANELSPEC_OK;
}
