/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Keep the backlight's PWM or current within its limits. Zero means off, and is never raised.
 */
#ifndef PANELSPEC_BACKLIGHT_H
#define PANELSPEC_BACKLIGHT_H

#include <panelspec/panel.h>

PANELSPEC_BEGIN_DECLS

/** Pass this as `timer_hz` to work in nanoseconds. */
#define PANELSPEC_NANOSECOND_HZ 1000000000

/** The values of `PANELSPEC_KEY_BACKLIGHT_TYPE`. */
enum panelspec_backlight {
	PANELSPEC_BACKLIGHT_LED = 1, /**< LEDs. */
	PANELSPEC_BACKLIGHT_CCFL = 2 /**< A cold-cathode lamp. */
};

/** What a clamp function changed, why it did so, and its warnings. */
enum panelspec_clamp_flag {
	PANELSPEC_CLAMP_PERIOD_RAISED = 1,   /**< The frequency was over the maximum. */
	PANELSPEC_CLAMP_PERIOD_LOWERED = 2,  /**< The frequency was under the minimum. */
	PANELSPEC_CLAMP_RAISED = 4,          /**< The duty or current was under the minimum. */
	PANELSPEC_CLAMP_LOWERED = 8,         /**< The duty or current was over the maximum. */
	PANELSPEC_CLAMP_CHANGED = 15,        /**< The mask of the four above. */
	PANELSPEC_CLAMP_ON_TIME = 16,        /**< The duty was raised to a minimum on-time. */
	PANELSPEC_CLAMP_NONLINEAR = 32,      /**< Dimming may not be linear at this frequency. */
	PANELSPEC_CLAMP_AT_ABSOLUTE_MAX = 64 /**< The current is at its absolute maximum. */
};

/** How brightness levels are spaced. */
enum panelspec_curve {
	PANELSPEC_CURVE_LINEAR = 0,    /**< Even steps of duty or current. */
	PANELSPEC_CURVE_PERCEPTUAL = 1 /**< Even steps of CIE 1931 lightness. */
};

/**
 * The duty limits over a band of PWM frequencies, including both ends. Where bands overlap, all of
 * them apply. Any value may be #PANELSPEC_ABSENT.
 */
struct panelspec_duty_band {
	int32_t from_hz;     /**< The lowest frequency. */
	int32_t to_hz;       /**< The highest frequency. */
	int32_t min_ppm;     /**< The minimum duty, in parts per million. */
	int32_t max_ppm;     /**< The maximum duty, in parts per million. */
	int32_t min_on_ns;   /**< The minimum on-time. */
	uint8_t nonlinear;   /**< 1 if the datasheet warns of non-linear dimming. */
	uint8_t basis;       /**< A #panelspec_basis. */
	uint8_t reserved[6]; /**< Zero. */
};

/**
 * Clamp a period and a duty in ticks of a timer. If the period changes, the duty ratio is kept.
 *
 * @param panel Any panel.
 * @param timer_hz The timer's clock, not 0.
 * @param[in,out] period_ticks The period, not 0.
 * @param[in,out] duty_ticks The on-time.
 * @param[out] flags Bits of #panelspec_clamp_flag. May be null.
 * @return #PANELSPEC_OK, whether or not anything was changed; #PANELSPEC_E_NO_SOLUTION if the timer
 * is too coarse or the period leaves no legal duty; #PANELSPEC_E_NO_PWM, #PANELSPEC_E_NOT_STATED,
 * #PANELSPEC_E_CONFLICT, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_pwm_clamp_ticks(const struct panelspec_panel *panel,
							 uint32_t timer_hz, uint32_t *period_ticks,
							 uint32_t *duty_ticks, uint32_t *flags);

/**
 * Clamp a period and a duty in nanoseconds. If the period changes, the duty ratio is kept.
 *
 * @param panel Any panel.
 * @param[in,out] period_ns The period, not 0.
 * @param[in,out] duty_ns The on-time.
 * @param[out] flags Bits of #panelspec_clamp_flag. May be null.
 * @return #PANELSPEC_OK, whether or not anything was changed; #PANELSPEC_E_NO_SOLUTION if the
 * period leaves no legal duty; #PANELSPEC_E_NO_PWM, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_pwm_clamp(const struct panelspec_panel *panel,
						   uint32_t *period_ns, uint32_t *duty_ns,
						   uint32_t *flags);

/**
 * Convert a brightness level to a legal duty at a given period.
 *
 * Level 0 is off, level 1 is the minimum legal duty, and @p max_level is the maximum. Each level is
 * brighter than the one before, if the range has at least one tick for each level.
 *
 * @param panel Any panel.
 * @param timer_hz The timer's clock, or #PANELSPEC_NANOSECOND_HZ.
 * @param period_ticks A legal period, such as one from panelspec_pwm_clamp_ticks().
 * @param curve A #panelspec_curve.
 * @param level From 0 to @p max_level.
 * @param max_level From 1 to 65535.
 * @param[out] duty_ticks The on-time.
 * @return #PANELSPEC_OK, #PANELSPEC_E_LIMITS if the period is not legal, #PANELSPEC_E_NO_SOLUTION,
 * #PANELSPEC_E_NO_PWM, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT, #PANELSPEC_E_ARGUMENT or
 * #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_pwm_brightness(const struct panelspec_panel *panel,
							uint32_t timer_hz, uint32_t period_ticks,
							uint32_t curve, uint32_t level,
							uint32_t max_level, uint32_t *duty_ticks);

/**
 * Clamp a lamp's current.
 *
 * @param panel Any panel.
 * @param[in,out] current_ua Microamperes, RMS.
 * @param[out] flags Bits of #panelspec_clamp_flag. May be null.
 * @return #PANELSPEC_OK, whether or not anything was changed; #PANELSPEC_E_NO_LAMP,
 * #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_lamp_clamp(const struct panelspec_panel *panel,
						    uint32_t *current_ua, uint32_t *flags);

/**
 * Convert a brightness level to a legal lamp current. The levels are spaced as in
 * panelspec_pwm_brightness(), assuming that the light is proportional to the current.
 *
 * @param panel Any panel.
 * @param curve A #panelspec_curve.
 * @param level From 0 to @p max_level.
 * @param max_level From 1 to 65535.
 * @param[out] current_ua Microamperes, RMS.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NO_LAMP, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_lamp_brightness(const struct panelspec_panel *panel,
							 uint32_t curve, uint32_t level,
							 uint32_t max_level, uint32_t *current_ua);

/**
 * Clamp the current of bare LED strings, which are powered by an LED driver on the board.
 *
 * @param panel Any panel.
 * @param[in,out] current_ua Microamperes, per string or in total, whichever the spec gives.
 * @param[out] flags Bits of #panelspec_clamp_flag. May be null.
 * @return #PANELSPEC_OK, whether or not anything was changed; #PANELSPEC_E_NOT_STATED if the
 * current has no maximum, or the panel has a lamp or a driver of its own; #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_led_clamp(const struct panelspec_panel *panel,
						   uint32_t *current_ua, uint32_t *flags);

/**
 * Convert a brightness level to a legal current for bare LED strings, as for a lamp. If the spec
 * has only an absolute maximum, the highest level is the typical current.
 *
 * @param panel Any panel.
 * @param curve A #panelspec_curve.
 * @param level From 0 to @p max_level.
 * @param max_level From 1 to 65535.
 * @param[out] current_ua Microamperes, as for panelspec_led_clamp().
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT, #PANELSPEC_E_ARGUMENT or
 * #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_led_brightness(const struct panelspec_panel *panel,
							uint32_t curve, uint32_t level,
							uint32_t max_level, uint32_t *current_ua);

/**
 * Get one band of duty limits, by index.
 *
 * @param panel A full panel, not a `_limits()` one.
 * @param index From 0.
 * @param[out] band The band.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND after the last band, #PANELSPEC_E_NOT_LINKED,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_get_duty_band(const struct panelspec_panel *panel,
						       size_t index,
						       struct panelspec_duty_band *band);

PANELSPEC_END_DECLS

#endif
