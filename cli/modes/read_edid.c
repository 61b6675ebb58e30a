/* SPDX-License-Identifier: MIT */
/* The detailed timings of an EDID: its base block, and CTA-861, VTB and DisplayID extensions. */
#include <string.h>

#include "modes/edid.h"
#include "modes/raw_mode.h"
#include "modes/readers.h"
#include "report/phrase.h"

enum {
	TAG_NAME = 0xfc,
	TAG_CTA = 0x02,
	TAG_VTB = 0x10,
	TAG_DISPLAYID = 0x70,
	DISPLAYID_TYPE_1 = 0x03,
	DISPLAYID_TYPE_7 = 0x22,
	DISPLAYID_TIMING_SIZE = 20
};

struct reading {
	struct mode_file *file;
	const uint8_t *base;
	unsigned line;
	size_t block;
	unsigned timing_count; /* in this block */
};

/* One direction, as both kinds of descriptor give it. */
struct span {
	uint32_t active, blank, front, sync;
	bool high; /* the sync pulse */
};

bool is_edid(const uint8_t *bytes, size_t size)
{
	return size >= EDID_HEADER_SIZE && memcmp(bytes, EDID_HEADER, EDID_HEADER_SIZE) == 0;
}

/* What the base block says of the panel as a whole. Only version 1.4 gives the depth. */
static void describe(struct arena *texts, const uint8_t *base, struct file_mode *mode)
{
	const uint32_t depth = base[20] >> 4 & 7;

	if (base[19] >= 4 && base[20] & 0x80 && depth && depth < 7)
		mode->bits = 4 + 2 * depth;
	for (size_t i = 0; i < EDID_DESCRIPTOR_COUNT && !mode->entry; i++) {
		const uint8_t *descriptor = base + EDID_DESCRIPTORS_AT + i * EDID_DESCRIPTOR_SIZE;
		const char *name = (const char *)descriptor + 5;
		size_t length = 0;

		while (length < 13 && name[length] >= ' ' && name[length] <= '~')
			length++;
		if (length && memcmp(descriptor, (const uint8_t[]){ 0, 0, 0, TAG_NAME }, 4) == 0)
			mode->entry = arena_text(texts, snippet(name, length).text);
	}
}

static struct file_mode *add_mode(struct reading *r, uint32_t clock_khz, struct span h,
				  struct span v, bool interlaced)
{
	struct phrase place = phrase("block %zu, detailed timing %u", r->block, ++r->timing_count);

	if (!h.sync || !v.sync || h.front > h.blank || v.front > v.blank) {
		add_note_at(&r->file->passed_over, r->line, "Linux ignores EDID %s, as %s",
			    place.text,
			    h.sync && v.sync ? "its front porch is longer than its blanking"
					     : "it has a sync of zero");
		return NULL;
	}
	/* Linux ends a sync at the total. */
	const bool short_h = h.front + h.sync > h.blank, short_v = v.front + v.sync > v.blank;

	h.sync = short_h ? h.blank - h.front : h.sync;
	v.sync = short_v ? v.blank - v.front : v.sync;

	const struct raw_mode raw = {
		.format = "edid",
		.name = "",
		.line = r->line,
		.unit = CLOCK_KHZ,
		.clock = clock_khz,
		.axes = { h.active, h.front, h.sync, h.blank - h.front - h.sync, v.active, v.front,
			  v.sync, v.blank - v.front - v.sync },
		.flags = (interlaced ? MODE(INTERLACED) : 0) |
			 (h.high ? MODE(HSYNC_HIGH) : MODE(HSYNC_LOW)) |
			 (v.high ? MODE(VSYNC_HIGH) : MODE(VSYNC_LOW)),
	};
	struct file_mode *mode = raw_mode_add(r->file, &raw);

	if (!mode)
		return NULL;
	mode->within = arena_text(&r->file->texts, place.text);
	mode->native = !r->block && r->timing_count == 1;
	for (const struct file_mode *other = r->file->modes; other < mode; other++)
		mode->native &= !other->native || strcmp(other->format, "edid") == 0;
	if (short_h || short_v)
		add_note(
			&mode->notes,
			"its %s sync ends past the total, so it was cut short there, as Linux does",
			!short_v  ? "horizontal"
			: short_h ? "horizontal and vertical"
				  : "vertical");
	describe(&r->file->texts, r->base, mode);
	return mode;
}

static uint32_t little_16(const uint8_t *bytes)
{
	return bytes[0] | (uint32_t)bytes[1] << 8;
}

static struct span descriptor_span(const uint8_t *descriptor, enum edid_field active)
{
	return (struct span){ edid_field_get(descriptor, active),
			      edid_field_get(descriptor, active + 1),
			      edid_field_get(descriptor, active + 2),
			      edid_field_get(descriptor, active + 3),
			      descriptor[17] & (active == EDID_HACTIVE ? 2 : 4) };
}

/* Other descriptors have zeros where the width goes. So a zero clock with a size is a timing. */
static bool is_timing(const uint8_t *descriptor)
{
	return little_16(descriptor) || (edid_field_get(descriptor, EDID_HACTIVE) &&
					 edid_field_get(descriptor, EDID_VACTIVE));
}

static void read_descriptors(struct reading *r, const uint8_t *block, size_t at, size_t count)
{
	for (; count && at + EDID_DESCRIPTOR_SIZE <= EDID_CHECKSUM_AT; count--) {
		const uint8_t *descriptor = block + at;
		struct span v = descriptor_span(descriptor, EDID_VACTIVE);
		bool interlaced = descriptor[17] & 0x80;

		/* It gives one field, and the other has half a line more. */
		if (interlaced)
			v = (struct span){ 2 * v.active, 2 * v.blank + 1, 2 * v.front, 2 * v.sync,
					   v.high };

		struct file_mode *mode =
			is_timing(descriptor)
				? add_mode(r, little_16(descriptor) * 10,
					   descriptor_span(descriptor, EDID_HACTIVE), v, interlaced)
				: NULL;
		if (mode) {
			mode->width_mm = edid_field_get(descriptor, EDID_WIDTH_MM);
			mode->height_mm = edid_field_get(descriptor, EDID_HEIGHT_MM);
		}
		at += EDID_DESCRIPTOR_SIZE;
	}
}

/* DisplayID stores each value minus one. The front porch's top bit is the polarity. */
static struct span displayid_span(const uint8_t *bytes)
{
	return (struct span){ little_16(bytes) + 1, little_16(bytes + 2) + 1,
			      (little_16(bytes + 4) & 0x7fff) + 1, little_16(bytes + 6) + 1,
			      bytes[5] & 0x80 };
}

static void read_displayid_timings(struct reading *r, const uint8_t *header)
{
	bool type_7 = header[0] == DISPLAYID_TYPE_7;
	size_t size = DISPLAYID_TIMING_SIZE + (type_7 ? header[1] >> 4 & 7 : 0);

	for (size_t at = 0; at + size <= header[2]; at += size) {
		const uint8_t *timing = header + 3 + at;
		uint32_t steps = (little_16(timing) | (uint32_t)timing[2] << 16) + 1;

		add_mode(r, steps * (type_7 ? 1 : 10), displayid_span(timing + 4),
			 displayid_span(timing + 12), timing[3] & 0x10);
	}
}

static void read_displayid(struct reading *r, const uint8_t *block)
{
	size_t end = 5 + (size_t)block[2];

	for (size_t at = 5; at + 3 <= end; at += 3 + (size_t)block[at + 2]) {
		if (end >= EDID_CHECKSUM_AT || at + 3 + block[at + 2] > end) {
			add_fault(&r->file->faults, r->line,
				  "EDID block %zu: its DisplayID data runs past its end", r->block);
			return;
		}
		if (block[at] == DISPLAYID_TYPE_1 || block[at] == DISPLAYID_TYPE_7)
			read_displayid_timings(r, block + at);
	}
}

static void read_block(struct reading *r, const uint8_t *block)
{
	r->timing_count = 0;
	if (block[EDID_CHECKSUM_AT] != edid_checksum(block))
		add_fault(&r->file->faults, r->line,
			  "EDID block %zu is damaged: its checksum is 0x%02x, and should be 0x%02x",
			  r->block, block[EDID_CHECKSUM_AT], edid_checksum(block));
	else if (r->block == 0)
		read_descriptors(r, block, EDID_DESCRIPTORS_AT, EDID_DESCRIPTOR_COUNT);
	else if (block[0] == TAG_CTA && block[2] >= 4)
		read_descriptors(r, block, block[2], SIZE_MAX);
	else if (block[0] == TAG_VTB)
		read_descriptors(r, block, 5, block[2]);
	else if (block[0] == TAG_DISPLAYID)
		read_displayid(r, block);
}

/* HDMI 2.1 declares one extension, whose first data block then gives the real number. */
static size_t declared_blocks(const uint8_t *bytes, size_t size)
{
	const size_t count = bytes[EDID_EXTENSION_COUNT_AT];

	if (count && size >= (size_t)2 * EDID_BLOCK_SIZE) {
		const uint8_t *cta = bytes + EDID_BLOCK_SIZE;

		if (cta[0] == TAG_CTA && cta[2] >= 7 && cta[4] == 0xe2 && cta[5] == 0x78 && cta[6])
			return 1 + (size_t)cta[6];
	}
	return 1 + count;
}

void read_edid(struct mode_file *file, const uint8_t *bytes, size_t size, unsigned line)
{
	struct reading reading = { .file = file, .base = bytes, .line = line };
	size_t present = size / EDID_BLOCK_SIZE;
	size_t declared = present ? declared_blocks(bytes, size) : 1;

	for (; reading.block < declared && reading.block < present; reading.block++)
		read_block(&reading, bytes + reading.block * EDID_BLOCK_SIZE);
	if (present >= declared)
		return;
	/* Many tools save only the first block or two. */
	if (size % EDID_BLOCK_SIZE == 0)
		add_note_at(&file->notes, line,
			    "the EDID has %zu blocks, and only %zu of them %s in the file",
			    declared, present, present == 1 ? "is" : "are");
	else
		add_fault(&file->faults, line,
			  "the EDID is cut short: block %zu has %zu of its %d bytes", present,
			  size % EDID_BLOCK_SIZE, EDID_BLOCK_SIZE);
}
