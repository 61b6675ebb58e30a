/* SPDX-License-Identifier: MIT */
/*
 * Running a plan. The steps form a ring: n up, n down, and the wait until the panel may go on
 * again. The sequencer only ever moves forward on it; turning back is a jump to the way down.
 */
#include "plan.h"

enum descent {
	NO_DESCENT,
	DESCEND,         /* whatever the target, and then go for the target */
	DESCEND_AND_STOP /* and then return the failure */
};

/* What panelspec_sequencer::opaque holds. */
struct state {
	uint8_t lines; /* n, or 0 if the sequencer may not run */
	uint8_t next;
	uint8_t first; /* the step with which this ascent or descent began, which has no wait */
	uint8_t descent;
	uint8_t lacking_lines;
	uint8_t stay_on_if_late;
	panelspec_status failure;
	struct pspec_step steps[PSPEC_STEPS];
};

typedef char state_fits[sizeof(struct state) <= sizeof(((struct panelspec_sequencer *)0)->opaque)
				? 1
				: -1];

static struct state *state_of(struct panelspec_sequencer *sequencer)
{
	return (struct state *)(void *)sequencer->opaque;
}

panelspec_status panelspec_sequencer_init(struct panelspec_sequencer *sequencer,
					  const struct panelspec_panel *panel,
					  const struct panelspec_board *board, uint32_t start)
{
	struct pspec_board known;
	panelspec_status status;
	struct state *state;

	if (!sequencer)
		return PANELSPEC_E_ARGUMENT;
	*sequencer = (struct panelspec_sequencer){ 0 };
	if (start > PANELSPEC_START_LIT)
		return PANELSPEC_E_ARGUMENT;
	status = pspec_board_init(&known, panel, board);
	if (status)
		return status;

	state = state_of(sequencer);
	sequencer->broken_interval = pspec_plan(state->steps, panel, &known);
	if (sequencer->broken_interval != PANELSPEC_NONE)
		return PANELSPEC_E_NO_SOLUTION;
	state->lines = panel->line_count;
	state->lacking_lines = (uint8_t)known.given.lacking_lines;
	state->stay_on_if_late = known.given.flags & PANELSPEC_BOARD_STAY_ON_IF_LATE;
	state->descent = start == PANELSPEC_START_UNKNOWN ? DESCEND : NO_DESCENT;
	if (start != PANELSPEC_START_COLD)
		while (state->next < state->lines)
			sequencer->lines_on |= PSPEC_BIT(state->steps[state->next++].line);
	return PANELSPEC_OK;
}

/* Jumps to the first off step that has a line to take down. */
static void turn_back(struct state *state, uint32_t lines_on)
{
	uint32_t next = state->lines;

	while (next < 2U * state->lines && !(lines_on & PSPEC_BIT(state->steps[next].line)))
		next++;
	state->first = state->next = (uint8_t)next;
}

static uint32_t time_left(const struct state *state, uint32_t now_us)
{
	const struct pspec_step *before;
	uint32_t wait_us, waited_us;

	if (state->next == state->first)
		return 0;
	before = &state->steps[state->next - 1];
	wait_us = before[1].at_us - before->at_us;
	waited_us = now_us - before->done_us;
	return waited_us < wait_us ? wait_us - waited_us : 0;
}

static void make_step(struct panelspec_sequencer *sequencer, panelspec_switch_fn *switch_line,
		      panelspec_clock_fn *clock, void *context)
{
	struct state *state = state_of(sequencer);
	uint32_t index = state->next++;
	struct pspec_step *step = &state->steps[index];
	uint32_t bit = PSPEC_BIT(step->line), on = index < state->lines;

	if (on)
		sequencer->lines_on |= bit;
	if (sequencer->lines_on & ~(uint32_t)state->lacking_lines & bit &&
	    switch_line(context, step->line, on)) {
		if (state->failure != PANELSPEC_E_CALLBACK)
			sequencer->failed_line = step->line;
		state->failure = PANELSPEC_E_CALLBACK;
		state->descent = DESCEND_AND_STOP;
	} else if (!on) {
		sequencer->lines_on &= ~bit;
	}

	step->done_us = clock(context);
	if (!state->failure && step->limit_from >= state->first &&
	    step->done_us - state->steps[step->limit_from].done_us > step->limit_us) {
		sequencer->broken_interval = step->limit_interval;
		state->failure = PANELSPEC_E_LATE;
		if (!state->stay_on_if_late)
			state->descent = DESCEND_AND_STOP;
	}
}

panelspec_status panelspec_sequencer_step(struct panelspec_sequencer *sequencer, uint32_t target,
					  panelspec_switch_fn *switch_line,
					  panelspec_clock_fn *clock, void *context,
					  uint32_t *wait_us)
{
	panelspec_status status;
	struct state *state;

	if (!sequencer || target > PANELSPEC_POWER_ON || !switch_line || !clock || !wait_us)
		return PANELSPEC_E_ARGUMENT;
	state = state_of(sequencer);
	if (!state->lines)
		return PANELSPEC_E_ARGUMENT;

	for (;;) {
		uint32_t down = 2U * state->lines;

		if (state->next <= state->lines &&
		    (target == PANELSPEC_POWER_OFF || state->descent != NO_DESCENT))
			turn_back(state, sequencer->lines_on);
		else if (state->next == state->lines)
			break;
		if (state->next == down &&
		    (target == PANELSPEC_POWER_OFF || state->descent == DESCEND_AND_STOP)) {
			/* A line that would not go off is tried again before anything goes on. */
			state->descent = DESCEND;
			if (sequencer->lines_on)
				state->next = state->lines;
			break;
		}

		*wait_us = time_left(state, clock(context));
		if (*wait_us)
			return PANELSPEC_PENDING;
		if (state->next == down) {
			state->first = state->next = 0;
			state->descent = NO_DESCENT;
		}
		make_step(sequencer, switch_line, clock, context);
	}
	status = state->failure;
	state->failure = PANELSPEC_OK;
	return status;
}

panelspec_status panelspec_sequencer_run(struct panelspec_sequencer *sequencer, uint32_t target,
					 panelspec_switch_fn *switch_line,
					 panelspec_clock_fn *clock, panelspec_sleep_fn *sleep,
					 void *context)
{
	if (!sleep)
		return PANELSPEC_E_ARGUMENT;
	for (;;) {
		uint32_t wait_us = 0;
		panelspec_status status = panelspec_sequencer_step(sequencer, target, switch_line,
								   clock, context, &wait_us);

		if (status != PANELSPEC_PENDING)
			return status;
		sleep(context, wait_us);
	}
}
