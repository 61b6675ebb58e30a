/* SPDX-License-Identifier: MIT */
/* The power sequence's intervals, and the duty bands. */
#include <stdlib.h>
#include <string.h>

#include "base/number.h"
#include "read/fields.h"

static void read_edge(struct spec *spec, const struct field *field, uint8_t *line, uint8_t *edge)
{
	const char *text = field_require(spec, field) ? field_text(spec, field) : NULL;
	struct problem problem;
	int line_value = 0, edge_value = 0;

	if (!text)
		return;

	char *words = plain_typing(text);
	char *space = strrchr(words, ' ');

	if (!space) {
		refuse_field(spec, field, "'%s' is not a line and an edge, such as 'vcc on'",
			     excerpt(text).text);
	} else {
		*space = '\0';
		if (!word_parse(WORDS_LINE, words, &line_value, &problem))
			refuse_field(spec, field, "the line %s", problem.text);
		if (!word_parse(WORDS_EDGE, space + 1, &edge_value, &problem))
			refuse_field(spec, field, "the edge %s", problem.text);
	}
	*line = (uint8_t)line_value;
	*edge = (uint8_t)edge_value;
	free(words);
}

static void read_interval(struct spec *spec, const struct field *item, struct defaults defaults,
			  struct panelspec_table_interval *row)
{
	enum {
		NAME,
		FROM,
		TO,
		MIN,
		TYP,
		MAX,
		BASIS,
		EDGES,
		BREACH,
		SECTION,
		NOTE,
		COUNT
	};
	static const char *const names[] = { "name",  "from",  "to",     "min",     "typ", "max",
					     "basis", "edges", "breach", "section", "note" };
	struct panelspec_interval *interval = &row->interval;
	struct field fields[COUNT];

	if (!field_require(spec, item) || !read_fields(spec, item, names, COUNT, fields))
		return;
	if (field_require(spec, &fields[NAME]))
		row->texts.value = read_text(spec, &fields[NAME], "");
	if (fields[NAME].value && !row->texts.value)
		refuse_field(spec, &fields[NAME], "needs a value");
	read_edge(spec, &fields[FROM], &interval->from_line, &interval->from_edge);
	read_edge(spec, &fields[TO], &interval->to_line, &interval->to_edge);
	interval->min_us = read_figure(spec, &fields[MIN], PANELSPEC_UNIT_US);
	interval->typ_us = read_figure(spec, &fields[TYP], PANELSPEC_UNIT_US);
	interval->max_us = read_figure(spec, &fields[MAX], PANELSPEC_UNIT_US);
	interval->basis = read_word(spec, &fields[BASIS], WORDS_BASIS, defaults.basis);
	interval->edge_basis = read_word(spec, &fields[EDGES], WORDS_BASIS, defaults.edge_basis);
	interval->breach = read_word(spec, &fields[BREACH], WORDS_BREACH, PANELSPEC_BREACH_ERROR);
	row->texts.section = read_text(spec, &fields[SECTION], defaults.section);
	row->texts.note = read_text(spec, &fields[NOTE], NULL);
}

void read_intervals(struct spec *spec, const struct field *list, struct defaults defaults)
{
	if (!field_holds(spec, list, NODE_LIST))
		return;
	spec->intervals = arena_alloc(&spec->arena, list->value->count, sizeof(*spec->intervals));
	spec->interval_places = arena_alloc(&spec->arena, list->value->count, sizeof(struct place));
	spec->details.intervals = spec->intervals;
	for (size_t i = 0; i < list->value->count; i++) {
		const struct node *node = list->value->items[i];
		struct field item = field_of(list, NULL, node->place, node);
		struct panelspec_table_interval row = { 0 };
		size_t errors = spec->error_count;

		read_interval(spec, &item, defaults, &row);
		if (spec->error_count > errors) {
			spec->unsound |= TOPICS(POWER);
			continue;
		}
		spec->interval_places[spec->details.interval_count] = item.place;
		spec->intervals[spec->details.interval_count++] = row;
	}
}

static void read_band(struct spec *spec, const struct field *item, struct defaults defaults,
		      struct panelspec_table_band *row)
{
	enum {
		FROM,
		TO,
		MIN,
		MAX,
		MIN_ON,
		NONLINEAR,
		BASIS,
		SECTION,
		NOTE,
		COUNT
	};
	static const char *const names[] = { "from",      "to",    "min",     "max", "min_on",
					     "nonlinear", "basis", "section", "note" };
	struct panelspec_duty_band *band = &row->band;
	struct field fields[COUNT];

	if (!field_require(spec, item) || !read_fields(spec, item, names, COUNT, fields))
		return;
	band->from_hz = read_figure(spec, &fields[FROM], PANELSPEC_UNIT_HZ);
	band->to_hz = read_figure(spec, &fields[TO], PANELSPEC_UNIT_HZ);
	band->min_ppm = read_figure(spec, &fields[MIN], PANELSPEC_UNIT_PPM);
	band->max_ppm = read_figure(spec, &fields[MAX], PANELSPEC_UNIT_PPM);
	band->min_on_ns = read_figure(spec, &fields[MIN_ON], PANELSPEC_UNIT_NS);
	band->nonlinear = read_word(spec, &fields[NONLINEAR], WORDS_FLAG, 0);
	band->basis = read_word(spec, &fields[BASIS], WORDS_BASIS, defaults.basis);
	row->texts.section = read_text(spec, &fields[SECTION], defaults.section);
	row->texts.note = read_text(spec, &fields[NOTE], NULL);
}

void read_bands(struct spec *spec, const struct field *list, struct defaults defaults)
{
	if (!list->value)
		return;

	/* A lone band needs no list around it. */
	bool listed = list->value->kind == NODE_LIST;
	size_t count = listed ? list->value->count : 1;
	struct panelspec_table_band *bands = arena_alloc(&spec->arena, count, sizeof(*bands));

	spec->band_places = arena_alloc(&spec->arena, count, sizeof(struct place));
	spec->details.bands = bands;
	for (size_t i = 0; i < count; i++) {
		const struct node *node = listed ? list->value->items[i] : list->value;
		struct field item = field_of(list, NULL, node->place, node);
		struct panelspec_table_band row = { 0 };
		size_t errors = spec->error_count;

		read_band(spec, &item, defaults, &row);
		if (spec->error_count > errors) {
			spec->unsound |= TOPICS(BACKLIGHT);
			continue;
		}
		spec->band_places[spec->details.band_count] = item.place;
		bands[spec->details.band_count++] = row;
	}
}
