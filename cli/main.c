/* SPDX-License-Identifier: MIT */
/* panelspec: finds the verb, loads its panels, and runs it. */
#include <errno.h>
#include <string.h>

#include "base/suggest.h"
#include "compile/load.h"
#include "options/options.h"
#include "report/refusal.h"
#include "verbs/verbs.h"

static const struct command *const commands[] = {
	&list_command,    &show_command, &check_command,  &fit_command,
	&power_command,   &pwm_command,  &color_command,  &export_command,
	&compare_command, &new_command,  &import_command, NULL,
};

static const struct command *find_command(const char *name)
{
	struct suggestion suggestion = { .typed = name };

	for (const struct command *const *command = commands; *command; command++) {
		if (same_word((*command)->name, name))
			return *command;
		suggestion_offer(&suggestion, (*command)->name);
	}
	for (const struct option *option = common_options; option->name; option++)
		suggestion_offer(&suggestion, option->name);
	if (suggestion.best)
		usage_error("unknown command '%s'; did you mean '%s'?", excerpt(name).text,
			    suggestion.best);
	else
		usage_error("unknown command '%s'; see 'panelspec --help'", excerpt(name).text);
	return NULL;
}

static bool has_word(int argc, char **argv, const char *word)
{
	for (int i = 0; i < argc && strcmp(argv[i], "--") != 0; i++)
		if (same_word(argv[i], word))
			return true;
	return false;
}

static enum exit_code print_version(bool as_json)
{
	unsigned number = panelspec_version();
	struct phrase version =
		phrase("%u.%u.%u", number / 10000, number / 100 % 100, number % 100);

	if (as_json) {
		struct json json = json_begin(stdout);

		json_string(&json, "version", version.text);
		json_end(&json);
	} else {
		printf("panelspec %s\n", version.text);
	}
	return EXIT_DONE;
}

static enum exit_code print_help(const char *verb)
{
	const struct command *command = verb ? find_command(verb) : NULL;

	if (command)
		print_command_help(stdout, command);
	else if (!verb)
		print_overview(stdout, commands);
	return command || !verb ? EXIT_DONE : EXIT_USAGE;
}

static enum exit_code run_command(struct call *call, struct loaded *loaded)
{
	for (size_t i = 0; i < call->command->panel_operands; i++) {
		call->panels[i] = load_panel(loaded, call->operands[i]);
		if (!call->panels[i])
			return EXIT_USAGE;
	}
	/* Loading has already printed the warning. Stopping here means that nothing is written. */
	for (size_t i = 0; call->strict && i < loaded->count; i++)
		if (spec_ignored_input(loaded->specs[i]))
			return refuse(call, PANELSPEC_E_LIMITS,
				      "stopped because of --strict: part of the spec was ignored");
	return call->command->run(call);
}

/* The verb is the first word that is not a flag, so that `panelspec --json list` works. */
static const char *take_verb(int *argc, char ***argv)
{
	for (int i = 0; i < *argc; i++) {
		char *word = (*argv)[i];

		if (word[0] != '-') {
			memmove(*argv + 1, *argv, (size_t)i * sizeof(**argv));
			--*argc;
			++*argv;
			return word;
		}
	}
	return NULL;
}

static enum exit_code dispatch(int argc, char **argv, struct arena *arena, struct loaded *loaded)
{
	const char *verb = take_verb(&argc, &argv);

	if (verb && same_word(verb, "help"))
		return print_help(take_verb(&argc, &argv));
	if (has_word(argc, argv, "--help") || has_word(argc, argv, "-h"))
		return print_help(verb);
	if (has_word(argc, argv, "--version"))
		return print_version(has_word(argc, argv, "--json"));
	if (!verb && argc > 0)
		return usage_error("'%s' needs a command; see 'panelspec --help'",
				   excerpt(argv[0]).text);
	if (!verb) {
		print_overview(stderr, commands);
		return EXIT_USAGE;
	}

	const struct command *command = find_command(verb);
	struct call call;

	if (!command || !args_parse(command, argc, argv, arena, &call))
		return EXIT_USAGE;
	return run_command(&call, loaded);
}

int main(int argc, char **argv)
{
	struct arena arena = { 0 };
	struct loaded loaded = { 0 };
	enum exit_code code = dispatch(argc - 1, argv + 1, &arena, &loaded);

	loaded_free(&loaded);
	arena_free(&arena);
	errno = 0;
	if (fflush(stdout) != 0 || ferror(stdout))
		code = usage_error("cannot write to standard output: %s",
				   errno ? strerror(errno) : "an earlier write failed");
	return (int)code;
}
