/* SPDX-License-Identifier: MIT */
/* Cells and numbers. Most of a long capture's time is spent here, hence no strtod(). */
#include "capture_read/csv.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "base/characters.h"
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

static inline double scaled(double value, long power)
{
	static const double powers[] = { 1,   1e1, 1e2,  1e3,  1e4,  1e5,  1e6,  1e7,
					 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15 };

	for (; power > 15; power -= 15)
		value *= 1e15;
	for (; power < -15; power += 15)
		value /= 1e15;
	return power < 0 ? value / powers[-power] : value * powers[power];
}

/* A mark before exactly three digits may separate thousands. */
static bool starts_group(const char *at)
{
	return is_digit(at[1]) && is_digit(at[2]) && is_digit(at[3]) && !is_digit(at[4]);
}

/* Adds a run of digits to a whole number, which wraps round if they are too many. */
static inline const char *add_digits(const char *at, uint64_t *whole)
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

/* Adds the exponent, if one is next, and returns what follows. */
static inline const char *add_exponent(const char *at, long *power)
{
	if (*at != 'e' && *at != 'E')
		return at;

	uint64_t exponent = 0;
	const char *digits = at + 1 + (at[1] == '+' || at[1] == '-');
	const char *end = add_digits(digits, &exponent);

	if (end == digits || end - digits > 4)
		return at;
	*power += at[1] == '-' ? -(long)exponent : (long)exponent;
	return end;
}

const char *number_prefix(const char *text, double *value)
{
	const char *start = text + (*text == '+' || *text == '-'), *mark = NULL;
	uint64_t digits = 0;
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

	at = add_exponent(at, &power);
	*value = scaled(*text == '-' ? -whole : whole, power);
	return at;
}

/* number_prefix() for a number as instruments write it, with one mark at most and few digits. */
static inline const char *plain_number(const char *text, char separator, double *value)
{
	/* The sign of noise cannot be foreseen, so nothing here branches on it. */
	static const double signs[] = { 1, -1 };
	const char *start = text + ((*text == '+') | (*text == '-'));
	uint64_t digits = 0;
	const char *at = add_digits(start, &digits), *mark = at;
	long power = 0;

	if (*at != separator && is_mark(at)) {
		at = add_digits(at + 1, &digits);
		power = mark + 1 - at;
	}
	if (mark == start || at - start > SAFE_DIGITS)
		return NULL;
	at = add_exponent(at, &power);
	*value = scaled(signs[*text == '-'] * (double)(int64_t)digits, power);
	return at;
}

bool plain_row(const char *line, char separator, const bool *wanted, size_t width, double *values)
{
	for (size_t column = 0; column < width; column++) {
		while (*line == ' ')
			line++;
		if (wanted[column])
			line = plain_number(line, separator, &values[column]);
		while (!wanted[column] && *line && *line != separator && *line != '"')
			line++;
		if (!line || (*line && *line++ != separator))
			return false;
	}
	while (*line == separator)
		line++;
	return !*line;
}

/* An ISO 8601 date and time, in seconds from about 2000, so that a double holds it to 1 us. */
static bool date_time(const char *at, double *seconds)
{
	static const char *const marks[] = { "-", "-", "T ", ":", ":" };
	uint64_t parts[LENGTH(marks)] = { 0 };

	for (size_t i = 0; i < LENGTH(marks); i++) {
		const char *end = add_digits(at, &parts[i]);

		if (end - at != (i ? 2 : 4) || !*end || !strchr(marks[i], *end))
			return false;
		at = end + 1;
	}
	at = number_prefix(at, seconds);
	if (!at)
		return false;

	/* Years start in March here, so that a leap day comes last. */
	int year = (int)parts[0] - (parts[1] < 3), month = ((int)parts[1] + 9) % 12;
	int days = 365 * (year - 2000) + year / 4 - year / 100 + year / 400 + (153 * month + 2) / 5;

	*seconds += 86400.0 * (days + (int)parts[2]) + 60.0 * (double)(60 * parts[3] + parts[4]);
	/* One recording has one zone. */
	return !at[strspn(at, "Z+-:0123456789")];
}

bool cell_is_hex(const char *text)
{
	return strncasecmp(text, "0x", 2) == 0 && text[2] && !text[2 + hex_length(text + 2)];
}

bool cell_is_error(const char *text)
{
	if (*text != '#')
		return strncmp(text, "Err:", 4) == 0;
	return !strchr(" \t+-.0123456789", text[1]) && !strpbrk(text, "abcdefghijklmnopqrstuvwxyz");
}

bool cell_is_number(const char *text)
{
	double unused;

	return cell_number(text, &unused);
}

bool cell_number(const char *text, double *value)
{
	const char *rest = number_prefix(text, value);

	if ((rest && !*rest) || date_time(text, value))
		return true;

	const char *word = text + (*text == '+' || *text == '-');

	if (strcasecmp(word, "inf") == 0 || strcasecmp(word, "nan") == 0 || cell_is_hex(text)) {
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
