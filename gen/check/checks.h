/* SPDX-License-Identifier: MIT */
/* Does a spec agree with itself? Each check reports through spec_refuse(). */
#ifndef GEN_CHECK_CHECKS_H
#define GEN_CHECK_CHECKS_H

#include <stdbool.h>

#include "spec/spec.h"

/* In order. Each skips the topics that are not sound. */
void check_facts(struct spec *spec);
void check_timing(struct spec *spec);
void check_backlight(struct spec *spec);
void check_color(struct spec *spec);
void check_intervals(struct spec *spec);

/* Refuses values that are out of order, naming them after `what`. */
bool check_order(struct spec *spec, unsigned topics, struct place place, const char *what,
		 enum panelspec_unit unit, int32_t min, int32_t typ, int32_t max);

/* Report "power.intervals: T2 cause" at an interval, and return false. */
bool refuse_interval(struct spec *spec, size_t index, const char *format, ...) PRINTF_LIKE(3, 4);

#endif
