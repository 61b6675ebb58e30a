/* SPDX-License-Identifier: MIT */
/* Rows with AVX2: the loads that rows_x86.h needs, for 32-byte registers. */
#include "rows_vector.h"

#ifdef ROWS_X86
#include <immintrin.h>

#define VECTOR_FUNCTION __attribute__((target("avx2")))
#define VECTOR(operation) _mm256_##operation

typedef __m256i vector;

/*
 * A shuffle cannot cross the middle of a register, so the 24 bytes must straddle it. One load does
 * that by taking in four bytes on each side. A block at the end of a row needs two loads instead.
 */
VECTOR_INLINE vector load_rgb888(const uint8_t *block, size_t x, int at_an_end)
{
	const vector spread =
		_mm256_setr_epi8(4, 5, 6, -1, 7, 8, 9, -1, 10, 11, 12, -1, 13, 14, 15, -1, 0, 1, 2,
				 -1, 3, 4, 5, -1, 6, 7, 8, -1, 9, 10, 11, -1);
	const uint8_t *pixels = block + 3 * x;
	__m128i low, high;

	if (!at_an_end)
		return _mm256_shuffle_epi8(_mm256_loadu_si256((const void *)(pixels - 4)), spread);
	low = _mm_slli_si128(_mm_loadu_si128((const void *)pixels), 4);
	high = _mm_srli_si128(_mm_loadu_si128((const void *)(pixels + 8)), 4);
	return _mm256_shuffle_epi8(_mm256_inserti128_si256(_mm256_castsi128_si256(low), high, 1),
				   spread);
}

/* Interleaving works within each half of a register, so the quarters are loaded as 0, 2, 1, 3. */
VECTOR_INLINE vector load_rgb565(const uint8_t *pixels)
{
	vector left = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)pixels));
	vector right = _mm256_broadcastsi128_si256(_mm_loadu_si128((const void *)(pixels + 16)));

	return _mm256_castpd_si256(
		_mm256_shuffle_pd(_mm256_castsi256_pd(left), _mm256_castsi256_pd(right), 0xc));
}

#include "rows_x86.h"

VECTOR_FUNCTION void pspec_rows_avx2(enum encoding encoding, uint32_t format, const uint8_t *pixels,
				     size_t count, struct thresholds thresholds, uint32_t *codes)
{
	vector_blocks(encoding, format, pixels, count, thresholds, codes);
	/* Without this the caller's SSE code runs slowly. gcc adds it by itself only from -O2. */
	_mm256_zeroupper();
}
#endif
