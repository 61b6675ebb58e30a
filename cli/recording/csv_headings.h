/* SPDX-License-Identifier: MIT */
/* What the words in a table's head mean: a column's name and unit, and the rate of its samples. */
#ifndef CLI_RECORDING_CSV_HEADINGS_H
#define CLI_RECORDING_CSV_HEADINGS_H

#include "recording/csv_cells.h"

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
	double scale; /* in seconds or volts, or 0 if no unit is given */
};

/* Reads "Time (ms)", "CH1V", "vcc_mV", "x-axis" or "Second". */
struct heading heading_read(const char *text);

/* The seconds from one sample to the next that a setting gives, or 0. Its value may be in `next`.
 */
double setting_step(const char *text, const char *next);

#endif
