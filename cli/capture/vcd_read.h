/* SPDX-License-Identifier: MIT */
/* Reads a value change dump (IEEE 1364), as logic analysers and simulators write it. */
#ifndef CLI_CAPTURE_VCD_READ_H
#define CLI_CAPTURE_VCD_READ_H

#include <stdint.h>

#include "base/problem.h"

#define VCD_MAX_BYTES ((size_t)64 << 20)
#define VCD_MAX_NS (INT64_C(30) * 60 * 1000000000)

struct vcd_channel {
	char *path;       /* "scope.name" */
	const char *name; /* the end of the path */
	char *code;       /* shared by channels that are one net */
	bool is_bit;
};

struct vcd_cursor {
	const char *at;
	size_t line;
};

struct vcd {
	struct vcd_channel *channels;
	size_t channel_count;
	uint64_t tick_fs;
	struct vcd_cursor changes; /* points into the text */
};

/* What one channel did. Each edge goes the other way from the one before. */
struct vcd_probe {
	const struct vcd_channel *channel; /* null if the probe is not in use */
	bool inverted;
	bool has_value, floated; /* floated: it was x or z, which count as off */
	bool initially_on;
	int64_t *edges_ns; /* from the capture's start; the caller frees it */
	size_t edge_count;
};

/* Reads the declarations. Call vcd_close() whatever the result. Problems start with "line N". */
bool vcd_open(struct vcd *vcd, const char *text, struct problem *problem);
void vcd_close(struct vcd *vcd);

/* Follows the probes' channels to the end of the file, or to a $dumpoff. */
bool vcd_follow(const struct vcd *vcd, struct vcd_probe *probes, size_t probe_count,
		int64_t *length_ns, struct problem *problem);

#endif
