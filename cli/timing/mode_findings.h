/* SPDX-License-Identifier: MIT */
/* What the library finds in a mode, in words. */
#ifndef CLI_TIMING_MODE_FINDINGS_H
#define CLI_TIMING_MODE_FINDINGS_H

#include <panelspec/timing.h>

#include "report/findings.h"
#include "report/phrase.h"

/* Enough for any check or fit of one mode. */
enum {
	MAX_MODE_FINDINGS = 32
};

struct mode_findings {
	struct panelspec_finding items[MAX_MODE_FINDINGS];
	size_t count;
};

/* PANELSPEC_TOPIC_TIMING or PANELSPEC_TOPIC_TIMING_HV, for a mode's flags. */
uint32_t mode_topic(uint32_t flags);

/* panelspec_mode_check(). */
struct mode_findings mode_findings(const struct panelspec_panel *panel,
				   const struct panelspec_mode *mode);

/* "pixel clock 56 MHz is under the minimum of 57.7 MHz (section 6.1)" */
struct phrase finding_text(const struct panelspec_panel *panel,
			   const struct panelspec_finding *finding);

/* Adds one of the library's findings, with this message. */
void add_mode_finding(struct findings *findings, const struct panelspec_finding *finding,
		      const char *message);

/*
 * Whether a frame rate is unusual for an LCD. It never is if the spec limits the rate, or gives a
 * typical rate within 10% of it.
 */
bool rate_is_implausible(const struct panelspec_panel *panel, const struct panelspec_mode *mode);

/* Adds every error and warning for a mode. Each verb that gives or checks a mode calls this. */
void add_mode_breaches(struct findings *findings, const struct panelspec_panel *panel,
		       const struct panelspec_mode *mode);

/* Reports where a mode passed only because the spec has no limit on that side. */
void add_mode_unjudged(struct findings *findings, const struct panelspec_panel *panel,
		       const struct panelspec_mode *mode);

#endif
