/* SPDX-License-Identifier: MIT */
/* One connector's pins, held against another's by what they do. */
#ifndef GEN_PINOUT_H
#define GEN_PINOUT_H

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

/* Of two pins that one wiring suits, the one that asks more of it. Otherwise null. */
const struct panelspec_table_pin *stricter_pin(const struct panelspec_table_pin *a,
					       const struct panelspec_table_pin *b);

/* Whether one wiring suits both, pin for pin; or would, with the numbers of one reversed. */
bool pinouts_agree(struct pinout a, struct pinout b);
bool pinouts_mirrored(struct pinout a, struct pinout b);

#endif
