/* SPDX-License-Identifier: MIT */
/* The four polarities of a mode, by their names in specs, device trees and sentences. */
#ifndef CLI_TIMING_POLARITY_H
#define CLI_TIMING_POLARITY_H

#include <panelspec/timing.h>

#include "report/phrase.h"

enum {
	POLARITY_COUNT = 4
};

/* A side is 1 for low or falling, 2 for high or rising, as in a spec; 0 is unspecified. */
struct polarity {
	uint32_t key;         /* of the default mode */
	uint32_t flag;        /* of side 1. That of side 2 is the next bit */
	const char *subject;  /* "DE is active" */
	const char *words[2]; /* "low", "high" */
	const char *property; /* "de-active" */
	uint32_t side_of_1;   /* what <1> means there */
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

#endif
