/* SPDX-License-Identifier: MIT */
/* Says which intervals Linux would break, what to set to keep them, and which cannot be checked. */
#include "board/linux_cycle.h"

#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "power/power_text.h"
#include "report/facts.h"
#include "report/refusal.h"
#include "spec/intervals.h"

enum fate {
	CHECKED,
	RAMP,
	UNSEEN,
	UNKNOWN_WAIT,
	OPEN_MAXIMUM,
	FATE_COUNT
};

static const struct {
	const char *topic, *reason;
} fates[FATE_COUNT] = {
	[RAMP] = { "supply ramps", "a ramp depends on the hardware, and only a capture shows it" },
	[UNSEEN] = { "part of the power sequence",
		     "the file does not show both lines being switched" },
	[UNKNOWN_WAIT] = { "part of the power sequence",
			   "a wait there is in a driver's table or in another file" },
	[OPEN_MAXIMUM] = { "part of the power sequence", "the maximum also counts the encoder's "
							 "own start-up, which no file gives" },
};

struct review {
	const struct linux_cycle *cycle;
	struct linux_cycle corrected;
	bool has_values;  /* `corrected` passes */
	uint32_t advised; /* the mask of the waits whose new value an error has given */
	bool signal_unseen;
	struct findings *findings;
	struct phrase names[FATE_COUNT];
	const char *last_name[FATE_COUNT];
	/* The current interval. */
	size_t index;
	const char *name;
	struct panelspec_interval interval;
};

static void list_as(struct review *review, enum fate fate)
{
	const char *last = review->last_name[fate];

	if (!last || strcmp(last, review->name) != 0)
		phrase_add(&review->names[fate], "%s%s", last ? ", " : "", review->name);
	review->last_name[fate] = review->name;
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

	return phrase(
		"%s: %s%s%s", review->name, finding_sentence(panel, finding).text,
		finding->rule != PANELSPEC_RULE_OUT_OF_ORDER && ramp_within(review, finding).max
			? " with the ramp"
			: "",
		citation(panel, PANELSPEC_ITEM_INTERVAL, review->index, review->interval.basis)
			.text);
}

/* Only a regulator counts in microseconds. */
static const char *reader_of(size_t id, const struct wait *wait)
{
	if (id == WAIT_POST_PWM || id == WAIT_PWM_OFF)
		return "pwm-backlight";
	return wait->unit_us == US_PER_MS ? "the vendors' simple-panel" : "the regulator's driver";
}

/* The mask of those waits that the advice changes. */
static uint32_t changed_waits(const struct review *review, uint32_t waits)
{
	for (size_t i = 0; review->has_values && i < WAIT_COUNT; i++)
		if (review->corrected.waits[i].value == review->cycle->waits[i].value)
			waits &= ~(1U << i);
	return settable_waits(review->cycle, waits);
}

static struct phrase remedy_text(const struct review *review, uint32_t waits)
{
	const uint32_t changed = changed_waits(review, waits);
	const bool has_values = review->has_values && changed & ~review->advised;
	struct phrase text = { "" };

	for (size_t i = 0; i < WAIT_COUNT; i++) {
		const struct wait *wait = &review->corrected.waits[i];

		if (!(changed >> i & 1))
			continue;
		phrase_list(&text, " and ", "%s", wait->property);
		if (has_values && wait->node)
			phrase_add(&text, " = <%" PRIu32 "> in %s, for %s", wait->value,
				   tree_path(wait->node).text, reader_of(i, wait));
		else if (has_values)
			phrase_add(&text, " to %" PRIu32, wait->value);
		/* A long start-up delay may describe a slow supply, which no property speeds up. */
		if (has_values && i == WAIT_VCC_STARTUP &&
		    wait->value < review->cycle->waits[i].value)
			phrase_add(&text, ", if the supply really settles that fast");
	}
	if (has_values)
		return phrase("set %s", text.text);
	return phrase(review->has_values ? "the change to %s above fixes this too"
					 : "no value was found for %s",
		      text.text);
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
		if (finding->rule == PANELSPEC_RULE_UNDER_MIN && verdict->waits >> i & 1 &&
		    review->cycle->waits[i].implied)
			return review->cycle->waits[i].node
				       ? ", unless an included file adds a wait"
				       : ", unless the device tree waits there";
	return NULL;
}

static void add_breach(struct review *review, const struct verdict *verdict, const char *why,
		       const char *remedy, bool needs_driver)
{
	const bool under = verdict->finding.rule == PANELSPEC_RULE_UNDER_MIN;

	add_finding(review->findings,
		    (struct finding){ .kind = why ? FINDING_WARNING : FINDING_ERROR,
				      .needs_driver = needs_driver,
				      .rule = under ? "interval_under_min" : "interval_over_max" },
		    "%s%s; %s", breach_text(review, verdict).text, why ? why : "", remedy);
}

static void report_fixable(struct review *review, const struct verdict *verdict)
{
	const struct phrase conflict = conflict_between(&review->corrected, verdict->waits);
	const struct phrase remedy =
		conflict.text[0] ? conflict : remedy_text(review, verdict->waits);
	const char *why = mitigation(review, verdict);

	if (verdict->waits >> WAIT_AUTOSUSPEND & 1) {
		add_finding(review->findings,
			    (struct finding){ FINDING_NOTE, .needs_driver = true },
			    "%s, because panel-simple waits one second before it switches VCC off. "
			    "No property changes that: at each boot, %s in the panel's sysfs "
			    "directory (we have not tried this)",
			    breach_text(review, verdict).text, remedy.text);
		return;
	}
	add_breach(review, verdict, why, remedy.text, conflict.text[0]);
	if (!why && !conflict.text[0])
		review->advised |= changed_waits(review, verdict->waits);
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

/* If the board cannot switch a backlight line, the library counts from the signal in its place. */
static bool is_borrowed(const struct review *review, const struct verdict *verdict)
{
	const struct panelspec_finding *finding = &verdict->finding;

	return (finding->from_line != review->interval.from_line &&
		finding->from_line == PANELSPEC_LINE_SIGNAL) ||
	       (finding->to_line != review->interval.to_line &&
		finding->to_line == PANELSPEC_LINE_SIGNAL);
}

static bool involves_signal(const struct verdict *verdict)
{
	return verdict->finding.from_line == PANELSPEC_LINE_SIGNAL ||
	       verdict->finding.to_line == PANELSPEC_LINE_SIGNAL;
}

static enum fate review_interval(struct review *review, const struct interval_verdict *both)
{
	const struct verdict *lines = &both->at_lines, *light = &both->at_light;
	const bool fix_lines = is_fixable(review->cycle, lines);

	if (review->signal_unseen && (involves_signal(lines) || involves_signal(light)))
		return UNSEEN;
	if (interval_is_ramp(&review->interval) && is_breach(lines))
		add_breach(review, lines, NULL, "only the hardware can fix that", false);
	else if (is_fixable(review->cycle, light) &&
		 (!fix_lines || light->finding.severity > lines->finding.severity))
		report_fixable(review, light);
	else if (fix_lines)
		report_fixable(review, lines);
	else if (is_open(review, lines) || is_open(review, light))
		return UNKNOWN_WAIT;
	else if (is_breach(light))
		add_breach(review, light, "",
			   "the panel's driver has no delay there, and pwm-backlight's delays hold "
			   "back only its enable-gpios, which this backlight does not have",
			   true);
	else if (is_breach(lines) && is_borrowed(review, lines))
		return UNSEEN;
	else if (is_breach(lines))
		add_finding(review->findings,
			    (struct finding){ FINDING_NOTE, .topic = "", .needs_driver = true },
			    "%s%s; no property can fix that%s", breach_text(review, lines).text,
			    light->finding.rule ? ", though the light itself is in time" : "",
			    lines->waits & (1U << WAIT_ENABLE | 1U << WAIT_DISABLE)
				    ? ", but a panel-simple entry can"
				    : "");
	else if (!lines->finding.rule && !light->finding.rule)
		return interval_is_ramp(&review->interval) ? RAMP : UNSEEN;
	else if (lines->waits >> WAIT_PREPARE & 1 && review->interval.max_us != PANELSPEC_ABSENT)
		list_as(review, OPEN_MAXIMUM);
	return CHECKED;
}

struct phrase review_sequence(const struct linux_cycle *given, struct findings *findings)
{
	struct linux_cycle watched = *given, *cycle = &watched;

	/* With no signal to watch, the library would count from VCC and advise the wrong wait. */
	watched.unwatched &= ~(uint32_t)PANELSPEC_MASK_SIGNAL;

	struct review review = { .cycle = cycle,
				 .corrected = *cycle,
				 .findings = findings,
				 .signal_unseen = given->unwatched & PANELSPEC_MASK_SIGNAL };
	const struct phrase additional = additional_lines_text(cycle->panel);
	struct cycle_verdicts verdicts;
	const panelspec_status status = trace_cycle(cycle, &verdicts);

	if (status != PANELSPEC_OK) {
		add_unchecked(
			findings, "the power sequence", "the power sequence was not checked: %s%s",
			status_text(cycle->panel, status, PANELSPEC_TOPIC_POWER).text,
			status == PANELSPEC_E_CONFLICT ? "; check against each panel alone" : "");
		return phrase("%s", "");
	}
	add_doubts(findings, cycle->panel, PANELSPEC_TOPIC_POWER);
	review.has_values = fix_cycle(&review.corrected);
	for (; review.index < verdicts.count; review.index++) {
		review.name = panelspec_interval_name(cycle->panel, review.index);
		panelspec_get_interval(cycle->panel, review.index, &review.interval);
		list_as(&review, review_interval(&review, &verdicts.items[review.index]));
	}
	for (size_t fate = RAMP; fate < FATE_COUNT; fate++)
		if (review.last_name[fate])
			add_unchecked(findings, fates[fate].topic, "%s: %s",
				      review.names[fate].text, fates[fate].reason);
	if (additional.text[0])
		add_finding(findings, (struct finding){ FINDING_UNJUDGED, .needs_driver = true },
			    "%s: Linux's stock panel drivers do not time such lines",
			    additional.text);
	return review.names[CHECKED];
}

void add_cycle_findings(struct findings *to, const struct linux_cycle *cycle, unsigned kinds)
{
	struct findings found = { 0 };

	review_sequence(cycle, &found);
	add_new_findings(to, &found, kinds);
	findings_free(&found);
}

struct phrase additional_lines_text(const struct panelspec_panel *panel)
{
	struct phrase text = { "" };
	uint32_t line;

	for (size_t i = 0; panelspec_line_at(panel, i, &line) == PANELSPEC_OK; i++)
		if (line >= PANELSPEC_LINE_FURTHER)
			phrase_list(&text, ", ", "%s", panelspec_line_name(panel, line));
	return text;
}
