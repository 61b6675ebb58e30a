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
};

struct c_tokens {
	struct c_token *items;
	size_t count, capacity;
};

bool c_token_is(const struct c_token *token, const char *text);
bool c_token_is_name(const struct c_token *token);
bool c_token_is_type(const struct c_token *token); /* of integers, or a word of one */
struct excerpt c_token_text(const struct c_token *token);

/*
 * macros.c: the file's tokens, with macros expanded. `prelude` defines those of its headers. Past
 * a limit there is a fault, and the result is false. The caller frees `tokens->items`.
 */
bool c_preprocess(struct arena *arena, const char *prelude, const char *text,
		  struct c_tokens *tokens, struct findings *faults);

/* constants.c: puts their values in place of enumerators and const integers. False past a limit. */
bool c_fold_constants(struct arena *arena, struct c_tokens *tokens, struct findings *faults);

/* value.c: works out the tokens from `at` to `end`, passing over casts. */
void c_evaluate(struct arena *arena, const struct c_token *at, const struct c_token *end,
		struct setting *setting);

/* One pair of braces of an initializer, or a run of assignments to one variable's members. */
struct c_record {
	struct c_record *next;
	struct record record; /* named after its variable */
	const char *type;     /* the word after "struct", or "" */
	bool assigned;
};

/* records.c: every record with a member that c_member_matters(), in order. */
struct c_record *c_records(struct arena *arena, const struct c_tokens *tokens,
			   struct findings *faults);

/* modes.c */
bool c_member_matters(const char *name);
/* The dialect that has most of the record's names, or null if none has any. */
const struct dialect *c_dialect_of(const struct record *record);

#endif
