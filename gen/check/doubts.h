/* SPDX-License-Identifier: MIT */
/* What is probably wrong in a spec that is still accepted. */
#ifndef GEN_CHECK_DOUBTS_H
#define GEN_CHECK_DOUBTS_H

#include <stdbool.h>

#include <panelspec/table.h>

#define MAX_DOUBTS 16

struct doubt {
	enum panelspec_topic topic;
	uint32_t key;     /* the row to look at, or PANELSPEC_KEY_NONE */
	const char *rule; /* a name for it in JSON */
	size_t interval;  /* the interval to look at, if the topic is the power sequence */
	bool is_note;     /* otherwise it is a warning */
	char text[320];
};

/* For a full panel. Returns how many there are. */
size_t panel_doubts(const struct panelspec_panel *panel, struct doubt found[MAX_DOUBTS]);

#endif
