/* SPDX-License-Identifier: MIT */
/* Short texts returned by value, so that they can be passed to printf() with nothing to free. */
#ifndef CLI_REPORT_PHRASE_H
#define CLI_REPORT_PHRASE_H

#include <stdint.h>

#include "base/problem.h"

/* A text that does not fit is cut at a character boundary, and ends in "...". */
struct phrase {
	char text[1024];
};

struct phrase phrase(const char *format, ...) PRINTF_LIKE(1, 2);
struct phrase phrase_v(const char *format, va_list arguments) PRINTF_LIKE(1, 0);
void phrase_add(struct phrase *to, const char *format, ...) PRINTF_LIKE(2, 3);
/* Adds an item to a list, after the separator unless it is the first. */
void phrase_list(struct phrase *list, const char *separator, const char *format, ...)
	PRINTF_LIKE(3, 4);

/* A value of an enum panelspec_unit, exactly and in its natural unit: "57.7 MHz". */
struct phrase amount(int64_t value, uint32_t unit);

/*
 * A user's text made safe for a terminal, on one line: control characters and bytes that are not
 * UTF-8 are written as \xNN. print_plain() has no limit of length.
 */
struct phrase plain(const char *text);
void print_plain(FILE *out, const char *text);

/* How many times a character occurs. */
size_t count_of(const char *text, char character);

/* excerpt() of a text that is not terminated. */
struct excerpt snippet(const char *text, size_t length);

/* The columns that print_plain() takes, counting one per character. */
size_t plain_width(const char *text);

/* Prints `text` as print_plain() does from column `column`, wrapped at 80 back to `indent`. */
void print_wrapped(FILE *out, const char *text, size_t column, size_t indent);

#endif
