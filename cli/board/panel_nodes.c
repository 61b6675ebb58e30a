/* SPDX-License-Identifier: MIT */
/* Finds the panel's node: by its path, by its compatible, by its timing, or as the only one. */
#include "board/check_input.h"

#include <ctype.h>
#include <string.h>

#include "modes/read_tree_wiring.h"
#include "report/facts.h"

/* Without the maker, and with only letters and digits. */
static struct phrase model_of(const char *name)
{
	const char *comma = strchr(name, ',');
	struct phrase model = { "" };
	size_t length = 0;

	for (name = comma ? comma + 1 : name; *name && length < sizeof(model.text) - 1; name++)
		if (isalnum((unsigned char)*name))
			model.text[length++] = (char)tolower((unsigned char)*name);
	return model;
}

static bool has_model(const struct tree *tree, const struct tree_node *node, const char *name)
{
	const struct phrase model = model_of(name ? name : "");
	const char *compatible;

	for (size_t i = 0; model.text[0] && (compatible = tree_compatible(tree, node, i)); i++)
		if (strchr(compatible, ',') && strcmp(model.text, model_of(compatible).text) == 0)
			return true;
	return false;
}

static bool is_this_panel(const struct panelspec_panel *panel, const struct tree *tree,
			  const struct tree_node *node)
{
	const char *name = panelspec_panel_name(panel), *alias;
	bool found = has_model(tree, node, name) ||
		     has_model(tree, node, fact_text(panel, PANELSPEC_KEY_COMPATIBLE));

	for (size_t i = 0;
	     (alias = item_text(panel, PANELSPEC_ITEM_ALIAS, i, PANELSPEC_TEXT_VALUE)); i++)
		found |= has_model(tree, node, alias);
	/* A+B stands for each of its panels. */
	for (size_t length; *name; name += length + (name[length] == '+')) {
		length = strcspn(name, "+");
		found |= has_model(tree, node, phrase("%.*s", (int)length, name).text);
	}
	return found;
}

/* A panel's regulator, backlight or touch screen is often named after it. */
static bool names_accessory(const char *name)
{
	return matches_any("*regulator* *backlight* *gpio* *touch* *pwm* *timing*", name);
}

static bool is_some_panel(const struct tree *tree, const struct tree_node *node)
{
	const struct tree_property *backlight = tree_get(tree, node, "backlight");
	const char *name = names_accessory(node->name) ? "" : node->name, *compatible;
	bool telling = (backlight && backlight->value.size == CELL_SIZE) ||
		       (tree_get(tree, node, "hactive") && !tree_get(tree, node, "hsync-len"));

	for (size_t i = 0; (compatible = tree_compatible(tree, node, i)); i++) {
		if (names_accessory(compatible))
			return false;
		telling |= strstr(compatible, "panel") || strstr(name, "panel");
	}
	if (tree_get(tree, node, "power-supply") && !tree_get(tree, node, "pwms"))
		telling |= strstr(name, "panel") || strstr(name, "lcd") || strstr(name, "display");
	return node->parent && telling;
}

/* A node with a compatible, and with one port that an encoder or a display controller feeds. */
static bool is_fed_leaf(const struct tree *tree, const struct tree_node *node)
{
	const struct tree_node *ports = tree_child(tree, node, "ports");
	const struct tree_node *port = ports ? ports->children : tree_child(tree, node, "port");

	if (!port || (ports && port->sibling) || !tree_compatible(tree, node, 0) ||
	    !(driver_of(tree, node)->traits & DRIVES_PANEL) ||
	    find_driver(tree, node, DRIVES_OTHER))
		return false;

	const struct tree_node *encoder = find_wiring_nodes(tree, node).encoder;

	return encoder && encoder != node->parent &&
	       find_driver(tree, encoder, DRIVES_ENCODER | FEEDS_PANEL);
}

static bool has_node(const struct panel_nodes *list, const struct tree_node *node)
{
	for (size_t i = 0; i < list->count; i++)
		if (list->nodes[i] == node)
			return true;
	return false;
}

static void add_node(struct panel_nodes *list, const struct tree_node *node)
{
	if (list->count < LENGTH(list->nodes) && !has_node(list, node))
		list->nodes[list->count++] = node;
}

/* The node that describes the panel of a mode. */
static const struct tree_node *panel_of(const struct tree *tree, const struct file_mode *mode)
{
	const struct tree_node *next = mode->replaced_by;

	return next && (is_some_panel(tree, next) || is_fed_leaf(tree, next)) &&
			       !tree_is_named(next, "panel-timing")
		       ? next
		       : mode->owner;
}

static void take_path(struct mode_file *file, const char *path, struct panel_nodes *found)
{
	const struct tree_node *node = tree_find(file->tree, path + (*path == '&'));

	if (!node) {
		add_fault(&file->faults, 0, "--node: the tree has no node or label %s",
			  excerpt(path).text);
		return;
	}
	for (size_t i = file->mode_count; i--;) {
		const struct file_mode *mode = &file->modes[i];

		if (mode->node != node && mode->node->parent != node && mode->owner != node &&
		    mode->replaced_by != node)
			mode_file_drop(file, i);
	}
	add_node(found, file->mode_count ? panel_of(file->tree, file->modes) : node);
}

/* The bits of a search. Each value is tried only if the lower ones found nothing. */
enum {
	BY_PORT = 1,
	WITH_DISABLED = 2,
	SEARCH_COUNT = 4
};

static void sort_nodes(const struct panelspec_panel *panel, const struct tree *tree,
		       unsigned search, struct panel_nodes *named, struct panel_nodes *others)
{
	for (const struct tree_node *node = tree->root; node; node = node->next) {
		if (!node->properties || !tree_is_live(node) ||
		    (!(search & WITH_DISABLED) && tree_disabled_by(tree, node)))
			continue;
		if (tree_compatible(tree, node, 0) && is_this_panel(panel, tree, node))
			add_node(named, node);
		else if (search & BY_PORT ? is_fed_leaf(tree, node) : is_some_panel(tree, node))
			add_node(others, node);
	}
}

/* The timing may be in the encoder, and the supplies in a node of the panel's own. */
static bool is_fed_by(const struct tree *tree, const struct tree_node *panel,
		      const struct panel_nodes *encoders)
{
	const struct tree_wiring wiring = find_wiring_nodes(tree, panel);

	for (size_t i = 1; i < wiring.node_count; i++)
		if (has_node(encoders, wiring.nodes[i]))
			return true;
	return false;
}

struct panel_nodes find_panel_nodes(const struct panelspec_panel *panel, struct mode_file *file,
				    const char *path)
{
	const struct tree *tree = file->tree;
	struct panel_nodes found = { 0 }, all = { 0 };

	if (path) {
		take_path(file, path, &found);
		return found;
	}
	const unsigned searches = file->mode_count ? 1 : SEARCH_COUNT;

	for (unsigned i = 0; i < searches && !found.count && !all.count; i++)
		sort_nodes(panel, tree, i, &found, &all);

	const bool named = found.count;

	for (size_t i = 0; i < file->mode_count; i++) {
		const struct tree_node *owner = panel_of(tree, &file->modes[i]);

		add_node(named && tree_compatible(tree, owner, 0) ? &all : &found, owner);
	}
	for (size_t i = 0; !named && i < all.count; i++)
		if (is_fed_by(tree, all.nodes[i], &found))
			add_node(&found, all.nodes[i]);
	if (!found.count && all.count == 1 && !file->faults.count) {
		const char *compatible = tree_compatible(tree, all.nodes[0], 0);

		add_node(&found, all.nodes[0]);
		if (compatible && strchr(compatible, ','))
			add_note(&file->notes,
				 "%s is the only panel in this file, though its compatible is %s",
				 tree_path(all.nodes[0]).text, excerpt(compatible).text);
	}

	struct phrase others = { "" };

	for (size_t i = 0; i < all.count; i++)
		if (!has_node(&found, all.nodes[i]))
			phrase_list(&others, ", ", "%s", tree_path(all.nodes[i]).text);
	if (found.count && others.text[0])
		add_unjudged(&file->notes,
			     "the wiring of %s, taken for another panel's; --node picks one",
			     others.text);
	else if (!found.count && all.count && !file->faults.count)
		add_fault(&file->faults, 0,
			  "no mode found, and no compatible names %s; give --node with one of %s",
			  panelspec_panel_name(panel), others.text);
	else if (!found.count && !file->faults.count)
		add_fault(&file->faults, 0,
			  "no mode found: this file has no timing in a panel-timing or "
			  "display-timings node, and no panel%s",
			  tree->includes ? ""
					 : " that we recognise; --node names the panel's node");
	return found;
}
