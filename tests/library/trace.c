/* SPDX-License-Identifier: MIT */
/* The checker, on traces worked out from the datasheets' tables. */
#include <stdlib.h>

#include "support.h"

/*
 * Takes edges such as "+v0 +s10.5 -v900" in milliseconds, for vcc, signal, backlight supply, enable
 * and pwm, and from A for additional lines; ^ and _ end a rise and a fall. Returns findings such as
 * "T2< t8! T5*<": capitals for an error, * for at the light, and then < for short, > for long, !
 * for out of order, ~ for never came, = for met, ? for not checked, ^ for on at the start.
 */
static const char *checked(const struct panelspec_panel *panel, struct panelspec_board board,
			   struct panelspec_trace_options options, const char *edges)
{
	static const char lines[] = "vsbepABCDEFG", kinds[] = "-+_^";
	static char text[512];
	struct panelspec_event events[32] = { { 0 } };
	struct panelspec_finding findings[64];
	size_t event_count = 0, count;
	panelspec_status status;
	int length = 0, errors = 0;

	for (char *end; *edges; edges = end + (*end == ' ')) {
		struct panelspec_event *event = &events[event_count++];

		event->on = (uint8_t)(strchr(kinds, edges[0]) - kinds);
		event->line = (uint8_t)(strchr(lines, edges[1]) - lines);
		/* The clock wraps 5 ms in. */
		event->at_us = (uint32_t)(strtod(&edges[2], &end) * 1000 + 0.25) - 5000;
	}
	status = panelspec_trace_check(panel, &board, &options, events, event_count, findings, 64,
				       &count);
	text[1] = '\0';
	for (size_t i = 0; i < count; i++) {
		const struct panelspec_finding *finding = &findings[i];
		bool error = finding->severity == PANELSPEC_SEVERITY_ERROR;
		bool light = finding->from_line == PANELSPEC_LINE_LIGHT ||
			     finding->to_line == PANELSPEC_LINE_LIGHT;

		errors += error;
		length += sprintf(&text[length], " %c%s%s%c", error ? 'T' : 't',
				  panelspec_interval_name(panel, finding->interval) + 1,
				  light ? "*" : "", " <>   !~=?^"[finding->rule]);
	}
	EXPECT(status, errors ? PANELSPEC_E_LIMITS : PANELSPEC_OK);
	return &text[1];
}

#define OPTIONS(...) ((struct panelspec_trace_options){ __VA_ARGS__ })
#define LIT OPTIONS(.initially_on = 31)

static void expect(const struct panelspec_panel *panel, struct panelspec_board board,
		   struct panelspec_trace_options options, const char *edges, const char *findings)
{
	const char *found = checked(panel, board, options, edges);

	cr_expect_str_eq(found, findings, "%s gave \"%s\", not \"%s\"", edges, found, findings);
}

Test(trace, every_minimum_just_inside_and_just_outside)
{
	const struct {
		const struct panelspec_panel *panel;
		const char *steps;
		double ms[11];
		const char *short_by_1us[11];
	} cycles[] = {
		/* clang-format off */
		{ XVN, "+v+s+b+p+e-e-p-b-s-v+v", { 0, 40, 200, 20, 10, 1, 0, 10, 120, 0, 1010 },
		  { 0, "T2<", "T3<", "t5<", "t6<", 0, 0, "t8<", "T10<", 0, "T13<" } },
		{ XCE, "+v+s+b+e+p-p-e-b-s-v+v", { 0, 10, 450, 60, 10, 1, 10, 10, 200, 0, 600 },
		  { 0, "T2<", "t5<", "t8<", "t8<", 0, "t9<", "t9<", "t6<", 0, "T4<" } },
		{ X1, "+v+s+b+e+p-p-e-b-s-v+v", { 0, 10, 200, 10, 10, 1, 10, 10, 20, 0, 800 },
		  { 0, "T2<", "t5<", "t8<", "t8<", 0, "t9<", "t9<", "t6<", 0, "T4<" } },
		{ AGE, "+v+s+b+e+p-p-e-b-s-v+v", { 0, 10, 200, 10, 10, 1, 10, 10, 200, 0, 800 },
		  { 0, "T2<", "t5<", "t8<", "t8<", 0, "t9<", "t9<", "t6<", 0, "T4<" } },
		/* clang-format on */
	};

	for (size_t i = 0; i < LENGTH(cycles); i++) {
		for (size_t early = 0; early < 11; early++) {
			const char *findings = cycles[i].short_by_1us[early];
			char edges[256];
			int length = 0;
			double at = 0;

			for (size_t step = 0; step < 11; step++) {
				at += cycles[i].ms[step] - (findings && step == early ? 0.001 : 0);
				length += sprintf(&edges[length], "%.2s%.3f ",
						  &cycles[i].steps[2 * step], at);
			}
			expect(cycles[i].panel, BOARD(0), OPTIONS(0), edges,
			       findings ? findings : "");
		}
	}
}

Test(trace, maximums)
{
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 +s50.5 -s60 -v110", "");
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 +s50.501 -s60 -v110.001", "T2> T11>");
	expect(XCE, BOARD(0), OPTIONS(0), "+v0 -v50.5", "");
	expect(XCE, BOARD(0), OPTIONS(0), "+v0 -v50.501", "T2~");
	expect(XCE, BOARD(0), OPTIONS(.tail_us = 51 * MS), "+v0 +s20 -s30", "T3~");
	/* The signal of the cycle before says nothing of this one. */
	expect(XCE, BOARD(0), OPTIONS(0), "+v0 +s20 -s30 -v30 +v1000 -v1010", "");
}

Test(trace, order)
{
	expect(XVN, BOARD(0), OPTIONS(0), "+s0 +v10", "T2!");
	expect(XVN, BOARD(0), LIT, "-v0", "T11!");
	expect(XVN, BOARD(0), LIT, "-s0 -v1", "T10!");
	/* At one instant, the order in the list does not matter. */
	expect(XVN, BOARD(0), LIT, "-p0 -e0 -b10 -v130 -s130", "");
}

Test(trace, a_backlight_that_is_tied_on)
{
	expect(XCE, BOARD(0), OPTIONS(.initially_on = BIT(SUPPLY) | BIT(ENABLE) | BIT(PWM)),
	       "+v0 +s10", "t5^ T5*^");
	expect(XCE, BOARD(0), OPTIONS(.initially_on = BIT(VCC) | BIT(SIGNAL)), "+b0", "");
}

Test(trace, the_cautious_reading_only_warns)
{
	/* PWM before enable, as Linux does it. */
	expect(XCE, BOARD(0), OPTIONS(0), "+v0 +s10 +b460 +p520 +e530", "t8!");
	/* The supply is early, but the light is on time; and then it is not. */
	expect(XCE, BOARD(0), OPTIONS(0), "+v0 +s10 +b20 +e450 +p460", "t5<");
	expect(XCE, BOARD(0), OPTIONS(0), "+v0 +s10 +b20 +e400 +p459.999", "t5< T5*<");
	expect(XCE, BOARD(0), LIT, "-p0 -e10 -b190 -s200", "t6<");
	expect(XCE, BOARD(0), LIT, "-p0 -e10 -b190 -s199.999", "t6< T6*<");
	expect(XCE, BOARD(0), LIT, "-s0", "t6! T6*!");
}

Test(trace, lines_that_do_not_show_keep_their_waits)
{
	const struct panelspec_board always_on = { .lacking_lines = BIT(SUPPLY) };
	const struct panelspec_trace_options three_channels = { .unwatched_lines =
									BIT(SUPPLY) | BIT(PWM) };

	expect(XVN, always_on, OPTIONS(0), "+v0 +s40 +p250 +e260", "");
	expect(XVN, always_on, OPTIONS(0), "+v0 +s40 +p249.999 +e260", "t5<");
	expect(XVN, always_on, OPTIONS(0), "+v0 +s40 +p100 +e260", "T3< t5<");
	expect(XVN, BOARD(0), three_channels, "+v0 +s40 +e270", "");
	expect(XVN, BOARD(0), three_channels, "+v0 +s40 +e160", "T3< t6<");
	expect(XCE, BOARD(0), OPTIONS(.unwatched_lines = BIT(ENABLE) | BIT(PWM)), "+v0 +s10 +b20",
	       "t5<");
}

Test(trace, given_ramps_move_the_limits_and_are_judged)
{
	expect(XVN, BOARD(.ramp_us[0] = { 1000, 1000 }), OPTIONS(0), "+v0 +s31", "");
	expect(XVN, BOARD(.ramp_us[0] = { 100, 100 }), OPTIONS(0), "+v0 +s31", "T1<");
	expect(XVN, BOARD(.ramp_us[0] = { 12000, 12000 }), OPTIONS(0), "+v0 +s41", "T1> T2<");
}

Test(trace, says_what_it_could_not_judge)
{
	expect(XVN, BOARD(.ramp_us[0] = { 1000, 1000 }),
	       OPTIONS(.flags = PANELSPEC_TRACE_REPORT_ALL), "+v0 +s40 +b240",
	       "t1= t2= t3= t4? t5? t6? t7? t8? t9? t10? t11? t12? t13?");
}

Test(trace, findings_carry_their_figures)
{
	const struct panelspec_event events[] = { { 7, VCC, 1, { 0 } },
						  { 80007, SIGNAL, 1, { 0 } } };
	const struct panelspec_event backwards[] = { events[1], events[0] };
	struct panelspec_finding finding;

	EXPECT(panelspec_trace_check(XCE, NULL, NULL, events, 2, &finding, 1, NULL),
	       PANELSPEC_E_LIMITS);
	cr_assert(finding.value == 80000 && finding.limit == 50500 && finding.at_us == 80007);
	cr_assert(finding.from_line == VCC && finding.to_line == SIGNAL);
	EXPECT(panelspec_trace_check(XCE, NULL, NULL, backwards, 2, NULL, 0, NULL),
	       PANELSPEC_E_ARGUMENT);
}

Test(trace, a_measured_ramp_is_judged_and_counts_in_place_of_the_range)
{
	/* G104XVN01.0: T1 is 0.5 to 10 ms, and T2 30 to 50 ms from its end. */
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 +s32", "T2<");
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 ^v2 +s32", "");
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 ^v2 +s31.999", "T2<");
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 ^v10 +s60", "");
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 ^v10 +s60.001", "T2>");
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 ^v0.499 +s40", "T1<");
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 ^v10.001 +s45", "T1>");
	/* An end that is marked twice, or after the supply went off again. */
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 ^v11 ^v12 +s41", "T1>");
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 -v1 ^v20", "");
	/* The signal comes in mid-ramp. */
	expect(XCE, BOARD(0), OPTIONS(0), "+v0 +s12 ^v15", "T2< T1>");
	/* T13 is 1000 ms from the end of the fall. Each cycle has its own ramp. */
	expect(XVN, BOARD(0), OPTIONS(.initially_on = 1), "-v0 _v3 +v1003 ^v1004 +s1034", "");
	expect(XVN, BOARD(0), OPTIONS(0), "+v0 ^v1 -v2 _v5 +v1005 +s1037", "T2<");
}

Test(trace, further_lines)
{
	const struct panelspec_panel *panel = twelve_lines();
	struct panelspec_event event = { .line = PANELSPEC_LINE_FURTHER };

	expect(panel, BOARD(0), OPTIONS(0), "+v0 +A2 +B8 +C11 +D16 +E26 +s31 +F71", "");
	expect(panel, BOARD(0), OPTIONS(0), "+v0 +A2 +B7.999 +C11 +D16 +E25 +s31 +F112",
	       "T4< T7< T10>");
	expect(panel, BOARD(0), OPTIONS(0), "+v0 +A2 ^A3 +B5 +D6", "T6!");
	expect(panel, BOARD(0), OPTIONS(0), "+v0 +A2 ^A7 +B9", "T3>");
	expect(panel, BOARD(.lacking_lines = BIT(8)), OPTIONS(0), "+v0 +A2 +B8 +C11 +E25", "T7<");

	EXPECT(panelspec_trace_check(XCE, NULL, NULL, &event, 1, NULL, 0, NULL),
	       PANELSPEC_E_ARGUMENT);
	event = (struct panelspec_event){ .line = SIGNAL, .on = PANELSPEC_EVENT_SETTLED };
	EXPECT(panelspec_trace_check(XCE, NULL, NULL, &event, 1, NULL, 0, NULL),
	       PANELSPEC_E_ARGUMENT);
}

#define ENDS_AT_SETTLED \
	PLAIN_TIMING \
	"power:\n  intervals:\n" \
	"  - {name: T1, from: signal on, to: backlight_supply settled, min: 20 ms, max: 50 ms}\n" \
	"  - {name: T2, from: backlight_supply on, to: backlight_supply settled, min: 1 ms, " \
	"max: 10 ms}\n" \
	"  - {name: T3, from: signal off, to: vcc down, min: 2 ms}\n" \
	"  - {name: T4, from: vcc off, to: vcc down, max: 30 ms}\n"

Test(trace, an_interval_may_end_with_another_supplys_ramp)
{
	const struct panelspec_panel *panel = made_up(ENDS_AT_SETTLED);
	const struct panelspec_board board = BOARD(0);

	/* Measured, only the moment of settling counts. */
	expect(panel, board, OPTIONS(0), "+s0 +b12 ^b20", "");
	expect(panel, board, OPTIONS(0), "+s0 +b12 ^b19.999", "T1<");
	expect(panel, board, OPTIONS(0), "+s0 +b48 ^b50", "");
	expect(panel, board, OPTIONS(0), "+s0 +b48 ^b50.001", "T1>");
	/* Otherwise the limits must hold for every ramp that the board may have. */
	expect(panel, board, OPTIONS(0), "+s0 +b19", "");
	expect(panel, board, OPTIONS(0), "+s0 +b18.999", "T1<");
	expect(panel, board, OPTIONS(0), "+s0 +b40", "");
	expect(panel, board, OPTIONS(0), "+s0 +b40.001", "T1>");
	expect(panel, BOARD(.ramp_us[PANELSPEC_RAMP_BACKLIGHT_RISE].max = 2 * MS), OPTIONS(0),
	       "+s0 +b48", "");
	/* A slow ramp may make up for switching first, and a fast one cannot. */
	expect(panel, board, LIT, "-v0 -s1 _v20", "t3!");
	expect(panel, board, LIT, "-v0 -s1 _v2", "T3!");
}
