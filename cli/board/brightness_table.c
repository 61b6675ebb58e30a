/* SPDX-License-Identifier: MIT */
/* Works out which duties a brightness table gives, and writes one that is legal. */
#include "board/brightness_table.h"

#include <inttypes.h>

#include <panelspec/backlight.h>

#include "base/alloc.h"

enum {
	MAX_DEFAULT_LEVELS = 4096,
	LEGAL_LEVELS = 12,
	LEGAL_SCALE = 1000
};

/* CIE 1931: the share of full luminance that has this lightness, of 100. */
static double luminance(double lightness)
{
	const double root = (lightness + 16) / 116;

	return lightness <= 8 ? lightness / 903.3 : root * root * root;
}

struct levels default_levels(uint32_t period_ns)
{
	const uint32_t bits = 32 - (uint32_t)__builtin_clz(period_ns);
	struct levels levels = { .count = (period_ns - 1) / bits + 1 };

	if (levels.count > MAX_DEFAULT_LEVELS)
		levels.count = MAX_DEFAULT_LEVELS;
	levels.entries = xcalloc(levels.count, sizeof(*levels.entries));
	for (size_t i = 0; i < levels.count; i++)
		levels.entries[i] =
			(uint32_t)(luminance(100.0 * (double)i / (double)levels.count) * period_ns +
				   0.5);
	return levels;
}

uint32_t levels_scale(const struct levels *levels)
{
	uint32_t scale = 0;

	for (size_t i = 0; i < levels->count; i++)
		if (levels->entries[i] > scale)
			scale = levels->entries[i];
	return scale;
}

struct panelspec_range levels_in_use(const struct levels *levels)
{
	const int64_t steps = levels->steps ? levels->steps : 1;
	struct panelspec_range range = { UINT32_MAX, 0 };

	for (size_t i = 1; i < levels->count; i++) {
		const int64_t from = levels->entries[i - 1], to = levels->entries[i];
		const int64_t places[] = { 1, steps > 1 ? steps - 1 : 1, steps };

		for (size_t j = 0; j < LENGTH(places); j++) {
			/* Unsigned, since the product of two cells can pass 63 bits. */
			const uint64_t span = (uint64_t)(to > from ? to - from : from - to);
			const int64_t moved =
				(int64_t)(span * (uint64_t)places[j] / (uint64_t)steps);
			uint32_t entry = (uint32_t)(to > from ? from + moved : from - moved);

			if (!entry && to)
				entry = 1; /* the steps are finer than the entries */
			if (entry && entry < range.min)
				range.min = entry;
			if (entry > range.max)
				range.max = entry;
		}
	}
	return range;
}

static uint64_t duty_at(const struct panelspec_panel *panel, uint32_t period_ns, uint32_t level)
{
	uint32_t duty_ns = 0;

	panelspec_pwm_brightness(panel, PANELSPEC_NANOSECOND_HZ, period_ns,
				 PANELSPEC_CURVE_PERCEPTUAL, level, LEGAL_LEVELS, &duty_ns);
	return duty_ns;
}

/* If the maximum duty is under 100%, entry 0 holds the scale, as it is never used as a duty. */
struct legal_levels legal_levels(const struct panelspec_panel *panel, uint32_t period_ns)
{
	const uint64_t max_ns = duty_at(panel, period_ns, LEGAL_LEVELS);
	const uint64_t span_ns = max_ns - duty_at(panel, period_ns, 1);
	const uint64_t scale = span_ns * LEGAL_SCALE < period_ns ? period_ns : LEGAL_SCALE;
	const uint64_t top = max_ns * scale / period_ns;
	struct legal_levels table = { phrase("%" PRIu64, top < scale ? scale : 0), 0 };
	uint64_t last = 0;
	size_t count = 0;

	for (uint32_t level = 1; level <= LEGAL_LEVELS; level++) {
		uint64_t entry =
			(duty_at(panel, period_ns, level) * scale + period_ns - 1) / period_ns;

		if (entry > top)
			entry = top;
		if (entry > last) {
			phrase_add(&table.entries, " %" PRIu64, entry);
			count++;
		}
		last = entry;
	}
	table.default_level = count - count / 4;
	return table;
}
