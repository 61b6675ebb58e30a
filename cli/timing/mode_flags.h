/* SPDX-License-Identifier: MIT */
/* A mode that is typed as flags. */
#ifndef CLI_TIMING_MODE_FLAGS_H
#define CLI_TIMING_MODE_FLAGS_H

#include "options/command.h"
#include "report/findings.h"

/* --clock, the active size, the porches and syncs or their sums, --interlaced and --doubled. */
extern const struct option mode_flags[];

/* `mode` comes in as the panel's typical one. Returns false after printing the cause. */
bool mode_flags_read(const struct call *call, struct panelspec_mode *mode);

/* After that: the clocks that --clock may stand for, and what the flags left open. */
void mode_flags_explain(const struct call *call, struct panelspec_range *clocks,
			struct findings *findings);

#endif
