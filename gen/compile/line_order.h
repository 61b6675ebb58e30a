/* SPDX-License-Identifier: MIT */
/* The first order of switching that the waits between lines allow. */
#ifndef GEN_COMPILE_LINE_ORDER_H
#define GEN_COMPILE_LINE_ORDER_H

#include <stdbool.h>

#include <panelspec/power.h>

#define NO_LIMIT (INT64_MAX / 4)

/* What one phase, on or off, asks of its lines. They are numbered from 0, the most wanted first. */
struct waits {
	size_t count;
	uint32_t after[PANELSPEC_MAX_LINES]; /* the mask of lines that must come before each */
	int64_t highest[PANELSPEC_MAX_LINES]
		       [PANELSPEC_MAX_LINES]; /* the longest time from one to another */
};

/* Lines that may go in any order, at any time. */
void waits_init(struct waits *waits, size_t count);

/* Limits the time from one line to another. The maximum may be NO_LIMIT. */
void waits_limit(struct waits *waits, size_t from, size_t to, int64_t lowest, int64_t highest);

/* The earliest order, as a dictionary sorts, that keeps every wait. False if there is none. */
bool first_order(const struct waits *waits, uint8_t *order);

#endif
