/* SPDX-License-Identifier: MIT */
/* An entry for Linux's drivers/gpu/drm/panel/panel-simple.c. */
#include <inttypes.h>

#include "export/export.h"
#include "modes/bus_format.h"
#include "modes/c/structs.h"
#include "spec/vocabulary.h"
#include "timing/mode.h"

static void write_flags(FILE *out, const char *member, const struct flag_bit *bits, uint32_t flags)
{
	struct phrase text = { "" };

	for (; bits->setting; bits++)
		if (bits->macro && flags & bits->set)
			phrase_list(&text, " | ", "%s", bits->macro);
	if (text.text[0])
		fprintf(out, "\t.%s = %s,\n", member, text.text);
}

/* Each of the four members adds one value to the one before, starting at mode_fields[first]. */
static void write_direction(FILE *out, char letter, const struct export *export, size_t first)
{
	static const char *const members[] = { "display", "sync_start", "sync_end", "total" };
	struct panelspec_mode mode = export->mode;
	struct phrase sum = { "" };

	for (size_t i = 0; i < LENGTH(members); i++) {
		phrase_list(&sum, " + ", "%" PRIu32, *mode_field(&mode, first + i));
		fprintf(out, "\t.%c%s = %s,%s\n", letter, members[i], sum.text,
			export->chosen_fields >> (first + i) & 1 ? CHOSEN_MARK : "");
	}
}

static void write_mode(FILE *out, const char *name, const struct export *export)
{
	fprintf(out, "static const struct drm_display_mode %s_mode = {\n", name);
	fprintf(out, "\t.clock = %" PRIu32 ",\n", export->mode.clock_hz / 1000);
	write_direction(out, 'h', export, FIELD_HACTIVE);
	write_direction(out, 'v', export, FIELD_VACTIVE);
	write_flags(out, "flags", drm_flag_bits, export->mode.flags);
	fputs("};\n\n", out);
}

static void write_delays(FILE *out, const struct file_value *delays_ms)
{
	struct phrase members = { "" };

	for (size_t i = 0; i < DELAY_COUNT; i++)
		if (delays_ms[i].given)
			phrase_add(&members, "\t\t.%s = %" PRIu32 ",\n", delay_names[i],
				   delays_ms[i].value);
	if (members.text[0])
		fprintf(out, "\t.delay = {\n%s\t},\n", members.text);
}

static void write_description(FILE *out, const char *name, const struct export *export)
{
	fprintf(out, "static const struct panel_desc %s = {\n", name);
	fprintf(out, "\t.modes = &%s_mode,\n\t.num_modes = 1,\n", name);
	fprintf(out, "\t.bpc = %" PRIu32 ",\n", export->bits);
	if (export->width_um && export->height_um)
		fprintf(out,
			"\t.size = {\n\t\t.width = %" PRIu32 ",\n\t\t.height = %" PRIu32
			",\n\t},\n",
			millimetres(export->width_um), millimetres(export->height_um));
	write_delays(out, export->delays_ms);
	fprintf(out, "\t.bus_format = %s,\n",
		bus_format_of_mapping(word_for(WORDS_MAPPING, export->mapping))->name);
	write_flags(out, "bus_flags", c_bus_bits, export->mode.flags);
	fprintf(out, "\t.connector_type = DRM_MODE_CONNECTOR_%s,\n};\n\n",
		export->lvds ? "LVDS" : "DPI");
}

void write_panel_simple(FILE *out, const struct export *export)
{
	struct phrase compatible = compatible_text(export->panel);
	struct phrase name = identifier_text(compatible.text, '_');

	write_notes(out, export);
	fputs(" */\n", out);
	write_mode(out, name.text, export);
	write_description(out, name.text, export);
	fprintf(out,
		"/*\n"
		" * For platform_of_match[]:\n"
		" *\n"
		" *\t{ .compatible = \"%s\", .data = &%s },\n"
		" */\n",
		compatible.text, name.text);
}
