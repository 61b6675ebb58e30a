/* SPDX-License-Identifier: MIT */
/* A mode, a schedule or a duty is legal on A+B exactly when it is legal on each. */
#include <stdlib.h>
#include <string.h>

#include <criterion/criterion.h>

#include "base/alloc.h"
#include "combine_support.h"
#include "compile/load.h"
#include "write/yaml_spec.h"

enum {
	MADE_UP = 24,
	TRIES = 60
};

/* In this order, so that the verdict on both is the greater. */
enum verdict {
	CLEAN,
	WARNED,
	ILLEGAL,
	VERDICTS
};

struct trial {
	const struct panelspec_panel *a, *b, *both;
	uint32_t state;
	size_t seen[VERDICTS];
	size_t pairs, left_out;
	size_t renumbered; /* pairs with a sequence in which a further line changes its number */
};

static enum verdict verdict_of(panelspec_status status, size_t findings)
{
	if (status != PANELSPEC_OK)
		return ILLEGAL;
	return findings ? WARNED : CLEAN;
}

static void expect_worse(struct trial *trial, enum verdict a, enum verdict b, enum verdict both)
{
	trial->seen[both]++;
	/* Criterion's assertions are slow even when they pass. */
	if (both == (a > b ? a : b))
		return;
	spec_write_yaml(trial->a, stderr);
	spec_write_yaml(trial->b, stderr);
	spec_write_yaml(trial->both, stderr);
	cr_assert_fail("%s: %d, though its panels give %d and %d",
		       panelspec_panel_name(trial->both), both, a, b);
}

static struct trial for_each_pair(void (*try_pair)(struct trial *trial))
{
	struct panel_pool pool = pool_make(MADE_UP);
	struct trial trial = { .state = 1 };

	for (size_t i = 0; i < pool.count; i++) {
		for (size_t j = i; j < pool.count; j++) {
			bool swapped = (i + j) % 2;

			trial.a = pool.panels[swapped ? j : i];
			trial.b = pool.panels[swapped ? i : j];

			struct spec *spec = combine_pair(trial.a, trial.b);

			trial.both = spec_panel(spec);
			trial.pairs++;
			try_pair(&trial);
			spec_free(spec);
		}
	}
	pool_free(&pool);
	return trial;
}

static enum verdict judge_mode(const struct panelspec_panel *panel,
			       const struct panelspec_mode *mode)
{
	size_t count = 0;
	panelspec_status status = panelspec_mode_check(panel, mode, NULL, 0, &count);

	return verdict_of(status, count);
}

static void nudge(uint32_t *state, uint32_t *value, uint32_t by)
{
	if (draw_between(state, 0, 2) == 0)
		*value = draw_between(state, *value > by ? *value - by : 0, *value + by);
}

/* One of each pair, and mostly the one that the made-up panels want. */
static uint32_t draw_polarities(uint32_t *state)
{
	static const uint32_t pairs[][2] = {
		{ PANELSPEC_MODE_HSYNC_LOW, PANELSPEC_MODE_HSYNC_HIGH },
		{ PANELSPEC_MODE_VSYNC_LOW, PANELSPEC_MODE_VSYNC_HIGH },
		{ PANELSPEC_MODE_DE_HIGH, PANELSPEC_MODE_DE_LOW },
		{ PANELSPEC_MODE_SAMPLE_FALLING, PANELSPEC_MODE_SAMPLE_RISING },
	};
	uint32_t flags = 0;

	for (size_t i = 0; i < LENGTH(pairs); i++)
		flags |= pairs[i][draw_between(state, 0, 7) == 0];
	return flags;
}

static void try_modes(struct trial *trial)
{
	const struct panelspec_panel *from[] = { trial->a, trial->b, trial->both };

	for (uint32_t i = 0; i < 2 * TRIES; i++) {
		struct panelspec_mode mode;
		uint32_t *state = &trial->state;

		if (panelspec_mode_typical(from[i % 3], i % 2, &mode) != PANELSPEC_OK)
			continue;
		if (i >= 6) {
			nudge(state, &mode.clock_hz, mode.clock_hz / 4);
			nudge(state, &mode.hfront_porch, 150);
			nudge(state, &mode.hsync_len, 100);
			nudge(state, &mode.hback_porch, 150);
			nudge(state, &mode.vfront_porch, 30);
			nudge(state, &mode.vsync_len, 6);
			nudge(state, &mode.vback_porch, 30);
		}
		mode.flags |= draw_polarities(state);

		enum verdict a = judge_mode(trial->a, &mode), b = judge_mode(trial->b, &mode);
		const char *conflict =
			trial->both->details->conflicts[i % 2 ? PANELSPEC_TOPIC_TIMING_HV
							      : PANELSPEC_TOPIC_TIMING];

		/* Opposite polarities are a conflict, even where one is inferred and so only a
		 * warning. */
		if (conflict && (strstr(conflict, "level of") || strstr(conflict, "edge")) &&
		    (a == WARNED || b == WARNED))
			continue;
		expect_worse(trial, a, b, judge_mode(trial->both, &mode));
	}
}

Test(combine_property, modes)
{
	struct trial trial = for_each_pair(try_modes);

	cr_assert(trial.seen[CLEAN] > 300 && trial.seen[WARNED] > 100 && trial.seen[ILLEGAL] > 300);
}

enum {
	STEPS = 2 * PANELSPEC_MAX_LINES,
	EVENTS = 2 * STEPS
};

/* A further line is numbered by its place in further_names, whatever a panel calls it. */
struct cycles {
	struct panelspec_event events[EVENTS];
	size_t count;
};

static uint8_t common_number(const struct panelspec_panel *panel, uint8_t line)
{
	for (int i = 0; i < FURTHER_NAMES; i++)
		if (strcmp(panelspec_line_name(panel, line), further_names[i]) == 0)
			return (uint8_t)(PANELSPEC_LINE_FURTHER + i);
	return line;
}

/* The same board for any panel: the ramps of its further supplies go by their names. */
static struct panelspec_wide_board board_for(const struct panelspec_panel *panel,
					     const struct panelspec_board *board)
{
	struct panelspec_wide_board wide = { .board = *board };

	wide.board.flags |= PANELSPEC_BOARD_WIDE;
	for (uint8_t line = PANELSPEC_LINE_FURTHER; panelspec_line_name(panel, line); line++) {
		uint32_t rise, us = 200U * common_number(panel, line);

		if (panelspec_line_ramp(panel, line, 1, &rise) == PANELSPEC_OK)
			wide.ramp_us[rise - PANELSPEC_RAMP_FURTHER] =
				(struct panelspec_range){ us, us };
	}
	return wide;
}

/* A panel sees only the lines that it has. */
static enum verdict judge_trace(const struct panelspec_panel *panel,
				const struct panelspec_board *board, const struct cycles *trace)
{
	struct panelspec_wide_board wide = board_for(panel, board);
	struct cycles seen = { .count = 0 };
	size_t count = 0;

	for (size_t i = 0; i < trace->count; i++) {
		for (uint8_t line = 0; panelspec_line_name(panel, line); line++) {
			if (common_number(panel, line) == trace->events[i].line) {
				seen.events[seen.count] = trace->events[i];
				seen.events[seen.count++].line = line;
			}
		}
	}

	panelspec_status status = panelspec_trace_check(panel, &wide.board, NULL, seen.events,
							seen.count, NULL, 0, &count);

	return verdict_of(status, count);
}

/* Two cycles of a panel's own schedule, so that the off time is judged too. */
static bool schedule_cycles(const struct panelspec_panel *panel,
			    const struct panelspec_board *board, struct cycles *trace)
{
	const uint32_t lit_us = 3000000;
	struct panelspec_wide_board wide = board_for(panel, board);
	struct panelspec_step steps[STEPS];
	struct panelspec_schedule schedule;
	size_t count;

	if (panelspec_power_schedule(panel, &wide.board, &schedule, steps, STEPS, &count) !=
		    PANELSPEC_OK ||
	    count == 0)
		return false;
	for (trace->count = 0; trace->count < 2 * count; trace->count++) {
		const struct panelspec_step *step = &steps[trace->count % count];
		uint32_t start_us = trace->count < count ? 0 : lit_us + schedule.ready_us;

		trace->events[trace->count] = (struct panelspec_event){
			.at_us = start_us + (step->on ? 0 : lit_us) + step->at_us,
			.line = common_number(panel, step->line),
			.on = step->on,
		};
	}
	return true;
}

/* Swaps two neighbouring lines, or makes one wait longer or shorter. */
static void disturb(uint32_t *state, struct cycles *trace)
{
	uint32_t at = draw_between(state, 1, (uint32_t)trace->count - 1);
	struct panelspec_event *event = &trace->events[at];
	uint32_t wait_us = event->at_us - event[-1].at_us, kind = draw_between(state, 0, 3);
	uint32_t new_us = draw_between(state, 0, 2 * wait_us + 30000);

	if (kind == 0 && event->on == event[-1].on) {
		uint8_t line = event->line;

		event->line = event[-1].line;
		event[-1].line = line;
		return;
	}
	if (kind == 1 && wait_us > 0)
		new_us = wait_us - 1;
	for (; at < trace->count; at++)
		trace->events[at].at_us += new_us - wait_us;
}

static struct panelspec_board draw_board(uint32_t *state)
{
	static const struct panelspec_range likely_us[] = {
		{ 2000, 7000 }, { 9000, 11000 }, { 19000, 23000 }, { 1000, 11000 }
	};
	struct panelspec_board board = { 0 };

	if (draw_between(state, 0, 9))
		board.flags = PANELSPEC_BOARD_ALLOW_ASSUMED;
	for (size_t i = 0; i < LENGTH(likely_us); i++) {
		uint32_t fastest_us = draw_between(state, likely_us[i].min, likely_us[i].max);

		board.ramp_us[i] = (struct panelspec_range){ fastest_us, fastest_us + 1000 };
	}
	if (draw_between(state, 0, 1)) {
		board.ramp_us[PANELSPEC_RAMP_VCC_FALL] = (struct panelspec_range){ 10000, 10000 };
		board.ramp_us[PANELSPEC_RAMP_BACKLIGHT_RISE] =
			board.ramp_us[PANELSPEC_RAMP_VCC_RISE];
	}
	return board;
}

static void try_schedules(struct trial *trial)
{
	const struct panelspec_panel *from[] = { trial->a, trial->b, trial->both };
	const char *conflict = trial->both->details->conflicts[PANELSPEC_TOPIC_POWER];
	struct cycles trace;

	/* Like any spec, A+B must have a schedule for all the ramps that it allows, not just a
	 * board's. */
	if (conflict && strstr(conflict, "at every ramp time")) {
		trial->left_out++;
		return;
	}

	const char *first = panelspec_line_name(trial->both, PANELSPEC_LINE_FURTHER);
	const char *own = panelspec_line_name(trial->b, PANELSPEC_LINE_FURTHER);

	trial->renumbered += first && own && strcmp(first, own) != 0;
	for (uint32_t i = 0; i < TRIES; i++) {
		struct panelspec_board board = draw_board(&trial->state);

		if (!schedule_cycles(from[i % 3], &board, &trace))
			continue;
		if (i % 3 == 2 && judge_trace(trial->both, &board, &trace) != CLEAN)
			cr_assert_fail("%s breaks its own schedule",
				       panelspec_panel_name(trial->both));
		if (i % 4)
			disturb(&trial->state, &trace);

		enum verdict a = judge_trace(trial->a, &board, &trace);
		enum verdict b = judge_trace(trial->b, &board, &trace);

		/* A schedule obeys warnings too, so a conflict promises only that none is clean. */
		if (conflict && (a == WARNED || b == WARNED))
			continue;
		expect_worse(trial, a, b, judge_trace(trial->both, &board, &trace));
	}
}

Test(combine_property, schedules)
{
	struct trial trial = for_each_pair(try_schedules);

	cr_assert_lt(trial.left_out, trial.pairs / 10);
	cr_assert_gt(trial.renumbered, 10, "%zu", trial.renumbered);

	cr_assert(trial.seen[CLEAN] > 300 && trial.seen[WARNED] > 100 && trial.seen[ILLEGAL] > 300);
}

static enum verdict judge_clamp(panelspec_status status, uint32_t flags)
{
	return flags & PANELSPEC_CLAMP_CHANGED ? ILLEGAL : verdict_of(status, flags);
}

static enum verdict judge_duty(const struct panelspec_panel *panel, uint32_t period_ns,
			       uint32_t duty_ns)
{
	uint32_t flags = 0;
	panelspec_status status = panelspec_pwm_clamp(panel, &period_ns, &duty_ns, &flags);

	return judge_clamp(status, flags);
}

static void try_duties(struct trial *trial)
{
	const struct panelspec_panel *from[] = { trial->a, trial->b, trial->both };

	for (uint32_t i = 0; i < TRIES; i++) {
		uint32_t hz = draw_between(&trial->state, 1, i % 2 ? 300 : 21) * 100;
		uint32_t period_ns =
			PANELSPEC_NANOSECOND_HZ / hz + draw_between(&trial->state, 0, 2) - 1;
		uint32_t duty_ns = draw_between(&trial->state, 1, period_ns / (i % 5 ? 3 : 1));

		/* Clamping lands on a panel's boundary, which is then tried from both sides. */
		if (i % 4 &&
		    panelspec_pwm_clamp(from[i % 3], &period_ns, &duty_ns, NULL) == PANELSPEC_OK)
			duty_ns += draw_between(&trial->state, 0, 2) - (duty_ns > 1);
		expect_worse(trial, judge_duty(trial->a, period_ns, duty_ns),
			     judge_duty(trial->b, period_ns, duty_ns),
			     judge_duty(trial->both, period_ns, duty_ns));
	}
}

Test(combine_property, duties)
{
	struct trial trial = for_each_pair(try_duties);

	cr_assert(trial.seen[CLEAN] > 300 && trial.seen[WARNED] > 100 && trial.seen[ILLEGAL] > 300);
}

static enum verdict judge_lamp(const struct panelspec_panel *panel, uint32_t current_ua)
{
	uint32_t flags = 0;
	panelspec_status status = panelspec_lamp_clamp(panel, &current_ua, &flags);

	return judge_clamp(status, flags);
}

static void try_lamps(struct trial *trial)
{
	for (uint32_t current_ua = 2000; current_ua <= 8000; current_ua += 100)
		expect_worse(trial, judge_lamp(trial->a, current_ua),
			     judge_lamp(trial->b, current_ua), judge_lamp(trial->both, current_ua));
}

Test(combine_property, lamp_currents)
{
	cr_assert_gt(for_each_pair(try_lamps).seen[CLEAN], 20);
}

static enum verdict judge_leds(const struct panelspec_panel *panel, uint32_t current_ua)
{
	uint32_t flags = 0;
	panelspec_status status = panelspec_led_clamp(panel, &current_ua, &flags);

	return judge_clamp(status, flags);
}

static void try_leds(struct trial *trial)
{
	for (uint32_t current_ua = 2000; current_ua <= 8000; current_ua += 100)
		expect_worse(trial, judge_leds(trial->a, current_ua),
			     judge_leds(trial->b, current_ua), judge_leds(trial->both, current_ua));
}

Test(combine_property, led_currents)
{
	cr_assert_gt(for_each_pair(try_leds).seen[CLEAN], 20);
}

typedef panelspec_status (*lookup)(const struct panelspec_panel *panel, uint32_t which,
				   uint32_t *answer);

/* An answer for A+B is each panel's own, but that a panel with no such pin takes any level. */
static void try_answer(struct trial *trial, lookup ask, uint32_t which)
{
	const struct panelspec_panel *panels[] = { trial->a, trial->b };
	uint32_t shared, own;

	if (ask(trial->both, which, &shared) != PANELSPEC_OK)
		return;
	trial->seen[CLEAN]++;
	for (size_t i = 0; i < LENGTH(panels); i++)
		if (ask(panels[i], which, &own) != PANELSPEC_OK || (own && own != shared))
			cr_assert_fail("%s is wrong for its panel %zu at %u",
				       panelspec_panel_name(trial->both), i, which);
}

static void try_colors(struct trial *trial)
{
	for (uint32_t bits = 6; bits <= 8; bits += 2) {
		uint32_t a = 0, b = 0, shared = 0;

		panelspec_color_mapping(trial->a, bits, &a);
		panelspec_color_mapping(trial->b, bits, &b);
		panelspec_color_mapping(trial->both, bits, &shared);
		if (shared != (a == b ? a : 0))
			cr_assert_fail("%s at %u bits", panelspec_panel_name(trial->both), bits);
		try_answer(trial, panelspec_select_level, bits);
	}
	try_answer(trial, panelspec_reverse_level, PANELSPEC_SCAN_NORMAL);
	try_answer(trial, panelspec_reverse_level, PANELSPEC_SCAN_REVERSED);
}

Test(combine_property, depths_and_straps)
{
	cr_assert_gt(for_each_pair(try_colors).seen[CLEAN], 300);
}
