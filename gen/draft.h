/* SPDX-License-Identifier: MIT */
/* A spec on its way from text to tables: what the reader, the checks and the compiler share. */
#ifndef GEN_DRAFT_H
#define GEN_DRAFT_H

#include "names.h"
#include "rows.h"
#include "spec.h"

#define TOPIC_BIT(topic) (1U << (topic))
#define TOPICS(name) TOPIC_BIT(PANELSPEC_TOPIC_##name)

/* Both count from 1. Line 0 is no place. */
struct place {
	unsigned line, column;
};

struct spec_error {
	struct place place;
	size_t order;
	char *text;
};

struct spec {
	struct arena arena;
	struct panelspec_panel panel;
	struct panelspec_table_details details;
	/* The arrays of `details` that compiling changes. */
	struct panelspec_table_fact *facts;
	struct panelspec_table_interval *intervals;

	const char *path;
	struct place name_place;
	/* Each runs beside its array in `details`. */
	struct place *fact_places, *interval_places, *band_places, *alias_places;

	bool code_page;   /* the file was taken for Windows-1252 */
	bool combined;    /* from spec_from_details(), where a fault is a conflict */
	unsigned unsound; /* topics that have had an error, so that more would only be its echoes */
	struct spec_error *errors;
	size_t error_count;
};

/*
 * Record a fault that spoils a mask of topics, and return false. In a combined spec those topics
 * become conflicts instead.
 */
bool spec_refuse(struct spec *spec, unsigned topics, struct place place, const char *format, ...)
	PRINTF_LIKE(4, 5);

/* Whether the topics are all still to be vetted: not in conflict, and with no error so far. */
bool spec_is_sound(const struct spec *spec, unsigned topics);

bool spec_in_conflict(const struct spec *spec, unsigned topics); /* any of them */

/* The topics that a row bears on. */
unsigned topics_of(const struct key_info *info);

bool has_figure(const struct panelspec_table_fact *fact);

/* Null where the spec has no such row. */
struct panelspec_table_fact *spec_fact(const struct spec *spec, uint32_t key);

/* The row, or one with every figure absent. */
const struct panelspec_table_fact *spec_row(const struct spec *spec, uint32_t key);

/* The only value of a row, or 0. */
int32_t setting_of(const struct spec *spec, uint32_t key);

/* Where a row is, or failing that, where the spec's name is. */
struct place place_of(const struct spec *spec, uint32_t key);

/* Bits of enum panelspec_table_limit_use, or 0 for a key that is no timing limit. */
uint8_t timing_use(uint32_t key);

/* Whether the spec has a timing table for this topic, TIMING or TIMING_HV. */
bool has_timing(const struct spec *spec, enum panelspec_topic topic);

/* Refuses figures that are out of order, naming them after `what`. */
bool check_order(struct spec *spec, unsigned topics, struct place place, const char *what,
		 enum panelspec_unit unit, int32_t min, int32_t typ, int32_t max);

/* The stages, in order. Each reports through spec_refuse(), and skips the topics that are not
 * sound. */
bool read_spec(struct spec *spec, char *text); /* false if there is nothing to check */
void check_rows(struct spec *spec);
void check_timing(struct spec *spec);
void check_backlight(struct spec *spec);
void check_color(struct spec *spec);
void compile_limits(struct spec *spec);
void compile_typical(struct spec *spec, enum panelspec_topic topic);
void compile_sequence(struct spec *spec);

#endif
