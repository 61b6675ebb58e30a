/* SPDX-License-Identifier: MIT */
/* Splits a command line into operands and flags. arg_values.c reads the flags' values. */
#include "options/options.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"
#include "base/suggest.h"
#include "report/refusal.h"

const struct option common_options[] = {
	{ "--json", NULL, "print one JSON object" },
	{ "--strict", NULL, "exit 1 on a warning too" },
	{ "--help", NULL, "print this help" },
	{ "--version", NULL, "print the version" },
	{ 0 },
};

/* The words that are still to be read. */
struct words {
	char **next, **end;
};

static const struct option *find_option(const struct command *command, const char *name)
{
	struct suggestion suggestion = { .typed = name };

	for (size_t i = 0; i <= MAX_OPTION_TABLES; i++) {
		const struct option *option =
			i < MAX_OPTION_TABLES ? command->options[i] : common_options;

		for (; option && option->name; option++) {
			if (same_word(option->name, name))
				return option;
			suggestion_offer(&suggestion, option->name);
		}
	}
	if (suggestion.best)
		usage_error("%s has no option '%s'; did you mean %s?", command->name,
			    excerpt(name).text, suggestion.best);
	else
		usage_error("%s has no option '%s'; see 'panelspec %s --help'", command->name,
			    excerpt(name).text, command->name);
	return NULL;
}

static bool starts_with_unit(const char *word)
{
	static const char *const units[] = { "Hz", "kHz", "MHz", "GHz", "s",  "ms", "us",
					     "ns", "ps",  "%",   "A",   "mA", "uA" };
	char *typed = plain_typing(word);
	size_t length = strcspn(typed, ",.");
	bool ends = !typed[length] || typed[length] == ',' || typed[length + 1] == '.';
	bool found = false;

	for (size_t i = 0; i < LENGTH(units); i++)
		found |= strlen(units[i]) == length && strncasecmp(units[i], typed, length) == 0;
	free(typed);
	return found && ends;
}

/* As "65" and "20k" do. */
static bool ends_in_number(const char *value)
{
	size_t length = strlen(value);

	if (length > 1 && strchr("kKM", value[length - 1]))
		length--;
	return length > 0 && isdigit((unsigned char)value[length - 1]);
}

/* The shell splits "65 MHz" and "50MHz, 65MHz" into words. Join them again. */
static char *take_value(const char *start, struct words *words)
{
	char *value = xstrdup(start);

	while (words->next < words->end) {
		const char *word = *words->next;
		bool listed = value[strlen(value) - 1] == ',' && isdigit((unsigned char)*word);

		if (!listed && !(ends_in_number(value) && starts_with_unit(word)))
			break;

		char *longer = xformat("%s %s", value, *words->next++);

		free(value);
		value = longer;
	}
	return value;
}

static bool take_option(struct call *call, const char *word, struct words *words)
{
	const char *equals = strchr(word, '=');
	const struct phrase name = phrase("%.*s", (int)strcspn(word, "="), word);
	const struct option *option = find_option(call->command, name.text);
	const char *value = equals ? equals + 1 : NULL;

	if (!option)
		return false;
	if (option->value && !value && words->next < words->end &&
	    strncmp(*words->next, "--", 2) != 0)
		value = *words->next++;
	if (!option->value && value)
		return usage_failure("%s takes no value", option->name);
	if (option->value && (!value || !*value))
		return usage_failure("%s needs a value: %s %s", option->name, option->name,
				     option->value);
	if (option->value && !strstr(option->value, "...") && arg_given(call, option->name))
		return usage_failure("%s is given twice", option->name);

	char *whole = value ? take_value(value, words) : NULL;

	call->given[call->given_count++] =
		(struct given_option){ option, arena_text(call->arena, whole) };
	free(whole);
	return true;
}

static bool check_operands(const struct call *call)
{
	const struct command *command = call->command;
	const size_t max = *command->operands ? count_of(command->operands, ' ') + 1 : 0;

	if (call->operand_count < max - count_of(command->operands, '['))
		return usage_failure("%s needs %s; see 'panelspec %s --help'", command->name,
				     command->operands, command->name);
	if (call->operand_count > max)
		return usage_failure(
			"%s does not expect '%s'; put quotes around anything with a space "
			"in it, or see 'panelspec %s --help'",
			command->name, excerpt(call->operands[max]).text, command->name);
	return true;
}

bool args_parse(const struct command *command, int argc, char **argv, struct arena *arena,
		struct call *call)
{
	struct words words = { argv, argv + argc };
	bool flags_over = false;

	*call = (struct call){
		.command = command,
		.arena = arena,
		.operands = arena_alloc(arena, (size_t)argc + 1, sizeof(*call->operands)),
		.given = arena_alloc(arena, (size_t)argc + 1, sizeof(*call->given)),
	};
	while (words.next < words.end) {
		const char *word = *words.next++;

		if (flags_over || word[0] != '-' || !word[1])
			call->operands[call->operand_count++] = word;
		else if (strcmp(word, "--") == 0)
			flags_over = true;
		else if (!take_option(call, word, &words))
			return false;
	}
	call->json = arg_given(call, "--json");
	call->strict = arg_given(call, "--strict");
	return check_operands(call);
}
