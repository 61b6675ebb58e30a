/* SPDX-License-Identifier: MIT */
/* The names of C's arithmetic types, and the conversions between them. */
#include <stdlib.h>
#include <string.h>

#include "modes/c/number.h"

enum {
	LONG_BITS = 2 /* in the table, stands for the width of the target's long */
};

static const struct {
	const char *name;
	struct c_type type;
} words[] = {
	{ "bool", { C_BOOL, 1 } },
	{ "_Bool", { C_BOOL, 1 } },
	{ "char", { C_SIGNED, 8 } },
	{ "short", { C_SIGNED, 16 } },
	{ "int", { C_SIGNED, 0 } },
	{ "long", { C_SIGNED, LONG_BITS } },
	{ "signed", { C_SIGNED, 0 } },
	{ "unsigned", { C_UNSIGNED, 0 } },
	{ "float", { C_REAL, 32 } },
	{ "double", { C_REAL, 64 } },
	{ "uchar", { C_UNSIGNED, 8 } },
	{ "u_char", { C_UNSIGNED, 8 } },
	{ "ushort", { C_UNSIGNED, 16 } },
	{ "u_short", { C_UNSIGNED, 16 } },
	{ "uint", { C_UNSIGNED, 32 } },
	{ "u_int", { C_UNSIGNED, 32 } },
	{ "ulong", { C_UNSIGNED, LONG_BITS } },
	{ "u_long", { C_UNSIGNED, LONG_BITS } },
	{ "size_t", { C_UNSIGNED, LONG_BITS } },
	{ "uintptr_t", { C_UNSIGNED, LONG_BITS } },
};

/* Reads "u8", "__s16", "uint32_t", "rt_uint16_t" and the like. */
static bool is_sized(const char *name, struct c_type *type)
{
	static const char *const stems[] = { "uint", "u_int",     "uint_least", "u",
					     "int",  "int_least", "s" };
	const char *digits = name + strcspn(name, "0123456789");
	char *rest;
	const unsigned long bits = strtoul(digits, &rest, 10);

	if ((bits != 8 && bits != 16 && bits != 32 && bits != 64) ||
	    (*rest && strcmp(rest, "_t") != 0))
		return false;
	for (size_t i = 0; i < LENGTH(stems); i++) {
		const size_t length = strlen(stems[i]), before = (size_t)(digits - name);

		/* Only a name that ends in "_t" may have a vendor's prefix. */
		if (before >= length && strncmp(digits - length, stems[i], length) == 0 &&
		    (before - length == strspn(name, "_") ||
		     (*rest && name[before - length - 1] == '_'))) {
			*type = (struct c_type){ *stems[i] == 'u' ? C_UNSIGNED : C_SIGNED,
						 (unsigned)bits };
			return true;
		}
	}
	return false;
}

static bool type_of_word(const struct c_token *token, enum c_target target, struct c_type *type)
{
	char name[MAX_C_TOKEN_LENGTH + 1];

	*type = token->meaning ? token->meaning->on[target == C_X86_64].type : (struct c_type){ 0 };
	if (token->meaning || !c_token_is_name(token))
		return token->meaning && token->meaning->kind == C_TYPE;
	for (size_t i = 0; i < LENGTH(words); i++) {
		if (!c_token_is(token, words[i].name))
			continue;
		*type = words[i].type;
		if (type->bits == LONG_BITS)
			type->bits = target == C_ARM32 ? 32 : 64;
		return true;
	}
	memcpy(name, token->text, token->length);
	name[token->length] = '\0';
	return is_sized(name, type) ||
	       (token->length > 2 && strcmp(name + token->length - 2, "_t") == 0);
}

bool c_token_is_type(const struct c_token *token)
{
	struct c_type unused;

	return type_of_word(token, C_ARM32, &unused);
}

bool c_read_type(const struct c_token **at, const struct c_token *end, enum c_target target,
		 struct c_type *type)
{
	const struct c_token *next = *at;
	bool found = false, says_signed = false, is_char = false;
	size_t longs = 0;

	*type = (struct c_type){ C_SIGNED, 32 };
	for (struct c_type word; next < end; next++) {
		if (end - next > 3 && c_token_is(next, "std") && c_token_is(next + 1, ":"))
			next += 3;
		if (c_token_is(next, "const") || c_token_is(next, "volatile"))
			continue;
		if (!type_of_word(next, target, &word))
			break;
		found = true;
		says_signed |= c_token_is(next, "signed");
		is_char |= c_token_is(next, "char");
		longs += c_token_is(next, "long");
		type->kind = word.kind == C_SIGNED ? type->kind : word.kind;
		type->bits = longs > 1 ? 64 : word.bits ? word.bits : type->bits;
	}
	if (is_char && !says_signed && target == C_ARM32)
		type->kind = C_UNSIGNED;
	if (longs && type->kind == C_REAL)
		type->kind = C_UNKNOWN;
	*at = found ? next : *at;
	return found;
}

struct c_number c_convert(struct c_number number, struct c_type type)
{
	const bool was_real = number.type.kind == C_REAL;
	const double real = was_real                       ? number.real
			    : number.type.kind == C_SIGNED ? (double)(int64_t)number.whole
							   : (double)number.whole;
	const uint64_t top = UINT64_C(1) << (type.bits ? type.bits - 1 : 0);
	const char *fault = NULL;

	if (type.kind == C_UNKNOWN) {
		/* Whatever its width and sign, an integer type holds these. */
		if (was_real || number.whole > INT8_MAX)
			fault = "depends on the width of a type that this file does not define; "
				"add its typedef";
		type = (struct c_type){ C_SIGNED, 32 };
	} else if (type.kind == C_REAL) {
		number.real = type.bits == 32 ? (float)real : real;
	} else if (type.kind == C_BOOL) {
		number.whole = real != 0;
	} else if (!was_real) {
		number.whole &= 2 * top - 1;
		if (type.kind == C_SIGNED)
			number.whole = (number.whole ^ top) - top;
	} else if (type.kind == C_SIGNED ? real >= -(double)top && real < (double)top
					 : real > -1 && real < 2 * (double)top) {
		number.whole = real < 0 ? (uint64_t)(int64_t)real : (uint64_t)real;
	} else {
		fault = "is too large or too small for its type";
	}
	number.type = type;
	number.fault = number.fault ? number.fault : fault;
	return number;
}
