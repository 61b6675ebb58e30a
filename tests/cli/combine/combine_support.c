/* SPDX-License-Identifier: MIT */
#include "combine_support.h"

#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include <criterion/criterion.h>

#include "base/alloc.h"
#include "combine/combine.h"

uint32_t draw_between(uint32_t *state, uint32_t least, uint32_t most)
{
	*state ^= *state << 13;
	*state ^= *state >> 17;
	*state ^= *state << 5;
	return least + *state % (most - least + 1);
}

static bool one_in(uint32_t *state, uint32_t count)
{
	return draw_between(state, 1, count) == 1;
}

struct spec *spec_of_text(const char *text)
{
	struct spec *spec = spec_parse("made-up.yaml", text, strlen(text), stderr);

	cr_assert_not_null(spec, "%s", text);
	return spec;
}

struct spec *combine_pair(const struct panelspec_panel *a, const struct panelspec_panel *b)
{
	return spec_combine((const struct panelspec_panel *[]){ a, b }, 2);
}

/* A range about `typ`, either end of which may be missing. */
static void write_range(FILE *out, uint32_t *state, const char *name, uint32_t typ, uint32_t spread,
			const char *unit)
{
	fprintf(out, "  %s: {note: made up, typ: %u%s", name, typ, unit);
	if (!one_in(state, 6))
		fprintf(out, ", min: %u%s", typ - draw_between(state, 0, spread), unit);
	if (!one_in(state, 6))
		fprintf(out, ", max: %u%s", typ + draw_between(state, 0, spread), unit);
	fputs("}\n", out);
}

static void write_axis(FILE *out, uint32_t *state, const char *const *names, uint32_t active,
		       uint32_t scale)
{
	uint32_t blank = 0;
	bool porches = one_in(state, 3);

	for (size_t i = 0; i < 3; i++) {
		uint32_t typ = draw_between(state, 2 * scale, 3 * scale);

		blank += typ;
		if (porches)
			write_range(out, state, names[i], typ, 2 * scale - 1, "");
	}
	if (one_in(state, 2))
		write_range(out, state, names[3], blank, 4 * scale, "");
	write_range(out, state, names[4], active + blank, 4 * scale, "");
}

static void write_timing(FILE *out, uint32_t *state, const char *group)
{
	static const char *const h[] = { "hfront_porch", "hsync_len", "hback_porch", "hblank",
					 "htotal" };
	static const char *const v[] = { "vfront_porch", "vsync_len", "vback_porch", "vblank",
					 "vtotal" };

	fprintf(out, "%s:\n", group);
	write_range(out, state, "clock", draw_between(state, 60, 70), 12, " MHz");
	write_axis(out, state, h, 1024, 40);
	write_axis(out, state, v, 768, 5);
	if (one_in(state, 2))
		fprintf(out, "  refresh: {min: %u Hz, max: 70 Hz}\n", draw_between(state, 45, 53));
	if (one_in(state, 2))
		fputs("  refresh_advised: {min: 52 Hz, max: 72 Hz}\n", out);
}

/* The typical rows above make 43.3 to 55.4 kHz, so these leave the typical mode legal. */
static void write_line_limits(FILE *out, uint32_t *state)
{
	if (one_in(state, 3))
		fprintf(out, "  line_rate: {min: %u Hz}\n", draw_between(state, 40000, 43000));
	if (one_in(state, 3))
		fprintf(out, "  line_period: {min: %u ns}\n", draw_between(state, 16500, 18000));
}

static void write_wait(FILE *out, uint32_t *state, const char *from, const char *to,
		       uint32_t most_ms, const char *breach)
{
	fprintf(out, "    - {name: t%u, from: %s, to: %s", draw_between(state, 1, 9), from, to);
	fprintf(out, ", breach: %s", one_in(state, 2) ? breach : "error");
	if (most_ms <= 50 && !one_in(state, 4))
		fprintf(out, ", max: %u ms", draw_between(state, most_ms * 3 / 4, 2 * most_ms));
	fprintf(out, ", min: %u ms}\n", draw_between(state, 0, most_ms * 3 / 4));
}

const char *const further_names[FURTHER_NAMES] = { "reset", "disp", "avdd", "vgh" };

static void write_further_waits(FILE *out, uint32_t *state, const char *name, const char *before,
				size_t index)
{
	bool supply = index >= FIRST_FURTHER_SUPPLY;
	const char *on = index ? "on" : "released", *off = index ? "off" : "asserted";

	if (supply) {
		uint32_t rise_ms = draw_between(state, 2, 4);

		fprintf(out, "    - {name: r, from: %s on, to: %s settled, max: %u ms}\n", name,
			name, rise_ms);
		fprintf(out,
			"    - {name: s, from: vcc on, to: %s settled, min: %u ms, max: %u ms}\n",
			name, 2 * rise_ms, 20 * rise_ms);
	}
	fprintf(out, "    - {name: a, from: %s, to: %s %s, min: %u ms}\n", before, name, on,
		draw_between(state, 0, 3));
	fprintf(out, "    - {name: b, from: %s %s, to: signal on, min: %u ms, breach: warning}\n",
		name, supply ? "settled" : on, draw_between(state, 0, 3));
	fprintf(out, "    - {name: c, from: signal off, to: %s %s, min: %u ms}\n", name, off,
		draw_between(state, 0, 5));
	fprintf(out, "    - {name: d, from: %s %s, to: vcc off, min: %u ms}\n", name, off,
		draw_between(state, 0, 5));
}

/* Some of the further lines, from a random one on, so that their numbers differ between panels. */
static void write_further_lines(FILE *out, uint32_t *state)
{
	static const char *const kinds[FURTHER_NAMES] = { "reset", "control", "supply", "supply" };
	size_t first = draw_between(state, 0, FURTHER_NAMES - 1),
	       count = draw_between(state, 1, FURTHER_NAMES);
	const char *before = "vcc settled";

	for (size_t i = 0; i < count; i++) {
		size_t index = (first + i) % FURTHER_NAMES;

		write_further_waits(out, state, further_names[index], before, index);
		before = index == 0 ? "reset released" : "vcc settled";
	}
	fputs("  lines:\n", out);
	for (size_t i = first; i < first + count; i++)
		fprintf(out, "    - {name: %s, kind: %s}\n", further_names[i % FURTHER_NAMES],
			kinds[i % FURTHER_NAMES]);
}

static void write_polarities(FILE *out, uint32_t *state, bool syncs, bool others)
{
	static const char *const rows[][3] = {
		{ "de_active", "high", "low" },    { "sampling_edge", "falling", "rising" },
		{ "sync_active", "low", "high" },  { "hsync_active", "low", "high" },
		{ "vsync_active", "low", "high" },
	};
	bool apart = one_in(state, 2);

	for (size_t i = 0; i < LENGTH(rows); i++) {
		if (!(i < 2 ? others : syncs && apart == (i > 2)) || !one_in(state, 2))
			continue;
		fprintf(out, "  %s: {value: %s,", rows[i][0], rows[i][1 + one_in(state, 12)]);
		fprintf(out, " basis: %s, note: made up}\n",
			one_in(state, 3) && i < 2 ? "inferred" : "stated");
	}
}

static void write_power(FILE *out, uint32_t *state)
{
	fprintf(out, "power:\n  basis: %s\n  intervals:\n",
		one_in(state, 5) ? "assumed" : "stated");
	if (!one_in(state, 4))
		write_wait(out, state, "vcc on", "vcc settled", 8, "error");
	write_wait(out, state, one_in(state, 4) ? "vcc on" : "vcc settled", "signal on", 50,
		   "warning");
	if (one_in(state, 4)) {
		write_wait(out, state, "signal on", "backlight_supply on", 400, "at_light");
	} else {
		bool pwm_first = one_in(state, 5);

		write_wait(out, state, "signal on", "backlight_supply on", 400, "at_light");
		write_wait(out, state, "backlight_supply settled",
			   pwm_first ? "backlight_pwm on" : "backlight_enable on", 60, "warning");
		write_wait(out, state, pwm_first ? "backlight_pwm on" : "backlight_enable on",
			   pwm_first ? "backlight_enable on" : "backlight_pwm on", 60, "warning");
		write_wait(out, state, "backlight_pwm off", "backlight_enable off", 60, "warning");
		write_wait(out, state, "backlight_enable off", "backlight_supply off", 60,
			   "warning");
	}
	write_wait(out, state, "backlight_supply down", "signal off", 200, "at_light");
	write_wait(out, state, "signal off", "vcc off", 50, "warning");
	write_wait(out, state, "vcc down", "vcc on", 1000, "warning");
}

static void write_backlight(FILE *out, uint32_t *state)
{
	uint32_t corner_hz = draw_between(state, 4, 20) * 100;

	fputs("backlight:\n", out);
	if (one_in(state, 6)) {
		fputs("  type: ccfl\n", out);
		write_range(out, state, "lamp_current", draw_between(state, 4000, 6000), 1500,
			    " uA");
		return;
	}
	if (one_in(state, 5)) {
		fputs("  type: led\n", out);
		write_range(out, state, "led_current", draw_between(state, 4000, 6000), 1500,
			    " uA");
		return;
	}
	fputs(one_in(state, 4) ? "" : "  type: led\n", out);
	fprintf(out, "  pwm_frequency: {min: %u Hz,", draw_between(state, 100, 400));
	fprintf(out, " max: %u Hz}\n", draw_between(state, 2000, 25000));
	fprintf(out, "  duty:\n    - {to: %u Hz, min: %u%%}\n", corner_hz,
		draw_between(state, 1, 30));
	fprintf(out, "    - {from: %u Hz, min_on: %u us,", corner_hz, draw_between(state, 1, 30));
	fprintf(out, " max: %u%%}\n", draw_between(state, 80, 100));
}

static void write_color(FILE *out, uint32_t *state)
{
	uint32_t depths = draw_between(state, 1, 4);
	bool six_is_high = one_in(state, 2);

	fputs("color:\n", out);
	if (depths != 2)
		fputs("  mapping_6bit: jeida-18\n", out);
	if (depths != 1)
		fprintf(out, "  mapping_8bit: %s\n", one_in(state, 4) ? "jeida-24" : "vesa-24");
	fprintf(out, "straps:\n  reverse_scan: %s\n", one_in(state, 4) ? "low" : "high");
	if (depths > 2 && !one_in(state, 4))
		fprintf(out, "  select_6bit: %s\n  select_8bit: %s\n", six_is_high ? "high" : "low",
			six_is_high ? "low" : "high");
}

static struct spec *made_up_spec(uint32_t seed)
{
	uint32_t state = seed * 2654435761U;
	struct memory_file file;
	FILE *out = memory_open(&file);

	fprintf(out, "format: 1\nname: MADE-UP-%u\ngeometry: {hactive: 1024, vactive: 768}\n",
		seed);
	write_timing(out, &state, "timing");
	bool hv = one_in(&state, 3);
	uint32_t extras = ~state, lines = state ^ seed;

	write_line_limits(out, &lines);
	write_polarities(out, &extras, !hv, true);
	if (hv) {
		write_timing(out, &state, "timing_hv");
		write_polarities(out, &extras, true, false);
	}
	if (!one_in(&state, 8)) {
		write_power(out, &state);
		fflush(out);
		/* Frames need a slowest rate. */
		if (!hv && strstr(file.text, " refresh: "))
			fprintf(out,
				"    - {name: f, from: signal on, to: backlight_supply on, min: %u "
				"frames}\n",
				draw_between(&extras, 4, 16));
		if (!one_in(&extras, 3))
			write_further_lines(out, &extras);
	}
	if (!one_in(&state, 8))
		write_backlight(out, &state);
	if (!one_in(&state, 8))
		write_color(out, &state);

	char *text = memory_close(&file);
	struct spec *spec = spec_of_text(text);

	free(text);
	return spec;
}

static void pool_add(struct panel_pool *pool, struct spec *spec)
{
	cr_assert_not_null(spec);
	cr_assert_lt(pool->count, LENGTH(pool->specs));
	pool->specs[pool->count] = spec;
	pool->panels[pool->count++] = spec_panel(spec);
}

struct panel_pool pool_make(size_t made_up)
{
	struct panel_pool pool = { 0 };
	glob_t fixtures;

	while (panelspec_panel_at(panelspec_builtin(), pool.count, &pool.panels[pool.count]) ==
	       PANELSPEC_OK)
		pool.count++;
	cr_assert_eq(glob(SOURCE_DIR "/tests/fixtures/specs/*.yaml", 0, NULL, &fixtures), 0);
	for (size_t i = 0; i < fixtures.gl_pathc; i++)
		pool_add(&pool, spec_load(fixtures.gl_pathv[i], stderr));
	globfree(&fixtures);
	for (uint32_t seed = 1; seed <= made_up; seed++)
		pool_add(&pool, made_up_spec(seed));
	return pool;
}

void pool_free(struct panel_pool *pool)
{
	for (size_t i = 0; i < pool->count; i++)
		spec_free(pool->specs[i]);
}
