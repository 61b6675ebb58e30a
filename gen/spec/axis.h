/* SPDX-License-Identifier: MIT */
/* The rows of a timing table that describe one direction. */
#ifndef GEN_SPEC_AXIS_H
#define GEN_SPEC_AXIS_H

#include "spec/spec.h"

/* Each axis has seven keys in this order, from HACTIVE and from VACTIVE. */
enum axis_row {
	AXIS_ACTIVE,
	AXIS_FRONT_PORCH,
	AXIS_SYNC,
	AXIS_BACK_PORCH,
	AXIS_BLANK,
	AXIS_TOTAL,
	AXIS_START
};

struct axis {
	const struct panelspec_table_fact *rows[AXIS_START + 1]; /* by enum axis_row */
	int32_t active;
	int32_t step; /* the total is a multiple of this */
	bool vertical;
};

/* Both ends are included. It is empty if `lowest` is over `highest`. */
struct span {
	int32_t lowest, highest;
};

static inline int32_t span_nearest(struct span span, int64_t value)
{
	return value < span.lowest    ? span.lowest
	       : value > span.highest ? span.highest
				      : (int32_t)value;
}

/* The part of `span` that is within a row's min and max. */
struct span span_within(struct span span, const struct panelspec_table_fact *row);

/* A key of the default mode, or its twin if the topic is TIMING_HV. */
uint32_t timing_key(enum panelspec_topic topic, uint32_t key);

struct axis axis_of(const struct spec *spec, enum panelspec_topic topic, bool vertical);

/* Whether every value fits 16 bits, which the functions below need. */
bool axis_is_small(const struct axis *axis);

/* What the typical values make, or PANELSPEC_ABSENT. The total governs, then the blanking row. */
int32_t axis_typical_porches(const struct axis *axis);
int32_t axis_typical_blanking(const struct axis *axis);

/* The largest blanking if a row with only a typ is taken as fixed, or PANELSPEC_ABSENT. */
int32_t axis_fixed_blanking(const struct axis *axis);

/* The sync plus back porch at which the panel starts sampling, or PANELSPEC_ABSENT. */
int32_t axis_start(const struct axis *axis);

/* The blanking that a row allows; for AXIS_SYNC, what the two porches and the sync allow. */
struct span axis_blanking_by(const struct axis *axis, enum axis_row row);

/* The blanking that every row allows. */
struct span axis_blanking(const struct axis *axis);

/* Fills in active, front porch, sync and back porch, as near the typical values as is legal. */
void axis_split(const struct axis *axis, int32_t blanking, uint16_t parts[4]);

#endif
