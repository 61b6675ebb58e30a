/* SPDX-License-Identifier: MIT */
/* A panel's power steps and a board's ramps: what plans, schedules and traces start from. */
#ifndef PANELSPEC_POWER_BOARD_H
#define PANELSPEC_POWER_BOARD_H

#include "internal.h"

#define PSPEC_LINE_NUMBERS (PANELSPEC_LINE_FURTHER + PANELSPEC_MAX_LINES)
#define PSPEC_RAMP_NUMBERS (PANELSPEC_RAMP_FURTHER + 2 * PANELSPEC_MAX_LINES)

/* A board's description, checked. */
struct pspec_board {
	const struct panelspec_panel *panel;
	const struct panelspec_board *given; /* may be null */
	uint32_t flags, lacking_lines, tick_us, margin_us;
	uint32_t broken_ramp; /* an interval that a given ramp breaks, or PANELSPEC_NONE */
	struct panelspec_range ramp_us[PANELSPEC_TABLE_NO_RAMP + 1]; /* the last is zero */
};

/* Refuses a panel with no usable sequence, and a board that makes no sense. `given` may be null. */
panelspec_status pspec_board_init(struct pspec_board *board, const struct panelspec_panel *panel,
				  const struct panelspec_board *given);

/*
 * Works out the fastest and slowest of a ramp: the board's, completed from the datasheet. Returns
 * the interval that the board's ramp breaks, or PANELSPEC_NONE.
 */
uint32_t pspec_complete_ramp(const struct pspec_board *board, uint32_t index,
			     struct panelspec_range *complete);

/* Keeping the ramps of all additional supplies would take too much stack, so they are recomputed.
 */
static inline struct panelspec_range pspec_ramp(const struct pspec_board *board, uint32_t index)
{
	struct panelspec_range ramp;

	if (index < PSPEC_LENGTH(board->ramp_us))
		return board->ramp_us[index];
	pspec_complete_ramp(board, index, &ramp);
	return ramp;
}

static inline uint32_t pspec_rise_of(uint32_t line)
{
	return line < PANELSPEC_LINE_FURTHER
		       ? line
		       : PANELSPEC_RAMP_FURTHER + 2 * (line - PANELSPEC_LINE_FURTHER);
}

static inline uint32_t pspec_ramp_line(uint32_t ramp)
{
	return ramp < PANELSPEC_RAMP_FURTHER
		       ? ramp & PANELSPEC_LINE_BACKLIGHT_SUPPLY
		       : PANELSPEC_LINE_FURTHER + (ramp - PANELSPEC_RAMP_FURTHER) / 2;
}

/* The ramps are numbered so that a wide board's follow on from the board's own. */
static inline struct panelspec_range pspec_given_ramp(const struct pspec_board *board,
						      uint32_t index)
{
	const struct panelspec_wide_board *wide = (const void *)board->given;

	if (board->given && index < PANELSPEC_TABLE_NO_RAMP)
		return board->given->ramp_us[index];
	if (board->flags & PANELSPEC_BOARD_WIDE && index >= PANELSPEC_RAMP_FURTHER)
		return wide->ramp_us[index - PANELSPEC_RAMP_FURTHER];
	return (struct panelspec_range){ 0, 0 };
}

static inline const struct panelspec_table2_panel *
pspec_format_2(const struct panelspec_panel *panel)
{
	return panel->format >= PANELSPEC_TABLE2_FORMAT ? (const void *)panel : NULL;
}

static inline const uint8_t *pspec_step_lines(const struct panelspec_panel *panel)
{
	return pspec_format_2(panel) ? pspec_format_2(panel)->step_line : panel->step_line;
}

/* With n lines, step 2n is step 0 of the next cycle. */
static inline uint32_t pspec_step_line(const struct panelspec_panel *panel, uint32_t step)
{
	return pspec_step_lines(panel)[step == 2U * panel->line_count ? 0 : step];
}

static inline uint32_t pspec_is_on_step(const struct panelspec_panel *panel, uint32_t step)
{
	return step < panel->line_count || step == 2U * panel->line_count;
}

static inline int pspec_lacks(const struct pspec_board *board, uint32_t line)
{
	return (board->lacking_lines >> line & 1) != 0;
}

static inline int pspec_is_ramp(const struct panelspec_table_gap *gap)
{
	return gap->from == gap->to;
}

#endif
