/* SPDX-License-Identifier: MIT */
/* What the driver of each panel, encoder and display controller reads from a device tree. */
#ifndef CLI_MODES_TREE_DRIVERS_H
#define CLI_MODES_TREE_DRIVERS_H

#include "devicetree/properties.h"

enum driver_trait {
	/* Each row has one of these four roles. */
	DRIVES_PANEL = 1 << 0,
	DRIVES_ENCODER = 1 << 1, /* or a display controller */
	FEEDS_PANEL = 1 << 2,    /* a loose match, only for a node that is known to feed a panel */
	DRIVES_OTHER = 1 << 3,   /* it has a port, and is neither a panel nor next to one */

	READS_BACKLIGHT = 1 << 4, /* with neither this nor the next, we do not know */
	IGNORES_BACKLIGHT = 1 << 5,
	READS_PANEL_TIMING = 1 << 6, /* and not display-timings */
	OFFERS_EVERY_TIMING = 1 << 7,
	STARTS_SIGNAL_FIRST = 1 << 8, /* it does not wait for the panel's power */
	IGNORES_TIMING = 1 << 9,
	IS_BRIDGE = 1 << 10,        /* it passes on the signal of the node before it */
	READS_PANEL_NODE = 1 << 11, /* in place of a panel's driver */

	/* With none of these, its waits are in a table in the driver, or in a vendor's properties.
	 */
	HAS_NO_WAITS = 1 << 12,
	AUTOSUSPENDS = 1 << 13,
	IS_PANELSPEC = 1 << 14, /* they come from the spec */
	OWN_SEQUENCE =
		1 << 15 /* it is no DRM panel driver, so linux_cycle.c does not describe it */
};

/* A way to give a mapping. */
struct mapping_form {
	const char *property;
	const char *width;     /* the property with the depth, if that is separate */
	const char *vesa_word; /* its word for the order that is not JEIDA's */
	bool numbered;         /* it is a media bus format */
	const char *reader;    /* the drivers that read it */
	bool mainline;         /* Linux's own driver reads it, in place of the panel's */
};

/* A list is of shell patterns, separated by spaces. Any member but the first three may be null. */
struct tree_driver {
	const char *name;
	const char *matches; /* a list of compatibles, and of node names after a slash */
	unsigned traits;
	const char *foreign; /* "DSI" or "eDP", if its link is not LVDS or parallel */
	const char *output;  /* a list of the ports where a panel replaces its own timing */
	/* Lists of the settings, as NAME or NAME=VALUE, that split the pixels and that do not. */
	const char *two_links, *one_link;
	const char *required;  /* the names that it does not probe without */
	const char *unrelated; /* a list of its properties that do not affect the panel */
	struct mapping_form mapping;
};

/* It ends with a null name. A row's mapping overrides those of later rows. */
extern const struct tree_driver tree_drivers[];

bool matches_any(const char *patterns, const char *name);

/* A node's property whose name is in a list, and that nothing has read yet; or null. */
struct tree_property *find_unread(const struct tree_node *node, const char *patterns);

/* The row with one of these roles for a node, or null. */
const struct tree_driver *find_driver(const struct tree *tree, const struct tree_node *node,
				      unsigned roles);

/* The controller whose `display` property names a node, or null. */
const struct tree_node *display_controller(const struct tree_node *node);

/* The driver that reads a panel's node, or a node with a timing. It is never null. */
const struct tree_driver *driver_of(const struct tree *tree, const struct tree_node *node);

#endif
