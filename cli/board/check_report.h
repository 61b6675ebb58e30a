/* SPDX-License-Identifier: MIT */
/* The answer of `check`, as text and as JSON. */
#ifndef CLI_BOARD_CHECK_REPORT_H
#define CLI_BOARD_CHECK_REPORT_H

#include "board/judge.h"

/* " -hsync +vsync", or as much of it as the flags give. */
struct phrase modeline_syncs(uint32_t flags);

/* Returns EXIT_DONE if all was read, and passes. */
enum exit_code report_check(const struct check *check);

#endif
