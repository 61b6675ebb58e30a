/* SPDX-License-Identifier: MIT */
/* Which nodes of a device tree stand for the panel. */
#ifndef CLI_BOARD_PANEL_NODES_H
#define CLI_BOARD_PANEL_NODES_H

#include "modes/mode_file.h"

struct panel_nodes {
	const struct tree_node **nodes; /* for the caller to free */
	size_t count;
};

/* Whether a name or a compatible, with or without its maker, is the panel's. */
bool names_panel(const struct panelspec_panel *panel, const char *compatible);
bool is_this_panel(const struct panelspec_panel *panel, const struct tree *tree,
		   const struct tree_node *node);

/*
 * The node at `path`, which may be null; or those whose compatible names the panel; or those that
 * hold the file's modes; or the only panel. With `path`, it drops the other nodes' modes. If there
 * is nothing to check, the file gets an error.
 */
struct panel_nodes find_panel_nodes(const struct panelspec_panel *panel, struct mode_file *file,
				    const char *path);

#endif
