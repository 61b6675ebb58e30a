/* SPDX-License-Identifier: MIT */
/*
 * The layout of generated tables, format 2: a format 1 panel, followed by its further lines. Only a
 * panel with such lines needs it, and release 1.0 refuses it. As with table.h, callers use the
 * other headers, and the layout is fixed for good.
 */
#ifndef PANELSPEC_TABLE2_H
#define PANELSPEC_TABLE2_H

#include <panelspec/lines.h>
#include <panelspec/table.h>

#define PANELSPEC_TABLE2_FORMAT 2
/* The most steps on which a maximum may end. Format 1 has too few steps to pass it. */
#define PANELSPEC_TABLE2_MAX_DEADLINES 10

struct panelspec_table_line {
	const char *name;
	uint8_t kind; /* an enum panelspec_line_kind */
};

/* The accessors give `&panel`. Its gaps may name the ramps of further supplies. */
struct panelspec_table2_panel {
	struct panelspec_panel panel;
	uint8_t step_line[2 * PANELSPEC_MAX_LINES]; /* in place of the panel's */
	const struct panelspec_table_line *further; /* from PANELSPEC_LINE_FURTHER */
	uint8_t further_count;                      /* at most PANELSPEC_MAX_LINES */
};

#endif
