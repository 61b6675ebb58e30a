/* SPDX-License-Identifier: MIT */
/* power --capture: checks what a real board did against the panel's intervals. */
#ifndef CLI_CAPTURE_CHECK_CAPTURE_H
#define CLI_CAPTURE_CHECK_CAPTURE_H

#include "options/command.h"

extern const struct option capture_options[];

enum exit_code judge_capture(const struct call *call, const struct panelspec_board *board);

#endif
