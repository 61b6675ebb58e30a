/* SPDX-License-Identifier: MIT */
/* The command line: how a verb describes it, how it is read, and where output goes. */
#ifndef CLI_OPTIONS_OPTIONS_H
#define CLI_OPTIONS_OPTIONS_H

#include "base/alloc.h"
#include "report/call.h"

/* How a verb describes itself: its operands, its flags and its help. */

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
	const char *operands;  /* such as "PANEL [FILE]", where brackets mark an optional one */
	size_t panel_operands; /* how many of the first operands to load into call.panels */
	const char *summary;   /* a phrase of under 70 columns, for the list of verbs */
	const char *help;      /* printed between the usage line and the flags */
	const struct option *options[MAX_OPTION_TABLES];
	enum exit_code (*run)(const struct call *call);
};

/*
 * The command line: `--flag value`, `--flag=value`, a quantity split as in `--clock 65 MHz`, and
 * `--` before operands that start with a dash.
 *
 * Each reader that returns bool leaves its output alone and succeeds if the flag was not given, so
 * set the default first. It returns false after printing the cause: exit with EXIT_USAGE.
 */

/* The flags that every verb takes. */
extern const struct option common_options[];

/* Parses what follows the verb. The call lasts as long as the arena. */
bool args_parse(const struct command *command, int argc, char **argv, struct arena *arena,
		struct call *call);

bool arg_given(const struct call *call, const char *flag);

/* The name of the first flag of a table that was given, or null. */
const char *arg_first_given(const struct call *call, const struct option *table);

/* The flag's value, or null. */
const char *arg_text(const struct call *call, const char *flag);

/* The values of a repeatable flag, which may also be separated by commas. Null ends the array. */
char **arg_list(const struct call *call, const char *flag);

/* Whether an item has one comma, which is read as a decimal one but may be meant as a separator. */
bool may_be_two(const char *item);

/* Refuses the two flags together. */
bool arg_either(const struct call *call, const char *flag, const char *other);

/* One of `names`, which ends with null. Case is ignored, and '-' is the same as '_'. */
bool arg_choice(const struct call *call, const char *flag, const char *const *names, size_t *index);

/* A quantity in an enum panelspec_unit, from `min` to `max`. */
bool arg_quantity(const struct call *call, const char *flag, uint32_t unit, uint32_t min,
		  uint32_t max, uint32_t *value);

/* The same readers for a piece of text, such as one item of a list. `flag` names it in errors. */
bool read_choice(const char *flag, const char *text, const char *const *names, size_t *index);
bool read_quantity(const char *flag, const char *text, uint32_t unit, uint32_t min, uint32_t max,
		   uint32_t *value);
bool read_wide_quantity(const char *flag, const char *text, uint32_t unit, int64_t min, int64_t max,
			int64_t *value);
/* "MIN..MAX", "MIN..", "..MAX", or one value for both. An end that is left out is not changed. */
bool read_range(const char *flag, const char *text, uint32_t unit, uint32_t min, uint32_t max,
		struct panelspec_range *range);

/* help.c: --help, written from the verbs' own tables. */

/* `commands` ends with null. */
void print_overview(FILE *out, const struct command *const *commands);
void print_command_help(FILE *out, const struct command *command);

/* output.c: where a verb's output goes. */

/* Null, "-" and "/dev/stdout" are standard output. */
bool is_stdout(const char *path);

/* Closes the file, and writes it to `path` in one step. Returns false after printing the cause. */
bool write_output(const char *path, struct memory_file *file);

#endif
