/* SPDX-License-Identifier: MIT */
/* Reads the values of flags: lists, choices, quantities and ranges. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/suggest.h"
#include "options/options.h"
#include "report/refusal.h"
#include "spec/quantity.h"

#define DIGITS "0123456789"

static const struct given_option *find_given(const struct call *call, const char *flag)
{
	for (size_t i = 0; i < call->given_count; i++)
		if (strcmp(call->given[i].option->name, flag) == 0)
			return &call->given[i];
	return NULL;
}

bool arg_given(const struct call *call, const char *flag)
{
	return find_given(call, flag) != NULL;
}

const char *arg_first_given(const struct call *call, const struct option *table)
{
	for (; table->name; table++)
		if (arg_given(call, table->name))
			return table->name;
	return NULL;
}

const char *arg_text(const struct call *call, const char *flag)
{
	const struct given_option *given = find_given(call, flag);

	return given ? given->value : NULL;
}

/* The comma in "59,4MHz" or "65,000kHz" belongs to the number. */
static bool parts_items(const char *start, const char *at)
{
	size_t digits = *at == ',' ? strspn(at + 1, DIGITS) : 0;

	return *at == ',' && !(at > start && isdigit((unsigned char)at[-1]) && digits >= 1 &&
			       digits <= 3 && at[1 + digits] != '.');
}

char **arg_list(const struct call *call, const char *flag)
{
	size_t capacity = 1, count = 0;

	for (size_t i = 0; i < call->given_count; i++)
		capacity += call->given[i].value ? strlen(call->given[i].value) + 1 : 0;

	char **items = arena_alloc(call->arena, capacity, sizeof(*items));

	for (size_t i = 0; i < call->given_count; i++) {
		char *text = strcmp(call->given[i].option->name, flag) == 0
				     ? arena_text(call->arena, call->given[i].value)
				     : NULL;

		for (char *at = text; at;) {
			at += strspn(at, " ");
			items[count++] = at;
			while (*at && !parts_items(text, at))
				at++;
			if (!*at)
				break;
			*at++ = '\0';
		}
	}
	return items;
}

bool may_be_two(const char *item)
{
	return count_of(item, ',') == 1;
}

bool arg_either(const struct call *call, const char *flag, const char *other)
{
	if (arg_given(call, flag) && arg_given(call, other))
		return usage_failure("give %s or %s, not both", flag, other);
	return true;
}

bool read_choice(const char *flag, const char *text, const char *const *names, size_t *index)
{
	struct suggestion suggestion = { .typed = text };
	struct phrase choices = { "" };

	for (size_t i = 0; names[i]; i++) {
		if (same_word(names[i], text)) {
			*index = i;
			return true;
		}
		suggestion_offer(&suggestion, names[i]);
		phrase_add(&choices, "%s%s", !i ? "" : names[i + 1] ? ", " : " or ", names[i]);
	}
	if (suggestion.best)
		phrase_add(&choices, "; did you mean %s?", suggestion.best);
	return usage_failure("%s: '%s' is not %s", flag, excerpt(text).text, choices.text);
}

bool arg_choice(const struct call *call, const char *flag, const char *const *names, size_t *index)
{
	const char *text = arg_text(call, flag);

	return !text || read_choice(flag, text, names, index);
}

/* A frame rate, or a clock of seven digits, can only be in hertz. */
static bool means_hertz(const char *text, uint32_t unit)
{
	if (unit == PANELSPEC_UNIT_MILLIHZ)
		return *text && !text[strspn(text, DIGITS ".")];
	return unit == PANELSPEC_UNIT_HZ && strlen(text) >= 7 && !text[strspn(text, DIGITS)];
}

bool read_wide_quantity(const char *flag, const char *text, uint32_t unit, int64_t min, int64_t max,
			int64_t *value)
{
	char *whole = xformat("%s%s", text, means_hertz(text, unit) ? " Hz" : "");
	struct problem problem;
	bool read =
		quantity_parse_within(whole, (enum panelspec_unit)unit, min, max, value, &problem);

	free(whole);
	return read || usage_failure("%s: %s", flag, problem.text);
}

bool read_quantity(const char *flag, const char *text, uint32_t unit, uint32_t min, uint32_t max,
		   uint32_t *value)
{
	int64_t parsed = 0;

	if (!read_wide_quantity(flag, text, unit, min, max, &parsed))
		return false;
	*value = (uint32_t)parsed;
	return true;
}

bool arg_quantity(const struct call *call, const char *flag, uint32_t unit, uint32_t min,
		  uint32_t max, uint32_t *value)
{
	const char *text = arg_text(call, flag);

	return !text || read_quantity(flag, text, unit, min, max, value);
}

/* The first end of a range. In "1..5ms" it takes the unit of the second end. */
static char *first_end(const char *text, const char *dots)
{
	bool bare = dots > text && isdigit((unsigned char)dots[-1]);
	const char *unit = dots + strspn(dots, DIGITS ". ");

	return xformat("%.*s%s", (int)(dots - text), text, bare ? unit : "");
}

bool read_range(const char *flag, const char *text, uint32_t unit, uint32_t min, uint32_t max,
		struct panelspec_range *range)
{
	const char *dots = strstr(text, "..");
	const char *last = dots ? dots + 2 : text;
	char *first = dots ? first_end(text, dots) : xstrdup(text);
	bool has_min = *first, has_max = *last;
	bool read = (!has_min || read_quantity(flag, first, unit, min, max, &range->min)) &&
		    (!has_max || read_quantity(flag, last, unit, min, max, &range->max));

	free(first);
	if (!has_min && !has_max)
		return usage_failure("%s: write MIN..MAX, MIN.. or ..MAX", flag);
	if (read && has_min && has_max && range->min > range->max)
		return usage_failure("%s: in '%s' the minimum is greater than the maximum", flag,
				     excerpt(text).text);
	return read;
}
