/* SPDX-License-Identifier: MIT */
/* Text as words, the way xorg.conf and fb.modes are written. */
#ifndef CLI_MODES_WORD_SCANNER_H
#define CLI_MODES_WORD_SCANNER_H

#include "modes/mode_file.h"
#include "report/phrase.h"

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
bool word_is_number(struct word word);

/* Takes `count` whole numbers, or reports which one of `what` is wrong. */
bool words_take_numbers(struct words *words, struct mode_file *file, const char *what,
			uint32_t *numbers, size_t count);

#endif
