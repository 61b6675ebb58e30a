/* SPDX-License-Identifier: MIT */
/* Uses the library to clamp a PWM or a current, and to convert brightness levels. */
#include "backlight/dimming.h"

#include <inttypes.h>

#include "report/facts.h"
#include "spec/min_typ_max.h"

static const struct current_load lamp = { "lamp",
					  "lamp",
					  PANELSPEC_KEY_LAMP_CURRENT,
					  PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT,
					  panelspec_lamp_clamp,
					  panelspec_lamp_brightness };
static const struct current_load leds = { "LED strings",
					  "LED",
					  PANELSPEC_KEY_LED_CURRENT,
					  PANELSPEC_KEY_ABSOLUTE_LED_CURRENT,
					  panelspec_led_clamp,
					  panelspec_led_brightness };

const struct current_load *current_load(const struct panelspec_panel *panel)
{
	uint32_t off = 0;

	if (panelspec_led_clamp(panel, &off, NULL) == PANELSPEC_OK)
		return &leds;
	return panel->backlight == PANELSPEC_BACKLIGHT_CCFL ? &lamp : NULL;
}

panelspec_status dimming_level(const struct dimming *dimming, uint32_t level, uint32_t max_level,
			       uint32_t *value)
{
	if (dimming->by_current)
		return dimming->load->brightness(dimming->panel, dimming->curve, level, max_level,
						 value);
	return panelspec_pwm_brightness(dimming->panel, dimming->pwm.timer_hz, dimming->pwm.period,
					dimming->curve, level, max_level, value);
}

static panelspec_status solve_pwm(struct dimming *dimming)
{
	struct pwm *pwm = &dimming->pwm;
	panelspec_status status = pwm_solve(dimming->panel, &dimming->request, pwm);

	if (status == PANELSPEC_OK && dimming->max_level)
		status = dimming_level(dimming, dimming->level, dimming->max_level, &pwm->duty);
	if (status == PANELSPEC_OK)
		pwm_explain(dimming->panel, &dimming->request, pwm, &dimming->findings);
	return status;
}

static panelspec_status solve_current(struct dimming *dimming)
{
	const struct panelspec_panel *panel = dimming->panel;
	uint32_t asked_ua = dimming->current_ua, *flags = &dimming->current_flags;
	panelspec_status status = PANELSPEC_OK;
	/* For a panel with neither, the library's status gives the best explanation. */
	const struct current_load *load = current_load(panel) ? current_load(panel) : &lamp;

	dimming->load = load;
	if (dimming->max_level)
		status = dimming_level(dimming, dimming->level, dimming->max_level,
				       &dimming->current_ua);
	if (status == PANELSPEC_OK)
		status = load->clamp(panel, &dimming->current_ua, flags);

	const struct min_typ_max own = row_values(panel_row(panel, load->key));
	const bool by_absolute =
		*flags & PANELSPEC_CLAMP_LOWERED && own.max != (int32_t)dimming->current_ua;

	if (*flags & PANELSPEC_CLAMP_CHANGED)
		add_change(&dimming->findings, "%s current %s is %s of %s%s", load->noun,
			   amount(asked_ua, PANELSPEC_UNIT_UA).text,
			   *flags & PANELSPEC_CLAMP_RAISED ? "under the minimum"
							   : "over the maximum",
			   amount(dimming->current_ua, PANELSPEC_UNIT_UA).text,
			   fact_citation(panel, by_absolute ? load->absolute_key : load->key).text);
	if (*flags & PANELSPEC_CLAMP_AT_ABSOLUTE_MAX)
		add_warning(&dimming->findings, NULL,
			    "%s is also the %s's absolute maximum%s, which leaves no tolerance",
			    amount(dimming->current_ua, PANELSPEC_UNIT_UA).text, load->noun,
			    fact_citation(panel, load->absolute_key).text);
	if (load == &leds)
		add_note(&dimming->findings,
			 "currents are as in the spec's row%s; check whether that is per string or "
			 "in total",
			 fact_citation(panel, load->key).text);
	if (load == &leds && !present(own.min))
		add_unjudged(&dimming->findings,
			     "no minimum LED current is stated, so any small current passes");
	return status;
}

/* Of three levels, the middle one is the dimmest. The range stays zero if only off is legal. */
static void find_legal_range(struct dimming *dimming)
{
	struct panelspec_range *legal = &dimming->legal;

	dimming_level(dimming, 1, 2, &legal->min);
	dimming_level(dimming, 2, 2, &legal->max);
	if (dimming->by_current) {
		uint32_t brightest_ua = legal->max;

		legal->max = UINT32_MAX;
		dimming->load->clamp(dimming->panel, &legal->max, NULL);
		if (brightest_ua < legal->max)
			add_note(&dimming->findings,
				 "the only maximum is the absolute one, so levels stop at the "
				 "typical %s",
				 amount(brightest_ua, PANELSPEC_UNIT_UA).text);
	}
	if (dimming->max_level > legal->max - legal->min + 1)
		add_note(&dimming->findings,
			 "only %" PRIu32 " steps are legal, so some of the %" PRIu32
			 " levels are the same",
			 legal->max - legal->min + 1, dimming->max_level);
}

panelspec_status dimming_solve(struct dimming *dimming)
{
	panelspec_status status = dimming->by_current ? solve_current(dimming) : solve_pwm(dimming);

	if (status == PANELSPEC_OK)
		find_legal_range(dimming);
	return status;
}
