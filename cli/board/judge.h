/* SPDX-License-Identifier: MIT */
/* Puts what a file says of its modes and its board to the library, and gathers the results. */
#ifndef CLI_BOARD_JUDGE_H
#define CLI_BOARD_JUDGE_H

#include "board/panel_nodes.h"
#include "modes/mode_input.h"

struct judgement {
	struct panelspec_mode mode; /* with the clock that was checked, and the caller's flags */
	struct findings findings;   /* with the reader's notes */
};

struct check {
	const struct call *call;
	const struct panelspec_panel *panel;
	struct panelspec_wide_board board;
	uint32_t flags; /* 0 or PANELSPEC_MODE_HV */
	struct mode_input input;
	struct panel_nodes panels;

	struct judgement *judgements; /* one for each mode */
	struct findings findings;     /* those that belong to no mode */
	struct findings shared;       /* those of a panel's node, which each of its modes repeats */
	struct findings checked;      /* a note for each thing that was checked */
};

bool has_finding(const struct findings *findings, const struct finding *finding);

/* Adds those of some kinds that are not there yet: several modes or nodes may say the same. */
void add_new_findings(struct findings *to, const struct findings *from, unsigned kinds);

void judge_input(struct check *check);
void check_free(struct check *check);

#endif
