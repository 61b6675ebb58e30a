/* SPDX-License-Identifier: MIT */
/* Where the planner puts a step that a maximum has forced later. */
#include "rig.h"

#define POWER_DOWN \
	"  - {name: X, from: backlight_enable off, to: backlight_pwm off, min: 1 ms}\n" \
	"  - {name: Y, from: backlight_pwm off, to: signal off, min: 1 ms}\n" \
	"  - {name: Z, from: signal off, to: vcc off, min: 1 ms}\n"

static struct panelspec_step steps[2 * PANELSPEC_MAX_LINES];

/* Lines go on in the order vcc, signal, PWM, enable. */
static const struct panelspec_panel *panel_with(const char *intervals)
{
	char text[2048];

	sprintf(text, PLAIN_TIMING "power:\n  intervals:\n" POWER_DOWN "%s", intervals);
	return made_up(text);
}

static void schedule(const struct panelspec_panel *panel, struct panelspec_board board)
{
	struct panelspec_schedule summary;
	size_t count;

	EXPECT(panelspec_power_schedule(panel, &board, &summary, steps, LENGTH(steps), &count),
	       PANELSPEC_OK);
}

#define ENABLE_FOLLOWS_PWM \
	"  - {name: A, from: vcc on, to: signal on, min: 10 ms}\n" \
	"  - {name: B, from: signal on, to: backlight_enable on, min: 200 ms}\n" \
	"  - {name: C, from: backlight_pwm on, to: backlight_enable on, min: 10 ms, max: 150 " \
	"ms}\n"

static void sleep_100_us_too_long(void *context, uint32_t delay_us)
{
	pass_time(context, delay_us + 100);
}

Test(windows, a_forced_step_goes_as_late_as_the_next_allows)
{
	const struct panelspec_panel *panel =
		panel_with(ENABLE_FOLLOWS_PWM
			   "  - {name: D, from: signal on, to: backlight_pwm on, min: 0 ms}\n");

	schedule(panel, BOARD(0));
	EXPECT(steps[1].at_us, 10 * MS);
	EXPECT(steps[2].at_us, 200 * MS);
	EXPECT(steps[3].at_us, 210 * MS);
	EXPECT(steps[3].latest_us, 350 * MS);

	/* On a 7 ms tick the signal is at 14 and the enable at 217, so the PWM is at 203. */
	schedule(panel, BOARD(.tick_us = 7 * MS));
	EXPECT(steps[2].at_us, 203 * MS);
	EXPECT(steps[3].at_us, 217 * MS);

	start(panel, BOARD(0), PANELSPEC_START_COLD);
	EXPECT(panelspec_sequencer_run(&sequencer, ON, switch_line, read_clock,
				       sleep_100_us_too_long, &rig),
	       PANELSPEC_OK);
}

Test(windows, it_shares_the_time_with_its_own_deadline)
{
	/*
	 * The PWM may come from 60 to 110 ms, and those 50 ms are all that two windows have.
	 * Both grow by the same doubling amounts until one no longer fits, so each gets a quarter.
	 */
	schedule(panel_with(ENABLE_FOLLOWS_PWM
			    "  - {name: D, from: signal on, to: backlight_pwm on, max: 100 ms}\n"),
		 BOARD(0));
	EXPECT(steps[3].at_us, 210 * MS);
	cr_assert_geq(steps[2].latest_us - steps[2].at_us, 50 * MS / 4);
	cr_assert_geq(steps[3].latest_us - steps[3].at_us, 50 * MS / 4);
}

/* Limits in ms between the four on steps. A maximum of 0 is none. */
struct limits {
	uint32_t min[4][4], max[4][4];
};

static bool is_legal(const struct limits *limits, const uint32_t *at, bool with_maximums)
{
	for (size_t to = 1; to < 4; to++)
		for (size_t from = 0; from < to; from++)
			if (at[to] < at[from] + limits->min[from][to] ||
			    (with_maximums && limits->max[from][to] &&
			     at[to] - at[from] > limits->max[from][to]))
				return false;
	return true;
}

static uint32_t narrowest_window(const struct limits *limits, const uint32_t *at)
{
	uint32_t narrowest = UINT32_MAX;

	for (size_t to = 1; to < 4; to++)
		for (size_t from = 0; from < to; from++)
			if (limits->max[from][to] &&
			    limits->max[from][to] + at[from] - at[to] < narrowest)
				narrowest = limits->max[from][to] + at[from] - at[to];
	return narrowest;
}

#define HORIZON 32

static void times_of(uint32_t code, uint32_t *at)
{
	at[0] = 0;
	for (size_t step = 3; step; step--, code /= HORIZON)
		at[step] = code % HORIZON;
}

/* The first legal times in dictionary order are the earliest for every step. */
static bool find_earliest(const struct limits *limits, bool with_maximums, uint32_t *at)
{
	for (uint32_t code = 0; code < HORIZON * HORIZON * HORIZON; code++) {
		times_of(code, at);
		if (is_legal(limits, at, with_maximums))
			return true;
	}
	return false;
}

static void random_limits(uint64_t *seed, struct limits *limits)
{
	*limits = (struct limits){ 0 };
	for (size_t to = 1; to < 4; to++) {
		size_t from = random_in(seed, to - 1 - (to == 3), to - 1);

		limits->min[to - 1][to] = random_in(seed, 0, 2);
		limits->min[0][to] = random_in(seed, 0, to == 3 ? 24 : 4);
		if (random_in(seed, 0, 2))
			limits->max[from][to] = limits->min[from][to] + random_in(seed, 1, 14);
	}
}

static const struct panelspec_panel *panel_of(const struct limits *limits)
{
	static const char *const names[] = { "vcc", "signal", "backlight_pwm", "backlight_enable" };
	char text[1024];
	int length = 0;

	for (size_t to = 1; to < 4; to++) {
		for (size_t from = 0; from < to; from++) {
			length += sprintf(&text[length],
					  "  - {name: T, from: %s on, to: %s on, min: %u ms",
					  names[from], names[to], limits->min[from][to]);
			if (limits->max[from][to])
				length += sprintf(&text[length], ", max: %u ms",
						  limits->max[from][to]);
			length += sprintf(&text[length], "}\n");
		}
	}
	return panel_with(text);
}

Test(windows, against_brute_force)
{
	uint64_t seed = 17;
	size_t widened = 0;

	for (int round = 0; round < 400; round++) {
		uint32_t unforced[4], earliest[4], planned[4], other[4];
		struct limits limits;

		random_limits(&seed, &limits);
		if (!find_earliest(&limits, true, earliest))
			continue;
		find_earliest(&limits, false, unforced);
		schedule(panel_of(&limits), BOARD(.tick_us = MS));
		for (size_t step = 0; step < 4; step++) {
			planned[step] = steps[step].at_us / MS;
			if (step == 3 || earliest[step] == unforced[step])
				EXPECT(planned[step], earliest[step]);
		}
		cr_assert(is_legal(&limits, planned, true));
		widened += memcmp(planned, earliest, sizeof(planned)) != 0;

		/* No other place for the forced steps makes the narrowest window much wider. */
		for (uint32_t code = 0; code < HORIZON * HORIZON; code++) {
			times_of(code * HORIZON + earliest[3], other);
			if (is_legal(&limits, other, true) &&
			    (other[1] == earliest[1] || earliest[1] != unforced[1]) &&
			    (other[2] == earliest[2] || earliest[2] != unforced[2]))
				cr_assert_leq(narrowest_window(&limits, other) / 3,
					      narrowest_window(&limits, planned), "round %d",
					      round);
		}
	}
	cr_assert_gt(widened, 40);
}
