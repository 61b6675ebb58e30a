/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Colour codes, and their bits on the wire.
 *
 * A code is red, green and blue at 6 or 8 bits each, with red in the top bits.
 */
#ifndef PANELSPEC_COLOR_H
#define PANELSPEC_COLOR_H

#include <panelspec/panel.h>

PANELSPEC_BEGIN_DECLS

/** The eight named colours. Each one except black has shades, and white's are the greys. */
enum panelspec_hue {
	PANELSPEC_HUE_BLACK = 0,   /**< Black. */
	PANELSPEC_HUE_BLUE = 1,    /**< Blue. */
	PANELSPEC_HUE_GREEN = 2,   /**< Green. */
	PANELSPEC_HUE_CYAN = 3,    /**< Cyan. */
	PANELSPEC_HUE_RED = 4,     /**< Red. */
	PANELSPEC_HUE_MAGENTA = 5, /**< Magenta. */
	PANELSPEC_HUE_YELLOW = 6,  /**< Yellow. */
	PANELSPEC_HUE_WHITE = 7    /**< White. */
};

/** The brightest shade of a colour, at either depth. */
#define PANELSPEC_SHADE_MAX 65535

/** The order of a code's bits on the wires. The names are Linux's. */
enum panelspec_mapping {
	PANELSPEC_MAPPING_JEIDA_18 = 1, /**< 6 bits on three lanes. */
	PANELSPEC_MAPPING_VESA_24 = 2,  /**< 8 bits on four lanes; the last has the top bits. */
	PANELSPEC_MAPPING_JEIDA_24 = 3, /**< 8 bits on four lanes; the last has the low bits. */
	PANELSPEC_MAPPING_RGB666 = 4,   /**< 6 bits in parallel. */
	PANELSPEC_MAPPING_RGB888 = 5    /**< 8 bits in parallel. */
};

/** The control bits that travel with a pixel. */
enum panelspec_control {
	PANELSPEC_CONTROL_HSYNC = 1, /**< Hsync is high. */
	PANELSPEC_CONTROL_VSYNC = 2, /**< Vsync is high. */
	PANELSPEC_CONTROL_DE = 4     /**< Data enable is high. */
};

/**
 * Convert RGB to a code. Eight bits become six by dropping the low two, as the wiring does.
 *
 * @param panel Any panel.
 * @param bits Bits per colour: 6 or 8.
 * @param rgb 0xRRGGBB. The top byte is ignored.
 * @param[out] code The code.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_DEPTH, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_color_encode(const struct panelspec_panel *panel,
						      uint32_t bits, uint32_t rgb, uint32_t *code);

/**
 * Convert a code to RGB. Six bits become eight by repeating the top two, so white stays white.
 *
 * @param panel Any panel.
 * @param bits Bits per colour: 6 or 8.
 * @param code A code of that depth.
 * @param[out] rgb 0xRRGGBB.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_DEPTH, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_color_decode(const struct panelspec_panel *panel,
						      uint32_t bits, uint32_t code, uint32_t *rgb);

/**
 * Get the code of a named colour, or of a shade of it, such as the datasheet's Red(61).
 *
 * @param panel Any panel.
 * @param bits Bits per colour: 6 or 8.
 * @param hue A #panelspec_hue.
 * @param shade Up to 63 or 255, or #PANELSPEC_SHADE_MAX for the colour itself.
 * @param[out] code The code.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_DEPTH, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_color_named(const struct panelspec_panel *panel,
						     uint32_t bits, uint32_t hue, uint32_t shade,
						     uint32_t *code);

/**
 * Get the mapping that the panel expects at a colour depth.
 *
 * @param panel Any panel.
 * @param bits Bits per colour: 6 or 8.
 * @param[out] mapping A #panelspec_mapping.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_DEPTH, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_color_mapping(const struct panelspec_panel *panel,
						       uint32_t bits, uint32_t *mapping);

/**
 * Convert a code to LVDS lane words: one 7-bit word per lane, with the first slot in bit 6.
 *
 * The mapping may differ from the panel's. To see what the panel would then show, decode the words
 * with the panel's own mapping. On a dual-link panel, the links take alternate pixels.
 *
 * @param panel Any panel.
 * @param mapping The transmitter's #panelspec_mapping.
 * @param code A code of the mapping's depth.
 * @param controls Bits of #panelspec_control. The syncs are held low if the panel requires it.
 * @param[out] words The lane words.
 * @param capacity The length of @p words. 4 is enough.
 * @param[out] count The number of lanes, even if they did not fit.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_DEPTH, #PANELSPEC_E_NOT_LVDS, #PANELSPEC_E_NOT_STATED,
 * #PANELSPEC_E_CONFLICT, #PANELSPEC_E_NO_SPACE, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_lanes_encode(const struct panelspec_panel *panel,
						      uint32_t mapping, uint32_t code,
						      uint32_t controls, uint8_t *words,
						      size_t capacity, size_t *count);

/**
 * Convert LVDS lane words to a code.
 *
 * @param mapping The receiver's #panelspec_mapping.
 * @param words The 7-bit lane words.
 * @param word_count The number of words: at least one per lane of the mapping. Others are ignored.
 * @param[out] code A code of the mapping's depth.
 * @param[out] controls Bits of #panelspec_control. May be null.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_LVDS or #PANELSPEC_E_ARGUMENT.
 */
PANELSPEC_API panelspec_status panelspec_lanes_decode(uint32_t mapping, const uint8_t *words,
						      size_t word_count, uint32_t *code,
						      uint32_t *controls);

PANELSPEC_END_DECLS

#endif
