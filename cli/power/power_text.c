/* SPDX-License-Identifier: MIT */
/* Puts intervals and times into words. */
#include "power/power_text.h"

#include <inttypes.h>
#include <string.h>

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

/* An end with no text is not given. */
static struct phrase bounds_text(const char *min, const char *max)
{
	if (*min && *max)
		return strcmp(min, max) == 0 ? phrase("%s", min) : phrase("%s to %s", min, max);
	if (*min)
		return phrase("at least %s", min);
	return *max ? phrase("at most %s", max) : phrase("any time");
}

static struct phrase end_text(bool given, int64_t us, uint32_t frames)
{
	if (frames)
		return phrase("%" PRIu32 " frame%s (%s)", frames, frames == 1 ? "" : "s",
			      time_text(us).text);
	return given ? time_text(us) : phrase("%s", "");
}

struct phrase given_range_text(struct panelspec_range range_us)
{
	return bounds_text(end_text(range_us.min, range_us.min, 0).text,
			   end_text(range_us.max, range_us.max, 0).text);
}

struct phrase interval_limits_text(const struct panelspec_interval *interval)
{
	const struct panelspec_range frames = interval_frames(interval);

	return bounds_text(end_text(present(interval->min_us), interval->min_us, frames.min).text,
			   end_text(present(interval->max_us), interval->max_us, frames.max).text);
}

bool interval_is_ramp(const struct panelspec_interval *interval)
{
	return interval->from_line == interval->to_line &&
	       edge_is_on(interval->from_edge) == edge_is_on(interval->to_edge);
}

uint32_t interval_ramp(const struct panelspec_panel *panel,
		       const struct panelspec_interval *interval)
{
	if (!edge_ends_ramp(interval->from_edge) && !interval_is_ramp(interval))
		return PANELSPEC_NONE;
	return line_ramp(panel, interval->from_line, edge_is_on(interval->from_edge));
}

struct phrase interval_edges_text(const struct panelspec_panel *panel,
				  const struct panelspec_interval *interval)
{
	return phrase("%s to %s", edge_text(panel, interval->from_line, interval->from_edge).text,
		      interval_is_ramp(interval)
			      ? word_for(WORDS_EDGE, interval->to_edge)
			      : edge_text(panel, interval->to_line, interval->to_edge).text);
}
