/* SPDX-License-Identifier: MIT */
/* Compares part numbers, ignoring their punctuation. */
#include "combine/match.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "name_fold.h"
#include "spec/min_typ_max.h"

/* Makers punctuate one part number in several ways, as they do a panel's name. */
static bool same_part(const char *a, const char *b, bool but_for_suffix)
{
	uint8_t x, y;

	do {
		x = pspec_fold_next(&a);
		y = pspec_fold_next(&b);
	} while (x && x == y);
	return x == y || (but_for_suffix && (!x || !y));
}

static bool lists_part(const char *list, const char *wanted, bool but_for_suffix)
{
	bool found = false;

	while (list && !found) {
		char *part = next_alternative(&list);

		found = same_part(part, wanted, but_for_suffix);
		free(part);
	}
	return found;
}

static char *find_part(const char *a, const char *b, bool but_for_suffix)
{
	while (a) {
		char *part = next_alternative(&a);

		if (lists_part(b, part, but_for_suffix))
			return part;
		free(part);
	}
	return NULL;
}

char *shared_part(const char *a, const char *b)
{
	return find_part(a, b, false);
}

enum part_match match_parts(const char *a, const char *b)
{
	char *same = find_part(a, b, false), *alike = find_part(a, b, true);
	enum part_match match = same ? PARTS_SAME : alike ? PARTS_UNKNOWN : PARTS_DIFFER;

	free(same);
	free(alike);
	return match;
}
