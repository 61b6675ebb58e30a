/* SPDX-License-Identifier: MIT */
#include <stdio.h>

#include "spec/keys.h"
#include "spec/quantity.h"
#include "support.h"

#define LIMITS_ONLY panelspec_panel_g104xce_lm1_limits()
#define RULE(name) PANELSPEC_RULE_##name
#define KEY(name) PANELSPEC_KEY_##name

static char text[192];

static const char *text_of(const struct panelspec_panel *panel, struct panelspec_finding finding)
{
	size_t length = 0;

	EXPECT(panelspec_finding_text(panel, &finding, text, sizeof(text), &length), PANELSPEC_OK);
	EXPECT(length, strlen(text));
	return text;
}

static struct panelspec_finding about(uint32_t key, uint32_t rule, int64_t value, int64_t limit)
{
	return (struct panelspec_finding){ .key = (uint16_t)key,
					   .rule = (uint8_t)rule,
					   .value = value,
					   .limit = limit,
					   .interval = PANELSPEC_NONE };
}

Test(sentences, a_slow_clock)
{
	struct panelspec_finding finding;
	struct panelspec_mode mode;

	panelspec_mode_typical(LIMITS_ONLY, 0, &mode);
	mode.clock_hz = 25000000;
	panelspec_mode_check(LIMITS_ONLY, &mode, &finding, 1, NULL);
	cr_assert_str_eq(text_of(LIMITS_ONLY, finding),
			 "pixel clock 25 MHz is under the minimum of 57.7 MHz");
}

Test(sentences, every_rule_about_a_mode)
{
	const struct {
		struct panelspec_finding finding;
		const char *text;
	} cases[] = {
		{ about(KEY(HTOTAL), RULE(OVER_MAX), 1500, 1464),
		  "horizontal total 1500 is over the maximum of 1464" },
		{ about(KEY(VBLANK), RULE(UNDER_MIN), 0, 8),
		  "vertical blanking 0 is under the minimum of 8" },
		{ about(KEY(HSYNC_LEN), RULE(UNDER_MIN), 8, 48),
		  "horizontal sync 8 is under 48, the smallest that the typical values support; "
		  "the spec has no minimum" },
		{ about(KEY(VACTIVE), RULE(UNDER_MIN), 600, 768),
		  "active height 600 is not the panel's 768" },
		{ about(KEY(HV_HSTART), RULE(OVER_MAX), 220, 216),
		  "horizontal sync plus back porch 220 is not the 216 at which sampling starts" },
		{ about(KEY(REFRESH_ADVISED), RULE(UNDER_MIN), 50, 59000),
		  "frame rate 0.05 Hz is under the advised minimum of 59 Hz" },
		{ about(KEY(REFRESH_ADVISED), RULE(OVER_MAX), 75029, 61000),
		  "frame rate 75.029 Hz is over the advised maximum of 61 Hz" },
		{ about(KEY(HV_LINE_PERIOD), RULE(UNDER_MIN), 25010, 28000),
		  "line period 25.01 us is under the minimum of 28 us" },
		{ about(KEY(HTOTAL), RULE(NOT_MULTIPLE), 1345, 2),
		  "horizontal total 1345 is not a multiple of 2" },
		{ about(KEY(HV_VSYNC_ACTIVE), RULE(POLARITY), 2, 1),
		  "Vsync is active high, and the panel wants it low" },
		{ about(KEY(SAMPLING_EDGE), RULE(POLARITY), 1, 2),
		  "the sampling edge is falling, and the panel wants it rising" },
		{ about(0, RULE(INTERLACED), 0, 0),
		  "the mode is interlaced, and the panel takes only whole frames" },
		{ about(0, RULE(DOUBLED), 0, 0),
		  "the mode sends its lines or pixels twice, and the panel takes each once" },
	};

	for (size_t i = 0; i < LENGTH(cases); i++)
		cr_assert_str_eq(text_of(LIMITS_ONLY, cases[i].finding), cases[i].text);
}

/* The library has its own short list of labels, and a new limit must not be left out of it. */
Test(sentences, every_enforced_key_has_the_label_of_the_key_list)
{
	for (const struct key_info *info = key_infos; info < key_infos + key_info_count; info++) {
		const uint32_t key = default_mode_key(info->key);
		const char *label =
			key_info(key == KEY(REFRESH_ADVISED) ? KEY(REFRESH) : key)->label;
		char start[80];

		if (!timing_use(info->key))
			continue;
		snprintf(start, sizeof(start), "%s %s is ", label,
			 quantity_format(12340, info->unit).text);
		text_of(LIMITS_ONLY, about(info->key, RULE(OVER_MAX), 12340, 1));
		cr_assert(strncmp(text, start, strlen(start)) == 0, "%s", text);
	}
}

/* The command's formatter is built on printf(), so it is an independent one. */
Test(sentences, numbers_are_exact)
{
	static const int64_t edges[] = { 0,       1,          999, 1000,      999999,   1000000,
					 1000001, UINT32_MAX, -1,  INT64_MAX, INT64_MIN };
	uint64_t seed = 1;

	for (size_t i = 0; i < 2000; i++) {
		const int64_t value = i / 2 < LENGTH(edges)
					      ? edges[i / 2]
					      : (int64_t)random_in(&seed, 0, 99999) *
							random_in(&seed, 0, BIT(i % 31));
		const struct key_info *info = key_info(i % 2 ? KEY(CLOCK) : KEY(REFRESH));
		char end[80];

		snprintf(end, sizeof(end), "maximum of %s",
			 quantity_format(value, info->unit).text);
		text_of(LIMITS_ONLY, about(info->key, RULE(OVER_MAX), 0, value));
		cr_assert_str_eq(strstr(text, "maximum"), end);
	}
}

#define EVENTS(...) \
	(const struct panelspec_event[]){ __VA_ARGS__ }, \
		LENGTH(((const struct panelspec_event[]){ __VA_ARGS__ }))

static void expect_in_trace(const struct panelspec_panel *panel,
			    struct panelspec_trace_options options,
			    const struct panelspec_event *events, size_t event_count,
			    const char *wanted)
{
	struct panelspec_finding findings[64];
	size_t count = 0;

	options.flags = PANELSPEC_TRACE_REPORT_ALL;
	panelspec_trace_check(panel, NULL, &options, events, event_count, findings,
			      LENGTH(findings), &count);
	for (size_t i = 0; i < count; i++)
		if (strcmp(text_of(panel, findings[i]), wanted) == 0)
			return;
	cr_assert_fail("no finding reads: %s", wanted);
}

#define OPTIONS(...) ((struct panelspec_trace_options){ __VA_ARGS__ })
#define AT(ms, switched, level) \
	{ \
		.at_us = (uint32_t)((ms)*MS), .line = (switched), .on = (level) \
	}

/* T1 is 0.5 to 10 ms, T2 at most 50 ms after it, and T5 at least 450 ms. */
Test(sentences, every_rule_about_a_trace)
{
	const struct panelspec_panel *xce = LIMITS_ONLY;

	expect_in_trace(xce, OPTIONS(0), EVENTS(AT(0, VCC, 1), AT(90.25, SIGNAL, 1)),
			"T2: VCC on to signal on took 90.25 ms, over the maximum of 50.5 ms");
	expect_in_trace(xce, OPTIONS(0), EVENTS(AT(0, VCC, 1), AT(20, SIGNAL, 1)),
			"T2: VCC on to signal on took 20 ms, which is within its limits");
	expect_in_trace(xce, OPTIONS(0),
			EVENTS(AT(0, VCC, 1), AT(12, VCC, PANELSPEC_EVENT_SETTLED)),
			"T1: the VCC rise took 12 ms, over the maximum of 10 ms");
	expect_in_trace(xce, OPTIONS(0), EVENTS(AT(0, SIGNAL, 1)),
			"T2: signal on came before VCC on");
	expect_in_trace(
		xce, OPTIONS(.tail_us = 70 * MS), EVENTS(AT(0, VCC, 1)),
		"T2: signal on had not come 70 ms after VCC on, past the maximum of 50.5 ms");
	expect_in_trace(xce, OPTIONS(.initially_on = BIT(SIGNAL)), EVENTS(AT(0, VCC, 1)),
			"T2: signal on came before the capture began, and so before VCC on");
	expect_in_trace(xce, OPTIONS(0), EVENTS(AT(0, VCC, 1)),
			"T7: the VCC fall was not checked, because the capture does not show it");
	expect_in_trace(xce, OPTIONS(0),
			EVENTS(AT(0, VCC, 1), AT(20, SIGNAL, 1), AT(30, SUPPLY, 1),
			       AT(60, ENABLE, 1), AT(120, PWM, 1)),
			"T5: signal on to light on took 100 ms, under the minimum of 450 ms");
}

Test(sentences, additional_lines_and_an_edge_in_the_next_cycle)
{
	const uint8_t reset = PANELSPEC_LINE_FURTHER;
	const struct panelspec_panel *panel = made_up(
		PLAIN_TIMING "power:\n  lines: [{name: nrst, kind: reset}]\n  intervals:\n"
			     "  - {name: A, from: vcc on, to: nrst released, min: 5 ms}\n"
			     "  - {name: B, from: nrst released, to: signal on, min: 5 ms}\n"
			     "  - {name: C, from: signal off, to: nrst asserted, min: 7 ms}\n"
			     "  - {name: D, from: nrst asserted, to: vcc on, min: 90 ms}\n");

	expect_in_trace(panel, OPTIONS(0), EVENTS(AT(0, VCC, 1), AT(1, reset, 1)),
			"A: VCC on to nrst released took 1 ms, under the minimum of 5 ms");
	expect_in_trace(panel, OPTIONS(.initially_on = BIT(SIGNAL) | BIT(reset)),
			EVENTS(AT(0, SIGNAL, 0), AT(1, reset, 0)),
			"C: signal off to nrst asserted took 1 ms, under the minimum of 7 ms");
	expect_in_trace(panel, OPTIONS(.initially_on = BIT(SIGNAL), .unwatched_lines = BIT(reset)),
			EVENTS(AT(0, SIGNAL, 0), AT(1, VCC, 1)),
			"C: signal off to VCC on took 1 ms, under the minimum of 7 ms");
}

Test(sentences, a_short_buffer_holds_the_start)
{
	static const char whole[] = "active width 640 is not the panel's 1024";
	const struct panelspec_finding finding = about(KEY(HACTIVE), RULE(UNDER_MIN), 640, 1024);
	size_t length = 0;

	EXPECT(panelspec_finding_text(LIMITS_ONLY, &finding, NULL, 0, &length),
	       PANELSPEC_E_NO_SPACE);
	EXPECT(length, strlen(whole));
	for (size_t capacity = 1; capacity <= sizeof(whole); capacity++) {
		memset(text, '#', sizeof(text));
		EXPECT(panelspec_finding_text(LIMITS_ONLY, &finding, text, capacity, &length),
		       capacity < sizeof(whole) ? PANELSPEC_E_NO_SPACE : PANELSPEC_OK);
		EXPECT(length, strlen(whole));
		cr_assert(!memcmp(text, whole, capacity - 1) && !text[capacity - 1] &&
			  text[capacity] == '#');
	}
}

Test(sentences, a_finding_that_no_check_reports_gives_an_empty_text)
{
	const struct panelspec_finding good = about(KEY(CLOCK), RULE(UNDER_MIN), 1, 2);
	const struct panelspec_finding bad[] = {
		{ 0 },
		about(KEY(CLOCK), 99, 1, 2),
		about(KEY(CLOCK), RULE(POLARITY), 1, 2),
		about(KEY(CLOCK), RULE(NEVER_CAME), 1, 2),
		about(KEY(MAKER), RULE(UNDER_MIN), 1, 2),
		about(KEY(DE_ACTIVE), RULE(UNDER_MIN), 1, 2),
		{ .rule = RULE(UNDER_MIN), .interval = 64 },
		{ .rule = RULE(UNDER_MIN), .from_line = PANELSPEC_LINE_FURTHER },
		{ .rule = RULE(UNDER_MIN), .to_line = PANELSPEC_NONE },
	};

	for (size_t i = 0; i < LENGTH(bad); i++) {
		text[0] = '#';
		EXPECT(panelspec_finding_text(LIMITS_ONLY, &bad[i], text, sizeof(text), NULL),
		       PANELSPEC_E_ARGUMENT);
		cr_assert_str_empty(text);
	}
	EXPECT(panelspec_finding_text(NULL, &good, text, 9, NULL), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_finding_text(LIMITS_ONLY, NULL, text, 9, NULL), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_finding_text(LIMITS_ONLY, &good, NULL, 9, NULL), PANELSPEC_E_ARGUMENT);
}
