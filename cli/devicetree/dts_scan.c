/* SPDX-License-Identifier: MIT */
/* The space between the tokens of device-tree source: comments and preprocessor lines. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "devicetree/dts.h"
#include "devicetree/expression.h"

bool dts_error(struct dts *dts, unsigned line, const char *format, ...)
{
	if (!dts->error_line) {
		va_list arguments;

		va_start(arguments, format);
		dts->error = phrase_v(format, arguments);
		va_end(arguments);
		dts->error_line = line;
	}
	dts->at = "";
	return false;
}

bool dts_expected(struct dts *dts, const char *wanted)
{
	if (!dts_peek(dts))
		return dts_error(dts, dts->line, "expected %s, but the file ends", wanted);
	return dts_error(dts, dts->line, "expected %s before '%s'", wanted,
			 snippet(dts->at, strcspn(dts->at, " \t\r\n")).text);
}

const char *dts_keep(struct dts *dts, const char *text, size_t length)
{
	return memcpy(arena_alloc(&dts->tree->arena, length + 1, 1), text, length);
}

size_t dts_name_length(const char *text)
{
	size_t length = 0;

	while (isalnum((unsigned char)text[length]) ||
	       (text[length] && strchr(",._+*#?@-", text[length])))
		length++;
	return length;
}

static void advance(struct dts *dts)
{
	if (*dts->at++ == '\n')
		dts->line++;
}

static bool skip_continuation(struct dts *dts)
{
	if (dts->at[0] != '\\' || dts->at[1] != '\n')
		return false;
	dts->at++;
	advance(dts);
	return true;
}

static bool skip_comment(struct dts *dts)
{
	unsigned line = dts->line;

	if (dts->at[0] != '/' || (dts->at[1] != '/' && dts->at[1] != '*'))
		return false;
	if (dts->at[1] == '/') {
		dts->at += strcspn(dts->at, "\n");
		return true;
	}
	for (dts->at += 2; dts->at[0] != '*' || dts->at[1] != '/'; advance(dts))
		if (!*dts->at)
			return !dts_error(dts, line, "this comment is never closed");
	dts->at += 2;
	return true;
}

/* A directive or a skipped line may hold a lone quote, but no comment starts inside a pair. */
static void skip_line(struct dts *dts)
{
	bool quoted = false;

	while (*dts->at && *dts->at != '\n') {
		if (skip_continuation(dts) || (!quoted && skip_comment(dts)))
			continue;
		quoted ^= *dts->at++ == '"';
	}
}

/* Whether the text starts with one of these words, which spaces separate. */
static bool is_word(const char *text, const char *words)
{
	const size_t length = dts_name_length(text);

	for (size_t each; *words; words += each + (words[each] == ' ')) {
		each = strcspn(words, " ");
		if (each == length && strncmp(text, words, length) == 0)
			return true;
	}
	return false;
}

/* Only "#if 0" and "#if 1" are known without the preprocessor. */
static void start_branch(struct dts *dts, struct dts_condition *condition, const char *directive)
{
	const char *test = directive + dts_identifier_length(directive);

	test += strspn(test, " \t");
	const char *after =
		*test == '0' || *test == '1' ? test + 1 + strspn(test + 1, " \t") : NULL;
	bool literal = after && (!*after || *after == '\n' || *after == '/');
	bool certain = literal || is_word(directive, "else");

	if (condition->unknown && dts->depth > condition->depth)
		dts->surplus_depth = dts->depth - condition->depth;
	condition->line = dts->line;
	condition->branch_first_node = dts->tree->node_count;
	condition->skipped = condition->settled || (literal && *test == '0');
	if (!condition->skipped) {
		condition->unknown |= !certain;
		condition->settled = certain;
	}
}

static bool is_skipping(const struct dts *dts)
{
	return dts->condition_count && dts->conditions[dts->condition_count - 1].skipped;
}

static void read_condition(struct dts *dts, const char *directive)
{
	if (directive[0] == 'i') {
		if (dts->condition_count == MAX_DTS_CONDITIONS) {
			dts_error(dts, dts->line, "#if is nested deeper than the limit of %d",
				  MAX_DTS_CONDITIONS);
			return;
		}
		bool skipping = is_skipping(dts);
		dts->conditions[dts->condition_count++] =
			(struct dts_condition){ .depth = dts->depth,
						.first_node = dts->tree->node_count,
						.settled = skipping };
	} else if (!dts->condition_count) {
		dts_error(dts, dts->line, "this directive has no #if");
		return;
	}
	struct dts_condition *condition = &dts->conditions[dts->condition_count - 1];
	if (is_word(directive, "endif"))
		dts->condition_count--;
	else
		start_branch(dts, condition, directive);
	if (condition->unknown)
		dts->condition_line = dts->line;
}

void dts_skip_include(struct dts *dts, const char *name)
{
	name += *name == '"' || *name == '<';

	const char *file = dts_keep(dts, name, strcspn(name, "\">\n"));
	const char *extension = strrchr(file, '.');

	if (!extension || strcmp(extension, ".h") != 0)
		tree_mention(dts->tree, &dts->tree->includes, file, dts->line);
	dts->include_line = dts->line;
	dts->has_headers = true;
}

/* "#address-cells" is a property. "# 12" is left by the preprocessor, and "# text" by people. */
static bool skip_directive(struct dts *dts)
{
	if (*dts->at != '#' || !dts->line_start)
		return false;
	const char *directive = dts->at + 1 + strspn(dts->at + 1, " \t");
	const char *operand = directive + dts_identifier_length(directive);

	operand += strspn(operand, " \t");
	if (is_word(directive, "if ifdef ifndef elif elifdef elifndef else endif"))
		read_condition(dts, directive);
	else if (is_word(directive, "include") && !is_skipping(dts))
		dts_skip_include(dts, operand);
	else if (is_word(directive, "define") && !is_skipping(dts))
		tree_mention(dts->tree, &dts->tree->macros,
			     dts_keep(dts, operand, dts_identifier_length(operand)), dts->line);
	else if (!is_word(directive, "include define undef pragma error warning line") &&
		 dts_name_length(dts->at) > 1)
		return false;
	skip_line(dts);
	return true;
}

char dts_peek(struct dts *dts)
{
	while (*dts->at) {
		size_t space = space_length(dts->at);

		if (*dts->at == '\n') {
			advance(dts);
			dts->line_start = true;
		} else if (space) {
			dts->at += space;
		} else if (!skip_continuation(dts) && !skip_comment(dts) && !skip_directive(dts)) {
			if (!is_skipping(dts))
				break;
			skip_line(dts);
		}
	}
	dts->line_start = false;
	return *dts->at;
}

bool dts_accept(struct dts *dts, const char *token)
{
	dts_peek(dts);
	if (strncmp(dts->at, token, strlen(token)) != 0)
		return false;
	dts->at += strlen(token);
	return true;
}

bool dts_skip_quoted(struct dts *dts)
{
	unsigned line = dts->line;
	char quote = *dts->at++;

	for (; *dts->at != quote; advance(dts)) {
		if (*dts->at == '\\')
			dts->at++;
		if (!*dts->at)
			return dts_error(dts, line, "this quote is never closed");
	}
	dts->at++;
	return true;
}

char *dts_parentheses(struct dts *dts)
{
	unsigned line = dts->line, depth = 0;
	struct memory_file text;
	FILE *out = memory_open(&text);

	do {
		const char *before = dts->at;
		char next = dts_peek(dts);
		const char *start = dts->at;

		depth += (next == '(') - (unsigned)(next == ')');
		if (!next)
			dts_error(dts, line, "this parenthesis is never closed");
		else if (depth > MAX_DTS_PARENTHESES)
			dts_error(dts, line, "parentheses are nested deeper than the limit of %d",
				  MAX_DTS_PARENTHESES);
		else if (next == '"' || next == '\'')
			dts_skip_quoted(dts);
		else
			dts->at++;
		if (dts->error_line) {
			free(memory_close(&text));
			return NULL;
		}
		fprintf(out, "%s%.*s", start != before ? " " : "", (int)(dts->at - start), start);
	} while (depth);
	return memory_close(&text);
}

const char *dts_reference(struct dts *dts)
{
	bool braced = dts->at[1] == '{';
	const char *start = dts->at + 1 + braced;
	size_t length = braced ? strcspn(start, "}\n") : dts_identifier_length(start);

	if (!length || (braced && start[length] != '}')) {
		dts_expected(dts, "&label or &{/path}");
		return NULL;
	}
	dts->at = start + length + braced;
	return dts_keep(dts, start, length);
}
