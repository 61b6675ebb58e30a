/* SPDX-License-Identifier: MIT */
/* A panel's power schedule on one board. */
#ifndef CLI_POWER_PLAN_H
#define CLI_POWER_PLAN_H

#include "power/board_options.h"
#include "report/phrase.h"

/* A schedule, with the on steps first. */
struct power_plan {
	const struct panelspec_panel *panel;
	struct panelspec_board board;
	struct panelspec_schedule schedule;
	struct panelspec_step steps[2 * LINE_COUNT];
	size_t step_count;
};

/* panelspec_power_schedule(). */
panelspec_status power_plan_make(const struct panelspec_panel *panel,
				 const struct panelspec_board *board, struct power_plan *plan);

/* Says why that failed, naming the interval that the board breaks. */
struct phrase power_plan_failure(const struct power_plan *plan, panelspec_status status);

#endif
