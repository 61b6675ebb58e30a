/* SPDX-License-Identifier: MIT */
/* Collecting findings in the caller's array. */
#ifndef PANELSPEC_FINDINGS_H
#define PANELSPEC_FINDINGS_H

#include "internal.h"

struct pspec_report {
	struct panelspec_finding *findings;
	size_t capacity, count;
	panelspec_status verdict;
};

/* Counts a finding, and returns its place for the rest to be filled in, or null if it has none. */
static inline struct panelspec_finding *pspec_report_add(struct pspec_report *report, uint32_t rule,
							 uint32_t severity)
{
	struct panelspec_finding *finding;

	if (severity == PANELSPEC_SEVERITY_ERROR)
		report->verdict = PANELSPEC_E_LIMITS;
	if (report->count++ >= report->capacity)
		return NULL;
	finding = &report->findings[report->count - 1];
	*finding = (struct panelspec_finding){ .rule = (uint8_t)rule,
					       .severity = (uint8_t)severity,
					       .interval = PANELSPEC_NONE,
					       .from_line = PANELSPEC_NONE,
					       .to_line = PANELSPEC_NONE };
	return finding;
}

static inline panelspec_status pspec_report_end(const struct pspec_report *report, size_t *count)
{
	if (count)
		*count = report->count;
	if (report->findings && report->count > report->capacity)
		return PANELSPEC_E_NO_SPACE;
	return report->verdict;
}

#endif
