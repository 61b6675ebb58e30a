/* SPDX-License-Identifier: MIT */
/* One line of a table as cells, and one cell as a number. */
#ifndef CLI_CAPTURE_READ_CSV_CELLS_H
#define CLI_CAPTURE_READ_CSV_CELLS_H

#include <stdbool.h>
#include <stddef.h>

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

#endif
