/* SPDX-License-Identifier: MIT */
/* Checking a board's description, and completing its ramps from the datasheet. */
#include "power_board.h"

/* What pspec_complete_ramp() returns for a given ramp that is out of range or reversed. */
#define INVALID_RAMP (PANELSPEC_NONE + 1)

uint32_t pspec_complete_ramp(const struct pspec_board *board, uint32_t index,
			     struct panelspec_range *complete)
{
	const struct panelspec_table_gap *gap = board->panel->gaps;
	uint32_t count = board->panel->gap_count, broken = PANELSPEC_NONE;
	struct panelspec_range ramp = pspec_given_ramp(board, index);

	*complete = (struct panelspec_range){ 0, 0 };
	if (pspec_lacks(board, pspec_ramp_line(index)))
		return PANELSPEC_NONE;
	if (ramp.max > PANELSPEC_MAX_DELAY_US ||
	    ramp.min > (ramp.max ? ramp.max : PANELSPEC_MAX_DELAY_US))
		return INVALID_RAMP;
	for (uint32_t i = 0; i < count; i++, gap++) {
		if (gap->ramp != index || !pspec_is_ramp(gap))
			continue;
		if (!ramp.max)
			ramp.max =
				gap->max_us == PANELSPEC_TABLE_NO_MAX ? gap->min_us : gap->max_us;
		if (!ramp.min)
			ramp.min = pspec_min(gap->min_us, ramp.max);
		if (ramp.min < gap->min_us || pspec_max(ramp.min, ramp.max) > gap->max_us)
			broken = i;
		break;
	}
	*complete = (struct panelspec_range){ ramp.min, pspec_max(ramp.min, ramp.max) };
	return broken;
}

panelspec_status pspec_board_init(struct pspec_board *board, const struct panelspec_panel *panel,
				  const struct panelspec_board *given)
{
	panelspec_status status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_POWER));
	uint32_t ramps;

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
	}
	if (panel->traits & PANELSPEC_TABLE_POWER_ASSUMED &&
	    !(board->flags & PANELSPEC_BOARD_ALLOW_ASSUMED))
		return PANELSPEC_E_ASSUMED;
	if (pspec_max(board->tick_us, board->margin_us) > PANELSPEC_MAX_DELAY_US)
		return PANELSPEC_E_ARGUMENT;

	ramps = board->flags & PANELSPEC_BOARD_WIDE ? PSPEC_RAMP_NUMBERS : PANELSPEC_TABLE_NO_RAMP;
	for (uint32_t index = 0; index < ramps; index++) {
		struct panelspec_range further;
		uint32_t broken = pspec_complete_ramp(
			board, index,
			index < PANELSPEC_TABLE_NO_RAMP ? &board->ramp_us[index] : &further);

		if (broken == INVALID_RAMP)
			return PANELSPEC_E_ARGUMENT;
		if (broken != PANELSPEC_NONE)
			board->broken_ramp = broken;
	}
	return PANELSPEC_OK;
}
