/* SPDX-License-Identifier: MIT */
/* Which nodes of a device tree stand for the panel. */
#ifndef CLI_BOARD_PANEL_NODES_H
#define CLI_BOARD_PANEL_NODES_H

#include "modes/mode_file.h"

struct panel_nodes {
	const struct tree_node **nodes; /* for the caller to free */
	size_t count;
};

/*
 * The node at `path`, which may be null; or those whose compatible names the panel; or those that
 * hold the file's modes; or the only panel. With `path`, drops the other nodes' modes. If there is
 * nothing to judge, the file gets a fault.
 */
struct panel_nodes find_panel_nodes(const struct panelspec_panel *panel, struct mode_file *file,
				    const char *path);

#endif
