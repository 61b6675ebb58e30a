/* SPDX-License-Identifier: MIT */
/* Sums up a capture's outcomes, and prints them as text or JSON. */
#include "capture_check/capture.h"

/* An interval, or a supply's voltage, counts once, by the worst of its outcomes. */
static bool same_subject(const struct reading *a, const struct reading *b)
{
	return a->finding.interval == b->finding.interval &&
	       (!is_voltage(a) || a->finding.to_line == b->finding.to_line);
}

static bool is_measured_interval(const struct capture *capture, const struct reading *reading)
{
	struct panelspec_interval interval;

	return is_checked(reading) &&
	       panelspec_get_interval(capture->panel, reading->finding.interval, &interval) ==
		       PANELSPEC_OK &&
	       (reading->on_ramp || !interval_is_ramp(&interval));
}

struct summary capture_summary(const struct call *call, const struct capture *capture)
{
	size_t met = 0, warnings = 0, errors = 0, unchecked = 0;
	uint8_t severity = PANELSPEC_SEVERITY_INFO;
	bool any_measured = false, checked = true;

	for (size_t i = 0; i < capture->outcome_count; i++) {
		const struct reading *reading = &capture->outcomes[i].worst;

		any_measured |= is_measured_interval(capture, reading);
		checked &= is_checked(reading);
		if (severity_of(reading) > severity)
			severity = severity_of(reading);
		if (i + 1 < capture->outcome_count &&
		    same_subject(reading, &capture->outcomes[i + 1].worst))
			continue;
		errors += severity == PANELSPEC_SEVERITY_ERROR;
		warnings += severity == PANELSPEC_SEVERITY_WARNING;
		met += checked && severity == PANELSPEC_SEVERITY_INFO;
		unchecked += !checked && severity == PANELSPEC_SEVERITY_INFO;
		severity = PANELSPEC_SEVERITY_INFO;
		checked = true;
	}
	if (!any_measured && !errors)
		return (struct summary){
			EXIT_REFUSED,
			phrase("not a pass: the capture shows no interval that can be checked")
		};

	enum exit_code code = errors || (warnings && call->strict)
				      ? EXIT_REFUSED
				      : findings_verdict(call, &capture->findings);

	return (struct summary){
		code, phrase("%s: %zu met, %zu in error, %zu with a warning, %zu unchecked",
			     code == EXIT_DONE ? "pass" : "fail", met, errors, warnings, unchecked)
	};
}

static void json_outcome(struct json *json, const struct capture *capture,
			 const struct outcome *outcome)
{
	const struct reading *reading = &outcome->worst;
	const struct panelspec_finding *finding = &reading->finding;

	json_object(json, NULL);
	json_string(json, "interval", panelspec_interval_name(capture->panel, finding->interval));
	json_string(json, "rule",
		    rule_name(is_checked(reading) ? finding->rule : PANELSPEC_RULE_NOT_JUDGED));
	json_string(json, "severity", severity_name(severity_of(reading)));
	json_string(json, "message", outcome_text(capture, outcome).text);
	json_string(json, "from", line_word(capture->panel, finding->from_line));
	json_string(json, "to", line_word(capture->panel, finding->to_line));
	if (is_voltage(reading))
		json_string(json, "key", panelspec_key_name(finding->key));
	if (is_checked(reading)) {
		if (finding->rule != PANELSPEC_RULE_OUT_OF_ORDER &&
		    finding->rule != PANELSPEC_RULE_ALREADY_ON)
			json_int(json, is_voltage(reading) ? "value_mv" : "value_us",
				 finding->value);
		json_int(json, is_voltage(reading) ? "limit_mv" : "limit_us", finding->limit);
		json_int(json, "at_us", finding->at_us);
		json_int(json, "count", (int64_t)outcome->count);
	}
	json_close(json);
}

static bool is_interval_or_breach(const struct reading *reading)
{
	return !is_voltage(reading) || severity_of(reading) != PANELSPEC_SEVERITY_INFO;
}

static void json_outcomes(struct json *json, const char *key, const struct capture *capture,
			  bool (*wanted)(const struct reading *))
{
	json_array(json, key);
	for (size_t i = 0; i < capture->outcome_count; i++)
		if (wanted(&capture->outcomes[i].worst))
			json_outcome(json, capture, &capture->outcomes[i]);
	json_close(json);
}

static void json_unjudged(struct json *json, const struct capture *capture)
{
	json_array(json, "unjudged");
	for (size_t i = 0; i < capture->outcome_count; i++)
		if (!is_checked(&capture->outcomes[i].worst))
			json_string(json, NULL, outcome_text(capture, &capture->outcomes[i]).text);
	for (size_t i = 0; i < capture->findings.count; i++)
		if (capture->findings.items[i].kind == FINDING_UNJUDGED)
			json_string(json, NULL, capture->findings.items[i].message);
	json_close(json);
}

static void json_levels(struct json *json, const char *line, const struct analog *analog)
{
	json_object(json, line);
	json_int(json, "off_mv", millivolts(analog->levels.off_v));
	json_int(json, "on_mv", millivolts(analog->levels.on_v));
	json_optional(json, "threshold_mv",
		      analog->is_supply ? PANELSPEC_ABSENT : millivolts(analog->threshold_v));
	json_bool(json, "clipped", analog->levels.clipped);
	json_close(json);
}

void print_capture_json(const struct call *call, const struct capture *capture,
			const struct summary *summary)
{
	struct json json = json_answer(call, summary->code);

	json_string(&json, "message", summary->text.text);
	json_object(&json, "channels");
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		const struct channel *channel = capture->probes[line].channel;

		if (has_line(capture->panel, line))
			json_string(&json, line_word(capture->panel, line),
				    channel ? channel->name : NULL);
	}
	json_close(&json);
	json_object(&json, "levels");
	for (uint32_t line = 0; line < LINE_COUNT; line++)
		if (capture->probes[line].analog)
			json_levels(&json, line_word(capture->panel, line),
				    capture->probes[line].analog);
	json_close(&json);
	json_outcomes(&json, "findings", capture, is_interval_or_breach);
	json_outcomes(&json, "voltages", capture, is_voltage);
	json_unjudged(&json, capture);
	json_messages(&json, "warnings", &capture->findings, FINDING_WARNING);
	json_messages(&json, "notes", &capture->findings, FINDING_NOTE);
	json_end(&json);
}

void print_capture_text(const struct capture *capture, const struct summary *summary)
{
	const struct outcome *end = capture->outcomes + capture->outcome_count;
	size_t width = 0;

	printf("%s against %s, %s long\n", plain(panelspec_panel_name(capture->panel)).text,
	       plain(capture->path).text, time_text(capture->length_us).text);
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		const struct probe *probe = &capture->probes[line];

		if (probe->channel)
			printf("  %-17s %s, switched %zu time%s\n",
			       plain(line_text(capture->panel, line)).text,
			       plain(probe_text(probe).text).text, probe->edge_count,
			       probe->edge_count == 1 ? "" : "s");
	}
	putchar('\n');
	for (const struct outcome *outcome = capture->outcomes; outcome < end; outcome++)
		if (plain_width(reading_name(capture, &outcome->worst)) > width)
			width = plain_width(reading_name(capture, &outcome->worst));
	for (const struct outcome *outcome = capture->outcomes; outcome < end; outcome++) {
		const char *name = reading_name(capture, &outcome->worst);

		printf("  %s%*s  %-10s  %s\n", plain(name).text, (int)(width - plain_width(name)),
		       "", result_word(&outcome->worst),
		       plain(outcome_text(capture, outcome).text).text);
	}
	print_footer(&capture->findings);
	printf("\n%s\n", summary->text.text);
}
