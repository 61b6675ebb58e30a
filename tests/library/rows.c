/* SPDX-License-Identifier: MIT */
#include <stdlib.h>

#include "support.h"

static uint32_t widen(uint32_t value, uint32_t bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

static uint32_t expected_code(uint32_t format, const uint8_t *pixel, uint32_t bits)
{
	uint32_t red, green = pixel[1], blue = pixel[0];

	if (format == PANELSPEC_PIXEL_RGB565) {
		red = widen(pixel[1] / 8, 5);
		green = widen(pixel[1] % 8 * 8 + pixel[0] / 32, 6);
		blue = widen(pixel[0] % 32, 5);
	} else {
		red = pixel[2];
	}
	return red >> (8 - bits) << 2 * bits | green >> (8 - bits) << bits | blue >> (8 - bits);
}

Test(rows, every_format_length_and_alignment)
{
	uint64_t seed = 9;

	for (uint32_t i = 0; i < 3 * 2 * 70; i++) {
		uint32_t format = 1 + i % 3, bits = i / 3 % 2 ? 8 : 6, dithered[70];
		size_t count = i / 6, size = 5 - format, offset = 1 + i % 4;
		/* Exactly as long as needed, so that ASan sees a stray byte. */
		uint8_t *block = malloc(offset + count * size), *pixels = block + offset;
		uint32_t *codes = calloc(count + 1, sizeof(*codes));

		for (size_t byte = 0; byte < count * size; byte++)
			pixels[byte] = (uint8_t)random_in(&seed, 0, 255);
		EXPECT(panelspec_row_encode(XCE, bits, format, pixels, count, codes, count),
		       PANELSPEC_OK);
		EXPECT(panelspec_row_dither(XCE, i, i / 2, format, pixels, count, dithered, count),
		       PANELSPEC_OK);
		for (size_t x = 0; x < count; x++) {
			uint32_t plain = expected_code(format, &pixels[x * size], 6);

			EXPECT(codes[x], expected_code(format, &pixels[x * size], bits));
			for (int shift = 0; shift < 24; shift += 6)
				EXPECT(abs((int)(dithered[x] >> shift & 63) -
					   (int)(plain >> shift & 63)) <= 1,
				       true);
		}
		EXPECT(codes[count], 0);
		free(block);
		free(codes);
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
