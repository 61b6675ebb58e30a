/* SPDX-License-Identifier: MIT */
/* A member's value in C, once its macros are expanded. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "devicetree/expression.h"
#include "modes/c/source.h"

static int bits_of_word(const struct c_token *token)
{
	static const struct {
		const char *name;
		int bits;
	} words[] = { { "bool", 1 },    { "char", 7 },     { "short", -16 }, { "int", -32 },
		      { "long", -32 },  { "signed", -32 }, { "const", -32 }, { "unsigned", 32 },
		      { "uint", 32 },   { "ulong", 32 },   { "u_int", 32 },  { "u_long", 32 },
		      { "size_t", 32 }, { "auto", 32 } };
	const struct excerpt word = c_token_is_name(token) ? c_token_text(token) : excerpt("");
	const char *name = word.text + strspn(word.text, "_"), *suffix = strrchr(name, '_');
	const size_t letters = strcspn(name, "0123456789");
	const int bits = (int)strtol(name + letters, NULL, 10);
	const bool ends_in_t = suffix && strcmp(suffix, "_t") == 0;

	for (size_t i = 0; i < LENGTH(words); i++)
		if (strcmp(name, words[i].name) == 0)
			return words[i].bits;
	/* As in u8, __s16, uint32_t and rt_int16_t. */
	if (!token->bits && (bits == 8 || bits == 16 || bits == 32 || bits == 64) &&
	    (ends_in_t ? strstr(name, "int") && !strstr(name, "fast")
		       : letters == 1 && strchr("us", *name) && strlen(name) <= 3))
		return *name == 'u' || strstr(name, "uint") ? bits : -bits;
	return token->bits ? token->bits : ends_in_t ? 7 : 0;
}

int c_type_bits(const struct c_token *at, const struct c_token *end)
{
	int width = 0, longs = 0;
	bool is_unsigned = false;

	for (; at < end; at++) {
		const int bits = bits_of_word(at);

		longs += c_token_is(at, "long");
		is_unsigned |= bits > 0 && bits != 7;
		width = longs > 1 ? 64 : bits && (!width || abs(bits) != 32) ? abs(bits) : width;
	}
	if (width == 7)
		return is_unsigned ? 8 : 7;
	return is_unsigned ? width : -width;
}

static size_t cast_length(const struct c_token *at, const struct c_token *end)
{
	const struct c_token *close = at + 1;

	while (c_token_is(at, "(") && close < end && bits_of_word(close))
		close++;
	return close > at + 1 && close < end && c_token_is(close, ")") ? (size_t)(close - at) + 1
								       : 0;
}

/* Vendors add flags of their own, and only their headers know the values. */
static bool sounds_like_flag(const char *name)
{
	return strstr(name, "_FLAG_") || strncmp(name, "DISPLAY_FLAGS_", 14) == 0 ||
	       strncmp(name, "FB_", 3) == 0 || strstr(name, "FB_SYNC_");
}

/* Any name that is left has no value. Keeps the worst one, or else all of the flags. */
static void take_name(struct arena *arena, const struct c_token *token, struct setting *setting)
{
	const struct excerpt name = c_token_text(token);
	const bool flag = !token->rival_lines[0] && sounds_like_flag(name.text);

	setting->computed |= !token->rival_lines[0] && islower((unsigned char)name.text[0]);
	if (setting->foreign_flag && flag && strlen(setting->text) < MAX_C_TOKEN_LENGTH)
		setting->text = arena_format(arena, "%s, %s", setting->text, name.text);
	if (setting->fault && (flag || !setting->foreign_flag))
		return;
	setting->text = arena_format(arena, "%.*s", (int)token->length, token->text);
	setting->line = token->line;
	setting->foreign_flag = flag;
	if (token->rival_lines[0])
		setting->fault =
			arena_format(arena,
				     "%s is defined differently in two branches of an #if, on "
				     "lines %u and %u; keep one, or run cpp first",
				     name.text, token->rival_lines[0], token->rival_lines[1]);
	else if (token->why_unknown)
		setting->fault = token->why_unknown;
	else
		setting->fault = arena_format(arena,
					      "%s is not defined in this file as a constant; add "
					      "its #define, or run cpp first",
					      name.text);
}

void c_evaluate(struct arena *arena, const struct c_token *at, const struct c_token *end,
		struct setting *setting)
{
	if (end - at > MAX_C_VALUE_TOKENS) {
		setting->fault =
			arena_format(arena, "more tokens than the limit of %d", MAX_C_VALUE_TOKENS);
		return;
	}
	const struct c_token *first = at;
	struct memory_file expression;
	FILE *out = memory_open(&expression);
	bool branched = false;
	uint64_t number = 0;

	while (at < end) {
		size_t cast = cast_length(at, end);

		branched |= at->branch != first->branch;
		if (c_token_is_name(at))
			take_name(arena, at, setting);
		else if (*at->text == '"' && at->length > 1 && at == first)
			setting->string =
				arena_format(arena, "%.*s", (int)at->length - 2, at->text + 1);
		if (cast)
			fprintf(out, "$%d", c_type_bits(at + 1, at + cast - 1));
		else if (c_token_is_name(at))
			fputc('0', out);
		for (size_t i = 0; i < at->length && !cast && !c_token_is_name(at); i++)
			if (at->text[i] != '\'' || *at->text == '\'')
				fputc(at->text[i], out);
		fputc(' ', out);
		at += cast ? cast : 1;
	}
	char *text = memory_close(&expression);
	const enum dts_number result = evaluate_integer(text, true, &number);
	const bool sound = result == DTS_NUMBER && !branched && number <= UINT32_MAX;

	free(text);
	setting->number = (uint32_t)number;
	setting->foreign_flag &= sound;
	if (sound || setting->fault)
		return;
	if (branched)
		setting->fault = "its value depends on an #if; run cpp first";
	else if (result == DTS_NUMBER)
		setting->fault = arena_format(arena, "%" PRId64 " is outside 0 to %" PRIu32,
					      (int64_t)number, UINT32_MAX);
	else if (result == DTS_NARROWED)
		setting->fault = "a number may not fit its cast or its type, so the compiler may "
				 "change it; write the value itself";
	else
		setting->fault =
			"this cannot be worked out in whole numbers; write the value itself";
}
