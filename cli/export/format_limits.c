/* SPDX-License-Identifier: MIT */
/* Brings a legal mode within what a format can hold, keeping it legal. */
#include "export/export.h"

#include <panelspec/keys.h>

#include "base/alloc.h"
#include "timing/mode.h"

struct phrase format_objection(const struct format_limits *limits,
			       const struct panelspec_mode *mode)
{
	const uint64_t htotal =
		(uint64_t)mode->hactive + mode->hfront_porch + mode->hsync_len + mode->hback_porch;
	const uint64_t vtotal =
		(uint64_t)mode->vactive + mode->vfront_porch + mode->vsync_len + mode->vback_porch;
	const uint32_t min = limits->min_porch;
	const struct {
		const char *name;
		uint64_t value;
		struct panelspec_range held;
	} values[] = {
		{ "a pixel clock", mode->clock_hz, limits->clock_hz },
		{ "an active width", mode->hactive, { 0, limits->active } },
		{ "an active height", mode->vactive, { 0, limits->active } },
		{ "a horizontal total", htotal, { 0, limits->total } },
		{ "a vertical total", vtotal, { 0, limits->total } },
		{ "horizontal blanking", htotal - mode->hactive, { 0, limits->blanking } },
		{ "vertical blanking", vtotal - mode->vactive, { 0, limits->blanking } },
		{ "a horizontal front porch", mode->hfront_porch, { min, limits->hfront_porch } },
		{ "a horizontal sync", mode->hsync_len, { min, limits->hsync_len } },
		{ "a horizontal back porch", mode->hback_porch, { min, 0 } },
		{ "a vertical front porch", mode->vfront_porch, { min, limits->vfront_porch } },
		{ "a vertical sync", mode->vsync_len, { min, limits->vsync_len } },
		{ "a vertical back porch", mode->vback_porch, { min, 0 } },
	};

	for (size_t i = 0; i < LENGTH(values); i++) {
		uint32_t unit = i ? PANELSPEC_UNIT_COUNT : PANELSPEC_UNIT_HZ;
		struct panelspec_range held = values[i].held;
		bool under = values[i].value < held.min;

		if (under || (held.max && values[i].value > held.max))
			return phrase("%s cannot hold %s of %s (the %s is %s)", limits->name,
				      values[i].name, amount((int64_t)values[i].value, unit).text,
				      under ? "minimum" : "maximum",
				      amount(under ? held.min : held.max, unit).text);
	}
	if (limits->clock_step_hz && mode->clock_hz % limits->clock_step_hz)
		return phrase("%s counts the pixel clock in steps of %s", limits->name,
			      amount(limits->clock_step_hz, PANELSPEC_UNIT_HZ).text);
	return phrase("%s", "");
}

static bool narrow(struct panelspec_range *range, uint32_t min, uint32_t max)
{
	if (range->min < min)
		range->min = min;
	if (max && (!range->max || range->max > max))
		range->max = max;
	return !range->max || range->min <= range->max;
}

static bool narrow_options(struct panelspec_fit_options *options,
			   const struct format_limits *limits)
{
	const uint32_t min = limits->min_porch;

	options->divider = (struct panelspec_range){ 0 };
	return narrow(&options->hfront_porch, min, limits->hfront_porch) &&
	       narrow(&options->hsync_len, min, limits->hsync_len) &&
	       narrow(&options->hback_porch, min, 0) &&
	       narrow(&options->vfront_porch, min, limits->vfront_porch) &&
	       narrow(&options->vsync_len, min, limits->vsync_len) &&
	       narrow(&options->vback_porch, min, 0);
}

static uint32_t clamp(int64_t value, struct panelspec_range range)
{
	if (value < range.min)
		return range.min;
	return range.max && value > range.max ? range.max : (uint32_t)value;
}

/* Keeps the total blanking. The back porch is changed first, and the sync last. */
static bool share_out(uint32_t *const parts[3], const struct panelspec_range ranges[3])
{
	int64_t spare = 0;

	for (size_t pass = 0; pass < 2; pass++) {
		for (size_t i = 0; i < 3; i++) {
			uint32_t held = clamp(*parts[i] + (pass ? spare : 0), ranges[i]);

			spare += (int64_t)*parts[i] - held;
			*parts[i] = held;
		}
	}
	return spare == 0;
}

static bool share_out_both(struct panelspec_mode *m, const struct panelspec_fit_options *o)
{
	return share_out((uint32_t *const[]){ &m->hback_porch, &m->hfront_porch, &m->hsync_len },
			 (const struct panelspec_range[]){ o->hback_porch, o->hfront_porch,
							   o->hsync_len }) &&
	       share_out((uint32_t *const[]){ &m->vback_porch, &m->vfront_porch, &m->vsync_len },
			 (const struct panelspec_range[]){ o->vback_porch, o->vfront_porch,
							   o->vsync_len });
}

bool format_hold(const struct panelspec_panel *panel, const struct format_limits *limits,
		 const struct panelspec_fit_options *options, struct panelspec_mode *mode)
{
	const uint32_t step = limits->clock_step_hz ? limits->clock_step_hz : 1;
	const uint32_t rest = mode->clock_hz % step, below = mode->clock_hz - rest;
	const uint32_t above = rest ? below + step : below;
	const uint32_t clocks[] = { 2 * rest < step ? below : above,
				    2 * rest < step ? above : below };
	struct panelspec_fit_options narrowed = *options;
	struct panelspec_mode best = *mode;
	size_t best_demerits = SIZE_MAX;

	if (!narrow_options(&narrowed, limits))
		return false;
	narrowed.refresh_millihz = panelspec_mode_refresh(mode);

	/* The same totals at either clock, nearer first; and then a fresh fit at either. */
	for (size_t i = 0; i < 4 && best_demerits > mode_demerits(panel, mode); i++) {
		struct panelspec_mode other = *mode;

		other.clock_hz = clocks[i % 2];
		bool made = i < 2 ? share_out_both(&other, &narrowed)
				  : panelspec_mode_fit(panel, &narrowed, &clocks[i % 2], 1, &other,
						       NULL, 0, NULL) == PANELSPEC_OK;
		if (!made || format_objection(limits, &other).text[0] ||
		    !mode_is_legal(panel, &other) || mode_demerits(panel, &other) >= best_demerits)
			continue;
		if (i == 0 && limits->rounds_alone)
			return true;
		best = other;
		best_demerits = mode_demerits(panel, &other);
	}
	*mode = best;
	return best_demerits != SIZE_MAX;
}
