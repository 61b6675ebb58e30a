/* SPDX-License-Identifier: MIT */
#include <math.h>

#include "support.h"

#define FLAG(name) PANELSPEC_CLAMP_##name

static void expect_clamp(const struct panelspec_panel *panel, uint32_t period, uint32_t duty,
			 uint32_t new_period, uint32_t new_duty, uint32_t new_flags)
{
	uint32_t flags;

	EXPECT(panelspec_pwm_clamp(panel, &period, &duty, &flags), PANELSPEC_OK);
	EXPECT(period, new_period);
	EXPECT(duty, new_duty);
	EXPECT(flags, new_flags);
}

static void expect_least(const struct panelspec_panel *panel, uint32_t period, uint32_t least,
			 uint32_t flags)
{
	expect_clamp(panel, period, least, period, least, flags & FLAG(NONLINEAR));
	expect_clamp(panel, period, least - 1, period, least, flags | FLAG(RAISED));
	expect_clamp(panel, period, 0, period, 0, flags & FLAG(NONLINEAR));
}

Test(backlight, every_least_duty_just_inside_and_just_outside)
{
	expect_least(XCE, 5000000, 250000, 0);
	expect_least(XCE, 1000001, 50001, 0);
	expect_least(XCE, 1000000, 200000, FLAG(NONLINEAR));
	expect_least(XCE, 50000, 10000, FLAG(NONLINEAR));
	for (int i = 0; i < 2; i++) {
		expect_least(i ? X1 : AGE, 5000000, 100000, 0);
		expect_least(i ? X1 : AGE, 1000000, 20000, 0);
		expect_least(i ? X1 : AGE, 999999, 20000, FLAG(ON_TIME));
		expect_least(i ? X1 : AGE, 50000, 20000, FLAG(ON_TIME));
	}
	expect_least(XVN, 5000000, 250000, 0);
	expect_least(XVN, 50000, 2500, 0);
}

Test(backlight, every_period_just_inside_and_just_outside)
{
	const struct panelspec_panel *panels[] = { XCE, X1, AGE, XVN };

	for (size_t i = 0; i < LENGTH(panels); i++) {
		uint32_t longest = i < 2 ? 5263157 : 5000000; /* 190 Hz is 5263157.9 ns */
		uint32_t fast = i ? 0 : FLAG(NONLINEAR);

		expect_clamp(panels[i], longest, longest, longest, longest, 0);
		expect_clamp(panels[i], longest + 1, longest + 1, longest, longest,
			     FLAG(PERIOD_LOWERED));
		expect_clamp(panels[i], 50000, 50000, 50000, 50000, fast);
		expect_clamp(panels[i], 49999, 0, 50000, 0, fast | FLAG(PERIOD_RAISED));
	}
	expect_clamp(XVN, 10000000, 3000000, 5000000, 1500000, FLAG(PERIOD_LOWERED));
	expect_clamp(XVN, 100000, 100001, 100000, 100000, FLAG(LOWERED));
	expect_clamp(XVN, 1, UINT32_MAX, 50000, 50000, FLAG(PERIOD_RAISED) | FLAG(LOWERED));
	expect_clamp(XVN, UINT32_MAX, 1, 5000000, 250000, FLAG(PERIOD_LOWERED) | FLAG(RAISED));
}

/* The datasheets' rules, in cross-multiplied whole numbers. */
static bool legal(const struct panelspec_panel *panel, uint64_t hz, uint64_t period, uint64_t duty)
{
	uint64_t least_hz = panel == XCE || panel == X1 ? 190 : 200;

	if (hz < least_hz * period || hz > 20000 * period || duty > period)
		return false;
	if (!duty)
		return true;
	if (panel == XVN)
		return duty * 20 >= period;
	if (panel == XCE)
		return duty * (hz >= 1000 * period ? 5 : 20) >= period;
	return hz <= 1000 * period ? duty * 50 >= period : duty * 50000 >= hz;
}

Test(backlight, any_timer_gets_the_nearest_legal_ticks)
{
	const struct panelspec_panel *panels[] = { XCE, X1, AGE, XVN };
	uint64_t seed = 5;

	for (size_t i = 0; i < 200000; i++) {
		const struct panelspec_panel *panel = panels[i % 4];
		uint32_t hz = random_in(&seed, 200, UINT32_MAX >> random_in(&seed, 0, 22));
		uint32_t period = random_in(&seed, 1, 1 + (hz >> random_in(&seed, 6, 16)));
		uint32_t duty = random_in(&seed, 0, period >> random_in(&seed, 0, 8)), flags;
		bool was_legal = legal(panel, hz, period, duty), was_off = !duty;

		EXPECT(panelspec_pwm_clamp_ticks(panel, hz, &period, &duty, &flags), PANELSPEC_OK);
		EXPECT(legal(panel, hz, period, duty), true);
		EXPECT(!(flags & FLAG(CHANGED)), was_legal);
		EXPECT(!duty, was_off);
		if (flags & FLAG(RAISED))
			EXPECT(legal(panel, hz, period, duty - 1), false);
	}
}

Test(backlight, what_cannot_be_done_is_refused_by_name)
{
	uint32_t period = 100, duty = 50;

	EXPECT(panelspec_pwm_clamp_ticks(XVN, 199, &period, &duty, NULL), PANELSPEC_E_NO_SOLUTION);
	EXPECT(panelspec_pwm_clamp(SN03, &period, &duty, NULL), PANELSPEC_E_NO_PWM);
	EXPECT(panelspec_lamp_clamp(XVN, &duty, NULL), PANELSPEC_E_NO_LAMP);
	EXPECT(panelspec_pwm_clamp(made_up(PLAIN_TIMING), &period, &duty, NULL),
	       PANELSPEC_E_NOT_STATED);
	EXPECT(panelspec_lamp_clamp(made_up(PLAIN_TIMING), &duty, NULL), PANELSPEC_E_NOT_STATED);
	cr_assert(period == 100 && duty == 50);
	EXPECT(panelspec_pwm_brightness(XVN, PANELSPEC_NANOSECOND_HZ, 49999, 0, 1, 9, &duty),
	       PANELSPEC_E_LIMITS);
}

Test(backlight, lamp_current)
{
	const uint32_t cases[][3] = { { 0, 0, 0 },
				      { 2999, 3000, FLAG(RAISED) },
				      { 3000, 3000, 0 },
				      { 5499, 5499, 0 },
				      { 5500, 5500, FLAG(AT_ABSOLUTE_MAX) },
				      { 5501, 5500, FLAG(LOWERED) | FLAG(AT_ABSOLUTE_MAX) } };
	uint32_t current, flags;

	for (size_t i = 0; i < LENGTH(cases); i++) {
		current = cases[i][0];
		EXPECT(panelspec_lamp_clamp(SN03, &current, &flags), PANELSPEC_OK);
		cr_assert(current == cases[i][1] && flags == cases[i][2], "%u", cases[i][0]);
	}
	EXPECT(panelspec_lamp_brightness(SN03, PANELSPEC_CURVE_LINEAR, 2, 6, &current),
	       PANELSPEC_OK);
	EXPECT(current, 3500);
}

static uint32_t duty_at(const struct panelspec_panel *panel, uint32_t period, uint32_t curve,
			uint32_t level, uint32_t max_level)
{
	uint32_t duty;

	/* 200 Hz, whatever the period. */
	EXPECT(panelspec_pwm_brightness(panel, 200 * period, period, curve, level, max_level,
					&duty),
	       PANELSPEC_OK);
	return duty;
}

static double lightness(double y)
{
	return y > 216 / 24389.0 ? 116 * cbrt(y) - 16 : y * 24389 / 27;
}

Test(backlight, perceptual_levels_are_even_in_lightness)
{
	const struct panelspec_panel *faint = made_up(
		PLAIN_TIMING "backlight: {type: led, pwm_frequency: {min: 200 Hz, max: 1 kHz},"
			     " duty: [{min: 0.1 %}]}\n");
	const struct panelspec_panel *panels[] = { X1, faint };
	const double dimmest[] = { lightness(0.02), lightness(0.001) };

	for (size_t i = 0; i < LENGTH(panels); i++) {
		for (uint32_t level = 1; level <= 101; level++) {
			uint32_t duty =
				duty_at(panels[i], 5000000, PANELSPEC_CURVE_PERCEPTUAL, level, 101);

			cr_assert_float_eq(lightness(duty / 5e6),
					   dimmest[i] + (100 - dimmest[i]) * (level - 1) / 100,
					   0.001);
		}
	}
	EXPECT(duty_at(X1, 5000000, PANELSPEC_CURVE_LINEAR, 2, 3), 2550000);
}

Test(backlight, levels_rise_from_the_least_with_no_dead_zone)
{
	uint64_t seed = 7;

	for (uint32_t i = 0; i < 400; i++) {
		uint32_t period = random_in(&seed, 2, 5000000 >> random_in(&seed, 0, 18));
		uint32_t levels = i < 2 ? 65535 : random_in(&seed, 2, 300), curve = i % 2;
		uint32_t least = (period + 49) / 50, last = least;

		EXPECT(duty_at(X1, period, curve, 0, levels), 0);
		EXPECT(duty_at(X1, period, curve, 1, levels), least);
		for (uint32_t level = 2; level <= levels; level++) {
			uint32_t duty = duty_at(X1, period, curve, level, levels);

			EXPECT(duty >= last + (period - least >= levels - 1), true);
			last = duty;
		}
		EXPECT(last, period);
	}
}

Test(backlight, bare_leds_are_clamped_as_a_lamp_is)
{
	const struct panelspec_panel *panel = made_up(
		PLAIN_TIMING
		"absolute: {led_current: {max: 45 mA}}\n"
		"backlight: {type: led, led_current: {min: 5 mA, typ: 40 mA, max: 50 mA}}\n");
	const uint32_t cases[][3] = {
		{ 0, 0, 0 },
		{ 1, 5000, PANELSPEC_CLAMP_RAISED },
		{ 40000, 40000, 0 },
		{ 50000, 45000, PANELSPEC_CLAMP_LOWERED | PANELSPEC_CLAMP_AT_ABSOLUTE_MAX }
	};
	const uint32_t levels[] = { 0, 5000, 25000, 45000 };
	uint32_t current, flags;

	for (uint32_t i = 0; i < LENGTH(cases); i++) {
		current = cases[i][0];
		EXPECT(panelspec_led_clamp(panel, &current, &flags), PANELSPEC_OK);
		EXPECT(current, cases[i][1]);
		EXPECT(flags, cases[i][2]);
		EXPECT(panelspec_led_brightness(panel, PANELSPEC_CURVE_LINEAR, i, 3, &current),
		       PANELSPEC_OK);
		EXPECT(current, levels[i]);
	}
	EXPECT(panelspec_lamp_clamp(panel, &current, NULL), PANELSPEC_E_NO_LAMP);

	panel = made_up(PLAIN_TIMING "absolute: {led_current: {max: 60 mA}}\n"
				     "backlight: {led_current: 40 mA}\n");
	current = 500000;
	EXPECT(panelspec_led_clamp(panel, &current, NULL), PANELSPEC_OK);
	EXPECT(current, 60000);
	EXPECT(panelspec_led_brightness(panel, PANELSPEC_CURVE_LINEAR, 9, 9, &current),
	       PANELSPEC_OK);
	EXPECT(current, 40000);

	EXPECT(panelspec_led_clamp(SN03, &current, NULL), PANELSPEC_E_NOT_STATED);
	EXPECT(panelspec_led_clamp(made_up(PLAIN_TIMING "backlight: {led_current: 20 mA}\n"),
				   &current, NULL),
	       PANELSPEC_E_NOT_STATED);
	EXPECT(panelspec_led_clamp(
		       made_up(PLAIN_TIMING
			       "backlight: {supply: 12 V, led_current: {max: 20 mA}}\n"),
		       &current, NULL),
	       PANELSPEC_E_NOT_STATED);
}
