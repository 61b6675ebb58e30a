/* SPDX-License-Identifier: MIT */
/* One panel node or driver's entry being judged, and the parts that judge it. */
#ifndef CLI_BOARD_INSPECTION_H
#define CLI_BOARD_INSPECTION_H

#include "board/linux_cycle.h"
#include "modes/read_tree_wiring.h"

/* Parts of a name that sounds like a delay; and like that, a mapping or a polarity. */
#define DELAY_PARTS "delay -ms _ms -us _us wait sleep -time -seq"
#define TELLING_PARTS \
	DELAY_PARTS \
	" map format fmt jeida vesa spwg bpp bpc depth -width swap mirror order msb lsb " \
	"dual lvds-mode lvds_mode pol active invert edge -sample"

/* What some panel node has no link to, so that a stray one may be its own. */
struct panel_gaps {
	bool backlight, encoder;
};

struct inspection {
	const struct panelspec_panel *panel;
	struct tree_reader reader;
	struct linux_cycle cycle;
	bool led_may_stay_on;      /* from boot, or for another user of its regulator */
	struct findings *of_modes; /* the mapping and the PWM, which go with each of its modes */
	struct findings *of_board;
	struct findings *judged; /* a note for each thing that was looked at */
};

/* tree_board.c: all that a tree says of a panel node but its timing. */
void inspect_panel_node(struct inspection *inspection, const struct tree_node *node,
			struct panel_gaps *gaps);
/* Lists as unjudged the properties that nothing took, and that sound as if they matter. */
void list_unread(struct inspection *inspection, const struct tree_node *node, const char *parts);
/* A node that a panel needs, and that another file may yet enable. */
void note_disabled(struct inspection *inspection, const struct tree_node *node);
/* The backlights and mappings that no panel leads to. Call it after the last panel. */
void inspect_strays(struct inspection *inspection, struct panel_gaps gaps);

/* mapping.c */
void judge_tree_mappings(struct inspection *inspection, const struct tree_wiring *wiring);
void judge_stray_mappings(struct inspection *inspection, const struct tree_node *encoder);
void judge_entry_mapping(struct inspection *inspection, const struct file_mode *mode);

/*
 * supplies.c: judges the voltage of the `power-supply` of a node, and gives the cycle its waits.
 * `line` is VCC or the backlight supply. Returns the regulator that switches it, or null.
 */
const struct tree_node *inspect_supply(struct inspection *inspection, const struct tree_node *user,
				       uint32_t line, const struct tree_node *already_on);

/* dimming.c: the period and the levels of a PWM backlight. */
void judge_dimming(struct inspection *inspection, const struct tree_node *backlight,
		   struct findings *findings);

#endif
