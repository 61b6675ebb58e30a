/* SPDX-License-Identifier: MIT */
/* Null pointers, values out of range, and tables that cannot be used. */
#include "support.h"

static struct panelspec_mode mode = { 65000000, 1024, 24, 136, 160, 768, 3, 6, 29, 0, { 0 } };
static struct panelspec_sequencer sequencer;
static struct panelspec_schedule schedule;
static struct panelspec_step steps[10];
static uint32_t word = 1000, other = 1000;
static uint8_t bytes[4];
static size_t count;

/* Every function that depends on a topic. */
static void expect_jobs(const struct panelspec_panel *panel, panelspec_status status)
{
	EXPECT(panelspec_mode_typical(panel, 0, &mode), status);
	EXPECT(panelspec_mode_check(panel, &mode, NULL, 0, NULL), status);
	EXPECT(panelspec_mode_fit(panel, NULL, &word, 1, &mode, NULL, 0, NULL), status);
	EXPECT(panelspec_power_schedule(panel, NULL, &schedule, steps, 10, &count), status);
	EXPECT(panelspec_sequencer_init(&sequencer, panel, NULL, 0), status);
	EXPECT(panelspec_trace_check(panel, NULL, NULL, NULL, 0, NULL, 0, NULL), status);
	EXPECT(panelspec_pwm_clamp(panel, &word, &other, NULL), status);
	EXPECT(panelspec_pwm_brightness(panel, 1000, 1, 0, 1, 1, &word), status);
	EXPECT(panelspec_lamp_clamp(panel, &word, NULL), status);
	EXPECT(panelspec_lamp_brightness(panel, 0, 1, 1, &word), status);
	EXPECT(panelspec_color_encode(panel, 6, 0, &word), status);
	EXPECT(panelspec_color_decode(panel, 6, 0, &word), status);
	EXPECT(panelspec_color_named(panel, 6, 0, 0, &word), status);
	EXPECT(panelspec_color_mapping(panel, 6, &word), status);
	EXPECT(panelspec_lanes_encode(panel, 1, 0, 0, bytes, 4, &count), status);
	EXPECT(panelspec_row_encode(panel, 6, 1, bytes, 1, &word, 1), status);
	EXPECT(panelspec_row_dither(panel, 0, 0, 1, bytes, 1, &word, 1), status);
	EXPECT(panelspec_select_level(panel, 6, &word), status);
	EXPECT(panelspec_reverse_level(panel, 0, &word), status);
}

static void expect_readers(const struct panelspec_panel *panel, const struct panelspec_set *set,
			   panelspec_status status)
{
	struct panelspec_interval interval;
	struct panelspec_duty_band band;
	struct panelspec_fact fact;
	struct panelspec_pin pin;
	const char *text;

	EXPECT(panelspec_get_fact(panel, PANELSPEC_KEY_CLOCK, &fact), status);
	EXPECT(panelspec_get_text(panel, 0, PANELSPEC_KEY_CLOCK, 0, &text), status);
	EXPECT(panelspec_get_pin(panel, 0, &pin), status);
	EXPECT(panelspec_get_interval(panel, 0, &interval), status);
	EXPECT(panelspec_get_duty_band(panel, 0, &band), status);
	cr_assert(!panelspec_panel_name(panel) && !panelspec_interval_name(panel, 0));
	EXPECT(panelspec_find(set, "G104X1-L03", &panel), status);
	EXPECT(panelspec_panel_at(set, 0, &panel), status);
	EXPECT(panelspec_find_by_mode(set, &mode, NULL, 0, &count), status);
}

Test(misuse, no_panel)
{
	expect_jobs(NULL, PANELSPEC_E_ARGUMENT);
	expect_readers(NULL, NULL, PANELSPEC_E_ARGUMENT);
}

Test(misuse, a_table_from_the_future)
{
	const struct panelspec_panel panel = { .format = 4 };
	const struct panelspec_set set = { .format = 3 };

	expect_jobs(&panel, PANELSPEC_E_FORMAT);
	expect_readers(&panel, &set, PANELSPEC_E_FORMAT);
}

Test(misuse, a_conflict_on_every_topic)
{
	struct panelspec_panel panel = *XCE;

	panel.conflicts = BIT(PANELSPEC_TABLE_TOPICS) - 1;
	expect_jobs(&panel, PANELSPEC_E_CONFLICT);
}

#define REFUSED(call) EXPECT(panelspec_##call, PANELSPEC_E_ARGUMENT)

Test(misuse, null_pointers)
{
	const struct panelspec_panel *panel;

	REFUSED(find(panelspec_builtin(), NULL, &panel));
	REFUSED(find(panelspec_builtin(), "G104X1-L03", NULL));
	REFUSED(panel_at(panelspec_builtin(), 0, NULL));
	REFUSED(find_by_mode(panelspec_builtin(), &mode, NULL, 1, &count));
	REFUSED(key_at(0, NULL));
	REFUSED(key_unit(1, NULL));
	REFUSED(get_fact(XCE, 1, NULL));
	REFUSED(get_text(XCE, 0, 1, 0, NULL));
	REFUSED(get_pin(XCE, 0, NULL));
	REFUSED(get_interval(XCE, 0, NULL));
	REFUSED(get_duty_band(XCE, 0, NULL));
	REFUSED(select_level(XCE, 6, NULL));
	REFUSED(reverse_level(XCE, 0, NULL));
	REFUSED(mode_typical(XCE, 0, NULL));
	REFUSED(mode_check(XCE, NULL, NULL, 0, NULL));
	REFUSED(mode_check(XCE, &mode, NULL, 1, NULL));
	REFUSED(mode_fit(XCE, NULL, NULL, 1, &mode, NULL, 0, NULL));
	REFUSED(mode_fit(XCE, NULL, &word, 1, NULL, NULL, 0, NULL));
	REFUSED(power_schedule(XCE, NULL, NULL, steps, 10, &count));
	REFUSED(power_schedule(XCE, NULL, &schedule, NULL, 10, &count));
	REFUSED(sequencer_init(NULL, XCE, NULL, 0));
	REFUSED(sequencer_step(&sequencer, 0, NULL, NULL, NULL, &word));
	REFUSED(sequencer_run(&sequencer, 0, NULL, NULL, NULL, NULL));
	REFUSED(trace_check(XCE, NULL, NULL, NULL, 1, NULL, 0, NULL));
	REFUSED(pwm_clamp(XCE, NULL, &word, NULL));
	REFUSED(pwm_clamp(XCE, &word, NULL, NULL));
	REFUSED(pwm_brightness(XCE, 1000, 1, 0, 1, 1, NULL));
	REFUSED(lamp_clamp(SN03, NULL, NULL));
	REFUSED(lamp_brightness(SN03, 0, 1, 1, NULL));
	REFUSED(color_encode(XCE, 6, 0, NULL));
	REFUSED(color_decode(XCE, 6, 0, NULL));
	REFUSED(color_named(XCE, 6, 0, 0, NULL));
	REFUSED(color_mapping(XCE, 6, NULL));
	REFUSED(lanes_encode(XCE, 1, 0, 0, NULL, 4, &count));
	REFUSED(lanes_decode(1, NULL, 4, &word, NULL));
	REFUSED(row_encode(XCE, 6, 1, NULL, 1, &word, 1));
	EXPECT(panelspec_mode_refresh(NULL), 0);
}

Test(misuse, values_out_of_range)
{
	const struct panelspec_board boards[] = { { .tick_us = PANELSPEC_MAX_DELAY_US + 1 },
						  { .margin_us = UINT32_MAX },
						  { .ramp_us[1] = { 2, 1 } },
						  { .ramp_us[3] = { 0, UINT32_MAX } } };
	const struct panelspec_fit_options options[] = { { .refresh_millihz = 1000001 },
							 { .flags = 2 },
							 { .halign = 65536 },
							 { .divider.max = 65536 },
							 { .vsync_len = { 2, 1 } } };
	const struct panelspec_event event = { .line = 5 };
	uint32_t zero = 0;
	const char *text;

	for (size_t i = 0; i < LENGTH(boards); i++)
		REFUSED(power_schedule(XCE, &boards[i], &schedule, steps, 10, &count));
	for (size_t i = 0; i < LENGTH(options); i++)
		REFUSED(mode_fit(XCE, &options[i], &word, 1, &mode, NULL, 0, NULL));
	REFUSED(get_text(XCE, 99, 0, 0, &text));
	REFUSED(get_text(XCE, 0, 1, 3, &text));
	REFUSED(mode_typical(XCE, 2, &mode));
	REFUSED(sequencer_init(&sequencer, XCE, NULL, 3));
	REFUSED(trace_check(XCE, NULL, NULL, &event, 1, NULL, 0, NULL));
	REFUSED(pwm_clamp(XCE, &zero, &word, NULL));
	REFUSED(pwm_clamp_ticks(XCE, 0, &word, &other, NULL));
	REFUSED(pwm_brightness(XCE, 1000, 1, 0, 2, 1, &word));
	REFUSED(lanes_encode(XCE, 0, 0, 0, bytes, 4, &count));
	REFUSED(lanes_encode(XCE, 1, BIT(18), 0, bytes, 4, &count));
	REFUSED(lanes_decode(2, bytes, 3, &word, NULL));
	REFUSED(lanes_decode(1, (const uint8_t[]){ 0, 0x80, 0 }, 3, &word, NULL));
	REFUSED(row_encode(XCE, 6, 4, bytes, 1, &word, 1));
}
