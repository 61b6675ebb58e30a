/* SPDX-License-Identifier: MIT */
/* Prints --help. */
#include "options/options.h"

#include "report/phrase.h"

enum {
	HELP_COLUMN = 27
};

static void print_options(FILE *out, const struct option *table)
{
	for (; table && table->name; table++) {
		struct phrase flag =
			phrase("  %s %s", table->name, table->value ? table->value : "");

		if (plain_width(flag.text) + 2 > HELP_COLUMN)
			fprintf(out, "%s\n%*s", flag.text, HELP_COLUMN, "");
		else
			fprintf(out, "%-*s", HELP_COLUMN, flag.text);
		print_wrapped(out, table->help, HELP_COLUMN, HELP_COLUMN);
		fputc('\n', out);
	}
}

void print_overview(FILE *out, const struct command *const *commands)
{
	fputs("Usage: panelspec COMMAND [ARGUMENTS] [OPTIONS]\n"
	      "\n"
	      "Find out what an LCD panel's datasheet allows.\n"
	      "\n"
	      "Commands:\n",
	      out);
	for (; *commands; commands++)
		fprintf(out, "  %-8s %s\n", (*commands)->name, (*commands)->summary);
	fputs("\nOptions:\n", out);
	print_options(out, common_options);
	fputs("\n"
	      "PANEL is a name from 'panelspec list', the path of a spec, or A+B for the limits\n"
	      "that both share. Quantities take units: 65MHz, 65 MHz, 5%, 20us.\n"
	      "\n"
	      "The exit code is 0 for success, even with warnings. It is 1 if a limit is\n"
	      "broken, there is no solution, or the panel does not have the feature. It is 2\n"
	      "for bad usage or bad input.\n"
	      "\n"
	      "'panelspec COMMAND --help' describes one command.\n",
	      out);
}

void print_command_help(FILE *out, const struct command *command)
{
	fprintf(out, "Usage: panelspec %s %s%s[OPTIONS]\n\n%s\nOptions:\n", command->name,
		command->operands, *command->operands ? " " : "", command->help);
	for (size_t i = 0; i < MAX_OPTION_TABLES; i++)
		print_options(out, command->options[i]);
	print_options(out, common_options);
}
