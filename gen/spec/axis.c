/* SPDX-License-Identifier: MIT */
/* The blanking that one direction's rows allow, and how to split it. */
#include "spec/axis.h"

#include "spec/min_typ_max.h"

struct span span_within(struct span span, const struct panelspec_table_fact *row)
{
	if (present(row->min) && row->min > span.lowest)
		span.lowest = row->min;
	if (present(row->max) && row->max < span.highest)
		span.highest = row->max;
	return span;
}

uint32_t timing_key(enum panelspec_topic topic, uint32_t key)
{
	return topic == PANELSPEC_TOPIC_TIMING_HV ? key + PANELSPEC_TABLE_HV_KEY_OFFSET : key;
}

struct axis axis_of(const struct spec *spec, enum panelspec_topic topic, bool vertical)
{
	uint32_t first = vertical ? PANELSPEC_KEY_VACTIVE : PANELSPEC_KEY_HACTIVE;
	bool dual = setting_of(spec, PANELSPEC_KEY_INTERFACE_LINKS) == 2;
	struct axis axis = { .step = dual && !vertical ? 2 : 1, .vertical = vertical };

	axis.rows[AXIS_ACTIVE] = spec_row(spec, first);
	for (uint32_t row = AXIS_FRONT_PORCH; row <= AXIS_START; row++)
		axis.rows[row] = spec_row(spec, timing_key(topic, first + row));
	axis.active = setting_of(spec, first);
	if (!axis.active && axis.rows[AXIS_ACTIVE]->min == axis.rows[AXIS_ACTIVE]->max)
		axis.active = axis.rows[AXIS_ACTIVE]->min;
	return axis;
}

static bool is_small(int32_t value)
{
	return !present(value) || (value >= 0 && value <= UINT16_MAX);
}

bool axis_is_small(const struct axis *axis)
{
	for (size_t i = 0; i < LENGTH(axis->rows); i++)
		if (!is_small(axis->rows[i]->min) || !is_small(axis->rows[i]->typ) ||
		    !is_small(axis->rows[i]->max))
			return false;
	return true;
}

int32_t axis_typical_porches(const struct axis *axis)
{
	int32_t sum = 0;

	for (size_t part = AXIS_FRONT_PORCH; part <= AXIS_BACK_PORCH; part++) {
		if (!present(axis->rows[part]->typ))
			return PANELSPEC_ABSENT;
		sum += axis->rows[part]->typ;
	}
	return sum;
}

int32_t axis_typical_blanking(const struct axis *axis)
{
	if (present(axis->rows[AXIS_TOTAL]->typ))
		return axis->rows[AXIS_TOTAL]->typ - axis->active;
	if (present(axis->rows[AXIS_BLANK]->typ))
		return axis->rows[AXIS_BLANK]->typ;
	return axis_typical_porches(axis);
}

/* A mode with no sync is of no use to any controller, whatever the rows allow. */
static struct span part_span(const struct axis *axis, size_t part)
{
	return span_within((struct span){ part == AXIS_SYNC, UINT16_MAX }, axis->rows[part]);
}

struct span axis_blanking_by(const struct axis *axis, enum axis_row row)
{
	struct span span = { 0, 0 };

	if (row == AXIS_BLANK)
		return span_within((struct span){ 0, UINT16_MAX }, axis->rows[row]);
	if (row == AXIS_TOTAL) {
		span = span_within((struct span){ 0, UINT16_MAX }, axis->rows[row]);
		return (struct span){ span.lowest - axis->active, span.highest - axis->active };
	}
	for (size_t part = AXIS_FRONT_PORCH; part <= AXIS_BACK_PORCH; part++) {
		span.lowest += part_span(axis, part).lowest;
		span.highest += part_span(axis, part).highest;
	}
	return span;
}

struct span axis_blanking(const struct axis *axis)
{
	struct span span = axis_blanking_by(axis, AXIS_SYNC);

	for (enum axis_row row = AXIS_BLANK; row <= AXIS_TOTAL; row++) {
		struct span own = axis_blanking_by(axis, row);

		span.lowest = own.lowest > span.lowest ? own.lowest : span.lowest;
		span.highest = own.highest < span.highest ? own.highest : span.highest;
	}
	span.lowest += (axis->active + span.lowest) % axis->step;
	span.highest -= (axis->active + span.highest) % axis->step;
	return span;
}

static bool is_fixed(const struct panelspec_table_fact *row)
{
	return present(row->typ) && !present(row->min) && !present(row->max);
}

int32_t axis_fixed_blanking(const struct axis *axis)
{
	int32_t parts = 0;

	if (is_fixed(axis->rows[AXIS_TOTAL]))
		return axis->rows[AXIS_TOTAL]->typ - axis->active;
	if (is_fixed(axis->rows[AXIS_BLANK]))
		return axis->rows[AXIS_BLANK]->typ;
	for (size_t part = AXIS_FRONT_PORCH; part <= AXIS_BACK_PORCH; part++) {
		const struct panelspec_table_fact *row = axis->rows[part];

		if (!is_fixed(row) && !present(row->max))
			return PANELSPEC_ABSENT;
		parts += is_fixed(row) ? row->typ : row->max;
	}
	return parts;
}

int32_t axis_start(const struct axis *axis)
{
	const struct panelspec_table_fact *row = axis->rows[AXIS_START];

	return present(row->typ) ? row->typ : row->min;
}

/* The typical values, and what the start of sampling implies where the rows are silent. */
static void wish_for_typical(const struct axis *axis, int32_t wishes[4])
{
	int32_t start = axis_start(axis);

	for (size_t part = AXIS_FRONT_PORCH; part <= AXIS_BACK_PORCH; part++)
		wishes[part] = axis->rows[part]->typ;
	if (!present(start))
		return;
	if (!present(wishes[AXIS_SYNC])) {
		int32_t back =
			present(wishes[AXIS_BACK_PORCH])
				? wishes[AXIS_BACK_PORCH]
				: span_nearest(part_span(axis, AXIS_BACK_PORCH), start - start / 4);

		wishes[AXIS_SYNC] = span_nearest(part_span(axis, AXIS_SYNC), start - back);
	}
	if (!present(wishes[AXIS_BACK_PORCH]))
		wishes[AXIS_BACK_PORCH] = start - wishes[AXIS_SYNC];
}

void axis_split(const struct axis *axis, int32_t blanking, uint16_t parts[4])
{
	static const int32_t weights[4] = { 0, 1, 1, 2 };
	/* Where the start of sampling is fixed, the back porch would shift the picture. */
	bool fixed = present(axis_start(axis));
	const size_t givers[] = { fixed ? AXIS_FRONT_PORCH : AXIS_BACK_PORCH,
				  fixed ? AXIS_BACK_PORCH : AXIS_FRONT_PORCH, AXIS_SYNC };
	int32_t wishes[4], sizes[4], spare = blanking, weight = 0, left = blanking;

	wish_for_typical(axis, wishes);
	for (size_t part = AXIS_FRONT_PORCH; part <= AXIS_BACK_PORCH; part++) {
		spare -= present(wishes[part]) ? wishes[part] : 0;
		weight += present(wishes[part]) ? 0 : weights[part];
	}
	for (size_t part = AXIS_FRONT_PORCH; part <= AXIS_BACK_PORCH; part++) {
		int32_t share = weight ? spare * weights[part] / weight : 0;

		share = share < axis->step ? axis->step : share - share % axis->step;
		sizes[part] = span_nearest(part_span(axis, part),
					   present(wishes[part]) ? wishes[part] : share);
		left -= sizes[part];
	}
	/*
	 * What is over or short goes first to the parts with no typical value. If the typical
	 * values are too long for the blanking, they give way before a porch drops to zero, which
	 * some controllers cannot make.
	 */
	for (int32_t smallest = spare < 0 && !fixed ? axis->step : 0; smallest >= 0;
	     smallest -= axis->step) {
		for (size_t turn = 0; turn < 2 * LENGTH(givers); turn++) {
			size_t part = givers[turn % LENGTH(givers)];
			int32_t size =
				span_nearest(part_span(axis, part),
					     greater_value(sizes[part] + left,
							   lesser_value(sizes[part], smallest)));

			if (turn >= LENGTH(givers) || !present(wishes[part])) {
				left -= size - sizes[part];
				sizes[part] = size;
			}
		}
	}
	parts[AXIS_ACTIVE] = (uint16_t)axis->active;
	for (size_t part = AXIS_FRONT_PORCH; part <= AXIS_BACK_PORCH; part++)
		parts[part] = (uint16_t)sizes[part];
}
