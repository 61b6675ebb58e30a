/* SPDX-License-Identifier: MIT */
/* Users' text in C, where it must stay text. */
#include <ctype.h>
#include <string.h>

#include "write/c_source.h"

/* The longest string literal that C99 promises. */
#define LONGEST_LITERAL 4095
#define BYTES_A_LINE 12

static void write_literal(FILE *out, const char *text, size_t size)
{
	fputc('"', out);
	for (size_t i = 0; i < size; i++) {
		unsigned char byte = (unsigned char)text[i];

		/* An escaped question mark cannot start a trigraph. */
		if (byte == '"' || byte == '\\' || byte == '?')
			fprintf(out, "\\%c", byte);
		else if (byte == '\0')
			fputs("\\0\" \"", out);
		else if (byte < ' ' || byte > '~')
			fprintf(out, "\\%03o", byte);
		else
			fputc(byte, out);
	}
	fputc('"', out);
}

static void write_characters(FILE *out, const char *text, size_t size)
{
	fputc('{', out);
	for (size_t i = 0; i < size; i++)
		fprintf(out, "%s'\\%03o',", i % BYTES_A_LINE ? " " : "\n\t",
			(unsigned char)text[i]);
	fputs(" 0\n}", out);
}

void write_c_text(FILE *out, const char *prefix, const char *name, const char *text, size_t size)
{
	fprintf(out, "static const char %s%s[] = ", prefix, name);
	if (size <= LONGEST_LITERAL)
		write_literal(out, text, size);
	else
		write_characters(out, text, size);
	fputs(";\n", out);
}

void write_c_comment(FILE *out, const char *text)
{
	for (; *text; text++) {
		bool harmless = isalnum((unsigned char)*text) || strchr(" +,-._", *text) ||
				(*text == '/' && isalnum((unsigned char)text[1]));

		fputc(harmless ? *text : '_', out);
	}
}
