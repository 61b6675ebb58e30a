/* SPDX-License-Identifier: MIT */
#include "board_options.h"

#include <stdlib.h>

#include "args.h"
#include "base/suggest.h"
#include "power_words.h"
#include "report.h"
#include "spec/vocabulary.h"

/* The ramps come first, in the order of enum panelspec_ramp. */
const struct option board_options[] = {
	{ "--vcc-rise", "TIME",
	  "how long VCC takes to rise, as 2ms or 1ms..5ms (default: all that the datasheet "
	  "allows)" },
	{ "--vcc-fall", "TIME", "likewise, to fall" },
	{ "--backlight-rise", "TIME", "likewise, for the backlight supply" },
	{ "--backlight-fall", "TIME", "likewise" },
	{ "--tick", "TIME", "round each wait up to a multiple of the timer's tick" },
	{ "--margin", "TIME", "add this to each minimum, and keep it clear of each maximum" },
	{ "--without", "LINE...",
	  "a line that the board cannot switch: vcc, signal, supply, enable or pwm" },
	{ "--allow-assumed", NULL, "use the spec's assumed figures where the datasheet has none" },
	{ 0 },
};

const char *ramp_flag(uint32_t ramp)
{
	return board_options[ramp].name;
}

bool line_named(const char *text, uint32_t *line)
{
	static const char *const short_names[LINE_COUNT] = { "vcc", "signal", "supply", "enable",
							     "pwm" };

	for (uint32_t i = 0; i < LINE_COUNT; i++) {
		if (same_word(text, short_names[i]) || same_word(text, word_for(WORDS_LINE, i))) {
			*line = i;
			return true;
		}
	}
	return false;
}

bool read_line(const char *flag, const char *text, uint32_t *line)
{
	struct problem problem;
	int unused;

	if (line_named(text, line))
		return true;
	word_parse(WORDS_LINE, text, &unused, &problem);
	return usage_failure("%s: %s", flag, problem.text);
}

bool arg_lines(const struct call *call, const char *flag, uint32_t *mask)
{
	char **items = arg_list(call, flag);
	bool read = true;

	for (char **item = items; read && *item; item++) {
		uint32_t line = 0;

		read = read_line(flag, *item, &line);
		*mask |= 1U << line;
	}
	free(items);
	return read;
}

/* To the library zero means not given, so a zero that is typed becomes the least it can hold. */
static bool read_ramp(const struct call *call, uint32_t ramp, struct panelspec_range *range)
{
	struct panelspec_range typed = { UINT32_MAX, UINT32_MAX };

	if (!arg_range(call, ramp_flag(ramp), PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US, &typed))
		return false;
	if (typed.min != UINT32_MAX)
		range->min = typed.min ? typed.min : 1;
	if (typed.max != UINT32_MAX)
		range->max = typed.max ? typed.max : 1;
	return true;
}

bool board_read(const struct call *call, struct panelspec_board *board)
{
	*board = (struct panelspec_board){ 0 };
	if (arg_given(call, "--allow-assumed"))
		board->flags = PANELSPEC_BOARD_ALLOW_ASSUMED;
	for (uint32_t ramp = 0; ramp < RAMP_COUNT; ramp++)
		if (!read_ramp(call, ramp, &board->ramp_us[ramp]))
			return false;
	return arg_quantity(call, "--tick", PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US,
			    &board->tick_us) &&
	       arg_quantity(call, "--margin", PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US,
			    &board->margin_us) &&
	       arg_lines(call, "--without", &board->lacking_lines);
}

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
