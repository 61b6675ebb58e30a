/* SPDX-License-Identifier: MIT */
#include "plan.h"

/* Each round follows every minimum, and one more maximum; no chain holds more than five. */
#define MAX_ROUNDS 8

/* Fills in the ends that the board did not give, and returns whether the ramp is legal. */
static int complete_ramp(struct panelspec_range *ramp, const struct panelspec_table_gap *gap)
{
	if (!ramp->max)
		ramp->max = gap->max_us == PANELSPEC_TABLE_NO_MAX ? gap->min_us : gap->max_us;
	if (!ramp->min)
		ramp->min = pspec_min(gap->min_us, ramp->max);
	return ramp->min >= gap->min_us && pspec_max(ramp->min, ramp->max) <= gap->max_us;
}

panelspec_status pspec_board_init(struct pspec_board *board, const struct panelspec_panel *panel,
				  const struct panelspec_board *given)
{
	panelspec_status status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_POWER));

	if (status)
		return status;
	if (!panel->gap_count)
		return PANELSPEC_E_NOT_STATED;
	*board = (struct pspec_board){ .broken_ramp = PANELSPEC_NONE };
	if (given)
		board->given = *given;
	if (panel->traits & PANELSPEC_TABLE_POWER_ASSUMED &&
	    !(board->given.flags & PANELSPEC_BOARD_ALLOW_ASSUMED))
		return PANELSPEC_E_ASSUMED;
	if (pspec_max(board->given.tick_us, board->given.margin_us) > PANELSPEC_MAX_DELAY_US)
		return PANELSPEC_E_ARGUMENT;

	for (uint32_t index = 0; index < PANELSPEC_TABLE_NO_RAMP; index++) {
		struct panelspec_range ramp = board->given.ramp_us[index];

		if (pspec_lacks(board, pspec_ramp_line(index)))
			continue;
		if ((ramp.max && ramp.min > ramp.max) ||
		    pspec_max(ramp.min, ramp.max) > PANELSPEC_MAX_DELAY_US)
			return PANELSPEC_E_ARGUMENT;
		for (uint32_t i = 0; i < panel->gap_count; i++) {
			const struct panelspec_table_gap *gap = &panel->gaps[i];

			if (gap->ramp != index || !pspec_is_ramp(gap))
				continue;
			if (!complete_ramp(&ramp, gap))
				board->broken_ramp = i;
			break;
		}
		board->ramp_us[index].min = ramp.min;
		board->ramp_us[index].max = pspec_max(ramp.min, ramp.max);
	}
	return PANELSPEC_OK;
}

/* Moves a step to no earlier than `at_us`, on a tick, and keeps those after it in order. */
static void delay(struct pspec_step *steps, uint32_t index, uint32_t at_us, uint32_t tick_us)
{
	if (tick_us)
		at_us = (at_us + tick_us - 1) / tick_us * tick_us;
	for (struct pspec_step *step = &steps[index]; step->at_us < at_us; step++) {
		step->at_us = at_us;
		if (step->ends_phase)
			break;
	}
}

uint32_t pspec_plan(struct pspec_step *steps, const struct panelspec_panel *panel,
		    const struct pspec_board *board)
{
	uint32_t ready = 2U * panel->line_count, unmet = board->broken_ramp;

	if (unmet != PANELSPEC_NONE)
		return unmet;
	for (uint32_t i = 0; i <= ready; i++) {
		steps[i].line = panel->step_line[i];
		steps[i].limit_us = PSPEC_U32_MAX;
	}
	steps[panel->line_count - 1].ends_phase = steps[ready].ends_phase = 1;

	for (uint32_t round = 0; round < MAX_ROUNDS; round++) {
		for (uint32_t i = 0; i < panel->gap_count; i++) {
			const struct panelspec_table_gap *gap = &panel->gaps[i];
			struct pspec_step *to = &steps[gap->to];
			uint32_t most = pspec_gap_most(gap, board);

			if (pspec_is_ramp(gap))
				continue;
			if (most < PANELSPEC_TABLE_NO_MAX && most < to->limit_us) {
				to->limit_us = most;
				to->limit_from = gap->from;
				to->limit_interval = (uint8_t)i;
			}
			delay(steps, gap->to,
			      steps[gap->from].at_us + pspec_gap_least(gap, board) +
				      board->given.margin_us,
			      board->given.tick_us);
		}

		/* Where a maximum's last edge is held back, its first must wait too. */
		unmet = PANELSPEC_NONE;
		for (const struct pspec_step *to = steps; to <= &steps[ready]; to++) {
			uint32_t end_us = to->at_us + board->given.margin_us;

			if (end_us - steps[to->limit_from].at_us > to->limit_us) {
				delay(steps, to->limit_from, end_us - to->limit_us,
				      board->given.tick_us);
				unmet = to->limit_interval;
			}
		}
		if (unmet == PANELSPEC_NONE)
			break;
	}
	return unmet;
}

const char *panelspec_interval_name(const struct panelspec_panel *panel, size_t index)
{
	const char *name;

	if (pspec_usable(panel, 0) || index >= panel->gap_count)
		return NULL;
	for (name = panel->gap_names; index; name++)
		index -= !*name;
	return name;
}
