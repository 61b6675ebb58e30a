/* SPDX-License-Identifier: MIT */
/* Clamps a PWM's period and duty. Every rounding goes toward the legal side. */
#include "internal.h"

static panelspec_status clamp_period(const struct panelspec_panel *panel, uint32_t timer_hz,
				     uint32_t *period)
{
	const struct panelspec_table_limit *limit = pspec_limit(panel, PANELSPEC_KEY_PWM_FREQUENCY);
	uint32_t shortest, longest;

	if (panel->backlight == PANELSPEC_BACKLIGHT_CCFL)
		return PANELSPEC_E_NO_PWM;
	if (!limit)
		return panel->duty_count ? PANELSPEC_OK : PANELSPEC_E_NOT_STATED;
	shortest = pspec_scale_up(timer_hz, 1, pspec_most(limit));
	longest = pspec_scale(timer_hz, 1, pspec_least(limit), 0);
	*period = pspec_min(pspec_max(*period, shortest), longest);
	return shortest > longest ? PANELSPEC_E_NO_SOLUTION : PANELSPEC_OK;
}

/* Returns the flags to report if a duty has to be raised to the minimum. */
static uint32_t legal_duties(const struct panelspec_panel *panel, uint32_t timer_hz,
			     uint32_t period, struct panelspec_range *legal)
{
	const struct panelspec_table_duty *band = panel->duties;
	uint32_t by_ratio = 1, by_time = 0, flags = PANELSPEC_CLAMP_RAISED;

	legal->max = period;
	for (uint32_t left = panel->duty_count; left; left--, band++) {
		if (timer_hz / period < band->from_hz || (timer_hz - 1) / period >= band->to_hz)
			continue;
		flags |= band->flags;
		by_ratio =
			pspec_max(by_ratio, pspec_scale_up(period, band->min_ppm, PSPEC_MILLION));
		by_time = pspec_max(by_time, pspec_scale_up(timer_hz, band->min_on_ns,
							    PANELSPEC_NANOSECOND_HZ));
		legal->max =
			pspec_min(legal->max, pspec_scale(period, band->max_ppm, PSPEC_MILLION, 0));
	}
	legal->min = pspec_max(by_ratio, by_time);
	return by_time > by_ratio ? flags | PANELSPEC_CLAMP_ON_TIME : flags;
}

panelspec_status panelspec_pwm_clamp_ticks(const struct panelspec_panel *panel, uint32_t timer_hz,
					   uint32_t *period_ticks, uint32_t *duty_ticks,
					   uint32_t *flags)
{
	panelspec_status status;
	uint32_t period, duty, changes;
	struct panelspec_range legal;

	if (!timer_hz || !period_ticks || !*period_ticks || !duty_ticks)
		return PANELSPEC_E_ARGUMENT;
	period = *period_ticks;
	status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_BACKLIGHT));
	if (!status)
		status = clamp_period(panel, timer_hz, &period);
	if (status)
		return status;

	changes = legal_duties(panel, timer_hz, period, &legal);
	/* Rounding up keeps the ratio and never turns a small duty into zero. */
	duty = pspec_scale_up(*duty_ticks, period, *period_ticks);
	if (duty && legal.min > legal.max)
		return PANELSPEC_E_NO_SOLUTION;
	if (duty && duty < legal.min)
		duty = legal.min;
	else
		changes &= PANELSPEC_CLAMP_NONLINEAR;
	if (duty > legal.max) {
		duty = legal.max;
		changes |= PANELSPEC_CLAMP_LOWERED;
	}
	if (period != *period_ticks)
		changes |= period > *period_ticks ? PANELSPEC_CLAMP_PERIOD_RAISED
						  : PANELSPEC_CLAMP_PERIOD_LOWERED;
	*period_ticks = period;
	*duty_ticks = duty;
	if (flags)
		*flags = changes;
	return PANELSPEC_OK;
}

panelspec_status panelspec_pwm_clamp(const struct panelspec_panel *panel, uint32_t *period_ns,
				     uint32_t *duty_ns, uint32_t *flags)
{
	return panelspec_pwm_clamp_ticks(panel, PANELSPEC_NANOSECOND_HZ, period_ns, duty_ns, flags);
}
