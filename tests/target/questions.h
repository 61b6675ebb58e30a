/* SPDX-License-Identifier: MIT */
/*
 * Seeded questions for every job of the library, with a digest of the answers. Two panels that
 * behave alike have the same digests, on any two processors with the same byte order.
 */
#ifndef TESTS_TARGET_QUESTIONS_H
#define TESTS_TARGET_QUESTIONS_H

#include <string.h>

#include <panelspec/panelspec.h>

#ifndef LENGTH
#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#endif
#define NOTE(object) note_bytes(&(object), sizeof(object))

struct answers {
	uint32_t digest;
	uint32_t successes; /* calls that returned PANELSPEC_OK */
	const char *broken; /* a promise of the headers that an answer broke, or null */
};

static const struct panelspec_panel *panel;
static const struct panelspec_plan *plan; /* may be null */
static struct panelspec_finding findings[32];
static struct answers answers;
static uint32_t state;
/* Drawn before each round, as compilers differ in the order in which they work out arguments. */
static uint32_t dice[16];

static uint32_t draw(void)
{
	state ^= state << 13;
	state ^= state >> 17;
	state ^= state << 5;
	return state;
}

/* Small numbers come up as often as large ones. */
static uint32_t any_size(uint32_t die)
{
	return die >> (die & 31);
}

static void note_bytes(const void *bytes, size_t length)
{
	for (size_t i = 0; i < length; i++)
		answers.digest = answers.digest * 33 + ((const uint8_t *)bytes)[i];
}

static void note_text(const char *text)
{
	if (text)
		note_bytes(text, strlen(text));
}

static int worked(panelspec_status status)
{
	NOTE(status);
	answers.successes += status == PANELSPEC_OK;
	return status == PANELSPEC_OK;
}

static void promise(int kept, const char *what)
{
	if (!kept)
		answers.broken = what;
}

static void note_findings(size_t count)
{
	for (size_t i = 0; i < count && i < LENGTH(findings); i++) {
		const char *name = panelspec_interval_name(panel, findings[i].interval);
		char text[192];
		size_t length = 0;

		NOTE(findings[i]);
		panelspec_finding_text(panel, &findings[i], text, sizeof(text), &length);
		promise(*text, "every finding has a text");
		promise(length < sizeof(text) || (name && strlen(name) > 32),
			"a text fits in 192 bytes");
		note_text(text);
	}
}

static void details(uint32_t round)
{
	struct panelspec_interval interval;
	struct panelspec_duty_band band;
	struct panelspec_fact fact;
	struct panelspec_pin pin;
	const char *text;
	uint32_t key;

	note_text(panelspec_panel_name(panel));
	if (worked(panelspec_key_at(round, &key)) && worked(panelspec_get_fact(panel, key, &fact)))
		NOTE(fact);
	/* A key with more in its upper half is no key. */
	worked(panelspec_get_fact(panel, PANELSPEC_KEY_CLOCK + (round << 16), &fact));
	if (worked(panelspec_get_text(panel, dice[0] % 7, round % 8, dice[1] % 3, &text)))
		note_text(text);
	if (worked(panelspec_get_pin(panel, round, &pin)))
		NOTE(pin);
	if (worked(panelspec_get_interval(panel, round, &interval)))
		NOTE(interval);
	if (worked(panelspec_get_duty_band(panel, round, &band)))
		NOTE(band);
	note_text(panelspec_interval_name(panel, round));
}

static void modes(uint32_t round)
{
	struct panelspec_mode mode;
	uint32_t *const fields[] = { &mode.clock_hz,  &mode.hactive, &mode.hfront_porch,
				     &mode.hsync_len, &mode.vactive, &mode.vback_porch };
	struct panelspec_modeline modeline = { 0 };
	uint32_t refresh, polarities;
	size_t count = 0;

	if (!worked(panelspec_mode_typical(panel, round % 4 == 0, &mode)))
		return;
	*fields[dice[0] % LENGTH(fields)] += any_size(dice[1]);
	if (round % 2)
		mode.flags = any_size(dice[2]) >> 16;
	refresh = panelspec_mode_refresh(&mode);
	NOTE(refresh);
	if (worked(panelspec_mode_polarities(panel, mode.flags & PANELSPEC_MODE_HV, &polarities)))
		NOTE(polarities);
	worked(panelspec_mode_check(panel, &mode, findings, LENGTH(findings), &count));
	promise(count <= LENGTH(findings), "a mode has at most 32 findings");
	note_findings(count);
	if (worked(panelspec_mode_to_modeline(&mode, &modeline)))
		NOTE(modeline);
	if (worked(panelspec_mode_from_modeline(&modeline, &mode)))
		NOTE(mode);
}

static void fit(uint32_t round)
{
	struct panelspec_fit_options options = { .halign = 1 + dice[0] % 8,
						 .divider = { 1, 1 + round % 3 } };
	struct panelspec_mode mode = { .clock_hz = 1 };
	size_t count = 0;
	uint32_t clock_hz;

	options.flags = dice[2] % 2 && !panelspec_mode_typical(panel, PANELSPEC_MODE_HV, &mode);
	panelspec_mode_typical(panel, options.flags, &mode);
	clock_hz = mode.clock_hz / 4 * 3 + dice[1] % (mode.clock_hz / 2 + 1);
	clock_hz *= options.divider.max;
	if (round % 4 == 3) {
		options.refresh_millihz = any_size(dice[3]) % 1000000;
		options.hsync_len.max = any_size(dice[4]);
		options.vback_porch.min = any_size(dice[5]) >> 16;
		clock_hz = dice[6] % 2 ? any_size(dice[7]) : clock_hz;
	}
	if (worked(panelspec_mode_fit(panel, &options, &clock_hz, 1, &mode, findings,
				      LENGTH(findings), &count))) {
		promise(!panelspec_mode_check(panel, &mode, NULL, 0, NULL),
			"a fitted mode is legal");
		NOTE(mode);
	}
	note_findings(count);
}

static const struct panelspec_board *any_board(void)
{
	static struct panelspec_wide_board wide;
	const struct panelspec_range ramp_us = { 1000, 1000 + dice[7] % 4999 };

	memset(&wide, 0, sizeof(wide));
	wide.board.flags = PANELSPEC_BOARD_ALLOW_ASSUMED | PANELSPEC_BOARD_WIDE;
	wide.board.flags |=
		dice[0] & (PANELSPEC_BOARD_STAY_ON_IF_LATE | PANELSPEC_BOARD_EXTERNAL_SIGNAL);
	wide.board.lacking_lines = dice[1] & dice[2] & 0x1fffc;
	wide.board.tick_us = any_size(dice[3]) % 3000;
	wide.board.margin_us = any_size(dice[4]) % 3000;
	if (dice[5] & 1)
		wide.board.ramp_us[dice[6] % 4] = ramp_us;
	if (dice[5] & 2)
		wide.ramp_us[dice[6] % LENGTH(wide.ramp_us)] = ramp_us;
	return &wide.board;
}

static void lines(uint32_t round)
{
	struct {
		uint32_t line, kind, ramp;
		struct panelspec_range ramp_us, frames;
	} out = { 0 };

	worked(panelspec_line_at(panel, round, &out.line));
	note_text(panelspec_line_name(panel, round));
	note_text(panelspec_line_name(panel, any_size(dice[0])));
	worked(panelspec_line_kind(panel, round, &out.kind));
	worked(panelspec_line_ramp(panel, round / 2, round % 2, &out.ramp));
	worked(panelspec_power_ramp(panel, any_board(), round, &out.ramp_us));
	worked(panelspec_interval_frames(panel, round, &out.frames));
	NOTE(out);
}

static void schedules(uint32_t round)
{
	const struct panelspec_board *board = any_board();
	struct panelspec_schedule schedule;
	struct panelspec_step steps[2 * PANELSPEC_MAX_LINES];
	size_t count;

	if (worked(panelspec_power_schedule(panel, round ? board : NULL, &schedule, steps,
					    LENGTH(steps), &count))) {
		NOTE(schedule);
		note_bytes(steps, count * sizeof(*steps));
	}
}

static struct {
	struct panelspec_sequencer sequencer;
	struct panelspec_event events[48];
	size_t count;
	uint32_t now_us;
} bench;

static void record(uint32_t line, uint32_t on)
{
	const struct panelspec_event event = { bench.now_us, (uint8_t)line, (uint8_t)on, { 0 } };

	NOTE(event);
	if (bench.count < LENGTH(bench.events))
		bench.events[bench.count++] = event;
}

static int32_t switch_line(void *context, uint32_t line, uint32_t on)
{
	const uint32_t switched_us = bench.now_us;

	(void)context;
	record(line, on);
	if (line == PANELSPEC_LINE_VCC && draw() % 2) {
		/* A regulator that waits for its own ramp. */
		bench.now_us += draw() % 12000;
		record(line, on ? PANELSPEC_EVENT_SETTLED : PANELSPEC_EVENT_DOWN);
		worked(panelspec_sequencer_edge(&bench.sequencer, line, on, switched_us));
	}
	return draw() % 64 == 0;
}

static uint32_t read_clock(void *context)
{
	(void)context;
	return bench.now_us;
}

/* Now and then it oversleeps. */
static void pass_time(void *context, uint32_t delay_us)
{
	(void)context;
	bench.now_us += delay_us;
	if (draw() % 8 == 0)
		bench.now_us += draw() % 100000;
}

/* The clock starts less than a second before it wraps. */
static void sequence_and_trace(uint32_t round)
{
	const struct panelspec_trace_options options = { .flags = round % 2, .tail_us = 70000 };
	const struct panelspec_board *board = any_board();
	size_t count = 0;

	bench.count = 0;
	bench.now_us = 0 - dice[8] % 1000000;
	if (!worked(round % 4 || !plan
			    ? panelspec_sequencer_init(&bench.sequencer, panel, board, round % 3)
			    : panelspec_sequencer_load(&bench.sequencer, plan, board->flags,
						       board->lacking_lines, round % 3)))
		return;
	for (size_t i = 9; i < 15; i++) {
		worked(panelspec_sequencer_run(&bench.sequencer, dice[i] % 4, switch_line,
					       read_clock, pass_time, NULL));
		if (dice[i] & 12)
			worked(panelspec_sequencer_edge(&bench.sequencer, PANELSPEC_LINE_SIGNAL,
							dice[i] % 4 == PANELSPEC_POWER_PREPARED,
							bench.now_us));
		NOTE(bench.sequencer.lines_on);
	}
	if (bench.count > 1)
		bench.events[1].at_us = bench.events[dice[15] & 1].at_us;
	worked(panelspec_trace_check(panel, board, &options, bench.events, bench.count, findings,
				     LENGTH(findings), &count));
	note_findings(count);
}

/* Edges in no sensible order, with some lines unseen. */
static void any_trace(uint32_t round)
{
	const struct panelspec_trace_options options = { .flags = round % 2,
							 .initially_on = dice[8] & dice[9],
							 .unwatched_lines = dice[10] & dice[11],
							 .tail_us = any_size(dice[12]) };
	const struct panelspec_board *board = any_board();
	size_t count = 0;

	bench.count = 0;
	bench.now_us = dice[13];
	for (size_t i = 0; i < LENGTH(bench.events) / 2; i++) {
		uint32_t line = PANELSPEC_LINE_VCC, kind = 0;

		panelspec_line_at(panel, draw() % PANELSPEC_MAX_LINES, &line);
		panelspec_line_kind(panel, line, &kind);
		bench.now_us += any_size(draw()) >> 1;
		record(line, draw() % (kind == PANELSPEC_KIND_SUPPLY ? 4 : 2));
	}
	worked(panelspec_trace_check(panel, board, &options, bench.events, 0, NULL, 0, NULL));
	worked(panelspec_trace_check(panel, board, &options, bench.events, bench.count, findings,
				     LENGTH(findings), &count));
	note_findings(count);
}

static void backlight(uint32_t round)
{
	const uint32_t timer_hz = any_size(dice[0]), max_level = any_size(dice[1]) | 1;
	const uint32_t curve = round % 2, level = dice[2] % max_level;
	struct {
		uint32_t period_ns, duty_ns, period, duty, lamp_ua, led_ua, flags[4], levels[3];
	} out = { .period_ns = any_size(dice[3]),
		  .duty_ns = any_size(dice[4]),
		  .period = any_size(dice[5]),
		  .duty = any_size(dice[6]),
		  .lamp_ua = any_size(dice[7]),
		  .led_ua = any_size(dice[8]) };

	worked(panelspec_pwm_clamp(panel, &out.period_ns, &out.duty_ns, &out.flags[0]));
	worked(panelspec_pwm_clamp_ticks(panel, timer_hz, &out.period, &out.duty, &out.flags[1]));
	worked(panelspec_pwm_brightness(panel, timer_hz, out.period, curve, level, max_level,
					&out.levels[0]));
	worked(panelspec_lamp_clamp(panel, &out.lamp_ua, &out.flags[2]));
	worked(panelspec_lamp_brightness(panel, curve, level, max_level, &out.levels[1]));
	worked(panelspec_led_clamp(panel, &out.led_ua, &out.flags[3]));
	worked(panelspec_led_brightness(panel, curve, level, max_level, &out.levels[2]));
	NOTE(out);
}

static void colour(uint32_t round)
{
	const uint32_t bits = round % 2 ? 6 : 8, format = 1 + dice[0] % 3;
	struct {
		uint32_t code, rgb, named, mapping, decoded, controls, levels[3], rows[2][9];
		uint8_t words[4];
	} out = { 0 };
	size_t count = 0;

	worked(panelspec_color_encode(panel, bits, dice[1] >> 8, &out.code));
	worked(panelspec_color_decode(panel, bits, out.code, &out.rgb));
	worked(panelspec_color_named(panel, bits, dice[2] % 8, dice[3] % 64, &out.named));
	worked(panelspec_color_mapping(panel, bits, &out.mapping));
	worked(panelspec_lanes_encode(panel, out.mapping, out.code, dice[4] % 8, out.words, 4,
				      &count));
	worked(panelspec_lanes_decode(out.mapping, out.words, count, &out.decoded, &out.controls));
	worked(panelspec_select_level(panel, bits, &out.levels[0]));
	worked(panelspec_reverse_level(panel, round % 2, &out.levels[1]));
	worked(panelspec_strap_level(panel, round / 2, bits, dice[5] % 2, &out.levels[2]));
	worked(panelspec_row_encode(panel, bits, format, &dice[7], 9, out.rows[0], 9));
	worked(panelspec_row_dither(panel, dice[5], dice[6], format, &dice[7], 9, out.rows[1], 9));
	NOTE(out);
}

static const struct {
	const char *name;
	void (*ask)(uint32_t round);
	uint32_t rounds;
} jobs[] = {
	{ "details", details, 200 },
	{ "modes", modes, 100 },
	{ "fit", fit, 8 },
	{ "lines", lines, 36 },
	{ "schedules", schedules, 40 },
	{ "sequence", sequence_and_trace, 30 },
	{ "traces", any_trace, 6 },
	{ "backlight", backlight, 60 },
	{ "colour", colour, 60 },
};

/* Asks one of `jobs`, for at most `max_rounds`. */
static struct answers ask(const struct panelspec_panel *asked, size_t job, uint32_t seed,
			  uint32_t max_rounds)
{
	panel = asked;
	state = seed | 1;
	answers = (struct answers){ 0 };
	for (uint32_t round = 0; round < jobs[job].rounds && round < max_rounds; round++) {
		for (size_t i = 0; i < LENGTH(dice); i++)
			dice[i] = draw();
		jobs[job].ask(round);
	}
	return answers;
}

#endif
