/* SPDX-License-Identifier: MIT */
/* The flags that give a clock, a mode, or what a display controller can make. */
#ifndef CLI_TIMING_MODE_OPTIONS_H
#define CLI_TIMING_MODE_OPTIONS_H

#include "options/options.h"
#include "report/findings.h"

/* clock_period.c: a pixel clock that is given as a period in whole picoseconds. */
enum {
	MIN_PERIOD_PS = 234 /* of a clock that fits 32 bits */
};

/* The clocks whose period rounds to `ps` either way: Linux rounds down, and fb.modes up. */
struct panelspec_range period_clocks(uint32_t ps);

/* The one that was most likely meant: 13333 ps is 75 MHz. */
uint32_t period_clock(uint32_t ps);

/*
 * Reads a flag's "65MHz" or "15385ps" into `hz`, and what it may stand for into `clocks` unless
 * that is null. Returns false after printing the cause.
 */
bool read_clock(const char *flag, const char *text, uint32_t lowest, uint32_t *hz,
		struct panelspec_range *clocks);

/* mode_flags.c: a mode that is typed as flags. */

/* --clock, the active size, the porches and syncs or their sums, --interlaced and --doubled. */
extern const struct option mode_flags[];

/* `mode` comes in as the panel's typical one. Returns false after printing the cause. */
bool mode_flags_read(const struct call *call, struct panelspec_mode *mode);

/* After that: the clocks that --clock may stand for, and what the flags left open. */
void mode_flags_explain(const struct call *call, struct panelspec_range *clocks,
			struct findings *findings);

/* fit_request.c: what a board's display controller can make, for `fit` and `export`. */

/* --clock, --divider, --refresh, --halign, a range for each porch and sync, and --hv. */
extern const struct option fit_options[];

enum {
	MAX_FIT_CLOCKS = 256
};

struct fit_request {
	struct panelspec_fit_options options;
	uint32_t clocks_hz[MAX_FIT_CLOCKS];
	size_t clock_count; /* 0 if no --clock was given */
	bool wanted;        /* some flag other than --hv was given */
};

/* Returns false after printing the cause: exit with EXIT_USAGE. */
bool fit_request_read(const struct call *call, struct fit_request *request);

/* Says how a clock with a comma in it was read, as "60,65MHz" may have been meant as two. */
void add_request_notes(struct findings *findings, const struct call *call,
		       const struct fit_request *request);

/*
 * The mode that a request asks for: the typical one if nothing is wanted, else a fitted one, at
 * the typical clock if no other is given. Anything but EXIT_DONE has been reported as refuse()
 * does, with the limits that collide.
 */
enum exit_code fit_request_solve(const struct call *call, const struct panelspec_panel *panel,
				 const struct fit_request *request, struct panelspec_mode *mode);

#endif
