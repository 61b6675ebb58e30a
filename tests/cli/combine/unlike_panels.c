/* SPDX-License-Identifier: MIT */
/* The made-up panels: the library serves each, or refuses by name. */
#include <criterion/criterion.h>

#include <panelspec/panelspec.h>

#include "base/alloc.h"
#include "compile/load.h"

#define FIXTURE(name) load(SOURCE_DIR "/tests/fixtures/specs/" name ".yaml")
#define LINE(name) PANELSPEC_LINE_##name

static struct spec *loaded;

static void unload(void)
{
	spec_free(loaded);
}

TestSuite(unlike_panels, .fini = unload);

static const struct panelspec_panel *load(const char *path)
{
	loaded = spec_load(path, stderr);
	cr_assert(loaded);
	return spec_panel(loaded);
}

static struct panelspec_mode typical(const struct panelspec_panel *panel)
{
	struct panelspec_mode mode;

	cr_assert_eq(panelspec_mode_typical(panel, 0, &mode), PANELSPEC_OK);
	return mode;
}

static uint32_t htotal(const struct panelspec_mode *mode)
{
	return mode->hactive + mode->hfront_porch + mode->hsync_len + mode->hback_porch;
}

static uint32_t vtotal(const struct panelspec_mode *mode)
{
	return mode->vactive + mode->vfront_porch + mode->vsync_len + mode->vback_porch;
}

/* The key of a mode's only finding, or 0 if it has none. */
static uint32_t breach(const struct panelspec_panel *panel, const struct panelspec_mode *mode)
{
	struct panelspec_finding finding = { 0 };

	cr_assert_neq(panelspec_mode_check(panel, mode, &finding, 1, NULL), PANELSPEC_E_NO_SPACE);
	return finding.key;
}

struct moment {
	uint8_t line;
	uint32_t at_ms;
};

static void expect_schedule(const struct panelspec_panel *panel, const struct moment *moments,
			    size_t expected, uint32_t ready_ms, uint32_t unstated_ramps)
{
	struct panelspec_schedule schedule;
	struct panelspec_step steps[10];
	size_t count = 0;

	cr_assert_eq(panelspec_power_schedule(panel, NULL, &schedule, steps, 10, &count), 0);
	cr_assert_eq(count, expected);
	for (size_t i = 0; i < count; i++) {
		cr_expect_eq(steps[i].line, moments[i].line, "step %zu", i);
		cr_expect_eq(steps[i].at_us, moments[i].at_ms * 1000, "step %zu", i);
	}
	cr_expect_eq(schedule.ready_us, ready_ms * 1000);
	cr_expect_eq(schedule.unstated_ramps, unstated_ramps);
}

Test(unlike_panels, what_a_minimal_spec_lacks_is_not_stated)
{
	const struct panelspec_panel *panel = FIXTURE("minimal");
	struct panelspec_mode mode = typical(panel);
	struct panelspec_schedule schedule;
	struct panelspec_fact fact;
	uint32_t period = 5000000, value = 1000;
	size_t count = 0;

	cr_expect(mode.clock_hz == 25200000 && htotal(&mode) == 800 && vtotal(&mode) == 525);
	cr_expect_eq(panelspec_get_fact(panel, PANELSPEC_KEY_VCC, &fact), PANELSPEC_E_NOT_STATED);
	cr_expect_eq(panelspec_power_schedule(panel, NULL, &schedule, NULL, 0, &count),
		     PANELSPEC_E_NOT_STATED);
	cr_expect_eq(panelspec_pwm_clamp(panel, &period, &value, NULL), PANELSPEC_E_NOT_STATED);
	cr_expect_eq(panelspec_lamp_clamp(panel, &value, NULL), PANELSPEC_E_NOT_STATED);
	cr_expect_eq(panelspec_color_encode(panel, 6, 0, &value), PANELSPEC_E_NOT_STATED);
	cr_expect_eq(panelspec_mode_typical(panel, PANELSPEC_MODE_HV, &mode),
		     PANELSPEC_E_NO_HV_MODE);
}

Test(unlike_panels, parallel_rgb_has_codes_but_no_lanes)
{
	const struct panelspec_panel *panel = FIXTURE("parallel-rgb");
	struct panelspec_pin pin;
	uint32_t code = 0;
	uint8_t words[4];
	size_t count = 0;

	cr_expect_eq(panelspec_color_encode(panel, 8, 0x123456, &code), PANELSPEC_OK);
	cr_expect_eq(code, 0x123456);
	cr_expect_eq(panelspec_color_encode(panel, 6, 0, &code), PANELSPEC_E_NO_DEPTH);
	cr_expect_eq(
		panelspec_lanes_encode(panel, PANELSPEC_MAPPING_VESA_24, 0, 0, words, 4, &count),
		PANELSPEC_E_NOT_LVDS);
	cr_assert_eq(panelspec_get_pin(panel, 19, &pin), PANELSPEC_OK);
	cr_expect(pin.number == 20 && pin.function == PANELSPEC_PIN_GREEN && pin.index == 7);
}

Test(unlike_panels, dual_link_counts_whole_pixels)
{
	const struct panelspec_panel *panel = FIXTURE("dual-link");
	struct panelspec_mode cea = { 148500000, 1920, 88, 44, 148, 1080, 4, 5, 36, 0, { 0 } };
	struct panelspec_mode mode = typical(panel);
	struct panelspec_fact clock;
	struct panelspec_pin pin;

	cr_expect(mode.clock_hz == 148500000 && htotal(&mode) == 2200 && vtotal(&mode) == 1125);
	cr_expect_eq(breach(panel, &cea), 0);
	cea.hback_porch++;
	cr_expect_eq(breach(panel, &cea), PANELSPEC_KEY_HTOTAL, "two links need an even total");
	cr_assert_eq(panelspec_get_fact(panel, PANELSPEC_KEY_CLOCK, &clock), PANELSPEC_OK);
	cr_expect(clock.min == 120000000 && clock.max == 170000000);
	cr_assert_eq(panelspec_get_pin(panel, 19, &pin), PANELSPEC_OK);
	cr_expect(pin.function == PANELSPEC_PIN_DATA_P && pin.index == 3 && pin.link == 1);
}

Test(unlike_panels, jeida_24_has_the_low_bits_on_the_fourth_lane)
{
	const struct panelspec_panel *panel = FIXTURE("jeida-24");
	uint32_t mapping = 0, level = 0, period = 1000000, duty = period;
	uint8_t words[4];
	size_t count = 0;

	cr_assert_eq(panelspec_color_mapping(panel, 8, &mapping), PANELSPEC_OK);
	cr_expect_eq(mapping, PANELSPEC_MAPPING_JEIDA_24);
	cr_assert_eq(panelspec_lanes_encode(panel, mapping, 0x030303, 0, words, 4, &count), 0);
	cr_expect_arr_eq(words, ((uint8_t[]){ 0, 0, 0, 0x3f }), 4);
	cr_expect_eq(panelspec_color_mapping(panel, 6, &mapping), PANELSPEC_E_NO_DEPTH);
	cr_assert_eq(panelspec_reverse_level(panel, PANELSPEC_SCAN_NORMAL, &level), PANELSPEC_OK);
	cr_expect_eq(level, PANELSPEC_LEVEL_HIGH);
	cr_assert_eq(panelspec_pwm_clamp(panel, &period, &duty, NULL), PANELSPEC_OK);
	cr_expect_eq(duty, 900000);
}

Test(unlike_panels, each_porch_is_held_to_its_own_limits)
{
	const struct panelspec_panel *panel = FIXTURE("porches");
	struct panelspec_mode mode = typical(panel);
	const struct {
		uint32_t *field, key, min, typ, max;
	} rows[] = {
		{ &mode.hfront_porch, PANELSPEC_KEY_HFRONT_PORCH, 16, 210, 354 },
		{ &mode.hsync_len, PANELSPEC_KEY_HSYNC_LEN, 2, 20, 40 },
		{ &mode.hback_porch, PANELSPEC_KEY_HBACK_PORCH, 20, 26, 46 },
		{ &mode.vfront_porch, PANELSPEC_KEY_VFRONT_PORCH, 7, 22, 147 },
		{ &mode.vsync_len, PANELSPEC_KEY_VSYNC_LEN, 2, 10, 20 },
		{ &mode.vback_porch, PANELSPEC_KEY_VBACK_PORCH, 5, 13, 23 },
	};

	for (size_t i = 0; i < LENGTH(rows); i++) {
		const uint32_t tries[] = { rows[i].min - 1, rows[i].max + 1, rows[i].min,
					   rows[i].max };

		cr_expect_eq(*rows[i].field, rows[i].typ);
		for (size_t j = 0; j < LENGTH(tries); j++) {
			*rows[i].field = tries[j];
			cr_expect_eq(breach(panel, &mode), j < 2 ? rows[i].key : 0);
		}
	}
}

Test(unlike_panels, totals_alone_give_a_mode_and_limit_it)
{
	const struct panelspec_panel *panel = FIXTURE("totals-only");
	struct panelspec_mode mode = typical(panel);
	struct panelspec_mode least = { 42000000, 1024, 30, 30, 30, 600, 4, 2, 4, 0, { 0 } };
	struct panelspec_fact fact;

	cr_expect(mode.clock_hz > 42000000 && mode.clock_hz < 48000000);
	cr_expect_float_eq((double)mode.clock_hz / htotal(&mode) / vtotal(&mode), 60, 0.051);
	cr_expect_eq(htotal(&mode) % 8, 0);
	cr_expect_eq(panelspec_get_fact(panel, PANELSPEC_KEY_HBLANK, &fact),
		     PANELSPEC_E_NOT_STATED);
	cr_expect_eq(breach(panel, &least), 0);
	least.hsync_len--;
	cr_expect_eq(breach(panel, &least), PANELSPEC_KEY_HTOTAL);
}

Test(unlike_panels, a_sequence_may_have_three_lines)
{
	static const struct moment moments[] = {
		{ LINE(VCC), 0 },
		{ LINE(SIGNAL), 5 },
		{ LINE(BACKLIGHT_ENABLE), 165 },
		{ LINE(BACKLIGHT_ENABLE), 0 },
		{ LINE(SIGNAL), 80 },
		{ LINE(VCC), 82 },
	};

	expect_schedule(FIXTURE("fewer-lines"), moments, LENGTH(moments), 482,
			1 << PANELSPEC_RAMP_VCC_RISE | 1 << PANELSPEC_RAMP_VCC_FALL);
}

Test(unlike_panels, a_sequence_may_have_another_order)
{
	static const struct moment moments[] = {
		{ LINE(BACKLIGHT_SUPPLY), 0 },
		{ LINE(VCC), 5 + 15 },
		{ LINE(SIGNAL), 20 + 10 + 20 },
		{ LINE(BACKLIGHT_PWM), 150 },
		{ LINE(BACKLIGHT_ENABLE), 151 },
		{ LINE(BACKLIGHT_ENABLE), 0 },
		{ LINE(BACKLIGHT_PWM), 2 },
		{ LINE(SIGNAL), 52 },
		{ LINE(VCC), 55 },
		{ LINE(BACKLIGHT_SUPPLY), 55 + 20 + 5 },
	};

	expect_schedule(FIXTURE("other-order"), moments, LENGTH(moments), 380,
			1 << PANELSPEC_RAMP_BACKLIGHT_FALL);
}
