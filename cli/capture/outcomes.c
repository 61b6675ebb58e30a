/* SPDX-License-Identifier: MIT */
/* The library's findings on a capture, gathered by interval. */
#include <stdlib.h>

#include "capture/capture.h"
#include "power/plan.h"

struct trace_findings {
	struct panelspec_finding *items;
	size_t count;
};

/* A breach is an answer, and so PANELSPEC_OK. The caller frees the items. */
static panelspec_status check(const struct capture *capture, struct trace_findings *findings)
{
	struct panelspec_trace_options options = capture->options;
	panelspec_status status = PANELSPEC_E_NO_SPACE;

	options.flags |= PANELSPEC_TRACE_REPORT_ALL;
	*findings = (struct trace_findings){ 0 };
	while (status == PANELSPEC_E_NO_SPACE) {
		size_t capacity = findings->count + 64;

		findings->items = xrealloc(findings->items, capacity, sizeof(*findings->items));
		status = panelspec_trace_check(capture->panel, &capture->board, &options,
					       capture->events, capture->event_count,
					       findings->items, capacity, &findings->count);
	}
	return status == PANELSPEC_E_LIMITS ? PANELSPEC_OK : status;
}

static bool alike(const struct panelspec_finding *a, const struct panelspec_finding *b)
{
	return a->interval == b->interval && a->rule == b->rule && a->from_line == b->from_line &&
	       a->to_line == b->to_line;
}

static bool is_worse(const struct panelspec_finding *finding, const struct panelspec_finding *than)
{
	bool too_long = finding->rule == PANELSPEC_RULE_OVER_MAX ||
			finding->rule == PANELSPEC_RULE_NEVER_CAME;

	return too_long ? finding->value > than->value : finding->value < than->value;
}

static void add_outcome(struct capture *capture, const struct panelspec_finding *finding)
{
	size_t at = capture->outcome_count;

	for (size_t i = 0; i < capture->outcome_count; i++) {
		struct outcome *outcome = &capture->outcomes[i];

		if (outcome->worst.interval == finding->interval &&
		    finding->rule == PANELSPEC_RULE_NOT_JUDGED)
			return;
		if (!alike(&outcome->worst, finding))
			continue;
		outcome->count++;
		if (is_worse(finding, &outcome->worst))
			outcome->worst = *finding;
		return;
	}
	capture->outcomes =
		xrealloc(capture->outcomes, ++capture->outcome_count, sizeof(*capture->outcomes));
	for (; at > 0 && capture->outcomes[at - 1].worst.interval > finding->interval; at--)
		capture->outcomes[at] = capture->outcomes[at - 1];
	capture->outcomes[at] = (struct outcome){ .worst = *finding, .count = 1 };
}

static bool has_alike(const struct trace_findings *findings,
		      const struct panelspec_finding *finding)
{
	for (size_t i = 0; i < findings->count; i++)
		if (alike(&findings->items[i], finding))
			return true;
	return false;
}

/* Judges again with one ramp known, and marks the breaches that are then gone. */
static void try_ramp(struct capture *capture, uint32_t ramp, uint32_t ramp_us)
{
	struct capture trial = *capture;
	struct trace_findings findings;

	trial.board.ramp_us[ramp].min = trial.board.ramp_us[ramp].max = ramp_us ? ramp_us : 1;
	if (check(&trial, &findings) == PANELSPEC_OK) {
		for (size_t i = 0; i < capture->outcome_count; i++) {
			struct outcome *outcome = &capture->outcomes[i];

			if (outcome->worst.severity != PANELSPEC_SEVERITY_INFO &&
			    !has_alike(&findings, &outcome->worst))
				outcome->cured_by_ramps |= 1U << ramp;
		}
	}
	free(findings.items);
}

static void try_ramps(struct capture *capture)
{
	struct power_plan plan;

	power_plan_make(capture->panel, &capture->board, &plan);
	for (uint32_t ramp = 0; ramp < LENGTH(plan.schedule.ramp_us); ramp++) {
		struct panelspec_range given = capture->board.ramp_us[ramp];
		struct panelspec_range allowed = plan.schedule.ramp_us[ramp];

		if (allowed.min == allowed.max || (given.min && given.max))
			continue;
		try_ramp(capture, ramp, allowed.min);
		try_ramp(capture, ramp, allowed.max);
	}
}

panelspec_status capture_find_outcomes(struct capture *capture)
{
	struct trace_findings findings;
	panelspec_status status = check(capture, &findings);

	if (status == PANELSPEC_OK) {
		for (size_t i = 0; i < findings.count; i++)
			add_outcome(capture, &findings.items[i]);
		try_ramps(capture);
	}
	free(findings.items);
	return status;
}
