/* SPDX-License-Identifier: MIT */
/* The integer expressions of C and of device trees, such as (65 * 1000000). */
#include "devicetree/expression.h"

#include <ctype.h>
#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

enum {
	STACK_SIZE = 256
};

/* Longer spellings come first. */
static const struct operation operations[] = {
	{ "<<", 'L', 10 }, { ">>", 'R', 10 }, { "<=", 'l', 9 },      { ">=", 'g', 9 },
	{ "==", '=', 8 },  { "!=", 'n', 8 },  { "&&", 'a', 4 },      { "||", 'o', 3 },
	{ "*", '*', 12 },  { "/", '/', 12 },  { "%", '%', 12 },      { "+", '+', 11 },
	{ "-", '-', 11 },  { "<", '<', 9 },   { ">", '>', 9 },       { "&", '&', 7 },
	{ "^", '^', 6 },   { "|", '|', 5 },   { "?", '?', TERNARY }, { ":", ':', TERNARY },
};

struct stacks {
	uint64_t numbers[STACK_SIZE];
	struct operation pending[STACK_SIZE];
	size_t number_count, pending_count;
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
uint64_t apply_operator(char code, uint64_t a, uint64_t b, bool is_signed)
{
	const uint64_t sign = (uint64_t)is_signed << 63;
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
	if (count == 1)
		operands[0] = code == '-'   ? 0 - operands[0]
			      : code == '~' ? ~operands[0]
					    : !operands[0];
	else if (count == 3)
		operands[0] = operands[0] ? operands[1] : operands[2];
	else if ((code == '/' || code == '%') && !operands[1])
		return false;
	else
		operands[0] = apply_binary(code, operands[0], operands[1]);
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

const struct operation *operation_at(const char *text)
{
	for (size_t i = 0; i < LENGTH(operations); i++)
		if (strncmp(text, operations[i].spelling, strlen(operations[i].spelling)) == 0)
			return &operations[i];
	return NULL;
}

static bool read_operator(struct stacks *stacks, const char **text)
{
	const struct operation *operation = operation_at(*text);

	if (!operation)
		return false;
	*text += strlen(operation->spelling);
	/* ?: groups from the right. */
	bool ready = operation->code == ':'
			     ? close_group(stacks, '?')
			     : reduce(stacks, operation->precedence + (operation->code == '?'), 0);
	return ready && push(stacks, operation->code, operation->precedence);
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

static bool read_literal(const char **text, uint64_t *number)
{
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
	*text = end + strspn(end, "ULul");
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

enum dts_number dts_evaluate(const char *text, uint64_t *number)
{
	struct stacks stacks;
	bool wants_operand = true, sound = true;

	if (has_macro(text))
		return DTS_MACRO;
	stacks.number_count = stacks.pending_count = 0;
	while (sound && *(text += strspn(text, " "))) {
		if (!wants_operand && *text == ')') {
			sound = close_group(&stacks, '(');
			text++;
		} else if (!wants_operand) {
			sound = read_operator(&stacks, &text);
			wants_operand = true;
		} else if (strchr("(-~!", *text)) {
			sound = push(&stacks, *text, *text == '(' ? 0 : UNARY);
			text++;
		} else {
			sound = stacks.number_count < STACK_SIZE &&
				read_literal(&text, &stacks.numbers[stacks.number_count++]);
			wants_operand = false;
		}
	}
	/* dtc takes operators only inside parentheses. */
	if (!sound || wants_operand || stacks.pending_count || stacks.number_count != 1)
		return DTS_MALFORMED;
	*number = stacks.numbers[0];
	return DTS_NUMBER;
}
