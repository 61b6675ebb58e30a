/* SPDX-License-Identifier: MIT */
/* Has the library judge the edges, and again with what the capture cannot know changed. */
#include <stdlib.h>
#include <string.h>

#include "capture_check/verdict.h"
#include "power/plan.h"
#include "power/power_text.h"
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

/* The library counts from switching to switching. A measured ramp allows the datasheet's terms. */
static struct reading read_finding(const struct capture *capture, struct panelspec_finding finding)
{
	struct reading reading = { .finding = finding };
	struct panelspec_interval interval = { 0 };
	int64_t start_us = finding.at_us - finding.value;

	panelspec_get_interval(capture->panel, finding.interval, &interval);

	const struct probe *probe = &capture->probes[interval.from_line];

	if (!probe->has_ramps || !probe->edge_count || finding.from_line != interval.from_line ||
	    interval_ramp(capture->panel, &interval) == PANELSPEC_NONE ||
	    finding.rule == PANELSPEC_RULE_NOT_JUDGED ||
	    finding.rule == PANELSPEC_RULE_OUT_OF_ORDER ||
	    finding.rule == PANELSPEC_RULE_ALREADY_ON)
		return reading;

	const struct edge *edge =
		bsearch(&start_us, probe->edges, probe->edge_count, sizeof(*edge), compare_start);

	reading.on_ramp = edge != NULL;
	if (edge && !interval_is_ramp(&interval)) {
		reading.finding.value -= nearest_us(edge->settled.ns) - start_us;
		reading.finding.limit -= nearest_us(edge->settled.ns) - start_us;
	} else if (edge && edge->partial) {
		reading.at_least = true;
		if (finding.rule != PANELSPEC_RULE_OVER_MAX) {
			reading.finding.rule = PANELSPEC_RULE_NOT_JUDGED;
			reading.finding.severity = PANELSPEC_SEVERITY_INFO;
		}
	}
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

	if ((count & (count - 1)) == 0)
		capture->readings = xrealloc(capture->readings, 2 * count + 1, sizeof(reading));
	capture->readings[count] = reading;
	for (size_t i = 0; i < capture->outcome_count && !is_voltage(&reading); i++) {
		struct outcome *outcome = &capture->outcomes[i];

		if (outcome->worst.finding.interval == interval && !is_judged(&reading))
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

static bool has_alike(const struct run *run, const struct reading *reading)
{
	for (size_t i = 0; i < run->count; i++)
		if (readings_alike(&run->items[i], reading))
			return true;
	return false;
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

/* Judges again with one ramp known, and marks the breaches that are then gone. */
static void try_ramp(struct capture *capture, uint32_t ramp, uint32_t ramp_us)
{
	struct capture trial = *capture;
	struct panelspec_range *range = board_ramp(&trial.wide, ramp);
	struct run run;

	range->min = range->max = ramp_us ? ramp_us : 1;
	if (check(&trial, &run) == PANELSPEC_OK) {
		for (size_t i = 0; i < capture->outcome_count; i++) {
			struct outcome *outcome = &capture->outcomes[i];

			if (outcome->worst.finding.severity != PANELSPEC_SEVERITY_INFO &&
			    !has_alike(&run, &outcome->worst))
				outcome->cured_by_ramps |= 1U << ramp;
		}
	}
	free(run.items);
}

static void try_ramps(struct capture *capture)
{
	for (uint32_t ramp = 0; ramp < RAMP_COUNT; ramp++) {
		struct panelspec_range allowed;

		if (panelspec_power_ramp(capture->panel, &capture->wide.board, ramp, &allowed) !=
			    PANELSPEC_OK ||
		    allowed.min == allowed.max)
			continue;

		struct panelspec_range given = *board_ramp(&capture->wide, ramp);

		if (given.min && given.max)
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

/* Judges again with a line's edges, or its ramps' ends, as early as the samples allow. */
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
			worst->doubtful |= is_judged(worst) && was != now && !(was & now);
		}
	}
	free(run.items);
	free(edges);
}

panelspec_status judge_intervals(struct capture *capture)
{
	struct run run;
	panelspec_status status = check(capture, &run);

	if (status == PANELSPEC_OK) {
		for (int judged = 1; judged >= 0; judged--)
			for (size_t i = 0; i < run.count; i++)
				if (is_judged(&run.items[i]) == judged)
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
