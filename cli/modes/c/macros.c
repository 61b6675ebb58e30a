/* SPDX-License-Identifier: MIT */
/* As much of C's preprocessor as one file allows: tokens, #define, #undef and #if. */
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "devicetree/expression.h"
#include "modes/c/source.h"

struct condition {
	struct c_branch in;
	struct c_token guard;             /* the name after #ifndef */
	bool undecided, skipped, settled; /* settled: no later branch can count */
};

struct source {
	struct c_names names;
	const char *at;
	unsigned line;
	struct condition conditions[1 + MAX_C_DEPTH]; /* the first is the file's top level */
	size_t depth, token_count, expansion;
};

static void push(struct c_tokens *tokens, struct c_token token)
{
	tokens->items = xgrow(tokens->items, tokens->count, sizeof(token));
	tokens->items[tokens->count++] = token;
}

static size_t splice_length(const char *at)
{
	return at[0] == '\\' && at[1 + strspn(at + 1, " \t")] == '\n' ? 2 + strspn(at + 1, " \t")
								      : 0;
}

/* A space, a comment, a continued line, or C++'s "std::". */
static size_t gap_length(const char *at)
{
	size_t length = 2;

	if (strncmp(at, "std::", strlen("std::")) == 0)
		return strlen("std::");
	if (splice_length(at))
		return splice_length(at);
	if (at[0] != '/' || (at[1] != '/' && at[1] != '*'))
		return space_length(at);
	/* A backslash carries a line comment on to the next line too. */
	while (at[1] == '/' && at[length] && at[length] != '\n')
		length += splice_length(at + length) ? splice_length(at + length) : 1;
	if (at[1] == '/')
		return length;
	while (at[length] && (at[length] != '*' || at[length + 1] != '/'))
		length++;
	return length + (at[length] ? 2 : 0);
}

static size_t token_length(const char *at)
{
	static const char *const pairs[] = { "->", "==", "!=", "<=", ">=", "<<",
					     ">>", "&&", "||", "++", "--" };
	size_t length = dts_identifier_length(at);

	/* A number may have a point, and digit separators. */
	while (*at >= '0' && *at <= '9' &&
	       (at[length] == '.' ||
		(at[length] == '\'' && dts_identifier_length(at + length + 1))))
		length += 1 + dts_identifier_length(at + length + 1);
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
			if (!c_within_limit(&s->names, ++s->token_count, MAX_C_TOKENS, s->line,
					    "more tokens"))
				return;
			push(line,
			     (struct c_token){ s->at,
					       length < MAX_C_TOKEN_LENGTH ? (unsigned)length
									   : MAX_C_TOKEN_LENGTH,
					       s->line, .branch = s->names.branch });
		}
		for (; length; length--)
			s->line += *s->at++ == '\n';
	}
	s->at += *s->at == '\n';
	s->line++;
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

		s->names.lookup_steps++;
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

	for (size_t i = macro->body; i < macro->count && !s->names.failed; i++) {
		struct c_token token = macro->tokens[i];
		size_t next = 1; /* the mark after the argument; parameters are at 2, 4 and so on */

		while (next < mark_count && (2 * next + 1 >= macro->body ||
					     !c_same_text(&token, &macro->tokens[2 * next])))
			next++;
		token.line = use->line;
		token.branch = use->branch;
		if (next < mark_count)
			expand(s, marks[next - 1] + 1, marks[next], &body, depth + 1);
		else
			push(&body, token);
		c_within_limit(&s->names, ++s->expansion, MAX_C_EXPANSION, use->line,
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
	for (; at < end &&
	       c_within_limit(&s->names, depth, MAX_C_DEPTH, at->line, "macros nest deeper");
	     at++) {
		const struct c_token *marks[MAX_C_PARAMETERS + 1];
		struct c_token token = *at;
		struct macro *macro = c_token_is_name(at) ? c_look_up(&s->names, &token) : NULL;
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

/* Whether the condition after the directive's name `at` holds. Another file may have a say. */
static enum reach test(struct source *s, struct c_token *at, struct c_token *end)
{
	const bool negated = strstr(c_token_text(at).text, "ndef") != NULL;
	bool asked = strstr(c_token_text(at).text, "def") != NULL, known = true;
	struct c_tokens plain = { 0 }, expanded = { 0 };
	struct setting result = { 0 };

	s->names.in_condition = true;
	while (++at < end) {
		struct c_token token = *at;

		if (asked && c_token_is_name(at)) {
			const struct macro *macro = c_look_up(&s->names, at);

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
		c_evaluate(s->names.arena, expanded.items, expanded.items + expanded.count,
			   &result);
	s->names.in_condition = false;
	free(plain.items);
	free(expanded.items);
	if (!known || !expanded.count || result.fault)
		return REACH_PERHAPS;
	return (result.number != 0) != negated ? REACH_ALWAYS : REACH_NEVER;
}

static void start_branch(struct source *s, struct c_token *at, struct c_token *end)
{
	struct condition *condition = &s->conditions[s->depth];

	s->names.branch = condition->in.parent;
	enum reach reach = condition->settled       ? REACH_NEVER
			   : c_token_is(at, "else") ? REACH_ALWAYS
						    : test(s, at, end);
	condition->skipped = reach == REACH_NEVER;
	condition->settled |= reach == REACH_ALWAYS;
	condition->undecided |= reach == REACH_PERHAPS;
	if (condition->undecided)
		s->names.branch =
			arena_copy(s->names.arena, &condition->in, 1, sizeof(condition->in));
}

/* "#ifndef X" and then "#define X" holds for the first reading of a header, which this is. */
static void pass_include_guard(struct source *s, struct c_token *name, const struct c_token *end)
{
	struct condition *condition = &s->conditions[s->depth];

	if (name + 1 != end || !c_same_text(name, &condition->guard))
		return;
	*condition = (struct condition){ .in = condition->in, .settled = true };
	s->names.branch = name->branch = condition->in.parent;
}

/* A pasted piece may have an #else or an #endif with no #if. */
static void read_directive(struct source *s, struct c_token *at, struct c_token *end)
{
	const bool skipping = s->conditions[s->depth].skipped, undefines = c_token_is(at, "undef");

	if (c_token_is(at, "if") || c_token_is(at, "ifdef") || c_token_is(at, "ifndef")) {
		if (!c_within_limit(&s->names, s->depth + 1, MAX_C_DEPTH, at->line,
				    "#if is nested deeper"))
			return;
		s->conditions[++s->depth] = (struct condition){ .in = { s->names.branch, at->line },
								.settled = skipping };
		if (c_token_is(at, "ifndef"))
			s->conditions[s->depth].guard = end[-1];
		start_branch(s, at, end);
	} else if (s->depth &&
		   (c_token_is(at, "else") || strncmp(at->text, "elif", strlen("elif")) == 0)) {
		start_branch(s, at, end);
	} else if (s->depth && c_token_is(at, "endif")) {
		s->names.branch = s->conditions[s->depth--].in.parent;
	} else if (!skipping && at + 1 < end && (undefines || c_token_is(at, "define"))) {
		pass_include_guard(s, at + 1, end);
		c_define(&s->names, at + 1, (size_t)(end - at - 1), undefines);
	}
}

static void read_text(struct source *s, const char *text, struct c_tokens *out)
{
	struct c_tokens line = { 0 }, run = { 0 }; /* the run of tokens since the last directive */

	for (s->at = text, s->line = 1; *s->at && !s->names.failed;) {
		read_line(s, &line);

		bool directive = line.count > 1 && c_token_is(line.items, "#");
		for (size_t i = 0; i < line.count && !directive && !s->conditions[s->depth].skipped;
		     i++)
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
	for (const struct macro *macro = s->names.first; macro; macro = macro->next) {
		const struct c_token *body = macro->tokens + macro->body;

		if (macro->used || macro->body > 3 ||
		    !c_token_is(&macro->tokens[macro->count - 1], "}") ||
		    macro->body == macro->count)
			continue;
		s->names.branch = body->branch;
		push(out, *macro->tokens);
		push(out, (struct c_token){ .text = "=", .length = 1, .line = body->line });
		expand(s, body, macro->tokens + macro->count, out, 1);
	}
}

bool c_preprocess(struct arena *arena, const char *prelude, const char *text,
		  struct c_tokens *tokens, struct findings *faults)
{
	struct source *s = arena_alloc(arena, 1, sizeof(*s));

	s->names.arena = arena;
	s->names.last = &s->names.first;
	s->names.faults = faults;
	s->names.in_prelude = true;
	read_text(s, prelude, tokens);
	s->names.in_prelude = false;
	s->token_count = 0;
	read_text(s, text, tokens);
	expand_initializers(s, tokens);
	return !s->names.failed;
}
