/* SPDX-License-Identifier: MIT */
/* Prints --help. */
#include "options/help.h"

#include "options/args.h"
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
	      "Ask an LCD panel's datasheet what it allows.\n"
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
	      "Exit 0 is done, perhaps with warnings. Exit 1 is outside the limits, no\n"
	      "solution, or something that the panel lacks. Exit 2 is bad usage or input.\n"
	      "\n"
	      "'panelspec COMMAND --help' describes one command.\n",
	      out);
}

void print_command_help(FILE *out, const struct command *command)
{
	const char *operands = command->operands ? command->operands : "";

	fprintf(out, "Usage: panelspec %s %s%s[OPTIONS]\n\n%s\nOptions:\n", command->name, operands,
		*operands ? " " : "", command->help);
	for (size_t i = 0; i < MAX_OPTION_TABLES; i++)
		print_options(out, command->options[i]);
	print_options(out, common_options);
}
