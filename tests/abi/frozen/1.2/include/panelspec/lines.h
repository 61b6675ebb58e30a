/* SPDX-License-Identifier: MIT */
/**
 * @file
 * The lines of a panel's power sequence: the five common ones, and any additional ones.
 */
#ifndef PANELSPEC_LINES_H
#define PANELSPEC_LINES_H

#include <panelspec/power.h>

PANELSPEC_BEGIN_DECLS

/** What a line is. */
enum panelspec_line_kind {
	PANELSPEC_KIND_SUPPLY = 1,  /**< A rail, which takes time to rise and to fall. */
	PANELSPEC_KIND_CONTROL = 2, /**< A logic input that goes on and off. */
	PANELSPEC_KIND_RESET = 3,   /**< A reset. It is on when released, and off when asserted. */
	PANELSPEC_KIND_SIGNAL = 4   /**< The pixel data. */
};

/**
 * Enumerate the lines that the power sequence switches, in the order in which they go on.
 *
 * @param panel Any panel.
 * @param index From 0.
 * @param[out] line A #panelspec_line, or an additional line's number.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND past the last, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_line_at(const struct panelspec_panel *panel, size_t index,
						 uint32_t *line);

/**
 * Get a line's name, even on a limits-only panel. The five common lines have a name on every panel.
 *
 * @param panel Any panel.
 * @param line A #panelspec_line, or an additional line's number.
 * @return Its name in a spec, such as "backlight_pwm" or "reset", or null if there is no such line.
 */
PANELSPEC_API const char *panelspec_line_name(const struct panelspec_panel *panel, uint32_t line);

/**
 * Get a line's kind.
 *
 * @param panel Any panel.
 * @param line A #panelspec_line, or an additional line's number.
 * @param[out] kind A #panelspec_line_kind.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_line_kind(const struct panelspec_panel *panel,
						   uint32_t line, uint32_t *kind);

/**
 * Get the number of a supply's ramp.
 *
 * @param panel Any panel.
 * @param line A #panelspec_line, or an additional line's number.
 * @param on #PANELSPEC_SWITCHED_ON for its rise, or #PANELSPEC_SWITCHED_OFF for its fall.
 * @param[out] ramp A #panelspec_ramp, or an additional supply's ramp number.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND if the line is not a supply, #PANELSPEC_E_ARGUMENT
 * or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_line_ramp(const struct panelspec_panel *panel,
						   uint32_t line, uint32_t on, uint32_t *ramp);

PANELSPEC_END_DECLS

#endif
