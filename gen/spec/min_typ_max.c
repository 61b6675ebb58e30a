/* SPDX-License-Identifier: MIT */
/* Finding, comparing and printing a row's values. */
#include "spec/min_typ_max.h"

#include <stdlib.h>
#include <string.h>

#include "spec/keys.h"
#include "spec/quantity.h"

int32_t greater_figure(int32_t a, int32_t b)
{
	return !present(a) || (present(b) && b > a) ? b : a;
}

int32_t lesser_figure(int32_t a, int32_t b)
{
	return !present(a) || (present(b) && b < a) ? b : a;
}

int32_t highest_value(struct figures figures)
{
	return greater_figure(figures.min, greater_figure(figures.typ, figures.max));
}

bool figures_any(struct figures figures)
{
	return figures_bounded(figures) || present(figures.typ);
}

bool figures_bounded(struct figures figures)
{
	return present(figures.min) || present(figures.max);
}

bool figures_empty(struct figures figures)
{
	return present(figures.min) && present(figures.max) && figures.min > figures.max;
}

bool figures_hold(struct figures figures, int32_t value)
{
	return present(value) && (!present(figures.min) || value >= figures.min) &&
	       (!present(figures.max) || value <= figures.max);
}

struct figures figures_overlap(struct figures a, struct figures b)
{
	return (struct figures){ greater_figure(a.min, b.min), PANELSPEC_ABSENT,
				 lesser_figure(a.max, b.max) };
}

static int32_t quotient(int64_t dividend, int32_t divisor)
{
	return dividend / divisor < INT32_MAX ? (int32_t)(dividend / divisor) : INT32_MAX;
}

struct figures figures_inverted(struct figures figures, int64_t product)
{
	struct figures inverted = NO_FIGURES;

	if (figures.min > 0 && quotient(product, figures.min) < INT32_MAX)
		inverted.max = quotient(product, figures.min);
	/* If both limits are the same, rounding them inward must not make them cross. */
	if (figures.max > 0)
		inverted.min = lesser_figure(quotient(product + figures.max - 1, figures.max),
					     inverted.max);
	if (figures.typ > 0)
		inverted.typ = lesser_figure(
			greater_figure(quotient(product + figures.typ / 2, figures.typ),
				       inverted.min),
			inverted.max);
	return inverted;
}

struct row_text figures_text(struct figures figures, uint32_t unit)
{
	struct row_text out = { "not stated" };
	const char *lead = "";
	int32_t value = figures.typ;

	if (present(figures.min) && present(figures.max) && figures.min != figures.max) {
		snprintf(out.text, sizeof(out.text), "%s to %s",
			 quantity_format(figures.min, unit).text,
			 quantity_format(figures.max, unit).text);
		return out;
	}
	if (figures_bounded(figures)) {
		value = greater_figure(figures.min, figures.max);
		if (figures.min != figures.max)
			lead = present(figures.min) ? "at least " : "at most ";
	}
	if (present(value))
		snprintf(out.text, sizeof(out.text), "%s%s", lead,
			 quantity_format(value, unit).text);
	return out;
}

struct row_text all_figures_text(struct figures figures, uint32_t unit)
{
	struct row_text out = figures_text(figures, unit);
	size_t used = strlen(out.text);

	if (present(figures.typ) && figures.min != figures.max)
		snprintf(out.text + used, sizeof(out.text) - used, ", typically %s",
			 quantity_format(figures.typ, unit).text);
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
	return row->texts.value || figures_any(row_figures(row)) ? row : NULL;
}

const struct panelspec_table_fact *polarity_row(const struct panelspec_panel *panel, uint32_t key)
{
	uint32_t plain = default_mode_key(key);

	if (stated_row(panel, key) ||
	    (plain != PANELSPEC_KEY_HSYNC_ACTIVE && plain != PANELSPEC_KEY_VSYNC_ACTIVE))
		return stated_row(panel, key);
	return stated_row(panel, key - plain + PANELSPEC_KEY_SYNC_ACTIVE);
}

struct figures row_figures(const struct panelspec_table_fact *row)
{
	if (!row)
		return NO_FIGURES;

	struct figures figures = { row->min, row->typ, row->max };
	uint32_t key = default_mode_key(row->key);
	bool size = key == PANELSPEC_KEY_HACTIVE || key == PANELSPEC_KEY_VACTIVE;
	bool start = key == PANELSPEC_KEY_HSTART || key == PANELSPEC_KEY_VSTART;

	if (present(figures.typ) && (size || (start && !figures_bounded(figures))))
		figures.min = figures.max = figures.typ;
	return figures;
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
