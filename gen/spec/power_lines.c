/* SPDX-License-Identifier: MIT */
/* Lines and edges by name, in either format of table. */
#include "spec/power_lines.h"

#include "base/suggest.h"
#include "spec/vocabulary.h"

const struct panelspec_table2_panel *format_2_of(const struct panelspec_panel *panel)
{
	return panel->format >= PANELSPEC_TABLE2_FORMAT ? (const void *)panel : NULL;
}

const uint8_t *step_lines(const struct panelspec_panel *panel)
{
	return format_2_of(panel) ? format_2_of(panel)->step_line : panel->step_line;
}

uint32_t switched_lines(const struct panelspec_panel *panel)
{
	uint32_t lines = 0;

	for (size_t step = 0; step < panel->line_count; step++)
		lines |= 1U << step_lines(panel)[step];
	return lines;
}

uint32_t kind_of_line(const struct panelspec_panel *panel, uint32_t line)
{
	uint32_t kind = 0;

	panelspec_line_kind(panel, line, &kind);
	return kind;
}

static enum vocabulary edges_of(const struct panelspec_panel *panel, uint32_t line)
{
	return kind_of_line(panel, line) == PANELSPEC_KIND_RESET ? WORDS_RESET_EDGE : WORDS_EDGE;
}

const char *edge_word(const struct panelspec_panel *panel, uint32_t line, uint32_t edge)
{
	return word_for(edges_of(panel, line), edge);
}

bool line_parse(const struct panelspec_panel *panel, const char *text, int *line,
		struct problem *problem)
{
	const char *names[PANELSPEC_LINE_FURTHER + PANELSPEC_MAX_LINES];
	uint32_t count = 0;

	for (; count < LENGTH(names) && panelspec_line_name(panel, count); count++) {
		names[count] = panelspec_line_name(panel, count);
		if (same_word(names[count], text)) {
			*line = (int)count;
			return true;
		}
	}
	return refuse_choice(text, names, count, problem);
}

bool edge_parse(const struct panelspec_panel *panel, uint32_t line, const char *text, int *edge,
		struct problem *problem)
{
	return word_parse(edges_of(panel, line), text, edge, problem);
}
