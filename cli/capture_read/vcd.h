/* SPDX-License-Identifier: MIT */
/* Reads a value change dump (IEEE 1364), as logic analysers and simulators write it. */
#ifndef CLI_CAPTURE_READ_VCD_H
#define CLI_CAPTURE_READ_VCD_H

#include "base/problem.h"
#include "capture_read/probe.h"

#define VCD_MAX_BYTES ((size_t)64 << 20)

struct vcd {
	const char *at;
	size_t line;
	struct channels *channels; /* a channel's net is its code */
	uint64_t tick_fs;
	struct problem *problem;
};

/* Reads the declarations. Problems start with "line N". */
bool vcd_open(struct vcd *vcd, const char *text, struct channels *channels,
	      struct problem *problem);

/* Follows the probes' channels to the end of the file, or to a $dumpoff. */
bool vcd_follow(struct vcd *vcd, struct probe *probes, size_t probe_count, int64_t *length_ns);

#endif
