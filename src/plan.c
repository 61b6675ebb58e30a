/* SPDX-License-Identifier: MIT */
/*
 * Solving a power sequence for a board. Every step starts at time zero and only moves later: a
 * minimum pushes the step on which it ends, and a maximum pulls the step on which it starts. No
 * step moves further than it must, so the result is the earliest legal plan.
 *
 * A step that a maximum has pulled leaves no time to spare before the deadline that follows it.
 * widen_windows() then moves it later still, as far as no other step is delayed.
 */
#include "plan.h"

/* A round settles one more maximum of a chain, and the last round finds that all are met. */
#define MAX_ROUNDS (PANELSPEC_TABLE2_MAX_DEADLINES + 1)

struct planner {
	struct pspec_plan *plan;
	const struct pspec_board *board;
	uint32_t moved_steps; /* the mask of steps that have moved because of a maximum */
};

/* Moves a step to no earlier than `at_us`, on a tick, and keeps the steps after it in order. */
static inline void delay(struct planner *planner, uint32_t step, uint32_t at_us)
{
	struct pspec_plan *plan = planner->plan;
	uint32_t tick_us = planner->board->tick_us;
	uint32_t end = step < plan->line_count ? plan->line_count : 2U * plan->line_count + 1;

	if (tick_us)
		at_us = (at_us + tick_us - 1) / tick_us * tick_us;
	for (; step < end && pspec_at_us(plan, step) < at_us; step++) {
		pspec_set(&plan->at_us[step], at_us);
		planner->moved_steps |= PSPEC_BIT(step);
	}
}

/*
 * Applies every minimum, counted from the slowest ramp, and lists the maximums, counted from the
 * fastest. One pass is enough, because the gaps are sorted by the step on which they end.
 */
static void apply_minimums(struct planner *planner)
{
	const struct pspec_board *board = planner->board;
	const struct panelspec_table_gap *gap = board->panel->gaps;
	struct pspec_plan *plan = planner->plan;
	struct pspec_deadline *deadline = NULL;
	uint32_t count = board->panel->gap_count;

	plan->deadline_count = 0;
	for (uint32_t i = 0; i < count; i++, gap++) {
		struct panelspec_range ramp;
		uint32_t limit;

		if (pspec_is_ramp(gap))
			continue;
		ramp = pspec_ramp(board, gap->ramp);
		delay(planner, gap->to,
		      pspec_at_us(plan, gap->from) + gap->min_us + ramp.max + board->margin_us);
		if (gap->max_us == PANELSPEC_TABLE_NO_MAX)
			continue;

		limit = pspec_limit_word(gap->max_us + ramp.min, i);
		if (!deadline || deadline->to != gap->to)
			deadline = &plan->deadlines[plan->deadline_count++];
		else if (limit > pspec_get(&deadline->limit))
			continue;
		pspec_set(&deadline->limit, limit);
		deadline->from = gap->from;
		deadline->to = gap->to;
	}
}

/* Moves steps until every limit is met. Returns a maximum that cannot be, or PANELSPEC_NONE. */
static uint32_t solve(struct planner *planner)
{
	struct pspec_plan *plan = planner->plan;
	uint32_t unmet = PANELSPEC_NONE;

	for (uint32_t round = 0; round < MAX_ROUNDS; round++) {
		const struct pspec_deadline *deadline = plan->deadlines;

		apply_minimums(planner);
		if (round == 0)
			planner->moved_steps = 0;
		unmet = PANELSPEC_NONE;
		for (uint32_t left = plan->deadline_count; left; left--, deadline++) {
			uint32_t end_us = pspec_at_us(plan, deadline->to) +
					  planner->board->margin_us +
					  pspec_get(&deadline->us.reserve);

			if (end_us - pspec_at_us(plan, deadline->from) <= pspec_limit_us(deadline))
				continue;
			unmet = pspec_limit_interval(deadline);
			/* Only a sequence with no solution grows this far, and it must not wrap. */
			if (end_us >= PSPEC_BIT(31))
				return unmet;
			delay(planner, deadline->from, end_us - pspec_limit_us(deadline));
		}
		if (unmet == PANELSPEC_NONE)
			break;
	}
	return unmet;
}

/* Adds to a deadline's reserve, unless that would move a step outside the mask. */
static int try_reserve(struct planner *planner, struct pspec_word *reserve, uint32_t more_us,
		       uint32_t movable_steps)
{
	pspec_set(reserve, pspec_get(reserve) + more_us);
	if (solve(planner) == PANELSPEC_NONE && !(planner->moved_steps & ~movable_steps))
		return 1;
	pspec_set(reserve, pspec_get(reserve) - more_us);
	pspec_zero(planner->plan->at_us, sizeof(planner->plan->at_us));
	solve(planner);
	return 0;
}

/*
 * Widens the window before each deadline by moving earlier steps, but only those that a maximum has
 * pulled already. The amount starts small and doubles, so that windows which compete for the same
 * time each get a share. It halves when no window can take it, until not a microsecond is left.
 * No reserve can exceed its limit, so this takes at most about a hundred passes.
 */
static void widen_windows(struct planner *planner)
{
	uint32_t pulled_steps = planner->moved_steps, more_us = 1;

	while (pulled_steps && more_us) {
		struct pspec_deadline *deadline = planner->plan->deadlines;
		int widened = 0;

		for (uint32_t left = planner->plan->deadline_count; left; left--, deadline++)
			widened |= try_reserve(planner, &deadline->us.reserve, more_us,
					       pulled_steps & (PSPEC_BIT(deadline->to) - 1));
		more_us = widened ? more_us * 2 : more_us / 2;
	}
}

uint32_t pspec_plan(struct pspec_plan *plan, const struct pspec_board *board)
{
	struct planner planner = { plan, board, 0 };
	uint32_t unmet = board->broken_ramp;

	plan->line_count = board->panel->line_count;
	if (unmet == PANELSPEC_NONE)
		unmet = solve(&planner);
	if (unmet == PANELSPEC_NONE)
		widen_windows(&planner);
	return unmet;
}
