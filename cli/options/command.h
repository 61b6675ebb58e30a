/* SPDX-License-Identifier: MIT */
/* How a verb describes itself: its operands, its flags and its help. */
#ifndef CLI_OPTIONS_COMMAND_H
#define CLI_OPTIONS_COMMAND_H

#include <stdbool.h>
#include <stddef.h>

#include "report/call.h"

/* A flag. Tables of them end with { 0 }. Every verb also takes --json, --strict and --help. */
struct option {
	const char *name;  /* "--clock" */
	const char *value; /* as in --help: "FREQ". Null for a switch; "X..." may be repeated */
	const char *help;  /* a phrase, which --help wraps */
};

enum {
	MAX_OPTION_TABLES = 6
};

struct command {
	const char *name;
	const char *operands; /* for the usage line */
	size_t min_operands, max_operands;
	size_t panel_operands; /* how many of the first operands to load into call.panels */
	const char *summary;   /* a phrase of under 70 columns, for the list of verbs */
	const char *help;      /* printed between the usage line and the flags */
	const struct option *options[MAX_OPTION_TABLES];
	enum exit_code (*run)(const struct call *call);
};

#endif
