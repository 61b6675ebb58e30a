/* SPDX-License-Identifier: MIT */
/* Which channel of a capture is which line. */
#ifndef CLI_CAPTURE_LINE_MAP_H
#define CLI_CAPTURE_LINE_MAP_H

#include "options/command.h"
#include "power/lines.h"
#include "recording/probe.h"

/*
 * Points a probe for each line at its channel, by --channel or else by name, and applies --invert
 * and --threshold. Returns false after printing the cause.
 */
bool map_lines(const struct call *call, const struct channels *channels, uint32_t lacking_lines,
	       struct probe probes[LINE_COUNT]);

#endif
