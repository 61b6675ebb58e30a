/* SPDX-License-Identifier: MIT */
/* Converts intervals that count frames to times that hold for every legal mode. */
#include "check/checks.h"
#include "compile/stages.h"
#include "spec/axis.h"
#include "spec/intervals.h"
#include "spec/quantity.h"

#define US_PER_SECOND INT64_C(1000000)

/* How long `clocks` take at a rate. A result that does not fit is INT32_MAX. */
static int64_t time_us(int64_t clocks, int64_t rate, bool up)
{
	if (clocks / rate > INT32_MAX / US_PER_SECOND - 1)
		return INT32_MAX;
	return clocks / rate * US_PER_SECOND +
	       (clocks % rate * US_PER_SECOND + (up ? rate - 1 : 0)) / rate;
}

/* One timing table, and which of its frames is wanted. */
struct frame {
	const struct spec *spec;
	enum panelspec_topic topic;
	bool slowest;      /* otherwise the fastest */
	bool fixed_totals; /* a total with only a typical value counts as fixed at that value */
};

/* The frame's total in one direction, or 0 if the rows leave it open. */
static int64_t total_of(const struct frame *frame, bool vertical)
{
	struct axis axis = axis_of(frame->spec, frame->topic, vertical);
	struct span blanking = axis_blanking(&axis);
	int32_t fixed = frame->fixed_totals ? axis_fixed_blanking(&axis) : PANELSPEC_ABSENT;
	int32_t typical = axis_typical_blanking(&axis);

	if (axis.active + blanking.highest <= UINT16_MAX - axis.step)
		return axis.active + (frame->slowest ? blanking.highest : blanking.lowest);
	if (!frame->slowest)
		return axis.active + (present(fixed) && fixed == typical ? fixed : blanking.lowest);
	return present(fixed) ? axis.active + greater_value(fixed, typical) : 0;
}

/* The limit of a rate that gives the wanted frame, or of a period if `is_period`. 0 if absent. */
static int64_t limit_of(const struct frame *frame, uint32_t key, bool is_period)
{
	const struct panelspec_table_fact *row =
		spec_row(frame->spec, timing_key(frame->topic, key));

	return greater_value(frame->slowest == is_period ? row->max : row->min, 0);
}

/* How long the frames take, or PANELSPEC_ABSENT. Every limit holds, so the tightest one counts. */
static int32_t frames_us(const struct frame *frame, int64_t frames)
{
	int64_t lines = frames * total_of(frame, true);
	/* Each is a number of things, and how many of them pass in a second. */
	const int64_t bounds[][2] = {
		{ frames * 1000, limit_of(frame, PANELSPEC_KEY_REFRESH, false) },
		{ lines * total_of(frame, false), limit_of(frame, PANELSPEC_KEY_CLOCK, false) },
		{ lines, limit_of(frame, PANELSPEC_KEY_LINE_RATE, false) },
		{ lines * limit_of(frame, PANELSPEC_KEY_LINE_PERIOD, true), NS_TIMES_HZ },
	};
	int32_t tightest = PANELSPEC_ABSENT;

	for (size_t i = 0; i < LENGTH(bounds); i++) {
		if (!bounds[i][0] || !bounds[i][1])
			continue;

		int32_t time = (int32_t)time_us(bounds[i][0], bounds[i][1], frame->slowest);

		tightest = frame->slowest ? lesser_value(tightest, time)
					  : greater_value(tightest, time);
	}
	return tightest;
}

/* The time that is safe in both of a panel's modes, or PANELSPEC_ABSENT if there is none. */
static int32_t safe_us(const struct spec *spec, uint32_t frames, bool minimum, bool fixed_totals)
{
	int32_t safe = PANELSPEC_ABSENT;

	for (enum panelspec_topic topic = PANELSPEC_TOPIC_TIMING;
	     topic <= PANELSPEC_TOPIC_TIMING_HV && has_timing(spec, topic); topic++) {
		if (!spec_is_sound(spec, TOPIC_BIT(topic)))
			return PANELSPEC_ABSENT;

		int32_t time =
			frames_us(&(struct frame){ spec, topic, minimum, fixed_totals }, frames);

		if (!present(time))
			return PANELSPEC_ABSENT;
		safe = minimum ? greater_value(safe, time) : lesser_value(safe, time);
	}
	return safe;
}

static void settle_limit(struct spec *spec, size_t index, uint32_t *frames, int32_t *limit_us,
			 bool minimum)
{
	bool fixed_totals = assumes_typical_totals(&spec->intervals[index].interval);
	int32_t time = *frames ? safe_us(spec, *frames, minimum, fixed_totals) : *limit_us;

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
				"'refresh' a min, or 'clock' a min and both totals a max or one "
				"fixed value");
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

	/* Typical totals are the last resort, because nothing holds a mode to them. */
	if (!spec->combined && frames.min && !present(safe_us(spec, frames.min, true, false)))
		set_assumes_typical_totals(interval);
	settle_limit(spec, index, &frames.min, &interval->min_us, true);
	settle_limit(spec, index, &frames.max, &interval->max_us, false);
	set_interval_frames(interval, frames);
	if (spec->typical_frames[index])
		interval->typ_us = typical_us(spec, spec->typical_frames[index]);
	if (!frames.min && !frames.max)
		return;

	struct min_typ_max times = interval_values(interval);

	if (!values_hold(times, times.typ))
		interval->typ_us = PANELSPEC_ABSENT;
	if (!values_empty(times))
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
