/* SPDX-License-Identifier: MIT */
/* The layout of an EDID, for the reader and the writer. */
#ifndef CLI_MODES_EDID_H
#define CLI_MODES_EDID_H

#include <stddef.h>
#include <stdint.h>

#define EDID_HEADER "\x00\xff\xff\xff\xff\xff\xff\x00"

enum {
	EDID_HEADER_SIZE = 8,
	EDID_BLOCK_SIZE = 128,
	EDID_MAX_SIZE = 256 * EDID_BLOCK_SIZE,
	EDID_DESCRIPTORS_AT = 54,
	EDID_DESCRIPTOR_COUNT = 4,
	EDID_DESCRIPTOR_SIZE = 18,
	EDID_EXTENSION_COUNT_AT = 126,
	EDID_CHECKSUM_AT = 127,
	EDID_CLOCK_STEP_HZ = 10000
};

/* The values in a detailed timing descriptor, other than its clock. */
enum edid_field {
	EDID_HACTIVE,
	EDID_HBLANK,
	EDID_HFRONT_PORCH,
	EDID_HSYNC_LEN,
	EDID_VACTIVE,
	EDID_VBLANK,
	EDID_VFRONT_PORCH,
	EDID_VSYNC_LEN,
	EDID_WIDTH_MM,
	EDID_HEIGHT_MM,
	EDID_FIELD_COUNT
};

uint32_t edid_field_max(enum edid_field field);
uint32_t edid_field_get(const uint8_t *descriptor, enum edid_field field);
/* The descriptor starts out zeroed. */
void edid_field_put(uint8_t *descriptor, enum edid_field field, uint32_t value);

/* The last byte that a block must have. */
uint8_t edid_checksum(const uint8_t *block);

#endif
