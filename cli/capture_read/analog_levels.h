/* SPDX-License-Identifier: MIT */
/* The two levels of an analog channel, from a histogram of its samples. */
#ifndef CLI_CAPTURE_READ_ANALOG_LEVELS_H
#define CLI_CAPTURE_READ_ANALOG_LEVELS_H

#include <stdbool.h>
#include <stdint.h>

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
	double off_v, on_v; /* on_v is further from zero. They are equal if it never switches */
	double noise_v;     /* the standard deviation about on_v */
	bool steady;        /* it stays at on_v, and does not just pass through */
	bool clipped;       /* on_v is the end of the scope's range */
};

struct levels survey_levels(const struct survey *survey);

#endif
