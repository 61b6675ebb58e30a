/* SPDX-License-Identifier: MIT */
/* The backlight's duty bands. */
#include "read/fields.h"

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
	/* A wider band is the safe one, because all bands that overlap apply. */
	band->from_hz = read_value(spec, &fields[FROM], PANELSPEC_UNIT_HZ, ROUND_DOWN);
	band->to_hz = read_value(spec, &fields[TO], PANELSPEC_UNIT_HZ, ROUND_UP);
	band->min_ppm = read_value(spec, &fields[MIN], PANELSPEC_UNIT_PPM, ROUND_UP);
	band->max_ppm = read_value(spec, &fields[MAX], PANELSPEC_UNIT_PPM, ROUND_DOWN);
	band->min_on_ns = read_value(spec, &fields[MIN_ON], PANELSPEC_UNIT_NS, ROUND_UP);
	band->nonlinear = read_word(spec, &fields[NONLINEAR], WORDS_FLAG, 0);
	band->basis = read_word(spec, &fields[BASIS], WORDS_BASIS, defaults.basis);
	row->texts.section = read_text(spec, &fields[SECTION], defaults.section);
	row->texts.note = read_text(spec, &fields[NOTE], NULL);
}

void read_bands(struct spec *spec, const struct field *list, struct defaults defaults)
{
	if (!list->value)
		return;

	/* A single band needs no list around it. */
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
