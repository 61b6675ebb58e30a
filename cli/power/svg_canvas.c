/* SPDX-License-Identifier: MIT */
/* Writes SVG text, lines and arrows. */
#include "power/svg_canvas.h"

#include <stdlib.h>
#include <string.h>

#include "report/phrase.h"

enum {
	CHARACTER_WIDTH = 7,
	ARROW_HEAD = 6
};

int svg_text_width(const char *text)
{
	return CHARACTER_WIDTH * (int)plain_width(text);
}

/* U+FFFE and U+FFFF are good UTF-8, but not XML. */
static bool is_noncharacter(const char *text)
{
	return strncmp(text, "\xef\xbf\xbe", 3) == 0 || strncmp(text, "\xef\xbf\xbf", 3) == 0;
}

/* Writes a user's text as character data. */
static void svg_escape(FILE *out, const char *text)
{
	char *printable = text_printable(text);

	for (const char *at = printable; *at; at += utf8_length(at)) {
		if (strchr("&<>\"'", *at))
			fprintf(out, "&#%d;", *at);
		else if (is_noncharacter(at))
			fputs("&#xfffd;", out);
		else
			fwrite(at, 1, utf8_length(at), out);
	}
	free(printable);
}

void svg_text(FILE *out, int x, int y, const char *attributes, const char *text)
{
	fprintf(out, "<text x=\"%d\" y=\"%d\"%s>", x, y, attributes);
	svg_escape(out, text);
	fputs("</text>\n", out);
}

/* The bytes of as many whole words as fit, or of as much as fits of one long word. */
static size_t line_length(const char *text, int characters)
{
	size_t at = 0, last_space = 0;

	for (; text[at] && characters > 0; characters--) {
		at += utf8_length(text + at);
		if (text[at] == ' ')
			last_space = at;
	}
	return text[at] && last_space ? last_space : at;
}

int svg_paragraph(FILE *out, int x, int y, int width, const char *attributes, const char *text)
{
	char *printable = text_printable(text);

	for (const char *rest = printable; *rest; y += SVG_LINE_HEIGHT) {
		size_t length = line_length(rest, width / CHARACTER_WIDTH + 1);
		char *line = xstrndup(rest, length);

		svg_text(out, x, y, attributes, line);
		free(line);
		rest += length + strspn(rest + length, " ");
	}
	free(printable);
	return y;
}

void svg_line(FILE *out, int x1, int y1, int x2, int y2, const char *attributes)
{
	fprintf(out, "<line x1=\"%d\" y1=\"%d\" x2=\"%d\" y2=\"%d\"%s/>\n", x1, y1, x2, y2,
		attributes);
}

void svg_arrow(FILE *out, int left, int right, int y, const char *colour)
{
	svg_line(out, left + ARROW_HEAD, y, right - ARROW_HEAD, y,
		 phrase(" stroke=\"%s\"", colour).text);
	fprintf(out, "<path d=\"M%d %dl%d -3v6zM%d %dl-%d -3v6z\" fill=\"%s\"/>\n", left, y,
		ARROW_HEAD, right, y, ARROW_HEAD, colour);
}

void svg_document(FILE *out, struct memory_file *body, int width, int height, const char *title)
{
	char *shapes = memory_close(body);

	fprintf(out,
		"<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
		"viewBox=\"0 0 %d %d\" role=\"img\" font-family=\"Helvetica, Arial, sans-serif\" "
		"font-size=\"12\" fill=\"" INK "\">\n<title>",
		width, height, width, height);
	svg_escape(out, title);
	fprintf(out,
		"</title>\n"
		"<rect width=\"%d\" height=\"%d\" rx=\"8\" fill=\"#ffffff\"/>\n%s</svg>\n",
		width, height, shapes);
	free(shapes);
}
