/* SPDX-License-Identifier: MIT */
/* One key of A+B, by its role. */
#include <stdlib.h>
#include <string.h>

#include "combine/combination.h"
#include "combine/match.h"
#include "spec/min_typ_max.h"
#include "spec/vocabulary.h"

struct panelspec_table_fact *combined_fact(struct combination *all, uint32_t key)
{
	return &all->facts[key_info(key) - key_infos];
}

void drop_fact(struct combination *all, uint32_t key)
{
	*combined_fact(all, key) = (struct panelspec_table_fact){ 0 };
}

void conflict_if_disjoint(struct combination *all, uint32_t key, enum panelspec_topic topic)
{
	const struct panelspec_table_fact *fact = combined_fact(all, key);

	if (fact->conflict && fact->texts.note)
		combined_conflict(all, topic, "the %s is %s", key_info(key)->label,
				  fact->texts.note);
}

static const struct panelspec_table_fact *row_at(const struct combination *all, size_t panel,
						 const struct key_info *info)
{
	return effective_row(all->panels[panel], info->key);
}

static size_t count_stating(const struct combination *all, const struct key_info *info)
{
	size_t count = 0;

	for (size_t i = 0; i < all->count; i++)
		count += row_at(all, i, info) != NULL;
	return count;
}

/* "1024 on A, 800 on B" */
static const char *each_value(struct combination *all, const struct key_info *info)
{
	const char *text = NULL;

	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_table_fact *row = row_at(all, i, info);
		struct row_text values = values_text(row_values(row), info->unit);

		if (row)
			combined_list(all, &text, row->texts.value ? "; " : ", ", "%s on %s",
				      row->texts.value ? row->texts.value : values.text,
				      all->panels[i]->name);
	}
	return text;
}

static void set_conflict(struct combination *all, const struct key_info *info, const char *note)
{
	*combined_fact(all, info->key) = (struct panelspec_table_fact){
		.key = info->key,
		.basis = PANELSPEC_BASIS_STATED,
		.conflict = 1,
		.min = PANELSPEC_ABSENT,
		.typ = PANELSPEC_ABSENT,
		.max = PANELSPEC_ABSENT,
		.texts.note = note,
	};
}

static bool supplies(struct min_typ_max row, struct min_typ_max result)
{
	return (present(row.min) && row.min == result.min) ||
	       (present(row.max) && row.max == result.max) ||
	       (present(row.typ) && row.typ == result.typ);
}

/* The row cites the panels whose values it took, and says which panels state nothing. */
static void set_row(struct combination *all, const struct key_info *info, struct min_typ_max values,
		    const char *value)
{
	struct panelspec_table_fact *fact = combined_fact(all, info->key);
	struct source *sources = arena_alloc(&all->arena, all->count, sizeof(*sources));
	uint8_t basis = PANELSPEC_BASIS_STATED;
	const char *silent = NULL;
	size_t count = 0;

	if (!value && !values_any(values))
		return;
	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_table_fact *row = row_at(all, i, info);

		if (!row) {
			combined_append(all, &silent, " or ", all->panels[i]->name);
		} else if (value || supplies(row_values(row), values)) {
			sources[count++] = (struct source){ all->panels[i]->name, &row->texts };
			basis = weaker_basis(basis, row->basis);
		}
	}
	*fact = (struct panelspec_table_fact){
		.key = info->key,
		.basis = basis,
		.min = values.min,
		.typ = values.typ,
		.max = values.max,
		.texts = combined_citation(all, value, sources, count),
	};
	if (silent)
		combined_list(all, &fact->texts.note, "; ", "not stated for %s", silent);
}

/* A board's setting that is given with no range, such as 3.3 V, suits only that setting. */
static bool single_values_agree(struct combination *all, const struct key_info *info,
				struct min_typ_max *shared)
{
	int32_t single = PANELSPEC_ABSENT;

	for (size_t i = 0; i < all->count; i++) {
		struct min_typ_max values = row_values(row_at(all, i, info));

		if (values_bounded(values) || !present(values.typ))
			continue;
		if (!values_hold(*shared, values.typ) || (present(single) && single != values.typ))
			return false;
		shared->typ = single = values.typ;
	}
	return true;
}

static void combine_range(struct combination *all, const struct key_info *info,
			  const struct panelspec_panel *lead)
{
	struct min_typ_max shared = NO_VALUES;
	bool printed_as_range = false;

	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_table_fact *row = row_at(all, i, info);

		shared = values_overlap(shared, row_values(row));
		printed_as_range |= row && (present(row->min) || present(row->max));
	}
	if (values_empty(shared) ||
	    (info->role == ROLE_BOARD && !single_values_agree(all, info, &shared))) {
		set_conflict(all, info, each_value(all, info));
		return;
	}
	for (size_t i = 0; i < all->count && !present(shared.typ); i++) {
		int32_t typ = row_values(row_at(all, i, info)).typ;

		if ((!lead || lead == all->panels[i]) && values_hold(shared, typ))
			shared.typ = typ;
	}
	if (!printed_as_range && values_bounded(shared))
		shared = (struct min_typ_max){ PANELSPEC_ABSENT, shared.min, PANELSPEC_ABSENT };
	set_row(all, info, shared, NULL);
}

/* The span that covers every panel. An end that one of them leaves open stays open. */
static struct min_typ_max envelope(const struct combination *all, const struct key_info *info,
				   struct min_typ_max *typicals)
{
	struct min_typ_max span = NO_VALUES;
	bool no_min = false, no_typ = false, no_max = false;

	*typicals = NO_VALUES;
	for (size_t i = 0; i < all->count; i++) {
		struct min_typ_max row = row_values(row_at(all, i, info));

		if (!values_any(row))
			continue;
		no_min |= !present(row.min);
		no_typ |= !present(row.typ);
		no_max |= !present(row.max);
		span.min = lesser_value(span.min, row.min);
		span.max = greater_value(span.max, row.max);
		typicals->min = lesser_value(typicals->min, row.typ);
		typicals->max = greater_value(typicals->max, row.typ);
	}
	return (struct min_typ_max){ no_min ? PANELSPEC_ABSENT : span.min,
				     no_typ ? PANELSPEC_ABSENT : typicals->max,
				     no_max ? PANELSPEC_ABSENT : span.max };
}

/* The board must supply the largest load of any panel. */
static void combine_load(struct combination *all, const struct key_info *info)
{
	struct min_typ_max typicals, span = envelope(all, info, &typicals);
	struct panelspec_table_fact *fact = combined_fact(all, info->key);
	int32_t highest = PANELSPEC_ABSENT;

	for (size_t i = 0; i < all->count; i++)
		highest = greater_value(highest, highest_value(row_values(row_at(all, i, info))));
	if (present(span.max) || span.typ == highest) {
		set_row(all, info, span, NULL);
		return;
	}
	/* With no maximum for all, the board must allow for at least the highest known value. */
	set_row(all, info, (struct min_typ_max){ PANELSPEC_ABSENT, highest, PANELSPEC_ABSENT },
		NULL);
	fact->basis = weaker_basis(fact->basis, PANELSPEC_BASIS_INFERRED);
	combined_list(all, &fact->texts.note, "; ", "the highest value given: %s",
		      each_value(all, info));
}

static void combine_size(struct combination *all, const struct key_info *info)
{
	struct min_typ_max typicals, span = envelope(all, info, &typicals), shared = NO_VALUES;

	for (size_t i = 0; i < all->count; i++)
		shared = values_overlap(shared, row_values(row_at(all, i, info)));
	if (typicals.min != typicals.max || values_empty(shared))
		set_conflict(all, info, each_value(all, info));
	else
		set_row(all, info, span, NULL);
}

/* Information is kept as far as it is true of every panel. */
static void combine_information(struct combination *all, const struct key_info *info)
{
	const int64_t rounding = 1000; /* 210.4 and 210.432 mm are one value, printed two ways */
	struct min_typ_max typicals, span = envelope(all, info, &typicals);

	if (count_stating(all, info) < all->count)
		return;
	if (((int64_t)typicals.max - typicals.min) * rounding > llabs(typicals.max))
		span.typ = PANELSPEC_ABSENT;
	set_row(all, info, span, NULL);
}

static bool is_polarity(uint32_t key)
{
	return default_mode_key(key) >= PANELSPEC_KEY_SYNC_ACTIVE &&
	       default_mode_key(key) <= PANELSPEC_KEY_SAMPLING_EDGE;
}

static void combine_word(struct combination *all, const struct key_info *info)
{
	struct min_typ_max words, span = envelope(all, info, &words);

	/* A flag or a polarity is a requirement, even if only one panel has it. */
	if (info->unit != PANELSPEC_UNIT_FLAG && words.min != words.max)
		set_conflict(all, info, each_value(all, info));
	else if (info->unit == PANELSPEC_UNIT_FLAG || is_polarity(info->key) ||
		 count_stating(all, info) == all->count)
		set_row(all, info, span, NULL);

	/* The wrong one is an error if it is one on any panel. */
	struct panelspec_table_fact *fact = combined_fact(all, info->key);

	for (size_t i = 0; is_polarity(info->key) && i < all->count; i++)
		if (row_at(all, i, info) && row_at(all, i, info)->basis < fact->basis)
			fact->basis = row_at(all, i, info)->basis;
}

static void combine_part(struct combination *all, const struct key_info *info)
{
	const char *value = NULL;

	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_table_fact *row = row_at(all, i, info);

		if (!row || (value && strcmp(value, row->texts.value) == 0))
			continue;

		char *part = value ? NULL : xstrdup(row->texts.value);

		if (value)
			match_parts(value, row->texts.value, &part);
		value = arena_text(&all->arena, part);
		free(part);
		if (!value) {
			set_conflict(all, info, each_value(all, info));
			return;
		}
	}
	/* A plug that is known to fit only some of the panels is of no use. */
	if (count_stating(all, info) == all->count)
		set_row(all, info, NO_VALUES, value);
}

static void combine_text(struct combination *all, const struct key_info *info)
{
	if (count_stating(all, info) < all->count)
		return;

	const char *value = row_at(all, 0, info)->texts.value;
	bool same = true;

	for (size_t i = 1; i < all->count; i++)
		same &= strcmp(value, row_at(all, i, info)->texts.value) == 0;
	if (same)
		set_row(all, info, NO_VALUES, value);
	else if (info->key == PANELSPEC_KEY_DATASHEET) /* the revisions that it was made from */
		set_row(all, info, NO_VALUES, each_value(all, info));
}

void combine_fact(struct combination *all, const struct key_info *info,
		  const struct panelspec_panel *lead)
{
	drop_fact(all, info->key);
	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_table_fact *row = panel_row(all->panels[i], info->key);

		if (row && row->conflict) {
			set_conflict(all, info, row->texts.note);
			return;
		}
	}
	if (count_stating(all, info) == 0)
		return;
	if (info->unit == PANELSPEC_UNIT_TEXT)
		(info->role == ROLE_FIT ? combine_part : combine_text)(all, info);
	else if (vocabulary_of(info->unit) != WORDS_NONE)
		combine_word(all, info);
	else if (info->role == ROLE_FIRMWARE || info->role == ROLE_BOARD ||
		 info->key == PANELSPEC_KEY_PWM_FREQUENCY_ADVISED)
		combine_range(all, info, lead);
	else if (info->role == ROLE_LOAD)
		combine_load(all, info);
	else if (info->role == ROLE_FIT)
		combine_size(all, info);
	else
		combine_information(all, info);
}
