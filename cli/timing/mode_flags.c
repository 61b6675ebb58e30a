/* SPDX-License-Identifier: MIT */
/* Reads a mode from flags. */
#include "timing/mode_options.h"

#include <inttypes.h>

#include "report/refusal.h"
#include "spec/min_typ_max.h"
#include "timing/mode.h"

const struct option mode_flags[] = {
	{ "--clock", "FREQ",
	  "the pixel clock, or its period: 15385ps. With a FILE or --modeline, the one that the "
	  "PLL really makes" },
	{ "--hactive", "N", "in pixels (default: the panel's)" },
	{ "--hfront-porch", "N", "in pixels" },
	{ "--hsync-len", "N", "in pixels" },
	{ "--hback-porch", "N", "in pixels" },
	{ "--vactive", "N", "in lines (default: the panel's)" },
	{ "--vfront-porch", "N", "in lines" },
	{ "--vsync-len", "N", "in lines" },
	{ "--vback-porch", "N", "in lines" },
	{ "--htotal", "N", "in place of horizontal porches and sync: the total in pixels" },
	{ "--hblank", "N", "or the blanking in pixels" },
	{ "--vtotal", "N", "the total in lines" },
	{ "--vblank", "N", "or the blanking in lines" },
	{ "--interlaced", NULL, "the mode is interlaced" },
	{ "--doubled", NULL, "the mode sends its lines or its pixels twice" },
	{ 0 },
};

enum {
	PARTS = 3, /* of the blanking: front porch, sync, back porch */
	MAX_TOTAL = 1000000
};

static const struct axis_flags {
	const char *name, *total, *blank;
	size_t active; /* its index in mode_fields, where the parts follow it */
} axes[] = {
	{ "horizontal", "--htotal", "--hblank", FIELD_HACTIVE },
	{ "vertical", "--vtotal", "--vblank", FIELD_VACTIVE },
};

static const char *sum_flag(const struct call *call, const struct axis_flags *axis)
{
	return arg_given(call, axis->total)   ? axis->total
	       : arg_given(call, axis->blank) ? axis->blank
					      : NULL;
}

static bool part_given(const struct call *call, const struct axis_flags *axis, size_t part)
{
	return arg_given(call, mode_fields[axis->active + 1 + part].flag);
}

/*
 * Moves the parts that were not given from their typical values until `spare` is used up: within
 * the panel's limits if possible, and the front porch first, as sampling may count the others.
 */
static int64_t share_spare(const struct call *call, const struct axis_flags *axis, int64_t spare,
			   struct panelspec_mode *mode)
{
	static const size_t order[PARTS] = { 0, 2, 1 };
	const uint32_t keys = arg_given(call, "--hv") ? PANELSPEC_TABLE_HV_KEY_OFFSET : 0;

	for (size_t i = 0; i < (size_t)2 * PARTS; i++) {
		const size_t part = order[i % PARTS], field = axis->active + 1 + part;
		uint32_t *value = mode_field(mode, field);
		struct min_typ_max limits = NO_VALUES;
		int64_t wanted = *value + spare;

		if (part_given(call, axis, part))
			continue;
		if (i < PARTS)
			limits = row_values(
				panel_row(call->panels[0], keys + mode_fields[field].key));

		const int64_t lowest = present(limits.min) ? limits.min : i < PARTS;

		wanted = wanted < lowest ? lowest : wanted;
		wanted = present(limits.max) && wanted > limits.max ? limits.max : wanted;
		spare -= wanted - *value;
		*value = (uint32_t)wanted;
	}
	return spare;
}

static bool read_sum(const struct call *call, const struct axis_flags *axis,
		     struct panelspec_mode *mode)
{
	const char *flag = sum_flag(call, axis);
	uint32_t sum = 0;

	if (!flag)
		return true;
	if (!arg_either(call, axis->total, axis->blank) ||
	    !arg_quantity(call, flag, PANELSPEC_UNIT_COUNT, 0, MAX_TOTAL, &sum))
		return false;

	int64_t spare = sum;

	for (size_t i = flag == axis->total ? 0 : 1; i <= PARTS; i++)
		spare -= *mode_field(mode, axis->active + i);
	spare = share_spare(call, axis, spare, mode);
	return !spare || usage_failure("%s is %" PRIu32 ", and the other %s values make %" PRId64,
				       flag, sum, axis->name, sum - spare);
}

bool mode_flags_read(const struct call *call, struct panelspec_mode *mode)
{
	struct phrase missing = phrase("%s", arg_given(call, "--clock") ? "" : "--clock");

	for (const struct axis_flags *axis = axes; axis < axes + LENGTH(axes); axis++)
		for (size_t part = 0; part < PARTS; part++)
			if (!part_given(call, axis, part) && !sum_flag(call, axis))
				phrase_list(&missing, ", ", "%s",
					    mode_fields[axis->active + 1 + part].flag);
	for (size_t i = axes[0].active; i < MODE_FIELD_COUNT; i++)
		if (!arg_quantity(call, mode_fields[i].flag, PANELSPEC_UNIT_COUNT, 0, UINT32_MAX,
				  mode_field(mode, i)))
			return false;
	if (missing.text[0])
		return usage_failure("a mode given by flags also needs %s; a total such as "
				     "--htotal can stand for porches and sync",
				     missing.text);
	mode->flags = (arg_given(call, "--interlaced") ? PANELSPEC_MODE_INTERLACED : 0U) |
		      (arg_given(call, "--doubled") ? PANELSPEC_MODE_DOUBLED : 0U);
	return read_clock("--clock", arg_text(call, "--clock"), 0, &mode->clock_hz, NULL) &&
	       read_sum(call, &axes[0], mode) && read_sum(call, &axes[1], mode);
}

void mode_flags_explain(const struct call *call, struct panelspec_range *clocks,
			struct findings *findings)
{
	const char *typed = arg_text(call, "--clock");
	uint32_t hz = 0;

	read_clock("--clock", typed, 0, &hz, clocks);
	if (may_be_two(typed))
		add_note(findings,
			 "--clock %s is read as one clock, %s; only fit and export take a list",
			 excerpt(typed).text, amount(hz, PANELSPEC_UNIT_HZ).text);
	for (const struct axis_flags *axis = axes; axis < axes + LENGTH(axes); axis++) {
		size_t given = 0;

		for (size_t part = 0; part < PARTS; part++)
			given += part_given(call, axis, part);
		/* The sum determines one part. */
		if (given + 1 < PARTS)
			add_unjudged(findings,
				     "%s does not say how the %s blanking is split, so the porches "
				     "and sync that were not given are our choice",
				     sum_flag(call, axis), axis->name);
	}
}
