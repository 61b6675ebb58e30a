/* SPDX-License-Identifier: MIT */
/* Which channel of a capture is which line. */
#ifndef CLI_CAPTURE_CHANNELS_H
#define CLI_CAPTURE_CHANNELS_H

#include "capture/vcd_read.h"
#include "power/lines.h"
#include "report/call.h"

/*
 * Points a probe for each line at its channel, by --channel or else by name, and applies --invert.
 * Returns false after printing the cause.
 */
bool map_channels(const struct call *call, const struct vcd *vcd, uint32_t lacking_lines,
		  struct vcd_probe probes[LINE_COUNT]);

#endif
