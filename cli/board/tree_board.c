/* SPDX-License-Identifier: MIT */
/* Follows a panel's node to its driver, its supplies, its backlight and its encoder. */
#include <inttypes.h>
#include <string.h>

#include "board/inspection.h"
#include "spec/min_typ_max.h"

/* Mainline trees once ended a compatible with "simple-panel" too, and kept all in the driver. */
static void read_driver_waits(struct inspection *inspection, const struct tree_node *panel)
{
	const struct tree *tree = inspection->reader.tree;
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

static void check_required(struct inspection *inspection, const struct tree_node *panel)
{
	const struct tree *tree = inspection->reader.tree;
	const char *names = inspection->driver->required;
	struct phrase missing = { "" };

	for (size_t length; names && *names; names += length + (names[length] == ' ')) {
		length = strcspn(names, " ");
		const struct phrase name = phrase("%.*s", (int)length, names);

		if (!tree_get(tree, panel, name.text) && !tree_child(tree, panel, name.text))
			phrase_add(&missing, "%s%s", missing.text[0] ? ", " : "", name.text);
	}
	if (missing.text[0])
		add_note(inspection->of_board,
			 "%s will not probe unless another file gives %s its %s",
			 inspection->driver->name, tree_path(panel).text, missing.text);
}

/* A size needs no porches to be checked. A timing in the same node has taken these already. */
static void check_size(struct inspection *inspection, const struct tree_node *panel)
{
	const struct tree_property *width = tree_get(inspection->reader.tree, panel, "hactive");
	const uint32_t hactive = (uint32_t)row_value(inspection->panel, PANELSPEC_KEY_HACTIVE, 0);
	const uint32_t vactive = (uint32_t)row_value(inspection->panel, PANELSPEC_KEY_VACTIVE, 0);
	uint32_t x, y;

	if (!width || width->taken || !tree_get(inspection->reader.tree, panel, "vactive") ||
	    !tree_number(&inspection->reader, panel, "hactive", &x) ||
	    !tree_number(&inspection->reader, panel, "vactive", &y))
		return;
	add_note(inspection->checked, "the resolution");
	if (x != hactive || y != vactive)
		add_error(inspection->of_board, "resolution",
			  "resolution %" PRIu32 "x%" PRIu32 " in %s is not the panel's %" PRIu32
			  "x%" PRIu32,
			  x, y, tree_path(panel).text, hactive, vactive);
}

/* A controller may name the supply. Source often omits its compatible, so all names are tried. */
static const struct tree_property *find_vcc(const struct tree *tree,
					    const struct tree_wiring *wiring)
{
	const struct tree_property *supply = tree_get(tree, wiring->nodes[0], "power-supply");

	for (size_t i = 0; i < wiring->node_count; i++)
		for (const struct tree_driver *driver = tree_drivers; !supply && driver->name;
		     driver++)
			supply = driver->supply ? tree_get(tree, wiring->nodes[i], driver->supply)
						: NULL;
	return supply;
}

static void inspect_encoder(struct inspection *inspection, const struct tree_node *encoder)
{
	const struct tree_driver *driver =
		find_driver(inspection->reader.tree, encoder, DRIVES_ENCODER);

	if (!driver || inspection->driver->sequence == SEQUENCE_UNKNOWN)
		return;
	/* A frame buffer driver reads the panel's node itself. */
	if (driver->supply && !driver->output)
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
		if (node->links || !(tree_is_compatible(tree, node, "pwm-backlight") ||
				     tree_is_compatible(tree, node, "panelspec,backlight"))) {
			if (gaps.encoder)
				check_stray_encoder(inspection, node);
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

void inspect_panel_node(struct inspection *inspection, const struct tree_node *node,
			struct panel_gaps *gaps)
{
	const struct tree_reader *reader = &inspection->reader;
	const struct tree_wiring wiring = read_tree_wiring(reader, node);
	const struct tree_property *vcc = find_vcc(reader->tree, &wiring);
	const struct tree_node *info = tree_child(reader->tree, node, "panel-info");

	if (node->doubt && node->parent)
		add_finding(inspection->of_modes,
			    (struct finding){ .kind = FINDING_UNJUDGED, .line = node->doubt_line },
			    "%s may have more properties: %s", tree_path(node).text, node->doubt);
	inspection->driver = driver_of(reader->tree, node);
	if (wiring.encoder)
		inspect_encoder(inspection, wiring.encoder);
	check_required(inspection, node);
	check_size(inspection, node);
	check_tree_wiring(inspection, &wiring);
	if (inspection->driver->sequence == SEQUENCE_IN_DRIVER)
		read_driver_waits(inspection, node);
	else if (inspection->driver->sequence == SEQUENCE_AUTOSUSPEND)
		add_autosuspend(&inspection->cycle);
	else if (inspection->driver->sequence == SEQUENCE_DATASHEET)
		inspect_own_panel(inspection, node);
	inspection->has_enable = tree_has(reader, node, "enable-gpios");
	if (inspection->has_enable)
		add_unchecked(inspection->of_board, "what enable-gpios switches",
			      "what enable-gpios of %s switches", tree_path(node).text);
	inspect_supply(inspection, vcc ? vcc->node : node, vcc ? vcc->name : "power-supply",
		       PANELSPEC_LINE_VCC);
	/* A DRM panel's driver does not switch its controller's supply. */
	if (vcc && vcc->node != node)
		inspection->cycle.unwatched |= PANELSPEC_MASK_VCC;
	inspect_backlight(inspection, node);
	for (size_t i = 0; i < wiring.node_count; i++)
		if (wiring.nodes[i]->parent)
			list_unread(inspection, wiring.nodes[i], NULL);
	if (!node->parent && !tree_compatible(reader->tree, node, 0))
		list_unread(inspection, node, NULL);
	if (info)
		list_unread(inspection, info, NULL);
	if (!tree_has(reader, node, "backlight") && !gaps->backlight) {
		gaps->backlight = node;
		gaps->driver = inspection->driver;
	}
	gaps->encoder |= !wiring.encoder;
}
