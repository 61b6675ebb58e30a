/* SPDX-License-Identifier: MIT */
/*
 * The search for a mode, which is a clock, a horizontal total and a vertical total.
 *
 * A "frame" here is the product of the two totals. At one clock the frame rate depends on nothing
 * else, and falls as the frame grows. So a range of rates is a range of frames.
 *
 * | File | Finds |
 * |---|---|
 * | fit_axis.c, fit_legal.c | which totals, clocks and frames are legal |
 * | fit_rate.c | first pass: how near to the wanted rate a legal mode can come |
 * | fit_typical.c | second pass: of the modes that come that near, the most typical one |
 *
 * Both passes give what trying every mode would give. Each comment that starts with "Bound:" says
 * why the modes that are skipped there cannot win.
 */
#ifndef PANELSPEC_FIT_SEARCH_H
#define PANELSPEC_FIT_SEARCH_H

#include "fit_axis.h"

/* What the panel and the board allow, and what is wanted. The passes do not change it. */
struct pspec_fit {
	struct pspec_axis h, v;
	const uint32_t *parents_hz; /* each is divided to give a clock */
	size_t parent_count;
	struct panelspec_range divider, clock_hz, refresh_millihz, line_ns, line_hz;
	int has_line_limits;
	uint32_t key_offset; /* 0, or that of the HV mode's keys */
	uint32_t typical_clock_hz, wanted_microhz;
};

struct pspec_choice {
	uint32_t clock_hz, htotal, vtotal;
};

/* The values that came nearest to a key's limits without meeting them. Start it at zero. */
struct pspec_misses {
	uint32_t under, over;
	int has_under, has_over;
};

static inline uint32_t pspec_difference(uint32_t a, uint32_t b)
{
	return a > b ? a - b : b - a;
}

static inline uint32_t pspec_nearest(struct panelspec_range range, uint32_t value)
{
	return pspec_clamp(value, range.min, range.max);
}

/* Each of these three gives a min that is over the max if nothing is legal. */
struct panelspec_range pspec_legal_dividers(const struct pspec_fit *fit, uint32_t parent_hz);
struct panelspec_range pspec_legal_frames(const struct pspec_fit *fit, uint32_t clock_hz);
struct pspec_totals pspec_legal_htotals(const struct pspec_fit *fit, uint32_t clock_hz);

void pspec_miss_under(struct pspec_misses *misses, uint32_t value);
void pspec_miss_over(struct pspec_misses *misses, uint32_t value);
void pspec_report_misses(struct pspec_report *report, uint32_t key,
			 const struct pspec_misses *misses, struct panelspec_range limits);

/* If no clock is legal, reports the nearest ones. */
void pspec_check_clocks(const struct pspec_fit *fit, struct pspec_report *report);

/* If no legal clock has a legal horizontal total, reports the nearest line periods or rates. */
void pspec_check_lines(const struct pspec_fit *fit, struct pspec_report *report);

/* The smallest error of a legal mode's rate, in microhertz. If there is none, it reports why. */
uint32_t pspec_smallest_rate_error(const struct pspec_fit *fit, struct pspec_report *report);

/* The most typical of the legal modes whose rate is within this error. There must be one. */
struct pspec_choice pspec_most_typical(const struct pspec_fit *fit, uint32_t error_microhz);

#endif
