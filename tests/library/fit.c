/* SPDX-License-Identifier: MIT */
#include <math.h>

#include "support.h"

/* What the datasheets leave of each quantity. */
struct sheet {
	const struct panelspec_panel *panel;
	uint32_t flags, hactive, vactive;
	uint32_t clock[3], htotal[3], vtotal[3]; /* min, typ, max */
	uint32_t least_hz, most_hz;
	uint32_t least_h[3]; /* front porch, sync, back porch */
};

struct best {
	double error_hz, distance;
};

static struct panelspec_range blanking(const struct panelspec_range *parts, const uint32_t *least)
{
	struct panelspec_range sum = { 0, 0 };

	for (int i = 0; i < 3; i++) {
		uint32_t min = parts[i].min > least[i] ? parts[i].min : least[i];

		if (parts[i].max && parts[i].max < min)
			return (struct panelspec_range){ 1, 0 };
		sum.min += min;
		sum.max += parts[i].max ? parts[i].max : 10000;
	}
	return sum;
}

static double distance(const struct sheet *sheet, double clock, double htotal, double vtotal)
{
	return fabs(clock / sheet->clock[1] - 1) + fabs(htotal / sheet->htotal[1] - 1) +
	       fabs(vtotal / sheet->vtotal[1] - 1);
}

/* Tries every pair of totals, keeping the least error, and the least distance within `near_hz`. */
static void exhaust(const struct sheet *sheet, const struct panelspec_fit_options *options,
		    uint32_t clock, double near_hz, struct best *best)
{
	const struct panelspec_range h_parts[] = { options->hfront_porch, options->hsync_len,
						   options->hback_porch };
	const struct panelspec_range v_parts[] = { options->vfront_porch, options->vsync_len,
						   options->vback_porch };
	struct panelspec_range hblank = blanking(h_parts, sheet->least_h);
	struct panelspec_range vblank = blanking(v_parts, (const uint32_t[]){ 0, 1, 0 });

	if (clock < sheet->clock[0] || clock > sheet->clock[2])
		return;
	for (uint32_t h = sheet->htotal[0]; h <= sheet->htotal[2]; h++) {
		if (h % options->halign || h - sheet->hactive < hblank.min ||
		    h - sheet->hactive > hblank.max)
			continue;
		for (uint32_t v = sheet->vtotal[0]; v <= sheet->vtotal[2]; v++) {
			double hz = (double)clock / (h * v);
			double error = fabs(hz - options->refresh_millihz / 1000.0);

			if (v - sheet->vactive < vblank.min || v - sheet->vactive > vblank.max ||
			    hz < sheet->least_hz || hz > sheet->most_hz)
				continue;
			best->error_hz = fmin(best->error_hz, error);
			if (error <= near_hz)
				best->distance = fmin(best->distance, distance(sheet, clock, h, v));
		}
	}
}

static struct panelspec_range random_part(uint64_t *seed, uint32_t scale)
{
	struct panelspec_range range = { 0, 0 };

	if (random_in(seed, 0, 1))
		range.min = random_in(seed, 0, scale);
	if (random_in(seed, 0, 3))
		range.max = range.min + random_in(seed, 1, 2 * scale);
	return range;
}

static bool within(uint32_t value, struct panelspec_range range)
{
	return value >= range.min && (!range.max || value <= range.max);
}

static bool fits_as_brute_force_does(const struct sheet *sheet, uint64_t *seed)
{
	const uint32_t aligns[] = { 1, 2, 8, 16, 64 };
	struct panelspec_fit_options options = { .flags = sheet->flags };
	struct panelspec_range *parts[] = { &options.hfront_porch, &options.hsync_len,
					    &options.hback_porch,  &options.vfront_porch,
					    &options.vsync_len,    &options.vback_porch };
	struct best best = { INFINITY, INFINITY };
	struct panelspec_mode mode;
	uint32_t clocks[2], htotal, vtotal;
	panelspec_status status;
	size_t count;

	options.refresh_millihz = random_in(seed, 0, 1) ? 60000 : random_in(seed, 40000, 90000);
	options.halign = aligns[random_in(seed, 0, 4)];
	for (size_t i = 0; i < LENGTH(parts); i++)
		*parts[i] = random_part(seed, i < 3 ? 120 : 15);
	for (size_t i = 0; i < LENGTH(clocks); i++)
		clocks[i] = random_in(seed, sheet->clock[0] - 6000000, sheet->clock[2] + 6000000);
	for (size_t i = 0; i < LENGTH(clocks); i++)
		exhaust(sheet, &options, clocks[i], -1, &best);
	for (size_t i = 0; i < LENGTH(clocks); i++)
		exhaust(sheet, &options, clocks[i], best.error_hz + 0.05 - 2e-6, &best);

	status = panelspec_mode_fit(sheet->panel, &options, clocks, 2, &mode, NULL, 0, &count);
	EXPECT(status, isinf(best.error_hz) ? PANELSPEC_E_NO_SOLUTION : PANELSPEC_OK);
	EXPECT(count > 0, status != PANELSPEC_OK);
	if (status)
		return false;

	htotal = mode.hactive + mode.hfront_porch + mode.hsync_len + mode.hback_porch;
	vtotal = mode.vactive + mode.vfront_porch + mode.vsync_len + mode.vback_porch;
	EXPECT(panelspec_mode_check(sheet->panel, &mode, NULL, 0, NULL), PANELSPEC_OK);
	cr_assert(mode.clock_hz == clocks[0] || mode.clock_hz == clocks[1]);
	cr_assert(htotal % options.halign == 0 && mode.hsync_len && mode.vsync_len);
	cr_assert(within(mode.hfront_porch, *parts[0]) && within(mode.hsync_len, *parts[1]) &&
		  within(mode.hback_porch, *parts[2]) && within(mode.vfront_porch, *parts[3]) &&
		  within(mode.vsync_len, *parts[4]) && within(mode.vback_porch, *parts[5]));
	cr_assert_leq(fabs((double)mode.clock_hz / htotal / vtotal - options.refresh_millihz / 1e3),
		      best.error_hz + 0.05 + 2e-6);
	cr_assert_leq(distance(sheet, mode.clock_hz, htotal, vtotal), best.distance + 3e-6);
	return true;
}

Test(fit, agrees_with_exhaustive_search)
{
	const struct sheet sheets[] = {
		/* clang-format off */
		{ XCE, 0, 1024, 768, { 57700000, 65000000, 73600000 }, { 1240, 1344, 1464 },
		  { 776, 806, 838 }, 0, 1000, { 0, 1, 0 } },
		{ X1, 0, 1024, 768, { 55000000, 65000000, 75000000 }, { 1104, 1344, 1800 },
		  { 770, 806, 950 }, 0, 1000, { 0, 1, 0 } },
		{ XVN, 0, 1024, 768, { 50000000, 65000000, 81000000 }, { 1054, 1344, 2047 },
		  { 776, 806, 1023 }, 50, 75, { 0, 1, 0 } },
		{ AGE, 0, 800, 600, { 30000000, 40000000, 50000000 }, { 960, 1056, 1060 },
		  { 608, 628, 1024 }, 0, 1000, { 0, 1, 0 } },
		{ SN03, 0, 800, 600, { 36000000, 40000000, 50000000 }, { 818, 1056, 1424 },
		  { 603, 628, 784 }, 0, 1000, { 0, 1, 0 } },
		{ SN03, PANELSPEC_MODE_HV, 800, 600, { 36000000, 40000000, 50000000 },
		  { 818, 1056, 1424 }, { 603, 628, 784 }, 0, 1000, { 8, 2, 4 } },
		/* clang-format on */
	};
	uint64_t seed = 1;
	int solved = 0;

	for (size_t i = 0; i < 600; i++)
		solved += fits_as_brute_force_does(&sheets[i % LENGTH(sheets)], &seed);
	cr_assert(solved > 300 && solved < 590, "%d", solved);
}

Test(fit, the_typical_clock_gives_the_typical_mode)
{
	const struct panelspec_mode xga = { 65000000, 1024, 24, 136, 160, 768, 3, 6, 29, 0, { 0 } };
	const struct panelspec_fit_options options = { .divider = { 1, 65535 } };
	struct panelspec_mode mode;
	uint32_t parent = 1040000000;

	EXPECT(panelspec_mode_fit(XVN, &options, &parent, 1, &mode, NULL, 0, NULL), PANELSPEC_OK);
	cr_assert_arr_eq(&mode, &xga, sizeof(mode));
}

Test(fit, a_slow_pll_and_a_fussy_bridge)
{
	const struct panelspec_fit_options bridge = { .hsync_len.min = 32, .vsync_len.min = 2 };
	struct panelspec_mode mode;
	uint32_t clock = 59400000;

	EXPECT(panelspec_mode_fit(XVN, NULL, &clock, 1, &mode, NULL, 0, NULL), PANELSPEC_OK);
	cr_assert_leq(abs((int)panelspec_mode_refresh(&mode) - 60000), 50);
	clock = 50000000;
	EXPECT(panelspec_mode_fit(XVN, &bridge, &clock, 1, &mode, NULL, 0, NULL), PANELSPEC_OK);
	cr_assert(mode.hsync_len >= 32 && mode.vsync_len >= 2);
}

Test(fit, hv_mode_does_not_shift_the_picture)
{
	const struct panelspec_fit_options options = { .flags = PANELSPEC_MODE_HV };
	struct panelspec_mode mode;
	uint32_t clock = 40000000;

	EXPECT(panelspec_mode_fit(SN03, &options, &clock, 1, &mode, NULL, 0, NULL), PANELSPEC_OK);
	EXPECT(mode.hsync_len + mode.hback_porch, 218);
	EXPECT(mode.vsync_len + mode.vback_porch, 25);
}

static void expect_collision(const struct panelspec_panel *panel,
			     struct panelspec_fit_options options, uint32_t clock, uint32_t key,
			     int64_t value, int64_t limit)
{
	struct panelspec_finding findings[32];
	struct panelspec_mode mode;
	size_t count;

	EXPECT(panelspec_mode_fit(panel, &options, &clock, 1, &mode, findings, 32, &count),
	       PANELSPEC_E_NO_SOLUTION);
	EXPECT(findings[0].key, key);
	EXPECT(findings[0].value, value);
	EXPECT(findings[0].limit, limit);
}

Test(fit, names_the_limits_that_collide)
{
	typedef struct panelspec_fit_options options;

	expect_collision(XCE, (options){ 0 }, 56000000, PANELSPEC_KEY_CLOCK, 56000000, 57700000);
	/* 147,200,001 / 2 is half a hertz over. */
	expect_collision(XCE, (options){ .divider.min = 2 }, 147200001, PANELSPEC_KEY_CLOCK,
			 73600001, 73600000);
	expect_collision(AGE, (options){ .hsync_len.min = 261 }, 40000000, PANELSPEC_KEY_HBLANK,
			 261, 260);
	expect_collision(AGE, (options){ .halign = 300 }, 40000000, PANELSPEC_KEY_HTOTAL, 960, 300);
	/* 50 MHz / (1524 x 776) is 42.278 Hz, and 81 MHz / (1054 x 776) is 99.034 Hz. */
	expect_collision(XVN, (options){ .hsync_len.min = 500 }, 50000000, PANELSPEC_KEY_REFRESH,
			 42278, 50000);
	expect_collision(XVN,
			 (options){ 0,
				    0,
				    0,
				    { 0, 0 },
				    { 0, 10 },
				    { 0, 10 },
				    { 0, 10 },
				    { 0, 2 },
				    { 0, 3 },
				    { 0, 3 },
				    { 0 } },
			 81000000, PANELSPEC_KEY_REFRESH, 99034, 75000);
}

#define SLOW_CLOCK "timing:\n  clock: {typ: 25 MHz, max: 50 MHz}\n"
#define TYPICAL_PORCHES \
	"  hfront_porch: 16\n  hsync_len: 96\n  hback_porch: 48\n  vfront_porch: 10\n  " \
	"vsync_len: 2\n  vback_porch: 33\n"

static struct panelspec_mode fit_at_15_mhz(const char *groups)
{
	struct panelspec_mode mode;
	uint32_t clock = 15000000;

	EXPECT(panelspec_mode_fit(made_up(groups), NULL, &clock, 1, &mode, NULL, 0, NULL),
	       PANELSPEC_OK);
	return mode;
}

Test(fit, a_typical_figure_is_the_floor_where_none_is_stated)
{
	const struct panelspec_mode vga = { 15000000, 640, 16, 96, 48, 480, 10, 2, 33, 0, { 0 } };
	struct panelspec_mode mode = fit_at_15_mhz(SLOW_CLOCK TYPICAL_PORCHES);

	cr_assert_arr_eq(&mode, &vga, sizeof(mode));
	mode = fit_at_15_mhz(SLOW_CLOCK "  htotal: 800\n  vtotal: {min: 490, typ: 525}\n");
	EXPECT(mode.hfront_porch + mode.hsync_len + mode.hback_porch, 160);
	EXPECT(mode.vfront_porch + mode.vsync_len + mode.vback_porch, 10);
	mode = fit_at_15_mhz(
		SLOW_CLOCK "  hfront_porch: {min: 4, typ: 16}\n  hsync_len: 96\n  hback_porch: 48\n"
			   "  vfront_porch: {min: 2, typ: 10}\n  vstart: 35\n");
	cr_assert(mode.hfront_porch >= 4 && mode.hfront_porch < 16);
	EXPECT(mode.hsync_len, 96);
	EXPECT(mode.hback_porch, 48);
	EXPECT(mode.vfront_porch, 2);
	EXPECT(mode.vsync_len + mode.vback_porch, 35);
}

Test(fit, a_controller_is_held_to_printed_porches_but_not_to_chosen_ones)
{
	const struct panelspec_fit_options narrow = { .hsync_len.max = 8 };
	struct panelspec_mode mode;
	uint32_t clock = 25000000;

	expect_collision(made_up(SLOW_CLOCK TYPICAL_PORCHES), narrow, clock,
			 PANELSPEC_KEY_HSYNC_LEN, 8, 96);
	EXPECT(panelspec_mode_fit(made_up(PLAIN_TIMING), &narrow, &clock, 1, &mode, NULL, 0, NULL),
	       PANELSPEC_OK);
}

Test(fit, every_divider_of_an_open_table)
{
	const struct panelspec_fit_options options = { .divider = { 1, 65535 } };
	struct panelspec_mode mode;
	uint32_t parent = 302400000; /* 12 x 800 x 525 x 60 Hz */

	EXPECT(panelspec_mode_fit(made_up(SLOW_CLOCK TYPICAL_PORCHES), &options, &parent, 1, &mode,
				  NULL, 0, NULL),
	       PANELSPEC_OK);
	EXPECT(mode.clock_hz, 25200000);
	EXPECT(panelspec_mode_refresh(&mode), 60000);
}

/* A list leaves no run of dividers to pass over, so it shows that none is passed over wrongly. */
Test(fit, dividers_give_what_the_list_of_their_clocks_gives)
{
	const struct panelspec_panel *panel = made_up(SLOW_CLOCK TYPICAL_PORCHES);
	static uint32_t clocks[2 * 2000];
	uint64_t seed = 2;

	for (int i = 0; i < 20; i++) {
		struct panelspec_fit_options options = {
			.refresh_millihz = random_in(&seed, 1, i % 2 ? 2000 : 200000),
			.halign = 1U << random_in(&seed, 0, 10),
		};
		uint32_t parents[] = { random_in(&seed, 10000000, 300000000),
				       random_in(&seed, 10000000, 300000000) };
		struct panelspec_mode listed, divided;

		for (uint32_t at = 0; at < LENGTH(clocks); at++)
			clocks[at] = parents[at / 2000] / (at % 2000 + 1);
		EXPECT(panelspec_mode_fit(panel, &options, clocks, LENGTH(clocks), &listed, NULL, 0,
					  NULL),
		       PANELSPEC_OK);
		options.divider = (struct panelspec_range){ 1, 2000 };
		EXPECT(panelspec_mode_fit(panel, &options, parents, 2, &divided, NULL, 0, NULL),
		       PANELSPEC_OK);
		cr_assert_arr_eq(&divided, &listed, sizeof(listed));
	}
}

/* A relative difference of over 4294 times does not fit 32 bits in parts per million. */
Test(fit, a_total_may_be_thousands_of_times_the_typical_one)
{
	static const char text[] = "format: 1\nname: TINY\ngeometry: {hactive: 6, vactive: 1}\n"
				   "timing: {clock: 840 Hz, htotal: 7, vtotal: 2}\n";
	const struct panelspec_fit_options options = { .vback_porch.min = 30000 };
	struct spec *spec = spec_parse("tiny.yaml", text, strlen(text), stderr);
	struct panelspec_mode mode;
	uint32_t clock = 7 * 30002 * 60;

	EXPECT(panelspec_mode_fit(spec_panel(spec), &options, &clock, 1, &mode, NULL, 0, NULL),
	       PANELSPEC_OK);
	EXPECT(mode.clock_hz, clock);
	EXPECT(mode.vback_porch, 30000);
	EXPECT(panelspec_mode_refresh(&mode), 60000);
	spec_free(spec);
}
