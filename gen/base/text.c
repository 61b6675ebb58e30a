/* SPDX-License-Identifier: MIT */
/* Telling encodings apart, and decoding them. */
#include "base/text.h"

#include <iconv.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#define UTF8_MARK "\xef\xbb\xbf"

#define DOS_END_OF_FILE '\x1a'

static const char *marked_encoding(const char *bytes, size_t size)
{
	static const struct {
		const char *mark;
		size_t length;
		const char *encoding;
	} marks[] = {
		{ UTF8_MARK, 3, "UTF-8" },         { "\xff\xfe\0\0", 4, "UTF-32LE" },
		{ "\0\0\xfe\xff", 4, "UTF-32BE" }, { "\xff\xfe", 2, "UTF-16LE" },
		{ "\xfe\xff", 2, "UTF-16BE" },
	};

	for (size_t i = 0; i < LENGTH(marks); i++)
		if (size >= marks[i].length && memcmp(bytes, marks[i].mark, marks[i].length) == 0)
			return marks[i].encoding;
	return NULL;
}

/* Our formats are mostly ASCII, so in UTF-16 most of every other byte is zero. */
static const char *unmarked_utf16(const char *bytes, size_t size)
{
	size_t zeros[2] = { 0, 0 };

	for (size_t i = 0; i < size; i++)
		zeros[i % 2] += bytes[i] == 0;
	if (zeros[1] > size / 4 && zeros[0] <= zeros[1] / 8)
		return "UTF-16LE";
	if (zeros[0] > size / 4 && zeros[1] <= zeros[0] / 8)
		return "UTF-16BE";
	return NULL;
}

/* A few stray bytes among good UTF-8 are damage, which reading it as a code page would hide. */
static const char *unmarked_8bit(const char *bytes, size_t size)
{
	size_t good = 0, bad = 0;

	for (size_t at = 0; at < size;) {
		size_t length = utf8_length(bytes + at);

		good += length > 1;
		bad += length == 0 && bytes[at] != '\0';
		at += length ? length : 1;
	}
	return bad > 0 && bad >= good ? CODE_PAGE : "UTF-8";
}

static size_t line_at(const char *text, const char *end)
{
	size_t line = 1;

	for (; text < end; text++)
		line += *text == '\n' || (*text == '\r' && text[1] != '\n');
	return line;
}

static char *convert(char *bytes, size_t *size, const char *encoding, struct problem *problem)
{
	iconv_t converter = iconv_open("UTF-8", encoding);

	if ((intptr_t)converter == -1) {
		problem_set(problem, "this system cannot decode %s; save the file as UTF-8",
			    encoding);
		return NULL;
	}

	size_t left = *size, capacity = 3 * left;
	char *text = xcalloc(capacity + 1, 1), *end = text;
	bool whole = iconv(converter, &bytes, &left, &end, &capacity) != (size_t)-1;

	iconv_close(converter);
	if (!whole) {
		problem_set(problem, "line %zu is not valid %s text", line_at(text, end), encoding);
		free(text);
		return NULL;
	}
	*size = (size_t)(end - text);
	return text;
}

static bool check_utf8(const char *text, size_t size, struct problem *problem)
{
	const char *at = text;

	for (size_t length = utf8_length(at); length; length = utf8_length(at))
		at += length;
	if (at == text + size)
		return true;
	if (*at == '\0')
		return problem_set(problem, "line %zu has a NUL byte, so this is not a text file",
				   line_at(text, at));
	return problem_set(problem, "line %zu is not valid UTF-8 text", line_at(text, at));
}

static void tidy(char *text)
{
	const char *from = text;
	char *to = text;

	while (strncmp(from, UTF8_MARK, 3) == 0)
		from += 3;
	for (; *from && !(from[0] == DOS_END_OF_FILE && from[1] == '\0'); from++) {
		if (*from != '\r')
			*to++ = *from;
		else if (from[1] != '\n')
			*to++ = '\n';
	}
	*to = '\0';
}

static char *terminated_copy(const void *bytes, size_t size)
{
	char *text = xcalloc(size + 1, 1);

	return size ? memcpy(text, bytes, size) : text;
}

static const char *encoding_of(const char *text, size_t size)
{
	const char *encoding = marked_encoding(text, size);

	if (!encoding)
		encoding = unmarked_utf16(text, size);
	return encoding ? encoding : unmarked_8bit(text, size);
}

const char *text_encoding(const void *bytes, size_t size)
{
	char *text = terminated_copy(bytes, size);
	const char *encoding = encoding_of(text, size);

	free(text);
	return encoding;
}

char *text_decode(const void *bytes, size_t size, struct problem *problem)
{
	char *text = terminated_copy(bytes, size);
	const char *encoding = encoding_of(text, size);

	if (strcmp(encoding, "UTF-8") != 0) {
		char *converted = convert(text, &size, encoding, problem);

		free(text);
		text = converted;
	}
	if (!text || !check_utf8(text, size, problem)) {
		free(text);
		return NULL;
	}
	tidy(text);
	return text;
}
