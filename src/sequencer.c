/* SPDX-License-Identifier: MIT */
/* Running a plan. sequencer_state.h has the table of phases and their transitions. */
#include "sequencer_state.h"

uint32_t pspec_find_step(const struct state *state, uint32_t step, uint32_t lines)
{
	while (step < end_step(state) && !(lines & PSPEC_BIT(state->step_line[step])))
		step++;
	return step;
}

/* No wait and no deadline carries over a jump. */
static void jump(struct state *state, uint32_t step)
{
	state->next = (uint8_t)step;
	state->wait = WAIT_NONE;
	pspec_set(&state->changed_lines, 0);
}

static void power_up_from(struct state *state, uint32_t step)
{
	state->phase = POWERING_UP;
	jump(state, step);
}

void pspec_turn_back(struct panelspec_sequencer *sequencer)
{
	struct state *state = state_of(sequencer);

	jump(state, pspec_find_step(state, state->plan.line_count, sequencer->lines_on));
}

void pspec_power_down(struct panelspec_sequencer *sequencer, enum phase phase)
{
	struct state *state = state_of(sequencer);

	if (state->phase < DARKENING)
		pspec_turn_back(sequencer);
	if (state->phase < phase)
		state->phase = (uint8_t)phase;
}

static uint32_t has_changed(const struct state *state, uint32_t step)
{
	return pspec_get(&state->changed_lines) >> state->step_line[step] & 1;
}

const struct pspec_deadline *pspec_update_deadlines(struct state *state)
{
	struct pspec_deadline *deadline = state->plan.deadlines;
	const struct pspec_deadline *missed = NULL;
	uint32_t step = state->next - 1U, at_us = pspec_get(&state->last_us);

	for (uint32_t left = state->plan.deadline_count; left; left--, deadline++) {
		uint32_t started_us = pspec_get(&deadline->us.started);

		/* If the clock has stepped back, only the time from now on is known to count. */
		if (deadline->from == step || is_before(at_us, started_us))
			pspec_set(&deadline->us.started, at_us);
		else if (deadline->to == step && at_us - started_us > pspec_limit_us(deadline) &&
			 has_changed(state, deadline->from) && has_changed(state, step))
			missed = deadline;
	}
	return missed;
}

/* Takes in a reading of the clock, and checks the last step's deadline once its time is certain. */
static void observe(struct panelspec_sequencer *sequencer, uint32_t now_us)
{
	struct state *state = state_of(sequencer);
	const struct pspec_deadline *missed;
	int time_is_exact = 0;

	if (state->wait == WAIT_UNTIMED) {
		pspec_set(&state->last_us, now_us);
		/* An external signal that was not reported may have switched long before now. */
		time_is_exact = state->signal == SIGNAL_SWITCHED ||
				state->step_line[state->next - 1] != PANELSPEC_LINE_SIGNAL;
	} else if (is_before(now_us, pspec_get(&state->last_us))) {
		/* The clock stepped back, or a report is in the future. Restart the wait. */
		pspec_set(&state->last_us, now_us);
		if (state->wait == WAIT_REPORTED_UNCONFIRMED)
			state->next--;
	} else {
		time_is_exact = state->wait >= WAIT_REPORTED;
	}
	if (state->wait > WAIT_RUNNING)
		state->wait = WAIT_RUNNING;

	missed = pspec_update_deadlines(state);
	if (!missed || !time_is_exact || state->failure)
		return;
	sequencer->broken_interval = pspec_limit_interval(missed);
	state->failure = PANELSPEC_E_LATE;
	if (!state->stay_on)
		pspec_power_down(sequencer, FAILING);
}

/* Whether the next step is not yet due. If so, `left_us` says for how long. */
static int must_wait(struct state *state, uint32_t now_us, uint32_t *left_us)
{
	if (state->wait == WAIT_RUNNING) {
		uint32_t waited_us = now_us - pspec_get(&state->last_us);

		if (waited_us < planned_wait_us(state)) {
			*left_us = planned_wait_us(state) - waited_us;
			return 1;
		}
		state->wait = WAIT_OVER;
	}
	return 0;
}

static void make_step(struct panelspec_sequencer *sequencer, panelspec_switch_fn *switch_line,
		      void *context)
{
	struct state *state = state_of(sequencer);
	uint32_t line = state->step_line[state->next], bit = PSPEC_BIT(line);
	uint32_t on = state->next < state->plan.line_count;

	state->next++;
	state->wait = WAIT_UNTIMED;
	if ((sequencer->lines_on >> line & 1) == on)
		return;

	pspec_set(&state->changed_lines, pspec_get(&state->changed_lines) | bit);
	/* A line whose callback fails, in either direction, may be on. */
	sequencer->lines_on |= bit;
	if (!(pspec_get(&state->lacking_lines) & bit) && switch_line(context, line, on)) {
		if (state->failure != PANELSPEC_E_CALLBACK) {
			state->failure = PANELSPEC_E_CALLBACK;
			sequencer->failed_line = line;
		}
		pspec_power_down(sequencer, FAILING);
	} else if (!on) {
		sequencer->lines_on &= ~bit;
	}
}

/* What a call has been asked to reach, and the signal's two steps, which bound the targets. */
struct goal {
	uint32_t target, signal_on, signal_off;
};

/* Changes the phase if the target cannot be reached by going on as before. */
static void take_target(struct panelspec_sequencer *sequencer, const struct goal *goal)
{
	struct state *state = state_of(sequencer);
	int power_down = state->phase == UNKNOWN;

	if (goal->target == PANELSPEC_POWER_OFF) {
		power_down = 1;
	} else if (goal->target == PANELSPEC_POWER_PREPARED) {
		power_down |= state->next > goal->signal_on;
	} else if (state->signal == SIGNAL_STOPPED) {
		/* ON and DARK say that the signal is running, but the panel was not prepared. */
		state->signal = SIGNAL_MAY_RUN;
		power_down = 1;
	}

	if (power_down)
		pspec_power_down(sequencer, POWERING_DOWN);
	else if (goal->target == PANELSPEC_POWER_DARK &&
		 goal->signal_off > state->plan.line_count &&
		 (state->phase == LIT || state->next > goal->signal_on + 1))
		pspec_power_down(sequencer, DARKENING);
}

/* Whether to return now, without waiting for the next step to be due. */
static int has_arrived(struct panelspec_sequencer *sequencer, const struct goal *goal)
{
	struct state *state = state_of(sequencer);

	if (state->phase < DARKENING) {
		if (goal->target == PANELSPEC_POWER_DARK)
			return state->next > goal->signal_on;
		if (state->next != state->plan.line_count)
			return 0;
		state->phase = LIT;
		return 1;
	}
	if (state->next != end_step(state))
		return 0;
	if (state->phase == FAILING)
		return 1;
	if (!sequencer->lines_on)
		return goal->target == PANELSPEC_POWER_OFF;
	/* A line that would not go off is tried again before anything goes on. */
	pspec_turn_back(sequencer);
	return 0;
}

/* With the wait over, chooses the step to make. Any status but pending means "stop here". */
static panelspec_status choose_step(struct panelspec_sequencer *sequencer, const struct goal *goal)
{
	struct state *state = state_of(sequencer);

	if (state->phase == DARKENING && state->next == goal->signal_off) {
		if (goal->target == PANELSPEC_POWER_DARK)
			return PANELSPEC_OK;
		state->phase = POWERING_DOWN;
		if (pspec_find_step(state, 0, ~sequencer->lines_on) > goal->signal_on)
			power_up_from(state, goal->signal_on + 1);
	}
	if (state->signal == SIGNAL_MAY_RUN && state->next >= goal->signal_off)
		return PANELSPEC_E_SIGNAL;
	if (state->next == end_step(state))
		power_up_from(state, 0);
	if (goal->target == PANELSPEC_POWER_PREPARED && state->next == goal->signal_on) {
		if (state->signal == SIGNAL_STOPPED)
			state->signal = SIGNAL_MAY_RUN;
		return PANELSPEC_OK;
	}
	return PANELSPEC_PENDING;
}

/* Ends a call that is not pending. A failure is returned once, and outranks `status`. */
static panelspec_status finish(struct state *state, panelspec_status status)
{
	if (state->phase == FAILING)
		state->phase = POWERING_DOWN;
	/* NOLINTNEXTLINE(bugprone-signed-char-misuse,cert-str34-c): it is a signed number. */
	status = state->failure ? state->failure : status;
	state->failure = PANELSPEC_OK;
	return status;
}

panelspec_status panelspec_sequencer_step(struct panelspec_sequencer *sequencer, uint32_t target,
					  panelspec_switch_fn *switch_line,
					  panelspec_clock_fn *clock, void *context,
					  uint32_t *wait_us)
{
	struct state *state;
	struct goal goal;

	if (!sequencer || target > PANELSPEC_POWER_DARK || !switch_line || !clock || !wait_us)
		return PANELSPEC_E_ARGUMENT;
	state = state_of(sequencer);
	if (!state->plan.line_count)
		return PANELSPEC_E_ARGUMENT;
	goal = (struct goal){ target, signal_on_step(state), signal_off_step(state) };
	/* PREPARED, DARK and an external signal all need a sequence that has the signal. */
	if (goal.signal_on == end_step(state) &&
	    (target > PANELSPEC_POWER_ON || state->signal != SIGNAL_SWITCHED))
		return PANELSPEC_E_NOT_STATED;

	*wait_us = 0;
	for (;;) {
		uint32_t now_us = clock(context);
		panelspec_status status;

		observe(sequencer, now_us);
		take_target(sequencer, &goal);
		if (has_arrived(sequencer, &goal))
			return finish(state, PANELSPEC_OK);
		if (must_wait(state, now_us, wait_us))
			return PANELSPEC_PENDING;
		status = choose_step(sequencer, &goal);
		if (status != PANELSPEC_PENDING)
			return finish(state, status);
		make_step(sequencer, switch_line, context);
	}
}

panelspec_status panelspec_sequencer_run(struct panelspec_sequencer *sequencer, uint32_t target,
					 panelspec_switch_fn *switch_line,
					 panelspec_clock_fn *clock, panelspec_sleep_fn *sleep,
					 void *context)
{
	uint32_t wait_us;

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
