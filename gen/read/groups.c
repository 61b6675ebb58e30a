/* SPDX-License-Identifier: MIT */
/* The groups of key_list.h, and their rows. */
#include <stdlib.h>
#include <string.h>

#include "read/fields.h"

enum row_field {
	MIN,
	TYP,
	MAX,
	VALUE,
	BASIS,
	SECTION,
	NOTE,
	CONFLICT,
	PRINTED,
	ROW_PER_LINK,
	ROW_FIELDS
};

/* A limit is rounded to its safe side, as is a load that the board must supply. */
static struct measure measure_of(const struct key_info *info)
{
	bool limits = info->role != ROLE_INFO || info->key == PANELSPEC_KEY_LED_CURRENT;

	if (!limits || info->unit == PANELSPEC_UNIT_UM)
		return (struct measure){ info->unit, ROUND_NEAREST, ROUND_NEAREST };
	return (struct measure){ info->unit, ROUND_UP,
				 info->role == ROLE_LOAD ? ROUND_UP : ROUND_DOWN };
}

/* A vertical value in clocks would be taken for that many lines. */
static void check_direction(struct spec *spec, const struct field *cell, uint32_t key)
{
	uint32_t plain = default_mode_key(key);

	if (!cell->value)
		return;
	if (plain >= PANELSPEC_KEY_VACTIVE && plain <= PANELSPEC_KEY_VSTART &&
	    (field_ends_in(cell, "clk") || field_ends_in(cell, "clks") ||
	     field_ends_in(cell, "Tc")))
		refuse_field(spec, cell, "'%s' is in clocks, but this row counts lines",
			     excerpt(cell->value->text).text);
	if (plain >= PANELSPEC_KEY_HACTIVE && plain <= PANELSPEC_KEY_HSTART &&
	    (field_ends_in(cell, "H") || field_ends_in(cell, "HSYNC")))
		refuse_field(spec, cell, "'%s' is in lines, but this row counts clocks",
			     excerpt(cell->value->text).text);
}

/*
 * A ripple is measured peak to peak, and a lamp's voltage as RMS. They differ by up to 2.8 times.
 */
static void check_amplitude(struct spec *spec, const struct field *cell, uint32_t key)
{
	bool is_ripple = key == PANELSPEC_KEY_VCC_RIPPLE || key == PANELSPEC_KEY_BACKLIGHT_RIPPLE ||
			 key == PANELSPEC_KEY_PWM_NOISE;

	if (cell->value && !is_ripple && (field_ends_in(cell, "p-p") || field_ends_in(cell, "Vpp")))
		refuse_field(spec, cell, "'%s' is peak to peak, which suits only a ripple or noise",
			     excerpt(cell->value->text).text);
}

static void read_cells(struct spec *spec, const struct field cells[3], const struct key_info *info,
		       struct panelspec_table_fact *fact)
{
	if (info->unit == PANELSPEC_UNIT_TEXT) {
		fact->texts.value = read_text(spec, &cells[TYP], NULL);
		return;
	}

	struct min_typ_max values =
		read_values(spec, &cells[MIN], &cells[TYP], &cells[MAX], measure_of(info));

	for (size_t i = MIN; i <= MAX; i++) {
		check_direction(spec, &cells[i], info->key);
		if (info->unit == PANELSPEC_UNIT_MV)
			check_amplitude(spec, &cells[i], info->key);
	}
	fact->min = values.min;
	fact->typ = values.typ;
	fact->max = values.max;
}

static bool counts_link_clocks(uint32_t key)
{
	key = default_mode_key(key);
	return (key >= PANELSPEC_KEY_CLOCK && key <= PANELSPEC_KEY_HSTART &&
		key != PANELSPEC_KEY_HACTIVE) ||
	       key == PANELSPEC_KEY_SYNC_PHASE || key == PANELSPEC_KEY_CLOCK_PERIOD;
}

/* Whether the field says that values are for one of two links. A blank field gives `otherwise`. */
static bool read_per_link(struct spec *spec, const struct field *field, bool otherwise)
{
	bool per_link = read_word(spec, field, WORDS_FLAG, otherwise);

	if (field->value && per_link && setting_of(spec, PANELSPEC_KEY_INTERFACE_LINKS) != 2)
		refuse_field(spec, field, "needs 'links: 2' under 'interface'");
	return per_link;
}

/* The tables count whole pixels, and each link carries every other pixel. */
static void double_row(struct spec *spec, const struct field *row,
		       struct panelspec_table_fact *fact)
{
	int32_t *values[] = { &fact->min, &fact->typ, &fact->max };

	for (size_t i = 0; i < LENGTH(values); i++) {
		int32_t *value = values[i];

		if (!present(*value))
			continue;
		if (default_mode_key(fact->key) == PANELSPEC_KEY_CLOCK_PERIOD)
			*value /= 2;
		else if (abs(*value) > INT32_MAX / 2)
			refuse_field(spec, row, "a value overflows when doubled for two links");
		else
			*value *= 2;
	}
}

/* `per_link` holds the group's setting, which the row may change. */
static void read_columns(struct spec *spec, const struct field *row, const struct key_info *info,
			 struct panelspec_table_fact *fact, bool *per_link)
{
	const char *names[] = { "min",     "typ",  "max",      "value",   "basis",
				"section", "note", "conflict", "printed", "per_link" };
	struct field fields[ROW_FIELDS];

	if (info->unit == PANELSPEC_UNIT_TEXT || vocabulary_of(info->unit) != WORDS_NONE)
		names[MIN] = names[TYP] = names[MAX] = NULL;
	if (info->unit == PANELSPEC_UNIT_TEXT)
		names[PRINTED] = NULL;
	if (!counts_link_clocks(info->key))
		names[ROW_PER_LINK] = NULL;
	read_fields(spec, row, names, ROW_FIELDS, fields);
	*per_link = read_per_link(spec, &fields[ROW_PER_LINK], *per_link);
	if (fields[TYP].value && fields[VALUE].value)
		refuse_field(spec, row, "'typ' and 'value' are the same thing; give one");
	if (!fields[TYP].value)
		fields[TYP] = fields[VALUE];
	read_cells(spec, fields, info, fact);
	fact->texts.value = read_text(spec, &fields[PRINTED], fact->texts.value);
	if (fields[PRINTED].value && has_value(fact))
		refuse_field(spec, &fields[PRINTED],
			     "is for a row with no usable value; beside a value, write a note");
	fact->basis = read_word(spec, &fields[BASIS], WORDS_BASIS, fact->basis);
	fact->texts.section = read_text(spec, &fields[SECTION], fact->texts.section);
	fact->texts.note = read_text(spec, &fields[NOTE], NULL);
	fact->conflict = read_word(spec, &fields[CONFLICT], WORDS_FLAG, 0);
	if (fact->conflict && (has_value(fact) || fact->texts.value))
		refuse_field(spec, row, "a row in conflict has no value");
}

static void read_row(struct spec *spec, const struct field *row, const struct key_info *info,
		     struct defaults defaults)
{
	size_t errors = spec->error_count;
	struct panelspec_table_fact fact = *spec_row(spec, PANELSPEC_KEY_NONE);

	fact.key = info->key;
	fact.basis = defaults.basis;
	fact.texts.section = defaults.section;
	if (row->value->kind == NODE_TEXT)
		read_cells(spec, (struct field[3]){ [TYP] = *row }, info, &fact);
	else
		read_columns(spec, row, info, &fact, &defaults.per_link);
	if (defaults.per_link && counts_link_clocks(info->key))
		double_row(spec, row, &fact);
	if (info->key == PANELSPEC_KEY_INTERFACE_LINKS && !present(fact.typ) && fact.min == 2 &&
	    !(spec->reading & ONE_LINK)) {
		fact.typ = fact.min;
		spec->links_from_min = true;
	}
	if (spec->error_count > errors)
		spec->unsound |= topics_of(info);
	if (has_value(&fact) || fact.texts.value || fact.texts.note || fact.conflict) {
		spec->fact_places[spec->details.fact_count] = row->place;
		spec->facts[spec->details.fact_count++] = fact;
	}
}

enum group_field {
	GROUP_SECTION,
	GROUP_BASIS,
	PER_LINK,
	EDGES,
	LINES,
	INTERVALS,
	DUTY,
	FIRST_ROW
};

static void name_group_fields(const char *group, const char **names)
{
	names[GROUP_SECTION] = "section";
	names[GROUP_BASIS] = "basis";
	if (strcmp(group, "timing") == 0 || strcmp(group, "timing_hv") == 0)
		names[PER_LINK] = "per_link";
	if (strcmp(group, "backlight") == 0)
		names[DUTY] = "duty";
	if (strcmp(group, "power") == 0) {
		names[EDGES] = "edges";
		names[LINES] = "lines";
		names[INTERVALS] = "intervals";
	}
}

void read_group(struct spec *spec, const struct field *group, const struct key_info *first)
{
	size_t rows = 0;

	while (first + rows < key_infos + key_info_count &&
	       strcmp(first[rows].group, first->group) == 0)
		rows++;

	const char **names = xcalloc(FIRST_ROW + rows, sizeof(*names));
	struct field *fields = xcalloc(FIRST_ROW + rows, sizeof(*fields));

	name_group_fields(first->group, names);
	for (size_t i = 0; i < rows; i++)
		names[FIRST_ROW + i] = first[i].name;

	bool lost = !read_fields(spec, group, names, FIRST_ROW + rows, fields) &&
		    (group->value || group->misspelt);
	struct defaults defaults;

	defaults.section = read_text(spec, &fields[GROUP_SECTION], NULL);
	defaults.basis = read_word(spec, &fields[GROUP_BASIS], WORDS_BASIS, PANELSPEC_BASIS_STATED);
	defaults.edge_basis = read_word(spec, &fields[EDGES], WORDS_BASIS, PANELSPEC_BASIS_STATED);
	defaults.per_link = read_per_link(spec, &fields[PER_LINK], false);
	for (size_t i = 0; i < rows; i++) {
		const struct field *row = &fields[FIRST_ROW + i];

		if (row->value)
			read_row(spec, row, &first[i], defaults);
		else if (lost || row->misspelt || fields[PER_LINK].misspelt)
			spec->unsound |= topics_of(&first[i]);
	}
	read_lines(spec, &fields[LINES]);
	read_intervals(spec, &fields[INTERVALS], defaults);
	read_bands(spec, &fields[DUTY], defaults);
	free(fields);
	free(names);
}
