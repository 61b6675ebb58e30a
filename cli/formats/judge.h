/* SPDX-License-Identifier: MIT */
/* Puts what a file says of one mode to the library, and gathers its answers. */
#ifndef CLI_FORMATS_JUDGE_H
#define CLI_FORMATS_JUDGE_H

#include "mode.h"
#include "mode_file.h"

/* A breach outside the timing: in a device tree's mapping or backlight. */
struct wiring_finding {
	const char *rule;
	uint32_t severity;
	char *message;
};

/* The mapping, its mirror, the period, non-linear dimming, and the two ends of the levels. */
enum {
	MAX_WIRING_FINDINGS = 6
};

struct judgement {
	struct panelspec_mode mode; /* with the clock that was judged, and the caller's flags */
	struct mode_findings timing;
	struct wiring_finding wiring[MAX_WIRING_FINDINGS];
	size_t wiring_count;
	size_t errors, warnings;
};

/* `flags` is 0 or PANELSPEC_MODE_HV. What cannot be judged is added to the mode's notes. */
void judge_mode(const struct panelspec_panel *panel, uint32_t flags, struct file_mode *mode,
		struct judgement *judgement);
void judgement_free(struct judgement *judgement);

/* The part of judge_mode() that is in judge_wiring.c. */
void judge_wiring(const struct panelspec_panel *panel, struct file_mode *mode,
		  struct judgement *judgement);

/* How badly a mode breaks the limits: 0 if it is clean, and any error outweighs all warnings. */
size_t mode_demerits(const struct panelspec_panel *panel, const struct panelspec_mode *mode);
bool mode_is_legal(const struct panelspec_panel *panel, const struct panelspec_mode *mode);

/* A legal mode that keeps as much of `mode` as it can. The panel must have a typical mode. */
struct panelspec_mode nearest_legal_mode(const struct panelspec_panel *panel,
					 const struct panelspec_mode *mode);

/* "8 bits need the select pin (pin 11) low or open", or nothing if there is no such pin. */
struct phrase select_advice(const struct panelspec_panel *panel, uint32_t bits);

#endif
