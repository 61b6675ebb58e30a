/* SPDX-License-Identifier: MIT */
/*
 * A program written against this directory's release, which calls every function that it added. It
 * is never edited once that is released.
 *
 * Its figures are those of the specs beside it. It prints each key with its place in a spec and its
 * unit.
 */
#include <stdio.h>
#include <string.h>

#include <panelspec/panelspec.h>

#include "frozen.h"

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define OK(call) EXPECT((call) == PANELSPEC_OK)

enum {
	RESET = PANELSPEC_LINE_FURTHER,
	STBY,
	AVDD,
	VGL,
	VGH,
	VCOM,
	DISP
};

static const uint32_t schedule_ms[] = { 0, 15, 25, 25, 32,  36,  40,  60,  100, 200, 210, 220,
					0, 10, 20, 70, 130, 130, 130, 137, 139, 139, 139, 144 };

static const struct panelspec_panel *full, *limits;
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

static void list_keys(void)
{
	uint32_t key = 0, unit = 0;

	for (size_t index = 0; panelspec_key_at(index, &key) == PANELSPEC_OK; index++) {
		OK(panelspec_key_unit(key, &unit));
		printf("%u %s %u\n", (unsigned)key, panelspec_key_name(key), (unsigned)unit);
	}
}

static void read_lines(void)
{
	struct panelspec_interval interval = { 0 };
	struct panelspec_range frames = { 0 };
	uint32_t line = 0, kind = 0;
	size_t index = 0;

	OK(panelspec_line_at(limits, 1, &line));
	OK(panelspec_line_kind(limits, line, &kind));
	EXPECT(line == RESET && kind == PANELSPEC_KIND_RESET);
	EXPECT(same(panelspec_line_name(limits, DISP), "disp"));
	EXPECT(panelspec_line_at(limits, 12, &line) == PANELSPEC_E_NOT_FOUND);

	while (index < 28 && !same(panelspec_interval_name(full, index), "T12"))
		index++;
	OK(panelspec_get_interval(full, index, &interval));
	OK(panelspec_interval_frames(full, index, &frames));
	EXPECT(interval.to_line == DISP && interval.min_us == 40000);
	EXPECT(frames.min == 2 && frames.max == 0);
}

static void check_polarities(void)
{
	struct panelspec_finding finding = { 0 };
	struct panelspec_mode mode = { 0 };
	struct panelspec_fact fact = { 0 };

	OK(panelspec_get_fact(full, PANELSPEC_KEY_SAMPLING_EDGE, &fact));
	EXPECT(fact.typ == PANELSPEC_CLOCK_FALLING);
	OK(panelspec_mode_typical(limits, 0, &mode));
	OK(panelspec_mode_polarities(limits, 0, &mode.flags));
	EXPECT(mode.flags == (PANELSPEC_MODE_HSYNC_LOW | PANELSPEC_MODE_VSYNC_HIGH |
			      PANELSPEC_MODE_DE_HIGH | PANELSPEC_MODE_SAMPLE_FALLING));
	OK(panelspec_mode_check(limits, &mode, NULL, 0, NULL));

	mode.flags = PANELSPEC_MODE_SAMPLE_RISING;
	EXPECT(panelspec_mode_check(limits, &mode, &finding, 1, NULL) == PANELSPEC_E_LIMITS);
	EXPECT(finding.rule == PANELSPEC_RULE_POLARITY &&
	       finding.key == PANELSPEC_KEY_SAMPLING_EDGE);
}

static void plan_power(void)
{
	struct panelspec_wide_board wide = { .board.flags = PANELSPEC_BOARD_WIDE };
	struct panelspec_step steps[24] = { { 0 } };
	struct panelspec_schedule schedule = { 0 };
	struct panelspec_range ramp_us = { 0 };
	uint32_t rise = PANELSPEC_RAMP_FURTHER;
	size_t count = 0;

	OK(panelspec_power_schedule(limits, NULL, &schedule, steps, LENGTH(steps), &count));
	EXPECT(count == 24 && schedule.ready_us == 644000);
	for (size_t index = 0; index < LENGTH(steps); index++)
		EXPECT(steps[index].at_us == schedule_ms[index] * 1000);

	OK(panelspec_line_ramp(limits, AVDD, 1, &rise));
	OK(panelspec_power_ramp(limits, NULL, rise, &ramp_us));
	EXPECT(ramp_us.min == 1000 && ramp_us.max == 5000);
	wide.ramp_us[rise - PANELSPEC_RAMP_FURTHER].max = 2000;
	OK(panelspec_power_schedule(limits, &wide.board, &schedule, steps, LENGTH(steps), &count));
	EXPECT(steps[4].line == VGL && steps[4].at_us == 29000);
}

struct bench {
	uint32_t now_us;
	size_t count;
	struct panelspec_event events[24];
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

static panelspec_status run(struct panelspec_sequencer *sequencer, uint32_t target,
			    struct bench *bench)
{
	return panelspec_sequencer_run(sequencer, target, switch_line, read_clock, pass_time,
				       bench);
}

static void go_through_the_stages(struct panelspec_sequencer *sequencer)
{
	struct bench bench = { 0 };

	OK(run(sequencer, PANELSPEC_POWER_PREPARED, &bench));
	switch_line(&bench, PANELSPEC_LINE_SIGNAL, 1);
	OK(panelspec_sequencer_edge(sequencer, PANELSPEC_LINE_SIGNAL, 1, bench.now_us));
	OK(run(sequencer, PANELSPEC_POWER_ON, &bench));
	OK(run(sequencer, PANELSPEC_POWER_DARK, &bench));
	EXPECT(run(sequencer, PANELSPEC_POWER_OFF, &bench) == PANELSPEC_E_SIGNAL);
	switch_line(&bench, PANELSPEC_LINE_SIGNAL, 0);
	OK(panelspec_sequencer_edge(sequencer, PANELSPEC_LINE_SIGNAL, 0, bench.now_us));
	OK(run(sequencer, PANELSPEC_POWER_OFF, &bench));

	EXPECT(bench.count == 24);
	for (size_t index = 0; index < bench.count; index++)
		EXPECT(bench.events[index].at_us ==
		       (schedule_ms[index] + (index < 12 ? 0 : 220)) * 1000);
	OK(panelspec_trace_check(limits, NULL, NULL, bench.events, bench.count, NULL, 0, NULL));

	/* AVDD rises in under its least time. */
	bench.events[4] = (struct panelspec_event){ .at_us = 25999,
						    .line = AVDD,
						    .on = PANELSPEC_EVENT_SETTLED };
	EXPECT(panelspec_trace_check(limits, NULL, NULL, bench.events, 5, NULL, 0, NULL) ==
	       PANELSPEC_E_LIMITS);
	bench.events[4].at_us = 26000;
	OK(panelspec_trace_check(limits, NULL, NULL, bench.events, 5, NULL, 0, NULL));
}

static void switch_power(void)
{
	const struct panelspec_board board = { .flags = PANELSPEC_BOARD_EXTERNAL_SIGNAL };
	struct panelspec_sequencer sequencer;

	OK(panelspec_sequencer_init(&sequencer, limits, &board, PANELSPEC_START_COLD));
	go_through_the_stages(&sequencer);
	OK(panelspec_sequencer_load(&sequencer, frozen_plan_twelve_lines(), board.flags, 0,
				    PANELSPEC_START_COLD));
	go_through_the_stages(&sequencer);
	OK(panelspec_sequencer_load(&sequencer, panelspec_plan_g104xce_lm1(), 0, 0,
				    PANELSPEC_START_COLD));
}

static void dim_and_strap(void)
{
	static const uint32_t reversed[] = { PANELSPEC_LEVEL_LOW, PANELSPEC_LEVEL_HIGH,
					     PANELSPEC_LEVEL_HIGH, PANELSPEC_LEVEL_NONE };
	uint32_t current_ua = 60000, flags = 0, level = 0;

	OK(panelspec_led_clamp(limits, &current_ua, &flags));
	EXPECT(current_ua == 50000 && flags == PANELSPEC_CLAMP_LOWERED);
	OK(panelspec_led_brightness(limits, PANELSPEC_CURVE_LINEAR, 1, 9, &current_ua));
	EXPECT(current_ua == 10000);

	for (size_t index = 0; index < LENGTH(reversed); index++) {
		OK(panelspec_strap_level(full, index, 8, PANELSPEC_SCAN_REVERSED, &level));
		EXPECT(level == reversed[index]);
	}
}

int main(void)
{
	EXPECT(panelspec_version() >= 10100);
	OK(panelspec_find(panelspec_set_frozen(), "twelve lines", &full));
	limits = frozen_panel_twelve_lines_limits();

	list_keys();
	read_lines();
	check_polarities();
	plan_power();
	switch_power();
	dim_and_strap();
	return failures != 0;
}
