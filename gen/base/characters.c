/* SPDX-License-Identifier: MIT */
/* Spaces, quotes and hex digits, as they come in pasted text. */
#include "base/characters.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

static size_t length_of_any(const char *text, const char *const *choices)
{
	for (; *choices; choices++)
		if (*text == **choices && strncmp(text, *choices, strlen(*choices)) == 0)
			return strlen(*choices);
	return 0;
}

size_t space_length(const char *text)
{
	static const char *const spaces[] = {
		"\u00a0", "\u2009", "\u202f", "\u3000", "\ufeff", NULL
	};

	if ((unsigned char)*text < 0x80)
		return *text != '\n' && isspace((unsigned char)*text);
	return length_of_any(text, spaces);
}

/* Blogs and word processors curl the quotes of what is pasted from them. */
size_t quote_length(const char *text)
{
	static const char *const quotes[] = { "\"", "\u201c", "\u201d", "\u201e", "\u2033", NULL };

	return length_of_any(text, quotes);
}

size_t hex_length(const char *text)
{
	return strspn(text, "0123456789abcdefABCDEF");
}

uint8_t hex_byte(const char *two_digits)
{
	const char digits[] = { two_digits[0], two_digits[1], '\0' };

	return (uint8_t)strtoul(digits, NULL, 16);
}
