/* SPDX-License-Identifier: MIT */
/* The checks and look-ups with which every function on a panel starts. */
#include "internal.h"

panelspec_status pspec_usable(const struct panelspec_panel *panel, uint32_t topics)
{
	if (!panel)
		return PANELSPEC_E_ARGUMENT;
	if (panel->format < PANELSPEC_TABLE_FORMAT || panel->format > PANELSPEC_TABLE3_FORMAT)
		return PANELSPEC_E_FORMAT;
	return panel->conflicts & topics ? PANELSPEC_E_CONFLICT : PANELSPEC_OK;
}

panelspec_status pspec_has_details(const struct panelspec_panel *panel)
{
	panelspec_status status = pspec_usable(panel, 0);

	if (status)
		return status;
	return panel->details ? PANELSPEC_OK : PANELSPEC_E_NOT_LINKED;
}

const struct panelspec_table_limit *pspec_limit(const struct panelspec_panel *panel, uint32_t key)
{
	const struct panelspec_table_limit *limit = panel->limits;

	for (uint32_t left = panel->limit_count; left; left--, limit++)
		if (limit->key == key)
			return limit;
	return NULL;
}

const char *panelspec_panel_name(const struct panelspec_panel *panel)
{
	return pspec_usable(panel, 0) ? NULL : panel->name;
}
