/* SPDX-License-Identifier: MIT */
/* The sequencer with imperfect clocks. The edges are in true time, and from the datasheets. */
#include "rig.h"

#define EXTERNAL BOARD(.flags = PANELSPEC_BOARD_EXTERNAL_SIGNAL)
#define SECOND (1000 * MS)

static const uint32_t errors_us[] = { 1, MS, 449 * MS, 451 * MS, 10 * SECOND };

static panelspec_status report_signal(uint32_t on, uint32_t ahead_us)
{
	return panelspec_sequencer_edge(&sequencer, SIGNAL, on, read_clock(&rig) + ahead_us);
}

Test(clocks, a_step_back_just_after_an_edge_keeps_the_whole_wait)
{
	for (size_t i = 0; i < LENGTH(errors_us); i++) {
		start(XCE, BOARD(0), PANELSPEC_START_COLD);
		EXPECT(run(DARK), PANELSPEC_OK);
		rig.behind_us = errors_us[i];
		EXPECT(run(ON), PANELSPEC_OK);
		expect_edges("+v0 +s10 +b460 +e520 +p530");
	}
}

Test(clocks, a_step_back_restarts_a_wait_only_once)
{
	start(XCE, BOARD(0), PANELSPEC_START_COLD);
	run_for(ON, 110 * MS);
	rig.behind_us = 10 * SECOND;
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v0 +s10 +b560 +e620 +p630");
}

Test(clocks, a_deadline_is_still_checked_after_a_step_back)
{
	start(XCE, BOARD(0), PANELSPEC_START_COLD);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	rig.behind_us = 10 * SECOND;
	EXPECT(run(PREPARED), PANELSPEC_OK);
	rig.now_us += 51 * MS;
	EXPECT(run(ON), PANELSPEC_E_LATE);
}

Test(clocks, a_start_reported_in_the_future_counts_from_now_and_is_not_late)
{
	for (size_t i = 0; i < LENGTH(errors_us); i++) {
		start(XCE, EXTERNAL, PANELSPEC_START_COLD);
		EXPECT(run(PREPARED), PANELSPEC_OK);
		EXPECT(report_signal(PANELSPEC_SWITCHED_ON, errors_us[i]), PANELSPEC_OK);
		EXPECT(run(ON), PANELSPEC_OK);
		expect_edges("+v0 +b460 +e520 +p530");
	}
}

Test(clocks, a_stop_reported_in_the_future_does_not_end_the_wait_before_it)
{
	start(XCE, EXTERNAL, PANELSPEC_START_LIT);
	run_for(DARK, 21 * MS);
	EXPECT(report_signal(PANELSPEC_SWITCHED_OFF, SECOND), PANELSPEC_OK);
	EXPECT(run(OFF), PANELSPEC_OK);
	expect_edges("-p0 -e10 -b20 -v221");
}

Test(clocks, a_start_dated_before_the_panel_was_prepared_shortens_no_wait)
{
	start(XCE, EXTERNAL, PANELSPEC_START_COLD);
	EXPECT(run(PREPARED), PANELSPEC_OK);
	EXPECT(report_signal(PANELSPEC_SWITCHED_ON, 0U - SECOND), PANELSPEC_OK);
	EXPECT(run(ON), PANELSPEC_OK);
	expect_edges("+v0 +b460 +e520 +p530");
}

Test(clocks, no_idle_time_makes_a_legal_stop_an_error)
{
	/* From 30 s before the clock wraps until after it has. */
	for (uint32_t idle_us = 0U - 30 * SECOND; idle_us != SECOND; idle_us += 10 * MS) {
		start(XCE, EXTERNAL, PANELSPEC_START_LIT);
		EXPECT(run(DARK), PANELSPEC_OK);
		rig.now_us += idle_us;
		EXPECT(report_signal(PANELSPEC_SWITCHED_OFF, 0), PANELSPEC_OK);
		EXPECT(run(OFF), PANELSPEC_OK);
		EXPECT(rig.events[3].line == VCC && rig.events[3].at_us == rig.now_us, true);
	}
}
