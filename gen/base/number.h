/* SPDX-License-Identifier: MIT */
/* Numbers with their units as people type them, converted exactly and with no floating point. */
#ifndef GEN_BASE_NUMBER_H
#define GEN_BASE_NUMBER_H

#include <panelspec/keys.h>

#include "base/problem.h"

/*
 * Read "65 MHz", "65MHz", "20k Hz", "3,3 V" or, as a count, "1,344" into a whole number of `unit`.
 * Only zero may go without its unit. The problem quotes the text.
 */
bool number_parse(const char *text, enum panelspec_unit unit, int64_t *value,
		  struct problem *problem);

/*
 * The same in steps of 1 / FINE_STEPS of the unit, for a caller that rounds. None is too precise.
 */
#define FINE_STEPS 1000
bool number_parse_fine(const char *text, enum panelspec_unit unit, int64_t *value,
		       struct problem *problem);

/*
 * The exact value in its natural unit, such as "57.7 MHz" or "5%", in ASCII. It parses back
 * to the same value. Use it in place, as number_format(...).text.
 */
struct quantity_text {
	char text[40];
};

struct quantity_text number_format(int64_t value, enum panelspec_unit unit);

/*
 * A copy with the characters that PDFs and word processors bring (no-break spaces, dashes, micro
 * signs) made ASCII, each run of spaces made one, and both ends trimmed. The caller frees it.
 */
char *plain_typing(const char *text);

#endif
