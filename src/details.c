/* SPDX-License-Identifier: MIT */
/* Reading a panel's spec back: facts, texts, pins, intervals and duty bands. */
#include "internal.h"

static int is_key(size_t key)
{
	uint32_t unit;

	return key <= 0xffff && !panelspec_key_unit((uint32_t)key, &unit);
}

static const struct panelspec_table_fact *find_fact(const struct panelspec_table_details *details,
						    size_t key)
{
	for (uint32_t i = 0; i < details->fact_count; i++)
		if (details->facts[i].key == key)
			return &details->facts[i];
	return NULL;
}

static panelspec_status fact_from_limits(const struct panelspec_panel *panel, uint32_t key,
					 struct panelspec_fact *fact)
{
	const struct panelspec_table_limit *limit = pspec_limit(panel, key);

	if (!limit)
		return PANELSPEC_E_NOT_LINKED;
	*fact = (struct panelspec_fact){ limit->min, limit->typ, limit->max, limit->basis, { 0 } };
	return PANELSPEC_OK;
}

panelspec_status panelspec_get_fact(const struct panelspec_panel *panel, uint32_t key,
				    struct panelspec_fact *fact)
{
	panelspec_status status = fact ? pspec_usable(panel, 0) : PANELSPEC_E_ARGUMENT;
	const struct panelspec_table_fact *row;
	uint32_t unit;

	if (status)
		return status;
	if (panelspec_key_unit(key, &unit))
		return PANELSPEC_E_UNKNOWN_KEY;
	if (!panel->details)
		return fact_from_limits(panel, key, fact);

	row = find_fact(panel->details, key);
	if (row && row->conflict)
		return PANELSPEC_E_CONFLICT;
	if (!row ||
	    (row->min == PANELSPEC_ABSENT && row->typ == PANELSPEC_ABSENT &&
	     row->max == PANELSPEC_ABSENT && !(row->texts.value && unit == PANELSPEC_UNIT_TEXT)))
		return PANELSPEC_E_NOT_STATED;
	*fact = (struct panelspec_fact){ row->min, row->typ, row->max, row->basis, { 0 } };
	return PANELSPEC_OK;
}

/* Does not change the texts if the item exists but the spec has no row for it. */
static panelspec_status find_texts(const struct panelspec_table_details *details, uint32_t item,
				   size_t index, struct panelspec_table_texts *texts)
{
	const struct panelspec_table_texts *found;
	const struct panelspec_table_fact *fact;

	switch (item) {
	case PANELSPEC_ITEM_FACT:
		fact = find_fact(details, index);
		if (fact)
			*texts = fact->texts;
		return is_key(index) ? PANELSPEC_OK : PANELSPEC_E_UNKNOWN_KEY;
	case PANELSPEC_ITEM_CONFLICT:
		if (index >= PANELSPEC_TABLE_TOPICS)
			return PANELSPEC_E_NOT_FOUND;
		texts->value = details->conflicts[index];
		return PANELSPEC_OK;
	case PANELSPEC_ITEM_ALIAS:
		found = index < details->alias_count ? &details->aliases[index] : NULL;
		break;
	case PANELSPEC_ITEM_NOTE:
		found = index < details->note_count ? &details->notes[index] : NULL;
		break;
	case PANELSPEC_ITEM_PIN:
		found = index < details->pin_count ? &details->pins[index].texts : NULL;
		break;
	case PANELSPEC_ITEM_INTERVAL:
		found = index < details->interval_count ? &details->intervals[index].texts : NULL;
		break;
	case PANELSPEC_ITEM_DUTY_BAND:
		found = index < details->band_count ? &details->bands[index].texts : NULL;
		break;
	default:
		return PANELSPEC_E_ARGUMENT;
	}
	if (!found)
		return PANELSPEC_E_NOT_FOUND;
	*texts = *found;
	return PANELSPEC_OK;
}

panelspec_status panelspec_get_text(const struct panelspec_panel *panel, uint32_t item,
				    size_t index, uint32_t which, const char **text)
{
	struct panelspec_table_texts texts = { NULL, NULL, NULL };
	panelspec_status status = pspec_has_details(panel);
	const char *chosen;

	if (!text || which > PANELSPEC_TEXT_NOTE)
		return PANELSPEC_E_ARGUMENT;
	if (!status)
		status = find_texts(panel->details, item, index, &texts);
	if (status)
		return status;

	if (which == PANELSPEC_TEXT_VALUE)
		chosen = texts.value;
	else
		chosen = which == PANELSPEC_TEXT_SECTION ? texts.section : texts.note;
	if (!chosen)
		return PANELSPEC_E_NOT_STATED;
	*text = chosen;
	return PANELSPEC_OK;
}

/* Whether a row can be copied out to `out`. */
static panelspec_status has_row(const struct panelspec_panel *panel, uint32_t item, size_t index,
				const void *out)
{
	panelspec_status status = out ? pspec_has_details(panel) : PANELSPEC_E_ARGUMENT;
	struct panelspec_table_texts unused;

	return status ? status : find_texts(panel->details, item, index, &unused);
}

panelspec_status panelspec_get_pin(const struct panelspec_panel *panel, size_t index,
				   struct panelspec_pin *pin)
{
	panelspec_status status = has_row(panel, PANELSPEC_ITEM_PIN, index, pin);

	if (!status)
		*pin = panel->details->pins[index].pin;
	return status;
}

panelspec_status panelspec_get_interval(const struct panelspec_panel *panel, size_t index,
					struct panelspec_interval *interval)
{
	panelspec_status status = has_row(panel, PANELSPEC_ITEM_INTERVAL, index, interval);

	if (!status)
		*interval = panel->details->intervals[index].interval;
	return status;
}

panelspec_status panelspec_get_duty_band(const struct panelspec_panel *panel, size_t index,
					 struct panelspec_duty_band *band)
{
	panelspec_status status = has_row(panel, PANELSPEC_ITEM_DUTY_BAND, index, band);

	if (!status)
		*band = panel->details->bands[index].band;
	return status;
}
