/* SPDX-License-Identifier: MIT */
/* Comparing power sequences. Makers number intervals differently, so only the edges count. */
#include <string.h>

#include "combine/match.h"
#include "compare/comparison.h"
#include "power/power_text.h"
#include "spec/intervals.h"
#include "spec/vocabulary.h"

/* All that one panel says about one pair of edges. */
struct span {
	const struct panelspec_panel *panel;
	const struct panelspec_table_interval *first; /* null if it says nothing */
	struct panelspec_range frames;                /* that the values come from, or 0 */
	struct min_typ_max values;
	uint8_t basis;
	bool error; /* breaking it is more than a warning */
};

typedef bool (*edge_test)(const struct panelspec_interval *a, const struct panelspec_interval *b);

/* What `panel` says about the edges of one of `owner`'s rows. */
static struct span span_of(const struct panelspec_panel *panel, const struct panelspec_panel *owner,
			   const struct panelspec_table_interval *of_row, edge_test matches)
{
	struct span span = { .panel = panel, .values = NO_VALUES, .basis = PANELSPEC_BASIS_STATED };
	struct panelspec_interval edges = interval_in(panel, owner, of_row->interval);

	for (size_t i = 0; i < panel->details->interval_count; i++) {
		const struct panelspec_table_interval *row = &panel->details->intervals[i];

		if (!matches(&row->interval, &edges))
			continue;
		if (!span.first)
			span.first = row;
		span.values = values_overlap(span.values, interval_values(&row->interval));
		if (span.values.min == row->interval.min_us)
			span.frames.min = interval_frames(&row->interval).min;
		if (span.values.max == row->interval.max_us)
			span.frames.max = interval_frames(&row->interval).max;
		span.basis = row->interval.basis > span.basis ? row->interval.basis : span.basis;
		span.error |= row->interval.breach != PANELSPEC_BREACH_WARNING;
	}
	return span;
}

static struct phrase span_text(struct span span)
{
	static const char *const leads[] = { "from ", "to " };
	struct phrase text = phrase("%s", values_text(span.values, PANELSPEC_UNIT_US).text);
	const uint32_t frames[] = { span.frames.min, span.frames.max };
	bool ranged = present(span.values.min) && present(span.values.max);

	for (size_t end = 0; end < LENGTH(frames); end++)
		if (frames[end])
			phrase_add(&text, " (%s%u frame%s)", ranged ? leads[end] : "", frames[end],
				   frames[end] == 1 ? "" : "s");
	return with_basis(text.text, span.basis);
}

/* "T5, signal on to backlight_supply on", or "T5 (now T3), ..." */
static struct phrase title(struct span was, struct span now)
{
	const struct panelspec_table_interval *row = was.first ? was.first : now.first;

	if (!row)
		return phrase("interval");

	struct phrase text = phrase("%s", row->texts.value);

	if (now.first && strcmp(row->texts.value, now.first->texts.value) != 0)
		phrase_add(&text, " (now %s)", now.first->texts.value);
	phrase_add(&text, ", %s",
		   interval_edges(was.first ? was.panel : now.panel, &row->interval).text);
	return text;
}

static void add_spans(struct comparison *comparison, struct span was, struct span now,
		      enum change change, const char *remark)
{
	add_difference(comparison, change, "power.intervals", title(was, now).text,
		       was.first ? span_text(was).text : NULL,
		       now.first ? span_text(now).text : NULL, remark);
}

/* No time is under zero, so a minimum of zero is as good as none. */
static struct min_typ_max from_zero(struct min_typ_max values)
{
	values.min = greater_value(values.min, 0);
	return values;
}

static void compare_spans(struct comparison *comparison, struct span was, struct span now,
			  bool ramp)
{
	enum shift shift = range_shift(from_zero(was.values), from_zero(now.values));
	bool was_assumed = was.basis == PANELSPEC_BASIS_ASSUMED;
	bool now_assumed = now.basis == PANELSPEC_BASIS_ASSUMED;
	enum change change = CHANGE_INFORMATION;
	const char *remark = NULL;

	if (shift == SHIFT_NONE && was_assumed == now_assumed) {
		if (was.error == now.error)
			return;
		remark = now.error ? "breaking it is now an error, not a warning"
				   : "breaking it is now only a warning";
	} else if (now_assumed || (was_assumed && shift > SHIFT_NEW_END)) {
		change = CHANGE_UNKNOWN;
		remark = now_assumed ? "the new panel's real values are not known"
				     : "check the board against the new values";
	} else if (shift <= SHIFT_NEW_END) {
		change = change_for(ramp ? ROLE_BOARD : ROLE_FIRMWARE, shift == SHIFT_DISJOINT);
	} else if (ramp && shift == SHIFT_LOST_END) {
		change = CHANGE_UNKNOWN;
	}
	add_spans(comparison, was, now, change, remark);
}

static void add_reversal(struct comparison *comparison, struct span was, struct span now)
{
	const struct panelspec_interval *old = &was.first->interval, *new = &now.first->interval;
	uint8_t edge_basis = old->edge_basis > new->edge_basis ? old->edge_basis : new->edge_basis;
	struct phrase remark = phrase("the order is reversed");

	if (edge_basis != PANELSPEC_BASIS_STATED)
		phrase_add(&remark, ", but the edges are %s", word_for(WORDS_BASIS, edge_basis));
	add_difference(
		comparison, CHANGE_FIRMWARE_CERTAIN, "power.intervals",
		phrase("%s (now %s)", was.first->texts.value, now.first->texts.value).text,
		phrase("%s in %s", interval_edges(was.panel, old).text, span_text(was).text).text,
		phrase("%s in %s", interval_edges(now.panel, new).text, span_text(now).text).text,
		remark.text);
}

static void compare_new_interval(struct comparison *comparison,
				 const struct panelspec_table_interval *row)
{
	struct span now = span_of(comparison->new, comparison->new, row, same_edges);
	struct span was = span_of(comparison->old, comparison->new, row, same_edges);
	struct span reversed = span_of(comparison->old, comparison->new, row, opposite_edges);
	bool ramp = interval_is_ramp(&row->interval);

	if (!now.first || now.first != row)
		return;
	if (was.first)
		compare_spans(comparison, was, now, ramp);
	else if (reversed.first)
		add_reversal(comparison, reversed, now);
	else
		add_spans(comparison, was, now, ramp ? CHANGE_UNKNOWN : CHANGE_FIRMWARE,
			  ramp ? "check the board's ramp against it"
			       : "the sequence must now keep it");
}

static void compare_lost_interval(struct comparison *comparison,
				  const struct panelspec_table_interval *row)
{
	struct span was = span_of(comparison->old, comparison->old, row, same_edges);
	struct span now = span_of(comparison->new, comparison->old, row, same_edges);
	/* If the new panel does not have the supply, its ramp no longer matters. */
	bool open_ramp =
		interval_is_ramp(&row->interval) &&
		line_in(comparison->new, comparison->old, row->interval.to_line) != PANELSPEC_NONE;

	if (was.first == row && !now.first &&
	    !span_of(comparison->new, comparison->old, row, opposite_edges).first)
		add_spans(comparison, was, now, open_ramp ? CHANGE_UNKNOWN : CHANGE_INFORMATION,
			  NULL);
}

static void add_line(struct comparison *comparison, const char *name, uint32_t was, uint32_t now)
{
	add_difference(comparison, now ? CHANGE_HARDWARE_CERTAIN : CHANGE_INFORMATION,
		       "power.lines", phrase("line %s", name).text,
		       was ? word_for(WORDS_KIND, was) : "none",
		       now ? word_for(WORDS_KIND, now) : "none",
		       !was ? "the board must now switch it" : NULL);
}

static void compare_lines(struct comparison *comparison)
{
	const struct panelspec_panel *old = comparison->old, *new = comparison->new;

	for (uint32_t line = PANELSPEC_LINE_FURTHER; kind_of_line(new, line); line++) {
		uint32_t was = kind_of_line(old, line_in(old, new, line));

		if (was != kind_of_line(new, line))
			add_line(comparison, panelspec_line_name(new, line), was,
				 kind_of_line(new, line));
	}
	for (uint32_t line = PANELSPEC_LINE_FURTHER; kind_of_line(old, line); line++)
		if (line_in(new, old, line) == PANELSPEC_NONE)
			add_line(comparison, panelspec_line_name(old, line),
				 kind_of_line(old, line), 0);
}

void compare_sequence(struct comparison *comparison)
{
	const struct panelspec_table_details *old = comparison->old->details;
	const struct panelspec_table_details *new = comparison->new->details;

	if (in_conflict(comparison, PANELSPEC_TOPIC_POWER))
		return;
	if (!old->interval_count != !new->interval_count) {
		add_difference(comparison, CHANGE_UNKNOWN, "power.intervals", "power sequence",
			       old->interval_count ? "stated" : NULL,
			       new->interval_count ? "stated" : NULL, NULL);
		return;
	}
	compare_lines(comparison);
	for (size_t i = 0; i < new->interval_count; i++)
		compare_new_interval(comparison, &new->intervals[i]);
	for (size_t i = 0; i < old->interval_count; i++)
		compare_lost_interval(comparison, &old->intervals[i]);
}
