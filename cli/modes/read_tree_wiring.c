/* SPDX-License-Identifier: MIT */
/* Follows the graph from a panel node to its encoder, and reads each mapping on the way. */
#include "modes/read_tree_wiring.h"

#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "modes/bus_format.h"

const char *const vendor_delay_names[DELAY_COUNT] = { "prepare-delay-ms", "enable-delay-ms",
						      "disable-delay-ms", "unprepare-delay-ms" };

/* One overrides those below it. The vendors' own, which have a width, come first. */
static const struct mapping_form forms[] = {
	{ "fsl,data-mapping", "fsl,data-width", "spwg", false },
	{ "rockchip,data-mapping", "rockchip,data-width", "vesa", false },
	{ "bus-format", NULL, NULL, true },
	{ "data-mapping", NULL, NULL, false },
};

const struct tree_node *timing_owner(const struct tree_node *timing)
{
	const struct tree_node *owner = timing->parent ? timing->parent : timing;

	return tree_is_named(owner, "display-timings") ? owner->parent : owner;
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
	if (node && node->parent && !tree_disabled_by(tree, node)) {
		add_node(wiring, node);
		wiring->has_encoder = true;
		if (tree_is_named(node, "lvds-channel"))
			add_node(wiring, node->parent);
	}
}

static void add_remote(const struct tree *tree, struct tree_wiring *wiring,
		       const struct tree_node *endpoint)
{
	if (!endpoint || !endpoint->parent || tree_disabled_by(tree, endpoint))
		return;
	const struct tree_node *device = endpoint->parent->parent;

	add_node(wiring, endpoint);
	add_encoder(tree, wiring, tree_is_named(device, "ports") ? device->parent : device);
}

/* An overlay may give a link in one direction only, so both are followed. */
static void follow_port(const struct tree *tree, struct tree_wiring *wiring,
			const struct tree_node *port)
{
	wiring->dual_link |= tree_get(tree, port, "dual-lvds-even-pixels") != NULL;
	for (const struct tree_node *end = port->children; end; end = end->sibling) {
		const struct tree_property *remote = tree_get(tree, end, "remote-endpoint");

		if (!tree_is_live(end))
			continue;
		add_node(wiring, end);
		add_remote(tree, wiring, remote ? tree_follow(tree, remote) : NULL);
		for (const struct tree_property *link = end->links; link; link = link->next_link)
			add_remote(tree, wiring, link->node);
	}
}

void find_wiring_nodes(const struct tree *tree, struct tree_wiring *wiring,
		       const struct tree_node *panel)
{
	const struct tree_node *ports = tree_child(tree, panel, "ports");

	add_node(wiring, panel);
	if (tree_is_named(panel, "lvds-channel")) {
		add_encoder(tree, wiring, panel);
		return;
	}
	for (const struct tree_node *port = (ports ? ports : panel)->children; port;
	     port = port->sibling)
		if (tree_is_named(port, "port"))
			follow_port(tree, wiring, port);
	for (const struct tree_property *link = panel->links; link; link = link->next_link)
		add_encoder(tree, wiring, link->node);
	if (!wiring->has_encoder)
		add_encoder(tree, wiring, panel->parent);
}

/* The names of the formats are as fixed as their numbers, so they need no preprocessor. */
static bool read_numbered(const struct tree_reader *reader, const struct tree_node *node,
			  struct tree_mapping *mapping)
{
	const struct tree_value *value = &mapping->property->value;
	const struct bus_format *format = NULL;
	uint32_t number;

	if (value->macro && strstr(value->macro, "MEDIA_BUS_FMT_") == value->macro)
		format = bus_format_named(value->macro);
	else if (value_string(value))
		return true;
	else if (tree_number(reader, node, mapping->form->property, &number))
		format = bus_format_numbered(number);
	else
		return false;
	if (format && format->mapping)
		snprintf(mapping->word, sizeof(mapping->word), "%s", format->mapping);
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
	mapping->misspelt = form == forms && strcmp(word, form->vesa_word) != 0 &&
			    (strcmp(word, "jeida") != 0 || width != 24);
	if (vesa || strcmp(word, "jeida") == 0)
		snprintf(word, sizeof(mapping->word), "%s%s%.0" PRIu32,
			 vesa && width != 18 ? "vesa" : "jeida", width ? "-" : "", width);
	return true;
}

bool read_vendor_mapping(const struct tree_reader *reader, const struct tree_node *encoder,
			 struct tree_mapping *mapping)
{
	for (const struct mapping_form *form = forms; form->width; form++) {
		const struct tree_property *property =
			tree_get(reader->tree, encoder, form->property);

		*mapping = (struct tree_mapping){ .form = form, .property = property };
		if (property && !property->taken)
			return read_worded(reader, encoder, mapping);
	}
	return false;
}

/* Only a vendor's own property is read from an encoder, and panel-lvds reads no bus-format. */
static bool is_obeyed(const struct tree *tree, const struct tree_mapping *mapping,
		      const struct tree_node *panel)
{
	if (mapping->form->width)
		return true;
	return mapping->property->node == panel &&
	       !(mapping->form->numbered && tree_is_compatible(tree, panel, "panel-lvds"));
}

struct tree_wiring read_tree_wiring(const struct tree_reader *reader, const struct tree_node *panel)
{
	struct tree_wiring wiring = { 0 };
	const struct mapping_form *ruling = NULL;

	find_wiring_nodes(reader->tree, &wiring, panel);
	for (const struct mapping_form *form = forms; form < forms + LENGTH(forms); form++) {
		for (size_t i = 0; i < wiring.node_count; i++) {
			const struct tree_node *node = wiring.nodes[i];
			struct tree_mapping mapping = { .form = form };

			if (wiring.mapping_count == MAX_TREE_MAPPINGS ||
			    !(mapping.property = tree_take(reader, node, form->property)) ||
			    !(form->numbered ? read_numbered : read_worded)(reader, node, &mapping))
				continue;
			if (!ruling && is_obeyed(reader->tree, &mapping, panel))
				ruling = form;
			mapping.rules = ruling == form && is_obeyed(reader->tree, &mapping, panel);
			wiring.mappings[wiring.mapping_count++] = mapping;
		}
	}
	return wiring;
}
