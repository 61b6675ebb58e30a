/* SPDX-License-Identifier: MIT */
/* Converting between porch lengths and the positions that DRM and modelines use. */
#include "internal.h"

static int in_order(uint32_t display, uint32_t sync_start, uint32_t sync_end, uint32_t total)
{
	return display && display <= sync_start && sync_start <= sync_end && sync_end <= total;
}

static int is_possible(const struct panelspec_modeline *line)
{
	return in_order(line->hdisplay, line->hsync_start, line->hsync_end, line->htotal) &&
	       in_order(line->vdisplay, line->vsync_start, line->vsync_end, line->vtotal);
}

panelspec_status panelspec_mode_from_modeline(const struct panelspec_modeline *modeline,
					      struct panelspec_mode *mode)
{
	if (!modeline || !mode || !is_possible(modeline))
		return PANELSPEC_E_ARGUMENT;
	*mode = (struct panelspec_mode){
		.clock_hz = modeline->clock_hz,
		.hactive = modeline->hdisplay,
		.hfront_porch = modeline->hsync_start - modeline->hdisplay,
		.hsync_len = modeline->hsync_end - modeline->hsync_start,
		.hback_porch = modeline->htotal - modeline->hsync_end,
		.vactive = modeline->vdisplay,
		.vfront_porch = modeline->vsync_start - modeline->vdisplay,
		.vsync_len = modeline->vsync_end - modeline->vsync_start,
		.vback_porch = modeline->vtotal - modeline->vsync_end,
		.flags = modeline->flags,
	};
	return PANELSPEC_OK;
}

panelspec_status panelspec_mode_to_modeline(const struct panelspec_mode *mode,
					    struct panelspec_modeline *modeline)
{
	struct panelspec_modeline line = { 0 };

	if (!mode || !modeline)
		return PANELSPEC_E_ARGUMENT;
	line.clock_hz = mode->clock_hz;
	line.hdisplay = mode->hactive;
	line.hsync_start = line.hdisplay + mode->hfront_porch;
	line.hsync_end = line.hsync_start + mode->hsync_len;
	line.htotal = line.hsync_end + mode->hback_porch;
	line.vdisplay = mode->vactive;
	line.vsync_start = line.vdisplay + mode->vfront_porch;
	line.vsync_end = line.vsync_start + mode->vsync_len;
	line.vtotal = line.vsync_end + mode->vback_porch;
	line.flags = mode->flags;
	/* A sum that wrapped is less than the position before it. */
	if (!is_possible(&line))
		return PANELSPEC_E_ARGUMENT;
	*modeline = line;
	return PANELSPEC_OK;
}
