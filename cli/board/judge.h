/* SPDX-License-Identifier: MIT */
/* Puts what a file says of one mode to the library, and gathers its answers. */
#ifndef CLI_BOARD_JUDGE_H
#define CLI_BOARD_JUDGE_H

#include "modes/mode_file.h"

struct judgement {
	struct panelspec_mode mode; /* with the clock that was judged, and the caller's flags */
	struct findings findings;   /* with the reader's notes; the caller frees them */
};

/* `flags` is 0 or PANELSPEC_MODE_HV. */
struct judgement judge_mode(const struct panelspec_panel *panel, uint32_t flags,
			    const struct file_mode *mode);

#endif
