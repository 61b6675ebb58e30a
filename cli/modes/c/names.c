/* SPDX-License-Identifier: MIT */
/* Compares tokens, and keeps what names stand for in each branch of the file. */
#include "modes/c/source.h"

#include <ctype.h>
#include <string.h>

bool c_token_is(const struct c_token *token, const char *text)
{
	return *token->text == *text && strncmp(token->text, text, token->length) == 0 &&
	       !text[token->length];
}

bool c_token_is_name(const struct c_token *token)
{
	return isalpha((unsigned char)*token->text) || *token->text == '_';
}

struct excerpt c_token_text(const struct c_token *token)
{
	return snippet(token->text, token->length);
}

bool c_same_text(const struct c_token *a, const struct c_token *b)
{
	return a->length == b->length && memcmp(a->text, b->text, a->length) == 0;
}

bool c_within_limit(struct c_names *names, size_t count, int limit, unsigned line, const char *what)
{
	if (count > (size_t)limit && !names->failed) {
		add_fault(names->faults, line, "%s than the limit of %d", what, limit);
		names->failed = true;
	}
	return !names->failed;
}

static struct macro **bucket_of(struct c_names *names, const struct c_token *name)
{
	uint32_t hash = 2166136261U;

	for (size_t i = 0; i < name->length; i++)
		hash = (hash ^ (uint8_t)name->text[i]) * 16777619U;
	return &names->buckets[hash % BUCKET_COUNT];
}

/* Whether what stands in `branch` is compiled when the present branch is. */
static enum reach reach_of(struct c_names *names, const struct c_branch *branch)
{
	for (const struct c_branch *from = branch; from; from = from->parent) {
		for (const struct c_branch *here = names->branch; here; here = here->parent) {
			names->lookup_steps++;
			if (here == from)
				return from == branch ? REACH_ALWAYS : REACH_PERHAPS;
			if (here->if_line == from->if_line)
				return REACH_NEVER;
		}
	}
	return branch ? REACH_PERHAPS : REACH_ALWAYS;
}

static bool same_definition(struct c_names *names, const struct macro *a, const struct macro *b)
{
	names->lookup_steps += a->count;
	for (size_t i = 0; i < a->count && i < b->count; i++)
		if (!c_same_text(&a->tokens[i], &b->tokens[i]))
			return false;
	return a->count == b->count;
}

struct macro *c_look_up(struct c_names *names, struct c_token *name)
{
	struct macro *found = NULL;

	for (struct macro *macro = *bucket_of(names, name); macro; macro = macro->older) {
		if (!c_within_limit(names, ++names->lookup_steps, MAX_LOOKUP_STEPS, name->line,
				    "looking macros up takes more steps"))
			return NULL;
		enum reach reach = c_same_text(macro->tokens, name)
					   ? reach_of(names, macro->tokens->branch)
					   : REACH_NEVER;

		if (reach == REACH_NEVER)
			continue;
		if (names->in_condition)
			return reach == REACH_ALWAYS ? macro : NULL;
		if (!found && !macro->undefined)
			found = macro;
		if (!macro->undefined && !macro->built_in &&
		    !same_definition(names, found, macro)) {
			name->rival_lines[0] = macro->tokens->line;
			name->rival_lines[1] = found->tokens->line;
			return NULL;
		}
		if (reach == REACH_ALWAYS)
			break;
	}
	return found;
}

void c_define(struct c_names *names, const struct c_token *name, size_t count, bool undefined)
{
	struct macro *macro = arena_alloc(names->arena, 1, sizeof(*macro));
	size_t body = 1;

	if (name->text[name->length] == '(')
		while (body < count && !c_token_is(&name[body++], ")"))
			continue;
	*macro = (struct macro){ .older = *bucket_of(names, name),
				 .tokens = arena_copy(names->arena, name, count, sizeof(*name)),
				 .count = count,
				 .body = body,
				 .undefined = undefined,
				 .built_in = names->in_prelude };
	*bucket_of(names, name) = *names->last = macro;
	names->last = &macro->next;
}

void c_forget(struct c_names *names, struct macro **from)
{
	for (const struct macro *macro = *from; macro; macro = macro->next) {
		struct macro **bucket = bucket_of(names, macro->tokens);

		*bucket = (*bucket)->older;
	}
	*from = NULL;
	names->last = from;
}
