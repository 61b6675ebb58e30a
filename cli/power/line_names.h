/* SPDX-License-Identifier: MIT */
/* A panel's lines and their ramps, by number and by name. */
#ifndef CLI_POWER_LINE_NAMES_H
#define CLI_POWER_LINE_NAMES_H

#include <stdbool.h>

#include <panelspec/lines.h>

#include "report/phrase.h"

/* Bounds on the numbers. A panel has only some of them. */
enum {
	LINE_COUNT = PANELSPEC_LINE_FURTHER + PANELSPEC_MAX_LINES,
	RAMP_COUNT = PANELSPEC_RAMP_FURTHER + 2 * PANELSPEC_MAX_LINES
};

/* One of the five common lines, or an additional one that this panel names. */
bool has_line(const struct panelspec_panel *panel, uint32_t line);
bool line_is_reset(const struct panelspec_panel *panel, uint32_t line);

/* Finds a line by its name, or by a short form: supply, enable or pwm. */
bool line_named(const struct panelspec_panel *panel, const char *text, uint32_t *line);

/* "backlight_supply" for JSON and flags, and "backlight supply" for people. Both know the light. */
const char *line_word(const struct panelspec_panel *panel, uint32_t line);
const char *line_text(const struct panelspec_panel *panel, uint32_t line);

/* "VCC settled", "signal on" or "reset released" */
struct phrase edge_text(const struct panelspec_panel *panel, uint32_t line, uint32_t edge);
struct phrase switch_text(const struct panelspec_panel *panel, uint32_t line, bool on);

/* A supply's rise or fall, or PANELSPEC_NONE. */
uint32_t line_ramp(const struct panelspec_panel *panel, uint32_t line, bool on);

/* "VCC rise", "vcc_rise", and the flag that gives it: "--vcc-rise" or "--rise avdd=TIME". */
struct phrase ramp_text(const struct panelspec_panel *panel, uint32_t ramp);
struct phrase ramp_word(const struct panelspec_panel *panel, uint32_t ramp);
struct phrase ramp_flag(const struct panelspec_panel *panel, uint32_t ramp);

#endif
