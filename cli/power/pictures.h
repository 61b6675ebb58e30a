/* SPDX-License-Identifier: MIT */
/* A power schedule, drawn three ways. */
#ifndef CLI_POWER_PICTURES_H
#define CLI_POWER_PICTURES_H

#include "power/plan.h"

/* Every step, the end of each ramp, and the next power-on. */
enum {
	MAX_MOMENTS = 4 * PANELSPEC_MAX_LINES + 1
};

struct moment {
	uint32_t line, edge;
	bool timed; /* it is a step that this board makes, and not the end of a ramp */
	uint32_t at_us;
};

/*
 * One cycle in order. A line that the board cannot switch keeps its place. The last moment starts
 * the next cycle.
 */
struct timeline {
	const struct power_plan *plan;
	const struct findings *findings;
	uint32_t lines[PANELSPEC_MAX_LINES]; /* the panel's, in the order in which they go on */
	size_t line_count;
	struct moment moments[MAX_MOMENTS];
	size_t count, first_off;
};

void timeline_make(const struct power_plan *plan, const struct findings *findings,
		   struct timeline *timeline);

/* The index of an edge's moment. A line with no ramp settles as it is switched. */
size_t timeline_find(const struct timeline *timeline, uint32_t line, uint32_t edge);

bool timeline_is_unswitched(const struct timeline *timeline, uint32_t line);

void write_waveform(FILE *out, const struct timeline *timeline);
void write_svg(FILE *out, const struct timeline *timeline);
void write_vcd(FILE *out, const struct timeline *timeline);

#endif
