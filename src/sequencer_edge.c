/* SPDX-License-Identifier: MIT */
/* Edges that the sequencer is told of: a slow callback's, and an external signal's. */
#include "sequencer_state.h"

/* Whether a time lies before the end of the wait. The clock wraps, so it looks back only so far. */
static int is_early(const uint8_t *state, uint32_t at_us)
{
	uint32_t since_us = pspec_load(state + LAST_US) - PANELSPEC_MAX_DELAY_US;

	return state[TIMED] && at_us - since_us < PANELSPEC_MAX_DELAY_US + pspec_wait_us(state);
}

static panelspec_status signal_started(struct panelspec_sequencer *sequencer, uint32_t at_us)
{
	uint8_t *state = sequencer->opaque;

	if (state[LIVE] && sequencer->lines_on & PSPEC_BIT(PANELSPEC_LINE_SIGNAL))
		return PANELSPEC_OK;
	state[LIVE] = is_external(state);
	sequencer->lines_on |= PSPEC_BIT(PANELSPEC_LINE_SIGNAL);
	if (state[NEXT] != state[SIGNAL_ON] || state[DESCENT] || is_early(state, at_us))
		return PANELSPEC_E_SIGNAL;
	state[NEXT]++;
	pspec_time_step(sequencer, at_us, EXACT);
	return PANELSPEC_OK;
}

static panelspec_status signal_stopped(struct panelspec_sequencer *sequencer, uint32_t at_us)
{
	uint8_t *state = sequencer->opaque;
	/* Lines that were never seen to go on are not known to be lit. */
	int lit_if_on = state[TIMED] || !state[DESCENT];

	if (!state[LIVE])
		return PANELSPEC_OK;
	state[LIVE] = 0;
	state[DESCENT] |= DESCEND;
	sequencer->lines_on |= PSPEC_BIT(PANELSPEC_LINE_SIGNAL);
	if (state[NEXT] <= state[LINES] || state[NEXT] > state[SIGNAL_OFF])
		pspec_turn_back(state, sequencer->lines_on);
	if (state[NEXT] != state[SIGNAL_OFF] || is_early(state, at_us))
		return lit_if_on ? PANELSPEC_E_SIGNAL : PANELSPEC_OK;
	sequencer->lines_on &= ~PSPEC_BIT(PANELSPEC_LINE_SIGNAL);
	state[NEXT]++;
	pspec_time_step(sequencer, at_us, EXACT);
	return PANELSPEC_OK;
}

panelspec_status panelspec_sequencer_edge(struct panelspec_sequencer *sequencer, uint32_t line,
					  uint32_t on, uint32_t at_us)
{
	uint8_t *state;
	uint32_t last;

	if (!sequencer || on > 1 || !sequencer->opaque[LINES])
		return PANELSPEC_E_ARGUMENT;
	state = sequencer->opaque;
	if (line == PANELSPEC_LINE_SIGNAL && is_external(state) && state[SIGNAL_OFF]) {
		panelspec_status status =
			on ? signal_started(sequencer, at_us) : signal_stopped(sequencer, at_us);

		if (status)
			state[DESCENT] |= DESCEND;
		return status;
	}

	last = state[NEXT] - 1U;
	if (state[NEXT] == state[FIRST] || line != line_of(state, last) ||
	    on != (last < state[LINES]))
		return PANELSPEC_E_ARGUMENT;
	pspec_time_step(sequencer, at_us, EXACT);
	return PANELSPEC_OK;
}
