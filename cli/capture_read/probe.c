/* SPDX-License-Identifier: MIT */
/* Drops glitches, merges bursts, and puts the lines' edges into one order. */
#include "capture_read/probe.h"

#include <stdlib.h>
#include <string.h>

#include "base/alloc.h"

static void keep(struct probe *probe, struct edge edge)
{
	/* A few more may yet be merged away. */
	probe->overflowed |= probe->edge_count > PROBE_MAX_EDGES + 2;
	if (probe->overflowed)
		return;
	probe->edges = xgrow(probe->edges, probe->edge_count, sizeof(edge));
	probe->edges[probe->edge_count++] = edge;
}

void probe_switch(struct probe *probe, struct edge edge)
{
	size_t count = probe->edge_count;
	int64_t now_ns = edge.start.ns, top_ns = count ? probe->edges[count - 1].start.ns : 0;
	bool in_burst = probe->toggles && probe->raw_count >= 2 &&
			now_ns - probe->last_ns[1] <= probe->filter_ns;

	if (probe->overflowed)
		return;
	if (probe->toggles ? in_burst && probe_rises(probe, count)
			   : count && now_ns - top_ns < probe->filter_ns) {
		probe->edge_count--;
	} else {
		/* A fall may show that the low before its pulse was part of a burst after all. */
		if (in_burst && count >= 2 && top_ns == probe->last_ns[0])
			probe->edge_count -= 2;
		keep(probe, edge);
	}
	if (probe->raw_count < LENGTH(probe->first_ns))
		probe->first_ns[probe->raw_count] = now_ns;
	probe->raw_count++;
	memmove(probe->last_ns + 1, probe->last_ns, 2 * sizeof(now_ns));
	probe->last_ns[0] = now_ns;
}

static void commit_level(struct probe *probe)
{
	if (probe->pending && probe->pending_ns == 0)
		probe->initially_on = !probe->initially_on;
	else if (probe->pending)
		probe_switch(probe, (struct edge){ .start.ns = probe->pending_ns });
	probe->pending = false;
}

void probe_set(struct probe *probe, bool on, int64_t now_ns)
{
	if (now_ns != probe->pending_ns)
		commit_level(probe);
	probe->pending = on == probe_rises(probe, probe->raw_count);
	probe->pending_ns = now_ns;
}

/* A low at either end that is shorter than the burst's own period is part of the burst. */
static bool is_in_burst(const struct probe *probe, int64_t low_ns, int64_t period_ns)
{
	return probe->toggles && probe->raw_count >= 3 && probe->edge_count &&
	       period_ns <= probe->filter_ns && low_ns < period_ns;
}

void probe_end(struct probe *probe, int64_t length_ns)
{
	const int64_t *first = probe->first_ns, *last = probe->last_ns;

	commit_level(probe);
	if (probe_rises(probe, probe->edge_count) &&
	    is_in_burst(probe, length_ns - last[0], last[0] - last[2]))
		probe->edge_count--;
	if (!probe->initially_on && is_in_burst(probe, first[0], first[2] - first[0])) {
		memmove(probe->edges, probe->edges + 1, --probe->edge_count * sizeof(struct edge));
		probe->initially_on = true;
	}
	probe->overflowed |= probe->edge_count > PROBE_MAX_EDGES;
}

void probe_free(struct probe *probe)
{
	free(probe->edges);
	free(probe->analog);
}

static size_t event_count(const struct probe *probe)
{
	return probe->edge_count << probe->has_ramps;
}

static struct panelspec_event event_at(const struct probe *probe, size_t line, size_t index)
{
	size_t edge = index >> probe->has_ramps;
	bool settled = probe->has_ramps && index % 2;

	return (struct panelspec_event){
		.at_us = nearest_us(settled ? probe->edges[edge].settled.ns
					    : probe->edges[edge].start.ns),
		.line = (uint8_t)line,
		.on = (uint8_t)((settled ? PANELSPEC_EVENT_DOWN : 0) + probe_rises(probe, edge)),
	};
}

/* Within one microsecond, ramps end, then lines fall, and then lines rise. */
static int64_t rank(struct panelspec_event event)
{
	return 3 * (int64_t)event.at_us + (event.on >= PANELSPEC_EVENT_DOWN ? 0 : 1 + event.on);
}

struct panelspec_event *probe_events(const struct probe *probes, size_t probe_count, size_t *count)
{
	size_t *next = xcalloc(probe_count, sizeof(*next));

	*count = 0;
	for (size_t line = 0; line < probe_count; line++)
		*count += event_count(&probes[line]);

	struct panelspec_event *events = xcalloc(*count + 1, sizeof(*events));

	for (size_t i = 0; i < *count; i++) {
		int64_t lowest = INT64_MAX;

		for (size_t line = 0; line < probe_count; line++) {
			if (next[line] == event_count(&probes[line]))
				continue;

			struct panelspec_event event = event_at(&probes[line], line, next[line]);

			if (rank(event) < lowest) {
				lowest = rank(event);
				events[i] = event;
			}
		}
		next[events[i].line]++;
	}
	free(next);
	return events;
}
