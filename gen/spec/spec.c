/* SPDX-License-Identifier: MIT */
/* A spec's rows and errors. */
#include "spec/spec.h"

#include <stdlib.h>

#include "base/problem.h"
#include "spec/min_typ_max.h"

static void add_conflicts(struct spec *spec, unsigned topics, const char *text)
{
	for (unsigned topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		if (topics & TOPIC_BIT(topic) && !spec->details.conflicts[topic])
			spec->details.conflicts[topic] = arena_text(&spec->arena, text);
}

bool spec_refuse(struct spec *spec, unsigned topics, struct place place, const char *format, ...)
{
	size_t count = spec->error_count;
	va_list arguments;

	va_start(arguments, format);
	char *text = xvformat(format, arguments);
	va_end(arguments);

	spec->unsound |= topics;
	if (spec->combined) {
		add_conflicts(spec, topics, text);
	} else {
		spec->errors = xgrow(spec->errors, count, sizeof(*spec->errors));
		spec->errors[spec->error_count++] =
			(struct spec_error){ place, count, text_printable(text) };
	}
	free(text);
	return false;
}

bool spec_in_conflict(const struct spec *spec, unsigned topics)
{
	for (unsigned topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		if (topics & TOPIC_BIT(topic) && spec->details.conflicts[topic])
			return true;
	return false;
}

bool spec_is_sound(const struct spec *spec, unsigned topics)
{
	return !spec_in_conflict(spec, topics) && !(spec->unsound & topics);
}

void spec_add_line(struct spec *spec, struct panelspec_table_line line, struct place place)
{
	line.name = arena_text(&spec->arena, line.name);
	spec->panel.format = PANELSPEC_TABLE2_FORMAT;
	spec->wide.further = spec->additional;
	spec->line_places[spec->wide.further_count] = place;
	spec->additional[spec->wide.further_count++] = line;
}

bool has_value(const struct panelspec_table_fact *fact)
{
	return present(fact->min) || present(fact->typ) || present(fact->max);
}

struct panelspec_table_fact *spec_fact(const struct spec *spec, uint32_t key)
{
	const struct panelspec_table_fact *row = panel_row(&spec->panel, key);

	return row ? &spec->facts[row - spec->details.facts] : NULL;
}

const struct panelspec_table_fact *spec_row(const struct spec *spec, uint32_t key)
{
	static const struct panelspec_table_fact absent = {
		.min = PANELSPEC_ABSENT,
		.typ = PANELSPEC_ABSENT,
		.max = PANELSPEC_ABSENT,
	};
	const struct panelspec_table_fact *fact = spec_fact(spec, key);

	return fact ? fact : &absent;
}

struct panelspec_table_fact *spec_add_row(struct spec *spec, uint32_t key, struct place place)
{
	struct panelspec_table_fact row = *spec_row(spec, key);
	size_t at = spec->details.fact_count++;

	row.key = (uint16_t)key;
	row.basis = PANELSPEC_BASIS_STATED;
	for (; at > 0 && key_info(spec->facts[at - 1].key) > key_info(key); at--) {
		spec->facts[at] = spec->facts[at - 1];
		spec->fact_places[at] = spec->fact_places[at - 1];
	}
	spec->facts[at] = row;
	spec->fact_places[at] = place;
	return &spec->facts[at];
}

int32_t setting_of(const struct spec *spec, uint32_t key)
{
	int32_t value = spec_row(spec, key)->typ;

	return present(value) ? value : 0;
}

struct place place_of(const struct spec *spec, uint32_t key)
{
	const struct panelspec_table_fact *fact = spec_fact(spec, key);

	return fact ? spec->fact_places[fact - spec->facts] : spec->name_place;
}

bool has_timing(const struct spec *spec, enum panelspec_topic topic)
{
	for (size_t i = 0; i < spec->details.fact_count; i++) {
		const struct panelspec_table_fact *fact = &spec->facts[i];

		if (default_mode_key(fact->key) != fact->key && (has_value(fact) || fact->conflict))
			return true;
	}
	return topic == PANELSPEC_TOPIC_TIMING;
}
