/* SPDX-License-Identifier: MIT */
/* Lays out tables and paragraphs for a terminal. */
#include "report/columns.h"

#include <stdlib.h>
#include <string.h>

#include "report/phrase.h"

enum {
	INDENT = 2,
	GAP = 2,
	NOTE_INDENT = 6
};

void columns_add(struct columns *table, struct column_row row)
{
	for (size_t i = 0; i < MAX_COLUMNS; i++)
		row.cells[i] = arena_text(&table->arena, row.cells[i]);
	row.note = arena_text(&table->arena, row.note);
	table->rows = xrealloc(table->rows, table->count + 1, sizeof(row));
	table->rows[table->count++] = row;
}

static void find_starts(const struct columns *table, size_t *starts)
{
	starts[0] = INDENT;
	for (size_t column = 0; column + 1 < MAX_COLUMNS; column++) {
		size_t widest = 0;

		for (size_t i = 0; i < table->count; i++) {
			const char *const *cell = &table->rows[i].cells[column];
			size_t cell_width = cell[0] && cell[1] ? plain_width(cell[0]) : 0;

			widest = cell_width > widest ? cell_width : widest;
		}
		starts[column + 1] = starts[column] + widest + GAP;
	}
}

static void print_row(const struct column_row *row, const size_t *starts, bool heading)
{
	size_t at = 0;

	for (size_t column = 0; column < MAX_COLUMNS; column++) {
		size_t start = heading && column == 0 ? 0 : starts[column];

		if (!row->cells[column] || !*row->cells[column])
			continue;
		if (at > 0 && at + GAP > start) {
			putchar('\n');
			at = 0;
		}
		printf("%*s", (int)(start - at), "");
		print_plain(stdout, row->cells[column]);
		at = start + plain_width(row->cells[column]);
	}
	putchar('\n');
	if (row->note)
		print_paragraph(phrase("%*s", NOTE_INDENT, "").text, row->note, NOTE_INDENT);
}

void columns_print(struct columns *table)
{
	size_t starts[MAX_COLUMNS];

	find_starts(table, starts);
	putchar('\n');
	for (size_t i = 0; i < table->count; i++)
		print_row(&table->rows[i], starts, i == 0);
	free(table->rows);
	arena_free(&table->arena);
}

void print_paragraph(const char *lead, const char *text, size_t indent)
{
	fputs(lead, stdout);
	print_wrapped(stdout, text, strlen(lead), indent);
	putchar('\n');
}

void print_word_list(const char *lead, const char *const *words, size_t count, size_t indent)
{
	struct phrase list = { "" };

	for (size_t i = 0; i < count; i++)
		phrase_list(&list, ", ", "%s", words[i]);
	if (count) {
		putchar('\n');
		print_paragraph(lead, list.text, indent);
	}
}
