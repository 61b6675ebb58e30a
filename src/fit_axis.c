/* SPDX-License-Identifier: MIT */
/* What a panel and a controller leave of one axis, and how its blanking is split. */
#include "fit_axis.h"

struct panelspec_range pspec_limit_range(const struct panelspec_panel *panel, uint32_t key)
{
	const struct panelspec_table_limit *limit = pspec_limit(panel, key);
	struct panelspec_range range = { 0, PSPEC_U32_MAX };

	if (limit) {
		range.min = pspec_least(limit);
		range.max = pspec_most(limit);
	}
	return range;
}

/* Returns 0, and leaves the range alone, if the key's limit misses it. */
static int narrow(struct panelspec_range *range, struct panelspec_range limit, uint32_t key,
		  struct pspec_report *report)
{
	if (range->max < limit.min) {
		pspec_mode_breach(report, key, PANELSPEC_RULE_UNDER_MIN, range->max, limit.min, 0);
		return 0;
	}
	if (range->min > limit.max) {
		pspec_mode_breach(report, key, PANELSPEC_RULE_OVER_MAX, range->min, limit.max, 0);
		return 0;
	}
	range->min = pspec_max(range->min, limit.min);
	range->max = pspec_min(range->max, limit.max);
	return 1;
}

static struct panelspec_range sum(struct panelspec_range a, struct panelspec_range b)
{
	a.min = pspec_add(a.min, b.min);
	a.max = pspec_add(a.max, b.max);
	return a;
}

static void align_total(struct pspec_axis *axis, struct pspec_report *report)
{
	uint32_t least = axis->total.min;

	axis->total.min = (least + axis->align - 1) / axis->align * axis->align;
	axis->total.max -= axis->total.max % axis->align;
	if (axis->total.min > axis->total.max)
		pspec_mode_breach(report, axis->first_key + PSPEC_TOTAL,
				  PANELSPEC_RULE_NOT_MULTIPLE, least, axis->align, 0);
}

static int has_min(const struct panelspec_panel *panel, uint32_t key)
{
	const struct panelspec_table_limit *limit = pspec_limit(panel, key);

	return limit && limit->min != PANELSPEC_ABSENT;
}

/* A part's limit. Where the rows state no floor for it, a printed typical figure is one. */
static struct panelspec_range part_limit(const struct pspec_axis *axis,
					 const struct panelspec_panel *panel, uint32_t part,
					 int floorless)
{
	struct panelspec_range limit = pspec_limit_range(panel, axis->first_key + part);

	if (floorless && panel->traits & PANELSPEC_TABLE_TYPICAL_PORCHES &&
	    !has_min(panel, axis->first_key + part) &&
	    (part == PSPEC_FRONT_PORCH || !has_min(panel, axis->first_key + PSPEC_START)))
		limit.min = axis->typical[part];
	return limit;
}

/* The least blanking that is known to work, where neither it nor the total has a min. */
static uint32_t proven_blanking(const struct pspec_axis *axis, const struct panelspec_panel *panel)
{
	uint32_t typical = axis->typical_total - axis->typical[PSPEC_ACTIVE], key = axis->first_key;
	uint32_t start = pspec_limit_range(panel, key + PSPEC_START).min;
	int floored = has_min(panel, key + PSPEC_FRONT_PORCH) &&
		      (start || (has_min(panel, key + PSPEC_SYNC) &&
				 has_min(panel, key + PSPEC_BACK_PORCH)));

	if (!floored && !(panel->traits & PANELSPEC_TABLE_TYPICAL_PORCHES))
		return typical;
	return pspec_min(pspec_add(axis->front.min, start), typical);
}

void pspec_axis_narrow(struct pspec_axis *axis, const struct panelspec_panel *panel,
		       struct pspec_report *report)
{
	const struct panelspec_range searched = { 1, PSPEC_MAX_TOTAL };
	const uint16_t *typical = axis->typical;
	struct panelspec_range active = { typical[PSPEC_ACTIVE], typical[PSPEC_ACTIVE] };
	struct panelspec_range *parts[] = { &axis->front, &axis->sync, &axis->back };
	struct panelspec_range blank = { 0, 0 }, limit;
	int floorless = !has_min(panel, axis->first_key + PSPEC_BLANK) &&
			!has_min(panel, axis->first_key + PSPEC_TOTAL);
	int possible = 1;

	axis->typical_total = active.min;
	axis->sync.min = pspec_max(axis->sync.min, 1);
	for (uint32_t i = 0; i < PSPEC_LENGTH(parts); i++) {
		if (!parts[i]->max)
			parts[i]->max = PSPEC_U32_MAX;
		possible &=
			narrow(parts[i], part_limit(axis, panel, PSPEC_FRONT_PORCH + i, floorless),
			       axis->first_key + PSPEC_FRONT_PORCH + i, report);
		blank = sum(blank, *parts[i]);
		axis->typical_total += typical[PSPEC_FRONT_PORCH + i];
	}
	limit = pspec_limit_range(panel, axis->first_key + PSPEC_BLANK);
	if (floorless)
		limit.min = proven_blanking(axis, panel);
	if (!possible || !narrow(&blank, limit, axis->first_key + PSPEC_BLANK, report))
		return;
	axis->total = sum(blank, active);
	if (narrow(&axis->total, pspec_limit_range(panel, axis->first_key + PSPEC_TOTAL),
		   axis->first_key + PSPEC_TOTAL, report) &&
	    narrow(&axis->total, searched, axis->first_key + PSPEC_TOTAL, report))
		align_total(axis, report);
}

/* The share of `whole` nearest to `wanted` that is legal, and leaves the rest a legal share. */
static uint32_t take(uint32_t wanted, uint32_t whole, struct panelspec_range own,
		     struct panelspec_range rest)
{
	/* Some controllers cannot make a porch of zero, so leave each part at least 1. */
	wanted = pspec_max(pspec_min(wanted, whole - 1), 1);
	wanted = pspec_max(wanted, pspec_max(own.min, whole - pspec_min(whole, rest.max)));
	return pspec_min(wanted, pspec_min(own.max, whole - rest.min));
}

void pspec_axis_split(const struct pspec_axis *axis, const struct panelspec_panel *panel,
		      uint32_t total, uint32_t *front, uint32_t *sync, uint32_t *back)
{
	const uint16_t *typical = axis->typical;
	uint32_t typical_blank = axis->typical_total - typical[PSPEC_ACTIVE];
	uint32_t typical_start = typical_blank - typical[PSPEC_FRONT_PORCH];
	struct panelspec_range sampled = pspec_limit_range(panel, axis->first_key + PSPEC_START);
	uint32_t blank = total - typical[PSPEC_ACTIVE];
	uint32_t start = pspec_scale(blank, typical_start, typical_blank, typical_blank / 2);

	/* Where the panel counts from the sync edge, the picture shifts unless this is met. */
	start = pspec_min(pspec_max(pspec_max(start, 2), sampled.min), sampled.max);
	start = take(start, blank, sum(axis->sync, axis->back), axis->front);
	*front = blank - start;
	*sync = take(pspec_scale(start, typical[PSPEC_SYNC], typical_start, typical_start / 2),
		     start, axis->sync, axis->back);
	*back = start - *sync;
}
