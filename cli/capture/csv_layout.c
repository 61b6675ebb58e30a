/* SPDX-License-Identifier: MIT */
/* Finds a table's shape from its first lines: where the samples start, and what each column is. */
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture/csv.h"
#include "capture/csv_headings.h"

/* Older Tektronix and Siglent files keep their settings in three columns left of the samples. */
enum {
	SETTINGS_WIDTH = 3,
	BLOCK_WIDTH = 6 /* Tektronix's repeat, for each channel */
};

struct row {
	char *text;  /* as it came */
	char *split; /* what the cells point into */
	struct cells cells;
	size_t line;
};

struct head {
	struct row *rows; /* less the blank ones */
	size_t count, first_sample;
	size_t margin;             /* the columns of settings */
	const struct cells *names; /* either may be null */
	const struct cells *units;
	struct row listed; /* sigrok's list of channels, from its comment */
	double step_s;     /* from a setting, or 0 */
};

static void split(struct row *row, const char *text, char separator)
{
	free(row->split);
	row->split = xstrdup(text);
	cells_split(&row->cells, row->split, separator);
}

static bool is_number(const char *text)
{
	double unused;

	return cell_number(text, &unused);
}

static void read_head(struct head *head, struct text_stream *stream)
{
	head->rows = xcalloc(CSV_HEAD_LINES, sizeof(*head->rows));
	for (size_t lines = 0; lines < CSV_HEAD_LINES;) {
		const char *text = stream_line(stream);

		if (!text)
			break;
		if (is_sigrok_aside(text))
			continue;
		lines++;
		if (text[strspn(text, " \t,;\"")])
			head->rows[head->count++] =
				(struct row){ .text = xstrdup(text), .line = stream->line };
	}
}

/* The one that parts the most lines into numbers. A comma comes late, as it may be a decimal. */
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
				numbers += is_number(row->cells.text[i]);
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

	while (column < cells->count && !*cells->text[column])
		column++;
	return is_number(cell_at(cells, column));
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
	if (!head->step_s && separator == ' ')
		head->step_s = setting_step(row->text, "");
	/* Rigol puts the value under its name, and the others beside it. */
	for (size_t i = 0; i < cells->count && !head->step_s; i++) {
		head->step_s = setting_step(cells->text[i], cell_at(cells, i + 1));
		if (!head->step_s && index + 1 < head->count && !holds_samples(head, index + 1))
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

/* Whether a row is numbers but for a spoilt time, right under the headings. */
static bool is_spoilt_sample(const struct head *head, size_t index)
{
	const struct cells *cells = &head->rows[index].cells;
	enum measure above = heading_read(cell_at(&head->rows[index - 1].cells, 0)).measure;

	return above == MEASURE_TIME && heading_read(cell_at(cells, 0)).measure == MEASURE_NONE &&
	       is_number(cell_at(cells, 1));
}

static bool find_samples(struct head *head)
{
	size_t first = 0;

	while (first < head->count &&
	       !(holds_samples(head, first) &&
		 (first + 1 == head->count || holds_samples(head, first + 1))))
		first++;
	/* sigrok's channels may be named 0, 1 and 2. */
	if (first && first + 1 < head->count && *head->rows[first - 1].text == ';' &&
	    head->listed.cells.count > 2 &&
	    same_cells(&head->rows[first].cells, &head->listed.cells))
		first++;
	head->first_sample = first - (first > 1 && is_spoilt_sample(head, first - 1));
	return first < head->count;
}

static bool has_samples_in(const struct head *head, size_t column)
{
	for (size_t i = head->first_sample; i < head->count; i++)
		if (is_number(cell_at(&head->rows[i].cells, column)))
			return true;
	return false;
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
	return count > 1 || (count && width == 1);
}

/* The line above the samples holds their units or their names. Above units, names are marked. */
static void find_headings(struct head *head, size_t width)
{
	size_t index = head->first_sample;
	const struct row *above = index ? &head->rows[--index] : NULL;

	if (!above || setting_step(above->text, "") ||
	    above->cells.count < (width + 1) / 2 + (width == 2))
		return;
	if (!holds_units(head, &above->cells, width)) {
		head->names = &above->cells;
		return;
	}
	head->units = &above->cells;
	for (size_t i = 0; i < index; i++) {
		const struct cells *cells = &head->rows[i].cells;
		const char *first = cell_at(cells, head->margin);

		if (strcasecmp(first, "Source") == 0 ||
		    (i + 1 == index && !head->listed.split &&
		     (!*first || heading_read(first).measure == MEASURE_TIME)))
			head->names = cells;
	}
}

/* Tektronix's older files have no headings, and name each block's channel among its settings. */
static struct heading block_heading(const struct head *head, size_t column)
{
	size_t block = column - column % BLOCK_WIDTH;

	if (column == block + SETTINGS_WIDTH)
		return heading_read("seconds");
	for (const struct row *row = head->rows; row < head->rows + head->count; row++)
		if (strcasecmp(cell_at(&row->cells, block), "Source") == 0)
			return heading_read(cell_at(&row->cells, block + 1));
	return heading_read("");
}

static struct heading column_heading(const struct head *head, size_t column)
{
	if (head->margin && !head->names && !head->units)
		return block_heading(head, column);

	struct heading heading = heading_read(head->names ? cell_at(head->names, column) : "");
	const char *unit_text = head->units ? cell_at(head->units, column) : "";
	struct heading unit = heading_read(strcmp(unit_text, "A") == 0 ? "(A)" : unit_text);

	if (unit.measure != MEASURE_NONE && unit.measure != MEASURE_PLAIN) {
		heading.measure = unit.measure;
		heading.scale = unit.scale;
	}
	return heading;
}

/* Whether every time in the head is a whole multiple of `step`. */
static bool times_step_by(const struct head *head, size_t column, int64_t step)
{
	for (size_t i = head->first_sample; i < head->count; i++) {
		const char *text = cell_at(&head->rows[i].cells, column);

		if (text[strspn(text, "-0123456789")] || strtoll(text, NULL, 10) % step)
			return false;
	}
	return true;
}

/*
 * sigrok counts in the largest unit that is no longer than a sample. Version 0.5.2 rounds the step
 * down to a whole number of them, so that its times run slow.
 */
static double sigrok_seconds(const struct head *head, size_t column, double seconds)
{
	double unit = 1, step_s = head->step_s * (1 + 1e-9);

	while (unit > step_s)
		unit /= 1000;
	unit = seconds ? seconds : unit;

	int64_t step = step_s / unit < 1000 ? (int64_t)(step_s / unit) : 0;

	return step && times_step_by(head, column, step) ? head->step_s / (double)step : unit;
}

static bool set_time_base(struct csv *csv, const struct head *head, struct heading time,
			  struct problem *problem)
{
	size_t column = csv->time_column, line = csv->first_line;

	csv->seconds = time.scale;
	if (column == CSV_NO_COLUMN || time.measure == MEASURE_INDEX)
		csv->seconds = head->step_s;
	else if (head->listed.split && head->step_s && times_step_by(head, column, 1))
		csv->seconds = sigrok_seconds(head, column, time.scale);
	else if (!time.scale && !times_step_by(head, column, 1))
		csv->seconds = 1;
	csv->seconds_assumed = column != CSV_NO_COLUMN && time.measure != MEASURE_TIME &&
			       time.measure != MEASURE_INDEX;
	if (csv->seconds_assumed && strpbrk(time.name, "(["))
		return problem_set(problem,
				   "the first column, '%s', has no unit of time that is known; use "
				   "s, ms, us or ns",
				   excerpt(time.name).text);
	return csv->seconds > 0 ||
	       problem_set(problem,
			   "line %zu: nothing says how far apart the samples are; head a column of "
			   "times with its unit, as in 'Time (ms)', or keep the file's sample rate",
			   line);
}

static void add_channel(struct csv *csv, const struct head *head, struct channels *channels,
			struct csv_channel place, struct heading heading)
{
	const char *path = head->names ? cell_at(head->names, place.column) : "";
	char *number = xformat("%zu", channels->count + 1);
	const char *name = *heading.name ? heading.name : path;

	if (!*name)
		name = cell_at(&head->listed.cells, channels->count);
	if (!*name)
		name = number;
	place.volts = heading.measure == MEASURE_VOLTS ? heading.scale : 0;
	csv->channels[channels->count] = place;
	channels_add(channels, name, *path ? path : name, number)->unfit =
		heading.measure == MEASURE_AMPS ? "is a current, and not a voltage" : NULL;
	free(number);
}

static bool read_columns(struct csv *csv, const struct head *head, struct channels *channels,
			 struct problem *problem)
{
	struct heading *headings = xcalloc(csv->width, sizeof(*headings)), time = { .scale = 0 };
	bool in_blocks = head->margin && !head->names && !head->units;
	size_t first = head->margin, nearest;

	csv->time_column = CSV_NO_COLUMN;
	for (size_t i = csv->width; i-- > head->margin;) {
		headings[i] = column_heading(head, i);
		if (headings[i].measure == MEASURE_TIME ||
		    (headings[i].measure == MEASURE_INDEX && time.measure != MEASURE_TIME))
			time = headings[csv->time_column = i];
		if (has_samples_in(head, i))
			first = i;
	}
	/* Where no heading marks the time, it comes first, unless that column is plainly a channel.
	 */
	if (csv->time_column == CSV_NO_COLUMN && !headings[first].measure &&
	    (!head->step_s ||
	     (!head->listed.split && !*headings[first].name && !times_step_by(head, first, 1))))
		time = headings[csv->time_column = first];
	nearest = csv->time_column;
	for (size_t i = head->margin; i < csv->width; i++) {
		if (headings[i].measure == MEASURE_TIME && i > csv->time_column)
			nearest = i;
		if (i == nearest || i == csv->time_column || headings[i].measure == MEASURE_INDEX ||
		    (in_blocks && i % BLOCK_WIDTH != SETTINGS_WIDTH + 1) ||
		    (!has_samples_in(head, i) && !*headings[i].name && !headings[i].measure))
			continue;
		add_channel(csv, head, channels, (struct csv_channel){ i, nearest, 0 },
			    headings[i]);
	}
	free(headings);
	return set_time_base(csv, head, time, problem);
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
	struct head *head = xcalloc(1, sizeof(*head));

	*csv = (struct csv){ 0 };
	read_head(head, stream);

	bool read = !stream->failed && read_layout(csv, head, channels, stream->problem);

	for (size_t i = 0; i < head->count; i++) {
		free(head->rows[i].text);
		free(head->rows[i].split);
	}
	free(head->listed.split);
	free(head->rows);
	free(head);
	return read;
}
