/* SPDX-License-Identifier: MIT */
/* Runs every topic's comparison, in order. */
#include "compare/comparison.h"

#include <string.h>

#include "spec/vocabulary.h"

/* A combination has no limits on such a topic to compare with the other panel's. */
static void compare_conflicts(struct comparison *comparison)
{
	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++) {
		const char *was = comparison->old->details->conflicts[topic];
		const char *now = comparison->new->details->conflicts[topic];
		const char *word = word_for(WORDS_TOPIC, topic);

		if (was == now || (was && now && strcmp(was, now) == 0))
			continue;
		add_difference(comparison, CHANGE_UNKNOWN, phrase("conflicts.%s", word).text, word,
			       was ? "a conflict" : "no conflict",
			       now ? "a conflict" : "no conflict", now ? now : was);
	}
}

struct comparison compare_panels(const struct panelspec_panel *old,
				 const struct panelspec_panel *new)
{
	struct comparison comparison = { .old = old, .new = new };

	comparison.done = arena_alloc(&comparison.arena, key_info_count, sizeof(bool));
	/* Differences of one kind keep this order, with those that could do damage first. */
	compare_conflicts(&comparison);
	compare_connectors(&comparison);
	compare_backlight(&comparison);
	compare_color(&comparison);
	compare_timing(&comparison);
	compare_supply_current(&comparison);
	for (size_t i = 0; i < key_info_count; i++)
		compare_key(&comparison, key_infos[i].key);
	compare_sequence(&comparison);
	compare_duty(&comparison);
	return comparison;
}
