/* SPDX-License-Identifier: MIT */
/* Finds the timing nodes of a device tree, and reads them as Linux does. */
#include <string.h>

#include "devicetree/read.h"
#include "modes/read_tree_wiring.h"
#include "modes/readers.h"
#include "timing/mode_fields.h"

static bool is_named(const struct tree_node *node, const char *name)
{
	size_t length = strlen(name);

	return node && strncmp(node->name, name, length) == 0 &&
	       (node->name[length] == '\0' || node->name[length] == '@');
}

/* A pasted node or an override such as `&timing0` may show only by its properties. */
static bool is_timing(const struct tree *tree, const struct tree_node *node)
{
	if (is_named(node, "panel-timing") || is_named(node->parent, "display-timings"))
		return true;
	for (size_t i = 0; i < MODE_FIELD_COUNT; i++) {
		const char *name = mode_fields[i].property;
		/* Older bindings use the names of the syncs too, and any bus has a clock. */
		bool telling =
			node->external ? !strstr(name, "clock") : strstr(name, "porch") != NULL;

		if (telling && tree_get(tree, node, name))
			return true;
	}
	return false;
}

/* One cell, or the typical of three. */
static bool read_figure(struct mode_file *file, const struct tree_node *node,
			const struct tree_property *property, uint32_t *figure)
{
	const struct tree_value *value = &property->value;
	size_t cells = value->size / CELL_SIZE;

	if (value->doubt || value->reference || value->size % CELL_SIZE ||
	    (cells != 1 && cells != 3)) {
		tree_fault(&file->faults, node, property,
			   "expected one 32-bit number, or <min typ max>");
		return false;
	}
	*figure = value_cell(value, cells / 2);
	return true;
}

static bool read_flag(const struct tree *tree, struct mode_file *file, const struct tree_node *node,
		      const char *name, uint32_t flag, struct panelspec_mode *mode)
{
	const struct tree_property *property = tree_get(tree, node, name);

	if (!property)
		return true;
	if (property->value.doubt) {
		tree_fault(&file->faults, node, property, "");
		return false;
	}
	mode->flags |= flag;
	return true;
}

static bool read_timing(const struct tree *tree, struct mode_file *file,
			const struct tree_node *node, struct panelspec_mode *mode)
{
	struct phrase missing = { "" };
	bool read = true;

	if (node->doubt) {
		add_fault(&file->faults, node->doubt_line, "%s: %s", tree_path(node).text,
			  node->doubt);
		return false;
	}
	for (size_t i = 0; i < MODE_FIELD_COUNT; i++) {
		const char *name = mode_fields[i].property;
		const struct tree_property *property = tree_get(tree, node, name);

		if (property)
			read &= read_figure(file, node, property, mode_field(mode, i));
		else
			phrase_add(&missing, "%s%s", missing.text[0] ? ", " : "", name);
	}
	if (missing.text[0]) {
		add_fault(&file->faults, node->line,
			  "%s lacks %s; if another file has the rest, check the board's compiled "
			  ".dtb",
			  tree_path(node).text, missing.text);
		return false;
	}
	read &= read_flag(tree, file, node, "interlaced", PANELSPEC_MODE_INTERLACED, mode);
	read &= read_flag(tree, file, node, "doublescan", PANELSPEC_MODE_DOUBLED, mode);
	read &= read_flag(tree, file, node, "doubleclk", PANELSPEC_MODE_DOUBLED, mode);
	return read;
}

static void note_if_disabled(const struct tree *tree, const struct tree_node *node,
			     struct file_mode *mode)
{
	for (; node; node = node->parent) {
		const struct tree_property *status = tree_get(tree, node, "status");
		const char *text = status ? value_string(&status->value) : NULL;

		if (text && strcmp(text, "disabled") == 0) {
			add_note_at(&mode->notes, status->line, "%s is disabled",
				    tree_path(node).text);
			return;
		}
	}
}

static void add_mode(const struct tree *tree, const char *format, struct mode_file *file,
		     const struct tree_node *node)
{
	struct panelspec_mode timing = { 0 };

	if (!read_timing(tree, file, node, &timing))
		return;
	struct file_mode *mode =
		mode_file_add(file, format, node->parent ? node->name : "/", node->line, &timing);
	if (!mode)
		return;
	mode->within = xstrdup(tree_path(node).text);
	note_if_disabled(tree, node, mode);

	const struct tree_node *panel = node->parent ? node->parent : node;
	if (is_named(panel, "display-timings"))
		panel = panel->parent;
	read_tree_wiring(tree, panel, file, mode);
}

static void read_modes(struct tree *tree, const char *format, struct mode_file *file)
{
	tree_resolve(tree);
	if (tree->overflow) {
		add_fault(&file->faults, 0, "%s", tree->overflow);
		return;
	}
	for (const struct tree_node *node = tree->root; node; node = node->next) {
		if (file->full || file->faults.dropped)
			break;
		if (tree_is_live(node) && is_timing(tree, node))
			add_mode(tree, format, file, node);
	}
}

void read_dtb(struct mode_file *file, const uint8_t *bytes, size_t size)
{
	struct tree tree;

	tree_init(&tree);
	if (tree_read_dtb(&tree, bytes, size, &file->faults))
		read_modes(&tree, "dtb", file);
	tree_free(&tree);
}

void read_dts(struct mode_file *file, const char *text)
{
	struct tree tree;

	tree_init(&tree);
	if (tree_read_dts(&tree, text, &file->faults))
		read_modes(&tree, "dts", file);
	tree_free(&tree);
}
