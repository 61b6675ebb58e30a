/* SPDX-License-Identifier: MIT */
/* Builds phrases, and prints a user's text safely. */
#include "report/phrase.h"

#include <stdlib.h>
#include <string.h>

#include "spec/quantity.h"

enum {
	TERMINAL_COLUMNS = 80
};

static bool continues_character(char byte)
{
	return (byte & 0xc0) == 0x80;
}

static PRINTF_LIKE(2, 0) void append(struct phrase *to, const char *format, va_list arguments)
{
	size_t used = strlen(to->text), space = sizeof(to->text) - used;
	size_t cut = sizeof(to->text) - sizeof("...");

	if (vsnprintf(to->text + used, space, format, arguments) < (int)space)
		return;
	while (cut > 0 && continues_character(to->text[cut]))
		cut--;
	memcpy(to->text + cut, "...", sizeof("..."));
}

struct phrase phrase_v(const char *format, va_list arguments)
{
	struct phrase result = { "" };

	append(&result, format, arguments);
	return result;
}

struct phrase phrase(const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	struct phrase result = phrase_v(format, arguments);
	va_end(arguments);
	return result;
}

void phrase_add(struct phrase *to, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	append(to, format, arguments);
	va_end(arguments);
}

void phrase_list(struct phrase *list, const char *separator, const char *format, ...)
{
	va_list arguments;

	phrase_add(list, "%s", list->text[0] ? separator : "");
	va_start(arguments, format);
	append(list, format, arguments);
	va_end(arguments);
}

size_t count_of(const char *text, char character)
{
	size_t count = 0;

	for (; *text; text++)
		count += *text == character;
	return count;
}

struct phrase amount(int64_t value, uint32_t unit)
{
	return phrase("%s", quantity_format(value, (enum panelspec_unit)unit).text);
}

struct phrase plain(const char *text)
{
	char *printable = text_printable(text);
	struct phrase result = phrase("%s", printable);

	free(printable);
	return result;
}

void print_plain(FILE *out, const char *text)
{
	char *printable = text_printable(text);

	fputs(printable, out);
	free(printable);
}

static size_t count_characters(const char *text, size_t size)
{
	size_t count = 0;

	for (size_t i = 0; i < size; i++)
		count += !continues_character(text[i]);
	return count;
}

size_t plain_width(const char *text)
{
	char *printable = text_printable(text);
	size_t width = count_characters(printable, strlen(printable));

	free(printable);
	return width;
}

void print_wrapped(FILE *out, const char *text, size_t column, size_t indent)
{
	char *printable = text_printable(text);
	const char *word = printable + strspn(printable, " ");

	for (bool first = true; *word; first = false) {
		size_t size = strcspn(word, " "), width = count_characters(word, size);

		if (!first && column + 1 + width > TERMINAL_COLUMNS) {
			fprintf(out, "\n%*s", (int)indent, "");
			column = indent;
		} else if (!first) {
			fputc(' ', out);
			column++;
		}
		fwrite(word, 1, size, out);
		column += width;
		word += size + strspn(word + size, " ");
	}
	free(printable);
}

struct excerpt snippet(const char *text, size_t length)
{
	char start[2 * sizeof(struct excerpt)] = "";

	if (length)
		memcpy(start, text, length < sizeof(start) ? length : sizeof(start) - 1);
	return excerpt(start);
}
