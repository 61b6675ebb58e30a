/* SPDX-License-Identifier: MIT */
/* From what a channel did to when a line was switched. */
#ifndef CLI_CAPTURE_EDGES_H
#define CLI_CAPTURE_EDGES_H

#include <panelspec/trace.h>

#include "capture/vcd_read.h"

/* Drops each level that lasts less than `least_ns`. Of a ramp's chatter, the last edge is left. */
void drop_glitches(struct vcd_probe *probe, int64_t least_ns);

/*
 * Makes each burst of pulses one long pulse, from its first rise to its last fall. A low belongs to
 * a burst if it and the pulse on one side of it together last no longer than `period_ns`.
 */
void merge_bursts(struct vcd_probe *probe, int64_t period_ns, int64_t length_ns);

/* The edges of one probe for each line, in order of time. The caller frees them. */
struct panelspec_event *probe_events(const struct vcd_probe *probes, size_t probe_count,
				     size_t *count);

#endif
