/* SPDX-License-Identifier: MIT */
/* An entry for Linux's drivers/gpu/drm/panel/panel-simple.c. */
#include <ctype.h>
#include <inttypes.h>

#include <panelspec/color.h>

#include "export/writers.h"

static struct phrase identifier_of(const char *compatible)
{
	struct phrase name =
		phrase("%s%s", isalpha((unsigned char)*compatible) ? "" : "panel_", compatible);

	for (char *at = name.text; *at; at++)
		if (!isalnum((unsigned char)*at))
			*at = '_';
	return name;
}

static void write_direction(FILE *out, char letter, const uint32_t parts[4])
{
	static const char *const members[] = { "display", "sync_start", "sync_end", "total" };

	for (size_t i = 0; i < LENGTH(members); i++) {
		fprintf(out, "\t.%c%s = %" PRIu32, letter, members[i], parts[0]);
		for (size_t j = 1; j <= i; j++)
			fprintf(out, " + %" PRIu32, parts[j]);
		fputs(",\n", out);
	}
}

static void write_mode(FILE *out, const char *name, const struct export *export)
{
	const struct panelspec_mode *mode = &export->mode;
	char sign = export->sync_active == PANELSPEC_LEVEL_HIGH ? 'P' : 'N';

	fprintf(out, "static const struct drm_display_mode %s_mode = {\n", name);
	fprintf(out, "\t.clock = %" PRIu32 ",\n", mode->clock_hz / 1000);
	write_direction(out, 'h',
			(const uint32_t[]){ mode->hactive, mode->hfront_porch, mode->hsync_len,
					    mode->hback_porch });
	write_direction(out, 'v',
			(const uint32_t[]){ mode->vactive, mode->vfront_porch, mode->vsync_len,
					    mode->vback_porch });
	if (export->sync_active)
		fprintf(out, "\t.flags = DRM_MODE_FLAG_%cHSYNC | DRM_MODE_FLAG_%cVSYNC,\n", sign,
			sign);
	fputs("};\n\n", out);
}

static void write_description(FILE *out, const char *name, const struct export *export)
{
	static const char *const bus_formats[] = {
		[PANELSPEC_MAPPING_JEIDA_18] = "RGB666_1X7X3_SPWG",
		[PANELSPEC_MAPPING_VESA_24] = "RGB888_1X7X4_SPWG",
		[PANELSPEC_MAPPING_JEIDA_24] = "RGB888_1X7X4_JEIDA",
		[PANELSPEC_MAPPING_RGB666] = "RGB666_1X18",
		[PANELSPEC_MAPPING_RGB888] = "RGB888_1X24",
	};
	const struct driver_delays *delays = &export->delays;

	fprintf(out, "static const struct panel_desc %s = {\n", name);
	fprintf(out, "\t.modes = &%s_mode,\n\t.num_modes = 1,\n", name);
	fprintf(out, "\t.bpc = %" PRIu32 ",\n", export->bits);
	if (export->width_um && export->height_um)
		fprintf(out,
			"\t.size = {\n\t\t.width = %" PRIu32 ",\n\t\t.height = %" PRIu32
			",\n\t},\n",
			millimetres(export->width_um), millimetres(export->height_um));
	fprintf(out,
		"\t.delay = {\n"
		"\t\t.prepare = %" PRIu32 ",\n"
		"\t\t.enable = %" PRIu32 ",\n"
		"\t\t.disable = %" PRIu32 ",\n"
		"\t\t.unprepare = %" PRIu32 ",\n"
		"\t},\n",
		delays->prepare, delays->enable, delays->disable, delays->unprepare);
	fprintf(out, "\t.bus_format = MEDIA_BUS_FMT_%s,\n", bus_formats[export->mapping]);
	if (export->lvds)
		fputs("\t.bus_flags = DRM_BUS_FLAG_DE_HIGH,\n", out);
	fprintf(out, "\t.connector_type = DRM_MODE_CONNECTOR_%s,\n};\n\n",
		export->lvds ? "LVDS" : "DPI");
}

void write_panel_simple(FILE *out, const struct export *export)
{
	struct phrase compatible = compatible_text(export->panel);
	struct phrase name = identifier_of(compatible.text);

	fputs("/*\n", out);
	write_notes(out, " *", export);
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
