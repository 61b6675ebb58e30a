/* SPDX-License-Identifier: MIT */
/* The levels of the select and reverse pins, and of any other strap. */
#include "internal.h"

/* Returns `level` if `same` is set, and otherwise the opposite level. No level stays no level. */
static uint32_t level_if(int same, uint32_t level)
{
	return same || !level ? level : PANELSPEC_LEVEL_LOW + PANELSPEC_LEVEL_HIGH - level;
}

panelspec_status panelspec_select_level(const struct panelspec_panel *panel, uint32_t bits,
					uint32_t *level)
{
	uint32_t mapping, select;
	panelspec_status status = panelspec_color_mapping(panel, bits, &mapping);

	if (!level)
		return PANELSPEC_E_ARGUMENT;
	if (!status)
		status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_SELECT));
	if (status)
		return status;

	/* A panel with two depths must have a select pin, even if its spec does not say so. */
	select = panel->select[bits == 8];
	if (select == PANELSPEC_LEVEL_NONE && panel->mapping[0] && panel->mapping[1])
		return PANELSPEC_E_NOT_STATED;
	*level = select;
	return PANELSPEC_OK;
}

panelspec_status panelspec_reverse_level(const struct panelspec_panel *panel, uint32_t scan,
					 uint32_t *level)
{
	panelspec_status status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_REVERSE));

	if (!level || scan > PANELSPEC_SCAN_REVERSED)
		return PANELSPEC_E_ARGUMENT;
	if (status)
		return status;
	if (panel->reverse == PANELSPEC_LEVEL_NONE && scan == PANELSPEC_SCAN_REVERSED)
		return PANELSPEC_E_NO_REVERSE;

	*level = level_if(scan == PANELSPEC_SCAN_REVERSED, panel->reverse);
	return PANELSPEC_OK;
}

static int same_symbol(const char *a, const char *b)
{
	while (a && b && *a && *a == *b) {
		a++;
		b++;
	}
	return a && b && *a == *b;
}

/* The panel-wide level applies to a pin only if no differently named pin has the same function. */
static int is_only_strap(const struct panelspec_table_details *details, size_t index)
{
	const struct panelspec_table_pin *own = &details->pins[index];

	for (size_t i = 0; i < details->pin_count; i++)
		if (i != index && details->pins[i].pin.function == own->pin.function &&
		    !same_symbol(details->pins[i].texts.value, own->texts.value))
			return 0;
	return 1;
}

panelspec_status panelspec_strap_level(const struct panelspec_panel *panel, size_t index,
				       uint32_t bits, uint32_t scan, uint32_t *level)
{
	struct panelspec_pin pin;
	panelspec_status status = panelspec_get_pin(panel, index, &pin);
	uint32_t wanted, mapping;

	if (!level || scan > PANELSPEC_SCAN_REVERSED)
		return PANELSPEC_E_ARGUMENT;
	if (status)
		return status;

	wanted = pin.index;
	if (pin.function == PANELSPEC_PIN_SELECT) {
		status = panelspec_color_mapping(panel, bits, &mapping);
		if (!status)
			status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_SELECT));
		wanted = level_if(bits == 8, wanted);
		if (!wanted && is_only_strap(panel->details, index))
			wanted = panel->select[bits == 8];
	} else if (pin.function == PANELSPEC_PIN_REVERSE) {
		/* The limits also report a conflict if only the pins differ, so ask the details. */
		if (panel->details->conflicts[PANELSPEC_TOPIC_REVERSE])
			status = PANELSPEC_E_CONFLICT;
		if (!wanted && is_only_strap(panel->details, index))
			wanted = panel->reverse;
		wanted = level_if(scan == PANELSPEC_SCAN_REVERSED, wanted);
	} else if (pin.function != PANELSPEC_PIN_STRAP) {
		*level = PANELSPEC_LEVEL_NONE;
		return PANELSPEC_OK;
	}
	if (!status && !wanted)
		status = PANELSPEC_E_NOT_STATED;
	if (!status)
		*level = wanted;
	return status;
}
