/* SPDX-License-Identifier: MIT */
/* A PWM setting as the user gave it, and as a legal number of whole ticks. */
#ifndef CLI_BACKLIGHT_PWM_REQUEST_H
#define CLI_BACKLIGHT_PWM_REQUEST_H

#include "report/findings.h"
#include "report/phrase.h"

struct pwm_request {
	uint32_t period_ns; /* or 0, and then: */
	int64_t frequency_millihz;
	bool duty_is_ratio;
	uint32_t duty; /* parts per million, or nanoseconds */
};

struct pwm {
	uint32_t timer_hz;
	uint32_t period, duty; /* in ticks */
	uint32_t flags;        /* enum panelspec_clamp_flag */
};

/* Rounds to ticks toward the legal side, and clamps. Rounding alone sets no flag. */
panelspec_status pwm_solve(const struct panelspec_panel *panel, const struct pwm_request *request,
			   uint32_t timer_hz, struct pwm *pwm);

/* Says what was changed and why, and what the datasheet warns of. */
void pwm_explain(const struct panelspec_panel *panel, const struct pwm_request *request,
		 const struct pwm *pwm, struct findings *findings);

/* Rounds to the nearest value. */
int64_t pwm_ns(const struct pwm *pwm, uint32_t ticks);
int64_t pwm_millihz(const struct pwm *pwm);

/* "20 us (20%)" */
struct phrase pwm_duty_text(const struct pwm *pwm, uint32_t ticks);

#endif
