/* SPDX-License-Identifier: MIT */
/* Comparing backlights of different kinds, whose rows do not correspond, and bare LED strings. */
#include <string.h>

#include "combine/match.h"
#include "compare/comparison.h"

static bool concerns_backlight(const struct key_info *info)
{
	return strcmp(info->group, "backlight") == 0 ||
	       (info->key >= PANELSPEC_KEY_ABSOLUTE_BACKLIGHT_SUPPLY &&
		info->key <= PANELSPEC_KEY_ABSOLUTE_LED_CURRENT);
}

static void compare_as(struct comparison *comparison, uint32_t key, enum key_role role)
{
	struct key_info info = with_role(key, role);

	take_key(comparison, key);
	compare_rows(comparison, &info, panel_row(comparison->old, key),
		     panel_row(comparison->new, key));
}

/* The board's own driver feeds bare strings, so their current and voltage are its concern. */
static void compare_leds(struct comparison *comparison)
{
	bool was_bare = led_status(comparison->old) == PANELSPEC_OK;
	bool is_bare = led_status(comparison->new) == PANELSPEC_OK;

	if (!was_bare && !is_bare)
		return;
	if (!stated_row(was_bare ? comparison->new : comparison->old,
			PANELSPEC_KEY_BACKLIGHT_SUPPLY)) {
		compare_as(comparison, PANELSPEC_KEY_LED_CURRENT, ROLE_BOARD);
		compare_as(comparison, PANELSPEC_KEY_LED_VOLTAGE, ROLE_LOAD);
		return;
	}
	add_difference(
		comparison, CHANGE_HARDWARE_CERTAIN, "backlight.driver", "LED driver",
		was_bare ? "on the board" : "in the panel",
		is_bare ? "on the board" : "in the panel",
		is_bare ? "the strings are bare, and a supply in place of a driver would burn them"
			: "the board must give it a supply, and not a current");
}

/* Only the new kind's limits are listed, because its driver must meet them. */
void compare_backlight(struct comparison *comparison)
{
	const struct panelspec_panel *old = comparison->old, *new = comparison->new;

	if (!old->backlight || !new->backlight || old->backlight == new->backlight) {
		compare_leds(comparison);
		return;
	}
	add_rows(comparison, PANELSPEC_KEY_BACKLIGHT_TYPE, CHANGE_HARDWARE_CERTAIN,
		 new->backlight == PANELSPEC_BACKLIGHT_LED
			 ? "the inverter must be removed, and the board must drive the LEDs"
			 : "the board needs an inverter");
	for (const struct key_info *info = key_infos; info < key_infos + key_info_count; info++) {
		if (!concerns_backlight(info) || info->role == ROLE_INFO)
			continue;
		if (!stated_row(new, info->key))
			take_key(comparison, info->key);
		else if (!stated_row(old, info->key))
			add_rows(comparison, info->key, change_for(info->role, false), NULL);
	}
}
