/* SPDX-License-Identifier: MIT */
/* Several specs as one set: their C names, and the index that lookup searches. */
#ifndef GEN_WRITE_SET_H
#define GEN_WRITE_SET_H

#include "spec/spec.h"

struct member {
	const struct spec *spec;
	const struct panelspec_panel *panel;
	const char *id;       /* the name as part of a C identifier */
	const char *accessor; /* <set>_panel_<id>, where the built-in set is "panelspec" */
};

struct set_name {
	const char *folded;
	const struct member *member;
};

struct set {
	const char *name;       /* null for the built-in set */
	struct member *members; /* in order of name */
	struct set_name *names; /* sorted, each once */
	size_t member_count, name_count;
	struct arena arena;
};

/* Borrows the specs. Returns false, having written every clash of names to `errors`. */
bool set_build(struct set *set, const char *name, struct spec *const *specs, size_t count,
	       FILE *errors);
void set_free(struct set *set);

#endif
