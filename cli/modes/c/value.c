/* SPDX-License-Identifier: MIT */
/* A member's value in C, once its macros are expanded, or the reason that it has none. */
#include <ctype.h>
#include <inttypes.h>
#include <string.h>

#include "modes/c/number.h"

/* Vendors add flags of their own, and only their headers know the values. */
static bool sounds_like_flag(const char *name)
{
	return strstr(name, "_FLAG_") || strncmp(name, "DISPLAY_FLAGS_", 14) == 0 ||
	       strncmp(name, "FB_", 3) == 0 || strstr(name, "FB_SYNC_");
}

static struct phrase why_unknown(const struct c_token *token, const struct c_token *end)
{
	const struct excerpt name = c_token_text(token);

	if (token->rival_lines[0])
		return phrase("%s is defined differently in two branches of an #if, on lines %u "
			      "and %u; keep one, or run cpp first",
			      name.text, token->rival_lines[0], token->rival_lines[1]);
	if (token->meaning && token->meaning->fault)
		return phrase("%s", token->meaning->fault);
	if (token + 1 < end && (c_token_is(token + 1, "->") || c_token_is(token + 1, ".")))
		return phrase("%s is a variable, so put its value in its place", name.text);
	return phrase(
		"%s is not defined in this file as a constant; add its #define, or run cpp first",
		name.text);
}

static void take_name(struct arena *arena, const struct c_token *token, const struct c_token *end,
		      struct setting *setting)
{
	const struct excerpt name = c_token_text(token);
	const bool flag = !token->rival_lines[0] && !token->meaning && sounds_like_flag(name.text);

	setting->computed |= !token->rival_lines[0] && islower((unsigned char)name.text[0]);
	if (setting->foreign_flag && flag && strlen(setting->text) < MAX_C_TOKEN_LENGTH)
		setting->text = arena_text(arena, phrase("%s, %s", setting->text, name.text).text);
	if (setting->fault && (flag || !setting->foreign_flag))
		return;
	setting->text = arena_text(arena, phrase("%.*s", (int)token->length, token->text).text);
	setting->line = token->line;
	setting->foreign_flag = flag;
	setting->fault = arena_text(arena, why_unknown(token, end).text);
}

/* Finds the names that have no value. It keeps the worst one, or else all of the flags. */
static void take_names(struct arena *arena, const struct c_token *first, const struct c_token *end,
		       struct setting *setting)
{
	struct c_type type;

	for (const struct c_token *at = first; at < end;) {
		const bool may_cast = (at > first && strchr("(<", *at[-1].text)) ||
				      (at + 1 < end && strchr("(:", *at[1].text));

		if (may_cast && c_read_type(&at, end, C_ARM32, &type))
			continue;
		if (c_token_is_name(at) && !c_token_is(at, "static_cast") &&
		    !(at->meaning && at->meaning->kind == C_CONSTANT))
			take_name(arena, at, end, setting);
		at++;
	}
}

static bool is_branched(const struct c_token *at, const struct c_token *end)
{
	while (at + 1 < end && at->branch == at[1].branch)
		at++;
	return at + 1 < end;
}

static const char branched[] = "its value depends on an #if; run cpp first";

const char *c_unknown_name(struct arena *arena, const struct c_token *at, const struct c_token *end)
{
	struct setting setting = { 0 };

	if (end - at <= MAX_C_VALUE_TOKENS)
		take_names(arena, at, end, &setting);
	return setting.fault || !is_branched(at, end) ? setting.fault : branched;
}

/* Gives the reason that the tokens are no 32-bit number, or nothing. */
static struct phrase work_out(const struct c_token *at, const struct c_token *end, uint32_t *value)
{
	const struct c_type widest = { C_SIGNED, 64 };
	const struct c_number arm = c_convert(c_compute(at, end, C_ARM32), widest);
	const struct c_number x86 = c_convert(c_compute(at, end, C_X86_64), widest);

	*value = (uint32_t)arm.whole;
	if (is_branched(at, end))
		return phrase("%s", branched);
	if (x86.fault)
		return phrase("'%s' %s", c_spelling(at, end).text, x86.fault);
	if (arm.fault || arm.whole != x86.whole)
		return phrase(
			"'%s' depends on the processor's long or char; use a type such as uint64_t",
			c_spelling(at, end).text);
	/* The flag 1 << 31 is a negative int. */
	if (arm.whole > UINT32_MAX && (int64_t)arm.whole != INT32_MIN)
		return phrase("%" PRId64 " is outside 0 to %" PRIu32, (int64_t)arm.whole,
			      UINT32_MAX);
	return phrase("%s", "");
}

void c_evaluate(struct arena *arena, const struct c_token *at, const struct c_token *end,
		struct setting *setting)
{
	if (end - at > MAX_C_VALUE_TOKENS) {
		setting->fault = arena_text(
			arena, phrase("more tokens than the limit of %d", MAX_C_VALUE_TOKENS).text);
		return;
	}
	if (at < end && *at->text == '"' && at->length > 1)
		setting->string =
			arena_text(arena, phrase("%.*s", (int)at->length - 2, at->text + 1).text);
	take_names(arena, at, end, setting);

	const struct phrase fault = work_out(at, end, &setting->number);

	setting->foreign_flag &= !fault.text[0];
	if (fault.text[0] && !setting->fault)
		setting->fault = arena_text(arena, fault.text);
}
