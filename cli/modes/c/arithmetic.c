/* SPDX-License-Identifier: MIT */
/* Works out C's constant expressions, with the types, promotions and casts that a compiler uses. */
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "devicetree/expression.h"
#include "modes/c/number.h"

enum {
	MAX_NESTING = 256
};

static const char malformed[] = "cannot be worked out";

struct computing {
	const struct c_token *at, *end;
	enum c_target target;
	size_t depth;
	bool failed;
};

static bool accept(struct computing *c, const char *text)
{
	const bool seen = c->at < c->end && c_token_is(c->at, text);

	c->at += seen;
	return seen;
}

static struct c_number an_int(const struct computing *c, uint64_t value)
{
	return (struct c_number){
		{ C_SIGNED, c->target == C_CONDITION ? 64 : 32 }, value, 0, NULL
	};
}

static struct c_number truth(const struct computing *c, struct c_number number)
{
	return c_convert(c_convert(number, (struct c_type){ C_BOOL, 1 }), an_int(c, 0).type);
}

static struct c_type common_type(const struct computing *c, struct c_type a, struct c_type b)
{
	if ((a.kind == C_REAL) != (b.kind == C_REAL))
		return a.kind == C_REAL ? a : b;
	if (a.bits < 32 && b.bits < 32)
		return an_int(c, 0).type;
	return a.bits > b.bits || (a.bits == b.bits && a.kind == C_UNSIGNED) ? a : b;
}

/* An integer literal has the first type that holds it, of those that its suffix allows. */
static struct c_number literal(struct computing *c, const struct c_token *token)
{
	struct c_number number = an_int(c, 0);
	char text[MAX_C_TOKEN_LENGTH + 1] = "", *suffix;
	size_t length = 0;

	for (size_t i = 0; i < token->length; i++)
		if (token->text[i] != '\'')
			text[length++] = token->text[i];
	if (*token->text == '\'') {
		const char *at = token->text + 1;

		number.whole = token->length > 2 ? dts_literal_character(&at) : 0;
		c->failed |= at != token->text + token->length - 1 || token->length < 3;
		return c_convert(
			number, (struct c_type){ c->target == C_ARM32 ? C_UNSIGNED : C_SIGNED, 8 });
	}
	errno = 0;
	if (strpbrk(text, strpbrk(text, "xX") ? ".pP" : ".eE")) {
		const bool single = strchr("fF", text[length - 1]) != NULL;

		number.type = (struct c_type){ C_REAL, single ? 32 : 64 };
		number.real = single ? strtof(text, &suffix) : strtod(text, &suffix);
		c->failed |= errno || suffix != text + length - single || suffix == text;
		return number;
	}
	const bool binary = text[0] == '0' && (text[1] == 'b' || text[1] == 'B');

	number.whole = strtoull(text + (binary ? 2 : 0), &suffix, binary ? 2 : 0);
	c->failed |= errno || suffix == text || suffix[strspn(suffix, "uUlL")];

	const bool has_u = strpbrk(suffix, "uU") != NULL;
	const size_t longs = strlen(suffix) - has_u;

	if (longs > 1 || (longs && c->target != C_ARM32) ||
	    number.whole > (has_u || *text == '0' ? UINT32_MAX : INT32_MAX))
		number.type.bits = 64;
	if (has_u || number.whole >> (number.type.bits - 1))
		number.type.kind = C_UNSIGNED;
	return number;
}

static struct c_number real_operation(const struct computing *c, char code, struct c_number a,
				      double b)
{
	if (strchr("<>lg=n", code)) {
		/* The order of the two, as whole numbers. */
		struct c_number order =
			an_int(c, apply_operator(code, a.real > b, a.real < b, false));

		order.fault = a.fault;
		return order;
	}
	if (!strchr("+-*/", code) || (code == '/' && b == 0))
		a.fault = malformed;
	else
		a.real = code == '+'   ? a.real + b
			 : code == '-' ? a.real - b
			 : code == '*' ? a.real * b
				       : a.real / b;
	return c_convert(a, a.type);
}

static bool overflows(char code, struct c_number a, int64_t b)
{
	int64_t exact = 0;
	const bool past_64 =
		code == '+'   ? __builtin_add_overflow((int64_t)a.whole, b, &exact)
		: code == '-' ? __builtin_sub_overflow((int64_t)a.whole, b, &exact)
			      : code == '*' && __builtin_mul_overflow((int64_t)a.whole, b, &exact);

	return a.type.kind == C_SIGNED &&
	       (past_64 || (a.type.bits == 32 && exact != (int32_t)exact));
}

static struct c_number binary(const struct computing *c, char code, struct c_number a,
			      struct c_number b)
{
	const bool shifts = code == 'L' || code == 'R';

	if (code == 'a' || code == 'o')
		return truth(c, a.fault || truth(c, a).whole == (code == 'o') ? a : b);

	const struct c_type type =
		common_type(c, a.type, shifts && b.type.kind != C_REAL ? a.type : b.type);

	a = c_convert(a, type);
	b = shifts ? b : c_convert(b, type);
	a.fault = a.fault ? a.fault : b.fault;
	if (type.kind == C_REAL)
		return real_operation(c, code, a, b.real);
	if (!a.fault && (code == '/' || code == '%') && !b.whole)
		a.fault = "divides by zero";
	if (!a.fault && (shifts ? b.whole >= type.bits : overflows(code, a, (int64_t)b.whole)))
		a.fault = "overflows its type";
	if (!a.fault)
		a.whole = apply_operator(code, a.whole, b.whole, type.kind == C_SIGNED);
	return c_convert(a, strchr("<>lg=n", code) ? an_int(c, 0).type : type);
}

static struct c_number expression(struct computing *c, int precedence);

/* Passes "(type)", or the "static_cast<type>" or "type" that C++ puts before a parenthesis. */
static bool read_cast(struct computing *c, struct c_type *type)
{
	const struct c_token *start = c->at;
	const char *close = accept(c, "(")                               ? ")"
			    : accept(c, "static_cast") && accept(c, "<") ? ">"
									 : NULL;

	if (c_read_type(&c->at, c->end, c->target, type) &&
	    (close ? accept(c, close) : c->at < c->end && c_token_is(c->at, "(")))
		return true;
	c->at = start;
	return false;
}

/* NOLINTNEXTLINE(misc-no-recursion): MAX_NESTING bounds it */
static struct c_number operand(struct computing *c)
{
	const struct c_number zero = an_int(c, 0);
	struct c_type type;

	c->failed |= c->at == c->end || c->depth > MAX_NESTING;
	if (c->failed)
		return zero;
	if (read_cast(c, &type))
		return c_convert(expression(c, UNARY), type);
	if (accept(c, "+"))
		return binary(c, '+', zero, expression(c, UNARY));
	if (accept(c, "-"))
		return binary(c, '-', zero, expression(c, UNARY));
	if (accept(c, "~"))
		return binary(c, '^', an_int(c, UINT64_MAX), expression(c, UNARY));
	if (accept(c, "!"))
		return binary(c, '=', zero, expression(c, UNARY));
	if (accept(c, "(")) {
		const struct c_number inner = expression(c, TERNARY);

		c->failed |= !accept(c, ")");
		return inner;
	}
	const struct c_token *token = c->at++;

	if (token->meaning && token->meaning->kind == C_CONSTANT)
		return token->meaning->on[c->target];
	c->failed |= c_token_is_type(token);
	return c_token_is_name(token) ? zero : literal(c, token);
}

/* Takes the operators that bind at least as tightly as `precedence`. */
/* NOLINTNEXTLINE(misc-no-recursion): MAX_NESTING bounds it */
static struct c_number expression(struct computing *c, int precedence)
{
	c->depth++;
	struct c_number left = operand(c);

	while (!c->failed && c->at < c->end) {
		const struct operation *next = operation_at(c->at->text);

		if (!next || !c_token_is(c->at, next->spelling) || next->precedence < precedence ||
		    next->code == ':')
			break;
		c->at++;
		if (next->code != '?') {
			left = binary(c, next->code, left, expression(c, next->precedence + 1));
			continue;
		}
		const struct c_number yes = expression(c, TERNARY);

		c->failed |= !accept(c, ":");
		const struct c_number no = expression(c, TERNARY);

		left = c_convert(left.fault             ? left
				 : truth(c, left).whole ? yes
							: no,
				 common_type(c, yes.type, no.type));
	}
	c->depth--;
	return left;
}

struct c_number c_compute(const struct c_token *at, const struct c_token *end, enum c_target target)
{
	struct computing c = { at, end, target, 0, end - at > MAX_C_VALUE_TOKENS };
	struct c_number number = expression(&c, TERNARY);

	if (c.failed || c.at != end)
		number.fault = malformed;
	return number;
}
