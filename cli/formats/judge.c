/* SPDX-License-Identifier: MIT */
#include "judge.h"

#include <stdlib.h>

#include <panelspec/panelspec.h>

#include "unjudged.h"

static struct mode_findings findings_of(const struct panelspec_panel *panel,
					const struct panelspec_mode *mode)
{
	struct mode_findings findings = { 0 };

	panelspec_mode_check(panel, mode, findings.items, MAX_MODE_FINDINGS, &findings.count);
	return findings;
}

static size_t count_of(const struct mode_findings *findings, uint32_t severity)
{
	size_t count = 0;

	for (size_t i = 0; i < findings->count; i++)
		count += findings->items[i].severity == severity;
	return count;
}

size_t mode_demerits(const struct panelspec_panel *panel, const struct panelspec_mode *mode)
{
	struct mode_findings findings = findings_of(panel, mode);

	return count_of(&findings, PANELSPEC_SEVERITY_ERROR) * MAX_MODE_FINDINGS +
	       count_of(&findings, PANELSPEC_SEVERITY_WARNING);
}

bool mode_is_legal(const struct panelspec_panel *panel, const struct panelspec_mode *mode)
{
	return panelspec_mode_check(panel, mode, NULL, 0, NULL) == PANELSPEC_OK;
}

/* A rounded clock is given the benefit of the doubt. */
static void choose_clock(const struct panelspec_panel *panel, struct file_mode *from,
			 struct panelspec_mode *mode)
{
	const uint32_t ends[] = { from->clock_hz.min, from->clock_hz.max };

	for (size_t i = 0; i < LENGTH(ends); i++) {
		struct panelspec_mode other = *mode;

		other.clock_hz = ends[i];
		if (mode_demerits(panel, &other) < mode_demerits(panel, mode))
			*mode = other;
	}
	if (mode->clock_hz != from->mode.clock_hz)
		remark(&from->notes, 0, "the clock is within the format's rounding of a limit");
}

void judge_mode(const struct panelspec_panel *panel, uint32_t flags, struct file_mode *mode,
		struct judgement *judgement)
{
	*judgement = (struct judgement){ .mode = mode->mode };
	judgement->mode.flags |= flags;
	choose_clock(panel, mode, &judgement->mode);
	judgement->timing = findings_of(panel, &judgement->mode);
	judgement->errors = count_of(&judgement->timing, PANELSPEC_SEVERITY_ERROR);
	judgement->warnings = count_of(&judgement->timing, PANELSPEC_SEVERITY_WARNING);

	const struct phrase unjudged = unjudged_text(panel, &judgement->mode);

	if (unjudged.text[0])
		remark(&mode->notes, 0, "%s", unjudged.text);
	judge_wiring(panel, mode, judgement);
}

void judgement_free(struct judgement *judgement)
{
	for (size_t i = 0; i < judgement->wiring_count; i++)
		free(judgement->wiring[i].message);
}

static uint32_t nearest_clock(const struct panelspec_panel *panel,
			      const struct panelspec_mode *mode)
{
	struct mode_findings findings = findings_of(panel, mode);

	for (size_t i = 0; i < findings.count; i++)
		if (findings.items[i].key == PANELSPEC_KEY_CLOCK ||
		    findings.items[i].key == PANELSPEC_KEY_HV_CLOCK)
			return (uint32_t)findings.items[i].limit;
	return mode->clock_hz;
}

/* In order: the same blanking, the same frame rate, the same clock, and the typical mode. */
struct panelspec_mode nearest_legal_mode(const struct panelspec_panel *panel,
					 const struct panelspec_mode *mode)
{
	struct panelspec_mode typical = { 0 }, near = *mode;

	near.flags &= PANELSPEC_MODE_HV;
	panelspec_mode_typical(panel, near.flags, &typical);
	if (mode->hactive != typical.hactive || mode->vactive != typical.vactive)
		return typical;

	const size_t allowed = mode_demerits(panel, &typical);
	const uint32_t clock_hz = mode->clock_hz ? nearest_clock(panel, mode) : typical.clock_hz;
	near.clock_hz = clock_hz;
	if (mode_demerits(panel, &near) <= allowed)
		return near;

	const uint32_t rates[] = { panelspec_mode_refresh(mode), panelspec_mode_refresh(&typical) };
	for (size_t i = 0; i < LENGTH(rates); i++) {
		const struct panelspec_fit_options options = { .refresh_millihz = rates[i],
							       .flags = typical.flags };

		if (panelspec_mode_fit(panel, &options, &clock_hz, 1, &near, NULL, 0, NULL) ==
			    PANELSPEC_OK &&
		    mode_demerits(panel, &near) <= allowed)
			return near;
	}
	return typical;
}
