/* SPDX-License-Identifier: MIT */
/* A colour as the user types it. */
#ifndef CLI_COLOR_COLOR_NAME_H
#define CLI_COLOR_COLOR_NAME_H

#include <stdbool.h>

#include <panelspec/color.h>

struct color_name {
	bool is_rgb;
	uint32_t rgb;
	uint32_t hue, step;
};

/*
 * Reads "#rrggbb" (or "#rgb", "0xrrggbb", "rrggbb"), "cyan", "red:61", "Red(61)" or "grey:7".
 * Returns false after printing the cause.
 */
bool color_name_read(const char *text, struct color_name *color);

panelspec_status color_name_code(const struct color_name *color,
				 const struct panelspec_panel *panel, uint32_t bits,
				 uint32_t *code);

#endif
