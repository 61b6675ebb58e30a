/* SPDX-License-Identifier: MIT */
/* Intervals that count frames, as times that hold for every legal mode. */
#include "check/checks.h"
#include "compile/stages.h"
#include "spec/axis.h"
#include "spec/intervals.h"
#include "spec/quantity.h"

#define US_PER_SECOND INT64_C(1000000)
#define NO_BOUND INT64_MAX

/* How long `clocks` take at a rate. Anything past what a figure holds is only too long. */
static int64_t time_us(int64_t clocks, int64_t rate, bool up)
{
	if (clocks / rate > INT32_MAX / US_PER_SECOND - 1)
		return INT32_MAX;
	return clocks / rate * US_PER_SECOND +
	       (clocks % rate * US_PER_SECOND + (up ? rate - 1 : 0)) / rate;
}

/* The largest or smallest frame in clocks, or 0 if the rows leave it open. */
static int64_t frame_clocks(const struct spec *spec, enum panelspec_topic topic, bool largest)
{
	int64_t clocks = 1;

	for (int vertical = 0; vertical <= 1; vertical++) {
		struct axis axis = axis_of(spec, topic, vertical);
		struct span blanking = axis_blanking(&axis);
		int32_t total = axis.active + (largest ? blanking.most : blanking.least);

		clocks *= largest && total > UINT16_MAX - axis.step ? 0 : total;
	}
	return clocks;
}

/* The frame rate's limit and the clock's both hold, so the tighter one counts. */
static int64_t slowest_us(const struct spec *spec, enum panelspec_topic topic, int64_t frames)
{
	int32_t millihz = spec_row(spec, timing_key(topic, PANELSPEC_KEY_REFRESH))->min;
	int32_t clock_hz = spec_row(spec, timing_key(topic, PANELSPEC_KEY_CLOCK))->min;
	int64_t clocks = frame_clocks(spec, topic, true);
	int64_t by_rate = millihz > 0 ? time_us(frames * 1000, millihz, true) : NO_BOUND;
	int64_t by_clock =
		clock_hz > 0 && clocks ? time_us(frames * clocks, clock_hz, true) : NO_BOUND;

	return by_rate < by_clock ? by_rate : by_clock;
}

/* Negative if nothing bounds it. */
static int64_t fastest_us(const struct spec *spec, enum panelspec_topic topic, int64_t frames)
{
	int32_t millihz = spec_row(spec, timing_key(topic, PANELSPEC_KEY_REFRESH))->max;
	int32_t clock_hz = spec_row(spec, timing_key(topic, PANELSPEC_KEY_CLOCK))->max;
	int64_t by_rate = millihz > 0 ? time_us(frames * 1000, millihz, false) : -1;
	int64_t by_clock =
		clock_hz > 0 ? time_us(frames * frame_clocks(spec, topic, false), clock_hz, false)
			     : -1;

	return by_rate > by_clock ? by_rate : by_clock;
}

/* The time that is safe in both of a panel's modes, or PANELSPEC_ABSENT if there is none. */
static int32_t safe_us(const struct spec *spec, uint32_t frames, bool minimum)
{
	int32_t safe = PANELSPEC_ABSENT;

	for (enum panelspec_topic topic = PANELSPEC_TOPIC_TIMING;
	     topic <= PANELSPEC_TOPIC_TIMING_HV && has_timing(spec, topic); topic++) {
		if (!spec_is_sound(spec, TOPIC_BIT(topic)))
			return PANELSPEC_ABSENT;

		int64_t time =
			minimum ? slowest_us(spec, topic, frames) : fastest_us(spec, topic, frames);

		if (time < 0 || time == NO_BOUND)
			return PANELSPEC_ABSENT;
		safe = minimum ? greater_figure(safe, (int32_t)time)
			       : lesser_figure(safe, (int32_t)time);
	}
	return safe;
}

static void settle_limit(struct spec *spec, size_t index, uint32_t *frames, int32_t *limit_us,
			 bool minimum)
{
	int32_t time = *frames ? safe_us(spec, *frames, minimum) : *limit_us;

	/* A combined spec brings each panel's own time, which is no less safe. */
	if (spec->combined && time != *limit_us)
		*frames = 0;
	else if (present(time) || !*frames)
		*limit_us = time;
	else if (spec->unsound & (TOPICS(TIMING) | TOPICS(TIMING_HV)))
		spec->unsound |= TOPICS(POWER);
	else if (minimum)
		refuse_interval(spec, index,
				"counts frames, but nothing says how slow a frame may be; give "
				"'refresh' a min, or 'clock' a min and both totals a max");
	else
		refuse_interval(spec, index,
				"counts frames, but nothing says how fast a frame may be; give "
				"'refresh' or 'clock' a max");
}

static int32_t typical_us(const struct spec *spec, int64_t frames)
{
	const struct panelspec_table_mode *mode = &spec->panel.typical[0];
	int64_t clocks = (int64_t)(mode->h[0] + mode->h[1] + mode->h[2] + mode->h[3]) *
			 (mode->v[0] + mode->v[1] + mode->v[2] + mode->v[3]);

	return mode->clock_hz ? (int32_t)time_us(frames * clocks, mode->clock_hz, false)
			      : PANELSPEC_ABSENT;
}

static void settle_interval(struct spec *spec, size_t index)
{
	struct panelspec_interval *interval = &spec->intervals[index].interval;
	struct panelspec_range frames = interval_frames(interval);
	size_t errors = spec->error_count;

	settle_limit(spec, index, &frames.min, &interval->min_us, true);
	settle_limit(spec, index, &frames.max, &interval->max_us, false);
	set_interval_frames(interval, frames);
	if (spec->typical_frames[index])
		interval->typ_us = typical_us(spec, spec->typical_frames[index]);
	if (!frames.min && !frames.max)
		return;

	struct figures times = interval_figures(interval);

	if (!figures_hold(times, times.typ))
		interval->typ_us = PANELSPEC_ABSENT;
	if (!figures_empty(times))
		return;
	if (spec->error_count == errors && spec_is_sound(spec, TOPICS(TIMING)))
		refuse_interval(spec, index,
				"comes to at least %s and at most %s, as a min counts the slowest "
				"legal frame and a max the fastest",
				quantity_format(times.min, PANELSPEC_UNIT_US).text,
				quantity_format(times.max, PANELSPEC_UNIT_US).text);
	interval->max_us = PANELSPEC_ABSENT;
}

void compile_frames(struct spec *spec)
{
	for (size_t i = 0; i < spec->details.interval_count; i++)
		settle_interval(spec, i);
}
