/* SPDX-License-Identifier: MIT */
/* Turns an overlay's fragments back into what `&label { ... };` would have made. */
#include <stdlib.h>
#include <string.h>

#include "devicetree/tree.h"

/* `use` is "PATH:PROPERTY:OFFSET": a cell that waits for the phandle of another file's label. */
static void fix_up(struct tree *tree, const char *label, const char *use)
{
	char *path = xstrdup(use);
	char *name = strchr(path, ':');
	char *offset = name ? strchr(name + 1, ':') : NULL;

	if (offset && strcmp(offset, ":0") == 0) {
		*name++ = *offset = '\0';
		const struct tree_node *node = tree_find(tree, path);
		struct tree_property *property = node ? tree_get(tree, node, name) : NULL;

		if (property && !property->value.reference)
			property->value.reference = label;
	}
	free(path);
}

static void apply_fixups(struct tree *tree)
{
	const struct tree_node *fixups = tree_child(tree, tree->root, "__fixups__");

	for (const struct tree_property *label = fixups ? fixups->properties : NULL; label;
	     label = label->next) {
		const char *uses = value_string(&label->value);

		for (size_t at = 0; uses && at < label->value.size; at += strlen(uses + at) + 1)
			fix_up(tree, label->name, uses + at);
	}
}

/* A blob that dtc made with -@ keeps its labels. */
static void apply_symbols(struct tree *tree)
{
	const struct tree_node *symbols = tree_child(tree, tree->root, "__symbols__");

	for (const struct tree_property *label = symbols ? symbols->properties : NULL; label;
	     label = label->next) {
		const char *path = value_string(&label->value);
		struct tree_node *node = path ? tree_find(tree, path) : NULL;

		if (node && label->name[0] != '#')
			tree_label(tree, label->name, node);
	}
}

/* These repeat the names of real nodes and properties, with values that mean something else. */
static void drop_bookkeeping(struct tree *tree)
{
	static const char *const names[] = { "__fixups__", "__local_fixups__", "__symbols__",
					     "__overrides__" };

	for (size_t i = 0; i < LENGTH(names); i++) {
		struct tree_node *node = tree_child(tree, tree->root, names[i]);

		if (node)
			node->deleted = true;
	}
}

static struct tree_node *fragment_target(struct tree *tree, const struct tree_node *fragment)
{
	const struct tree_property *target = tree_get(tree, fragment, "target");
	const struct tree_property *path = tree_get(tree, fragment, "target-path");

	if (target && target->value.reference)
		return tree_open(tree, target->value.reference, fragment->line);
	if (target)
		return tree_follow(tree, target);
	if (path && value_string(&path->value))
		return tree_open(tree, value_string(&path->value), fragment->line);
	return NULL;
}

static bool is_within(const struct tree_node *node, const struct tree_node *ancestor)
{
	while (node && node != ancestor)
		node = node->parent;
	return node != NULL;
}

static struct tree_node *destination(struct tree *tree, const struct tree_node *node)
{
	struct tree_node *parent = node->parent->merged_into;

	if (parent) {
		struct tree_node *child = tree_child(tree, parent, node->name);

		/* Each branch of an #if keeps a node of its own. */
		if (child && !node->alternative)
			return child;
		return tree_add_node(tree, parent, node->name, node->line);
	}
	if (strcmp(node->name, "__overlay__") != 0 || !tree_is_live(node))
		return NULL;
	struct tree_node *target = fragment_target(tree, node->parent);

	tree->is_overlay = true;
	return is_within(target, node->parent) ? NULL : target;
}

/* Values are moved, not copied, so that a chain of fragments cannot multiply them. */
static void merge(struct tree *tree, struct tree_node *node, struct tree_node *into)
{
	for (struct tree_property *from = node->properties; from; from = from->next) {
		if (from->deleted)
			continue;
		tree_set(tree, into, from->name, from->value, from->line);
		from->value = (struct tree_value){ 0 };
	}
	if (node->doubt && !into->doubt) {
		into->doubt = node->doubt;
		into->doubt_line = node->doubt_line;
	}
	if (!into->label)
		into->label = node->label;
	node->merged_into = into;
}

/* A blob does not mark its phandles, so they are told by the property's name. */
static void find_links(const struct tree *tree, const struct tree_node *node)
{
	static const char *const endings[] = { "-supply",         "backlight", "panel",
					       "remote-endpoint", "display",   "companion" };

	for (struct tree_property *link = node->properties; link; link = link->next) {
		const size_t length = strlen(link->name);
		struct tree_node *target = NULL;

		for (size_t i = 0; i < LENGTH(endings); i++)
			if (!link->deleted && link->value.size == CELL_SIZE &&
			    length >= strlen(endings[i]) &&
			    strcmp(link->name + length - strlen(endings[i]), endings[i]) == 0)
				target = tree_follow(tree, link);
		if (target) {
			link->next_link = target->links;
			target->links = link;
		}
	}
}

void tree_resolve(struct tree *tree)
{
	apply_fixups(tree);
	apply_symbols(tree);
	drop_bookkeeping(tree);
	for (struct tree_node *node = tree->root; node; node = node->next)
		if (tree_is_live(node))
			tree_index_phandle(tree, node);

	for (struct tree_node *node = tree->root; node && !tree->overflow; node = node->next) {
		struct tree_node *into =
			node->deleted || !node->parent ? NULL : destination(tree, node);

		if (into && into != node)
			merge(tree, node, into);
	}
	tree_sort(tree);
	for (const struct tree_node *node = tree->root; node; node = node->next)
		if (tree_is_live(node))
			find_links(tree, node);
}
