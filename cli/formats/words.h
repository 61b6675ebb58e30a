/* SPDX-License-Identifier: MIT */
/* Text as words, the way xorg.conf and fb.modes are written, and small helpers for any text. */
#ifndef CLI_FORMATS_WORDS_H
#define CLI_FORMATS_WORDS_H

#include "base/problem.h"
#include "mode_file.h"

struct word {
	const char *text; /* not terminated; null at the end of the file */
	size_t length;
	unsigned line;
	bool quoted;
	bool first; /* on its line */
};

/* `next` is the word that words_take() will return. A '#' starts a comment. */
struct words {
	struct word next;
	const char *at;
	unsigned line;
	unsigned taken_line; /* of the last word taken */
};

struct words words_begin(const char *text);
struct word words_take(struct words *words);

struct phrase word_text(struct word word);

/* Ignores case and underscores, as X does. */
bool word_is(struct word word, const char *keyword);
/* Digits, and perhaps a decimal point or comma. */
bool word_is_figure(struct word word);

/* Takes `count` whole numbers, or reports which one of `what` is wrong. */
bool words_take_numbers(struct words *words, struct mode_file *file, const char *what,
			uint32_t *numbers, size_t count);

/* The length of the space at `text`, other than a newline. Web pages bring no-break ones. */
size_t space_length(const char *text);
size_t hex_length(const char *text);
uint8_t hex_byte(const char *two_digits);

/* excerpt() of a text that is not terminated. */
struct excerpt snippet(const char *text, size_t length);

#endif
