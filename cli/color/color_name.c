/* SPDX-License-Identifier: MIT */
/* Reads a colour's name, step or hex code. */
#include "color/color.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "options/options.h"
#include "report/refusal.h"

#define HEX_DIGITS "0123456789abcdefABCDEF"

static bool is_hex(const char *text, size_t length)
{
	return strlen(text) == length && strspn(text, HEX_DIGITS) == length;
}

static bool read_rgb(const char *text, const char *digits, uint32_t *rgb)
{
	uint32_t value = (uint32_t)strtoul(digits, NULL, 16);

	if (is_hex(digits, 6))
		*rgb = value;
	else if (*text == '#' && is_hex(digits, 3))
		*rgb = ((value & 0xf00) << 8 | (value & 0xf0) << 4 | (value & 0xf)) * 0x11;
	else
		return usage_failure("colour: '%s' is not #rrggbb, with six hexadecimal digits",
				     excerpt(text).text);
	return true;
}

static bool read_step(const char *text, uint32_t *step)
{
	struct phrase number = phrase("%s", text + 1);
	size_t length = strlen(number.text);

	if (*text == '(' && length && number.text[length - 1] == ')')
		number.text[length - 1] = '\0';
	return read_quantity("colour", number.text, PANELSPEC_UNIT_COUNT, 0, UINT8_MAX, step);
}

bool color_name_read(const char *text, struct color_name *color)
{
	/* In the order of enum panelspec_hue, and then the names of white's ramp. */
	static const char *const hues[] = { "black",  "blue",  "green", "cyan", "red", "magenta",
					    "yellow", "white", "grey",  "gray", NULL };
	size_t prefix = *text == '#' ? 1 : strncasecmp(text, "0x", 2) == 0 ? 2 : 0;
	size_t length = strcspn(text, ":("), hue = 0;

	*color = (struct color_name){ .is_rgb = prefix || is_hex(text, 6),
				      .step = PANELSPEC_SHADE_MAX };
	if (color->is_rgb)
		return read_rgb(text, text + prefix, &color->rgb);
	if (!read_choice("colour", phrase("%.*s", (int)length, text).text, hues, &hue))
		return false;
	color->hue = hue > PANELSPEC_HUE_WHITE ? PANELSPEC_HUE_WHITE : (uint32_t)hue;
	if (!text[length])
		return hue <= PANELSPEC_HUE_WHITE ||
		       usage_failure("colour: %s needs a step, as in %s:32", hues[hue], hues[hue]);
	if (hue == PANELSPEC_HUE_BLACK)
		return usage_failure(
			"colour: black has no ramp; for a grey, write grey:0 or higher");
	return read_step(text + length, &color->step);
}
