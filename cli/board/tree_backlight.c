/* SPDX-License-Identifier: MIT */
/* A panel's backlight: whether a driver switches it with the panel, its lines and its waits. */
#include "board/advice.h"
#include "board/inspection.h"

void inspect_stray_backlight(struct inspection *inspection, const struct tree_node *backlight,
			     const struct panel_gaps *gaps)
{
	const struct tree_node *panel = gaps->backlight;
	const bool own =
		tree_is_compatible(inspection->reader.tree, backlight, "panelspec,backlight");
	const struct tree_driver *driver =
		own && gaps->driver->traits & DRIVES_PANEL ? tree_drivers : gaps->driver;
	const struct phrase path = tree_path(backlight);
	const struct phrase advice = backlight_advice(driver, panel, backlight);
	struct findings found = { 0 };

	if (inspection->partial || backlight->external)
		add_unjudged(inspection->of_board,
			     "whether %s is switched with the panel: this file has no link to it",
			     path.text);
	else if (advice.text[0])
		add_warning(inspection->of_board, "backlight_unlinked",
			    "nothing links to %s, so it is not switched with the panel. If it is "
			    "this panel's%s: %s",
			    path.text,
			    tree_disabled_by(inspection->reader.tree, panel)
				    ? ", and only once the panel is enabled"
				    : "",
			    advice.text);
	else
		add_note(inspection->of_board,
			 "%s is not switched with the panel, and %s reads no backlight property; "
			 "do not add one, as it would keep the light off",
			 path.text, driver->name);
	check_other_supply(inspection, find_unread(backlight, "power-supply"),
			   PANELSPEC_LINE_BACKLIGHT_SUPPLY, false);
	check_dimming(inspection, backlight, &found);
	demote_errors(&found);
	add_findings(inspection->of_board, &found);
	findings_free(&found);
}

static void report_ignored_link(struct inspection *inspection, const struct tree_node *backlight)
{
	const struct phrase advice =
		backlight_advice(inspection->driver, inspection->node, backlight);

	/* Another node's driver may light it. */
	if (backlight->links && backlight->links->next_link)
		add_note(inspection->of_board, "%s does not read the backlight property of %s",
			 inspection->driver->name, inspection->path);
	else
		add_warning(inspection->of_board, "backlight_link_ignored",
			    "%s does not read the backlight property of %s, so %s%s stays off "
			    "unless the boot loader lit it; remove the property%s%s",
			    inspection->driver->name, inspection->path, unless_included(inspection),
			    tree_path(backlight).text, advice.text[0] ? ", or " : "", advice.text);
}

static void inspect_pwm_backlight(struct inspection *inspection, const struct tree_node *node)
{
	const struct tree_reader *reader = &inspection->reader;
	const bool declared = !node->external && tree_compatible(reader->tree, node, 0);
	struct linux_cycle *cycle = &inspection->cycle;

	check_dimming(inspection, node, inspection->of_modes);
	inspect_supply(inspection, node, "power-supply", PANELSPEC_LINE_BACKLIGHT_SUPPLY);
	cycle->waits[WAIT_POST_PWM] = read_wait(inspection, node, "post-pwm-on-delay-ms", declared);
	cycle->waits[WAIT_PWM_OFF] = read_wait(inspection, node, "pwm-off-delay-ms", declared);
	if (!tree_has(reader, node, "enable-gpios") &&
	    (is_own(inspection) || !tree_has(reader, node, "enable-gpio")))
		*(declared && !inspection->partial ? &cycle->unswitched : &cycle->unwatched) |=
			PANELSPEC_MASK_BACKLIGHT_ENABLE;
}

void inspect_backlight(struct inspection *inspection)
{
	const struct tree_reader *reader = &inspection->reader;
	const struct tree_node *node = tree_link(reader, inspection->node, "backlight");
	const struct tree_property *link = tree_get(reader->tree, inspection->node, "backlight");
	const char *label = link ? link->value.reference : NULL;
	const char *compatible = node ? tree_compatible(reader->tree, node, 0) : NULL;
	struct linux_cycle *cycle = &inspection->cycle;
	const bool own = node && tree_is_compatible(reader->tree, node, "panelspec,backlight");

	cycle->lit = node && !own;
	if (!node && !link) {
		add_unchecked(inspection->of_board, "the backlight",
			      "the backlight: %s has no link to one in this file",
			      inspection->path);
	} else if (!node) {
		add_unchecked(inspection->of_modes, "the backlight",
			      "the backlight%s%s was not checked: it is not in this file",
			      label ? " &" : "", label ? excerpt(label).text : "");
	} else if (tree_is_compatible(reader->tree, node, "gpio-backlight")) {
		tree_take(reader, node, "gpios");
		cycle->unswitched |= BACKLIGHT_LINES & ~PANELSPEC_MASK_BACKLIGHT_ENABLE;
	} else if (!compatible || own || tree_is_compatible(reader->tree, node, "pwm-backlight")) {
		inspect_pwm_backlight(inspection, node);
	} else {
		cycle->lit = false;
		if (tree_get(reader->tree, node, "pwms"))
			check_dimming(inspection, node, inspection->of_modes);
		add_unchecked(inspection->of_board, "the backlight's lines",
			      "the lines of %s, whose driver is not pwm-backlight",
			      tree_path(node).text);
	}
	if (node) {
		if (inspection->driver->traits & IGNORES_BACKLIGHT) {
			report_ignored_link(inspection, node);
			cycle->lit = false;
		}
		check_other_supply(inspection, find_unread(node, "power-supply"),
				   PANELSPEC_LINE_BACKLIGHT_SUPPLY, false);
		note_disabled(inspection, node);
		list_unread(inspection, node, NULL);
	}
	check_other_supply(inspection, find_unread(inspection->node, "backlight-supply"),
			   PANELSPEC_LINE_BACKLIGHT_SUPPLY, false);
	if (!cycle->lit)
		cycle->unwatched |= BACKLIGHT_LINES;
}
