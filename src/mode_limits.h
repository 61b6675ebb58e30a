/* SPDX-License-Identifier: MIT */
/* What checking a mode and fitting one share. */
#ifndef PANELSPEC_MODE_LIMITS_H
#define PANELSPEC_MODE_LIMITS_H

#include "findings.h"

#define PSPEC_NS_PER_SECOND 1000000000U

/* Each axis has seven keys in this order, from HACTIVE and from VACTIVE. */
enum pspec_axis_key {
	PSPEC_ACTIVE,
	PSPEC_FRONT_PORCH,
	PSPEC_SYNC,
	PSPEC_BACK_PORCH,
	PSPEC_BLANK,
	PSPEC_TOTAL,
	PSPEC_START
};

/* The flag doubles as an index and a multiplier: 0 for the default mode, 1 for the HV mode. */
static inline uint32_t pspec_is_hv(uint32_t flags)
{
	return flags & PANELSPEC_MODE_HV;
}

/* Whether the panel has timing limits for the mode that the flags choose. */
panelspec_status pspec_has_timing(const struct panelspec_panel *panel, uint32_t flags);

/* Reports a broken limit: a warning where `advice` is not zero, and otherwise an error. */
void pspec_mode_breach(struct pspec_report *report, uint32_t key, uint32_t rule, uint32_t value,
		       uint32_t limit, uint32_t advice);

#endif
