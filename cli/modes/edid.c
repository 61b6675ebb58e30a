/* SPDX-License-Identifier: MIT */
/* Where each value is stored in an EDID's timing descriptor. */
#include "modes/edid.h"

struct bits {
	uint8_t byte, shift, count;
};

/* The bits of each value are stored in two places. */
static const struct {
	struct bits low, high;
} layout[EDID_FIELD_COUNT] = {
	[EDID_HACTIVE] = { { 2, 0, 8 }, { 4, 4, 4 } },
	[EDID_HBLANK] = { { 3, 0, 8 }, { 4, 0, 4 } },
	[EDID_VACTIVE] = { { 5, 0, 8 }, { 7, 4, 4 } },
	[EDID_VBLANK] = { { 6, 0, 8 }, { 7, 0, 4 } },
	[EDID_HFRONT_PORCH] = { { 8, 0, 8 }, { 11, 6, 2 } },
	[EDID_HSYNC_LEN] = { { 9, 0, 8 }, { 11, 4, 2 } },
	[EDID_VFRONT_PORCH] = { { 10, 4, 4 }, { 11, 2, 2 } },
	[EDID_VSYNC_LEN] = { { 10, 0, 4 }, { 11, 0, 2 } },
	[EDID_WIDTH_MM] = { { 12, 0, 8 }, { 14, 4, 4 } },
	[EDID_HEIGHT_MM] = { { 13, 0, 8 }, { 14, 0, 4 } },
};

static uint32_t mask(unsigned count)
{
	return (UINT32_C(1) << count) - 1;
}

uint32_t edid_field_max(enum edid_field field)
{
	return mask(layout[field].low.count + layout[field].high.count);
}

uint32_t edid_field_get(const uint8_t *descriptor, enum edid_field field)
{
	const struct bits low = layout[field].low, high = layout[field].high;

	return (descriptor[low.byte] >> low.shift & mask(low.count)) |
	       (descriptor[high.byte] >> high.shift & mask(high.count)) << low.count;
}

void edid_field_put(uint8_t *descriptor, enum edid_field field, uint32_t value)
{
	const struct bits low = layout[field].low, high = layout[field].high;

	descriptor[low.byte] |= (uint8_t)((value & mask(low.count)) << low.shift);
	descriptor[high.byte] |= (uint8_t)((value >> low.count & mask(high.count)) << high.shift);
}

uint8_t edid_checksum(const uint8_t *block)
{
	unsigned sum = 0;

	for (size_t i = 0; i < EDID_CHECKSUM_AT; i++)
		sum += block[i];
	return (uint8_t)(0 - sum);
}
