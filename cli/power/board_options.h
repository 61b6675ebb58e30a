/* SPDX-License-Identifier: MIT */
/* What is known of a board's supplies and timer: the flags that `power` and `export` share. */
#ifndef CLI_POWER_BOARD_OPTIONS_H
#define CLI_POWER_BOARD_OPTIONS_H

#include "options/command.h"

/* The four ramps, --tick, --margin, --without and --allow-assumed. */
extern const struct option board_options[];

enum {
	LINE_COUNT = 5,
	RAMP_COUNT = 4
};

/* Returns false after printing the cause: exit with EXIT_USAGE. */
bool board_read(const struct call *call, struct panelspec_board *board);

/* The flag that gives an enum panelspec_ramp, such as "--vcc-rise". */
const char *ramp_flag(uint32_t ramp);

/* Reads a line's name, or its short form: supply, enable or pwm. `flag` names it in errors. */
bool read_line(const char *flag, const char *text, uint32_t *line);
/* The same, in silence. */
bool line_named(const char *text, uint32_t *line);
/* Adds the lines that a repeatable flag names to a mask. */
bool arg_lines(const struct call *call, const char *flag, uint32_t *mask);

#endif
