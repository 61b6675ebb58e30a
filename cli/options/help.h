/* SPDX-License-Identifier: MIT */
/* --help, written from the verbs' own tables. */
#ifndef CLI_OPTIONS_HELP_H
#define CLI_OPTIONS_HELP_H

#include <stdio.h>

#include "options/command.h"

/* `commands` ends with null. */
void print_overview(FILE *out, const struct command *const *commands);
void print_command_help(FILE *out, const struct command *command);

#endif
