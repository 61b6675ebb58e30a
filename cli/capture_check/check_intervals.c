/* SPDX-License-Identifier: MIT */
/* Checks the edges with the library, and then varies what the capture cannot show exactly. */
#include <stdlib.h>
#include <string.h>

#include "capture_check/capture.h"
#include "spec/intervals.h"

struct run {
	struct reading *items;
	size_t count;
};

static int compare_start(const void *us, const void *edge)
{
	int64_t wanted = *(const int64_t *)us,
		at = nearest_us(((const struct edge *)edge)->start.ns);

	return (wanted > at) - (wanted < at);
}

/* The edge of a line at this time, if its ramp was measured; or null. */
static const struct edge *ramp_at(const struct probe *probe, int64_t start_us)
{
	if (!probe->has_ramps || !probe->edge_count)
		return NULL;
	return bsearch(&start_us, probe->edges, probe->edge_count, sizeof(*probe->edges),
		       compare_start);
}

static int64_t ramp_us(const struct edge *edge)
{
	return (int64_t)nearest_us(edge->settled.ns) - nearest_us(edge->start.ns);
}

/* Part of a ramp can show that a time is too long, and nothing else. */
static void note_partial(struct reading *reading, const struct edge *edge)
{
	reading->at_least = true;
	if (reading->finding.rule == PANELSPEC_RULE_OVER_MAX)
		return;
	reading->finding.value = ramp_us(edge);
	reading->finding.rule = PANELSPEC_RULE_NOT_JUDGED;
	reading->finding.severity = PANELSPEC_SEVERITY_INFO;
}

static void count_to_ramp_end(struct reading *reading, const struct panelspec_interval *interval,
			      const struct edge *edge, bool has_limit)
{
	struct panelspec_finding *finding = &reading->finding;
	const int64_t printed =
		finding->rule == PANELSPEC_RULE_OVER_MAX ? interval->max_us : interval->min_us;

	reading->to_ramp_end = true;
	finding->value += ramp_us(edge);
	finding->at_us = nearest_us(edge->settled.ns);
	/* The library's limit stops at zero where the ramp alone is longer. */
	finding->limit = has_limit ? finding->limit + ramp_us(edge) : printed > 0 ? printed : 0;
	if (edge->partial &&
	    (finding->rule != PANELSPEC_RULE_MET || interval->max_us != PANELSPEC_ABSENT))
		note_partial(reading, edge);
}

/* The library counts between switchings. With measured ramps, we can count as the datasheet does.
 */
static struct reading read_finding(const struct capture *capture, struct panelspec_finding finding)
{
	struct reading reading = { .finding = finding };
	struct panelspec_interval interval = { 0 };
	const struct edge *first = NULL, *last = NULL;

	panelspec_get_interval(capture->panel, finding.interval, &interval);
	if (finding.rule == PANELSPEC_RULE_NOT_JUDGED ||
	    finding.rule == PANELSPEC_RULE_OUT_OF_ORDER ||
	    finding.rule == PANELSPEC_RULE_ALREADY_ON)
		return reading;
	if (finding.from_line == interval.from_line &&
	    interval_ramp(capture->panel, &interval) != PANELSPEC_NONE)
		first = ramp_at(&capture->probes[interval.from_line],
				finding.at_us - finding.value);
	if (finding.to_line == interval.to_line && edge_ends_ramp(interval.to_edge) &&
	    !interval_is_ramp(&interval) && finding.rule != PANELSPEC_RULE_NEVER_CAME)
		last = ramp_at(&capture->probes[interval.to_line], finding.at_us);

	reading.on_ramp = first != NULL;
	if (first && !interval_is_ramp(&interval)) {
		reading.finding.value -= ramp_us(first);
		reading.finding.limit -= ramp_us(first);
	} else if (first && first->partial) {
		note_partial(&reading, first);
	}
	if (last)
		count_to_ramp_end(&reading, &interval, last, finding.limit != 0);
	return reading;
}

/* A breach is an answer, and so PANELSPEC_OK. The caller frees the items. */
static panelspec_status check(const struct capture *capture, struct run *run)
{
	struct panelspec_trace_options options = capture->options;
	panelspec_status status = PANELSPEC_E_NO_SPACE;
	struct panelspec_finding *findings = NULL;
	size_t event_count = 0, count = 0;
	struct panelspec_event *events = probe_events(capture->probes, LINE_COUNT, &event_count);

	options.flags |= PANELSPEC_TRACE_REPORT_ALL;
	options.tail_us = capture->length_us - (event_count ? events[event_count - 1].at_us : 0);
	while (status == PANELSPEC_E_NO_SPACE) {
		size_t capacity = count + 64;

		findings = xrealloc(findings, capacity, sizeof(*findings));
		status = panelspec_trace_check(capture->panel, &capture->wide.board, &options,
					       events, event_count, findings, capacity, &count);
	}
	*run = (struct run){ xcalloc(count + 1, sizeof(*run->items)), count };
	for (size_t i = 0; i < count; i++)
		run->items[i] = read_finding(capture, findings[i]);
	free(findings);
	free(events);
	return status == PANELSPEC_E_LIMITS ? PANELSPEC_OK : status;
}

static bool same_span(const struct panelspec_finding *a, const struct panelspec_finding *b)
{
	return a->interval == b->interval && a->from_line == b->from_line &&
	       a->to_line == b->to_line;
}

bool readings_alike(const struct reading *a, const struct reading *b)
{
	return same_span(&a->finding, &b->finding) && a->finding.rule == b->finding.rule &&
	       a->where == b->where;
}

static bool is_too_long(const struct panelspec_finding *finding)
{
	return finding->rule == PANELSPEC_RULE_OVER_MAX ||
	       finding->rule == PANELSPEC_RULE_NEVER_CAME;
}

static bool is_worse(const struct panelspec_finding *finding, const struct panelspec_finding *than)
{
	return is_too_long(finding) ? finding->value > than->value : finding->value < than->value;
}

void add_reading(struct capture *capture, struct reading reading)
{
	size_t at = capture->outcome_count, count = capture->reading_count++;
	uint8_t interval = reading.finding.interval;

	capture->readings = xgrow(capture->readings, count, sizeof(reading));
	capture->readings[count] = reading;
	for (size_t i = 0; i < capture->outcome_count && !is_voltage(&reading); i++) {
		struct outcome *outcome = &capture->outcomes[i];

		if (outcome->worst.finding.interval == interval && !is_checked(&reading))
			return;
		if (!readings_alike(&outcome->worst, &reading))
			continue;
		outcome->count++;
		if (is_worse(&reading.finding, &outcome->worst.finding))
			outcome->worst = reading;
		return;
	}
	capture->outcomes =
		xrealloc(capture->outcomes, ++capture->outcome_count, sizeof(*capture->outcomes));
	for (; at > 0 && capture->outcomes[at - 1].worst.finding.interval > interval; at--)
		capture->outcomes[at] = capture->outcomes[at - 1];
	capture->outcomes[at] = (struct outcome){ .worst = reading, .count = 1 };
}

/* Whether a reading is a breach that another run does not have. */
static bool is_cured(const struct run *run, const struct reading *reading)
{
	for (size_t i = 0; i < run->count; i++)
		if (readings_alike(&run->items[i], reading))
			return false;
	return reading->finding.severity != PANELSPEC_SEVERITY_INFO;
}

/* The ways in which a span is broken: one bit for too short, and one for too long. */
static unsigned breaches_of(const struct run *run, const struct reading *of_span)
{
	unsigned ways = 0;

	for (size_t i = 0; i < run->count; i++)
		if (run->items[i].finding.severity != PANELSPEC_SEVERITY_INFO &&
		    same_span(&run->items[i].finding, &of_span->finding))
			ways |= 1U << is_too_long(&run->items[i].finding);
	return ways;
}

/* Checks again with one ramp's length fixed, and marks the breaches that disappear. */
static void try_ramp(struct capture *capture, uint32_t ramp, uint32_t length_us)
{
	struct capture trial = *capture;
	struct panelspec_range *range = board_ramp(&trial.wide, ramp);
	struct run run;

	range->min = range->max = length_us ? length_us : 1;
	if (check(&trial, &run) == PANELSPEC_OK)
		for (size_t i = 0; i < capture->outcome_count; i++)
			if (is_cured(&run, &capture->outcomes[i].worst))
				capture->outcomes[i].cured_by_ramps |= 1U << ramp;
	free(run.items);
}

static void try_ramps(struct capture *capture)
{
	for (uint32_t ramp = 0; ramp < RAMP_COUNT; ramp++) {
		struct panelspec_range allowed;

		/* This also skips the numbers that no ramp has. */
		if (panelspec_power_ramp(capture->panel, &capture->wide.board, ramp, &allowed) !=
			    PANELSPEC_OK ||
		    allowed.min == allowed.max)
			continue;

		const struct panelspec_range *given = board_ramp(&capture->wide, ramp);

		if (given->min && given->max)
			continue;
		try_ramp(capture, ramp, allowed.min);
		try_ramp(capture, ramp, allowed.max);
	}
}

static void move_sooner(struct moment_seen *moment, bool moves, int64_t *earliest_ns)
{
	moment->ns -= moves ? moment->slack_ns : 0;
	if (moment->ns < *earliest_ns)
		moment->ns = *earliest_ns;
	*earliest_ns = moment->ns;
}

/* Checks again with a line's edges, or its ramps' ends, as early as the samples allow. */
static void try_sooner(struct capture *capture, const struct run *seen, uint32_t line, bool ends)
{
	struct capture trial = *capture;
	struct probe *probe = &trial.probes[line];
	struct edge *edges = xcalloc(probe->edge_count, sizeof(*edges));
	int64_t earliest_ns = 0;
	struct run run;

	probe->edges = memcpy(edges, probe->edges, probe->edge_count * sizeof(*edges));
	for (size_t i = 0; i < probe->edge_count; i++) {
		move_sooner(&edges[i].start, !ends, &earliest_ns);
		if (probe->has_ramps)
			move_sooner(&edges[i].settled, ends, &earliest_ns);
	}
	if (check(&trial, &run) == PANELSPEC_OK) {
		for (size_t i = 0; i < capture->outcome_count; i++) {
			struct reading *worst = &capture->outcomes[i].worst;
			unsigned was = breaches_of(seen, worst), now = breaches_of(&run, worst);

			/* Between too short and too long, it may have been legal. */
			worst->doubtful |= is_checked(worst) && was != now && !(was & now);
		}
	}
	free(run.items);
	free(edges);
}

panelspec_status check_captured_intervals(struct capture *capture)
{
	struct run run;
	panelspec_status status = check(capture, &run);

	if (status == PANELSPEC_OK) {
		for (int checked = 1; checked >= 0; checked--)
			for (size_t i = 0; i < run.count; i++)
				if (is_checked(&run.items[i]) == checked)
					add_reading(capture, run.items[i]);
		try_ramps(capture);
		for (uint32_t line = 0; line < LINE_COUNT; line++) {
			const struct probe *probe = &capture->probes[line];

			for (int ends = 0;
			     probe->analog && probe->edge_count && ends <= probe->has_ramps; ends++)
				try_sooner(capture, &run, line, ends);
		}
	}
	free(run.items);
	return status;
}
