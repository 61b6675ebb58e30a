/* SPDX-License-Identifier: MIT */
/*
 * Chooses the vector code for rows, if the build has any. That code converts one or more whole
 * blocks, gives the same bits as the plain loop, and touches no byte outside the blocks.
 */
#ifndef PANELSPEC_ROWS_VECTOR_H
#define PANELSPEC_ROWS_VECTOR_H

#include "code.h"

#define BLOCK 16

enum encoding {
	TO_24_BITS,
	TO_18_BITS,
	TO_18_BITS_DITHERED
};

/* The dither thresholds, 0 to 3, of a row's even and odd pixels. */
struct thresholds {
	uint8_t even, odd;
};

static inline size_t pixel_size(uint32_t format)
{
	return format == PANELSPEC_PIXEL_XRGB8888 ? 4 : format == PANELSPEC_PIXEL_RGB888 ? 3 : 2;
}

/* `count` is a multiple of BLOCK, and is not zero. */
typedef void block_converter(enum encoding encoding, uint32_t format, const uint8_t *pixels,
			     size_t count, struct thresholds thresholds, uint32_t *codes);

/* The file for an instruction set defines VECTOR_FUNCTION as the attribute that enables it. */
#define VECTOR_INLINE static inline __attribute__((always_inline)) VECTOR_FUNCTION

#if !defined(__GNUC__) || defined(PANELSPEC_TYPES_HEADER) || defined(__KERNEL__)
/* None: the compiler's vector headers would bring a second stdint.h into such a tree. */
#elif defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)
#define ROWS_NEON
#elif defined(__x86_64__) && defined(__SSE2__) && __STDC_HOSTED__ && \
	(defined(__clang__) || (defined(__ELF__) && __GNUC__ >= 5))
/* Not with gcc for Windows, which does not align the stack for the AVX registers that it spills. */
#define ROWS_X86
block_converter pspec_rows_avx2, pspec_rows_ssse3;
#endif

#endif
