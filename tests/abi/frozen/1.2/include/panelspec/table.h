/* SPDX-License-Identifier: MIT */
/*
 * The layout of generated tables, format 1. It is installed only so that they compile: callers use
 * the other headers. Tables built outside the tree fix this layout for good, so a change takes a
 * new format number in a header of its own.
 *
 * A panel's details hold its spec as written. Its limits are compiled from them, into the form that
 * takes little code to enforce.
 */
#ifndef PANELSPEC_TABLE_H
#define PANELSPEC_TABLE_H

#include <panelspec/backlight.h>
#include <panelspec/color.h>
#include <panelspec/facts.h>
#include <panelspec/pins.h>
#include <panelspec/power.h>

#define PANELSPEC_TABLE_FORMAT 1
#define PANELSPEC_TABLE_LINES 5
#define PANELSPEC_TABLE_TOPICS 7
#define PANELSPEC_TABLE_MAX_INTERVALS 64
/* The key of an HV-mode limit is that of the default mode's, plus this. */
#define PANELSPEC_TABLE_HV_KEY_OFFSET 32

/* Any of the three may be null. They are in the order of enum panelspec_text. */
struct panelspec_table_texts {
	const char *value;
	const char *section;
	const char *note;
};

/* With no value and no text value, a fact is not stated, and is here only for its note. */
struct panelspec_table_fact {
	uint16_t key;
	uint8_t basis;
	uint8_t conflict; /* 1 where the panels of a combined spec share no value */
	int32_t min, typ, max;
	struct panelspec_table_texts texts;
};

struct panelspec_table_pin {
	struct panelspec_pin pin;
	struct panelspec_table_texts texts;
};

/*
 * The interval's first four reserved bytes are its min and its max in frames, low bytes first. The
 * fifth is 1 if the frames were timed with the typical totals.
 */
struct panelspec_table_interval {
	struct panelspec_interval interval;
	struct panelspec_table_texts texts;
};

struct panelspec_table_band {
	struct panelspec_duty_band band;
	struct panelspec_table_texts texts;
};

struct panelspec_table_details {
	const struct panelspec_table_fact *facts;
	const struct panelspec_table_pin *pins;           /* by connector, then number */
	const struct panelspec_table_interval *intervals; /* in the order of the panel's gaps */
	const struct panelspec_table_band *bands;
	const struct panelspec_table_texts *aliases;
	const struct panelspec_table_texts *notes;
	uint16_t fact_count, pin_count, interval_count, band_count, alias_count, note_count;
	const char *conflicts[PANELSPEC_TABLE_TOPICS]; /* what conflicts, by topic, or null */
};

enum panelspec_table_limit_use {
	PANELSPEC_TABLE_DEFAULT_MODE = 1,
	PANELSPEC_TABLE_HV_MODE = 2,
	PANELSPEC_TABLE_ADVICE = 4 /* breaking it is only a warning */
};

/*
 * A range that the library enforces; no value is negative. There is one for each of these keys
 * that has a min or a max:
 * - CLOCK to REFRESH_ADVISED, used by the default mode, and their HV twins, used by the HV mode.
 *   HACTIVE and VACTIVE serve both. HSTART, VSTART and REFRESH_ADVISED are advice. For HACTIVE,
 *   VACTIVE, HSTART and VSTART, a typical value with no limits is also the min and the max;
 * - LINE_PERIOD and LINE_RATE, and their HV twins (see PANELSPEC_TABLE3_FORMAT);
 * - PWM_FREQUENCY, LAMP_CURRENT and ABSOLUTE_LAMP_CURRENT, with no use bits; and likewise
 *   LED_CURRENT and ABSOLUTE_LED_CURRENT, where the LED strings are bare.
 */
struct panelspec_table_limit {
	uint16_t key;
	uint8_t basis;
	uint8_t use;
	int32_t min, typ, max;
};

#define PANELSPEC_TABLE_NO_RAMP 4
#define PANELSPEC_TABLE_NO_MAX 0x7fffffff

/*
 * An interval, between two steps of the panel's cycle. With n lines, steps 0 to n-1 switch them on,
 * steps n to 2n-1 switch them off, and step 2n is the next cycle's step 0. No gap joins an on step
 * to an off step, and the maximums that end on one step all start on one step.
 *
 * Gaps are sorted by `to`. Where `from` equals `to`, the gap is that step's ramp, and comes after
 * the others that end there. Otherwise `from` is less, and the gap starts once `ramp` is over.
 *
 * A gap always ends at a switching. For an interval that ends where a supply has settled or fallen,
 * the limits are chosen so that they hold for every ramp of that supply that the spec allows.
 */
struct panelspec_table_gap {
	uint8_t from, to;
	uint8_t ramp; /* an enum panelspec_ramp, or PANELSPEC_TABLE_NO_RAMP */
	uint8_t breach;
	uint32_t min_us; /* 0 if absent */
	uint32_t max_us; /* PANELSPEC_TABLE_NO_MAX if absent */
};

/* A duty band, with each absent value replaced by one that limits nothing. */
struct panelspec_table_duty {
	uint32_t from_hz, to_hz;
	uint32_t min_ppm, max_ppm;
	uint32_t min_on_ns;
	uint32_t flags; /* 0, or PANELSPEC_CLAMP_NONLINEAR */
};

/* A typical mode. A clock of 0 means that there is none. */
struct panelspec_table_mode {
	uint32_t clock_hz;
	uint16_t h[4], v[4]; /* active, front porch, sync, back porch */
};

enum panelspec_table_trait {
	PANELSPEC_TABLE_SYNCS_LOW = 1,
	PANELSPEC_TABLE_DUAL_LINK = 2,
	PANELSPEC_TABLE_POWER_ASSUMED = 4, /* some interval's values are assumed */
	PANELSPEC_TABLE_SUPPLY_FOLLOWS_SIGNAL = 8,
	/* The spec gives typical porches, so each is the minimum where no minimum is stated. */
	PANELSPEC_TABLE_TYPICAL_PORCHES = 16,
	/* That polarity is not printed, so breaking it is only a warning. */
	PANELSPEC_TABLE_SYNCS_ADVISED = 32,
	PANELSPEC_TABLE_DE_ADVISED = 64,
	PANELSPEC_TABLE_EDGE_ADVISED = 128
};

/*
 * No step uses the last byte of step_line, so it holds the polarities at no cost: the bits of enum
 * panelspec_mode_flag that the panel wants, shifted down. With an HV mode, the syncs' are that
 * mode's alone. Release 1.0 wrote zero there, and ignores it.
 */
#define PANELSPEC_TABLE_POLARITIES 10
#define PANELSPEC_TABLE_POLARITY_SHIFT 4

struct panelspec_panel {
	uint8_t format;    /* first in every format */
	uint8_t conflicts; /* bit n for topic n */
	uint8_t traits;
	uint8_t backlight;  /* an enum panelspec_backlight, or 0 */
	uint8_t mapping[2]; /* at 6 and 8 bits: an enum panelspec_mapping, or 0 */
	uint8_t select[2];  /* at 6 and 8 bits: an enum panelspec_level */
	uint8_t reverse;    /* the enum panelspec_level that reverses the scan */
	uint8_t limit_count, gap_count, duty_count;
	uint8_t line_count;
	uint8_t step_line[2 * PANELSPEC_TABLE_LINES + 1]; /* for steps 0 to 2n-1 */
	const char *name;
	const char *gap_names; /* one after another, each with its terminator */
	const struct panelspec_table_limit *limits;
	const struct panelspec_table_gap *gaps;
	const struct panelspec_table_duty *duties;
	const struct panelspec_table_details *details; /* null in a limits-only panel */
	struct panelspec_table_mode typical[2];        /* the default mode, and the HV mode */
};

/* A name in lower case without spaces or punctuation, with or without a maker's before it. */
struct panelspec_table_name {
	const char *folded;
	const struct panelspec_panel *(*panel)(void);
};

struct panelspec_set {
	uint8_t format; /* first in every format */
	uint32_t panel_count, name_count;
	const struct panelspec_panel *(*const *panels)(void); /* in order of name */
	const struct panelspec_table_name *names;             /* sorted as strcmp() sorts */
};

#endif
