/* SPDX-License-Identifier: MIT */
/* Messages that stay one safe line, whatever a user's text holds. */
#include "base/problem.h"

#include <stdlib.h>
#include <string.h>

size_t utf8_length(const char *text)
{
	static const unsigned long lowest[] = { 0, 0, 0x80, 0x800, 0x10000 };
	const unsigned char *bytes = (const unsigned char *)text;

	if (bytes[0] < 0x80)
		return bytes[0] != 0;
	if (bytes[0] < 0xc0 || bytes[0] >= 0xf8)
		return 0;

	size_t length = bytes[0] < 0xe0 ? 2 : bytes[0] < 0xf0 ? 3 : 4;
	unsigned long code = bytes[0] & (0x7fU >> length);

	for (size_t i = 1; i < length; i++) {
		if ((bytes[i] & 0xc0) != 0x80)
			return 0;
		code = code << 6 | (bytes[i] & 0x3fU);
	}
	if (code < lowest[length] || code > 0x10ffff || (code >= 0xd800 && code < 0xe000))
		return 0;
	return length;
}

static bool is_control(const char *text)
{
	const unsigned char *bytes = (const unsigned char *)text;

	return bytes[0] < 0x20 || bytes[0] == 0x7f || (bytes[0] == 0xc2 && bytes[1] < 0xa0);
}

char *text_printable(const char *text)
{
	struct memory_file copy;
	FILE *out = memory_open(&copy);

	while (*text) {
		size_t length = utf8_length(text);

		if (length == 0 || is_control(text))
			fprintf(out, "\\x%02x", (unsigned char)*text++);
		else
			text += fwrite(text, 1, length, out) ? length : 1;
	}
	return memory_close(&copy);
}

/* Copies as much as fits, ending between characters, and marks a cut with an ellipsis. */
static void copy_cut(char *to, size_t size, const char *text)
{
	size_t length = strnlen(text, size);

	if (length < size) {
		memcpy(to, text, length + 1);
		return;
	}
	length = size - sizeof("...");
	while (length > 0 && (text[length] & 0xc0) == 0x80)
		length--;
	snprintf(to, size, "%.*s...", (int)length, text);
}

struct excerpt excerpt(const char *text)
{
	struct excerpt start;

	copy_cut(start.text, sizeof(start.text), text);
	return start;
}

bool problem_set(struct problem *problem, const char *format, ...)
{
	va_list arguments;

	if (!problem)
		return false;
	va_start(arguments, format);
	char *raw = xvformat(format, arguments);
	va_end(arguments);

	char *printable = text_printable(raw);

	copy_cut(problem->text, sizeof(problem->text), printable);
	free(printable);
	free(raw);
	return false;
}
