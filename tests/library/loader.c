/* SPDX-License-Identifier: MIT */
#include <stdlib.h>

#include <panelspec/table2.h>

#include "binary_table.h"
#include "support.h"
#include "write/binary.h"

#define U16(n) (uint8_t)(n), (uint8_t)((n) >> 8)
#define U32(n) U16((uint32_t)(n)), U16((uint32_t)(n) >> 16)
#define ABSENT U32(0x80000000)
#define NO_MAX U32(0x7fffffff)

/* Written from docs/table-format.md, not by the writer. The CRC is from Python's zlib.crc32(). */
/* clang-format off */
static const uint8_t sample[] = {
	'P', 'S', 'P', 'T', U32(1), U32(191),
	2, 3, 1, 2, 1,  0, 0, 1,  1, 2,  1, 2,  2, 0x21,
	U32(25200000), U16(640), U16(16), U16(96), U16(48), U16(480), U16(10), U16(2), U16(33),
	U32(0), U16(0), U16(0), U16(0), U16(0), U16(0), U16(0), U16(0), U16(0),
	U16(1), 1, 1, U32(20000000), U32(25200000), U32(30000000),
	U16(2), 2, 3, U32(640), ABSENT, U32(640),
	0, 0, 0, 0, U32(500), U32(10000),
	0, 1, 0, 0, U32(5000), U32(50000),
	3, 4, 4, 0, U32(400000), NO_MAX,
	U32(0), U32(0xffffffff), U32(50000), U32(1000000), U32(0), U32(0),
	0, 5, 5, 0,
	3,
	'D', 'O', 'C', '-', '1', 0, 'T', '1', 0, 'T', '2', 0, 'T', '3', 0,
	'n', 'r', 'e', 's', 'e', 't', '_', '1', 0,
	U32(0x3a3acdb1),
};
/* clang-format on */

enum {
	SETTINGS = 12,
	LIMITS = 66,
	NAMES = 163
};

static _Alignas(16) uint8_t memory[4096];
static const struct panelspec_panel *panel;

static panelspec_status load(const void *bytes, size_t size)
{
	return panelspec_panel_load(bytes, size, memory, sizeof(memory), NULL, &panel);
}

/* Loads the sample with one byte changed, and its CRC made right again. */
static panelspec_status load_changed(size_t offset, uint8_t value)
{
	uint8_t table[sizeof(sample)];

	memcpy(table, sample, sizeof(table));
	table[offset] = value;

	const uint32_t crc = pspec_crc32(table, sizeof(table) - 4);

	memcpy(table + sizeof(table) - 4, (const uint8_t[]){ U32(crc) }, 4);
	return load(table, sizeof(table));
}

Test(loader, reads_a_table_written_from_the_manual)
{
	struct panelspec_schedule schedule;
	struct panelspec_step steps[4];
	struct panelspec_mode mode;
	struct panelspec_fact fact;
	uint32_t word, period_ns = 1000000, duty_ns = 1;
	size_t count;

	EXPECT(load(sample, sizeof(sample)), PANELSPEC_OK);
	cr_assert_str_eq(panelspec_panel_name(panel), "DOC-1");
	cr_assert_str_eq(panelspec_interval_name(panel, 2), "T3");
	cr_assert_str_eq(panelspec_line_name(panel, PANELSPEC_LINE_FURTHER), "nreset_1");
	EXPECT(panelspec_mode_typical(panel, 0, &mode), PANELSPEC_OK);
	EXPECT(panelspec_mode_refresh(&mode), 60000);
	EXPECT(panelspec_mode_polarities(panel, 0, &word), PANELSPEC_OK);
	EXPECT(word, PANELSPEC_MODE_HSYNC_LOW | PANELSPEC_MODE_DE_HIGH);
	EXPECT(panelspec_get_fact(panel, PANELSPEC_KEY_HACTIVE, &fact), PANELSPEC_OK);
	cr_assert(fact.max == 640 && fact.typ == PANELSPEC_ABSENT &&
		  fact.basis == PANELSPEC_BASIS_INFERRED);
	EXPECT(panelspec_get_fact(panel, PANELSPEC_KEY_VCC, &fact), PANELSPEC_E_NOT_LINKED);
	EXPECT(panelspec_select_level(panel, 8, &word), PANELSPEC_OK);
	EXPECT(word, PANELSPEC_LEVEL_HIGH);
	EXPECT(panelspec_pwm_clamp(panel, &period_ns, &duty_ns, NULL), PANELSPEC_OK);
	EXPECT(duty_ns, 50000);
	EXPECT(panelspec_power_schedule(panel, NULL, &schedule, steps, 4, &count), PANELSPEC_OK);
	EXPECT(steps[1].at_us, 15 * MS);
	EXPECT(steps[1].latest_us, 50500);
	EXPECT(schedule.ready_us, 400 * MS);
}

Test(loader, the_writer_gives_the_same_bytes)
{
	size_t size;

	EXPECT(load(sample, sizeof(sample)), PANELSPEC_OK);

	uint8_t *table = binary_table(panel, &size);

	EXPECT(size, sizeof(sample));
	cr_assert_arr_eq(table, sample, size);
	free(table);
}

Test(loader, any_alignment_and_padding)
{
	uint8_t eeprom[sizeof(sample) + 64];
	size_t needed = 0, again = 0;

	EXPECT(panelspec_panel_load(sample, sizeof(sample), NULL, 0, &needed, NULL),
	       PANELSPEC_E_NO_SPACE);
	for (size_t offset = 0; offset < 16; offset++) {
		const size_t size = sizeof(eeprom) - offset;
		uint8_t *start = memory + offset;

		memset(eeprom, 0xff, sizeof(eeprom));
		memcpy(eeprom + offset, sample, sizeof(sample));
		memset(memory, 0xaa, sizeof(memory));
		panel = NULL;
		EXPECT(panelspec_panel_load(eeprom + offset, size, start, needed - 1, &again,
					    &panel),
		       PANELSPEC_E_NO_SPACE);
		cr_assert(!panel && again == needed && start[16] == 0xaa);
		EXPECT(panelspec_panel_load(eeprom + offset, size, start, needed, NULL, &panel),
		       PANELSPEC_OK);
		EXPECT((uintptr_t)panel % _Alignof(struct panelspec_panel), 0);
		cr_assert(start[needed] == 0xaa && (!offset || start[-1] == 0xaa));
		memset(eeprom, 0, sizeof(eeprom));
		cr_assert_str_eq(panelspec_panel_name(panel), "DOC-1");
	}
}

Test(loader, damage_is_found_and_leaves_the_loaded_panel_alone)
{
	uint8_t table[sizeof(sample)];

	EXPECT(load(sample, sizeof(sample)), PANELSPEC_OK);
	for (size_t size = 0; size < sizeof(sample); size++)
		EXPECT(load(sample, size), size < 4 ? PANELSPEC_E_FORMAT : PANELSPEC_E_CORRUPT);
	for (size_t bit = 0; bit < 8 * sizeof(sample); bit++) {
		memcpy(table, sample, sizeof(table));
		table[bit / 8] ^= (uint8_t)BIT(bit % 8);
		EXPECT(load(table, sizeof(table)),
		       bit < 64 ? PANELSPEC_E_FORMAT : PANELSPEC_E_CORRUPT);
	}
	memset(table, 0xff, sizeof(table));
	EXPECT(load(table, sizeof(table)), PANELSPEC_E_FORMAT);
	cr_assert_str_eq(panelspec_panel_name(panel), "DOC-1");
}

Test(loader, bad_arguments)
{
	const size_t size = sizeof(sample);

	EXPECT(load(NULL, size), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_panel_load(sample, size, NULL, 999, NULL, &panel), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_panel_load(sample, size, memory, 999, NULL, NULL), PANELSPEC_E_ARGUMENT);
	memcpy(memory + 10, sample, size);
	EXPECT(load(memory + 10, size), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_panel_load(memory + 10, size, memory + 9 + size, 999, NULL, &panel),
	       PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_panel_load(memory + 10, size, memory + 10 + size, 999, NULL, &panel),
	       PANELSPEC_OK);
}

Test(loader, counts_and_names_must_match_the_length)
{
	EXPECT(load_changed(NAMES, 'd'), PANELSPEC_OK);
	for (size_t count = SETTINGS; count < SETTINGS + 5; count++)
		for (unsigned value = 0; value <= UINT8_MAX; value++)
			if (value != sample[count])
				EXPECT(load_changed(count, (uint8_t)value), PANELSPEC_E_CORRUPT);
	EXPECT(load_changed(NAMES + 1, 0), PANELSPEC_E_CORRUPT);
	EXPECT(load_changed(NAMES + 5, 'x'), PANELSPEC_E_CORRUPT);
	EXPECT(load_changed(sizeof(sample) - 5, 'x'), PANELSPEC_E_CORRUPT);
}

Test(loader, a_failure_half_way_disables_the_earlier_panel)
{
	struct panelspec_mode mode;

	EXPECT(load(sample, sizeof(sample)), PANELSPEC_OK);
	EXPECT(load_changed(LIMITS, 31), PANELSPEC_E_CORRUPT);
	EXPECT(panelspec_mode_typical(panel, 0, &mode), PANELSPEC_E_FORMAT);
}

/* The sample as structures, for a test to spoil. */
static struct panelspec_table2_panel wide;
static struct panelspec_table_limit limits[2];
static struct panelspec_table_gap gaps[PANELSPEC_TABLE_MAX_INTERVALS + 1];
static struct panelspec_table_duty duty;
static struct panelspec_table_line lines[PANELSPEC_MAX_LINES];

static void unpack_sample(void)
{
	static const char no_names[LENGTH(gaps)] = "";

	EXPECT(load(sample, sizeof(sample)), PANELSPEC_OK);
	wide = *(const struct panelspec_table2_panel *)panel;
	wide.panel.limits = memcpy(limits, panel->limits, sizeof(limits));
	wide.panel.gaps = memcpy(gaps, panel->gaps, 3 * sizeof(*gaps));
	wide.panel.duties = memcpy(&duty, panel->duties, sizeof(duty));
	wide.panel.gap_names = no_names;
	wide.further = lines;
	for (size_t i = 0; i < LENGTH(lines); i++)
		lines[i] = (struct panelspec_table_line){ "a", PANELSPEC_KIND_RESET };
}

static panelspec_status repack(void)
{
	size_t size;
	uint8_t *table = binary_table(&wide.panel, &size);
	const panelspec_status status = load(table, size);

	free(table);
	return status;
}

#define AFTER(change, status) (unpack_sample(), (change), EXPECT(repack(), status))
#define REFUSED(...) AFTER((__VA_ARGS__), PANELSPEC_E_CORRUPT)
#define ACCEPTED(...) AFTER((__VA_ARGS__), PANELSPEC_OK)

Test(loader, inconsistent_settings)
{
	ACCEPTED(wide.panel.conflicts = 0x7f);
	REFUSED(wide.panel.conflicts = 0x80);
	REFUSED(wide.panel.backlight = 3);
	REFUSED(wide.panel.mapping[0] = PANELSPEC_MAPPING_VESA_24);
	REFUSED(wide.panel.mapping[1] = PANELSPEC_MAPPING_RGB666);
	REFUSED(wide.panel.mapping[1] = 6);
	REFUSED(wide.panel.select[0] = 3);
	REFUSED(wide.panel.select[1] = 3);
	REFUSED(wide.panel.reverse = 3);
	REFUSED(wide.panel.step_line[PANELSPEC_TABLE_POLARITIES] = 0x0c);
	ACCEPTED(wide.panel.step_line[PANELSPEC_TABLE_POLARITIES] = 0x06);
}

Test(loader, inconsistent_timing)
{
	REFUSED(limits[0].key = PANELSPEC_KEY_NONE);
	REFUSED(limits[0].key = PANELSPEC_KEY_CLOCK_PERIOD);
	REFUSED(limits[0].key = PANELSPEC_KEY_HV_CLOCK);
	REFUSED(limits[0].key = PANELSPEC_KEY_PWM_FREQUENCY);
	REFUSED(limits[0].use |= PANELSPEC_TABLE_ADVICE);
	REFUSED(limits[1] = limits[0]);
	REFUSED(limits[0].basis = 0);
	REFUSED(limits[0].basis = 4);
	REFUSED(limits[0].min = -1);
	REFUSED(limits[0].typ = -1);
	REFUSED(limits[0].max = -1);
	REFUSED(limits[0].key = PANELSPEC_KEY_LED_CURRENT, limits[0].use = 0, limits[0].max = 1);
	REFUSED(wide.panel.typical[0].clock_hz = 30000001);
	REFUSED(wide.panel.typical[0].clock_hz = 0, wide.panel.limit_count = 0);
	REFUSED(wide.panel.typical[0].v[0] = 0);
	REFUSED(wide.panel.typical[0].h[2] = 0);
	ACCEPTED(wide.panel.typical[0].v[0] = 65535 - 45);
	REFUSED(wide.panel.typical[0].v[0] = 65536 - 45);
	REFUSED(wide.panel.typical[1].clock_hz = 1);
	ACCEPTED(wide.panel.typical[0].clock_hz = 0, wide.panel.conflicts = 1);
}

Test(loader, inconsistent_duties)
{
	REFUSED(duty.from_hz = 2, duty.to_hz = 1);
	REFUSED(duty.max_ppm = 49999);
	REFUSED(duty.max_ppm = 1000001);
	REFUSED(duty.flags = PANELSPEC_CLAMP_RAISED);
	ACCEPTED(duty.flags = PANELSPEC_CLAMP_NONLINEAR);
}

Test(loader, inconsistent_lines)
{
	REFUSED(wide.step_line[1] = wide.step_line[2] = 6);
	REFUSED(wide.step_line[1] = wide.step_line[2] = VCC);
	REFUSED(wide.step_line[2] = SIGNAL);
	REFUSED(wide.step_line[2] = VCC);
	REFUSED(lines[0].kind = 0);
	REFUSED(lines[0].kind = PANELSPEC_KIND_SIGNAL);
	REFUSED(lines[0].name = "");
	REFUSED(lines[0].name = "a/b");
	ACCEPTED(lines[0].name = "A-name-of-exactly-31-characters");
	REFUSED(lines[0].name = "A-name-of-exactly-32-characters_");
	REFUSED(wide.panel.gap_count = 0);
	REFUSED(wide.panel.line_count = 0);
	ACCEPTED(wide.panel.gap_count = wide.panel.line_count = 0);
}

static void repeat_off_time(uint8_t gap_count)
{
	for (wide.panel.gap_count = 3; wide.panel.gap_count < gap_count; wide.panel.gap_count++)
		gaps[wide.panel.gap_count] = gaps[2];
}

/* Twelve lines, with a maximum from each of the first `count` to the next. */
static void chain_maximums(uint8_t count)
{
	wide.panel.line_count = wide.further_count = PANELSPEC_MAX_LINES;
	for (uint8_t i = 0; i < PANELSPEC_MAX_LINES; i++) {
		wide.step_line[i] = wide.step_line[PANELSPEC_MAX_LINES + i] = i;
		gaps[i] =
			(struct panelspec_table_gap){ i, i + 1, PANELSPEC_TABLE_NO_RAMP, 0, 0, 9 };
	}
	wide.panel.gap_count = count;
}

Test(loader, inconsistent_gaps)
{
	REFUSED(gaps[2].to = 5);
	REFUSED(gaps[2].from = 4);
	REFUSED(gaps[2].to = 2);
	REFUSED(gaps[2].from = 1);
	REFUSED(gaps[1].to = 2);
	REFUSED(gaps[1].ramp = PANELSPEC_RAMP_VCC_FALL);
	REFUSED(gaps[2].from = 2, gaps[2].ramp = PANELSPEC_RAMP_FURTHER + 1);
	ACCEPTED(gaps[2].ramp = PANELSPEC_RAMP_VCC_FALL);
	REFUSED(gaps[0].ramp = PANELSPEC_TABLE_NO_RAMP);
	REFUSED(gaps[1].breach = 3);
	REFUSED(gaps[1].breach = PANELSPEC_BREACH_AT_LIGHT);
	REFUSED(gaps[1].min_us = 50001);
	REFUSED(gaps[1].max_us = PANELSPEC_MAX_DELAY_US + 1);
	REFUSED(gaps[2].min_us = PANELSPEC_MAX_DELAY_US + 1);
	REFUSED(gaps[2].max_us = 500000);
	REFUSED(gaps[1] = gaps[0]);
	REFUSED(gaps[2] = gaps[0]);
	ACCEPTED(repeat_off_time(64));
	REFUSED(repeat_off_time(65));
	ACCEPTED(chain_maximums(10));
	REFUSED(chain_maximums(11));
	ACCEPTED(chain_maximums(3), gaps[2] = gaps[1]);
	REFUSED(chain_maximums(3), gaps[2] = gaps[1], gaps[2].from = 0);
}

Test(loader, the_overhead_is_a_bound)
{
	size_t size, needed = 0;

	/* Each additional line costs a pointer, and only three bytes of the table. */
	unpack_sample();
	wide.further_count = PANELSPEC_MAX_LINES;
	wide.panel.gap_count = wide.panel.line_count = 0;

	uint8_t *table = binary_table(&wide.panel, &size);

	EXPECT(panelspec_panel_load(table, size, memory, size + PANELSPEC_LOAD_OVERHEAD, &needed,
				    &panel),
	       PANELSPEC_OK);
	free(table);
}
