/* SPDX-License-Identifier: MIT */
/* What is probably wrong in a spec that is accepted all the same. */
#ifndef GEN_CHECK_DOUBTS_H
#define GEN_CHECK_DOUBTS_H

#include <panelspec/table.h>

#define MAX_DOUBTS 8

struct doubt {
	enum panelspec_topic topic;
	uint32_t key;     /* the row to look at, or PANELSPEC_KEY_NONE */
	const char *rule; /* a name for it in JSON */
	char text[320];
};

/* For a full panel. Returns how many there are. */
size_t panel_doubts(const struct panelspec_panel *panel, struct doubt found[MAX_DOUBTS]);

/* "; the rows add up if ...", where a blanking row is really sync plus back porch. Otherwise "". */
const char *blanking_hint(const struct panelspec_panel *panel, uint32_t blank_key);

#define START_HINT(name, row) \
	"; the rows add up only if this '" name "' is sync plus back porch, so write it as '" row \
	"'"

#endif
