/* SPDX-License-Identifier: MIT */
/* Names a panel's lines, edges and ramps. */
#include "power/power_text.h"

#include <ctype.h>

#include "base/suggest.h"
#include "spec/power_lines.h"

static const struct {
	const char *text, *short_name;
} common_lines[PANELSPEC_LINE_FURTHER] = {
	{ "VCC", "vcc" },
	{ "signal", "signal" },
	{ "backlight supply", "supply" },
	{ "backlight enable", "enable" },
	{ "backlight PWM", "pwm" },
};

bool has_line(const struct panelspec_panel *panel, uint32_t line)
{
	return panelspec_line_name(panel, line) != NULL;
}

bool line_is_reset(const struct panelspec_panel *panel, uint32_t line)
{
	return kind_of_line(panel, line) == PANELSPEC_KIND_RESET;
}

/* A spec may call an additional line "enable", which then is not the backlight's. */
bool line_named(const struct panelspec_panel *panel, const char *text, uint32_t *line)
{
	for (uint32_t i = LINE_COUNT; i-- > 0;) {
		if ((has_line(panel, i) && same_word(text, line_word(panel, i))) ||
		    (i < LENGTH(common_lines) && same_word(text, common_lines[i].short_name))) {
			*line = i;
			return true;
		}
	}
	return false;
}

const char *line_word(const struct panelspec_panel *panel, uint32_t line)
{
	return has_line(panel, line) ? panelspec_line_name(panel, line) : "light";
}

const char *line_text(const struct panelspec_panel *panel, uint32_t line)
{
	return line < LENGTH(common_lines) ? common_lines[line].text : line_word(panel, line);
}

struct phrase line_property(const struct panelspec_panel *panel, uint32_t line)
{
	struct phrase name = phrase("%s", line_word(panel, line));

	for (char *at = name.text; *at; at++)
		*at = (char)(*at == '_' ? '-' : tolower((unsigned char)*at));
	return name;
}

struct phrase edge_text(const struct panelspec_panel *panel, uint32_t line, uint32_t edge)
{
	return phrase("%s %s", line_text(panel, line), edge_word(panel, line, edge));
}

struct phrase switch_text(const struct panelspec_panel *panel, uint32_t line, bool on)
{
	return edge_text(panel, line, on ? PANELSPEC_EDGE_ON : PANELSPEC_EDGE_OFF);
}

uint32_t line_ramp(const struct panelspec_panel *panel, uint32_t line, bool on)
{
	uint32_t ramp = PANELSPEC_NONE;

	panelspec_line_ramp(panel, line, on, &ramp);
	return ramp;
}

static const char *direction(uint32_t ramp)
{
	return ramp % 2 ? "fall" : "rise";
}

static uint32_t ramp_line(const struct panelspec_panel *panel, uint32_t ramp)
{
	uint32_t line = 0;

	while (line < LINE_COUNT && line_ramp(panel, line, ramp % 2 == 0) != ramp)
		line++;
	return line;
}

struct phrase ramp_text(const struct panelspec_panel *panel, uint32_t ramp)
{
	return phrase("%s %s", line_text(panel, ramp_line(panel, ramp)), direction(ramp));
}

static const char *ramp_stem(const struct panelspec_panel *panel, uint32_t ramp)
{
	const uint32_t line = ramp_line(panel, ramp);

	return line == PANELSPEC_LINE_BACKLIGHT_SUPPLY ? "backlight" : line_word(panel, line);
}

struct phrase ramp_word(const struct panelspec_panel *panel, uint32_t ramp)
{
	return phrase("%s_%s", ramp_stem(panel, ramp), direction(ramp));
}

struct phrase ramp_flag(const struct panelspec_panel *panel, uint32_t ramp)
{
	if (ramp < PANELSPEC_RAMP_FURTHER)
		return phrase("--%s-%s", ramp_stem(panel, ramp), direction(ramp));
	return phrase("--%s %s=TIME", direction(ramp), ramp_stem(panel, ramp));
}
