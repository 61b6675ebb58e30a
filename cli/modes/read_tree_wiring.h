/* SPDX-License-Identifier: MIT */
/* What feeds a device tree's panel node, and the mappings that are set along the way. */
#ifndef CLI_MODES_READ_TREE_WIRING_H
#define CLI_MODES_READ_TREE_WIRING_H

#include "modes/mode_file.h"
#include "modes/tree_drivers.h"

enum {
	MAX_WIRING_NODES = 24,
	MAX_TREE_MAPPINGS = 8
};

struct tree_mapping {
	const struct mapping_form *form;
	const struct tree_property *property;
	char word[24]; /* "vesa-24"; "vesa" with no depth; else as written; empty if unknown */
	bool misspelt; /* Linux's own driver would not know it as written */
	bool rules;    /* a driver sends this one. Any other only describes the wiring */
};

struct tree_wiring {
	/*
	 * The panel; its ports and endpoints, their remote ends and the encoders that own those;
	 * and, from near_count on, the same for an encoder that is only a bridge.
	 */
	const struct tree_node *nodes[MAX_WIRING_NODES];
	size_t node_count, near_count;
	const struct tree_node *encoder;       /* the first one, or null */
	const struct tree_property *two_links; /* what splits the pixels, or null */
	struct tree_mapping mappings[MAX_TREE_MAPPINGS];
	size_t mapping_count;
};

/* The first finds the nodes and the encoder, and the second then reads their properties. */
struct tree_wiring find_wiring_nodes(const struct tree *tree, const struct tree_node *panel);
void read_wiring(const struct tree_reader *reader, struct tree_wiring *wiring);

/* "DSI" or "eDP", if that is what feeds the panel; or null. */
const char *foreign_link(const struct tree *tree, const struct tree_wiring *wiring);

/* The node that a timing node describes, which may be that node itself. */
const struct tree_node *timing_owner(const struct tree *tree, const struct tree_node *timing);
/* If Linux ignores a timing node, the panel, bridge or timing that it uses instead; or null. */
const struct tree_node *timing_replacement(const struct tree *tree, const struct tree_node *timing);

/* The properties of the vendors' simple-panel, by enum file_delay. */
extern const char *const vendor_delay_names[DELAY_COUNT];

#endif
