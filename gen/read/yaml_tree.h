/* SPDX-License-Identifier: MIT */
/* YAML as a tree, of bounded size and depth even with its aliases written out. */
#ifndef GEN_READ_YAML_TREE_H
#define GEN_READ_YAML_TREE_H

#include "spec/spec.h"

enum node_kind {
	NODE_TEXT,
	NODE_LIST,
	NODE_MAP
};

struct node {
	enum node_kind kind;
	struct place place;
	const char *text;
	bool plain;        /* a text with no quotes */
	size_t start, end; /* a text's first character, and the one after its last */
	size_t count;
	const struct node **items; /* a map's keys and values take turns */
};

/* Returns the root, which lives in `arena`, or null after spec_refuse(). May change `text`. */
const struct node *yaml_tree_parse(struct spec *spec, struct arena *arena, char *text);

#endif
