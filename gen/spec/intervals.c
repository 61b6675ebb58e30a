/* SPDX-License-Identifier: MIT */
/* The intervals of a power sequence, and what their edges mean. */
#include "spec/intervals.h"

#include <stdio.h>

#include "spec/vocabulary.h"

uint8_t ramp_ending_at(uint8_t line, uint8_t edge)
{
	if (!edge_ends_ramp(edge))
		return PANELSPEC_TABLE_NO_RAMP;
	return (uint8_t)ramp_of(line, edge_is_on(edge));
}

struct figures interval_figures(const struct panelspec_interval *interval)
{
	return (struct figures){ interval->min_us, interval->typ_us, interval->max_us };
}

bool same_edges(const struct panelspec_interval *a, const struct panelspec_interval *b)
{
	return a->from_line == b->from_line && a->from_edge == b->from_edge &&
	       a->to_line == b->to_line && a->to_edge == b->to_edge;
}

bool opposite_edges(const struct panelspec_interval *a, const struct panelspec_interval *b)
{
	bool on = edge_is_on(a->from_edge);

	return a->from_line != a->to_line && a->from_line == b->to_line &&
	       a->to_line == b->from_line && edge_is_on(a->to_edge) == on &&
	       edge_is_on(b->from_edge) == on && edge_is_on(b->to_edge) == on;
}

struct row_text edges_text(const struct panelspec_interval *interval)
{
	struct row_text out;

	snprintf(out.text, sizeof(out.text), "%s %s to %s %s",
		 word_for(WORDS_LINE, interval->from_line),
		 word_for(WORDS_EDGE, interval->from_edge), word_for(WORDS_LINE, interval->to_line),
		 word_for(WORDS_EDGE, interval->to_edge));
	return out;
}
