/* SPDX-License-Identifier: MIT */
/* Advice on a board. Where it depends on which driver reads a node, it names that driver. */
#ifndef CLI_BOARD_ADVICE_H
#define CLI_BOARD_ADVICE_H

#include <panelspec/panel.h>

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

/* "8 bits need the select pin (pin 11) low or open", or nothing if there is no such pin. */
struct phrase select_advice(const struct panelspec_panel *panel, uint32_t bits);

bool is_lvds(const struct panelspec_panel *panel);

#endif
