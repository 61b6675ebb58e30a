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

/* A name that source uses, and the line of one use. */
struct tree_mention {
	struct tree_mention *next;
	unsigned line;
	const char *name;
};

/* It owns `bytes` and `doubt`. The rest is in the tree's arena. */
struct tree_value {
	uint8_t *bytes; /* big-endian, as in a blob; they stop where the doubt starts */
	size_t size;
	const char *reference;           /* the label or path that the first cell names, or null */
	char *doubt;                     /* why the rest is unknown, or null */
	const char *macro;               /* the macro that stands for the first cell, or null */
	struct tree_mention *references; /* every label and path that it names */
	bool undecided; /* an #if or an include decides whether the property is there at all */
};

struct tree_property {
	struct tree_value value;
	unsigned line;
	bool deleted;
	bool shielded;        /* dtc would not delete it: see read_dts.c */
	bool taken, reported; /* some reader has asked for it; and has reported an error in it */
	bool listed;          /* it has been accounted for, taken or not */
	struct tree_node *node;
	struct tree_property *next;
	struct tree_property *next_link; /* the next that names the same node */
	const char *name;
};

struct tree_node {
	struct tree_node *parent;
	struct tree_node *next;               /* in the order of a blob, so parents come first */
	struct tree_node *children, *sibling; /* the youngest first */
	struct tree_node *alternative;        /* the same node in an earlier branch of an #if */
	struct tree_node *twin;               /* an older node with the same label */
	struct tree_node *merged_into;        /* where an overlay's node went */
	struct tree_property *properties;
	/* The supplies, backlights, panels and endpoints that name it. */
	struct tree_property *links;
	const char *label; /* its first, or null */
	size_t index;
	unsigned depth;
	unsigned line;
	bool deleted, shielded;
	bool omissible;    /* it has /omit-if-no-ref/ */
	bool external;     /* it is "&label", defined in another file */
	const char *doubt; /* why it may have other properties, or null */
	unsigned doubt_line;
	const char *name;
};

struct tree {
	struct arena arena;
	struct tree_node *root, *last;
	size_t node_count, item_count;
	void *index; /* for tsearch() */
	struct tree_entry *entries;
	struct tree_mention *includes; /* the unread files, except *.h; the last first */
	struct tree_mention *macros;   /* the names that have a #define */
	bool is_overlay;               /* it has /plugin/ or fragments */
	bool is_fragment;              /* source with no /dts-v1/: a .dtsi, or a pasted piece */
	const char *overflow; /* the limit that was passed, after which a call returned null */
};

struct tree *tree_new(void);
void tree_free(struct tree *tree);

/* Always makes a node, which takes the name over from any other. */
struct tree_node *tree_add_node(struct tree *tree, struct tree_node *parent, const char *name,
				unsigned line);
struct tree_node *tree_child(const struct tree *tree, const struct tree_node *parent,
			     const char *name);
/* Brings a deleted child back, empty, in its old place. Null if there is none. */
struct tree_node *tree_revive(struct tree *tree, const struct tree_node *parent, const char *name,
			      unsigned line);
/* Puts `next` in the order of a blob. */
void tree_sort(struct tree *tree);
bool tree_is_live(const struct tree_node *node);
struct phrase tree_path(const struct tree_node *node);

/* Takes the value over, even on failure. */
struct tree_property *tree_set(struct tree *tree, struct tree_node *node, const char *name,
			       struct tree_value value, unsigned line);
struct tree_property *tree_get(const struct tree *tree, const struct tree_node *node,
			       const char *name);

/* `name` is not copied. */
void mention_add(struct tree *tree, struct tree_mention **list, const char *name, unsigned line);
/* `list` is one of the tree's lists of mentions. It keeps a name's first use. */
void tree_mention(struct tree *tree, struct tree_mention **list, const char *name, unsigned line);
bool tree_is_mentioned(const struct tree *tree, struct tree_mention *const *list, const char *name);

void tree_label(struct tree *tree, const char *label, struct tree_node *node);
/* `reference` is a label, or a path that starts with a slash or a label. */
struct tree_node *tree_find(const struct tree *tree, const char *reference);
/* The same, but makes an external node if there is none. */
struct tree_node *tree_open(struct tree *tree, const char *reference, unsigned line);
/* The node that a property's first cell names, by reference or by phandle. */
struct tree_node *tree_follow(const struct tree *tree, const struct tree_property *property);
/* Lets tree_follow() find the node by the phandle that it has. */
void tree_index_phandle(struct tree *tree, struct tree_node *node);

void value_free(struct tree_value *value);
uint32_t value_cell(const struct tree_value *value, size_t index);
/* The first string, or null if the value is no string. */
const char *value_string(const struct tree_value *value);

/* Merges an overlay's fragments into their targets, and finds the links. In tree_overlay.c. */
void tree_resolve(struct tree *tree);

#endif
