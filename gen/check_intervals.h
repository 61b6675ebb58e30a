/* SPDX-License-Identifier: MIT */
/* One interval of the power sequence, taken by itself. */
#ifndef GEN_CHECK_INTERVALS_H
#define GEN_CHECK_INTERVALS_H

#include "draft.h"
#include "line_edges.h"

/* From an edge of power-off to the next power-on. */
static inline bool is_off_time(const struct panelspec_interval *interval)
{
	return !edge_is_on(interval->from_edge) && edge_is_on(interval->to_edge);
}

/* The ramp that ends at this edge, or PANELSPEC_TABLE_NO_RAMP. */
uint8_t ramp_ending_at(uint8_t line, uint8_t edge);

/* Report "power.intervals: T2 cause" at an interval, and return false. */
bool refuse_interval(struct spec *spec, size_t index, const char *format, ...) PRINTF_LIKE(3, 4);

/* Refuses each interval that is nonsense, or that no gap can hold. */
void check_intervals(struct spec *spec);

#endif
