/* SPDX-License-Identifier: MIT */
/* Asks the library which duties a panel takes, and where the answer changes. */
#include "combine/match.h"

#include "base/alloc.h"
#include "spec/min_typ_max.h"

panelspec_status pwm_status(const struct panelspec_panel *panel)
{
	uint32_t period_ns = 1, off = 0;
	panelspec_status status = panelspec_pwm_clamp(panel, &period_ns, &off, NULL);

	return status == PANELSPEC_E_NO_SOLUTION ? PANELSPEC_OK : status;
}

panelspec_status lamp_status(const struct panelspec_panel *panel)
{
	uint32_t off = 0;

	return panelspec_lamp_clamp(panel, &off, NULL);
}

panelspec_status led_status(const struct panelspec_panel *panel)
{
	uint32_t off = 0;

	return panelspec_led_clamp(panel, &off, NULL);
}

bool legal_on_times(const struct panelspec_panel *panel, uint32_t timer_hz, uint32_t period,
		    struct panelspec_range *on)
{
	uint32_t clamped = period;

	*on = (struct panelspec_range){ 1, period };
	return panelspec_pwm_clamp_ticks(panel, timer_hz, &clamped, &on->min, NULL) ==
		       PANELSPEC_OK &&
	       clamped == period &&
	       panelspec_pwm_clamp_ticks(panel, timer_hz, &clamped, &on->max, NULL) == PANELSPEC_OK;
}

static void add_corner(uint32_t *corners, size_t *count, int32_t hz)
{
	for (size_t i = 0; i < *count; i++)
		if (corners[i] == (uint32_t)hz)
			return;
	if (hz > 0 && hz <= PANELSPEC_NANOSECOND_HZ)
		corners[(*count)++] = (uint32_t)hz;
}

uint32_t *duty_corners(const struct panelspec_panel *const *panels, size_t count,
		       size_t *corner_count)
{
	size_t capacity = 1, found = 0;

	for (size_t i = 0; i < count; i++)
		capacity += 2 + 2 * (size_t)panels[i]->details->band_count;

	uint32_t *corners = xcalloc(capacity, sizeof(*corners));

	for (size_t i = 0; i < count; i++) {
		const struct panelspec_table_details *details = panels[i]->details;
		struct min_typ_max range =
			row_values(panel_row(panels[i], PANELSPEC_KEY_PWM_FREQUENCY));

		/* An open range starts as low as a whole number of hertz can. */
		add_corner(corners, &found, greater_value(range.min, 1));
		add_corner(corners, &found, range.max);
		for (size_t j = 0; j < details->band_count; j++) {
			add_corner(corners, &found, details->bands[j].band.from_hz);
			add_corner(corners, &found, details->bands[j].band.to_hz);
		}
	}
	*corner_count = found;
	return corners;
}
