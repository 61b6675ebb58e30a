/* SPDX-License-Identifier: MIT */
/* Follows the graph from a panel node to its encoder, and reads each mapping on the way. */
#include "modes/read_tree_wiring.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "modes/bus_format.h"

const char *const vendor_delay_names[DELAY_COUNT] = { "prepare-delay-ms", "enable-delay-ms",
						      "disable-delay-ms", "unprepare-delay-ms" };

const struct tree_node *timing_owner(const struct tree *tree, const struct tree_node *timing)
{
	const struct tree_node *parent = timing->parent;

	if (parent && parent->parent && tree_is_named(parent, "display-timings"))
		return parent->parent;
	if (!parent || strstr(timing->name, "timing") ||
	    tree_is_compatible(tree, timing, "zephyr,panel-timing"))
		return parent ? parent : timing;
	if (find_unread(timing, "compatible *-supply backlight *data-mapping bus-format"))
		return timing;
	return timing->links || timing->children ? timing : parent;
}

static const struct tree_node *first_port(const struct tree *tree, const struct tree_node *device)
{
	const struct tree_node *ports = tree_child(tree, device, "ports");

	return (ports ? ports : device)->children;
}

static const struct tree_node *device_of(const struct tree_node *endpoint)
{
	const struct tree_node *device = endpoint->parent ? endpoint->parent->parent : NULL;

	return device && tree_is_named(device, "ports") ? device->parent : device;
}

/* An overlay may give a link in one direction only, so both are followed. */
static const struct tree_node *remote_end(const struct tree *tree, const struct tree_node *endpoint)
{
	const struct tree_property *remote = tree_get(tree, endpoint, "remote-endpoint");

	if (remote)
		return tree_follow(tree, remote);
	return endpoint->links ? endpoint->links->node : NULL;
}

/* A disabled node is checked as if it were enabled, and then so are the nodes linked to it. */
static bool is_usable(const struct tree *tree, const struct tree_node *node,
		      const struct tree_node *from)
{
	return node && node->parent &&
	       (!tree_disabled_by(tree, node) || tree_disabled_by(tree, from));
}

const struct tree_node *timing_replacement(const struct tree *tree, const struct tree_node *timing)
{
	const struct tree_node *owner = timing_owner(tree, timing);
	const struct tree_node *encoder = display_controller(owner);
	const struct tree_driver *driver = driver_of(tree, owner);

	if (driver->traits & READS_PANEL_TIMING && !tree_is_named(timing, "panel-timing"))
		return tree_child(tree, owner, "panel-timing");
	for (const struct tree_node *port = first_port(tree, encoder ? encoder : owner); port;
	     port = port->sibling) {
		if (!matches_any(driver->output, port->name))
			continue;
		for (const struct tree_node *end = port->children; end; end = end->sibling) {
			const struct tree_node *remote = remote_end(tree, end);
			const struct tree_node *device = remote ? device_of(remote) : NULL;

			/* An LDB's port@2 is its output on i.MX53, and an IPU's input on i.MX6. */
			if (tree_is_live(end) && is_usable(tree, device, owner) &&
			    !matches_any("ipu* &ipu*", device->name))
				return device;
		}
	}
	return NULL;
}

static void add_node(struct tree_wiring *wiring, const struct tree_node *node)
{
	for (size_t i = 0; i < wiring->node_count; i++)
		if (wiring->nodes[i] == node)
			return;
	if (wiring->node_count < MAX_WIRING_NODES)
		wiring->nodes[wiring->node_count++] = node;
}

static void add_encoder(const struct tree *tree, struct tree_wiring *wiring,
			const struct tree_node *node)
{
	if (!is_usable(tree, node, wiring->nodes[0]) || node == wiring->nodes[0])
		return;
	add_node(wiring, node);
	if (!wiring->encoder)
		wiring->encoder = node;
	if (matches_any("lvds-channel* channel channel@*", node->name))
		add_node(wiring, node->parent);
}

static void add_remote(const struct tree *tree, struct tree_wiring *wiring,
		       const struct tree_node *endpoint)
{
	if (!is_usable(tree, endpoint, wiring->nodes[0]))
		return;
	add_node(wiring, endpoint);
	if (tree_is_named(endpoint->parent, "port"))
		add_node(wiring, endpoint->parent);
	add_encoder(tree, wiring, device_of(endpoint));
}

static void follow_ports(const struct tree *tree, struct tree_wiring *wiring,
			 const struct tree_node *device)
{
	for (const struct tree_node *port = first_port(tree, device); port; port = port->sibling) {
		if (!tree_is_named(port, "port") || !tree_is_live(port))
			continue;
		add_node(wiring, port);
		for (const struct tree_node *end = port->children; end; end = end->sibling) {
			if (!tree_is_live(end))
				continue;
			add_node(wiring, end);
			add_remote(tree, wiring, remote_end(tree, end));
			for (const struct tree_property *link = end->links; link;
			     link = link->next_link)
				add_remote(tree, wiring, link->node);
		}
	}
}

struct tree_wiring find_wiring_nodes(const struct tree *tree, const struct tree_node *panel)
{
	struct tree_wiring wiring = { .nodes = { panel }, .node_count = 1 };
	const struct tree_node *parent = panel->parent;

	if (find_driver(tree, panel, DRIVES_ENCODER))
		wiring.encoder = panel;
	else
		follow_ports(tree, &wiring, panel);
	if (tree_is_named(panel, "lvds-channel"))
		add_node(&wiring, parent);
	for (const struct tree_property *link = panel->links; link; link = link->next_link)
		add_encoder(tree, &wiring, link->node);
	if (!wiring.encoder && parent &&
	    !matches_any("*spi* *i2c* soc* a[hp]b* bus*", parent->name))
		add_encoder(tree, &wiring, parent);
	wiring.near_count = wiring.node_count;

	const struct tree_driver *driver =
		wiring.encoder ? find_driver(tree, wiring.encoder, DRIVES_ENCODER) : NULL;
	if (driver && driver->traits & IS_BRIDGE)
		follow_ports(tree, &wiring, wiring.encoder);
	return wiring;
}

const char *foreign_link(const struct tree *tree, const struct tree_wiring *wiring)
{
	const char *own = driver_of(tree, wiring->nodes[0])->foreign;
	const struct tree_driver *feeder =
		wiring->encoder ? find_driver(tree, wiring->encoder, DRIVES_ENCODER | FEEDS_PANEL)
				: NULL;

	return own || !feeder ? own : feeder->foreign;
}

/* Source often amends an encoder without its compatible, so every driver's spelling is tried. */
static bool splits_pixels(const struct tree_reader *reader, struct tree_property *property)
{
	const struct tree_value *value = &property->value;
	struct phrase setting = phrase("%s", property->name);

	if (value->size == CELL_SIZE && !value->bytes[0])
		phrase_add(&setting, "=%" PRIu32, value_cell(value, 0));
	else if (value->size || (value->doubt && !value->undecided))
		phrase_add(&setting, "=%s", value_string(value) ? value_string(value) : "?");
	for (const struct tree_driver *driver = tree_drivers; driver->name; driver++) {
		if (matches_any(driver->two_links, setting.text))
			return tree_has(reader, property->node, property->name);
		property->taken |= matches_any(driver->one_link, setting.text);
	}
	return false;
}

/* Some bridges, such as tc358775, need no property: the panel has a port for each link. */
static const struct tree_property *second_link(const struct tree *tree,
					       const struct tree_wiring *wiring)
{
	const struct tree_node *first = NULL;

	for (size_t i = 0; i < wiring->near_count; i++) {
		const struct tree_node *end = wiring->nodes[i], *remote = remote_end(tree, end);

		if (!remote || device_of(end) != wiring->nodes[0] ||
		    device_of(remote) != wiring->encoder)
			continue;
		if (first && first != end->parent)
			return tree_get(tree, end, "remote-endpoint");
		first = end->parent;
	}
	return NULL;
}

/* The names of the formats are as fixed as their numbers, so they need no preprocessor. */
static bool read_numbered(const struct tree_reader *reader, const struct tree_node *node,
			  struct tree_mapping *mapping)
{
	const struct tree_value *value = &mapping->property->value;
	const char *word;
	uint32_t number;

	if (value->macro && strstr(value->macro, "MEDIA_BUS_FMT_") == value->macro)
		word = bus_format_mapping(value->macro, 0);
	else if (value_string(value))
		return true;
	else if (tree_number(reader, node, mapping->form->property, &number))
		word = bus_format_mapping(NULL, number);
	else
		return false;
	snprintf(mapping->word, sizeof(mapping->word), "%s", word ? word : "");
	return true;
}

/* There is one order at 18 bits, which Linux calls jeida-18. */
static bool read_worded(const struct tree_reader *reader, const struct tree_node *node,
			struct tree_mapping *mapping)
{
	const struct mapping_form *form = mapping->form;
	const char *text = tree_string(reader, node, form->property);
	char *word = mapping->word;
	uint32_t width = 0;

	if (!text)
		return false;
	for (size_t i = 0; text[i] && i < sizeof(mapping->word) - 1; i++)
		word[i] = (char)tolower((unsigned char)text[i]);
	mapping->misspelt = !form->width && strcmp(word, text) != 0;
	if (!form->width)
		return true;

	const bool vesa = strcmp(word, "vesa") == 0 || strcmp(word, "spwg") == 0;
	tree_number(reader, node, form->width, &width);
	/* imx-ldb takes any letter case, but has no "vesa", and no "jeida" at 18 bits. */
	mapping->misspelt = form->mainline && strcmp(word, form->vesa_word) != 0 &&
			    (strcmp(word, "jeida") != 0 || width != 24);
	if (vesa || strcmp(word, "jeida") == 0)
		snprintf(word, sizeof(mapping->word), "%s%s%.0" PRIu32,
			 vesa && width != 18 ? "vesa" : "jeida", width ? "-" : "", width);
	return true;
}

static bool is_obeyed(const struct tree *tree, const struct tree_mapping *mapping,
		      const struct tree_mapping *ruling, const struct tree_node *panel)
{
	const struct tree_driver *driver = driver_of(tree, panel);
	const bool own = driver->traits & IS_PANELSPEC;

	/* Only a vendor's own property is read from an encoder. */
	if (!mapping->form->width && mapping->property->node != panel)
		return false;
	if (mapping->form->numbered && (own || tree_is_compatible(tree, panel, "panel-lvds")))
		return false;
	/* Our driver refuses a wrong data-mapping, whatever the encoder sends. */
	if (!ruling || ruling->form == mapping->form || own)
		return true;
	if (!ruling->form->mainline)
		return !tree_is_compatible(tree, panel, "simple-panel");

	/* Another encoder's driver does not read that property, and takes the panel's. */
	driver = find_driver(tree, ruling->property->node, DRIVES_ENCODER);
	return driver && &driver->mapping != ruling->form;
}

void read_wiring(const struct tree_reader *reader, struct tree_wiring *wiring)
{
	const struct tree_mapping *ruling = NULL;

	wiring->two_links = second_link(reader->tree, wiring);
	for (size_t i = wiring->near_count; i--;)
		for (struct tree_property *each = wiring->nodes[i]->properties; each;
		     each = each->next)
			if (!each->deleted && splits_pixels(reader, each))
				wiring->two_links = each;
	for (const struct tree_driver *driver = tree_drivers; driver->name; driver++) {
		const struct mapping_form *form = &driver->mapping;

		for (size_t i = 0; form->property && i < wiring->near_count; i++) {
			const struct tree_node *node = wiring->nodes[i];
			struct tree_mapping mapping = { .form = form };

			if (wiring->mapping_count == MAX_TREE_MAPPINGS ||
			    !(mapping.property = tree_take(reader, node, form->property)) ||
			    !(form->numbered ? read_numbered : read_worded)(reader, node, &mapping))
				continue;
			mapping.rules = is_obeyed(reader->tree, &mapping, ruling, wiring->nodes[0]);
			if (mapping.rules && !ruling)
				ruling = &wiring->mappings[wiring->mapping_count];
			wiring->mappings[wiring->mapping_count++] = mapping;
		}
	}
}
