/* SPDX-License-Identifier: MIT */
/*
 * Compares timing by its effective limits, because datasheets give the same limit in different
 * rows.
 */
#include <string.h>

#include "combine/match.h"
#include "compare/comparison.h"
#include "timing/mode.h"

static struct min_typ_max shifted(struct min_typ_max values, int32_t by)
{
	int32_t *each[] = { &values.min, &values.typ, &values.max };

	for (size_t i = 0; i < LENGTH(each); i++)
		if (present(*each[i]))
			*each[i] = (int64_t)*each[i] + by > INT32_MAX ? INT32_MAX : *each[i] + by;
	return values;
}

/* What another row implies for `key`: a total by its blanking, a line's period by its rate. */
static struct min_typ_max implied_by(const struct panelspec_panel *panel, uint32_t key,
				     uint32_t other_key)
{
	struct min_typ_max other = row_values(stated_row(panel, other_key));
	uint32_t plain = default_mode_key(key);

	if (plain == PANELSPEC_KEY_LINE_PERIOD || plain == PANELSPEC_KEY_LINE_RATE)
		return values_inverted(other, NS_TIMES_HZ);

	int32_t active = row_value(
		panel,
		plain < PANELSPEC_KEY_VACTIVE ? PANELSPEC_KEY_HACTIVE : PANELSPEC_KEY_VACTIVE, 0);

	return shifted(other, plain == PANELSPEC_KEY_HTOTAL || plain == PANELSPEC_KEY_VTOTAL
				      ? active
				      : -active);
}

/* A row, narrowed to the limits of the other row that describes the same thing. */
static struct panelspec_table_fact binding_row(const struct panelspec_panel *panel, uint32_t key,
					       uint32_t other_key)
{
	const struct panelspec_table_fact *own = stated_row(panel, key);
	struct min_typ_max implied = implied_by(panel, key, other_key);
	struct min_typ_max both = values_overlap(row_values(own), implied);

	return (struct panelspec_table_fact){
		.key = (uint16_t)key,
		.basis = own ? own->basis : PANELSPEC_BASIS_INFERRED,
		.min = both.min,
		.typ = own ? own->typ : implied.typ,
		.max = both.max,
	};
}

static void compare_binding(struct comparison *comparison, uint32_t key, uint32_t other_key)
{
	struct panelspec_table_fact was = binding_row(comparison->old, key, other_key);
	struct panelspec_table_fact now = binding_row(comparison->new, key, other_key);

	take_key(comparison, key);
	if (stated_row(comparison->old, key) || stated_row(comparison->new, key))
		compare_rows(comparison, key_info(key), &was, &now);
}

static void compare_pair(struct comparison *comparison, uint32_t key, uint32_t other_key)
{
	compare_binding(comparison, key, other_key);
	compare_binding(comparison, other_key, key);
}

static bool has_range(const struct panelspec_panel *panel, uint32_t key)
{
	return values_bounded(row_values(panel_row(panel, key)));
}

/* Where a panel has no range of frame rates, its advised one stands in. */
static void compare_refresh(struct comparison *comparison, uint32_t key, uint32_t advised_key)
{
	const struct panelspec_panel *panels[] = { comparison->old, comparison->new };
	const struct panelspec_table_fact *rows[LENGTH(panels)];

	if (has_range(panels[0], key) == has_range(panels[1], key) &&
	    !stated_row(panels[0], key) == !stated_row(panels[1], key))
		return;
	for (size_t i = 0; i < LENGTH(panels); i++) {
		if (has_range(panels[i], key) && has_range(panels[i], advised_key))
			return;
		rows[i] =
			panel_row(panels[i], has_range(panels[i], advised_key) ? advised_key : key);
	}
	take_key(comparison, key);
	take_key(comparison, advised_key);
	compare_rows(comparison, key_info(key), rows[0], rows[1]);
}

/* Most boards run the typical mode, so whether it carries over says the most. */
static void add_typical_mode(struct comparison *comparison, uint32_t flags, const char *group)
{
	struct panelspec_mode mode;

	if (panelspec_mode_typical(comparison->old, flags, &mode) != PANELSPEC_OK)
		return;

	struct phrase what = phrase("the old typical %smode", flags ? "HV " : "");

	if (mode_is_legal(comparison->new, &mode))
		add_same(comparison, phrase("%s (still legal)", what.text).text);
	else
		add_difference(comparison, CHANGE_FIRMWARE, phrase("%s.typical", group).text,
			       what.text, "legal", "not legal", mode_summary(&mode).text);
}

static void compare_table(struct comparison *comparison, uint32_t flags, const char *group)
{
	const struct panelspec_panel *panels[] = { comparison->old, comparison->new };
	uint32_t offset = flags ? PANELSPEC_TABLE_HV_KEY_OFFSET : 0;

	add_typical_mode(comparison, flags, group);
	compare_key(comparison, PANELSPEC_KEY_CLOCK + offset);
	compare_pair(comparison, PANELSPEC_KEY_HTOTAL + offset, PANELSPEC_KEY_HBLANK + offset);
	compare_pair(comparison, PANELSPEC_KEY_VTOTAL + offset, PANELSPEC_KEY_VBLANK + offset);
	compare_pair(comparison, PANELSPEC_KEY_LINE_PERIOD + offset,
		     PANELSPEC_KEY_LINE_RATE + offset);
	compare_refresh(comparison, PANELSPEC_KEY_REFRESH + offset,
			PANELSPEC_KEY_REFRESH_ADVISED + offset);
	/* One panel may give both syncs in one row, and the other each in its own. */
	for (size_t i = 0; i < key_info_count; i++)
		if (is_spare_sync_row(panels, LENGTH(panels), key_infos[i].key, offset))
			take_key(comparison, key_infos[i].key);
}

static void skip_group(struct comparison *comparison, const char *group)
{
	for (size_t i = 0; i < key_info_count; i++)
		if (strcmp(key_infos[i].group, group) == 0)
			take_key(comparison, key_infos[i].key);
}

void compare_timing(struct comparison *comparison)
{
	bool had = hv_status(comparison->old) == PANELSPEC_OK,
	     has = hv_status(comparison->new) == PANELSPEC_OK;

	compare_key(comparison, PANELSPEC_KEY_HACTIVE);
	compare_key(comparison, PANELSPEC_KEY_VACTIVE);
	if (in_conflict(comparison, PANELSPEC_TOPIC_TIMING))
		skip_group(comparison, "timing");
	else
		compare_table(comparison, 0, "timing");

	if (had != has)
		add_difference(comparison, had ? CHANGE_FIRMWARE : CHANGE_INFORMATION, "timing_hv",
			       "HV mode", had ? "offered" : "none", has ? "offered" : "none",
			       had ? "drive the new panel in its default mode" : NULL);
	if (had && has && !in_conflict(comparison, PANELSPEC_TOPIC_TIMING_HV))
		compare_table(comparison, PANELSPEC_MODE_HV, "timing_hv");
	else
		skip_group(comparison, "timing_hv");
}
