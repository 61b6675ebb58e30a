/* SPDX-License-Identifier: MIT */
/* The integer expressions of C and of device trees, such as (65 * 1000000). */
#include "devicetree/expression.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

enum {
	STACK_SIZE = 256,
	UNARY = 13,
	TERNARY = 2
};

/* Longer spellings come first. `code` is one character that stands for the operator. */
static const struct operation {
	char spelling[3];
	char code;
	int precedence;
} operations[] = {
	{ "<<", 'L', 10 }, { ">>", 'R', 10 }, { "<=", 'l', 9 },      { ">=", 'g', 9 },
	{ "==", '=', 8 },  { "!=", 'n', 8 },  { "&&", 'a', 4 },      { "||", 'o', 3 },
	{ "*", '*', 12 },  { "/", '/', 12 },  { "%", '%', 12 },      { "+", '+', 11 },
	{ "-", '-', 11 },  { "<", '<', 9 },   { ">", '>', 9 },       { "&", '&', 7 },
	{ "^", '^', 6 },   { "|", '|', 5 },   { "?", '?', TERNARY }, { ":", ':', TERNARY },
};

/* What C's type of a number is, beyond int. A long counts as 32 bits, as it may be. */
enum {
	IS_UNSIGNED = 1,
	IS_64_BITS = 2
};

struct stacks {
	uint64_t numbers[STACK_SIZE];
	unsigned types[STACK_SIZE];
	int cast_bits[STACK_SIZE]; /* of each pending cast */
	struct operation pending[STACK_SIZE];
	size_t number_count, pending_count;
	bool as_c, narrowed;
};

static uint64_t apply_binary(char code, uint64_t a, uint64_t b)
{
	switch (code) {
	case '*':
		return a * b;
	case '/':
		return a / b;
	case '%':
		return a % b;
	case '+':
		return a + b;
	case '-':
		return a - b;
	case 'L':
		return b < 64 ? a << b : 0;
	case 'R':
		return b < 64 ? a >> b : 0;
	case '<':
		return a < b;
	case '>':
		return a > b;
	case 'l':
		return a <= b;
	case 'g':
		return a >= b;
	case '=':
		return a == b;
	case 'n':
		return a != b;
	case '&':
		return a & b;
	case '^':
		return a ^ b;
	case '|':
		return a | b;
	case 'a':
		return a && b;
	default:
		return a || b;
	}
}

/* Division, shifts to the right and comparisons depend on the sign. */
static uint64_t apply_signed(char code, uint64_t a, uint64_t b)
{
	const uint64_t sign = UINT64_C(1) << 63;
	const uint64_t size_a = a & sign ? 0 - a : a, size_b = b & sign ? 0 - b : b;

	if (code == '/')
		return (a ^ b) & sign ? 0 - size_a / size_b : size_a / size_b;
	if (code == '%')
		return a & sign ? 0 - size_a % size_b : size_a % size_b;
	if (code == 'R' && a & sign)
		return ~apply_binary(code, ~a, b);
	return strchr("<>lg", code) ? apply_binary(code, a ^ sign, b ^ sign)
				    : apply_binary(code, a, b);
}

static bool holds(unsigned type, uint64_t number)
{
	if (type & IS_64_BITS)
		return !(type & IS_UNSIGNED) || number <= INT64_MAX;
	return type & IS_UNSIGNED ? number <= UINT32_MAX : (int64_t)number == (int32_t)number;
}

/*
 * Finds the type of an operator's result in C. A number that has wrapped round still has the right
 * low bits, which is enough for a sum or a product. For any other operator, we give up.
 */
static void follow_types(struct stacks *stacks, char code, size_t count)
{
	const uint64_t *numbers = &stacks->numbers[stacks->number_count - 1];
	const int bits = code == '$' ? stacks->cast_bits[stacks->pending_count] : 32;
	const bool shifts = code == 'L' || code == 'R';
	unsigned *types = &stacks->types[stacks->number_count - 1], common = 0;

	for (size_t i = 0; i < (shifts ? 1 : count); i++)
		common |= types[i];
	if (code == '$')
		common = (bits >= 32 ? IS_UNSIGNED : 0U) | (abs(bits) == 64 ? IS_64_BITS : 0U);
	for (size_t i = 0; i < count; i++)
		if (!strchr("+-*&|^~L$", code) || abs(bits) < 32 || common & ~types[i] & IS_64_BITS)
			stacks->narrowed |=
				!holds(types[i], numbers[i]) || !holds(common, numbers[i]);
	if (shifts)
		stacks->narrowed |= numbers[1] >= (common & IS_64_BITS ? 64 : 32);
	if (abs(bits) < 32)
		stacks->narrowed |=
			(numbers[0] + (bits < 0 ? 1U << (-bits - 1) : 0)) >> abs(bits) != 0;
	types[0] = strchr("<>lg=nao!", code) ? 0 : common;
}

/* Applies the newest pending operator. */
static bool apply(struct stacks *stacks)
{
	struct operation operation = stacks->pending[--stacks->pending_count];
	char code = operation.code;
	size_t count = operation.precedence == UNARY ? 1 : code == ':' ? 3 : 2;

	if (code == '?' || stacks->number_count < count)
		return false;
	stacks->number_count -= count - 1;
	uint64_t *operands = &stacks->numbers[stacks->number_count - 1];
	if (stacks->as_c)
		follow_types(stacks, code, count);
	if (code == '$')
		return true;
	if (count == 1)
		operands[0] = code == '-'   ? 0 - operands[0]
			      : code == '~' ? ~operands[0]
					    : !operands[0];
	else if (count == 3)
		operands[0] = operands[0] ? operands[1] : operands[2];
	else if ((code == '/' || code == '%') && !operands[1])
		return false;
	else
		operands[0] = (stacks->as_c ? apply_signed : apply_binary)(code, operands[0],
									   operands[1]);
	return true;
}

static struct operation *newest(struct stacks *stacks)
{
	return stacks->pending_count ? &stacks->pending[stacks->pending_count - 1] : NULL;
}

/* Applies what binds at least as tightly, back to a parenthesis or to the operator `stop`. */
static bool reduce(struct stacks *stacks, int precedence, char stop)
{
	while (newest(stacks) && newest(stacks)->precedence >= precedence &&
	       newest(stacks)->code != stop)
		if (!apply(stacks))
			return false;
	return true;
}

static bool push(struct stacks *stacks, char code, int precedence)
{
	if (stacks->pending_count == STACK_SIZE)
		return false;
	stacks->pending[stacks->pending_count++] = (struct operation){ "", code, precedence };
	return true;
}

/* Closes the '(' or '?' that `opener` names. */
static bool close_group(struct stacks *stacks, char opener)
{
	if (!reduce(stacks, TERNARY, opener) || !newest(stacks) || newest(stacks)->code != opener)
		return false;
	stacks->pending_count--;
	return true;
}

static bool read_operator(struct stacks *stacks, const char **text)
{
	for (size_t i = 0; i < LENGTH(operations); i++) {
		const struct operation *operation = &operations[i];
		size_t length = strlen(operation->spelling);

		if (strncmp(*text, operation->spelling, length) != 0)
			continue;
		*text += length;
		/* ?: groups from the right. */
		bool ready = operation->code == ':'
				     ? close_group(stacks, '?')
				     : reduce(stacks,
					      operation->precedence + (operation->code == '?'), 0);
		return ready && push(stacks, operation->code, operation->precedence);
	}
	return false;
}

uint8_t dts_literal_character(const char **text)
{
	static const char letters[] = "abfnrtv", controls[] = "\a\b\f\n\r\t\v";
	char first = *(*text)++;

	if (first != '\\' || !**text)
		return (uint8_t)first;
	bool hex = **text == 'x';
	char digits[4] = "", *end;
	memcpy(digits, *text + hex, strnlen(*text + hex, hex ? 2 : 3));
	if (isxdigit((unsigned char)digits[0])) {
		unsigned long code = strtoul(digits, &end, hex ? 16 : 8);

		if (end != digits) {
			*text += hex + (end - digits);
			return (uint8_t)code;
		}
	}
	const char *letter = strchr(letters, **text);
	first = *(*text)++;
	return (uint8_t)(letter ? controls[letter - letters] : first);
}

size_t dts_identifier_length(const char *text)
{
	size_t length = 0;

	while (isalnum((unsigned char)text[length]) || text[length] == '_')
		length++;
	return length;
}

static bool read_literal(const char **text, uint64_t *number, unsigned *type)
{
	*type = 0;
	if (**text == '\'') {
		if (!*++*text)
			return false;
		*number = dts_literal_character(text);
		return **text && *(*text)++ == '\'';
	}
	if (!isdigit((unsigned char)**text))
		return false;
	char *end;
	errno = 0;
	*number = strtoull(*text, &end, 0);

	const size_t letters = strspn(end, "ULul"), has_u = strcspn(end, "Uu") < letters;
	const uint64_t limit = has_u || **text == '0' ? UINT32_MAX : INT32_MAX;

	*type = letters - has_u > 1 || *number > limit ? IS_64_BITS : 0;
	*type |= has_u || *number > (*type ? INT64_MAX : INT32_MAX) ? IS_UNSIGNED : 0;
	*text = end + letters;
	return !errno && !dts_identifier_length(*text);
}

static bool has_macro(const char *text)
{
	while (*text) {
		size_t length = dts_identifier_length(text);

		if (*text == '\'' && text[1]) {
			text++;
			dts_literal_character(&text);
			text += *text != '\0';
		} else if (length && !isdigit((unsigned char)*text)) {
			return true;
		} else {
			text += length ? length : 1;
		}
	}
	return false;
}

enum dts_number evaluate_integer(const char *text, bool as_c, uint64_t *number)
{
	struct stacks stacks = { .as_c = as_c };
	bool wants_operand = true, sound = true;

	if (has_macro(text))
		return DTS_MACRO;
	while (sound && *(text += strspn(text, " "))) {
		if (!wants_operand && *text == ')') {
			sound = close_group(&stacks, '(');
			text++;
		} else if (!wants_operand) {
			sound = read_operator(&stacks, &text);
			wants_operand = true;
		} else if (as_c && *text == '+') {
			text++;
		} else if (as_c && *text == '$') {
			sound = push(&stacks, '$', UNARY);
			stacks.cast_bits[stacks.pending_count - 1] =
				(int)strtol(text + 1, NULL, 10);
			text += strcspn(text, " ");
		} else if (strchr("(-~!", *text)) {
			sound = push(&stacks, *text, *text == '(' ? 0 : UNARY);
			text++;
		} else {
			const size_t top = stacks.number_count++;

			sound = top < STACK_SIZE &&
				read_literal(&text, &stacks.numbers[top], &stacks.types[top]);
			wants_operand = false;
		}
	}
	/* dtc takes operators only inside parentheses. */
	if (sound && as_c && !wants_operand)
		sound = reduce(&stacks, TERNARY, 0);
	if (!sound || wants_operand || stacks.pending_count || stacks.number_count != 1)
		return DTS_MALFORMED;
	*number = stacks.numbers[0];
	return stacks.narrowed ? DTS_NARROWED : DTS_NUMBER;
}
