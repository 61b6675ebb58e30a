/* SPDX-License-Identifier: MIT */
/* One mode against a panel: its values, its wording, its findings and the nearest legal one. */
#ifndef CLI_TIMING_MODE_H
#define CLI_TIMING_MODE_H

#include "report/findings.h"
#include "report/json.h"
#include "report/phrase.h"

/* mode_fields.c: a mode's nine values, as device trees, flags and specs name them. */
enum {
	FIELD_HACTIVE = 1, /* the front porch, the sync and the back porch follow each of these */
	FIELD_VACTIVE = 5,
	MODE_FIELD_COUNT = 9
};

struct mode_field {
	const char *property, *flag;
	uint32_t key;
	size_t offset;
	size_t range_offset; /* in struct panelspec_fit_options; 0 unless it is a porch or a sync */
};

extern const struct mode_field mode_fields[MODE_FIELD_COUNT];

uint32_t *mode_field(struct panelspec_mode *mode, size_t index);
/* The range that a fit allows a porch or a sync. Null for any other value. */
struct panelspec_range *fit_range(struct panelspec_fit_options *options, size_t index);

int64_t mode_hblank(const struct panelspec_mode *mode);
int64_t mode_vblank(const struct panelspec_mode *mode);

/* "1024x768", for a mode that has no name of its own. */
struct phrase mode_name(const struct panelspec_mode *mode);

/* polarity.c: the four polarities of a mode, by their names in specs, device trees and sentences.
 */
enum {
	POLARITY_COUNT = 4
};

/* A side is 1 for low or falling, 2 for high or rising, as in a spec; 0 is unspecified. */
struct polarity {
	uint32_t key;             /* of the default mode */
	uint32_t flag;            /* of side 1. That of side 2 is the next bit */
	const char *subject;      /* "DE is active" */
	const char *const *words; /* for each side: "low", "high" */
	const char *property;     /* "de-active" */
	uint32_t side_of_1;       /* what <1> means there */
};

extern const struct polarity polarities[POLARITY_COUNT];

uint32_t polarity_side(const struct polarity *polarity, uint32_t flags);

/* "DE is active high, the sampling edge is falling", or nothing. */
struct phrase polarities_text(uint32_t flags);

/* The polarities among `flags`, with each wrong one replaced by the panel's. */
uint32_t corrected_polarities(const struct panelspec_panel *panel, uint32_t flags);

/* What follows the sentence for a wrong polarity: its citation, and the property that fixes it. */
struct phrase polarity_advice(const struct panelspec_panel *panel,
			      const struct panelspec_finding *finding);

/* mode_text.c: a mode as text and as JSON. */

/* "1024x768 at 60.003 Hz, pixel clock 65 MHz" */
struct phrase mode_summary(const struct panelspec_mode *mode);

/* An indented table of the active size, porches, syncs and totals, and any polarities. */
void print_mode_table(const struct panelspec_mode *mode);

/* Adds MODE's nine members, "refresh_millihz" and any polarities to the object that is open. */
void json_mode(struct json *json, const struct panelspec_mode *mode);

/* Modeline "1024x768_60.00" 65.00 1024 ... -hsync +vsync, with the syncs that the flags give. */
struct phrase modeline_text(const struct panelspec_mode *mode);

/* mode_findings.c: what the library finds in a mode, in words. */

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

/* legal_mode.c: how far a mode is from legal, and the nearest one that is. */

/* How badly a mode breaks the limits: 0 if it is clean, and any error outweighs all warnings. */
size_t mode_demerits(const struct panelspec_panel *panel, const struct panelspec_mode *mode);
bool mode_is_legal(const struct panelspec_panel *panel, const struct panelspec_mode *mode);

/* A legal mode that keeps as much of `mode` as it can. The panel must have a typical mode. */
struct panelspec_mode nearest_legal_mode(const struct panelspec_panel *panel,
					 const struct panelspec_mode *mode);

#endif
