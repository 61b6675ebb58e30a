/* SPDX-License-Identifier: MIT */
/* The top level of a spec. */
#include "read/document.h"

#include <stdlib.h>
#include <string.h>

#include "base/suggest.h"
#include "name_fold.h"
#include "read/fields.h"
#include "spec/quantity.h"

#define SPEC_FORMAT 1

enum top_field {
	FORMAT,
	NAME,
	ALIASES,
	NOTES,
	CONFLICTS,
	PINS,
	FIRST_GROUP
};

/* Comes before all else, since another format's keys would only look like mistakes. */
static bool is_readable_format(struct spec *spec, const struct node *root)
{
	for (size_t at = 0; at < root->count; at += 2) {
		const struct node *key = root->items[at], *value = root->items[at + 1];
		int64_t format = 0;

		if (!same_word(key->text, "format") || !*value->text)
			continue;
		if (quantity_parse(value->text, PANELSPEC_UNIT_COUNT, &format, NULL) &&
		    format == SPEC_FORMAT)
			return true;
		return spec_refuse(spec, 0, key->place,
				   "format: unknown format '%s'; this release reads format %d",
				   excerpt(value->text).text, SPEC_FORMAT);
	}
	return true;
}

static void check_name(struct spec *spec, const struct field *field, const char *name)
{
	if (!name || pspec_fold_next(&name) == 0)
		refuse_field(spec, field, "a name needs a letter or a digit");
}

static void read_name(struct spec *spec, const struct field *field)
{
	spec->panel.name = "";
	if (!field_require(spec, field) || !field_holds(spec, field, NODE_TEXT))
		return;
	spec->name_place = field->place;
	spec->panel.name = arena_text(&spec->arena, field->value->text);
	check_name(spec, field, spec->panel.name);
}

/* A text, alone or under `key` with its section and note. */
static struct panelspec_table_texts read_cited_text(struct spec *spec, const struct field *item,
						    const char *key)
{
	const char *const names[] = { key, "section", "note" };
	struct panelspec_table_texts texts = { 0 };
	struct field fields[LENGTH(names)];
	const struct field *text = item;

	if (item->value && item->value->kind != NODE_TEXT) {
		if (!read_fields(spec, item, names, LENGTH(names), fields))
			return texts;
		text = &fields[PANELSPEC_TEXT_VALUE];
		texts.section = read_text(spec, &fields[PANELSPEC_TEXT_SECTION], NULL);
		texts.note = read_text(spec, &fields[PANELSPEC_TEXT_NOTE], NULL);
	}
	if (field_require(spec, text))
		texts.value = arena_text(&spec->arena, field_text(spec, text));
	return texts;
}

struct cited_texts {
	struct panelspec_table_texts *texts;
	struct place *places;
	uint16_t count;
};

/* A single text needs no list around it. */
static struct cited_texts read_cited_texts(struct spec *spec, const struct field *list,
					   const char *key)
{
	struct cited_texts cited = { 0 };

	if (!list->value)
		return cited;

	bool listed = list->value->kind == NODE_LIST;

	cited.count = listed ? (uint16_t)list->value->count : 1;
	cited.texts = arena_alloc(&spec->arena, cited.count, sizeof(*cited.texts));
	cited.places = arena_alloc(&spec->arena, cited.count, sizeof(*cited.places));
	for (size_t i = 0; i < cited.count; i++) {
		const struct node *node = listed ? list->value->items[i] : list->value;
		struct field item = field_of(list, NULL, node->place, node);

		cited.texts[i] = read_cited_text(spec, &item, key);
		cited.places[i] = item.place;
	}
	return cited;
}

static void read_aliases(struct spec *spec, const struct field *list)
{
	struct cited_texts aliases = read_cited_texts(spec, list, "value");

	for (size_t i = 0; i < aliases.count; i++) {
		struct field item = { .parent = list, .place = aliases.places[i] };

		if (aliases.texts[i].value)
			check_name(spec, &item, aliases.texts[i].value);
	}
	spec->details.aliases = aliases.texts;
	spec->details.alias_count = aliases.count;
	spec->alias_places = aliases.places;
}

static void read_notes(struct spec *spec, const struct field *list)
{
	struct cited_texts notes = read_cited_texts(spec, list, "text");

	spec->details.notes = notes.texts;
	spec->details.note_count = notes.count;
}

static void read_conflicts(struct spec *spec, const struct field *map)
{
	const char *names[PANELSPEC_TABLE_TOPICS];
	struct field fields[PANELSPEC_TABLE_TOPICS];

	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		names[topic] = word_for(WORDS_TOPIC, topic);
	read_fields(spec, map, names, LENGTH(names), fields);
	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		if (fields[topic].place.line && field_require(spec, &fields[topic]))
			spec->details.conflicts[topic] =
				arena_text(&spec->arena, field_text(spec, &fields[topic]));
}

static bool starts_group(size_t i)
{
	return i == 0 || strcmp(key_infos[i].group, key_infos[i - 1].group) != 0;
}

static void read_top(struct spec *spec, const struct field *top)
{
	static const char *const fixed[] = { "format", "name",      "aliases",
					     "notes",  "conflicts", "pins" };
	const char **names = xcalloc(FIRST_GROUP + key_info_count, sizeof(*names));
	size_t count = FIRST_GROUP;

	memcpy(names, fixed, sizeof(fixed));
	for (size_t i = 0; i < key_info_count; i++)
		if (starts_group(i))
			names[count++] = key_infos[i].group;

	struct field *fields = xcalloc(count, sizeof(*fields));

	read_fields(spec, top, names, count, fields);
	if (field_require(spec, &fields[FORMAT]) && field_holds(spec, &fields[FORMAT], NODE_TEXT) &&
	    !*fields[FORMAT].value->text)
		refuse_field(spec, &fields[FORMAT], "needs a value");
	read_name(spec, &fields[NAME]);
	read_aliases(spec, &fields[ALIASES]);
	read_notes(spec, &fields[NOTES]);
	read_conflicts(spec, &fields[CONFLICTS]);
	read_pins(spec, &fields[PINS]);
	for (size_t i = 0, group = FIRST_GROUP; i < key_info_count; i++)
		if (starts_group(i))
			read_group(spec, &fields[group++], &key_infos[i]);
	free(fields);
	free(names);
}

bool read_spec(struct spec *spec, char *text)
{
	struct arena tree = { 0 };
	const struct node *root = yaml_tree_parse(spec, &tree, text);
	bool readable = root != NULL;

	if (readable && root->kind != NODE_MAP)
		readable = spec_refuse(spec, 0, root->place,
				       "this is not a spec, which starts with 'format: %d'",
				       SPEC_FORMAT);
	readable = readable && is_readable_format(spec, root);
	if (readable) {
		spec->facts = arena_alloc(&spec->arena, key_info_count, sizeof(*spec->facts));
		spec->fact_places = arena_alloc(&spec->arena, key_info_count, sizeof(struct place));
		spec->details.facts = spec->facts;
		read_top(spec, &(struct field){ .value = root, .place = root->place });
	}
	arena_free(&tree);
	return readable;
}
