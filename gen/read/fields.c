/* SPDX-License-Identifier: MIT */
/* Sorting a map's keys, and reading single values. */
#include "read/fields.h"

#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "base/suggest.h"

/* Such as "timing.clock.min", or "" at the top. The caller frees it. */
static char *path_of(const struct field *field)
{
	char *path = xstrdup("");

	for (; field; field = field->parent) {
		if (!field->name)
			continue;

		char *longer = xformat("%s%s%s", excerpt(field->name).text, *path ? "." : "", path);

		free(path);
		path = longer;
	}
	return path;
}

bool refuse_field(struct spec *spec, const struct field *field, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *cause = xvformat(format, arguments);
	va_end(arguments);

	char *path = path_of(field);

	spec_refuse(spec, 0, field->place, "%s%s%s", path, *path ? ": " : "", cause);
	free(path);
	free(cause);
	return false;
}

static bool is_null(const struct node *node)
{
	const char *text = node->text;

	return node->plain && (!*text || strcmp(text, "~") == 0 || same_word(text, "null"));
}

struct field field_of(const struct field *parent, const char *name, struct place place,
		      const struct node *value)
{
	return (struct field){ parent, name, is_null(value) ? NULL : value, place, false };
}

bool field_holds(struct spec *spec, const struct field *field, enum node_kind kind)
{
	static const char *const kinds[] = {
		[NODE_TEXT] = "a single value",
		[NODE_LIST] = "a list",
		[NODE_MAP] = "keys with values",
	};

	if (!field->value)
		return false;
	return field->value->kind == kind || refuse_field(spec, field, "expected %s, but found %s",
							  kinds[kind], kinds[field->value->kind]);
}

const char *field_text(struct spec *spec, const struct field *field)
{
	return field_holds(spec, field, NODE_TEXT) ? field->value->text : NULL;
}

bool field_require(struct spec *spec, const struct field *field)
{
	if (field->value || field->misspelt)
		return field->value != NULL;
	if (field->place.line)
		return refuse_field(spec, field, "needs a value");
	return refuse_field(spec, field->parent, "'%s' is missing", field->name);
}

static size_t index_of(const char *key, const char *const *names, size_t count)
{
	size_t i = 0;

	while (i < count && !(names[i] && same_word(names[i], key)))
		i++;
	return i;
}

static const char *group_with_row(const char *name)
{
	for (size_t i = 0; i < key_info_count; i++)
		if (same_word(key_infos[i].name, name))
			return key_infos[i].group;
	return NULL;
}

static char *list_of(const char *const *names, size_t count)
{
	struct memory_file list;
	const char *separator = "";

	memory_open(&list);
	for (size_t i = 0; i < count; i++) {
		if (names[i]) {
			fprintf(list.stream, "%s%s", separator, names[i]);
			separator = ", ";
		}
	}
	return memory_close(&list);
}

/* The likeliest reason for an unknown key. The caller frees it. */
static char *hint_for(const struct field *entry, const char *key, const char *near,
		      const char *const *names, size_t count)
{
	bool may_be_row = !entry->parent->parent || !entry->parent->parent->parent;
	const char *group = may_be_row ? group_with_row(key) : NULL;

	if (strchr(key, ':'))
		return xstrdup("put a space after the colon");
	if (group)
		return xformat("it belongs under '%s'", group);
	if (near)
		return xformat("did you mean '%s'?", near);
	if (!entry->value && !may_be_row)
		return xstrdup("between braces, a text with a comma needs quotes");

	char *list = list_of(names, count);
	char *hint = xformat("the keys here are %s", list);

	free(list);
	return hint;
}

static void refuse_key(struct spec *spec, const struct field *entry, const char *key,
		       const char *const *names, size_t count, struct field *fields)
{
	struct suggestion near = { .typed = key };

	for (size_t i = 0; i < count; i++)
		if (names[i])
			suggestion_offer(&near, names[i]);
	if (near.best)
		fields[index_of(near.best, names, count)].misspelt = true;

	char *hint = hint_for(entry, key, near.best, names, count);

	refuse_field(spec, entry, "unknown key '%s'; %s", excerpt(key).text, hint);
	free(hint);
}

bool read_fields(struct spec *spec, const struct field *map, const char *const *names, size_t count,
		 struct field *fields)
{
	for (size_t i = 0; i < count; i++)
		fields[i] = (struct field){ .parent = map, .name = names[i] };
	if (!field_holds(spec, map, NODE_MAP))
		return false;

	for (size_t at = 0; at < map->value->count; at += 2) {
		const struct node *key = map->value->items[at];
		struct field entry = field_of(map, NULL, key->place, map->value->items[at + 1]);
		char *name = plain_typing(key->text);
		size_t i = index_of(name, names, count);

		if (key->kind != NODE_TEXT) {
			refuse_field(spec, &entry, "a key must be a word");
		} else if (i == count) {
			refuse_key(spec, &entry, name, names, count, fields);
		} else if (fields[i].place.line) {
			refuse_field(spec, &entry, "repeated key '%s', first given on line %u",
				     names[i], fields[i].place.line);
		} else {
			fields[i].value = entry.value;
			fields[i].place = entry.place;
		}
		free(name);
	}
	return true;
}

const char *read_text(struct spec *spec, const struct field *field, const char *otherwise)
{
	const char *text = field_text(spec, field);

	if (!text)
		return otherwise;
	return *text ? arena_text(&spec->arena, text) : NULL;
}

uint8_t read_word(struct spec *spec, const struct field *field, enum vocabulary vocabulary,
		  uint8_t otherwise)
{
	const char *text = field_text(spec, field);
	struct problem problem;
	int value = otherwise;

	if (!text)
		return otherwise;

	char *word = plain_typing(text);

	if (!word_parse(vocabulary, word, &value, &problem))
		refuse_field(spec, field, "%s", problem.text);
	free(word);
	return (uint8_t)value;
}
