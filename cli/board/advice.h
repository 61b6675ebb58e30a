/* SPDX-License-Identifier: MIT */
/* The advice that depends on which driver reads a node. Each piece names its driver. */
#ifndef CLI_BOARD_ADVICE_H
#define CLI_BOARD_ADVICE_H

#include "modes/tree_drivers.h"

/* How to have a backlight switched with a panel. It is empty if the driver has no way. */
struct phrase backlight_advice(const struct tree_driver *driver, const struct tree_node *panel,
			       const struct tree_node *backlight);

/*
 * What selects a spec's mapping, such as: data-mapping = "vesa-24". A form with no property stands
 * for a panel-simple entry. It is empty if the property's driver would refuse that mapping.
 */
struct phrase mapping_setting(const struct mapping_form *form, const char *word);

/* The command that checks the timing of a panel whose driver holds it. It may be empty. */
struct phrase driver_timing_advice(const struct tree *tree, const struct tree_node *panel,
				   const char *panel_operand);

#endif
