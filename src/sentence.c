/* SPDX-License-Identifier: MIT */
#include "sentence.h"

/* Enough for 2^63. */
#define MAX_DIGITS 19

void pspec_put_char(struct pspec_sentence *sentence, char c)
{
	if (++sentence->length >= sentence->capacity)
		return;
	sentence->text[sentence->length - 1] = c;
	sentence->text[sentence->length] = '\0';
}

void pspec_put_text(struct pspec_sentence *sentence, const char *text)
{
	while (*text)
		pspec_put_char(sentence, *text++);
}

/*
 * Fills in zeroed digits, lowest first, and returns how many there are. It doubles the decimal
 * number once for each bit, because many bootloaders have no 64-bit division.
 */
static size_t to_decimal(uint64_t value, uint8_t *digits)
{
	size_t count = 0;

	for (unsigned bit = 0; bit < 64; bit++, value <<= 1) {
		unsigned carry = (unsigned)(value >> 63);

		for (size_t i = 0; i < count; i++) {
			unsigned doubled = 2U * digits[i] + carry;

			carry = doubled >= 10;
			digits[i] = (uint8_t)(doubled - 10 * carry);
		}
		if (carry)
			digits[count++] = 1;
	}
	return count;
}

/* The lowest `decimals` digits go after the point, without trailing zeros. */
static void put_digits(struct pspec_sentence *sentence, const uint8_t *digits, size_t count,
		       size_t decimals)
{
	size_t lowest = 0;

	while (lowest < decimals && !digits[lowest])
		lowest++;
	for (size_t left = count > decimals ? count : decimals + 1; left > lowest; left--) {
		if (left == decimals)
			pspec_put_char(sentence, '.');
		pspec_put_char(sentence, (char)('0' + digits[left - 1]));
	}
}

void pspec_put_value(struct pspec_sentence *sentence, int64_t value, uint32_t unit)
{
	static const char frequencies[][sizeof(" MHz")] = { " Hz", " kHz", " MHz" };
	static const char milliseconds[] = " ms", microseconds[] = " us", none[] = "";
	uint8_t digits[MAX_DIGITS] = { 0 };
	size_t count = to_decimal(value < 0 ? 0 - (uint64_t)value : (uint64_t)value, digits);
	size_t decimals = unit == PANELSPEC_UNIT_COUNT || unit == PANELSPEC_UNIT_HZ ? 0 : 3;
	const char *symbol = none;

	if (unit == PANELSPEC_UNIT_US) {
		symbol = milliseconds;
	} else if (unit == PANELSPEC_UNIT_NS) {
		symbol = microseconds;
	} else if (unit != PANELSPEC_UNIT_COUNT) {
		size_t scale = 0;

		for (; scale + 1 < PSPEC_LENGTH(frequencies) && count > decimals + 3; scale++)
			decimals += 3;
		symbol = frequencies[scale];
	}
	if (value < 0)
		pspec_put_char(sentence, '-');
	put_digits(sentence, digits, count, decimals);
	pspec_put_text(sentence, symbol);
}
