/* SPDX-License-Identifier: MIT */
/* Finds a control's edges with a threshold, and a supply's at 10% and 90% of its level. */
#include "capture_read/analog.h"

#include <math.h>
#include <string.h>

#include "base/alloc.h"

/* Fractions of a supply's level. */
#define BAND 0.1     /* a ramp starts and ends this far from each level */
#define REST 0.025   /* a smaller move away from its level does not start a ramp */
#define TURNING 0.25 /* a move this large is a switching, and not a dip */
#define STILL 0.005  /* blocks whose means are this close are at one steady voltage */

enum {
	STAY_BLOCKS = 100, /* in a recording */
	MIN_BLOCK_SAMPLES = 8
};

/* For a channel that never switches. These limits suit every logic family. */
#define SURELY_OFF_V 0.5
#define SURELY_ON_V 1.0

#define LONGEST_SPIKE_NS 1000000 /* a table may have a row only where something changes */

void analog_start(struct probe *probe, struct levels levels, int64_t length_ns)
{
	struct analog *analog = probe->analog = xcalloc(1, sizeof(*analog));
	double on_v = levels.on_v, off_v = levels.off_v;
	bool flat = on_v == off_v, surely_on = fabs(on_v) >= SURELY_ON_V;

	analog->levels = levels;
	analog->length_ns = length_ns;
	analog->is_supply = probe->is_supply && !probe->inverted && !probe->has_threshold &&
			    (!flat || surely_on);
	analog->threshold_v = probe->has_threshold ? probe->threshold_v : (on_v + off_v) / 2;
	analog->hysteresis_v = smaller(
		fabs(on_v - off_v) / 10,
		smaller(fabs(on_v - analog->threshold_v), fabs(off_v - analog->threshold_v)) / 2);
	analog->peak.volts = analog->dip.volts = on_v;
	analog->highest_stay.volts = analog->lowest_stay.volts = on_v;
	for (size_t i = 0; i < OUTLINE_COLUMNS; i++)
		analog->outline[i].max_v = -(analog->outline[i].min_v = INFINITY);
	probe->has_ramps = analog->is_supply && levels.steady && !levels.clipped;
	probe->has_value = !flat || surely_on || fabs(on_v) <= SURELY_OFF_V || probe->has_threshold;
	probe->initially_on = surely_on != probe->inverted;
}

static void follow_threshold(struct probe *probe, struct sample now)
{
	struct analog *analog = probe->analog;
	double sign = analog->levels.on_v < -SURELY_OFF_V ? -1 : 1;
	double over = sign * (now.volts - analog->threshold_v);

	if (!analog->started) {
		analog->high = over > 0;
		probe->initially_on = analog->high != probe->inverted;
	} else if ((over > 0) != (sign * (analog->last.volts - analog->threshold_v) > 0)) {
		analog->crossed = (struct moment_seen){ now.ns, now.ns - analog->last.ns };
	}
	if ((analog->high ? -over : over) > analog->hysteresis_v && (over > 0) != analog->high) {
		analog->high = !analog->high;
		probe_switch(probe, (struct edge){ .start = analog->crossed });
	}
	analog->started = true;
	analog->last = now;
}

/* How far a supply has moved from its present state, as a fraction of the whole swing. */
static double distance(const struct analog *analog, double volts)
{
	return analog->high ? 1 - volts / analog->levels.on_v : volts / analog->levels.on_v;
}

/* How long it was past a distance since the last sample, if it went in a straight line. */
static int64_t time_past(const struct analog *analog, struct sample now, double gate)
{
	double a = distance(analog, analog->last.volts), b = distance(analog, now.volts);
	double near = smaller(a, b), far = larger(a, b);
	double share = far <= gate ? 0 : near > gate ? 1 : (far - gate) / (far - near);

	return (int64_t)(share * (double)(now.ns - analog->last.ns));
}

static void close_edge(struct probe *probe, int64_t now_ns)
{
	struct ramp_follower *ramp = &probe->analog->ramp;

	if (ramp->nearest > BAND) {
		ramp->edge.settled.ns = now_ns;
		ramp->edge.partial = true;
	}
	if (ramp->has_edge)
		probe_switch(probe, ramp->edge);
}

static void turn(struct probe *probe, struct sample now)
{
	struct analog *analog = probe->analog;
	struct ramp_follower *ramp = &analog->ramp;
	int64_t start_ns = now.ns - ramp->away_ns;

	close_edge(probe, start_ns);
	ramp->edge = (struct edge){ .start.ns = start_ns, .partial = ramp->nearest > BAND };
	ramp->has_edge = true;
	ramp->nearest = 1;
	ramp->away_ns = 0;
	ramp->at_level = false;
	analog->stay = (struct stay_finder){ 0 };
	analog->high = !analog->high;
}

static void arrive(struct analog *analog, struct sample now)
{
	struct ramp_follower *ramp = &analog->ramp;

	ramp->edge.settled.ns = analog->last.ns + time_past(analog, now, BAND);
	ramp->away_ns = 0;
	/*
	 * With so few samples on it, the ramp's shape is unknown, and only bounds are left. Noise
	 * on the way starts the count again, and that is no sudden ramp.
	 */
	if (ramp->between < 2 && ramp->left.ns - ramp->left.slack_ns <= ramp->edge.start.ns) {
		ramp->edge.start = ramp->left;
		ramp->edge.settled = (struct moment_seen){ now.ns, now.ns - analog->last.ns };
	}
}

/* A dip counts only once the supply has recovered. Until then, it may be switching off. */
static void watch_extremes(struct analog *analog, struct sample now)
{
	struct ramp_follower *ramp = &analog->ramp;

	if (fabs(now.volts) > fabs(analog->peak.volts))
		analog->peak = now;
	if (distance(analog, now.volts) <= 0) {
		if (ramp->at_level && fabs(ramp->sinking.volts) < fabs(analog->dip.volts))
			analog->dip = ramp->sinking;
		ramp->at_level = true;
		ramp->sinking = now;
	} else if (fabs(now.volts) < fabs(ramp->sinking.volts)) {
		ramp->sinking = now;
	}
}

/* A supply that sags under its load, or comes back higher, has more than its one level. */
static void watch_stays(struct analog *analog, struct sample now)
{
	struct stay_finder *stay = &analog->stay;
	struct sample *blocks = stay->blocks;

	if (!stay->samples++)
		stay->open = (struct sample){ now.ns, 0 };
	stay->open.volts += now.volts;
	if (stay->samples < MIN_BLOCK_SAMPLES ||
	    (now.ns - stay->open.ns) * STAY_BLOCKS < analog->length_ns)
		return;
	memmove(blocks + 1, blocks, 2 * sizeof(*blocks));
	blocks[0] = (struct sample){ stay->open.ns, stay->open.volts / (double)stay->samples };
	stay->samples = 0;

	struct sample mean = { blocks[2].ns,
			       (blocks[0].volts + blocks[1].volts + blocks[2].volts) / 3 };
	double spread = larger(fabs(blocks[0].volts - blocks[1].volts),
			       fabs(blocks[0].volts - blocks[2].volts));

	/* The tail of a rise is nearly still too. */
	stay->staying = ++stay->count >= 3 && spread <= STILL * fabs(analog->levels.on_v) &&
			(analog->ramp.at_level || fabs(blocks[0].volts) <= fabs(blocks[2].volts));
	if (!stay->staying)
		return;
	/* Report the first time at which it held this voltage. */
	if (fabs(mean.volts) > (1 + STILL) * fabs(analog->highest_stay.volts))
		analog->highest_stay = mean;
	if (fabs(mean.volts) < (1 - STILL) * fabs(analog->lowest_stay.volts))
		analog->lowest_stay = mean;
}

/*
 * Noise takes a slow ramp across 10% many times. The first crossing is too early and the last too
 * late, so the ramp is timed by how long the supply spends past it, which noise does not change.
 */
static void follow_supply(struct probe *probe, struct sample now)
{
	struct analog *analog = probe->analog;
	struct ramp_follower *ramp = &analog->ramp;
	double noise = analog->levels.noise_v / fabs(analog->levels.on_v);

	if (!analog->started) {
		analog->started = true;
		analog->last = now;
		probe->initially_on = analog->high = now.volts / analog->levels.on_v > 0.5;
		ramp->nearest = distance(analog, now.volts);
	}

	double rest = larger(ramp->nearest, 0) + REST, gate = ramp->nearest > BAND ? rest : BAND;
	double away = distance(analog, now.volts);

	ramp->between++;
	if (away > gate && !ramp->away_ns) {
		ramp->left = (struct moment_seen){ now.ns, now.ns - analog->last.ns };
		ramp->between = 0;
	}
	ramp->away_ns += time_past(analog, now, gate);
	if (away > rest + larger(TURNING, 8 * noise)) {
		turn(probe, now);
		away = 1 - away;
	}
	if (away <= BAND && ramp->nearest > BAND) {
		arrive(analog, now);
	} else if (away <= smaller(rest, gate)) {
		struct edge *edge = &ramp->edge;

		if (now.ns - edge->settled.ns < edge->settled.ns - edge->start.ns)
			edge->settled.ns += ramp->away_ns;
		ramp->away_ns = 0;
	}
	ramp->nearest = smaller(ramp->nearest, away);
	if (analog->high)
		watch_extremes(analog, now);
	if (analog->high && ramp->nearest <= BAND)
		watch_stays(analog, now);
	analog->last = now;
}

/* The median of three drops a spike of one sample, and leaves a ramp as it is. */
static void despike(struct probe *probe, struct sample next)
{
	struct ramp_follower *ramp = &probe->analog->ramp;
	double before = ramp->held[0].volts;
	struct sample now = ramp->held[1];

	/* Times saved with too few digits repeat, and would make a ramp look sudden. */
	if (ramp->held_count && next.ns == now.ns) {
		ramp->held[1] = next;
		return;
	}
	if (ramp->held_count > 1)
		now.volts = larger(smaller(before, next.volts),
				   smaller(larger(before, next.volts), now.volts));
	if (ramp->held_count++)
		follow_supply(probe, now);
	ramp->held[0] = ramp->held[1];
	ramp->held[1] = next;
}

void analog_add(struct probe *probe, struct sample sample)
{
	struct analog *analog = probe->analog;
	const struct levels *levels = &analog->levels;

	while (sample.ns * OUTLINE_COLUMNS >= (analog->column + 1) * (analog->length_ns + 1))
		analog->column++;

	struct extent *extent = &analog->outline[analog->column];

	if (isinf(sample.volts))
		sample.volts = (sample.volts > 0 ? larger : smaller)(levels->on_v, levels->off_v);
	extent->min_v = smaller(extent->min_v, sample.volts);
	extent->max_v = larger(extent->max_v, sample.volts);
	if (analog->is_supply)
		despike(probe, sample);
	else if (levels->on_v != levels->off_v || probe->has_threshold)
		follow_threshold(probe, sample);
}

/* A pulse of one sample that belongs to no burst is interference. */
static void drop_spikes(struct probe *probe)
{
	const struct edge *edges = probe->edges;
	size_t kept = 0;

	for (size_t i = 0; i < probe->edge_count; i++) {
		struct moment_seen end = edges[i + (i + 1 < probe->edge_count)].start;

		if (i + 1 < probe->edge_count && end.ns - end.slack_ns == edges[i].start.ns &&
		    end.slack_ns <= LONGEST_SPIKE_NS)
			i++;
		else
			probe->edges[kept++] = edges[i];
	}
	probe->edge_count = kept;
}

void analog_end(struct probe *probe)
{
	struct analog *analog = probe->analog;
	struct ramp_follower *ramp = &analog->ramp;

	if (!analog->is_supply)
		drop_spikes(probe);
	if (!ramp->held_count)
		return;

	/* The ramp may have only just started. The very last sample could be a spike. */
	double away = distance(analog, analog->last.volts);
	double noise = analog->levels.noise_v / fabs(analog->levels.on_v);

	if (analog->started && !analog->stay.staying &&
	    away > larger(BAND, ramp->nearest + REST) + 4 * noise)
		turn(probe, analog->last);
	follow_supply(probe, ramp->held[1]);
	close_edge(probe, analog->last.ns);
}
