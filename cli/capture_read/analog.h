/* SPDX-License-Identifier: MIT */
/* From an analog channel's samples to its levels, a line's edges, and a supply's ramps. */
#ifndef CLI_CAPTURE_READ_ANALOG_H
#define CLI_CAPTURE_READ_ANALOG_H

#include "capture_read/probe.h"

/* analog_levels.c: the two levels of an analog channel, from a histogram of its samples. */
enum {
	SURVEY_MAX_VOLTS = 100
};

/* The top or the bottom of what a channel did. */
struct extreme {
	double volts;
	uint64_t samples, visits; /* at exactly that voltage, and how often it came back to it */
	uint64_t beyond;          /* samples that the scope marked as out of its range */
};

/* Start it at zero. It is large. */
struct survey {
	uint64_t count;
	uint64_t turns; /* changes of direction, which noise has many of */
	double last_v, last_step_v;
	bool not_logic;                             /* some sample is neither 0 nor 1 */
	struct extreme extremes[2];                 /* the bottom, and the top */
	uint32_t bins[2000 * SURVEY_MAX_VOLTS + 1]; /* of 1 mV */
};

/* `volts` is within the limit, or infinite. */
void survey_add(struct survey *survey, double volts);

struct levels {
	double off_v, on_v; /* on_v is farther from zero. They are equal if it never switches */
	double noise_v;     /* the standard deviation about on_v */
	bool steady;        /* it stays at on_v, and does not just pass through */
	bool clipped;       /* on_v is the end of the scope's range */
};

struct levels survey_levels(const struct survey *survey);

/* analog.c: from an analog channel's samples to a line's edges, and a supply's ramps. */
enum {
	OUTLINE_COLUMNS = 800
};

struct sample {
	int64_t ns;
	double volts;
};

/* Where a supply is on its way between off and on. */
struct ramp_follower {
	struct sample held[2]; /* for the median of three */
	size_t held_count;
	struct edge edge; /* the latest, whose end may be still to come */
	bool has_edge;
	double nearest;  /* to the present state's level since then, as a fraction of the swing */
	int64_t away_ns; /* the time spent out of that level's band since it was last at rest */
	struct moment_seen left; /* the first sample of that time */
	uint64_t between;        /* the samples since that one */
	bool at_level;           /* it has been up to its level since it went on */
	struct sample sinking;   /* the lowest since it was last there */
};

/* Looks for a supply that stands still, by its mean over three blocks of time in a row. */
struct stay_finder {
	struct sample blocks[3]; /* the latest first, each with its start and its mean */
	struct sample open;      /* the block that is being summed */
	uint64_t samples, count; /* in that one, and of the blocks */
	bool staying;
};

struct analog {
	struct levels levels;
	bool is_supply; /* its edges are at fractions of its level, and not at a threshold */
	double threshold_v, hysteresis_v;
	struct sample peak, dip; /* of a supply while it is on: furthest from zero, and nearest */
	struct sample highest_stay, lowest_stay; /* the same, of where it stood still */
	struct extent {
		double min_v, max_v; /* the wrong way round where no sample fell */
	} outline[OUTLINE_COLUMNS];

	int64_t length_ns;
	bool started, high;
	struct sample last;
	struct moment_seen crossed; /* when it last crossed the threshold */
	struct ramp_follower ramp;
	struct stay_finder stay;
	int64_t column; /* of the outline */
};

static inline double smaller(double a, double b)
{
	return a < b ? a : b;
}

static inline double larger(double a, double b)
{
	return a > b ? a : b;
}

static inline int32_t millivolts(double volts)
{
	return (int32_t)(1000 * volts + (volts < 0 ? -0.5 : 0.5));
}

/* Makes a probe analog. Then give it every sample in order, and call analog_end(). */
void analog_start(struct probe *probe, struct levels levels, int64_t length_ns);
void analog_add(struct probe *probe, struct sample sample);
void analog_end(struct probe *probe);

#endif
