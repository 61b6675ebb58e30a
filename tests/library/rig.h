/* SPDX-License-Identifier: MIT */
/* A board on a simulated clock, which records its edges. */
#ifndef TESTS_LIBRARY_RIG_H
#define TESTS_LIBRARY_RIG_H

#include "support.h"

#define ON PANELSPEC_POWER_ON
#define OFF PANELSPEC_POWER_OFF
#define PREPARED PANELSPEC_POWER_PREPARED
#define DARK PANELSPEC_POWER_DARK

extern struct rig {
	uint32_t start_us, now_us, levels;
	uint32_t behind_us; /* how far the clock has stepped back from now_us */
	uint32_t takes_us[17], fails_on, fails_off;
	uint32_t reports; /* the lines whose callback says that its edge came at its start */
	struct panelspec_event events[2048];
	size_t event_count, shown;
} rig;
extern struct panelspec_sequencer sequencer;

panelspec_switch_fn switch_line;
panelspec_clock_fn read_clock;
panelspec_sleep_fn pass_time;

void start(const struct panelspec_panel *panel, struct panelspec_board board, uint32_t how);
panelspec_status run(uint32_t target);

/* Steps toward a target for a time, which must be too short to reach it. */
void run_for(uint32_t target, uint32_t time_us);

/*
 * Compares the edges since the last call with a text such as "+v0 +s10", in milliseconds. The
 * letters are v, s, b, e and p for the five lines, and from A for additional ones.
 */
void expect_edges(const char *expected);

#endif
