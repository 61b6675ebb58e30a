/* SPDX-License-Identifier: MIT */
/* The connectors' pins. */
#include <stdlib.h>
#include <string.h>

#include "base/suggest.h"
#include "read/fields.h"
#include "spec/pinout.h"
#include "spec/quantity.h"

#define MAX_PINS 4096
#define COLOR_BITS 8

struct placed_pin {
	struct panelspec_table_pin row;
	struct place place;
};

struct pin_list {
	struct placed_pin *pins;
	size_t count;
};

static void read_function(struct spec *spec, const struct field *field, struct panelspec_pin *pin)
{
	const char *text = field_require(spec, field) ? field_text(spec, field) : NULL;
	struct problem problem;

	if (!text)
		return;

	char *word = plain_typing(text);

	if (!pin_function_parse(word, pin, &problem))
		refuse_field(spec, field, "%s", problem.text);
	free(word);
}

enum pin_field {
	SYMBOL,
	FUNCTION,
	SECTION,
	NOTE,
	LEVEL,
	REVERSE_SCAN,
	SELECT_8BIT,
	SELECT_6BIT,
	COUNT
};

/* A select pin keeps its level for 8 bits, and has the other for 6. */
static void read_level(struct spec *spec, const struct field *fields, struct panelspec_pin *pin)
{
	static const uint8_t functions[] = { [LEVEL] = PANELSPEC_PIN_STRAP,
					     [REVERSE_SCAN] = PANELSPEC_PIN_REVERSE,
					     [SELECT_8BIT] = PANELSPEC_PIN_SELECT,
					     [SELECT_6BIT] = PANELSPEC_PIN_SELECT };

	if (pin->function == PANELSPEC_PIN_STRAP)
		field_require(spec, &fields[LEVEL]);
	for (size_t i = LEVEL; i < COUNT; i++) {
		uint8_t level = read_word(spec, &fields[i], WORDS_LEVEL, PANELSPEC_LEVEL_NONE);

		if (!level)
			continue;
		if (i == SELECT_6BIT)
			level = other_level(level);
		if (pin->function != functions[i])
			refuse_field(spec, &fields[i], "only a pin with 'function: %s' has this",
				     pin_function_word(
					     &(struct panelspec_pin){ .function = functions[i] })
					     .text);
		else if (pin->index && pin->index != level)
			refuse_field(spec, &fields[i], "one level cannot select both 6 and 8 bits");
		else
			pin->index = level;
	}
}

static void read_pin(struct spec *spec, const struct field *entry, struct panelspec_table_pin *row)
{
	static const char *const names[] = {
		"symbol", "function",     "section",     "note",
		"level",  "reverse_scan", "select_8bit", "select_6bit"
	};
	struct field fields[COUNT];

	if (!field_require(spec, entry) || !read_fields(spec, entry, names, COUNT, fields))
		return;
	if (field_require(spec, &fields[SYMBOL]))
		row->texts.value = read_text(spec, &fields[SYMBOL], "");
	if (fields[SYMBOL].value && !row->texts.value)
		refuse_field(spec, &fields[SYMBOL], "needs a value");
	read_function(spec, &fields[FUNCTION], &row->pin);
	read_level(spec, fields, &row->pin);
	row->texts.section = read_text(spec, &fields[SECTION], row->texts.section);
	row->texts.note = read_text(spec, &fields[NOTE], NULL);
}

static struct field entry_at(const struct field *map, size_t at)
{
	const struct node *key = map->value->items[at];

	return field_of(map, key->text, key->place, map->value->items[at + 1]);
}

static const char *read_section(struct spec *spec, const struct field *connector,
				const char *section)
{
	unsigned first_line = 0;

	for (size_t at = 0; at < connector->value->count; at += 2) {
		struct field entry = entry_at(connector, at);

		if (!same_word(entry.name, "section"))
			continue;
		if (first_line)
			refuse_field(spec, &entry, "repeated key, first given on line %u",
				     first_line);
		first_line = entry.place.line;
		section = read_text(spec, &entry, section);
	}
	return section;
}

static bool parse_pin(const char *text, int64_t *number)
{
	return quantity_parse_within(text, PANELSPEC_UNIT_COUNT, 1, UINT16_MAX, number, NULL);
}

/* "7" or "12-19". Changes the text. */
static bool parse_run(char *text, int64_t *first, int64_t *last)
{
	char *dash = strpbrk(text, "-~");

	if (dash)
		*dash = '\0';
	return parse_pin(text, first) && parse_pin(dash ? dash + 1 : text, last) && *first <= *last;
}

/* Adds a row for each pin of a key such as "7", "1,2" or "4, 12-19". */
static void add_pins(struct spec *spec, const struct field *entry, struct pin_list *list)
{
	char *key = plain_typing(entry->name);
	int64_t first = 0, last = 0;
	bool single = parse_pin(key, &first), good = true;

	for (char *run = key, *comma = key; good && comma; run = comma ? comma + 1 : NULL) {
		comma = single ? NULL : strchr(run, ',');
		if (comma)
			*comma = '\0';
		if (!(single ? parse_pin(run, &last) : parse_run(run, &first, &last)))
			good = refuse_field(spec, entry,
					    "unknown key; write 'section', a pin's number from 1 "
					    "to %d, or several as '1,2' or '12-19'",
					    UINT16_MAX);
		else if (list->count + (size_t)(last - first) >= MAX_PINS)
			good = refuse_field(spec, entry, "a panel holds at most %d pins", MAX_PINS);
		for (; good && first <= last; first++)
			list->pins[list->count++] =
				(struct placed_pin){ .row.pin.number = (uint16_t)first,
						     .place = entry->place };
	}
	free(key);
}

/* A run of parallel pins counts up from the bit that it names, as "5-12" does from red0 to red7. */
static void number_bits(struct spec *spec, const struct field *entry, struct placed_pin *pins,
			size_t count)
{
	struct panelspec_pin first = pins[0].row.pin;

	if (first.function < PANELSPEC_PIN_DATA_N || first.function > PANELSPEC_PIN_BLUE)
		return;
	if (first.function < PANELSPEC_PIN_RED)
		refuse_field(spec, entry,
			     "each LVDS pin has a function of its own, so list them one by one");
	else if (first.index + count > COLOR_BITS)
		refuse_field(spec, entry,
			     "%zu pins from %s run past bit %d; where the bits count down, list "
			     "them one by one",
			     count, pin_function_word(&first).text, COLOR_BITS - 1);
	for (size_t i = 0; i < count; i++)
		pins[i].row.pin.index = (uint8_t)(first.index + i);
}

static void read_connector(struct spec *spec, const struct field *connector, uint8_t which,
			   const char *section, struct pin_list *list)
{
	if (!field_holds(spec, connector, NODE_MAP))
		return;
	section = read_section(spec, connector, section);
	for (size_t at = 0; at < connector->value->count; at += 2) {
		struct field entry = entry_at(connector, at);
		struct panelspec_table_pin row = { .pin.connector = which,
						   .texts.section = section };
		size_t first = list->count;

		if (same_word(entry.name, "section"))
			continue;
		add_pins(spec, &entry, list);
		if (list->count == first)
			continue;
		read_pin(spec, &entry, &row);
		for (size_t i = first; i < list->count; i++) {
			row.pin.number = list->pins[i].row.pin.number;
			list->pins[i].row = row;
		}
		if (list->count - first > 1)
			number_bits(spec, &entry, &list->pins[first], list->count - first);
	}
}

static int compare_pins(const struct panelspec_pin *a, const struct panelspec_pin *b)
{
	return a->connector != b->connector ? a->connector - b->connector : a->number - b->number;
}

static int by_pin_then_line(const void *left, const void *right)
{
	const struct placed_pin *a = left, *b = right;
	int order = compare_pins(&a->row.pin, &b->row.pin);

	return order ? order : (int)a->place.line - (int)b->place.line;
}

static void keep_pins(struct spec *spec, struct pin_list list)
{
	struct panelspec_table_pin *rows = arena_alloc(&spec->arena, list.count, sizeof(*rows));

	qsort(list.pins, list.count, sizeof(*list.pins), by_pin_then_line);
	for (size_t i = 0; i < list.count; i++) {
		rows[i] = list.pins[i].row;
		if (i > 0 && compare_pins(&rows[i - 1].pin, &rows[i].pin) == 0)
			spec_refuse(spec, 0, list.pins[i].place,
				    "pins.%s: repeated pin %u, first given on line %u",
				    word_for(WORDS_CONNECTOR, rows[i].pin.connector),
				    rows[i].pin.number, list.pins[i - 1].place.line);
	}
	spec->details.pins = rows;
	spec->details.pin_count = (uint16_t)list.count;
}

void read_pins(struct spec *spec, const struct field *pins)
{
	const char *names[CONNECTOR_COUNT + 1] = { [CONNECTOR_COUNT] = "section" };
	struct field fields[CONNECTOR_COUNT + 1];
	struct pin_list list = { xcalloc(MAX_PINS, sizeof(*list.pins)), 0 };

	for (int i = 0; i < CONNECTOR_COUNT; i++)
		names[i] = word_for(WORDS_CONNECTOR, i);
	read_fields(spec, pins, names, LENGTH(names), fields);

	const char *section = read_text(spec, &fields[CONNECTOR_COUNT], NULL);

	for (int i = 0; i < CONNECTOR_COUNT; i++)
		read_connector(spec, &fields[i], (uint8_t)i, section, &list);
	if (list.count)
		keep_pins(spec, list);
	free(list.pins);
}
