/* SPDX-License-Identifier: MIT */
/* The table of a mode's values, and its default name. */
#include "timing/mode.h"

#include <inttypes.h>

#define AT(member) offsetof(struct panelspec_mode, member)
#define BLANKING(member) AT(member), offsetof(struct panelspec_fit_options, member)

const struct mode_field mode_fields[MODE_FIELD_COUNT] = {
	{ "clock-frequency", "--clock", PANELSPEC_KEY_CLOCK, AT(clock_hz), 0 },
	{ "hactive", "--hactive", PANELSPEC_KEY_HACTIVE, AT(hactive), 0 },
	{ "hfront-porch", "--hfront-porch", PANELSPEC_KEY_HFRONT_PORCH, BLANKING(hfront_porch) },
	{ "hsync-len", "--hsync-len", PANELSPEC_KEY_HSYNC_LEN, BLANKING(hsync_len) },
	{ "hback-porch", "--hback-porch", PANELSPEC_KEY_HBACK_PORCH, BLANKING(hback_porch) },
	{ "vactive", "--vactive", PANELSPEC_KEY_VACTIVE, AT(vactive), 0 },
	{ "vfront-porch", "--vfront-porch", PANELSPEC_KEY_VFRONT_PORCH, BLANKING(vfront_porch) },
	{ "vsync-len", "--vsync-len", PANELSPEC_KEY_VSYNC_LEN, BLANKING(vsync_len) },
	{ "vback-porch", "--vback-porch", PANELSPEC_KEY_VBACK_PORCH, BLANKING(vback_porch) },
};

uint32_t *mode_field(struct panelspec_mode *mode, size_t index)
{
	return (uint32_t *)((char *)mode + mode_fields[index].offset);
}

struct panelspec_range *fit_range(struct panelspec_fit_options *options, size_t index)
{
	const size_t offset = mode_fields[index].range_offset;

	return offset ? (struct panelspec_range *)((char *)options + offset) : NULL;
}

int64_t mode_hblank(const struct panelspec_mode *mode)
{
	return (int64_t)mode->hfront_porch + mode->hsync_len + mode->hback_porch;
}

int64_t mode_vblank(const struct panelspec_mode *mode)
{
	return (int64_t)mode->vfront_porch + mode->vsync_len + mode->vback_porch;
}

struct phrase mode_name(const struct panelspec_mode *mode)
{
	return phrase("%" PRIu32 "x%" PRIu32 "%s", mode->hactive, mode->vactive,
		      mode->flags & PANELSPEC_MODE_INTERLACED ? "i" : "");
}
