/* SPDX-License-Identifier: MIT */
/* The intervals of a power sequence, and what their edges mean. */
#include "spec/intervals.h"

#include <stdio.h>

#include "spec/power_lines.h"

uint8_t ramp_ending_at(const struct panelspec_panel *panel, uint8_t line, uint8_t edge)
{
	uint32_t ramp = PANELSPEC_TABLE_NO_RAMP;

	if (edge_ends_ramp(edge))
		panelspec_line_ramp(panel, line, edge_is_on(edge), &ramp);
	return (uint8_t)ramp;
}

struct min_typ_max interval_values(const struct panelspec_interval *interval)
{
	return (struct min_typ_max){ interval->min_us, interval->typ_us, interval->max_us };
}

struct min_typ_max ending_ramp(const struct panelspec_table_details *details,
			       const struct panelspec_interval *interval)
{
	for (size_t i = 0; i < details->interval_count; i++) {
		const struct panelspec_interval *ramp = &details->intervals[i].interval;

		if (is_own_ramp(ramp) && ramp->to_line == interval->to_line &&
		    ramp->to_edge == interval->to_edge)
			return interval_values(ramp);
	}
	return NO_VALUES;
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

struct row_text interval_edges(const struct panelspec_panel *panel,
			       const struct panelspec_interval *interval)
{
	struct row_text out;

	snprintf(out.text, sizeof(out.text), "%s %s to %s %s",
		 panelspec_line_name(panel, interval->from_line),
		 edge_word(panel, interval->from_line, interval->from_edge),
		 panelspec_line_name(panel, interval->to_line),
		 edge_word(panel, interval->to_line, interval->to_edge));
	return out;
}

struct panelspec_range interval_frames(const struct panelspec_interval *interval)
{
	const uint8_t *bytes = interval->reserved;

	return (struct panelspec_range){ bytes[0] | (uint32_t)bytes[1] << 8,
					 bytes[2] | (uint32_t)bytes[3] << 8 };
}

void set_interval_frames(struct panelspec_interval *interval, struct panelspec_range frames)
{
	interval->reserved[0] = (uint8_t)frames.min;
	interval->reserved[1] = (uint8_t)(frames.min >> 8);
	interval->reserved[2] = (uint8_t)frames.max;
	interval->reserved[3] = (uint8_t)(frames.max >> 8);
}

bool assumes_typical_totals(const struct panelspec_interval *interval)
{
	return interval->reserved[4];
}

void set_assumes_typical_totals(struct panelspec_interval *interval)
{
	interval->reserved[4] = 1;
}

uint32_t lines_named(const struct panelspec_table_details *details)
{
	uint32_t lines = 0;

	for (size_t i = 0; i < details->interval_count; i++)
		lines |= 1U << details->intervals[i].interval.from_line |
			 1U << details->intervals[i].interval.to_line;
	return lines;
}
