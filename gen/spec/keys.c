/* SPDX-License-Identifier: MIT */
/* The table of keys, made from the public list. */
#include "spec/keys.h"

#include <stdbool.h>

#include "base/alloc.h"

#define KEY_INFO(constant, value, group, name, unit, role, label) \
	{ \
		value, PANELSPEC_UNIT_##unit,     ROLE_##role, group, name, \
		label, "PANELSPEC_KEY_" #constant \
	},

const struct key_info key_infos[] = { PANELSPEC_KEY_LIST(KEY_INFO) };
const size_t key_info_count = LENGTH(key_infos);

const struct key_info *key_info(uint32_t key)
{
	for (size_t i = 0; i < key_info_count; i++)
		if (key_infos[i].key == key)
			return &key_infos[i];
	return NULL;
}

uint32_t default_mode_key(uint32_t key)
{
	bool hv = key >= PANELSPEC_KEY_HV_CLOCK && key <= PANELSPEC_KEY_HV_LINE_RATE;

	return hv ? key - PANELSPEC_TABLE_HV_KEY_OFFSET : key;
}

uint8_t timing_use(uint32_t key)
{
	uint32_t plain = default_mode_key(key);
	uint8_t mode = plain == key ? PANELSPEC_TABLE_DEFAULT_MODE : PANELSPEC_TABLE_HV_MODE;

	switch (plain) {
	case PANELSPEC_KEY_HACTIVE:
	case PANELSPEC_KEY_VACTIVE:
		return PANELSPEC_TABLE_DEFAULT_MODE | PANELSPEC_TABLE_HV_MODE;
	case PANELSPEC_KEY_HSTART:
	case PANELSPEC_KEY_VSTART:
	case PANELSPEC_KEY_REFRESH_ADVISED:
		return mode | PANELSPEC_TABLE_ADVICE;
	case PANELSPEC_KEY_LINE_PERIOD:
	case PANELSPEC_KEY_LINE_RATE:
		return mode;
	default:
		return plain >= PANELSPEC_KEY_CLOCK && plain <= PANELSPEC_KEY_REFRESH ? mode : 0;
	}
}

unsigned topics_of(const struct key_info *info)
{
	switch (info->key) {
	case PANELSPEC_KEY_HACTIVE:
	case PANELSPEC_KEY_VACTIVE:
		return TOPICS(TIMING) | TOPICS(TIMING_HV);
	case PANELSPEC_KEY_BACKLIGHT_TYPE:
	case PANELSPEC_KEY_PWM_FREQUENCY:
	case PANELSPEC_KEY_LAMP_CURRENT:
	case PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT:
		return TOPICS(BACKLIGHT);
	case PANELSPEC_KEY_MAPPING_6BIT:
	case PANELSPEC_KEY_MAPPING_8BIT:
		return TOPICS(COLOR);
	case PANELSPEC_KEY_SELECT_6BIT:
	case PANELSPEC_KEY_SELECT_8BIT:
		return TOPICS(SELECT);
	case PANELSPEC_KEY_REVERSE_SCAN:
		return TOPICS(REVERSE);
	default:
		if (!timing_use(info->key))
			return 0;
		return default_mode_key(info->key) == info->key ? TOPICS(TIMING)
								: TOPICS(TIMING_HV);
	}
}
