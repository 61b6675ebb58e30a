/* SPDX-License-Identifier: MIT */
/* A device tree in memory. Source and blobs both become one, so that one piece of code reads it. */
#ifndef CLI_DEVICETREE_TREE_H
#define CLI_DEVICETREE_TREE_H

#include "report/findings.h"
#include "report/phrase.h"

enum {
	MAX_TREE_DEPTH = 64,
	MAX_TREE_ITEMS = 500000,
	MAX_TREE_NAME = 1024, /* also of a label or a path that is referred to */
	CELL_SIZE = 4
};

struct tree_value {
	uint8_t *bytes; /* big-endian, as in a blob; they stop where the doubt starts */
	size_t size;
	char *reference; /* the label or path that the first cell names, or null */
	char *doubt;     /* why the rest is unknown, or null */
	char *macro;     /* the macro that stands for the first cell, or null */
	bool undecided;  /* an #if decides whether the property is there at all */
};

struct tree_property {
	struct tree_value value;
	unsigned line;
	bool deleted;
	bool taken, reported; /* some reader has asked for it; and has found fault with it */
	bool listed;          /* it has been accounted for, taken or not */
	struct tree_node *node;
	struct tree_property *next;
	struct tree_property *next_link; /* the next that names the same node */
	char name[];
};

struct tree_node {
	struct tree_node *parent;
	struct tree_node *next;               /* in the order of creation, so parents come first */
	struct tree_node *children, *sibling; /* the youngest first */
	struct tree_node *alternative;        /* the same node in an earlier branch of an #if */
	struct tree_node *merged_into;        /* where an overlay's node went */
	struct tree_property *properties;
	struct tree_property
		*links;    /* the supplies, backlights, panels and endpoints that name it */
	const char *label; /* its first, or null */
	size_t index;
	unsigned depth;
	unsigned line;
	bool deleted;
	bool external; /* it is "&label", defined in another file */
	char *doubt;   /* why it may have other properties, or null */
	unsigned doubt_line;
	char name[];
};

struct tree {
	struct tree_node *root, *last;
	size_t node_count, item_count;
	void *index; /* for tsearch() */
	struct tree_entry *entries;
	const char *overflow; /* the limit that was passed, after which a call returned null */
};

void tree_init(struct tree *tree);
void tree_free(struct tree *tree);

/* Always makes a node, which takes the name over from any other. */
struct tree_node *tree_add_node(struct tree *tree, struct tree_node *parent, const char *name,
				unsigned line);
struct tree_node *tree_child(const struct tree *tree, const struct tree_node *parent,
			     const char *name);
bool tree_is_live(const struct tree_node *node);
struct phrase tree_path(const struct tree_node *node);

/* Takes the value over, even on failure. */
struct tree_property *tree_set(struct tree *tree, struct tree_node *node, const char *name,
			       struct tree_value value, unsigned line);
struct tree_property *tree_get(const struct tree *tree, const struct tree_node *node,
			       const char *name);

void tree_label(struct tree *tree, const char *label, struct tree_node *node);
/* `reference` is a label, or a path that starts with a slash or a label. */
struct tree_node *tree_find(const struct tree *tree, const char *reference);
/* The same, but makes an external node if there is none. */
struct tree_node *tree_open(struct tree *tree, const char *reference, unsigned line);
/* The node that a property's first cell names, by reference or by phandle. */
struct tree_node *tree_follow(const struct tree *tree, const struct tree_property *property);
/* Lets tree_follow() find the node by the phandle that it has. */
void tree_index_phandle(struct tree *tree, struct tree_node *node);

struct tree_value value_copy(const struct tree_value *value);
void value_free(struct tree_value *value);
uint32_t value_cell(const struct tree_value *value, size_t index);
/* The first string, or null if the value is no string. */
const char *value_string(const struct tree_value *value);

/* Merges an overlay's fragments into their targets, and finds the links. In tree_overlay.c. */
void tree_resolve(struct tree *tree);

#endif
