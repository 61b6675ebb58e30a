/* SPDX-License-Identifier: MIT */
/* Finds the timing nodes of a device tree, and reads them as Linux and Zephyr do. */
#include <string.h>

#include "devicetree/read.h"
#include "modes/read_tree_wiring.h"
#include "modes/readers.h"
#include "timing/mode.h"

struct timing {
	struct panelspec_mode min, typical, max;
	bool has_ranges, has_no_clock;
};

static bool has_live(const struct tree_node *node)
{
	while (node && !tree_is_live(node))
		node = node->sibling;
	return node != NULL;
}

/* A pasted node or an override such as `&timing0` may show only by its properties. */
static bool is_timing(const struct tree *tree, const struct tree_node *node)
{
	if (tree_is_named(node, "panel-timing") || tree_is_named(node->parent, "display-timings") ||
	    tree_is_compatible(tree, node, "zephyr,panel-timing"))
		return true;

	const bool childless = tree_is_named(node, "display-timings") && !has_live(node->children);

	for (size_t i = 0; i < MODE_FIELD_COUNT; i++) {
		const char *name = mode_fields[i].property;
		/* Older bindings use the names of the syncs too, and any bus has a clock. */
		bool telling =
			node->external ? !strstr(name, "clock") : strstr(name, "porch") != NULL;

		if ((telling || childless) && tree_get(tree, node, name))
			return true;
	}
	return false;
}

/* One cell, or the minimum, typical and maximum values. */
static bool read_field(const struct tree_reader *reader, struct tree_property *property,
		       size_t field, struct timing *timing)
{
	const struct tree_value *value = &property->value;
	const size_t cells = value->size / CELL_SIZE;

	if (value->doubt || value->reference || value->size % CELL_SIZE ||
	    (cells != 1 && cells != 3))
		return tree_fault(reader, property, "expected one 32-bit number, or <min typ max>");
	*mode_field(&timing->min, field) = value_cell(value, 0);
	*mode_field(&timing->typical, field) = value_cell(value, cells / 2);
	*mode_field(&timing->max, field) = value_cell(value, cells - 1);
	timing->has_ranges |= cells == 3;
	return true;
}

/* Linux ignores a polarity that has no value. The flag of a polarity's second side is the next bit.
 */
static bool read_flags(const struct tree_reader *reader, const struct tree_node *node,
		       struct panelspec_mode *mode)
{
	const size_t errors = reader->faults->count;

	if (tree_has(reader, node, "interlaced"))
		mode->flags |= PANELSPEC_MODE_INTERLACED;
	if (tree_has(reader, node, "doublescan") + tree_has(reader, node, "doubleclk"))
		mode->flags |= PANELSPEC_MODE_DOUBLED;
	for (const struct polarity *each = polarities; each < polarities + POLARITY_COUNT; each++) {
		struct tree_property *property = tree_take(reader, node, each->property);

		if (property && property->value.doubt) {
			tree_fault(reader, property, "");
		} else if (property && property->value.size >= CELL_SIZE) {
			const bool is_1 = value_cell(&property->value, 0) != 0;

			mode->flags |= each->flag << (is_1 == (each->side_of_1 == 2));
		}
	}
	return reader->faults->count == errors;
}

/* Zephyr keeps the size in the controller's node, and may leave the clock out. */
static bool is_zephyr(const struct tree *tree, const struct tree_node *node)
{
	return node->parent &&
	       (tree_is_compatible(tree, node, "zephyr,panel-timing") ||
		(!tree_get(tree, node, "hactive") && tree_get(tree, node->parent, "width")));
}

static bool read_timing(const struct tree_reader *reader, const struct tree_node *node,
			struct timing *timing)
{
	const bool zephyr = is_zephyr(reader->tree, node);
	struct phrase missing = { "" };
	bool read = true;

	if (!tree_is_whole(reader, node))
		return false;
	for (size_t i = 0; i < MODE_FIELD_COUNT; i++) {
		const char *name = mode_fields[i].property;
		const bool outside = zephyr && strstr(name, "active");

		if (outside)
			name = *name == 'h' ? "width" : "height";
		struct tree_property *property =
			tree_take(reader, outside ? node->parent : node, name);
		if (property)
			read &= read_field(reader, property, i, timing);
		else if (zephyr && strstr(name, "clock"))
			timing->has_no_clock = true;
		else
			phrase_list(&missing, ", ", "%s%s", outside ? "its parent's " : "", name);
	}
	if (missing.text[0]) {
		add_fault(
			reader->faults, node->line,
			"%s lacks %s; if another file has the rest, check the board's compiled %s",
			tree_path(node).text, missing.text, zephyr ? "zephyr.dts" : ".dtb");
		return false;
	}
	return read_flags(reader, node, &timing->typical) && read;
}

/* Of several, Linux takes the one that native-mode names, or else the first. */
static bool is_native(const struct tree *tree, const struct tree_node *node)
{
	if (!tree_is_named(node->parent, "display-timings"))
		return true;
	const struct tree_property *native = tree_get(tree, node->parent, "native-mode");

	return native ? tree_follow(tree, native) == node : !has_live(node->sibling);
}

/* For `import`. A property that cannot be read here is an error only in `check`. */
static void describe_panel(struct mode_file *file, struct file_mode *mode)
{
	const struct tree *tree = file->tree;
	const struct tree_node *panel = mode->owner;
	const struct tree_reader reader = { .tree = tree };
	struct tree_wiring wiring = find_wiring_nodes(tree, panel);
	const char *compatible = tree_compatible(tree, panel, 0);
	const bool lvds = tree_is_compatible(tree, panel, "panel-lvds");
	const struct tree_driver *driver = driver_of(tree, panel);

	read_wiring(&reader, &wiring);
	mode->foreign_link = foreign_link(tree, &wiring);
	if (compatible && matches_any("*,*", compatible) && !is_zephyr(tree, mode->node) &&
	    driver->traits & DRIVES_PANEL && !matches_any("ti,tilcdc,* panelspec,*", compatible))
		mode->compatible = arena_text(&file->texts, compatible);
	if (lvds || tree_is_compatible(tree, panel, "panel-dpi"))
		mode->interface = lvds ? "lvds" : "rgb";
	mode->links = wiring.two_links ? 2 : 0;
	tree_number(&reader, panel, "width-mm", &mode->width_mm);
	tree_number(&reader, panel, "height-mm", &mode->height_mm);
	if (wiring.mapping_count && wiring.mappings[0].word[0]) {
		mode->mapping = arena_text(&file->texts, wiring.mappings[0].word);
		mode->mapping_line = wiring.mappings[0].property->line;
	}
	for (size_t i = 0; i < DELAY_COUNT; i++) {
		const struct tree_property *delay = tree_get(tree, panel, vendor_delay_names[i]);

		if (delay && !delay->value.doubt && delay->value.size == CELL_SIZE)
			mode->delays_ms[i] = (struct file_value){ value_cell(&delay->value, 0),
								  delay->line, true };
	}
}

static void add_mode(const char *format, struct mode_file *file, const struct tree_node *node)
{
	const struct tree_reader reader = { file->tree, &file->faults };
	const struct tree_property *disabled = tree_disabled_by(file->tree, node);
	struct timing timing = { 0 };

	if (!read_timing(&reader, node, &timing))
		return;
	struct file_mode *mode = mode_file_add(file, format, node->parent ? node->name : "/",
					       node->line, &timing.typical);
	if (!mode)
		return;
	mode->node = node;
	mode->within = arena_text(&file->texts, tree_path(node).text);
	mode->has_no_clock = timing.has_no_clock;
	mode->native = is_native(file->tree, node);
	if (timing.has_ranges) {
		mode->least = timing.min;
		mode->most = timing.max;
	}
	if (disabled)
		add_note_at(&mode->notes, disabled->line, "%s is disabled",
			    tree_path(disabled->node).text);
	mode->owner = timing_owner(file->tree, node);
	mode->replaced_by = timing_replacement(file->tree, node);
	if (mode->replaced_by)
		add_note(&mode->notes, "this timing is unused: Linux takes the mode from %s",
			 tree_path(mode->replaced_by).text);
	describe_panel(file, mode);
}

struct phrase includes_text(const struct tree *tree)
{
	const struct tree_mention *first = tree->includes;
	size_t others = 0;

	for (; first->next; first = first->next)
		others++;
	return phrase("the include %s%s was not read, and can add to or change any of this; check "
		      "the compiled .dtb",
		      excerpt(first->name).text,
		      others ? phrase(" (and %zu more)", others).text : "");
}

/* The file keeps a tree that was read whole. A blob has `bytes`, and source has `text`. */
static void read_modes(struct mode_file *file, const uint8_t *bytes, size_t size, const char *text)
{
	struct tree *tree = tree_new();
	const bool read = text ? tree_read_dts(tree, text, &file->faults)
			       : tree_read_dtb(tree, bytes, size, &file->faults);
	if (read)
		tree_resolve(tree);
	if (read && tree->overflow)
		add_fault(&file->faults, 0, "%s", tree->overflow);
	if (!read || tree->overflow) {
		tree_free(tree);
		return;
	}
	file->tree = tree;
	if (tree->includes)
		add_unjudged(&file->notes, "%s", includes_text(tree).text);
	for (const struct tree_node *node = tree->root; node && !mode_file_is_done(file);
	     node = node->next)
		if (tree_is_live(node) && is_timing(tree, node))
			add_mode(text ? "dts" : "dtb", file, node);
}

void read_dtb(struct mode_file *file, const uint8_t *bytes, size_t size)
{
	read_modes(file, bytes, size, NULL);
}

void read_dts(struct mode_file *file, const char *text)
{
	read_modes(file, NULL, 0, text);
}
