/* SPDX-License-Identifier: MIT */
/* One direction of a mode that is being fitted: its legal totals, and their porches and sync. */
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

static struct panelspec_range row_limits(const struct pspec_axis *axis, uint32_t row)
{
	return pspec_limit_range(axis->panel, axis->first_key + row);
}

static int has_min(const struct pspec_axis *axis, uint32_t row)
{
	const struct panelspec_table_limit *limit = pspec_limit(axis->panel, axis->first_key + row);

	return limit && limit->min != PANELSPEC_ABSENT;
}

/* The sums of two ranges leave no holes, so every value of the result can be split again. */
static struct panelspec_range sum(struct panelspec_range a, struct panelspec_range b)
{
	return (struct panelspec_range){ pspec_add(a.min, b.min), pspec_add(a.max, b.max) };
}

/* Narrows a range to a key's limits. If they do not overlap, it reports that and returns 0. */
static int narrow(struct panelspec_range *range, struct panelspec_range limits, uint32_t key,
		  struct pspec_report *report)
{
	if (range->max < limits.min) {
		pspec_mode_breach(report, key, PANELSPEC_RULE_UNDER_MIN, range->max, limits.min, 0);
		return 0;
	}
	if (range->min > limits.max) {
		pspec_mode_breach(report, key, PANELSPEC_RULE_OVER_MAX, range->min, limits.max, 0);
		return 0;
	}
	range->min = pspec_max(range->min, limits.min);
	range->max = pspec_min(range->max, limits.max);
	return 1;
}

/*
 * An absent minimum does not mean that zero works. So where neither the blanking nor the total has
 * one, the next two functions put the typical value in its place.
 */
static int has_min_blanking(const struct pspec_axis *axis)
{
	return has_min(axis, PSPEC_BLANK) || has_min(axis, PSPEC_TOTAL);
}

static struct panelspec_range part_limits(const struct pspec_axis *axis, uint32_t part)
{
	struct panelspec_range limits = row_limits(axis, part);

	/* A typical porch is no limit if the generator chose it, and not the datasheet. */
	if (has_min_blanking(axis) || !(axis->panel->traits & PANELSPEC_TABLE_TYPICAL_PORCHES))
		return limits;
	/* The start of sampling is a minimum for the sync and the back porch together. */
	if (!has_min(axis, part) && (part == PSPEC_FRONT_PORCH || !has_min(axis, PSPEC_START)))
		limits.min = axis->typical[part];
	return limits;
}

static struct panelspec_range blanking_limits(const struct pspec_axis *axis)
{
	struct panelspec_range limits = row_limits(axis, PSPEC_BLANK);

	if (has_min_blanking(axis))
		return limits;

	uint32_t min_start = row_limits(axis, PSPEC_START).min;
	int parts_have_min =
		axis->panel->traits & PANELSPEC_TABLE_TYPICAL_PORCHES ||
		(has_min(axis, PSPEC_FRONT_PORCH) &&
		 (min_start || (has_min(axis, PSPEC_SYNC) && has_min(axis, PSPEC_BACK_PORCH))));

	limits.min = axis->typical_total - axis->typical[PSPEC_ACTIVE];
	/* The parts' own minimums then hold, and only the start of sampling needs adding. */
	if (parts_have_min)
		limits.min = pspec_min(limits.min, pspec_add(axis->front.min, min_start));
	return limits;
}

/* Narrows each of the three parts. Returns 0 if any is left with no value. */
static int narrow_parts(struct pspec_axis *axis, struct pspec_report *report)
{
	struct panelspec_range *parts[] = { &axis->front, &axis->sync, &axis->back };
	int possible = 1;

	axis->sync.min = pspec_max(axis->sync.min, 1);
	for (uint32_t i = 0; i < PSPEC_LENGTH(parts); i++) {
		uint32_t row = PSPEC_FRONT_PORCH + i;

		if (!parts[i]->max)
			parts[i]->max = PSPEC_U32_MAX;
		possible &= narrow(parts[i], part_limits(axis, row), axis->first_key + row, report);
	}
	return possible;
}

void pspec_axis_narrow(struct pspec_axis *axis, struct pspec_report *report)
{
	const struct panelspec_range searched = { 1, PSPEC_MAX_TOTAL };
	const uint32_t active = axis->typical[PSPEC_ACTIVE], step = axis->totals.step;
	const uint32_t total_key = axis->first_key + PSPEC_TOTAL;
	struct panelspec_range blank, total;

	axis->typical_total = active + axis->typical[PSPEC_FRONT_PORCH] +
			      axis->typical[PSPEC_SYNC] + axis->typical[PSPEC_BACK_PORCH];
	if (!narrow_parts(axis, report))
		return;
	blank = sum(axis->front, sum(axis->sync, axis->back));
	if (!narrow(&blank, blanking_limits(axis), axis->first_key + PSPEC_BLANK, report))
		return;
	total = sum(blank, (struct panelspec_range){ active, active });
	if (!narrow(&total, row_limits(axis, PSPEC_TOTAL), total_key, report) ||
	    !narrow(&total, searched, total_key, report))
		return;
	axis->totals.min = (total.min + step - 1) / step * step;
	axis->totals.max = total.max / step * step;
	if (axis->totals.min > axis->totals.max)
		pspec_mode_breach(report, total_key, PANELSPEC_RULE_NOT_MULTIPLE, total.min, step,
				  0);
}

/* The share of `whole` nearest to `wanted` that is within `own`, and leaves the rest in `rest`. */
static uint32_t take(uint32_t wanted, uint32_t whole, struct panelspec_range own,
		     struct panelspec_range rest)
{
	uint32_t smallest = pspec_max(own.min, whole - pspec_min(whole, rest.max));
	uint32_t largest = pspec_min(own.max, whole - rest.min);

	/* Some controllers cannot make a porch of zero, so try to leave both sides at least 1. */
	return pspec_clamp(pspec_max(pspec_min(wanted, whole - 1), 1), smallest, largest);
}

/* whole * part / typical_whole, to the nearest. */
static uint32_t in_proportion(uint32_t whole, uint32_t part, uint32_t typical_whole)
{
	return pspec_scale(whole, part, typical_whole, typical_whole / 2);
}

void pspec_axis_split(const struct pspec_axis *axis, uint32_t total, uint32_t *front,
		      uint32_t *sync, uint32_t *back)
{
	const uint16_t *typical = axis->typical;
	uint32_t typical_blank = axis->typical_total - typical[PSPEC_ACTIVE];
	uint32_t typical_start = typical_blank - typical[PSPEC_FRONT_PORCH];
	struct panelspec_range sampling = row_limits(axis, PSPEC_START);
	uint32_t blank = total - typical[PSPEC_ACTIVE];
	/* The sync plus the back porch, with at least 1 for each. */
	uint32_t start = pspec_max(in_proportion(blank, typical_start, typical_blank), 2);

	/* Where the panel counts from the sync edge, any other start shifts the picture. */
	start = pspec_clamp(start, sampling.min, sampling.max);
	start = take(start, blank, sum(axis->sync, axis->back), axis->front);
	*front = blank - start;
	*sync = take(in_proportion(start, typical[PSPEC_SYNC], typical_start), start, axis->sync,
		     axis->back);
	*back = start - *sync;
}
