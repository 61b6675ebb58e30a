/* SPDX-License-Identifier: MIT */
/* The sequencer between OFF and ON. */
#include "rig.h"

Test(sequencer, up_down_and_what_is_left_of_the_off_time)
{
	start(XCE, BOARD(0), PANELSPEC_START_COLD);
	EXPECT(run(OFF), PANELSPEC_OK);
	EXPECT(run(ON), PANELSPEC_OK);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v0 +s10 +b460 +e520 +p530");
	EXPECT(run(OFF), PANELSPEC_OK);
	expect_edges("-p530 -e540 -b550 -s750 -v750");
	EXPECT(sequencer.lines_on, 0);
	rig.now_us += 400 * MS;
	EXPECT(run(OFF), PANELSPEC_OK);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v1350 +s1360 +b1810 +e1870 +p1880");
}

Test(sequencer, after_a_warm_reset_it_waits_it_all)
{
	start(XVN, BOARD(0), PANELSPEC_START_UNKNOWN);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("-e0 -p0 -b10 -s130 -v130 +v1140 +s1180 +b1380 +p1400 +e1410");
}

Test(sequencer, a_lit_panel_is_not_touched)
{
	start(XVN, BOARD(.lacking_lines = PANELSPEC_MASK_BACKLIGHT_SUPPLY), PANELSPEC_START_LIT);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("");
	EXPECT(run(OFF), PANELSPEC_OK);
	expect_edges("-e0 -p0 -s120 -v120");
}

Test(sequencer, each_named_mask_leaves_out_its_own_line)
{
	static const uint32_t masks[] = { PANELSPEC_MASK_VCC, PANELSPEC_MASK_SIGNAL,
					  PANELSPEC_MASK_BACKLIGHT_SUPPLY,
					  PANELSPEC_MASK_BACKLIGHT_ENABLE,
					  PANELSPEC_MASK_BACKLIGHT_PWM };

	for (uint32_t line = VCC; line <= PWM; line++) {
		start(XCE, BOARD(.lacking_lines = masks[line]), PANELSPEC_START_COLD);
		EXPECT(run(ON), PANELSPEC_OK);
		EXPECT(rig.levels, 31 - BIT(line));
	}
}

Test(sequencer, a_slow_callback_shortens_nothing)
{
	start(X1, BOARD(0), PANELSPEC_START_COLD);
	rig.takes_us[VCC] = 100 * MS;
	rig.takes_us[SIGNAL] = 40500;
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v100 +s150.5 +b350.5 +e360.5 +p370.5");
}

Test(sequencer, a_missed_maximum_takes_the_panel_down)
{
	start(XCE, BOARD(0), PANELSPEC_START_COLD);
	rig.takes_us[SIGNAL] = 40501;
	EXPECT(run(ON), PANELSPEC_E_LATE);
	cr_assert_str_eq(panelspec_interval_name(XCE, sequencer.broken_interval), "T2");
	expect_edges("+v0 +s50.501 -s91.002 -v91.002");
	rig.takes_us[SIGNAL] = 0;
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v691.002 +s701.002 +b1151 +e1211 +p1221");

	rig.takes_us[VCC] = 60 * MS;
	EXPECT(run(OFF), PANELSPEC_E_LATE);
	cr_assert_str_eq(panelspec_interval_name(XCE, sequencer.broken_interval), "T3");
}

Test(sequencer, unless_the_caller_opts_out)
{
	start(XCE, BOARD(.flags = PANELSPEC_BOARD_STAY_ON_IF_LATE), PANELSPEC_START_COLD);
	rig.takes_us[SIGNAL] = 80 * MS;
	EXPECT(run(ON), PANELSPEC_E_LATE);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v0 +s90 +b540 +e600 +p610");
}

Test(sequencer, a_failure_takes_down_what_is_on)
{
	start(XCE, BOARD(0), PANELSPEC_START_COLD);
	rig.fails_on = BIT(ENABLE);
	EXPECT(run(ON), PANELSPEC_E_CALLBACK);
	EXPECT(sequencer.failed_line, ENABLE);
	expect_edges("+v0 +s10 +b460 +e520 -e520 -b530 -s730 -v730");
}

Test(sequencer, a_stuck_line_does_not_stop_power_down_but_prevents_power_on)
{
	start(XCE, BOARD(0), PANELSPEC_START_LIT);
	rig.fails_off = BIT(SUPPLY) | BIT(VCC);
	EXPECT(run(OFF), PANELSPEC_E_CALLBACK);
	cr_assert(sequencer.failed_line == SUPPLY && sequencer.lines_on == rig.fails_off);
	expect_edges("-p0 -e10 -b20 -s220 -v220");
	EXPECT(run(ON), PANELSPEC_E_CALLBACK);
	expect_edges("-b220 -v420");
	rig.fails_off = 0;
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("-b420 -v620 +v1220 +s1230 +b1680 +e1740 +p1750");
}

Test(sequencer, turning_back_half_way)
{
	start(XCE, BOARD(0), PANELSPEC_START_COLD);
	run_for(ON, 470 * MS);
	run_for(OFF, 50 * MS);
	expect_edges("+v0 +s10 +b460 -b470");
	run_for(ON, 700 * MS);
	expect_edges("-s670 -v670");
	EXPECT(run(OFF), PANELSPEC_OK);
	run_for(ON, 55 * MS);
	EXPECT(run(OFF), PANELSPEC_OK);
	expect_edges("+v1270 -v1275");
}

Test(sequencer, refuses_to_run_after_a_failed_start)
{
	EXPECT(panelspec_sequencer_init(&sequencer, XVN, &BOARD(.tick_us = 30 * MS), 0),
	       PANELSPEC_E_NO_SOLUTION);
	cr_assert_str_eq(panelspec_interval_name(XVN, sequencer.broken_interval), "T2");
	EXPECT(run(ON), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_sequencer_init(&sequencer, SN03, NULL, 0), PANELSPEC_E_ASSUMED);
	EXPECT(run(ON), PANELSPEC_E_ARGUMENT);
}

/* Random calls, delays, failures and reversals. Returns whether any failure was reported. */
static bool misbehave(uint64_t *seed, uint32_t slowest_us, bool failures, uint32_t lit)
{
	uint32_t target = ON, wait_us;
	bool reported = false;

	for (int call = 0; call < 60; call++) {
		panelspec_status status;

		for (size_t line = 0; line < 5; line++)
			rig.takes_us[line] =
				random_in(seed, 0, 2) ? 0 : random_in(seed, 0, slowest_us);
		rig.fails_on = failures && !random_in(seed, 0, 15) ? random_in(seed, 0, 31) : 0;
		rig.fails_off = failures && !random_in(seed, 0, 15) ? random_in(seed, 0, 31) : 0;
		if (!random_in(seed, 0, 7))
			target = !target;
		status = panelspec_sequencer_step(&sequencer, target, switch_line, read_clock, &rig,
						  &wait_us);
		reported |= status < 0;
		if (status == PANELSPEC_OK)
			EXPECT(rig.levels, target == ON ? lit : 0);
		if (status != PANELSPEC_PENDING)
			rig.now_us += random_in(seed, 0, 1500 * MS);
		else if (random_in(seed, 0, 3))
			rig.now_us += wait_us + random_in(seed, 0, slowest_us);
		else
			rig.now_us += random_in(seed, 0, wait_us);
	}
	rig.fails_off = 0;
	reported |= run(OFF) < 0;
	EXPECT(rig.levels, 0);
	return reported;
}

Test(sequencer, never_breaks_a_minimum_and_reports_every_missed_maximum)
{
	const struct panelspec_panel *panels[] = { XCE, X1, AGE, XVN, SN03 };
	uint64_t seed = 3;
	size_t late_runs = 0;

	for (size_t i = 0; i < 3000; i++) {
		const struct panelspec_panel *panel = panels[i % LENGTH(panels)];
		struct panelspec_board board = { .flags = PANELSPEC_BOARD_ALLOW_ASSUMED };
		struct panelspec_finding findings[256];
		bool slow = i % 3 == 1, failures = i % 4 == 1, reported, late = false;
		size_t count;

		board.flags |= random_in(&seed, 0, 1) * PANELSPEC_BOARD_STAY_ON_IF_LATE;
		board.lacking_lines = random_in(&seed, 0, 1) ? 0 : random_in(&seed, 0, 7) << SUPPLY;
		board.tick_us = random_in(&seed, 0, 1) * random_in(&seed, 0, 2 * MS);
		start(panel, board, PANELSPEC_START_COLD);
		reported = misbehave(&seed, slow ? 60 * MS : 3 * MS, failures,
				     (panel == SN03 ? 7 : 31) & ~board.lacking_lines);

		panelspec_trace_check(panel, &board, NULL, rig.events, rig.event_count, findings,
				      LENGTH(findings), &count);
		for (size_t f = 0; f < count; f++) {
			cr_assert(slow && (findings[f].rule == PANELSPEC_RULE_OVER_MAX ||
					   findings[f].rule == PANELSPEC_RULE_NEVER_CAME),
				  "run %zu broke %s", i,
				  panelspec_interval_name(panel, findings[f].interval));
			late |= findings[f].rule == PANELSPEC_RULE_OVER_MAX;
		}
		if (late || !failures)
			cr_assert_eq(reported, late, "run %zu", i);
		late_runs += late;
	}
	cr_assert_gt(late_runs, 100);
}
