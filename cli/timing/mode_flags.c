/* SPDX-License-Identifier: MIT */
/* Reads a mode from flags. */
#include "timing/mode_flags.h"

#include "options/args.h"
#include "report/refusal.h"
#include "timing/mode_fields.h"

const struct option mode_flags[] = {
	{ "--clock", "FREQ", "the pixel clock of a mode given by flags" },
	{ "--hactive", "N", "in pixels (default: the panel's)" },
	{ "--hfront-porch", "N", "in pixels" },
	{ "--hsync-len", "N", "in pixels" },
	{ "--hback-porch", "N", "in pixels" },
	{ "--vactive", "N", "in lines (default: the panel's)" },
	{ "--vfront-porch", "N", "in lines" },
	{ "--vsync-len", "N", "in lines" },
	{ "--vback-porch", "N", "in lines" },
	{ "--interlaced", NULL, "the mode is interlaced" },
	{ "--doubled", NULL, "the mode sends its lines or its pixels twice" },
	{ 0 },
};

bool mode_flags_read(const struct call *call, struct panelspec_mode *mode)
{
	struct phrase missing = { "" };

	*mode = (struct panelspec_mode){ .hactive = mode->hactive, .vactive = mode->vactive };
	for (size_t i = 0; i < MODE_FIELD_COUNT; i++) {
		const char *flag = mode_fields[i].flag;
		uint32_t *figure = mode_field(mode, i);
		uint32_t unit =
			figure == &mode->clock_hz ? PANELSPEC_UNIT_HZ : PANELSPEC_UNIT_COUNT;

		if (!*figure && !arg_given(call, flag))
			phrase_add(&missing, "%s%s", missing.text[0] ? ", " : "", flag);
		if (!arg_quantity(call, flag, unit, 0, UINT32_MAX, figure))
			return false;
	}
	if (missing.text[0])
		return usage_failure("a mode given by flags also needs %s", missing.text);
	if (arg_given(call, "--interlaced"))
		mode->flags |= PANELSPEC_MODE_INTERLACED;
	if (arg_given(call, "--doubled"))
		mode->flags |= PANELSPEC_MODE_DOUBLED;
	return true;
}
