/* SPDX-License-Identifier: MIT */
/* The intervals of a power sequence, and what their edges mean. */
#ifndef GEN_SPEC_INTERVALS_H
#define GEN_SPEC_INTERVALS_H

#include <stdbool.h>

#include <panelspec/power.h>

#include "spec/min_typ_max.h"

static inline bool edge_is_on(uint32_t edge)
{
	return edge == PANELSPEC_EDGE_ON || edge == PANELSPEC_EDGE_SETTLED;
}

static inline bool edge_ends_ramp(uint32_t edge)
{
	return edge == PANELSPEC_EDGE_SETTLED || edge == PANELSPEC_EDGE_DOWN;
}

/* A supply's own rise or fall. Other intervals may end where a ramp ends too. */
static inline bool is_own_ramp(const struct panelspec_interval *interval)
{
	return interval->from_line == interval->to_line && edge_ends_ramp(interval->to_edge) &&
	       interval->from_edge ==
		       (edge_is_on(interval->to_edge) ? PANELSPEC_EDGE_ON : PANELSPEC_EDGE_OFF);
}

/* From an edge of power-off to the next power-on. */
static inline bool is_off_time(const struct panelspec_interval *interval)
{
	return !edge_is_on(interval->from_edge) && edge_is_on(interval->to_edge);
}

/* The ramp that ends at this edge, or PANELSPEC_TABLE_NO_RAMP. */
uint8_t ramp_ending_at(const struct panelspec_panel *panel, uint8_t line, uint8_t edge);

/* The limits of the ramp at whose end an interval ends. They are absent if the spec has none. */
struct min_typ_max ending_ramp(const struct panelspec_table_details *details,
			       const struct panelspec_interval *interval);

struct min_typ_max interval_values(const struct panelspec_interval *interval);
bool same_edges(const struct panelspec_interval *a, const struct panelspec_interval *b);
/* Whether the two put the same two switchings in opposite orders. */
bool opposite_edges(const struct panelspec_interval *a, const struct panelspec_interval *b);
/* "signal on to reset released" */
struct row_text interval_edges(const struct panelspec_panel *panel,
			       const struct panelspec_interval *interval);

/* The limits that the datasheet counts in frames; 0 for one that it gives as a time. */
struct panelspec_range interval_frames(const struct panelspec_interval *interval);
void set_interval_frames(struct panelspec_interval *interval, struct panelspec_range frames);

/* Whether the interval's frames were timed with the typical totals, for want of a maximum. */
bool assumes_typical_totals(const struct panelspec_interval *interval);
void set_assumes_typical_totals(struct panelspec_interval *interval);

/* The mask of the lines that any interval names. */
uint32_t lines_named(const struct panelspec_table_details *details);

#endif
