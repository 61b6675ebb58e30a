/* SPDX-License-Identifier: MIT */
/* Describes which intervals a power cycle keeps, and which it breaks. */
#ifndef CLI_BOARD_POWER_FINDINGS_H
#define CLI_BOARD_POWER_FINDINGS_H

#include "board/linux_cycle.h"

/* Returns the names of the intervals that it could check, or nothing. */
struct phrase judge_sequence(const struct linux_cycle *given, struct findings *findings);

/* "reset, disp, avdd": the spec's additional lines, or nothing. */
struct phrase further_lines_text(const struct panelspec_panel *panel);

#endif
