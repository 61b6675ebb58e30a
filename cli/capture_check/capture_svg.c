/* SPDX-License-Identifier: MIT */
/* The recording to scale: a row a line, a mark at each breach, and the verdict under them. */
#include <stdlib.h>

#include "capture_check/capture.h"
#include "power/svg_canvas.h"
#include "spec/power_lines.h"

#define RED "#cf222e"
#define GRID " stroke=\"#e1e5ea\""
#define END " text-anchor=\"end\""

enum {
	MARGIN = 24,
	PLOT_LEFT = 210,
	PLOT_RIGHT = PLOT_LEFT + OUTLINE_COLUMNS,
	WIDTH = PLOT_RIGHT + 2 * MARGIN,
	AXIS_Y = 86,
	FIRST_ROW_Y = 104,
	ROW_PITCH = 78,
	SWING = 56,
	LANE_PITCH = 26,
	MAX_TICKS = 10,
	MAX_MARKS = 50 /* of one outcome, beside its worst */
};

struct picture {
	FILE *out;
	const struct capture *capture;
	uint32_t lines[LINE_COUNT]; /* those with a channel, in the order in which they go on */
	int line_count;
};

static int x_at(const struct picture *picture, int64_t us)
{
	int64_t length_us = picture->capture->length_us;

	us = us < 0 ? 0 : us > length_us ? length_us : us;
	return PLOT_LEFT + (int)(us * OUTLINE_COLUMNS / (length_us ? length_us : 1));
}

static int row_top(int row)
{
	return FIRST_ROW_Y + row * ROW_PITCH;
}

static void shade(FILE *out, int left, int right, int top, const char *colour, const char *opacity)
{
	fprintf(out,
		"<rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" fill=\"%s\" "
		"fill-opacity=\"%s\"/>\n",
		left, top, right > left ? right - left : 1, SWING, colour, opacity);
}

static void draw_axis(const struct picture *picture)
{
	int64_t length_us = picture->capture->length_us, step_us = 1;

	/* 1, 2, 5, 10 and so on. */
	for (int i = 0; step_us * MAX_TICKS < length_us; i++)
		step_us = i % 3 == 1 ? step_us * 5 / 2 : step_us * 2;
	svg_text(picture->out, MARGIN, AXIS_Y, FAINT, "ms from the start");
	for (int64_t us = 0; us <= length_us; us += step_us) {
		int x = x_at(picture, us);

		svg_text(picture->out, x, AXIS_Y, FAINT MIDDLE, milliseconds(us).text);
		svg_line(picture->out, x, AXIS_Y + 6, x, row_top(picture->line_count) - 12, GRID);
	}
}

/* Shades the times at which the line counts as on, and outlines them for a logic channel. */
static void draw_states(const struct picture *picture, const struct probe *probe, int top)
{
	struct memory_file outline;
	FILE *path = memory_open(&outline);
	int left = PLOT_LEFT;

	fprintf(path, "M%d %d", left, probe->initially_on ? top : top + SWING);
	for (size_t i = 0; i <= probe->edge_count; i++) {
		bool last = i == probe->edge_count, rises = probe_rises(probe, i);
		int x = last ? PLOT_RIGHT : x_at(picture, nearest_us(probe->edges[i].start.ns));

		if (!rises)
			shade(picture->out, left, x, top, BLUE, "0.1");
		fprintf(path, last ? "H%d" : "H%dV%d", x, rises ? top : top + SWING);
		left = x;
	}

	char *steps = memory_close(&outline);

	if (!probe->analog)
		fprintf(picture->out,
			"<path d=\"%s\" fill=\"none\" stroke=\"" BLUE "\" stroke-width=\"1.5\"/>\n",
			steps);
	free(steps);
}

struct scale_y {
	double min_v, max_v;
	int top;
};

static int y_at(const struct scale_y *scale, double volts)
{
	return scale->top +
	       (int)((scale->max_v - volts) / (scale->max_v - scale->min_v) * SWING + 0.5);
}

static void draw_gate(FILE *out, const struct scale_y *scale, double volts, const char *label)
{
	if (volts < scale->min_v || volts > scale->max_v)
		return;
	svg_line(out, PLOT_LEFT, y_at(scale, volts), PLOT_RIGHT, y_at(scale, volts),
		 " stroke=\"" GREY "\" stroke-width=\"0.5\" stroke-dasharray=\"3 3\"");
	svg_text(out, PLOT_RIGHT + 4, y_at(scale, volts) + 4, FAINT " font-size=\"10\"", label);
}

/* Each column runs from its lowest sample to its highest, so that no spike is lost. */
static void draw_samples(FILE *out, const struct analog *analog, int top)
{
	const struct levels *levels = &analog->levels;
	struct scale_y scale = { levels->on_v < -1 ? -1 : 0, levels->on_v < -1 ? 0 : 1, top };
	char command = 'M';

	for (size_t i = 0; i < OUTLINE_COLUMNS; i++) {
		scale.min_v = smaller(scale.min_v, analog->outline[i].min_v);
		scale.max_v = larger(scale.max_v, analog->outline[i].max_v);
	}
	if (analog->is_supply) {
		draw_gate(out, &scale, 0.1 * levels->on_v, "10%");
		draw_gate(out, &scale, 0.9 * levels->on_v, "90%");
	} else if (analog->threshold_v != levels->on_v) {
		draw_gate(out, &scale, analog->threshold_v, volts_text(analog->threshold_v).text);
	}
	svg_text(out, PLOT_LEFT - 6, y_at(&scale, levels->on_v) + 4, FAINT END,
		 volts_text(levels->on_v).text);
	if (y_at(&scale, levels->off_v) != y_at(&scale, levels->on_v))
		svg_text(out, PLOT_LEFT - 6, y_at(&scale, 0) + 4, FAINT END, "0 V");
	fputs("<path fill=\"none\" stroke=\"" BLUE
	      "\" stroke-width=\"1.5\" stroke-linejoin=\"round\" d=\"",
	      out);
	for (int i = 0; i < OUTLINE_COLUMNS; i++) {
		if (analog->outline[i].min_v > analog->outline[i].max_v)
			continue;
		fprintf(out, "%c%d %dV%d", command, PLOT_LEFT + i,
			y_at(&scale, analog->outline[i].min_v),
			y_at(&scale, analog->outline[i].max_v));
		command = 'L';
	}
	fputs("\"/>\n", out);
}

static void draw_row(const struct picture *picture, int row)
{
	const struct probe *probe = &picture->capture->probes[picture->lines[row]];
	struct phrase channel =
		phrase("channel %s%s", probe->channel->name, probe->inverted ? ", inverted" : "");
	int top = row_top(row);

	svg_text(picture->out, MARGIN, top + 24, BOLD,
		 excerpt(line_text(picture->capture->panel, picture->lines[row])).text);
	svg_paragraph(picture->out, MARGIN, top + 40, PLOT_LEFT - 3 * MARGIN, FAINT,
		      excerpt(channel.text).text);
	if (probe->has_value)
		draw_states(picture, probe, top);
	if (probe->analog)
		draw_samples(picture->out, probe->analog, top);
}

static const char *colour_of(const struct reading *reading)
{
	return severity_of(reading) == PANELSPEC_SEVERITY_ERROR     ? RED
	       : severity_of(reading) == PANELSPEC_SEVERITY_WARNING ? AMBER
								    : GREY;
}

static bool concerns(const struct panelspec_finding *finding, uint32_t line)
{
	bool at_light = finding->from_line == PANELSPEC_LINE_LIGHT ||
			finding->to_line == PANELSPEC_LINE_LIGHT;

	return line == finding->from_line || line == finding->to_line ||
	       (at_light && is_backlight_line(line));
}

/* Tints the breach on its lines' rows, and spans it in the lane at `y`. Returns its right end. */
static int draw_mark(const struct picture *picture, const struct reading *reading, int y, int *left)
{
	const struct panelspec_finding *finding = &reading->finding;
	int at = x_at(picture, finding->at_us), top = y;
	int other = is_voltage(reading) ? at : x_at(picture, finding->at_us - finding->value);
	int right = at > other ? at : other;
	struct phrase stroke = phrase(" stroke=\"%s\"", colour_of(reading));
	struct phrase thin = phrase("%s stroke-width=\"0.6\"", stroke.text);

	*left = at + other - right;
	for (int row = picture->line_count - 1; row >= 0; row--) {
		if (concerns(finding, picture->lines[row])) {
			top = row_top(row);
			shade(picture->out, *left, right, top, colour_of(reading), "0.14");
		}
	}
	svg_line(picture->out, *left, top, *left, y + 5, thin.text);
	svg_line(picture->out, right, top, right, y + 5, thin.text);
	if (right - *left > 14)
		svg_arrow(picture->out, *left, right, y, colour_of(reading));
	else
		svg_line(picture->out, *left - 2, y, right + 2, y,
			 phrase("%s stroke-width=\"5\"", stroke.text).text);
	return right;
}

static struct phrase mark_label(const struct capture *capture, const struct reading *reading)
{
	const struct panelspec_finding *finding = &reading->finding;
	const char *sign = finding->rule == PANELSPEC_RULE_UNDER_MIN ? "<" : ">";
	struct excerpt name = excerpt(reading_name(capture, reading));

	if (is_voltage(reading))
		return phrase("%s %s %s", amount(finding->value, PANELSPEC_UNIT_MV).text, sign,
			      amount(finding->limit, PANELSPEC_UNIT_MV).text);
	if (finding->rule == PANELSPEC_RULE_OUT_OF_ORDER ||
	    finding->rule == PANELSPEC_RULE_ALREADY_ON)
		return phrase("%s: out of order", name.text);
	return phrase("%s: %s %s %s", name.text, time_text(finding->value).text, sign,
		      time_text(finding->limit).text);
}

/* A lane holds every breach of one outcome, and the label of its worst. */
static void draw_lane(const struct picture *picture, const struct reading *worst, int y)
{
	const struct capture *capture = picture->capture;
	struct phrase label = mark_label(capture, worst);
	int left = 0, marks = 0;

	for (size_t i = 0; i < capture->reading_count && marks < MAX_MARKS; i++) {
		const struct reading *reading = &capture->readings[i];

		if (readings_alike(reading, worst) &&
		    reading->finding.at_us != worst->finding.at_us) {
			draw_mark(picture, reading, y, &left);
			marks++;
		}
	}

	int right = draw_mark(picture, worst, y, &left), width = svg_text_width(label.text);
	struct phrase style = phrase(" fill=\"%s\"" BOLD, colour_of(worst));

	if (right - left > width)
		svg_text(picture->out, (left + right) / 2, y - 5,
			 phrase("%s" MIDDLE, style.text).text, label.text);
	else if (right + 8 + width < WIDTH)
		svg_text(picture->out, right + 8, y + 4, style.text, label.text);
	else
		svg_text(picture->out, left - 8, y + 4, phrase("%s" END, style.text).text,
			 label.text);
}

static int draw_outcomes(const struct picture *picture, int y)
{
	const struct capture *capture = picture->capture;

	for (size_t i = 0; i < capture->outcome_count; i++) {
		const struct outcome *outcome = &capture->outcomes[i];
		struct phrase fill = phrase(" fill=\"%s\"", colour_of(&outcome->worst));
		int under_name = svg_paragraph(
			picture->out, MARGIN, y, 90, phrase("%s" BOLD, fill.text).text,
			excerpt(reading_name(capture, &outcome->worst)).text);

		svg_text(picture->out, MARGIN + 104, y, fill.text, result_word(&outcome->worst));
		y = svg_paragraph(picture->out, PLOT_LEFT, y, OUTLINE_COLUMNS, fill.text,
				  outcome_text(capture, outcome).text);
		y = y > under_name ? y : under_name;
	}
	for (size_t i = 0; i < capture->findings.count; i++) {
		const struct finding *finding = &capture->findings.items[i];

		svg_text(picture->out, MARGIN + 104, y, FAINT, finding_label(finding));
		y = svg_paragraph(picture->out, PLOT_LEFT, y, OUTLINE_COLUMNS, FAINT,
				  finding->message);
	}
	return y;
}

/* In the panel's order, and then those that its sequence does not have. */
static void order_lines(struct picture *picture)
{
	const struct capture *capture = picture->capture;
	uint32_t placed = 0;

	for (uint32_t i = 0; i < 2 * LINE_COUNT; i++) {
		uint32_t line = i - LINE_COUNT;

		if (i < LINE_COUNT && panelspec_line_at(capture->panel, i, &line) != PANELSPEC_OK)
			continue;
		if (capture->probes[line].channel && !(placed >> line & 1))
			picture->lines[picture->line_count++] = line;
		placed |= 1U << line;
	}
}

void draw_capture(FILE *out, const struct capture *capture, const struct summary *summary)
{
	struct memory_file body;
	struct picture picture = { .out = memory_open(&body), .capture = capture };
	struct phrase title =
		phrase("%s against %s", excerpt(panelspec_panel_name(capture->panel)).text,
		       excerpt(capture->path).text);

	order_lines(&picture);
	svg_text(picture.out, MARGIN, 36, " font-size=\"18\"" BOLD, title.text);
	svg_text(picture.out, MARGIN, 56,
		 summary->code == EXIT_DONE ? BOLD : BOLD " fill=\"" RED "\"", summary->text.text);
	draw_axis(&picture);
	for (int row = 0; row < picture.line_count; row++)
		draw_row(&picture, row);

	int y = row_top(picture.line_count) + 4;

	for (size_t i = 0; i < capture->outcome_count; i++) {
		const struct reading *worst = &capture->outcomes[i].worst;

		/* A ramp that was given, and not measured, happens nowhere in the recording. */
		if (severity_of(worst) != PANELSPEC_SEVERITY_INFO &&
		    (is_voltage(worst) || worst->finding.value <= worst->finding.at_us)) {
			draw_lane(&picture, worst, y);
			y += LANE_PITCH;
		}
	}
	svg_document(out, &body, WIDTH, draw_outcomes(&picture, y + 12), title.text);
}
