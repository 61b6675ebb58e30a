/* SPDX-License-Identifier: MIT */
/* C's integer expressions and literals. */
#ifndef CLI_DEVICETREE_EXPRESSION_H
#define CLI_DEVICETREE_EXPRESSION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum dts_number {
	DTS_NUMBER,
	DTS_MACRO,
	DTS_MALFORMED,
	DTS_NARROWED /* in C, a cast or an overflow may change a value */
};

/*
 * Works out a literal or an expression as dtc does, in 64 unsigned bits; or, with `as_c`, as a C
 * compiler does, at least in the low 32 bits. There a cast is written as its type's width: "$8" for
 * uint8_t, and "$-16" for int16_t.
 */
enum dts_number evaluate_integer(const char *text, bool as_c, uint64_t *number);
/* Passes one character of a literal, which may be an escape, and returns it. */
uint8_t dts_literal_character(const char **text);

size_t dts_identifier_length(const char *text);

#endif
