/* SPDX-License-Identifier: MIT */
/*
 * Running a plan. The steps form a ring: n up, n down, and the wait until the panel may go on
 * again. The sequencer moves forward on it, but for two jumps: turning back goes to the way down,
 * and relighting goes from before the signal's off step to after its on step.
 */
#include "plan.h"

enum descent {
	NO_DESCENT,
	DESCEND,         /* whatever the target, and then go for the target */
	DESCEND_AND_STOP /* and then return the failure */
};

/* What panelspec_sequencer::opaque holds, as offsets. */
enum state_layout {
	NEXT,
	FIRST,     /* the step with which this ascent or descent began, which has no wait */
	DESCENT,   /* an enum descent */
	FAILURE,   /* a status, negated */
	FLAGS,     /* the board's */
	SIGNAL_ON, /* the signal's steps; both 0 if it has none */
	SIGNAL_OFF,
	RELIGHTS, /* at SIGNAL_OFF, all that went on before the signal is still on */
	LIVE,     /* an external signal may be running */
	TIMED,    /* the last step has its time */
	LAST_US,  /* word: that time */
	STEP_LINES = LAST_US + 4, /* a byte a step */
	PLAN = STEP_LINES + 2 * PANELSPEC_MAX_LINES,
	LINES = PLAN + PSPEC_PLAN_LINES, /* 0 if the sequencer may not run */
	STATE_SIZE = PLAN + PSPEC_PLAN_SIZE
};

/* Added to a step's line where no callback is due. */
#define NOT_SWITCHED 0x80U

typedef char state_fits[STATE_SIZE <= sizeof(((struct panelspec_sequencer *)0)->opaque) ? 1 : -1];

static uint32_t line_of(const uint8_t *state, uint32_t step)
{
	return state[STEP_LINES + step] % NOT_SWITCHED;
}

static uint8_t is_external(const uint8_t *state)
{
	return state[FLAGS] & PANELSPEC_BOARD_EXTERNAL_SIGNAL;
}

/* Copies the order of the steps, and returns the mask of their lines. */
static uint32_t list_steps(uint8_t *state, const struct pspec_board *board)
{
	const uint8_t *lines = pspec_step_lines(board->panel);
	uint32_t count = state[LINES], all = 0, before_signal = 0, gone = 0;

	for (uint32_t step = 0; step < 2 * count; step++) {
		uint32_t line = lines[step], skipped = pspec_lacks(board, line) ? NOT_SWITCHED : 0;

		if (line == PANELSPEC_LINE_SIGNAL) {
			if (is_external(state))
				skipped = NOT_SWITCHED;
			state[SIGNAL_ON] = state[SIGNAL_OFF];
			state[SIGNAL_OFF] = (uint8_t)step;
			state[RELIGHTS] = !(before_signal & gone);
			before_signal = all;
		}
		state[STEP_LINES + step] = (uint8_t)(line | skipped);
		gone |= all & PSPEC_BIT(line);
		all |= PSPEC_BIT(line);
	}
	return all;
}

panelspec_status panelspec_sequencer_init(struct panelspec_sequencer *sequencer,
					  const struct panelspec_panel *panel,
					  const struct panelspec_board *board, uint32_t start)
{
	struct pspec_board known;
	panelspec_status status;
	uint32_t lines;
	uint8_t *state;

	if (!sequencer)
		return PANELSPEC_E_ARGUMENT;
	*sequencer = (struct panelspec_sequencer){ 0 };
	if (start > PANELSPEC_START_LIT)
		return PANELSPEC_E_ARGUMENT;
	status = pspec_board_init(&known, panel, board);
	if (status)
		return status;

	state = sequencer->opaque;
	sequencer->broken_interval = pspec_plan(state + PLAN, &known);
	if (sequencer->broken_interval != PANELSPEC_NONE) {
		state[LINES] = 0;
		return PANELSPEC_E_NO_SOLUTION;
	}
	state[FLAGS] = (uint8_t)known.flags;
	state[DESCENT] = start == PANELSPEC_START_UNKNOWN ? DESCEND : NO_DESCENT;
	lines = list_steps(state, &known);
	if (start != PANELSPEC_START_COLD) {
		sequencer->lines_on = lines;
		state[FIRST] = state[NEXT] = state[LINES];
		state[LIVE] = is_external(state);
	}
	return PANELSPEC_OK;
}

/* Jumps to the first off step that has a line to take down. */
static void turn_back(uint8_t *state, uint32_t lines_on)
{
	uint32_t next = state[LINES];

	while (next < 2U * state[LINES] && !(lines_on & PSPEC_BIT(line_of(state, next))))
		next++;
	state[FIRST] = state[NEXT] = (uint8_t)next;
}

/* What the plan puts between the last step and the next. */
static uint32_t wait_us_of(const uint8_t *state)
{
	size_t next = state[NEXT];

	if (next == state[FIRST])
		return 0;
	return pspec_at_us(state + PLAN, next) - pspec_at_us(state + PLAN, next - 1);
}

/* Gives the last step its time. A time that is only the latest possible proves no lateness. */
static void time_step(struct panelspec_sequencer *sequencer, uint32_t at_us, int exact)
{
	uint8_t *state = sequencer->opaque;
	uint32_t step = state[NEXT] - 1U;

	state[TIMED] = 1;
	pspec_store(state + LAST_US, at_us);
	PSPEC_FOR_EACH_DEADLINE (uint8_t *, deadline, state + PLAN) {
		uint8_t *started = deadline + PSPEC_DEADLINE_STARTED;

		if (deadline[PSPEC_DEADLINE_FROM] == step)
			pspec_store(started, at_us);
		if (deadline[PSPEC_DEADLINE_TO] != step || !exact || state[FAILURE] ||
		    deadline[PSPEC_DEADLINE_FROM] < state[FIRST] ||
		    at_us - pspec_load(started) <= pspec_limit_us(deadline))
			continue;
		sequencer->broken_interval = pspec_limit_interval(deadline);
		state[FAILURE] = -PANELSPEC_E_LATE;
		if (!(state[FLAGS] & PANELSPEC_BOARD_STAY_ON_IF_LATE))
			state[DESCENT] = DESCEND_AND_STOP;
	}
}

static void make_step(struct panelspec_sequencer *sequencer, panelspec_switch_fn *switch_line,
		      panelspec_clock_fn *clock, void *context)
{
	uint8_t *state = sequencer->opaque;
	uint32_t step = state[NEXT]++, line = line_of(state, step), on = step < state[LINES];

	state[TIMED] = 0;
	if ((sequencer->lines_on >> line & 1) != on) {
		sequencer->lines_on |= PSPEC_BIT(line);
		if (state[STEP_LINES + step] < NOT_SWITCHED && switch_line(context, line, on)) {
			if (state[FAILURE] != -PANELSPEC_E_CALLBACK)
				sequencer->failed_line = line;
			state[FAILURE] = -PANELSPEC_E_CALLBACK;
			state[DESCENT] = DESCEND_AND_STOP;
		} else if (!on) {
			sequencer->lines_on &= ~PSPEC_BIT(line);
		}
	}
	if (!state[TIMED])
		time_step(sequencer, clock(context),
			  line != PANELSPEC_LINE_SIGNAL || !is_external(state));
}

/* Heads for the target, and returns whether it has been reached with no wait to see out. */
static int steer(uint8_t *state, uint32_t target, uint32_t lines_on)
{
	uint32_t lines = state[LINES], past_signal = state[SIGNAL_ON] + 1U;
	int wants_signal = target == PANELSPEC_POWER_ON || target == PANELSPEC_POWER_DARK;
	int must_descend = target == PANELSPEC_POWER_OFF || state[NEXT] >= past_signal;

	/* An external signal that runs although the panel was not prepared for it. */
	if (wants_signal) {
		must_descend = state[LIVE] != is_external(state);
		state[LIVE] = is_external(state);
	}
	if (must_descend && state[DESCENT] == NO_DESCENT)
		state[DESCENT] = DESCEND;

	if (state[NEXT] == 2 * lines && state[DESCENT] == DESCEND_AND_STOP)
		return 1;
	/* At the bottom, a line that would not go off is tried again before anything goes on. */
	if (state[NEXT] <= lines || (state[NEXT] == 2 * lines && lines_on)) {
		if (state[DESCENT] == NO_DESCENT) {
			if (target == PANELSPEC_POWER_ON && state[NEXT] == lines) {
				state[FIRST] = (uint8_t)lines;
				return 1;
			}
			if (target != PANELSPEC_POWER_DARK || state[NEXT] < past_signal)
				return 0;
			if (state[NEXT] == past_signal && state[FIRST] != lines)
				return 1;
		}
		turn_back(state, lines_on);
	}
	return state[NEXT] == 2 * lines && target == PANELSPEC_POWER_OFF;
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
	if (!state[SIGNAL_OFF] && (target >= PANELSPEC_POWER_PREPARED || is_external(state)))
		return PANELSPEC_E_NOT_STATED;

	while (!steer(state, target, sequencer->lines_on)) {
		uint32_t waited_us = clock(context) - pspec_load(state + LAST_US);

		*wait_us = wait_us_of(state) - pspec_min(waited_us, wait_us_of(state));
		if (*wait_us)
			return PANELSPEC_PENDING;
		if (state[NEXT] == state[SIGNAL_OFF] && state[DESCENT] == NO_DESCENT) {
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

	if (state[DESCENT] != NO_DESCENT)
		state[DESCENT] = DESCEND;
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

/* Whether a time lies before the end of the wait. The clock wraps, so it looks back only so far. */
static int is_early(const uint8_t *state, uint32_t at_us, uint32_t look_back_us)
{
	return at_us - pspec_load(state + LAST_US) + look_back_us <
	       wait_us_of(state) + look_back_us;
}

static panelspec_status signal_started(struct panelspec_sequencer *sequencer, uint32_t at_us)
{
	uint8_t *state = sequencer->opaque;
	int expected = state[LIVE];

	if (expected && sequencer->lines_on & PSPEC_BIT(PANELSPEC_LINE_SIGNAL))
		return PANELSPEC_OK;
	state[LIVE] = is_external(state);
	sequencer->lines_on |= PSPEC_BIT(PANELSPEC_LINE_SIGNAL);
	if (!expected || state[DESCENT] != NO_DESCENT ||
	    is_early(state, at_us, PANELSPEC_MAX_DELAY_US))
		return PANELSPEC_E_SIGNAL;
	state[NEXT]++;
	time_step(sequencer, at_us, 1);
	return PANELSPEC_OK;
}

static panelspec_status signal_stopped(struct panelspec_sequencer *sequencer, uint32_t at_us)
{
	uint8_t *state = sequencer->opaque;
	/* Lines that were never seen to go on are not known to be lit. */
	int lit_if_on = state[TIMED] || state[DESCENT] == NO_DESCENT;

	if (!state[LIVE])
		return PANELSPEC_OK;
	state[LIVE] = 0;
	if (state[DESCENT] == NO_DESCENT)
		state[DESCENT] = DESCEND;
	sequencer->lines_on |= PSPEC_BIT(PANELSPEC_LINE_SIGNAL);
	if (state[NEXT] <= state[LINES] || state[NEXT] > state[SIGNAL_OFF])
		turn_back(state, sequencer->lines_on);
	if (state[NEXT] != state[SIGNAL_OFF] || is_early(state, at_us, 0))
		return lit_if_on ? PANELSPEC_E_SIGNAL : PANELSPEC_OK;
	sequencer->lines_on &= ~PSPEC_BIT(PANELSPEC_LINE_SIGNAL);
	state[NEXT]++;
	time_step(sequencer, at_us, 1);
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

		if (status && state[DESCENT] == NO_DESCENT)
			state[DESCENT] = DESCEND;
		return status;
	}

	last = state[NEXT] - 1U;
	if (state[NEXT] == state[FIRST] || line != line_of(state, last) ||
	    on != (last < state[LINES]))
		return PANELSPEC_E_ARGUMENT;
	time_step(sequencer, at_us, 1);
	return PANELSPEC_OK;
}
