/* SPDX-License-Identifier: MIT */
/* Asks the library for a schedule, and explains a refusal. */
#include "power/plan.h"

#include "power/power_text.h"
#include "report/facts.h"
#include "report/refusal.h"

panelspec_status power_plan_make(const struct panelspec_panel *panel,
				 const struct panelspec_board *board, struct power_plan *plan)
{
	*plan = (struct power_plan){ .panel = panel, .board = *board };
	return panelspec_power_schedule(panel, board, &plan->schedule, plan->steps,
					LENGTH(plan->steps), &plan->step_count);
}

/* What the user said that bears on an interval, such as " a tick of 100 ms and a margin of 1 ms".
 */
static struct phrase causes_text(const struct panelspec_board *board,
				 const struct panelspec_interval *interval)
{
	uint32_t ramp = interval_ramp(interval);
	bool waits = !interval_is_ramp(interval);
	struct phrase text = { "" };

	if (ramp < RAMP_COUNT && (board->ramp_us[ramp].min || board->ramp_us[ramp].max))
		phrase_add(&text, " a %s of %s", ramp_text(ramp),
			   given_range_text(board->ramp_us[ramp]).text);
	if (waits && board->tick_us)
		phrase_add(&text, "%s a tick of %s", *text.text ? " and" : "",
			   time_text(board->tick_us).text);
	if (waits && board->margin_us)
		phrase_add(&text, "%s a margin of %s", *text.text ? " and" : "",
			   time_text(board->margin_us).text);
	return text;
}

struct phrase power_plan_failure(const struct power_plan *plan, panelspec_status status)
{
	size_t index = plan->schedule.broken_interval;
	struct panelspec_interval interval;

	if (status != PANELSPEC_E_NO_SOLUTION ||
	    panelspec_get_interval(plan->panel, index, &interval) != PANELSPEC_OK)
		return status_text(plan->panel, status, PANELSPEC_TOPIC_POWER);

	struct phrase causes = causes_text(&plan->board, &interval);

	return phrase("%s: %s%s cannot meet %s: %s must take %s%s",
		      panelspec_panel_name(plan->panel),
		      *causes.text ? "a board with" : "this board", causes.text,
		      panelspec_interval_name(plan->panel, index),
		      interval_edges_text(&interval).text, interval_limits_text(&interval).text,
		      citation(plan->panel, PANELSPEC_ITEM_INTERVAL, index, interval.basis).text);
}
