/* SPDX-License-Identifier: MIT */
/* The power sequence solved for one board: what schedules, the sequencer and traces share. */
#ifndef PANELSPEC_PLAN_H
#define PANELSPEC_PLAN_H

#include "internal.h"

/* With n lines, step 2n switches nothing: it is the moment when the panel may go on again. */
#define PSPEC_STEPS (2 * PANELSPEC_TABLE_LINES + 1)

struct pspec_step {
	uint32_t at_us;    /* from the first on step, or from the first off step */
	uint32_t limit_us; /* the most that may pass since step `limit_from`, or PSPEC_U32_MAX */
	uint32_t done_us;  /* when the sequencer last made it */
	uint8_t limit_from;
	uint8_t limit_interval;
	uint8_t line;
	uint8_t ends_phase; /* it is the last on step, or step 2n */
};

/* A board's description, checked, and its ramps as completed from the datasheet. */
struct pspec_board {
	struct panelspec_board given;
	uint32_t broken_ramp; /* an interval that a given ramp breaks, or PANELSPEC_NONE */
	struct panelspec_range ramp_us[PANELSPEC_TABLE_NO_RAMP + 1]; /* the last is zero */
};

/* Refuses a panel with no usable sequence, and a board that makes no sense. `given` may be null. */
panelspec_status pspec_board_init(struct pspec_board *board, const struct panelspec_panel *panel,
				  const struct panelspec_board *given);

/* Fills in zeroed steps. Returns the interval that the board cannot meet, or PANELSPEC_NONE. */
uint32_t pspec_plan(struct pspec_step *steps, const struct panelspec_panel *panel,
		    const struct pspec_board *board);

static inline uint32_t pspec_ramp_line(uint32_t ramp)
{
	return ramp < PANELSPEC_RAMP_BACKLIGHT_RISE ? PANELSPEC_LINE_VCC
						    : PANELSPEC_LINE_BACKLIGHT_SUPPLY;
}

static inline uint32_t pspec_step_line(const struct panelspec_panel *panel, uint32_t step)
{
	return panel->step_line[step == 2U * panel->line_count ? 0 : step];
}

static inline uint32_t pspec_is_on_step(const struct panelspec_panel *panel, uint32_t step)
{
	return step < panel->line_count || step == 2U * panel->line_count;
}

static inline int pspec_lacks(const struct pspec_board *board, uint32_t line)
{
	return (board->given.lacking_lines >> line & 1) != 0;
}

static inline int pspec_is_ramp(const struct panelspec_table_gap *gap)
{
	return gap->from == gap->to;
}

/* From one switching to the other: minimums count from the slowest ramp, maximums the fastest. */
static inline uint32_t pspec_gap_least(const struct panelspec_table_gap *gap,
				       const struct pspec_board *board)
{
	return gap->min_us + board->ramp_us[gap->ramp].max;
}

/* With no maximum, this is at least PANELSPEC_TABLE_NO_MAX. */
static inline uint32_t pspec_gap_most(const struct panelspec_table_gap *gap,
				      const struct pspec_board *board)
{
	return gap->max_us + board->ramp_us[gap->ramp].min;
}

#endif
