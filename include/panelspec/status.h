/* SPDX-License-Identifier: MIT */
/**
 * @file
 * What every function returns.
 */
#ifndef PANELSPEC_STATUS_H
#define PANELSPEC_STATUS_H

#include <panelspec/env.h>

PANELSPEC_BEGIN_DECLS

/** One of #panelspec_status_code. Failures are negative; a later release may add more. */
typedef int32_t panelspec_status;

/** The statuses. A failed call leaves its outputs alone, except where it says otherwise. */
enum panelspec_status_code {
	PANELSPEC_OK = 0,           /**< Done. There may be warnings. */
	PANELSPEC_PENDING = 1,      /**< The sequencer has more to do. */
	PANELSPEC_E_ARGUMENT = -1,  /**< A null pointer, or a value outside its stated range. */
	PANELSPEC_E_FORMAT = -2,    /**< The table's format is one that this release cannot read. */
	PANELSPEC_E_NOT_FOUND = -3, /**< No such name, or an index past the end. */
	PANELSPEC_E_UNKNOWN_KEY = -4,  /**< This release has no such key. */
	PANELSPEC_E_NOT_STATED = -5,   /**< The datasheet does not say. */
	PANELSPEC_E_NOT_LINKED = -6,   /**< A detail was asked of a limits-only panel. */
	PANELSPEC_E_CONFLICT = -7,     /**< The panels of a combined spec share nothing here. */
	PANELSPEC_E_NO_SPACE = -8,     /**< The caller's array is too short. */
	PANELSPEC_E_LIMITS = -9,       /**< The input breaks a limit of the panel. */
	PANELSPEC_E_NO_SOLUTION = -10, /**< Nothing satisfies both the panel and the board. */
	PANELSPEC_E_ASSUMED = -11,    /**< Only assumed figures exist, and they were not allowed. */
	PANELSPEC_E_NO_HV_MODE = -12, /**< The panel has no separate HV mode. */
	PANELSPEC_E_NO_PWM = -13,     /**< The backlight is a lamp, with no PWM input. */
	PANELSPEC_E_NO_LAMP = -14,    /**< The backlight is not a lamp. */
	PANELSPEC_E_NO_DEPTH = -15,   /**< The panel lacks that colour depth. */
	PANELSPEC_E_NOT_LVDS = -16,   /**< The interface has no LVDS lanes. */
	PANELSPEC_E_NO_REVERSE = -17, /**< The spec gives no way to reverse the scan. */
	PANELSPEC_E_CALLBACK = -18,   /**< The board failed to switch a line. */
	PANELSPEC_E_LATE = -19,       /**< A power step came after its latest legal time. */
	PANELSPEC_E_SIGNAL = -20,     /**< An external signal is, or may be, live out of turn. */
	PANELSPEC_E_CORRUPT = -21     /**< A binary table is cut short, damaged or inconsistent. */
};

/**
 * Name a status.
 *
 * @param status Any value.
 * @return A constant lower-case phrase such as "not stated", or "unknown status". Never null.
 */
PANELSPEC_API const char *panelspec_status_name(panelspec_status status);

PANELSPEC_END_DECLS

#endif
