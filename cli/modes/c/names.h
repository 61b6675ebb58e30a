/* SPDX-License-Identifier: MIT */
/* A table of what names stand for: macros, or constants. */
#ifndef CLI_MODES_C_NAMES_H
#define CLI_MODES_C_NAMES_H

#include "modes/c/source.h"

enum {
	BUCKET_COUNT = 1 << 13,
	MAX_LOOKUP_STEPS = 20 * MAX_C_TOKENS
};

/* One #define or #undef. A constant is kept as a macro of one token. */
struct macro {
	struct macro *older;    /* in its bucket */
	struct c_token *tokens; /* its name, any parameters in parentheses, and its body */
	size_t count, body;
	bool undefined, built_in, expanding, used;
	struct macro *next; /* in the file */
};

/* Start it with the arena, the faults, and `last` at `first`. */
struct c_names {
	struct arena *arena;
	struct findings *faults;
	bool failed, in_prelude, in_condition;
	const struct c_branch *branch; /* the present one */
	size_t lookup_steps;
	struct macro *first, **last;
	struct macro *buckets[BUCKET_COUNT];
};

enum reach {
	REACH_NEVER,
	REACH_PERHAPS,
	REACH_ALWAYS
};

/* Reports the first limit that is exceeded, and returns false from then on. */
bool c_within_limit(struct c_names *names, size_t count, int limit, unsigned line,
		    const char *what);

bool c_same_text(const struct c_token *a, const struct c_token *b);

/* `name` is the first of `count` tokens. */
void c_define(struct c_names *names, const struct c_token *name, size_t count, bool undefined);

/*
 * A definition in an undecided branch holds if it has no rival, except in an #if, which it leaves
 * undecided. Rivals are marked in the token.
 */
struct macro *c_look_up(struct c_names *names, struct c_token *name);

/* Ends the definitions that were made since `last` was `from`. */
void c_forget(struct c_names *names, struct macro **from);

#endif
