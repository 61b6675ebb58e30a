/* SPDX-License-Identifier: MIT */
/* A power schedule as text and as JSON, and what its reader should know. */
#ifndef CLI_POWER_PLAN_REPORT_H
#define CLI_POWER_PLAN_REPORT_H

#include "power/plan.h"
#include "report/findings.h"

/* The remarks that also hold for a capture: unswitched lines, unknown ramps, and the spec's basis.
 */
void remark_on_board(const struct power_plan *plan, struct findings *findings);
/* Those, and the ones about the schedule itself. */
void remark_on_plan(const struct power_plan *plan, struct findings *findings);

void print_plan_steps(const struct power_plan *plan);
void print_plan_json(const struct call *call, const struct power_plan *plan,
		     const struct findings *findings);

#endif
