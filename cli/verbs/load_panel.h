/* SPDX-License-Identifier: MIT */
/* Turns a PANEL operand into a panel. A verb need not call this: see command.panel_operands. */
#ifndef CLI_VERBS_LOAD_PANEL_H
#define CLI_VERBS_LOAD_PANEL_H

#include <panelspec/panel.h>

#include "spec/spec.h"

/* The specs behind loaded panels. Initialise it to zero. */
struct loaded {
	struct spec **specs;
	size_t count;
};

/*
 * `text` is a built-in panel's name, a spec's path ("-" for standard input), or several of those
 * joined by '+'. Returns null after printing the cause. The panel lasts until loaded_free().
 */
const struct panelspec_panel *load_panel(struct loaded *loaded, const char *text);
void loaded_free(struct loaded *loaded);

#endif
