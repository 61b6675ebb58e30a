/* SPDX-License-Identifier: MIT */
/* Reads a board's ramps, timer and the lines that it cannot switch from flags. */
#include "power/plan.h"

#include <string.h>

#include "power/power_text.h"
#include "report/refusal.h"

/* The ramps come first, in the order of enum panelspec_ramp. */
const struct option board_options[] = {
	{ "--vcc-rise", "TIME",
	  "how long VCC takes to rise, as 2ms or 1ms..5ms (default: all that the datasheet "
	  "allows)" },
	{ "--vcc-fall", "TIME", "how long VCC takes to fall" },
	{ "--backlight-rise", "TIME", "how long the backlight supply takes to rise" },
	{ "--backlight-fall", "TIME", "how long the backlight supply takes to fall" },
	{ "--rise", "LINE=TIME...", "how long any supply takes to rise, as in avdd=2ms" },
	{ "--fall", "LINE=TIME...", "how long any supply takes to fall" },
	{ "--tick", "TIME", "round each wait up to a multiple of the timer's tick" },
	{ "--margin", "TIME", "add this to each minimum, and subtract it from each maximum" },
	{ "--without", "LINE...",
	  "a line that the board cannot switch: vcc, signal, supply, enable, pwm, or one that the "
	  "spec names" },
	{ "--allow-assumed", NULL, "use the spec's assumed times where it has no printed ones" },
	{ 0 },
};

bool read_line(const struct call *call, const char *flag, const char *text, uint32_t *line)
{
	const char *names[LINE_COUNT + 1] = { 0 };
	size_t unused;

	for (uint32_t i = 0; i < LINE_COUNT; i++)
		names[i] = panelspec_line_name(call->panels[0], i);
	return line_named(call->panels[0], text, line) || read_choice(flag, text, names, &unused);
}

bool arg_lines(const struct call *call, const char *flag, uint32_t *mask)
{
	uint32_t line = 0;

	for (char **item = arg_list(call, flag); *item; item++) {
		if (!read_line(call, flag, *item, &line))
			return false;
		*mask |= 1U << line;
	}
	return true;
}

/* To the library zero means not given, so a zero that is typed becomes 1 us. */
static bool read_ramp(const char *flag, const char *text, struct panelspec_range *range)
{
	struct panelspec_range typed = { UINT32_MAX, UINT32_MAX };

	if (range->min || range->max)
		return usage_failure("%s: that ramp is given twice", flag);
	if (!read_range(flag, text, PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US, &typed))
		return false;
	if (typed.min != UINT32_MAX)
		range->min = typed.min ? typed.min : 1;
	if (typed.max != UINT32_MAX)
		range->max = typed.max ? typed.max : 1;
	return true;
}

static bool arg_ramps(const struct call *call, const char *flag, bool on,
		      struct panelspec_wide_board *wide)
{
	for (char **item = arg_list(call, flag); *item; item++) {
		char *equals = strchr(*item, '=');
		uint32_t line = 0;

		if (!equals)
			return usage_failure("%s: write the supply and its time, as in vcc=2ms",
					     flag);
		*equals = '\0';
		if (!read_line(call, flag, *item, &line))
			return false;

		const uint32_t ramp = line_ramp(call->panels[0], line, on);

		if (ramp == PANELSPEC_NONE)
			return usage_failure("%s: %s is not a supply, so it has no ramp", flag,
					     line_word(call->panels[0], line));
		if (!read_ramp(flag, equals + 1, board_ramp(wide, ramp)))
			return false;
	}
	return true;
}

bool board_read(const struct call *call, struct panelspec_wide_board *wide)
{
	struct panelspec_board *board = &wide->board;

	*wide = board_widen(&(struct panelspec_board){ 0 });
	if (arg_given(call, "--allow-assumed"))
		board->flags |= PANELSPEC_BOARD_ALLOW_ASSUMED;
	for (uint32_t ramp = 0; ramp < LENGTH(board->ramp_us); ramp++) {
		const char *flag = board_options[ramp].name, *text = arg_text(call, flag);

		if (text && !read_ramp(flag, text, &board->ramp_us[ramp]))
			return false;
	}
	return arg_ramps(call, "--rise", true, wide) && arg_ramps(call, "--fall", false, wide) &&
	       arg_quantity(call, "--tick", PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US,
			    &board->tick_us) &&
	       arg_quantity(call, "--margin", PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US,
			    &board->margin_us) &&
	       arg_lines(call, "--without", &board->lacking_lines);
}
