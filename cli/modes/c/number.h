/* SPDX-License-Identifier: MIT */
/* C's arithmetic types, and numbers that have one. */
#ifndef CLI_MODES_C_NUMBER_H
#define CLI_MODES_C_NUMBER_H

#include "modes/c/source.h"

/* The file does not say what it is compiled for, so a value counts only if both targets agree. */
enum c_target {
	C_ARM32,  /* long has 32 bits, and char is unsigned */
	C_X86_64, /* long has 64 bits, and char is signed */
	C_TARGET_COUNT,
	C_CONDITION = C_TARGET_COUNT /* in an #if, every integer has 64 bits */
};

struct c_type {
	enum {
		C_UNKNOWN, /* a typedef from a header */
		C_BOOL,
		C_UNSIGNED,
		C_SIGNED,
		C_REAL
	} kind;
	unsigned bits;
};

struct c_number {
	struct c_type type;
	uint64_t whole; /* with its sign extended */
	double real;
	const char *fault; /* why it has no value, as words that follow the expression; or null */
};

/* What a name was declared as. */
struct c_meaning {
	enum {
		C_CONSTANT,
		C_VARIABLE,
		C_TYPE,
		C_MEMBER
	} kind;
	struct c_number on[C_TARGET_COUNT]; /* only a constant has more than its type */
	const char *fault;                  /* why a variable has no value */
	unsigned line;
};

/* types.c */
bool c_token_is_type(const struct c_token *token); /* or one word of a type */
/* Passes the words of a type. False if none starts here. */
bool c_read_type(const struct c_token **at, const struct c_token *end, enum c_target target,
		 struct c_type *type);
struct c_number c_convert(struct c_number number, struct c_type type);

/* arithmetic.c: works out an expression as the compiler would. A name with no value counts as 0. */
struct c_number c_compute(const struct c_token *at, const struct c_token *end,
			  enum c_target target);

/* value.c: the first name in the tokens that has no value, as a message; or null. */
const char *c_unknown_name(struct arena *arena, const struct c_token *at,
			   const struct c_token *end);

#endif
