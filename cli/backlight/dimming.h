/* SPDX-License-Identifier: MIT */
/* A requested backlight setting, and the legal setting that the library made from it. */
#ifndef CLI_BACKLIGHT_DIMMING_H
#define CLI_BACKLIGHT_DIMMING_H

#include "backlight/pwm_request.h"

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

/* Prints it as text or JSON. */
void report_dimming(const struct call *call, const struct dimming *dimming);

#endif
