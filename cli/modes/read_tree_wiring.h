/* SPDX-License-Identifier: MIT */
/* What feeds a device tree's panel node, and the mappings that are set along the way. */
#ifndef CLI_MODES_READ_TREE_WIRING_H
#define CLI_MODES_READ_TREE_WIRING_H

#include "devicetree/properties.h"
#include "modes/mode_file.h"

enum {
	MAX_WIRING_NODES = 12,
	MAX_TREE_MAPPINGS = 8
};

/* A way to give a mapping. */
struct mapping_form {
	const char *property;
	const char *width;     /* the property with the depth, where it stands apart */
	const char *vesa_word; /* and the word for the order that is not JEIDA's */
	bool numbered;         /* it is a media bus format */
};

struct tree_mapping {
	const struct mapping_form *form;
	const struct tree_property *property;
	char word[24]; /* "vesa-24"; "vesa" with no depth; else as written; empty if unknown */
	bool misspelt; /* Linux's own driver would not know it as written */
	bool rules;    /* a driver sends this one. Any other only describes the wiring */
};

struct tree_wiring {
	/* The panel, and then its endpoints, their remote ends and the encoders that own those. */
	const struct tree_node *nodes[MAX_WIRING_NODES];
	size_t node_count;
	bool has_encoder, dual_link;
	struct tree_mapping mappings[MAX_TREE_MAPPINGS];
	size_t mapping_count;
};

/* Fills in all but the mappings of a wiring that starts at zero. */
void find_wiring_nodes(const struct tree *tree, struct tree_wiring *wiring,
		       const struct tree_node *panel);
struct tree_wiring read_tree_wiring(const struct tree_reader *reader,
				    const struct tree_node *panel);

/* An encoder's own mapping, unless it has none or a panel's wiring has taken it. */
bool read_vendor_mapping(const struct tree_reader *reader, const struct tree_node *encoder,
			 struct tree_mapping *mapping);

/* The node that a timing node describes. */
const struct tree_node *timing_owner(const struct tree_node *timing);

/* The properties of the vendors' simple-panel, by enum file_delay. */
extern const char *const vendor_delay_names[DELAY_COUNT];

#endif
