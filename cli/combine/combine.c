/* SPDX-License-Identifier: MIT */
/* Combines every topic, in order, and compiles the result. */
#include "combine/combine.h"

#include <stdlib.h>

#include "combine/combination.h"

static void inherit_notes(struct combination *all, const struct panelspec_panel *panel)
{
	for (size_t i = 0; i < panel->details->note_count; i++) {
		struct panelspec_table_texts note = panel->details->notes[i];

		if (all->count > 1)
			note.value = combined_text(all, "%s: %s", panel->name, note.value);
		combined_add_note(all, note);
	}
}

static void pack_facts(struct combination *all)
{
	for (size_t i = 0; i < key_info_count; i++)
		if (all->facts[i].key)
			all->facts[all->details.fact_count++] = all->facts[i];
	all->details.facts = all->facts;
}

struct spec *spec_combine(const struct panelspec_panel *const *panels, size_t count)
{
	struct combination all = { .panels = panels, .count = count };
	const char *name = NULL;

	for (size_t i = 0; i < count; i++) {
		combined_append(&all, &name, "+", panels[i]->name);
		/* A panel may itself be a combination, whose conflicts and advice still stand. */
		for (enum panelspec_topic topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
			if (panels[i]->details->conflicts[topic])
				combined_add_conflict(&all, topic,
						      panels[i]->details->conflicts[topic]);
	}
	all.facts = arena_alloc(&all.arena, key_info_count, sizeof(*all.facts));
	for (size_t i = 0; i < key_info_count; i++)
		combine_fact(&all, &key_infos[i], NULL);
	/* It names one panel, and would make two answer to the same name. */
	drop_fact(&all, PANELSPEC_KEY_COMPATIBLE);
	combine_pins(&all);
	combine_color(&all);
	combine_timing(&all);
	combine_power(&all);
	combine_backlight(&all);
	for (size_t i = 0; i < count; i++)
		inherit_notes(&all, panels[i]);
	pack_facts(&all);

	struct spec *spec =
		spec_from_details(name, &all.details, all.lines.further,
				  all.details.interval_count ? all.lines.further_count : 0);

	free(all.notes);
	arena_free(&all.arena);
	return spec;
}
