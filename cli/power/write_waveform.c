/* SPDX-License-Identifier: MIT */
/* The schedule in ASCII, with one column for each time at which something is switched. */
#include <string.h>

#include "power/pictures.h"
#include "power/power_text.h"

enum {
	LEAD = 2,     /* before the first edge, and after the last */
	MIN_STEP = 5, /* from one column to the next */
	PAUSE = 3,    /* more, while the panel is in use and while it rests */
	MAX_WIDTH = 400
};

struct row {
	char cells[MAX_WIDTH + 1];
};

static struct row blank_row(void)
{
	struct row row = { "" };

	memset(row.cells, ' ', MAX_WIDTH);
	return row;
}

static void put(struct row *row, size_t at, const char *text)
{
	for (; *text && at < MAX_WIDTH; text++)
		row->cells[at++] = *text;
}

static int label_width(const struct timeline *timeline)
{
	size_t width = strlen("backlight supply");

	for (size_t i = 0; i < timeline->line_count; i++)
		if (strlen(line_text(timeline->plan->panel, timeline->lines[i])) > width)
			width = strlen(line_text(timeline->plan->panel, timeline->lines[i]));
	return (int)width + 1;
}

static void print_row(FILE *out, const struct timeline *timeline, const char *label,
		      const struct row *row)
{
	int length = MAX_WIDTH;

	while (length > 0 && row->cells[length - 1] == ' ')
		length--;
	fprintf(out, "%-*s%.*s\n", label_width(timeline), label, length, row->cells);
}

/* Gives each timed moment a column, and writes its time there. */
static void place_moments(const struct timeline *timeline, size_t *columns, struct row *times)
{
	size_t previous = 0, next_free = LEAD;
	bool any = false;

	for (size_t i = 0; i < timeline->count; i++) {
		const struct moment *moment = &timeline->moments[i];
		bool pause = i + 1 == timeline->count ||
			     (i >= timeline->first_off && previous < timeline->first_off);
		struct phrase time = milliseconds(moment->at_us);

		if (!moment->timed)
			continue;
		if (any && !pause && moment->at_us == timeline->moments[previous].at_us) {
			columns[i] = columns[previous];
			continue;
		}
		columns[i] = next_free + (any && pause ? PAUSE : 0);
		put(times, columns[i], time.text);
		next_free = columns[i] +
			    (strlen(time.text) < MIN_STEP ? MIN_STEP : strlen(time.text) + 1);
		previous = i;
		any = true;
	}
}

static void draw_line(FILE *out, const struct timeline *timeline, const size_t *columns,
		      uint32_t line)
{
	size_t on = columns[timeline_find(timeline, line, PANELSPEC_EDGE_ON)];
	size_t off = columns[timeline_find(timeline, line, PANELSPEC_EDGE_OFF)];
	size_t ready = columns[timeline->count - 1];
	bool ramps = line_ramp(timeline->plan->panel, line, true) != PANELSPEC_NONE,
	     restarts = line == timeline->lines[0];
	struct row high = blank_row(), low = blank_row();

	for (size_t at = 0; at <= ready + LEAD; at++) {
		bool is_high = (at > on && at < off) || (restarts && at > ready);

		put(is_high ? &high : &low, at, "_");
	}
	put(&low, on, ramps ? "/" : "|");
	put(&low, off, ramps ? "\\" : "|");
	if (restarts)
		put(&low, ready, ramps ? "/" : "|");
	if (line_is_reset(timeline->plan->panel, line) && off > on + strlen("released") + 2)
		put(&low, on + 2, "released");
	print_row(out, timeline, "", &high);
	print_row(out, timeline, line_text(timeline->plan->panel, line), &low);
}

void write_waveform(FILE *out, const struct timeline *timeline)
{
	struct row halves = blank_row(), times = blank_row();
	size_t columns[MAX_MOMENTS] = { 0 };
	size_t first_off = timeline->first_off;

	place_moments(timeline, columns, &times);
	while (!timeline->moments[first_off].timed)
		first_off++;
	put(&halves, LEAD, "on");
	put(&halves, columns[first_off], "off");
	put(&halves, columns[timeline->count - 1], "ready");
	print_row(out, timeline, "Not to scale", &halves);
	print_row(out, timeline, "ms", &times);
	for (size_t i = 0; i < timeline->line_count; i++) {
		uint32_t line = timeline->lines[i];

		if (timeline_is_unswitched(timeline, line))
			fprintf(out, "\n%-*s(not switched)\n", label_width(timeline),
				line_text(timeline->plan->panel, line));
		else
			draw_line(out, timeline, columns, line);
	}
}
