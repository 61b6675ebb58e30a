/* SPDX-License-Identifier: MIT */
/* As much of C's preprocessor as one file allows: tokens, #define, #undef and #if. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "devicetree/characters.h"
#include "devicetree/expression.h"
#include "modes/c/source.h"

enum {
	BUCKET_COUNT = 1 << 13,
	MAX_LOOKUP_STEPS = 20 * MAX_C_TOKENS
};

/* One #define or #undef. */
struct macro {
	struct macro *older;    /* in its bucket */
	struct c_token *tokens; /* its name, any parameters in parentheses, and its body */
	size_t count, body;
	bool undefined, built_in, expanding, used;
	struct macro *next; /* in the file */
};

struct condition {
	struct c_branch in;
	struct c_token guard;             /* the name after #ifndef */
	bool undecided, skipped, settled; /* settled: no later branch can count */
};

struct source {
	struct arena *arena;
	struct findings *faults;
	const char *at;
	unsigned line;
	bool failed, in_prelude, in_condition;
	const struct c_branch *branch;
	struct condition conditions[MAX_C_DEPTH];
	size_t condition_count, token_count, expansion, lookup_steps;
	struct macro *first, **last;
	struct macro *buckets[BUCKET_COUNT];
};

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

static bool same_text(const struct c_token *a, const struct c_token *b)
{
	return a->length == b->length && memcmp(a->text, b->text, a->length) == 0;
}

static bool within_limit(struct source *s, size_t count, int limit, unsigned line, const char *what)
{
	if (count > (size_t)limit && !s->failed) {
		add_fault(s->faults, line, "%s than the limit of %d", what, limit);
		s->failed = true;
	}
	return !s->failed;
}

static void push(struct c_tokens *tokens, struct c_token token)
{
	if (tokens->count == tokens->capacity) {
		tokens->capacity = 2 * tokens->capacity + 16;
		tokens->items = xrealloc(tokens->items, tokens->capacity, sizeof(token));
	}
	tokens->items[tokens->count++] = token;
}

/* A space, a comment or a continued line. */
static size_t gap_length(const char *at)
{
	size_t length = 2;

	if (at[0] == '\\' && at[1 + strspn(at + 1, " \t")] == '\n')
		return 2 + strspn(at + 1, " \t");
	if (at[0] != '/' || (at[1] != '/' && at[1] != '*'))
		return space_length(at);
	if (at[1] == '/')
		return strcspn(at, "\n");
	while (at[length] && (at[length] != '*' || at[length + 1] != '/'))
		length++;
	return length + (at[length] ? 2 : 0);
}

static size_t token_length(const char *at)
{
	static const char *const pairs[] = { "->", "==", "!=", "<=", ">=", "<<",
					     ">>", "&&", "||", "++", "--" };
	size_t length = dts_identifier_length(at);

	if (*at == '"' || *at == '\'') {
		for (length = 1; at[length] && at[length] != '\n' && at[length] != *at; length++)
			length += at[length] == '\\' && at[length + 1] && at[length + 1] != '\n';
		return length + (at[length] == *at);
	}
	for (size_t i = 0; i < LENGTH(pairs) && !length; i++)
		length = at[0] == pairs[i][0] && at[1] == pairs[i][1] ? 2 : 0;
	return length ? length : 1;
}

static void read_line(struct source *s, struct c_tokens *line)
{
	line->count = 0;
	while (*s->at && *s->at != '\n') {
		size_t length = gap_length(s->at);

		if (!length) {
			length = token_length(s->at);
			if (!within_limit(s, ++s->token_count, MAX_C_TOKENS, s->line,
					  "more tokens"))
				return;
			push(line,
			     (struct c_token){ s->at,
					       length < MAX_C_TOKEN_LENGTH ? (unsigned)length
									   : MAX_C_TOKEN_LENGTH,
					       s->line,
					       s->branch,
					       { 0 } });
		}
		for (; length; length--)
			s->line += *s->at++ == '\n';
	}
	s->at += *s->at == '\n';
	s->line++;
}

static struct macro **bucket_of(struct source *s, const struct c_token *name)
{
	uint32_t hash = 2166136261U;

	for (size_t i = 0; i < name->length; i++)
		hash = (hash ^ (uint8_t)name->text[i]) * 16777619U;
	return &s->buckets[hash % BUCKET_COUNT];
}

enum reach {
	REACH_NEVER,
	REACH_PERHAPS,
	REACH_ALWAYS
};

/* Whether what stands in `branch` is compiled when the present branch is. */
static enum reach reach_of(struct source *s, const struct c_branch *branch)
{
	for (const struct c_branch *from = branch; from; from = from->parent) {
		for (const struct c_branch *here = s->branch; here; here = here->parent) {
			s->lookup_steps++;
			if (here == from)
				return from == branch ? REACH_ALWAYS : REACH_PERHAPS;
			if (here->if_line == from->if_line)
				return REACH_NEVER;
		}
	}
	return branch ? REACH_PERHAPS : REACH_ALWAYS;
}

static bool same_definition(struct source *s, const struct macro *a, const struct macro *b)
{
	s->lookup_steps += a->count;
	for (size_t i = 0; i < a->count && i < b->count; i++)
		if (!same_text(&a->tokens[i], &b->tokens[i]))
			return false;
	return a->count == b->count;
}

/*
 * A definition in an undecided branch holds if it has no rival, except in an #if, which it leaves
 * undecided. Rivals are marked in the token.
 */
static struct macro *look_up(struct source *s, struct c_token *name)
{
	struct macro *found = NULL;

	for (struct macro *macro = *bucket_of(s, name); macro; macro = macro->older) {
		if (!within_limit(s, ++s->lookup_steps, MAX_LOOKUP_STEPS, name->line,
				  "looking macros up takes more steps"))
			return NULL;
		enum reach reach = same_text(macro->tokens, name)
					   ? reach_of(s, macro->tokens->branch)
					   : REACH_NEVER;

		if (reach == REACH_NEVER)
			continue;
		if (s->in_condition)
			return reach == REACH_ALWAYS ? macro : NULL;
		if (!found && !macro->undefined)
			found = macro;
		if (!macro->undefined && !macro->built_in && !same_definition(s, found, macro)) {
			name->rival_lines[0] = macro->tokens->line;
			name->rival_lines[1] = found->tokens->line;
			return NULL;
		}
		if (reach == REACH_ALWAYS)
			break;
	}
	return found;
}

/* Finds the '(', each ',' and the ')' of the call at `at`, and returns how many; 0 if it is none.
 */
static size_t find_arguments(struct source *s, const struct c_token *at, const struct c_token *end,
			     const struct c_token **marks)
{
	size_t count = 0, depth = 0;

	if (at == end || !c_token_is(at, "("))
		return 0;
	for (; at < end && count <= MAX_C_PARAMETERS; at++) {
		bool opens = c_token_is(at, "("), closes = c_token_is(at, ")");

		s->lookup_steps++;
		depth += opens;
		if (depth == 1 && (opens || closes || c_token_is(at, ",")))
			marks[count++] = at;
		if (closes && !--depth)
			return count;
	}
	return 0;
}

static void expand(struct source *s, const struct c_token *at, const struct c_token *end,
		   struct c_tokens *out, size_t depth);

/* What a macro makes stands on the line of its use. */
/* NOLINTNEXTLINE(misc-no-recursion): MAX_C_DEPTH bounds it */
static void substitute(struct source *s, struct macro *macro, const struct c_token *use,
		       const struct c_token *const *marks, size_t mark_count, struct c_tokens *out,
		       size_t depth)
{
	struct c_tokens body = { 0 };

	for (size_t i = macro->body; i < macro->count && !s->failed; i++) {
		struct c_token token = macro->tokens[i];
		size_t next = 1; /* the mark after the argument; parameters are at 2, 4 and so on */

		while (next < mark_count && (2 * next + 1 >= macro->body ||
					     !same_text(&token, &macro->tokens[2 * next])))
			next++;
		token.line = use->line;
		token.branch = use->branch;
		if (next < mark_count)
			expand(s, marks[next - 1] + 1, marks[next], &body, depth + 1);
		else
			push(&body, token);
		within_limit(s, ++s->expansion, MAX_C_EXPANSION, use->line,
			     "macros make more tokens");
	}
	macro->expanding = macro->used = true;
	if (body.count)
		expand(s, body.items, body.items + body.count, out, depth + 1);
	macro->expanding = false;
	free(body.items);
}

/* NOLINTNEXTLINE(misc-no-recursion): MAX_C_DEPTH bounds it */
static void expand(struct source *s, const struct c_token *at, const struct c_token *end,
		   struct c_tokens *out, size_t depth)
{
	for (; at < end && within_limit(s, depth, MAX_C_DEPTH, at->line, "macros nest deeper");
	     at++) {
		const struct c_token *marks[MAX_C_PARAMETERS + 1];
		struct c_token token = *at;
		struct macro *macro = c_token_is_name(at) ? look_up(s, &token) : NULL;
		size_t count = macro && macro->body > 1 ? find_arguments(s, at + 1, end, marks) : 0;

		s->expansion += depth > 0;
		if (!macro || macro->undefined || macro->expanding || (macro->body > 1 && !count)) {
			push(out, token);
			continue;
		}
		substitute(s, macro, at, marks, count, out, depth);
		at = count ? marks[count - 1] : at;
	}
}

static void define(struct source *s, const struct c_token *name, size_t count, bool undefined)
{
	struct macro *macro = arena_alloc(s->arena, 1, sizeof(*macro));
	size_t body = 1;

	if (name->text[name->length] == '(')
		while (body < count && !c_token_is(&name[body++], ")"))
			continue;
	*macro = (struct macro){ .older = *bucket_of(s, name),
				 .tokens = arena_copy(s->arena, name, count, sizeof(*name)),
				 .count = count,
				 .body = body,
				 .undefined = undefined,
				 .built_in = s->in_prelude };
	*bucket_of(s, name) = *s->last = macro;
	s->last = &macro->next;
}

/* Whether the condition after the directive's name `at` holds. Another file may have a say. */
static enum reach test(struct source *s, struct c_token *at, struct c_token *end)
{
	const bool negated = strstr(c_token_text(at).text, "ndef") != NULL;
	bool asked = strstr(c_token_text(at).text, "def") != NULL, known = true;
	struct c_tokens plain = { 0 }, expanded = { 0 };
	struct setting result = { 0 };

	s->in_condition = true;
	while (++at < end) {
		struct c_token token = *at;

		if (asked && c_token_is_name(at)) {
			const struct macro *macro = look_up(s, at);

			known &= macro != NULL;
			token = (struct c_token){ .text = macro && !macro->undefined ? "1" : "0",
						  .length = 1,
						  .branch = at->branch };
		}
		asked = c_token_is(at, "defined") || (asked && !c_token_is_name(at));
		if (!c_token_is(at, "defined"))
			push(&plain, token);
	}
	if (plain.count)
		expand(s, plain.items, plain.items + plain.count, &expanded, 0);
	if (expanded.count)
		c_evaluate(s->arena, expanded.items, expanded.items + expanded.count, &result);
	s->in_condition = false;
	free(plain.items);
	free(expanded.items);
	if (!known || !expanded.count || result.fault)
		return REACH_PERHAPS;
	return (result.number != 0) != negated ? REACH_ALWAYS : REACH_NEVER;
}

static void start_branch(struct source *s, struct c_token *at, struct c_token *end)
{
	struct condition *condition = &s->conditions[s->condition_count - 1];

	s->branch = condition->in.parent;
	enum reach reach = condition->settled       ? REACH_NEVER
			   : c_token_is(at, "else") ? REACH_ALWAYS
						    : test(s, at, end);
	condition->skipped = reach == REACH_NEVER;
	condition->settled |= reach == REACH_ALWAYS;
	condition->undecided |= reach == REACH_PERHAPS;
	if (condition->undecided)
		s->branch = arena_copy(s->arena, &condition->in, 1, sizeof(condition->in));
}

static bool is_skipping(const struct source *s)
{
	return s->condition_count && s->conditions[s->condition_count - 1].skipped;
}

/* "#ifndef X" and then "#define X" holds for the first reading of a header, which this is. */
static void pass_include_guard(struct source *s, struct c_token *name, const struct c_token *end)
{
	struct condition *condition =
		s->condition_count ? &s->conditions[s->condition_count - 1] : NULL;

	if (!condition || name + 1 != end || !same_text(name, &condition->guard))
		return;
	*condition = (struct condition){ .in = condition->in, .settled = true };
	s->branch = name->branch = condition->in.parent;
}

/* A pasted piece may have an #else or an #endif with no #if. */
static void read_directive(struct source *s, struct c_token *at, struct c_token *end)
{
	const bool skipping = is_skipping(s), undefines = c_token_is(at, "undef");

	if (c_token_is(at, "if") || c_token_is(at, "ifdef") || c_token_is(at, "ifndef")) {
		if (!within_limit(s, s->condition_count + 1, MAX_C_DEPTH, at->line,
				  "#if is nested deeper"))
			return;
		s->conditions[s->condition_count++] =
			(struct condition){ .in = { s->branch, at->line }, .settled = skipping };
		if (c_token_is(at, "ifndef"))
			s->conditions[s->condition_count - 1].guard = end[-1];
		start_branch(s, at, end);
	} else if (s->condition_count &&
		   (c_token_is(at, "else") || strncmp(at->text, "elif", strlen("elif")) == 0)) {
		start_branch(s, at, end);
	} else if (s->condition_count && c_token_is(at, "endif")) {
		s->branch = s->conditions[--s->condition_count].in.parent;
	} else if (!skipping && at + 1 < end && (undefines || c_token_is(at, "define"))) {
		pass_include_guard(s, at + 1, end);
		define(s, at + 1, (size_t)(end - at - 1), undefines);
	}
}

static void read_text(struct source *s, const char *text, struct c_tokens *out)
{
	struct c_tokens line = { 0 }, run = { 0 }; /* the run of tokens since the last directive */

	for (s->at = text, s->line = 1; *s->at && !s->failed;) {
		read_line(s, &line);

		bool directive = line.count > 1 && c_token_is(line.items, "#");
		for (size_t i = 0; i < line.count && !directive && !is_skipping(s); i++)
			push(&run, line.items[i]);
		if (run.count && (directive || !*s->at)) {
			expand(s, run.items, run.items + run.count, out, 0);
			run.count = 0;
		}
		if (directive)
			read_directive(s, line.items + 1, line.items + line.count);
	}
	free(line.items);
	free(run.items);
}

/* A header may offer an initializer as a macro, and never use it: "#define TIMING() { ... }". */
static void expand_initializers(struct source *s, struct c_tokens *out)
{
	for (const struct macro *macro = s->first; macro; macro = macro->next) {
		const struct c_token *body = macro->tokens + macro->body;

		if (macro->used || macro->body > 3 || macro->body == macro->count ||
		    !c_token_is(body, "{"))
			continue;
		s->branch = body->branch;
		push(out, *macro->tokens);
		push(out, (struct c_token){ .text = "=", .length = 1, .line = body->line });
		expand(s, body, macro->tokens + macro->count, out, 1);
	}
}

bool c_preprocess(struct arena *arena, const char *prelude, const char *text,
		  struct c_tokens *tokens, struct findings *faults)
{
	struct source *s = arena_alloc(arena, 1, sizeof(*s));

	s->arena = arena;
	s->last = &s->first;
	s->faults = faults;
	s->in_prelude = true;
	read_text(s, prelude, tokens);
	s->in_prelude = false;
	s->token_count = 0;
	read_text(s, text, tokens);
	expand_initializers(s, tokens);
	return !s->failed;
}
