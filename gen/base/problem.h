/* SPDX-License-Identifier: MIT */
/* Why something failed, in words for the user. The caller adds the place. */
#ifndef GEN_BASE_PROBLEM_H
#define GEN_BASE_PROBLEM_H

#include <stdbool.h>

#include "base/alloc.h"

struct problem {
	char text[512]; /* one line of UTF-8, safe for a terminal */
};

/* Always returns false, so that a failing function can end with it. `problem` may be null. */
bool problem_set(struct problem *problem, const char *format, ...) PRINTF_LIKE(2, 3);

/* The start of a user's text, short enough to quote in a message: excerpt(text).text. */
struct excerpt {
	char text[68];
};

struct excerpt excerpt(const char *text);

/* A copy on one line, with control characters and stray bytes as \xNN. The caller frees it. */
char *text_printable(const char *text);

/* The length of the UTF-8 character at `text`, or 0 if it is malformed or the terminator. */
size_t utf8_length(const char *text);

#endif
