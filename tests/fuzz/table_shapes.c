/* SPDX-License-Identifier: MIT */
/*
 * The loader, on tables that are built to be nearly valid. Changing bytes seldom gives a new shape
 * that still loads, such as 64 gaps of ten seconds each, or totals of 65535.
 */
#include <panelspec/table2.h>

#include "loaded_panel.h"
#include "spec/keys.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

struct shape {
	const uint8_t *data;
	size_t size;
	struct panelspec_table2_panel wide;
	struct panelspec_table_line lines[PANELSPEC_MAX_LINES];
	struct panelspec_table_limit limits[64];
	struct panelspec_table_gap gaps[PANELSPEC_TABLE_MAX_INTERVALS + 1];
	struct panelspec_table_duty duties[4];
};

/* From 0 to `max`, and often one of the two. After the input's end it is always 0. */
static uint32_t choose(struct shape *shape, uint32_t max)
{
	uint32_t word = 0;

	for (size_t i = 0; i < (max > UINT8_MAX ? 4U : 1U) && shape->size; i++, shape->size--)
		word = word << 8 | *shape->data++;
	if (max > UINT8_MAX)
		word = word % 8 == 7 ? max : any_size(word);
	return max == UINT32_MAX ? word : word % (max + 1);
}

static void choose_axis(struct shape *shape, uint16_t *parts)
{
	uint32_t left = UINT16_MAX - 2;

	for (size_t i = 0; i < 4; i++) {
		uint32_t length = choose(shape, left);

		left -= length;
		parts[i] = (uint16_t)(length + (i % 2 == 0));
	}
}

/* Adds a limit of this key, and keeps it only if the typical modes stay legal. */
static void try_limit(struct shape *shape, uint32_t key, uint32_t typical)
{
	struct panelspec_panel *built = &shape->wide.panel;
	const uint32_t ends = choose(shape, 3), below = choose(shape, typical);
	const uint32_t above = choose(shape, INT32_MAX - typical);
	struct panelspec_mode mode;

	if (!ends || built->limit_count == LENGTH(shape->limits))
		return;
	shape->limits[built->limit_count++] = (struct panelspec_table_limit){
		.key = (uint16_t)key,
		.basis = PANELSPEC_BASIS_STATED,
		.use = timing_use(key),
		.min = ends & 1 ? (int32_t)(typical - below) : PANELSPEC_ABSENT,
		.typ = (int32_t)typical,
		.max = ends & 2 ? (int32_t)(typical + above) : PANELSPEC_ABSENT,
	};
	if (!panelspec_mode_typical(built, key > PANELSPEC_TABLE_HV_KEY_OFFSET, &mode) &&
	    panelspec_mode_check(built, &mode, NULL, 0, NULL))
		built->limit_count--;
}

static void choose_axis_limits(struct shape *shape, uint32_t first_key, const uint16_t *parts)
{
	const uint32_t start = (uint32_t)parts[2] + parts[3], blank = start + parts[1];
	const uint32_t values[] = { parts[1], parts[2], parts[3], blank, blank + parts[0], start };

	for (uint32_t i = 0; i < LENGTH(values); i++)
		try_limit(shape, first_key + 1 + i, values[i]);
}

static void choose_timing(struct shape *shape, uint32_t hv)
{
	static const uint32_t rates[] = { PANELSPEC_KEY_REFRESH, PANELSPEC_KEY_REFRESH_ADVISED,
					  PANELSPEC_KEY_LINE_PERIOD, PANELSPEC_KEY_LINE_RATE };
	struct panelspec_table_mode *typical = &shape->wide.panel.typical[hv];
	const uint32_t keys = hv * PANELSPEC_TABLE_HV_KEY_OFFSET;

	typical->clock_hz = 1 + choose(shape, INT32_MAX - 1);
	choose_axis(shape, typical->h);
	choose_axis(shape, typical->v);
	try_limit(shape, keys + PANELSPEC_KEY_CLOCK, typical->clock_hz);
	choose_axis_limits(shape, keys + PANELSPEC_KEY_HACTIVE, typical->h);
	choose_axis_limits(shape, keys + PANELSPEC_KEY_VACTIVE, typical->v);
	for (size_t i = 0; i < LENGTH(rates); i++)
		try_limit(shape, keys + rates[i], choose(shape, INT32_MAX));
}

static void choose_backlight(struct shape *shape)
{
	static const uint32_t keys[] = { PANELSPEC_KEY_PWM_FREQUENCY, PANELSPEC_KEY_LAMP_CURRENT,
					 PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT,
					 PANELSPEC_KEY_LED_CURRENT,
					 PANELSPEC_KEY_ABSOLUTE_LED_CURRENT };
	struct panelspec_panel *built = &shape->wide.panel;

	built->backlight = (uint8_t)choose(shape, PANELSPEC_BACKLIGHT_CCFL);
	for (size_t i = 0; i < LENGTH(keys); i++)
		try_limit(shape, keys[i], choose(shape, INT32_MAX));
	built->duty_count = (uint8_t)choose(shape, LENGTH(shape->duties));
	for (size_t i = 0; i < built->duty_count; i++) {
		struct panelspec_table_duty *duty = &shape->duties[i];

		duty->to_hz = choose(shape, UINT32_MAX);
		duty->from_hz = choose(shape, duty->to_hz);
		duty->max_ppm = choose(shape, 1000000);
		duty->min_ppm = choose(shape, duty->max_ppm);
		duty->min_on_ns = choose(shape, UINT32_MAX);
	}
}

static void shuffle(struct shape *shape, uint8_t *items, uint32_t count)
{
	for (uint32_t i = 1; i < count; i++) {
		const uint32_t other = choose(shape, i);
		const uint8_t item = items[i];

		items[i] = items[other];
		items[other] = item;
	}
}

static void choose_lines(struct shape *shape)
{
	const uint32_t additional = choose(shape, PANELSPEC_MAX_LINES);
	const uint32_t known = PANELSPEC_LINE_FURTHER + additional;
	const uint32_t count =
		1 + choose(shape, (known < PANELSPEC_MAX_LINES ? known : PANELSPEC_MAX_LINES) - 1);
	uint8_t order[PANELSPEC_LINE_FURTHER + PANELSPEC_MAX_LINES];

	for (uint32_t i = 0; i < additional; i++)
		shape->lines[i] = (struct panelspec_table_line){ "a_name_of_exactly_31_characters",
								 (uint8_t)(1 + choose(shape, 2)) };
	for (size_t i = 0; i < LENGTH(order); i++)
		order[i] = (uint8_t)i;
	shuffle(shape, order, known);
	memcpy(shape->wide.step_line, order, count);
	shuffle(shape, order, count);
	memcpy(shape->wide.step_line + count, order, count);
	shape->wide.further_count = (uint8_t)additional;
	shape->wide.panel.line_count = (uint8_t)count;
}

static void add_gap(struct shape *shape, uint32_t from, uint32_t to, bool may_have_max)
{
	struct panelspec_panel *built = &shape->wide.panel;
	struct panelspec_table_gap gap = { .from = (uint8_t)from, .to = (uint8_t)to };
	uint32_t ramp = PANELSPEC_TABLE_NO_RAMP;

	if (from == to || choose(shape, 1))
		panelspec_line_ramp(built, shape->wide.step_line[from], from < built->line_count,
				    &ramp);
	gap.ramp = (uint8_t)ramp;
	gap.breach =
		(uint8_t)(choose(shape, 63) == 2 ? PANELSPEC_BREACH_AT_LIGHT : choose(shape, 1));
	gap.min_us = choose(shape, PANELSPEC_MAX_DELAY_US);
	gap.max_us = may_have_max ? gap.min_us + choose(shape, PANELSPEC_MAX_DELAY_US - gap.min_us)
				  : PANELSPEC_TABLE_NO_MAX;
	if (built->gap_count < LENGTH(shape->gaps) &&
	    (from != to || ramp != PANELSPEC_TABLE_NO_RAMP))
		shape->gaps[built->gap_count++] = gap;
}

static void choose_gaps(struct shape *shape)
{
	const uint32_t count = shape->wide.panel.line_count;

	for (uint32_t to = 0; to <= 2 * count; to++) {
		const uint32_t first = to < count ? 0 : count;
		bool has_max = to < 2 * count && choose(shape, 2) == 1;

		for (uint32_t left = to > first ? 1 + choose(shape, 3) : 0; left; left--) {
			add_gap(shape, to - 1 - choose(shape, to - 1 - first), to, has_max);
			has_max = false;
		}
		if (to < 2 * count && choose(shape, 1))
			add_gap(shape, to, to, choose(shape, 1));
	}
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	static const char empty_names[PANELSPEC_TABLE_MAX_INTERVALS + 1] = "";
	struct shape shape = { .data = data, .size = size };

	shape.wide.further = shape.lines;
	shape.wide.panel = (struct panelspec_panel){ .format = PANELSPEC_TABLE2_FORMAT,
						     .name = "SHAPE",
						     .gap_names = empty_names,
						     .limits = shape.limits,
						     .gaps = shape.gaps,
						     .duties = shape.duties };
	shape.wide.panel.traits = (uint8_t)choose(&shape, UINT8_MAX);
	choose_timing(&shape, 0);
	if (choose(&shape, 1))
		choose_timing(&shape, 1);
	choose_backlight(&shape);
	choose_lines(&shape);
	choose_gaps(&shape);
	write_load_and_ask(&shape.wide.panel);
	return 0;
}
