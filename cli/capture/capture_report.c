/* SPDX-License-Identifier: MIT */
/* A capture's outcomes in words. */
#include "capture/capture.h"
#include "options/args.h"
#include "power/power_text.h"
#include "report/facts.h"
#include "spec/intervals.h"

/* How many intervals had each result, by the worst of their outcomes. */
struct tally {
	size_t met, warnings, errors, not_judged;
	bool any_measured;
	enum exit_code code;
};

static struct panelspec_interval interval_of(const struct capture *capture,
					     const struct outcome *outcome)
{
	struct panelspec_interval interval = { 0 };

	panelspec_get_interval(capture->panel, outcome->worst.interval, &interval);
	return interval;
}

static bool in_mask(uint32_t mask, uint32_t bit)
{
	return mask >> bit & 1;
}

/* Why a line cannot show an edge, or nothing. */
static struct phrase blindness_text(const struct capture *capture, uint32_t line)
{
	if (in_mask(capture->board.lacking_lines, line))
		return phrase("the board does not switch %s", line_text(capture->panel, line));
	if (!in_mask(capture->options.unwatched_lines, line))
		return phrase("%s", "");
	return phrase(capture->probes[line].channel ? "the channel of %s has no level"
						    : "%s has no channel",
		      line_text(capture->panel, line));
}

static struct phrase not_judged_text(const struct capture *capture,
				     const struct panelspec_interval *interval)
{
	struct phrase why = blindness_text(capture, interval->from_line);

	if (interval_is_ramp(interval) && !in_mask(capture->board.lacking_lines, interval->to_line))
		why = phrase(
			"edges do not show a ramp; measure it and give %s",
			ramp_flag(capture->panel, interval_ramp(capture->panel, interval)).text);
	if (!*why.text)
		why = blindness_text(capture, interval->to_line);
	return phrase("%s: %s", interval_edges_text(capture->panel, interval).text,
		      *why.text ? why.text : "the capture does not have both edges");
}

/* The library may have measured from or to another line, where the interval's own is not seen. */
static struct phrase end_text(const struct capture *capture,
			      const struct panelspec_finding *finding,
			      const struct panelspec_interval *interval, bool last)
{
	bool on = finding->from_line == finding->to_line
			  ? last
			  : edge_is_on(last ? interval->to_edge : interval->from_edge);

	return phrase("%s %s",
		      line_text(capture->panel, last ? finding->to_line : finding->from_line),
		      on ? "on" : "off");
}

static struct phrase measured_text(const struct capture *capture, const struct outcome *outcome,
				   const struct panelspec_interval *interval)
{
	const struct panelspec_finding *finding = &outcome->worst;
	struct phrase from = end_text(capture, finding, interval, false),
		      to = end_text(capture, finding, interval, true);
	struct phrase value = time_text(finding->value), limit = time_text(finding->limit);
	struct phrase took =
		interval_is_ramp(interval)
			? phrase("the given %s is %s",
				 ramp_text(capture->panel, interval_ramp(capture->panel, interval))
					 .text,
				 value.text)
			: phrase("%s to %s took %s", from.text, to.text, value.text);

	switch (finding->rule) {
	case PANELSPEC_RULE_UNDER_MIN:
		return phrase("%s, under the minimum of %s", took.text, limit.text);
	case PANELSPEC_RULE_OVER_MAX:
		return phrase("%s, over the maximum of %s", took.text, limit.text);
	case PANELSPEC_RULE_OUT_OF_ORDER:
		return phrase("%s came before %s", to.text, from.text);
	case PANELSPEC_RULE_ALREADY_ON:
		return phrase("%s came before the capture began, and so before %s", to.text,
			      from.text);
	case PANELSPEC_RULE_NEVER_CAME:
		return phrase("%s had not come %s after %s, past the maximum of %s", to.text,
			      value.text, from.text, limit.text);
	default:
		return finding->limit ? phrase("%s, and needs %s", took.text, limit.text) : took;
	}
}

static struct phrase outcome_text(const struct capture *capture, const struct outcome *outcome)
{
	const struct panelspec_finding *finding = &outcome->worst;
	struct panelspec_interval interval = interval_of(capture, outcome);

	if (finding->rule == PANELSPEC_RULE_NOT_JUDGED)
		return not_judged_text(capture, &interval);

	struct phrase text = measured_text(capture, outcome, &interval);
	bool breach = finding->severity != PANELSPEC_SEVERITY_INFO;

	if (breach)
		phrase_add(&text, "%s",
			   citation(capture->panel, PANELSPEC_ITEM_INTERVAL, finding->interval,
				    interval.basis)
				   .text);
	if (breach && !interval_is_ramp(&interval) && finding->rule != PANELSPEC_RULE_ALREADY_ON)
		phrase_add(&text, ", at %s", time_text(finding->at_us).text);
	if (outcome->count > 1)
		phrase_add(&text, "; the %s of %zu", breach ? "worst" : "shortest", outcome->count);
	for (uint32_t ramp = 0; ramp < RAMP_COUNT; ramp++)
		if (in_mask(outcome->cured_by_ramps, ramp))
			phrase_add(
				&text,
				"; the limit allows for any legal %s, so give the board's with %s",
				ramp_text(capture->panel, ramp).text,
				ramp_flag(capture->panel, ramp).text);
	if (finding->severity == PANELSPEC_SEVERITY_WARNING)
		phrase_add(&text, "; this breaks only the cautious reading of the datasheet");
	return text;
}

static const char *result_word(const struct panelspec_finding *finding)
{
	if (finding->severity != PANELSPEC_SEVERITY_INFO)
		return severity_name(finding->severity);
	return finding->rule == PANELSPEC_RULE_MET ? "met" : "not judged";
}

static struct tally count_results(const struct capture *capture)
{
	struct tally tally = { 0 };
	uint8_t severity = PANELSPEC_SEVERITY_INFO;

	for (size_t i = 0; i < capture->outcome_count; i++) {
		const struct outcome *outcome = &capture->outcomes[i];
		struct panelspec_interval interval = interval_of(capture, outcome);
		bool judged = outcome->worst.rule != PANELSPEC_RULE_NOT_JUDGED;

		tally.any_measured |= judged && !interval_is_ramp(&interval);
		if (outcome->worst.severity > severity)
			severity = outcome->worst.severity;
		if (i + 1 < capture->outcome_count &&
		    outcome[1].worst.interval == outcome->worst.interval)
			continue;
		tally.errors += severity == PANELSPEC_SEVERITY_ERROR;
		tally.warnings += severity == PANELSPEC_SEVERITY_WARNING;
		tally.met += judged && severity == PANELSPEC_SEVERITY_INFO;
		tally.not_judged += !judged;
		severity = PANELSPEC_SEVERITY_INFO;
	}
	return tally;
}

static struct phrase summary_text(const struct tally *tally)
{
	if (!tally->any_measured && !tally->errors)
		return phrase("not a pass: the capture shows no interval that can be judged");
	return phrase("%s: %zu met, %zu in error, %zu with a warning, %zu not judged",
		      tally->code == EXIT_DONE ? "pass" : "fail", tally->met, tally->errors,
		      tally->warnings, tally->not_judged);
}

static void json_outcome(struct json *json, const struct capture *capture,
			 const struct outcome *outcome)
{
	const struct panelspec_finding *finding = &outcome->worst;

	json_object(json, NULL);
	json_string(json, "interval", panelspec_interval_name(capture->panel, finding->interval));
	json_string(json, "rule", rule_name(finding->rule));
	json_string(json, "severity", severity_name(finding->severity));
	json_string(json, "message", outcome_text(capture, outcome).text);
	json_string(json, "from", line_word(capture->panel, finding->from_line));
	json_string(json, "to", line_word(capture->panel, finding->to_line));
	if (finding->rule != PANELSPEC_RULE_NOT_JUDGED) {
		if (finding->rule != PANELSPEC_RULE_OUT_OF_ORDER &&
		    finding->rule != PANELSPEC_RULE_ALREADY_ON)
			json_int(json, "value_us", finding->value);
		json_int(json, "limit_us", finding->limit);
		json_int(json, "at_us", finding->at_us);
		json_int(json, "count", (int64_t)outcome->count);
	}
	json_close(json);
}

static void print_json(const struct call *call, const struct capture *capture,
		       const struct tally *tally)
{
	struct json json = json_answer(call, tally->code);

	json_string(&json, "message", summary_text(tally).text);
	json_object(&json, "channels");
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		const struct vcd_channel *channel = capture->probes[line].channel;

		if (has_line(capture->panel, line))
			json_string(&json, line_word(capture->panel, line),
				    channel ? channel->name : NULL);
	}
	json_close(&json);
	json_array(&json, "findings");
	for (size_t i = 0; i < capture->outcome_count; i++)
		json_outcome(&json, capture, &capture->outcomes[i]);
	json_close(&json);
	json_footer(&json, &capture->findings);
	json_end(&json);
}

static struct phrase name_text(const struct capture *capture, size_t outcome)
{
	return plain(
		panelspec_interval_name(capture->panel, capture->outcomes[outcome].worst.interval));
}

static void print_text(const struct call *call, const struct capture *capture,
		       const struct tally *tally)
{
	size_t width = 0;

	printf("%s against %s, %s long\n", plain(panelspec_panel_name(capture->panel)).text,
	       plain(arg_text(call, "--capture")).text, time_text(capture->length_us).text);
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		const struct vcd_probe *probe = &capture->probes[line];

		if (probe->channel)
			printf("  %-17s channel %s%s, switched %zu time%s\n",
			       line_text(capture->panel, line), plain(probe->channel->name).text,
			       probe->inverted ? " inverted" : "", probe->edge_count,
			       probe->edge_count == 1 ? "" : "s");
	}
	putchar('\n');
	for (size_t i = 0; i < capture->outcome_count; i++)
		if (plain_width(name_text(capture, i).text) > width)
			width = plain_width(name_text(capture, i).text);
	for (size_t i = 0; i < capture->outcome_count; i++) {
		struct phrase name = name_text(capture, i);

		printf("  %s%*s  %-10s  %s\n", name.text, (int)(width - plain_width(name.text)), "",
		       result_word(&capture->outcomes[i].worst),
		       plain(outcome_text(capture, &capture->outcomes[i]).text).text);
	}
	print_footer(&capture->findings);
	printf("\n%s\n", summary_text(tally).text);
}

enum exit_code capture_report(const struct call *call, const struct capture *capture)
{
	struct tally tally = count_results(capture);

	tally.code = tally.errors || !tally.any_measured || (tally.warnings && call->strict)
			     ? EXIT_REFUSED
			     : findings_verdict(call, &capture->findings);
	if (call->json)
		print_json(call, capture, &tally);
	else
		print_text(call, capture, &tally);
	return tally.code;
}
