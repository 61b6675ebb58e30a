/* SPDX-License-Identifier: MIT */
/* The enumerators and const integers of a C file, each within its scope. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "modes/c/source.h"

/* What the words so far say of a declaration. */
enum {
	IS_CONST = 1,
	IS_INTEGER = 2,
	IS_ENUM = 4,
	IS_TYPEDEF = 8,
	MAX_TYPE_WORDS = 8
};

struct folding {
	struct c_names names, members;
	struct c_token *end;
	struct macro **scopes[MAX_C_DEPTH];
	size_t depth, parentheses;
};

static void fold(struct folding *f, struct c_token *at)
{
	const bool is_member = c_token_is(at - 1, ".") || c_token_is(at - 1, "->");

	f->names.branch = at->branch;

	const struct macro *declared =
		c_token_is_name(at) ? c_look_up(is_member ? &f->members : &f->names, at) : NULL;
	if (declared) {
		at->text = declared->tokens[1].text;
		at->length = declared->tokens[1].length;
		at->bits = declared->tokens[1].bits;
		at->why_unknown = declared->tokens[1].why_unknown;
	}
}

/* A name whose value is not known stands for itself, and so hides an outer one. */
static void declare(struct folding *f, const struct c_token *name, const struct setting *value,
		    int bits)
{
	struct c_token pair[] = { *name, *name };

	pair[1].why_unknown = value->fault;
	if (!value->fault) {
		/* The cast refuses a value that the constant's type cannot hold. */
		pair[1].text = arena_format(f->names.arena, "$%d %" PRIu32, bits, value->number);
		pair[1].length = (unsigned)strlen(pair[1].text);
	}
	c_define(&f->names, pair, LENGTH(pair), false);
}

/* Notes the width of a typedef, or of "a, b : 3" in case these are members. The narrowest counts.
 */
static void declare_widths(struct folding *f, struct c_names *names, struct c_token *name, int bits)
{
	for (bool more = true; more; name += 2) {
		struct c_token pair[] = { { name->text, name->length, .bits = bits },
					  { name->text, name->length, .bits = bits } };
		const struct macro *other = c_look_up(names, pair);

		if (f->end - name > 3 && c_token_is(name + 1, ":") &&
		    isdigit((unsigned char)*name[2].text)) {
			name += 2;
			pair[1].bits =
				(bits < 0 ? -1 : 1) * (int)(strtoul(name->text, NULL, 10) % 64);
		}
		if (names == &f->names ||
		    (pair[1].bits != 7 &&
		     (!other || abs(other->tokens[1].bits) > abs(pair[1].bits))))
			c_define(names, pair, LENGTH(pair), false);
		more = f->end - name > 3 && c_token_is(name + 1, ",") &&
		       strchr(",:;", *name[3].text);
	}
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
			value.fault = "an enumerator's value depends on an #if; run cpp first";
		branch = name->branch;
		if (c_token_is(++at, "="))
			at = read_value(f, at, &value);
		declare(f, name, &value, value.number > INT32_MAX ? 32 : -32);
		value.number++;
	}
	return at - (at == f->end);
}

/* Reads "NAME = VALUE, NAME = VALUE", and returns the last token that it read. */
static struct c_token *read_constants(struct folding *f, struct c_token *name, int bits)
{
	for (;;) {
		struct setting value;
		struct c_token *end = read_value(f, name + 1, &value);

		declare(f, name, &value, bits);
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
	if (c_token_is(word, "typedef"))
		return IS_TYPEDEF;
	return c_type_bits(word, word + 1) ? IS_INTEGER : 0;
}

/* Reads the name that follows `count` words of a declaration, and returns the last token read. */
static struct c_token *read_declared(struct folding *f, struct c_token *name, unsigned words,
				     size_t count)
{
	const int bits =
		c_type_bits(name - (count < MAX_TYPE_WORDS ? count : MAX_TYPE_WORDS), name);
	const char *what = f->parentheses && !c_token_is(name + 1, "=")
				   ? "a parameter of the function"
				   : "a variable";

	if (words == (IS_CONST | IS_INTEGER) && !f->parentheses && c_token_is(name + 1, "="))
		return read_constants(f, name, bits);
	if (bits && !f->parentheses && !c_token_is(name + 1, "="))
		declare_widths(f, words & IS_TYPEDEF ? &f->names : &f->members, name, bits);
	if (!(words & IS_TYPEDEF))
		declare(f, name,
			&(struct setting){
				.fault = arena_format(f->names.arena,
						      "%s is %s, so put its value in its place",
						      c_token_text(name).text, what) },
			0);
	return name;
}

bool c_fold_constants(struct arena *arena, struct c_tokens *tokens, struct findings *faults)
{
	if (tokens->count < 2)
		return true;
	struct folding *f = arena_alloc(arena, 1, sizeof(*f));
	unsigned words = 0;
	size_t count = 0;

	f->names.arena = f->members.arena = arena;
	f->names.faults = f->members.faults = faults;
	f->names.last = &f->names.first;
	f->members.last = &f->members.first;
	f->end = tokens->items + tokens->count;
	for (struct c_token *at = tokens->items + 1; at < f->end - 1 && !f->names.failed; at++) {
		words = c_token_is_name(at - 1) ? words | meaning_of(at - 1) : 0;
		count = words ? count + 1 : 0;
		if (words & IS_ENUM && c_token_is(at, "{"))
			at = read_enumerators(f, at);
		else if (!c_token_is_name(at))
			follow_scope(f, at);
		else if (words && strchr("=:;,)", *at[1].text))
			at = read_declared(f, at, words, count);
		else
			fold(f, at);
	}
	return !f->names.failed && !f->members.failed;
}
