/* SPDX-License-Identifier: MIT */
/* The table of a mode's values, and its default name. */
#include "timing/mode.h"

#include <inttypes.h>

#define AT(member) offsetof(struct panelspec_mode, member)

const struct mode_field mode_fields[MODE_FIELD_COUNT] = {
	{ "clock-frequency", "--clock", AT(clock_hz) },
	{ "hactive", "--hactive", AT(hactive) },
	{ "hfront-porch", "--hfront-porch", AT(hfront_porch) },
	{ "hsync-len", "--hsync-len", AT(hsync_len) },
	{ "hback-porch", "--hback-porch", AT(hback_porch) },
	{ "vactive", "--vactive", AT(vactive) },
	{ "vfront-porch", "--vfront-porch", AT(vfront_porch) },
	{ "vsync-len", "--vsync-len", AT(vsync_len) },
	{ "vback-porch", "--vback-porch", AT(vback_porch) },
};

uint32_t *mode_field(struct panelspec_mode *mode, size_t index)
{
	return (uint32_t *)((char *)mode + mode_fields[index].offset);
}

struct phrase mode_name(const struct panelspec_mode *mode)
{
	return phrase("%" PRIu32 "x%" PRIu32 "%s", mode->hactive, mode->vactive,
		      mode->flags & PANELSPEC_MODE_INTERLACED ? "i" : "");
}
