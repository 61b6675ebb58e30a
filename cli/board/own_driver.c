/* SPDX-License-Identifier: MIT */
/* Checks what panelspec's own drivers need from a panel's node. See ports/common. */
#include <stdlib.h>
#include <string.h>

#include "board/inspection.h"
#include "power/plan.h"
#include "power/power_text.h"
#include "report/facts.h"
#include "timing/mode.h"
#include "write/binary.h"

static const char rewrite[] =
	"write the node with panelspec export --format dts --driver panelspec";

static bool has_compatible(const struct panelspec_panel *panel, const char *compatible)
{
	const char *own = fact_text(panel, PANELSPEC_KEY_COMPATIBLE);

	return own && strcmp(own, compatible) == 0;
}

/* `driven` is the panel that `source` gives the driver. */
static void compare_limits(struct inspection *inspection, const struct panelspec_panel *driven,
			   const char *source)
{
	size_t size, driven_size;
	uint8_t *table = binary_table(inspection->panel, &size);
	uint8_t *driven_table = binary_table(driven, &driven_size);
	struct panelspec_mode typical = { 0 };

	panelspec_mode_typical(driven, 0, &typical);
	if (size == driven_size && memcmp(table, driven_table, size) == 0)
		add_note(inspection->checked, "that panelspec's driver runs this panel");
	else
		add_error_if(inspection->of_board, !mode_is_legal(inspection->panel, &typical),
			     "other_panel",
			     "%s of %s gives panelspec's driver the limits of %s, which differ "
			     "from this spec's; %s",
			     source, inspection->path, excerpt(panelspec_panel_name(driven)).text,
			     rewrite);
	free(table);
	free(driven_table);
}

static void check_table(struct inspection *inspection)
{
	const struct tree_property *table =
		tree_take(&inspection->reader, inspection->node, "panelspec,table");
	const size_t size = table ? table->value.size : 0,
		     capacity = size + PANELSPEC_LOAD_OVERHEAD;
	const struct panelspec_panel *driven;
	void *memory = xcalloc(capacity, 1);

	if (table ? table->value.doubt != NULL : inspection->partial)
		add_unjudged(inspection->of_board,
			     "panelspec,table of %s, which this file does not give",
			     inspection->path);
	else if (size && panelspec_panel_load(table->value.bytes, size, memory, capacity, NULL,
					      &driven) == PANELSPEC_OK)
		compare_limits(inspection, driven, "panelspec,table");
	else
		add_error(inspection->of_board, "table_unreadable",
			  "panelspec,table of %s is %s, so panelspec's driver will not probe; %s",
			  inspection->path, table ? "damaged or too new" : "missing", rewrite);
	free(memory);
}

/* The drivers take the first compatible that they know, and it must be exact. */
static void check_identity(struct inspection *inspection)
{
	const struct panelspec_panel *built_in;
	bool is_named = false;
	const char *name;
	size_t i = 0;

	for (; (name = tree_compatible(inspection->reader.tree, inspection->node, i)); i++) {
		if (strcmp(name, "panelspec,panel") == 0) {
			check_table(inspection);
			return;
		}
		if (panelspec_find(panelspec_builtin(), name, &built_in) == PANELSPEC_OK &&
		    has_compatible(built_in, name)) {
			compare_limits(inspection, built_in, "the compatible");
			return;
		}
		is_named |= has_compatible(inspection->panel, name);
	}
	if (is_named || !i)
		add_unjudged(inspection->of_board,
			     "whether panelspec's driver is built with this spec for %s",
			     inspection->path);
	else
		add_warning(inspection->of_board, "other_panel",
			    "the compatible of %s is not this spec's, nor a built-in panel's; %s",
			    inspection->path, rewrite);
}

/* Under Linux, our driver's two halves work only with each other. */
static void check_pairing(struct inspection *inspection)
{
	const struct tree *tree = inspection->reader.tree;
	const struct tree_node *light =
		tree_link(&inspection->reader, inspection->node, "backlight");
	const bool own_light = light && tree_is_compatible(tree, light, "panelspec,backlight");
	const struct tree_driver *stock = own_light ? inspection->driver : NULL;

	if (is_own(inspection))
		stock = find_driver(tree, inspection->node, READS_PANEL_TIMING);
	if (stock && tree_compatible(tree, inspection->node, 0))
		add_warning(inspection->of_board, "driver_conflict",
			    "%s can claim %s from panelspec's driver; remove that driver's name "
			    "from the compatible",
			    stock->name, inspection->path);
	if (!light || own_light || !is_own(inspection))
		return;
	const struct phrase path = tree_path(light);

	if (tree_is_compatible(tree, light, "pwm-backlight"))
		add_warning(inspection->of_board, "driver_conflict",
			    "under Linux, pwm-backlight drives %s, and does not keep the power "
			    "sequence; set compatible = \"panelspec,backlight\" in %s",
			    path.text, path.text);
	else if (tree_compatible(tree, light, 0) &&
		 !tree_is_compatible(tree, light, "gpio-backlight"))
		add_warning(inspection->of_board, "driver_conflict",
			    "panelspec's driver refuses %s under U-Boot, and under Linux leaves "
			    "its order and duty to that backlight's own driver",
			    path.text);
	else
		add_unjudged(inspection->of_board,
			     "the lines of %s, which is no panelspec,backlight here", path.text);
}

/* A line named "LED_bias" is switched by led-bias-supply, led-bias-gpios or both. */
void inspect_own_lines(struct inspection *inspection)
{
	const struct tree_reader *reader = &inspection->reader;
	uint32_t line;

	for (size_t i = 0; panelspec_line_at(inspection->panel, i, &line) == PANELSPEC_OK; i++) {
		const struct phrase name = line_property(inspection->panel, line);

		if (line < PANELSPEC_LINE_FURTHER)
			continue;
		const bool gpio =
			tree_has(reader, inspection->node, phrase("%s-gpios", name.text).text);

		if (tree_has(reader, inspection->node, phrase("%s-supply", name.text).text))
			add_unjudged(inspection->of_board, "the voltage of %s-supply of %s",
				     name.text, inspection->path);
		else if (!gpio)
			add_warning(inspection->of_board, "line_unswitched",
				    "%spanelspec's driver cannot switch %s; give %s %s-supply or "
				    "%s-gpios",
				    unless_included(inspection), line_word(inspection->panel, line),
				    inspection->path, name.text, name.text);
	}
}

static void check_sequence(struct inspection *inspection)
{
	const bool allowed =
		tree_has(&inspection->reader, inspection->node, "panelspec,allow-assumed");
	const struct panelspec_board board = { .flags = allowed ? PANELSPEC_BOARD_ALLOW_ASSUMED
								: 0 };
	uint32_t untimed = ~(inspection->cycle.unswitched | inspection->cycle.unwatched);
	struct power_plan plan;
	const panelspec_status status = power_plan_make(inspection->panel, &board, &plan);

	for (size_t i = 0; status == PANELSPEC_OK && i < plan.step_count; i++)
		untimed &= ~(1U << plan.steps[i].line);
	if (status == PANELSPEC_E_ASSUMED)
		add_warning(inspection->of_board, "sequence_assumed",
			    "the spec's power sequence is assumed, so %spanelspec's driver will "
			    "not probe; to accept it, add panelspec,allow-assumed to %s",
			    unless_included(inspection), inspection->path);
	else if (status != PANELSPEC_OK || untimed & PANELSPEC_MASK_VCC)
		add_error(inspection->of_board, "driver_refuses",
			  "panelspec's driver will not probe: %s",
			  status ? power_plan_failure(&plan, status).text
				 : "the spec does not say when to switch VCC");
}

void inspect_own_panel(struct inspection *inspection)
{
	struct panelspec_mode mode;
	uint32_t degrees = 0;

	check_pairing(inspection);
	if (tree_has(&inspection->reader, inspection->node, "panelspec,hv-mode") &&
	    panelspec_mode_typical(inspection->panel, PANELSPEC_MODE_HV, &mode) != PANELSPEC_OK)
		add_error(inspection->of_modes, "no_hv_mode",
			  "panelspec,hv-mode is set, and the spec has no HV mode");
	if (!is_own(inspection))
		return;
	check_identity(inspection);
	check_sequence(inspection);
	tree_number(&inspection->reader, inspection->node, "rotation", &degrees);
	if (degrees % 90 || degrees > 270)
		add_error(inspection->of_board, "driver_refuses",
			  "the rotation of %s must be 0, 90, 180 or 270", inspection->path);
}
