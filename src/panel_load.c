/* SPDX-License-Identifier: MIT */
/* Decoding a binary table into the structures of a compiled one. load_check.c checks the values. */
#include "binary_table.h"
#include "load_check.h"

/* The start of the caller's memory. The additional lines, the rows and the names follow it. */
typedef struct panelspec_table2_panel loaded_panel;

struct alignment_probe {
	char byte;
	loaded_panel panel;
};

#define ALIGNMENT (sizeof(struct alignment_probe) - sizeof(loaded_panel))
#define SMALLEST_TABLE \
	(PSPEC_BINARY_HEADER + PSPEC_BINARY_SETTINGS + 2 * PSPEC_BINARY_MODE + PSPEC_BINARY_CRC)

struct reader {
	const uint8_t *next;
};

static uint8_t take_8(struct reader *reader)
{
	return *reader->next++;
}

static uint16_t take_16(struct reader *reader)
{
	uint32_t low = take_8(reader);

	return (uint16_t)(low | (uint32_t)take_8(reader) << 8);
}

static uint32_t take_32(struct reader *reader)
{
	uint32_t low = take_16(reader);

	return low | (uint32_t)take_16(reader) << 16;
}

/* C leaves it to the compiler what a cast of a large unsigned value gives. */
static int32_t take_signed(struct reader *reader)
{
	uint32_t word = take_32(reader);

	return word >> 31 ? -(int32_t)~word - 1 : (int32_t)word;
}

uint32_t pspec_crc32(const uint8_t *bytes, size_t size)
{
	uint32_t crc = PSPEC_U32_MAX;

	for (size_t i = 0; i < size; i++) {
		crc ^= bytes[i];
		for (unsigned bit = 0; bit < 8; bit++)
			crc = crc >> 1 ^ (crc & 1 ? 0xedb88320U : 0);
	}
	return ~crc;
}

/* Checks the header and the CRC, and gives the table's length. */
static panelspec_status check_envelope(const uint8_t *bytes, size_t size, size_t *length)
{
	struct reader reader = { bytes };
	uint32_t stated;

	if (size < sizeof(uint32_t) || take_32(&reader) != PSPEC_BINARY_MAGIC)
		return PANELSPEC_E_FORMAT;
	if (size < PSPEC_BINARY_HEADER)
		return PANELSPEC_E_CORRUPT;
	if (take_32(&reader) != PSPEC_BINARY_FORMAT)
		return PANELSPEC_E_FORMAT;
	stated = take_32(&reader);
	if (stated < SMALLEST_TABLE || stated > size)
		return PANELSPEC_E_CORRUPT;

	*length = (size_t)stated;
	reader.next = bytes + *length - PSPEC_BINARY_CRC;
	if (take_32(&reader) != pspec_crc32(bytes, *length - PSPEC_BINARY_CRC))
		return PANELSPEC_E_CORRUPT;
	return PANELSPEC_OK;
}

static void take_mode(struct reader *reader, struct panelspec_table_mode *mode)
{
	mode->clock_hz = take_32(reader);
	for (size_t i = 0; i < PSPEC_LENGTH(mode->h); i++)
		mode->h[i] = take_16(reader);
	for (size_t i = 0; i < PSPEC_LENGTH(mode->v); i++)
		mode->v[i] = take_16(reader);
}

/* The part that has the same size in every table. */
static void take_settings(struct reader *reader, loaded_panel *loaded)
{
	struct panelspec_panel *panel = &loaded->panel;

	panel->limit_count = take_8(reader);
	panel->gap_count = take_8(reader);
	panel->duty_count = take_8(reader);
	panel->line_count = take_8(reader);
	loaded->further_count = take_8(reader);
	panel->conflicts = take_8(reader);
	panel->traits = take_8(reader);
	panel->backlight = take_8(reader);
	panel->mapping[0] = take_8(reader);
	panel->mapping[1] = take_8(reader);
	panel->select[0] = take_8(reader);
	panel->select[1] = take_8(reader);
	panel->reverse = take_8(reader);
	panel->step_line[PANELSPEC_TABLE_POLARITIES] = take_8(reader);
	take_mode(reader, &panel->typical[0]);
	take_mode(reader, &panel->typical[1]);
}

static void take_limit(struct reader *reader, struct panelspec_table_limit *limit)
{
	limit->key = take_16(reader);
	limit->basis = take_8(reader);
	limit->use = take_8(reader);
	limit->min = take_signed(reader);
	limit->typ = take_signed(reader);
	limit->max = take_signed(reader);
}

static void take_gap(struct reader *reader, struct panelspec_table_gap *gap)
{
	gap->from = take_8(reader);
	gap->to = take_8(reader);
	gap->ramp = take_8(reader);
	gap->breach = take_8(reader);
	gap->min_us = take_32(reader);
	gap->max_us = take_32(reader);
}

static void take_duty(struct reader *reader, struct panelspec_table_duty *duty)
{
	duty->from_hz = take_32(reader);
	duty->to_hz = take_32(reader);
	duty->min_ppm = take_32(reader);
	duty->max_ppm = take_32(reader);
	duty->min_on_ns = take_32(reader);
	duty->flags = take_32(reader);
}

/* The bytes between the settings and the names. With 8-bit counts, it fits a 16-bit size_t. */
static size_t rows_in_table(const loaded_panel *loaded)
{
	const struct panelspec_panel *panel = &loaded->panel;

	return (size_t)panel->limit_count * PSPEC_BINARY_LIMIT +
	       (size_t)panel->gap_count * PSPEC_BINARY_GAP +
	       (size_t)panel->duty_count * PSPEC_BINARY_DUTY + (size_t)2 * panel->line_count +
	       loaded->further_count;
}

/* The memory for everything except the names, at the worst alignment. */
static size_t rows_in_memory(const loaded_panel *loaded)
{
	const struct panelspec_panel *panel = &loaded->panel;

	return ALIGNMENT - 1 + sizeof(*loaded) + loaded->further_count * sizeof(*loaded->further) +
	       panel->limit_count * sizeof(*panel->limits) +
	       panel->gap_count * sizeof(*panel->gaps) + panel->duty_count * sizeof(*panel->duties);
}

/* Copies the names, and points to them. Returns 0 unless exactly the expected number is there. */
static int take_names(struct reader *reader, size_t size, char *names, loaded_panel *loaded,
		      struct panelspec_table_line *further)
{
	size_t first_line = (size_t)1 + loaded->panel.gap_count, found = 0, start = 0;

	loaded->panel.name = names;
	for (size_t i = 0; i < size; i++) {
		((uint8_t *)names)[i] = take_8(reader);
		if (names[i])
			continue;
		if (found == 1)
			loaded->panel.gap_names = names + start;
		if (found >= first_line && found - first_line < loaded->further_count)
			further[found - first_line].name = names + start;
		found++;
		start = i + 1;
	}
	return start == size && found == first_line + loaded->further_count;
}

/* Lays the arrays out after `loaded`, in falling order of alignment, so that none needs padding. */
static int take_rows(struct reader *reader, size_t names_size, loaded_panel *loaded)
{
	struct panelspec_panel *panel = &loaded->panel;
	struct panelspec_table_line *further = (void *)(loaded + 1);
	struct panelspec_table_limit *limits = (void *)(further + loaded->further_count);
	struct panelspec_table_gap *gaps = (void *)(limits + panel->limit_count);
	struct panelspec_table_duty *duties = (void *)(gaps + panel->gap_count);

	loaded->further = further;
	panel->limits = limits;
	panel->gaps = gaps;
	panel->duties = duties;
	for (size_t i = 0; i < panel->limit_count; i++)
		take_limit(reader, &limits[i]);
	for (size_t i = 0; i < panel->gap_count; i++)
		take_gap(reader, &gaps[i]);
	for (size_t i = 0; i < panel->duty_count; i++)
		take_duty(reader, &duties[i]);
	for (size_t i = 0; i < (size_t)2 * panel->line_count; i++)
		loaded->step_line[i] = take_8(reader);
	for (size_t i = 0; i < loaded->further_count; i++)
		further[i].kind = take_8(reader);
	return take_names(reader, names_size, (char *)(duties + panel->duty_count), loaded,
			  further);
}

/* PANELSPEC_TYPES_HEADER need not supply uintptr_t. */
static size_t address_of(const void *pointer)
{
	return (size_t)pointer;
}

static int overlap(const void *a, size_t a_size, const void *b, size_t b_size)
{
	return address_of(a) - address_of(b) < b_size || address_of(b) - address_of(a) < a_size;
}

/* `settings` is the decoded start of the table, and the reader is just after it. */
static panelspec_status build_panel(struct reader *reader, const loaded_panel *settings,
				    size_t names_size, uint8_t *memory,
				    const struct panelspec_panel **panel)
{
	loaded_panel *loaded = (void *)(memory + (0 - address_of(memory)) % ALIGNMENT);

	*loaded = *settings;
	if (!take_rows(reader, names_size, loaded) || !pspec_is_consistent(loaded)) {
		/* A pointer from an earlier load into this memory now gets an error. */
		loaded->panel.format = 0;
		return PANELSPEC_E_CORRUPT;
	}
	*panel = &loaded->panel;
	return PANELSPEC_OK;
}

panelspec_status panelspec_panel_load(const void *bytes, size_t size, void *memory, size_t capacity,
				      size_t *needed, const struct panelspec_panel **panel)
{
	loaded_panel settings = { .panel.format = PANELSPEC_TABLE2_FORMAT };
	size_t length = 0, names_size, total;
	panelspec_status status;
	struct reader reader;

	if ((size && !bytes) || (memory ? !panel : capacity != 0))
		return PANELSPEC_E_ARGUMENT;
	status = check_envelope(bytes, size, &length);
	if (status)
		return status;

	reader.next = (const uint8_t *)bytes + PSPEC_BINARY_HEADER;
	take_settings(&reader, &settings);
	if (settings.panel.line_count > PANELSPEC_MAX_LINES ||
	    settings.further_count > PANELSPEC_MAX_LINES ||
	    rows_in_table(&settings) > length - SMALLEST_TABLE)
		return PANELSPEC_E_CORRUPT;

	names_size = length - SMALLEST_TABLE - rows_in_table(&settings);
	total = names_size + rows_in_memory(&settings);
	/* The sum wraps only for a table that nearly fills the address space. */
	if (total < names_size)
		return PANELSPEC_E_CORRUPT;
	if (needed)
		*needed = total;
	if (!memory || capacity < total)
		return PANELSPEC_E_NO_SPACE;
	if (overlap(bytes, length, memory, total))
		return PANELSPEC_E_ARGUMENT;
	return build_panel(&reader, &settings, names_size, memory, panel);
}
