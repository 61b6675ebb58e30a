/* SPDX-License-Identifier: MIT */
/* Panels with additional lines: their names, their ramps, and schedules of made-up ones. */
#include "rig.h"

enum {
	AVDD = PANELSPEC_LINE_FURTHER,
	VGL,
	VGH,
	RESET,
	STANDBY,
	LINES = PANELSPEC_MAX_LINES
};

Test(lines, have_a_number_a_name_and_a_kind)
{
	const struct panelspec_panel *panel = twelve_lines();
	char text[256];
	int length = 0;
	uint32_t line, kind, ramp;

	for (size_t i = 0; !panelspec_line_at(panel, i, &line); i++) {
		EXPECT(panelspec_line_kind(panel, line, &kind), PANELSPEC_OK);
		length += sprintf(&text[length], "%u:%s:%c ", line,
				  panelspec_line_name(panel, line), " scrv"[kind]);
	}
	cr_assert_str_eq(text, "0:vcc:s 5:avdd:s 6:vgl:s 7:vgh:s 8:reset:r 9:standby:c 1:signal:v "
			       "10:disp:c 11:mode:c 2:backlight_supply:s 3:backlight_enable:c "
			       "4:backlight_pwm:c ");
	cr_assert_null(panelspec_line_name(panel, 12));
	cr_assert_null(panelspec_line_name(XCE, AVDD));
	cr_assert_null(panelspec_line_name(NULL, VCC));
	EXPECT(panelspec_line_kind(XCE, AVDD, &kind), PANELSPEC_E_NOT_FOUND);
	EXPECT(panelspec_line_at(NULL, 0, &line), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_line_ramp(panel, RESET, 1, &ramp), PANELSPEC_E_NOT_FOUND);
	EXPECT(panelspec_line_ramp(panel, VGL, 2, &ramp), PANELSPEC_E_ARGUMENT);
	cr_assert(!panelspec_line_ramp(panel, VGL, 0, &ramp) && ramp == 9);
	cr_assert(!panelspec_line_ramp(panel, SUPPLY, 0, &ramp) &&
		  ramp == PANELSPEC_RAMP_BACKLIGHT_FALL);
}

Test(lines, are_sequenced)
{
	start(twelve_lines(), BOARD(.lacking_lines = BIT(STANDBY)), PANELSPEC_START_COLD);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v0 +A2 +B8 +C11 +D16 +s31 +F71 +G72 +b172 +e182 +p187");
	rig.start_us = rig.now_us;
	cr_assert(!run(OFF) && !run(PREPARED));
	expect_edges("-p0 -e5 -b15 -G35 -F36 -s76 -D79 -C82 -B86 -A91 -v101 "
		     "+v421 +A423 +B429 +C432 +D437");
}

Test(lines, a_wide_board_gives_their_ramps)
{
	const struct panelspec_panel *panel = twelve_lines();
	struct panelspec_wide_board wide = { .ramp_us = { { 0, 2 * MS }, { 0 }, { 0, 7 * MS } } };
	struct panelspec_step steps[2 * LINES];
	struct panelspec_schedule schedule;
	struct panelspec_range ramp;
	size_t count;

	/* Without the flag, nothing past the board is read. */
	EXPECT(panelspec_power_schedule(panel, &wide.board, &schedule, steps, 24, &count), 0);
	cr_assert(steps[3].at_us == 11 * MS && schedule.unstated_ramps == BIT(8));

	wide.board.flags = PANELSPEC_BOARD_WIDE;
	EXPECT(panelspec_power_schedule(panel, &wide.board, &schedule, steps, 24, &count), 0);
	cr_assert(steps[2].at_us == 6 * MS && steps[3].at_us == 16 * MS &&
		  !schedule.unstated_ramps);
	EXPECT(panelspec_power_ramp(panel, &wide.board, PANELSPEC_RAMP_FURTHER, &ramp), 0);
	cr_assert(ramp.min == MS && ramp.max == 2 * MS);
	EXPECT(panelspec_power_ramp(panel, NULL, 30, &ramp), PANELSPEC_E_ARGUMENT);

	wide.ramp_us[0].max = 4001;
	EXPECT(panelspec_power_schedule(panel, &wide.board, &schedule, steps, 24, &count),
	       PANELSPEC_E_NO_SOLUTION);
	cr_assert_str_eq(panelspec_interval_name(panel, schedule.broken_interval), "T3");
	wide.ramp_us[23].max = PANELSPEC_MAX_DELAY_US + 1;
	EXPECT(panelspec_power_ramp(panel, &wide.board, 0, &ramp), PANELSPEC_E_ARGUMENT);
}

Test(lines, frames_come_to_the_slowest_and_the_fastest)
{
	const struct panelspec_panel *panel =
		made_up("timing: {clock: {min: 20 MHz, typ: 25.2 MHz, max: 40 MHz}, htotal: 800, "
			"vtotal: 525,"
			" refresh: {min: 50 Hz, max: 80 Hz}}\n"
			"power: {intervals: [{name: A, from: vcc on, to: signal on, min: 1 ms},"
			" {name: B, from: signal on, to: backlight_enable on, min: 8 frames, max: "
			"300 frames}]}\n");
	struct panelspec_interval interval;
	struct panelspec_range frames;

	cr_assert(!panelspec_interval_frames(panel, 0, &frames) && !frames.min && !frames.max);
	cr_assert(!panelspec_interval_frames(panel, 1, &frames) && frames.min == 8 &&
		  frames.max == 300);
	EXPECT(panelspec_get_interval(panel, 1, &interval), PANELSPEC_OK);
	cr_assert(interval.min_us == 160 * MS && interval.max_us == 3750 * MS);
	EXPECT(panelspec_interval_frames(panel, 2, &frames), PANELSPEC_E_NOT_FOUND);
	EXPECT(panelspec_interval_frames(panel, 0, NULL), PANELSPEC_E_ARGUMENT);
}

/* One phase of a made-up sequence: whole milliseconds between its steps, 0 where none is given. */
struct phase {
	uint32_t line[LINES], least[LINES][LINES], most[LINES][LINES];
};

static const char *const names[LINES] = { "vcc",
					  "signal",
					  "backlight_supply",
					  "backlight_enable",
					  "backlight_pwm",
					  "a",
					  "b",
					  "c",
					  "d",
					  "e",
					  "f",
					  "g" };

/* Draws times first, and then limits that they meet, so that there is a solution. */
static int draw_phase(struct phase *phase, uint64_t *seed, const char *edge, char *text)
{
	uint32_t at[LINES] = { 0 }, maximums = 0;
	int length = 0;

	*phase = (struct phase){ 0 };
	for (uint32_t i = 1; i < LINES; i++) {
		uint32_t place = random_in(seed, 1, i);

		phase->line[i] = phase->line[place];
		phase->line[place] = i;
		at[i] = at[i - 1] + random_in(seed, 1, 30);
	}
	for (uint32_t to = 1; to < LINES; to++) {
		uint32_t far = random_in(seed, 0, to - 1), near = random_in(seed, 0, to - 1);

		phase->least[to - 1][to] = 1;
		phase->least[far][to] = at[to] - at[far];
		if (maximums < 5 && random_in(seed, 0, 1)) {
			phase->most[near][to] = at[to] - at[near] + random_in(seed, 0, 3);
			maximums++;
		}
		for (uint32_t from = 0; from < to; from++) {
			if (!phase->least[from][to] && !phase->most[from][to])
				continue;
			length += sprintf(&text[length],
					  "  - {name: T%u, from: %s %s, to: %s %s, min: %u ms", to,
					  names[phase->line[from]], edge, names[phase->line[to]],
					  edge, phase->least[from][to]);
			if (phase->most[from][to])
				length += sprintf(&text[length], ", max: %u ms",
						  phase->most[from][to]);
			length += sprintf(&text[length], "}\n");
		}
	}
	return length;
}

/* The earliest times, by raising one step a millisecond at a time until nothing is broken. */
static void expect_earliest(const struct phase *phase, const struct panelspec_step *steps)
{
	uint32_t at[LINES] = { 0 };

	for (bool broken = true; broken;) {
		broken = false;
		for (size_t to = 1; to < LINES; to++) {
			for (size_t from = 0; from < to; from++) {
				uint32_t most = phase->most[from][to];

				for (; at[to] < at[from] + phase->least[from][to]; broken = true)
					at[to]++;
				for (; most && at[to] > at[from] + most; broken = true)
					at[from]++;
			}
		}
	}
	for (size_t i = 0; i < LINES; i++) {
		EXPECT(steps[i].line, phase->line[i]);
		EXPECT(steps[i].at_us, at[i] * MS);
	}
}

Test(lines, made_up_panels_get_the_earliest_schedule_and_a_clean_trace)
{
	uint64_t seed = 12;

	for (int round = 0; round < 200; round++) {
		struct panelspec_step steps[2 * LINES];
		struct panelspec_schedule schedule;
		const struct panelspec_panel *panel;
		struct phase up, down;
		char text[7000];
		size_t count;
		int length = sprintf(text, PLAIN_TIMING "power:\n  lines:\n");

		for (size_t line = PANELSPEC_LINE_FURTHER; line < LINES; line++)
			length += sprintf(&text[length], "  - {name: %s, kind: control}\n",
					  names[line]);
		length += sprintf(&text[length], "  intervals:\n");
		length += draw_phase(&up, &seed, "on", &text[length]);
		length += draw_phase(&down, &seed, "off", &text[length]);
		sprintf(&text[length], "  - {name: T, from: %s off, to: vcc on, min: 100 ms}\n",
			names[down.line[LINES - 1]]);
		panel = made_up(text);

		EXPECT(panelspec_power_schedule(panel, NULL, &schedule, steps, 24, &count), 0);
		expect_earliest(&up, steps);
		expect_earliest(&down, &steps[LINES]);

		start(panel, BOARD(0), PANELSPEC_START_COLD);
		cr_assert(!run(ON) && !run(OFF) && !run(ON));
		for (size_t i = 0; i < LINES; i++)
			EXPECT(rig.events[i].at_us - rig.start_us, steps[i].at_us);
		EXPECT(panelspec_trace_check(panel, NULL, NULL, rig.events, rig.event_count, NULL,
					     0, &count),
		       PANELSPEC_OK);
		EXPECT(count, 0);
	}
}
