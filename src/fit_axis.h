/* SPDX-License-Identifier: MIT */
/* One direction of a mode that is being fitted: its legal totals, and their porches and sync. */
#ifndef PANELSPEC_FIT_AXIS_H
#define PANELSPEC_FIT_AXIS_H

#include "mode_limits.h"

/* So that the product of two totals fits 32 bits. */
#define PSPEC_MAX_TOTAL 65535U

/* The multiples of `step` from `min` to `max`, which are multiples themselves. */
struct pspec_totals {
	uint32_t min, max, step;
};

struct pspec_axis {
	const struct panelspec_panel *panel;
	const uint16_t *typical; /* active, front porch, sync, back porch */
	uint32_t typical_total;
	uint32_t first_key; /* added to an enum pspec_axis_key, it gives that row's key */
	struct panelspec_range front, sync, back;
	struct pspec_totals totals;
};

static inline uint32_t pspec_clamp(uint32_t value, uint32_t min, uint32_t max)
{
	return pspec_min(pspec_max(value, min), max);
}

/* The largest total that is at most `limit`, or 0 if there is none. */
static inline uint32_t pspec_total_up_to(const struct pspec_totals *totals, uint32_t limit)
{
	uint32_t total = pspec_min(limit, totals->max);

	/* The step is usually 1, and this is the search's inner loop. */
	if (totals->step > 1)
		total -= total % totals->step;
	return total >= totals->min ? total : 0;
}

/* The total after this one, or the first total after 0. It is 0 if there is none. */
static inline uint32_t pspec_total_after(const struct pspec_totals *totals, uint32_t total)
{
	if (!total)
		return totals->min;
	return total < totals->max ? total + totals->step : 0;
}

/* A key's limits. One that is not stated is replaced by a value that excludes nothing. */
struct panelspec_range pspec_limit_range(const struct panelspec_panel *panel, uint32_t key);

/*
 * Narrows the parts to the panel's limits, finds the totals, and reports any limit that leaves
 * none. The caller first sets the other members, with the controller's limits and the totals' step.
 */
void pspec_axis_narrow(struct pspec_axis *axis, struct pspec_report *report);

/* Splits the blanking of a legal total, in the typical proportions as far as the limits allow. */
void pspec_axis_split(const struct pspec_axis *axis, uint32_t total, uint32_t *front,
		      uint32_t *sync, uint32_t *back);

#endif
