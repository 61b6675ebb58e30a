/* SPDX-License-Identifier: MIT */
/* What a board's display controller can make: the flags that `fit` and `export` share. */
#ifndef CLI_TIMING_FIT_REQUEST_H
#define CLI_TIMING_FIT_REQUEST_H

#include "options/command.h"
#include "report/findings.h"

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
