/* SPDX-License-Identifier: MIT */
/* Known answers for all five jobs, for processors that Criterion does not reach. */
#include <stdio.h>
#include <string.h>

#include <panelspec/panelspec.h>

#include "../../src/internal.h"

static int failures;

#define KNOWN(condition) known(condition, #condition)

static void known(int holds, const char *condition)
{
	if (!holds)
		printf("wrong: %s\n", condition);
	failures += !holds;
}

/* The library's long division, which 64-bit processors do not use, against the compiler's. */
static void division(void)
{
	uint64_t seed = 1;
	int wrong = 0;

	for (int i = 0; i < 200000; i++) {
		uint32_t n[4];
		uint64_t exact;

		for (int k = 0; k < 4; k++) {
			seed = seed * 6364136223846793005U + 1442695040888963407U;
			n[k] = (uint32_t)(seed >> 32) >> (seed >> 20 & 1 ? 0 : seed >> 24 & 31);
		}
		exact = n[2] ? ((uint64_t)n[0] * n[1] + n[3]) / n[2] : UINT32_MAX;
		wrong += pspec_scale(n[0], n[1], n[2], n[3]) !=
			 (exact > UINT32_MAX ? UINT32_MAX : exact);
	}
	KNOWN(!wrong);
}

static void timing(const struct panelspec_panel *panel)
{
	struct panelspec_mode mode = { 78750000, 1024, 16, 96, 176, 768, 1, 3, 28, 0, { 0 } };
	struct panelspec_finding found[4] = { { 0 } };
	uint32_t clock = 65000000;

	/* 78.75 MHz / (1312 x 800) is 75.0286 Hz. */
	KNOWN(panelspec_mode_check(panel, &mode, found, 4, NULL) == PANELSPEC_E_LIMITS);
	KNOWN(found[0].key == PANELSPEC_KEY_REFRESH && found[0].value == 75029);
	KNOWN(!panelspec_mode_fit(panel, NULL, &clock, 1, &mode, NULL, 0, NULL));
	KNOWN(mode.hsync_len == 136 && mode.vback_porch == 29);
}

static void power(const struct panelspec_panel *panel)
{
	static const uint32_t expected_ms[] = { 0, 40, 240, 260, 270, 0, 0, 10, 130, 130 };
	struct panelspec_event events[10] = { { 0 } };
	struct panelspec_schedule schedule;
	struct panelspec_step steps[10];
	size_t count = 0;

	KNOWN(!panelspec_power_schedule(panel, NULL, &schedule, steps, 10, &count));
	KNOWN(count == 10 && schedule.ready_us == 1140000);
	for (size_t i = 0; i < count; i++) {
		KNOWN(steps[i].at_us == expected_ms[i] * 1000);
		events[i].at_us = steps[i].at_us + (steps[i].on ? 0 : 300000);
		events[i].line = steps[i].line;
		events[i].on = steps[i].on;
	}
	KNOWN(!panelspec_trace_check(panel, NULL, NULL, events, 10, NULL, 0, NULL));
	events[1].at_us--;
	KNOWN(panelspec_trace_check(panel, NULL, NULL, events, 10, NULL, 0, NULL) ==
	      PANELSPEC_E_LIMITS);
}

static void backlight(const struct panelspec_panel *panel)
{
	uint32_t period = 4000000000U, duty = 1;

	KNOWN(!panelspec_pwm_clamp(panel, &period, &duty, NULL));
	KNOWN(period == 5000000 && duty == 250000);
	/* L* is 26.735 at 5%; half way from there to 100 is 63.367, which is 32.03%. */
	KNOWN(!panelspec_pwm_brightness(panel, 2000000, 10000, PANELSPEC_CURVE_PERCEPTUAL, 2, 3,
					&duty));
	KNOWN(duty == 3203);
}

static void colour(const struct panelspec_panel *panel)
{
	static const uint8_t pixels[4 * 17] = {
		[0] = 0x04, 0x80, 0xff, [64] = 0x1f, 0x08, 0, 0xee
	};
	uint32_t codes[17];
	uint8_t words[4];
	size_t count;

	KNOWN(!panelspec_lanes_encode(panel, PANELSPEC_MAPPING_VESA_24, 0xff8001,
				      PANELSPEC_CONTROL_DE, words, 4, &count));
	KNOWN(!memcmp(words, "\x3f\x20\x40\x0b", 4));
	KNOWN(!panelspec_row_encode(panel, 6, PANELSPEC_PIXEL_XRGB8888, pixels, 17, codes, 17));
	KNOWN(codes[0] == 0774001 && codes[16] == 0000207);
	KNOWN(!panelspec_row_encode(panel, 8, PANELSPEC_PIXEL_RGB565, &pixels[64], 1, codes, 1));
	KNOWN(codes[0] == 0x0800ff);
}

int main(void)
{
	const struct panelspec_panel *panel = NULL;
	struct panelspec_fact fact = { 0 };

	division();
	KNOWN(!panelspec_find(panelspec_builtin(), "auo ed104c16 v.0", &panel));
	KNOWN(!panelspec_get_fact(panel, PANELSPEC_KEY_OPERATING_TEMPERATURE, &fact));
	KNOWN(fact.min == -30000 && fact.typ == PANELSPEC_ABSENT && fact.max == 80000);
	timing(panel);
	power(panel);
	backlight(panel);
	colour(panel);
	printf("known answers: %d wrong\n", failures);
	return failures != 0;
}
