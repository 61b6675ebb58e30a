/* SPDX-License-Identifier: MIT */
/* What a panel says, and where its datasheet says it, ready to quote. */
#ifndef CLI_REPORT_FACTS_H
#define CLI_REPORT_FACTS_H

#include "report/findings.h"
#include "report/phrase.h"

/*
 * Where an enum panelspec_item comes from, with a leading space: " (section 6.1)",
 * " (section 6.1, inferred)", " (assumed)", or nothing.
 */
struct phrase citation(const struct panelspec_panel *panel, uint32_t item, size_t index,
		       uint32_t basis);

/* The same for a fact, whose basis it looks up. */
struct phrase fact_citation(const struct panelspec_panel *panel, uint32_t key);

/* panelspec_get_text(), with null for any failure. */
const char *item_text(const struct panelspec_panel *panel, uint32_t item, size_t index,
		      uint32_t which);

/* A fact that is a text, or null. */
const char *fact_text(const struct panelspec_panel *panel, uint32_t key);

/* "200 Hz to 1 kHz", or "any frequency". */
struct phrase band_frequencies(const struct panelspec_duty_band *band);

/* Adds a warning for each thing that looks wrong in the spec itself, on an enum panelspec_topic. */
void add_doubts(struct findings *findings, const struct panelspec_panel *panel, uint32_t topic);

/* panelspec_finding_text(), without the "T2: " that starts a finding from a trace. */
struct phrase finding_sentence(const struct panelspec_panel *panel,
			       const struct panelspec_finding *finding);

#endif
