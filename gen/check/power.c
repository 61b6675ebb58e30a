/* SPDX-License-Identifier: MIT */
/* What each interval of the power sequence must satisfy by itself. */
#include <stdlib.h>

#include "check/checks.h"
#include "spec/intervals.h"
#include "spec/power_lines.h"
#include "spec/quantity.h"
#include "spec/vocabulary.h"

static bool has_no_such_edge(const struct spec *spec, uint8_t line, uint8_t edge)
{
	return edge_ends_ramp(edge) && kind_of_line(&spec->panel, line) != PANELSPEC_KIND_SUPPLY;
}

bool refuse_interval(struct spec *spec, size_t index, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	char *cause = xvformat(format, arguments);
	va_end(arguments);

	spec_refuse(spec, TOPICS(POWER), spec->interval_places[index], "power.intervals: %s %s",
		    excerpt(spec->intervals[index].texts.value).text, cause);
	free(cause);
	return false;
}

static void check_times(struct spec *spec, size_t index)
{
	const struct panelspec_interval *interval = &spec->intervals[index].interval;
	const int32_t values[] = { interval->min_us, interval->typ_us, interval->max_us };

	for (size_t i = 0; i < LENGTH(values); i++) {
		if (present(values[i]) && (values[i] < 0 || values[i] > PANELSPEC_MAX_DELAY_US)) {
			refuse_interval(
				spec, index, "has %s, and the tables hold 0 to %s",
				quantity_format(values[i], PANELSPEC_UNIT_US).text,
				quantity_format(PANELSPEC_MAX_DELAY_US, PANELSPEC_UNIT_US).text);
			return;
		}
	}
	if (present(interval->typ_us) && !present(interval->min_us) && !present(interval->max_us))
		refuse_interval(
			spec, index,
			"has only a typical time, which a schedule would not wait for; give "
			"it a min or a max");

	char *what =
		xformat("power.intervals: %s", excerpt(spec->intervals[index].texts.value).text);

	check_order(spec, TOPICS(POWER), spec->interval_places[index], what, PANELSPEC_UNIT_US,
		    interval->min_us, interval->typ_us, interval->max_us);
	free(what);
}

static bool check_ramp(struct spec *spec, size_t index)
{
	for (size_t i = 0; i < index; i++)
		if (same_edges(&spec->intervals[i].interval, &spec->intervals[index].interval))
			return refuse_interval(spec, index, "repeats the ramp that %s gives",
					       excerpt(spec->intervals[i].texts.value).text);
	return true;
}

/* To keep a maximum that ends with a ramp, the supply is switched one slowest ramp earlier. */
static bool check_ending_ramp(struct spec *spec, size_t index)
{
	const struct panelspec_interval *interval = &spec->intervals[index].interval;
	struct min_typ_max ramp = ending_ramp(&spec->details, interval);
	const char *line = panelspec_line_name(&spec->panel, interval->to_line);
	const char *end = word_for(WORDS_EDGE, interval->to_edge);

	if (!edge_ends_ramp(interval->to_edge) || !present(interval->max_us))
		return true;
	/* The ramp's own row may be the one that could not be read. */
	if (!present(ramp.max))
		return spec_is_sound(spec, TOPICS(POWER)) &&
		       refuse_interval(
			       spec, index,
			       "has a max that ends at '%s %s', so the slowest ramp must be "
			       "known; add an interval from '%s %s' to '%s %s' with a max, "
			       "which may be your board's",
			       line, end, line, edge_is_on(interval->to_edge) ? "on" : "off", line,
			       end);
	return ramp.max <= interval->max_us ||
	       refuse_interval(spec, index,
			       "allows at most %s until '%s %s', but that ramp alone may take %s; "
			       "give the ramp a smaller max that your board keeps",
			       quantity_format(interval->max_us, PANELSPEC_UNIT_US).text, line, end,
			       quantity_format(ramp.max, PANELSPEC_UNIT_US).text);
}

static bool check_edges(struct spec *spec, size_t index)
{
	const struct panelspec_interval *interval = &spec->intervals[index].interval;
	bool from_up = edge_is_on(interval->from_edge), to_up = edge_is_on(interval->to_edge);

	if (has_no_such_edge(spec, interval->from_line, interval->from_edge) ||
	    has_no_such_edge(spec, interval->to_line, interval->to_edge))
		return refuse_interval(
			spec, index,
			"uses 'settled' or 'down', which only vcc and backlight_supply have%s",
			spec->wide.further_count ? ", and lines of the kind 'supply'" : "");
	if (is_own_ramp(interval))
		return check_ramp(spec, index);
	if (from_up && !to_up)
		return refuse_interval(spec, index,
				       "runs from power-on to power-off, and the tables cannot "
				       "limit how long the panel is on");
	if (from_up == to_up && interval->from_line == interval->to_line)
		return refuse_interval(spec, index, "starts and ends at one switching of %s",
				       panelspec_line_name(&spec->panel, interval->to_line));
	if (is_off_time(interval) && present(interval->max_us))
		return refuse_interval(spec, index,
				       "has a max, and the tables cannot limit how long the panel "
				       "is off");
	return check_ending_ramp(spec, index);
}

static void check_breach(struct spec *spec, size_t index)
{
	const struct panelspec_interval *interval = &spec->intervals[index].interval;
	bool lights = !is_backlight_line(interval->from_line) &&
		      is_backlight_line(interval->to_line) && edge_is_on(interval->to_edge);
	bool darkens = is_backlight_line(interval->from_line) &&
		       !is_backlight_line(interval->to_line) && !edge_is_on(interval->from_edge);

	if (interval->breach == PANELSPEC_BREACH_AT_LIGHT && !lights && !darkens)
		refuse_interval(
			spec, index,
			"is 'at_light', which needs one end at vcc or signal, and the other "
			"where the backlight then goes on or has gone off");
}

/* A line that no interval names would be left out of a schedule that looks complete. */
static void check_lines(struct spec *spec)
{
	uint32_t used = lines_named(&spec->details);
	int count = __builtin_popcount(used);

	for (size_t i = 0; i < spec->wide.further_count; i++)
		if (!(used >> (PANELSPEC_LINE_FURTHER + i) & 1))
			spec_refuse(spec, TOPICS(POWER), spec->line_places[i],
				    "power.lines: no interval says when to switch '%s'",
				    spec->additional[i].name);
	if (count > PANELSPEC_MAX_LINES)
		spec_refuse(
			spec, TOPICS(POWER), spec->line_places[0],
			"power.lines: the sequence has %d lines, and the tables hold %d in total",
			count, PANELSPEC_MAX_LINES);
}

void check_intervals(struct spec *spec)
{
	if (spec_is_sound(spec, TOPICS(POWER)))
		check_lines(spec);
	if (spec->details.interval_count > PANELSPEC_TABLE_MAX_INTERVALS) {
		refuse_interval(spec, PANELSPEC_TABLE_MAX_INTERVALS,
				"is past the %d intervals that the tables hold",
				PANELSPEC_TABLE_MAX_INTERVALS);
		return;
	}
	for (size_t i = 0; i < spec->details.interval_count; i++) {
		check_times(spec, i);
		if (check_edges(spec, i))
			check_breach(spec, i);
	}
}
