/* SPDX-License-Identifier: MIT */
/* Finds a table's separator, its settings, its headings and its first row of samples. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture_read/csv_head.h"

static void split(struct row *row, const char *text, char separator)
{
	free(row->split);
	row->split = xstrdup(text);
	cells_split(&row->cells, row->split, separator);
}

static void read_head(struct head *head, struct text_stream *stream)
{
	const char *text;

	head->rows = xcalloc(CSV_HEAD_LINES, sizeof(*head->rows));
	for (size_t lines = 0; lines < CSV_HEAD_LINES && (text = stream_line(stream));) {
		if (is_sigrok_aside(text))
			continue;
		lines++;
		if (text[strspn(text, " \t,;\"")])
			head->rows[head->count++] =
				(struct row){ .text = xstrdup(text), .line = stream->line };
	}
}

/*
 * The one that splits the most lines into numbers. A comma is tried late: it may be a decimal mark.
 */
static char find_separator(struct head *head)
{
	char best = ',';
	size_t most = 0;

	for (const char *separator = "\t;|, "; *separator; separator++) {
		size_t rows = 0;

		for (struct row *row = head->rows; row < head->rows + head->count; row++) {
			size_t numbers = 0;

			split(row, row->text, *separator);
			for (size_t i = 0; i < row->cells.count && numbers < 2; i++)
				numbers += cell_is_number(row->cells.text[i]);
			/* A row of empty cells would otherwise count for its decimal commas. */
			rows += numbers == 2 ||
				(numbers && row->cells.count < 2 && *separator != ' ' &&
				 strchr(row->text, *separator));
		}
		if (rows > most) {
			most = rows;
			best = *separator;
		}
	}
	return best;
}

static bool holds_samples(const struct head *head, size_t index)
{
	const struct cells *cells = &head->rows[index].cells;
	size_t column = head->margin;

	while (column < cells->count &&
	       (!*cells->text[column] || cell_is_error(cells->text[column])))
		column++;
	return cell_is_number(cell_at(cells, column));
}

static void read_settings(struct head *head, size_t index, char separator)
{
	const struct row *row = &head->rows[index];
	const struct cells *cells = &row->cells;
	const char *list = strstr(row->text, "): ");

	if (list &&
	    strncasecmp(row->text + strspn(row->text, "\"; "), "Channels (",
			strlen("Channels (")) == 0 &&
	    !head->listed.split) {
		char *names = xstrdup(list + strlen("): "));

		/* A spreadsheet will have put its own separator between them. */
		for (char *at = names; *at; at++)
			if (*at == '"' || (*at == separator && separator != ' '))
				*at = *at == '"' ? ' ' : ',';
		split(&head->listed, names, ',');
		free(names);
	}
	if (strcasecmp(cell_at(cells, 0), "Record Length") == 0 &&
	    *cell_at(cells, SETTINGS_WIDTH) && cells->count > SETTINGS_WIDTH + 1)
		head->margin = SETTINGS_WIDTH;
	if (head->step_s == 0 && separator == ' ')
		head->step_s = setting_step(row->text, "");
	/* Rigol puts the value under its name, and the others beside it. */
	for (size_t i = 0; i < cells->count && head->step_s == 0; i++) {
		head->step_s = setting_step(cells->text[i], cell_at(cells, i + 1));
		if (head->step_s == 0 && index + 1 < head->count && !holds_samples(head, index + 1))
			head->step_s = setting_step(cells->text[i], cell_at(&row[1].cells, i));
	}
}

static bool same_cells(const struct cells *a, const struct cells *b)
{
	for (size_t i = 1; i <= a->count && i <= b->count; i++)
		if (strcmp(a->text[a->count - i], b->text[b->count - i]) != 0)
			return false;
	return a->count && b->count;
}

/* Whether a row is one of samples, although its time may be an error or some other text. */
static bool is_spoilt_sample(const struct head *head, size_t index)
{
	const struct cells *cells = &head->rows[index].cells;
	const char *first = cell_at(cells, head->margin);

	for (size_t i = head->margin + 1; i < cells->count && (!head->margin || i < BLOCK_WIDTH);
	     i++)
		if (*cells->text[i] && !cell_is_number(cells->text[i]) &&
		    !cell_is_error(cells->text[i]))
			return false;
	if (cells->count < head->margin + 2 || heading_read(first).measure != MEASURE_NONE)
		return cell_is_error(first) && strpbrk(first, "!?/:");
	return cell_is_error(first) || holds_samples(head, index) ||
	       (index &&
		(holds_samples(head, index - 1) ||
		 heading_read(cell_at(&head->rows[index - 1].cells, head->margin)).measure ==
			 MEASURE_TIME));
}

static bool find_samples(struct head *head)
{
	size_t first = 0;

	while (first < head->count &&
	       !(holds_samples(head, first) &&
		 (first + 1 == head->count || holds_samples(head, first + 1))))
		first++;
	if (first == head->count)
		return false;
	/* The reader of rows will refuse these, and they must not pass for headings. */
	while (first && is_spoilt_sample(head, first - 1))
		first--;
	/* sigrok's channels may be named 0, 1 and 2. */
	if (first && first + 1 < head->count && *head->rows[first - 1].text == ';' &&
	    head->listed.cells.count > 2 &&
	    same_cells(&head->rows[first].cells, &head->listed.cells))
		first++;
	head->first_sample = first;
	return true;
}

static bool holds_units(const struct head *head, const struct cells *cells, size_t width)
{
	size_t count = 0;

	for (size_t i = head->margin; i < cells->count && i < width; i++) {
		struct heading heading = heading_read(cells->text[i]);

		/* The time may go by its name, and in a row of units "A" is one. */
		if (*heading.name && heading.measure != MEASURE_TIME &&
		    strcmp(heading.name, "A") != 0 && has_samples_in(head, i))
			return false;
		count += !*heading.name && heading.measure != MEASURE_NONE;
	}
	return count > 1 || (count && (width == 1 || cells->count == 1));
}

/* Whether the row above the units names the columns, as opposed to being a last setting. */
static bool holds_names(const struct head *head, const struct cells *cells, size_t width)
{
	const char *first = cell_at(cells, head->margin);

	if (!*first || heading_read(first).measure == MEASURE_TIME)
		return true;
	if (head->names || cells->count < width ||
	    (width < 3 && !strpbrk(cell_at(head->units, 0), "([")))
		return false;
	for (size_t i = head->margin + 1; i < width; i++)
		if (cell_is_number(cells->text[i]) || strchr(cells->text[i], ':') ||
		    !*heading_read(cells->text[i]).name)
			return false;
	return true;
}

/* The line above the samples holds their units or their names. Above units, names are marked. */
static void find_headings(struct head *head, size_t width)
{
	size_t index = head->first_sample;
	const struct row *above = index ? &head->rows[--index] : NULL;

	if (!above || setting_step(above->text, "") != 0)
		return;
	if (!holds_units(head, &above->cells, width)) {
		if (above->cells.count >= (width + 1) / 2 + (width == 2))
			head->names = &above->cells;
		return;
	}
	head->units = &above->cells;
	for (size_t i = 0; i < index; i++) {
		const struct cells *cells = &head->rows[i].cells;

		if (strcasecmp(cell_at(cells, head->margin), "Source") == 0 ||
		    (i + 1 == index && !head->listed.split && holds_names(head, cells, width)))
			head->names = cells;
	}
}

static bool read_layout(struct csv *csv, struct head *head, struct channels *channels,
			struct problem *problem)
{
	csv->separator = find_separator(head);
	for (size_t i = 0; i < head->count; i++)
		split(&head->rows[i], head->rows[i].text, csv->separator);
	for (size_t i = 0; i < head->count; i++)
		read_settings(head, i, csv->separator);
	if (!find_samples(head))
		return false;
	csv->first_line = head->rows[head->first_sample].line;
	for (size_t i = head->first_sample; i < head->count; i++)
		if (head->rows[i].cells.count > csv->width)
			csv->width = head->rows[i].cells.count;
	if (csv->width == CSV_MAX_COLUMNS)
		return problem_set(problem, "line %zu: the table is over the limit of %d columns",
				   csv->first_line, CSV_MAX_COLUMNS - 1);
	find_headings(head, csv->width);

	/* A channel's cells may be empty for longer than the head. */
	const struct cells *headings = head->units ? head->units : head->names;
	size_t width = csv->width;

	while (headings && csv->width < headings->count && csv->width < CSV_MAX_COLUMNS - 1 &&
	       heading_read(headings->text[csv->width]).measure == MEASURE_VOLTS)
		csv->width++;
	if (head->names && head->names->count < width && csv->separator == ',' && !head->margin)
		return problem_set(problem,
				   "line %zu has more cells than there are headings; if its commas "
				   "are decimal, save it with semicolons between the cells",
				   csv->first_line);
	return read_columns(csv, head, channels, problem);
}

bool csv_open(struct csv *csv, struct text_stream *stream, struct channels *channels)
{
	struct head head = { 0 };

	*csv = (struct csv){ 0 };
	read_head(&head, stream);

	bool read = !stream->failed && read_layout(csv, &head, channels, stream->problem);

	for (size_t i = 0; i < head.count; i++) {
		free(head.rows[i].text);
		free(head.rows[i].split);
	}
	free(head.listed.split);
	free(head.rows);
	return read;
}
