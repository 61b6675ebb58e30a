/* SPDX-License-Identifier: MIT */
/* Follows a panel's node to its driver, its supplies, its backlight and its encoder. */
#include <string.h>

#include "board/inspection.h"

/* Mainline trees once ended a compatible with "simple-panel" too, and kept all in the driver. */
static void read_driver_waits(struct inspection *inspection)
{
	const struct tree *tree = inspection->reader.tree;
	const struct tree_node *panel = inspection->node;
	struct wait *waits = inspection->cycle.waits;
	const bool simple = tree_is_compatible(tree, panel, "simple-panel");
	bool vendor = simple && (tree_child(tree, panel, "display-timings") ||
				 !tree_compatible(tree, panel, 1));

	for (size_t i = 0; i < DELAY_COUNT; i++)
		vendor |= tree_get(tree, panel, vendor_delay_names[i]) != NULL;
	for (size_t i = 0; i < DELAY_COUNT; i++)
		waits[driver_waits[i]] =
			read_wait(inspection, panel, vendor_delay_names[i], simple && vendor);
	if (vendor) {
		waits[WAIT_RESET] = read_wait(inspection, panel, "reset-delay-ms", true);
		waits[WAIT_INIT] = read_wait(inspection, panel, "init-delay-ms", true);
	}
	waits[WAIT_AUTOSUSPEND].unknown = !vendor;
}

static void check_required(struct inspection *inspection)
{
	const struct tree *tree = inspection->reader.tree;
	const char *names = inspection->driver->required;
	struct phrase missing = { "" };

	for (size_t length; names && *names; names += length + (names[length] == ' ')) {
		length = strcspn(names, " ");
		const struct phrase name = phrase("%.*s", (int)length, names);

		if (!tree_get(tree, inspection->node, name.text) &&
		    !tree_child(tree, inspection->node, name.text))
			phrase_list(&missing, ", ", "%s", name.text);
	}
	if (missing.text[0])
		add_note(inspection->of_board,
			 "%s will not probe unless another file gives %s its %s",
			 inspection->driver->name, inspection->path, missing.text);
}

/* A size needs no porches to be checked. A timing in the same node has taken these already. */
static void check_size(struct inspection *inspection)
{
	const struct tree_reader *reader = &inspection->reader;
	const struct tree_node *node = inspection->node;
	uint32_t x, y;

	if (!find_unread(node, "hactive") || !find_unread(node, "vactive") ||
	    !tree_number(reader, node, "hactive", &x) || !tree_number(reader, node, "vactive", &y))
		return;
	const struct phrase wrong = wrong_size_text(inspection->panel, x, y);

	add_note(inspection->checked, "the resolution");
	if (wrong.text[0])
		add_error(inspection->of_board, "resolution", "%s: %s", inspection->path,
			  wrong.text);
}

/* What Linux's panel drivers call the logic supply, when they do not call it power-supply. */
static const char vcc_names[] = "vcc-supply VCC-supply vdd-supply dvdd-supply envdd-supply";

/* Several frame buffer drivers, and NXP's mxsfb, switch VCC by the controller's lcd-supply. */
static void inspect_vcc(struct inspection *inspection, const struct tree_wiring *wiring)
{
	const struct tree_node *node = inspection->node;
	const char *const names =
		wiring->encoder == node || matches_any("*bridge* *encoder*", node->name)
			? NULL
			: vcc_names;
	const struct tree_property *vcc = tree_get(inspection->reader.tree, node, "power-supply");

	vcc = vcc ? vcc : find_unread(node, names);
	for (size_t i = 0; !vcc && i < wiring->node_count; i++)
		vcc = tree_get(inspection->reader.tree, wiring->nodes[i], "lcd-supply");
	inspection->vcc = vcc;
	inspect_supply(inspection, vcc ? vcc->node : node, vcc ? vcc->name : "power-supply",
		       PANELSPEC_LINE_VCC);
	/* We know when a panel's driver switches its power-supply, but not any other. */
	if (vcc && strcmp(vcc->name, "power-supply") != 0)
		inspection->cycle.unwatched |= PANELSPEC_MASK_VCC;
	for (size_t i = 0; i < wiring->node_count; i++)
		check_other_supply(inspection, find_unread(wiring->nodes[i], "lcd-supply"),
				   PANELSPEC_LINE_VCC, true);
	check_other_supply(inspection, find_unread(node, names), PANELSPEC_LINE_VCC, false);
}

static void inspect_encoder(struct inspection *inspection, const struct tree_node *encoder)
{
	const struct tree_driver *driver =
		find_driver(inspection->reader.tree, encoder, DRIVES_ENCODER);

	if (!driver || inspection->driver->traits & OWN_SEQUENCE)
		return;
	if (driver->traits & READS_PANEL_NODE)
		inspection->driver = driver;
	if (!(driver->traits & STARTS_SIGNAL_FIRST))
		return;
	inspection->cycle.unwatched |= PANELSPEC_MASK_SIGNAL;
	if (panelspec_interval_name(inspection->panel, 0))
		add_note(inspection->of_board,
			 "%s starts the signal before VCC is on, and no panel driver can change "
			 "that",
			 driver->name);
}

void inspect_strays(struct inspection *inspection, struct panel_gaps gaps)
{
	const struct tree *tree = inspection->reader.tree;

	for (const struct tree_node *node = tree->root; node && !inspection->of_board->dropped;
	     node = node->next) {
		if (!node->properties || !tree_is_live(node) || tree_disabled_by(tree, node))
			continue;
		if (node->links ||
		    !(tree_is_compatible(tree, node, "pwm-backlight") ||
		      (matches_any("&*backlight*", node->name) && tree_get(tree, node, "pwms")) ||
		      tree_is_compatible(tree, node, "panelspec,backlight"))) {
			if (gaps.encoder)
				check_stray_encoder(inspection, node);
			if (gaps.vcc)
				check_other_supply(inspection, find_unread(node, "lcd-supply"),
						   PANELSPEC_LINE_VCC, false);
			list_unread(inspection, node, "*data-mapping* lcd-supply");
		} else if (gaps.backlight) {
			inspect_stray_backlight(inspection, node, &gaps);
		} else {
			add_unchecked(inspection->of_board, "another backlight",
				      "%s, a backlight with no link to it in this file",
				      tree_path(node).text);
		}
	}
	report_unread(inspection);
}

void inspect_panel_node(struct inspection *inspection, struct panel_gaps *gaps)
{
	const struct tree_reader *reader = &inspection->reader;
	const struct tree_node *node = inspection->node;
	struct tree_wiring wiring = find_wiring_nodes(reader->tree, node);
	const struct tree_node *info = tree_child(reader->tree, node, "panel-info");

	if (node->doubt && node->parent)
		add_finding(inspection->of_modes,
			    (struct finding){ .kind = FINDING_UNJUDGED, .line = node->doubt_line },
			    "%s may have more properties: %s", inspection->path, node->doubt);
	read_wiring(reader, &wiring);
	inspection->driver = driver_of(reader->tree, node);
	if (wiring.encoder)
		inspect_encoder(inspection, wiring.encoder);
	check_required(inspection);
	check_size(inspection);
	check_tree_wiring(inspection, &wiring);
	if (!(inspection->driver->traits & (HAS_NO_WAITS | IS_PANELSPEC | OWN_SEQUENCE)))
		read_driver_waits(inspection);
	if (inspection->driver->traits & AUTOSUSPENDS)
		add_autosuspend(&inspection->cycle);
	if (is_own(inspection))
		inspect_own_lines(inspection);
	inspection->has_enable = tree_has(reader, node, "enable-gpios");
	if (inspection->has_enable && !is_own(inspection))
		add_unchecked(inspection->of_board, "what enable-gpios switches",
			      "what enable-gpios of %s switches", inspection->path);
	inspect_vcc(inspection, &wiring);
	inspect_backlight(inspection);
	inspect_own_panel(inspection);
	for (size_t i = 0; i < wiring.node_count; i++)
		if (wiring.nodes[i]->parent || !tree_compatible(reader->tree, wiring.nodes[i], 0))
			list_unread(inspection, wiring.nodes[i], NULL);
	if (info)
		list_unread(inspection, info, NULL);
	if (!tree_has(reader, node, "backlight") && !gaps->backlight) {
		gaps->backlight = node;
		gaps->driver = inspection->driver;
	}
	gaps->vcc |= !inspection->vcc;
	gaps->encoder |= !wiring.encoder;
}
