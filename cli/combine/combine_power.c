/* SPDX-License-Identifier: MIT */
/* The power sequence of A+B: every interval of every panel, matched by its edges. */
#include <string.h>

#include "combine/combination.h"
#include "combine/match.h"
#include "spec/intervals.h"
#include "spec/vocabulary.h"

struct owned_interval {
	const char *panel;
	struct panelspec_table_interval row;
	bool done; /* merged into a row, or reported in a conflict */
};

struct intervals {
	struct owned_interval *items;
	size_t count;
};

static uint32_t backlight_lines(const struct panelspec_panel *panel)
{
	return switched_lines(panel) &
	       (PANELSPEC_MASK_BACKLIGHT_SUPPLY | PANELSPEC_MASK_BACKLIGHT_ENABLE |
		PANELSPEC_MASK_BACKLIGHT_PWM);
}

/*
 * The light of A+B needs every panel's lines on, so another panel's line could seem to keep this
 * one dark. So the minimum is checked at the interval's own line, as an error. A supply's fall
 * plays no part in the light, and keeps the lenient row.
 */
static void hold_at_line(struct combination *all, struct intervals *list)
{
	struct owned_interval *item = &list->items[list->count - 1];

	if (item->row.interval.from_edge == PANELSPEC_EDGE_DOWN) {
		if (!present(item->row.interval.min_us))
			return;
		list->items[list->count++] = *item;
		item++;
		item->row.interval.from_edge = PANELSPEC_EDGE_OFF;
		item->row.interval.typ_us = item->row.interval.max_us = PANELSPEC_ABSENT;
		set_interval_frames(
			&item->row.interval,
			(struct panelspec_range){ interval_frames(&item->row.interval).min, 0 });
	}
	item->row.interval.breach = PANELSPEC_BREACH_ERROR;
	combined_append(
		all, &item->row.texts.note, "; ",
		"checked at its own line, because the panels' backlights have different lines");
}

static struct intervals gather(struct combination *all)
{
	struct intervals list = { 0 };
	uint32_t light = 0;
	size_t capacity = 0;

	for (size_t i = 0; i < all->count; i++) {
		capacity += 2 * (size_t)all->panels[i]->details->interval_count;
		light |= backlight_lines(all->panels[i]);
	}
	list.items = arena_alloc(&all->arena, capacity, sizeof(*list.items));
	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_panel *panel = all->panels[i];

		for (size_t j = 0; j < panel->details->interval_count; j++) {
			const struct panelspec_table_interval *row = &panel->details->intervals[j];
			struct owned_interval *item = &list.items[list.count++];

			*item = (struct owned_interval){ .panel = panel->name, .row = *row };
			item->row.interval = interval_in(&all->lines.panel, panel, row->interval);
			if (row->interval.breach == PANELSPEC_BREACH_AT_LIGHT &&
			    backlight_lines(panel) != light)
				hold_at_line(all, &list);
		}
	}
	return list;
}

static const char *cite_interval(struct combination *all, const struct owned_interval *item)
{
	const struct panelspec_interval *interval = &item->row.interval;

	return combined_text(all, "%s of %s (%s, %s)", item->row.texts.value, item->panel,
			     interval_edges(&all->lines.panel, interval).text,
			     values_text(interval_values(interval), PANELSPEC_UNIT_US).text);
}

static const char *collision(const struct panelspec_interval *a, const struct panelspec_interval *b)
{
	if (opposite_edges(a, b))
		return "are in opposite orders";
	if (same_edges(a, b) &&
	    values_empty(values_overlap(interval_values(a), interval_values(b))))
		return "do not overlap";
	return NULL;
}

/* Marks the intervals between the same two switchings, so that each collision is reported once. */
static void mark_told(struct intervals list, const struct panelspec_interval *told)
{
	for (struct owned_interval *item = list.items; item < list.items + list.count; item++)
		item->done |= same_edges(&item->row.interval, told) ||
			      opposite_edges(&item->row.interval, told);
}

/* Longer chains that cannot be met are left to the compiler. */
static void find_collisions(struct combination *all, struct intervals list)
{
	uint8_t edge_basis = PANELSPEC_BASIS_STATED, basis = PANELSPEC_BASIS_STATED;

	for (const struct owned_interval *a = list.items; a < list.items + list.count; a++) {
		for (const struct owned_interval *b = a + 1; b < list.items + list.count; b++) {
			const struct panelspec_interval *x = &a->row.interval,
							*y = &b->row.interval;
			const char *how = collision(x, y);

			if (!how || a->done)
				continue;
			mark_told(list, x);
			combined_conflict(all, PANELSPEC_TOPIC_POWER, "%s and %s %s",
					  cite_interval(all, a), cite_interval(all, b), how);
			edge_basis = weaker_basis(edge_basis,
						  weaker_basis(x->edge_basis, y->edge_basis));
			basis = weaker_basis(basis, weaker_basis(x->basis, y->basis));
		}
	}
	if (edge_basis != PANELSPEC_BASIS_STATED)
		combined_conflict(
			all, PANELSPEC_TOPIC_POWER,
			"the edges are %s, so check them against the datasheets' diagrams",
			word_for(WORDS_BASIS, edge_basis));
	if (basis != PANELSPEC_BASIS_STATED)
		combined_conflict(all, PANELSPEC_TOPIC_POWER, "some of these values are %s",
				  word_for(WORDS_BASIS, basis));
}

static bool has_name(const char *names, const char *name)
{
	size_t length = strlen(name);

	for (const char *at = names; at && (at = strstr(at, name)) && *at; at++)
		if ((at == names || at[-1] == '/') && (!at[length] || at[length] == '/'))
			return true;
	return false;
}

/*
 * Frames merge by the times that they come to on their own panels. The count goes with the value
 * that is kept, and the compiler drops it if it would come to another time on A+B.
 */
static void merge_limits(struct panelspec_interval *merged, const struct panelspec_interval *next)
{
	struct panelspec_range frames = interval_frames(merged);
	struct min_typ_max both = values_overlap(interval_values(merged), interval_values(next));

	if (both.min != merged->min_us)
		frames.min = interval_frames(next).min;
	if (both.max != merged->max_us)
		frames.max = interval_frames(next).max;
	set_interval_frames(merged, frames);
	if (assumes_typical_totals(next))
		set_assumes_typical_totals(merged);
	merged->min_us = both.min;
	merged->typ_us = greater_value(merged->typ_us, next->typ_us);
	merged->max_us = both.max;
}

/*
 * Merges list.items[first] with those like it. A row of another breach stays apart, so that neither
 * severity changes. One assumed row marks the result, even where a stated one is tighter: that
 * panel's real value is still unknown.
 */
static struct panelspec_table_interval merge(struct combination *all, struct intervals list,
					     size_t first)
{
	struct source *sources = arena_alloc(&all->arena, list.count, sizeof(*sources));
	struct panelspec_interval merged = list.items[first].row.interval;
	const char *names = NULL;
	size_t count = 0;
	bool hardened = false;

	for (struct owned_interval *item = &list.items[first]; item < list.items + list.count;
	     item++) {
		const struct panelspec_interval *next = &item->row.interval;

		if (!same_edges(&merged, next) ||
		    (merged.breach != next->breach && !is_own_ramp(&merged)))
			continue;
		hardened |= merged.breach != next->breach;
		merge_limits(&merged, next);
		merged.basis = weaker_basis(merged.basis, next->basis);
		merged.edge_basis = weaker_basis(merged.edge_basis, next->edge_basis);
		if (!has_name(names, item->row.texts.value))
			combined_append(all, &names, "/", item->row.texts.value);
		sources[count++] = (struct source){ item->panel, &item->row.texts };
		item->done = true;
	}
	if (!values_hold(interval_values(&merged), merged.typ_us))
		merged.typ_us = PANELSPEC_ABSENT;

	struct panelspec_table_interval row = { merged,
						combined_citation(all, names, sources, count) };

	/* The tables have one row for each ramp, so here the severities cannot stay apart. */
	if (hardened) {
		row.interval.breach = PANELSPEC_BREACH_ERROR;
		combined_append(all, &row.texts.note, "; ", "only a warning on some of the panels");
	}
	return row;
}

static panelspec_status power_status(const struct panelspec_panel *panel)
{
	return panel->details->interval_count || panel->details->conflicts[PANELSPEC_TOPIC_POWER]
		       ? PANELSPEC_OK
		       : PANELSPEC_E_NOT_STATED;
}

void combine_power(struct combination *all)
{
	if (!combine_lines(all))
		return;

	struct intervals list = gather(all);
	struct panelspec_table_interval *rows = arena_alloc(&all->arena, list.count, sizeof(*rows));
	size_t count = 0;

	find_collisions(all, list);
	if (!all_state(all, power_status, "power sequence") ||
	    all->details.conflicts[PANELSPEC_TOPIC_POWER])
		return;
	for (size_t i = 0; i < list.count; i++)
		if (!list.items[i].done)
			rows[count++] = merge(all, list, i);
	if (count > PANELSPEC_TABLE_MAX_INTERVALS) {
		combined_conflict(all, PANELSPEC_TOPIC_POWER,
				  "together they have %zu intervals, and a panel holds %d", count,
				  PANELSPEC_TABLE_MAX_INTERVALS);
		return;
	}
	all->details.intervals = rows;
	all->details.interval_count = (uint16_t)count;
	note_unshared_lines(all);
}
