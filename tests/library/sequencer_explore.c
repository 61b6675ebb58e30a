/* SPDX-License-Identifier: MIT */
/*
 * Every run of the sequencer that has up to DEPTH departures from a punctual, faultless one. A
 * departure can come before any call: another target, an early or a late wake-up, a failing
 * callback, or the controller stopping its signal. The first target is free. A second search, with
 * one departure fewer but at least two, also lets the clock step back, a report lie in the future,
 * and the caller be idle until the clock wraps. Each edge is checked in true time against the
 * intervals written here, from switching to switching, with the ramps added by hand.
 */
#include "support.h"

#define DEPTH 4         /* on real panels */
#define MADE_UP_DEPTH 3 /* on twelve lines */
#define SHAPE_DEPTH 2   /* on every order of four lines */
#define NO_MAX UINT32_MAX
#define LATE_US (45 * MS)
#define WRAP_US (INT64_C(1) << 32)
#define CLOCK_ERROR_US (10000 * MS)
#define NEVER INT64_MIN

struct wait {
	uint8_t from, from_on, to, to_on;
	uint32_t least_us, most_us;
};

#define UP(from, to, least, most) \
	{ \
		from, 1, to, 1, least, most \
	}
#define DOWN(from, to, least, most) \
	{ \
		from, 0, to, 0, least, most \
	}
#define OFF_TIME(least) \
	{ \
		VCC, 0, VCC, 1, least, NO_MAX \
	}

struct sheet {
	const struct wait *waits;
	size_t wait_count;
	/* Masks of lines: all, those that go on before the signal, and those that go off before it.
	 */
	uint32_t all, prepared, darkened;
	uint32_t first; /* the line that goes on first */
};

enum signal_owner {
	SEQUENCER,
	CONTROLLER_THAT_REPORTS,
	CONTROLLER_THAT_REPORTS_ONLY_STOPS
};

static struct sheet sheet;
static char shape[16]; /* for a failure's message: the lines in their orders */
static enum signal_owner owner;
static uint32_t departure_count;
static size_t statuses[32];

struct world {
	struct panelspec_sequencer sequencer;
	int64_t now_us, last_us[17][2];
	uint32_t target, levels, wait_us;
	uint32_t stuck;    /* lines that failed to go off */
	uint32_t relit;    /* lines that have gone off since the signal started */
	uint32_t left_on;  /* lines after the signal that were on when DARK was asked */
	bool pending;      /* the last call was */
	uint32_t fail_in;  /* the callback that fails, from 1; or 0 */
	bool failed, late; /* since the last call that was not pending */
	bool excused;      /* late, but on a second try or after the controller broke an interval */
	bool handed_over;  /* PREPARED was reached, so a reported stop counts as an edge */
	bool stay_up;      /* DARK was reached, and only ON and DARK have been asked since */
	bool spoilt;       /* the controller has broken an interval in this cycle */
	bool may_switch[2]; /* DARK or PREPARED was reached, so the signal may stop or start */
	bool clock_erred;   /* so a missed maximum may go unnoticed */
	uint32_t behind_us; /* how far the clock has stepped back */
	uint32_t ahead_us;  /* how far in the future the next report is */
	/* For a failure's message: owner, start, target, and then each call and departure. */
	char trail[120];
	size_t trail_length;
};

static bool relights(void)
{
	return !(sheet.prepared & sheet.darkened);
}

static void note(struct world *world, size_t mark)
{
	if (world->trail_length + 1 < sizeof(world->trail))
		world->trail[world->trail_length++] = "0123456789abcdef."[mark];
}

/* cr_assert() costs too much to call at every edge. */
#define HOLD(condition) \
	do { \
		if (!(condition)) \
			cr_assert_fail("%s, in %s %s", #condition, shape, world->trail); \
	} while (0)

/* Whether the line may be switched now, by the order and the minimums. */
static bool is_due(const struct world *world, uint32_t line, uint32_t on)
{
	for (const struct wait *wait = sheet.waits; wait < sheet.waits + sheet.wait_count; wait++) {
		int64_t from_us = world->last_us[wait->from][wait->from_on];
		uint32_t levels = on ? world->levels : world->levels & ~world->stuck;

		if (wait->to != line || wait->to_on != on)
			continue;
		if ((levels >> wait->from & 1) != wait->from_on ||
		    (from_us != NEVER && world->now_us - from_us < wait->least_us))
			return false;
	}
	return true;
}

/* A maximum binds once in a cycle, and only if its first edge came on the way to its last. */
static bool binds(const struct world *world, const struct wait *wait)
{
	uint32_t from = BIT(wait->from);

	if (wait->most_us == NO_MAX || world->last_us[wait->from][wait->from_on] == NEVER)
		return false;
	if (!wait->to_on)
		return true;
	return !(world->left_on & from) && (world->relit & from || !(world->relit & BIT(wait->to)));
}

static bool is_late(const struct world *world, uint32_t line, uint32_t on)
{
	for (const struct wait *wait = sheet.waits; wait < sheet.waits + sheet.wait_count; wait++)
		if (wait->to == line && wait->to_on == on && binds(world, wait) &&
		    world->now_us - world->last_us[wait->from][wait->from_on] > wait->most_us)
			return true;
	return false;
}

static void make_edge(struct world *world, uint32_t line, uint32_t on)
{
	world->last_us[line][on] = world->now_us;
	world->levels = on ? world->levels | BIT(line) : world->levels & ~BIT(line);
	world->left_on &= ~BIT(line);
	if (!on)
		world->relit |= BIT(line);
	if (line == sheet.first && on && !(world->levels & ~BIT(line))) {
		world->relit = 0;
		world->spoilt = false;
		for (size_t other = 0; other < LENGTH(world->last_us); other++)
			world->last_us[other][0] = NEVER;
	}
}

static uint32_t read_clock(void *context)
{
	const struct world *world = context;

	return (uint32_t)world->now_us - world->behind_us;
}

static panelspec_status report(struct world *world, uint32_t line, uint32_t on)
{
	uint32_t at_us = read_clock(world) + world->ahead_us;

	world->ahead_us = 0;
	return panelspec_sequencer_edge(&world->sequencer, line, on, at_us);
}

static int32_t switch_line(void *context, uint32_t line, uint32_t on)
{
	struct world *world = context;
	bool fails = world->fail_in && !--world->fail_in;

	HOLD(owner == SEQUENCER || line != SIGNAL);
	HOLD((world->levels >> line & 1) != on);
	HOLD(!(world->levels & ~world->stuck & BIT(SIGNAL)) || line == SIGNAL ||
	     (on ? ~sheet.prepared : sheet.darkened) & BIT(line));
	HOLD(!(on && (world->stuck || world->failed)));
	HOLD(!(world->stay_up && (sheet.prepared | BIT(SIGNAL)) & BIT(line)));
	HOLD(is_due(world, line, on) || (world->spoilt && !on));
	if (is_late(world, line, on))
		*(world->spoilt || world->clock_erred || world->stuck & BIT(line) ? &world->excused
										  : &world->late) =
			true;
	if (world->ahead_us && owner == SEQUENCER)
		HOLD(report(world, line, on) == PANELSPEC_OK);

	/* A line that fails to go on may be on, and one that fails to go off is. */
	make_edge(world, line, on);
	world->stuck = fails && !on ? world->stuck | BIT(line) : world->stuck & ~BIT(line);
	world->levels |= world->stuck;
	world->failed |= fails;
	world->stay_up &= !world->failed && !world->late && !world->excused;
	return fails;
}

static void controller_switches(struct world *world, uint32_t on)
{
	bool changes = (world->levels >> SIGNAL & 1) != on || world->handed_over;
	bool due = !changes || is_due(world, SIGNAL, on),
	     late = changes && is_late(world, SIGNAL, on);
	bool after_reset = world->last_us[sheet.first][1] == NEVER;
	panelspec_status status;

	if (changes)
		make_edge(world, SIGNAL, on);
	else if (on)
		return;
	world->spoilt |= !due;
	world->handed_over = false;
	if (on && owner == CONTROLLER_THAT_REPORTS_ONLY_STOPS)
		return;
	status = report(world, SIGNAL, on);
	HOLD(status == PANELSPEC_OK || status == PANELSPEC_E_SIGNAL);
	HOLD(due || status || after_reset || world->clock_erred || !(world->levels & ~BIT(SIGNAL)));
	HOLD(!status || !due || !world->may_switch[on]);
	*(world->clock_erred ? &world->excused : &world->late) |= late && !status;
	world->spoilt |= status != PANELSPEC_OK;
	world->stay_up &= !status;
}

static void check_arrival(struct world *world)
{
	uint32_t levels = world->levels;

	switch (world->target) {
	case PANELSPEC_POWER_OFF:
		HOLD(!(levels & ~(owner == SEQUENCER ? 0 : BIT(SIGNAL))));
		break;
	case PANELSPEC_POWER_ON:
		HOLD(levels == sheet.all);
		break;
	case PANELSPEC_POWER_PREPARED:
		HOLD(levels == sheet.prepared && is_due(world, SIGNAL, 1));
		HOLD(!world->relit || !levels);
		world->handed_over = world->may_switch[1] = true;
		break;
	default:
		HOLD(levels & BIT(SIGNAL) && !(sheet.prepared & ~sheet.darkened & ~levels));
		HOLD(!(levels & sheet.darkened & ~sheet.prepared));
		HOLD(is_due(world, SIGNAL, 0) || !world->relit);
		world->stay_up = relights() || !world->relit;
		world->may_switch[0] = !(levels & sheet.darkened);
	}
}

static void call(struct world *world)
{
	bool wants_signal =
		world->target == PANELSPEC_POWER_ON || world->target == PANELSPEC_POWER_DARK;
	panelspec_status status;

	if (owner != SEQUENCER && wants_signal)
		controller_switches(world, 1);
	if (world->target == PANELSPEC_POWER_DARK && sheet.darkened)
		world->left_on = world->levels & ~sheet.prepared & ~BIT(SIGNAL);
	world->may_switch[0] = world->may_switch[1] = false;
	world->stay_up &= wants_signal && !world->late && !world->excused &&
			  (relights() || (world->target == PANELSPEC_POWER_ON && !world->relit));
	status = panelspec_sequencer_step(&world->sequencer, world->target, switch_line, read_clock,
					  world, &world->wait_us);
	note(world, 16);
	statuses[PANELSPEC_PENDING - status]++;
	world->pending = status == PANELSPEC_PENDING;
	if (world->pending)
		return;

	HOLD((status == PANELSPEC_E_CALLBACK) == world->failed);
	HOLD(status != PANELSPEC_E_LATE || world->late || world->excused);
	HOLD(status == PANELSPEC_E_LATE || !world->late || world->failed);
	HOLD(status != PANELSPEC_E_SIGNAL || owner != SEQUENCER);
	if (status == PANELSPEC_OK)
		check_arrival(world);
	else if (owner == SEQUENCER)
		HOLD(world->levels == world->stuck);
	else
		HOLD(!(world->levels & sheet.darkened & ~world->stuck));
	world->stay_up &= status == PANELSPEC_OK;
	world->failed = world->late = world->excused = false;
}

enum departure {
	/* 0 to 3 are the targets. */
	STOP_SIGNAL_THEN_OFF = 4,
	STOP_SIGNAL_THEN_PREPARED,
	WAKE_EARLY,
	WAKE_LATE,
	FAIL_NEXT_CALLBACK,
	FAIL_THE_ONE_AFTER, /* a call may make several steps */
	CLOCK_BACK_1_US,    /* the first departure of the second search */
	CLOCK_BACK_10_S,
	REPORT_1_US_AHEAD,
	REPORT_10_S_AHEAD,
	IDLE_FOR_4290_S,
	IDLE_FOR_1_MS_UNDER_A_WRAP,
	DEPARTURES
};

/* Returns false where the departure would change nothing. */
static bool depart(struct world *world, uint32_t departure)
{
	uint32_t wait_us = world->pending ? world->wait_us : 0;

	world->clock_erred |= departure >= CLOCK_BACK_1_US;
	switch (departure) {
	case CLOCK_BACK_1_US:
	case CLOCK_BACK_10_S:
		world->behind_us += departure == CLOCK_BACK_1_US ? 1 : CLOCK_ERROR_US;
		return true;
	case REPORT_1_US_AHEAD:
	case REPORT_10_S_AHEAD:
		world->now_us += wait_us;
		world->ahead_us = departure == REPORT_1_US_AHEAD ? 1 : CLOCK_ERROR_US;
		return true;
	case IDLE_FOR_4290_S:
		world->now_us += INT64_C(4290000) * MS;
		return true;
	case IDLE_FOR_1_MS_UNDER_A_WRAP:
		/* The clock then seems to be inside a wait that has just ended. */
		world->now_us += WRAP_US - MS;
		return true;
	case STOP_SIGNAL_THEN_OFF:
	case STOP_SIGNAL_THEN_PREPARED:
		if (owner == SEQUENCER)
			return false;
		controller_switches(world, 0);
		world->target = departure == STOP_SIGNAL_THEN_OFF ? PANELSPEC_POWER_OFF
								  : PANELSPEC_POWER_PREPARED;
		return true;
	case WAKE_EARLY:
		world->now_us += wait_us - 1;
		return world->pending;
	case WAKE_LATE:
		world->now_us += wait_us + LATE_US;
		return true;
	case FAIL_NEXT_CALLBACK:
	case FAIL_THE_ONE_AFTER:
		world->now_us += wait_us;
		world->fail_in = departure == FAIL_NEXT_CALLBACK ? 1 : 2;
		return true;
	default:
		if (departure == world->target)
			return false;
		world->target = departure;
		return true;
	}
}

/* NOLINTNEXTLINE(misc-no-recursion): no deeper than DEPTH. */
static void explore(struct world *world, int depth)
{
	for (int punctual = 0; punctual < 100; punctual++) {
		call(world);
		for (uint32_t departure = 0; depth && departure < departure_count; departure++) {
			struct world other = *world;

			note(&other, departure);
			if (depart(&other, departure))
				explore(&other, depth - 1);
		}
		if (!world->pending)
			return;
		world->now_us += world->wait_us;
	}
	cr_assert_fail("the target is never reached");
}

static void explore_from(const struct panelspec_panel *panel, uint32_t start, int depth)
{
	struct panelspec_board board = { .flags = owner == SEQUENCER
							  ? 0
							  : PANELSPEC_BOARD_EXTERNAL_SIGNAL };

	for (uint32_t target = 0; target <= PANELSPEC_POWER_DARK; target++) {
		/* The clock wraps on the way. After a warm reset, the worst is that all is on. */
		struct world world = { .now_us = WRAP_US - 100000,
				       .target = target,
				       .levels = start == PANELSPEC_START_COLD ? 0 : sheet.all };

		for (size_t line = 0; line < LENGTH(world.last_us); line++)
			world.last_us[line][0] = world.last_us[line][1] = NEVER;
		EXPECT(panelspec_sequencer_init(&world.sequencer, panel, &board, start),
		       PANELSPEC_OK);
		note(&world, owner);
		note(&world, start);
		note(&world, target);
		explore(&world, depth);
	}
}

static void explore_all(const struct panelspec_panel *panel, const struct sheet *datasheet,
			int depth)
{
	static const panelspec_status seen[] = { PANELSPEC_OK, PANELSPEC_E_CALLBACK,
						 PANELSPEC_E_LATE, PANELSPEC_E_SIGNAL };

	sheet = *datasheet;
	for (owner = SEQUENCER; owner <= CONTROLLER_THAT_REPORTS_ONLY_STOPS; owner++) {
		for (uint32_t start = 0; start <= PANELSPEC_START_LIT; start++) {
			departure_count = CLOCK_BACK_1_US;
			explore_from(panel, start, depth);
			departure_count = DEPARTURES;
			explore_from(panel, start, depth > 2 ? depth - 1 : depth);
		}
	}
	for (size_t i = 0; i < LENGTH(seen); i++)
		cr_assert_gt(statuses[PANELSPEC_PENDING - seen[i]], 100);
}

#define BACKLIGHT (BIT(SUPPLY) | BIT(ENABLE) | BIT(PWM))
#define FIVE (BIT(VCC) | BIT(SIGNAL) | BACKLIGHT)

Test(explore, g104xce_lm1)
{
	static const struct wait waits[] = {
		UP(VCC, SIGNAL, 10 * MS, 50500),
		UP(SIGNAL, SUPPLY, 450 * MS, NO_MAX),
		UP(SUPPLY, ENABLE, 60 * MS, NO_MAX),
		UP(ENABLE, PWM, 10 * MS, NO_MAX),
		DOWN(PWM, ENABLE, 10 * MS, NO_MAX),
		DOWN(ENABLE, SUPPLY, 10 * MS, NO_MAX),
		DOWN(SUPPLY, SIGNAL, 200 * MS, NO_MAX),
		DOWN(SIGNAL, VCC, 0, 50 * MS),
		OFF_TIME(600 * MS),
	};

	explore_all(XCE, &(struct sheet){ waits, LENGTH(waits), FIVE, BIT(VCC), BACKLIGHT, VCC },
		    DEPTH);
}

Test(explore, g104xvn01_0)
{
	static const struct wait waits[] = {
		UP(VCC, SIGNAL, 40 * MS, 50500),
		UP(SIGNAL, SUPPLY, 200 * MS, NO_MAX),
		UP(SUPPLY, PWM, 20 * MS, NO_MAX),
		UP(PWM, ENABLE, 10 * MS, NO_MAX),
		DOWN(ENABLE, PWM, 0, NO_MAX),
		DOWN(PWM, SUPPLY, 10 * MS, NO_MAX),
		DOWN(SUPPLY, SIGNAL, 120 * MS, NO_MAX),
		DOWN(SIGNAL, VCC, 0, 50 * MS),
		OFF_TIME(1010 * MS),
	};

	explore_all(XVN, &(struct sheet){ waits, LENGTH(waits), FIVE, BIT(VCC), BACKLIGHT, VCC },
		    DEPTH);
}

Test(explore, twelve_lines)
{
	enum {
		AVDD = PANELSPEC_LINE_FURTHER,
		VGL,
		VGH,
		RESET,
		STANDBY,
		DISP,
		MODE
	};
	static const struct wait waits[] = {
		UP(VCC, AVDD, 2 * MS, 30 * MS),       UP(AVDD, VGL, 6 * MS, 61 * MS),
		UP(VGL, VGH, 3 * MS, NO_MAX),         UP(VGH, RESET, 5 * MS, NO_MAX),
		UP(RESET, STANDBY, 10 * MS, NO_MAX),  UP(STANDBY, SIGNAL, 5 * MS, NO_MAX),
		UP(VCC, SIGNAL, MS, 100 * MS),        UP(SIGNAL, DISP, 40 * MS, 80 * MS),
		UP(DISP, MODE, MS, NO_MAX),           UP(MODE, SUPPLY, 100 * MS, NO_MAX),
		UP(SUPPLY, ENABLE, 10 * MS, NO_MAX),  UP(ENABLE, PWM, 5 * MS, 20 * MS),
		DOWN(PWM, ENABLE, 5 * MS, NO_MAX),    DOWN(ENABLE, SUPPLY, 10 * MS, NO_MAX),
		DOWN(SUPPLY, MODE, 20 * MS, NO_MAX),  DOWN(MODE, DISP, MS, NO_MAX),
		DOWN(DISP, SIGNAL, 40 * MS, NO_MAX),  DOWN(SIGNAL, STANDBY, MS, 40 * MS),
		DOWN(STANDBY, RESET, 2 * MS, NO_MAX), DOWN(RESET, VGH, 3 * MS, NO_MAX),
		DOWN(VGH, VGL, 4 * MS, 10 * MS),      DOWN(VGL, AVDD, 5 * MS, NO_MAX),
		DOWN(AVDD, VCC, 10 * MS, NO_MAX),     OFF_TIME(320 * MS),
	};
	const uint32_t prepared =
		BIT(VCC) | BIT(AVDD) | BIT(VGL) | BIT(VGH) | BIT(RESET) | BIT(STANDBY);

	explore_all(twelve_lines(),
		    &(struct sheet){ waits, LENGTH(waits), BIT(12) - 1, prepared,
				     BACKLIGHT | BIT(DISP) | BIT(MODE), VCC },
		    MADE_UP_DEPTH);
}

/* Four lines go on in one order and off in another, 10 ms or more apart. */
static void explore_shape(const uint8_t *up, const uint8_t *down)
{
	static const char *const names[] = { "vcc", "signal", "backlight_supply",
					     "backlight_enable" };
	struct wait waits[7] = { { down[3], 0, up[0], 1, 200 * MS, NO_MAX } };
	struct sheet datasheet = { waits, LENGTH(waits), BIT(4) - 1, 0, 0, up[0] };
	char text[1024];
	int length = sprintf(text, PLAIN_TIMING "power:\n  intervals:\n");

	for (size_t i = 0; up[i] != SIGNAL; i++)
		datasheet.prepared |= BIT(up[i]);
	for (size_t i = 0; down[i] != SIGNAL; i++)
		datasheet.darkened |= BIT(down[i]);
	for (size_t i = 0; i < 3; i++) {
		uint32_t most_us = datasheet.darkened & BIT(down[i]) ? NO_MAX : 40 * MS;

		waits[1 + i] = (struct wait)UP(up[i], up[i + 1], 10 * MS, 40 * MS);
		waits[4 + i] = (struct wait)DOWN(down[i], down[i + 1], 10 * MS, most_us);
	}
	for (const struct wait *wait = waits; wait < waits + LENGTH(waits); wait++)
		length += sprintf(&text[length],
				  "  - {name: T, from: %s %s, to: %s %s, min: %u us%s}\n",
				  names[wait->from], wait->from_on ? "on" : "off", names[wait->to],
				  wait->to_on ? "on" : "off", wait->least_us,
				  wait->most_us == NO_MAX ? "" : ", max: 40 ms");
	for (size_t i = 0; i < 8; i++)
		shape[i] = "vsbe"[i < 4 ? up[i] : down[i - 4]];
	explore_all(made_up(text), &datasheet, SHAPE_DEPTH);
}

/* The sequencer tells only the signal from the rest, so these are all the shapes of four lines. */
Test(explore, every_order_of_four_lines)
{
	static const uint8_t ups[][4] = { { VCC, SIGNAL, SUPPLY, ENABLE },
					  { VCC, SUPPLY, SIGNAL, ENABLE },
					  { VCC, SUPPLY, ENABLE, SIGNAL },
					  { SIGNAL, VCC, SUPPLY, ENABLE } };

	for (size_t i = 0; i < LENGTH(ups); i++) {
		for (unsigned code = 0; code < 256; code++) {
			const uint8_t down[] = { code & 3, code >> 2 & 3, code >> 4 & 3,
						 (uint8_t)(code >> 6) };

			if ((BIT(down[0]) | BIT(down[1]) | BIT(down[2]) | BIT(down[3])) == 15)
				explore_shape(ups[i], down);
		}
	}
}
