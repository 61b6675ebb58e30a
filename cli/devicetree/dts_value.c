/* SPDX-License-Identifier: MIT */
/* A property's value in source: cells, strings and bytes, laid out as dtc would lay them out. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "base/characters.h"
#include "devicetree/dts.h"
#include "devicetree/expression.h"

static void doubt(struct dts *dts, const char *text, size_t length, const char *why)
{
	if (!dts->value->doubt)
		dts->value->doubt = xstrdup(phrase("%s %s", snippet(text, length).text, why).text);
}

/* A directive in the middle of a value makes the rest of it unknown. */
static char peek(struct dts *dts)
{
	char next = dts_peek(dts);

	if (dts->condition_line || dts->include_line) {
		const char *directive = dts->include_line ? "#include" : "#if";

		doubt(dts, directive, strlen(directive), "in a value " NEEDS_PREPROCESSOR);
		dts->condition_line = dts->include_line = 0;
	}
	return next;
}

static void append(struct dts *dts, uint64_t number, unsigned bits)
{
	struct tree_value *value = dts->value;

	for (; bits && !value->doubt; bits -= 8) {
		value->bytes = xgrow(value->bytes, value->size, 1);
		value->bytes[value->size++] = (uint8_t)(number >> (bits - 8));
	}
}

static void append_number(struct dts *dts, const char *text, unsigned bits)
{
	uint64_t number = 0, mask = UINT64_MAX >> (64 - bits);
	enum dts_number kind = evaluate_integer(text, false, &number);

	if (kind == DTS_MACRO && !dts->value->size && !dts->value->doubt)
		dts->value->macro = arena_text(&dts->tree->arena, text);
	if (kind == DTS_MACRO)
		doubt(dts, text, strlen(text), NEEDS_PREPROCESSOR);
	else if (kind == DTS_MALFORMED)
		doubt(dts, text, strlen(text), "is not a number that dtc takes");
	else if (number > mask && (number | mask) != UINT64_MAX) /* a negative one is taken */
		doubt(dts, text, strlen(text), "is too large for its cell");
	append(dts, number, bits);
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
static bool read_reference(struct dts *dts, bool is_cell)
{
	const char *start = dts->at;
	const char *reference = dts_reference(dts);

	if (!reference)
		return false;
	mention_add(dts->tree, &dts->value->references, reference, dts->line);
	if (is_cell && !dts->value->size && !dts->value->doubt) {
		dts->value->reference = reference;
		append(dts, UINT32_MAX, 32);
	} else {
		doubt(dts, start, (size_t)(dts->at - start),
		      "is a reference, which cannot stand here");
	}
	return true;
}

/* Zephyr's DT_FREQ_K() and DT_FREQ_M() never change, so they need no preprocessor.  */
static void append_cell(struct dts *dts, const char *text, unsigned bits)
{
	const bool mega = strcmp(text, "DT_FREQ_M") == 0;
	const bool scales = (mega || strcmp(text, "DT_FREQ_K") == 0) && peek(dts) == '(';
	char *factor = scales ? dts_parentheses(dts) : NULL;

	append_number(dts, factor ? phrase("(%s * %d)", factor, mega ? 1000000 : 1000).text : text,
		      bits);
	free(factor);
}

static bool read_cell(struct dts *dts, unsigned bits)
{
	const char *start = dts->at;
	char *text;

	if (*start == '(') {
		text = dts_parentheses(dts);
		peek(dts);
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
		append_cell(dts, text, bits);
	free(text);
	return !dts->error_line;
}

static void read_hex(struct dts *dts)
{
	size_t length = dts_identifier_length(dts->at);

	if (!length || length % 2 || hex_length(dts->at) != length) {
		length += !length;
		doubt(dts, dts->at, length, NEEDS_PREPROCESSOR);
	}
	for (size_t i = 0; i < length && !dts->value->doubt; i += 2)
		append(dts, hex_byte(dts->at + i), 8);
	dts->at += length;
}

/* Reads cells as far as a '>', or bytes as far as a ']'. */
static bool read_list(struct dts *dts, char close, unsigned bits)
{
	for (char next; (next = peek(dts)) != close;) {
		if (!next || strchr(";{}=\"", next))
			return dts_expected(dts, phrase("'%c'", close).text);
		if (skip_label(dts))
			continue;
		if (close == ']')
			read_hex(dts);
		else if (!(next == '&' ? read_reference(dts, true) : read_cell(dts, bits)))
			return false;
	}
	dts->at++;
	return true;
}

static bool read_sized_cells(struct dts *dts)
{
	peek(dts);
	size_t length = dts_identifier_length(dts->at);
	unsigned long bits = strtoul(dts->at, NULL, 0);
	if (bits != 8 && bits != 16 && bits != 32 && bits != 64) {
		doubt(dts, dts->at, length, "as a cell's size " NEEDS_PREPROCESSOR);
		bits = 32;
	}
	dts->at += length;
	return dts_accept(dts, "<") ? read_list(dts, '>', (unsigned)bits)
				    : dts_expected(dts, "'<'");
}

static bool read_string(struct dts *dts)
{
	const char *text = dts->at + 1;

	if (!dts_skip_quoted(dts))
		return false;
	while (text < dts->at - 1)
		append(dts, dts_literal_character(&text), 8);
	append(dts, 0, 8);
	return true;
}

/* A macro or /incbin/, with its arguments. */
static bool read_unknown(struct dts *dts, size_t length, const char *why)
{
	doubt(dts, dts->at, length, why);
	dts->at += length;
	if (peek(dts) == '(')
		free(dts_parentheses(dts));
	return !dts->error_line;
}

static bool read_piece(struct dts *dts)
{
	size_t length = dts_identifier_length(dts->at);

	if (*dts->at == '"')
		return read_string(dts);
	if (*dts->at == '&')
		return read_reference(dts, false);
	if (dts_accept(dts, "<"))
		return read_list(dts, '>', 32);
	if (dts_accept(dts, "["))
		return read_list(dts, ']', 8);
	if (dts_accept(dts, "/bits/"))
		return read_sized_cells(dts);
	if (strncmp(dts->at, "/incbin/", strlen("/incbin/")) == 0)
		return read_unknown(dts, strlen("/incbin/"), "needs dtc; check the compiled .dtb");
	if (isdigit((unsigned char)*dts->at))
		return read_unknown(dts, length, "needs angle brackets round it");
	if (length)
		return read_unknown(dts, length, NEEDS_PREPROCESSOR);
	return dts_expected(dts, "a value or ';'");
}

bool dts_read_value(struct dts *dts, struct tree_value *value)
{
	unsigned line = dts->line;

	dts->value = value;
	dts->condition_line = 0;
	for (char next; (next = peek(dts)) != ';';) {
		/* What was taken for a macro was the name of the next property or node. */
		if (next && strchr("={}-@#", next))
			return dts_error(dts, line, "this property has no ';' at its end");
		if (!skip_label(dts) && !dts_accept(dts, ",") && !read_piece(dts))
			return false;
	}
	dts->at++;
	return true;
}
