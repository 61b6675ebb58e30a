/* SPDX-License-Identifier: MIT */
/* Solving a power sequence for a board: the earliest time of each step, and its deadline. */
#include "plan.h"

/* What complete_ramp() returns for a given ramp that makes no sense. */
#define SENSELESS (PANELSPEC_NONE + 1)

/* Fills in a zeroed ramp. Returns the interval that the given one breaks, or PANELSPEC_NONE. */
static inline uint32_t complete_ramp(const struct pspec_board *board, uint32_t index,
				     struct panelspec_range *ramp)
{
	const struct panelspec_table_gap *gap = board->panel->gaps;
	uint32_t count = board->panel->gap_count, broken = PANELSPEC_NONE;

	if (pspec_lacks(board, pspec_ramp_line(index)))
		return PANELSPEC_NONE;
	*ramp = pspec_given_ramp(board, index);
	if ((ramp->max && ramp->min > ramp->max) ||
	    pspec_max(ramp->min, ramp->max) > PANELSPEC_MAX_DELAY_US)
		return SENSELESS;
	for (uint32_t i = 0; i < count; i++, gap++) {
		if (gap->ramp != index || !pspec_is_ramp(gap))
			continue;
		if (!ramp->max)
			ramp->max =
				gap->max_us == PANELSPEC_TABLE_NO_MAX ? gap->min_us : gap->max_us;
		if (!ramp->min)
			ramp->min = pspec_min(gap->min_us, ramp->max);
		if (ramp->min < gap->min_us || pspec_max(ramp->min, ramp->max) > gap->max_us)
			broken = i;
		break;
	}
	ramp->max = pspec_max(ramp->min, ramp->max);
	return broken;
}

struct panelspec_range pspec_further_ramp(const struct pspec_board *board, uint32_t index)
{
	struct panelspec_range ramp = { 0, 0 };

	complete_ramp(board, index, &ramp);
	return ramp;
}

panelspec_status pspec_board_init(struct pspec_board *board, const struct panelspec_panel *panel,
				  const struct panelspec_board *given)
{
	panelspec_status status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_POWER));

	if (status)
		return status;
	if (!panel->gap_count)
		return PANELSPEC_E_NOT_STATED;
	*board = (struct pspec_board){ panel, given, .broken_ramp = PANELSPEC_NONE };
	if (given) {
		board->flags = given->flags;
		board->lacking_lines = given->lacking_lines;
		board->tick_us = given->tick_us;
		board->margin_us = given->margin_us;
		board->given_ramps = given->flags & PANELSPEC_BOARD_WIDE ? PSPEC_RAMP_NUMBERS
									 : PANELSPEC_TABLE_NO_RAMP;
	}
	if (panel->traits & PANELSPEC_TABLE_POWER_ASSUMED &&
	    !(board->flags & PANELSPEC_BOARD_ALLOW_ASSUMED))
		return PANELSPEC_E_ASSUMED;
	if (pspec_max(board->tick_us, board->margin_us) > PANELSPEC_MAX_DELAY_US)
		return PANELSPEC_E_ARGUMENT;

	for (uint32_t index = 0; index < pspec_max(board->given_ramps, PANELSPEC_TABLE_NO_RAMP);
	     index++) {
		struct panelspec_range further;
		uint32_t broken = complete_ramp(
			board, index,
			index < PANELSPEC_TABLE_NO_RAMP ? &board->ramp_us[index] : &further);

		if (broken == SENSELESS)
			return PANELSPEC_E_ARGUMENT;
		if (broken != PANELSPEC_NONE)
			board->broken_ramp = broken;
	}
	return PANELSPEC_OK;
}

/* Moves a step to no earlier than `at_us`, on a tick, and keeps the rest of its phase in order. */
static inline void delay(uint8_t *plan, uint32_t step, uint32_t at_us, uint32_t tick_us)
{
	uint32_t lines = plan[PSPEC_PLAN_LINES], end = step < lines ? lines : 2 * lines + 1;

	if (tick_us)
		at_us = (at_us + tick_us - 1) / tick_us * tick_us;
	for (; step < end && pspec_at_us(plan, step) < at_us; step++)
		pspec_store(plan + PSPEC_PLAN_AT + 4 * (size_t)step, at_us);
}

/* Follows every minimum from the slowest ramp, and lists the maximums from the fastest. */
static void follow_gaps(uint8_t *plan, const struct pspec_board *board)
{
	const struct panelspec_table_gap *gap = board->panel->gaps;
	uint8_t *deadline = plan + PSPEC_PLAN_DEADLINES - PSPEC_DEADLINE_SIZE;
	uint32_t count = board->panel->gap_count, last_to = 0;

	for (uint32_t i = 0; i < count; i++, gap++) {
		struct panelspec_range ramp;
		uint32_t limit;

		if (pspec_is_ramp(gap))
			continue;
		ramp = pspec_ramp(board, gap->ramp);
		delay(plan, gap->to,
		      pspec_at_us(plan, gap->from) + gap->min_us + ramp.max + board->margin_us,
		      board->tick_us);
		if (gap->max_us == PANELSPEC_TABLE_NO_MAX)
			continue;

		limit = pspec_limit_word(gap->max_us + ramp.min, i);
		if (gap->to != last_to)
			deadline += PSPEC_DEADLINE_SIZE;
		else if (limit > pspec_load(deadline + PSPEC_DEADLINE_LIMIT))
			continue;
		pspec_store(deadline + PSPEC_DEADLINE_LIMIT, limit);
		deadline[PSPEC_DEADLINE_FROM] = gap->from;
		last_to = deadline[PSPEC_DEADLINE_TO] = gap->to;
	}
	plan[PSPEC_PLAN_DEADLINES_END] = (uint8_t)(deadline + PSPEC_DEADLINE_SIZE - plan);
}

uint32_t pspec_plan(uint8_t *plan, const struct pspec_board *board)
{
	/* A round follows every minimum and one more maximum; a chain has one a line at most. */
	uint32_t rounds = pspec_max(board->panel->line_count, PANELSPEC_TABLE_LINES) + 3;
	uint32_t unmet = board->broken_ramp;

	if (unmet != PANELSPEC_NONE)
		return unmet;
	plan[PSPEC_PLAN_LINES] = board->panel->line_count;
	while (rounds--) {
		follow_gaps(plan, board);

		/* Where a maximum's last edge is held back, its first must wait too. */
		unmet = PANELSPEC_NONE;
		PSPEC_FOR_EACH_DEADLINE (const uint8_t *, deadline, plan) {
			uint32_t from = deadline[PSPEC_DEADLINE_FROM];
			uint32_t end_us =
				pspec_at_us(plan, deadline[PSPEC_DEADLINE_TO]) + board->margin_us;

			if (end_us - pspec_at_us(plan, from) <= pspec_limit_us(deadline))
				continue;
			unmet = pspec_limit_interval(deadline);
			/* Only a sequence with no solution grows this far, and it must not wrap. */
			if (end_us >> 31)
				return unmet;
			delay(plan, from, end_us - pspec_limit_us(deadline), board->tick_us);
		}
		if (unmet == PANELSPEC_NONE)
			break;
	}
	return unmet;
}
