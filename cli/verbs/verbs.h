/* SPDX-License-Identifier: MIT */
/* The verbs. NAME_command is in verbs/NAME.c, and main.c lists them in the order of --help. */
#ifndef CLI_VERBS_VERBS_H
#define CLI_VERBS_VERBS_H

#include "options/options.h"
#include "spec/spec.h"

extern const struct command list_command, show_command, check_command, fit_command, power_command,
	pwm_command, color_command, export_command, compare_command, new_command, import_command;

/* load_panel.c: turns a PANEL operand into a panel. A verb need not call this: see
 * command.panel_operands. */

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
