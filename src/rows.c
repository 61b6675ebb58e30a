/* SPDX-License-Identifier: MIT */
/*
 * Converts rows of pixels. Vector code takes the whole blocks where there is any, and the plain
 * loop takes the rest. That loop works in blocks of a fixed length, with a pixel's colours in one
 * word, so that compilers can vectorise it even at -O2.
 */
#include "rows_vector.h"

#if defined(ROWS_NEON)
#include "rows_neon.h"
#elif defined(ROWS_X86)
#include "rows_cpuid.h"
#else
static inline block_converter *vector_converter(void)
{
	return NULL;
}
#endif

/*
 * Without a hint, gcc at -O2 keeps a loop over the block's few vectors, and clang at -O3 unrolls
 * the block into single pixels first and then shuffles them back together.
 */
#if defined(__OPTIMIZE_SIZE__)
#define BLOCK_HINT
#elif defined(__clang__)
#define BLOCK_HINT _Pragma("clang loop unroll(disable) interleave_count(2)")
#elif defined(__GNUC__) && __GNUC__ >= 8
#define BLOCK_HINT _Pragma("GCC unroll 4")
#else
#define BLOCK_HINT
#endif

static inline uint32_t load_xrgb8888(const uint8_t *pixel)
{
#if defined(__GNUC__) && defined(__BYTE_ORDER__) && __BYTE_ORDER__ == __ORDER_LITTLE_ENDIAN__
	/* gcc does not vectorise the four byte loads below as one. */
	uint32_t word;

	__builtin_memcpy(&word, pixel, sizeof(word));
	return word;
#else
	return pixel[0] | (uint32_t)pixel[1] << 8 | (uint32_t)pixel[2] << 16;
#endif
}

static inline uint32_t load_rgb888(const uint8_t *pixel)
{
	return pixel[0] | (uint32_t)pixel[1] << 8 | (uint32_t)pixel[2] << 16;
}

static inline uint32_t load_rgb565(const uint8_t *pixel)
{
	uint32_t word = pixel[0] | (uint32_t)pixel[1] << 8;
	uint32_t red_blue = (word & 0xf800) << 8 | (word & 0x1f) << 3;
	uint32_t green = (word & 0x7e0) << 5;

	return red_blue | (red_blue >> 5 & 0x070007) | green | (green >> 6 & 0x0300);
}

static inline uint32_t as_24_bits(uint32_t rgb, uint32_t threshold)
{
	(void)threshold;
	return rgb & 0xffffff;
}

static inline uint32_t as_18_bits(uint32_t rgb, uint32_t threshold)
{
	(void)threshold;
	return pspec_top_six(rgb);
}

/*
 * Taking off each colour's top two bits scales 0..255 to 0..252, which counts quarters of a 6-bit
 * level. A threshold of 0 to 3 quarters then rounds it, and cannot carry into the next colour.
 */
static inline uint32_t as_18_bits_dithered(uint32_t rgb, uint32_t threshold)
{
	return pspec_top_six(rgb - (rgb >> 6 & 0x030303) + threshold);
}

typedef void converter(const uint8_t *restrict pixels, size_t count,
		       const uint32_t *restrict thresholds, uint32_t *restrict codes);

#define CONVERTER(name, load, size, encode) \
	static void name(const uint8_t *restrict pixels, size_t count, \
			 const uint32_t *restrict thresholds, uint32_t *restrict codes) \
	{ \
		for (; count >= BLOCK; count -= BLOCK, codes += BLOCK) { \
			BLOCK_HINT \
			for (size_t i = 0; i < BLOCK; i++) \
				codes[i] = encode(load(&pixels[i * (size)]), thresholds[i]); \
			pixels += (size_t)BLOCK * (size); \
		} \
		for (size_t i = 0; i < count; i++) \
			codes[i] = encode(load(&pixels[i * (size)]), thresholds[i]); \
	}

/* One converter for each pixel format, and a table of them from PANELSPEC_PIXEL_XRGB8888. */
#define CONVERTERS(name, encode) \
	CONVERTER(name##_xrgb8888, load_xrgb8888, 4, encode) \
	CONVERTER(name##_rgb888, load_rgb888, 3, encode) \
	CONVERTER(name##_rgb565, load_rgb565, 2, encode) \
	static converter *const name[] = { name##_xrgb8888, name##_rgb888, name##_rgb565 }

CONVERTERS(to_24_bits, as_24_bits);
CONVERTERS(to_18_bits, as_18_bits);
CONVERTERS(to_18_bits_dithered, as_18_bits_dithered);

static panelspec_status check_row(const struct panelspec_panel *panel, uint32_t bits,
				  uint32_t format, const void *pixels, size_t count,
				  const uint32_t *codes, size_t capacity)
{
	panelspec_status status = pspec_has_depth(panel, bits);

	if (!format || format > PANELSPEC_PIXEL_RGB565 || (count && (!pixels || !codes)))
		return PANELSPEC_E_ARGUMENT;
	return !status && count > capacity ? PANELSPEC_E_NO_SPACE : status;
}

static inline void convert(enum encoding encoding, converter *const *plain, uint32_t format,
			   const uint8_t *pixels, size_t count, struct thresholds thresholds,
			   uint32_t *codes)
{
	block_converter *vectors = count >= BLOCK ? vector_converter() : NULL;
	size_t done = vectors ? count - count % BLOCK : 0;
	uint32_t words[BLOCK];

	if (vectors)
		vectors(encoding, format, pixels, done, thresholds, codes);
	if (done == count)
		return;
	for (size_t i = 0; i < BLOCK; i += 2) {
		words[i] = thresholds.even * 0x010101U;
		words[i + 1] = thresholds.odd * 0x010101U;
	}
	plain[format - 1](pixels + done * pixel_size(format), count - done, words, codes + done);
}

panelspec_status panelspec_row_encode(const struct panelspec_panel *panel, uint32_t bits,
				      uint32_t format, const void *pixels, size_t pixel_count,
				      uint32_t *codes, size_t capacity)
{
	const struct thresholds none = { 0, 0 };
	panelspec_status status =
		check_row(panel, bits, format, pixels, pixel_count, codes, capacity);

	if (!status)
		convert(bits == 8 ? TO_24_BITS : TO_18_BITS, bits == 8 ? to_24_bits : to_18_bits,
			format, pixels, pixel_count, none, codes);
	return status;
}

panelspec_status panelspec_row_dither(const struct panelspec_panel *panel, uint32_t x, uint32_t y,
				      uint32_t format, const void *pixels, size_t pixel_count,
				      uint32_t *codes, size_t capacity)
{
	/* Two bits are dropped, so Bayer's smallest matrix has every threshold there is. */
	static const uint8_t bayer[2][2] = { { 0, 2 }, { 3, 1 } };
	const struct thresholds thresholds = { bayer[y % 2][x % 2], bayer[y % 2][(x + 1) % 2] };
	panelspec_status status = check_row(panel, 6, format, pixels, pixel_count, codes, capacity);

	if (!status)
		convert(TO_18_BITS_DITHERED, to_18_bits_dithered, format, pixels, pixel_count,
			thresholds, codes);
	return status;
}
