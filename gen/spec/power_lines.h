/* SPDX-License-Identifier: MIT */
/* A panel's power lines, including its additional ones, and the words for their edges. */
#ifndef GEN_SPEC_POWER_LINES_H
#define GEN_SPEC_POWER_LINES_H

#include <panelspec/table2.h>

#include "base/problem.h"

#define MAX_LINE_NAME 31

/* Null for a panel with no additional lines. */
const struct panelspec_table2_panel *format_2_of(const struct panelspec_panel *panel);

/* The line of each step: those that go on, and then those that go off. */
const uint8_t *step_lines(const struct panelspec_panel *panel);

/* The mask of the lines that the power sequence switches. */
uint32_t switched_lines(const struct panelspec_panel *panel);

/* An enum panelspec_line_kind, or 0 if there is no such line. */
uint32_t kind_of_line(const struct panelspec_panel *panel, uint32_t line);

static inline bool is_backlight_line(uint32_t line)
{
	return line >= PANELSPEC_LINE_BACKLIGHT_SUPPLY && line <= PANELSPEC_LINE_BACKLIGHT_PWM;
}

/* "on", "settled", "off" or "down"; for a reset, "released" or "asserted". */
const char *edge_word(const struct panelspec_panel *panel, uint32_t line, uint32_t edge);

/* As word_parse(), for the five common lines and the panel's own, and for a line's edges. */
bool line_parse(const struct panelspec_panel *panel, const char *text, int *line,
		struct problem *problem);
bool edge_parse(const struct panelspec_panel *panel, uint32_t line, const char *text, int *edge,
		struct problem *problem);

#endif
