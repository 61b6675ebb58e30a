/* SPDX-License-Identifier: MIT */
/* The colour depths of A+B, and its select and reverse straps. */
#include "combine/combination.h"
#include "combine/match.h"
#include "spec/min_typ_max.h"
#include "spec/vocabulary.h"

static const struct depth {
	uint32_t bits, mapping_key, select_key;
} depths[] = {
	{ 6, PANELSPEC_KEY_MAPPING_6BIT, PANELSPEC_KEY_SELECT_6BIT },
	{ 8, PANELSPEC_KEY_MAPPING_8BIT, PANELSPEC_KEY_SELECT_8BIT },
};

static bool is_shared(struct combination *all, const struct depth *depth)
{
	const struct panelspec_table_fact *fact = combined_fact(all, depth->mapping_key);

	return fact->key && !fact->conflict;
}

static const char *mappings_text(struct combination *all, const struct panelspec_panel *panel)
{
	const char *text = NULL;

	for (size_t i = 0; i < LENGTH(depths); i++)
		combined_append(
			all, &text, " or ",
			word_for(WORDS_MAPPING, row_value(panel, depths[i].mapping_key, 0)));
	return text;
}

static void explain_no_depth(struct combination *all)
{
	const char *each = NULL;

	if (all->details.conflicts[PANELSPEC_TOPIC_COLOR])
		return;
	for (size_t i = 0; i < all->count; i++) {
		const char *name = all->panels[i]->name;
		const char *mappings = mappings_text(all, all->panels[i]);

		if (!mappings) {
			combined_note(all, "No colour depth is stated for %s, so none is given.",
				      name);
			drop_fact(all, PANELSPEC_KEY_MAPPING_6BIT);
			drop_fact(all, PANELSPEC_KEY_MAPPING_8BIT);
			return;
		}
		combined_list(all, &each, ", ", "%s takes %s", name, mappings);
	}
	combined_conflict(all, PANELSPEC_TOPIC_COLOR, "no depth has one mapping on all: %s", each);
}

/* Gives the combination a strap's row, which depends only on the panels with that pin. */
static void combine_strap(struct combination *all, uint32_t key)
{
	const struct panelspec_panel *const *panels = all->panels;
	size_t count = all->count;
	const struct panelspec_panel **strapped = arena_alloc(&all->arena, count, sizeof(void *));
	struct panelspec_table_fact *fact = combined_fact(all, key);
	const char *others = NULL;

	all->panels = strapped;
	all->count = 0;
	for (size_t i = 0; i < count; i++) {
		if (panel_row(panels[i], key) || effective_row(panels[i], key))
			strapped[all->count++] = panels[i];
		else
			combined_append(all, &others, " or ", panels[i]->name);
	}
	combine_fact(all, key_info(key), NULL);
	all->panels = panels;
	all->count = count;
	if (others && fact->key && !fact->conflict)
		combined_list(all, &fact->texts.note, "; ", "there is no such pin on %s", others);
}

static void combine_select(struct combination *all, const struct depth *depth, size_t depth_count)
{
	/* The first panel that needs a level for this depth, and does not state one. */
	const struct panelspec_panel *silent = NULL;
	uint32_t level;

	for (size_t i = 0; !silent && i < all->count; i++)
		if (panelspec_select_level(all->panels[i], depth->bits, &level) ==
		    PANELSPEC_E_NOT_STATED)
			silent = all->panels[i];
	drop_fact(all, depth->select_key);
	if (!is_shared(all, depth))
		return;
	if (!silent) {
		combine_strap(all, depth->select_key);
		conflict_if_disjoint(all, depth->select_key, PANELSPEC_TOPIC_SELECT);
	} else if (depth_count == 1) {
		/* With one depth and no level, the library would say that there is no pin. */
		combined_conflict(all, PANELSPEC_TOPIC_SELECT,
				  "%s has two depths, and states no select level for %u bits",
				  silent->name, depth->bits);
	}
}

static void combine_reverse(struct combination *all)
{
	const struct panelspec_panel *with = NULL, *without = NULL;
	uint32_t normal = PANELSPEC_LEVEL_NONE;

	for (size_t i = 0; i < all->count; i++) {
		if (effective_row(all->panels[i], PANELSPEC_KEY_REVERSE_SCAN))
			with = all->panels[i];
		else
			without = all->panels[i];
	}
	conflict_if_disjoint(all, PANELSPEC_KEY_REVERSE_SCAN, PANELSPEC_TOPIC_REVERSE);
	if (with && without &&
	    panelspec_reverse_level(with, PANELSPEC_SCAN_NORMAL, &normal) == PANELSPEC_OK &&
	    !all->details.conflicts[PANELSPEC_TOPIC_REVERSE])
		combined_conflict(all, PANELSPEC_TOPIC_REVERSE,
				  "%s states no reverse pin, and that of %s must be %s for a "
				  "normal scan",
				  without->name, with->name, word_for(WORDS_LEVEL, normal));
}

static void note_strap(struct combination *all, enum panelspec_topic topic)
{
	if (all->details.conflicts[topic])
		combined_note(all, "Set the %s pin for the panel that is fitted: %s.",
			      word_for(WORDS_TOPIC, topic), all->details.conflicts[topic]);
}

void combine_color(struct combination *all)
{
	size_t depth_count = 0;

	for (size_t i = 0; i < LENGTH(depths); i++)
		depth_count += is_shared(all, &depths[i]);
	if (depth_count == 0)
		explain_no_depth(all);
	for (size_t i = 0; i < LENGTH(depths); i++)
		combine_select(all, &depths[i], depth_count);
	combine_reverse(all);
	note_strap(all, PANELSPEC_TOPIC_SELECT);
	note_strap(all, PANELSPEC_TOPIC_REVERSE);
}
