/* SPDX-License-Identifier: MIT */
/* Rows as a caller sees them. tests/rows/sweep.c covers every length and alignment. */
#include "support.h"

static uint32_t widen(uint32_t value, uint32_t bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

Test(rows, each_format_at_each_depth)
{
	static const struct {
		uint8_t pixel[4];
		uint32_t in_24_bits, in_18_bits;
	} known[] = {
		{ { 0x07, 0x80, 0xfe, 0x55 }, 0xfe8007, 0774001 },
		{ { 0x07, 0x80, 0xfe }, 0xfe8007, 0774001 },
		/* Red 16 of 31, green 33 of 63 and blue 15 of 31. */
		{ { 0x2f, 0x84 }, 0x84867b, 0414136 },
	};
	uint8_t pixels[4 * 51];
	uint32_t wide[51], narrow[51];

	for (uint32_t format = 1; format <= 3; format++) {
		for (size_t byte = 0; byte < sizeof(pixels); byte++)
			pixels[byte] = known[format - 1].pixel[byte % (5 - format)];
		EXPECT(panelspec_row_encode(XCE, 8, format, pixels, 51, wide, 51), PANELSPEC_OK);
		EXPECT(panelspec_row_encode(XCE, 6, format, pixels, 51, narrow, 51), PANELSPEC_OK);
		for (size_t x = 0; x < 51; x++) {
			EXPECT(wide[x], known[format - 1].in_24_bits);
			EXPECT(narrow[x], known[format - 1].in_18_bits);
		}
	}
}

Test(rows, dither_keeps_black_white_and_each_mean)
{
	for (uint32_t grey = 0; grey < 256; grey++) {
		uint8_t pixels[4 * 20];
		uint32_t codes[20], sum = 0, widened = 0;

		memset(pixels, (int)grey, sizeof(pixels));
		for (uint32_t y = 0; y < 2; y++) {
			EXPECT(panelspec_row_dither(SN03, 0, y, PANELSPEC_PIXEL_XRGB8888, pixels,
						    20, codes, 20),
			       PANELSPEC_OK);
			for (size_t x = 0; x < 20; x++) {
				uint32_t level = codes[x] & 63;

				EXPECT(codes[x], (int64_t)level * 010101);
				sum += level;
				widened += widen(level, 6);
			}
		}
		cr_assert_float_eq(sum / 40.0 * 255 / 63, grey, grey % 255 ? 1 : 1e-9);
		cr_assert_float_eq(widened / 40.0, grey, 1);
	}
}

Test(rows, the_pattern_is_fixed_to_the_screen)
{
	uint32_t whole[8], part[5];
	uint8_t pixels[3 * 8];

	memset(pixels, 2, sizeof(pixels));
	EXPECT(panelspec_row_dither(SN03, 0, 0, PANELSPEC_PIXEL_RGB888, pixels, 8, whole, 8), 0);
	EXPECT(panelspec_row_dither(SN03, 3, 0, PANELSPEC_PIXEL_RGB888, pixels, 5, part, 5), 0);
	cr_assert_arr_eq(&whole[3], part, sizeof(part));
	cr_assert_neq(whole[0], whole[1]);
	EXPECT(panelspec_row_dither(SN03, 0, 0, PANELSPEC_PIXEL_RGB888, pixels, 6, part, 5),
	       PANELSPEC_E_NO_SPACE);
	EXPECT(panelspec_row_encode(SN03, 8, PANELSPEC_PIXEL_RGB888, pixels, 5, part, 5),
	       PANELSPEC_E_NO_DEPTH);
}
