/* SPDX-License-Identifier: MIT */
#include "support.h"

static struct panelspec_schedule schedule;
static struct panelspec_step steps[10];
static size_t count;

/* The steps as "line@ms ...", in order, and then the ready time. */
static const char *scheduled(const struct panelspec_panel *panel, struct panelspec_board board)
{
	static const char *const names[] = { "vcc", "signal", "supply", "enable", "pwm" };
	static char text[256];
	int length = 0;

	EXPECT(panelspec_power_schedule(panel, &board, &schedule, steps, 10, &count), PANELSPEC_OK);
	for (size_t i = 0; i < count; i++)
		length += sprintf(&text[length], "%c%s@%g ", steps[i].on ? '+' : '-',
				  names[steps[i].line], steps[i].at_us / 1000.0);
	sprintf(&text[length], "ready@%g", schedule.ready_us / 1000.0);
	return text;
}

static const char *broken(const struct panelspec_panel *panel, struct panelspec_board board)
{
	EXPECT(panelspec_power_schedule(panel, &board, &schedule, steps, 10, &count),
	       PANELSPEC_E_NO_SOLUTION);
	return panelspec_interval_name(panel, schedule.broken_interval);
}

#define RAMP(name) ramp_us[PANELSPEC_RAMP_##name]

Test(schedule, each_panel_on_an_unknown_board)
{
	cr_assert_str_eq(scheduled(XCE, BOARD(0)),
			 "+vcc@0 +signal@10 +supply@460 +enable@520 +pwm@530 "
			 "-pwm@0 -enable@10 -supply@20 -signal@220 -vcc@220 ready@820");
	EXPECT(schedule.unstated_ramps, BIT(PANELSPEC_RAMP_BACKLIGHT_FALL));
	cr_assert_str_eq(scheduled(XVN, BOARD(0)),
			 "+vcc@0 +signal@40 +supply@240 +pwm@260 +enable@270 "
			 "-enable@0 -pwm@0 -supply@10 -signal@130 -vcc@130 ready@1140");
	EXPECT(schedule.unstated_ramps, 0);
	cr_assert_str_eq(scheduled(X1, BOARD(0)),
			 "+vcc@0 +signal@10 +supply@210 +enable@220 +pwm@230 "
			 "-pwm@0 -enable@10 -supply@20 -signal@40 -vcc@40 ready@840");
	cr_assert_str_eq(scheduled(AGE, BOARD(0)),
			 "+vcc@0 +signal@10 +supply@210 +enable@220 +pwm@230 "
			 "-pwm@0 -enable@10 -supply@20 -signal@220 -vcc@220 ready@1020");
}

Test(schedule, assumed_figures_need_leave)
{
	EXPECT(panelspec_power_schedule(SN03, NULL, &schedule, steps, 10, &count),
	       PANELSPEC_E_ASSUMED);
	cr_assert_str_eq(scheduled(SN03, BOARD(.flags = PANELSPEC_BOARD_ALLOW_ASSUMED)),
			 "+vcc@0 +signal@40 +supply@490 -supply@0 -signal@200 -vcc@200 ready@1500");
	EXPECT(panelspec_power_schedule(made_up(PLAIN_TIMING), NULL, &schedule, steps, 10, &count),
	       PANELSPEC_E_NOT_STATED);
}

Test(schedule, latest_times_count_from_the_fastest_ramp)
{
	const struct panelspec_panel *panels[] = { XCE, X1, AGE, XVN };

	for (size_t i = 0; i < LENGTH(panels); i++) {
		scheduled(panels[i], BOARD(0));
		EXPECT(steps[1].latest_us, 50500);
		cr_assert_str_eq(panelspec_interval_name(panels[i], steps[1].latest_interval),
				 "T2");
		EXPECT(steps[2].latest_us, UINT32_MAX);
		EXPECT(steps[2].latest_interval, PANELSPEC_NONE);
		EXPECT(steps[9].latest_us - steps[8].at_us, 50000);
	}
	scheduled(XVN, BOARD(.RAMP(VCC_RISE) = { 2000, 3000 }));
	cr_assert(steps[1].at_us == 33000 && steps[1].latest_us == 52000);
}

Test(schedule, a_lacking_line_keeps_its_waits)
{
	cr_assert_str_eq(scheduled(XCE, BOARD(.lacking_lines = BIT(SUPPLY))),
			 "+vcc@0 +signal@10 +enable@470 +pwm@480 "
			 "-pwm@0 -enable@10 -signal@220 -vcc@220 ready@820");
	cr_assert(!schedule.needed_lines && !schedule.unstated_ramps);
	scheduled(X1, BOARD(.lacking_lines = BIT(SUPPLY) | BIT(PWM)));
	EXPECT(schedule.needed_lines, BIT(SUPPLY));
	scheduled(XVN, BOARD(.lacking_lines = BIT(VCC)));
	EXPECT(schedule.needed_lines, BIT(VCC));
}

Test(schedule, ticks_margins_and_given_ramps)
{
	cr_assert_str_eq(scheduled(X1, BOARD(.tick_us = 7 * MS)),
			 "+vcc@0 +signal@14 +supply@217 +enable@231 +pwm@245 "
			 "-pwm@0 -enable@14 -supply@28 -signal@49 -vcc@49 ready@854");
	cr_assert_str_eq(scheduled(X1, BOARD(.margin_us = MS, .RAMP(VCC_FALL).max = 20 * MS,
					     .RAMP(BACKLIGHT_RISE).min = 5 * MS)),
			 "+vcc@0 +signal@11 +supply@212 +enable@228 +pwm@239 "
			 "-pwm@0 -enable@11 -supply@22 -signal@43 -vcc@44 ready@565");
}

Test(schedule, a_board_that_cannot_comply_is_told_the_interval)
{
	/* G104XVN01.0's window is 40 to 50.5 ms. */
	scheduled(XVN, BOARD(.margin_us = 5250));
	cr_assert_str_eq(broken(XVN, BOARD(.margin_us = 5251)), "T2");
	scheduled(XVN, BOARD(.tick_us = 25250));
	cr_assert_str_eq(broken(XVN, BOARD(.tick_us = 25251)), "T2");
	cr_assert_str_eq(broken(XVN, BOARD(.tick_us = PANELSPEC_MAX_DELAY_US)), "T2");
}

Test(schedule, every_ramp_just_inside_and_just_outside)
{
	const struct {
		const struct panelspec_panel *panel;
		const char *name;
		uint32_t ramp, min, max;
	} ramps[] = {
		{ XCE, "T1", PANELSPEC_RAMP_VCC_RISE, 500, 10000 },
		{ XCE, "T7", PANELSPEC_RAMP_VCC_FALL, 10000, 100000 },
		{ XCE, "T10", PANELSPEC_RAMP_BACKLIGHT_RISE, 20000, 50000 },
		{ X1, "T1", PANELSPEC_RAMP_VCC_RISE, 500, 10000 },
		{ X1, "T7", PANELSPEC_RAMP_VCC_FALL, 5000, 300000 },
		{ AGE, "T1", PANELSPEC_RAMP_VCC_RISE, 500, 10000 },
		{ AGE, "T7", PANELSPEC_RAMP_VCC_FALL, 5000, 300000 },
		{ XVN, "T1", PANELSPEC_RAMP_VCC_RISE, 500, 10000 },
		{ XVN, "T4", PANELSPEC_RAMP_BACKLIGHT_RISE, 500, 10000 },
		{ XVN, "T9", PANELSPEC_RAMP_BACKLIGHT_FALL, 0, 10000 },
		{ XVN, "T12", PANELSPEC_RAMP_VCC_FALL, 0, 10000 },
	};

	for (size_t i = 0; i < LENGTH(ramps); i++) {
		struct panelspec_board board = { 0 };
		struct panelspec_range *ramp = &board.ramp_us[ramps[i].ramp];

		*ramp = (struct panelspec_range){ ramps[i].min, ramps[i].max };
		scheduled(ramps[i].panel, board);
		*ramp = (struct panelspec_range){ ramps[i].max + 1, 0 };
		cr_assert_str_eq(broken(ramps[i].panel, board), ramps[i].name);
		if (!ramps[i].min)
			continue;
		*ramp = (struct panelspec_range){ 0, ramps[i].min - 1 };
		cr_assert_str_eq(broken(ramps[i].panel, board), ramps[i].name);
	}
}

Test(schedule, a_maximum_holds_an_earlier_step_back)
{
	/* The light is due at 200 ms and within 50 ms of the signal, so the signal waits. */
	const struct panelspec_panel *panel =
		made_up(PLAIN_TIMING
			"power:\n  intervals:\n"
			"  - {name: A, from: vcc on, to: signal on, min: 1 ms}\n"
			"  - {name: B, from: signal on, to: backlight_enable on, max: 50 ms}\n"
			"  - {name: C, from: vcc on, to: backlight_enable on, min: 200 ms}\n"
			"  - {name: D, from: backlight_enable off, to: signal off, min: 2 ms}\n"
			"  - {name: E, from: signal off, to: vcc off, min: 3 ms}\n"
			"  - {name: F, from: vcc off, to: vcc on, min: 4 ms}\n");

	cr_assert_str_eq(scheduled(panel, BOARD(0)),
			 "+vcc@0 +signal@200 +enable@200 -enable@0 -signal@2 -vcc@5 ready@9");
}

Test(schedule, a_wait_that_is_not_stated_is_flagged)
{
	scheduled(made_up(PLAIN_TIMING "power: {intervals: [{name: A, from: vcc on, to: signal on,"
				       " min: 5 ms}]}\n"),
		  BOARD(0));
	cr_assert(schedule.unstated_on == BIT(VCC) && schedule.unstated_off == BIT(VCC));
	scheduled(XVN, BOARD(0));
	cr_assert(!schedule.unstated_on && !schedule.unstated_off);
}

Test(schedule, a_short_array_is_not_overrun)
{
	EXPECT(panelspec_power_schedule(XCE, NULL, &schedule, steps, 8, &count),
	       PANELSPEC_E_NO_SPACE);
	cr_assert(count == 10 && steps[7].at_us && !steps[8].at_us);
}
