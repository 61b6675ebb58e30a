/* SPDX-License-Identifier: MIT */
/* A capture's outcomes in words. */
#include "capture_check/capture.h"
#include "report/facts.h"
#include "spec/intervals.h"

struct phrase volts_text(double volts)
{
	int centivolts = (int)(100 * volts + (volts < 0 ? -0.5 : 0.5));

	return phrase("%g V", centivolts / 100.0);
}

struct phrase probe_text(const struct probe *probe)
{
	struct phrase text = phrase("channel %s%s", excerpt(probe->channel->name).text,
				    probe->inverted ? " inverted" : "");
	const struct analog *analog = probe->analog;

	if (!analog)
		return text;

	bool flat = analog->levels.off_v == analog->levels.on_v;

	phrase_add(&text, ", %s", volts_text(analog->levels.off_v).text);
	phrase_add(&text, flat ? " throughout" : " to %s", volts_text(analog->levels.on_v).text);
	if (!analog->is_supply && (!flat || probe->has_threshold))
		phrase_add(&text, ", threshold %s", volts_text(analog->threshold_v).text);
	return text;
}

/* Why a line cannot show an edge, or nothing. */
static struct phrase blindness_text(const struct capture *capture, uint32_t line)
{
	const struct probe *probe = &capture->probes[line];
	const char *text = line_text(capture->panel, line);

	if (capture->wide.board.lacking_lines >> line & 1)
		return phrase("the board does not switch %s", text);
	if (!(capture->options.unwatched_lines >> line & 1))
		return phrase("%s", "");
	if (probe->analog)
		return phrase("%s stays at %s, which may be on or off; give --threshold", text,
			      volts_text(probe->analog->levels.on_v).text);
	return phrase(probe->channel ? "the channel of %s has no level" : "%s has no channel",
		      text);
}

/* Why a supply's analog channel gives neither its level nor its ramps. */
static const char *unmeasured_text(const struct probe *probe)
{
	if (probe->inverted || probe->has_threshold)
		return "with --invert or --threshold, the channel counts as a logic level";
	if (probe->analog->levels.clipped)
		return "the scope clips it; record it with more volts a division";
	return probe->analog->is_supply
		       ? "it holds no steady level; record for longer, or with less noise"
		       : "it never comes on";
}

static struct phrase unchecked_text(const struct capture *capture, const struct reading *reading,
				    const struct panelspec_interval *interval)
{
	const struct panelspec_panel *panel = capture->panel;
	const struct probe *probe = &capture->probes[interval->to_line];
	struct phrase why = blindness_text(capture, interval->from_line);

	if (reading->at_least)
		why = phrase("the capture shows only part of the ramp, %s long",
			     time_text(reading->finding.value).text);
	else if (interval_is_ramp(interval) && !probe->has_ramps &&
		 !(capture->wide.board.lacking_lines >> interval->to_line & 1))
		why = probe->analog ? phrase("%s", unmeasured_text(probe))
				    : phrase("edges do not show a ramp; measure it and give %s",
					     ramp_flag(panel, interval_ramp(panel, interval)).text);
	if (!*why.text)
		why = blindness_text(capture, interval->to_line);
	return phrase("%s: %s", interval_edges_text(panel, interval).text,
		      *why.text ? why.text : "the capture does not have both edges");
}

/* The library may have measured from or to another line, where the interval's own is not seen. */
static struct phrase end_text(const struct capture *capture, const struct reading *reading,
			      const struct panelspec_interval *interval, bool last)
{
	const struct panelspec_finding *finding = &reading->finding;
	bool on = finding->from_line == finding->to_line
			  ? last
			  : edge_is_on(last ? interval->to_edge : interval->from_edge);

	if (reading->on_ramp && !last)
		return edge_text(capture->panel, interval->from_line, interval->from_edge);
	if (reading->to_ramp_end && last)
		return edge_text(capture->panel, interval->to_line, interval->to_edge);
	return switch_text(capture->panel, last ? finding->to_line : finding->from_line, on);
}

static struct phrase took_text(const struct capture *capture, const struct reading *reading,
			       const struct panelspec_interval *interval)
{
	struct phrase from = end_text(capture, reading, interval, false);
	struct phrase to = end_text(capture, reading, interval, true);
	int64_t value = reading->finding.value;

	if (value < 0)
		return phrase("%s came %s before %s", to.text, time_text(-value).text, from.text);
	if (!interval_is_ramp(interval))
		return phrase("%s to %s took %s%s", from.text, to.text,
			      reading->at_least ? "at least " : "", time_text(value).text);

	struct phrase ramp = ramp_text(capture->panel, interval_ramp(capture->panel, interval));

	if (!reading->on_ramp)
		return phrase("the given %s is %s", ramp.text, time_text(value).text);
	if (!value)
		return phrase("the %s took less than one sample", ramp.text);
	return phrase("the %s took %s%s", ramp.text, reading->at_least ? "at least " : "",
		      time_text(value).text);
}

static struct phrase measured_text(const struct capture *capture, const struct reading *reading,
				   const struct panelspec_interval *interval)
{
	const struct panelspec_finding *finding = &reading->finding;
	struct phrase took = took_text(capture, reading, interval),
		      limit = time_text(finding->limit);

	if (reading->doubtful)
		return phrase("%s: the samples are too far apart to tell%s",
			      interval_edges_text(capture->panel, interval).text,
			      finding->rule == PANELSPEC_RULE_OUT_OF_ORDER
				      ? " which came first"
				      : phrase("; %s", took.text).text);
	switch (finding->rule) {
	case PANELSPEC_RULE_UNDER_MIN:
		return phrase("%s, under the minimum of %s", took.text, limit.text);
	case PANELSPEC_RULE_OVER_MAX:
		return phrase("%s, over the maximum of %s", took.text, limit.text);
	case PANELSPEC_RULE_OUT_OF_ORDER:
	case PANELSPEC_RULE_ALREADY_ON:
		return finding_sentence(capture->panel, finding);
	case PANELSPEC_RULE_NEVER_CAME:
		return phrase("%s had not come %s after %s, past the maximum of %s",
			      end_text(capture, reading, interval, true).text,
			      time_text(finding->value).text,
			      end_text(capture, reading, interval, false).text, limit.text);
	default:
		return finding->limit ? phrase("%s, and needs %s", took.text, limit.text) : took;
	}
}

static struct phrase voltage_text(const struct capture *capture, const struct reading *reading)
{
	static const char *const verbs[] = { [AT_LEVEL] = "is",
					     [AT_STAY] = "stays at",
					     [AT_PEAK] = "peaks at",
					     [AT_DIP] = "dips to" };
	const struct panelspec_finding *finding = &reading->finding;
	const char *line = line_text(capture->panel, finding->to_line);
	bool absolute = finding->key == PANELSPEC_KEY_ABSOLUTE_VCC ||
			finding->key == PANELSPEC_KEY_ABSOLUTE_BACKLIGHT_SUPPLY;
	struct phrase text = phrase("%s %s %s%s", line, verbs[reading->where],
				    amount(finding->value, PANELSPEC_UNIT_MV).text,
				    reading->at_least ? " or more" : "");
	struct panelspec_fact limits = { 0 };

	if (!is_checked(reading))
		return reading->at_least
			       ? phrase("the voltage of %s: %s", line,
					unmeasured_text(&capture->probes[finding->to_line]))
			       : phrase("%s, and the spec has no range for it", text.text);
	panelspec_get_fact(capture->panel, finding->key, &limits);
	if (finding->rule == PANELSPEC_RULE_MET)
		return phrase("%s, within %s to %s", text.text,
			      amount(limits.min, PANELSPEC_UNIT_MV).text,
			      amount(limits.max, PANELSPEC_UNIT_MV).text);
	phrase_add(&text, ", %s of %s%s",
		   absolute                                   ? "over the absolute maximum"
		   : finding->rule == PANELSPEC_RULE_OVER_MAX ? "over the maximum"
							      : "under the minimum",
		   amount(finding->limit, PANELSPEC_UNIT_MV).text,
		   fact_citation(capture->panel, finding->key).text);
	if (reading->where != AT_LEVEL)
		phrase_add(&text, ", at %s", time_text(finding->at_us).text);
	return text;
}

struct phrase outcome_text(const struct capture *capture, const struct outcome *outcome)
{
	const struct panelspec_panel *panel = capture->panel;
	const struct reading *reading = &outcome->worst;
	const struct panelspec_finding *finding = &reading->finding;
	struct panelspec_interval interval = { 0 };

	if (is_voltage(reading))
		return voltage_text(capture, reading);
	panelspec_get_interval(panel, finding->interval, &interval);
	if (finding->rule == PANELSPEC_RULE_NOT_JUDGED)
		return unchecked_text(capture, reading, &interval);

	struct phrase text = measured_text(capture, reading, &interval);
	bool breach = finding->severity != PANELSPEC_SEVERITY_INFO;

	if (reading->doubtful)
		return text;
	if (breach)
		phrase_add(
			&text, "%s",
			citation(panel, PANELSPEC_ITEM_INTERVAL, finding->interval, interval.basis)
				.text);
	if (breach && (reading->on_ramp || !interval_is_ramp(&interval)) &&
	    finding->rule != PANELSPEC_RULE_ALREADY_ON)
		phrase_add(&text, ", at %s", time_text(finding->at_us).text);
	if (outcome->count > 1)
		phrase_add(&text, "; the %s of %zu", breach ? "worst" : "shortest", outcome->count);
	for (uint32_t ramp = 0; ramp < RAMP_COUNT; ramp++)
		if (outcome->cured_by_ramps >> ramp & 1)
			phrase_add(
				&text,
				"; the limit allows for any legal %s, so give the board's with %s",
				ramp_text(panel, ramp).text, ramp_flag(panel, ramp).text);
	if (finding->severity == PANELSPEC_SEVERITY_WARNING)
		phrase_add(&text, "; this breaks only the cautious reading of the datasheet");
	return text;
}

const char *reading_name(const struct capture *capture, const struct reading *reading)
{
	return is_voltage(reading)
		       ? "volts"
		       : panelspec_interval_name(capture->panel, reading->finding.interval);
}

const char *result_word(const struct reading *reading)
{
	if (severity_of(reading) != PANELSPEC_SEVERITY_INFO)
		return severity_name(severity_of(reading));
	return is_checked(reading) ? "met" : "unchecked";
}
