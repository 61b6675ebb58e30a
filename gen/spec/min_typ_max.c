/* SPDX-License-Identifier: MIT */
/* Finding, comparing and printing a row's values. */
#include "spec/min_typ_max.h"

#include <stdlib.h>
#include <string.h>

#include "spec/keys.h"
#include "spec/quantity.h"

int32_t greater_value(int32_t a, int32_t b)
{
	return !present(a) || (present(b) && b > a) ? b : a;
}

int32_t lesser_value(int32_t a, int32_t b)
{
	return !present(a) || (present(b) && b < a) ? b : a;
}

int32_t highest_value(struct min_typ_max values)
{
	return greater_value(values.min, greater_value(values.typ, values.max));
}

bool values_any(struct min_typ_max values)
{
	return values_bounded(values) || present(values.typ);
}

bool values_bounded(struct min_typ_max values)
{
	return present(values.min) || present(values.max);
}

bool values_empty(struct min_typ_max values)
{
	return present(values.min) && present(values.max) && values.min > values.max;
}

bool values_hold(struct min_typ_max values, int32_t value)
{
	return present(value) && (!present(values.min) || value >= values.min) &&
	       (!present(values.max) || value <= values.max);
}

struct min_typ_max values_overlap(struct min_typ_max a, struct min_typ_max b)
{
	return (struct min_typ_max){ greater_value(a.min, b.min), PANELSPEC_ABSENT,
				     lesser_value(a.max, b.max) };
}

static int32_t quotient(int64_t dividend, int32_t divisor)
{
	return dividend / divisor < INT32_MAX ? (int32_t)(dividend / divisor) : INT32_MAX;
}

struct min_typ_max values_inverted(struct min_typ_max values, int64_t product)
{
	struct min_typ_max inverted = NO_VALUES;

	if (values.min > 0 && quotient(product, values.min) < INT32_MAX)
		inverted.max = quotient(product, values.min);
	/* If both limits are the same, rounding them inward must not make them cross. */
	if (values.max > 0)
		inverted.min =
			lesser_value(quotient(product + values.max - 1, values.max), inverted.max);
	if (values.typ > 0)
		inverted.typ = lesser_value(
			greater_value(quotient(product + values.typ / 2, values.typ), inverted.min),
			inverted.max);
	return inverted;
}

struct row_text values_text(struct min_typ_max values, uint32_t unit)
{
	struct row_text out = { "not stated" };
	const char *lead = "";
	int32_t value = values.typ;

	if (present(values.min) && present(values.max) && values.min != values.max) {
		snprintf(out.text, sizeof(out.text), "%s to %s",
			 quantity_format(values.min, unit).text,
			 quantity_format(values.max, unit).text);
		return out;
	}
	if (values_bounded(values)) {
		value = greater_value(values.min, values.max);
		if (values.min != values.max)
			lead = present(values.min) ? "at least " : "at most ";
	}
	if (present(value))
		snprintf(out.text, sizeof(out.text), "%s%s", lead,
			 quantity_format(value, unit).text);
	return out;
}

struct row_text all_values_text(struct min_typ_max values, uint32_t unit)
{
	struct row_text out = values_text(values, unit);
	size_t used = strlen(out.text);

	if (present(values.typ) && values.min != values.max)
		snprintf(out.text + used, sizeof(out.text) - used, ", typically %s",
			 quantity_format(values.typ, unit).text);
	return out;
}

const struct panelspec_table_fact *panel_row(const struct panelspec_panel *panel, uint32_t key)
{
	for (size_t i = 0; i < panel->details->fact_count; i++)
		if (panel->details->facts[i].key == key)
			return &panel->details->facts[i];
	return NULL;
}

const char *unusable_cell(const struct panelspec_table_fact *row)
{
	const struct key_info *info = row && row->texts.value ? key_info(row->key) : NULL;

	return info && info->unit != PANELSPEC_UNIT_TEXT ? row->texts.value : NULL;
}

const struct panelspec_table_fact *stated_row(const struct panelspec_panel *panel, uint32_t key)
{
	const struct panelspec_table_fact *row = panel_row(panel, key);

	if (!row || row->conflict || unusable_cell(row))
		return NULL;
	return row->texts.value || values_any(row_values(row)) ? row : NULL;
}

const struct panelspec_table_fact *polarity_row(const struct panelspec_panel *panel, uint32_t key)
{
	uint32_t plain = default_mode_key(key);

	if (stated_row(panel, key) ||
	    (plain != PANELSPEC_KEY_HSYNC_ACTIVE && plain != PANELSPEC_KEY_VSYNC_ACTIVE))
		return stated_row(panel, key);
	return stated_row(panel, key - plain + PANELSPEC_KEY_SYNC_ACTIVE);
}

struct min_typ_max row_values(const struct panelspec_table_fact *row)
{
	if (!row)
		return NO_VALUES;

	struct min_typ_max values = { row->min, row->typ, row->max };
	uint32_t key = default_mode_key(row->key);
	bool size = key == PANELSPEC_KEY_HACTIVE || key == PANELSPEC_KEY_VACTIVE;
	bool start = key == PANELSPEC_KEY_HSTART || key == PANELSPEC_KEY_VSTART;

	if (present(values.typ) && (size || (start && !values_bounded(values))))
		values.min = values.max = values.typ;
	return values;
}

int32_t row_value(const struct panelspec_panel *panel, uint32_t key, int32_t otherwise)
{
	const struct panelspec_table_fact *row = stated_row(panel, key);

	return row && present(row->typ) ? row->typ : otherwise;
}

char *next_alternative(const char **list)
{
	static const char separator[] = " or ";
	const char *end = strstr(*list, separator);
	char *first = xstrndup(*list, end ? (size_t)(end - *list) : strlen(*list));

	*list = end ? end + strlen(separator) : NULL;
	return first;
}
