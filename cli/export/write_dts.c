/* SPDX-License-Identifier: MIT */
/* An overlay for the panelspec drivers, or for Linux's stock panel-lvds or panel-dpi. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "export/export.h"
#include "spec/vocabulary.h"
#include "timing/mode.h"
#include "write/binary.h"

enum {
	TABLE_BYTES_PER_LINE = 16
};

static const char *stock_driver(const struct export *export)
{
	return export->lvds ? "panel-lvds" : "panel-dpi";
}

static void write_delays(FILE *out, const struct export *export)
{
	static const char *const spans[DELAY_COUNT] = {
		"VCC on to signal on", "signal on to the last backlight control",
		"the first backlight control off to signal off", "VCC off to the next VCC on"
	};
	struct phrase rows = { "" };

	for (size_t i = 0; i < DELAY_COUNT; i++)
		if (export->delays_ms[i].given)
			phrase_add(&rows, " *   %-9s %5" PRIu32 " ms  %s\n", delay_names[i],
				   export->delays_ms[i].value, spans[i]);
	write_paragraph(out,
			"Linux's %s driver does not wait between steps, so the board or a "
			"panel-simple entry must keep the power sequence%s",
			stock_driver(export), rows.text[0] ? ", with these delays:" : ".");
	fputs(rows.text, out);
}

static void write_comment(FILE *out, const struct export *export)
{
	const bool stock = !export->own_driver, supply = export->links.supply.text[0];
	const bool backlight = export->links.backlight.text[0];

	write_notes(out, export);
	if (stock && (!supply || !backlight)) {
		write_delays(out, export);
		write_paragraph(out, "Add the board's %s%s%s.", supply ? "" : "power-supply",
				supply || backlight ? "" : " and ", backlight ? "" : "backlight");
	}
	if (stock && supply)
		write_paragraph(out, "The regulator needs a gpio, and no regulator-always-on.");
	if (stock && backlight)
		write_paragraph(out, "The backlight needs enable-gpios, because its delays hold "
				     "back only that line.");
	if (!export->links.encoders[0].text[0])
		write_paragraph(out, "Link the endpoint to the board's encoder with "
				     "remote-endpoint, or export again with --encoder.");
	fputs(" */\n", out);
}

/* A copy of a built-in spec may have been changed, so only the library's own panels count. */
static bool is_built_in(const struct panelspec_panel *panel)
{
	const struct panelspec_panel *each;

	for (size_t i = 0; panelspec_panel_at(panelspec_builtin(), i, &each) == PANELSPEC_OK; i++)
		if (each == panel)
			return true;
	return false;
}

static void write_table_property(FILE *out, const struct panelspec_panel *panel)
{
	size_t size;
	uint8_t *table = binary_table(panel, &size);

	fputs("\t\tpanelspec,table = [", out);
	for (size_t i = 0; i < size; i++)
		fprintf(out, "%s%02x", i % TABLE_BYTES_PER_LINE ? " " : "\n\t\t\t", table[i]);
	fputs("\n\t\t];\n", out);
	free(table);
}

/* A table goes without the spec's own compatible, which could select a built-in panel's limits. */
static void write_identity(FILE *out, const struct export *export)
{
	const struct phrase compatible = compatible_text(export->panel);

	if (!export->own_driver) {
		fprintf(out, "\t\tcompatible = \"%s\", \"%s\";\n", compatible.text,
			stock_driver(export));
		return;
	}
	if (is_built_in(export->panel)) {
		fprintf(out, "\t\tcompatible = \"%s\";\n", compatible.text);
	} else {
		fputs("\t\tcompatible = \"panelspec,panel\";\n", out);
		write_table_property(out, export->panel);
	}
	if (export->allow_assumed)
		fputs("\t\tpanelspec,allow-assumed;\n", out);
	if (export->mode.flags & PANELSPEC_MODE_HV)
		fputs("\t\tpanelspec,hv-mode;\n", out);
}

static void write_timing(FILE *out, const struct export *export)
{
	struct panelspec_mode mode = export->mode;

	fputs("\n\t\tpanel-timing {\n", out);
	for (size_t i = 0; i < MODE_FIELD_COUNT; i++)
		fprintf(out, "\t\t\t%s = <%" PRIu32 ">;%s\n", mode_fields[i].property,
			*mode_field(&mode, i), export->chosen_fields >> i & 1 ? CHOSEN_MARK : "");
	for (const struct polarity *each = polarities; each < polarities + POLARITY_COUNT; each++)
		if (polarity_side(each, mode.flags))
			fprintf(out, "\t\t\t%s = <%d>;\n", each->property,
				polarity_side(each, mode.flags) == each->side_of_1);
	fputs("\t\t};\n", out);
}

/* The endpoints are LABEL_in, or LABEL_in0 and LABEL_in1 for two links. */
static struct phrase endpoint_label(const struct export *export, const char *label, size_t link)
{
	return export->dual_link ? phrase("%s_in%zu", label, link) : phrase("%s_in", label);
}

static void write_endpoint(FILE *out, const struct export *export, const char *label, size_t link,
			   const char *indent)
{
	const char *encoder = export->links.encoders[link].text;

	fprintf(out, "%s%s: endpoint {\n", indent, endpoint_label(export, label, link).text);
	if (*encoder)
		fprintf(out, "%s\tremote-endpoint = <&%s>;\n", indent, encoder);
	fprintf(out, "%s};\n", indent);
}

/* The first link carries the first pixel, which Linux calls odd. */
static void write_ports(FILE *out, const struct export *export, const char *label)
{
	if (!export->dual_link) {
		fputs("\n\t\tport {\n", out);
		write_endpoint(out, export, label, 0, "\t\t\t");
		fputs("\t\t};\n", out);
		return;
	}
	fputs("\n\t\tports {\n\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n", out);
	for (size_t i = 0; i < 2; i++) {
		fprintf(out,
			"\n\t\t\tport@%zu {\n"
			"\t\t\t\treg = <%zu>;\n"
			"\t\t\t\tdual-lvds-%s-pixels;\n\n",
			i, i, i ? "even" : "odd");
		write_endpoint(out, export, label, i, "\t\t\t\t");
		fputs("\t\t\t};\n", out);
	}
	fputs("\t\t};\n", out);
}

/* Named after the panel and a node that it links to, so that several overlays apply together. */
static struct phrase node_name(const struct export *export)
{
	const struct board_links *links = &export->links;
	const char *link = links->backlight.text[0] ? links->backlight.text : links->supply.text;
	const struct phrase compatible = compatible_text(export->panel);

	if (links->node.text[0])
		return phrase("%s", links->node.text);
	return identifier_text(
		phrase("panel-%s%s%s", strchr(compatible.text, ',') + 1, *link ? "-" : "", link)
			.text,
		'-');
}

static void amend(FILE *out, const char *label, const struct wait *first, const struct wait *second,
		  const char *more)
{
	const struct wait *const waits[] = { first, second };

	if (!*label || !(first->value || second->value || *more))
		return;
	fprintf(out, "\n&%s {\n", label);
	for (size_t i = 0; i < LENGTH(waits); i++)
		if (waits[i]->value)
			fprintf(out, "\t%s = <%" PRIu32 ">;\n", waits[i]->property,
				waits[i]->value);
	fprintf(out, "%s};\n", more);
}

/* An overlay cannot delete a property, so it overrides any interpolation that the board had. */
static void write_amendments(FILE *out, const struct board_links *links)
{
	const struct wait *waits = links->cycle.waits;
	struct phrase levels = { "" };

	if (links->levels.entries.text[0])
		levels = phrase("\t/* Legal where pwms has a period of %" PRIu32 " ns. */\n"
				"\tbrightness-levels = <%s>;\n"
				"\tnum-interpolated-steps = <1>;\n"
				"\tdefault-brightness-level = <%zu>;\n",
				links->period_ns, links->levels.entries.text,
				links->levels.default_level);
	amend(out, links->supply.text, &waits[WAIT_VCC_STARTUP], &waits[WAIT_OFF_ON], "");
	amend(out, links->backlight.text, &waits[WAIT_POST_PWM], &waits[WAIT_PWM_OFF], levels.text);
}

static void write_panel_node(FILE *out, const struct export *export, const char *name,
			     const char *label, const char *backlight)
{
	fprintf(out, "\t%s {\n", name);
	write_identity(out, export);
	if (export->width_um && export->height_um)
		fprintf(out, "\t\twidth-mm = <%" PRIu32 ">;\n\t\theight-mm = <%" PRIu32 ">;\n",
			millimetres(export->width_um), millimetres(export->height_um));
	if (export->lvds)
		fprintf(out, "\t\tdata-mapping = \"%s\";\n",
			word_for(WORDS_MAPPING, export->mapping));
	write_wires(out, export->panel, &export->links.wiring, false, "\t\t");
	if (*backlight)
		fprintf(out, "\t\tbacklight = <&%s>;\n", backlight);
	write_timing(out, export);
	write_ports(out, export, label);
	fputs("\t};\n", out);
}

/* With this compatible, no stock driver claims the backlight. */
static void write_own_backlight(FILE *out, const struct export *export, const char *indent)
{
	fprintf(out, "%scompatible = \"panelspec,backlight\";\n", indent);
	write_wires(out, export->panel, &export->links.wiring, true, indent);
}

void write_dts(FILE *out, const struct export *export)
{
	const struct board_links *links = &export->links;
	const struct phrase name = node_name(export), label = identifier_text(name.text, '_');
	const bool adds_backlight =
		!links->backlight.text[0] && links->wiring.lines & BACKLIGHT_LINES;
	const struct phrase backlight = adds_backlight ? phrase("%s_backlight", label.text)
						       : phrase("%s", links->backlight.text);

	write_comment(out, export);
	fputs("\n/dts-v1/;\n/plugin/;\n\n&{/} {\n", out);
	write_panel_node(out, export, name.text, label.text, backlight.text);
	if (adds_backlight) {
		fprintf(out, "\n\t%s: backlight-%s {\n", backlight.text, name.text);
		write_own_backlight(out, export, "\t\t");
		fputs("\t};\n", out);
	}
	fputs("};\n", out);
	for (size_t i = 0; i < LENGTH(links->encoders) && links->encoders[i].text[0]; i++)
		fprintf(out, "\n&%s {\n\tremote-endpoint = <&%s>;\n};\n", links->encoders[i].text,
			endpoint_label(export, label.text, i).text);
	if (!export->own_driver) {
		write_amendments(out, links);
	} else if (links->backlight.text[0]) {
		fprintf(out, "\n&%s {\n", backlight.text);
		write_own_backlight(out, export, "\t");
		fputs("};\n", out);
	}
}
