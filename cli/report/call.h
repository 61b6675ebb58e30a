/* SPDX-License-Identifier: MIT */
/* One call of the command: what was asked, and the ways in which it can end. */
#ifndef CLI_REPORT_CALL_H
#define CLI_REPORT_CALL_H

#include <stdbool.h>

#include <panelspec/panelspec.h>

enum exit_code {
	EXIT_DONE = 0,    /* warnings included, unless --strict */
	EXIT_REFUSED = 1, /* outside the limits, no solution, or the panel has no such feature */
	EXIT_USAGE = 2    /* bad usage, an unknown panel, unreadable input or unwritable output */
};

enum {
	MAX_PANEL_OPERANDS = 2
};

struct arena;
struct command;
struct option;

struct given_option {
	const struct option *option;
	char *value;
};

/* One parsed command line. options/options.h reads its flags. */
struct call {
	const struct command *command;
	struct arena *arena; /* holds the operands, the flags and their lists */
	const char **operands;
	size_t operand_count;
	const struct panelspec_panel *panels[MAX_PANEL_OPERANDS]; /* the first operands, loaded */
	bool json;
	bool strict;
	struct given_option *given;
	size_t given_count;
};

#endif
