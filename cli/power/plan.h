/* SPDX-License-Identifier: MIT */
/* A panel's power schedule on one board. */
#ifndef CLI_POWER_PLAN_H
#define CLI_POWER_PLAN_H

#include "options/options.h"
#include "report/findings.h"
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

/* Null if the board does not switch the line. */
const struct panelspec_step *plan_step(const struct power_plan *plan, uint32_t line, bool on);

/* The fastest and slowest that a ramp may be. Both are zero if nobody gave it. */
struct panelspec_range plan_ramp(const struct power_plan *plan, uint32_t ramp);

/* Says why that failed, naming the interval that the board breaks. */
struct phrase power_plan_failure(const struct power_plan *plan, panelspec_status status);

/* plan_report.c: a power schedule as text and as JSON, and what its reader should know. */

/* The remarks that also hold for a capture: unswitched lines, unknown ramps, the spec's basis. */
void remark_on_board(const struct power_plan *plan, struct findings *findings);
/* Those, and the ones about the schedule itself. */
void remark_on_plan(const struct power_plan *plan, struct findings *findings);

void print_plan_steps(const struct power_plan *plan);
void print_plan_json(const struct call *call, const struct power_plan *plan,
		     const struct findings *findings);

/* board_options.c: what is known of a board's supplies and timer: the flags that several verbs
 * share. */

/* The ramps, --tick, --margin, --without and --allow-assumed. */
extern const struct option board_options[];

/* Lines are those of the call's first panel. These return false after printing the cause. */
bool board_read(const struct call *call, struct panelspec_wide_board *wide);
/* `flag` names the text in errors. */
bool read_line(const struct call *call, const char *flag, const char *text, uint32_t *line);
/* Adds the lines that a repeatable flag names to a mask. */
bool arg_lines(const struct call *call, const char *flag, uint32_t *mask);

#endif
