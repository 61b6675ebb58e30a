/* SPDX-License-Identifier: MIT */
/* Asks the library for a schedule, and explains a refusal. */
#include "power/plan.h"

#include <string.h>

#include "power/power_text.h"
#include "report/facts.h"
#include "report/refusal.h"

struct panelspec_wide_board board_widen(const struct panelspec_board *board)
{
	struct panelspec_wide_board wide = { .board = *board };

	if (board->flags & PANELSPEC_BOARD_WIDE)
		return *(const struct panelspec_wide_board *)board;
	wide.board.flags |= PANELSPEC_BOARD_WIDE;
	return wide;
}

struct panelspec_range *board_ramp(struct panelspec_wide_board *wide, uint32_t ramp)
{
	return ramp < LENGTH(wide->board.ramp_us) ? &wide->board.ramp_us[ramp]
						  : &wide->ramp_us[ramp - PANELSPEC_RAMP_FURTHER];
}

panelspec_status power_plan_make(const struct panelspec_panel *panel,
				 const struct panelspec_board *board, struct power_plan *plan)
{
	*plan = (struct power_plan){ .panel = panel, .wide = board_widen(board) };
	return panelspec_power_schedule(panel, board, &plan->schedule, plan->steps,
					LENGTH(plan->steps), &plan->step_count);
}

const struct panelspec_step *plan_step(const struct power_plan *plan, uint32_t line, bool on)
{
	for (size_t i = 0; i < plan->step_count; i++)
		if (plan->steps[i].line == line && plan->steps[i].on == on)
			return &plan->steps[i];
	return NULL;
}

struct panelspec_range plan_ramp(const struct power_plan *plan, uint32_t ramp)
{
	struct panelspec_range range_us = { 0 };

	panelspec_power_ramp(plan->panel, &plan->board, ramp, &range_us);
	return range_us;
}

/* What the user said that bears on an interval, such as " a tick of 100 ms and a margin of 1 ms".
 */
static struct phrase causes_text(const struct power_plan *plan,
				 const struct panelspec_interval *interval)
{
	struct panelspec_wide_board wide = plan->wide;
	const struct panelspec_board *board = &wide.board;
	uint32_t ramp = interval_ramp(plan->panel, interval);
	bool waits = !interval_is_ramp(interval);
	struct phrase text = { "" };

	if (ramp < RAMP_COUNT && (board_ramp(&wide, ramp)->min || board_ramp(&wide, ramp)->max))
		phrase_add(&text, " %s %s of %s",
			   strchr("aeio", *ramp_text(plan->panel, ramp).text) ? "an" : "a",
			   ramp_text(plan->panel, ramp).text,
			   given_range_text(*board_ramp(&wide, ramp)).text);
	if (waits && board->tick_us)
		phrase_list(&text, " and", " a tick of %s", time_text(board->tick_us).text);
	if (waits && board->margin_us)
		phrase_list(&text, " and", " a margin of %s", time_text(board->margin_us).text);
	return text;
}

struct phrase power_plan_failure(const struct power_plan *plan, panelspec_status status)
{
	size_t index = plan->schedule.broken_interval;
	struct panelspec_interval interval;

	if (status != PANELSPEC_E_NO_SOLUTION ||
	    panelspec_get_interval(plan->panel, index, &interval) != PANELSPEC_OK)
		return status_text(plan->panel, status, PANELSPEC_TOPIC_POWER);

	struct phrase causes = causes_text(plan, &interval);

	return phrase("%s: %s%s cannot meet %s: %s must take %s%s",
		      panelspec_panel_name(plan->panel),
		      *causes.text ? "a board with" : "this board", causes.text,
		      panelspec_interval_name(plan->panel, index),
		      interval_edges_text(plan->panel, &interval).text,
		      interval_limits_text(&interval).text,
		      citation(plan->panel, PANELSPEC_ITEM_INTERVAL, index, interval.basis).text);
}
