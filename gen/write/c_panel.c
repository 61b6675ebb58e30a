/* SPDX-License-Identifier: MIT */
/* One panel as C: first its limits, then its details, which the limits never point to. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "spec/intervals.h"
#include "spec/power_lines.h"
#include "spec/vocabulary.h"
#include "write/c_plan.h"
#include "write/c_source.h"

struct writer {
	FILE *out;
	const char *prefix;
	const struct panelspec_panel *panel;
	/* Each text is defined on `pool` when it is first used, and then shared. */
	FILE *pool;
	const char **texts;
	size_t text_count;
};

struct flag {
	const char *constant;
	unsigned bit;
	bool as_number;
};

#define FLAG(constant) \
	{ \
#constant, constant, false \
	}

/* A flag that is not in release 1.0's headers. */
#define LATER_FLAG(constant) \
	{ \
#constant, constant, true \
	}

static void write_flags(FILE *out, unsigned value, const struct flag *flags, size_t count)
{
	const char *separator = "";

	for (size_t i = 0; i < count; i++) {
		if (!(value & flags[i].bit))
			continue;
		if (flags[i].as_number)
			fprintf(out, "%s%u /* %s */", separator, flags[i].bit, flags[i].constant);
		else
			fprintf(out, "%s%s", separator, flags[i].constant);
		separator = " | ";
	}
	if (!value)
		fputc('0', out);
}

static const char *constant(enum vocabulary vocabulary, int32_t value)
{
	const char *name = constant_for(vocabulary, value);

	return name ? name : "0";
}

struct c_name {
	char text[48];
};

static struct c_name line_constant(uint32_t line)
{
	struct c_name name;

	if (line < PANELSPEC_LINE_FURTHER)
		snprintf(name.text, sizeof(name.text), "%s", constant(WORDS_LINE, (int32_t)line));
	else
		snprintf(name.text, sizeof(name.text), "PANELSPEC_LINE_FURTHER + %" PRIu32,
			 line - PANELSPEC_LINE_FURTHER);
	return name;
}

static void write_value(FILE *out, int32_t value, enum panelspec_unit unit)
{
	if (value == PANELSPEC_ABSENT)
		fputs("PANELSPEC_ABSENT, ", out);
	else if (vocabulary_of(unit) != WORDS_NONE)
		fprintf(out, "%s, ", constant(vocabulary_of(unit), value));
	else
		fprintf(out, "%" PRId32 ", ", value);
}

static void write_values(FILE *out, int32_t min, int32_t typ, int32_t max, enum panelspec_unit unit)
{
	write_value(out, min, unit);
	write_value(out, typ, unit);
	write_value(out, max, unit);
}

/*
 * Writes a table with a row for each item, or nothing if there are none, as C has no empty array.
 */
static void write_table(struct writer *writer, const char *columns, const char *type,
			const char *name, size_t count, void (*write_row)(struct writer *, size_t))
{
	if (count == 0)
		return;
	fprintf(writer->out, "\n/* %s */\nstatic const struct panelspec_table_%s %s%s[] = {\n",
		columns, type, writer->prefix, name);
	for (size_t i = 0; i < count; i++) {
		fputc('\t', writer->out);
		write_row(writer, i);
		fputc('\n', writer->out);
	}
	fputs("};\n", writer->out);
}

static void write_limit(struct writer *writer, size_t index)
{
	static const struct flag uses[] = { FLAG(PANELSPEC_TABLE_DEFAULT_MODE),
					    FLAG(PANELSPEC_TABLE_HV_MODE),
					    FLAG(PANELSPEC_TABLE_ADVICE) };
	const struct panelspec_table_limit *limit = &writer->panel->limits[index];
	const struct key_info *info = key_info(limit->key);

	fprintf(writer->out, "{ %s, %s, ", info->constant, constant(WORDS_BASIS, limit->basis));
	write_flags(writer->out, limit->use, uses, LENGTH(uses));
	fputs(",\n\t  ", writer->out);
	write_values(writer->out, limit->min, limit->typ, limit->max, info->unit);
	fputs("},", writer->out);
}

static void write_gap(struct writer *writer, size_t index)
{
	const struct panelspec_table_gap *gap = &writer->panel->gaps[index];
	const struct panelspec_table_interval *row = &writer->panel->details->intervals[index];
	const char *ramp = constant_for(WORDS_RAMP, gap->ramp);
	FILE *out = writer->out;

	fputs("/* ", out);
	write_c_comment(out, row->texts.value);
	fprintf(out, ": %s */\n\t{ %u, %u, ", interval_edges(writer->panel, &row->interval).text,
		gap->from, gap->to);
	if (gap->ramp >= PANELSPEC_RAMP_FURTHER)
		fprintf(out, "PANELSPEC_RAMP_FURTHER + %d", gap->ramp - PANELSPEC_RAMP_FURTHER);
	else
		fputs(ramp ? ramp : "PANELSPEC_TABLE_NO_RAMP", out);
	fprintf(out, ", %s, %" PRIu32 ", ", constant(WORDS_BREACH, gap->breach), gap->min_us);
	if (gap->max_us == PANELSPEC_TABLE_NO_MAX)
		fputs("PANELSPEC_TABLE_NO_MAX },", out);
	else
		fprintf(out, "%" PRIu32 " },", gap->max_us);
}

static void write_duty(struct writer *writer, size_t index)
{
	const struct panelspec_table_duty *duty = &writer->panel->duties[index];

	fprintf(writer->out,
		"{ %" PRIu32 ", %" PRIu32 "%s, %" PRIu32 ", %" PRIu32 ", %" PRIu32 ", %s },",
		duty->from_hz, duty->to_hz, duty->to_hz > INT32_MAX ? "U" : "", duty->min_ppm,
		duty->max_ppm, duty->min_on_ns, duty->flags ? "PANELSPEC_CLAMP_NONLINEAR" : "0");
}

static void write_names(struct writer *writer)
{
	const struct panelspec_panel *panel = writer->panel;
	size_t size = 0;

	write_c_text(writer->out, writer->prefix, "name", panel->name, strlen(panel->name));
	for (size_t i = 0; i < panel->gap_count; i++)
		size += strlen(panel->gap_names + size) + 1;
	if (size)
		write_c_text(writer->out, writer->prefix, "gap_names", panel->gap_names, size - 1);
}

/* The two fields for a table, if it was written. */
static void write_link(struct writer *writer, const char *table, const char *counter, size_t count)
{
	if (count)
		fprintf(writer->out, "\t.%s = %s%s,\n\t.%s_count = %zu,\n", table, writer->prefix,
			table, counter, count);
}

static void write_settings(FILE *out, const struct panelspec_panel *panel)
{
	static const struct flag traits[] = { FLAG(PANELSPEC_TABLE_SYNCS_LOW),
					      FLAG(PANELSPEC_TABLE_DUAL_LINK),
					      FLAG(PANELSPEC_TABLE_POWER_ASSUMED),
					      FLAG(PANELSPEC_TABLE_SUPPLY_FOLLOWS_SIGNAL),
					      LATER_FLAG(PANELSPEC_TABLE_TYPICAL_PORCHES),
					      LATER_FLAG(PANELSPEC_TABLE_SYNCS_ADVISED),
					      LATER_FLAG(PANELSPEC_TABLE_DE_ADVISED),
					      LATER_FLAG(PANELSPEC_TABLE_EDGE_ADVISED) };
	const char *separator = "\t.conflicts = ";

	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++) {
		if (panel->conflicts & 1U << topic) {
			fprintf(out, "%s1 << %s", separator, constant(WORDS_TOPIC, topic));
			separator = " | ";
		}
	}
	fputs(panel->conflicts ? ",\n\t.traits = " : "\t.traits = ", out);
	write_flags(out, panel->traits, traits, LENGTH(traits));
	fprintf(out, ",\n\t.backlight = %s,\n", constant(WORDS_BACKLIGHT, panel->backlight));
	fprintf(out, "\t.mapping = { %s, %s },\n", constant(WORDS_MAPPING, panel->mapping[0]),
		constant(WORDS_MAPPING, panel->mapping[1]));
	fprintf(out, "\t.select = { %s, %s },\n", constant(WORDS_LEVEL, panel->select[0]),
		constant(WORDS_LEVEL, panel->select[1]));
	fprintf(out, "\t.reverse = %s,\n", constant(WORDS_LEVEL, panel->reverse));
}

static void write_step_lines(FILE *out, const struct panelspec_panel *panel)
{
	for (unsigned step = 0; step < 2U * panel->line_count; step++)
		fprintf(out, "\t\t%s, /* %u: %s */\n", line_constant(step_lines(panel)[step]).text,
			step, step < panel->line_count ? "on" : "off");
}

static void write_steps(struct writer *writer)
{
	const struct panelspec_panel *panel = writer->panel;
	uint8_t polarities = panel->step_line[PANELSPEC_TABLE_POLARITIES];
	bool steps_here = panel->gap_count && !format_2_of(panel);

	if (panel->gap_count)
		fprintf(writer->out, "\t.gap_names = %sgap_names,\n\t.line_count = %u,\n",
			writer->prefix, panel->line_count);
	if (!steps_here && !polarities)
		return;
	fputs("\t.step_line = {\n", writer->out);
	if (steps_here)
		write_step_lines(writer->out, panel);
	if (polarities)
		fprintf(writer->out, "\t\t[%d] = 0x%02x, /* PANELSPEC_TABLE_POLARITIES */\n",
			PANELSPEC_TABLE_POLARITIES, polarities);
	fputs("\t},\n", writer->out);
}

static void write_additional_line(struct writer *writer, size_t index)
{
	fprintf(writer->out, "{ %sline%zu, %s },", writer->prefix, index,
		constant(WORDS_KIND, format_2_of(writer->panel)->further[index].kind));
}

static void write_further_lines(struct writer *writer, const struct panelspec_table2_panel *wide)
{
	fprintf(writer->out, "#include <panelspec/table2.h> /* format %u needs release %s */\n\n",
		wide->panel.format, wide->panel.format == PANELSPEC_TABLE3_FORMAT ? "1.2" : "1.1");
	for (size_t i = 0; i < wide->further_count; i++) {
		char name[32];

		snprintf(name, sizeof(name), "line%zu", i);
		write_c_text(writer->out, writer->prefix, name, wide->further[i].name,
			     strlen(wide->further[i].name));
	}
	write_table(writer, "Name, kind.", "line", "further", wide->further_count,
		    write_additional_line);
}

/* Closes the format 1 panel inside a format 2 one, and writes what follows it. */
static void write_format_2_tail(struct writer *writer, const struct panelspec_table2_panel *wide)
{
	fputs("},\n", writer->out);
	write_link(writer, "further", "further", wide->further_count);
	if (!wide->panel.line_count)
		return;
	fputs("\t.step_line = {\n", writer->out);
	write_step_lines(writer->out, &wide->panel);
	fputs("\t},\n", writer->out);
}

static void write_panel(struct writer *writer, bool full)
{
	const struct panelspec_panel *panel = writer->panel;
	const struct panelspec_table2_panel *wide = format_2_of(panel);
	FILE *out = writer->out;

	fprintf(out, "\nstatic const struct panelspec_%spanel %s%s = {%s\n", wide ? "table2_" : "",
		writer->prefix, full ? "full" : "limits_only", wide ? " .panel = {" : "");
	fprintf(out, "\t.format = %u,\n\t.name = %sname,\n", panel->format, writer->prefix);
	if (full)
		fprintf(out, "\t.details = &%sdetails,\n", writer->prefix);
	write_settings(out, panel);
	write_link(writer, "limits", "limit", panel->limit_count);
	write_link(writer, "duties", "duty", panel->duty_count);
	write_link(writer, "gaps", "gap", panel->gap_count);
	write_steps(writer);
	fputs("\t.typical = {\n", out);
	for (size_t i = 0; i < LENGTH(panel->typical); i++) {
		const uint16_t *h = panel->typical[i].h, *v = panel->typical[i].v;

		fprintf(out, "\t\t{ %" PRIu32 ", { %u, %u, %u, %u }, { %u, %u, %u, %u } },\n",
			panel->typical[i].clock_hz, h[0], h[1], h[2], h[3], v[0], v[1], v[2], v[3]);
	}
	fputs("\t},\n", out);
	if (wide)
		write_format_2_tail(writer, wide);
	fputs("};\n", out);
}

static void write_accessor(struct writer *writer, const char *name, bool full)
{
	const char *suffix = full ? "" : "_limits";

	fprintf(writer->out,
		"\nPANELSPEC_API const struct panelspec_panel *%s%s(void);\n"
		"const struct panelspec_panel *%s%s(void)\n{\n\treturn &%s%s%s;\n}\n",
		name, suffix, name, suffix, writer->prefix, full ? "full" : "limits_only",
		format_2_of(writer->panel) ? ".panel" : "");
}

static void write_text(struct writer *writer, const char *text)
{
	size_t index = 0;
	char name[32];

	if (!text) {
		fputs("NULL", writer->out);
		return;
	}
	while (index < writer->text_count && strcmp(writer->texts[index], text) != 0)
		index++;
	snprintf(name, sizeof(name), "text%zu", index);
	if (index == writer->text_count) {
		writer->texts =
			xrealloc(writer->texts, ++writer->text_count, sizeof(*writer->texts));
		writer->texts[index] = text;
		write_c_text(writer->pool, writer->prefix, name, text, strlen(text));
	}
	fprintf(writer->out, "%s%s", writer->prefix, name);
}

static void write_texts(struct writer *writer, const struct panelspec_table_texts *texts,
			const char *after)
{
	fputs("{ ", writer->out);
	write_text(writer, texts->value);
	fputs(", ", writer->out);
	write_text(writer, texts->section);
	fputs(", ", writer->out);
	write_text(writer, texts->note);
	fprintf(writer->out, " }%s", after);
}

static void write_fact(struct writer *writer, size_t index)
{
	const struct panelspec_table_fact *fact = &writer->panel->details->facts[index];
	const struct key_info *info = key_info(fact->key);

	fprintf(writer->out, "{ %s, %s, %u,\n\t  ", info->constant,
		constant(WORDS_BASIS, fact->basis), fact->conflict);
	write_values(writer->out, fact->min, fact->typ, fact->max, info->unit);
	write_texts(writer, &fact->texts, " },");
}

static void write_pin(struct writer *writer, size_t index)
{
	const struct panelspec_table_pin *row = &writer->panel->details->pins[index];

	fprintf(writer->out, "{ { %u, %s, %s, %u, %u, { 0 } },\n\t  ", row->pin.number,
		constant(WORDS_CONNECTOR, row->pin.connector), pin_function_constant(&row->pin),
		row->pin.index, row->pin.link);
	write_texts(writer, &row->texts, " },");
}

static void write_interval(struct writer *writer, size_t index)
{
	const struct panelspec_table_interval *row = &writer->panel->details->intervals[index];
	const struct panelspec_interval *interval = &row->interval;
	struct panelspec_range frames = interval_frames(interval);
	FILE *out = writer->out;

	fputs("/* ", out);
	write_c_comment(out, row->texts.value);
	fputs(" */\n\t{ { ", out);
	write_values(out, interval->min_us, interval->typ_us, interval->max_us, PANELSPEC_UNIT_US);
	fprintf(out, "%s, %s,\n\t    %s, %s,\n\t    %s, %s, %s, { ",
		line_constant(interval->from_line).text, constant(WORDS_EDGE, interval->from_edge),
		line_constant(interval->to_line).text, constant(WORDS_EDGE, interval->to_edge),
		constant(WORDS_BASIS, interval->basis), constant(WORDS_BASIS, interval->edge_basis),
		constant(WORDS_BREACH, interval->breach));
	if (frames.min || frames.max || assumes_typical_totals(interval))
		fprintf(out, "%u, %u, %u, ", interval->reserved[0], interval->reserved[1],
			interval->reserved[2]);
	fprintf(out, "%u%s } },\n\t  ", interval->reserved[3],
		assumes_typical_totals(interval) ? ", 1" : "");
	write_texts(writer, &row->texts, " },");
}

static void write_band(struct writer *writer, size_t index)
{
	const struct panelspec_table_band *row = &writer->panel->details->bands[index];
	const struct panelspec_duty_band *band = &row->band;
	const int32_t values[] = { band->from_hz, band->to_hz, band->min_ppm, band->max_ppm,
				   band->min_on_ns };

	fputs("{ { ", writer->out);
	for (size_t i = 0; i < LENGTH(values); i++)
		write_value(writer->out, values[i], PANELSPEC_UNIT_COUNT);
	fprintf(writer->out, "%u, %s, { 0 } },\n\t  ", band->nonlinear,
		constant(WORDS_BASIS, band->basis));
	write_texts(writer, &row->texts, " },");
}

static void write_alias(struct writer *writer, size_t index)
{
	write_texts(writer, &writer->panel->details->aliases[index], ",");
}

static void write_note(struct writer *writer, size_t index)
{
	write_texts(writer, &writer->panel->details->notes[index], ",");
}

static void write_details(struct writer *writer)
{
	const struct panelspec_table_details *details = writer->panel->details;

	write_table(writer, "Key, basis, conflict; min, typ, max; text, section, note.", "fact",
		    "facts", details->fact_count, write_fact);
	write_table(writer, "Number, connector, function, index, link; symbol, section, note.",
		    "pin", "pins", details->pin_count, write_pin);
	write_table(writer, "Min, typ and max in us, from, to, basis, edges' basis, breach; texts.",
		    "interval", "intervals", details->interval_count, write_interval);
	write_table(writer,
		    "From and to in Hz, min and max in ppm, on-time in ns, non-linear, basis.",
		    "band", "bands", details->band_count, write_band);
	write_table(writer, "Alias, section, note.", "texts", "aliases", details->alias_count,
		    write_alias);
	write_table(writer, "Text, section, note.", "texts", "notes", details->note_count,
		    write_note);

	fprintf(writer->out, "\nstatic const struct panelspec_table_details %sdetails = {\n",
		writer->prefix);
	write_link(writer, "facts", "fact", details->fact_count);
	write_link(writer, "pins", "pin", details->pin_count);
	write_link(writer, "intervals", "interval", details->interval_count);
	write_link(writer, "bands", "band", details->band_count);
	write_link(writer, "aliases", "alias", details->alias_count);
	write_link(writer, "notes", "note", details->note_count);
	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++) {
		if (!details->conflicts[topic])
			continue;
		fprintf(writer->out, "\t.conflicts[%s] = ", constant(WORDS_TOPIC, topic));
		write_text(writer, details->conflicts[topic]);
		fputs(",\n", writer->out);
	}
	fputs("};\n", writer->out);
}

static bool has_line_limit(const struct panelspec_panel *panel)
{
	for (size_t i = 0; i < panel->limit_count; i++) {
		uint32_t key = default_mode_key(panel->limits[i].key);

		if (key == PANELSPEC_KEY_LINE_PERIOD || key == PANELSPEC_KEY_LINE_RATE)
			return true;
	}
	return false;
}

/* The panel itself, or a copy in format 3 if an older library would misread its limits. */
static const struct panelspec_panel *as_written(const struct panelspec_panel *panel,
						struct panelspec_table2_panel *copy)
{
	if (!has_line_limit(panel))
		return panel;
	*copy = format_2_of(panel) ? *format_2_of(panel)
				   : (struct panelspec_table2_panel){ .panel = *panel };
	memcpy(copy->step_line, step_lines(panel), 2 * (size_t)panel->line_count);
	copy->panel.format = PANELSPEC_TABLE3_FORMAT;
	return &copy->panel;
}

void write_c_panel(FILE *out, const struct member *member, const char *prefix)
{
	struct panelspec_table2_panel format_3;
	const struct panelspec_panel *panel = as_written(member->panel, &format_3);
	struct writer writer = { .out = out, .prefix = prefix, .panel = panel, .pool = out };
	struct memory_file tables;

	fputs("\n/* ", out);
	write_c_comment(out, panel->name);
	fputs(": the operating limits. */\n\n", out);
	if (format_2_of(panel))
		write_further_lines(&writer, format_2_of(panel));
	write_names(&writer);
	write_table(&writer, "Key, basis, use; min, typ and max in the key's unit.", "limit",
		    "limits", panel->limit_count, write_limit);
	write_table(&writer, "From step, to step, ramp, breach, min and max in us.", "gap", "gaps",
		    panel->gap_count, write_gap);
	write_table(&writer, "From and to in Hz, min and max in ppm, minimum on-time in ns, flags.",
		    "duty", "duties", panel->duty_count, write_duty);
	write_panel(&writer, false);
	write_accessor(&writer, member->accessor, false);
	write_c_plan(out, member, prefix);

	fputs("\n/* The details. Each text has its own array, which the linker can drop. */\n\n",
	      out);
	writer.out = memory_open(&tables);
	write_details(&writer);
	writer.out = out;
	fputs(memory_close(&tables), out);
	write_panel(&writer, true);
	write_accessor(&writer, member->accessor, true);
	free(tables.text);
	free(writer.texts);
}
