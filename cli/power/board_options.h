/* SPDX-License-Identifier: MIT */
/* What is known of a board's supplies and timer: the flags that several verbs share. */
#ifndef CLI_POWER_BOARD_OPTIONS_H
#define CLI_POWER_BOARD_OPTIONS_H

#include "options/command.h"

/* The ramps, --tick, --margin, --without and --allow-assumed. */
extern const struct option board_options[];

/* Lines are those of the call's first panel. These return false after printing the cause. */
bool board_read(const struct call *call, struct panelspec_wide_board *wide);
/* `flag` names the text in errors. */
bool read_line(const struct call *call, const char *flag, const char *text, uint32_t *line);
/* Adds the lines that a repeatable flag names to a mask. */
bool arg_lines(const struct call *call, const char *flag, uint32_t *mask);

#endif
