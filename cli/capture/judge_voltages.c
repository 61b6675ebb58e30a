/* SPDX-License-Identifier: MIT */
/* A supply's level, its overshoot and its dips, against the operating and absolute limits. */

#include "capture/verdict.h"

/* Ten million samples of noise alone reach about this many standard deviations. */
#define NOISE_REACH 5

static const struct {
	uint32_t line, operating, absolute;
} supply_keys[] = {
	{ PANELSPEC_LINE_VCC, PANELSPEC_KEY_VCC, PANELSPEC_KEY_ABSOLUTE_VCC },
	{ PANELSPEC_LINE_BACKLIGHT_SUPPLY, PANELSPEC_KEY_BACKLIGHT_SUPPLY,
	  PANELSPEC_KEY_ABSOLUTE_BACKLIGHT_SUPPLY },
};

static struct panelspec_fact limits_of(const struct capture *capture, uint32_t key)
{
	struct panelspec_fact fact;

	if (panelspec_get_fact(capture->panel, key, &fact) != PANELSPEC_OK)
		fact.min = fact.typ = fact.max = PANELSPEC_ABSENT;
	return fact;
}

/* Adds the reading if it breaks that end of the key's range by more than `allowance_mv`. */
static bool breaks(struct capture *capture, struct reading reading, uint32_t key, bool maximum,
		   int64_t allowance_mv)
{
	struct panelspec_fact fact = limits_of(capture, key);
	struct panelspec_finding *finding = &reading.finding;

	finding->key = (uint16_t)key;
	finding->limit = maximum ? fact.max : fact.min;
	finding->rule = maximum ? PANELSPEC_RULE_OVER_MAX : PANELSPEC_RULE_UNDER_MIN;
	if (finding->limit == PANELSPEC_ABSENT ||
	    (maximum ? finding->value - finding->limit : finding->limit - finding->value) <=
		    allowance_mv)
		return false;
	add_reading(capture, reading);
	return true;
}

static void judge_transients(struct capture *capture, struct reading reading, uint32_t operating,
			     uint32_t absolute)
{
	const struct analog *analog = capture->probes[reading.finding.to_line].analog;
	int64_t noise_mv = millivolts(NOISE_REACH * analog->levels.noise_v);

	reading.where = AT_PEAK;
	reading.finding.value = millivolts(analog->peak.volts);
	reading.finding.at_us = nearest_us(analog->peak.ns);
	if (!breaks(capture, reading, absolute, true, noise_mv)) {
		reading.finding.severity = PANELSPEC_SEVERITY_WARNING;
		breaks(capture, reading, operating, true, noise_mv);
	}
	reading.where = AT_DIP;
	reading.finding.severity = PANELSPEC_SEVERITY_WARNING;
	reading.finding.value = millivolts(analog->dip.volts);
	reading.finding.at_us = nearest_us(analog->dip.ns);
	if (!reading.at_least)
		breaks(capture, reading, operating, false, noise_mv);
}

static void judge_supply(struct capture *capture, uint32_t line, uint32_t operating,
			 uint32_t absolute)
{
	const struct probe *probe = &capture->probes[line];
	const struct edge *rise = probe->initially_on || !probe->edge_count ? NULL : probe->edges;
	struct panelspec_fact limits = limits_of(capture, operating);
	struct reading reading = {
		.finding = { .value = millivolts(probe->analog->levels.on_v),
			     .at_us = !rise ? 0
					    : nearest_us(probe->has_ramps ? rise->settled.ns
									  : rise->start.ns),
			     .key = (uint16_t)operating,
			     .severity = PANELSPEC_SEVERITY_ERROR,
			     .interval = PANELSPEC_NONE,
			     .from_line = (uint8_t)line,
			     .to_line = (uint8_t)line },
		.at_least = !probe->has_ramps,
	};
	struct reading passed = reading;

	/* Too much is too much, even where the true level may be higher still. */
	if (breaks(capture, reading, absolute, true, 0) ||
	    breaks(capture, reading, operating, true, 0) ||
	    (!reading.at_least && breaks(capture, reading, operating, false, 0)))
		return;
	passed.finding.severity = PANELSPEC_SEVERITY_INFO;
	passed.finding.rule =
		reading.at_least || limits.min == PANELSPEC_ABSENT || limits.max == PANELSPEC_ABSENT
			? PANELSPEC_RULE_NOT_JUDGED
			: PANELSPEC_RULE_MET;
	passed.finding.limit = limits.min;
	add_reading(capture, passed);
	judge_transients(capture, reading, operating, absolute);
}

void judge_voltages(struct capture *capture)
{
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		uint32_t operating = 0, absolute = 0;

		for (size_t i = 0; i < LENGTH(supply_keys); i++) {
			if (supply_keys[i].line == line) {
				operating = supply_keys[i].operating;
				absolute = supply_keys[i].absolute;
			}
		}
		if (capture->probes[line].is_supply && capture->probes[line].analog)
			judge_supply(capture, line, operating, absolute);
	}
}
