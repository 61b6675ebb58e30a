/* SPDX-License-Identifier: MIT */
/* Adds the mapping and the backlight of a mode's panel node. */
#ifndef CLI_MODES_READ_TREE_WIRING_H
#define CLI_MODES_READ_TREE_WIRING_H

#include "devicetree/tree.h"
#include "modes/mode_file.h"

void read_tree_wiring(const struct tree *tree, const struct tree_node *panel,
		      struct mode_file *file, struct file_mode *mode);

#endif
