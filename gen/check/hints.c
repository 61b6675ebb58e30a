/* SPDX-License-Identifier: MIT */
/* Likely reasons why a timing table does not add up. */
#include "check/hints.h"

#include "spec/axis.h"
#include "spec/quantity.h"

enum column {
	MINIMUM,
	TYPICAL,
	MAXIMUM
};

/* A row's value in one column, or its only one, or -1. */
static int64_t value_in(const struct panelspec_panel *panel, uint32_t key, enum column column)
{
	struct min_typ_max values = row_values(stated_row(panel, key));
	const int32_t columns[] = { values.min, values.typ, values.max };
	int32_t value = columns[column];

	if (!present(value) && values.min == values.max)
		value = greater_value(values.min, values.typ);
	return present(value) ? value : -1;
}

static bool column_has_start(const struct panelspec_panel *panel, uint32_t blank_key,
			     enum column column)
{
	int64_t row[AXIS_START];

	for (uint32_t i = 0; i < LENGTH(row); i++)
		row[i] = value_in(panel,
				  i == AXIS_ACTIVE ? default_mode_key(blank_key) - AXIS_BLANK
						   : blank_key - AXIS_BLANK + i,
				  column);
	if (row[AXIS_BLANK] <= 0 || row[AXIS_FRONT_PORCH] <= 0)
		return false;
	if (row[AXIS_TOTAL] > 0)
		return row[AXIS_ACTIVE] + row[AXIS_BLANK] + row[AXIS_FRONT_PORCH] ==
		       row[AXIS_TOTAL];
	if (row[AXIS_SYNC] > 0 && row[AXIS_BACK_PORCH] >= 0)
		return row[AXIS_SYNC] + row[AXIS_BACK_PORCH] == row[AXIS_BLANK];
	return column == TYPICAL && row[AXIS_FRONT_PORCH] >= row[AXIS_BLANK];
}

/* The typical values decide, where both rows have one. */
static bool blanking_is_start(const struct panelspec_panel *panel, uint32_t blank_key)
{
	if (value_in(panel, blank_key - AXIS_BLANK + AXIS_FRONT_PORCH, TYPICAL) >= 0 &&
	    value_in(panel, blank_key, TYPICAL) >= 0)
		return column_has_start(panel, blank_key, TYPICAL);
	return column_has_start(panel, blank_key, MINIMUM) ||
	       column_has_start(panel, blank_key, MAXIMUM);
}

const char *blanking_hint(const struct panelspec_panel *panel, uint32_t blank_key)
{
	if (!blanking_is_start(panel, blank_key))
		return "";
	return default_mode_key(blank_key) == PANELSPEC_KEY_HBLANK
		       ? START_HINT("blanking", "hstart")
		       : START_HINT("blanking", "vstart");
}

static bool is_plausible(const struct panelspec_mode *mode)
{
	uint32_t millihz = panelspec_mode_refresh(mode);

	return millihz >= MIN_PLAUSIBLE_MILLIHZ && millihz <= MAX_PLAUSIBLE_MILLIHZ;
}

static struct quantity_text rate_text(const struct panelspec_mode *mode)
{
	return quantity_format(panelspec_mode_refresh(mode), PANELSPEC_UNIT_MILLIHZ);
}

struct row_text per_link_hint(const struct panelspec_panel *panel, uint32_t flags)
{
	uint32_t hv = flags & PANELSPEC_MODE_HV, keys = hv * PANELSPEC_TABLE_HV_KEY_OFFSET;
	struct panelspec_mode mode, doubled;
	struct row_text hint = { "" };

	if (!(panel->traits & PANELSPEC_TABLE_DUAL_LINK) ||
	    panelspec_mode_typical(panel, hv, &mode) != PANELSPEC_OK || is_plausible(&mode) ||
	    mode.clock_hz > INT32_MAX / 2)
		return hint;
	mode.clock_hz *= 2;
	if (!is_plausible(&mode))
		return hint;

	uint32_t blanking = mode.hfront_porch + mode.hsync_len + mode.hback_porch;

	doubled = mode;
	doubled.hfront_porch += blanking;
	/* A total for one link is under the active width, so one that is over it counts pixels. */
	if (!stated_row(panel, keys + PANELSPEC_KEY_HTOTAL) && is_plausible(&doubled))
		snprintf(hint.text, sizeof(hint.text),
			 "; if the spec's values are for one link, 'per_link: true' makes it %.16s",
			 rate_text(&doubled).text);
	else if (blanking >= mode.hactive)
		snprintf(hint.text, sizeof(hint.text),
			 "; if only the clock is for one link, move 'per_link: true' into its row");
	else
		snprintf(hint.text, sizeof(hint.text),
			 "; if the clock is for one link, add 'per_link: true' to that row alone, "
			 "which gives %.20s and %.16s",
			 quantity_format(mode.clock_hz, PANELSPEC_UNIT_HZ).text,
			 rate_text(&mode).text);
	return hint;
}
