/* SPDX-License-Identifier: MIT */
/* line_period and line_rate, against brute force over made-up 640x480 panels. */
#include <math.h>
#include <stdlib.h>

#include <panelspec/table2.h>

#include "support.h"

#define NS_PER_SECOND UINT64_C(1000000000)
#define TOTALS "  htotal: {min: 740, max: 860}\n  vtotal: {min: 500, max: 530}\n"

/* A maximum of zero is absent. */
struct limits {
	struct panelspec_range clock_hz, line_ns, line_hz, refresh_hz;
};

/* Whether count / divisor is within a range. */
static bool ratio_within(uint64_t count, uint64_t divisor, struct panelspec_range range)
{
	return count >= range.min * divisor && (!range.max || count <= range.max * divisor);
}

static bool is_legal(const struct limits *limits, uint64_t clock, uint64_t htotal, uint64_t vtotal)
{
	return ratio_within(clock, 1, limits->clock_hz) &&
	       ratio_within(htotal * NS_PER_SECOND, clock, limits->line_ns) &&
	       ratio_within(clock, htotal, limits->line_hz) &&
	       ratio_within(clock, htotal * vtotal, limits->refresh_hz);
}

static struct panelspec_range random_range(uint64_t *seed, uint32_t middle, uint32_t spread)
{
	uint32_t min = random_in(seed, middle - spread, middle + spread / 2);
	uint32_t max = min + random_in(seed, 0, random_in(seed, 0, 1) ? spread : spread / 50);
	uint32_t ends = random_in(seed, 0, 4);

	return (struct panelspec_range){ ends & 1 || ends == 4 ? min : 0, ends >= 2 ? max : 0 };
}

static void add_row(char *text, const char *name, struct panelspec_range range, const char *unit)
{
	text += strlen(text);
	text += sprintf(text, "  %s: {", name);
	if (range.min)
		text += sprintf(text, "min: %u %s, ", range.min, unit);
	if (range.max)
		text += sprintf(text, "max: %u %s", range.max, unit);
	sprintf(text, "}\n");
}

/* Null if the reader refuses the limits. */
static struct spec *random_spec(uint64_t *seed, struct limits *limits)
{
	char text[1024] = "format: 1\nname: LINE\ngeometry: {hactive: 640, vactive: 480}\n"
			  "timing:\n" TOTALS;
	FILE *errors = fopen("/dev/null", "w");
	struct spec *spec;

	limits->clock_hz.min = random_in(seed, 18000000, 27000000);
	limits->clock_hz.max = limits->clock_hz.min + random_in(seed, 0, 12000000);
	limits->line_ns = random_range(seed, 32000, 6000);
	limits->line_hz = random_range(seed, 31000, 6000);
	limits->refresh_hz = random_range(seed, 60, 12);
	add_row(text, "clock", limits->clock_hz, "Hz");
	add_row(text, "line_period", limits->line_ns, "ns");
	add_row(text, "line_rate", limits->line_hz, "Hz");
	add_row(text, "refresh", limits->refresh_hz, "Hz");
	spec = spec_parse("line.yaml", text, strlen(text), errors);
	fclose(errors);
	return spec;
}

static struct panelspec_mode mode_of(uint32_t clock, uint32_t htotal, uint32_t vtotal)
{
	return (struct panelspec_mode){ clock, 640, 10,           10, htotal - 660, 480,
					2,     2,   vtotal - 484, 0,  { 0 } };
}

static uint32_t htotal_of(const struct panelspec_mode *mode)
{
	return mode->hactive + mode->hfront_porch + mode->hsync_len + mode->hback_porch;
}

static uint32_t vtotal_of(const struct panelspec_mode *mode)
{
	return mode->vactive + mode->vfront_porch + mode->vsync_len + mode->vback_porch;
}

/* The slowest clock that keeps every minimum is legal if any clock is. */
static bool has_legal_mode(const struct limits *limits)
{
	for (uint64_t h = 740; h <= 860; h++) {
		for (uint64_t v = 500; v <= 530; v++) {
			double clock =
				fmax(limits->clock_hz.min, (double)(limits->line_hz.min * h));

			clock = fmax(clock, (double)(limits->refresh_hz.min * h * v));
			if (limits->line_ns.max)
				clock = fmax(clock, ceil((double)(h * NS_PER_SECOND) /
							 limits->line_ns.max));
			if (is_legal(limits, (uint64_t)clock, h, v))
				return true;
		}
	}
	return false;
}

Test(line_limits, a_spec_opens_with_a_legal_typical_mode_if_it_has_any_legal_mode)
{
	uint64_t seed = 1;
	int opened = 0;

	for (int i = 0; i < 400; i++) {
		struct limits limits;
		struct spec *spec = random_spec(&seed, &limits);
		struct panelspec_mode mode;

		EXPECT(spec != NULL, has_legal_mode(&limits));
		if (!spec)
			continue;
		EXPECT(panelspec_mode_typical(spec_panel(spec), 0, &mode), PANELSPEC_OK);
		cr_assert(is_legal(&limits, mode.clock_hz, htotal_of(&mode), vtotal_of(&mode)));
		opened++;
		spec_free(spec);
	}
	cr_assert(opened > 100 && opened < 380, "%d", opened);
}

Test(line_limits, the_check_is_exact_at_each_limit)
{
	const struct panelspec_panel *panel =
		made_up("timing:\n  clock: 25 MHz\n  line_period: {min: 30 us, max: 40 us}\n"
			"timing_hv:\n  clock: 25 MHz\n  line_rate: {min: 30 kHz, max: 32 kHz}\n");
	const struct {
		uint32_t flags, clock_hz, htotal, key, value, limit;
	} cases[] = {
		{ 0, 25000000, 750, 0, 0, 0 },
		{ 0, 25000001, 750, PANELSPEC_KEY_LINE_PERIOD, 29999, 30000 },
		{ 0, 25000000, 1000, 0, 0, 0 },
		{ 0, 24999999, 1000, PANELSPEC_KEY_LINE_PERIOD, 40001, 40000 },
		{ PANELSPEC_MODE_HV, 24000000, 800, 0, 0, 0 },
		{ PANELSPEC_MODE_HV, 23999999, 800, PANELSPEC_KEY_HV_LINE_RATE, 29999, 30000 },
		{ PANELSPEC_MODE_HV, 25600000, 800, 0, 0, 0 },
		{ PANELSPEC_MODE_HV, 25600001, 800, PANELSPEC_KEY_HV_LINE_RATE, 32001, 32000 },
	};

	for (size_t i = 0; i < LENGTH(cases); i++) {
		struct panelspec_mode mode = mode_of(cases[i].clock_hz, cases[i].htotal, 525);
		struct panelspec_finding finding = { 0 };

		mode.flags = cases[i].flags;
		EXPECT(panelspec_mode_check(panel, &mode, &finding, 1, NULL),
		       cases[i].key ? PANELSPEC_E_LIMITS : PANELSPEC_OK);
		EXPECT(finding.key, cases[i].key);
		EXPECT(finding.value, cases[i].value);
		EXPECT(finding.limit, cases[i].limit);
	}
}

struct trial {
	struct limits limits;
	struct panelspec_fit_options options;
	struct panelspec_mode typical;
	uint32_t parent_hz;
	double error_hz, distance; /* the smallest found */
};

static double error_of(const struct trial *trial, double clock, double htotal, double vtotal)
{
	return fabs(clock / htotal / vtotal - trial->options.refresh_millihz / 1000.0);
}

static double distance_of(const struct trial *trial, double clock, double htotal, double vtotal)
{
	return fabs(clock / trial->typical.clock_hz - 1) +
	       fabs(htotal / htotal_of(&trial->typical) - 1) +
	       fabs(vtotal / vtotal_of(&trial->typical) - 1);
}

static void try_every_mode(struct trial *trial, double near_hz)
{
	uint32_t step = trial->options.halign;

	for (uint32_t divider = 1; divider <= trial->options.divider.max; divider++) {
		uint32_t clock = trial->parent_hz / divider;

		if (!ratio_within(trial->parent_hz, divider, trial->limits.clock_hz))
			continue;
		for (uint32_t h = (740 + step - 1) / step * step; h <= 860; h += step) {
			for (uint32_t v = 500; v <= 530; v++) {
				if (!is_legal(&trial->limits, clock, h, v))
					continue;
				trial->error_hz =
					fmin(trial->error_hz, error_of(trial, clock, h, v));
				if (error_of(trial, clock, h, v) <= near_hz)
					trial->distance = fmin(trial->distance,
							       distance_of(trial, clock, h, v));
			}
		}
	}
}

static bool fits_as_brute_force_does(const struct panelspec_panel *panel, struct trial *trial)
{
	struct panelspec_mode mode;
	size_t count;

	panelspec_mode_typical(panel, 0, &trial->typical);
	trial->error_hz = trial->distance = INFINITY;
	try_every_mode(trial, -1);
	try_every_mode(trial, trial->error_hz + 0.05 - 2e-6);
	EXPECT(panelspec_mode_fit(panel, &trial->options, &trial->parent_hz, 1, &mode, NULL, 0,
				  &count),
	       isinf(trial->error_hz) ? PANELSPEC_E_NO_SOLUTION : PANELSPEC_OK);
	EXPECT(count > 0, isinf(trial->error_hz) != 0);
	if (count)
		return false;

	uint32_t h = htotal_of(&mode), v = vtotal_of(&mode);

	cr_assert(is_legal(&trial->limits, mode.clock_hz, h, v));
	EXPECT(panelspec_mode_check(panel, &mode, NULL, 0, NULL), PANELSPEC_OK);
	cr_assert_leq(error_of(trial, mode.clock_hz, h, v), trial->error_hz + 0.05 + 2e-6);
	cr_assert_leq(distance_of(trial, mode.clock_hz, h, v), trial->distance + 3e-6);
	return true;
}

Test(line_limits, fit_agrees_with_exhaustive_search)
{
	uint64_t seed = 2;
	int solved = 0, unsolved = 0;

	for (int i = 0; i < 1500; i++) {
		struct trial trial = { 0 };
		struct spec *spec = random_spec(&seed, &trial.limits);

		trial.options.refresh_millihz = random_in(&seed, 30000, 90000);
		trial.options.halign = 1U << random_in(&seed, 0, 5);
		trial.options.divider = (struct panelspec_range){ 1, 60 };
		trial.parent_hz = random_in(&seed, 20000000, 1000000000);
		if (spec)
			++*(fits_as_brute_force_does(spec_panel(spec), &trial) ? &solved
									       : &unsolved);
		spec_free(spec);
	}
	cr_assert(solved > 400 && unsolved > 50, "%d, %d", solved, unsolved);
}

Test(line_limits, fit_names_the_line_that_comes_nearest)
{
	const struct panelspec_panel *panel = made_up("timing:\n  clock: {min: 20 MHz, max: 40 "
						      "MHz}\n  line_period: {min: 28 us}\n" TOTALS);
	struct panelspec_finding finding;
	struct panelspec_mode mode;
	uint32_t clock = 40000000;

	EXPECT(panelspec_mode_fit(panel, NULL, &clock, 1, &mode, &finding, 1, NULL),
	       PANELSPEC_E_NO_SOLUTION);
	EXPECT(finding.key, PANELSPEC_KEY_LINE_PERIOD);
	EXPECT(finding.value, 21500); /* 860 clocks of 25 ns */
	EXPECT(finding.limit, 28000);
}

Test(line_limits, a_table_of_format_3_has_the_steps_of_format_2)
{
	struct panelspec_table2_panel table =
		*(const struct panelspec_table2_panel *)twelve_lines();
	uint32_t line = 0;

	table.panel.format = PANELSPEC_TABLE3_FORMAT;
	EXPECT(panelspec_line_at(&table.panel, 1, &line), PANELSPEC_OK);
	EXPECT(line, PANELSPEC_LINE_FURTHER);
}
