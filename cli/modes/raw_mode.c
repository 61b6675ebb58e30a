/* SPDX-License-Identifier: MIT */
/* Turns each format's way of counting into a mode. */
#include "modes/raw_mode.h"

#include <inttypes.h>
#include <string.h>

#include "modes/text/word_scanner.h"
#include "timing/mode.h"
#include "timing/mode_options.h"

const struct flag_bit drm_flag_bits[] = {
	{ "flags", 0x1, MODE(HSYNC_HIGH), 0, "DRM_MODE_FLAG_PHSYNC" },
	{ "flags", 0x2, MODE(HSYNC_LOW), 0, "DRM_MODE_FLAG_NHSYNC" },
	{ "flags", 0x4, MODE(VSYNC_HIGH), 0, "DRM_MODE_FLAG_PVSYNC" },
	{ "flags", 0x8, MODE(VSYNC_LOW), 0, "DRM_MODE_FLAG_NVSYNC" },
	{ "flags", 0x10, MODE(INTERLACED), 0, "DRM_MODE_FLAG_INTERLACE" },
	{ "flags", 0x20, MODE(DOUBLED), 0, "DRM_MODE_FLAG_DBLSCAN" },
	{ "flags", 0x1000, MODE(DOUBLED), 0, "DRM_MODE_FLAG_DBLCLK" },
	{ "vscan", ~UINT32_C(1), MODE(DOUBLED), 0, NULL },
	{ 0 },
};

const struct flag_bit fb_flag_bits[] = {
	{ "sync", 1, MODE(HSYNC_HIGH), MODE(HSYNC_LOW), "FB_SYNC_HOR_HIGH_ACT" },
	{ "sync", 2, MODE(VSYNC_HIGH), MODE(VSYNC_LOW), "FB_SYNC_VERT_HIGH_ACT" },
	{ "sync", 4, 0, 0, "FB_SYNC_EXT" },
	{ "vmode", 0, 0, 0, "FB_VMODE_NONINTERLACED" },
	{ "vmode", 1, MODE(INTERLACED), 0, "FB_VMODE_INTERLACED" },
	{ "vmode", 2, MODE(DOUBLED), 0, "FB_VMODE_DOUBLE" },
	{ 0 },
};

uint32_t flags_of_bits(const struct flag_bit *bits, const char *setting, uint32_t value)
{
	uint32_t flags = 0;

	for (; bits->setting; bits++)
		if (strcmp(bits->setting, setting) == 0)
			flags |= value & bits->bit ? bits->set : bits->clear;
	return flags;
}

bool flag_of_word(const char *word, size_t length, uint32_t *flags)
{
	static const struct {
		uint32_t flag;
		const char *names[7];
	} rows[] = {
		{ MODE(INTERLACED), { "interlace", "interlaced" } },
		{ MODE(DOUBLED), { "doublescan", "dblscan", "dblclk", "2x" } },
		{ MODE(HSYNC_HIGH), { "+hsync", "phsync" } },
		{ MODE(HSYNC_LOW), { "-hsync", "nhsync" } },
		{ MODE(VSYNC_HIGH), { "+vsync", "pvsync" } },
		{ MODE(VSYNC_LOW), { "-vsync", "nvsync" } },
		{ 0, { "+csync", "-csync", "csync", "composite", "bcast", "custom" } },
	};

	for (size_t i = 0; i < LENGTH(rows); i++) {
		for (const char *const *name = rows[i].names; *name; name++) {
			if (word_is((struct word){ .text = word, .length = length }, *name)) {
				*flags |= rows[i].flag;
				return true;
			}
		}
	}
	return false;
}

static bool convert_clock(struct mode_file *file, const struct raw_mode *raw, uint32_t *clock_hz)
{
	const uint32_t clock = raw->clock;
	const bool period = raw->unit == CLOCK_PERIOD_PS && clock;

	if (period ? clock < MIN_PERIOD_PS : (uint64_t)clock * raw->unit > UINT32_MAX)
		return cannot_read(file, raw->line,
				   "%s: the clock is %s, and %" PRIu32 " is over 4 GHz",
				   raw->format,
				   period                   ? "a period in picoseconds"
				   : raw->unit == CLOCK_KHZ ? "in kHz"
							    : "in MHz",
				   clock);
	*clock_hz = period ? (uint32_t)(UINT64_C(1000000000000) / clock) : clock * raw->unit;
	return true;
}

static bool convert_axis(struct mode_file *file, const struct raw_mode *raw, bool vertical,
			 struct panelspec_mode *mode)
{
	static const char *const rules[] = {
		[COUNT_MARKS] = "must not fall; they are the active size, the sync's start and "
				"end, and the total",
		[COUNT_LTDC] = "must not fall; they are running sums of the sync, back porch, "
			       "active size and front porch",
		[COUNT_ALLWINNER] = "do not add up; they are the active size, the sync, the sync "
				    "with the back porch, and the total",
	};
	const uint32_t *at = raw->axes + (vertical ? 4 : 0);
	const int64_t a = at[0], b = at[1], c = at[2], d = at[3];
	const int64_t converted[][4] = {
		[COUNT_LENGTHS] = { a, b, c, d },
		[COUNT_MARKS] = { a, b - a, c - b, d - c },
		[COUNT_LTDC] = { c - b, d - c, a + 1, b - a },
		[COUNT_ALLWINNER] = { a, d - a - c, b, c - b },
	};

	for (size_t i = 0; i < 4; i++) {
		int64_t length = converted[raw->counting][i];

		if (length < 0 || length > UINT32_MAX)
			return cannot_read(file, raw->line,
					   "%s: the %s values %" PRId64 " %" PRId64 " %" PRId64
					   " %" PRId64 " %s",
					   raw->format, vertical ? "vertical" : "horizontal", a, b,
					   c, d, rules[raw->counting]);
		*mode_field(mode, (vertical ? FIELD_VACTIVE : FIELD_HACTIVE) + i) =
			(uint32_t)length;
	}
	return true;
}

bool raw_mode_convert(struct mode_file *file, const struct raw_mode *raw,
		      struct panelspec_mode *mode)
{
	*mode = (struct panelspec_mode){ .flags = raw->flags };
	return convert_clock(file, raw, &mode->clock_hz) && convert_axis(file, raw, false, mode) &&
	       convert_axis(file, raw, true, mode);
}

struct file_mode *raw_mode_add(struct mode_file *file, const struct raw_mode *raw)
{
	struct panelspec_mode timing;

	if (!raw_mode_convert(file, raw, &timing))
		return NULL;
	struct file_mode *mode = mode_file_add(file, raw->format, raw->name, raw->line, &timing);
	if (!mode)
		return NULL;
	mode->has_no_clock = raw->has_no_clock;
	if (raw->unit == CLOCK_PERIOD_PS && raw->clock)
		mode->clock_hz = period_clocks(raw->clock);
	return mode;
}
