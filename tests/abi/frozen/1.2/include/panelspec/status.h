/* SPDX-License-Identifier: MIT */
/**
 * @file
 * The status codes that the functions return.
 */
#ifndef PANELSPEC_STATUS_H
#define PANELSPEC_STATUS_H

#include <panelspec/env.h>

PANELSPEC_BEGIN_DECLS

/** One of #panelspec_status_code. Failures are negative. A later release may add more. */
typedef int32_t panelspec_status;

/** The statuses. A failed call does not change its outputs, unless it says otherwise. */
enum panelspec_status_code {
	/** Success. There may still be warnings. */
	PANELSPEC_OK = 0,
	/** The sequencer has not finished. Call it again. */
	PANELSPEC_PENDING = 1,
	/** A pointer is null, or a value is outside its documented range. */
	PANELSPEC_E_ARGUMENT = -1,
	/** The table is in a format that this release cannot read. */
	PANELSPEC_E_FORMAT = -2,
	/** There is no such name, or the index is past the end. */
	PANELSPEC_E_NOT_FOUND = -3,
	/** This release does not know the key. */
	PANELSPEC_E_UNKNOWN_KEY = -4,
	/** The datasheet does not give this. */
	PANELSPEC_E_NOT_STATED = -5,
	/** This needs the full panel, and you passed a `_limits()` or loaded one. */
	PANELSPEC_E_NOT_LINKED = -6,
	/** The panels of a combined (A+B) spec have no value in common here. */
	PANELSPEC_E_CONFLICT = -7,
	/** Your array or buffer is too small. */
	PANELSPEC_E_NO_SPACE = -8,
	/** The input breaks a limit of the panel. */
	PANELSPEC_E_LIMITS = -9,
	/** Nothing satisfies both the panel and the board. */
	PANELSPEC_E_NO_SOLUTION = -10,
	/** The power timings are assumed, and you did not set #PANELSPEC_BOARD_ALLOW_ASSUMED. */
	PANELSPEC_E_ASSUMED = -11,
	/** The panel has no separate timing for HV (sync) mode. */
	PANELSPEC_E_NO_HV_MODE = -12,
	/** The backlight is a lamp, which has no PWM input. */
	PANELSPEC_E_NO_PWM = -13,
	/** The backlight is not a lamp. */
	PANELSPEC_E_NO_LAMP = -14,
	/** The panel does not support that colour depth. */
	PANELSPEC_E_NO_DEPTH = -15,
	/** The interface has no LVDS lanes. */
	PANELSPEC_E_NOT_LVDS = -16,
	/** The spec gives no way to reverse the scan. */
	PANELSPEC_E_NO_REVERSE = -17,
	/** Your callback failed to switch a line. */
	PANELSPEC_E_CALLBACK = -18,
	/** A power step came later than its maximum allows. */
	PANELSPEC_E_LATE = -19,
	/** An external signal started or stopped at the wrong time, or may still be running. */
	PANELSPEC_E_SIGNAL = -20,
	/** A binary table is cut short, damaged or inconsistent. */
	PANELSPEC_E_CORRUPT = -21
};

/**
 * Describe a status in a few words, for a log message.
 *
 * @param status Any value.
 * @return A constant lower-case phrase such as "not stated", or "unknown status". Never null.
 */
PANELSPEC_API const char *panelspec_status_name(panelspec_status status);

PANELSPEC_END_DECLS

#endif
