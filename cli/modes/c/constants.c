/* SPDX-License-Identifier: MIT */
/* Gives each name in a C file the meaning that it was declared with, within its scope. */
#include <inttypes.h>
#include <string.h>

#include "modes/c/names.h"
#include "modes/c/number.h"

enum {
	MAX_TYPE_WORDS = 16
};

/* What the words so far say of a declaration. */
enum {
	IS_CONST = 1,
	IS_NUMBER = 2,
	IS_ENUM = 4,
	IS_STRUCT = 8,
	IS_TYPEDEF = 16,
	IS_NAMED = 32 /* some other word, which may be a type from a header */
};

struct folding {
	struct c_names names, members;
	struct c_token *end;
	struct macro **scopes[MAX_C_DEPTH];
	struct macro **parameters; /* where those of this statement start, or null */
	bool in_struct[MAX_C_DEPTH + 1];
	size_t depth, parentheses;
};

static void fold(struct folding *f, struct c_token *at)
{
	if (!c_token_is_name(at))
		return;
	struct c_names *names =
		c_token_is(at - 1, ".") || c_token_is(at - 1, "->") ? &f->members : &f->names;

	f->names.branch = at->branch;

	const struct macro *declared = c_look_up(names, at);
	if (declared)
		at->meaning = declared->tokens->meaning;
}

/* Two branches of an #if agree on a name if the second tokens of its pairs have the same text. */
static void declare(struct c_names *names, const struct c_token *name, struct c_meaning meaning)
{
	const struct c_number *number = meaning.on;
	struct c_token pair[] = { *name, *name };

	meaning.line = name->line;
	pair[0].meaning = arena_copy(names->arena, &meaning, 1, sizeof(meaning));
	if (meaning.kind != C_VARIABLE) {
		pair[1].text = arena_text(names->arena,
					  phrase("%d %u %" PRIx64 " %a", number->type.kind,
						 number->type.bits, number->whole, number->real)
						  .text);
		pair[1].length = (unsigned)strlen(pair[1].text);
	}
	c_define(names, pair, LENGTH(pair), false);
}

static struct c_meaning variable(struct folding *f, const struct c_token *name, const char *what)
{
	return (struct c_meaning){
		C_VARIABLE, .fault = arena_text(f->names.arena,
						phrase("%s is %s, so put its value in its place",
						       c_token_text(name).text, what)
							.text)
	};
}

/* Works out what follows the token at `at`, and returns its end. */
static struct c_token *read_value(struct folding *f, struct c_token *at, struct c_meaning *value)
{
	const struct c_token *start = ++at;

	for (int depth = 0; at < f->end && !strchr(depth ? ";{}" : ";{},)", *at->text); at++) {
		depth += c_token_is(at, "(") - c_token_is(at, ")");
		fold(f, at);
	}
	value->fault = c_unknown_name(f->names.arena, start, at);
	value->kind = value->fault ? C_VARIABLE : C_CONSTANT;
	for (enum c_target target = 0; target < C_TARGET_COUNT; target++)
		value->on[target] = c_compute(start, at, target);
	return at;
}

/* Returns the last token that it read. An #if in the list leaves the count unknown. */
static struct c_token *read_enumerators(struct folding *f, struct c_token *open)
{
	struct c_meaning value = { C_CONSTANT, .on = { { .type = { C_SIGNED, 32 } },
						       { .type = { C_SIGNED, 32 } } } };
	struct c_token *at = open;
	const struct c_branch *branch = open->branch;

	while (f->end - at > 2 && (at == open || c_token_is(at, ","))) {
		const struct c_token *name = ++at;

		if (c_token_is(name, "}"))
			break;
		if (name->branch != branch)
			value = (struct c_meaning){
				C_VARIABLE,
				.fault = "an enumerator's value depends on an #if; run cpp first"
			};
		branch = name->branch;
		if (c_token_is(++at, "="))
			at = read_value(f, at, &value);
		for (struct c_number *number = value.on; number < value.on + C_TARGET_COUNT;
		     number++)
			if ((int64_t)number->whole == (int32_t)number->whole)
				number->type = (struct c_type){ C_SIGNED, 32 };
		declare(&f->names, name, value);
		value.on[C_ARM32].whole++;
		value.on[C_X86_64].whole++;
	}
	return at - (at == f->end);
}

/* Gives `meaning` the type that the words from `at` to `end` name. With "auto", they name none. */
static void give_type(const struct c_token *at, const struct c_token *end,
		      struct c_meaning *meaning)
{
	while (at < end && !c_token_is_type(at))
		at++;
	for (enum c_target target = 0; target < C_TARGET_COUNT; target++) {
		const struct c_token *word = at;
		struct c_type type;

		if (!c_read_type(&word, end, target, &type))
			return;
		if (meaning->kind == C_CONSTANT)
			meaning->on[target] = c_convert(meaning->on[target], type);
		else
			meaning->on[target].type = type;
	}
}

/* Of two structs that have a member of this name, the narrower counts. */
static void declare_member(struct folding *f, struct c_token *name, struct c_meaning member,
			   const struct c_meaning *width)
{
	const struct macro *other = c_look_up(&f->members, name);
	struct c_type *type = &member.on->type;
	struct c_token unconditional = *name;

	unconditional.branch = NULL;
	if (width->kind == C_CONSTANT && width->on->whole && width->on->whole < type->bits)
		type->bits = (unsigned)width->on->whole;
	if (type->kind != C_UNKNOWN &&
	    (!other || other->tokens->meaning->on->type.bits > type->bits))
		declare(&f->members, &unconditional, member);
}

/* Reads the names that follow the words at `start`, and returns the last token that it read. */
static struct c_token *read_declaration(struct folding *f, const struct c_token *start,
					struct c_token *first, unsigned words)
{
	for (struct c_token *name = first;;) {
		struct c_meaning value = { .kind = C_VARIABLE },
				 typed = { .kind = words & IS_TYPEDEF ? C_TYPE : C_MEMBER };
		/* C++ may put the value in braces. */
		struct c_token *open = name + 1 +
				       (name + 2 < f->end && c_token_is(name + 1, "=") &&
					c_token_is(name + 2, "{"));
		struct c_token *end =
			strchr("=:{", *open->text) ? read_value(f, open, &value) : open;

		end += c_token_is(open, "{") && end < f->end && c_token_is(end, "}");
		give_type(start, first, &typed);
		give_type(start, first, &value);
		if (words & IS_TYPEDEF)
			declare(&f->names, name, typed);
		else if (words & IS_CONST && open != end && !c_token_is(open, ":"))
			declare(&f->names, name, value);
		else if (f->depth <= MAX_C_DEPTH && f->in_struct[f->depth])
			declare_member(f, name, typed, c_token_is(open, ":") ? &value : &typed);
		else
			declare(&f->names, name, variable(f, name, "a variable"));
		if (f->end - end < 3 || !c_token_is(end, ",") || !c_token_is_name(end + 1) ||
		    !strchr("=:;,", *end[2].text))
			return end - 1;
		name = end + 1;
	}
}

/* A function's parameters belong to its body. The braces of extern "C" are no scope. */
static void follow_scope(struct folding *f, const struct c_token *at, unsigned words)
{
	if (c_token_is(at, "(") && !f->parameters)
		f->parameters = f->names.last;
	f->parentheses += c_token_is(at, "(") - (size_t)(f->parentheses && c_token_is(at, ")"));
	if (!strchr(";{}", *at->text))
		return;
	if (c_token_is(at, "{") && *at[-1].text != '"' && f->depth++ < MAX_C_DEPTH) {
		f->scopes[f->depth - 1] = f->parameters ? f->parameters : f->names.last;
		f->in_struct[f->depth] = words & IS_STRUCT;
	} else if (c_token_is(at, "}") && f->depth && --f->depth < MAX_C_DEPTH) {
		c_forget(&f->names, f->scopes[f->depth]);
	} else if (c_token_is(at, ";") && f->parameters && !f->parentheses) {
		c_forget(&f->names, f->parameters);
	}
	f->parentheses = 0;
	f->parameters = NULL;
}

static unsigned meaning_of(const struct c_token *word)
{
	if (c_token_is(word, "const") || c_token_is(word, "constexpr"))
		return IS_CONST;
	if (c_token_is(word, "enum"))
		return IS_ENUM;
	if (c_token_is(word, "struct") || c_token_is(word, "union"))
		return IS_STRUCT;
	if (c_token_is(word, "typedef"))
		return IS_TYPEDEF;
	return c_token_is_type(word) || c_token_is(word, "auto") ? IS_NUMBER : IS_NAMED;
}

/* A type from a header may as well be a struct, whose braces are not ours to read. */
static bool declares_number(const struct folding *f, const struct c_token *name, unsigned words)
{
	const struct c_token *open = name + 1 + c_token_is(name + 1, "=");

	if (!(words & IS_NUMBER) || words & (IS_ENUM | IS_STRUCT) ||
	    !strchr("=:;,{", *name[1].text) || open == f->end)
		return false;
	return !c_token_is(open, "{") || (f->end - open > 2 && c_token_is(open + 2, "}"));
}

bool c_fold_constants(struct arena *arena, struct c_tokens *tokens, struct findings *faults)
{
	if (tokens->count < 2)
		return true;
	struct folding *f = arena_alloc(arena, 1, sizeof(*f));
	const struct c_token *start = tokens->items;
	unsigned words = 0;

	c_names_init(&f->names, arena, faults);
	c_names_init(&f->members, arena, faults);
	f->end = tokens->items + tokens->count;
	for (struct c_token *at = tokens->items + 1;
	     at < f->end - 1 && !f->names.failed && !f->members.failed; at++) {
		if (c_token_is_name(at - 1)) {
			words |= meaning_of(at - 1);
		} else if (!c_token_is(at - 1, ":")) { /* as in std::uint16_t */
			words = 0;
			start = at;
		}
		f->names.branch = at->branch;
		if (words & IS_ENUM && c_token_is(at, "{"))
			at = read_enumerators(f, at);
		else if (!c_token_is_name(at))
			follow_scope(f, at, words);
		else if (f->parentheses && words && c_token_is_name(at - 1) &&
			 !c_token_is_type(at) && strchr("=,)", *at[1].text))
			declare(&f->names, at,
				variable(f, at,
					 c_token_is(at + 1, "=") ? "a variable"
								 : "a parameter of the function"));
		else if (!f->parentheses && c_token_is_name(at - 1) &&
			 declares_number(f, at, words))
			at = read_declaration(
				f, at - start > MAX_TYPE_WORDS ? at - MAX_TYPE_WORDS : start, at,
				words);
		else
			fold(f, at);
	}
	return !f->names.failed && !f->members.failed;
}
