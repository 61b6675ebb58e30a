/* SPDX-License-Identifier: MIT */
/* The enumerators and const integers of a C file, each within its scope. */
#include <inttypes.h>
#include <string.h>

#include "modes/c/names.h"

/* What the words so far say of a declaration. */
enum {
	IS_CONST = 1,
	IS_INTEGER = 2,
	IS_ENUM = 4
};

struct folding {
	struct c_names names;
	struct c_token *end;
	struct macro **scopes[MAX_C_DEPTH];
	size_t depth, parentheses;
};

static void fold(struct folding *f, struct c_token *at)
{
	if (!c_token_is_name(at) || c_token_is(at - 1, ".") || c_token_is(at - 1, "->"))
		return;
	f->names.branch = at->branch;

	const struct macro *constant = c_look_up(&f->names, at);
	if (constant) {
		at->text = constant->tokens[1].text;
		at->length = constant->tokens[1].length;
	}
}

/* A name whose value is not known stands for itself, and so hides an outer one. */
static void declare(struct folding *f, const struct c_token *name, const struct setting *value)
{
	struct c_token pair[] = { *name, *name };

	if (!value->fault) {
		pair[1].text = arena_text(f->names.arena, phrase("%" PRIu32, value->number).text);
		pair[1].length = (unsigned)strlen(pair[1].text);
	}
	c_define(&f->names, pair, LENGTH(pair), false);
}

/* Works out what follows the "=" at `at`, and returns its end. */
static struct c_token *read_value(struct folding *f, struct c_token *at, struct setting *value)
{
	const struct c_token *start = ++at;

	for (int depth = 0; at < f->end && !strchr(depth ? ";{}" : ";{},)", *at->text); at++) {
		depth += c_token_is(at, "(") - c_token_is(at, ")");
		fold(f, at);
	}
	*value = (struct setting){ 0 };
	c_evaluate(f->names.arena, start, at, value);
	return at;
}

/* Returns the last token that it read. An #if in the list leaves the count unknown. */
static struct c_token *read_enumerators(struct folding *f, struct c_token *open)
{
	struct setting value = { 0 };
	struct c_token *at = open;
	const struct c_branch *branch = open->branch;

	while (f->end - at > 2 && (at == open || c_token_is(at, ","))) {
		const struct c_token *name = ++at;

		if (c_token_is(name, "}"))
			break;
		if (name->branch != branch)
			value.fault = "";
		branch = name->branch;
		if (c_token_is(++at, "="))
			at = read_value(f, at, &value);
		declare(f, name, &value);
		value.number++;
	}
	return at - (at == f->end);
}

/* Reads "NAME = VALUE, NAME = VALUE", and returns the last token that it read. */
static struct c_token *read_constants(struct folding *f, struct c_token *name)
{
	for (;;) {
		struct setting value;
		struct c_token *end = read_value(f, name + 1, &value);

		declare(f, name, &value);
		if (f->end - end < 3 || !c_token_is(end, ",") || !c_token_is(end + 2, "="))
			return end - 1;
		name = end + 1;
	}
}

/* The braces of extern "C" are no scope. */
static void follow_scope(struct folding *f, const struct c_token *at)
{
	if (strchr(";{}", *at->text))
		f->parentheses = 0;
	f->parentheses += c_token_is(at, "(") - (size_t)(f->parentheses && c_token_is(at, ")"));
	if (c_token_is(at, "{") && *at[-1].text != '"' && f->depth++ < MAX_C_DEPTH)
		f->scopes[f->depth - 1] = f->names.last;
	else if (c_token_is(at, "}") && f->depth && --f->depth < MAX_C_DEPTH)
		c_forget(&f->names, f->scopes[f->depth]);
}

static unsigned meaning_of(const struct c_token *word)
{
	if (c_token_is(word, "const") || c_token_is(word, "constexpr"))
		return IS_CONST;
	if (c_token_is(word, "enum"))
		return IS_ENUM;
	return c_token_is_type(word) ? IS_INTEGER : 0;
}

bool c_fold_constants(struct arena *arena, struct c_tokens *tokens, struct findings *faults)
{
	if (tokens->count < 2)
		return true;
	struct folding *f = arena_alloc(arena, 1, sizeof(*f));
	unsigned words = 0;

	f->names.arena = arena;
	f->names.faults = faults;
	f->names.last = &f->names.first;
	f->end = tokens->items + tokens->count;
	for (struct c_token *at = tokens->items + 1; at < f->end - 1 && !f->names.failed; at++) {
		words = c_token_is_name(at - 1) ? words | meaning_of(at - 1) : 0;
		if (words & IS_ENUM && c_token_is(at, "{"))
			at = read_enumerators(f, at);
		else if (!c_token_is_name(at))
			follow_scope(f, at);
		else if (words == (IS_CONST | IS_INTEGER) && !f->parentheses &&
			 c_token_is(at + 1, "="))
			at = read_constants(f, at);
		else if (words && strchr("=;,)", *at[1].text))
			declare(f, at, &(struct setting){ .fault = "" });
		else
			fold(f, at);
	}
	return !f->names.failed;
}
