/* SPDX-License-Identifier: MIT */
/* Compares the pins of two connectors by their functions. */
#ifndef CLI_COMBINE_PIN_MATCH_H
#define CLI_COMBINE_PIN_MATCH_H

#include <stdbool.h>

#include "spec/pinout.h"

/* Of two pins that one wiring suits, the one that asks more of it. Otherwise null. */
const struct panelspec_table_pin *stricter_pin(const struct panelspec_table_pin *a,
					       const struct panelspec_table_pin *b);

/* Whether one wiring suits both, pin for pin; or would, with the numbers of one reversed. */
bool pinouts_agree(struct pinout a, struct pinout b);
bool pinouts_mirrored(struct pinout a, struct pinout b);

#endif
