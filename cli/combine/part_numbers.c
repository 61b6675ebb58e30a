/* SPDX-License-Identifier: MIT */
/* Compares part numbers, ignoring their punctuation. */
#include "combine/match.h"

#include <stdlib.h>

#include "name_fold.h"
#include "spec/min_typ_max.h"

/* Makers punctuate one part number in several ways, as they do a panel's name. */
static enum part_match match_part(const char *a, const char *b)
{
	uint8_t x, y;

	do {
		x = pspec_fold_next(&a);
		y = pspec_fold_next(&b);
	} while (x && x == y);
	return x == y ? PARTS_SAME : !x || !y ? PARTS_UNKNOWN : PARTS_DIFFER;
}

enum part_match match_parts(const char *a, const char *b, char **shared)
{
	enum part_match best = PARTS_DIFFER;

	while (a && best != PARTS_SAME) {
		char *part = next_alternative(&a);

		for (const char *rest = b; rest;) {
			char *other = next_alternative(&rest);

			if (match_part(part, other) < best)
				best = match_part(part, other);
			free(other);
		}
		if (shared && best == PARTS_SAME)
			*shared = part;
		else
			free(part);
	}
	return best;
}
