/* SPDX-License-Identifier: MIT */
/* The verdicts on a power cycle, in words. */
#ifndef CLI_BOARD_POWER_FINDINGS_H
#define CLI_BOARD_POWER_FINDINGS_H

#include "board/linux_cycle.h"

/* Returns the names of the intervals that it could check, or nothing. */
struct phrase judge_sequence(const struct linux_cycle *cycle, struct findings *findings);

/* "reset, disp, avdd": the lines that a spec adds to the five; or nothing. */
struct phrase further_lines_text(const struct panelspec_panel *panel);

#endif
