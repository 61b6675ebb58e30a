/* SPDX-License-Identifier: MIT */
/* Rows with SSSE3: the loads that rows_x86.h needs, for 16-byte registers. */
#include "rows_vector.h"

#ifdef ROWS_X86
#include <tmmintrin.h>

#define VECTOR_FUNCTION __attribute__((target("ssse3")))
#define VECTOR(operation) _mm_##operation

typedef __m128i vector;

/* A load takes in four bytes too many: those after the pixels, or at a block's end those before. */
VECTOR_INLINE vector load_rgb888(const uint8_t *block, size_t x, int at_an_end)
{
	const vector from_0 = _mm_setr_epi8(0, 1, 2, -1, 3, 4, 5, -1, 6, 7, 8, -1, 9, 10, 11, -1);
	const vector from_4 =
		_mm_setr_epi8(4, 5, 6, -1, 7, 8, 9, -1, 10, 11, 12, -1, 13, 14, 15, -1);
	const uint8_t *pixels = block + 3 * x;

	if (at_an_end && x == BLOCK - 4)
		return _mm_shuffle_epi8(_mm_loadu_si128((const void *)(pixels - 4)), from_4);
	return _mm_shuffle_epi8(_mm_loadu_si128((const void *)pixels), from_0);
}

VECTOR_INLINE vector load_rgb565(const uint8_t *pixels)
{
	return _mm_loadu_si128((const void *)pixels);
}

#include "rows_x86.h"

VECTOR_FUNCTION void pspec_rows_ssse3(enum encoding encoding, uint32_t format,
				      const uint8_t *pixels, size_t count,
				      struct thresholds thresholds, uint32_t *codes)
{
	vector_blocks(encoding, format, pixels, count, thresholds, codes);
}
#endif
