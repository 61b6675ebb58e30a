/* SPDX-License-Identifier: MIT */
/* The work of `color`. */
#ifndef CLI_COLOR_COLOR_H
#define CLI_COLOR_COLOR_H

#include "report/call.h"

/* color_name.c: a colour as the user types it. */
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

/* link.c: follows a colour from the transmitter, over the lanes, to what the panel shows. */
enum {
	MAX_LANES = 4
};

/* One end of the cable. */
struct end {
	const struct panelspec_panel *panel;
	uint32_t bits, mapping;
	uint32_t code, rgb;
};

struct link {
	struct end sent, shown;
	uint8_t lanes[MAX_LANES];
	size_t lane_count;
};

/* Carries the sent code to the panel. A lane that is not driven reads as zeros. */
panelspec_status transmit(struct link *link);

/* Prints it as text or JSON, with a warning if the two mappings garble colours. */
enum exit_code report_link(const struct call *call, const struct link *link);

#endif
