/* SPDX-License-Identifier: MIT */
/* The list of differences, and the helpers that every topic uses. */
#include "compare/comparison.h"

#include <stdlib.h>

#include "spec/vocabulary.h"

static bool worse(const struct difference *a, const struct difference *b)
{
	return a->change != b->change ? a->change < b->change : a->certain && !b->certain;
}

void add_difference(struct comparison *comparison, struct difference difference)
{
	const char **texts[] = { &difference.key, &difference.what, &difference.was,
				 &difference.now, &difference.remark };
	size_t at = comparison->count++;

	for (size_t i = 0; i < LENGTH(texts); i++)
		*texts[i] = arena_text(&comparison->arena, *texts[i]);
	difference.certain &= difference.change < CHANGE_UNKNOWN;
	comparison->differences =
		xrealloc(comparison->differences, comparison->count, sizeof(difference));
	for (; at > 0 && worse(&difference, &comparison->differences[at - 1]); at--)
		comparison->differences[at] = comparison->differences[at - 1];
	comparison->differences[at] = difference;
}

void add_same(struct comparison *comparison, const char *what)
{
	comparison->same =
		xrealloc(comparison->same, comparison->same_count + 1, sizeof(*comparison->same));
	comparison->same[comparison->same_count++] = phrase("%s", what);
}

enum shift range_shift(struct figures was, struct figures now)
{
	bool both_min = present(was.min) && present(now.min);
	bool both_max = present(was.max) && present(now.max);

	if (figures_empty(figures_overlap(was, now)))
		return SHIFT_DISJOINT;
	if ((both_min && now.min > was.min) || (both_max && now.max < was.max))
		return SHIFT_NARROWER;
	if ((!both_min && present(now.min)) || (!both_max && present(now.max)))
		return SHIFT_NEW_END;
	if ((!both_min && present(was.min)) || (!both_max && present(was.max)))
		return SHIFT_LOST_END;
	return was.min == now.min && was.max == now.max ? SHIFT_NONE : SHIFT_WIDER;
}

struct phrase with_basis(const char *text, uint8_t basis)
{
	return basis > PANELSPEC_BASIS_STATED
		       ? phrase("%s (%s)", text, word_for(WORDS_BASIS, basis))
		       : phrase("%s", text);
}

bool in_conflict(const struct comparison *comparison, enum panelspec_topic topic)
{
	return comparison->old->details->conflicts[topic] ||
	       comparison->new->details->conflicts[topic];
}

bool take_key(struct comparison *comparison, uint32_t key)
{
	bool *done = &comparison->done[key_info(key) - key_infos];
	bool fresh = !*done;

	*done = true;
	return fresh;
}

void comparison_free(struct comparison *comparison)
{
	free(comparison->differences);
	free(comparison->same);
	arena_free(&comparison->arena);
}
