/* SPDX-License-Identifier: MIT */
/* The power sequence solved for one board: what schedules, the sequencer and traces share. */
#ifndef PANELSPEC_PLAN_H
#define PANELSPEC_PLAN_H

#include "internal.h"

#define PSPEC_LINE_NUMBERS (PANELSPEC_LINE_FURTHER + PANELSPEC_MAX_LINES)
#define PSPEC_RAMP_NUMBERS (PANELSPEC_RAMP_FURTHER + 2 * PANELSPEC_MAX_LINES)

/* A board's description, checked. */
struct pspec_board {
	const struct panelspec_panel *panel;
	const struct panelspec_board *given; /* may be null */
	uint32_t flags, lacking_lines, tick_us, margin_us;
	uint32_t given_ramps; /* how many it has room for */
	uint32_t broken_ramp; /* an interval that a given ramp breaks, or PANELSPEC_NONE */
	struct panelspec_range ramp_us[PANELSPEC_TABLE_NO_RAMP + 1]; /* the last is zero */
};

/*
 * A plan lives in the sequencer's array of bytes, which C does not let us read as a struct. So its
 * layout is a list of offsets, and its words are read by pspec_load().
 *
 * A deadline is the least maximum that ends on a step. They come in the order of their steps.
 */
enum pspec_deadline_layout {
	PSPEC_DEADLINE_LIMIT = 0,   /* word: microseconds, above the bits of the interval's index */
	PSPEC_DEADLINE_STARTED = 4, /* word: when the sequencer last made the step `from` */
	PSPEC_DEADLINE_FROM = 8,
	PSPEC_DEADLINE_TO = 9,
	PSPEC_DEADLINE_SIZE = 10
};

#define PSPEC_INTERVAL_BITS 6

/* With n lines, step 2n switches nothing: it is the moment when the panel may go on again. */
enum pspec_plan_layout {
	PSPEC_PLAN_LINES = 0,         /* n */
	PSPEC_PLAN_DEADLINES_END = 1, /* the offset after the last deadline */
	PSPEC_PLAN_AT =
		2, /* a word a step: microseconds from the first on step, or the first off */
	PSPEC_PLAN_DEADLINES = PSPEC_PLAN_AT + 4 * (2 * PANELSPEC_MAX_LINES + 1),
	PSPEC_PLAN_SIZE =
		PSPEC_PLAN_DEADLINES + PSPEC_DEADLINE_SIZE * PANELSPEC_TABLE2_MAX_DEADLINES
};

/* Refuses a panel with no usable sequence, and a board that makes no sense. `given` may be null. */
panelspec_status pspec_board_init(struct pspec_board *board, const struct panelspec_panel *panel,
				  const struct panelspec_board *given);

/* A further supply's ramp. There are too many for a small stack, so each is worked out anew. */
struct panelspec_range pspec_further_ramp(const struct pspec_board *board, uint32_t index);

/* The fastest and slowest of a ramp: the board's, completed from the datasheet. */
static inline struct panelspec_range pspec_ramp(const struct pspec_board *board, uint32_t index)
{
	return index < PSPEC_LENGTH(board->ramp_us) ? board->ramp_us[index]
						    : pspec_further_ramp(board, index);
}

/* Fills in a zeroed plan. Returns the interval that the board cannot meet, or PANELSPEC_NONE. */
uint32_t pspec_plan(uint8_t *plan, const struct pspec_board *board);

static inline void pspec_copy(void *to, const void *from, size_t size)
{
#ifdef __GNUC__
	__builtin_memcpy(to, from, size);
#else
	for (size_t i = 0; i < size; i++)
		((unsigned char *)to)[i] = ((const unsigned char *)from)[i];
#endif
}

static inline uint32_t pspec_load(const uint8_t *bytes)
{
	uint32_t word;

	pspec_copy(&word, bytes, sizeof(word));
	return word;
}

static inline void pspec_store(uint8_t *bytes, uint32_t word)
{
	pspec_copy(bytes, &word, sizeof(word));
}

static inline uint32_t pspec_at_us(const uint8_t *plan, size_t step)
{
	return pspec_load(plan + PSPEC_PLAN_AT + 4 * step);
}

static inline uint32_t pspec_limit_us(const uint8_t *deadline)
{
	return pspec_load(deadline + PSPEC_DEADLINE_LIMIT) >> PSPEC_INTERVAL_BITS;
}

static inline uint32_t pspec_limit_interval(const uint8_t *deadline)
{
	return pspec_load(deadline + PSPEC_DEADLINE_LIMIT) % PSPEC_BIT(PSPEC_INTERVAL_BITS);
}

static inline uint32_t pspec_limit_word(uint32_t limit_us, uint32_t interval)
{
	return limit_us << PSPEC_INTERVAL_BITS | interval;
}

#define PSPEC_FOR_EACH_DEADLINE(type, deadline, plan) \
	for (type deadline = (plan) + PSPEC_PLAN_DEADLINES; \
	     (deadline) < (plan) + (plan)[PSPEC_PLAN_DEADLINES_END]; \
	     (deadline) += PSPEC_DEADLINE_SIZE)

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

	if (index < board->given_ramps && index < PANELSPEC_TABLE_NO_RAMP)
		return board->given->ramp_us[index];
	if (index < board->given_ramps && index >= PANELSPEC_RAMP_FURTHER)
		return wide->ramp_us[index - PANELSPEC_RAMP_FURTHER];
	return (struct panelspec_range){ 0, 0 };
}

static inline const struct panelspec_table2_panel *
pspec_format_2(const struct panelspec_panel *panel)
{
	return panel->format == PANELSPEC_TABLE2_FORMAT ? (const void *)panel : NULL;
}

static inline const uint8_t *pspec_step_lines(const struct panelspec_panel *panel)
{
	return pspec_format_2(panel) ? pspec_format_2(panel)->step_line : panel->step_line;
}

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
