/* SPDX-License-Identifier: MIT */
/* The power sequence's additional lines and its intervals. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/suggest.h"
#include "read/fields.h"
#include "spec/intervals.h"
#include "spec/power_lines.h"
#include "spec/quantity.h"

/* A name goes into flags, C, VCD and JSON as it stands. */
static bool check_line_name(struct spec *spec, const struct field *field, const char *name)
{
	static const char allowed[] =
		"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
	int line = 0;

	if (!isalnum((unsigned char)*name) || name[strspn(name, allowed)] ||
	    strlen(name) > MAX_LINE_NAME)
		return refuse_field(spec, field,
				    "'%s' cannot name a line; write up to %d letters, digits, '_' "
				    "or '-', starting with a letter or digit",
				    excerpt(name).text, MAX_LINE_NAME);
	if (same_word(name, "light") || same_word(name, "backlight"))
		return refuse_field(spec, field,
				    "'%s' stands for all the backlight's lines at once; use "
				    "backlight_supply or backlight_enable, or choose another name",
				    name);
	if (!line_parse(&spec->panel, name, &line, NULL))
		return true;
	if (line < PANELSPEC_LINE_FURTHER)
		return refuse_field(spec, field,
				    "'%s' is a line of every spec, so leave it out here", name);
	return refuse_field(spec, field, "repeated line '%s', first given on line %u", name,
			    spec->line_places[line - PANELSPEC_LINE_FURTHER].line);
}

static void read_line(struct spec *spec, const struct field *item)
{
	static const char *const names[] = { "name", "kind" };
	struct field fields[LENGTH(names)], *name = &fields[0], *kind = &fields[1];
	struct panelspec_table_line line = { 0 };

	if (!field_require(spec, item) || !read_fields(spec, item, names, LENGTH(names), fields))
		return;
	if (field_require(spec, name))
		line.name = field_text(spec, name);
	if (field_require(spec, kind))
		line.kind = read_word(spec, kind, WORDS_KIND, 0);
	if (line.name && check_line_name(spec, name, line.name))
		spec_add_line(spec, line, item->place);
}

void read_lines(struct spec *spec, const struct field *list)
{
	size_t errors = spec->error_count,
	       count = field_holds(spec, list, NODE_LIST) ? list->value->count : 0;

	if (count > PANELSPEC_MAX_LINES)
		refuse_field(spec, list, "there are %zu, and a sequence holds %d lines in total",
			     count, PANELSPEC_MAX_LINES);
	for (size_t i = 0; i < count && i < PANELSPEC_MAX_LINES; i++) {
		const struct node *node = list->value->items[i];
		struct field item = field_of(list, NULL, node->place, node);

		read_line(spec, &item);
	}
	if (spec->error_count > errors)
		spec->unsound |= TOPICS(POWER);
}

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
		if (!line_parse(&spec->panel, words, &line_value, &problem))
			refuse_field(spec, field, "the line %s%s", problem.text,
				     strchr(problem.text, '?') ? ""
							       : "; name any other under 'lines'");
		else if (!edge_parse(&spec->panel, (uint32_t)line_value, space + 1, &edge_value,
				     &problem))
			refuse_field(spec, field, "the edge %s", problem.text);
	}
	*line = (uint8_t)line_value;
	*edge = (uint8_t)edge_value;
	free(words);
}

/* Takes a cell that counts frames, and leaves it blank. Returns 0 for any other. */
static uint32_t take_frames(struct spec *spec, struct field *cell, int32_t *time_us)
{
	size_t word = field_ends_in(cell, "frames")  ? strlen("frames")
		      : field_ends_in(cell, "frame") ? strlen("frame")
						     : 0;
	int64_t frames = 0;

	if (!word)
		return 0;

	const char *text = cell->value->text;
	char *number = xstrndup(text, strlen(text) - word);

	if (!quantity_parse_within(number, PANELSPEC_UNIT_COUNT, 0, UINT16_MAX, &frames, NULL))
		refuse_field(spec, cell, "'%s' is not a whole number of frames, from 0 to %d",
			     excerpt(text).text, UINT16_MAX);
	free(number);
	cell->value = NULL;
	*time_us = 0;
	return (uint32_t)frames;
}

/* Returns the typical count of frames, or 0. The compiler gives each count its time. */
static uint16_t read_times(struct spec *spec, struct field cells[3],
			   struct panelspec_interval *interval)
{
	struct min_typ_max counted = NO_VALUES;
	uint32_t lowest = take_frames(spec, &cells[0], &counted.min);
	uint32_t typical = take_frames(spec, &cells[1], &counted.typ);
	uint32_t highest = take_frames(spec, &cells[2], &counted.max);
	struct min_typ_max times =
		read_values(spec, &cells[0], &cells[1], &cells[2],
			    (struct measure){ PANELSPEC_UNIT_US, ROUND_UP, ROUND_DOWN });

	set_interval_frames(interval, (struct panelspec_range){ lowest, highest });
	interval->min_us = greater_value(times.min, counted.min);
	interval->typ_us = greater_value(times.typ, counted.typ);
	interval->max_us = greater_value(times.max, counted.max);
	return (uint16_t)typical;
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
	spec->typical_frames[spec->details.interval_count] =
		read_times(spec, &fields[MIN], interval);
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
	spec->typical_frames = arena_alloc(&spec->arena, list->value->count, sizeof(uint16_t));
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
