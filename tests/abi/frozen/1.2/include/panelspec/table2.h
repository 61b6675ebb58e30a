/* SPDX-License-Identifier: MIT */
/*
 * The layout of generated tables, format 2: a format 1 panel, followed by its additional lines.
 * Only a panel with such lines needs it, and release 1.0 refuses it. Plans are here too. As with
 * table.h, callers use the other headers, and the layout is fixed for good.
 */
#ifndef PANELSPEC_TABLE2_H
#define PANELSPEC_TABLE2_H

#include <panelspec/lines.h>
#include <panelspec/table.h>

#define PANELSPEC_TABLE2_FORMAT 2
/*
 * Format 3 has the layout of format 2, perhaps with no additional lines. It marks a panel that has
 * a LINE_PERIOD or LINE_RATE limit, so that releases before 1.2 refuse it. They would misread it.
 */
#define PANELSPEC_TABLE3_FORMAT 3
/* How many steps may have a maximum that ends on them. Format 1 never has more steps than this. */
#define PANELSPEC_TABLE2_MAX_DEADLINES 10

struct panelspec_table_line {
	const char *name;
	uint8_t kind; /* an enum panelspec_line_kind */
};

/* The accessors give `&panel`. Its gaps may name the ramps of additional supplies. */
struct panelspec_table2_panel {
	struct panelspec_panel panel;
	uint8_t step_line[2 * PANELSPEC_MAX_LINES]; /* in place of the panel's */
	const struct panelspec_table_line *further; /* from PANELSPEC_LINE_FURTHER */
	uint8_t further_count;                      /* at most PANELSPEC_MAX_LINES */
};

/* The smallest maximum that ends on a step. */
struct panelspec_table_deadline {
	uint32_t limit_us;
	uint8_t from, to; /* steps */
	uint8_t interval;
};

/* A panel of either format has one, beside its table. Only a firmware that loads it links it. */
struct panelspec_plan {
	uint8_t format;
	uint8_t assumed; /* 1 if some interval's values are */
	uint8_t line_count, deadline_count;
	const uint8_t *step_line; /* for steps 0 to 2n-1 */
	const uint32_t *at_us; /* for steps 0 to 2n, from the first on step or the first off step */
	const struct panelspec_table_deadline *deadlines;
};

#endif
