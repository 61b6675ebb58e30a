/* SPDX-License-Identifier: MIT */
/* One panel node or driver's entry that is being checked, and the parts that check it. */
#ifndef CLI_BOARD_INSPECTION_H
#define CLI_BOARD_INSPECTION_H

#include "board/check_input.h"
#include "board/linux_cycle.h"
#include "modes/read_tree_wiring.h"

/* What some panel node has no link to, so that an unlinked one may be its own. */
struct panel_gaps {
	const struct tree_node *backlight; /* a panel with no backlight, or null */
	const struct tree_driver *driver;  /* that panel's */
	bool encoder, vcc;
};

struct inspection {
	const struct panelspec_panel *panel;
	struct tree_reader reader;
	const struct tree_node *node; /* the panel's, with its path and its driver */
	const char *path;
	const struct tree_driver *driver;
	struct linux_cycle cycle;
	const struct tree_property *vcc; /* the property that names its regulator, or null */
	bool partial;    /* an include was skipped, so what is absent here may be on the board */
	bool has_enable; /* the panel's node has enable-gpios, which may switch VCC */
	bool led_may_stay_on;      /* from boot, or for another user of its regulator */
	struct phrase unread;      /* the unknown properties so far */
	struct findings *of_modes; /* the mapping and the PWM, which go with each of its modes */
	struct findings *of_board;
	struct findings *checked; /* a note for each thing that was checked */
};

/* inspection.c */

/* Whether panelspec's own driver runs the panel. */
bool is_own(const struct inspection *inspection);
/* Words for a statement that depends on something being absent; empty if the tree is whole. */
const char *unless_included(const struct inspection *inspection);
/* Empty if that is the panel's resolution. */
struct phrase wrong_size_text(const struct panelspec_panel *panel, uint32_t x, uint32_t y);
/* Gathers the properties that nothing has read: those that match a list, or all if it is null. */
void list_unread(struct inspection *inspection, const struct tree_node *node, const char *only);
void report_unread(struct inspection *inspection);
/* For a node that a panel needs, and that another file may still enable. */
void note_disabled(struct inspection *inspection, const struct tree_node *node);
/* A property that ends in -ms, or else is in microseconds. If it is absent, it is zero only with
 * `known`. */
struct wait read_wait(struct inspection *inspection, const struct tree_node *node,
		      const char *property, bool known);

/* tree_board.c: all that a tree says about a panel's node, except its timing. */
void inspect_panel_node(struct inspection *inspection, struct panel_gaps *gaps);
/* The backlights and encoders that no panel leads to. Call it after the last panel. */
void inspect_strays(struct inspection *inspection, struct panel_gaps gaps);

/* tree_backlight.c */
void inspect_backlight(struct inspection *inspection);
void inspect_stray_backlight(struct inspection *inspection, const struct tree_node *backlight,
			     const struct panel_gaps *gaps);

/* own_driver.c: what panelspec's driver needs from a panel's node. Call the second last. */
void inspect_own_lines(struct inspection *inspection);
void inspect_own_panel(struct inspection *inspection);

/* timing_use.c: for a mode that is replaced, for a native mode, and for a panel with neither. */
void report_unused(struct check *check, const struct inspection *inspection, size_t first);
void explain_use(struct check *check, const struct inspection *inspection, size_t index);
void report_no_timing(struct check *check, const struct inspection *inspection);

/* mapping.c */
void check_tree_wiring(struct inspection *inspection, const struct tree_wiring *wiring);
void check_stray_encoder(struct inspection *inspection, const struct tree_node *encoder);
void check_entry_wiring(struct inspection *inspection, const struct file_mode *mode);

/*
 * supplies.c: checks the voltage of the regulator that a property names, and gives the cycle its
 * waits. `line` is VCC or the backlight supply, and VCC must come first.
 */
void inspect_supply(struct inspection *inspection, const struct tree_node *user,
		    const char *property, uint32_t line);
/* For another supply that may feed that line: reports a voltage that is too high. */
void check_other_supply(struct inspection *inspection, struct tree_property *link, uint32_t line,
			bool certain);

/* dimming.c: the period and the levels of a PWM backlight. */
void check_dimming(struct inspection *inspection, const struct tree_node *backlight,
		   struct findings *findings);

#endif
