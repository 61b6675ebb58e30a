/* SPDX-License-Identifier: MIT */
/* A table for a terminal, with each column as wide as its cells. */
#ifndef CLI_REPORT_COLUMNS_H
#define CLI_REPORT_COLUMNS_H

#include "base/alloc.h"

enum {
	MAX_COLUMNS = 8
};

struct column_row {
	/* The cell before a null cell may extend into it, and sets no column's width. */
	const char *cells[MAX_COLUMNS];
	const char *note; /* wrapped under the row; may be null */
};

/* Initialise it to zero. */
struct columns {
	struct arena arena;
	struct column_row *rows;
	size_t count;
};

/* Copies the row's texts. The first row is the heading. */
void columns_add(struct columns *table, struct column_row row);
#define add_row(table, note, ...) columns_add(table, (struct column_row){ { __VA_ARGS__ }, note })
/* Prints a blank line and the table on standard output, and releases the table. */
void columns_print(struct columns *table);

/* Prints `lead` as it is, and then `text` wrapped back to `indent`, on standard output. */
void print_paragraph(const char *lead, const char *text, size_t indent);
/* The same for words with commas between them, after a blank line. Prints nothing for no words. */
void print_word_list(const char *lead, const char *const *words, size_t count, size_t indent);

#endif
