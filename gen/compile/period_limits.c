/* SPDX-License-Identifier: MIT */
/* Gives the clock row the limits that the datasheet prints only as a period. */
#include <stdlib.h>

#include "compile/stages.h"
#include "spec/axis.h"
#include "spec/min_typ_max.h"

static void cite_period(struct spec *spec, struct panelspec_table_fact *clock,
			const struct panelspec_table_fact *period, const char *which)
{
	const char *old = clock->texts.note;
	char *note = xformat("%s%s%s from clock_period", old ? old : "", old ? "; " : "", which);

	clock->texts.note = arena_text(&spec->arena, note);
	if (!clock->texts.section)
		clock->texts.section = period->texts.section;
	if (period->basis > clock->basis)
		clock->basis = period->basis;
	spec->clock_from_period = true;
	free(note);
}

static void complete_clock(struct spec *spec, enum panelspec_topic topic)
{
	const struct panelspec_table_fact period =
		*spec_row(spec, timing_key(topic, PANELSPEC_KEY_CLOCK_PERIOD));
	struct min_typ_max implied = values_inverted(row_values(&period), PS_TIMES_HZ);
	uint32_t key = timing_key(topic, PANELSPEC_KEY_CLOCK);
	struct panelspec_table_fact *clock = spec_fact(spec, key);

	if (!values_any(implied) || (clock && (clock->conflict || unusable_cell(clock))))
		return;
	if (!clock)
		clock = spec_add_row(spec, key, place_of(spec, period.key));
	if (!has_value(clock)) {
		clock->min = implied.min;
		clock->typ = implied.typ;
		clock->max = implied.max;
		cite_period(spec, clock, &period, "the values are");
		return;
	}

	bool takes_min = !present(clock->min) && present(implied.min);
	bool takes_max = !present(clock->max) && present(implied.max);

	/* A period is usually rounded, so a frequency that the clock row prints stays legal. */
	if (takes_min)
		clock->min = lesser_value(implied.min, lesser_value(clock->typ, clock->max));
	if (takes_max)
		clock->max = greater_value(implied.max, greater_value(clock->typ, clock->min));
	if (takes_min && takes_max)
		cite_period(spec, clock, &period, "the limits are");
	else if (takes_min || takes_max)
		cite_period(spec, clock, &period, takes_min ? "the minimum is" : "the maximum is");
}

void compile_period_limits(struct spec *spec)
{
	/* The panels of a combined spec have been through this already. */
	if (spec->combined || spec->reading & IGNORE_CLOCK_PERIOD)
		return;
	complete_clock(spec, PANELSPEC_TOPIC_TIMING);
	complete_clock(spec, PANELSPEC_TOPIC_TIMING_HV);
}
