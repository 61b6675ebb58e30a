/* SPDX-License-Identifier: MIT */
/*
 * Which vector code, if any, a build has for rows. A processor's header defines VECTOR_FUNCTION,
 * has_vectors(), leave_vectors() and vector_loop(). That converts one or more whole blocks to the
 * plain loop's bits, and touches no byte outside them.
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

#define VECTOR_INLINE static inline __attribute__((always_inline)) VECTOR_FUNCTION

#if !defined(__GNUC__) || defined(PANELSPEC_TYPES_HEADER) || defined(__KERNEL__)
/* None: the compiler's vector headers would bring a second stdint.h into such a tree. */
#elif defined(__ARM_NEON) && !defined(__ARM_BIG_ENDIAN)
#include "rows_neon.h"
#elif defined(__x86_64__) && defined(__SSE2__) && __STDC_HOSTED__ && \
	(defined(__clang__) || (defined(__ELF__) && __GNUC__ >= 5))
/* Not with gcc for Windows, which does not align the stack for the AVX registers that it spills. */
#include "rows_avx2.h"
#endif

#ifdef VECTOR_FUNCTION

/* Each call is inlined with constants, which leaves no choice to make inside a loop. */
VECTOR_INLINE void vector_formats(enum encoding encoding, uint32_t format, const uint8_t *pixels,
				  size_t count, struct thresholds thresholds, uint32_t *codes)
{
	if (format == PANELSPEC_PIXEL_XRGB8888)
		vector_loop(encoding, PANELSPEC_PIXEL_XRGB8888, pixels, count, thresholds, codes);
	else if (format == PANELSPEC_PIXEL_RGB888)
		vector_loop(encoding, PANELSPEC_PIXEL_RGB888, pixels, count, thresholds, codes);
	else
		vector_loop(encoding, PANELSPEC_PIXEL_RGB565, pixels, count, thresholds, codes);
}

static VECTOR_FUNCTION void vector_blocks(enum encoding encoding, uint32_t format,
					  const uint8_t *pixels, size_t count,
					  struct thresholds thresholds, uint32_t *codes)
{
	if (encoding == TO_24_BITS)
		vector_formats(TO_24_BITS, format, pixels, count, thresholds, codes);
	else if (encoding == TO_18_BITS)
		vector_formats(TO_18_BITS, format, pixels, count, thresholds, codes);
	else
		vector_formats(TO_18_BITS_DITHERED, format, pixels, count, thresholds, codes);
	leave_vectors();
}

#endif

/* Converts the row's whole blocks if there is vector code, and returns how many pixels that was. */
static inline size_t vector_row(enum encoding encoding, uint32_t format, const uint8_t *pixels,
				size_t count, struct thresholds thresholds, uint32_t *codes)
{
#ifdef VECTOR_FUNCTION
	if (count >= BLOCK && has_vectors()) {
		count -= count % BLOCK;
		vector_blocks(encoding, format, pixels, count, thresholds, codes);
		return count;
	}
#else
	(void)encoding, (void)format, (void)pixels, (void)count, (void)thresholds, (void)codes;
#endif
	return 0;
}

#endif
