/* SPDX-License-Identifier: MIT */
/* Names lines, ramps, intervals and times. */
#include "power/power_text.h"

#include <inttypes.h>

#include "spec/intervals.h"
#include "spec/vocabulary.h"

struct phrase milliseconds(int64_t us)
{
	uint64_t magnitude = us < 0 ? 0 - (uint64_t)us : (uint64_t)us;
	struct phrase text = phrase("%s%" PRIu64, us < 0 ? "-" : "", magnitude / 1000);
	unsigned fraction = (unsigned)(magnitude % 1000);
	int digits = 3;

	for (; digits && fraction % 10 == 0; digits--)
		fraction /= 10;
	if (digits)
		phrase_add(&text, ".%0*u", digits, fraction);
	return text;
}

struct phrase time_text(int64_t us)
{
	return phrase("%s ms", milliseconds(us).text);
}

static struct phrase bounds_text(bool has_min, int64_t min_us, bool has_max, int64_t max_us)
{
	if (has_min && has_max && min_us == max_us)
		return time_text(min_us);
	if (has_min && has_max)
		return phrase("%s to %s", time_text(min_us).text, time_text(max_us).text);
	if (has_min)
		return phrase("at least %s", time_text(min_us).text);
	return has_max ? phrase("at most %s", time_text(max_us).text) : phrase("any time");
}

struct phrase given_range_text(struct panelspec_range range_us)
{
	return bounds_text(range_us.min != 0, range_us.min, range_us.max != 0, range_us.max);
}

struct phrase interval_limits_text(const struct panelspec_interval *interval)
{
	return bounds_text(interval->min_us != PANELSPEC_ABSENT, interval->min_us,
			   interval->max_us != PANELSPEC_ABSENT, interval->max_us);
}

const char *line_text(uint32_t line)
{
	static const char *const texts[] = { "VCC", "signal", "backlight supply",
					     "backlight enable", "backlight PWM" };

	return line < LENGTH(texts) ? texts[line] : "light";
}

const char *ramp_text(uint32_t ramp)
{
	static const char *const texts[] = { "VCC rise", "VCC fall", "backlight supply rise",
					     "backlight supply fall" };

	return ramp < LENGTH(texts) ? texts[ramp] : "ramp";
}

struct phrase unstated_waits_text(const struct panelspec_schedule *schedule)
{
	const uint32_t masks[] = { schedule->unstated_on, schedule->unstated_off };
	struct phrase text = { "" };

	for (size_t off = 0; off < LENGTH(masks); off++)
		for (uint32_t line = 0; masks[off] >> line; line++)
			if (masks[off] >> line & 1)
				phrase_add(&text, "%s %s %s",
					   text.text[0] ? " or" : "the spec states no wait before",
					   line_text(line), off ? "off" : "on");
	if (text.text[0])
		phrase_add(&text, ", so none is kept there");
	return text;
}

bool interval_is_ramp(const struct panelspec_interval *interval)
{
	return interval->from_line == interval->to_line &&
	       edge_is_on(interval->from_edge) == edge_is_on(interval->to_edge);
}

uint32_t interval_ramp(const struct panelspec_interval *interval)
{
	if (!edge_ends_ramp(interval->from_edge) && !interval_is_ramp(interval))
		return PANELSPEC_NONE;
	return ramp_of(interval->from_line, edge_is_on(interval->from_edge));
}

struct phrase interval_edges_text(const struct panelspec_interval *interval)
{
	struct phrase text = phrase("%s %s to ", line_text(interval->from_line),
				    word_for(WORDS_EDGE, interval->from_edge));

	if (!interval_is_ramp(interval))
		phrase_add(&text, "%s ", line_text(interval->to_line));
	phrase_add(&text, "%s", word_for(WORDS_EDGE, interval->to_edge));
	return text;
}
