/* SPDX-License-Identifier: MIT */
/* Reads a table of samples, as oscilloscopes, logic analysers and spreadsheets save it. */
#ifndef CLI_CAPTURE_READ_CSV_H
#define CLI_CAPTURE_READ_CSV_H

#include "capture_read/csv_cells.h"
#include "capture_read/probe.h"
#include "capture_read/text_stream.h"

#define CSV_NO_COLUMN SIZE_MAX

enum {
	CSV_HEAD_LINES = 500 /* in which the samples must start */
};

struct csv_channel {
	size_t column;
	size_t time_column; /* the nearest to its left, as some files repeat the time */
	double volts;       /* of one count, or 0 if the file gives no unit */
	unsigned bus_width; /* how many logic channels the column packs, or 0 */
	unsigned bit;       /* this channel's place among them */
};

struct csv {
	char separator;
	size_t first_line;    /* of the samples; 0 if the file holds no table of numbers */
	size_t width;         /* no row has more cells */
	size_t time_column;   /* or CSV_NO_COLUMN, where rows are counted */
	double seconds;       /* of one count in that column, or of one row */
	bool seconds_assumed; /* nothing in the file says that the times are in seconds */
	struct csv_channel channels[CSV_MAX_COLUMNS]; /* in the order of the recording's */
};

/* Finds the samples, their time base and the channels' names, all by content. */
bool csv_open(struct csv *csv, struct text_stream *stream, struct channels *channels);

/* Follows the probes' channels. The file is read twice, first for each channel's levels. */
bool csv_follow(const struct csv *csv, struct text_stream *stream, const struct channels *channels,
		struct probe *probes, size_t probe_count, int64_t *length_ns);

#endif
