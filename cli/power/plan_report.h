/* SPDX-License-Identifier: MIT */
/* A power schedule as text and as JSON, and what its reader should know. */
#ifndef CLI_POWER_PLAN_REPORT_H
#define CLI_POWER_PLAN_REPORT_H

#include "board_options.h"
#include "remarks.h"

/* The remarks that also hold for a capture: lacking lines, unknown ramps, and the spec's basis. */
void remark_on_board(const struct power_plan *plan, struct remarks *remarks);
/* Those, and the ones about the schedule itself. */
void remark_on_plan(const struct power_plan *plan, struct remarks *remarks);

void print_plan_steps(const struct power_plan *plan);
void print_plan_json(const struct call *call, const struct power_plan *plan,
		     const struct remarks *remarks);

#endif
