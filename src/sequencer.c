/* SPDX-License-Identifier: MIT */
/*
 * Running a plan. The steps form a ring: n up, n down, and the wait until the panel may go on
 * again. The sequencer moves forward on it, but for two jumps: turning back goes to the way down,
 * and relighting goes from before the signal's off step to after its on step.
 */
#include "sequencer_state.h"

void pspec_turn_back(uint8_t *state, uint32_t lines_on)
{
	uint32_t next = state[LINES];

	while (next < 2U * state[LINES] && !(lines_on & PSPEC_BIT(line_of(state, next))))
		next++;
	state[FIRST] = state[NEXT] = (uint8_t)next;
}

uint32_t pspec_wait_us(const uint8_t *state)
{
	size_t next = state[NEXT];

	if (next == state[FIRST])
		return 0;
	return pspec_at_us(state + PLAN, next) - pspec_at_us(state + PLAN, next - 1);
}

void pspec_time_step(struct panelspec_sequencer *sequencer, uint32_t at_us, enum step_time kind)
{
	uint8_t *state = sequencer->opaque;
	uint32_t step = state[NEXT] - 1U;

	state[TIMED] = 1;
	pspec_store(state + LAST_US, at_us);
	PSPEC_FOR_EACH_DEADLINE (uint8_t *, deadline, state + PLAN) {
		uint8_t *started = deadline + PSPEC_DEADLINE_STARTED;

		if (deadline[PSPEC_DEADLINE_FROM] == step) {
			pspec_store(started, at_us);
			/* With this bit, its end is no step's number. */
			deadline[PSPEC_DEADLINE_TO] =
				(uint8_t)(deadline[PSPEC_DEADLINE_TO] % NO_EDGE | (kind & NO_EDGE));
		}
		if (deadline[PSPEC_DEADLINE_TO] != step || kind != EXACT || state[FAILURE] ||
		    deadline[PSPEC_DEADLINE_FROM] < state[FIRST] ||
		    at_us - pspec_load(started) <= pspec_limit_us(deadline))
			continue;
		sequencer->broken_interval = pspec_limit_interval(deadline);
		state[FAILURE] = -PANELSPEC_E_LATE;
		if (!(state[FLAGS] & PANELSPEC_BOARD_STAY_ON_IF_LATE))
			state[DESCENT] = DESCEND | STOP;
	}
}

static void make_step(struct panelspec_sequencer *sequencer, panelspec_switch_fn *switch_line,
		      panelspec_clock_fn *clock, void *context)
{
	uint8_t *state = sequencer->opaque;
	uint32_t step = state[NEXT]++, line = line_of(state, step), on = step < state[LINES];
	enum step_time kind = NO_EDGE;

	state[TIMED] = 0;
	if ((sequencer->lines_on >> line & 1) != on) {
		kind = line == PANELSPEC_LINE_SIGNAL && is_external(state) ? AT_THE_LATEST : EXACT;
		sequencer->lines_on |= PSPEC_BIT(line);
		if (!(pspec_load(state + LACKING) & PSPEC_BIT(line)) &&
		    switch_line(context, line, on)) {
			if (state[FAILURE] != -PANELSPEC_E_CALLBACK)
				sequencer->failed_line = line;
			state[FAILURE] = -PANELSPEC_E_CALLBACK;
			state[DESCENT] = DESCEND | STOP;
		} else if (!on) {
			sequencer->lines_on ^= PSPEC_BIT(line);
		}
	}
	if (!state[TIMED])
		pspec_time_step(sequencer, clock(context), kind);
}

/* Decides whether the target lies beyond a whole descent. */
static void take_target(uint8_t *state, uint32_t target)
{
	int must_descend;

	if (target == PANELSPEC_POWER_ON || target == PANELSPEC_POWER_DARK) {
		/* These say that an external signal is running, prepared for or not. */
		must_descend = state[LIVE] != is_external(state);
		state[LIVE] = is_external(state);
	} else {
		must_descend = target == PANELSPEC_POWER_OFF || state[NEXT] > state[SIGNAL_ON];
	}
	if (must_descend)
		state[DESCENT] |= DESCEND;
}

/* Turns back where needed, and returns whether to stop here with no wait to see out. */
static int steer(uint8_t *state, uint32_t target, uint32_t lines_on)
{
	uint32_t lines = state[LINES], next = state[NEXT];

	if (next > lines) {
		if (next != 2 * lines)
			return 0;
		if (state[DESCENT] & STOP)
			return 1;
		/* A line that would not go off is tried again before anything goes on. */
		if (!lines_on)
			return target == PANELSPEC_POWER_OFF;
	} else if (!state[DESCENT]) {
		if (target != PANELSPEC_POWER_DARK) {
			if (next == lines)
				state[FIRST] = (uint8_t)lines;
			return next == lines;
		}
		/* Where the signal goes off first, there is nothing to darken. */
		if (state[SIGNAL_OFF] == lines ||
		    (next <= state[SIGNAL_ON] + 1U && state[FIRST] != lines))
			return next > state[SIGNAL_ON];
	}
	pspec_turn_back(state, lines_on);
	return !lines_on && target == PANELSPEC_POWER_OFF;
}

panelspec_status panelspec_sequencer_step(struct panelspec_sequencer *sequencer, uint32_t target,
					  panelspec_switch_fn *switch_line,
					  panelspec_clock_fn *clock, void *context,
					  uint32_t *wait_us)
{
	panelspec_status status = PANELSPEC_OK;
	uint8_t *state;

	if (!sequencer || target > PANELSPEC_POWER_DARK || !switch_line || !clock || !wait_us)
		return PANELSPEC_E_ARGUMENT;
	state = sequencer->opaque;
	if (!state[LINES])
		return PANELSPEC_E_ARGUMENT;
	/* The two targets about the signal, and the flag for it, all need it in the sequence. */
	if (!state[SIGNAL_OFF] && (target | is_external(state)) >= PANELSPEC_POWER_PREPARED)
		return PANELSPEC_E_NOT_STATED;

	take_target(state, target);
	while (!steer(state, target, sequencer->lines_on)) {
		uint32_t waited_us = clock(context) - pspec_load(state + LAST_US);

		*wait_us = pspec_wait_us(state) - pspec_min(waited_us, pspec_wait_us(state));
		if (*wait_us)
			return PANELSPEC_PENDING;
		if (state[NEXT] == state[SIGNAL_OFF] && !state[DESCENT]) {
			if (target == PANELSPEC_POWER_DARK)
				break;
			if (state[RELIGHTS]) {
				state[FIRST] = state[NEXT] = (uint8_t)(state[SIGNAL_ON] + 1);
				continue;
			}
		}
		if (state[LIVE] && state[NEXT] >= state[SIGNAL_OFF]) {
			status = PANELSPEC_E_SIGNAL;
			break;
		}
		if (state[NEXT] == 2 * state[LINES])
			state[FIRST] = state[NEXT] = state[DESCENT] = 0;
		if (target == PANELSPEC_POWER_PREPARED && state[NEXT] == state[SIGNAL_ON]) {
			state[LIVE] = is_external(state);
			break;
		}
		make_step(sequencer, switch_line, clock, context);
	}

	state[DESCENT] &= DESCEND;
	if (state[FAILURE])
		status = -state[FAILURE];
	state[FAILURE] = 0;
	return status;
}

panelspec_status panelspec_sequencer_run(struct panelspec_sequencer *sequencer, uint32_t target,
					 panelspec_switch_fn *switch_line,
					 panelspec_clock_fn *clock, panelspec_sleep_fn *sleep,
					 void *context)
{
	uint32_t wait_us = 0;

	if (!sleep)
		return PANELSPEC_E_ARGUMENT;
	for (;;) {
		panelspec_status status = panelspec_sequencer_step(sequencer, target, switch_line,
								   clock, context, &wait_us);

		if (status != PANELSPEC_PENDING)
			return status;
		sleep(context, wait_us);
	}
}
