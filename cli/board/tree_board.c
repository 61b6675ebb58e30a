/* SPDX-License-Identifier: MIT */
/* Follows a panel node to its supplies, backlight and encoder, and lists what it cannot read. */
#include <string.h>
#include <strings.h>

#include "board/inspection.h"

/* A panel's or a backlight's further supplies and pins bear on the sequence too. */
#define LINE_PARTS TELLING_PARTS " -supply gpio"

static bool has_part(const char *name, const char *parts)
{
	for (size_t length; *parts; parts += length + (parts[length] == ' ')) {
		length = strcspn(parts, " ");
		for (const char *at = name; *at; at++)
			if (strncasecmp(at, parts, length) == 0)
				return true;
	}
	return false;
}

void list_unread(struct inspection *inspection, const struct tree_node *node, const char *parts)
{
	struct phrase names = { "" };

	for (struct tree_property *property = node->properties; property && !property->listed;
	     property = property->next) {
		if (!property->deleted && !property->taken && has_part(property->name, parts))
			names = phrase("%s%s%s", property->name, names.text[0] ? ", " : "",
				       names.text);
		property->listed = true;
	}
	if (names.text[0])
		add_unjudged(inspection->of_board, "%s of %s", names.text, tree_path(node).text);
}

void note_disabled(struct inspection *inspection, const struct tree_node *node)
{
	const struct tree_property *status = tree_disabled_by(inspection->reader.tree, node);

	if (status)
		add_note(inspection->of_board,
			 "%s is disabled, and is judged as if another file enables it",
			 tree_path(status->node).text);
}

/* `whole` says that the node is declared here, so that no other file gives the property. */
static void read_wait(struct inspection *inspection, enum wait_id id, const struct tree_node *node,
		      const char *property, bool whole)
{
	struct wait wait = { .property = property, .node = node, .unit_us = US_PER_MS };

	if (!tree_number(&inspection->reader, node, property, &wait.value) && !whole)
		wait = (struct wait){ .unknown = true };
	inspection->cycle.waits[id] = wait;
}

/* Mainline trees once ended a compatible with "simple-panel" too, and kept all in the driver. */
static void read_driver(struct inspection *inspection, const struct tree_node *panel)
{
	const struct tree *tree = inspection->reader.tree;
	const bool simple = tree_is_compatible(tree, panel, "simple-panel");
	bool vendor = simple && (tree_child(tree, panel, "display-timings") ||
				 !tree_compatible(tree, panel, 1));

	if (tree_is_compatible(tree, panel, "panel-lvds"))
		return;
	if (tree_is_compatible(tree, panel, "panel-dpi")) {
		add_autosuspend(&inspection->cycle);
		return;
	}
	for (size_t i = 0; i < DELAY_COUNT; i++)
		vendor |= tree_get(tree, panel, vendor_delay_names[i]) != NULL;
	for (size_t i = 0; i < DELAY_COUNT; i++)
		read_wait(inspection, driver_waits[i], panel, vendor_delay_names[i],
			  simple && vendor);
	if (vendor) {
		read_wait(inspection, WAIT_RESET, panel, "reset-delay-ms", true);
		read_wait(inspection, WAIT_INIT, panel, "init-delay-ms", true);
	}
	inspection->cycle.waits[WAIT_AUTOSUSPEND].unknown = !vendor;
}

/* With no link from the panel, pwm-backlight lights up as it is probed. */
static void inspect_stray_backlight(struct inspection *inspection, const struct tree_node *node)
{
	const struct phrase path = tree_path(node);
	struct findings found = { 0 };

	add_warning(inspection->of_board, "backlight_unlinked",
		    "nothing links to %s, so Linux lights it whatever the panel does; if it is "
		    "this panel's, give the panel's node backlight = <&%s>",
		    path.text, node->label ? node->label : phrase("{%s}", path.text).text);
	judge_dimming(inspection, node, &found);
	for (size_t i = 0; i < found.count; i++)
		if (found.items[i].kind == FINDING_ERROR)
			found.items[i].kind = FINDING_WARNING;
	add_findings(inspection->of_board, &found);
	findings_free(&found);
}

void inspect_strays(struct inspection *inspection, struct panel_gaps gaps)
{
	const struct tree *tree = inspection->reader.tree;

	for (const struct tree_node *node = tree->root; node && !inspection->of_board->dropped;
	     node = node->next) {
		if (!node->properties || !tree_is_live(node) || tree_disabled_by(tree, node))
			continue;
		if (node->links || !tree_is_compatible(tree, node, "pwm-backlight")) {
			if (gaps.encoder)
				judge_stray_mappings(inspection, node);
			list_unread(inspection, node, "data-mapping");
		} else if (gaps.backlight) {
			inspect_stray_backlight(inspection, node);
		} else {
			add_unjudged(inspection->of_board, "%s, a backlight that nothing links to",
				     tree_path(node).text);
		}
	}
}

static void inspect_pwm_backlight(struct inspection *inspection, const struct tree_node *node,
				  const struct tree_node *vcc_switch)
{
	const struct tree_reader *reader = &inspection->reader;
	const bool whole = tree_is_compatible(reader->tree, node, "pwm-backlight");
	struct linux_cycle *cycle = &inspection->cycle;

	judge_dimming(inspection, node, inspection->of_modes);
	inspect_supply(inspection, node, PANELSPEC_LINE_BACKLIGHT_SUPPLY, vcc_switch);
	read_wait(inspection, WAIT_POST_PWM, node, "post-pwm-on-delay-ms", whole);
	read_wait(inspection, WAIT_PWM_OFF, node, "pwm-off-delay-ms", whole);
	if (!tree_has(reader, node, "enable-gpios") && !tree_has(reader, node, "enable-gpio"))
		*(whole ? &cycle->lacking : &cycle->unwatched) |=
			1U << PANELSPEC_LINE_BACKLIGHT_ENABLE;
}

static void inspect_backlight(struct inspection *inspection, const struct tree_node *panel,
			      const struct tree_node *vcc_switch)
{
	const struct tree_reader *reader = &inspection->reader;
	const struct tree_property *link = tree_get(reader->tree, panel, "backlight");
	const struct tree_node *node = tree_link(reader, panel, "backlight");
	struct linux_cycle *cycle = &inspection->cycle;

	cycle->lit = node != NULL;
	if (!node) {
		const char *label = link ? link->value.reference : NULL;

		cycle->unwatched |= BACKLIGHT_LINES;
		if (link)
			add_unjudged(inspection->of_modes,
				     "the backlight%s%s was not judged: it is not in this file",
				     label ? " &" : "", label ? excerpt(label).text : "");
		else
			add_unjudged(inspection->of_board, "the backlight: %s links to none",
				     tree_path(panel).text);
		return;
	}
	if (tree_is_compatible(reader->tree, node, "gpio-backlight")) {
		tree_take(reader, node, "gpios");
		cycle->lacking |= BACKLIGHT_LINES & ~(1U << PANELSPEC_LINE_BACKLIGHT_ENABLE);
	} else if (!tree_compatible(reader->tree, node, 0) ||
		   tree_is_compatible(reader->tree, node, "pwm-backlight")) {
		inspect_pwm_backlight(inspection, node, vcc_switch);
	} else {
		cycle->unwatched |= BACKLIGHT_LINES;
		cycle->lit = false;
		if (tree_get(reader->tree, node, "pwms"))
			judge_dimming(inspection, node, inspection->of_modes);
		add_unjudged(inspection->of_board,
			     "the lines of %s, whose driver is not pwm-backlight",
			     tree_path(node).text);
	}
	note_disabled(inspection, node);
	list_unread(inspection, node, LINE_PARTS);
}

void inspect_panel_node(struct inspection *inspection, const struct tree_node *node,
			struct panel_gaps *gaps)
{
	const struct tree_wiring wiring = read_tree_wiring(&inspection->reader, node);

	if (node->doubt && node->parent)
		add_finding(inspection->of_modes,
			    (struct finding){ .kind = FINDING_UNJUDGED, .line = node->doubt_line },
			    "%s may have more properties: %s", tree_path(node).text, node->doubt);
	judge_tree_mappings(inspection, &wiring);
	read_driver(inspection, node);
	inspect_backlight(inspection, node,
			  inspect_supply(inspection, node, PANELSPEC_LINE_VCC, NULL));
	for (size_t i = 0; i < wiring.node_count; i++)
		list_unread(inspection, wiring.nodes[i], i ? TELLING_PARTS : LINE_PARTS);
	gaps->backlight |= !tree_has(&inspection->reader, node, "backlight");
	gaps->encoder |= !wiring.has_encoder;
}
