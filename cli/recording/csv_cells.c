/* SPDX-License-Identifier: MIT */
/* Cells and numbers. Nearly all of a long capture's time is spent here, hence no strtod(). */
#include "recording/csv_cells.h"

#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/number.h"

enum {
	SAFE_DIGITS = 18 /* that 63 bits hold */
};

static bool is_digit(char c)
{
	return c >= '0' && c <= '9';
}

static bool is_padding(char c, char separator)
{
	return c == ' ' || (c == '\t' && separator != '\t');
}

/* Closes up a quoted cell where it stands. Returns its new end, and moves `*line` past it. */
static char *unquote(char **line, char separator)
{
	char *end = *line, *at = *line + 1;

	for (bool quoted = true; *at && (quoted || *at != separator); at++) {
		if (*at != '"')
			*end++ = *at;
		else if (at[1] == '"')
			*end++ = *at++;
		else
			quoted = false;
	}
	*line = at;
	return end;
}

void cells_split(struct cells *cells, char *line, char separator)
{
	bool more = true;

	cells->count = 0;
	for (size_t column = 0; more && column < CSV_MAX_COLUMNS; column++, line++) {
		while (is_padding(*line, separator))
			line++;

		char *start = line, *end = *line == '"' ? unquote(&line, separator) : NULL;

		if (!end) {
			char *next = strchr(line, separator);

			end = line = next ? next : line + strlen(line);
		}
		more = *line != '\0';
		while (end > start && is_padding(end[-1], separator))
			end--;
		*end = '\0';
		while (*start == ' ')
			start++;
		cells->text[column] = start;
		if (*start)
			cells->count = column + 1;
	}
}

static double scaled(double value, long power)
{
	static const double powers[] = { 1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
					 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15 };

	for (; power > 15; power -= 15)
		value *= 1e15;
	for (; power < -15; power += 15)
		value /= 1e15;
	return power < 0 ? value / powers[-power] : value * powers[power];
}

/* A mark before exactly three digits may part thousands. */
static bool starts_group(const char *at)
{
	return is_digit(at[1]) && is_digit(at[2]) && is_digit(at[3]) && !is_digit(at[4]);
}

/* Adds a run of digits to a whole number, which wraps round if they are too many. */
static const char *add_digits(const char *at, uint64_t *whole)
{
	uint64_t sum = *whole;

	for (uint64_t digit; (digit = (uint64_t)(unsigned char)*at - '0') < 10; at++)
		sum = 10 * sum + digit;
	*whole = sum;
	return at;
}

static double long_number(const char *at, const char *end)
{
	double whole = 0;

	for (; at < end; at++)
		whole = is_digit(*at) ? 10 * whole + (*at - '0') : whole;
	return whole;
}

static bool is_mark(const char *at)
{
	return *at == '.' || (*at == ',' && is_digit(at[1]));
}

const char *number_prefix(const char *text, double *value)
{
	const char *start = text + (*text == '+' || *text == '-'), *mark = NULL;
	uint64_t digits = 0, exponent = 0;
	const char *at = add_digits(start, &digits);
	long power = 0;

	while (at > start && (*at == ' ' || *at == '\'') && starts_group(at))
		at = add_digits(at + 1, &digits);
	for (; is_mark(at); mark = at, at = add_digits(at + 1, &digits)) {
		power = mark && *mark == *at ? 0 : -1;
		if (mark && (!starts_group(mark) || (!power && !starts_group(at))))
			return NULL;
	}
	if (at - start == (mark != NULL))
		return NULL;
	if (power)
		power = mark + 1 - at;

	double whole = at - start > SAFE_DIGITS ? long_number(start, at) : (double)(int64_t)digits;

	if (*at == 'e' || *at == 'E') {
		const char *figure = at + 1 + (at[1] == '+' || at[1] == '-');
		const char *end = add_digits(figure, &exponent);

		if (end > figure && end - figure <= 4) {
			power += at[1] == '-' ? -(long)exponent : (long)exponent;
			at = end;
		}
	}
	*value = scaled(*text == '-' ? -whole : whole, power);
	return at;
}

bool cell_number(const char *text, double *value)
{
	const char *rest = number_prefix(text, value);

	if (rest && !*rest)
		return true;

	const char *word = text + (*text == '+' || *text == '-');

	if (strcasecmp(word, "inf") == 0 || strcasecmp(word, "nan") == 0) {
		*value = strtod(text, NULL);
		return true;
	}

	/* A word processor's minus sign, or a space that does not break. */
	char *plain = plain_typing(text);

	rest = number_prefix(plain, value);

	bool whole = rest && !*rest;

	free(plain);
	return whole;
}
