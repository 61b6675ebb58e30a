/* SPDX-License-Identifier: MIT */
/* Lays a schedule out as the moments that a picture shows. */
#include <string.h>

#include "power/pictures.h"
#include "power/power_text.h"
#include "spec/intervals.h"

static void add_step(struct timeline *timeline, uint32_t line, bool on)
{
	const struct power_plan *plan = timeline->plan;
	const struct panelspec_step *step = plan_step(plan, line, on);

	timeline->moments[timeline->count++] =
		(struct moment){ line, on ? PANELSPEC_EDGE_ON : PANELSPEC_EDGE_OFF, step != NULL,
				 step ? step->at_us : 0 };
	if (line_ramp(plan->panel, line, on) != PANELSPEC_NONE)
		timeline->moments[timeline->count++] = (struct moment){
			.line = line, .edge = on ? PANELSPEC_EDGE_SETTLED : PANELSPEC_EDGE_DOWN
		};
}

static bool waits_for(const struct panelspec_panel *panel, const struct moment *later,
		      const struct moment *earlier)
{
	struct panelspec_interval interval;

	for (size_t i = 0; panelspec_get_interval(panel, i, &interval) == PANELSPEC_OK; i++)
		if (interval.from_line == earlier->line && interval.from_edge == earlier->edge &&
		    interval.to_line == later->line && interval.to_edge == later->edge)
			return true;
	return false;
}

/* Moves the end of a ramp past whatever may happen while the slowest such ramp lasts. */
static void place_ramp_end(struct timeline *timeline, size_t index)
{
	const struct power_plan *plan = timeline->plan;
	struct moment *moments = timeline->moments, end = moments[index];
	const bool on = edge_is_on(end.edge);
	const uint32_t start_us = moments[index - 1].at_us,
		       ramp_us = plan_ramp(plan, line_ramp(plan->panel, end.line, on)).max;
	size_t place = index;

	end.at_us = start_us + (ramp_us ? ramp_us : 1);
	for (size_t i = index + 1; i < (on ? timeline->first_off : timeline->count) &&
				   !waits_for(plan->panel, &moments[i], &end);
	     i++) {
		if (timeline_is_unswitched(timeline, moments[i].line))
			continue;
		if (moments[i].at_us >= end.at_us)
			break;
		place = i;
	}
	memmove(&moments[index], &moments[index + 1], (place - index) * sizeof(end));
	moments[place] = end;
}

void timeline_make(const struct power_plan *plan, const struct findings *findings,
		   struct timeline *timeline)
{
	/* The order comes from a board with every line. */
	struct panelspec_wide_board wide = plan->wide;
	struct power_plan whole;

	wide.board.lacking_lines = 0;
	if (power_plan_make(plan->panel, &wide.board, &whole) != PANELSPEC_OK) {
		wide = (struct panelspec_wide_board){ .board.flags = wide.board.flags };
		if (power_plan_make(plan->panel, &wide.board, &whole) != PANELSPEC_OK)
			whole = *plan;
	}
	*timeline = (struct timeline){ .plan = plan, .findings = findings };
	for (size_t i = 0; i < whole.step_count; i++) {
		add_step(timeline, whole.steps[i].line, whole.steps[i].on);
		if (whole.steps[i].on) {
			timeline->lines[timeline->line_count++] = whole.steps[i].line;
			timeline->first_off = timeline->count;
		}
	}
	for (size_t i = timeline->count; i--;)
		if (edge_ends_ramp(timeline->moments[i].edge) &&
		    !timeline_is_unswitched(timeline, timeline->moments[i].line))
			place_ramp_end(timeline, i);
	timeline->moments[timeline->count++] =
		(struct moment){ timeline->lines[0], PANELSPEC_EDGE_ON, true,
				 plan->schedule.ready_us };
}

size_t timeline_find(const struct timeline *timeline, uint32_t line, uint32_t edge)
{
	size_t found = 0;

	for (size_t i = 0; i + 1 < timeline->count; i++) {
		const struct moment *moment = &timeline->moments[i];

		if (moment->line == line && edge_is_on(moment->edge) == edge_is_on(edge) &&
		    moment->edge <= edge)
			found = i;
	}
	return found;
}

bool timeline_is_unswitched(const struct timeline *timeline, uint32_t line)
{
	return timeline->plan->board.lacking_lines >> line & 1;
}
