/* SPDX-License-Identifier: MIT */
/* The sequencer as a driver model uses it: four targets, reported edges, and loaded plans. */
#include <panelspec/table2.h>

#include "rig.h"

#define EXTERNAL BOARD(.flags = PANELSPEC_BOARD_EXTERNAL_SIGNAL)

static uint32_t elapsed_ms(void)
{
	return (rig.now_us - rig.start_us) / MS;
}

static panelspec_status signal_at(uint32_t on, uint32_t at_ms)
{
	return panelspec_sequencer_edge(&sequencer, SIGNAL, on, rig.start_us + at_ms * MS);
}

static const char *broken(const struct panelspec_panel *panel)
{
	return panelspec_interval_name(panel, sequencer.broken_interval);
}

Test(stages, prepare_enable_disable_unprepare)
{
	start(XVN, BOARD(0), PANELSPEC_START_COLD);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	expect_edges("+v0");
	EXPECT(elapsed_ms(), 40);
	EXPECT(run(DARK), PANELSPEC_OK);
	expect_edges("+s40");
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+b240 +p260 +e270");
	EXPECT(run(DARK), PANELSPEC_OK);
	expect_edges("-e270 -p270 -b280");
	EXPECT(elapsed_ms(), 400);
	EXPECT(run(OFF), PANELSPEC_OK);
	expect_edges("-s400 -v400");
}

Test(stages, relighting_touches_only_the_backlight)
{
	start(XCE, BOARD(0), PANELSPEC_START_LIT);
	EXPECT(run(DARK), PANELSPEC_OK);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("-p0 -e10 -b20 +b220 +e280 +p290");
}

Test(stages, prepared_after_the_signal_has_run_is_a_whole_cycle)
{
	start(XCE, BOARD(0), PANELSPEC_START_COLD);
	EXPECT(run(DARK), PANELSPEC_OK);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	expect_edges("+v0 +s10 -s10 -v10 +v610");
	EXPECT(elapsed_ms(), 620);
}

Test(stages, a_sequence_with_no_signal_has_no_stages)
{
	const struct panelspec_panel *panel =
		made_up(PLAIN_TIMING "power: {intervals: [{name: A, from: vcc on,"
				     " to: backlight_enable on, min: 5 ms}]}\n");

	start(panel, BOARD(0), PANELSPEC_START_COLD);
	EXPECT(run(PREPARED), PANELSPEC_E_NOT_STATED);
	EXPECT(run(DARK), PANELSPEC_E_NOT_STATED);
	EXPECT(run(ON), PANELSPEC_OK);
	EXPECT(run(DARK + 1), PANELSPEC_E_ARGUMENT);
	start(panel, EXTERNAL, PANELSPEC_START_COLD);
	EXPECT(run(ON), PANELSPEC_E_NOT_STATED);
}

Test(external, a_signal_before_vcc_is_refused)
{
	start(XCE, EXTERNAL, PANELSPEC_START_COLD);
	EXPECT(run(ON), PANELSPEC_E_SIGNAL);
	EXPECT(run(PREPARED), PANELSPEC_E_SIGNAL);
	expect_edges("");
	EXPECT(signal_at(0, 0), PANELSPEC_OK);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	expect_edges("+v600");
}

Test(external, a_start_that_was_not_reported_is_never_late)
{
	start(XCE, EXTERNAL, PANELSPEC_START_COLD);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	rig.now_us = rig.start_us + 55 * MS;
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v0 +b505 +e565 +p575");
}

Test(external, a_reported_start_counts_from_its_own_time)
{
	start(XCE, EXTERNAL, PANELSPEC_START_COLD);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	rig.now_us = rig.start_us + 55 * MS;
	EXPECT(signal_at(1, 15), PANELSPEC_OK);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v0 +b465 +e525 +p535");
}

Test(external, a_late_or_early_start_fails_and_leaves_vcc_on)
{
	start(XCE, EXTERNAL, PANELSPEC_START_COLD);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	rig.now_us = rig.start_us + 55 * MS;
	EXPECT(signal_at(1, 51), PANELSPEC_OK);
	EXPECT(run(ON), PANELSPEC_E_LATE);
	cr_assert_str_eq(broken(XCE), "T2");
	EXPECT(run(OFF), PANELSPEC_E_SIGNAL);
	expect_edges("+v0");
	EXPECT(signal_at(0, 55), PANELSPEC_OK);
	EXPECT(run(OFF), PANELSPEC_OK);
	expect_edges("-v55");

	run_for(PREPARED, 605 * MS);
	EXPECT(signal_at(1, 600), PANELSPEC_E_SIGNAL);
	EXPECT(run(ON), PANELSPEC_E_SIGNAL);
	expect_edges("+v655");
}

Test(external, off_waits_for_word_that_the_signal_has_stopped)
{
	start(XCE, EXTERNAL, PANELSPEC_START_LIT);
	EXPECT(run(OFF), PANELSPEC_E_SIGNAL);
	expect_edges("-p0 -e10 -b20");
	EXPECT(signal_at(0, 220), PANELSPEC_OK);
	rig.now_us += 51 * MS;
	EXPECT(run(OFF), PANELSPEC_E_LATE);
	cr_assert_str_eq(broken(XCE), "T3");
	expect_edges("-v271");

	start(XCE, EXTERNAL, PANELSPEC_START_LIT);
	EXPECT(signal_at(0, 0), PANELSPEC_E_SIGNAL);
}

Test(external, a_start_after_its_wait_needs_no_call_in_between)
{
	start(XCE, EXTERNAL, PANELSPEC_START_COLD);
	run_for(PREPARED, MS);
	rig.now_us = rig.start_us + 55 * MS;
	EXPECT(signal_at(1, 15), PANELSPEC_OK);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v0 +b465 +e525 +p535");

	start(XCE, EXTERNAL, PANELSPEC_START_COLD);
	run_for(PREPARED, 9 * MS);
	EXPECT(signal_at(1, 9), PANELSPEC_E_SIGNAL);
}

Test(external, a_stop_before_dark_is_reached_must_not_be_early)
{
	for (uint32_t at_ms = 0; at_ms <= 220; at_ms++) {
		start(XCE, EXTERNAL, PANELSPEC_START_LIT);
		run_for(DARK, 220 * MS);
		EXPECT(signal_at(0, at_ms), at_ms < 220 ? PANELSPEC_E_SIGNAL : PANELSPEC_OK);
		EXPECT(run(OFF), PANELSPEC_OK);
	}
}

Test(external, a_lit_panel_is_taken_over_by_skipping_prepared)
{
	start(XCE, EXTERNAL, PANELSPEC_START_LIT);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("");
	EXPECT(run(DARK), PANELSPEC_OK);
	EXPECT(signal_at(PANELSPEC_SWITCHED_OFF, 220), PANELSPEC_OK);
	EXPECT(run(OFF), PANELSPEC_OK);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	expect_edges("-p0 -e10 -b20 -v220 +v820");
}

Test(external, a_warm_reset_has_stopped_the_controller)
{
	start(XVN, EXTERNAL, PANELSPEC_START_UNKNOWN);
	EXPECT(signal_at(0, 0), PANELSPEC_OK);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	expect_edges("-e0 -p0 -b10 -v130 +v1140");
}

Test(edge, a_regulator_that_waits_for_its_own_ramp)
{
	start(XVN, BOARD(0), PANELSPEC_START_COLD);
	rig.takes_us[VCC] = 15 * MS;
	rig.reports = BIT(VCC);
	EXPECT(run(DARK), PANELSPEC_OK);
	expect_edges("+v15 +s40");

	start(XVN, BOARD(0), PANELSPEC_START_COLD);
	rig.takes_us[VCC] = 51 * MS;
	rig.reports = BIT(VCC);
	EXPECT(run(DARK), PANELSPEC_E_LATE);
}

Test(edge, only_the_last_step_can_be_timed)
{
	start(XVN, BOARD(0), PANELSPEC_START_COLD);
	EXPECT(panelspec_sequencer_edge(&sequencer, VCC, 1, 0), PANELSPEC_E_ARGUMENT);
	run_for(ON, MS);
	EXPECT(panelspec_sequencer_edge(&sequencer, VCC, 0, 0), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_sequencer_edge(&sequencer, VCC, 2, 0), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_sequencer_edge(&sequencer, SIGNAL, 1, 0), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_sequencer_edge(NULL, VCC, 1, 0), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_sequencer_edge(&sequencer, VCC, 1, rig.now_us), PANELSPEC_OK);
	EXPECT(run(DARK), PANELSPEC_OK);
	expect_edges("+v0 +s41");
}

static panelspec_status load(const struct panelspec_plan *plan, uint32_t flags, uint32_t lacking)
{
	memset(&rig, 0, sizeof(rig));
	return panelspec_sequencer_load(&sequencer, plan, flags, lacking, PANELSPEC_START_COLD);
}

Test(plan, runs_the_datasheets_sequence)
{
	EXPECT(load(panelspec_plan_g104xvn01_0(), 0, 0), PANELSPEC_OK);
	cr_assert(!run(ON) && !run(OFF));
	expect_edges("+v0 +s40 +b240 +p260 +e270 -e270 -p270 -b280 -s400 -v400");
	rig.takes_us[SIGNAL] = 10501;
	EXPECT(run(ON), PANELSPEC_E_LATE);
	cr_assert_str_eq(broken(XVN), "T2");

	EXPECT(load(panelspec_plan_g104xce_lm1(), 0, BIT(SUPPLY)), PANELSPEC_OK);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v0 +s10 +e520 +p530");
}

/* So all that the other suites show of a planned sequencer holds of a loaded one. */
Test(plan, leaves_the_state_that_planning_does)
{
	const struct {
		const struct panelspec_panel *panel;
		const struct panelspec_plan *plan;
	} pairs[] = { { XCE, panelspec_plan_g104xce_lm1() },
		      { X1, panelspec_plan_g104x1_l03() },
		      { AGE, panelspec_plan_g104age_l02() },
		      { XVN, panelspec_plan_g104xvn01_0() },
		      { SN03, panelspec_plan_g104sn03_v0() } };
	struct panelspec_sequencer loaded;

	for (size_t i = 0; i < LENGTH(pairs); i++) {
		for (uint32_t how = 0; how <= PANELSPEC_START_LIT; how++) {
			uint32_t flags = PANELSPEC_BOARD_ALLOW_ASSUMED | how << 1;

			start(pairs[i].panel, BOARD(.flags = flags), how);
			EXPECT(panelspec_sequencer_load(&loaded, pairs[i].plan, flags, 0, how),
			       PANELSPEC_OK);
			cr_assert_arr_eq(&loaded, &sequencer, sizeof(loaded));
		}
	}
}

Test(plan, refuses_what_it_cannot_use)
{
	EXPECT(load(panelspec_plan_g104sn03_v0(), 0, 0), PANELSPEC_E_ASSUMED);
	EXPECT(run(ON), PANELSPEC_E_ARGUMENT);
	EXPECT(load(NULL, 0, 0), PANELSPEC_E_ARGUMENT);
	EXPECT(load(&(struct panelspec_plan){ .format = 3 }, 0, 0), PANELSPEC_E_FORMAT);
	EXPECT(panelspec_sequencer_load(NULL, panelspec_plan_g104x1_l03(), 0, 0, 0),
	       PANELSPEC_E_ARGUMENT);
}
