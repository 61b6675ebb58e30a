/* SPDX-License-Identifier: MIT */
/* A member's value in C, once its macros are expanded. */
#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "devicetree/expression.h"
#include "modes/c/source.h"

bool c_token_is_type(const struct c_token *token)
{
	static const char *const types[] = { "int",   "long",  "short", "unsigned", "signed",
					     "const", "uint",  "ulong", "u8",       "u16",
					     "u32",   "u64",   "s16",   "s32",      "s64",
					     "__u16", "__u32", "u_int", "u_long",   "bool" };

	for (size_t i = 0; i < LENGTH(types); i++)
		if (c_token_is(token, types[i]))
			return true;
	return token->length > 2 && strncmp(token->text + token->length - 2, "_t", 2) == 0;
}

static size_t cast_length(const struct c_token *at, const struct c_token *end)
{
	const struct c_token *close = at + 1;

	while (c_token_is(at, "(") && close < end && c_token_is_type(close))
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
		setting->text = arena_text(arena, phrase("%s, %s", setting->text, name.text).text);
	if (setting->fault && (flag || !setting->foreign_flag))
		return;
	setting->text = arena_text(arena, phrase("%.*s", (int)token->length, token->text).text);
	setting->line = token->line;
	setting->foreign_flag = flag;
	setting->fault = arena_text(
		arena,
		(token->rival_lines[0]
			 ? phrase("%s is defined differently in two branches of an #if, on lines "
				  "%u and %u; keep one, or run cpp first",
				  name.text, token->rival_lines[0], token->rival_lines[1])
			 : phrase("%s is not defined in this file as a constant; add its #define, "
				  "or run cpp first",
				  name.text))
			.text);
}

void c_evaluate(struct arena *arena, const struct c_token *at, const struct c_token *end,
		struct setting *setting)
{
	if (end - at > MAX_C_VALUE_TOKENS) {
		setting->fault = arena_text(
			arena, phrase("more tokens than the limit of %d", MAX_C_VALUE_TOKENS).text);
		return;
	}
	const struct c_token *first = at;
	struct memory_file expression;
	FILE *out = memory_open(&expression);
	bool branched = false;
	int64_t number = 0;

	while (at < end) {
		size_t cast = cast_length(at, end);

		branched |= at->branch != first->branch;
		if (c_token_is_name(at))
			take_name(arena, at, setting);
		else if (*at->text == '"' && at->length > 1 && at == first)
			setting->string = arena_text(
				arena, phrase("%.*s", (int)at->length - 2, at->text + 1).text);
		if (c_token_is_name(at))
			fputs("0 ", out);
		else if (!cast)
			fprintf(out, "%.*s ", (int)at->length, at->text);
		at += cast ? cast : 1;
	}
	char *text = memory_close(&expression);
	bool whole = evaluate_signed(text, &number);
	bool sound = whole && !branched && number >= 0 && number <= UINT32_MAX;

	setting->number = (uint32_t)number;
	setting->foreign_flag &= sound;
	if (!sound && !setting->fault)
		setting->fault = arena_text(
			arena, (branched ? phrase("its value depends on an #if; run cpp first")
				: whole  ? phrase("%" PRId64 " is outside 0 to %" PRIu32, number,
						  UINT32_MAX)
					 : phrase("cannot work out '%s' in whole numbers",
						  snippet(text, strlen(text) - (*text != 0)).text))
				       .text);
	free(text);
}
