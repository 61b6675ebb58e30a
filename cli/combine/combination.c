/* SPDX-License-Identifier: MIT */
/* The texts, notes, conflicts and citations of A+B while it is put together. */
#include "combine/combination.h"

#include <stdlib.h>
#include <string.h>

const char *combined_text(struct combination *all, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *text = xvformat(format, arguments);
	va_end(arguments);

	const char *kept = arena_text(&all->arena, text);

	free(text);
	return kept;
}

void combined_append(struct combination *all, const char **text, const char *separator,
		     const char *more)
{
	if (more)
		*text = *text ? combined_text(all, "%s%s%s", *text, separator, more) : more;
}

void combined_add_note(struct combination *all, struct panelspec_table_texts note)
{
	if (all->details.note_count == UINT16_MAX)
		return;
	all->notes = xrealloc(all->notes, all->details.note_count + 1U, sizeof(note));
	all->details.notes = all->notes;
	all->notes[all->details.note_count++] = note;
}

void combined_add_conflict(struct combination *all, enum panelspec_topic topic, const char *reason)
{
	const char **reasons = &all->details.conflicts[topic];

	if (!*reasons || !strstr(*reasons, reason))
		combined_append(all, reasons, "; ", reason);
}

bool all_state(struct combination *all, probe ask, const char *what)
{
	const char *silent = NULL;
	bool stated = false;

	for (size_t i = 0; i < all->count; i++) {
		stated |= ask(all->panels[i]) == PANELSPEC_OK;
		if (ask(all->panels[i]) == PANELSPEC_E_NOT_STATED)
			combined_append(all, &silent, " or ", all->panels[i]->name);
	}
	if (silent && stated)
		combined_note(all, "No %s is stated for %s, so none is given.", what, silent);
	return !silent;
}

static const char *source_text(const struct source *source, enum panelspec_text which)
{
	return which == PANELSPEC_TEXT_SECTION ? source->texts->section : source->texts->note;
}

/* The panels that share the text of sources[at], or null if it was an earlier source's too. */
static const char *owners_of(struct combination *all, const struct source *sources, size_t count,
			     size_t at, enum panelspec_text which, size_t *owner_count)
{
	const char *text = source_text(&sources[at], which), *owners = NULL, *last = NULL;

	for (size_t i = 0; text && i < count; i++) {
		const char *other = source_text(&sources[i], which);

		if (!other || strcmp(text, other) != 0)
			continue;
		if (i < at)
			return NULL;
		if (sources[i].panel != last) {
			last = sources[i].panel;
			combined_append(all, &owners, " and ", last);
			++*owner_count;
		}
	}
	return owners;
}

static const char *cite(struct combination *all, const struct source *sources, size_t count,
			enum panelspec_text which)
{
	const char *cited = NULL;

	for (size_t i = 0; i < count; i++) {
		size_t owner_count = 0;
		const char *text = source_text(&sources[i], which);
		const char *owners = owners_of(all, sources, count, i, which, &owner_count);

		if (!owners)
			continue;
		if (owner_count < all->count || (which == PANELSPEC_TEXT_SECTION && all->count > 1))
			text = which == PANELSPEC_TEXT_SECTION
				       ? combined_text(all, "%s of %s", text, owners)
				       : combined_text(all, "%s: %s", owners, text);
		combined_append(all, &cited, which == PANELSPEC_TEXT_SECTION ? ", " : "; ", text);
	}
	return cited;
}

struct panelspec_table_texts combined_citation(struct combination *all, const char *value,
					       const struct source *sources, size_t count)
{
	return (struct panelspec_table_texts){
		.value = value,
		.section = cite(all, sources, count, PANELSPEC_TEXT_SECTION),
		.note = cite(all, sources, count, PANELSPEC_TEXT_NOTE),
	};
}
