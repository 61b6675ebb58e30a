/* SPDX-License-Identifier: MIT */
/* Judges one mode of a file. */
#include "board/judge.h"

#include "board/judge_wiring.h"
#include "timing/legal_mode.h"
#include "timing/mode_findings.h"

/* A rounded clock is given the benefit of the doubt. */
static void choose_clock(const struct panelspec_panel *panel, const struct file_mode *from,
			 struct panelspec_mode *mode)
{
	const uint32_t ends[] = { from->clock_hz.min, from->clock_hz.max };

	for (size_t i = 0; i < LENGTH(ends); i++) {
		struct panelspec_mode other = *mode;

		other.clock_hz = ends[i];
		if (mode_demerits(panel, &other) < mode_demerits(panel, mode))
			*mode = other;
	}
}

struct judgement judge_mode(const struct panelspec_panel *panel, uint32_t flags,
			    const struct file_mode *mode)
{
	struct judgement judgement = { .mode = mode->mode };
	struct findings *findings = &judgement.findings;

	judgement.mode.flags |= flags;
	add_findings(findings, &mode->notes);
	choose_clock(panel, mode, &judgement.mode);
	if (judgement.mode.clock_hz != mode->mode.clock_hz)
		add_note(findings, "the clock is within the format's rounding of a limit");
	add_mode_breaches(findings, panel, &judgement.mode);
	add_mode_unjudged(findings, panel, &judgement.mode);
	judge_wiring(panel, mode, findings);
	return judgement;
}
