/* SPDX-License-Identifier: MIT */
/* Turns references into the phandles and paths that dtc gives them, and omits unused nodes. */
#include <stdlib.h>
#include <string.h>

#include <libfdt.h>

#include "devicetree/dts.h"

struct linker {
	struct tree *tree;
	uint32_t last_phandle;
	bool is_whole; /* no macro and no other file can hide a reference */
};

static uint32_t give_phandle(struct linker *linker, struct tree_node *node)
{
	uint32_t phandle = tree_phandle(linker->tree, node);

	if (phandle)
		return phandle;
	do
		phandle = ++linker->last_phandle;
	while (tree_by_phandle(linker->tree, phandle));

	/* In "phandle = <&self>", the caller is about to fill in the cell. */
	if (!tree_get(linker->tree, node, "phandle")) {
		struct tree_value value = { .bytes = xcalloc(1, CELL_SIZE), .size = CELL_SIZE };

		tree_set(linker->tree, node, "phandle", value, node->line);
	}
	struct tree_property *property = tree_get(linker->tree, node, "phandle");
	if (property && property->value.size == CELL_SIZE)
		fdt32_st(property->value.bytes, phandle);
	return phandle;
}

static void link_reference(struct linker *linker, struct tree_property *property,
			   const struct tree_reference *reference)
{
	struct tree_value *value = &property->value;
	struct tree_node *target = tree_find(linker->tree, reference->name);
	const bool defined = target && !target->amends;

	if (target)
		target->omissible = false;
	if (!defined)
		tree_mention(linker->tree, &linker->tree->undefined, reference->name,
			     property->line);

	if (defined && reference->is_cell) {
		const uint32_t phandle = give_phandle(linker, target);

		if (reference->offset + CELL_SIZE <= value->size)
			fdt32_st(value->bytes + reference->offset, phandle);
	} else if (defined && !value->size && !value->doubt && value->reference_count == 1) {
		const struct phrase path = tree_path(target);

		free(value->bytes);
		value->bytes = (uint8_t *)xstrdup(path.text);
		value->size = strlen(path.text) + 1;
	} else if (!value->doubt &&
		   (!reference->is_cell || (reference->offset && !linker->tree->is_overlay))) {
		value->doubt = xformat("&%s is a reference that only dtc can work out here; check "
				       "the compiled .dtb",
				       excerpt(reference->name).text);
		value->size = reference->offset;
	}
}

/* The list has the newest property first, and dtc numbers the phandles from the oldest. */
static void reverse_properties(struct tree_node *node)
{
	struct tree_property *rest = node->properties;

	for (node->properties = NULL; rest;) {
		struct tree_property *property = rest;

		rest = rest->next;
		property->next = node->properties;
		node->properties = property;
	}
}

static void link_node(struct linker *linker, struct tree_node *node)
{
	linker->is_whole &= !node->doubt;
	reverse_properties(node);
	for (struct tree_property *property = node->properties; property;
	     property = property->next) {
		if (property->deleted)
			continue;
		linker->is_whole &= !property->value.doubt;
		for (size_t i = 0; i < property->value.reference_count; i++)
			link_reference(linker, property, &property->value.references[i]);
	}
	reverse_properties(node);
}

void dts_link(struct tree *tree)
{
	struct linker linker = { tree, 0, !tree->includes && !tree->is_fragment };

	tree_sort(tree);
	for (struct tree_node *node = tree->root; node; node = node->next)
		if (tree_is_live(node))
			tree_index_phandle(tree, node);
	for (struct tree_node *node = tree->root; node; node = node->next)
		if (tree_is_live(node))
			link_node(&linker, node);
	/* Overlays are compiled with -@, which keeps every node that has a label. */
	for (struct tree_node *node = tree->root; node && linker.is_whole; node = node->next)
		node->deleted |= node->omissible && !(tree->is_overlay && node->label);
}
