/* SPDX-License-Identifier: MIT */
/* A table's first lines, from which its layout is found. */
#ifndef CLI_CAPTURE_READ_CSV_HEAD_H
#define CLI_CAPTURE_READ_CSV_HEAD_H

#include "capture_read/csv.h"

/* Older Tektronix and Siglent files keep their settings in three columns left of the samples. */
enum {
	SETTINGS_WIDTH = 3,
	BLOCK_WIDTH = 6 /* Tektronix's repeat, for each channel */
};

struct row {
	char *text;  /* as it came */
	char *split; /* what the cells point into */
	struct cells cells;
	size_t line;
};

struct head {
	struct row *rows; /* less the blank ones */
	size_t count, first_sample;
	size_t margin;             /* the columns of settings */
	const struct cells *names; /* either may be null */
	const struct cells *units;
	struct row listed; /* sigrok's list of channels, from its comment */
	double step_s;     /* from a setting, or 0 */
};

enum measure {
	MEASURE_NONE,
	MEASURE_TIME,
	MEASURE_INDEX, /* a count of samples */
	MEASURE_VOLTS,
	MEASURE_AMPS,
	MEASURE_PLAIN /* a word in a unit's place that says nothing, such as "logic" */
};

struct heading {
	char name[128]; /* less its unit; empty if it is only a unit */
	enum measure measure;
	double scale;      /* in seconds or volts, or 0 if no unit is given */
	double time_scale; /* of a unit of time anywhere in it, as in "TimeMs"; or 0 */
	bool is_unclear;   /* as a time, it may have some other unit than `time_scale` */
};

/* csv_headings.c: reads "Time (ms)", "CH1V", "vcc_mV", "x-axis" or "Second". */
struct heading heading_read(const char *text);

/* The seconds between samples that a setting gives, or 0. Its value may be in `next`. */
double setting_step(const char *text, const char *next);

/* csv_columns.c */
bool has_samples_in(const struct head *head, size_t column);

/* Fills in the time base and the channels, once the head's rows have been told apart. */
bool read_columns(struct csv *csv, const struct head *head, struct channels *channels,
		  struct problem *problem);

#endif
