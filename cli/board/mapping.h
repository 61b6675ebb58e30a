/* SPDX-License-Identifier: MIT */
/* What a colour depth asks of the board. */
#ifndef CLI_BOARD_MAPPING_H
#define CLI_BOARD_MAPPING_H

#include <panelspec/panel.h>

#include "report/phrase.h"

/* "8 bits need the select pin (pin 11) low or open", or nothing if there is no such pin. */
struct phrase select_advice(const struct panelspec_panel *panel, uint32_t bits);

bool is_lvds(const struct panelspec_panel *panel);

#endif
