/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Convert whole rows of pixels to colour codes.
 */
#ifndef PANELSPEC_ROWS_H
#define PANELSPEC_ROWS_H

#include <panelspec/panel.h>

PANELSPEC_BEGIN_DECLS

/** The layout of a pixel in memory. As in Linux's DRM, it is little-endian on every processor. */
enum panelspec_pixel_format {
	PANELSPEC_PIXEL_XRGB8888 = 1, /**< Four bytes: blue, green, red, unused. */
	PANELSPEC_PIXEL_RGB888 = 2,   /**< Three bytes: blue, green, red. */
	PANELSPEC_PIXEL_RGB565 = 3 /**< Two bytes, widened by repeating each colour's top bits. */
};

/**
 * Encode a row. Each pixel gets the code that panelspec_color_encode() would give it.
 *
 * @param panel Any panel.
 * @param bits Bits per colour in the codes: 6 or 8.
 * @param format A #panelspec_pixel_format.
 * @param pixels The row, at any alignment. It must not overlap @p codes.
 * @param pixel_count The number of pixels.
 * @param[out] codes One code per pixel.
 * @param capacity The length of @p codes.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_DEPTH, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_NO_SPACE, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_row_encode(const struct panelspec_panel *panel,
						    uint32_t bits, uint32_t format,
						    const void *pixels, size_t pixel_count,
						    uint32_t *codes, size_t capacity);

/**
 * Encode a row in 6 bits per colour, with ordered dithering on a 2x2 pattern.
 *
 * Black and white do not change, and the mean of every grey stays within one 8-bit level.
 *
 * @param panel Any panel.
 * @param x The first pixel's column on the screen.
 * @param y The row's line on the screen.
 * @param format A #panelspec_pixel_format.
 * @param pixels The row, at any alignment. It must not overlap @p codes.
 * @param pixel_count The number of pixels.
 * @param[out] codes One 18-bit code per pixel.
 * @param capacity The length of @p codes.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_DEPTH, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_NO_SPACE, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_row_dither(const struct panelspec_panel *panel, uint32_t x,
						    uint32_t y, uint32_t format, const void *pixels,
						    size_t pixel_count, uint32_t *codes,
						    size_t capacity);

PANELSPEC_END_DECLS

#endif
