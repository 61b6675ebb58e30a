/* SPDX-License-Identifier: MIT */
/* Remarks on whether Linux runs the timing that was checked. */
#ifndef CLI_BOARD_TIMING_USE_H
#define CLI_BOARD_TIMING_USE_H

#include "board/inspection.h"
#include "board/judge.h"

/* For a mode that is replaced. Only the first of a node's timings gives a finding. */
void report_unused(struct check *check, const struct inspection *inspection, size_t first);
/* For a native mode. */
void explain_use(struct check *check, const struct inspection *inspection, size_t index);
/* For a panel's node that has no mode in use. */
void report_no_timing(struct check *check, const struct inspection *inspection,
		      const struct tree_node *node);

#endif
