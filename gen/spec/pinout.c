/* SPDX-License-Identifier: MIT */
/* Finding one connector's pins. */
#include "spec/pinout.h"

struct pinout pinout_of(const struct panelspec_panel *panel, uint32_t connector)
{
	struct pinout pinout = { NULL, 0 };

	for (size_t i = 0; i < panel->details->pin_count; i++) {
		const struct panelspec_table_pin *pin = &panel->details->pins[i];

		if (pin->pin.connector == connector && pinout.count++ == 0)
			pinout.pins = pin;
	}
	return pinout;
}

unsigned pinout_size(struct pinout pinout)
{
	return pinout.count ? pinout.pins[pinout.count - 1].pin.number : 0;
}

const struct panelspec_table_pin *pinout_pin(struct pinout pinout, unsigned number)
{
	for (size_t i = 0; i < pinout.count; i++)
		if (pinout.pins[i].pin.number == number)
			return &pinout.pins[i];
	return NULL;
}

uint8_t other_level(uint8_t level)
{
	return level ? (uint8_t)(PANELSPEC_LEVEL_LOW + PANELSPEC_LEVEL_HIGH - level) : level;
}

const char *strap_key(uint8_t function)
{
	switch (function) {
	case PANELSPEC_PIN_SELECT:
		return "select_8bit";
	case PANELSPEC_PIN_REVERSE:
		return "reverse_scan";
	case PANELSPEC_PIN_STRAP:
		return "level";
	default:
		return NULL;
	}
}
