/* SPDX-License-Identifier: MIT */
/* Asking the library for the legal duties, at the periods where the answer can change. */
#ifndef CLI_COMBINE_PWM_LIMITS_H
#define CLI_COMBINE_PWM_LIMITS_H

#include <stdbool.h>

#include <panelspec/table.h>

/* PANELSPEC_OK if the panel has PWM limits, or why it has none. */
panelspec_status pwm_status(const struct panelspec_panel *panel);
/* The same for a lamp's current, and for that of bare LED strings. */
panelspec_status lamp_status(const struct panelspec_panel *panel);
panelspec_status led_status(const struct panelspec_panel *panel);

/* The on-times above zero that a panel takes at a period, in ticks. False if it takes none. */
bool legal_on_times(const struct panelspec_panel *panel, uint32_t timer_hz, uint32_t period,
		    struct panelspec_range *on);

/*
 * The frequencies at which some panel's PWM range or duty band starts or ends, rising and without
 * repeats. The caller frees them.
 */
uint32_t *duty_corners(const struct panelspec_panel *const *panels, size_t count,
		       size_t *corner_count);

#endif
