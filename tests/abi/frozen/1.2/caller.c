/* SPDX-License-Identifier: MIT */
/*
 * A program written against this directory's release, which calls every function that it added. It
 * is never edited once that is released.
 *
 * Its expected values come from the specs beside it. Its argument is a directory with their binary
 * tables. It prints each key with its place in a spec and its unit.
 */
#include <stdio.h>
#include <string.h>

#include <panelspec/panelspec.h>

#include "frozen.h"

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))
#define EXPECT(condition) expect(condition, #condition, __LINE__)
#define OK(call) EXPECT((call) == PANELSPEC_OK)

static const char *table_directory;
static int failures;

static void expect(int holds, const char *text, int line)
{
	if (!holds) {
		fprintf(stderr, "caller.c:%d: not so: %s\n", line, text);
		failures++;
	}
}

static int same(const char *text, const char *wanted)
{
	return text && strcmp(text, wanted) == 0;
}

static void list_keys(void)
{
	uint32_t key = 0, unit = 0;

	for (size_t index = 0; panelspec_key_at(index, &key) == PANELSPEC_OK; index++) {
		OK(panelspec_key_unit(key, &unit));
		printf("%u %s %u\n", (unsigned)key, panelspec_key_name(key), (unsigned)unit);
	}
}

/* The panel lasts until the next call. */
static const struct panelspec_panel *load(const char *spec)
{
	static uint8_t table[1024], memory[sizeof(table) + PANELSPEC_LOAD_OVERHEAD];
	const struct panelspec_panel *panel = NULL;
	size_t size = 0, needed = 0;
	char path[4096];
	FILE *file;

	snprintf(path, sizeof(path), "%s/%s.table", table_directory, spec);
	file = fopen(path, "rb");
	EXPECT(file != NULL);
	if (!file)
		return NULL;
	size = fread(table, 1, sizeof(table), file);
	fclose(file);

	EXPECT(panelspec_panel_load(table, size - 1, NULL, 0, NULL, NULL) == PANELSPEC_E_CORRUPT);
	EXPECT(panelspec_panel_load(table, size, NULL, 0, &needed, NULL) == PANELSPEC_E_NO_SPACE);
	EXPECT(needed <= size + PANELSPEC_LOAD_OVERHEAD);
	OK(panelspec_panel_load(table, sizeof(table), memory, size + PANELSPEC_LOAD_OVERHEAD, NULL,
				&panel));
	memset(table, 0xff, sizeof(table));
	return panel;
}

static void expect_schedule(const struct panelspec_panel *panel, const uint32_t *at_ms,
			    size_t step_count, uint32_t ready_ms)
{
	struct panelspec_step steps[24] = { { 0 } };
	struct panelspec_schedule schedule = { 0 };
	size_t count = 0;

	OK(panelspec_power_schedule(panel, NULL, &schedule, steps, LENGTH(steps), &count));
	EXPECT(count == step_count && schedule.ready_us == ready_ms * 1000);
	for (size_t index = 0; index < step_count; index++)
		EXPECT(steps[index].at_us == at_ms[index] * 1000);
}

static void use_led_panel(const struct panelspec_panel *panel)
{
	static const uint32_t at_ms[] = { 0, 10, 460, 520, 530, 0, 10, 20, 220, 220 };
	uint32_t period_ns = 100000, duty_ns = 1, flags = 0, word = 0;
	struct panelspec_finding finding = { 0 };
	struct panelspec_mode mode = { 0 };
	char text[192];
	size_t length = 0;

	EXPECT(same(panelspec_panel_name(panel), "G104XCE-LM1"));
	expect_schedule(panel, at_ms, LENGTH(at_ms), 820);
	OK(panelspec_pwm_clamp(panel, &period_ns, &duty_ns, &flags));
	EXPECT(duty_ns == 20000 && flags == (PANELSPEC_CLAMP_RAISED | PANELSPEC_CLAMP_NONLINEAR));
	OK(panelspec_color_mapping(panel, 8, &word));
	EXPECT(word == PANELSPEC_MAPPING_VESA_24);
	OK(panelspec_select_level(panel, 8, &word));
	EXPECT(word == PANELSPEC_LEVEL_LOW);
	OK(panelspec_reverse_level(panel, PANELSPEC_SCAN_REVERSED, &word));
	EXPECT(word == PANELSPEC_LEVEL_HIGH);

	/* The wording may change, but not the values in it. */
	OK(panelspec_mode_typical(panel, 0, &mode));
	mode.clock_hz = 25000000;
	panelspec_mode_check(panel, &mode, &finding, 1, NULL);
	OK(panelspec_finding_text(panel, &finding, text, sizeof(text), &length));
	EXPECT(length == strlen(text) && strstr(text, "25 MHz") && strstr(text, "57.7 MHz"));
}

static void use_lamp_panel(const struct panelspec_panel *panel)
{
	struct panelspec_modeline line = { 0 };
	struct panelspec_sequencer sequencer;
	struct panelspec_mode mode = { 0 };
	uint32_t current_ua = 9000;

	OK(panelspec_lamp_clamp(panel, &current_ua, NULL));
	EXPECT(current_ua == 5500);
	EXPECT(panelspec_sequencer_init(&sequencer, panel, NULL, PANELSPEC_START_COLD) ==
	       PANELSPEC_E_ASSUMED);

	OK(panelspec_mode_typical(panel, PANELSPEC_MODE_HV, &mode));
	OK(panelspec_mode_to_modeline(&mode, &line));
	EXPECT(line.hsync_start == 840 && line.hsync_end == 968 && line.htotal == 1056);
	EXPECT(line.vsync_start == 601 && line.vsync_end == 605 && line.vtotal == 628);
	line.hsync_start = 807;
	OK(panelspec_mode_from_modeline(&line, &mode));
	EXPECT(mode.hfront_porch == 7 && mode.hsync_len == 161);
	EXPECT(panelspec_mode_check(panel, &mode, NULL, 0, NULL) == PANELSPEC_E_LIMITS);
	line.htotal = 799;
	EXPECT(panelspec_mode_from_modeline(&line, &mode) == PANELSPEC_E_ARGUMENT);
}

static void use_twelve_lines(const struct panelspec_panel *panel)
{
	static const uint32_t at_ms[] = { 0, 15, 25, 25, 32,  36,  40,  60,  100, 200, 210, 220,
					  0, 10, 20, 70, 130, 130, 130, 137, 139, 139, 139, 144 };
	uint32_t kind = 0, polarities = 0, current_ua = 60000;

	expect_schedule(panel, at_ms, LENGTH(at_ms), 644);
	EXPECT(same(panelspec_line_name(panel, PANELSPEC_LINE_FURTHER + 6), "disp"));
	EXPECT(same(panelspec_interval_name(panel, 27), "T28"));
	OK(panelspec_line_kind(panel, PANELSPEC_LINE_FURTHER, &kind));
	EXPECT(kind == PANELSPEC_KIND_RESET);
	OK(panelspec_mode_polarities(panel, 0, &polarities));
	EXPECT(polarities == (PANELSPEC_MODE_HSYNC_LOW | PANELSPEC_MODE_VSYNC_HIGH |
			      PANELSPEC_MODE_DE_HIGH | PANELSPEC_MODE_SAMPLE_FALLING));
	OK(panelspec_led_clamp(panel, &current_ua, NULL));
	EXPECT(current_ua == 50000);
}

/* A line of 800 clocks takes 28.6 us at 28 MHz, and comes at 27.5 kHz at 22 MHz. */
static void use_line_limits(const struct panelspec_panel *panel)
{
	struct panelspec_finding finding = { 0 };
	struct panelspec_mode mode = { 0 };

	OK(panelspec_mode_typical(panel, 0, &mode));
	mode.clock_hz = 28000000;
	EXPECT(panelspec_mode_check(panel, &mode, &finding, 1, NULL) == PANELSPEC_E_LIMITS);
	EXPECT(finding.key == PANELSPEC_KEY_LINE_PERIOD && finding.limit == 30000);
	mode.clock_hz = 22000000;
	EXPECT(panelspec_mode_check(panel, &mode, &finding, 1, NULL) == PANELSPEC_E_LIMITS);
	EXPECT(finding.key == PANELSPEC_KEY_LINE_RATE && finding.value == 27500);
}

static void use_pair(const struct panelspec_panel *panel)
{
	uint32_t period_ns = 10000000, duty_ns = 1;
	struct panelspec_mode mode;

	EXPECT(panelspec_mode_typical(panel, 0, &mode) == PANELSPEC_E_CONFLICT);
	OK(panelspec_pwm_clamp(panel, &period_ns, &duty_ns, NULL));
	EXPECT(period_ns == 5000000 && duty_ns == 500000);
}

int main(int argc, char **argv)
{
	static const struct {
		const char *spec, *name;
		void (*use)(const struct panelspec_panel *panel);
	} panels[] = {
		{ "innolux-g104xce-lm1", "G104XCE-LM1\xff\xff", use_led_panel },
		{ "auo-g104sn03-v0", "G104SN03 V0", use_lamp_panel },
		{ "twelve-lines", "TWELVE-LINES", use_twelve_lines },
		{ "line-limits", "LINE-LIMITS", use_line_limits },
		{ "pair", "ONE+OTHER", use_pair },
	};
	const struct panelspec_panel *compiled = NULL;
	struct panelspec_pin pin;

	if (argc != 2)
		return 2;
	table_directory = argv[1];
	EXPECT(panelspec_version() >= 10200);
	list_keys();
	for (size_t index = 0; index < LENGTH(panels); index++) {
		OK(panelspec_find(panelspec_set_frozen_limits(), panels[index].name, &compiled));
		panels[index].use(compiled);
		panels[index].use(load(panels[index].spec));
	}
	OK(panelspec_find(panelspec_builtin_limits(), "G104XCE-LM1", &compiled));
	EXPECT(panelspec_get_pin(compiled, 0, &pin) == PANELSPEC_E_NOT_LINKED);
	return failures != 0;
}
