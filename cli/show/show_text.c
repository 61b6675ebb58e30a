/* SPDX-License-Identifier: MIT */
/* `show` for people: a table for each group of the spec. */
#include <stdlib.h>
#include <string.h>

#include "report/columns.h"
#include "report/facts.h"
#include "report/phrase.h"
#include "show/show.h"
#include "spec/intervals.h"
#include "spec/keys.h"
#include "spec/pinout.h"
#include "spec/power_lines.h"
#include "spec/vocabulary.h"

static struct phrase cell_text(int32_t value, enum panelspec_unit unit)
{
	return present(value) ? amount(value, unit) : phrase("-");
}

static const char *or_blank(const char *text)
{
	return text ? text : "";
}

/* A group with no numbers has one column for values, instead of min, typ and max. */
static void add_line(struct columns *table, struct column_row line, bool numeric)
{
	if (!numeric)
		line = (struct column_row){
			{ line.cells[0], line.cells[1], line.cells[4], line.cells[5] }, line.note
		};
	columns_add(table, line);
}

static void add_fact(struct columns *table, const struct panelspec_panel *panel,
		     const struct key_info *info, bool numeric)
{
	static const struct panelspec_table_fact none = { 0 };
	const struct panelspec_table_fact *row = panel_row(panel, info->key);

	if (!row)
		row = &none;

	struct phrase min = cell_text(row->min, info->unit), typ = cell_text(row->typ, info->unit),
		      max = cell_text(row->max, info->unit);
	char *printed = unusable_cell(row)
				? xformat("printed as \"%s\"%s%s", unusable_cell(row),
					  row->texts.note ? "; " : "", or_blank(row->texts.note))
				: NULL;
	struct column_row line = {
		{ info->label, NULL, NULL, NULL, "", or_blank(row->texts.section) },
		printed ? printed : row->texts.note,
	};

	if (!stated_row(panel, info->key)) {
		line.cells[1] = row->conflict        ? "conflict"
				: unusable_cell(row) ? "unusable"
						     : "not stated";
	} else {
		line.cells[4] = word_for(WORDS_BASIS, row->basis);
		line.cells[1] = row->texts.value;
		if (vocabulary_of(info->unit) != WORDS_NONE) {
			line.cells[1] = typ.text;
		} else if (!row->texts.value) {
			line.cells[1] = min.text;
			line.cells[2] = typ.text;
			line.cells[3] = max.text;
		}
	}
	add_line(table, line, numeric);
	free(printed);
}

static void print_facts(const struct panelspec_panel *panel, const char *group, bool all)
{
	const struct key_info *end = key_infos + key_info_count;
	struct columns table = { 0 };
	bool any = all, numeric = false;

	for (const struct key_info *info = key_infos; info < end; info++) {
		if (strcmp(info->group, group) != 0)
			continue;
		any |= panel_row(panel, info->key) != NULL;
		numeric |= stated_row(panel, info->key) && info->unit != PANELSPEC_UNIT_TEXT &&
			   vocabulary_of(info->unit) == WORDS_NONE;
	}
	if (!any)
		return;
	add_line(&table,
		 (struct column_row){ .cells = { group, numeric ? "min" : "value", "typ", "max",
						 "basis", "section" } },
		 numeric);
	for (const struct key_info *info = key_infos; info < end; info++)
		if (strcmp(info->group, group) == 0 && (all || panel_row(panel, info->key)))
			add_fact(&table, panel, info, numeric);
	columns_print(&table);
}

static uint8_t common_edge_basis(const struct panelspec_table_details *details)
{
	for (size_t i = 1; i < details->interval_count; i++)
		if (details->intervals[i].interval.edge_basis !=
		    details->intervals[0].interval.edge_basis)
			return 0;
	return details->intervals[0].interval.edge_basis;
}

static char *interval_note(const struct panelspec_table_interval *row, bool with_edge_basis)
{
	static const char *const breaches[] = {
		[PANELSPEC_BREACH_WARNING] = "a breach is a warning",
		[PANELSPEC_BREACH_AT_LIGHT] = "a breach is a warning if the light is on time",
	};
	struct phrase lead = phrase("%s", or_blank(breaches[row->interval.breach]));

	if (with_edge_basis)
		phrase_list(&lead, "; ", "edges %s",
			    word_for(WORDS_BASIS, row->interval.edge_basis));
	if (!row->texts.note)
		return *lead.text ? xstrdup(lead.text) : NULL;
	return xformat("%s%s%s", lead.text, *lead.text ? "; " : "", row->texts.note);
}

static void print_additional_lines(const struct panelspec_panel *panel)
{
	struct columns table = { 0 };

	add_row(&table, NULL, "additional line", "kind");
	for (uint32_t line = PANELSPEC_LINE_FURTHER; kind_of_line(panel, line); line++)
		add_row(&table, NULL, panelspec_line_name(panel, line),
			word_for(WORDS_KIND, kind_of_line(panel, line)));
	columns_print(&table);
}

static struct phrase limit_text(int32_t us, uint32_t frames)
{
	const struct phrase time = cell_text(us, PANELSPEC_UNIT_US);

	return frames ? phrase("%u frame%s (%s)", (unsigned)frames, frames == 1 ? "" : "s",
			       time.text)
		      : time;
}

static void print_intervals(const struct panelspec_panel *panel)
{
	const struct panelspec_table_details *details = panel->details;
	struct columns table = { 0 };
	uint8_t edge_basis = common_edge_basis(details);
	struct phrase edges = edge_basis ? phrase("edges (%s)", word_for(WORDS_BASIS, edge_basis))
					 : phrase("edges");

	add_row(&table, NULL, "interval", edges.text, "min", "typ", "max", "basis", "section");
	for (size_t i = 0; i < details->interval_count; i++) {
		const struct panelspec_table_interval *row = &details->intervals[i];
		const struct panelspec_range frames = interval_frames(&row->interval);
		char *note = interval_note(row, !edge_basis);

		add_row(&table, note, row->texts.value, interval_edges(panel, &row->interval).text,
			limit_text(row->interval.min_us, frames.min).text,
			cell_text(row->interval.typ_us, PANELSPEC_UNIT_US).text,
			limit_text(row->interval.max_us, frames.max).text,
			word_for(WORDS_BASIS, row->interval.basis), or_blank(row->texts.section));
		free(note);
	}
	columns_print(&table);
}

static void print_bands(const struct panelspec_table_details *details)
{
	struct columns table = { 0 };

	add_row(&table, NULL, "PWM duty at", "min", "max", "min on-time", "dimming", "basis",
		"section");
	for (size_t i = 0; i < details->band_count; i++) {
		const struct panelspec_table_band *row = &details->bands[i];

		add_row(&table, row->texts.note, band_frequencies(&row->band).text,
			cell_text(row->band.min_ppm, PANELSPEC_UNIT_PPM).text,
			cell_text(row->band.max_ppm, PANELSPEC_UNIT_PPM).text,
			cell_text(row->band.min_on_ns, PANELSPEC_UNIT_NS).text,
			row->band.nonlinear ? "non-linear" : "-",
			word_for(WORDS_BASIS, row->band.basis), or_blank(row->texts.section));
	}
	columns_print(&table);
}

/* A strap's own level follows, as in a spec: "reverse, reverse_scan: high". */
static struct phrase function_text(const struct panelspec_pin *pin)
{
	struct phrase text = phrase("%s", pin_function_word(pin).text);

	if (strap_key(pin->function) && pin->index)
		phrase_add(&text, ", %s: %s", strap_key(pin->function),
			   word_for(WORDS_LEVEL, pin->index));
	return text;
}

static void print_pins(const char *connector, struct pinout pinout)
{
	struct columns table = { 0 };

	add_row(&table, NULL, phrase("%s pin", connector).text, "symbol", "function", "section");
	for (const struct panelspec_table_pin *row = pinout.pins; row < pinout.pins + pinout.count;
	     row++)
		add_row(&table, row->texts.note, phrase("%2u", row->pin.number).text,
			or_blank(row->texts.value), function_text(&row->pin).text,
			or_blank(row->texts.section));
	columns_print(&table);
}

static void print_heading(const struct panelspec_panel *panel)
{
	const struct panelspec_table_details *details = panel->details;

	print_plain(stdout, panel->name);
	for (size_t i = 0; i < details->alias_count; i++) {
		fputs(i ? ", " : ", also known as ", stdout);
		print_plain(stdout, details->aliases[i].value);
	}
	putchar('\n');
	for (int topic = 0, shown = 0; topic < PANELSPEC_TABLE_TOPICS; topic++) {
		if (!details->conflicts[topic])
			continue;
		if (!shown++)
			puts("\nconflicts");
		print_paragraph(phrase("  %s: ", word_for(WORDS_TOPIC, topic)).text,
				details->conflicts[topic], 4);
	}
	if (details->note_count)
		puts("\nnotes");
	for (size_t i = 0; i < details->note_count; i++) {
		const struct panelspec_table_texts *note = &details->notes[i];
		char *text = note->section ? xformat("%s (section %s)", note->value, note->section)
					   : xstrdup(note->value);

		print_paragraph("  - ", text, 4);
		free(text);
	}
}

void show_text(const struct panelspec_panel *panel, bool all, const struct findings *doubts)
{
	const struct spec_parts unstated = unstated_parts(panel);

	print_heading(panel);
	for (size_t i = 0; i < key_info_count; i++) {
		const char *group = key_infos[i].group;

		if (i > 0 && strcmp(group, key_infos[i - 1].group) == 0)
			continue;
		print_facts(panel, group, all);
		if (strcmp(group, "power") == 0 && format_2_of(panel))
			print_additional_lines(panel);
		if (strcmp(group, "power") == 0 && panel->details->interval_count)
			print_intervals(panel);
		if (strcmp(group, "backlight") == 0 && panel->details->band_count)
			print_bands(panel->details);
	}
	for (uint32_t connector = 0; connector < CONNECTOR_COUNT; connector++)
		if (pinout_of(panel, connector).count)
			print_pins(word_for(WORDS_CONNECTOR, connector),
				   pinout_of(panel, connector));
	print_word_list("not stated: ", unstated.names, unstated.count, 4);
	print_footer(doubts);
}
