/* SPDX-License-Identifier: MIT */
#include "rig.h"

struct rig rig;
struct panelspec_sequencer sequencer;

int32_t switch_line(void *context, uint32_t line, uint32_t on)
{
	EXPECT(context == &rig && rig.event_count < LENGTH(rig.events), true);
	if (rig.reports & BIT(line))
		EXPECT(panelspec_sequencer_edge(&sequencer, line, on, rig.now_us), PANELSPEC_OK);
	rig.now_us += rig.takes_us[line];
	rig.events[rig.event_count++] =
		(struct panelspec_event){ rig.now_us, (uint8_t)line, (uint8_t)on, { 0 } };
	rig.levels = on ? rig.levels | BIT(line) : rig.levels & ~BIT(line);
	return (on ? rig.fails_on : rig.fails_off) & BIT(line) ? -5 : 0;
}

uint32_t read_clock(void *context)
{
	const struct rig *board = context;

	return board->now_us - board->behind_us;
}

void pass_time(void *context, uint32_t delay_us)
{
	((struct rig *)context)->now_us += delay_us;
}

void start(const struct panelspec_panel *panel, struct panelspec_board board, uint32_t how)
{
	memset(&rig, 0, sizeof(rig));
	rig.start_us = rig.now_us = 0U - 100 * MS; /* the clock wraps on the way up */
	EXPECT(panelspec_sequencer_init(&sequencer, panel, &board, how), PANELSPEC_OK);
}

panelspec_status run(uint32_t target)
{
	return panelspec_sequencer_run(&sequencer, target, switch_line, read_clock, pass_time,
				       &rig);
}

void run_for(uint32_t target, uint32_t time_us)
{
	while (time_us) {
		uint32_t wait_us;

		EXPECT(panelspec_sequencer_step(&sequencer, target, switch_line, read_clock, &rig,
						&wait_us),
		       PANELSPEC_PENDING);
		wait_us = wait_us < time_us ? wait_us : time_us;
		rig.now_us += wait_us;
		time_us -= wait_us;
	}
}

void expect_edges(const char *expected)
{
	char text[1024] = " ";
	int length = 0;

	for (; rig.shown < rig.event_count; rig.shown++) {
		const struct panelspec_event *event = &rig.events[rig.shown];

		length += sprintf(&text[length], " %c%c%g", event->on ? '+' : '-',
				  "vsbepABCDEFGHIJKL"[event->line],
				  (event->at_us - rig.start_us) / 1000.0);
	}
	cr_assert_str_eq(&text[1], expected, "\"%s\", not \"%s\"", &text[1], expected);
}
