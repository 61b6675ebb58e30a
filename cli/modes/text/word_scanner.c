/* SPDX-License-Identifier: MIT */
/* Splits a text into words and numbers. */
#include "modes/text/word_scanner.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "modes/raw_mode.h"
#include "spec/quantity.h"

/* Returns whether a new line was started. */
static bool skip_space(struct words *words)
{
	bool new_line = false;

	for (;;) {
		size_t length =
			*words->at == '#' ? strcspn(words->at, "\n") : space_length(words->at);
		bool continued = words->at[0] == '\\' && words->at[1] == '\n';

		if (continued || *words->at == '\n') {
			length = continued ? 2 : 1;
			new_line |= !continued;
			words->line++;
		}
		if (!length)
			return new_line;
		words->at += length;
	}
}

static const char *word_end(const char *text)
{
	while (isalnum((unsigned char)*text) || (*text && *text != '\n' && *text != '#' &&
						 !space_length(text) && !quote_length(text)))
		text++;
	return text;
}

struct word words_take(struct words *words)
{
	struct word taken = words->next;
	bool first = skip_space(words) || !taken.line;
	size_t quote = quote_length(words->at);
	const char *start = words->at + quote, *end = start;

	words->taken_line = taken.line ? taken.line : 1;
	if (quote) {
		while (*end && *end != '\n' && !quote_length(end))
			end++;
		words->at = end + quote_length(end);
		/* Xorg's log has "1024x768"x60.0. */
		if (*words->at == 'x')
			words->at = word_end(words->at);
	} else {
		words->at = end = word_end(start);
	}
	words->next = (struct word){ quote || *start ? start : NULL, (size_t)(end - start),
				     words->line, quote != 0, first };
	return taken;
}

struct words words_begin(const char *text)
{
	struct words words = { .at = text, .line = 1 };

	words_take(&words);
	return words;
}

struct phrase word_text(struct word word)
{
	return phrase("%.*s", (int)word.length, word.text ? word.text : "");
}

bool word_is(struct word word, const char *keyword)
{
	if (word.quoted)
		return false;
	for (size_t i = 0; i < word.length; i++)
		if (word.text[i] != '_' && tolower((unsigned char)word.text[i]) != *keyword++)
			return false;
	return !*keyword;
}

bool word_is_number(struct word word)
{
	return word.text && !word.quoted && isdigit((unsigned char)*word.text) &&
	       strspn(word.text, "0123456789.,") >= word.length;
}

bool words_take_numbers(struct words *words, struct mode_file *file, const char *what,
			uint32_t *numbers, size_t count)
{
	for (size_t i = 0; i < count; i++) {
		struct word word = words->next;

		if (!word.text || (word.first && !word_is_number(word)))
			return cannot_read(file, words->taken_line,
					   "%s: expected %zu numbers, and found %zu", what, count,
					   i);
		struct problem problem;
		int64_t number = 0;
		char *text = xstrndup(word.text, word.length);
		bool parsed = quantity_parse_within(text, PANELSPEC_UNIT_COUNT, 0, UINT32_MAX,
						    &number, &problem);

		free(text);
		if (!parsed)
			return cannot_read(file, word.line, "%s: %s", what, problem.text);
		numbers[i] = (uint32_t)number;
		words_take(words);
	}
	return true;
}
