/* SPDX-License-Identifier: MIT */
/* Writes the format of docs/table-format.md. */
#include "write/binary.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"
#include "binary_table.h"
#include "spec/power_lines.h"

static void put_16(FILE *out, uint32_t value)
{
	fputc((uint8_t)value, out);
	fputc((uint8_t)(value >> 8), out);
}

static void put_32(FILE *out, uint32_t value)
{
	put_16(out, value);
	put_16(out, value >> 16);
}

static void put_name(FILE *out, const char *name)
{
	fwrite(name, 1, strlen(name) + 1, out);
}

static uint8_t additional_line_count(const struct panelspec_panel *panel)
{
	return format_2_of(panel) ? format_2_of(panel)->further_count : 0;
}

static void put_settings(FILE *out, const struct panelspec_panel *panel)
{
	const uint8_t settings[PSPEC_BINARY_SETTINGS] = {
		panel->limit_count,
		panel->gap_count,
		panel->duty_count,
		panel->line_count,
		additional_line_count(panel),
		panel->conflicts,
		panel->traits,
		panel->backlight,
		panel->mapping[0],
		panel->mapping[1],
		panel->select[0],
		panel->select[1],
		panel->reverse,
		panel->step_line[PANELSPEC_TABLE_POLARITIES],
	};

	fwrite(settings, 1, sizeof(settings), out);
}

static void put_mode(FILE *out, const struct panelspec_table_mode *mode)
{
	put_32(out, mode->clock_hz);
	for (size_t i = 0; i < LENGTH(mode->h); i++)
		put_16(out, mode->h[i]);
	for (size_t i = 0; i < LENGTH(mode->v); i++)
		put_16(out, mode->v[i]);
}

static void put_limit(FILE *out, const struct panelspec_table_limit *limit)
{
	put_16(out, limit->key);
	fputc(limit->basis, out);
	fputc(limit->use, out);
	put_32(out, (uint32_t)limit->min);
	put_32(out, (uint32_t)limit->typ);
	put_32(out, (uint32_t)limit->max);
}

static void put_gap(FILE *out, const struct panelspec_table_gap *gap)
{
	fputc(gap->from, out);
	fputc(gap->to, out);
	fputc(gap->ramp, out);
	fputc(gap->breach, out);
	put_32(out, gap->min_us);
	put_32(out, gap->max_us);
}

static void put_duty(FILE *out, const struct panelspec_table_duty *duty)
{
	put_32(out, duty->from_hz);
	put_32(out, duty->to_hz);
	put_32(out, duty->min_ppm);
	put_32(out, duty->max_ppm);
	put_32(out, duty->min_on_ns);
	put_32(out, duty->flags);
}

/* Everything between the header and the CRC. */
static void put_body(FILE *out, const struct panelspec_panel *panel)
{
	const uint32_t lines_end = (uint32_t)PANELSPEC_LINE_FURTHER + additional_line_count(panel);

	put_settings(out, panel);
	for (size_t i = 0; i < LENGTH(panel->typical); i++)
		put_mode(out, &panel->typical[i]);
	for (size_t i = 0; i < panel->limit_count; i++)
		put_limit(out, &panel->limits[i]);
	for (size_t i = 0; i < panel->gap_count; i++)
		put_gap(out, &panel->gaps[i]);
	for (size_t i = 0; i < panel->duty_count; i++)
		put_duty(out, &panel->duties[i]);
	fwrite(step_lines(panel), 2, panel->line_count, out);
	for (uint32_t line = PANELSPEC_LINE_FURTHER; line < lines_end; line++)
		fputc((uint8_t)kind_of_line(panel, line), out);

	put_name(out, panel->name);
	for (size_t i = 0; i < panel->gap_count; i++)
		put_name(out, panelspec_interval_name(panel, i));
	for (uint32_t line = PANELSPEC_LINE_FURTHER; line < lines_end; line++)
		put_name(out, panelspec_line_name(panel, line));
}

uint8_t *binary_table(const struct panelspec_panel *panel, size_t *size)
{
	struct memory_file body, table;
	FILE *out = memory_open(&table);

	put_body(memory_open(&body), panel);
	memory_close(&body);

	put_32(out, PSPEC_BINARY_MAGIC);
	put_32(out, PSPEC_BINARY_FORMAT);
	put_32(out, (uint32_t)(PSPEC_BINARY_HEADER + body.size + PSPEC_BINARY_CRC));
	fwrite(body.text, 1, body.size, out);
	free(body.text);
	/* Flushing brings the text and its size up to date. */
	if (fflush(out) != 0)
		out_of_memory();
	put_32(out, pspec_crc32((const uint8_t *)table.text, table.size));
	memory_close(&table);
	*size = table.size;
	return (uint8_t *)table.text;
}
