/* SPDX-License-Identifier: MIT */
/* Comparing one key, by its role. */
#include <string.h>

#include "combine/match.h"
#include "compare/comparison.h"
#include "spec/vocabulary.h"

static bool is_stated(const struct panelspec_table_fact *row)
{
	return row && !unusable_cell(row) && (row->texts.value || values_any(row_values(row)));
}

/* A row with only a note, or only what was printed, is a cell that cannot be used. */
static bool is_printed(const struct panelspec_table_fact *row)
{
	return row && (is_stated(row) || row->conflict || row->texts.value || row->texts.note);
}

static bool same_text(const char *a, const char *b)
{
	return a == b || (a && b && strcmp(a, b) == 0);
}

static bool same_rows(const struct panelspec_table_fact *a, const struct panelspec_table_fact *b)
{
	if ((a && a->conflict) || (b && b->conflict))
		return a && b && a->conflict == b->conflict &&
		       same_text(a->texts.note, b->texts.note);
	if (!is_stated(a) || !is_stated(b))
		return is_stated(a) == is_stated(b);
	return a->min == b->min && a->typ == b->typ && a->max == b->max &&
	       same_text(a->texts.value, b->texts.value);
}

/* Which of a row's values tell the difference. */
enum shown {
	SHOW_RANGE,
	SHOW_TYP,
	SHOW_MAX,
	SHOW_ALL
};

static enum shown what_to_show(enum key_role role, struct min_typ_max was, struct min_typ_max now)
{
	if (role == ROLE_FIRMWARE || role == ROLE_BOARD)
		return range_shift(was, now) == SHIFT_NONE ? SHOW_ALL : SHOW_RANGE;
	if (role == ROLE_LOAD)
		return present(was.max) && present(now.max) && was.max != now.max ? SHOW_MAX
										  : SHOW_ALL;
	return present(was.typ) && present(now.typ) && was.typ != now.typ ? SHOW_TYP : SHOW_ALL;
}

static struct phrase row_text(const struct key_info *info, const struct panelspec_table_fact *row,
			      enum shown shown)
{
	struct min_typ_max values = row_values(row);

	if (!row || row->conflict)
		return phrase("a conflict");
	if (!is_stated(row))
		return phrase("unusable");
	if (row->texts.value)
		return with_basis(row->texts.value, row->basis);
	if (shown == SHOW_TYP || shown == SHOW_MAX)
		values.min = PANELSPEC_ABSENT;
	if (shown == SHOW_TYP)
		values.max = PANELSPEC_ABSENT;
	return with_basis(
		(shown == SHOW_ALL ? all_values_text : values_text)(values, info->unit).text,
		row->basis);
}

static void add_compared(struct comparison *comparison, const struct key_info *info,
			 const struct panelspec_table_fact *was,
			 const struct panelspec_table_fact *now, enum change change,
			 const char *remark)
{
	enum shown shown = what_to_show(info->role, row_values(was), row_values(now));

	add_difference(comparison, change, panelspec_key_name(info->key), info->label,
		       is_printed(was) ? row_text(info, was, shown).text : NULL,
		       is_printed(now) ? row_text(info, now, shown).text : NULL, remark);
}

void add_rows(struct comparison *comparison, uint32_t key, enum change change, const char *remark)
{
	take_key(comparison, key);
	add_compared(comparison, key_info(key), panel_row(comparison->old, key),
		     panel_row(comparison->new, key), change, remark);
}

enum change change_for(enum key_role role, bool certain)
{
	if (role == ROLE_FIRMWARE)
		return certain ? CHANGE_FIRMWARE_CERTAIN : CHANGE_FIRMWARE;
	return certain ? CHANGE_HARDWARE_CERTAIN : CHANGE_HARDWARE;
}

static enum change compare_range(enum key_role role, struct min_typ_max was, struct min_typ_max now)
{
	const enum shift shift = range_shift(was, now);

	/* With only a typical value, the board was made for it, but firmware had no limit. */
	if (role == ROLE_BOARD && !values_bounded(was) && present(was.typ) && values_any(now)) {
		bool suits = values_bounded(now) ? values_hold(now, was.typ) : now.typ == was.typ;

		return suits ? CHANGE_INFORMATION : CHANGE_HARDWARE_CERTAIN;
	}
	if (role == ROLE_BOARD && !values_bounded(now) && present(now.typ) &&
	    !values_hold(was, now.typ))
		return CHANGE_HARDWARE_CERTAIN;
	if (shift <= SHIFT_NARROWER || (shift == SHIFT_NEW_END && role == ROLE_FIRMWARE))
		return change_for(role, shift == SHIFT_DISJOINT);
	if (shift <= SHIFT_LOST_END || (role == ROLE_BOARD && values_any(was) != values_any(now)))
		return CHANGE_UNKNOWN;
	return CHANGE_INFORMATION;
}

/* A typical value is compared only with a typical one, unless it already decides the result. */
static enum change compare_load(struct min_typ_max was, struct min_typ_max now)
{
	if (!values_any(was) || !values_any(now))
		return CHANGE_UNKNOWN;
	if (present(was.max) == present(now.max))
		return highest_value(now) > highest_value(was) ? CHANGE_HARDWARE
							       : CHANGE_INFORMATION;
	if (present(was.max))
		return highest_value(now) > was.max ? CHANGE_HARDWARE : CHANGE_UNKNOWN;
	if (now.max <= highest_value(was))
		return CHANGE_INFORMATION;
	return greater_value(now.min, now.typ) > highest_value(was) ? CHANGE_HARDWARE
								    : CHANGE_UNKNOWN;
}

static enum change compare_word(const struct key_info *info, struct min_typ_max was,
				struct min_typ_max now)
{
	/* A flag is a requirement, so a flag that is not stated requires nothing. */
	if (info->unit == PANELSPEC_UNIT_FLAG)
		return now.typ == 1 ? change_for(info->role, false) : CHANGE_INFORMATION;
	if (!present(was.typ) || !present(now.typ))
		return CHANGE_UNKNOWN;
	return change_for(info->role, true);
}

/* Sizes match by their nominal values, where both have one. */
static bool fits(const struct panelspec_table_fact *was, const struct panelspec_table_fact *now)
{
	if (!is_stated(was) || !is_stated(now))
		return false;
	if (was->texts.value)
		return match_parts(was->texts.value, now->texts.value, NULL) == PARTS_SAME;
	return present(was->typ) && present(now->typ) ? was->typ == now->typ : same_rows(was, now);
}

static bool misfits(const struct panelspec_table_fact *was, const struct panelspec_table_fact *now)
{
	return is_stated(was) && is_stated(now) &&
	       (!was->texts.value ||
		match_parts(was->texts.value, now->texts.value, NULL) == PARTS_DIFFER);
}

static enum change assess(const struct key_info *info, const struct panelspec_table_fact *was,
			  const struct panelspec_table_fact *now)
{
	if (info->role == ROLE_INFO)
		return CHANGE_INFORMATION;
	if ((was && was->conflict) || (now && now->conflict))
		return CHANGE_UNKNOWN;
	if (info->role == ROLE_FIT)
		return misfits(was, now) ? CHANGE_HARDWARE_CERTAIN : CHANGE_UNKNOWN;
	if (info->role == ROLE_LOAD)
		return compare_load(row_values(was), row_values(now));
	if (vocabulary_of(info->unit) != WORDS_NONE)
		return compare_word(info, row_values(was), row_values(now));
	return compare_range(info->role, row_values(was), row_values(now));
}

void compare_rows(struct comparison *comparison, const struct key_info *info,
		  const struct panelspec_table_fact *was, const struct panelspec_table_fact *now)
{
	if (info->role == ROLE_FIT && fits(was, now))
		add_same(comparison, info->label);
	else if (!same_rows(was, now))
		add_compared(comparison, info, was, now, assess(info, was, now), NULL);
}

static const struct panelspec_table_fact *row_to_compare(const struct panelspec_panel *panel,
							 uint32_t key)
{
	const struct panelspec_table_fact *row = effective_row(panel, key);

	return row ? row : panel_row(panel, key);
}

/* Exports assume the same. So a spec from before the key existed compares as it did. */
static bool de_is_assumed(const struct panelspec_panel *silent, const struct panelspec_panel *other)
{
	return !panel_row(silent, PANELSPEC_KEY_DE_ACTIVE) &&
	       row_value(silent, PANELSPEC_KEY_INTERFACE_TYPE, 0) != PANELSPEC_INTERFACE_RGB &&
	       row_value(other, PANELSPEC_KEY_DE_ACTIVE, 0) == PANELSPEC_LEVEL_HIGH;
}

void compare_key(struct comparison *comparison, uint32_t key)
{
	const struct panelspec_panel *old = comparison->old, *new = comparison->new;

	if (!take_key(comparison, key))
		return;
	if (key == PANELSPEC_KEY_DE_ACTIVE && (de_is_assumed(old, new) || de_is_assumed(new, old)))
		add_rows(comparison, key, CHANGE_INFORMATION,
			 "we assume high on an LVDS panel whose spec does not say");
	else
		compare_rows(comparison, key_info(key), row_to_compare(old, key),
			     row_to_compare(new, key));
}

/* The row of a panel's test pattern with the highest current, or null. */
static const struct panelspec_table_fact *worst_pattern(const struct panelspec_panel *panel)
{
	const struct panelspec_table_fact *white =
		stated_row(panel, PANELSPEC_KEY_VCC_CURRENT_WHITE);
	const struct panelspec_table_fact *black =
		stated_row(panel, PANELSPEC_KEY_VCC_CURRENT_BLACK);

	return highest_value(row_values(white)) > highest_value(row_values(black)) ? white : black;
}

/* Some datasheets give one current, and others one for each test pattern. */
void compare_supply_current(struct comparison *comparison)
{
	const struct panelspec_table_fact *was =
		stated_row(comparison->old, PANELSPEC_KEY_VCC_CURRENT);
	const struct panelspec_table_fact *now =
		stated_row(comparison->new, PANELSPEC_KEY_VCC_CURRENT);

	if (!was == !now || worst_pattern(was ? comparison->old : comparison->new))
		return;
	take_key(comparison, PANELSPEC_KEY_VCC_CURRENT);
	take_key(comparison, PANELSPEC_KEY_VCC_CURRENT_WHITE);
	take_key(comparison, PANELSPEC_KEY_VCC_CURRENT_BLACK);
	compare_rows(comparison, key_info(PANELSPEC_KEY_VCC_CURRENT),
		     was ? was : worst_pattern(comparison->old),
		     now ? now : worst_pattern(comparison->new));
}
