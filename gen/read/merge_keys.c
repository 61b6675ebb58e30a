/* SPDX-License-Identifier: MIT */
/* YAML's merge key, which copies the keys of other maps into a map. */
#include "read/merge_keys.h"

#include <string.h>

#include "base/suggest.h"

static bool is_merge_key(const struct node *key)
{
	return key->plain && strcmp(key->text, "<<") == 0;
}

/* Adds the keys of `source` that `map` does not have yet. `map` must have space for them. */
static void merge_map(struct node *map, const struct node *source)
{
	size_t known = map->count;

	for (size_t from = 0; from < source->count; from += 2) {
		size_t at = 0;

		while (at < known && !same_word(map->items[at]->text, source->items[from]->text))
			at += 2;
		if (at < known)
			continue;
		map->items[map->count++] = source->items[from];
		map->items[map->count++] = source->items[from + 1];
	}
}

/* What a merge key's value names: itself, or the items of a list. Null after the last. */
static const struct node *merge_source(const struct node *value, size_t index)
{
	if (value->kind == NODE_LIST)
		return index < value->count ? value->items[index] : NULL;
	return index == 0 ? value : NULL;
}

bool expand_merge_keys(struct spec *spec, struct arena *arena, struct node *map)
{
	const struct node written = *map, *source;
	size_t capacity = written.count;

	for (size_t at = 0; at < written.count; at += 2) {
		for (size_t i = 0; is_merge_key(written.items[at]) &&
				   (source = merge_source(written.items[at + 1], i));
		     i++) {
			if (source->kind != NODE_MAP)
				return spec_refuse(spec, 0, written.items[at]->place,
						   "the merge key '<<' needs keys with values, or "
						   "a list of those, as in '<<: *anchor'");
			capacity += source->count;
		}
	}
	map->items = arena_alloc(arena, capacity, sizeof(const struct node *));
	map->count = 0;
	for (size_t at = 0; at < written.count; at++)
		if (!is_merge_key(written.items[at - at % 2]))
			map->items[map->count++] = written.items[at];
	for (size_t at = 0; at < written.count; at += 2)
		for (size_t i = 0; is_merge_key(written.items[at]) &&
				   (source = merge_source(written.items[at + 1], i));
		     i++)
			merge_map(map, source);
	return true;
}
