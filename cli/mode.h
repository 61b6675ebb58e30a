/* SPDX-License-Identifier: MIT */
/* Modes, and what the library finds in them, as text and as JSON. */
#ifndef CLI_MODE_H
#define CLI_MODE_H

#include <panelspec/timing.h>

#include "json.h"
#include "phrase.h"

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

/* "1024x768 at 60.003 Hz, pixel clock 65 MHz" */
struct phrase mode_summary(const struct panelspec_mode *mode);

/* A table of the active size, porches, syncs and totals, with each line indented. */
void print_mode_table(FILE *out, const struct panelspec_mode *mode, int indent);

/* Adds MODE's nine members and "refresh_millihz" to the object that is open. */
void json_mode(struct json *json, const struct panelspec_mode *mode);

/* "error", "warning" or "info" */
const char *severity_name(uint32_t severity);

/* "under_min", "interlaced" and so on. */
const char *rule_name(uint32_t rule);

/* "pixel clock 56 MHz is under the minimum of 57.7 MHz (section 6.1)" */
struct phrase finding_text(const struct panelspec_panel *panel,
			   const struct panelspec_finding *finding);

/*
 * Adds one object to the array that is open: "rule" (such as "clock_under_min" or "interlaced"),
 * "severity", "message" and, where a limit is broken, "key", "value" and "limit".
 */
void json_finding(struct json *json, const struct panelspec_panel *panel,
		  const struct panelspec_finding *finding);

/* The same, with a message of one's own. */
void json_finding_as(struct json *json, const struct panelspec_finding *finding,
		     const char *message);

/* Prints "error: ..." or "warning: ..." for each, indented. */
void print_findings(FILE *out, const struct panelspec_panel *panel,
		    const struct mode_findings *findings, int indent);

#endif
