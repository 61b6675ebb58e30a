/* SPDX-License-Identifier: MIT */
/* The nearest word to a misspelt one. */
#ifndef GEN_BASE_SUGGEST_H
#define GEN_BASE_SUGGEST_H

#include <stdbool.h>
#include <stddef.h>

/* Set `typed` and zero the rest, offer each candidate, and read `best`: null if none is near. */
struct suggestion {
	const char *typed;
	const char *best;
	size_t distance;
};

/* Returns whether the candidate is near at all, so that a caller can list every near one. */
bool suggestion_offer(struct suggestion *suggestion, const char *candidate);

/*
 * Of several things, each with a suggestion of its own, put the nearest first and leave out those
 * over twice as far. Returns how many are left.
 */
size_t suggestions_rank(struct suggestion *each, size_t count);

/* Whether two words differ only in case, or in a space or "-" for "_". */
bool same_word(const char *a, const char *b);

#endif
