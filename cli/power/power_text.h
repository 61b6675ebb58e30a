/* SPDX-License-Identifier: MIT */
/* A power sequence's lines, ramps, intervals and times, in words. */
#ifndef CLI_POWER_POWER_TEXT_H
#define CLI_POWER_POWER_TEXT_H

#include <panelspec/lines.h>

#include "report/phrase.h"

/* line_names.c: a panel's lines and their ramps, by number and by name. */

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

/* How a device tree's properties for it start: "led-bias" for LED_bias. */
struct phrase line_property(const struct panelspec_panel *panel, uint32_t line);

/* "VCC settled", "signal on" or "reset released" */
struct phrase edge_text(const struct panelspec_panel *panel, uint32_t line, uint32_t edge);
struct phrase switch_text(const struct panelspec_panel *panel, uint32_t line, bool on);

/* A supply's rise or fall, or PANELSPEC_NONE. */
uint32_t line_ramp(const struct panelspec_panel *panel, uint32_t line, bool on);

/* "VCC rise", "vcc_rise", and the flag that gives it: "--vcc-rise" or "--rise avdd=TIME". */
struct phrase ramp_text(const struct panelspec_panel *panel, uint32_t ramp);
struct phrase ramp_word(const struct panelspec_panel *panel, uint32_t ramp);
struct phrase ramp_flag(const struct panelspec_panel *panel, uint32_t ramp);

/* power_text.c: the power sequence's intervals and times, in words. */

/* Always in milliseconds, so that the times of one sequence compare at a glance: "0.5 ms". */
struct phrase time_text(int64_t us);
/* The number alone. */
struct phrase milliseconds(int64_t us);

/* "2 ms", "1 ms to 5 ms", "at least 1 ms" or "at most 5 ms". An end of zero is not given. */
struct phrase given_range_text(struct panelspec_range range_us);

bool interval_is_ramp(const struct panelspec_interval *interval);

/* The ramp that an interval is, or that comes just before it; or PANELSPEC_NONE. */
uint32_t interval_ramp(const struct panelspec_panel *panel,
		       const struct panelspec_interval *interval);

/* "VCC settled to signal on" */
struct phrase interval_edges_text(const struct panelspec_panel *panel,
				  const struct panelspec_interval *interval);

/* "0.5 ms to 10 ms", "at least 8 frames (160 ms)", "at most 10 ms" or "any time" */
struct phrase interval_limits_text(const struct panelspec_interval *interval);

#endif
