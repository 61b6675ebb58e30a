/* SPDX-License-Identifier: MIT */
/* Filters glitches and bursts, and turns what is left into events. */
#include "capture/edges.h"

#include <stdlib.h>

static bool rises(const struct vcd_probe *probe, size_t edge)
{
	return probe->initially_on == (edge % 2 == 1);
}

void drop_glitches(struct vcd_probe *probe, int64_t least_ns)
{
	int64_t *edges = probe->edges_ns;
	size_t kept = 0;

	for (size_t i = 0; i < probe->edge_count; i++) {
		if (i + 1 < probe->edge_count && edges[i + 1] - edges[i] < least_ns)
			i++;
		else
			edges[kept++] = edges[i];
	}
	probe->edge_count = kept;
}

/* The time from an edge to the next that goes the same way, or 0 if that is no burst's period. */
static int64_t period_from(const struct vcd_probe *probe, size_t edge, int64_t longest_ns)
{
	if (edge + 2 >= probe->edge_count)
		return 0;

	int64_t period_ns = probe->edges_ns[edge + 2] - probe->edges_ns[edge];

	return period_ns <= longest_ns ? period_ns : 0;
}

void merge_bursts(struct vcd_probe *probe, int64_t period_ns, int64_t length_ns)
{
	const int64_t *edges = probe->edges_ns;
	size_t count = probe->edge_count, kept = 0;
	int64_t *merged = xcalloc(count + 1, sizeof(*merged));

	/* A low at either end that is shorter than the burst's own period is part of the burst. */
	bool running_at_start =
		count && rises(probe, 0) && edges[0] < period_from(probe, 0, period_ns);
	bool running_at_end =
		count >= 3 && !rises(probe, count - 1) &&
		length_ns - edges[count - 1] < period_from(probe, count - 3, period_ns);

	for (size_t i = running_at_start; i < count - running_at_end; i++) {
		bool in_burst = !rises(probe, i) && (period_from(probe, i, period_ns) ||
						     (i && period_from(probe, i - 1, period_ns)));

		if (in_burst)
			i++;
		else
			merged[kept++] = edges[i];
	}
	free(probe->edges_ns);
	probe->edges_ns = merged;
	probe->edge_count = kept;
	probe->initially_on |= running_at_start;
}

struct panelspec_event *probe_events(const struct vcd_probe *probes, size_t probe_count,
				     size_t *count)
{
	size_t *next = xcalloc(probe_count, sizeof(*next));

	*count = 0;
	for (size_t line = 0; line < probe_count; line++)
		*count += probes[line].edge_count;

	struct panelspec_event *events = xcalloc(*count + 1, sizeof(*events));

	for (size_t i = 0; i < *count; i++) {
		int64_t least_rank = INT64_MAX;

		/* Of the edges in one microsecond, the falling ones come first. */
		for (size_t line = 0; line < probe_count; line++) {
			if (next[line] == probes[line].edge_count)
				continue;

			int64_t at_us = (probes[line].edges_ns[next[line]] + 500) / 1000;
			bool on = rises(&probes[line], next[line]);

			if (2 * at_us + on < least_rank) {
				least_rank = 2 * at_us + on;
				events[i] = (struct panelspec_event){ .at_us = (uint32_t)at_us,
								      .line = (uint8_t)line,
								      .on = on };
			}
		}
		next[events[i].line]++;
	}
	free(next);
	return events;
}
