/* SPDX-License-Identifier: MIT */
/*
 * Reads a node's properties as numbers, strings and links. Each is marked as it is read, so that
 * the rest can be listed. One that cannot be read is reported once, and then counts as absent.
 */
#ifndef CLI_DEVICETREE_PROPERTIES_H
#define CLI_DEVICETREE_PROPERTIES_H

#include "devicetree/tree.h"

struct tree_reader {
	const struct tree *tree;
	struct findings *faults; /* null to ignore errors in single properties */
};

struct tree_property *tree_take(const struct tree_reader *reader, const struct tree_node *node,
				const char *name);
/* Reports the property's doubt if it has one, else `otherwise`. Returns false. */
bool tree_fault(const struct tree_reader *reader, struct tree_property *property,
		const char *otherwise);
/* Reports an error and returns false if a macro or an #if hides some of the node's properties. */
bool tree_is_whole(const struct tree_reader *reader, const struct tree_node *node);

bool tree_has(const struct tree_reader *reader, const struct tree_node *node, const char *name);
bool tree_number(const struct tree_reader *reader, const struct tree_node *node, const char *name,
		 uint32_t *number);
const char *tree_string(const struct tree_reader *reader, const struct tree_node *node,
			const char *name);
/* The node that a phandle names; null also if it is in another file. */
const struct tree_node *tree_link(const struct tree_reader *reader, const struct tree_node *node,
				  const char *name);

/* One of the strings of `compatible`, counting from 0, or null. It never reports an error. */
const char *tree_compatible(const struct tree *tree, const struct tree_node *node, size_t index);
bool tree_is_compatible(const struct tree *tree, const struct tree_node *node, const char *name);
/* With any unit address. `node` may be null. */
bool tree_is_named(const struct tree_node *node, const char *name);
/* The `status` that disables the node or a parent, or null. Any but "okay" and "ok" does. */
const struct tree_property *tree_disabled_by(const struct tree *tree, const struct tree_node *node);

#endif
