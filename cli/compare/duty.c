/* SPDX-License-Identifier: MIT */
/* Comparing duty limits by asking the library at each frequency, whatever the bands' shapes. */
#include <stdlib.h>
#include <string.h>

#include "combine/match.h"
#include "compare/comparison.h"
#include "report/facts.h"

enum {
	EXACT_BELOW_HZ = 20000, /* above it, the steps are one part in this many */
	TICK_PPM = 10,          /* more than rounding to a tick can move a duty */
	OPEN_END_HZ = 1000000,  /* how far to look where neither panel has a maximum */
	NO_DUTY = -1
};

struct sweep {
	struct comparison *comparison;
	uint32_t *corners;
	size_t corner_count;
	uint32_t lowest_hz, highest_hz;
	bool minimum; /* otherwise the maximum duty */
};

/* Frequencies over which that end has moved the same way. */
struct run {
	int direction;     /* 1 if it is tighter, -1 if looser */
	uint32_t above_hz; /* the last frequency before it, or 0 if it starts at the lowest */
	uint32_t below_hz; /* the first frequency past it, or 0 if it has not ended */
	uint32_t worst_hz;
	int64_t was_ppm, now_ppm; /* at worst_hz */
};

static int64_t duty_ppm(const struct panelspec_panel *panel, uint32_t hz, bool minimum)
{
	/* Whole thousands of ticks in a period, so that the frequency and most ratios are exact. */
	uint32_t period = hz <= UINT32_MAX / PPM_WHOLE ? PPM_WHOLE : UINT32_MAX / hz;
	struct panelspec_range on;

	if (period > 1000)
		period -= period % 1000;

	if (!legal_on_times(panel, hz * period, period, &on))
		return NO_DUTY;
	return (int64_t)(minimum ? on.min : on.max) * PPM_WHOLE / period;
}

static int64_t tightening(const struct sweep *sweep, int64_t was_ppm, int64_t now_ppm)
{
	/* A frequency with no legal duty is reported once, with the minimum duty. */
	if (was_ppm == now_ppm || (!sweep->minimum && (was_ppm == NO_DUTY || now_ppm == NO_DUTY)))
		return 0;
	if (was_ppm == NO_DUTY || now_ppm == NO_DUTY)
		return now_ppm == NO_DUTY ? PPM_WHOLE : -PPM_WHOLE;
	return sweep->minimum ? now_ppm - was_ppm : was_ppm - now_ppm;
}

static struct phrase duty_text(int64_t ppm)
{
	const int64_t one_percent = 10000, shown_ppm = 100;

	if (ppm == NO_DUTY)
		return phrase("no legal duty");
	if (ppm > one_percent)
		ppm = (ppm + shown_ppm / 2) / shown_ppm * shown_ppm;
	return amount(ppm, PANELSPEC_UNIT_PPM);
}

static void add_run(const struct sweep *sweep, const struct run *run)
{
	struct phrase what = phrase("%s duty", sweep->minimum ? "minimum" : "maximum");

	if (run->direction == 0)
		return;
	if (run->above_hz)
		phrase_add(&what, " above %s%s", amount(run->above_hz, PANELSPEC_UNIT_HZ).text,
			   run->below_hz ? " and" : "");
	if (run->below_hz)
		phrase_add(&what, " below %s", amount(run->below_hz, PANELSPEC_UNIT_HZ).text);
	add_difference(sweep->comparison, run->direction > 0 ? CHANGE_FIRMWARE : CHANGE_INFORMATION,
		       "backlight.duty", what.text, duty_text(run->was_ppm).text,
		       duty_text(run->now_ppm).text,
		       phrase("that is at %s, where they differ most",
			      amount(run->worst_hz, PANELSPEC_UNIT_HZ).text)
			       .text);
}

static uint32_t next_frequency(const struct sweep *sweep, uint32_t hz)
{
	uint32_t next = hz + 1 + hz / EXACT_BELOW_HZ;

	for (size_t i = 0; i < sweep->corner_count; i++)
		if (sweep->corners[i] > hz && sweep->corners[i] < next)
			next = sweep->corners[i];
	return next;
}

/*
 * Rounding to ticks can hide a small difference at some frequencies. A real one cannot go and come
 * back unless a band starts or ends in between.
 */
static bool continues(const struct sweep *sweep, const struct run *run, const struct run *here)
{
	for (size_t i = 0; run->below_hz && i < sweep->corner_count; i++)
		if (sweep->corners[i] + 1 >= run->below_hz && sweep->corners[i] <= here->worst_hz)
			return false;
	return here->direction == run->direction;
}

static void sweep_frequencies(const struct sweep *sweep)
{
	struct run run = { 0 };

	for (uint32_t hz = sweep->lowest_hz, last_hz = 0; hz <= sweep->highest_hz;
	     last_hz = hz, hz = next_frequency(sweep, hz)) {
		int64_t was_ppm = duty_ppm(sweep->comparison->old, hz, sweep->minimum);
		int64_t now_ppm = duty_ppm(sweep->comparison->new, hz, sweep->minimum);
		int64_t by = tightening(sweep, was_ppm, now_ppm);
		struct run here = { (by > 0) - (by < 0), last_hz, 0, hz, was_ppm, now_ppm };

		if (by && continues(sweep, &run, &here)) {
			here.above_hz = run.above_hz;
			run.below_hz = 0;
			if (llabs(by) >
			    llabs(tightening(sweep, run.was_ppm, run.now_ppm)) + TICK_PPM)
				run = here;
			continue;
		}
		if (!run.below_hz)
			run.below_hz = hz;
		if (by) {
			add_run(sweep, &run);
			run = here;
		}
	}
	add_run(sweep, &run);
}

static void compare_limits(struct comparison *comparison)
{
	const struct panelspec_panel *panels[] = { comparison->old, comparison->new };
	struct min_typ_max shared =
		values_overlap(row_values(panel_row(panels[0], PANELSPEC_KEY_PWM_FREQUENCY)),
			       row_values(panel_row(panels[1], PANELSPEC_KEY_PWM_FREQUENCY)));
	struct sweep sweep = {
		.comparison = comparison,
		.lowest_hz = (uint32_t)greater_value(shared.min, 1),
		.highest_hz = present(shared.max) ? (uint32_t)shared.max : OPEN_END_HZ,
		.minimum = true,
	};

	sweep.corners = duty_corners(panels, LENGTH(panels), &sweep.corner_count);
	sweep_frequencies(&sweep);
	sweep.minimum = false;
	sweep_frequencies(&sweep);
	free(sweep.corners);
}

/* The frequencies at which the datasheet warns of non-linear dimming. */
static struct phrase nonlinear_bands(const struct panelspec_panel *panel)
{
	struct phrase text = { "" };

	for (size_t i = 0; i < panel->details->band_count; i++)
		if (panel->details->bands[i].band.nonlinear)
			phrase_list(&text, ", ", "%s",
				    band_frequencies(&panel->details->bands[i].band).text);
	return text;
}

void compare_duty(struct comparison *comparison)
{
	const struct panelspec_panel *old = comparison->old, *new = comparison->new;
	bool had = old->details->band_count > 0, has = new->details->band_count > 0;
	struct phrase was = nonlinear_bands(old), now = nonlinear_bands(new);

	if (in_conflict(comparison, PANELSPEC_TOPIC_BACKLIGHT) ||
	    pwm_status(new) == PANELSPEC_E_NO_PWM)
		return;
	if (had && has)
		compare_limits(comparison);
	else if (had || has)
		add_difference(comparison, has ? CHANGE_FIRMWARE : CHANGE_UNKNOWN, "backlight.duty",
			       "PWM duty", had ? "limited" : NULL, has ? "limited" : NULL,
			       has ? "'panelspec pwm' keeps to the limits" : NULL);
	if (strcmp(was.text, now.text) != 0)
		add_difference(comparison, CHANGE_INFORMATION, "backlight.duty",
			       "non-linear dimming", *was.text ? was.text : NULL,
			       *now.text ? now.text : NULL, NULL);
}
