/* SPDX-License-Identifier: MIT */
/* Stores a tree's nodes, properties and labels, and finds them again. */
#include "devicetree/tree.h"

#include <inttypes.h>
#include <search.h>
#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

enum entry_kind {
	ENTRY_CHILD,
	ENTRY_PROPERTY,
	ENTRY_LABEL,
	ENTRY_MENTION
};

/* One balanced index holds every name, so that no file makes the reading quadratic. */
struct tree_entry {
	enum entry_kind kind;
	size_t owner;
	const char *name;
	void *item;
	struct tree_entry *next;
};

static int compare_entries(const void *left, const void *right)
{
	const struct tree_entry *a = left, *b = right;

	if (a->owner != b->owner)
		return a->owner < b->owner ? -1 : 1;
	if (a->kind != b->kind)
		return a->kind < b->kind ? -1 : 1;
	return strcmp(a->name, b->name);
}

static struct tree_entry *find_entry(const struct tree *tree, enum entry_kind kind, size_t owner,
				     const char *name)
{
	const struct tree_entry key = { .kind = kind, .owner = owner, .name = name };
	struct tree_entry *const *found = tfind(&key, &tree->index, compare_entries);

	return found ? *found : NULL;
}

static void *look_up(const struct tree *tree, enum entry_kind kind, size_t owner, const char *name)
{
	const struct tree_entry *entry = find_entry(tree, kind, owner, name);

	return entry ? entry->item : NULL;
}

/* Returns the index's copy of the name. */
static const char *enter(struct tree *tree, enum entry_kind kind, size_t owner, const char *name,
			 void *item)
{
	struct tree_entry *entry = find_entry(tree, kind, owner, name);

	if (!entry) {
		entry = arena_alloc(&tree->arena, 1, sizeof(*entry));
		*entry = (struct tree_entry){ kind, owner, arena_text(&tree->arena, name),
					      .next = tree->entries };
		tree->entries = entry;
		if (!tsearch(entry, &tree->index, compare_entries))
			out_of_memory();
	}
	entry->item = item;
	return entry->name;
}

static bool count_item(struct tree *tree)
{
	if (++tree->item_count > MAX_TREE_ITEMS)
		tree->overflow = "more nodes and properties than the limit of 500000";
	return tree->item_count <= MAX_TREE_ITEMS;
}

static bool admits_name(struct tree *tree, const char *name)
{
	if (strnlen(name, MAX_TREE_NAME + 1) <= MAX_TREE_NAME)
		return true;
	if (tree)
		tree->overflow = "a name or a path is longer than the limit of 1024 bytes";
	return false;
}

struct tree *tree_new(void)
{
	struct tree *tree = xcalloc(1, sizeof(*tree));

	tree->root = tree->last = arena_alloc(&tree->arena, 1, sizeof(*tree->root));
	tree->root->name = "";
	tree->node_count = 1;
	return tree;
}

void tree_free(struct tree *tree)
{
	for (struct tree_entry *entry = tree->entries; entry; entry = entry->next) {
		tdelete(entry, &tree->index, compare_entries);
		if (entry->kind == ENTRY_PROPERTY)
			value_free(&((struct tree_property *)entry->item)->value);
	}
	arena_free(&tree->arena);
	free(tree);
}

struct tree_node *tree_add_node(struct tree *tree, struct tree_node *parent, const char *name,
				unsigned line)
{
	if (parent->depth == MAX_TREE_DEPTH) {
		tree->overflow = "nodes are nested deeper than the limit of 64";
		return NULL;
	}
	if (!admits_name(tree, name) || !count_item(tree))
		return NULL;

	struct tree_node *node = arena_alloc(&tree->arena, 1, sizeof(*node));
	node->parent = parent;
	node->sibling = parent->children;
	parent->children = node;
	node->index = tree->node_count++;
	node->depth = parent->depth + 1;
	node->line = line;
	tree->last->next = node;
	tree->last = node;
	node->name = enter(tree, ENTRY_CHILD, parent->index, name, node);
	return node;
}

struct tree_node *tree_child(const struct tree *tree, const struct tree_node *parent,
			     const char *name)
{
	struct tree_node *child = look_up(tree, ENTRY_CHILD, parent->index, name);

	return child && !child->deleted ? child : NULL;
}

struct tree_node *tree_revive(struct tree *tree, const struct tree_node *parent, const char *name,
			      unsigned line)
{
	struct tree_node *node = look_up(tree, ENTRY_CHILD, parent->index, name);

	if (!node || !node->deleted)
		return NULL;
	for (struct tree_node *child = node->children; child && count_item(tree);
	     child = child->sibling)
		child->deleted = true;
	for (struct tree_property *old = node->properties; old && count_item(tree); old = old->next)
		old->deleted = true;
	node->label = node->doubt = NULL;
	node->deleted = false;
	node->line = line;
	return node;
}

void tree_sort(struct tree *tree)
{
	tree->root->next = NULL;
	for (struct tree_node *node = tree->root; node; node = node->next) {
		for (struct tree_node *child = node->children; child; child = child->sibling) {
			child->next = node->next;
			node->next = child;
		}
		tree->last = node;
	}
}

bool tree_is_live(const struct tree_node *node)
{
	for (; node; node = node->parent)
		if (node->deleted || node->merged_into)
			return false;
	return true;
}

struct phrase tree_path(const struct tree_node *node)
{
	const struct tree_node *chain[MAX_TREE_DEPTH];
	size_t count = 0;

	for (; node->parent; node = node->parent)
		chain[count++] = node;
	struct phrase path = phrase("%s", count ? "" : "/");
	while (count--)
		phrase_add(&path, "%s%s", chain[count]->external ? "" : "/", chain[count]->name);
	return path;
}

struct tree_property *tree_set(struct tree *tree, struct tree_node *node, const char *name,
			       struct tree_value value, unsigned line)
{
	struct tree_property *property = look_up(tree, ENTRY_PROPERTY, node->index, name);

	if (!property) {
		if (!admits_name(tree, name) || !count_item(tree)) {
			value_free(&value);
			return NULL;
		}
		property = arena_alloc(&tree->arena, 1, sizeof(*property));
		property->node = node;
		property->next = node->properties;
		node->properties = property;
		property->name = enter(tree, ENTRY_PROPERTY, node->index, name, property);
	}
	value_free(&property->value);
	property->value = value;
	property->line = line;
	property->deleted = false;
	return property;
}

struct tree_property *tree_get(const struct tree *tree, const struct tree_node *node,
			       const char *name)
{
	struct tree_property *property = look_up(tree, ENTRY_PROPERTY, node->index, name);

	return property && !property->deleted ? property : NULL;
}

void mention_add(struct tree *tree, struct tree_mention **list, const char *name, unsigned line)
{
	const struct tree_mention mention = { *list, line, name };

	*list = arena_copy(&tree->arena, &mention, 1, sizeof(mention));
}

/* The index tells the lists apart by their addresses. */
void tree_mention(struct tree *tree, struct tree_mention **list, const char *name, unsigned line)
{
	if (tree_is_mentioned(tree, list, name) || !admits_name(tree, name) || !count_item(tree))
		return;
	mention_add(tree, list, enter(tree, ENTRY_MENTION, (size_t)list, name, NULL), line);
}

bool tree_is_mentioned(const struct tree *tree, struct tree_mention *const *list, const char *name)
{
	return find_entry(tree, ENTRY_MENTION, (size_t)list, name) != NULL;
}

void tree_label(struct tree *tree, const char *label, struct tree_node *node)
{
	const char *kept = enter(tree, ENTRY_LABEL, 0, label, node);

	if (!node->label && *label != '#')
		node->label = kept;
}

static struct tree_node *labelled(const struct tree *tree, const char *label)
{
	struct tree_node *node = look_up(tree, ENTRY_LABEL, 0, label);

	if (node && node->twin && !node->merged_into && !tree_is_live(node))
		node = node->twin;
	if (node && node->merged_into)
		node = node->merged_into;
	return node && tree_is_live(node) ? node : NULL;
}

/* Makes what is missing on the way if it is given `growing`, which is the same tree. */
static struct tree_node *walk(const struct tree *tree, struct tree *growing, const char *reference,
			      unsigned line)
{
	if (!admits_name(growing, reference))
		return NULL;

	char *path = xstrdup(reference), *rest = NULL;
	const char *name = strtok_r(path, "/", &rest);
	struct tree_node *node = tree->root;

	if (name && reference[0] != '/') {
		node = labelled(tree, name);
		if (!node && growing) {
			node = tree_add_node(growing, tree->root, phrase("&%s", name).text, line);
			if (node) {
				node->external = true;
				tree_label(growing, name, node);
			}
		}
		name = strtok_r(NULL, "/", &rest);
	}
	for (; node && name; name = strtok_r(NULL, "/", &rest)) {
		struct tree_node *child = tree_child(tree, node, name);

		node = child || !growing ? child : tree_add_node(growing, node, name, line);
	}
	free(path);
	return node;
}

struct tree_node *tree_find(const struct tree *tree, const char *reference)
{
	return walk(tree, NULL, reference, 0);
}

struct tree_node *tree_open(struct tree *tree, const char *reference, unsigned line)
{
	return walk(tree, tree, reference, line);
}

/* No label of a source file starts with '#'. */
static struct phrase phandle_label(const struct tree_value *value)
{
	return phrase("#%" PRIu32, value_cell(value, 0));
}

void tree_index_phandle(struct tree *tree, struct tree_node *node)
{
	const struct tree_property *phandle = tree_get(tree, node, "phandle");

	if (!phandle)
		phandle = tree_get(tree, node, "linux,phandle");
	if (phandle && phandle->value.size == CELL_SIZE && !phandle->value.reference)
		tree_label(tree, phandle_label(&phandle->value).text, node);
}

struct tree_node *tree_follow(const struct tree *tree, const struct tree_property *property)
{
	if (property->value.size < CELL_SIZE)
		return NULL;
	if (property->value.reference)
		return tree_find(tree, property->value.reference);
	return labelled(tree, phandle_label(&property->value).text);
}

void value_free(struct tree_value *value)
{
	free(value->bytes);
	free(value->doubt);
	*value = (struct tree_value){ 0 };
}

uint32_t value_cell(const struct tree_value *value, size_t index)
{
	return fdt32_ld((const fdt32_t *)value->bytes + index);
}

const char *value_string(const struct tree_value *value)
{
	if (value->doubt || value->size < 2 || !value->bytes[0] || value->bytes[value->size - 1])
		return NULL;
	return (const char *)value->bytes;
}
