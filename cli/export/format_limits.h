/* SPDX-License-Identifier: MIT */
/* The limits that a file format puts on a mode. */
#ifndef CLI_EXPORT_FORMAT_LIMITS_H
#define CLI_EXPORT_FORMAT_LIMITS_H

#include <stdbool.h>

#include <panelspec/fit.h>

#include "report/phrase.h"

/* A maximum of zero means no limit. */
struct format_limits {
	const char *name; /* as in "an EDID cannot hold" */
	uint32_t clock_step_hz;
	bool rounds_alone; /* it holds any clock, but its reader rounds that to the step */
	struct panelspec_range clock_hz;
	uint32_t active, blanking, total, hfront_porch, hsync_len, vfront_porch, vsync_len;
	uint32_t min_porch;
};

struct format_limits edid_limits(void);

/* Says which value of the mode the format cannot hold. Empty if it holds them all. */
struct phrase format_objection(const struct format_limits *limits,
			       const struct panelspec_mode *mode);

/* Changes a legal mode as little as possible to fit the format, within the options. */
bool format_hold(const struct panelspec_panel *panel, const struct format_limits *limits,
		 const struct panelspec_fit_options *options, struct panelspec_mode *mode);

#endif
