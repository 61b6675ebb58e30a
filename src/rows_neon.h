/* SPDX-License-Identifier: MIT */
/* Rows with NEON, on AArch64 and 32-bit Arm. */
#ifndef PANELSPEC_ROWS_NEON_H
#define PANELSPEC_ROWS_NEON_H

#include <arm_neon.h>

#include "rows_vector.h"

#define VECTOR_FUNCTION

/* Blue, green and red, a register each. vsri(a, b, n) is the top n bits of a, and then b. */
VECTOR_INLINE uint8x16x3_t load_colors(uint32_t format, const uint8_t *pixels)
{
	uint8x16x3_t colors;

	if (format == PANELSPEC_PIXEL_XRGB8888) {
		uint8x16x4_t bytes = vld4q_u8(pixels);

		colors.val[0] = bytes.val[0];
		colors.val[1] = bytes.val[1];
		colors.val[2] = bytes.val[2];
	} else if (format == PANELSPEC_PIXEL_RGB888) {
		colors = vld3q_u8(pixels);
	} else {
		uint8x16x2_t bytes = vld2q_u8(pixels);
		uint8x16_t blue = vshlq_n_u8(bytes.val[0], 3), red = bytes.val[1];
		uint8x16_t green = vsriq_n_u8(vshlq_n_u8(bytes.val[1], 5), bytes.val[0], 3);

		colors.val[0] = vsriq_n_u8(blue, blue, 5);
		colors.val[1] = vsriq_n_u8(green, green, 6);
		colors.val[2] = vsriq_n_u8(red, red, 5);
	}
	return colors;
}

VECTOR_INLINE uint8x16_t dithered(uint8x16_t color, struct thresholds thresholds)
{
	uint16x8_t pair = vdupq_n_u16((uint16_t)(thresholds.odd << 8 | thresholds.even));

	return vsubq_u8(vaddq_u8(color, vreinterpretq_u8_u16(pair)), vshrq_n_u8(color, 6));
}

VECTOR_INLINE void convert_block(enum encoding encoding, uint32_t format, const uint8_t *pixels,
				 struct thresholds thresholds, uint32_t *codes)
{
	uint8x16x3_t colors = load_colors(format, pixels);
	uint8x16_t blue = colors.val[0], green = colors.val[1], red = colors.val[2];
	uint8x16x4_t bytes;

	if (encoding == TO_18_BITS_DITHERED) {
		blue = dithered(blue, thresholds);
		green = dithered(green, thresholds);
		red = dithered(red, thresholds);
	}
	if (encoding != TO_24_BITS) {
		blue = vsriq_n_u8(vshlq_n_u8(green, 4), blue, 2);
		green = vsriq_n_u8(vshlq_n_u8(red, 2), green, 4);
		red = vshrq_n_u8(red, 6);
	}
	bytes.val[0] = blue;
	bytes.val[1] = green;
	bytes.val[2] = red;
	bytes.val[3] = vdupq_n_u8(0);
	vst4q_u8((uint8_t *)codes, bytes);
}

VECTOR_INLINE void vector_loop(enum encoding encoding, uint32_t format, const uint8_t *pixels,
			       size_t count, struct thresholds thresholds, uint32_t *codes)
{
	for (const uint32_t *end = codes + count; codes != end; codes += BLOCK) {
		convert_block(encoding, format, pixels, thresholds, codes);
		pixels += BLOCK * pixel_size(format);
	}
}

#include "rows_blocks.h"

static void convert_with_neon(enum encoding encoding, uint32_t format, const uint8_t *pixels,
			      size_t count, struct thresholds thresholds, uint32_t *codes)
{
	vector_blocks(encoding, format, pixels, count, thresholds, codes);
}

static inline block_converter *vector_converter(void)
{
	return convert_with_neon;
}

#endif
