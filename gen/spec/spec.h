/* SPDX-License-Identifier: MIT */
/* A spec in memory: the structures that generated tables hold, with the place of each row. */
#ifndef GEN_SPEC_SPEC_H
#define GEN_SPEC_SPEC_H

#include <panelspec/table2.h>

#include "base/alloc.h"
#include "spec/keys.h"

#define MAX_FORMER_MAKERS 4
#define SPEC_MAX_BYTES ((size_t)256 * 1024)

/* Both count from 1. Line 0 is no place. */
struct place {
	unsigned line, column;
};

struct spec_error {
	struct place place;
	size_t order;
	char *text;
};

/* Ways in which earlier releases read a spec. They are used only if it does not open otherwise. */
enum older_reading {
	IGNORE_CLOCK_PERIOD = 1, /* up to release 1.1 */
	ONE_LINK = 2,            /* release 1.0, for `links` with a min of 2 and no typ */
	ALL_OLDER_READINGS = IGNORE_CLOCK_PERIOD | ONE_LINK
};

struct spec {
	struct arena arena;
	union {
		struct panelspec_panel panel;
		struct panelspec_table2_panel wide; /* the rest counts only in format 2 */
	};
	struct panelspec_table_line additional[PANELSPEC_MAX_LINES];
	struct place line_places[PANELSPEC_MAX_LINES];
	struct panelspec_table_details details;
	/* The arrays of `details` that compiling changes. */
	struct panelspec_table_fact *facts;
	struct panelspec_table_interval *intervals;

	const char *path;
	struct place name_place;
	/* Each has the same order as its array in `details`. */
	struct place *fact_places, *interval_places, *band_places, *alias_places;
	uint16_t *typical_frames; /* one for each interval, where a typical time is in frames */

	bool code_page;         /* the file was taken for Windows-1252 */
	bool links_from_min;    /* `links` has only a min of 2, and so counts as two */
	bool clock_from_period; /* a clock row took a value from clock_period */
	unsigned reading;       /* bits of enum older_reading */
	bool combined;          /* put together in memory, where an error becomes a conflict */
	unsigned unsound; /* topics that have had an error, so that later errors would only be its
			     effects */
	struct spec_error *errors;
	size_t error_count;
	/* The first YAML tag that has no meaning in a spec, and how many there are. */
	const char *ignored_tag;
	struct place ignored_tag_place;
	size_t ignored_tag_count;
};

/*
 * Records an error that affects a mask of topics, and returns false. In a combined spec those
 * topics become conflicts instead.
 */
bool spec_refuse(struct spec *spec, unsigned topics, struct place place, const char *format, ...)
	PRINTF_LIKE(4, 5);

/* Whether the topics can all still be checked: not in conflict, and with no error so far. */
bool spec_is_sound(const struct spec *spec, unsigned topics);

bool spec_in_conflict(const struct spec *spec, unsigned topics); /* any of them */

/* Gives the panel one additional line, of at most PANELSPEC_MAX_LINES, and so format 2. */
void spec_add_line(struct spec *spec, struct panelspec_table_line line, struct place place);

bool has_value(const struct panelspec_table_fact *fact);

/* Null where the spec has no such row. */
struct panelspec_table_fact *spec_fact(const struct spec *spec, uint32_t key);

/* Adds a row with no values, for a key that has no row yet. Later rows move up by one. */
struct panelspec_table_fact *spec_add_row(struct spec *spec, uint32_t key, struct place place);

/* The row, or one with every value absent. */
const struct panelspec_table_fact *spec_row(const struct spec *spec, uint32_t key);

/* The only value of a row, or 0. */
int32_t setting_of(const struct spec *spec, uint32_t key);

/* Where a row is, or failing that, where the spec's name is. */
struct place place_of(const struct spec *spec, uint32_t key);

/* Whether the spec has a timing table for this topic, TIMING or TIMING_HV. */
bool has_timing(const struct spec *spec, enum panelspec_topic topic);

#endif
