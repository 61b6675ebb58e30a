/* SPDX-License-Identifier: MIT */
/* The levels of the select and reverse pins. */
#include "internal.h"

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

	/* With two depths something must choose between them, so silence is not "no pin". */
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

	if (panel->reverse == PANELSPEC_LEVEL_NONE || scan == PANELSPEC_SCAN_REVERSED)
		*level = panel->reverse;
	else if (panel->reverse == PANELSPEC_LEVEL_HIGH)
		*level = PANELSPEC_LEVEL_LOW;
	else
		*level = PANELSPEC_LEVEL_HIGH;
	return PANELSPEC_OK;
}
