/* SPDX-License-Identifier: MIT */
/* Follows a colour from the transmitter, over the lanes, to what the panel shows. */
#ifndef CLI_COLOR_LINK_H
#define CLI_COLOR_LINK_H

#include "report/call.h"

enum {
	MAX_LANES = 4
};

/* One end of the cable. */
struct end {
	const struct panelspec_panel *panel;
	uint32_t bits, mapping;
	uint32_t code, rgb;
};

struct link {
	struct end sent, shown;
	uint8_t lanes[MAX_LANES];
	size_t lane_count;
};

/* Carries the sent code to the panel. A lane that is not driven reads as zeros. */
panelspec_status transmit(struct link *link);

/* Prints it as text or JSON, with a warning if the two mappings garble colours. */
enum exit_code report_link(const struct call *call, const struct link *link);

#endif
