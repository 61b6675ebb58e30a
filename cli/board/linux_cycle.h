/* SPDX-License-Identifier: MIT */
/* The power cycle that Linux's drivers run, as timed edges for the library's trace checker. */
#ifndef CLI_BOARD_LINUX_CYCLE_H
#define CLI_BOARD_LINUX_CYCLE_H

#include <panelspec/table.h>

#include "modes/mode_file.h"

/* The waits, in time order. A feed is the switched regulator that supplies another. */
enum wait_id {
	WAIT_VCC_STARTUP,
	WAIT_RESET,
	WAIT_INIT,
	WAIT_PREPARE,
	WAIT_ENABLE,
	WAIT_LED_FEED,
	WAIT_LED_STARTUP,
	WAIT_POST_PWM,
	WAIT_PWM_OFF,
	WAIT_DISABLE,
	WAIT_AUTOSUSPEND,
	WAIT_UNPREPARE,
	WAIT_FEED_OFF_ON,
	WAIT_VCC_FEED,
	WAIT_OFF_ON,
	WAIT_COUNT
};

enum {
	US_PER_MS = 1000,
	BACKLIGHT_LINES = 1 << PANELSPEC_LINE_BACKLIGHT_SUPPLY |
			  1 << PANELSPEC_LINE_BACKLIGHT_ENABLE | 1 << PANELSPEC_LINE_BACKLIGHT_PWM
};

/* All zeros: the drivers do not wait here. */
struct wait {
	const char *property; /* what sets it, or null if nothing can */
	const struct tree_node *node;
	uint32_t unit_us;
	uint32_t value;
	bool unknown; /* the file does not say, so it may be any length */
	bool implied; /* it counts as zero, though another file may wait in its place */
	/* Set by fix_cycle(): no value keeps both one interval's minimum and another's maximum. */
	bool in_conflict;
	uint32_t min_interval, max_interval;
};

struct linux_cycle {
	const struct panelspec_panel *panel;
	const struct panelspec_board *board; /* its ramps, and the lines that it cannot switch */
	struct wait waits[WAIT_COUNT];
	uint32_t unswitched, unwatched; /* masks of lines */
	bool lit; /* the light switches at known times, even if its lines are unwatched */
};

/* The driver's four delays, by enum file_delay. */
extern const enum wait_id driver_waits[DELAY_COUNT];
extern const char *const delay_names[DELAY_COUNT];

/* Gives the cycle panel-simple's second of autosuspend. */
void add_autosuspend(struct linux_cycle *cycle);
/* A panel-simple entry does not show how the backlight is switched, so only the light is seen. */
void add_entry_delays(struct linux_cycle *cycle, const struct file_value delays_ms[DELAY_COUNT]);

/* The library's result for one interval. */
struct verdict {
	struct panelspec_finding finding;
	uint32_t waits; /* the mask of the waits between its edges */
};

/* An interval measured between its own lines, and again with the light for its backlight line. */
struct interval_verdict {
	struct verdict at_lines, at_light;
};

struct cycle_verdicts {
	struct interval_verdict items[PANELSPEC_TABLE_MAX_INTERVALS];
	size_t count;
};

/* Fills in one for each of the panel's intervals. */
panelspec_status trace_cycle(const struct linux_cycle *cycle, struct cycle_verdicts *verdicts);

/* The mask of those waits that a property sets; and of those that the file does not give. */
uint32_t settable_waits(const struct linux_cycle *cycle, uint32_t waits);
uint32_t unknown_waits(const struct linux_cycle *cycle, uint32_t waits);
bool is_fixable(const struct linux_cycle *cycle, const struct verdict *verdict);

/*
 * Changes the waits until every breach that they can fix is gone. A wait that cannot keep both a
 * minimum and a maximum keeps the minimum, and is marked `in_conflict`. False if the search gave
 * up.
 */
bool fix_cycle(struct linux_cycle *cycle);

/* After fix_cycle(), says which intervals collide in a mask of waits. Empty if none do. */
struct phrase conflict_between(const struct linux_cycle *corrected, uint32_t waits);

/* Returns the names of the intervals that it could check, or nothing. */
struct phrase review_sequence(const struct linux_cycle *given, struct findings *findings);
/* The same, for only the new findings of some kinds. */
void add_cycle_findings(struct findings *to, const struct linux_cycle *cycle, unsigned kinds);

/* "reset, disp, avdd": the spec's additional lines, or nothing. */
struct phrase additional_lines_text(const struct panelspec_panel *panel);

#endif
