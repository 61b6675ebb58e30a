/* SPDX-License-Identifier: MIT */
/* Reads a board's ramps, timer and lacking lines from flags. */
#include "power/board_options.h"

#include <stdlib.h>

#include "base/suggest.h"
#include "options/args.h"
#include "report/refusal.h"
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
