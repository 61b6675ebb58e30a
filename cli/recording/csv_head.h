/* SPDX-License-Identifier: MIT */
/* A table's first lines, from which its layout is found. */
#ifndef CLI_RECORDING_CSV_HEAD_H
#define CLI_RECORDING_CSV_HEAD_H

#include "recording/csv.h"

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

bool has_samples_in(const struct head *head, size_t column);

/* Fills in the time base and the channels, once the head's rows have been told apart. */
bool read_columns(struct csv *csv, const struct head *head, struct channels *channels,
		  struct problem *problem);

#endif
