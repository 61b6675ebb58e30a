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
	unsigned rival_lines[2]; /* of a macro's two different definitions, or 0 */
	int bits; /* of the type or member that the file declares by this name: see c_type_bits() */
	const char *why_unknown; /* if it is declared as something that has no value */
};

struct c_tokens {
	struct c_token *items;
	size_t count;
};

bool c_token_is(const struct c_token *token, const char *text);
bool c_token_is_name(const struct c_token *token);
struct excerpt c_token_text(const struct c_token *token);

/*
 * macros.c: the file's tokens, with macros expanded. `prelude` defines its headers' macros. If a
 * limit is exceeded, it reports an error and returns false. The caller frees `tokens->items`.
 */
bool c_preprocess(struct arena *arena, const char *prelude, const char *text,
		  struct c_tokens *tokens, struct findings *faults);

/* constants.c: puts values in place of enumerators and const integers. False past a limit. */
bool c_fold_constants(struct arena *arena, struct c_tokens *tokens, struct findings *faults);

/*
 * value.c: the width of the integer type that these words name, or 0. It is negative for a signed
 * type, and 7 if the width or the sign is not known.
 */
int c_type_bits(const struct c_token *at, const struct c_token *end);
/* Works out the tokens from `at` to `end`, as a 32-bit number. */
void c_evaluate(struct arena *arena, const struct c_token *at, const struct c_token *end,
		struct setting *setting);

/* One struct or array in an initializer, or a run of assignments to one struct's members. */
struct c_record {
	struct c_record *next;
	struct record record;  /* named after its variable */
	const char *type;      /* such as "videomode", or "" */
	unsigned unclear_line; /* of a value whose member we cannot tell, or 0 */
	unsigned reach_line;   /* of a designator that reaches into another struct, or 0 */
	bool assigned, is_listed, has_flags;
	bool zeroed; /* the members that it leaves out are zero */
};

/* records.c: every record with an unclear value, or with a member that c_member_matters(), in
 * order. */
struct c_record *c_records(struct arena *arena, const struct c_tokens *tokens,
			   struct findings *faults);

/* names.c: a table of what names stand for: macros, or constants. */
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
