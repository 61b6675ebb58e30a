/* SPDX-License-Identifier: MIT */
/* A level is where a channel spends its time, so overshoot and slow ramps do not move it. */
#include "capture_read/analog.h"

#include <math.h>
#include <stdlib.h>

/* Everything here is in millivolts. A range includes both its ends. */
enum {
	MAX_MV = 1000 * SURVEY_MAX_VOLTS,
	MIN_SWING_MV = 300,
	CLEAR_SWING_MV = 1000 /* also stands in for one that goes straight off the screen */
};

void survey_add(struct survey *survey, double volts)
{
	double step = volts - survey->last_v;

	survey->not_logic |= volts != 0 && volts != 1;
	if (isinf(volts)) {
		survey->extremes[volts > 0].beyond++;
		return;
	}
	for (int top = 0; top < 2; top++) {
		struct extreme *extreme = &survey->extremes[top];

		if (!survey->count || (top ? volts > extreme->volts : volts < extreme->volts))
			*extreme = (struct extreme){ .volts = volts, .beyond = extreme->beyond };
		if (volts == extreme->volts) {
			extreme->samples++;
			extreme->visits += step != 0;
		}
	}
	if (step != 0) {
		survey->turns += step * survey->last_step_v < 0;
		survey->last_step_v = step;
	}
	survey->last_v = volts;
	survey->count++;
	survey->bins[(int)(1000 * volts + MAX_MV + 0.5)]++;
}

static int larger_mv(int a, int b)
{
	return a > b ? a : b;
}

static uint64_t bin(const struct survey *survey, int mv)
{
	return abs(mv) <= MAX_MV ? survey->bins[mv + MAX_MV] : 0;
}

static uint64_t count_near(const struct survey *survey, int centre, int reach)
{
	uint64_t count = 0;

	for (int mv = centre - reach; mv <= centre + reach; mv++)
		count += bin(survey, mv);
	return count;
}

/* The voltage that has `skipped` samples between `from` and itself. */
static int ranked(const struct survey *survey, int from, uint64_t skipped)
{
	for (uint64_t count = bin(survey, from); count <= skipped && from < MAX_MV;)
		count += bin(survey, ++from);
	return from;
}

static int percentile_near(const struct survey *survey, int centre, int reach, unsigned percent)
{
	return ranked(survey, centre - reach, count_near(survey, centre, reach) * percent / 100);
}

/* The median about the most crowded place from `from` to `to`, which holds one level. */
static int plateau(const struct survey *survey, int from, int to)
{
	int reach = (to - from) / 25, best = from;
	uint64_t count = count_near(survey, from, reach), most = count;

	for (int mv = from + 1; mv <= to; mv++) {
		count += bin(survey, mv + reach) - bin(survey, mv - reach - 1);
		if (count > most) {
			most = count;
			best = mv;
		}
	}
	return percentile_near(survey, best, 4 * reach, 50);
}

/* A scope at the end of its range repeats one value, though the rest of the trace is noisy. */
static bool is_pinned(const struct survey *survey, const struct extreme *extreme, uint64_t at_level)
{
	return 2 * extreme->samples > at_level &&
	       extreme->samples >= (extreme->visits > 1 ? 32 * extreme->visits : 8) &&
	       survey->turns >= 4 && 8 * survey->turns >= survey->count - extreme->samples;
}

/* Noise around one level also spreads, but it thins out, and a second level does not. */
static bool are_two_levels(const struct survey *survey, int off, int on)
{
	int swing = abs(on - off);

	return swing >= larger_mv(MIN_SWING_MV, 3 * abs(on) / 10) &&
	       (swing >= CLEAR_SWING_MV || count_near(survey, (on + off) / 2, swing / 4) <=
						   2 * count_near(survey, on, swing / 4));
}

/* A ramp or noise covers all nearby voltages. A sag just under the level covers only a few. */
static bool is_steady(const struct survey *survey, int on, int reach)
{
	uint64_t at_level = count_near(survey, on, reach);

	return at_level >= 3 * count_near(survey, on - on / 10, reach) ||
	       (at_level >= 3 * count_near(survey, on + on / 10, reach) &&
		at_level >= 20 * count_near(survey, on - 3 * on / 10, reach));
}

struct levels survey_levels(const struct survey *survey)
{
	/* A few spikes do not count as a level. */
	uint64_t spikes = survey->count < 32 ? 0 : 2 + survey->count / 100000;
	int lowest = (int)(1000 * survey->extremes[0].volts) - 1;
	int bottom = survey->count ? ranked(survey, lowest, spikes) : 0;
	int top = survey->count ? ranked(survey, lowest, survey->count - 1 - spikes) : 0;
	/* A differential pair rests at zero, and swings as far below it as above. */
	bool positive = -bottom < 2 * top || -bottom < MIN_SWING_MV;
	int middle = ((positive && top > MIN_SWING_MV ? larger_mv(bottom, 0) : bottom) + top) / 2;
	int low = plateau(survey, bottom, middle), high = plateau(survey, middle, top);
	int on = positive ? high : low, off = positive ? larger_mv(low, 0) : high;

	if (!are_two_levels(survey, off, on))
		on = off = survey->count ? ranked(survey, lowest, survey->count / 2) : 0;

	const struct extreme *end = &survey->extremes[positive];
	int reach = abs(on) / 20;
	uint64_t at_level = count_near(survey, on, reach);
	bool off_screen = end->beyond > (on == off && on < CLEAR_SWING_MV ? spikes : at_level);

	if (off_screen)
		on = positive ? larger_mv(top, off + CLEAR_SWING_MV) : bottom;
	return (struct levels){
		.off_v = off / 1e3,
		.on_v = on / 1e3,
		.noise_v = (percentile_near(survey, on, 2 * reach, 84) -
			    percentile_near(survey, on, 2 * reach, 16)) /
			   2e3 * !off_screen,
		.steady = is_steady(survey, on, reach),
		.clipped = off_screen || (on != off && is_pinned(survey, end, at_level)),
	};
}
