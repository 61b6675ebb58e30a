/* SPDX-License-Identifier: MIT */
/*
 * The schedule as a datasheet would draw it: waveforms, dimensions under them, and a table. It has
 * its own white background, so that it can be read on a dark page too.
 */
#include <string.h>

#include <panelspec/table.h>

#include "power/pictures.h"
#include "power/power_text.h"
#include "power/svg_canvas.h"
#include "report/facts.h"

enum {
	MARGIN = 24,
	MIN_LEFT = 150,
	LEAD = 24, /* before the first edge */
	MIN_STEP = 46,
	PAUSE = 72, /* while the panel is in use */
	MIN_WIDTH = 900,
	HEADING_Y = 86,
	TIMES_Y = 106,
	FIRST_ROW_Y = 120,
	ROW_PITCH = 46,
	SWING = 26,
	LANE_PITCH = 44
};

/* An interval's arrow. */
struct dimension {
	struct panelspec_interval interval;
	struct excerpt name;
	size_t from, to;
	int lane;
};

struct diagram {
	FILE *out;
	const struct timeline *timeline;
	const struct panelspec_panel *panel;
	struct dimension dimensions[PANELSPEC_TABLE_MAX_INTERVALS];
	size_t dimension_count;
	int lane_count;
	int x[MAX_MOMENTS];
	int left, width; /* `left` is where the waveforms start */
};

static int larger(int a, int b)
{
	return a > b ? a : b;
}

/* Shorter than interval_limits_text(), to fit over an arrow. */
static struct phrase short_limits(const struct panelspec_interval *interval)
{
	bool has_min = interval->min_us != PANELSPEC_ABSENT;
	bool has_max = interval->max_us != PANELSPEC_ABSENT;

	if (has_min && has_max)
		return phrase("%s\u2013%s", milliseconds(interval->min_us).text,
			      time_text(interval->max_us).text);
	if (has_min)
		return phrase("\u2265 %s", time_text(interval->min_us).text);
	return has_max ? phrase("\u2264 %s", time_text(interval->max_us).text) : phrase("any");
}

static bool lane_is_taken(const struct diagram *diagram, const struct dimension *added)
{
	for (const struct dimension *old = diagram->dimensions; old < added; old++)
		if (old->lane == added->lane && old->from < added->to && added->from < old->to)
			return true;
	return false;
}

static void find_dimensions(struct diagram *diagram)
{
	const struct timeline *timeline = diagram->timeline;
	struct panelspec_interval interval;

	for (size_t i = 0; i < LENGTH(diagram->dimensions) &&
			   panelspec_get_interval(diagram->panel, i, &interval) == PANELSPEC_OK;
	     i++) {
		struct dimension *dimension = &diagram->dimensions[diagram->dimension_count++];

		*dimension = (struct dimension){
			.interval = interval,
			.name = excerpt(panelspec_interval_name(diagram->panel, i)),
			.from = timeline_find(timeline, interval.from_line, interval.from_edge),
			.to = timeline_find(timeline, interval.to_line, interval.to_edge),
		};
		if (dimension->to <= dimension->from)
			dimension->to = timeline->count - 1;
		while (lane_is_taken(diagram, dimension))
			dimension->lane++;
		diagram->lane_count = larger(diagram->lane_count, dimension->lane + 1);
	}
}

/* Steps at one time share a place, unless an arrow must fit between them. */
static bool joins(const struct diagram *diagram, size_t first, size_t index)
{
	const struct timeline *timeline = diagram->timeline;
	const struct moment *a = &timeline->moments[first], *b = &timeline->moments[index];

	for (size_t n = 0; n < diagram->dimension_count; n++)
		if (diagram->dimensions[n].to == index && diagram->dimensions[n].from >= first)
			return false;
	return a->timed && b->timed && a->at_us == b->at_us && index != timeline->first_off &&
	       index + 1 != timeline->count;
}

/* Half the width of a moment's time, which is in bold, with some space. */
static int time_reach(const struct moment *moment)
{
	return moment->timed ? svg_text_width(milliseconds(moment->at_us).text) / 2 + 9 : 0;
}

/* Each moment goes as far left as the labels that end on it allow. */
static void place_moments(struct diagram *diagram)
{
	const struct timeline *timeline = diagram->timeline;
	int *x = diagram->x;

	diagram->left = MIN_LEFT;
	for (size_t i = 0; i < timeline->line_count; i++)
		diagram->left = larger(
			diagram->left,
			MARGIN + svg_text_width(line_text(diagram->panel, timeline->lines[i])));
	x[0] = diagram->left + LEAD;
	for (size_t i = 1, first = 0; i < timeline->count; i++) {
		const int times =
			time_reach(&timeline->moments[i - 1]) + time_reach(&timeline->moments[i]);

		first = joins(diagram, first, i) ? first : i;
		x[i] = x[i - 1] +
		       (first < i ? 0 : larger(i == timeline->first_off ? PAUSE : MIN_STEP, times));
		for (size_t n = 0; n < diagram->dimension_count; n++) {
			const struct dimension *dimension = &diagram->dimensions[n];
			int label = larger(svg_text_width(dimension->name.text),
					   svg_text_width(short_limits(&dimension->interval).text));

			if (dimension->to == i)
				x[i] = larger(x[i], x[dimension->from] + label + 14);
		}
		for (size_t joined = first; joined < i; joined++)
			x[joined] = x[i];
	}
	diagram->width = larger(MIN_WIDTH, x[timeline->count - 1] + MIN_STEP + MARGIN);
}

static int row_top(size_t row)
{
	return FIRST_ROW_Y + (int)row * ROW_PITCH;
}

static int lane_y(const struct diagram *diagram, int lane)
{
	return row_top(diagram->timeline->line_count) + 14 + lane * LANE_PITCH;
}

static void draw_headings(const struct diagram *diagram)
{
	const struct timeline *timeline = diagram->timeline;
	const int *x = diagram->x;
	FILE *out = diagram->out;

	svg_text(out, MARGIN, 36, " font-size=\"18\"" BOLD,
		 phrase("%s power sequence", excerpt(panelspec_panel_name(diagram->panel)).text)
			 .text);
	svg_text(out, MARGIN, 56, FAINT,
		 "Above, the earliest legal time of each step. Below, the panel's limits. Not to "
		 "scale.");
	svg_text(out, x[0] - 4, HEADING_Y, BOLD, "Power on");
	svg_text(out, x[timeline->first_off] - 4, HEADING_Y, BOLD, "Power off");
	svg_text(out, x[timeline->count - 1], HEADING_Y, BOLD MIDDLE, "Ready");
	svg_text(out, MARGIN, TIMES_Y, FAINT, "switch at (ms)");
	for (size_t i = 0; i < timeline->count; i++) {
		if (i && x[i] == x[i - 1])
			continue;
		svg_line(out, x[i], TIMES_Y + 6, x[i], lane_y(diagram, diagram->lane_count - 1) + 6,
			 " stroke=\"#b9c0c8\" stroke-dasharray=\"2 3\"");
		if (timeline->moments[i].timed)
			svg_text(out, x[i], TIMES_Y, BOLD MIDDLE,
				 milliseconds(timeline->moments[i].at_us).text);
	}
}

static int edge_x(const struct diagram *diagram, uint32_t line, uint32_t edge)
{
	return diagram->x[timeline_find(diagram->timeline, line, edge)];
}

static const char *on_state_text(const struct panelspec_panel *panel, uint32_t line)
{
	if (line_is_reset(panel, line))
		return "released";
	if (line == PANELSPEC_LINE_SIGNAL)
		return "valid data";
	return line == PANELSPEC_LINE_BACKLIGHT_PWM ? "running" : "on";
}

static void draw_waveform(const struct diagram *diagram, size_t row)
{
	const struct timeline *timeline = diagram->timeline;
	uint32_t line = timeline->lines[row];
	int high = row_top(row), low = high + SWING, label_y = low - 9;
	int ready = diagram->x[timeline->count - 1], right = ready + MIN_STEP;
	int settled = edge_x(diagram, line, PANELSPEC_EDGE_SETTLED);
	int off = edge_x(diagram, line, PANELSPEC_EDGE_OFF);
	FILE *out = diagram->out;

	svg_text(out, MARGIN, label_y, BOLD, line_text(diagram->panel, line));
	if (timeline_is_unswitched(timeline, line)) {
		svg_line(out, diagram->left, low - SWING / 2, right, low - SWING / 2,
			 " stroke=\"" GREY "\" stroke-dasharray=\"6 4\"");
		svg_text(out, diagram->left + LEAD + 6, high + 7, FAINT,
			 "not switched by this board");
		return;
	}

	struct phrase pulse =
		phrase("%d %dL%d %dH%dL%d %d", edge_x(diagram, line, PANELSPEC_EDGE_ON), low,
		       settled, high, off, edge_x(diagram, line, PANELSPEC_EDGE_DOWN), low);

	fprintf(out, "<path d=\"M%sz\" fill=\"" BLUE "\" fill-opacity=\"0.12\"/>\n", pulse.text);
	fprintf(out, "<path d=\"M%d %dL%s", diagram->left, low, pulse.text);
	if (row == 0)
		fprintf(out, "H%dL%d %d", ready,
			line_ramp(diagram->panel, line, true) == PANELSPEC_NONE ? ready
										: right - 12,
			high);
	fprintf(out, "H%d\" fill=\"none\" stroke=\"" BLUE "\" stroke-width=\"2\"/>\n", right);
	svg_text(out, (settled + off) / 2, label_y, " fill=\"" BLUE "\"" MIDDLE,
		 on_state_text(diagram->panel, line));
}

static void draw_dimension(const struct diagram *diagram, const struct dimension *dimension)
{
	const char *colour = dimension->interval.basis == PANELSPEC_BASIS_ASSUMED ? AMBER : INK;
	struct phrase style = phrase(" fill=\"%s\"" MIDDLE, colour);
	int left = diagram->x[dimension->from], right = diagram->x[dimension->to];
	int y = lane_y(diagram, dimension->lane);

	/* A line that is never switched keeps its waits, but has no ramp. */
	if (interval_is_ramp(&dimension->interval) &&
	    timeline_is_unswitched(diagram->timeline, dimension->interval.to_line))
		return;
	svg_arrow(diagram->out, left, right, y, colour);
	svg_text(diagram->out, (left + right) / 2, y - 7, phrase("%s" BOLD, style.text).text,
		 dimension->name.text);
	svg_text(diagram->out, (left + right) / 2, y + 18, style.text,
		 short_limits(&dimension->interval).text);
}

/* "section 6.2; a single value, read as a minimum" */
static struct phrase source_text(const struct diagram *diagram, size_t index)
{
	const struct panelspec_panel *panel = diagram->panel;
	const char *note = item_text(panel, PANELSPEC_ITEM_INTERVAL, index, PANELSPEC_TEXT_NOTE);
	struct phrase cited = citation(panel, PANELSPEC_ITEM_INTERVAL, index,
				       diagram->dimensions[index].interval.basis);
	struct phrase text = { "" };

	if (*cited.text)
		text = phrase("%.*s", (int)(strlen(cited.text) - strlen(" ()")), cited.text + 2);
	if (note)
		phrase_list(&text, "; ", "%s", note);
	return text;
}

/* Returns the y under it. */
static int draw_table(const struct diagram *diagram, int y)
{
	static const char *const titles[] = { "Interval", "Edges", "Limit", "Source" };
	int x[LENGTH(titles)] = { MARGIN, MARGIN + 70 }, right = diagram->width - MARGIN;
	FILE *out = diagram->out;

	for (size_t i = 0; i < diagram->dimension_count; i++)
		x[1] = larger(x[1], MARGIN + 14 + svg_text_width(diagram->dimensions[i].name.text));
	if (x[1] > MARGIN + 170)
		x[1] = MARGIN + 170;
	x[2] = x[1] + 310;
	x[3] = x[2] + 140;
	for (size_t i = 0; i < diagram->dimension_count; i++)
		if (strstr(interval_limits_text(&diagram->dimensions[i].interval).text, "frame"))
			x[3] = x[2] + 200;
	for (size_t column = 0; column < LENGTH(titles); column++)
		svg_text(out, x[column], y, BOLD, titles[column]);
	svg_line(out, MARGIN, y + 6, right, y + 6, " stroke=\"#b9c0c8\"");
	y += SVG_LINE_HEIGHT + 4;
	for (size_t i = 0; i < diagram->dimension_count; i++) {
		const struct dimension *row = &diagram->dimensions[i];
		const struct phrase cells[] = { phrase("%s", row->name.text),
						interval_edges_text(diagram->panel, &row->interval),
						interval_limits_text(&row->interval),
						source_text(diagram, i) };
		const int widths[] = { x[1] - x[0] - 14, x[2] - x[1] + 30, x[3] - x[2] + 20,
				       right - x[3] };
		int next = y + SVG_LINE_HEIGHT;

		for (size_t column = 0; column < LENGTH(cells); column++)
			next = larger(next,
				      svg_paragraph(out, x[column], y, widths[column],
						    column == 3 ? FAINT : "", cells[column].text));
		y = next;
	}
	return y;
}

static int draw_findings(const struct diagram *diagram, int y)
{
	const struct findings *findings = diagram->timeline->findings;

	for (size_t i = 0; i < findings->count; i++) {
		const struct finding *item = &findings->items[i];

		y = svg_paragraph(diagram->out, MARGIN, y, diagram->width - 2 * MARGIN,
				  item->kind == FINDING_WARNING ? " fill=\"" AMBER "\"" : FAINT,
				  phrase("%s: %s", finding_label(item), item->message).text);
	}
	return y;
}

void write_svg(FILE *out, const struct timeline *timeline)
{
	struct diagram diagram = { .timeline = timeline, .panel = timeline->plan->panel };
	struct memory_file body;

	diagram.out = memory_open(&body);
	find_dimensions(&diagram);
	place_moments(&diagram);
	draw_headings(&diagram);
	for (size_t row = 0; row < timeline->line_count; row++)
		draw_waveform(&diagram, row);
	for (size_t i = 0; i < diagram.dimension_count; i++)
		draw_dimension(&diagram, &diagram.dimensions[i]);

	const int table_end = draw_table(&diagram, lane_y(&diagram, diagram.lane_count) + 14);
	const int height = draw_findings(&diagram, table_end + 10) + 4;

	svg_document(out, &body, diagram.width, height,
		     phrase("%s power sequence", panelspec_panel_name(diagram.panel)).text);
}
