/* SPDX-License-Identifier: MIT */
/*
 * A verb of the command. The verb NAME lives in cli/NAME.c, which defines NAME_command:
 *
 *	static const struct option options[] = {
 *		{ "--bits", "N", "bits a colour, 6 or 8" },
 *		{ 0 },
 *	};
 *
 *	const struct command color_command = {
 *		.name = "color",
 *		.operands = "PANEL COLOR",
 *		.min_operands = 2, .max_operands = 2, .panel_operands = 1,
 *		.summary = "give a colour's code and its LVDS lane words",
 *		.help = "Lines of up to 80 columns, each with its newline.\n",
 *		.options = { options },
 *		.run = run,
 *	};
 */
#ifndef CLI_COMMAND_H
#define CLI_COMMAND_H

#include <stdbool.h>
#include <stddef.h>

#include <panelspec/panelspec.h>

enum exit_code {
	EXIT_DONE = 0,    /* warnings included, unless --strict */
	EXIT_REFUSED = 1, /* outside the limits, no solution, or something that the panel lacks */
	EXIT_USAGE = 2    /* bad usage, an unknown panel, unreadable input or unwritable output */
};

/* A flag. Tables of them end with { 0 }. Every verb also takes --json, --strict and --help. */
struct option {
	const char *name;  /* "--clock" */
	const char *value; /* as in --help: "FREQ". Null for a switch; "X..." may be repeated */
	const char *help;  /* a phrase, which --help wraps */
};

enum {
	MAX_OPTION_TABLES = 4,
	MAX_PANEL_OPERANDS = 2
};

struct given_option {
	const struct option *option;
	char *value;
};

/* One parsed command line. args.h reads its flags. */
struct call {
	const struct command *command;
	const char **operands;
	size_t operand_count;
	const struct panelspec_panel *panels[MAX_PANEL_OPERANDS]; /* the first operands, loaded */
	bool json;
	bool strict;
	struct given_option *given;
	size_t given_count;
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

extern const struct command list_command, show_command, check_command, fit_command, power_command,
	pwm_command, color_command, export_command, compare_command, new_command;

/* All that main() does. A failed write to standard output makes the result EXIT_USAGE. */
enum exit_code command_main(int argc, char **argv);

#endif
