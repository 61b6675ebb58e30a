/* SPDX-License-Identifier: MIT */
/* The library's sentence for a finding, to which the command adds citations and advice. */
#ifndef CLI_REPORT_FINDING_SENTENCE_H
#define CLI_REPORT_FINDING_SENTENCE_H

#include <panelspec/finding.h>

#include "report/phrase.h"

/* panelspec_finding_text(), without the "T2: " that starts a finding from a trace. */
struct phrase finding_sentence(const struct panelspec_panel *panel,
			       const struct panelspec_finding *finding);

#endif
