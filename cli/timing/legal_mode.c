/* SPDX-License-Identifier: MIT */
/* Scores a mode's errors and warnings, and finds the nearest mode without them. */
#include "timing/mode.h"

size_t mode_demerits(const struct panelspec_panel *panel, const struct panelspec_mode *mode)
{
	struct mode_findings findings = mode_findings(panel, mode);
	size_t demerits = rate_is_implausible(panel, mode);

	for (size_t i = 0; i < findings.count; i++)
		demerits += findings.items[i].severity == PANELSPEC_SEVERITY_ERROR
				    ? MAX_MODE_FINDINGS
				    : 1;
	return demerits;
}

bool mode_is_legal(const struct panelspec_panel *panel, const struct panelspec_mode *mode)
{
	return panelspec_mode_check(panel, mode, NULL, 0, NULL) == PANELSPEC_OK;
}

static uint32_t nearest_clock(const struct panelspec_panel *panel,
			      const struct panelspec_mode *mode)
{
	struct mode_findings findings = mode_findings(panel, mode);

	for (size_t i = 0; i < findings.count; i++)
		if (findings.items[i].key == PANELSPEC_KEY_CLOCK ||
		    findings.items[i].key == PANELSPEC_KEY_HV_CLOCK)
			return (uint32_t)findings.items[i].limit;
	return mode->clock_hz;
}

/* In order: the same blanking, the same frame rate, the same clock, and the typical mode. */
static struct panelspec_mode nearest_timing(const struct panelspec_panel *panel,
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

struct panelspec_mode nearest_legal_mode(const struct panelspec_panel *panel,
					 const struct panelspec_mode *mode)
{
	struct panelspec_mode nearest = nearest_timing(panel, mode);

	nearest.flags |= corrected_polarities(panel, mode->flags);
	return nearest;
}
