/* SPDX-License-Identifier: MIT */
/* A value as a spec or a flag gives it: a number with its unit, or a word. */
#include "spec/quantity.h"

#include <stdlib.h>

#include "spec/vocabulary.h"

bool quantity_parse(const char *text, enum panelspec_unit unit, int64_t *value,
		    struct problem *problem)
{
	if (vocabulary_of(unit) == WORDS_NONE)
		return number_parse(text, unit, value, problem);

	char *plain = plain_typing(text);
	int word = 0;
	bool parsed = word_parse(vocabulary_of(unit), plain, &word, problem);

	if (parsed)
		*value = word;
	free(plain);
	return parsed;
}

bool quantity_parse_within(const char *text, enum panelspec_unit unit, int64_t lowest,
			   int64_t highest, int64_t *value, struct problem *problem)
{
	int64_t parsed = 0;

	if (!quantity_parse(text, unit, &parsed, problem))
		return false;
	if (parsed < lowest)
		return problem_set(problem, "'%s' is too small: the minimum is %s",
				   excerpt(text).text, quantity_format(lowest, unit).text);
	if (parsed > highest)
		return problem_set(problem, "'%s' is too large: the maximum is %s",
				   excerpt(text).text, quantity_format(highest, unit).text);
	*value = parsed;
	return true;
}

struct quantity_text quantity_format(int64_t value, enum panelspec_unit unit)
{
	const char *word = word_for(vocabulary_of(unit), value);
	struct quantity_text result;

	if (!word)
		return number_format(value, unit);
	snprintf(result.text, sizeof(result.text), "%s", word);
	return result;
}
