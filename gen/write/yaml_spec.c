/* SPDX-License-Identifier: MIT */
/* Writes a row a line, as the specs in specs/ are laid out; libyaml's emitter would not. */
#include "write/yaml_spec.h"

#include <string.h>

#include "spec/intervals.h"
#include "spec/keys.h"
#include "spec/pinout.h"
#include "spec/power_lines.h"
#include "spec/quantity.h"
#include "spec/vocabulary.h"

/* One row, such as {min: 3 V, max: 3.6 V}. */
struct row_writer {
	FILE *out;
	const char *group_section; /* what the row has unless it says otherwise */
	bool started;
};

/* The code point of a UTF-8 character that YAML or a terminal would act on, or 0. */
static unsigned needs_escape(const unsigned char *at, size_t *length)
{
	*length = 1;
	if (at[0] < 0x20 || at[0] == 0x7f)
		return at[0];
	if (at[0] == 0xc2 && at[1] >= 0x80 && at[1] <= 0xa0) {
		*length = 2;
		return at[1];
	}
	if (at[0] >= 0xe0 && at[0] <= 0xef && at[1] && at[2]) {
		unsigned code = (at[0] & 0x0fU) << 12 | (at[1] & 0x3fU) << 6 | (at[2] & 0x3fU);

		*length = 3;
		if ((code >= 0x2028 && code <= 0x202e) || code == 0xfeff || code >= 0xfffe)
			return code;
	}
	return 0;
}

static void write_quoted(FILE *out, const char *text)
{
	size_t length;

	fputc('"', out);
	for (const unsigned char *at = (const unsigned char *)text; *at; at += length) {
		unsigned code = needs_escape(at, &length);

		if (code == '\n')
			fputs("\\n", out);
		else if (code)
			fprintf(out, "\\u%04x", code);
		else if (*at == '"' || *at == '\\')
			fprintf(out, "\\%c", *at);
		else
			fwrite(at, 1, length, out);
	}
	fputc('"', out);
}

static void start_field(struct row_writer *row, const char *name)
{
	fprintf(row->out, "%s%s: ", row->started ? ", " : "{", name);
	row->started = true;
}

static void word_field(struct row_writer *row, const char *name, const char *word)
{
	start_field(row, name);
	fputs(word, row->out);
}

static void text_field(struct row_writer *row, const char *name, const char *text)
{
	if (text) {
		start_field(row, name);
		write_quoted(row->out, text);
	}
}

static void value_field(struct row_writer *row, const char *name, int32_t value,
			enum panelspec_unit unit)
{
	if (present(value))
		word_field(row, name, quantity_format(value, unit).text);
}

static void value_fields(struct row_writer *row, struct min_typ_max values,
			 enum panelspec_unit unit)
{
	value_field(row, "min", values.min, unit);
	value_field(row, vocabulary_of(unit) == WORDS_NONE ? "typ" : "value", values.typ, unit);
	value_field(row, "max", values.max, unit);
}

static void basis_field(struct row_writer *row, const char *name, uint8_t basis)
{
	if (basis > PANELSPEC_BASIS_STATED)
		word_field(row, name, word_for(WORDS_BASIS, basis));
}

static void end_row(struct row_writer *row, const struct panelspec_table_texts *texts)
{
	if (!row->group_section)
		text_field(row, "section", texts->section);
	text_field(row, "note", texts->note);
	fputs(row->started ? "}\n" : "{}\n", row->out);
}

static void write_fact(FILE *out, const struct key_info *info,
		       const struct panelspec_table_fact *fact, const char *group_section)
{
	struct row_writer row = { out, group_section, false };

	fprintf(out, "  %s: ", info->name);
	if (fact->conflict)
		word_field(&row, "conflict", "true");
	text_field(&row, unusable_cell(fact) ? "printed" : "value", fact->texts.value);
	value_fields(&row, (struct min_typ_max){ fact->min, fact->typ, fact->max }, info->unit);
	basis_field(&row, "basis", fact->basis);
	end_row(&row, &fact->texts);
}

static void edge_field(struct row_writer *row, const char *name,
		       const struct panelspec_panel *panel, uint8_t line, uint8_t edge)
{
	start_field(row, name);
	fprintf(row->out, "%s %s", panelspec_line_name(panel, line), edge_word(panel, line, edge));
}

static void time_field(struct row_writer *row, const char *name, int32_t time_us, uint32_t frames)
{
	if (!frames) {
		value_field(row, name, time_us, PANELSPEC_UNIT_US);
		return;
	}
	start_field(row, name);
	fprintf(row->out, "%u frame%s", frames, frames == 1 ? "" : "s");
}

static void write_lines(FILE *out, const struct panelspec_table2_panel *wide)
{
	fputs("  lines:\n", out);
	for (size_t i = 0; i < wide->further_count; i++)
		fprintf(out, "    - {name: \"%s\", kind: %s}\n", wide->further[i].name,
			word_for(WORDS_KIND, wide->further[i].kind));
}

static void write_intervals(FILE *out, const struct panelspec_panel *panel)
{
	const struct panelspec_table_details *details = panel->details;

	if (format_2_of(panel))
		write_lines(out, format_2_of(panel));
	fputs("  intervals:\n", out);
	for (size_t i = 0; i < details->interval_count; i++) {
		const struct panelspec_interval *interval = &details->intervals[i].interval;
		struct row_writer row = { out, NULL, false };

		fputs("    - ", out);
		text_field(&row, "name", details->intervals[i].texts.value);
		edge_field(&row, "from", panel, interval->from_line, interval->from_edge);
		edge_field(&row, "to", panel, interval->to_line, interval->to_edge);
		time_field(&row, "min", interval->min_us, interval_frames(interval).min);
		time_field(&row, "typ", interval->typ_us, 0);
		time_field(&row, "max", interval->max_us, interval_frames(interval).max);
		if (interval->breach != PANELSPEC_BREACH_ERROR)
			word_field(&row, "breach", word_for(WORDS_BREACH, interval->breach));
		basis_field(&row, "basis", interval->basis);
		basis_field(&row, "edges", interval->edge_basis);
		end_row(&row, &details->intervals[i].texts);
	}
}

static void write_bands(FILE *out, const struct panelspec_table_details *details)
{
	fputs("  duty:\n", out);
	for (size_t i = 0; i < details->band_count; i++) {
		const struct panelspec_duty_band *band = &details->bands[i].band;
		struct row_writer row = { out, NULL, false };

		fputs("    - ", out);
		value_field(&row, "from", band->from_hz, PANELSPEC_UNIT_HZ);
		value_field(&row, "to", band->to_hz, PANELSPEC_UNIT_HZ);
		value_field(&row, "min", band->min_ppm, PANELSPEC_UNIT_PPM);
		value_field(&row, "max", band->max_ppm, PANELSPEC_UNIT_PPM);
		value_field(&row, "min_on", band->min_on_ns, PANELSPEC_UNIT_NS);
		if (band->nonlinear)
			word_field(&row, "nonlinear", "true");
		basis_field(&row, "basis", band->basis);
		end_row(&row, &details->bands[i].texts);
	}
}

/* The section that every row of a group cites, or null. */
struct common_section {
	const char *section;
	size_t rows;
};

static void count_row(struct common_section *common, const char *section)
{
	if (common->rows++ == 0)
		common->section = section;
	else if (!section || (common->section && strcmp(common->section, section) != 0))
		common->section = NULL;
}

static void write_section(FILE *out, const char *indent, const char *section)
{
	if (section) {
		fprintf(out, "%ssection: ", indent);
		write_quoted(out, section);
		fputc('\n', out);
	}
}

static void write_group(FILE *out, const struct panelspec_panel *panel,
			const struct key_info *first, const struct key_info *end)
{
	const struct panelspec_table_details *details = panel->details;
	bool intervals = (details->interval_count || format_2_of(panel)) &&
			 strcmp(first->group, "power") == 0;
	bool bands = details->band_count && strcmp(first->group, "backlight") == 0;
	struct common_section common = { 0 };

	if (intervals || bands)
		count_row(&common, NULL);
	for (const struct key_info *info = first; info < end; info++)
		if (panel_row(panel, info->key))
			count_row(&common, panel_row(panel, info->key)->texts.section);
	if (common.rows == 0)
		return;

	fprintf(out, "\n%s:\n", first->group);
	write_section(out, "  ", common.section);
	for (const struct key_info *info = first; info < end; info++)
		if (panel_row(panel, info->key))
			write_fact(out, info, panel_row(panel, info->key), common.section);
	if (intervals)
		write_intervals(out, panel);
	if (bands)
		write_bands(out, details);
}

static void write_connector(FILE *out, const char *name, struct pinout pinout)
{
	struct common_section common = { 0 };

	for (size_t i = 0; i < pinout.count; i++)
		count_row(&common, pinout.pins[i].texts.section);
	fprintf(out, "  %s:\n", name);
	write_section(out, "    ", common.section);
	for (size_t i = 0; i < pinout.count; i++) {
		const struct panelspec_table_pin *pin = &pinout.pins[i];
		struct row_writer row = { out, common.section, false };

		fprintf(out, "    %u: ", pin->pin.number);
		text_field(&row, "symbol", pin->texts.value);
		word_field(&row, "function", pin_function_word(&pin->pin).text);
		if (strap_key(pin->pin.function) && pin->pin.index)
			word_field(&row, strap_key(pin->pin.function),
				   word_for(WORDS_LEVEL, pin->pin.index));
		end_row(&row, &pin->texts);
	}
}

static void write_pins(FILE *out, const struct panelspec_panel *panel)
{
	if (panel->details->pin_count)
		fputs("\npins:\n", out);
	for (uint32_t connector = 0; connector < CONNECTOR_COUNT; connector++)
		if (pinout_of(panel, connector).count)
			write_connector(out, word_for(WORDS_CONNECTOR, connector),
					pinout_of(panel, connector));
}

static void write_conflicts(FILE *out, const struct panelspec_table_details *details)
{
	const char *heading = "\nconflicts:\n";

	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++) {
		if (!details->conflicts[topic])
			continue;
		fprintf(out, "%s  %s: ", heading, word_for(WORDS_TOPIC, topic));
		write_quoted(out, details->conflicts[topic]);
		fputc('\n', out);
		heading = "";
	}
}

static void write_cited_texts(FILE *out, const char *list, const char *key,
			      const struct panelspec_table_texts *texts, size_t count)
{
	if (count)
		fprintf(out, "\n%s:\n", list);
	for (size_t i = 0; i < count; i++) {
		struct row_writer row = { out, NULL, false };

		fputs("  - ", out);
		text_field(&row, key, texts[i].value);
		end_row(&row, &texts[i]);
	}
}

void spec_write_yaml(const struct panelspec_panel *panel, FILE *out)
{
	const struct panelspec_table_details *details = panel->details;
	const struct key_info *first = key_infos, *last = key_infos + key_info_count;

	fputs("format: 1\nname: ", out);
	write_quoted(out, panel->name);
	fputc('\n', out);
	write_cited_texts(out, "aliases", "value", details->aliases, details->alias_count);
	write_conflicts(out, details);
	write_cited_texts(out, "notes", "text", details->notes, details->note_count);
	while (first < last) {
		const struct key_info *end = first;

		while (end < last && strcmp(end->group, first->group) == 0)
			end++;
		write_group(out, panel, first, end);
		first = end;
	}
	write_pins(out, panel);
}
