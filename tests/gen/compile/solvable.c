/* SPDX-License-Identifier: MIT */
/* Random specs are accepted exactly when they have a solution, by brute force or by construction.
 */
#include <stdlib.h>

#include <criterion/criterion.h>

#include <panelspec/panelspec.h>

#include "base/alloc.h"
#include "compile/load.h"
#include "write/yaml_spec.h"

struct bounds {
	int min, max;
};

static uint64_t state = 1;

static int draw(int least, int most)
{
	state = state * 6364136223846793005U + 1442695040888963407U;
	return least + (int)((state >> 33) % (unsigned)(most - least + 1));
}

static struct bounds draw_row(FILE *out, const char *name, int least, int most, const char *unit)
{
	int a = draw(least, most), b = draw(least, most);
	struct bounds row = { a < b ? a : b, a < b ? b : a };

	fprintf(out, "  %s: {min: %d%s, max: %d%s, note: random}\n", name, row.min, unit, row.max,
		unit);
	return row;
}

static bool within(struct bounds row, int value)
{
	return value >= row.min && value <= row.max;
}

/* Closes and frees the text. */
static struct spec *expect_verdict(struct memory_file *text, bool solvable)
{
	struct memory_file errors;

	memory_close(text);

	struct spec *spec = spec_parse("random", text->text, text->size, memory_open(&errors));

	memory_close(&errors);
	if ((spec != NULL) != solvable)
		cr_assert_fail("%s\n%s", text->text, errors.text);
	free(errors.text);
	free(text->text);
	return spec;
}

struct timing {
	struct bounds clock, htotal, hblank, hsync, vtotal, refresh;
	int links;
};

enum {
	WIDTH = 40,
	HEIGHT = 30
};

static bool allows(const struct timing *timing, int clock, int htotal, int vtotal)
{
	return within(timing->clock, clock) && within(timing->htotal, htotal) &&
	       within(timing->hblank, htotal - WIDTH) && htotal - WIDTH >= timing->hsync.min &&
	       within(timing->vtotal, vtotal) && htotal % timing->links == 0 &&
	       clock >= timing->refresh.min * htotal * vtotal &&
	       clock <= timing->refresh.max * htotal * vtotal;
}

static bool has_mode(const struct timing *timing)
{
	for (int htotal = WIDTH + 1; htotal <= 2 * WIDTH; htotal++)
		for (int vtotal = HEIGHT + 1; vtotal <= 2 * HEIGHT; vtotal++)
			if (allows(timing, timing->clock.min, htotal, vtotal) ||
			    allows(timing, timing->refresh.min * htotal * vtotal, htotal, vtotal))
				return true;
	return false;
}

Test(solvable, a_mode_is_found_whenever_there_is_one)
{
	int found = 0, rounds = 1500;

	for (int round = 0; round < rounds; round++) {
		struct memory_file text;
		FILE *out = memory_open(&text);
		struct timing timing = { .links = draw(1, 2) };
		struct panelspec_mode mode;

		fprintf(out,
			"format: 1\nname: R\ngeometry: {hactive: %d, vactive: %d}\n"
			"interface: {links: %d}\ntiming:\n",
			WIDTH, HEIGHT, timing.links);
		int clock = draw(80000, 240000), rate = draw(45, 75);

		timing.clock = draw_row(out, "clock", clock, clock + (round % 3) * 20000, " Hz");
		timing.htotal = draw_row(out, "htotal", WIDTH + 1, 2 * WIDTH, "");
		timing.hblank = draw_row(out, "hblank", 1, WIDTH, "");
		timing.hsync = draw_row(out, "hsync_len", 1, 12, "");
		timing.vtotal = draw_row(out, "vtotal", HEIGHT + 1, 2 * HEIGHT, "");
		timing.refresh = draw_row(out, "refresh", rate, rate + round % 5, " Hz");

		struct spec *spec = expect_verdict(&text, has_mode(&timing));

		if (!spec)
			continue;
		found++;
		panelspec_mode_typical(spec_panel(spec), 0, &mode);
		cr_assert(within(timing.hsync, (int)mode.hsync_len));
		cr_assert(allows(
			&timing, (int)mode.clock_hz,
			(int)(mode.hactive + mode.hfront_porch + mode.hsync_len + mode.hback_porch),
			(int)(mode.vactive + mode.vfront_porch + mode.vsync_len +
			      mode.vback_porch)));
		spec_free(spec);
	}
	cr_expect(found > rounds / 10 && found < rounds * 9 / 10, "%d had a mode", found);
}

enum {
	LINES = 4,
	WAITS = 4,
	LATEST = 9
};

struct wait {
	int from, to;
	struct bounds ms;
};

static bool meets(const struct wait *waits, const int *at)
{
	for (size_t i = 0; i < WAITS; i++)
		if (!within(waits[i].ms, at[waits[i].to] - at[waits[i].from]))
			return false;
	return true;
}

/* Each minimum is at most 3, so with four lines no step need be later than 9. */
static bool has_schedule(const struct wait *waits)
{
	for (int code = 0; code < 10000; code++)
		if (meets(waits,
			  (int[LINES]){ code % 10, code / 10 % 10, code / 100 % 10, code / 1000 }))
			return true;
	return false;
}

static void draw_waits(FILE *out, struct wait *waits)
{
	static const char *const lines[] = { "vcc", "signal", "backlight_supply",
					     "backlight_enable" };
	bool has_deadline[LINES] = { false };

	for (struct wait *wait = waits; wait < waits + WAITS; wait++) {
		wait->from = draw(0, LINES - 1);
		wait->to = (wait->from + draw(1, LINES - 1)) % LINES;
		wait->ms = (struct bounds){ draw(1, 3), LATEST };
		fprintf(out, "  - {name: T, from: %s on, to: %s on, min: %d ms", lines[wait->from],
			lines[wait->to], wait->ms.min);
		if (!has_deadline[wait->to]) {
			has_deadline[wait->to] = true;
			wait->ms.max = wait->ms.min + draw(0, 2);
			fprintf(out, ", max: %d ms", wait->ms.max);
		}
		fputs("}\n", out);
	}
}

Test(solvable, an_order_is_found_whenever_there_is_one)
{
	int found = 0, rounds = 1000;

	for (int round = 0; round < rounds; round++) {
		struct memory_file text;
		struct wait waits[WAITS];
		struct panelspec_schedule schedule;
		struct panelspec_step steps[2 * LINES];
		int at[LINES] = { 0 };
		size_t count = 0;

		fputs("format: 1\nname: R\ngeometry: {hactive: 640, vactive: 480}\n"
		      "timing: {clock: {max: 30 MHz}}\npower:\n  intervals:\n",
		      memory_open(&text));
		draw_waits(text.stream, waits);

		struct spec *spec = expect_verdict(&text, has_schedule(waits));

		if (!spec)
			continue;
		found++;
		panelspec_power_schedule(spec_panel(spec), NULL, &schedule, steps, LENGTH(steps),
					 &count);
		for (size_t i = 0; i < count / 2; i++)
			at[steps[i].line] = (int)(steps[i].at_us / 1000);
		cr_assert(meets(waits, at));
		spec_free(spec);
	}
	cr_expect(found > rounds / 10 && found < rounds * 9 / 10, "%d had a schedule", found);
}

enum {
	MANY = PANELSPEC_MAX_LINES,
	MANY_WAITS = 24,
	RAMP_MS = 2
};

static const char *const many_lines[MANY] = { "vcc",
					      "signal",
					      "backlight_supply",
					      "backlight_enable",
					      "backlight_pwm",
					      "a",
					      "b",
					      "c",
					      "d",
					      "e",
					      "f",
					      "g" };

static bool has_ramp(int line)
{
	return line == 0 || line == 2 || line >= 9;
}

static const char *edge_of(int line, bool on, bool ramp_over)
{
	if (line == 5)
		return on ? "released" : "asserted";
	if (ramp_over && has_ramp(line))
		return on ? "settled" : "down";
	return on ? "on" : "off";
}

/* Draws a time for each line, and then waits that those times keep, whatever the ramps. */
static void plant_phase(FILE *out, bool on, struct wait *waits)
{
	int order[MANY] = { 0 }, at[MANY], deadlines = 0;
	bool has_deadline[MANY] = { false };

	for (int i = 0; i < MANY; i++) {
		int other = draw(0, i);

		order[i] = order[other];
		order[other] = i;
	}
	for (int i = 0; i < MANY; i++) {
		at[order[i]] = i ? at[order[i - 1]] + draw(RAMP_MS, 9) : 0;
		if (has_ramp(i))
			fprintf(out, "  - {name: R, from: %s %s, to: %s %s, max: %d ms}\n",
				many_lines[i], edge_of(i, on, false), many_lines[i],
				edge_of(i, on, true), RAMP_MS);
	}
	for (int i = 0; i < MANY_WAITS; i++) {
		int last = i < MANY - 1 ? i + 1 : draw(1, MANY - 1), to = order[last],
		    from = order[draw(0, last - 1)];
		int apart = at[to] - at[from], ramp = has_ramp(from) ? RAMP_MS : 0,
		    least = draw(0, apart - ramp);

		waits[i] = (struct wait){ from, to, { least + ramp, 100000 } };
		fprintf(out, "  - {name: T, from: %s %s, to: %s %s, min: %d ms", many_lines[from],
			edge_of(from, on, true), many_lines[to], edge_of(to, on, false), least);
		if (!has_deadline[to] && deadlines < 5 && draw(0, 1)) {
			has_deadline[to] = true;
			deadlines++;
			waits[i].ms.max = apart + draw(0, 1);
			fprintf(out, ", max: %d ms", waits[i].ms.max);
		}
		fputs("}\n", out);
	}
}

static void start_many(struct memory_file *text)
{
	fputs("format: 1\nname: R\ngeometry: {hactive: 640, vactive: 480}\ntiming: {clock: {max: "
	      "30 MHz}}\npower:\n"
	      "  lines: [{name: a, kind: reset}, {name: b, kind: control}, {name: c, kind: "
	      "control},\n"
	      "    {name: d, kind: control}, {name: e, kind: supply}, {name: f, kind: supply},\n"
	      "    {name: g, kind: supply}]\n  intervals:\n",
	      memory_open(text));
}

static void expect_waits_kept(const struct spec *spec, struct wait waits[2][MANY_WAITS])
{
	struct panelspec_schedule schedule;
	struct panelspec_step steps[2 * MANY];
	int at[2][MANY];
	size_t count = 0;

	cr_assert_eq(panelspec_power_schedule(spec_panel(spec), NULL, &schedule, steps,
					      LENGTH(steps), &count),
		     PANELSPEC_OK);
	cr_assert_eq(count, LENGTH(steps));
	for (size_t i = 0; i < count; i++)
		at[steps[i].on][steps[i].line] = (int)(steps[i].at_us / 1000);
	for (int on = 0; on <= 1; on++)
		for (const struct wait *wait = waits[on]; wait < waits[on] + MANY_WAITS; wait++)
			if (!within(wait->ms, at[on][wait->to] - at[on][wait->from]))
				cr_assert_fail("%s to %s", many_lines[wait->from],
					       many_lines[wait->to]);
}

Test(solvable, twelve_lines_keep_the_waits_of_a_planted_schedule)
{
	for (int round = 0; round < 200; round++) {
		struct wait waits[2][MANY_WAITS];
		struct memory_file text;

		start_many(&text);
		plant_phase(text.stream, true, waits[1]);
		plant_phase(text.stream, false, waits[0]);

		struct spec *spec = expect_verdict(&text, true);

		expect_waits_kept(spec, waits);
		spec_write_yaml(spec_panel(spec), memory_open(&text));
		spec_free(spec);
		spec = expect_verdict(&text, true);
		expect_waits_kept(spec, waits);
		spec_free(spec);
	}
}

/* No order can mend this, so a search of every order would not end. */
Test(solvable, twelve_lines_with_one_impossible_wait_are_refused)
{
	for (int round = 0; round < 200; round++) {
		struct wait waits[MANY_WAITS], *wait = waits;
		struct memory_file text;

		start_many(&text);
		plant_phase(text.stream, true, waits);
		while (wait < waits + MANY_WAITS - 1 && wait->ms.max > 1000)
			wait++;
		fprintf(text.stream, "  - {name: X, from: %s %s, to: %s %s, min: %d ms}\n",
			many_lines[wait->from], edge_of(wait->from, true, false),
			many_lines[wait->to], edge_of(wait->to, true, false), wait->ms.max + 1);
		expect_verdict(&text, false);
	}
}
