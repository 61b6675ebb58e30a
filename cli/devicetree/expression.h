/* SPDX-License-Identifier: MIT */
/* dtc's integer expressions and literals, and the operators that they share with C. */
#ifndef CLI_DEVICETREE_EXPRESSION_H
#define CLI_DEVICETREE_EXPRESSION_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum {
	UNARY = 13, /* precedences */
	TERNARY = 2
};

struct operation {
	char spelling[3];
	char code; /* one character that stands for the operator */
	int precedence;
};

/* The operator that `text` starts with, other than a unary one; or null. */
const struct operation *operation_at(const char *text);
/* In 64 bits. A divisor must not be zero. */
uint64_t apply_operator(char code, uint64_t a, uint64_t b, bool is_signed);

enum dts_number {
	DTS_NUMBER,
	DTS_MACRO,
	DTS_MALFORMED
};

/* Works out a literal or an expression as dtc does, in 64 unsigned bits. */
enum dts_number dts_evaluate(const char *text, uint64_t *number);
/* Passes one character of a literal, which may be an escape, and returns it. */
uint8_t dts_literal_character(const char **text);

size_t dts_identifier_length(const char *text);

#endif
