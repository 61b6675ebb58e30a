/* SPDX-License-Identifier: MIT */
/* A pixel clock that is given as a period in whole picoseconds. */
#ifndef CLI_TIMING_CLOCK_PERIOD_H
#define CLI_TIMING_CLOCK_PERIOD_H

#include <stdbool.h>

#include <panelspec/range.h>

enum {
	LEAST_PERIOD_PS = 234 /* of a clock that fits 32 bits */
};

/* The clocks whose period rounds to `ps` either way: Linux rounds down, and fb.modes up. */
struct panelspec_range period_clocks(uint32_t ps);

/* The one that was most likely meant: 13333 ps is 75 MHz. */
uint32_t period_clock(uint32_t ps);

/*
 * Reads a flag's "65MHz" or "15385ps" into `hz`, and what it may stand for into `clocks`. Returns
 * false after printing the cause.
 */
bool read_clock(const char *flag, const char *text, uint32_t lowest, uint32_t *hz,
		struct panelspec_range *clocks);

#endif
