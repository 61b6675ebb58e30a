/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Connector pins, and the levels for straps, which are pins that the board holds high or low.
 */
#ifndef PANELSPEC_PINS_H
#define PANELSPEC_PINS_H

#include <panelspec/panel.h>

PANELSPEC_BEGIN_DECLS

/** A panel's connectors. */
enum panelspec_connector {
	PANELSPEC_CONNECTOR_SIGNAL = 0,    /**< Logic supply and pixel data. */
	PANELSPEC_CONNECTOR_BACKLIGHT = 1, /**< The LED driver's input, or the lamp. */
	PANELSPEC_CONNECTOR_LIGHT_BAR = 2  /**< The bare LEDs, behind a separate driver board. */
};

/** What a pin does, whatever its maker calls it. */
enum panelspec_pin_function {
	PANELSPEC_PIN_OTHER = 0,             /**< None of the below. */
	PANELSPEC_PIN_NC = 1,                /**< Not connected. */
	PANELSPEC_PIN_NC_OR_GROUND = 2,      /**< May be open or grounded. */
	PANELSPEC_PIN_KEEP_OPEN = 3,         /**< Reserved, and must be left open. */
	PANELSPEC_PIN_GROUND = 4,            /**< Ground. */
	PANELSPEC_PIN_VCC = 5,               /**< The logic supply. */
	PANELSPEC_PIN_SELECT = 6,            /**< Chooses 6 or 8 bits. */
	PANELSPEC_PIN_REVERSE = 7,           /**< Chooses the scan direction. */
	PANELSPEC_PIN_DATA_N = 8,            /**< An LVDS lane, negative. */
	PANELSPEC_PIN_DATA_P = 9,            /**< An LVDS lane, positive. */
	PANELSPEC_PIN_CLOCK_N = 10,          /**< The LVDS clock, negative. */
	PANELSPEC_PIN_CLOCK_P = 11,          /**< The LVDS clock, positive. */
	PANELSPEC_PIN_RED = 12,              /**< A parallel red bit. */
	PANELSPEC_PIN_GREEN = 13,            /**< A parallel green bit. */
	PANELSPEC_PIN_BLUE = 14,             /**< A parallel blue bit. */
	PANELSPEC_PIN_CLOCK = 15,            /**< The parallel pixel clock. */
	PANELSPEC_PIN_HSYNC = 16,            /**< The parallel horizontal sync. */
	PANELSPEC_PIN_VSYNC = 17,            /**< The parallel vertical sync. */
	PANELSPEC_PIN_DE = 18,               /**< The parallel data enable. */
	PANELSPEC_PIN_BACKLIGHT_SUPPLY = 19, /**< The LED driver's supply. */
	PANELSPEC_PIN_BACKLIGHT_ENABLE = 20, /**< The LED driver's enable. */
	PANELSPEC_PIN_BACKLIGHT_PWM = 21,    /**< The LED driver's dimming input. */
	PANELSPEC_PIN_LED_ANODE = 22,        /**< The LEDs' anode. */
	PANELSPEC_PIN_LED_CATHODE = 23,      /**< The LEDs' cathode. */
	PANELSPEC_PIN_LAMP_HIGH = 24,        /**< The lamp's high-voltage end. */
	PANELSPEC_PIN_LAMP_LOW = 25,         /**< The lamp's return. */
	PANELSPEC_PIN_STRAP = 26             /**< Any other pin that must be held at one level. */
};

/** How to strap a pin. */
enum panelspec_level {
	PANELSPEC_LEVEL_NONE = 0, /**< There is no pin to set. */
	PANELSPEC_LEVEL_LOW = 1,  /**< Low. */
	PANELSPEC_LEVEL_HIGH = 2  /**< High. */
};

/** Which way the picture is drawn. */
enum panelspec_scan {
	PANELSPEC_SCAN_NORMAL = 0,  /**< As the datasheet draws it. */
	PANELSPEC_SCAN_REVERSED = 1 /**< Turned by 180 degrees. */
};

/** One pin. panelspec_get_text() gives its symbol. */
struct panelspec_pin {
	uint16_t number;     /**< The datasheet's pin number, from 1. */
	uint8_t connector;   /**< A #panelspec_connector. */
	uint8_t function;    /**< A #panelspec_pin_function. */
	uint8_t index;       /**< The LVDS lane, the colour's bit, or a strap's own level. */
	uint8_t link;        /**< 1 on the second link of a dual-link panel, else 0. */
	uint8_t reserved[2]; /**< Zero. */
};

/**
 * Get one pin, by index. The pins are sorted by connector and then by number.
 *
 * @param panel A full panel, not a `_limits()` one.
 * @param index From 0.
 * @param[out] pin The pin.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND after the last pin, #PANELSPEC_E_NOT_LINKED,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_get_pin(const struct panelspec_panel *panel, size_t index,
						 struct panelspec_pin *pin);

/**
 * Get the level of the select pin for a colour depth. Set the pin no later than VCC.
 *
 * @param panel Any panel.
 * @param bits Bits per colour: 6 or 8.
 * @param[out] level A #panelspec_level; #PANELSPEC_LEVEL_NONE if the panel has only one depth.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_DEPTH, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_select_level(const struct panelspec_panel *panel,
						      uint32_t bits, uint32_t *level);

/**
 * Get the level of the reverse pin for a scan direction. Set the pin no later than VCC.
 *
 * @param panel Any panel.
 * @param scan A #panelspec_scan.
 * @param[out] level A #panelspec_level; #PANELSPEC_LEVEL_NONE for a normal scan with no pin.
 * @return #PANELSPEC_OK; #PANELSPEC_E_CONFLICT, also if several reverse pins need different levels;
 * #PANELSPEC_E_NO_REVERSE, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_reverse_level(const struct panelspec_panel *panel,
						       uint32_t scan, uint32_t *level);

/**
 * Get the level of one pin, for a colour depth and a scan direction. Use this if a panel has
 * several pins of one kind, such as L/R and U/D, because the two functions above give only one
 * level.
 *
 * @param panel A full panel, not a `_limits()` one.
 * @param index As for panelspec_get_pin().
 * @param bits Bits per colour, 6 or 8. It affects only a select pin.
 * @param scan A #panelspec_scan. It affects only a reverse pin.
 * @param[out] level A #panelspec_level; #PANELSPEC_LEVEL_NONE for a pin that is not a strap.
 * @return #PANELSPEC_OK; #PANELSPEC_E_NOT_STATED if the spec gives no level, or does not say which
 * of several pins the level is for; #PANELSPEC_E_NOT_FOUND after the last pin,
 * #PANELSPEC_E_NO_DEPTH, #PANELSPEC_E_CONFLICT, #PANELSPEC_E_NOT_LINKED, #PANELSPEC_E_ARGUMENT or
 * #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_strap_level(const struct panelspec_panel *panel,
						     size_t index, uint32_t bits, uint32_t scan,
						     uint32_t *level);

PANELSPEC_END_DECLS

#endif
