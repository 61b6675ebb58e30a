/* SPDX-License-Identifier: MIT */
/* A table's rows, one at a time, to the probes. */
#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "recording/analog.h"
#include "recording/csv.h"

#define OUT_OF_RANGE 1e30 /* scopes write 9.9e37 for a sample that is off the screen */

struct column {
	struct probe *probe;
	const struct csv_channel *place;
	struct survey *survey;
};

struct reader {
	const struct csv *csv;
	struct text_stream *stream;
	struct column *columns;
	size_t column_count;
	struct cells cells;
	uint64_t rows;
	double first_count, count; /* in the time's own unit */
	int64_t now_ns, length_ns;
};

typedef void take_sample(struct column *column, struct sample sample);

static bool refuse_cell(const struct reader *reader, size_t column, const char *cause)
{
	return problem_set(reader->stream->problem, "line %zu, column %zu: '%s' %s",
			   reader->stream->line, column + 1,
			   excerpt(cell_at(&reader->cells, column)).text, cause);
}

static bool read_time(struct reader *reader)
{
	size_t column = reader->csv->time_column;
	double count = (double)reader->rows;

	if (column != CSV_NO_COLUMN &&
	    (!cell_number(cell_at(&reader->cells, column), &count) || !isfinite(count)))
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

static bool read_sample(struct reader *reader, struct column *column, take_sample *take)
{
	const struct csv_channel *place = column->place;
	const struct cells *cells = &reader->cells;
	const char *text = cell_at(cells, place->column);
	double volts = NAN;

	if (*text && !cell_number(text, &volts))
		return refuse_cell(reader, place->column, "is not a number");
	if (isnan(volts))
		return true;
	if (place->time_column != reader->csv->time_column &&
	    strcmp(cell_at(cells, place->time_column), cell_at(cells, reader->csv->time_column)) !=
		    0)
		return refuse_cell(reader, place->time_column,
				   "is not the row's time; export the channels on one time base");
	if (fabs(volts) >= OUT_OF_RANGE)
		volts *= INFINITY;
	else if (fabs(volts *= place->volts ? place->volts : 1) > SURVEY_MAX_VOLTS)
		return refuse_cell(
			reader, place->column,
			"is over the limit of 100 V; if it is in millivolts, put (mV) in "
			"its heading");
	take(column, (struct sample){ reader->now_ns, volts });
	return true;
}

static bool holds_no_samples(const struct csv *csv, const char *line)
{
	if (*line == '#' || (*line == ';' && csv->separator != ';'))
		return true;
	return (*line == 'F' || strchr(line, ':')) && is_sigrok_aside(line);
}

static bool read_rows(struct reader *reader, take_sample *take)
{
	const struct csv *csv = reader->csv;

	reader->rows = 0;
	stream_rewind(reader->stream);
	for (char *line; (line = stream_line(reader->stream));) {
		if (reader->stream->line < csv->first_line || holds_no_samples(csv, line))
			continue;
		cells_split(&reader->cells, line, csv->separator);
		if (!reader->cells.count)
			continue;
		if (reader->cells.count > csv->width)
			return refuse_cell(reader, reader->cells.count - 1,
					   "is past the last column of the rows above");
		if (!read_time(reader))
			return false;
		for (size_t i = 0; i < reader->column_count; i++)
			if (!read_sample(reader, &reader->columns[i], take))
				return false;
	}
	return !reader->stream->failed;
}

static void survey_sample(struct column *column, struct sample sample)
{
	survey_add(column->survey, sample.volts);
}

static void follow_sample(struct column *column, struct sample sample)
{
	struct probe *probe = column->probe;

	if (probe->analog) {
		analog_add(probe, sample);
	} else {
		/* A channel that starts with empty cells has not been switched by its first value.
		 */
		probe_set(probe, (sample.volts != 0) != probe->inverted,
			  probe->has_value ? sample.ns : 0);
		probe->has_value = true;
	}
}

bool csv_follow(const struct csv *csv, struct text_stream *stream, const struct channels *channels,
		struct probe *probes, size_t probe_count, int64_t *length_ns)
{
	struct column *columns = xcalloc(probe_count, sizeof(*columns));
	struct reader reader = { csv, stream, columns, .length_ns = CAPTURE_MAX_NS };

	for (struct probe *probe = probes; probe < probes + probe_count; probe++)
		if (probe->channel)
			columns[reader.column_count++] =
				(struct column){ probe,
						 &csv->channels[probe->channel - channels->items],
						 xcalloc(1, sizeof(struct survey)) };

	bool read = read_rows(&reader, survey_sample);

	*length_ns = reader.length_ns = reader.now_ns;
	for (struct column *column = columns; column < columns + reader.column_count; column++) {
		const struct survey *survey = column->survey;

		if (read && (survey->not_logic || (column->place->volts && survey->count)))
			analog_start(column->probe, survey_levels(survey), *length_ns);
		free(column->survey);
	}
	read = read && read_rows(&reader, follow_sample);
	for (size_t i = 0; i < reader.column_count; i++)
		if (columns[i].probe->analog)
			analog_end(columns[i].probe);
	free(columns);
	return read;
}
