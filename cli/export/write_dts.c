/* SPDX-License-Identifier: MIT */
/* An overlay for Linux's panel-lvds binding, or for panel-dpi if the panel is parallel. */
#include <inttypes.h>
#include <string.h>

#include "export/writers.h"
#include "spec/vocabulary.h"
#include "timing/mode_fields.h"
#include "timing/polarity.h"

static void write_delays(FILE *out, const struct export *export, const char *driver)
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
	write_paragraph(out, phrase("Linux's %s driver waits for nothing, so the board or a "
				    "panel-simple entry must keep the power sequence%s",
				    driver, rows.text[0] ? ", with these delays:" : "."));
	fputs(rows.text, out);
}

static void write_comment(FILE *out, const struct export *export, const char *driver)
{
	const struct board_links *links = &export->links;

	write_notes(out, export);
	if (!links->supply || !links->backlight)
		write_delays(out, export, driver);
	fprintf(out, " *\n * Add the board's %s%sremote-endpoint.\n",
		links->supply ? "" : "power-supply, ", links->backlight ? "" : "backlight, ");
	if (links->supply)
		fputs(" * The regulator needs a gpio, and no regulator-always-on.\n", out);
	if (links->backlight)
		fputs(" * The backlight needs enable-gpios, which is all that its delays hold "
		      "back.\n",
		      out);
	fputs(" */\n", out);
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

/* The first link carries the first pixel, which Linux calls odd. */
static void write_dual_ports(FILE *out, const char *label)
{
	fputs("\n\t\tports {\n\t\t\t#address-cells = <1>;\n\t\t\t#size-cells = <0>;\n", out);
	for (int i = 0; i < 2; i++)
		fprintf(out,
			"\n\t\t\tport@%d {\n"
			"\t\t\t\treg = <%d>;\n"
			"\t\t\t\tdual-lvds-%s-pixels;\n\n"
			"\t\t\t\t%s_in%d: endpoint {\n"
			"\t\t\t\t};\n"
			"\t\t\t};\n",
			i, i, i ? "even" : "odd", label, i);
	fputs("\t\t};\n", out);
}

/* Named after the panel and a node that it links to, so that several overlays apply together. */
static struct phrase node_name(const struct export *export)
{
	const struct board_links *links = &export->links;
	const char *link = links->backlight ? links->backlight : links->supply;
	const struct phrase compatible = compatible_text(export->panel);

	if (links->node)
		return phrase("%s", links->node);
	return identifier_text(phrase("panel-%s%s%s", strchr(compatible.text, ',') + 1,
				      link ? "-" : "", link ? link : "")
				       .text,
			       '-');
}

static void amend(FILE *out, const char *label, const struct wait *first, const struct wait *second,
		  const char *more)
{
	const struct wait *const waits[] = { first, second };

	if (!label || !(first->value || second->value || *more))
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
	amend(out, links->supply, &waits[WAIT_VCC_STARTUP], &waits[WAIT_OFF_ON], "");
	amend(out, links->backlight, &waits[WAIT_POST_PWM], &waits[WAIT_PWM_OFF], levels.text);
}

void write_dts(FILE *out, const struct export *export)
{
	const char *driver = export->lvds ? "panel-lvds" : "panel-dpi";
	const struct board_links *links = &export->links;
	const struct phrase name = node_name(export), label = identifier_text(name.text, '_');

	write_comment(out, export, driver);
	fprintf(out, "\n/dts-v1/;\n/plugin/;\n\n&{/} {\n\t%s {\n", name.text);
	fprintf(out, "\t\tcompatible = \"%s\", \"%s\";\n", compatible_text(export->panel).text,
		driver);
	if (export->width_um && export->height_um)
		fprintf(out, "\t\twidth-mm = <%" PRIu32 ">;\n\t\theight-mm = <%" PRIu32 ">;\n",
			millimetres(export->width_um), millimetres(export->height_um));
	if (export->lvds)
		fprintf(out, "\t\tdata-mapping = \"%s\";\n",
			word_for(WORDS_MAPPING, export->mapping));
	if (links->supply)
		fprintf(out, "\t\tpower-supply = <&%s>;\n", links->supply);
	if (links->backlight)
		fprintf(out, "\t\tbacklight = <&%s>;\n", links->backlight);
	write_timing(out, export);
	if (export->dual_link)
		write_dual_ports(out, label.text);
	else
		fprintf(out, "\n\t\tport {\n\t\t\t%s_in: endpoint {\n\t\t\t};\n\t\t};\n",
			label.text);
	fputs("\t};\n};\n", out);
	write_amendments(out, links);
}
