/* SPDX-License-Identifier: MIT */
/* What a file says of the panel's mapping and backlight, judged. */
#ifndef CLI_BOARD_JUDGE_WIRING_H
#define CLI_BOARD_JUDGE_WIRING_H

#include "modes/mode_file.h"
#include "report/phrase.h"

void judge_wiring(const struct panelspec_panel *panel, const struct file_mode *mode,
		  struct findings *findings);

/* "8 bits need the select pin (pin 11) low or open", or nothing if there is no such pin. */
struct phrase select_advice(const struct panelspec_panel *panel, uint32_t bits);

#endif
