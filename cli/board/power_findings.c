/* SPDX-License-Identifier: MIT */
/* Says which intervals Linux would break, what to set to keep them, and which it cannot tell. */
#include "board/power_findings.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "power/line_names.h"
#include "power/power_text.h"
#include "report/facts.h"
#include "report/refusal.h"
#include "spec/intervals.h"

enum fate {
	JUDGED,
	RAMP,
	UNSEEN,
	UNKNOWN_WAIT,
	OPEN_MAXIMUM,
	FATE_COUNT
};

static const char *const fate_texts[FATE_COUNT] = {
	[RAMP] = "a ramp is the hardware's, and only a capture shows it",
	[UNSEEN] = "the file does not show both lines being switched",
	[UNKNOWN_WAIT] = "a wait there is in a driver's table or in another file",
	[OPEN_MAXIMUM] = "the maximum also counts the encoder's own start-up, which no file gives",
};

struct review {
	const struct linux_cycle *cycle;
	struct linux_cycle mended;
	bool has_values; /* `mended` passes */
	struct findings *findings;
	struct phrase names[FATE_COUNT];
	const char *last_name[FATE_COUNT];
	/* The one at hand. */
	size_t index;
	struct panelspec_interval interval;
};

static const char *name_of(const struct review *review)
{
	return panelspec_interval_name(review->cycle->panel, review->index);
}

static void list_as(struct review *review, enum fate fate)
{
	const char *last = review->last_name[fate];

	if (!last || strcmp(last, name_of(review)) != 0)
		phrase_add(&review->names[fate], "%s%s", last ? ", " : "", name_of(review));
	review->last_name[fate] = name_of(review);
}

/* The supply's ramp that the library's limit allows for, or zeros. */
static struct panelspec_range ramp_within(const struct review *review,
					  const struct panelspec_finding *finding)
{
	const struct panelspec_interval *interval = &review->interval;
	const uint32_t ramp = interval_ramp(review->cycle->panel, interval);
	const bool from_light = finding->from_line == PANELSPEC_LINE_LIGHT &&
				interval->breach == PANELSPEC_BREACH_AT_LIGHT &&
				finding->severity == PANELSPEC_SEVERITY_ERROR;
	struct panelspec_range range = { 0 };

	if (ramp != PANELSPEC_NONE && !interval_is_ramp(interval) && !from_light &&
	    (finding->from_line == interval->from_line ||
	     finding->from_line == PANELSPEC_LINE_LIGHT))
		panelspec_power_ramp(review->cycle->panel, review->cycle->board, ramp, &range);
	return range;
}

static struct phrase breach_text(const struct review *review, const struct verdict *verdict)
{
	const struct panelspec_panel *panel = review->cycle->panel;
	const struct panelspec_finding *finding = &verdict->finding;
	const struct panelspec_interval *interval = &review->interval;
	const struct phrase from =
		switch_text(panel, finding->from_line, edge_is_on(interval->from_edge));
	const struct phrase to =
		switch_text(panel, finding->to_line, edge_is_on(interval->to_edge));
	struct phrase text = phrase("%s: ", name_of(review));

	if (finding->rule == PANELSPEC_RULE_OUT_OF_ORDER)
		phrase_add(&text, "Linux switches %s before %s", to.text, from.text);
	else
		phrase_add(&text, "%s takes %s, %s of %s%s",
			   interval_is_ramp(interval) ? "the ramp that was given"
						      : phrase("%s to %s", from.text, to.text).text,
			   time_text(finding->value).text,
			   finding->rule == PANELSPEC_RULE_UNDER_MIN ? "under the minimum"
								     : "over the maximum",
			   time_text(finding->limit).text,
			   ramp_within(review, finding).max ? " with the ramp" : "");
	phrase_add(&text, "%s",
		   citation(panel, PANELSPEC_ITEM_INTERVAL, review->index, interval->basis).text);
	return text;
}

static struct phrase remedy_text(const struct review *review, uint32_t waits)
{
	struct phrase text = { "" };

	for (size_t i = 0; i < WAIT_COUNT; i++) {
		const struct wait *wait = &review->mended.waits[i];

		if (!(waits >> i & 1) || !wait->property ||
		    (review->has_values && wait->value == review->cycle->waits[i].value))
			continue;
		phrase_add(&text, "%s %s", text.text[0] ? " and" : "", wait->property);
		if (review->has_values)
			phrase_add(&text, wait->node ? " = <%" PRIu32 ">" : " to %" PRIu32,
				   wait->value);
		if (wait->node)
			phrase_add(&text, " in %s", tree_path(wait->node).text);
	}
	return phrase(review->has_values ? "set%s" : "no value of%s suits every ramp", text.text);
}

/* Why a breach is only a warning, or null if it is an error. */
static const char *mitigation(const struct review *review, const struct verdict *verdict)
{
	const struct panelspec_finding *finding = &verdict->finding;
	const struct panelspec_range ramp = ramp_within(review, finding);

	if (finding->severity != PANELSPEC_SEVERITY_ERROR ||
	    review->interval.basis == PANELSPEC_BASIS_ASSUMED)
		return ", on a cautious reading";
	if (llabs(finding->value - finding->limit) <= (int64_t)ramp.max - ramp.min)
		return ", for some legal ramps of the supply";
	if (is_off_time(&review->interval))
		return ", when the display goes off and straight on again";
	for (size_t i = 0; i < WAIT_COUNT; i++)
		if (verdict->waits >> i & 1 && review->cycle->waits[i].implied)
			return ", unless the device tree waits there";
	return NULL;
}

static void add_breach(struct review *review, const struct verdict *verdict, const char *why,
		       const char *remedy)
{
	const bool under = verdict->finding.rule == PANELSPEC_RULE_UNDER_MIN;

	add_finding(review->findings,
		    (struct finding){ .kind = why ? FINDING_WARNING : FINDING_ERROR,
				      .rule = under ? "interval_under_min" : "interval_over_max" },
		    "%s%s; %s", breach_text(review, verdict).text, why ? why : "", remedy);
}

static void report_mendable(struct review *review, const struct verdict *verdict)
{
	const struct phrase remedy = remedy_text(review, verdict->waits);

	if (verdict->waits >> WAIT_AUTOSUSPEND & 1)
		add_note(review->findings,
			 "%s, because of panel-simple's one second of autosuspend. No field or "
			 "property changes that: at each boot, %s in the panel's sysfs directory, "
			 "or use a driver without it, such as panel-lvds",
			 breach_text(review, verdict).text, remedy.text);
	else
		add_breach(review, verdict, mitigation(review, verdict), remedy.text);
}

static bool is_breach(const struct verdict *verdict)
{
	return verdict->finding.severity != PANELSPEC_SEVERITY_INFO;
}

/* A wait that the file does not give may be long enough, and may be too long. */
static bool is_open(const struct review *review, const struct verdict *verdict)
{
	const uint32_t rule = verdict->finding.rule;

	return unknown_waits(review->cycle, verdict->waits) &&
	       (rule == PANELSPEC_RULE_UNDER_MIN ||
		(rule == PANELSPEC_RULE_MET && review->interval.max_us != PANELSPEC_ABSENT));
}

/* Where the board lacks a backlight line, the library counts from the signal in its place. */
static bool is_borrowed(const struct review *review, const struct verdict *verdict)
{
	const struct panelspec_finding *finding = &verdict->finding;

	return (finding->from_line != review->interval.from_line &&
		finding->from_line == PANELSPEC_LINE_SIGNAL) ||
	       (finding->to_line != review->interval.to_line &&
		finding->to_line == PANELSPEC_LINE_SIGNAL);
}

static enum fate review_interval(struct review *review, const struct interval_verdict *both)
{
	const struct verdict *lines = &both->at_lines, *light = &both->at_light;
	const bool mend_lines = is_mendable(review->cycle, lines);

	if (interval_is_ramp(&review->interval) && is_breach(lines))
		add_breach(review, lines, NULL, "only the hardware can mend that");
	else if (is_mendable(review->cycle, light) &&
		 (!mend_lines || light->finding.severity > lines->finding.severity))
		report_mendable(review, light);
	else if (mend_lines)
		report_mendable(review, lines);
	else if (is_open(review, lines) || is_open(review, light))
		return UNKNOWN_WAIT;
	else if (is_breach(light))
		add_breach(review, light, "",
			   "the driver has no delay there, and post-pwm-on-delay-ms and "
			   "pwm-off-delay-ms hold back only the enable-gpios of a PWM backlight. "
			   "Give it one, or use a panel-simple entry");
	else if (is_breach(lines) && is_borrowed(review, lines))
		return UNSEEN;
	else if (is_breach(lines))
		add_note(review->findings, "%s%s; no property can mend that%s",
			 breach_text(review, lines).text,
			 light->finding.rule ? ", though the light itself is in time" : "",
			 lines->waits & (1U << WAIT_ENABLE | 1U << WAIT_DISABLE)
				 ? ", but a panel-simple entry can"
				 : "");
	else if (!lines->finding.rule && !light->finding.rule)
		return interval_is_ramp(&review->interval) ? RAMP : UNSEEN;
	else if (lines->waits >> WAIT_PREPARE & 1 && review->interval.max_us != PANELSPEC_ABSENT)
		list_as(review, OPEN_MAXIMUM);
	return JUDGED;
}

struct phrase judge_sequence(const struct linux_cycle *cycle, struct findings *findings)
{
	struct review review = { .cycle = cycle, .mended = *cycle, .findings = findings };
	const struct phrase further = further_lines_text(cycle->panel);
	panelspec_status status;
	size_t count;
	struct interval_verdict *verdicts = judge_cycle(cycle, &count, &status);

	if (!verdicts) {
		add_unjudged(findings, "the power sequence of %s%s",
			     status_text(cycle->panel, status, PANELSPEC_TOPIC_POWER).text,
			     status == PANELSPEC_E_CONFLICT ? "; check against each panel alone"
							    : "");
		return phrase("%s", "");
	}
	add_doubts(findings, cycle->panel, PANELSPEC_TOPIC_POWER);
	review.has_values = mend_cycle(&review.mended);
	for (; review.index < count; review.index++) {
		panelspec_get_interval(cycle->panel, review.index, &review.interval);
		list_as(&review, review_interval(&review, &verdicts[review.index]));
	}
	free(verdicts);
	for (size_t fate = RAMP; fate < FATE_COUNT; fate++)
		if (review.last_name[fate])
			add_unjudged(findings, "%s: %s", review.names[fate].text, fate_texts[fate]);
	if (further.text[0])
		add_unjudged(findings, "%s: Linux's generic panel drivers do not time such lines",
			     further.text);
	return review.names[JUDGED];
}

struct phrase further_lines_text(const struct panelspec_panel *panel)
{
	struct phrase text = { "" };
	uint32_t line;

	for (size_t i = 0; panelspec_line_at(panel, i, &line) == PANELSPEC_OK; i++)
		if (line >= PANELSPEC_LINE_FURTHER)
			phrase_add(&text, "%s%s", text.text[0] ? ", " : "",
				   panelspec_line_name(panel, line));
	return text;
}
