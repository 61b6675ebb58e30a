/* SPDX-License-Identifier: MIT */
/* Brings a legal mode within what a format can hold, keeping it legal. */
#include "export/export.h"

#include "base/alloc.h"
#include "timing/mode.h"

struct phrase format_objection(const struct format_limits *limits,
			       const struct panelspec_mode *mode)
{
	const uint32_t min = limits->min_porch;
	const struct {
		const char *name;
		int64_t value;
		struct panelspec_range held;
	} values[] = {
		{ "a pixel clock", mode->clock_hz, limits->clock_hz },
		{ "an active width", mode->hactive, { 0, limits->active } },
		{ "an active height", mode->vactive, { 0, limits->active } },
		{ "a horizontal total", mode->hactive + mode_hblank(mode), { 0, limits->total } },
		{ "a vertical total", mode->vactive + mode_vblank(mode), { 0, limits->total } },
		{ "horizontal blanking", mode_hblank(mode), { 0, limits->blanking } },
		{ "vertical blanking", mode_vblank(mode), { 0, limits->blanking } },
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
				      values[i].name, amount(values[i].value, unit).text,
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

/* Keeps one direction's total blanking. The back porch is changed first, and the sync last. */
static bool share_out(struct panelspec_mode *mode, struct panelspec_fit_options *options,
		      size_t active)
{
	static const size_t order[] = { 3, 1, 2 };
	int64_t spare = 0;

	for (size_t i = 0; i < 2 * LENGTH(order); i++) {
		const size_t field = active + order[i % LENGTH(order)];
		uint32_t *part = mode_field(mode, field);
		uint32_t held =
			clamp(*part + (i < LENGTH(order) ? 0 : spare), *fit_range(options, field));

		spare += (int64_t)*part - held;
		*part = held;
	}
	return spare == 0;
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
		bool made = i < 2 ? share_out(&other, &narrowed, FIELD_HACTIVE) &&
					    share_out(&other, &narrowed, FIELD_VACTIVE)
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
