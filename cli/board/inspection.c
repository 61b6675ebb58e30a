/* SPDX-License-Identifier: MIT */
/* What the checks of a device tree's nodes share. */
#include "board/inspection.h"

#include <inttypes.h>
#include <string.h>

#include "report/facts.h"
#include "spec/min_typ_max.h"

/* Properties that any node may have, and that do not affect a panel. */
static const char unrelated[] =
	"compatible status label model name device_type reg reg-names ranges #* phandle "
	"linux,phandle remote-endpoint display *panel pinctrl-* clocks clock-names "
	"clock-output-names assigned-clock* interrupt* resets reset-names power-domain* phys "
	"phy-names iommus dmas dma-* interconnect* memory-region access-controllers ti,hwmods "
	"spi-* bootph-* u-boot,dm-* width-mm height-mm rotation pwm-names";

bool is_own(const struct inspection *inspection)
{
	return inspection->driver && inspection->driver->traits & IS_PANELSPEC;
}

const char *unless_included(const struct inspection *inspection)
{
	return inspection->partial ? "unless an included file says otherwise, " : "";
}

struct phrase wrong_size_text(const struct panelspec_panel *panel, uint32_t x, uint32_t y)
{
	const uint32_t hactive = (uint32_t)row_value(panel, PANELSPEC_KEY_HACTIVE, 0);
	const uint32_t vactive = (uint32_t)row_value(panel, PANELSPEC_KEY_VACTIVE, 0);

	if (x == hactive && y == vactive)
		return phrase("%s", "");
	return phrase("resolution %" PRIu32 "x%" PRIu32 " is not the panel's %" PRIu32 "x%" PRIu32
		      "%s",
		      x, y, hactive, vactive, fact_citation(panel, PANELSPEC_KEY_HACTIVE).text);
}

void list_unread(struct inspection *inspection, const struct tree_node *node, const char *only)
{
	const struct tree_driver *own =
		only ? NULL
		     : find_driver(inspection->reader.tree, node,
				   DRIVES_ENCODER | FEEDS_PANEL | DRIVES_OTHER);
	struct phrase names = { "" };

	for (struct tree_property *property = node->properties; property && !property->listed;
	     property = property->next) {
		const char *name = property->name;

		property->listed = true;
		if (property->deleted || property->taken)
			continue;
		if (only ? matches_any(only, name)
			 : !matches_any(unrelated, name) &&
				    !matches_any(inspection->driver->unrelated, name) &&
				    !(own && matches_any(own->unrelated, name)))
			names = phrase("%s%s%s", name, names.text[0] ? ", " : "", names.text);
	}
	if (!names.text[0])
		return;
	phrase_add(&names, " of %s", tree_path(node).text);
	if (strlen(inspection->unread.text) + strlen(names.text) > sizeof(names.text) / 2)
		report_unread(inspection);
	phrase_list(&inspection->unread, "; ", "%s", names.text);
}

void report_unread(struct inspection *inspection)
{
	if (inspection->unread.text[0])
		add_unjudged(inspection->of_board, "%s", inspection->unread.text);
	inspection->unread.text[0] = '\0';
}

void note_disabled(struct inspection *inspection, const struct tree_node *node)
{
	const struct tree_property *status = tree_disabled_by(inspection->reader.tree, node);

	if (status)
		add_note(inspection->of_board,
			 "%s is disabled, and is checked as if another file enabled it",
			 tree_path(status->node).text);
}

struct wait read_wait(struct inspection *inspection, const struct tree_node *node,
		      const char *property, bool known)
{
	struct wait wait = { property, node,
			     .unit_us = matches_any("*-ms", property) ? US_PER_MS : 1 };

	if (tree_number(&inspection->reader, node, property, &wait.value))
		return wait;
	wait.implied = inspection->partial;
	return known ? wait : (struct wait){ .unknown = true };
}
