/* SPDX-License-Identifier: MIT */
/* What a device tree says of a panel besides its timing: the LVDS mapping and the backlight. */
#include "modes/read_tree_wiring.h"

#include <inttypes.h>
#include <string.h>

/* A lone argument of `pwms` is a period on some controllers, and a channel on others. */
enum {
	MAX_PWM_CHANNEL = 255
};

struct reading {
	const struct tree *tree;
	struct mode_file *file;
	struct file_mode *mode;
};

/* Null if the property is absent, or is unreadable and has been reported. */
static const char *string_of(const struct reading *r, const struct tree_node *node,
			     const char *name)
{
	const struct tree_property *property = tree_get(r->tree, node, name);
	const char *text = property ? value_string(&property->value) : NULL;

	if (property && !text)
		tree_fault(&r->file->faults, node, property, "expected a string");
	return text;
}

static bool number_of(const struct reading *r, const struct tree_node *node, const char *name,
		      uint32_t *number)
{
	const struct tree_property *property = tree_get(r->tree, node, name);

	if (!property)
		return false;
	if (property->value.doubt || property->value.size != CELL_SIZE) {
		tree_fault(&r->file->faults, node, property, "expected one 32-bit number");
		return false;
	}
	*number = value_cell(&property->value, 0);
	return true;
}

/* i.MX gives the order and the width apart. Its "spwg" at 18 bits is what Linux calls jeida-18. */
static void read_imx_mapping(const struct reading *r, const struct tree_node *channel)
{
	const char *order = string_of(r, channel, "fsl,data-mapping");
	uint32_t width;

	if (!order || !number_of(r, channel, "fsl,data-width", &width))
		return;
	if (strcmp(order, "spwg") == 0)
		order = width == 18 ? "jeida" : "vesa";
	r->mode->mapping = xstrdup(phrase("%s-%" PRIu32, excerpt(order).text, width).text);
}

static void read_mapping(const struct reading *r, const struct tree_node *panel)
{
	const char *mapping = string_of(r, panel, "data-mapping");
	const struct tree_property *mirror = tree_get(r->tree, panel, "data-mirror");

	if (mapping)
		r->mode->mapping = xstrdup(excerpt(mapping).text);
	else
		read_imx_mapping(r, panel);
	if (mirror && mirror->value.doubt)
		tree_fault(&r->file->faults, panel, mirror, "");
	else
		r->mode->mirrored = mirror != NULL;
}

/* <&pwm channel period flags>, where the flags may be a macro, or <&pwm period>. */
static bool read_period(const struct reading *r, const struct tree_node *node,
			const struct tree_property *pwms, uint32_t *period_ns)
{
	const struct tree_value *value = &pwms->value;
	size_t cells = value->size / CELL_SIZE;

	if (cells < 3 && (value->doubt || value->size % CELL_SIZE)) {
		tree_fault(&r->file->faults, node, pwms, "expected <&pwm channel period>");
		return false;
	}
	if (cells >= 2 && value_cell(value, 1) > MAX_PWM_CHANNEL &&
	    (cells == 2 || value_cell(value, 2) <= MAX_PWM_CHANNEL)) {
		*period_ns = value_cell(value, 1);
		return true;
	}
	if (cells >= 3) {
		*period_ns = value_cell(value, 2);
		return true;
	}
	add_note_at(&r->mode->notes, pwms->line, "%s was not judged: its pwms gives no period",
		    tree_path(node).text);
	return false;
}

static void read_levels(const struct reading *r, const struct tree_node *node)
{
	const struct tree_property *levels = tree_get(r->tree, node, "brightness-levels");
	struct file_backlight *backlight = &r->mode->backlight;

	if (!levels)
		return;
	size_t count = levels->value.size / CELL_SIZE;
	if (levels->value.doubt || levels->value.reference || levels->value.size % CELL_SIZE ||
	    count > MAX_BRIGHTNESS_LEVELS) {
		tree_fault(
			&r->file->faults, node, levels,
			phrase("expected at most %d 32-bit numbers", MAX_BRIGHTNESS_LEVELS).text);
		return;
	}
	backlight->levels = xcalloc(count + 1, sizeof(*backlight->levels));
	backlight->level_count = count;
	for (size_t i = 0; i < count; i++)
		backlight->levels[i] = value_cell(&levels->value, i);
	number_of(r, node, "num-interpolated-steps", &backlight->interpolated_steps);
}

static void read_backlight(const struct reading *r, const struct tree_node *panel)
{
	const struct tree_property *link = tree_get(r->tree, panel, "backlight");

	if (!link)
		return;
	if (link->value.doubt || link->value.size != CELL_SIZE) {
		tree_fault(&r->file->faults, panel, link, "expected one phandle");
		return;
	}
	const struct tree_node *node = tree_follow(r->tree, link);
	if (!node) {
		add_note_at(&r->mode->notes, link->line,
			    "the backlight%s%s was not judged: it is not in this file",
			    link->value.reference ? " &" : "",
			    link->value.reference ? excerpt(link->value.reference).text : "");
		return;
	}
	const struct tree_property *pwms = tree_get(r->tree, node, "pwms");
	if (node->doubt)
		add_fault(&r->file->faults, node->doubt_line, "%s: %s", tree_path(node).text,
			  node->doubt);
	else if (node->alternative)
		tree_fault(&r->file->faults, panel, link,
			   "it names a node that differs between the branches of an #if, "
			   "which needs the preprocessor");
	else if (!pwms)
		add_note_at(&r->mode->notes, node->line,
			    "%s was not judged: it has no pwms in this file", tree_path(node).text);
	else if (read_period(r, node, pwms, &r->mode->backlight.period_ns)) {
		r->mode->backlight.node = xstrdup(tree_path(node).text);
		read_levels(r, node);
	}
}

void read_tree_wiring(const struct tree *tree, const struct tree_node *panel,
		      struct mode_file *file, struct file_mode *mode)
{
	const struct reading reading = { tree, file, mode };

	if (panel->doubt && panel->parent)
		add_note_at(&mode->notes, panel->doubt_line, "%s may have more properties: %s",
			    tree_path(panel).text, panel->doubt);
	read_mapping(&reading, panel);
	read_backlight(&reading, panel);
}
