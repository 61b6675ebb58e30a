/* SPDX-License-Identifier: MIT */
/* The lines of A+B: each panel's additional lines, once for each name. */
#include "combine/combination.h"
#include "combine/match.h"
#include "spec/intervals.h"
#include "spec/vocabulary.h"

/* The first panel that has a line of this name. */
static const struct panelspec_panel *first_owner(const struct combination *all,
						 const struct panelspec_panel *panel, uint32_t line)
{
	size_t i = 0;

	while (line_in(all->panels[i], panel, line) == PANELSPEC_NONE)
		i++;
	return all->panels[i];
}

static void check_kind(struct combination *all, const struct panelspec_panel *first,
		       const struct panelspec_panel *panel, uint32_t line)
{
	uint32_t first_kind = kind_of_line(first, line_in(first, panel, line));

	if (first_kind != kind_of_line(panel, line))
		combined_conflict(
			all, PANELSPEC_TOPIC_POWER, "the line %s is a %s on %s, and a %s on %s",
			panelspec_line_name(panel, line), word_for(WORDS_KIND, first_kind),
			first->name, word_for(WORDS_KIND, kind_of_line(panel, line)), panel->name);
}

bool combine_lines(struct combination *all)
{
	struct panelspec_table_line *additional =
		arena_alloc(&all->arena, all->count * PANELSPEC_MAX_LINES, sizeof(*additional));
	size_t count = 0, total = 0;
	uint32_t named = 0;

	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_panel *panel = all->panels[i];
		bool again = false; /* as in A+A */

		for (size_t j = 0; j < i; j++)
			again |= all->panels[j] == panel;
		named |= lines_named(panel->details);
		for (uint32_t line = PANELSPEC_LINE_FURTHER; !again && kind_of_line(panel, line);
		     line++) {
			const struct panelspec_panel *first = first_owner(all, panel, line);

			check_kind(all, first, panel, line);
			if (first == panel)
				additional[count++] =
					format_2_of(panel)->further[line - PANELSPEC_LINE_FURTHER];
		}
	}
	for (uint32_t line = 0; line < PANELSPEC_LINE_FURTHER; line++)
		total += named >> line & 1;
	if (total + count > PANELSPEC_MAX_LINES) {
		combined_conflict(all, PANELSPEC_TOPIC_POWER,
				  "together they have %zu lines, and a sequence holds %d",
				  total + count, PANELSPEC_MAX_LINES);
		return false;
	}
	all->lines = (struct panelspec_table2_panel){ .panel.format = PANELSPEC_TABLE2_FORMAT,
						      .further = additional,
						      .further_count = (uint8_t)count };
	return true;
}

void note_unshared_lines(struct combination *all)
{
	const struct panelspec_panel *lines = &all->lines.panel;

	for (uint32_t line = PANELSPEC_LINE_FURTHER; kind_of_line(lines, line); line++) {
		const char *missing = NULL;

		for (size_t i = 0; i < all->count; i++)
			if (line_in(all->panels[i], lines, line) == PANELSPEC_NONE)
				combined_append(all, &missing, " or ", all->panels[i]->name);
		if (missing)
			combined_note(all,
				      "No line named %s is stated for %s. The sequence switches it "
				      "whichever panel is fitted, so check that it does no harm on "
				      "that panel.",
				      panelspec_line_name(lines, line), missing);
	}
}
