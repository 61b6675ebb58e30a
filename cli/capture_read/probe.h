/* SPDX-License-Identifier: MIT */
/* A recording's channels, and the probes that follow them. */
#ifndef CLI_CAPTURE_READ_PROBE_H
#define CLI_CAPTURE_READ_PROBE_H

#include <stdbool.h>

#include <panelspec/trace.h>

/* channel.c: what a recording says of its channels, whatever its format. */
#define CAPTURE_MAX_NS (INT64_C(30) * 60 * 1000000000)

struct channel {
	char *name;
	char *path;        /* the name with its scopes, or with its unit */
	char *net;         /* shared by channels that are one signal */
	const char *unfit; /* why it can be no line, or null */
};

struct channels {
	struct channel *items;
	size_t count;
};

/* Copies the texts. The name and the path may be in any 8-bit encoding. */
struct channel *channels_add(struct channels *channels, const char *name, const char *path,
			     const char *net);
void channels_free(struct channels *channels);

/*
 * Whether a line is one that sigrok-cli prints in the midst of any format: an analog sample, as
 * "A0: 3.30 V DC", or a frame's bound.
 */
bool is_sigrok_aside(const char *line);

/* probe.c: turns a channel's levels into a line's edges. It filters as it goes, to save memory. */
enum {
	PROBE_MAX_EDGES = 10000 /* once its bursts are merged */
};

/* Times count from the capture's start. */
struct moment_seen {
	int64_t ns;
	int64_t slack_ns; /* it may have come this much sooner, between two analog samples */
};

struct edge {
	struct moment_seen start;
	struct moment_seen settled; /* only where the probe measures ramps */
	bool partial;               /* the ramp was cut short, so it would have taken longer */
};

struct probe {
	/* How to follow the line. */
	const struct channel *channel; /* null if the probe is not in use */
	bool inverted, is_supply;
	bool toggles;      /* a burst of pulses counts as on */
	int64_t filter_ns; /* a burst's longest period, or else the shortest level that counts */
	bool has_threshold;
	double threshold_v;

	/* What it did. Each edge goes the other way from the one before. */
	bool has_value, floated; /* floated: it was x or z, which count as off */
	bool initially_on, has_ramps;
	bool overflowed; /* past PROBE_MAX_EDGES, so the edges are of no use */
	struct edge *edges;
	size_t edge_count;
	struct analog *analog;        /* null for a logic channel */
	int64_t gap_start_ns, gap_ns; /* the longest run of empty cells */

	/* The filters' memory of the edges as they came. */
	size_t raw_count;
	int64_t first_ns[3], last_ns[3]; /* the latest is last_ns[0] */
	bool pending;
	int64_t pending_ns;
};

/* Gives a logic level. Of several at one time, the last counts. */
void probe_set(struct probe *probe, bool on, int64_t now_ns);

/*
 * Adds an edge. A level shorter than the filter is dropped, so of a ramp's chatter the last edge is
 * left. On a line that toggles, a low is dropped if it and the pulse on one side of it together
 * last no longer than the filter.
 */
void probe_switch(struct probe *probe, struct edge edge);

void probe_end(struct probe *probe, int64_t length_ns);
void probe_free(struct probe *probe);

static inline bool probe_rises(const struct probe *probe, size_t edge)
{
	return probe->initially_on == (edge % 2 == 1);
}

static inline uint32_t nearest_us(int64_t ns)
{
	return (uint32_t)((ns + 500) / 1000);
}

/* The edges of one probe for each line, in order of time. The caller frees them. */
struct panelspec_event *probe_events(const struct probe *probes, size_t probe_count, size_t *count);

#endif
