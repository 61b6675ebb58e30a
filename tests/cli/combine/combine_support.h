/* SPDX-License-Identifier: MIT */
/* What the suites of A+B and of the YAML writer share. */
#ifndef TESTS_GEN_COMBINE_SUPPORT_H
#define TESTS_GEN_COMBINE_SUPPORT_H

#include <panelspec/panelspec.h>

/* From `least` to `most`, by xorshift. `state` starts as any seed but 0. */
uint32_t draw_between(uint32_t *state, uint32_t least, uint32_t most);

/* Fails the test if the text is not a valid spec. */
struct spec *spec_of_text(const char *text);
struct spec *combine_pair(const struct panelspec_panel *a, const struct panelspec_panel *b);

/* The built-in panels, the fixtures, and then `made_up` panels drawn at random. */
struct panel_pool {
	const struct panelspec_panel *panels[96];
	struct spec *specs[96];
	size_t count;
};

struct panel_pool pool_make(size_t made_up);
void pool_free(struct panel_pool *pool);

/* The further lines that a made-up panel may have, in any order. The last two are supplies. */
enum {
	FURTHER_NAMES = 4,
	FIRST_FURTHER_SUPPLY = 2
};

extern const char *const further_names[FURTHER_NAMES];

#endif
