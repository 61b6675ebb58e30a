/* SPDX-License-Identifier: MIT */
/* One axis of a mode being fitted: what the panel and the controller leave of it. */
#ifndef PANELSPEC_FIT_AXIS_H
#define PANELSPEC_FIT_AXIS_H

#include "mode_limits.h"

#define PSPEC_MAX_TOTAL 65535U

struct pspec_axis {
	/* The caller sets these, with the controller's limits in the three parts. */
	const uint16_t *typical; /* active, front porch, sync, back porch */
	uint32_t first_key;      /* added to an enum pspec_axis_key */
	uint32_t align;
	struct panelspec_range front, sync, back;

	struct panelspec_range total; /* both ends are aligned */
	uint32_t typical_total;
};

/* A key's limit, with the widest range standing in for what is not stated. */
struct panelspec_range pspec_limit_range(const struct panelspec_panel *panel, uint32_t key);

/* Narrows the axis to the panel's limits, and reports those that leave it nothing. */
void pspec_axis_narrow(struct pspec_axis *axis, const struct panelspec_panel *panel,
		       struct pspec_report *report);

/* Splits a total's blanking into its three parts. */
void pspec_axis_split(const struct pspec_axis *axis, const struct panelspec_panel *panel,
		      uint32_t total, uint32_t *front, uint32_t *sync, uint32_t *back);

#endif
