/* SPDX-License-Identifier: MIT */
/* The power sequence's intervals and times, in words. */
#ifndef CLI_POWER_POWER_TEXT_H
#define CLI_POWER_POWER_TEXT_H

#include <stdbool.h>

#include <panelspec/power.h>

#include "report/phrase.h"

/* Always in milliseconds, so that the times of one sequence compare at a glance: "0.5 ms". */
struct phrase time_text(int64_t us);
/* The number alone. */
struct phrase milliseconds(int64_t us);

/* "2 ms", "1 ms to 5 ms", "at least 1 ms" or "at most 5 ms". An end of zero is not given. */
struct phrase given_range_text(struct panelspec_range range_us);

/* "the spec states no wait before VCC on or signal off, so ..."; or empty. */
struct phrase unstated_waits_text(const struct panelspec_panel *panel,
				  const struct panelspec_schedule *schedule);

bool interval_is_ramp(const struct panelspec_interval *interval);

/* The ramp that an interval is, or that comes just before it; or PANELSPEC_NONE. */
uint32_t interval_ramp(const struct panelspec_panel *panel,
		       const struct panelspec_interval *interval);

/* "VCC settled to signal on" */
struct phrase interval_edges_text(const struct panelspec_panel *panel,
				  const struct panelspec_interval *interval);

/* "0.5 ms to 10 ms", "at least 8 frames (160 ms)", "at most 10 ms" or "any time" */
struct phrase interval_limits_text(const struct panelspec_interval *interval);

#endif
