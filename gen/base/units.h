/* SPDX-License-Identifier: MIT */
/* The symbols that may follow a number, and what each is worth. */
#ifndef GEN_BASE_UNITS_H
#define GEN_BASE_UNITS_H

#include <panelspec/keys.h>

#include "base/problem.h"

/* One of these is worth factor * 10^power of some enum panelspec_unit. */
struct scale {
	const char *symbol;
	unsigned factor;
	int power;
};

/* Look up a symbol, which has no spaces, as a measure of `unit`. The problem quotes `text`. */
bool scale_find(const char *symbol, enum panelspec_unit unit, const char *text, struct scale *scale,
		struct problem *problem);

/* The scale in which people would write this many of `unit`. Its factor is 1. */
struct scale scale_natural(uint64_t magnitude, enum panelspec_unit unit);

#endif
