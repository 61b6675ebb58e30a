/* SPDX-License-Identifier: MIT */
/* What differs between an old panel and a new one, for a board that was made for the old. */
#ifndef CLI_COMPARE_COMPARISON_H
#define CLI_COMPARE_COMPARISON_H

#include "report/phrase.h"
#include "spec/keys.h"
#include "spec/min_typ_max.h"

/* Worst first. A change is certain if no board that suits the old panel can suit the new. */
enum change {
	CHANGE_HARDWARE_CERTAIN,
	CHANGE_HARDWARE,
	CHANGE_FIRMWARE_CERTAIN,
	CHANGE_FIRMWARE,
	CHANGE_UNKNOWN, /* a spec does not say enough to tell */
	CHANGE_INFORMATION
};

struct difference {
	enum change change;
	const char *key;    /* "timing.clock", "pins.signal", "power.intervals" */
	const char *what;   /* for people */
	const char *was;    /* null where it is not stated */
	const char *now;    /* likewise */
	const char *remark; /* may be null */
};

struct comparison {
	const struct panelspec_panel *old, *new;
	struct arena arena;
	struct difference *differences;
	size_t count;
	const char **same; /* the mechanical matches and pin tables that were found unchanged */
	size_t same_count;
	bool *done; /* for each of key_infos: a topic has dealt with it */
};

/* End with comparison_free(). */
struct comparison compare_panels(const struct panelspec_panel *old,
				 const struct panelspec_panel *new);
void comparison_free(struct comparison *comparison);

/* Prints it as text or JSON. Returns whether a board made for the old panel suits the new. */
bool report_comparison(const struct comparison *comparison, bool json);

/* The rest is for the topics. Both of these copy their texts. */
void add_difference(struct comparison *comparison, enum change change, const char *key,
		    const char *what, const char *was, const char *now, const char *remark);
void add_same(struct comparison *comparison, const char *what);

/* How a range that must be obeyed moved. If several apply, it is the first. */
enum shift {
	SHIFT_DISJOINT,
	SHIFT_NARROWER,
	SHIFT_NEW_END,  /* only the new range has one of the ends */
	SHIFT_LOST_END, /* only the old one has */
	SHIFT_WIDER,
	SHIFT_NONE
};

enum shift range_shift(struct min_typ_max was, struct min_typ_max now);

/* What it takes to meet a new limit that has this role. */
enum change change_for(enum key_role role, bool certain);

/* Adds " (inferred)" or " (assumed)". */
struct phrase with_basis(const char *text, uint8_t basis);

/* Whether either panel is a combination with a conflict on the topic. */
bool in_conflict(const struct comparison *comparison, enum panelspec_topic topic);

/* Marks a key as dealt with, and returns false if it already was. */
bool take_key(struct comparison *comparison, uint32_t key);
/* Adds a difference that shows both panels' rows for a key. */
void add_rows(struct comparison *comparison, uint32_t key, enum change change, const char *remark);
/* Compares a key by its role, unless it has been dealt with. */
void compare_key(struct comparison *comparison, uint32_t key);
/* The same, with these rows in place of the panels' own. Either may be null. */
void compare_rows(struct comparison *comparison, const struct key_info *info,
		  const struct panelspec_table_fact *was, const struct panelspec_table_fact *now);

void compare_connectors(struct comparison *comparison);
void compare_backlight(struct comparison *comparison);
void compare_supply_current(struct comparison *comparison);
void compare_color(struct comparison *comparison);
void compare_timing(struct comparison *comparison);
void compare_sequence(struct comparison *comparison);
void compare_duty(struct comparison *comparison);

#endif
