/* SPDX-License-Identifier: MIT */
/* The list of differences, and the helpers that every topic uses. */
#include "compare/comparison.h"

#include <stdlib.h>

#include "spec/vocabulary.h"

void add_difference(struct comparison *comparison, enum change change, const char *key,
		    const char *what, const char *was, const char *now, const char *remark)
{
	struct arena *arena = &comparison->arena;
	size_t at = comparison->count++;

	comparison->differences =
		xrealloc(comparison->differences, comparison->count, sizeof(struct difference));
	for (; at > 0 && change < comparison->differences[at - 1].change; at--)
		comparison->differences[at] = comparison->differences[at - 1];
	comparison->differences[at] = (struct difference){ change,
							   arena_text(arena, key),
							   arena_text(arena, what),
							   arena_text(arena, was),
							   arena_text(arena, now),
							   arena_text(arena, remark) };
}

void add_same(struct comparison *comparison, const char *what)
{
	comparison->same =
		xrealloc(comparison->same, comparison->same_count + 1, sizeof(*comparison->same));
	comparison->same[comparison->same_count++] = arena_text(&comparison->arena, what);
}

enum shift range_shift(struct min_typ_max was, struct min_typ_max now)
{
	bool both_min = present(was.min) && present(now.min);
	bool both_max = present(was.max) && present(now.max);

	if (values_empty(values_overlap(was, now)))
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
