/* SPDX-License-Identifier: MIT */
/* A property's value in source: cells, strings and bytes, laid out as dtc would lay them out. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "devicetree/dts.h"
#include "devicetree/expression.h"

struct builder {
	struct dts *dts;
	struct tree_value *value;
};

static void doubt(struct builder *b, const char *text, size_t length, const char *why)
{
	if (!b->value->doubt)
		b->value->doubt = xstrdup(phrase("%s %s", snippet(text, length).text, why).text);
}

/* A directive in the middle of a value makes the rest of it unknown. */
static char peek(struct builder *b)
{
	char next = dts_peek(b->dts);

	if (b->dts->condition_line || b->dts->include_line) {
		const char *directive = b->dts->include_line ? "#include" : "#if";

		doubt(b, directive, strlen(directive), "in a value " NEEDS_PREPROCESSOR);
		b->dts->condition_line = b->dts->include_line = 0;
	}
	return next;
}

static void append(struct builder *b, uint64_t number, unsigned bits)
{
	struct tree_value *value = b->value;

	for (; bits && !value->doubt; bits -= 8) {
		value->bytes = xgrow(value->bytes, value->size, 1);
		value->bytes[value->size++] = (uint8_t)(number >> (bits - 8));
	}
}

static void append_number(struct builder *b, const char *text, unsigned bits)
{
	uint64_t number = 0, mask = UINT64_MAX >> (64 - bits);
	enum dts_number kind = dts_evaluate(text, &number);

	if (kind == DTS_MACRO && !b->value->size && !b->value->doubt)
		b->value->macro = xstrdup(text);
	if (kind == DTS_MACRO)
		doubt(b, text, strlen(text), NEEDS_PREPROCESSOR);
	else if (kind == DTS_MALFORMED)
		doubt(b, text, strlen(text), "is not a number that dtc takes");
	else if (number > mask && (number | mask) != UINT64_MAX) /* a negative one is taken */
		doubt(b, text, strlen(text), "is too large for its cell");
	append(b, number, bits);
}

static bool skip_label(struct dts *dts)
{
	size_t length = dts_identifier_length(dts->at);

	if (!length || dts->at[length] != ':')
		return false;
	dts->at += length + 1;
	return true;
}

/* Only a reference in the first cell is ever followed. */
static bool read_reference(struct builder *b, bool is_cell)
{
	const char *start = b->dts->at;
	char *reference = dts_reference(b->dts);

	if (!reference)
		return false;
	mention_add(&b->value->references, reference, b->dts->line);
	if (is_cell && !b->value->size && !b->value->doubt) {
		b->value->reference = reference;
		append(b, UINT32_MAX, 32);
		return true;
	}
	doubt(b, start, (size_t)(b->dts->at - start), "is a reference, which cannot stand here");
	free(reference);
	return true;
}

/* Zephyr's DT_FREQ_K() and DT_FREQ_M() never change, so they need no preprocessor. Takes `text`. */
static char *expand_frequency(struct builder *b, char *text)
{
	const bool mega = strcmp(text, "DT_FREQ_M") == 0;

	if ((!mega && strcmp(text, "DT_FREQ_K") != 0) || peek(b) != '(')
		return text;
	free(text);

	char *factor = dts_parentheses(b->dts);
	text = factor ? xstrdup(phrase("(%s * %d)", factor, mega ? 1000000 : 1000).text) : NULL;
	free(factor);
	return text;
}

static bool read_cell(struct builder *b, unsigned bits)
{
	struct dts *dts = b->dts;
	const char *start = dts->at;
	char *text;

	if (*start == '(') {
		text = dts_parentheses(dts);
		peek(b);
	} else if (*start == '\'') {
		text = dts_skip_quoted(dts) ? xstrndup(start, (size_t)(dts->at - start)) : NULL;
	} else {
		do
			dts->at++;
		while (*dts->at && !space_length(dts->at) &&
		       !strchr("\n\\<>;{}()&/\"'=", *dts->at));
		text = xstrndup(start, (size_t)(dts->at - start));
	}
	if (text)
		text = expand_frequency(b, text);
	if (!text)
		return false;
	append_number(b, text, bits);
	free(text);
	return true;
}

static bool read_cells(struct builder *b, unsigned bits)
{
	for (char next; (next = peek(b)) != '>';) {
		if (!next || strchr(";{}=\"", next))
			return dts_expected(b->dts, "'>'");
		if (skip_label(b->dts))
			continue;
		if (!(next == '&' ? read_reference(b, true) : read_cell(b, bits)))
			return false;
	}
	b->dts->at++;
	return true;
}

static bool read_sized_cells(struct builder *b)
{
	struct dts *dts = b->dts;

	peek(b);
	size_t length = dts_identifier_length(dts->at);
	unsigned long bits = strtoul(dts->at, NULL, 0);
	if (bits != 8 && bits != 16 && bits != 32 && bits != 64) {
		doubt(b, dts->at, length, "as a cell's size " NEEDS_PREPROCESSOR);
		bits = 32;
	}
	dts->at += length;
	return dts_accept(dts, "<") ? read_cells(b, (unsigned)bits) : dts_expected(dts, "'<'");
}

static bool read_bytes(struct builder *b)
{
	struct dts *dts = b->dts;

	for (char next; (next = peek(b)) != ']';) {
		if (!next || strchr(";{}=\"", next))
			return dts_expected(dts, "']'");
		if (skip_label(dts))
			continue;
		size_t length = dts_identifier_length(dts->at);
		if (!length || length % 2 || hex_length(dts->at) != length) {
			length += !length;
			doubt(b, dts->at, length, NEEDS_PREPROCESSOR);
		}
		for (size_t i = 0; i < length && !b->value->doubt; i += 2)
			append(b, hex_byte(dts->at + i), 8);
		dts->at += length;
	}
	dts->at++;
	return true;
}

static bool read_string(struct builder *b)
{
	const char *text = b->dts->at + 1;

	if (!dts_skip_quoted(b->dts))
		return false;
	while (text < b->dts->at - 1)
		append(b, dts_literal_character(&text), 8);
	append(b, 0, 8);
	return true;
}

/* A macro or /incbin/, with its arguments. */
static bool read_unknown(struct builder *b, size_t length, const char *why)
{
	doubt(b, b->dts->at, length, why);
	b->dts->at += length;
	if (peek(b) == '(')
		free(dts_parentheses(b->dts));
	return !b->dts->error_line;
}

static bool read_piece(struct builder *b)
{
	struct dts *dts = b->dts;
	size_t length = dts_identifier_length(dts->at);

	if (*dts->at == '"')
		return read_string(b);
	if (*dts->at == '&')
		return read_reference(b, false);
	if (dts_accept(dts, "<"))
		return read_cells(b, 32);
	if (dts_accept(dts, "["))
		return read_bytes(b);
	if (dts_accept(dts, "/bits/"))
		return read_sized_cells(b);
	if (strncmp(dts->at, "/incbin/", strlen("/incbin/")) == 0)
		return read_unknown(b, strlen("/incbin/"), "needs dtc; check the compiled .dtb");
	if (length && isdigit((unsigned char)*dts->at))
		return read_unknown(b, length, "needs angle brackets round it");
	if (length)
		return read_unknown(b, length, NEEDS_PREPROCESSOR);
	return dts_expected(dts, "a value or ';'");
}

bool dts_read_value(struct dts *dts, struct tree_value *value)
{
	struct builder builder = { dts, value };
	unsigned line = dts->line;

	dts->condition_line = 0;
	for (char next; (next = peek(&builder)) != ';';) {
		/* What was taken for a macro was the name of the next property or node. */
		if (next && strchr("={}-@#", next))
			return dts_error(dts, line, "this property has no ';' at its end");
		if (!skip_label(dts) && !dts_accept(dts, ",") && !read_piece(&builder))
			return false;
	}
	dts->at++;
	return true;
}
