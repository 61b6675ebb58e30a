/* SPDX-License-Identifier: MIT */
/* A supply's levels, its overshoot and its dips, against the operating and absolute limits. */
#include "capture_check/capture.h"
#include "spec/min_typ_max.h"

/* Ten million samples of noise alone reach about this many standard deviations. */
#define NOISE_REACH 5

/* An additional supply has no voltage limits. */
static const struct supply_keys {
	uint32_t operating, absolute;
} supply_keys[LINE_COUNT] = {
	[PANELSPEC_LINE_VCC] = { PANELSPEC_KEY_VCC, PANELSPEC_KEY_ABSOLUTE_VCC },
	[PANELSPEC_LINE_BACKLIGHT_SUPPLY] = { PANELSPEC_KEY_BACKLIGHT_SUPPLY,
					      PANELSPEC_KEY_ABSOLUTE_BACKLIGHT_SUPPLY },
};

/* Adds the reading if it breaks that end of the key's range by more than `allowance_mv`. */
static bool breaks(struct capture *capture, struct reading reading, uint32_t key, bool maximum,
		   int64_t allowance_mv)
{
	struct min_typ_max fact = row_values(stated_row(capture->panel, key));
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

static struct reading moved_to(struct reading reading, enum voltage_place where, struct sample at)
{
	reading.where = where;
	reading.finding.value = millivolts(at.volts);
	reading.finding.at_us = nearest_us(at.ns);
	return reading;
}

/* A voltage over the maximum is a breach even if the scope clipped it. */
static bool breaks_range(struct capture *capture, struct reading highest, struct reading lowest,
			 int64_t allowance_mv, uint8_t operating_severity)
{
	struct supply_keys keys = supply_keys[highest.finding.to_line];
	bool over = breaks(capture, highest, keys.absolute, true, allowance_mv);

	highest.finding.severity = lowest.finding.severity = operating_severity;
	over = over || breaks(capture, highest, keys.operating, true, allowance_mv);
	return (!lowest.at_least && breaks(capture, lowest, keys.operating, false, allowance_mv)) ||
	       over;
}

static void check_supply(struct capture *capture, uint32_t line)
{
	const struct probe *probe = &capture->probes[line];
	const struct analog *analog = probe->analog;
	uint32_t operating = supply_keys[line].operating;
	const struct edge *rise = probe->initially_on || !probe->edge_count ? NULL : probe->edges;
	struct min_typ_max limits = row_values(stated_row(capture->panel, operating));
	struct reading reading = {
		.finding = { .value = millivolts(analog->levels.on_v),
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

	if (breaks_range(capture, reading, reading, 0, PANELSPEC_SEVERITY_ERROR) ||
	    breaks_range(capture, moved_to(reading, AT_STAY, analog->highest_stay),
			 moved_to(reading, AT_STAY, analog->lowest_stay),
			 millivolts(analog->levels.noise_v), PANELSPEC_SEVERITY_ERROR))
		return;
	passed.finding.severity = PANELSPEC_SEVERITY_INFO;
	passed.finding.rule = reading.at_least || !present(limits.min) || !present(limits.max)
				      ? PANELSPEC_RULE_NOT_JUDGED
				      : PANELSPEC_RULE_MET;
	passed.finding.limit = limits.min;
	add_reading(capture, passed);
	breaks_range(capture, moved_to(reading, AT_PEAK, analog->peak),
		     moved_to(reading, AT_DIP, analog->dip),
		     millivolts(NOISE_REACH * analog->levels.noise_v), PANELSPEC_SEVERITY_WARNING);
}

void check_captured_voltages(struct capture *capture)
{
	for (uint32_t line = 0; line < LINE_COUNT; line++)
		if (capture->probes[line].is_supply && capture->probes[line].analog)
			check_supply(capture, line);
}
