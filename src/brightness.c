/* SPDX-License-Identifier: MIT */
/* Spreads brightness levels over a legal range. The clamp functions give the ends of that range. */
#include "internal.h"

#define MAX_LEVELS 65535U

/* Fixed point: one unit of lightness L*, and the luminance Y of white. */
#define L_UNIT 0x2000000U
#define L_WHITE (100 * L_UNIT)
#define Y_WHITE 0x80000000U

/* CIE 1931: Y is L* x 27 / 24389 up to L* = 8, and ((L* + 16) / 116) cubed from there. */
static uint32_t luminance(uint32_t lightness)
{
	uint32_t y = Y_WHITE;

	if (lightness <= 8 * L_UNIT)
		return pspec_scale(lightness, 27 * (Y_WHITE / L_UNIT), 24389, 0);
	for (int power = 0; power < 3; power++)
		y = pspec_scale(y, lightness + 16 * L_UNIT, 116 * L_UNIT, 0);
	return y;
}

static uint32_t lightness_of(uint32_t y)
{
	uint32_t low = 0, high = L_WHITE;

	while (low < high) {
		uint32_t middle = low + (high - low) / 2;

		if (luminance(middle) < y)
			low = middle + 1;
		else
			high = middle;
	}
	return low;
}

/* The steps start from the lightness of the minimum legal value, so none is wasted below it. */
static uint32_t perceptual(struct panelspec_range legal, uint32_t step, uint32_t steps)
{
	uint32_t dimmest = lightness_of(pspec_scale(legal.min, Y_WHITE, legal.max, 0));
	uint32_t lightness = dimmest + pspec_scale(L_WHITE - dimmest, step, steps, 0);
	uint32_t value = pspec_scale(legal.max, luminance(lightness), Y_WHITE, Y_WHITE / 2);

	/* The curve starts flat: if there are enough ticks, give each level a different one. */
	if (legal.max - legal.min >= steps)
		return pspec_max(value, legal.min + step);
	return pspec_max(value, legal.min);
}

static uint32_t spread(struct panelspec_range legal, uint32_t curve, uint32_t level,
		       uint32_t max_level)
{
	uint32_t step = level - 1, steps = max_level - 1;

	if (!level)
		return 0;
	if (level == max_level)
		return legal.max;
	if (step && curve == PANELSPEC_CURVE_PERCEPTUAL)
		return perceptual(legal, step, steps);
	return legal.min + pspec_scale(legal.max - legal.min, step, steps, steps / 2);
}

static int level_valid(uint32_t curve, uint32_t level, uint32_t max_level)
{
	return curve <= PANELSPEC_CURVE_PERCEPTUAL && level <= max_level && max_level &&
	       max_level <= MAX_LEVELS;
}

panelspec_status panelspec_pwm_brightness(const struct panelspec_panel *panel, uint32_t timer_hz,
					  uint32_t period_ticks, uint32_t curve, uint32_t level,
					  uint32_t max_level, uint32_t *duty_ticks)
{
	struct panelspec_range legal = { 1, period_ticks };
	uint32_t period = period_ticks;
	panelspec_status status;

	if (!duty_ticks || !level_valid(curve, level, max_level))
		return PANELSPEC_E_ARGUMENT;
	status = panelspec_pwm_clamp_ticks(panel, timer_hz, &period, &legal.min, NULL);
	if (!status && period != period_ticks)
		status = PANELSPEC_E_LIMITS;
	if (!status)
		status = panelspec_pwm_clamp_ticks(panel, timer_hz, &period, &legal.max, NULL);
	if (!status)
		*duty_ticks = spread(legal, curve, level, max_level);
	return status;
}

typedef panelspec_status clamp_function(const struct panelspec_panel *, uint32_t *, uint32_t *);

static panelspec_status spread_current(clamp_function *clamp, const struct panelspec_panel *panel,
				       uint32_t brightest_ua, uint32_t curve, uint32_t level,
				       uint32_t max_level, uint32_t *current_ua)
{
	struct panelspec_range legal = { 1, brightest_ua };
	panelspec_status status;

	if (!current_ua || !level_valid(curve, level, max_level))
		return PANELSPEC_E_ARGUMENT;
	status = clamp(panel, &legal.min, NULL);
	if (!status)
		status = clamp(panel, &legal.max, NULL);
	if (!status)
		*current_ua = spread(legal, curve, level, max_level);
	return status;
}

panelspec_status panelspec_lamp_brightness(const struct panelspec_panel *panel, uint32_t curve,
					   uint32_t level, uint32_t max_level, uint32_t *current_ua)
{
	return spread_current(panelspec_lamp_clamp, panel, PSPEC_U32_MAX, curve, level, max_level,
			      current_ua);
}

panelspec_status panelspec_led_brightness(const struct panelspec_panel *panel, uint32_t curve,
					  uint32_t level, uint32_t max_level, uint32_t *current_ua)
{
	const struct panelspec_table_limit *limit =
		pspec_usable(panel, 0) ? NULL : pspec_limit(panel, PANELSPEC_KEY_LED_CURRENT);
	/* An absolute maximum is not safe to run at. With no other, stop at the typical current. */
	uint32_t brightest_ua =
		limit && limit->max < 0 && limit->typ > 0 ? (uint32_t)limit->typ : PSPEC_U32_MAX;

	return spread_current(panelspec_led_clamp, panel, brightest_ua, curve, level, max_level,
			      current_ua);
}
