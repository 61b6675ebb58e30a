/* SPDX-License-Identifier: MIT */
/* The verbs. NAME_command is in verbs/NAME.c, and main.c lists them in the order of --help. */
#ifndef CLI_VERBS_VERBS_H
#define CLI_VERBS_VERBS_H

#include "options/command.h"

extern const struct command list_command, show_command, check_command, fit_command, power_command,
	pwm_command, color_command, export_command, compare_command, new_command, import_command;

#endif
