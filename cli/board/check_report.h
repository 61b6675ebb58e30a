/* SPDX-License-Identifier: MIT */
/* The answer of `check`, as text and as JSON. */
#ifndef CLI_BOARD_CHECK_REPORT_H
#define CLI_BOARD_CHECK_REPORT_H

#include "board/judge.h"
#include "modes/mode_input.h"

struct check {
	const struct call *call;
	const struct panelspec_panel *panel;
	struct mode_input input;
	struct judgement *judgements; /* one for each mode */
};

/* Returns EXIT_DONE if every mode was read and passes. */
enum exit_code report_check(const struct check *check);

#endif
