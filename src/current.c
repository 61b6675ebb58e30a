/* SPDX-License-Identifier: MIT */
/* Clamps the current of a cold-cathode lamp, or of bare LED strings. */
#include "internal.h"

static panelspec_status clamp(const struct panelspec_panel *panel, uint32_t key,
			      uint32_t absolute_key, uint32_t *current_ua, uint32_t *flags)
{
	panelspec_status status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_BACKLIGHT));
	const struct panelspec_table_limit *limit, *absolute;
	uint32_t current, max, absolute_max, changes = 0;

	if (!current_ua)
		return PANELSPEC_E_ARGUMENT;
	if (status)
		return status;
	if (key == PANELSPEC_KEY_LAMP_CURRENT && panel->backlight == PANELSPEC_BACKLIGHT_LED)
		return PANELSPEC_E_NO_LAMP;
	limit = pspec_limit(panel, key);
	absolute = pspec_limit(panel, absolute_key);
	if (!limit)
		return PANELSPEC_E_NOT_STATED;
	absolute_max = absolute ? pspec_most(absolute) : PSPEC_U32_MAX;
	max = pspec_min(pspec_most(limit), absolute_max);
	/* Without a maximum, no current can be called safe. */
	if (max == PSPEC_U32_MAX || !max)
		return PANELSPEC_E_NOT_STATED;

	current = *current_ua;
	if (current)
		current = pspec_min(pspec_max(current, pspec_least(limit)), max);
	if (current != *current_ua)
		changes = current > *current_ua ? PANELSPEC_CLAMP_RAISED : PANELSPEC_CLAMP_LOWERED;
	if (current == absolute_max)
		changes |= PANELSPEC_CLAMP_AT_ABSOLUTE_MAX;
	*current_ua = current;
	if (flags)
		*flags = changes;
	return PANELSPEC_OK;
}

panelspec_status panelspec_lamp_clamp(const struct panelspec_panel *panel, uint32_t *current_ua,
				      uint32_t *flags)
{
	return clamp(panel, PANELSPEC_KEY_LAMP_CURRENT, PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT,
		     current_ua, flags);
}

panelspec_status panelspec_led_clamp(const struct panelspec_panel *panel, uint32_t *current_ua,
				     uint32_t *flags)
{
	return clamp(panel, PANELSPEC_KEY_LED_CURRENT, PANELSPEC_KEY_ABSOLUTE_LED_CURRENT,
		     current_ua, flags);
}
