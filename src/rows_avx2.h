/* SPDX-License-Identifier: MIT */
/* Rows with AVX2, where the processor turns out to have it. See rows_vector.h. */
#ifndef PANELSPEC_ROWS_AVX2_H
#define PANELSPEC_ROWS_AVX2_H

#include <cpuid.h>
#include <immintrin.h>

#define VECTOR_FUNCTION __attribute__((target("avx2")))

/* __builtin_cpu_supports() needs libgcc, which not every link has; nor has musl got ifunc. */
static inline int probe_avx2(void)
{
	const uint32_t sse_and_avx_state = 6;
	uint32_t a, b, c, d;

	if (__get_cpuid_max(0, NULL) < 7)
		return 0;
	__cpuid(1, a, b, c, d);
	if (!(c & bit_OSXSAVE) || !(c & bit_AVX))
		return 0;
	/* The system must save the wide registers too. */
	__asm__ volatile("xgetbv" : "=a"(a), "=d"(d) : "c"(0));
	if ((a & sse_and_avx_state) != sse_and_avx_state)
		return 0;
	__cpuid_count(7, 0, a, b, c, d);
	return (b & bit_AVX2) != 0;
}

/* A probe takes longer than a row, so its answer is kept. Threads that race store the same one. */
static inline int has_vectors(void)
{
	static int kept = -1;
	int answer = __atomic_load_n(&kept, __ATOMIC_RELAXED);

	if (answer < 0) {
		answer = probe_avx2();
		__atomic_store_n(&kept, answer, __ATOMIC_RELAXED);
	}
	return answer;
}

/* Or the caller's SSE code is slowed. gcc does this unasked only from -O2. */
VECTOR_INLINE void leave_vectors(void)
{
	_mm256_zeroupper();
}

VECTOR_INLINE __m256i both_halves(uint32_t low, uint32_t high)
{
	return _mm256_set1_epi32((int)(high << 16 | low));
}

VECTOR_INLINE __m256i keep(__m256i words, uint32_t mask)
{
	return _mm256_and_si256(words, _mm256_set1_epi32((int)mask));
}

VECTOR_INLINE void store_eight(uint32_t *codes, __m256i words)
{
	_mm256_storeu_si256((void *)codes, words);
}

/*
 * Eight pixels, one a word. A shuffle cannot cross the middle of a register, so RGB888's 24 bytes
 * must straddle it. One load does that by taking in four bytes on each side; a row's ends take two.
 */
VECTOR_INLINE __m256i load_eight(uint32_t format, const uint8_t *pixels, int at_an_end)
{
	const __m256i spread =
		_mm256_setr_epi8(4, 5, 6, -1, 7, 8, 9, -1, 10, 11, 12, -1, 13, 14, 15, -1, 0, 1, 2,
				 -1, 3, 4, 5, -1, 6, 7, 8, -1, 9, 10, 11, -1);
	__m128i low, high;

	if (format == PANELSPEC_PIXEL_XRGB8888)
		return _mm256_loadu_si256((const void *)pixels);
	if (!at_an_end)
		return _mm256_shuffle_epi8(_mm256_loadu_si256((const void *)(pixels - 4)), spread);
	low = _mm_slli_si128(_mm_loadu_si128((const void *)pixels), 4);
	high = _mm_srli_si128(_mm_loadu_si128((const void *)(pixels + 8)), 4);
	return _mm256_shuffle_epi8(_mm256_inserti128_si256(_mm256_castsi128_si256(low), high, 1),
				   spread);
}

/*
 * Two averages divide each byte by four, more cheaply than a shift and a mask. As they round up,
 * they leave a constant in it: read as signed, -128 in blue, -126 in green and 2 in red. These are
 * chosen to cancel in blue + 64 green + 4096 red, which two multiply-adds then work out.
 */
VECTOR_INLINE __m256i encode_eight(enum encoding encoding, __m256i rgb,
				   struct thresholds thresholds)
{
	__m256i addend = _mm256_set1_epi32(0x050905);

	if (encoding == TO_24_BITS)
		return keep(rgb, 0xffffff);
	if (encoding == TO_18_BITS_DITHERED) {
		__m256i pair = _mm256_set1_epi64x(
			((long long)thresholds.odd << 32 | thresholds.even) * 0x010101);

		addend = _mm256_sub_epi8(_mm256_add_epi8(addend, pair),
					 keep(_mm256_srli_epi32(rgb, 6), 0x030303));
	}
	rgb = _mm256_avg_epu8(_mm256_avg_epu8(rgb, addend), _mm256_set1_epi32(0x00fefc));
	return _mm256_madd_epi16(_mm256_maddubs_epi16(both_halves(64 << 8 | 1, 1), rgb),
				 both_halves(1, 4096));
}

/* Interleaving works within each half of a register, so the quarters are loaded as 0, 2, 1, 3. */
VECTOR_INLINE __m256i load_sixteen_rgb565(const uint8_t *pixels)
{
	__m256i left = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)pixels));
	__m256i right = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)(pixels + 16)));

	return _mm256_castpd_si256(
		_mm256_shuffle_pd(_mm256_castsi256_pd(left), _mm256_castsi256_pd(right), 0xc));
}

/* Repeating the top bits is multiplying by 8.25 for five bits, and by 4.0625 for six. */
VECTOR_INLINE void rgb565_to_24_bits(__m256i words, uint32_t *codes)
{
	__m256i five = _mm256_set1_epi16(0x108), six = _mm256_set1_epi16(0x2080);
	__m256i red = _mm256_mulhi_epu16(keep(words, 0xf800f800), five);
	__m256i green = _mm256_mulhi_epu16(keep(words, 0x07e007e0), six);
	__m256i blue = _mm256_mulhi_epu16(_mm256_slli_epi16(words, 11), five);
	__m256i green_blue = _mm256_or_si256(_mm256_slli_epi16(green, 8), blue);

	store_eight(codes, _mm256_unpacklo_epi16(green_blue, red));
	store_eight(codes + 8, _mm256_unpackhi_epi16(green_blue, red));
}

/*
 * Widening to eight bits and narrowing to six leaves green as it was. It doubles red and blue, and
 * adds one where they exceed a limit: 15, or with dithering 27 less 8 for each step of threshold.
 */
VECTOR_INLINE void rgb565_to_18_bits(__m256i words, __m256i limit, uint32_t *codes)
{
	__m256i red = _mm256_srli_epi16(words, 11), green_blue = keep(words, 0x07ff07ff);
	__m256i weights = both_halves(1, 4096);

	red = _mm256_sub_epi16(_mm256_add_epi16(red, red), _mm256_cmpgt_epi16(red, limit));
	green_blue = _mm256_sub_epi16(_mm256_add_epi16(green_blue, green_blue),
				      _mm256_cmpgt_epi16(keep(words, 0x001f001f), limit));
	store_eight(codes, _mm256_madd_epi16(_mm256_unpacklo_epi16(green_blue, red), weights));
	store_eight(codes + 8, _mm256_madd_epi16(_mm256_unpackhi_epi16(green_blue, red), weights));
}

VECTOR_INLINE void convert_block(enum encoding encoding, uint32_t format, const uint8_t *pixels,
				 int at_an_end, struct thresholds thresholds, uint32_t *codes)
{
	if (format != PANELSPEC_PIXEL_RGB565) {
		__m256i left = load_eight(format, pixels, at_an_end);
		__m256i right = load_eight(format, pixels + 8 * pixel_size(format), at_an_end);

		store_eight(codes, encode_eight(encoding, left, thresholds));
		store_eight(codes + 8, encode_eight(encoding, right, thresholds));
	} else if (encoding == TO_24_BITS) {
		rgb565_to_24_bits(load_sixteen_rgb565(pixels), codes);
	} else {
		__m256i limit = encoding == TO_18_BITS ? both_halves(15, 15)
						       : both_halves(27 - 8U * thresholds.even,
								     27 - 8U * thresholds.odd);

		rgb565_to_18_bits(load_sixteen_rgb565(pixels), limit, codes);
	}
}

/*
 * The blocks between the first and the last are moved back to fill whole cache lines, and so may
 * overlap those two. They move by an even number of pixels, which keeps the dither pattern.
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

#endif
