/* SPDX-License-Identifier: MIT */
/* Has the library clamp a PWM or a current, and map brightness levels onto it. */
#include "backlight/dimming.h"

#include <inttypes.h>

#include "report/facts.h"

panelspec_status dimming_level(const struct dimming *dimming, uint32_t level, uint32_t max_level,
			       uint32_t *value)
{
	if (dimming->by_current)
		return panelspec_lamp_brightness(dimming->panel, dimming->curve, level, max_level,
						 value);
	return panelspec_pwm_brightness(dimming->panel, dimming->pwm.timer_hz, dimming->pwm.period,
					dimming->curve, level, max_level, value);
}

static panelspec_status solve_pwm(struct dimming *dimming)
{
	struct pwm *pwm = &dimming->pwm;
	panelspec_status status = pwm_solve(dimming->panel, &dimming->request, pwm->timer_hz, pwm);

	if (status == PANELSPEC_OK && dimming->max_level)
		status = dimming_level(dimming, dimming->level, dimming->max_level, &pwm->duty);
	if (status == PANELSPEC_OK)
		pwm_explain(dimming->panel, &dimming->request, pwm, &dimming->findings);
	return status;
}

static panelspec_status solve_lamp(struct dimming *dimming)
{
	const struct panelspec_panel *panel = dimming->panel;
	uint32_t asked_ua = dimming->current_ua, *flags = &dimming->current_flags;
	panelspec_status status = PANELSPEC_OK;

	if (dimming->max_level)
		status = dimming_level(dimming, dimming->level, dimming->max_level,
				       &dimming->current_ua);
	if (status == PANELSPEC_OK)
		status = panelspec_lamp_clamp(panel, &dimming->current_ua, flags);
	if (*flags & PANELSPEC_CLAMP_CHANGED)
		add_change(&dimming->findings, "lamp current %s is %s of %s%s",
			   amount(asked_ua, PANELSPEC_UNIT_UA).text,
			   *flags & PANELSPEC_CLAMP_RAISED ? "under the minimum"
							   : "over the maximum",
			   amount(dimming->current_ua, PANELSPEC_UNIT_UA).text,
			   fact_citation(panel, PANELSPEC_KEY_LAMP_CURRENT).text);
	if (*flags & PANELSPEC_CLAMP_AT_ABSOLUTE_MAX)
		add_warning(&dimming->findings, NULL,
			    "%s is also the lamp's absolute maximum%s, which leaves no tolerance",
			    amount(dimming->current_ua, PANELSPEC_UNIT_UA).text,
			    fact_citation(panel, PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT).text);
	return status;
}

/* Of three levels, the middle one is the dimmest. The range stays zero if only off is legal. */
static void find_legal_range(struct dimming *dimming)
{
	struct panelspec_range *legal = &dimming->legal;

	dimming_level(dimming, 1, 2, &legal->min);
	dimming_level(dimming, 2, 2, &legal->max);
	if (dimming->max_level > legal->max - legal->min + 1)
		add_note(&dimming->findings,
			 "only %" PRIu32 " steps are legal, so some of the %" PRIu32
			 " levels are alike",
			 legal->max - legal->min + 1, dimming->max_level);
}

panelspec_status dimming_solve(struct dimming *dimming)
{
	panelspec_status status = dimming->by_current ? solve_lamp(dimming) : solve_pwm(dimming);

	if (status == PANELSPEC_OK)
		find_legal_range(dimming);
	return status;
}
