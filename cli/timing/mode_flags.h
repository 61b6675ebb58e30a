/* SPDX-License-Identifier: MIT */
/* A mode that is typed as flags. */
#ifndef CLI_TIMING_MODE_FLAGS_H
#define CLI_TIMING_MODE_FLAGS_H

#include "options/command.h"

/* --clock, the active size, the porches and syncs, --interlaced and --doubled. */
extern const struct option mode_flags[];

/* `mode` comes in as the panel's typical one. Returns false after printing the cause. */
bool mode_flags_read(const struct call *call, struct panelspec_mode *mode);

#endif
