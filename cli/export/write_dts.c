/* SPDX-License-Identifier: MIT */
/* An overlay for Linux's panel-lvds binding, or for panel-dpi if the panel is parallel. */
#include <inttypes.h>

#include "export/writers.h"
#include "spec/vocabulary.h"
#include "timing/mode_fields.h"

static void write_delays(FILE *out, const struct driver_delays *delays)
{
	const struct {
		const char *name, *span;
		uint32_t ms;
	} rows[] = {
		{ "prepare", "VCC on to signal on", delays->prepare },
		{ "enable", "signal on to the last backlight control", delays->enable },
		{ "disable", "the first backlight control off to signal off", delays->disable },
		{ "unprepare", "VCC off to the next VCC on", delays->unprepare },
	};

	for (size_t i = 0; i < LENGTH(rows); i++)
		fprintf(out, " *   %-9s %5" PRIu32 " ms  %s\n", rows[i].name, rows[i].ms,
			rows[i].span);
}

static void write_comment(FILE *out, const struct export *export, const char *driver)
{
	fputs("/*\n", out);
	write_notes(out, " *", export);
	fputs(" *\n", out);
	write_comment_lines(out, " *",
			    phrase("Linux's %s driver waits for nothing, so the board or a "
				   "panel-simple entry must keep the power sequence%s",
				   driver, export->has_delays ? ", with these delays:" : ".")
				    .text);
	if (export->has_delays)
		write_delays(out, &export->delays);
	fputs(" *\n", out);
	write_comment_lines(out, " *",
			    "Add the board's power-supply, backlight and remote-endpoint.");
	fputs(" */\n", out);
}

static void write_timing(FILE *out, const struct export *export)
{
	struct panelspec_mode mode = export->mode;
	int sync_high = export->sync_active == PANELSPEC_LEVEL_HIGH;

	fputs("\n\t\tpanel-timing {\n", out);
	for (size_t i = 0; i < MODE_FIELD_COUNT; i++)
		fprintf(out, "\t\t\t%s = <%" PRIu32 ">;\n", mode_fields[i].property,
			*mode_field(&mode, i));
	if (export->sync_active)
		fprintf(out, "\t\t\thsync-active = <%d>;\n\t\t\tvsync-active = <%d>;\n", sync_high,
			sync_high);
	if (export->lvds)
		fputs("\t\t\tde-active = <1>;\n", out);
	fputs("\t\t};\n", out);
}

/* The first link carries the first pixel, which Linux calls odd. */
static void write_dual_ports(FILE *out)
{
	fputs("\n\t\tports {\n\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n", out);
	for (int i = 0; i < 2; i++)
		fprintf(out,
			"\n\t\t\tport@%d {\n"
			"\t\t\t\treg = <%d>;\n"
			"\t\t\t\tdual-lvds-%s-pixels;\n\n"
			"\t\t\t\tpanel_in%d: endpoint {\n"
			"\t\t\t\t};\n"
			"\t\t\t};\n",
			i, i, i ? "even" : "odd", i);
	fputs("\t\t};\n", out);
}

void write_dts(FILE *out, const struct export *export)
{
	const char *driver = export->lvds ? "panel-lvds" : "panel-dpi";

	write_comment(out, export, driver);
	fputs("\n/dts-v1/;\n/plugin/;\n\n&{/} {\n\tpanel {\n", out);
	fprintf(out, "\t\tcompatible = \"%s\", \"%s\";\n", compatible_text(export->panel).text,
		driver);
	if (export->width_um && export->height_um)
		fprintf(out, "\t\twidth-mm = <%" PRIu32 ">;\n\t\theight-mm = <%" PRIu32 ">;\n",
			millimetres(export->width_um), millimetres(export->height_um));
	if (export->lvds)
		fprintf(out, "\t\tdata-mapping = \"%s\";\n",
			word_for(WORDS_MAPPING, export->mapping));
	write_timing(out, export);
	if (export->dual_link)
		write_dual_ports(out);
	else
		fputs("\n\t\tport {\n\t\t\tpanel_in: endpoint {\n\t\t\t};\n\t\t};\n", out);
	fputs("\t};\n};\n", out);
}
