/* SPDX-License-Identifier: MIT */
/* From an analog channel's samples to a line's edges, and a supply's ramps. */
#ifndef CLI_CAPTURE_READ_ANALOG_H
#define CLI_CAPTURE_READ_ANALOG_H

#include "capture_read/analog_levels.h"
#include "capture_read/probe.h"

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
