/* SPDX-License-Identifier: MIT */
#include "support.h"

void expect_at(int64_t actual, int64_t expected, const char *text, const char *file, int line)
{
	if (actual != expected)
		cr_assert_fail("%s:%d: %s is %lld, not %lld", file, line, text, (long long)actual,
			       (long long)expected);
}

const struct panelspec_panel *made_up(const char *groups)
{
	static struct spec *spec;
	char text[8192];
	int length = snprintf(text, sizeof(text),
			      "format: 1\nname: MADE-UP\n"
			      "geometry: {hactive: 640, vactive: 480}\n%s",
			      groups);

	if (spec)
		spec_free(spec);
	spec = spec_parse("made-up.yaml", text, (size_t)length, stderr);
	cr_assert_not_null(spec);
	return spec_panel(spec);
}

const struct panelspec_panel *twelve_lines(void)
{
	return made_up(
		PLAIN_TIMING
		"power:\n  lines:\n"
		"  - {name: avdd, kind: supply}\n"
		"  - {name: vgl, kind: supply}\n"
		"  - {name: vgh, kind: supply}\n"
		"  - {name: reset, kind: reset}\n"
		"  - {name: standby, kind: control}\n"
		"  - {name: disp, kind: control}\n"
		"  - {name: mode, kind: control}\n"
		"  intervals:\n"
		"  - {name: T1, from: vcc on, to: vcc settled, max: 1 ms}\n"
		"  - {name: T2, from: vcc settled, to: avdd on, min: 1 ms, max: 30 ms}\n"
		"  - {name: T3, from: avdd on, to: avdd settled, min: 1 ms, max: 4 ms}\n"
		"  - {name: T4, from: avdd settled, to: vgl on, min: 2 ms, max: 60 ms}\n"
		"  - {name: T5, from: vgl settled, to: vgh on, min: 3 ms}\n"
		"  - {name: T6, from: vgh on, to: reset released, min: 5 ms}\n"
		"  - {name: T7, from: reset released, to: standby on, min: 10 ms}\n"
		"  - {name: T8, from: standby on, to: signal on, min: 5 ms}\n"
		"  - {name: T9, from: vcc settled, to: signal on, max: 100 ms}\n"
		"  - {name: T10, from: signal on, to: disp on, min: 40 ms, max: 80 ms}\n"
		"  - {name: T11, from: disp on, to: mode on, min: 1 ms}\n"
		"  - {name: T12, from: mode on, to: backlight_supply on, min: 100 ms}\n"
		"  - {name: T13, from: backlight_supply on, to: backlight_enable on, min: 10 ms}\n"
		"  - {name: T14, from: backlight_enable on, to: backlight_pwm on, min: 5 ms, max: "
		"20 ms}\n"
		"  - {name: T15, from: backlight_pwm off, to: backlight_enable off, min: 5 ms}\n"
		"  - {name: T16, from: backlight_enable off, to: backlight_supply off, min: 10 "
		"ms}\n"
		"  - {name: T17, from: backlight_supply off, to: mode off, min: 20 ms}\n"
		"  - {name: T18, from: mode off, to: disp off, min: 1 ms}\n"
		"  - {name: T19, from: disp off, to: signal off, min: 40 ms}\n"
		"  - {name: T20, from: signal off, to: standby off, min: 1 ms, max: 40 ms}\n"
		"  - {name: T21, from: standby off, to: reset asserted, min: 2 ms}\n"
		"  - {name: T22, from: reset asserted, to: vgh off, min: 3 ms}\n"
		"  - {name: T23, from: vgh off, to: vgl off, min: 4 ms, max: 10 ms}\n"
		"  - {name: T24, from: vgl off, to: avdd off, min: 5 ms}\n"
		"  - {name: T25, from: avdd off, to: avdd down, max: 8 ms}\n"
		"  - {name: T26, from: avdd down, to: vcc off, min: 2 ms}\n"
		"  - {name: T27, from: vcc off, to: vcc down, max: 20 ms}\n"
		"  - {name: T28, from: vcc down, to: vcc on, min: 300 ms}\n");
}

uint32_t random_in(uint64_t *seed, uint32_t least, uint32_t most)
{
	*seed = *seed * 6364136223846793005U + 1442695040888963407U;
	return least + (uint32_t)((*seed >> 32) * ((uint64_t)most - least + 1) >> 32);
}
