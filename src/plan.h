/* SPDX-License-Identifier: MIT */
/* A plan: the power sequence solved for one board. Schedules list it, and the sequencer runs it. */
#ifndef PANELSPEC_PLAN_H
#define PANELSPEC_PLAN_H

#include "power_board.h"
#include "word.h"

/* The tightest maximum that ends on a step. */
struct pspec_deadline {
	struct pspec_word limit; /* see pspec_limit_word() */
	/* The planner's use of this is `reserve`, and the sequencer's is `started`. */
	union {
		struct pspec_word reserve; /* how far inside the limit the plan stays */
		struct pspec_word started; /* when step `from` was last made */
	} us;
	uint8_t from, to; /* steps */
};

/*
 * With n lines, steps 0 to n-1 switch them on, and steps n to 2n-1 switch them off. Step 2n
 * switches nothing: it is the end of the off time.
 */
struct pspec_plan {
	uint8_t line_count, deadline_count;
	struct pspec_word at_us[2 * PANELSPEC_MAX_LINES + 1]; /* from step 0, or from step n */
	struct pspec_deadline deadlines[PANELSPEC_TABLE2_MAX_DEADLINES]; /* in the order of `to` */
};

/* Fills in a zeroed plan. Returns the interval that the board cannot meet, or PANELSPEC_NONE. */
uint32_t pspec_plan(struct pspec_plan *plan, const struct pspec_board *board);

static inline uint32_t pspec_at_us(const struct pspec_plan *plan, uint32_t step)
{
	return pspec_get(&plan->at_us[step]);
}

/*
 * A deadline's limit, which is at most 20 s, shares a word with the index of its interval. A byte
 * for each index would not fit in struct panelspec_sequencer.
 */
static inline uint32_t pspec_limit_word(uint32_t limit_us, uint32_t interval)
{
	return limit_us * PANELSPEC_TABLE_MAX_INTERVALS + interval;
}

static inline uint32_t pspec_limit_us(const struct pspec_deadline *deadline)
{
	return pspec_get(&deadline->limit) / PANELSPEC_TABLE_MAX_INTERVALS;
}

static inline uint32_t pspec_limit_interval(const struct pspec_deadline *deadline)
{
	return pspec_get(&deadline->limit) % PANELSPEC_TABLE_MAX_INTERVALS;
}

#endif
