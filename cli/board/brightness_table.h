/* SPDX-License-Identifier: MIT */
/* The brightness tables of Linux's pwm-backlight. */
#ifndef CLI_BOARD_BRIGHTNESS_TABLE_H
#define CLI_BOARD_BRIGHTNESS_TABLE_H

#include <panelspec/panel.h>
#include <panelspec/range.h>

#include "report/phrase.h"

/* An entry is a share of the largest. Level 0 is off, whatever its entry says. */
struct levels {
	uint32_t *entries; /* for the caller to free */
	size_t count;
	uint32_t steps; /* num-interpolated-steps, or 0 */
};

/* What the kernel makes where a tree gives none. It boots at the middle level. */
struct levels default_levels(uint32_t period_ns);

uint32_t levels_scale(const struct levels *levels);
/* The dimmest and the brightest that light the panel, interpolated ones included. */
struct panelspec_range levels_in_use(const struct levels *levels);

/* A table whose every level is legal at a legal period: "0 50 ... 1000", and one to boot at. */
struct legal_levels {
	struct phrase entries;
	size_t default_level;
};

struct legal_levels legal_levels(const struct panelspec_panel *panel, uint32_t period_ns);

#endif
