/* SPDX-License-Identifier: MIT */
/*
 * The parts of the reader of C. It follows no #include. Where the file alone cannot decide an #if,
 * it keeps the tokens of every branch.
 */
#ifndef CLI_MODES_C_SOURCE_H
#define CLI_MODES_C_SOURCE_H

#include "modes/dialect.h"

enum {
	MAX_C_TOKENS = 1000000,    /* in the file */
	MAX_C_EXPANSION = 1000000, /* the tokens that macros may make, in all */
	MAX_C_DEPTH = 64,          /* of braces, of #if, and of macros within macros */
	MAX_C_PARAMETERS = 64,
	MAX_C_VALUE_TOKENS = 10000,
	MAX_C_TOKEN_LENGTH = 255 /* the rest is ignored */
};

/* A branch of an undecided #if. Null is the file outside them all. */
struct c_branch {
	const struct c_branch *parent;
	unsigned if_line;
};

struct c_token {
	const char *text; /* not terminated */
	unsigned length, line;
	const struct c_branch *branch;
	unsigned rival_lines[2];         /* of a macro's two different definitions, or 0 */
	const struct c_meaning *meaning; /* what the name was declared as, or null */
};

struct c_tokens {
	struct c_token *items;
	size_t count, capacity;
};

bool c_token_is(const struct c_token *token, const char *text);
bool c_token_is_name(const struct c_token *token);
struct excerpt c_token_text(const struct c_token *token);
struct excerpt c_spelling(const struct c_token *at, const struct c_token *end);

/*
 * macros.c: the file's tokens, with macros expanded. `prelude` defines its headers' macros. If a
 * limit is exceeded, it reports an error and returns false. The caller frees `tokens->items`.
 */
bool c_preprocess(struct arena *arena, const char *prelude, const char *text,
		  struct c_tokens *tokens, struct findings *faults);

/* constants.c: sets the `meaning` of each name that the file declares. False past a limit. */
bool c_fold_constants(struct arena *arena, struct c_tokens *tokens, struct findings *faults);

/* value.c: works out the tokens from `at` to `end`, as a 32-bit number. */
void c_evaluate(struct arena *arena, const struct c_token *at, const struct c_token *end,
		struct setting *setting);

/* One struct or array in an initializer, or a run of assignments to one struct's members. */
struct c_record {
	struct c_record *next;
	struct record record; /* named after its variable */
	const char *type;     /* such as "videomode", or "" */
	const char *fault;    /* why its members may be other than they seem, or null */
	unsigned fault_line;
	bool assigned, has_braces;
	bool zeroed;   /* the members that it leaves out are zero */
	bool replaced; /* by a later designator */

	/* For records.c, which finds it again by its parent and its member's name or index. */
	struct c_record *parent, *older;
	const char *step;
	const struct c_branch *branch;
	struct c_record *rival; /* the same struct in another branch of an #if */
	bool is_listed;
};

/* records.c: every record with an error, or with a member that c_member_matters(), in order. */
struct c_record *c_records(struct arena *arena, const struct c_tokens *tokens,
			   struct findings *faults);

#endif
