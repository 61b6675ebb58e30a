/* SPDX-License-Identifier: MIT */
/* How a board switches each line of a panel, and the device-tree property that says so. */
#ifndef CLI_EXPORT_WIRING_H
#define CLI_EXPORT_WIRING_H

#include "power/line_names.h"
#include "report/call.h"

enum {
	MAX_LABEL = 64,
	MAX_CELLS = 4
};

struct tree_name {
	char text[MAX_LABEL + 1]; /* empty if it was not given */
};

/* A regulator has no cells. A GPIO or a PWM has those of its specifier. */
struct wire {
	uint32_t line;
	struct tree_name label;
	uint32_t cells[MAX_CELLS];
	size_t cell_count;
};

/* A line may have both a regulator and a GPIO. */
struct wiring {
	struct wire wires[2 * LINE_COUNT];
	size_t count;
	uint32_t lines; /* the mask of the lines that have a wire */
};

/* Reads a label or a node name. `others` lists what it may contain besides letters and digits. */
bool read_tree_name(const char *flag, const char *text, const char *others, struct tree_name *name);

/* Reads --wire, after VCC's regulator `supply`. Returns false after printing the cause. */
bool wiring_read(const struct call *call, const struct tree_name *supply, struct wiring *wiring);

/* Writes the properties of the backlight's node, or else those of the panel's. */
void write_wires(FILE *out, const struct panelspec_panel *panel, const struct wiring *wiring,
		 bool backlight, const char *indent);

#endif
