/* SPDX-License-Identifier: MIT */
/* Steps of a power sequence that leave too little time between their earliest and latest moment. */
#include "check/windows.h"

#include "spec/power_lines.h"
#include "spec/quantity.h"

size_t narrow_windows(const struct panelspec_panel *panel, const struct panelspec_board *board,
		      struct doubt found[MAX_WINDOWS])
{
	static const struct panelspec_board unknown = { .flags = PANELSPEC_BOARD_ALLOW_ASSUMED };
	struct panelspec_step steps[2 * PANELSPEC_MAX_LINES];
	struct panelspec_schedule schedule;
	size_t step_count = 0, count = 0;

	if (panelspec_power_schedule(panel, board ? board : &unknown, &schedule, steps,
				     LENGTH(steps), &step_count) != PANELSPEC_OK)
		return 0;
	for (const struct panelspec_step *step = steps; step < steps + step_count; step++) {
		uint32_t window_us = step->latest_us - step->at_us;

		if (step->latest_interval == PANELSPEC_NONE || window_us >= MIN_WINDOW_US)
			continue;
		found[count] = (struct doubt){ .topic = PANELSPEC_TOPIC_POWER,
					       .rule = "window_too_narrow",
					       .interval = step->latest_interval };
		snprintf(found[count++].text, sizeof(found->text),
			 "'%s %s' has a window of only %s, so a switching that is even slightly "
			 "late breaks the maximum of %s",
			 panelspec_line_name(panel, step->line),
			 edge_word(panel, step->line,
				   step->on ? PANELSPEC_EDGE_ON : PANELSPEC_EDGE_OFF),
			 quantity_format(window_us, PANELSPEC_UNIT_US).text,
			 excerpt(panelspec_interval_name(panel, step->latest_interval)).text);
	}
	return count;
}
