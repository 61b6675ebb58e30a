/* SPDX-License-Identifier: MIT */
/* The nearest word, by the edits that lead to it. */
#include "base/suggest.h"

#include <ctype.h>
#include <string.h>

#define LONGEST 64

static int plain(char c)
{
	return c == '-' || c == ' ' ? '_' : tolower((unsigned char)c);
}

bool same_word(const char *a, const char *b)
{
	while (*a && plain(*a) == plain(*b)) {
		a++;
		b++;
	}
	return *a == *b;
}

/* Keeps the first letters and digits, in lower case. */
static size_t squeeze(const char *word, char letters[LONGEST + 1])
{
	size_t length = 0;

	for (; *word && length < LONGEST; word++)
		if (isalnum((unsigned char)*word))
			letters[length++] = (char)tolower((unsigned char)*word);
	letters[length] = '\0';
	return length;
}

static size_t smaller(size_t a, size_t b)
{
	return a < b ? a : b;
}

/* Insertions, deletions, replacements and swaps of neighbours. */
static size_t edits(const char *a, size_t a_length, const char *b, size_t b_length)
{
	size_t rows[3][LONGEST + 1] = { { 0 } };

	for (size_t j = 0; j <= b_length; j++)
		rows[0][j] = j;
	for (size_t i = 1; i <= a_length; i++) {
		size_t *row = rows[i % 3];
		const size_t *above = rows[(i + 2) % 3], *two_above = rows[(i + 1) % 3];

		row[0] = i;
		for (size_t j = 1; j <= b_length; j++) {
			row[j] = smaller(smaller(above[j], row[j - 1]) + 1,
					 above[j - 1] + (a[i - 1] != b[j - 1]));
			if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1])
				row[j] = smaller(row[j], two_above[j - 2] + 1);
		}
	}
	return rows[a_length % 3][b_length];
}

bool suggestion_offer(struct suggestion *suggestion, const char *candidate)
{
	char typed[LONGEST + 1], offered[LONGEST + 1];
	size_t typed_length = squeeze(suggestion->typed, typed);
	size_t offered_length = squeeze(candidate, offered);
	size_t shorter = smaller(typed_length, offered_length);
	size_t distance = edits(typed, typed_length, offered, offered_length);
	bool misspelt = distance <= (shorter + 1) / 3;
	bool contained = shorter >= 3 && (strstr(typed, offered) || strstr(offered, typed));

	if (shorter == 0 || !(misspelt || contained))
		return false;
	if (!suggestion->best || distance < suggestion->distance) {
		suggestion->best = candidate;
		suggestion->distance = distance;
	}
	return true;
}

size_t suggestions_rank(struct suggestion *each, size_t count)
{
	size_t kept = 0;

	for (size_t i = 0; i < count; i++) {
		struct suggestion next = each[i];

		if (!next.best)
			continue;

		size_t at = kept++;

		for (; at > 0 && each[at - 1].distance > next.distance; at--)
			each[at] = each[at - 1];
		each[at] = next;
	}
	while (kept && each[kept - 1].distance > 2 * each[0].distance)
		kept--;
	return kept;
}
