/* SPDX-License-Identifier: MIT */
/* Checks what panelspec's own driver needs from a panel's node: its table and its lines. */
#include <ctype.h>
#include <stdlib.h>

#include "board/inspection.h"
#include "board/panel_nodes.h"
#include "power/plan.h"

/* The driver keeps the limits of the panel that the node gives it, whichever that is. */
static void check_table(struct inspection *inspection, const struct tree_node *node)
{
	const struct tree *tree = inspection->reader.tree;
	const bool generic = tree_is_compatible(tree, node, "panelspec,panel");
	struct tree_property *table = tree_take(&inspection->reader, node, "panelspec,table");
	const char *compatible = tree_compatible(tree, node, 0);
	const struct phrase path = tree_path(node);
	const struct panelspec_panel *driven = NULL;
	void *memory = NULL;

	if ((table && table->value.doubt) || !compatible ||
	    (generic && !table && inspection->partial)) {
		add_unjudged(inspection->of_board,
			     "which panel panelspec's driver takes %s for: this file does not say",
			     path.text);
		return;
	}
	if (table) {
		const size_t capacity = table->value.size + PANELSPEC_LOAD_OVERHEAD;

		memory = xcalloc(capacity, 1);
		if (panelspec_panel_load(table->value.bytes, table->value.size, memory, capacity,
					 NULL, &driven) != PANELSPEC_OK)
			driven = NULL;
	}
	if ((table || generic) && !driven)
		add_error(
			inspection->of_board, "table_unreadable",
			"panelspec,table of %s is %s, so panelspec's driver will not probe; write "
			"it with panelspec export --format dts --driver panelspec",
			path.text, table ? "damaged or too new" : "missing");
	else if (driven ? !names_panel(inspection->panel, panelspec_panel_name(driven))
			: !is_this_panel(inspection->panel, tree, node))
		add_warning(
			inspection->of_board, "other_panel",
			"panelspec's driver will keep the limits of %s for %s, and not those of "
			"%s",
			excerpt(driven ? panelspec_panel_name(driven) : compatible).text, path.text,
			panelspec_panel_name(inspection->panel));
	else
		add_note(inspection->checked, "that panelspec's driver runs this panel");
	free(memory);
}

/* A line named "LED_bias" is switched by led-bias-supply, led-bias-gpios or both. */
static void check_line(struct inspection *inspection, const struct tree_node *node,
		       const char *line_name)
{
	struct phrase name = phrase("%s", line_name);

	for (char *at = name.text; *at; at++)
		*at = (char)(*at == '_' ? '-' : tolower((unsigned char)*at));

	const bool supply =
		tree_has(&inspection->reader, node, phrase("%s-supply", name.text).text);
	const bool gpio = tree_has(&inspection->reader, node, phrase("%s-gpios", name.text).text);

	if (supply)
		add_unjudged(inspection->of_board, "the voltage of %s-supply of %s", name.text,
			     tree_path(node).text);
	else if (!gpio)
		add_warning(inspection->of_board, "line_unswitched",
			    "%spanelspec's driver cannot switch %s; give %s %s-supply or %s-gpios",
			    unless_included(inspection), line_name, tree_path(node).text, name.text,
			    name.text);
}

void inspect_own_panel(struct inspection *inspection, const struct tree_node *node)
{
	const struct panelspec_panel *panel = inspection->panel;
	struct power_plan plan;
	uint32_t line;

	check_table(inspection, node);
	tree_take(&inspection->reader, node, "panelspec,hv-mode");
	if (!tree_has(&inspection->reader, node, "panelspec,allow-assumed") &&
	    power_plan_make(panel, &(struct panelspec_board){ 0 }, &plan) == PANELSPEC_E_ASSUMED)
		add_warning(
			inspection->of_board, "sequence_assumed",
			"the spec's power sequence is assumed, so %spanelspec's driver will not "
			"probe; to accept it, add panelspec,allow-assumed to %s",
			unless_included(inspection), tree_path(node).text);
	for (size_t i = 0; panelspec_line_at(panel, i, &line) == PANELSPEC_OK; i++)
		if (line >= PANELSPEC_LINE_FURTHER)
			check_line(inspection, node, panelspec_line_name(panel, line));
}
