/* SPDX-License-Identifier: MIT */
/* `show --json`. Every object of a kind has the same members, with null for what is absent. */
#include <ctype.h>

#include "report/phrase.h"
#include "show/show.h"
#include "spec/intervals.h"
#include "spec/keys.h"
#include "spec/pinout.h"
#include "spec/power_lines.h"
#include "spec/vocabulary.h"

/* The end of the unit's constant, in lower case: "hz", "mv". */
static struct phrase unit_name(const struct key_info *info)
{
#define UNIT_NAME(constant, value, group, name, unit, role, label) #unit,
	static const char *const names[] = { PANELSPEC_KEY_LIST(UNIT_NAME) };
#undef UNIT_NAME
	struct phrase name = phrase("%s", names[info - key_infos]);

	for (char *at = name.text; *at; at++)
		*at = (char)tolower((unsigned char)*at);
	return name;
}

static void write_source(struct json *json, const struct panelspec_table_texts *texts)
{
	json_string(json, "section", texts->section);
	json_string(json, "note", texts->note);
}

static void write_fact(struct json *json, const struct panelspec_panel *panel,
		       const struct key_info *info)
{
	static const struct panelspec_table_texts no_texts = { 0 };
	const struct panelspec_table_fact *row = panel_row(panel, info->key);
	const struct panelspec_table_fact *stated = stated_row(panel, info->key);
	enum vocabulary words = vocabulary_of(info->unit);
	struct min_typ_max values = NO_VALUES;
	const char *value = NULL, *status = row && row->conflict ? "conflict"
					    : unusable_cell(row) ? "unusable"
								 : "not_stated";

	if (stated) {
		status = "given";
		value = words == WORDS_NONE ? stated->texts.value : word_for(words, stated->typ);
		if (!value)
			values = (struct min_typ_max){ stated->min, stated->typ, stated->max };
	}
	json_object(json, NULL);
	json_string(json, "key", phrase("%s.%s", info->group, info->name).text);
	json_string(json, "label", info->label);
	json_string(json, "status", status);
	json_string(json, "unit", unit_name(info).text);
	json_optional(json, "min", values.min);
	json_optional(json, "typ", values.typ);
	json_optional(json, "max", values.max);
	json_string(json, "value", value);
	json_string(json, "text",
		    values_any(values) ? all_values_text(values, info->unit).text : value);
	json_string(json, "printed", unusable_cell(row));
	json_string(json, "basis", stated ? word_for(WORDS_BASIS, stated->basis) : NULL);
	write_source(json, row ? &row->texts : &no_texts);
	json_close(json);
}

static void write_edge(struct json *json, const struct panelspec_panel *panel, const char *key,
		       uint8_t line, uint8_t edge)
{
	json_object(json, key);
	json_string(json, "line", panelspec_line_name(panel, line));
	json_string(json, "edge", edge_word(panel, line, edge));
	json_close(json);
}

static void write_interval(struct json *json, const struct panelspec_panel *panel,
			   const struct panelspec_table_interval *row)
{
	const struct panelspec_interval *interval = &row->interval;
	const struct panelspec_range frames = interval_frames(interval);

	json_object(json, NULL);
	json_string(json, "name", row->texts.value);
	write_edge(json, panel, "from", interval->from_line, interval->from_edge);
	write_edge(json, panel, "to", interval->to_line, interval->to_edge);
	json_optional(json, "min_us", interval->min_us);
	json_optional(json, "typ_us", interval->typ_us);
	json_optional(json, "max_us", interval->max_us);
	json_optional(json, "min_frames", frames.min ? (int32_t)frames.min : PANELSPEC_ABSENT);
	json_optional(json, "max_frames", frames.max ? (int32_t)frames.max : PANELSPEC_ABSENT);
	json_string(json, "text",
		    all_values_text(interval_values(interval), PANELSPEC_UNIT_US).text);
	json_string(json, "breach", word_for(WORDS_BREACH, interval->breach));
	json_string(json, "basis", word_for(WORDS_BASIS, interval->basis));
	json_string(json, "edge_basis", word_for(WORDS_BASIS, interval->edge_basis));
	write_source(json, &row->texts);
	json_close(json);
}

static void write_lines(struct json *json, const struct panelspec_panel *panel)
{
	uint32_t line;

	json_array(json, "lines");
	for (size_t i = 0; panelspec_line_at(panel, i, &line) == PANELSPEC_OK; i++) {
		const char *kind = word_for(WORDS_KIND, kind_of_line(panel, line));

		json_object(json, NULL);
		json_string(json, "name", panelspec_line_name(panel, line));
		json_string(json, "kind", line == PANELSPEC_LINE_SIGNAL ? "signal" : kind);
		json_close(json);
	}
	json_close(json);
}

static void write_band(struct json *json, const struct panelspec_table_band *row)
{
	json_object(json, NULL);
	json_optional(json, "from_hz", row->band.from_hz);
	json_optional(json, "to_hz", row->band.to_hz);
	json_optional(json, "min_ppm", row->band.min_ppm);
	json_optional(json, "max_ppm", row->band.max_ppm);
	json_optional(json, "min_on_ns", row->band.min_on_ns);
	json_bool(json, "nonlinear", row->band.nonlinear);
	json_string(json, "basis", word_for(WORDS_BASIS, row->band.basis));
	write_source(json, &row->texts);
	json_close(json);
}

static void write_pins(struct json *json, const struct panelspec_panel *panel)
{
	json_object(json, "pins");
	for (uint32_t connector = 0; connector < CONNECTOR_COUNT; connector++) {
		struct pinout pinout = pinout_of(panel, connector);

		json_array(json, word_for(WORDS_CONNECTOR, connector));
		for (size_t i = 0; i < pinout.count; i++) {
			const struct panelspec_table_pin *row = &pinout.pins[i];

			json_object(json, NULL);
			json_int(json, "number", row->pin.number);
			json_string(json, "symbol", row->texts.value);
			json_string(json, "function", pin_function_word(&row->pin).text);
			if (strap_key(row->pin.function))
				json_string(json, strap_key(row->pin.function),
					    word_for(WORDS_LEVEL, row->pin.index));
			write_source(json, &row->texts);
			json_close(json);
		}
		json_close(json);
	}
	json_close(json);
}

static void write_remarks(struct json *json, const struct panelspec_panel *panel)
{
	const struct panelspec_table_details *details = panel->details;
	const struct spec_parts unstated = unstated_parts(panel);

	json_object(json, "conflicts");
	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		if (details->conflicts[topic])
			json_string(json, word_for(WORDS_TOPIC, topic), details->conflicts[topic]);
	json_close(json);
	json_strings(json, "not_stated", unstated.names, unstated.count);
	json_array(json, "notes");
	for (size_t i = 0; i < details->note_count; i++) {
		json_object(json, NULL);
		json_string(json, "text", details->notes[i].value);
		write_source(json, &details->notes[i]);
		json_close(json);
	}
	json_close(json);
}

void show_json(const struct panelspec_panel *panel, bool all, const struct findings *doubts)
{
	const struct panelspec_table_details *details = panel->details;
	struct json json = json_begin(stdout);

	json_string(&json, "name", panel->name);
	json_array(&json, "aliases");
	for (size_t i = 0; i < details->alias_count; i++)
		json_string(&json, NULL, details->aliases[i].value);
	json_close(&json);
	write_remarks(&json, panel);
	json_array(&json, "facts");
	for (size_t i = 0; i < key_info_count; i++)
		if (all || panel_row(panel, key_infos[i].key))
			write_fact(&json, panel, &key_infos[i]);
	json_close(&json);
	write_lines(&json, panel);
	json_array(&json, "intervals");
	for (size_t i = 0; i < details->interval_count; i++)
		write_interval(&json, panel, &details->intervals[i]);
	json_close(&json);
	json_array(&json, "duty_bands");
	for (size_t i = 0; i < details->band_count; i++)
		write_band(&json, &details->bands[i]);
	json_close(&json);
	write_pins(&json, panel);
	json_messages(&json, "warnings", doubts, FINDING_WARNING);
	json_end(&json);
}
