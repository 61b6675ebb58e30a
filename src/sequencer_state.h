/* SPDX-License-Identifier: MIT */
/* A sequencer's state, for the files that start it, run it and report edges to it. */
#ifndef PANELSPEC_SEQUENCER_STATE_H
#define PANELSPEC_SEQUENCER_STATE_H

#include "plan.h"

/*
 * The steps form a ring: n that switch lines on, n that switch them off, and the off time. The
 * sequencer moves forward on the ring, except for the two jumps in this table. "Turn back" jumps to
 * the first off step whose line is on. "Relight" jumps to the step after the signal's on step.
 *
 * Phase          Event                                       New phase      Jump
 * -------------  ------------------------------------------  -------------  ---------
 * POWERING_UP    every line is on, and the target is ON      LIT
 * POWERING_UP    DARK, with a step made after the signal     DARKENING      turn back
 * LIT            DARK, if a line goes off before the signal  DARKENING      turn back
 * DARKENING      ON, once the signal may stop, if all lines  POWERING_UP    relight
 *                that precede the signal are still on
 * DARKENING      the same, if they are not                   POWERING_DOWN
 * UNKNOWN        any target                                  POWERING_DOWN  turn back
 * any            OFF; PREPARED after the signal's on step;   POWERING_DOWN  turn back (1)
 *                an external signal that stops, or starts
 *                out of order
 * any            a failed callback, or a missed deadline     FAILING        turn back (1)
 * FAILING        the failure is returned                     POWERING_DOWN
 * POWERING_DOWN  the last step is made, and a line is on     POWERING_DOWN  turn back
 * POWERING_DOWN  the off time is over, and the target is     POWERING_UP
 *                not OFF
 *
 * (1) Unless lines are already being switched off, in which case that continues.
 */
enum phase {
	POWERING_UP,
	LIT,
	UNKNOWN,       /* after a warm reset, before the first step: any line may be on */
	DARKENING,     /* switching off only as far as the signal */
	POWERING_DOWN, /* switching everything off, whatever the target */
	FAILING        /* the same, and then returning the failure */
};

/* The wait between the last step and the next. */
enum wait {
	WAIT_NONE,     /* no step was made since the start or a jump, so nothing is waited for */
	WAIT_OVER,     /* the clock has shown its end, and no later reading can undo that */
	WAIT_RUNNING,  /* it counts from last_us */
	WAIT_UNTIMED,  /* the last step gets its time from the next reading of the clock */
	WAIT_REPORTED, /* last_us is the caller's report, not yet compared with the clock */
	WAIT_REPORTED_UNCONFIRMED /* the same, and only that report says the step was due */
};

enum signal {
	SIGNAL_SWITCHED, /* the sequencer switches it, like any other line */
	SIGNAL_STOPPED,  /* it is external, and known to be off */
	SIGNAL_MAY_RUN   /* it is external, and may be running */
};

/*
 * What panelspec_sequencer::opaque holds. It takes all 244 bytes, so none is spare: the plan and
 * its lines take 226, for twelve lines and ten deadlines, and the rest take 18.
 */
struct state {
	struct pspec_word last_us;       /* the time of the last step */
	struct pspec_word lacking_lines; /* the mask of lines for which there is no callback */
	/* The mask of lines that changed level since the last jump. Only these start a deadline. */
	struct pspec_word changed_lines;
	uint8_t next;           /* the next step */
	uint8_t phase;          /* an enum phase */
	uint8_t wait;           /* an enum wait */
	uint8_t signal;         /* an enum signal */
	int8_t failure;         /* the status to return in place of PANELSPEC_OK */
	uint8_t stay_on;        /* whether a missed deadline is only reported */
	struct pspec_plan plan; /* with no lines if the sequencer may not run */
	uint8_t step_line[2 * PANELSPEC_MAX_LINES];
};

typedef char state_fits[sizeof(struct state) <= sizeof(((struct panelspec_sequencer *)0)->opaque)
				? 1
				: -1];

static inline struct state *state_of(struct panelspec_sequencer *sequencer)
{
	return (struct state *)sequencer->opaque;
}

/* The step that ends the off time, and so one more than the last step that switches a line. */
static inline uint32_t end_step(const struct state *state)
{
	return 2U * state->plan.line_count;
}

/* The first step from `step` onward whose line is in the mask, or else end_step(). */
uint32_t pspec_find_step(const struct state *state, uint32_t step, uint32_t lines);

static inline uint32_t signal_on_step(const struct state *state)
{
	return pspec_find_step(state, 0, PANELSPEC_MASK_SIGNAL);
}

static inline uint32_t signal_off_step(const struct state *state)
{
	return pspec_find_step(state, state->plan.line_count, PANELSPEC_MASK_SIGNAL);
}

/* What the plan puts between the last step and the next. */
static inline uint32_t planned_wait_us(const struct state *state)
{
	return pspec_at_us(&state->plan, state->next) - pspec_at_us(&state->plan, state->next - 1U);
}

/*
 * The clock wraps, so "shortly before" and "about 71 minutes after" look the same. A clock may step
 * back by 10 s, and a report may be 10 s ahead of it, so a time up to 20 s earlier counts as
 * before. Mistaking a long idle time for that can only make a wait longer.
 */
static inline int is_before(uint32_t a_us, uint32_t b_us)
{
	return b_us - a_us - 1 < 2 * (uint32_t)PANELSPEC_MAX_DELAY_US;
}

/* Jumps to the first off step whose line is on. */
void pspec_turn_back(struct panelspec_sequencer *sequencer);

/* Enters DARKENING, POWERING_DOWN or FAILING, unless the sequencer is in a later one of those. */
void pspec_power_down(struct panelspec_sequencer *sequencer, enum phase phase);

/* Starts the last step's deadlines from last_us. Returns one that this step missed, or null. */
const struct pspec_deadline *pspec_update_deadlines(struct state *state);

#endif
