/* SPDX-License-Identifier: MIT */
/* Reads a table of samples. */
#ifndef CLI_CAPTURE_READ_CSV_H
#define CLI_CAPTURE_READ_CSV_H

#include "capture_read/probe.h"
#include "capture_read/text_stream.h"

/* csv_cells.c: one line of a table as cells, and one cell as a number. */
enum {
	CSV_MAX_COLUMNS = 256
};

struct cells {
	const char *text[CSV_MAX_COLUMNS]; /* trimmed and unquoted */
	size_t count;                      /* up to the last that is not empty */
};

/* Cuts a line up in place. A space as the separator stands for any run of them. */
void cells_split(struct cells *cells, char *line, char separator);

/* Empty past the last. */
static inline const char *cell_at(const struct cells *cells, size_t column)
{
	return column < cells->count ? cells->text[column] : "";
}

/*
 * Reads the number that a text starts with, and returns what follows it, or null. Its last point or
 * comma is the decimal mark, unless that mark is there twice.
 */
const char *number_prefix(const char *text, double *value);

/* Reads a whole cell, which may also be "0x1f", "inf", "nan", or a date and time as seconds. */
bool cell_number(const char *text, double *value);
bool cell_is_number(const char *text);
bool cell_is_hex(const char *text);
/* Whether it is what a spreadsheet, in any language, puts for an error: "#VALUE!" or "Err:502". */
bool cell_is_error(const char *text);

/*
 * The quick way to the wanted columns' numbers, with no cells made. Returns false if anything in
 * the row is out of the ordinary, such as a quote or an empty cell.
 */
bool plain_row(const char *line, char separator, const bool *wanted, size_t width, double *values);

/* Reads a table of samples, as oscilloscopes, logic analysers and spreadsheets save it. */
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
