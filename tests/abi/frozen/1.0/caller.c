/* SPDX-License-Identifier: MIT */
/*
 * A program written against this directory's release, which calls every function. It is never
 * edited once that is released.
 *
 * Its figures are the datasheets', asked of the frozen tables, as a built-in one may be corrected.
 * It prints each key with its place in a spec and its unit.
 */
#include <stdio.h>
#include <string.h>

#include <panelspec/panelspec.h>

#include "frozen.h"

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define OK(call) EXPECT((call) == PANELSPEC_OK)

static const struct panelspec_panel *led, *lamp;
static int failures;

static void expect(int holds, const char *text, int line)
{
	if (!holds) {
		fprintf(stderr, "caller.c:%d: not so: %s\n", line, text);
		failures++;
	}
}

static int same(const char *text, const char *wanted)
{
	return text && strcmp(text, wanted) == 0;
}

static void look_up(void)
{
	const struct panelspec_panel *panel = NULL;

	EXPECT(panelspec_version() / 10000 == PANELSPEC_VERSION_MAJOR);
	EXPECT(same(panelspec_status_name(PANELSPEC_E_NOT_STATED), "not stated"));
	OK(panelspec_find(panelspec_builtin(), "innolux,g104xce-lm1", &panel));
	EXPECT(panel == panelspec_panel_g104xce_lm1());
	EXPECT(same(panelspec_panel_name(panelspec_panel_g104xce_lm1_limits()), "G104XCE-LM1"));

	OK(panelspec_find(panelspec_set_frozen(), "Innolux g104xce lm1", &led));
	OK(panelspec_panel_at(panelspec_set_frozen(), 0, &lamp));
	EXPECT(same(panelspec_panel_name(lamp), "G104SN03 V0"));
	EXPECT(led == frozen_panel_g104xce_lm1() && led != panelspec_panel_g104xce_lm1());
	EXPECT(panelspec_panel_at(panelspec_set_frozen(), 2, &panel) == PANELSPEC_E_NOT_FOUND);
}

static void read_details(void)
{
	struct panelspec_fact fact = { 0 };
	struct panelspec_pin pin = { 0 };
	struct panelspec_interval interval = { 0 };
	struct panelspec_duty_band band = { 0 };
	const char *text = NULL;

	OK(panelspec_get_fact(led, PANELSPEC_KEY_ABSOLUTE_VCC, &fact));
	EXPECT(fact.min == -300 && fact.typ == PANELSPEC_ABSENT && fact.max == 4000);
	EXPECT(fact.basis == PANELSPEC_BASIS_STATED);
	OK(panelspec_get_pin(led, 10, &pin));
	EXPECT(pin.number == 11 && pin.function == PANELSPEC_PIN_SELECT);
	OK(panelspec_get_text(led, PANELSPEC_ITEM_PIN, 10, PANELSPEC_TEXT_VALUE, &text));
	EXPECT(same(text, "SEL6/8"));
	OK(panelspec_get_interval(led, 1, &interval));
	EXPECT(interval.max_us == 50000 && interval.to_line == PANELSPEC_LINE_SIGNAL);
	EXPECT(same(panelspec_interval_name(led, 1), "T2"));
	OK(panelspec_get_duty_band(led, 1, &band));
	EXPECT(band.from_hz == 1000 && band.min_ppm == 200000 && band.nonlinear);
}

static void list_keys(void)
{
	uint32_t key = 0, unit = 0;

	for (size_t index = 0; panelspec_key_at(index, &key) == PANELSPEC_OK; index++) {
		OK(panelspec_key_unit(key, &unit));
		printf("%u %s %u\n", (unsigned)key, panelspec_key_name(key), (unsigned)unit);
	}
	EXPECT(key != PANELSPEC_KEY_NONE);
}

static void check_modes(void)
{
	const struct panelspec_fit_options options = { .halign = 8, .divider = { 10, 10 } };
	const uint32_t parent_hz = 594000000;
	const struct panelspec_panel *panels[2] = { NULL };
	struct panelspec_finding findings[32] = { { 0 } };
	struct panelspec_mode mode = { 0 };
	size_t count = 0;

	OK(panelspec_mode_typical(lamp, PANELSPEC_MODE_HV, &mode));
	EXPECT(mode.hsync_len + mode.hback_porch == 216 && mode.flags == PANELSPEC_MODE_HV);
	OK(panelspec_mode_typical(led, 0, &mode));
	EXPECT(mode.clock_hz == 65000000 && mode.hactive == 1024 && mode.vback_porch == 29);
	EXPECT(panelspec_mode_refresh(&mode) == 65000000000 / 1344 / 806);
	OK(panelspec_find_by_mode(panelspec_set_frozen(), &mode, panels, LENGTH(panels), &count));
	EXPECT(count == 1 && panels[0] == led);

	mode.clock_hz = 80000000;
	EXPECT(panelspec_mode_check(led, &mode, findings, 32, &count) == PANELSPEC_E_LIMITS);
	while (count > 1 && findings[count - 1].key != PANELSPEC_KEY_CLOCK)
		count--;
	EXPECT(count && findings[count - 1].rule == PANELSPEC_RULE_OVER_MAX &&
	       findings[count - 1].limit == 73600000);

	OK(panelspec_mode_fit(led, &options, &parent_hz, 1, &mode, NULL, 0, NULL));
	EXPECT(mode.clock_hz == 59400000);
	EXPECT((mode.hfront_porch + mode.hsync_len + mode.hback_porch) % 8 == 0);
	OK(panelspec_mode_check(led, &mode, NULL, 0, NULL));
}

static const uint32_t schedule_ms[] = { 0, 10, 460, 520, 530, 0, 10, 20, 220, 220 };

static void plan_power(void)
{
	const struct panelspec_board board = { .flags = PANELSPEC_BOARD_ALLOW_ASSUMED };
	struct panelspec_schedule schedule = { 0 };
	struct panelspec_step steps[10] = { { 0 } };
	size_t count = 0;

	OK(panelspec_power_schedule(led, NULL, &schedule, steps, LENGTH(steps), &count));
	EXPECT(count == 10 && schedule.ready_us == 820000);
	for (size_t index = 0; index < LENGTH(steps); index++)
		EXPECT(steps[index].at_us == schedule_ms[index] * 1000);
	EXPECT(panelspec_power_schedule(lamp, NULL, &schedule, steps, LENGTH(steps), &count) ==
	       PANELSPEC_E_ASSUMED);
	OK(panelspec_power_schedule(lamp, &board, &schedule, steps, LENGTH(steps), &count));
	EXPECT(count == 6);
}

struct bench {
	uint32_t now_us;
	size_t count;
	struct panelspec_event events[10];
};

static int32_t switch_line(void *context, uint32_t line, uint32_t on)
{
	struct bench *bench = context;

	if (bench->count == LENGTH(bench->events))
		return 1;
	bench->events[bench->count++] = (struct panelspec_event){ .at_us = bench->now_us,
								  .line = (uint8_t)line,
								  .on = (uint8_t)on };
	return 0;
}

static uint32_t read_clock(void *context)
{
	return ((struct bench *)context)->now_us;
}

static void pass_time(void *context, uint32_t delay_us)
{
	((struct bench *)context)->now_us += delay_us;
}

static void switch_power(void)
{
	const struct panelspec_trace_options options = { .tail_us = 1000 };
	struct panelspec_sequencer sequencer;
	struct bench bench = { 0 };
	uint32_t wait_us = 0;

	OK(panelspec_sequencer_init(&sequencer, led, NULL, PANELSPEC_START_COLD));
	EXPECT(panelspec_sequencer_step(&sequencer, PANELSPEC_POWER_ON, switch_line, read_clock,
					&bench, &wait_us) == PANELSPEC_PENDING);
	EXPECT(wait_us == 10000 && sequencer.lines_on == 1U << PANELSPEC_LINE_VCC);
	OK(panelspec_sequencer_run(&sequencer, PANELSPEC_POWER_ON, switch_line, read_clock,
				   pass_time, &bench));
	EXPECT(bench.count == 5 && bench.now_us == 530000);
	OK(panelspec_sequencer_run(&sequencer, PANELSPEC_POWER_OFF, switch_line, read_clock,
				   pass_time, &bench));
	EXPECT(bench.count == 10 && sequencer.lines_on == 0);

	OK(panelspec_trace_check(led, NULL, &options, bench.events, 10, NULL, 0, NULL));
	bench.events[1].at_us = 1;
	EXPECT(panelspec_trace_check(led, NULL, &options, bench.events, 10, NULL, 0, NULL) ==
	       PANELSPEC_E_LIMITS);
}

static void dim(void)
{
	uint32_t period = 100000, duty = 3000, flags = 0, current_ua = 1000;

	OK(panelspec_pwm_clamp(led, &period, &duty, &flags));
	EXPECT(period == 100000 && duty == 20000 && flags & PANELSPEC_CLAMP_RAISED);
	period = 100, duty = 3;
	OK(panelspec_pwm_clamp_ticks(led, 1000000, &period, &duty, NULL));
	EXPECT(period == 100 && duty == 20);
	OK(panelspec_pwm_brightness(led, PANELSPEC_NANOSECOND_HZ, 5000000, PANELSPEC_CURVE_LINEAR,
				    2, 3, &duty));
	EXPECT(duty == (250000 + 5000000) / 2);
	OK(panelspec_lamp_clamp(lamp, &current_ua, NULL));
	EXPECT(current_ua == 3000);
	OK(panelspec_lamp_brightness(lamp, PANELSPEC_CURVE_PERCEPTUAL, 9, 9, &current_ua));
	EXPECT(current_ua == 5500);
}

static void encode(void)
{
	const uint8_t red[] = { 0, 0, 255 };
	uint32_t code = 0, value = 0, mapping = 0;
	uint8_t words[4] = { 0 };
	size_t count = 0;

	OK(panelspec_color_named(led, 6, PANELSPEC_HUE_RED, 61, &code));
	EXPECT(code == 61 << 12);
	OK(panelspec_color_encode(led, 6, 0xff0000, &code));
	OK(panelspec_color_decode(led, 6, code, &value));
	EXPECT(code == 63 << 12 && value == 0xff0000);
	OK(panelspec_row_encode(led, 6, PANELSPEC_PIXEL_RGB888, red, 1, &value, 1));
	EXPECT(value == code);
	OK(panelspec_row_dither(led, 1, 1, PANELSPEC_PIXEL_RGB888, red, 1, &value, 1));
	EXPECT(value == code);

	OK(panelspec_color_mapping(led, 6, &mapping));
	OK(panelspec_lanes_encode(led, mapping, code, PANELSPEC_CONTROL_DE, words, 4, &count));
	EXPECT(count == 3 && words[0] == 0x3f && words[1] == 0 && words[2] == 0x40);
	OK(panelspec_lanes_decode(PANELSPEC_MAPPING_JEIDA_18, words, count, &value, NULL));
	EXPECT(value == code);

	OK(panelspec_select_level(led, 6, &value));
	EXPECT(value == PANELSPEC_LEVEL_HIGH);
	OK(panelspec_reverse_level(led, PANELSPEC_SCAN_NORMAL, &value));
	EXPECT(value == PANELSPEC_LEVEL_LOW);
}

int main(void)
{
	look_up();
	read_details();
	list_keys();
	check_modes();
	plan_power();
	switch_power();
	dim();
	encode();
	return failures != 0;
}
