/* SPDX-License-Identifier: MIT */
/* The modeline, and what the text formats share. A spec's names and notes stay text in each. */
#include <ctype.h>
#include <string.h>

#include "export/export.h"
#include "report/facts.h"
#include "timing/mode.h"

enum {
	COMMENT_WIDTH = 79
};

/* One line and no comment, so that a shell can pass it to another program. */
void write_modeline(FILE *out, const struct export *export)
{
	fprintf(out, "%s\n", modeline_text(&export->mode).text);
}

uint32_t millimetres(uint32_t micrometres)
{
	return (micrometres + 500) / 1000;
}

static void add_token(struct phrase *to, const char *text, size_t length, const char *otherwise)
{
	bool started = false, parted = false;

	for (size_t i = 0; i < length && i < 100; i++) {
		unsigned char character = (unsigned char)text[i];

		if (isalnum(character) || (started && strchr("._+", character))) {
			phrase_add(to, "%s%c", parted ? "-" : "", tolower(character));
			started = true;
			parted = false;
		} else {
			parted = started;
		}
	}
	if (!started)
		phrase_add(to, "%s", otherwise);
}

struct phrase compatible_text(const struct panelspec_panel *panel)
{
	const char *compatible = fact_text(panel, PANELSPEC_KEY_COMPATIBLE);
	const char *comma = compatible ? strchr(compatible, ',') : NULL;
	const char *maker = comma ? compatible : fact_text(panel, PANELSPEC_KEY_MAKER);
	const char *model = comma ? comma + 1 : panelspec_panel_name(panel);
	struct phrase text = { "" };

	add_token(&text, maker, maker ? strcspn(maker, ",") : 0, "unknown");
	phrase_add(&text, ",");
	add_token(&text, model, strlen(model), "panel");
	return text;
}

struct phrase identifier_text(const char *text, char other)
{
	struct phrase name = phrase("%s%s", isalpha((unsigned char)*text) ? "" : "panel_", text);

	for (char *at = name.text; *at; at++)
		if (!isalnum((unsigned char)*at))
			*at = other;
	return name;
}

/* Puts a space between the characters that would end a comment, start one, or make a trigraph. */
static void write_word(FILE *out, const char *word, size_t length)
{
	for (size_t i = 0; i < length; i++) {
		fputc(word[i], out);
		if (strncmp(word + i, "*/", 2) == 0 || strncmp(word + i, "/*", 2) == 0 ||
		    strncmp(word + i, "??", 2) == 0)
			fputc(' ', out);
	}
}

static void write_comment_lines(FILE *out, const char *text)
{
	const struct phrase safe = plain(text);
	size_t column = 0;

	for (const char *word = safe.text; *(word += strspn(word, " "));) {
		size_t length = strcspn(word, " ");

		if (column && column + 1 + length > COMMENT_WIDTH) {
			fputc('\n', out);
			column = 0;
		}
		if (!column) {
			fputs(" *", out);
			column = strlen(" *");
		}
		fputc(' ', out);
		write_word(out, word, length);
		column += 1 + length;
		word += length;
	}
	fputc('\n', out);
}

void write_phrase(FILE *out, struct phrase text)
{
	text.text[0] = (char)toupper(text.text[0]);
	fputs(" *\n", out);
	write_comment_lines(out, text.text);
}

void write_notes(FILE *out, const struct export *export)
{
	fputs("/*\n", out);
	write_comment_lines(out, phrase("%s: %s.", panelspec_panel_name(export->panel),
					mode_summary(&export->mode).text)
					 .text);
	for (size_t i = 0; i < export->findings.count; i++) {
		const struct finding *finding = &export->findings.items[i];

		write_paragraph(out, "%s: %s.", finding_label(finding), finding->message);
	}
	if (export->schedule.text[0])
		write_phrase(out, export->schedule);
}
