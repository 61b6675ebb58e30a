/* SPDX-License-Identifier: MIT */
/*
 * Rows on x86, for registers of either width. The file that includes this one defines:
 *
 *   vector            the type of a register
 *   VECTOR(name)      the intrinsic of that name for it
 *   load_rgb888()     the pixels from column x of a block, one in each 32-bit word
 *   load_rgb565()     twice as many pixels, ordered so that unpacking gives the first half first
 */
#ifndef PANELSPEC_ROWS_X86_H
#define PANELSPEC_ROWS_X86_H

#define WORDS (sizeof(vector) / sizeof(uint32_t))

VECTOR_INLINE vector each_word(uint32_t word)
{
	return VECTOR(set1_epi32)((int)word);
}

VECTOR_INLINE vector both_halves(uint32_t low, uint32_t high)
{
	return each_word(high << 16 | low);
}

VECTOR_INLINE void store(uint32_t *codes, vector words)
{
	__builtin_memcpy(codes, &words, sizeof(words));
}

VECTOR_INLINE vector load_words(uint32_t format, const uint8_t *block, size_t x, int at_an_end)
{
	vector words;

	if (format == PANELSPEC_PIXEL_RGB888)
		return load_rgb888(block, x, at_an_end);
	__builtin_memcpy(&words, block + 4 * x, sizeof(words));
	return words;
}

/*
 * Two averages divide each byte by four, more cheaply than a shift and a mask. As they round up,
 * they leave a constant in it: read as signed, -128 in blue, -126 in green and 2 in red. These are
 * chosen to cancel in blue + 64 green + 4096 red, which two multiply-adds then work out.
 */
VECTOR_INLINE vector encode_words(enum encoding encoding, vector rgb, struct thresholds thresholds)
{
	vector addend = each_word(0x050905);

	if (encoding == TO_24_BITS)
		return rgb & each_word(0xffffff);
	if (encoding == TO_18_BITS_DITHERED) {
		vector pair = VECTOR(set1_epi64x)(
			((long long)thresholds.odd << 32 | thresholds.even) * 0x010101);

		addend = VECTOR(sub_epi8)(VECTOR(add_epi8)(addend, pair),
					  VECTOR(srli_epi32)(rgb, 6) & each_word(0x030303));
	}
	rgb = VECTOR(avg_epu8)(VECTOR(avg_epu8)(rgb, addend), each_word(0x00fefc));
	return VECTOR(madd_epi16)(VECTOR(maddubs_epi16)(both_halves(64 << 8 | 1, 1), rgb),
				  both_halves(1, 4096));
}

/* Repeating the top bits is multiplying by 8.25 for five bits, and by 4.0625 for six. */
VECTOR_INLINE void rgb565_to_24_bits(vector pixels, uint32_t *codes)
{
	vector five = VECTOR(set1_epi16)(0x108), six = VECTOR(set1_epi16)(0x2080);
	vector red = VECTOR(mulhi_epu16)(pixels & each_word(0xf800f800), five);
	vector green = VECTOR(mulhi_epu16)(pixels & each_word(0x07e007e0), six);
	vector blue = VECTOR(mulhi_epu16)(VECTOR(slli_epi16)(pixels, 11), five);
	vector green_blue = VECTOR(slli_epi16)(green, 8) | blue;

	store(codes, VECTOR(unpacklo_epi16)(green_blue, red));
	store(codes + WORDS, VECTOR(unpackhi_epi16)(green_blue, red));
}

/*
 * Widening to eight bits and narrowing to six leaves green as it was. It doubles red and blue, and
 * adds one where they exceed a limit: 15, or with dithering 27 less 8 for each step of threshold.
 */
VECTOR_INLINE void rgb565_to_18_bits(vector pixels, vector limit, uint32_t *codes)
{
	vector red = VECTOR(srli_epi16)(pixels, 11), green_blue = pixels & each_word(0x07ff07ff);
	vector weights = both_halves(1, 4096);

	red = VECTOR(sub_epi16)(VECTOR(add_epi16)(red, red), VECTOR(cmpgt_epi16)(red, limit));
	green_blue = VECTOR(sub_epi16)(VECTOR(add_epi16)(green_blue, green_blue),
				       VECTOR(cmpgt_epi16)(pixels & each_word(0x001f001f), limit));
	store(codes, VECTOR(madd_epi16)(VECTOR(unpacklo_epi16)(green_blue, red), weights));
	store(codes + WORDS, VECTOR(madd_epi16)(VECTOR(unpackhi_epi16)(green_blue, red), weights));
}

/* Converts the pixels from column x of a block into two registers of codes. */
VECTOR_INLINE void convert_pair(enum encoding encoding, uint32_t format, const uint8_t *block,
				size_t x, int at_an_end, struct thresholds thresholds,
				uint32_t *codes)
{
	if (format != PANELSPEC_PIXEL_RGB565) {
		vector left = load_words(format, block, x, at_an_end);
		vector right = load_words(format, block, x + WORDS, at_an_end);

		store(&codes[x], encode_words(encoding, left, thresholds));
		store(&codes[x + WORDS], encode_words(encoding, right, thresholds));
	} else if (encoding == TO_24_BITS) {
		rgb565_to_24_bits(load_rgb565(block + 2 * x), &codes[x]);
	} else {
		vector limit = encoding == TO_18_BITS ? both_halves(15, 15)
						      : both_halves(27 - 8U * thresholds.even,
								    27 - 8U * thresholds.odd);

		rgb565_to_18_bits(load_rgb565(block + 2 * x), limit, &codes[x]);
	}
}

VECTOR_INLINE void convert_block(enum encoding encoding, uint32_t format, const uint8_t *block,
				 int at_an_end, struct thresholds thresholds, uint32_t *codes)
{
	convert_pair(encoding, format, block, 0, at_an_end, thresholds, codes);
	if (2 * WORDS < BLOCK)
		convert_pair(encoding, format, block, 2 * WORDS, at_an_end, thresholds, codes);
}

/*
 * The blocks between the first and the last are moved back to fill whole cache lines, and so may
 * overlap those two. They move by an even number of pixels, which keeps the dither pattern. The
 * moved blocks have at least four bytes of the row on each side, which a load may take in.
 */
VECTOR_INLINE void vector_loop(enum encoding encoding, uint32_t format, const uint8_t *pixels,
			       size_t count, struct thresholds thresholds, uint32_t *codes)
{
	size_t size = pixel_size(format), last = count - BLOCK;
	size_t moved = (uintptr_t)codes / sizeof(*codes) % BLOCK / 2 * 2;

	convert_block(encoding, format, pixels, 1, thresholds, codes);
	for (size_t x = BLOCK - moved; x < last; x += BLOCK)
		convert_block(encoding, format, &pixels[x * size], 0, thresholds, &codes[x]);
	convert_block(encoding, format, &pixels[last * size], 1, thresholds, &codes[last]);
}

#include "rows_blocks.h"

#endif
