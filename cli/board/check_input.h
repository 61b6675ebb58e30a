/* SPDX-License-Identifier: MIT */
/* Puts what a file says of its modes and its board to the library, and gathers the results. */
#ifndef CLI_BOARD_CHECK_INPUT_H
#define CLI_BOARD_CHECK_INPUT_H

#include "modes/mode_input.h"

struct panel_nodes {
	const struct tree_node *nodes[MAX_FILE_MODES];
	size_t count;
};

struct mode_result {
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

	struct mode_result *results; /* one for each mode */
	struct findings findings;    /* those that belong to no mode */
	struct findings shared;      /* those of a panel's node, which each of its modes repeats */
	struct findings checked;     /* a note for each thing that was checked */
};

void check_input(struct check *check);
/* In check_report.c: prints the answer. Returns EXIT_DONE if all was read, and passes. */
enum exit_code report_check(const struct check *check);
void check_free(struct check *check);

/*
 * The node at `path`, which may be null; or those whose compatible names the panel; or those that
 * hold the file's modes; or the only panel. With `path`, it drops the other nodes' modes. If there
 * is nothing to check, the file gets an error.
 */
struct panel_nodes find_panel_nodes(const struct panelspec_panel *panel, struct mode_file *file,
				    const char *path);

#endif
