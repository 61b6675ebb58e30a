/* SPDX-License-Identifier: MIT */
/* Decimal numbers with units, read and written exactly. */
#include "base/number.h"

#include <ctype.h>
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "base/units.h"

#define DIGITS "0123456789"

/* None grows by more than half. */
static const struct {
	const char *typed, *plain;
} lookalikes[] = {
	{ "\t", " " },      { "\n", " " },       { "\u00a0", " " },   { "\u2007", " " },
	{ "\u2009", " " },  { "\u202f", " " },   { "\u3000", " " },   { "\u200b", "" },
	{ "\u2212", "-" },  { "\u2010", "-" },   { "\u2011", "-" },   { "\u2013", "-" },
	{ "\u00b5", "u" },  { "\u03bc", "u" },   { "\u00b0", "deg" }, { "\u00ba", "deg" },
	{ "\u2103", "C" },  { "\u03a9", "ohm" }, { "\u2126", "ohm" }, { "\u00b2", "2" },
	{ "\u2033", "\"" }, { "\u201d", "\"" },
};

/* East Asian keyboards have wide forms of '!' to '~', from U+FF01. Returns the ASCII one, or 0. */
static char full_width_twin(const char *text)
{
	if (text[0] != '\xef' || utf8_length(text) != 3)
		return 0;

	unsigned code = 0xf000U | (unsigned)(text[1] & 0x3f) << 6 | (unsigned)(text[2] & 0x3f);

	return (char)(code >= 0xff01 && code <= 0xff5e ? code - 0xff01 + '!' : 0);
}

/* Returns what stands for the character at *text, and moves past it. `same` holds one as it is. */
static const char *next_plain(const char **text, char same[2])
{
	bool ascii = **text >= ' ' && **text <= '~';

	for (size_t i = 0; !ascii && i < LENGTH(lookalikes); i++) {
		const char *typed = lookalikes[i].typed;

		if (**text == *typed && strncmp(*text, typed, strlen(typed)) == 0) {
			*text += strlen(typed);
			return lookalikes[i].plain;
		}
	}
	same[0] = full_width_twin(*text);
	if (same[0])
		*text += utf8_length(*text);
	else
		same[0] = *(*text)++;
	return same;
}

char *plain_typing(const char *text)
{
	char *copy = xcalloc(strlen(text) + 1, 2), *end = copy;
	char same[2] = "";

	while (*text) {
		const char *plain = next_plain(&text, same);

		if (*plain != ' ' || (end > copy && end[-1] != ' '))
			end = stpcpy(end, plain);
	}
	if (end > copy && end[-1] == ' ')
		end[-1] = '\0';
	return copy;
}

/* digits * 10^power, with no zero at the end of the digits. */
struct decimal {
	uint64_t digits;
	long power;
	long zeros; /* read, and not yet in the digits */
	bool negative, too_long;
};

static bool multiply(uint64_t *value, unsigned factor)
{
	if (*value > (uint64_t)INT64_MAX / factor)
		return false;
	*value *= factor;
	return true;
}

static size_t take_digits(struct decimal *number, const char **text)
{
	size_t count = strspn(*text, DIGITS);

	for (size_t i = 0; i < count; i++) {
		unsigned digit = (unsigned)((*text)[i] - '0');

		for (number->zeros++; digit && number->zeros; number->zeros--)
			number->too_long |= !multiply(&number->digits, 10);
		number->digits += digit;
	}
	*text += count;
	return count;
}

static bool group_follows(const char *text, char separator)
{
	return *text == separator && strspn(text + 1, DIGITS) == 3;
}

static void take_exponent(struct decimal *number, const char **text)
{
	if (**text != 'e' && **text != 'E')
		return;

	size_t sign = (*text)[1] == '-' || (*text)[1] == '+';
	size_t count = strspn(*text + 1 + sign, DIGITS);

	if (count >= 1 && count <= 4) {
		number->power += strtol(*text + 1, NULL, 10);
		*text += 1 + sign + count;
	}
}

enum reading {
	NUMBER,
	NOT_A_NUMBER,
	AMBIGUOUS
};

/*
 * A comma is a decimal point unless it could separate thousands. If it could be either, it is
 * accepted only in a count. "1.344" as a count is ambiguous too.
 */
static enum reading take_number(struct decimal *number, const char **text, bool count)
{
	number->negative = **text == '-';
	if (**text == '-' || **text == '+')
		*text += (*text)[1] == ' ' ? 2 : 1;

	bool leads_with_zero = **text == '0';
	size_t whole = take_digits(number, text), fraction = 0, groups = 0;
	char separator = **text;

	if (whole >= 1 && whole <= 3 && !leads_with_zero) {
		if (count && group_follows(*text, '.'))
			return AMBIGUOUS;
		for (; (separator == ',' || separator == ' ') && group_follows(*text, separator);
		     groups++) {
			++*text;
			take_digits(number, text);
		}
	}
	if (groups == 1 && separator == ',' && **text != '.' && !count)
		return AMBIGUOUS;
	if (**text == '.' || (**text == ',' && isdigit((unsigned char)(*text)[1]) &&
			      !(groups && separator == ','))) {
		++*text;
		fraction = take_digits(number, text);
	}
	number->power = number->zeros - (long)fraction;
	take_exponent(number, text);
	if (whole + fraction == 0 || **text == '.' || **text == ',')
		return NOT_A_NUMBER;
	return NUMBER;
}

static void remove_spaces(char *text)
{
	char *to = text;

	for (; *text; text++)
		if (*text != ' ')
			*to++ = *text;
	*to = '\0';
}

static bool refuse_precision(const char *text, enum panelspec_unit unit, const char *symbol,
			     struct problem *problem)
{
	if (unit == PANELSPEC_UNIT_COUNT)
		return problem_set(problem, "'%s' is not a whole number", excerpt(text).text);
	return problem_set(problem, "'%s' is more precise than the step of %s%s",
			   excerpt(text).text, number_format(1, unit).text,
			   strcmp(symbol, "mHz") == 0 ? "; mHz is millihertz, did you mean MHz?"
						      : "");
}

static bool convert(struct decimal number, struct scale scale, const char *text,
		    enum panelspec_unit unit, bool fine, int64_t *value, struct problem *problem)
{
	long power = number.digits ? number.power + scale.power + (fine ? 3 : 0) : 0;
	bool fits = !number.too_long && number.digits <= INT64_MAX &&
		    multiply(&number.digits, scale.factor);

	for (; fits && power > 0; power--)
		fits = multiply(&number.digits, 10);
	for (; fits && power < 0 && number.digits % 10 == 0; power++)
		number.digits /= 10;
	/*
	 * An odd last digit keeps a trace of what is cut off, so later rounding still goes right.
	 */
	for (; fits && fine && power < 0; power++)
		number.digits = number.digits / 10 | 1;
	if (power < 0 || (fine && unit == PANELSPEC_UNIT_HZ && strcmp(scale.symbol, "mHz") == 0))
		return refuse_precision(text, unit, scale.symbol, problem);
	if (!fits)
		return problem_set(problem, "'%s' is too large: it overflows", excerpt(text).text);
	*value = number.negative ? -(int64_t)number.digits : (int64_t)number.digits;
	return true;
}

static bool parse_plain(char *plain, const char *text, enum panelspec_unit unit, bool fine,
			int64_t *value, struct problem *problem)
{
	struct decimal number = { 0 };
	struct scale scale = { "", 1, 0 };
	const char *rest = plain;
	enum reading reading = take_number(&number, &rest, unit == PANELSPEC_UNIT_COUNT);

	if (reading == NOT_A_NUMBER)
		return problem_set(problem, "'%s' is not a number", excerpt(text).text);
	if (reading == AMBIGUOUS && unit == PANELSPEC_UNIT_COUNT)
		return problem_set(
			problem, "the point in '%s' is ambiguous; write a whole number without it",
			excerpt(text).text);
	if (reading == AMBIGUOUS)
		return problem_set(problem,
				   "the comma in '%s' is ambiguous; leave it out if it separates "
				   "thousands, or write a point if it is a decimal comma",
				   excerpt(text).text);

	char *symbol = plain + (rest - plain);

	remove_spaces(symbol);
	if ((*symbol || number.digits) && !scale_find(symbol, unit, text, &scale, problem))
		return false;
	return convert(number, scale, text, unit, fine, value, problem);
}

static bool parse(const char *text, enum panelspec_unit unit, bool fine, int64_t *value,
		  struct problem *problem)
{
	char *plain = plain_typing(text);
	bool parsed = parse_plain(plain, text, unit, fine, value, problem);

	free(plain);
	return parsed;
}

bool number_parse(const char *text, enum panelspec_unit unit, int64_t *value,
		  struct problem *problem)
{
	return parse(text, unit, false, value, problem);
}

bool number_parse_fine(const char *text, enum panelspec_unit unit, int64_t *value,
		       struct problem *problem)
{
	return parse(text, unit, true, value, problem);
}

struct quantity_text number_format(int64_t value, enum panelspec_unit unit)
{
	struct quantity_text result;
	uint64_t magnitude = value < 0 ? 0 - (uint64_t)value : (uint64_t)value;
	struct scale scale = scale_natural(magnitude, unit);
	char digits[24];
	int end = snprintf(digits, sizeof(digits), "%0*" PRIu64, scale.power + 1, magnitude);
	int point = end - scale.power;

	while (end > point && digits[end - 1] == '0')
		end--;
	snprintf(result.text, sizeof(result.text), "%s%.*s%s%.*s%s%s", value < 0 ? "-" : "", point,
		 digits, end > point ? "." : "", end - point, digits + point,
		 isalpha((unsigned char)*scale.symbol) ? " " : "", scale.symbol);
	return result;
}
