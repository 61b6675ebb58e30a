/* SPDX-License-Identifier: MIT */
/*
 * Makes vector_blocks() from the vector_loop() of an instruction set, which must come first. Each
 * call is inlined with constants, so that no choice is left to make inside a loop.
 */
#ifndef PANELSPEC_ROWS_BLOCKS_H
#define PANELSPEC_ROWS_BLOCKS_H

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

VECTOR_INLINE void vector_blocks(enum encoding encoding, uint32_t format, const uint8_t *pixels,
				 size_t count, struct thresholds thresholds, uint32_t *codes)
{
	if (encoding == TO_24_BITS)
		vector_formats(TO_24_BITS, format, pixels, count, thresholds, codes);
	else if (encoding == TO_18_BITS)
		vector_formats(TO_18_BITS, format, pixels, count, thresholds, codes);
	else
		vector_formats(TO_18_BITS_DITHERED, format, pixels, count, thresholds, codes);
}

#endif
