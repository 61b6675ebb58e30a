/* SPDX-License-Identifier: MIT */
/* The work of `pwm`. */
#ifndef CLI_BACKLIGHT_DIMMING_H
#define CLI_BACKLIGHT_DIMMING_H

#include "report/findings.h"
#include "report/phrase.h"

/* pwm_request.c: a PWM setting as the user gave it, and as a legal number of whole ticks. */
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

/* Rounds to ticks of pwm->timer_hz toward the legal side, and clamps. Rounding sets no flag. */
panelspec_status pwm_solve(const struct panelspec_panel *panel, const struct pwm_request *request,
			   struct pwm *pwm);

/* Says what was changed and why, and what the datasheet warns of. */
void pwm_explain(const struct panelspec_panel *panel, const struct pwm_request *request,
		 const struct pwm *pwm, struct findings *findings);

/* Rounds to the nearest value. */
int64_t pwm_ns(const struct pwm *pwm, uint32_t ticks);
int64_t pwm_millihz(const struct pwm *pwm);

/* "20 us (20%)" */
struct phrase pwm_duty_text(const struct pwm *pwm, uint32_t ticks);

/* dimming.c: a requested backlight setting, and the legal setting that the library made from it. */

/* A backlight that is dimmed by its current: a lamp, or bare LED strings. */
struct current_load {
	const char *name, *noun; /* "LED strings", "LED" */
	uint32_t key, absolute_key;
	panelspec_status (*clamp)(const struct panelspec_panel *, uint32_t *, uint32_t *);
	panelspec_status (*brightness)(const struct panelspec_panel *, uint32_t, uint32_t, uint32_t,
				       uint32_t *);
};

/* Null for a panel that has neither. */
const struct current_load *current_load(const struct panelspec_panel *panel);

struct dimming {
	const struct panelspec_panel *panel;
	bool by_current;                  /* and not by a PWM */
	bool in_ticks;                    /* of a timer, and not in nanoseconds */
	bool table;                       /* every level is wanted */
	bool range_only;                  /* no duty was asked for */
	uint32_t curve, level, max_level; /* max_level is 0 with neither --level nor --levels */
	struct pwm_request request;
	struct pwm pwm;
	const struct current_load *load;
	uint32_t current_ua, current_flags;
	struct panelspec_range legal; /* duties in ticks, or currents */
	struct findings findings;
};

/* Clamps the setting, and fills in the legal range and the findings. */
panelspec_status dimming_solve(struct dimming *dimming);

/* A brightness level's duty in ticks, or its current. */
panelspec_status dimming_level(const struct dimming *dimming, uint32_t level, uint32_t max_level,
			       uint32_t *value);

void print_dimming(const struct dimming *dimming);
void print_dimming_json(const struct call *call, const struct dimming *dimming);

#endif
