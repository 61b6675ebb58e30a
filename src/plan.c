/* SPDX-License-Identifier: MIT */
#include "plan.h"

/* Each round follows every minimum, and one more maximum; no chain holds more than five. */
#define MAX_ROUNDS 8

panelspec_status pspec_board_init(struct pspec_board *board, const struct panelspec_panel *panel,
				  const struct panelspec_board *given)
{
	panelspec_status status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_POWER));

	if (status)
		return status;
	if (!panel->gap_count)
		return PANELSPEC_E_NOT_STATED;

	*board = (struct pspec_board){ 0 };
	if (given) {
		board->flags = given->flags;
		board->lacking_lines = given->lacking_lines;
		board->tick_us = given->tick_us;
		board->margin_us = given->margin_us;
		if (pspec_max(given->tick_us, given->margin_us) > PANELSPEC_MAX_DELAY_US)
			return PANELSPEC_E_ARGUMENT;
	}
	if (panel->traits & PANELSPEC_TABLE_POWER_ASSUMED &&
	    !(board->flags & PANELSPEC_BOARD_ALLOW_ASSUMED))
		return PANELSPEC_E_ASSUMED;

	for (uint32_t ramp = 0; ramp < PANELSPEC_TABLE_NO_RAMP; ramp++) {
		uint32_t fastest = given ? given->ramp_us[ramp].min : 0;
		uint32_t slowest = given ? given->ramp_us[ramp].max : 0;

		if (pspec_max(fastest, slowest) > PANELSPEC_MAX_DELAY_US ||
		    (slowest && fastest > slowest))
			return PANELSPEC_E_ARGUMENT;
		if (pspec_lacks(board, pspec_ramp_line(ramp)))
			continue;
		for (uint32_t i = 0; i < panel->gap_count; i++) {
			const struct panelspec_table_gap *gap = &panel->gaps[i];

			if (!pspec_is_ramp(gap) || gap->ramp != ramp)
				continue;
			/* A board known to be faster than the datasheet allows stays so. */
			if (!fastest)
				fastest = slowest ? pspec_min(slowest, gap->min_us) : gap->min_us;
			if (!slowest && gap->max_us != PANELSPEC_TABLE_NO_MAX)
				slowest = gap->max_us;
		}
		board->ramp_us[ramp].min = fastest;
		board->ramp_us[ramp].max = pspec_max(fastest, slowest);
	}
	return PANELSPEC_OK;
}

/* Moves a step to no earlier than `at_us`, on a tick, and keeps those after it in order. */
static void delay(struct pspec_step *step, const struct pspec_step *end, uint32_t at_us,
		  uint32_t tick_us)
{
	if (tick_us)
		at_us = (at_us + tick_us - 1) / tick_us * tick_us;
	for (; step < end && step->at_us < at_us; step++)
		step->at_us = at_us;
}

uint32_t pspec_plan(struct pspec_step *steps, const struct panelspec_panel *panel,
		    const struct pspec_board *board)
{
	uint32_t lines = panel->line_count, unmet = PANELSPEC_NONE;

	for (uint32_t i = 0; i < 2 * lines; i++) {
		steps[i].line = panel->step_line[i];
		steps[i].limit_us = PANELSPEC_TABLE_NO_MAX;
	}
	for (uint32_t round = 0; round < MAX_ROUNDS; round++) {
		unmet = PANELSPEC_NONE;
		for (uint32_t i = 0; i < panel->gap_count; i++) {
			const struct panelspec_table_gap *gap = &panel->gaps[i];
			const struct panelspec_range *ramp = &board->ramp_us[gap->ramp];
			struct pspec_step *from = &steps[gap->from], *to = &steps[gap->to];
			const struct pspec_step *end =
				&steps[gap->to < lines ? lines : 2 * lines + 1];
			uint32_t least = pspec_gap_least(gap, board) + board->margin_us;
			uint32_t most = pspec_gap_most(gap, board);

			if (pspec_is_ramp(gap)) {
				if (!pspec_lacks(board, to->line) &&
				    (ramp->min < gap->min_us || ramp->max > gap->max_us))
					return i;
				continue;
			}
			if (least + board->margin_us > most)
				return i;
			delay(to, end, from->at_us + least, board->tick_us);

			/* Something else holds the last edge back, so the first must wait too. */
			if (to->at_us - from->at_us + board->margin_us > most) {
				delay(from, end, to->at_us + board->margin_us - most,
				      board->tick_us);
				unmet = i;
			}
			if (most < to->limit_us) {
				to->limit_us = most;
				to->limit_from = gap->from;
				to->limit_interval = (uint8_t)i;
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
