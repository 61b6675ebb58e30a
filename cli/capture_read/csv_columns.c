/* SPDX-License-Identifier: MIT */
/* What each column of a table is, and how far apart its rows are. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "capture_read/csv_head.h"
#include "report/phrase.h"

bool has_samples_in(const struct head *head, size_t column)
{
	for (size_t i = head->first_sample; i < head->count; i++) {
		const char *text = cell_at(&head->rows[i].cells, column);

		if (cell_is_number(text) || cell_is_error(text))
			return true;
	}
	return false;
}

/* Tektronix's older files have no headings, and name each block's channel among its settings. */
static bool in_blocks(const struct head *head)
{
	return head->margin && !head->names && !head->units;
}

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
	if (in_blocks(head))
		return block_heading(head, column);

	struct heading heading = heading_read(head->names ? cell_at(head->names, column) : "");
	const char *unit_text = head->units ? cell_at(head->units, column) : "";
	struct heading unit = heading_read(strcmp(unit_text, "A") == 0 ? "(A)" : unit_text);

	if (unit.measure != MEASURE_NONE && unit.measure != MEASURE_PLAIN) {
		heading.measure = unit.measure;
		heading.scale = unit.scale;
	}
	heading.is_unclear |= unit.is_unclear || (unit.time_scale != 0 && heading.time_scale != 0 &&
						  unit.time_scale != heading.time_scale);
	if (unit.time_scale != 0)
		heading.time_scale = unit.time_scale;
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
	unit = seconds != 0 ? seconds : unit;

	int64_t step = step_s / unit < 1000 ? (int64_t)(step_s / unit) : 0;

	return step && times_step_by(head, column, step) ? head->step_s / (double)step : unit;
}

/* A line above the headings that gives a unit of time other than seconds, as "Time unit: ms". */
static const struct row *remark_on_unit(const struct head *head)
{
	for (const struct row *row = head->rows; row < head->rows + head->first_sample; row++) {
		const struct heading remark = heading_read(row->text);

		if (remark.measure == MEASURE_TIME && remark.scale != 0 && remark.scale < 1 &&
		    !strpbrk(row->text, "0123456789") && &row->cells != head->names &&
		    &row->cells != head->units)
			return row;
	}
	return NULL;
}

static bool set_time_base(struct csv *csv, const struct head *head, struct heading time,
			  struct problem *problem)
{
	const size_t column = csv->time_column, line = csv->first_line;
	const bool is_time = column != CSV_NO_COLUMN && time.measure != MEASURE_INDEX;

	time.scale = time.time_scale != 0 ? time.time_scale : time.scale;
	if (is_time && (time.is_unclear || (time.scale == 0 && strpbrk(time.name, "(["))))
		return problem_set(
			problem,
			"the heading of column %zu, '%s', has no unit of time that is clear; use "
			"s, ms, us or ns, as in 'Time (ms)'",
			column + 1,
			excerpt(head->names ? cell_at(head->names, column) : time.name).text);
	if (is_time && time.scale == 0 && remark_on_unit(head))
		return problem_set(problem,
				   "line %zu gives a unit of time, but the column of times has "
				   "none; put it in the heading, as in 'Time (ms)'",
				   remark_on_unit(head)->line);
	csv->seconds = time.scale;
	if (!is_time)
		csv->seconds = head->step_s;
	else if (head->listed.split && head->step_s != 0 && times_step_by(head, column, 1))
		csv->seconds = sigrok_seconds(head, column, time.scale);
	else if (time.scale == 0 && !times_step_by(head, column, 1))
		csv->seconds = 1;
	/* An instrument, which writes its settings first, means seconds by a bare "Time". */
	csv->seconds_assumed = is_time && time.scale == 0 &&
			       (time.measure != MEASURE_TIME || head->first_sample < 2) &&
			       !head->margin;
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
	const struct phrase number = phrase("%zu", channels->count + 1);
	const char *name = *heading.name ? heading.name : path;

	if (!*name)
		name = cell_at(&head->listed.cells, channels->count);
	if (!*name)
		name = number.text;
	place.volts = heading.measure == MEASURE_VOLTS ? heading.scale : 0;
	csv->channels[channels->count] = place;
	channels_add(channels, name, *path ? path : name, number.text)->unfit =
		heading.measure == MEASURE_AMPS ? "is a current, and not a voltage" : NULL;
}

/* A mixed-signal oscilloscope packs its logic channels into one column, headed "D7-D0". */
static bool add_bus(struct csv *csv, struct channels *channels, struct csv_channel place,
		    const char *name)
{
	char *dash = NULL, *end = NULL;
	const unsigned long high =
		toupper((unsigned char)*name) == 'D' ? strtoul(name + 1, &dash, 10) : 0;
	const unsigned long low =
		high && strncasecmp(dash, "-D", 2) == 0 ? strtoul(dash + 2, &end, 10) : high;

	if (low >= high || *end || high > 31 ||
	    channels->count + csv->width + high - low >= CSV_MAX_COLUMNS + place.column)
		return false;
	for (place.bus_width = (unsigned)(high - low + 1); place.bit < place.bus_width;
	     place.bit++) {
		const struct phrase bit = phrase("D%lu", low + place.bit);

		csv->channels[channels->count] = place;
		channels_add(channels, bit.text, bit.text, bit.text);
	}
	return true;
}

bool read_columns(struct csv *csv, const struct head *head, struct channels *channels,
		  struct problem *problem)
{
	struct heading *headings = xcalloc(csv->width, sizeof(*headings)), time = { .scale = 0 };
	size_t first = head->margin, nearest;

	csv->time_column = CSV_NO_COLUMN;
	for (size_t i = csv->width; i-- > head->margin;) {
		headings[i] = column_heading(head, i);
		/* Saleae's waveforms have the time since the trigger, and then the time. */
		if ((headings[i].measure == MEASURE_TIME &&
		     strcmp(headings[i].name, "Trigger") != 0) ||
		    (headings[i].measure == MEASURE_INDEX && time.measure != MEASURE_TIME))
			time = headings[csv->time_column = i];
		if (has_samples_in(head, i))
			first = i;
	}
	/* With no heading to mark it, the time comes first, unless that is plainly a channel. */
	if (csv->time_column == CSV_NO_COLUMN && !headings[first].measure &&
	    (head->step_s == 0 ||
	     (!head->listed.split && !*headings[first].name && !times_step_by(head, first, 1))))
		time = headings[csv->time_column = first];
	nearest = csv->time_column;
	for (size_t i = head->margin; i < csv->width; i++) {
		if (headings[i].measure == MEASURE_TIME && i > csv->time_column)
			nearest = i;
		if (i == csv->time_column || headings[i].measure == MEASURE_TIME ||
		    headings[i].measure == MEASURE_INDEX ||
		    (in_blocks(head) && i % BLOCK_WIDTH != SETTINGS_WIDTH + 1) ||
		    (!has_samples_in(head, i) && !*headings[i].name && !headings[i].measure))
			continue;

		const struct csv_channel place = { .column = i, .time_column = nearest };

		if (!add_bus(csv, channels, place, headings[i].name))
			add_channel(csv, head, channels, place, headings[i]);
	}
	free(headings);
	return set_time_base(csv, head, time, problem);
}
