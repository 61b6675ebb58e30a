/* SPDX-License-Identifier: MIT */
/* Reads a table's rows one at a time, and gives their samples to the probes. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "capture_read/analog.h"
#include "capture_read/csv.h"

#define OUT_OF_RANGE 1e30 /* scopes write 9.9e37 for a sample that is off the screen */

struct column {
	struct probe *probe;
	const struct csv_channel *place;
	struct survey *survey; /* only while the levels are being found */
	bool in_gap;
	int64_t gap_start_ns;
};

struct reader {
	const struct csv *csv;
	struct text_stream *stream;
	struct column *columns;
	size_t column_count;
	bool wanted[CSV_MAX_COLUMNS];
	double values[CSV_MAX_COLUMNS]; /* of those, in this row; NaN for no sample */
	char *line;                     /* null once it has been cut into cells */
	struct cells cells;
	uint64_t rows;
	double first_count, count; /* in the time's own unit */
	int64_t now_ns, length_ns;
};

static const char *cell_text(struct reader *reader, size_t column)
{
	if (reader->line)
		cells_split(&reader->cells, reader->line, reader->csv->separator);
	reader->line = NULL;
	return cell_at(&reader->cells, column);
}

static bool refuse_cell(struct reader *reader, size_t column, const char *cause)
{
	return problem_set(reader->stream->problem, "line %zu, column %zu: '%s' %s",
			   reader->stream->line, column + 1,
			   excerpt(cell_text(reader, column)).text, cause);
}

/* Saleae writes X where a channel has no data. */
static bool read_cells(struct reader *reader)
{
	if (reader->cells.count > reader->csv->width)
		return refuse_cell(reader, reader->cells.count - 1,
				   "is past the last column of the rows above");
	for (size_t i = 0; i < reader->csv->width; i++) {
		const char *text = reader->wanted[i] ? cell_text(reader, i) : "";

		if (*text && cell_number(text, &reader->values[i]))
			continue;
		reader->values[i] = NAN;
		if (*text && strcmp(text, "X") != 0 && i != reader->csv->time_column)
			return refuse_cell(reader, i, "is not a number");
	}
	return true;
}

static bool read_time(struct reader *reader)
{
	size_t column = reader->csv->time_column;
	double count = column == CSV_NO_COLUMN ? (double)reader->rows : reader->values[column];

	if (!isfinite(count))
		return refuse_cell(reader, column, "is not a time");
	if (!reader->rows++)
		reader->first_count = count;
	else if (count < reader->count)
		return refuse_cell(reader, column, "is earlier than the time before it");
	reader->count = count;

	double ns = (count - reader->first_count) * reader->csv->seconds * 1e9;

	if (!(ns <= (double)reader->length_ns + 0.5))
		return problem_set(reader->stream->problem, "line %zu: %s", reader->stream->line,
				   reader->length_ns == CAPTURE_MAX_NS
					   ? "the capture is over the limit of 30 minutes"
					   : "the file grew while it was read");
	reader->now_ns = (int64_t)(ns + 0.5) - (ns + 0.5 >= (double)(reader->length_ns + 1));
	return true;
}

/* Keeps the longest time for which a channel's cells are empty. */
static void note_gap(struct column *column, int64_t now_ns, bool empty)
{
	struct probe *probe = column->probe;

	if (!column->in_gap)
		column->gap_start_ns = now_ns;
	if (now_ns - column->gap_start_ns > probe->gap_ns) {
		probe->gap_ns = now_ns - column->gap_start_ns;
		probe->gap_start_ns = column->gap_start_ns;
	}
	column->in_gap = empty;
}

static void take_sample(struct column *column, struct sample sample)
{
	struct probe *probe = column->probe;

	if (column->survey) {
		survey_add(column->survey, sample.volts);
	} else if (probe->analog) {
		analog_add(probe, sample);
	} else {
		/* A first value after empty cells is no switching. */
		probe_set(probe, (sample.volts != 0) != probe->inverted,
			  probe->has_value ? sample.ns : 0);
		probe->has_value = true;
	}
}

/* Digits alone could be binary, decimal or hex. */
static bool read_bit(struct reader *reader, const struct csv_channel *place, double *value)
{
	const char *text = cell_text(reader, place->column);

	if ((!cell_is_hex(text) && text[1] && !strpbrk(text, ".,")) || *value < 0 ||
	    *value >= (double)(UINT64_C(1) << place->bus_width) ||
	    *value != (double)(uint64_t)*value)
		return refuse_cell(
			reader, place->column,
			"is not clearly a value of these logic channels; write it in hex, as 0x1f");
	*value = (double)((uint64_t)*value >> place->bit & 1);
	return true;
}

static bool read_sample(struct reader *reader, struct column *column)
{
	const struct csv_channel *place = column->place;
	double volts = reader->values[place->column];

	if (column->survey && (isnan(volts) || column->in_gap))
		note_gap(column, reader->now_ns, isnan(volts));
	if (isnan(volts))
		return true;
	if (place->time_column != reader->csv->time_column &&
	    reader->values[place->time_column] != reader->count)
		return refuse_cell(reader, place->time_column,
				   "is not the row's time; export the channels on one time base");
	if (place->bus_width && !read_bit(reader, place, &volts))
		return false;
	if (!place->bus_width && !reader->line && cell_is_hex(cell_text(reader, place->column)))
		return refuse_cell(
			reader, place->column,
			"is in hex; head a column of logic channels with their names, as D7-D0");
	if (fabs(volts) >= OUT_OF_RANGE)
		volts *= INFINITY;
	else if (fabs(volts *= place->volts != 0 ? place->volts : 1) > SURVEY_MAX_VOLTS)
		return refuse_cell(
			reader, place->column,
			"is over the limit of 100 V; if it is in millivolts, put (mV) in "
			"its heading");
	take_sample(column, (struct sample){ reader->now_ns, volts });
	return true;
}

/* A spreadsheet's error starts with '#' too. A table pasted from Markdown ends with a fence. */
static bool is_comment(struct reader *reader)
{
	if (*reader->line != '#')
		return (*reader->line == ';' && reader->csv->separator != ';') ||
		       strcmp(reader->line, "```") == 0;

	const char *first = cell_text(reader, 0);

	return !cell_is_error(first) ||
	       (reader->cells.count < 2 && reader->csv->width > 1 && !strpbrk(first, "!?/"));
}

static bool read_rows(struct reader *reader)
{
	const struct csv *csv = reader->csv;

	reader->rows = 0;
	stream_rewind(reader->stream);
	for (char *line; (reader->line = line = stream_line(reader->stream));) {
		if (reader->stream->line < csv->first_line || is_comment(reader))
			continue;
		if (!reader->line ||
		    !plain_row(line, csv->separator, reader->wanted, csv->width, reader->values)) {
			if (is_sigrok_aside(line) ||
			    (!*cell_text(reader, 0) && !reader->cells.count))
				continue;
			if (!read_cells(reader))
				return false;
		}
		if (!read_time(reader))
			return false;
		for (size_t i = 0; i < reader->column_count; i++)
			if (!read_sample(reader, &reader->columns[i]))
				return false;
	}
	return !reader->stream->failed;
}

bool csv_follow(const struct csv *csv, struct text_stream *stream, const struct channels *channels,
		struct probe *probes, size_t probe_count, int64_t *length_ns)
{
	struct column *columns = xcalloc(probe_count, sizeof(*columns));
	struct reader reader = { csv, stream, columns, .length_ns = CAPTURE_MAX_NS };

	for (struct probe *probe = probes; probe < probes + probe_count; probe++) {
		if (!probe->channel)
			continue;
		const struct csv_channel *place = &csv->channels[probe->channel - channels->items];

		columns[reader.column_count++] =
			(struct column){ probe, place,
					 .survey = xcalloc(1, sizeof(struct survey)) };
		reader.wanted[place->column] = true;
		if (place->time_column != CSV_NO_COLUMN)
			reader.wanted[place->time_column] = reader.wanted[csv->time_column] = true;
	}

	bool read = read_rows(&reader);

	*length_ns = reader.length_ns = reader.now_ns;
	for (struct column *column = columns; column < columns + reader.column_count; column++) {
		const struct survey *survey = column->survey;

		if (read && (survey->not_logic || (column->place->volts != 0 && survey->count)))
			analog_start(column->probe, survey_levels(survey), *length_ns);
		free(column->survey);
		column->survey = NULL;
	}
	read = read && read_rows(&reader);
	for (size_t i = 0; i < reader.column_count; i++)
		if (columns[i].probe->analog)
			analog_end(columns[i].probe);
	free(columns);
	return read;
}
