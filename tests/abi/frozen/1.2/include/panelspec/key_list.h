/* SPDX-License-Identifier: MIT */
/**
 * @file
 * The one list of parameters. It drives #panelspec_key, the spec reader and writer, `show` and
 * `compare`, so a new parameter is one new line. Callers use keys.h. In this list, only the
 * constants and their values are stable.
 *
 * Columns: constant, value, spec group, spec name, #panelspec_unit, role, label. The role says
 * how two panels compare and combine:
 *
 * | Role | The value is |
 * |---|---|
 * | `FIRMWARE` | a range or setting that firmware must obey |
 * | `BOARD` | a range or setting that the hardware or its surroundings must obey |
 * | `LOAD` | something that the board must supply, so more is worse |
 * | `FIT` | a mechanical match, so any change matters |
 * | `INFO` | none of these |
 */
#ifndef PANELSPEC_KEY_LIST_H
#define PANELSPEC_KEY_LIST_H

/** Calls @p X once for each parameter, in the order of a spec. */
/* clang-format off */
#define PANELSPEC_KEY_LIST(X) \
	X(MAKER, 64, "identity", "maker", TEXT, INFO, "maker") \
	X(FORMER_MAKER, 67, "identity", "former_maker", TEXT, INFO, "maker's former names") \
	X(COMPATIBLE, 65, "identity", "compatible", TEXT, INFO, "device-tree compatible") \
	X(DATASHEET, 66, "identity", "datasheet", TEXT, INFO, "datasheet revision") \
	X(HACTIVE, 2, "geometry", "hactive", COUNT, FIRMWARE, "active width") \
	X(VACTIVE, 9, "geometry", "vactive", COUNT, FIRMWARE, "active height") \
	X(DIAGONAL, 96, "geometry", "diagonal", UM, INFO, "diagonal") \
	X(ACTIVE_WIDTH, 97, "geometry", "active_width", UM, INFO, "active area width") \
	X(ACTIVE_HEIGHT, 98, "geometry", "active_height", UM, INFO, "active area height") \
	X(BEZEL_WIDTH, 99, "geometry", "bezel_width", UM, INFO, "bezel opening width") \
	X(BEZEL_HEIGHT, 100, "geometry", "bezel_height", UM, INFO, "bezel opening height") \
	X(OUTLINE_WIDTH, 101, "geometry", "outline_width", UM, FIT, "outline width") \
	X(OUTLINE_HEIGHT, 102, "geometry", "outline_height", UM, FIT, "outline height") \
	X(OUTLINE_DEPTH, 103, "geometry", "outline_depth", UM, LOAD, "outline depth") \
	X(PIXEL_PITCH, 104, "geometry", "pixel_pitch", NM, INFO, "pixel pitch") \
	X(SUBPIXEL_PITCH, 105, "geometry", "subpixel_pitch", NM, INFO, "sub-pixel pitch") \
	X(WEIGHT, 106, "geometry", "weight", MG, INFO, "weight") \
	X(ABSOLUTE_VCC, 128, "absolute", "vcc", MV, BOARD, "absolute logic supply") \
	X(ABSOLUTE_LOGIC_INPUT, 129, "absolute", "logic_input", MV, BOARD, "absolute logic input") \
	X(ABSOLUTE_BACKLIGHT_SUPPLY, 130, "absolute", "backlight_supply", MV, BOARD, "absolute backlight supply") \
	X(ABSOLUTE_ENABLE, 131, "absolute", "enable", MV, BOARD, "absolute enable input") \
	X(ABSOLUTE_PWM, 132, "absolute", "pwm", MV, BOARD, "absolute PWM input") \
	X(ABSOLUTE_LAMP_CURRENT, 133, "absolute", "lamp_current", UA, BOARD, "absolute lamp current") \
	X(ABSOLUTE_LAMP_START, 134, "absolute", "lamp_start", MV, BOARD, "absolute lamp starting voltage") \
	X(ABSOLUTE_LED_CURRENT, 135, "absolute", "led_current", UA, BOARD, "absolute LED current") \
	X(OPERATING_TEMPERATURE, 160, "environment", "operating_temperature", MILLICELSIUS, BOARD, "operating temperature") \
	X(STORAGE_TEMPERATURE, 161, "environment", "storage_temperature", MILLICELSIUS, BOARD, "storage temperature") \
	X(SURFACE_TEMPERATURE, 162, "environment", "surface_temperature", MILLICELSIUS, BOARD, "surface temperature") \
	X(OPERATING_HUMIDITY, 163, "environment", "operating_humidity", PPM, BOARD, "operating humidity") \
	X(STORAGE_HUMIDITY, 164, "environment", "storage_humidity", PPM, BOARD, "storage humidity") \
	X(WET_BULB, 165, "environment", "wet_bulb", MILLICELSIUS, BOARD, "wet-bulb temperature") \
	X(SHOCK, 166, "environment", "shock", TEXT, INFO, "shock") \
	X(VIBRATION, 167, "environment", "vibration", TEXT, INFO, "vibration") \
	X(VCC, 192, "logic", "vcc", MV, BOARD, "logic supply") \
	X(VCC_RIPPLE, 193, "logic", "vcc_ripple", MV, BOARD, "logic supply ripple") \
	X(VCC_INRUSH, 194, "logic", "vcc_inrush", UA, LOAD, "logic inrush current") \
	X(VCC_CURRENT, 195, "logic", "vcc_current", UA, LOAD, "logic supply current") \
	X(VCC_CURRENT_WHITE, 196, "logic", "vcc_current_white", UA, LOAD, "logic supply current, white") \
	X(VCC_CURRENT_BLACK, 197, "logic", "vcc_current_black", UA, LOAD, "logic supply current, black") \
	X(VCC_POWER, 198, "logic", "vcc_power", MW, INFO, "logic power") \
	X(TOTAL_POWER, 199, "logic", "total_power", MW, INFO, "total power") \
	X(INPUT_HIGH, 200, "logic", "input_high", MV, BOARD, "logic input high") \
	X(INPUT_LOW, 201, "logic", "input_low", MV, BOARD, "logic input low") \
	X(INTERFACE_TYPE, 224, "interface", "type", INTERFACE, BOARD, "interface") \
	X(INTERFACE_LINKS, 225, "interface", "links", COUNT, BOARD, "LVDS links") \
	X(LVDS_DIFFERENTIAL, 256, "lvds", "differential", MV, BOARD, "LVDS differential voltage") \
	X(LVDS_COMMON_MODE, 257, "lvds", "common_mode", MV, BOARD, "LVDS common-mode voltage") \
	X(LVDS_THRESHOLD_HIGH, 258, "lvds", "threshold_high", MV, INFO, "LVDS high threshold") \
	X(LVDS_THRESHOLD_LOW, 259, "lvds", "threshold_low", MV, INFO, "LVDS low threshold") \
	X(LVDS_TERMINATION, 260, "lvds", "termination", MILLIOHM, INFO, "LVDS termination") \
	X(LVDS_RECEIVER_CLOCK, 261, "lvds", "receiver_clock", HZ, INFO, "LVDS receiver's clock range") \
	X(LVDS_SETUP, 262, "lvds", "setup", PS, BOARD, "LVDS set-up time") \
	X(LVDS_HOLD, 263, "lvds", "hold", PS, BOARD, "LVDS hold time") \
	X(LVDS_JITTER, 264, "lvds", "jitter", PS, INFO, "LVDS clock jitter") \
	X(LVDS_SKEW, 265, "lvds", "skew", PPM, BOARD, "LVDS skew, of a clock period") \
	X(LVDS_SPREAD, 266, "lvds", "spread", PPM, BOARD, "clock spread") \
	X(LVDS_SPREAD_FREQUENCY, 267, "lvds", "spread_frequency", HZ, BOARD, "clock spread frequency") \
	X(LVDS_CLOCK_HIGH, 268, "lvds", "clock_high", TEXT, INFO, "LVDS clock high time") \
	X(CLOCK, 1, "timing", "clock", HZ, FIRMWARE, "pixel clock") \
	X(HFRONT_PORCH, 3, "timing", "hfront_porch", COUNT, FIRMWARE, "horizontal front porch") \
	X(HSYNC_LEN, 4, "timing", "hsync_len", COUNT, FIRMWARE, "horizontal sync") \
	X(HBACK_PORCH, 5, "timing", "hback_porch", COUNT, FIRMWARE, "horizontal back porch") \
	X(HBLANK, 6, "timing", "hblank", COUNT, FIRMWARE, "horizontal blanking") \
	X(HTOTAL, 7, "timing", "htotal", COUNT, FIRMWARE, "horizontal total") \
	X(HSTART, 8, "timing", "hstart", COUNT, FIRMWARE, "horizontal sync plus back porch") \
	X(VFRONT_PORCH, 10, "timing", "vfront_porch", COUNT, FIRMWARE, "vertical front porch") \
	X(VSYNC_LEN, 11, "timing", "vsync_len", COUNT, FIRMWARE, "vertical sync") \
	X(VBACK_PORCH, 12, "timing", "vback_porch", COUNT, FIRMWARE, "vertical back porch") \
	X(VBLANK, 13, "timing", "vblank", COUNT, FIRMWARE, "vertical blanking") \
	X(VTOTAL, 14, "timing", "vtotal", COUNT, FIRMWARE, "vertical total") \
	X(VSTART, 15, "timing", "vstart", COUNT, FIRMWARE, "vertical sync plus back porch") \
	X(REFRESH, 16, "timing", "refresh", MILLIHZ, FIRMWARE, "frame rate") \
	X(REFRESH_ADVISED, 17, "timing", "refresh_advised", MILLIHZ, FIRMWARE, "advised frame rate") \
	X(CLOCK_PERIOD, 18, "timing", "clock_period", PS, INFO, "clock period") \
	X(LINE_PERIOD, 26, "timing", "line_period", NS, FIRMWARE, "line period") \
	X(LINE_RATE, 27, "timing", "line_rate", HZ, FIRMWARE, "line rate") \
	X(SYNC_PHASE, 19, "timing", "sync_phase", COUNT, INFO, "Hsync to Vsync phase") \
	X(SYNCS_LOW, 20, "timing", "syncs_low", FLAG, FIRMWARE, "sync bits held low") \
	X(SYNC_ACTIVE, 21, "timing", "sync_active", LEVEL, FIRMWARE, "level of the sync pulses") \
	X(HSYNC_ACTIVE, 22, "timing", "hsync_active", LEVEL, FIRMWARE, "level of the Hsync pulse") \
	X(VSYNC_ACTIVE, 23, "timing", "vsync_active", LEVEL, FIRMWARE, "level of the Vsync pulse") \
	X(DE_ACTIVE, 24, "timing", "de_active", LEVEL, FIRMWARE, "level of data enable") \
	X(SAMPLING_EDGE, 25, "timing", "sampling_edge", CLOCK_EDGE, FIRMWARE, "sampling edge") \
	X(HV_CLOCK, 33, "timing_hv", "clock", HZ, FIRMWARE, "HV-mode pixel clock") \
	X(HV_HFRONT_PORCH, 35, "timing_hv", "hfront_porch", COUNT, FIRMWARE, "HV-mode horizontal front porch") \
	X(HV_HSYNC_LEN, 36, "timing_hv", "hsync_len", COUNT, FIRMWARE, "HV-mode horizontal sync") \
	X(HV_HBACK_PORCH, 37, "timing_hv", "hback_porch", COUNT, FIRMWARE, "HV-mode horizontal back porch") \
	X(HV_HBLANK, 38, "timing_hv", "hblank", COUNT, FIRMWARE, "HV-mode horizontal blanking") \
	X(HV_HTOTAL, 39, "timing_hv", "htotal", COUNT, FIRMWARE, "HV-mode horizontal total") \
	X(HV_HSTART, 40, "timing_hv", "hstart", COUNT, FIRMWARE, "HV-mode horizontal sync plus back porch") \
	X(HV_VFRONT_PORCH, 42, "timing_hv", "vfront_porch", COUNT, FIRMWARE, "HV-mode vertical front porch") \
	X(HV_VSYNC_LEN, 43, "timing_hv", "vsync_len", COUNT, FIRMWARE, "HV-mode vertical sync") \
	X(HV_VBACK_PORCH, 44, "timing_hv", "vback_porch", COUNT, FIRMWARE, "HV-mode vertical back porch") \
	X(HV_VBLANK, 45, "timing_hv", "vblank", COUNT, FIRMWARE, "HV-mode vertical blanking") \
	X(HV_VTOTAL, 46, "timing_hv", "vtotal", COUNT, FIRMWARE, "HV-mode vertical total") \
	X(HV_VSTART, 47, "timing_hv", "vstart", COUNT, FIRMWARE, "HV-mode vertical sync plus back porch") \
	X(HV_REFRESH, 48, "timing_hv", "refresh", MILLIHZ, FIRMWARE, "HV-mode frame rate") \
	X(HV_REFRESH_ADVISED, 49, "timing_hv", "refresh_advised", MILLIHZ, FIRMWARE, "HV-mode advised frame rate") \
	X(HV_CLOCK_PERIOD, 50, "timing_hv", "clock_period", PS, INFO, "HV-mode clock period") \
	X(HV_LINE_PERIOD, 58, "timing_hv", "line_period", NS, FIRMWARE, "HV-mode line period") \
	X(HV_LINE_RATE, 59, "timing_hv", "line_rate", HZ, FIRMWARE, "HV-mode line rate") \
	X(HV_SYNC_PHASE, 51, "timing_hv", "sync_phase", COUNT, INFO, "HV-mode Hsync to Vsync phase") \
	X(HV_SYNC_ACTIVE, 53, "timing_hv", "sync_active", LEVEL, FIRMWARE, "HV-mode level of the sync pulses") \
	X(HV_HSYNC_ACTIVE, 54, "timing_hv", "hsync_active", LEVEL, FIRMWARE, "HV-mode level of the Hsync pulse") \
	X(HV_VSYNC_ACTIVE, 55, "timing_hv", "vsync_active", LEVEL, FIRMWARE, "HV-mode level of the Vsync pulse") \
	X(SUPPLY_FOLLOWS_SIGNAL, 288, "power", "supply_follows_signal", FLAG, BOARD, "backlight supply must follow the signal") \
	X(BACKLIGHT_TYPE, 320, "backlight", "type", BACKLIGHT, BOARD, "backlight type") \
	X(BACKLIGHT_SUPPLY, 321, "backlight", "supply", MV, BOARD, "backlight supply") \
	X(BACKLIGHT_RIPPLE, 322, "backlight", "ripple", MV, BOARD, "backlight supply ripple") \
	X(BACKLIGHT_CURRENT, 323, "backlight", "current", UA, LOAD, "backlight supply current") \
	X(BACKLIGHT_INRUSH, 324, "backlight", "inrush", UA, LOAD, "backlight inrush current") \
	X(BACKLIGHT_POWER, 325, "backlight", "power", MW, INFO, "backlight power") \
	X(BACKLIGHT_LIFE, 326, "backlight", "life", HOURS, INFO, "backlight life") \
	X(ENABLE_HIGH, 336, "backlight", "enable_high", MV, BOARD, "enable high") \
	X(ENABLE_LOW, 337, "backlight", "enable_low", MV, BOARD, "enable low") \
	X(PWM_HIGH, 338, "backlight", "pwm_high", MV, BOARD, "PWM high") \
	X(PWM_LOW, 339, "backlight", "pwm_low", MV, BOARD, "PWM low") \
	X(PWM_NOISE, 340, "backlight", "pwm_noise", MV, BOARD, "PWM noise") \
	X(PWM_FREQUENCY, 341, "backlight", "pwm_frequency", HZ, FIRMWARE, "PWM frequency") \
	X(PWM_FREQUENCY_ADVISED, 342, "backlight", "pwm_frequency_advised", HZ, INFO, "advised PWM frequency") \
	X(LED_CURRENT, 343, "backlight", "led_current", UA, INFO, "LED forward current") \
	X(LED_VOLTAGE, 344, "backlight", "led_voltage", MV, INFO, "LED forward voltage") \
	X(LED_POWER, 345, "backlight", "led_power", MW, INFO, "LED power") \
	X(LAMP_CURRENT, 346, "backlight", "lamp_current", UA, FIRMWARE, "lamp current") \
	X(LAMP_VOLTAGE, 347, "backlight", "lamp_voltage", MV, BOARD, "lamp voltage") \
	X(LAMP_START, 348, "backlight", "lamp_start", MV, LOAD, "lamp starting voltage at 25 C") \
	X(LAMP_START_COLD, 349, "backlight", "lamp_start_cold", MV, LOAD, "lamp starting voltage at 0 C") \
	X(LAMP_FREQUENCY, 350, "backlight", "lamp_frequency", HZ, INFO, "lamp frequency") \
	X(MAPPING_6BIT, 384, "color", "mapping_6bit", MAPPING, FIRMWARE, "6-bit mapping") \
	X(MAPPING_8BIT, 385, "color", "mapping_8bit", MAPPING, FIRMWARE, "8-bit mapping") \
	X(COLORS, 386, "color", "colors", TEXT, INFO, "colours") \
	X(SELECT_6BIT, 416, "straps", "select_6bit", LEVEL, BOARD, "select pin for 6 bits") \
	X(SELECT_8BIT, 417, "straps", "select_8bit", LEVEL, BOARD, "select pin for 8 bits") \
	X(SELECT_OPEN, 418, "straps", "select_open", LEVEL, BOARD, "select pin when open") \
	X(REVERSE_SCAN, 419, "straps", "reverse_scan", LEVEL, BOARD, "reverse pin for a reversed scan") \
	X(REVERSE_OPEN, 420, "straps", "reverse_open", LEVEL, BOARD, "reverse pin when open") \
	X(CONNECTOR_SIGNAL, 448, "connectors", "signal", TEXT, INFO, "signal connector") \
	X(CONNECTOR_SIGNAL_MATE, 449, "connectors", "signal_mate", TEXT, FIT, "signal plug") \
	X(CONNECTOR_BACKLIGHT, 450, "connectors", "backlight", TEXT, INFO, "backlight connector") \
	X(CONNECTOR_BACKLIGHT_MATE, 451, "connectors", "backlight_mate", TEXT, FIT, "backlight plug") \
	X(CONNECTOR_LIGHT_BAR, 452, "connectors", "light_bar", TEXT, INFO, "light-bar connector") \
	X(CONNECTOR_LIGHT_BAR_MATE, 453, "connectors", "light_bar_mate", TEXT, INFO, "light-bar plug") \
	X(DISPLAY_MODE, 480, "optics", "display_mode", TEXT, INFO, "display mode") \
	X(PIXEL_LAYOUT, 481, "optics", "pixel_layout", TEXT, INFO, "pixel layout") \
	X(SURFACE, 482, "optics", "surface", TEXT, INFO, "surface") \
	X(LUMINANCE, 483, "optics", "luminance", NITS, INFO, "luminance") \
	X(CONTRAST, 484, "optics", "contrast", COUNT, INFO, "contrast ratio") \
	X(RESPONSE_RISE, 485, "optics", "response_rise", US, INFO, "response time, rise") \
	X(RESPONSE_FALL, 486, "optics", "response_fall", US, INFO, "response time, fall") \
	X(RESPONSE_TOTAL, 487, "optics", "response_total", US, INFO, "response time, total") \
	X(UNIFORMITY, 488, "optics", "uniformity", PPM, INFO, "uniformity, min over max") \
	X(VARIATION, 489, "optics", "variation", MILLIONTHS, INFO, "variation, max over min") \
	X(CROSSTALK, 490, "optics", "crosstalk", PPM, INFO, "crosstalk") \
	X(GAMUT, 491, "optics", "gamut", PPM, INFO, "colour gamut") \
	X(VIEW_LEFT, 492, "optics", "view_left", DEGREES, INFO, "viewing angle, left") \
	X(VIEW_RIGHT, 493, "optics", "view_right", DEGREES, INFO, "viewing angle, right") \
	X(VIEW_UP, 494, "optics", "view_up", DEGREES, INFO, "viewing angle, up") \
	X(VIEW_DOWN, 495, "optics", "view_down", DEGREES, INFO, "viewing angle, down") \
	X(RED_X, 496, "optics", "red_x", MILLIONTHS, INFO, "red x") \
	X(RED_Y, 497, "optics", "red_y", MILLIONTHS, INFO, "red y") \
	X(GREEN_X, 498, "optics", "green_x", MILLIONTHS, INFO, "green x") \
	X(GREEN_Y, 499, "optics", "green_y", MILLIONTHS, INFO, "green y") \
	X(BLUE_X, 500, "optics", "blue_x", MILLIONTHS, INFO, "blue x") \
	X(BLUE_Y, 501, "optics", "blue_y", MILLIONTHS, INFO, "blue y") \
	X(WHITE_X, 502, "optics", "white_x", MILLIONTHS, INFO, "white x") \
	X(WHITE_Y, 503, "optics", "white_y", MILLIONTHS, INFO, "white y")
/* clang-format on */

#endif
