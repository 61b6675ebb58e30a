/* SPDX-License-Identifier: MIT */
/* What the two forms of `show` share. */
#ifndef CLI_SHOW_SHOW_H
#define CLI_SHOW_SHOW_H

#include <panelspec/table.h>

#include "report/findings.h"

/* Groups of keys, and "pins". A spec has 16 in all. */
struct spec_parts {
	const char *names[32];
	size_t count;
};

/* The parts of the spec that are empty for this panel, in order. */
struct spec_parts unstated_parts(const struct panelspec_panel *panel);

/* With `all`, the keys that have no row are listed too. */
void show_text(const struct panelspec_panel *panel, bool all, const struct findings *doubts);
void show_json(const struct panelspec_panel *panel, bool all, const struct findings *doubts);

#endif
