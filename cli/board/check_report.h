/* SPDX-License-Identifier: MIT */
/* The answer of `check`, as text and as JSON. */
#ifndef CLI_BOARD_CHECK_REPORT_H
#define CLI_BOARD_CHECK_REPORT_H

#include "board/judge.h"

/* Returns EXIT_DONE if all was read, and passes. */
enum exit_code report_check(const struct check *check);

#endif
