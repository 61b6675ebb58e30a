/* SPDX-License-Identifier: MIT */
/* Comparing backlights of different kinds, whose other rows do not correspond. */
#include <string.h>

#include "compare/comparison.h"

static bool concerns_backlight(const struct key_info *info)
{
	return strcmp(info->group, "backlight") == 0 ||
	       (info->key >= PANELSPEC_KEY_ABSOLUTE_BACKLIGHT_SUPPLY &&
		info->key <= PANELSPEC_KEY_ABSOLUTE_LAMP_START);
}

/* The old kind's limits go unsaid, and the new kind's are what its driver must be built to. */
void compare_backlight(struct comparison *comparison)
{
	const struct panelspec_panel *old = comparison->old, *new = comparison->new;

	if (!old->backlight || !new->backlight || old->backlight == new->backlight)
		return;
	add_rows(comparison, PANELSPEC_KEY_BACKLIGHT_TYPE, CHANGE_HARDWARE, true,
		 new->backlight == PANELSPEC_BACKLIGHT_LED
			 ? "the inverter must go, and the board must drive the LEDs"
			 : "the board needs an inverter");
	for (const struct key_info *info = key_infos; info < key_infos + key_info_count; info++) {
		if (!concerns_backlight(info) || info->role == ROLE_INFO)
			continue;
		if (!stated_row(new, info->key))
			take_key(comparison, info->key);
		else if (!stated_row(old, info->key))
			add_rows(comparison, info->key,
				 info->role == ROLE_FIRMWARE ? CHANGE_FIRMWARE : CHANGE_HARDWARE,
				 false, NULL);
	}
}
