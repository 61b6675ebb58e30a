/* SPDX-License-Identifier: MIT */
/* Steps of a power sequence that leave too little time between their earliest and latest moment. */
#ifndef GEN_CHECK_WINDOWS_H
#define GEN_CHECK_WINDOWS_H

#include <panelspec/table2.h>

#include "check/doubts.h"

#define MAX_WINDOWS PANELSPEC_TABLE2_MAX_DEADLINES
#define MIN_WINDOW_US 1000

/*
 * Gives a warning for each step whose window is under MIN_WINDOW_US, and returns how many there
 * are. A null board stands for one of which nothing is known, with assumed intervals allowed.
 */
size_t narrow_windows(const struct panelspec_panel *panel, const struct panelspec_board *board,
		      struct doubt found[MAX_WINDOWS]);

#endif
