/* SPDX-License-Identifier: MIT */
/**
 * @file
 * The keys by which facts are read, and their units.
 */
#ifndef PANELSPEC_KEYS_H
#define PANELSPEC_KEYS_H

#include <panelspec/key_list.h>
#include <panelspec/status.h>

PANELSPEC_BEGIN_DECLS

/** @cond */
#define PANELSPEC_KEY_CONSTANT(constant, value, group, name, unit, role, label) \
	PANELSPEC_KEY_##constant = (value),
/** @endcond */

/** `PANELSPEC_KEY_` and a constant of key_list.h, such as `PANELSPEC_KEY_CLOCK`. */
enum panelspec_key {
	PANELSPEC_KEY_LIST(PANELSPEC_KEY_CONSTANT)
	/** No key. */
	PANELSPEC_KEY_NONE = 0
};

#undef PANELSPEC_KEY_CONSTANT

/** What a fact's integers mean. For the last six, the value is in `typ`. */
enum panelspec_unit {
	PANELSPEC_UNIT_TEXT = 0,          /**< No values: see panelspec_get_text(). */
	PANELSPEC_UNIT_COUNT = 1,         /**< Pixels, clocks, lines or a plain number. */
	PANELSPEC_UNIT_HZ = 2,            /**< Hertz. */
	PANELSPEC_UNIT_MILLIHZ = 3,       /**< Millihertz. */
	PANELSPEC_UNIT_PS = 4,            /**< Picoseconds. */
	PANELSPEC_UNIT_NS = 5,            /**< Nanoseconds. */
	PANELSPEC_UNIT_US = 6,            /**< Microseconds. */
	PANELSPEC_UNIT_HOURS = 7,         /**< Hours. */
	PANELSPEC_UNIT_MV = 8,            /**< Millivolts. */
	PANELSPEC_UNIT_UA = 9,            /**< Microamperes. */
	PANELSPEC_UNIT_MW = 10,           /**< Milliwatts. */
	PANELSPEC_UNIT_MILLIOHM = 11,     /**< Milliohms. */
	PANELSPEC_UNIT_NM = 12,           /**< Nanometres. */
	PANELSPEC_UNIT_UM = 13,           /**< Micrometres. */
	PANELSPEC_UNIT_MG = 14,           /**< Milligrams. */
	PANELSPEC_UNIT_MILLICELSIUS = 15, /**< Thousandths of a degree Celsius. */
	PANELSPEC_UNIT_PPM = 16,          /**< A percentage in parts per million: 5% is 50000. */
	PANELSPEC_UNIT_MILLIONTHS = 17,   /**< A plain decimal: 0.313 is 313000. */
	PANELSPEC_UNIT_NITS = 18,         /**< Candelas per square metre. */
	PANELSPEC_UNIT_DEGREES = 19,      /**< Degrees of angle. */
	PANELSPEC_UNIT_FLAG = 64,         /**< 1 for yes, 0 for no. */
	PANELSPEC_UNIT_LEVEL = 65,        /**< A #panelspec_level. */
	PANELSPEC_UNIT_MAPPING = 66,      /**< A #panelspec_mapping. */
	PANELSPEC_UNIT_INTERFACE = 67,    /**< A #panelspec_interface. */
	PANELSPEC_UNIT_BACKLIGHT = 68,    /**< A #panelspec_backlight. */
	PANELSPEC_UNIT_CLOCK_EDGE = 69    /**< A #panelspec_clock_edge. */
};

/**
 * Enumerate the keys, in the order of a spec.
 *
 * @param index From 0.
 * @param[out] key A #panelspec_key.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND past the last, or #PANELSPEC_E_ARGUMENT.
 */
PANELSPEC_API panelspec_status panelspec_key_at(size_t index, uint32_t *key);

/**
 * Get a key's name.
 *
 * @param key A #panelspec_key.
 * @return Its place in a spec, such as "timing.clock", or null for an unknown key.
 */
PANELSPEC_API const char *panelspec_key_name(uint32_t key);

/**
 * Get a key's unit.
 *
 * @param key A #panelspec_key.
 * @param[out] unit A #panelspec_unit.
 * @return #PANELSPEC_OK, #PANELSPEC_E_UNKNOWN_KEY or #PANELSPEC_E_ARGUMENT.
 */
PANELSPEC_API panelspec_status panelspec_key_unit(uint32_t key, uint32_t *unit);

PANELSPEC_END_DECLS

#endif
