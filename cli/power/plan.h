/* SPDX-License-Identifier: MIT */
/* A panel's power schedule on one board. */
#ifndef CLI_POWER_PLAN_H
#define CLI_POWER_PLAN_H

#include <panelspec/power.h>

#include "report/phrase.h"

/* A copy of any board. One with PANELSPEC_BOARD_WIDE cannot be copied by assignment. */
struct panelspec_wide_board board_widen(const struct panelspec_board *board);
struct panelspec_range *board_ramp(struct panelspec_wide_board *wide, uint32_t ramp);

/* A schedule, with the on steps first. */
struct power_plan {
	const struct panelspec_panel *panel;
	union {
		struct panelspec_wide_board wide;
		struct panelspec_board board; /* the start of it */
	};
	struct panelspec_schedule schedule;
	struct panelspec_step steps[2 * PANELSPEC_MAX_LINES];
	size_t step_count;
};

/* panelspec_power_schedule(). */
panelspec_status power_plan_make(const struct panelspec_panel *panel,
				 const struct panelspec_board *board, struct power_plan *plan);

/* The fastest and slowest that a ramp may be. Both are zero if nobody gave it. */
struct panelspec_range plan_ramp(const struct power_plan *plan, uint32_t ramp);

/* Says why that failed, naming the interval that the board breaks. */
struct phrase power_plan_failure(const struct power_plan *plan, panelspec_status status);

#endif
