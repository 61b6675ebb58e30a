/* SPDX-License-Identifier: MIT */
/* One connector's pins. */
#ifndef GEN_SPEC_PINOUT_H
#define GEN_SPEC_PINOUT_H

#include <stdbool.h>

#include <panelspec/table.h>

enum {
	CONNECTOR_COUNT = PANELSPEC_CONNECTOR_LIGHT_BAR + 1
};

/* In order of number. A spec may leave numbers out. */
struct pinout {
	const struct panelspec_table_pin *pins;
	size_t count;
};

struct pinout pinout_of(const struct panelspec_panel *panel, uint32_t connector);
/* The highest number, or 0. */
unsigned pinout_size(struct pinout pinout);
/* Null if that number is not listed. */
const struct panelspec_table_pin *pinout_pin(struct pinout pinout, unsigned number);

/* High for low, and low for high. */
uint8_t other_level(uint8_t level);

/* The key under which a pin of this function has its own level, which is its index; or null. */
const char *strap_key(uint8_t function);

#endif
