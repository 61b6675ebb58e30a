/* SPDX-License-Identifier: MIT */
#include "unjudged.h"

#include <panelspec/table.h>

#include "spec/axis.h"

static bool has_bound(const struct panelspec_panel *panel, uint32_t key, bool upper)
{
	struct panelspec_fact fact;

	return panelspec_get_fact(panel, key, &fact) == PANELSPEC_OK &&
	       (upper ? fact.max : fact.min) != PANELSPEC_ABSENT;
}

/* A total is also bounded by its blanking, or by all three of its parts. */
static bool axis_has_bound(const struct panelspec_panel *panel, uint32_t first_key, bool upper)
{
	return has_bound(panel, first_key + AXIS_TOTAL, upper) ||
	       has_bound(panel, first_key + AXIS_BLANK, upper) ||
	       (has_bound(panel, first_key + AXIS_FRONT_PORCH, upper) &&
		has_bound(panel, first_key + AXIS_SYNC, upper) &&
		has_bound(panel, first_key + AXIS_BACK_PORCH, upper));
}

static int64_t hblank(const struct panelspec_mode *mode)
{
	return (int64_t)mode->hfront_porch + mode->hsync_len + mode->hback_porch;
}

static int64_t vblank(const struct panelspec_mode *mode)
{
	return (int64_t)mode->vfront_porch + mode->vsync_len + mode->vback_porch;
}

static void add_gap(struct phrase *text, uint32_t key, int64_t excess, bool bounded)
{
	if (excess && !bounded)
		phrase_add(text, "%s no %s %s", text->text[0] ? ", and" : "the spec gives",
			   excess > 0 ? "maximum" : "minimum", key_info(key)->label);
}

struct phrase unjudged_text(const struct panelspec_panel *panel, const struct panelspec_mode *mode)
{
	const uint32_t hv = (mode->flags & PANELSPEC_MODE_HV),
		       keys = hv * PANELSPEC_TABLE_HV_KEY_OFFSET;
	struct panelspec_mode typical;
	struct phrase text = { "" };

	if (panelspec_mode_typical(panel, hv, &typical) != PANELSPEC_OK)
		return text;

	const int64_t clock = (int64_t)mode->clock_hz - typical.clock_hz;
	const int64_t h = hblank(mode) - hblank(&typical), v = vblank(mode) - vblank(&typical);

	add_gap(&text, PANELSPEC_KEY_CLOCK, clock,
		has_bound(panel, keys + PANELSPEC_KEY_CLOCK, clock > 0));
	add_gap(&text, PANELSPEC_KEY_HBLANK, h,
		axis_has_bound(panel, keys + PANELSPEC_KEY_HACTIVE, h > 0));
	add_gap(&text, PANELSPEC_KEY_VBLANK, v,
		axis_has_bound(panel, keys + PANELSPEC_KEY_VACTIVE, v > 0));
	if (text.text[0])
		phrase_add(&text, ", so this departure from the typical mode is not judged");
	return text;
}
