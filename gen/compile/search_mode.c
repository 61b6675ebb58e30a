/* SPDX-License-Identifier: MIT */
/* Searches for a typical mode. The limits guide the search, and the library checks each mode. */
#include "compile/search_mode.h"

#include <stdlib.h>

#include "spec/axis.h"
#include "spec/min_typ_max.h"

#define USUAL_MILLIHZ 60000
#define SAME_RATE_MILLIHZ 50
#define MILLI 1000
#define LINE_TOLERANCE 400 /* 0.25%, as a typical line is printed with about three digits */
#define CELL 8             /* many controllers count a line in these */
#define MARGIN 50          /* 2%, which allows for a spread or an inexact clock */

/* Each is tried in turn. */
enum ambition {
	COMFORTABLE, /* also the wanted rate, whole cells, and a clock clear of its limits */
	GENEROUS,    /* where the table has no minimum, a blanking that is likely to work */
	ANY_LEGAL
};

/* One direction's blanking: the range that the search may use, and its preferred value. */
struct choice {
	struct axis axis;
	struct span span;
	int32_t liked, step;
};

struct candidate {
	int32_t clock_hz, blanking[2];
	/* Lower is better, in this order. */
	int64_t illegal, rate_error, distance;
};

struct search {
	struct spec *spec;
	enum panelspec_topic topic;
	struct choice choices[2]; /* horizontal, vertical */
	struct span clock;
	struct min_typ_max line_ns, line_hz; /* the line periods and line rates to aim for */
	int64_t millihz;
	struct candidate best;
};

static const struct panelspec_table_fact *timing_row(const struct search *search, uint32_t key)
{
	return spec_row(search->spec, timing_key(search->topic, key));
}

/* Makes a candidate the panel's typical mode, and has the library check it. */
static bool try_mode(struct search *search, const struct candidate *candidate,
		     struct panelspec_finding *findings, size_t *count)
{
	uint32_t flags = search->topic == PANELSPEC_TOPIC_TIMING_HV ? PANELSPEC_MODE_HV : 0;
	struct panelspec_panel *panel = &search->spec->panel;
	struct panelspec_table_mode *typical = &panel->typical[flags];
	struct panelspec_mode mode;

	typical->clock_hz = (uint32_t)candidate->clock_hz;
	axis_split(&search->choices[0].axis, candidate->blanking[0], typical->h);
	axis_split(&search->choices[1].axis, candidate->blanking[1], typical->v);
	return panelspec_mode_typical(panel, flags, &mode) == PANELSPEC_OK &&
	       panelspec_mode_check(panel, &mode, findings, findings ? SEARCH_FINDINGS : 0,
				    count) == PANELSPEC_OK;
}

static bool is_better(const struct candidate *a, const struct candidate *b)
{
	if (a->illegal != b->illegal)
		return a->illegal < b->illegal;
	return a->rate_error != b->rate_error ? a->rate_error < b->rate_error
					      : a->distance < b->distance;
}

static int64_t total_of(const struct choice *choice, int64_t blanking)
{
	return choice->axis.active + blanking;
}

/* In millionths of the liked total. */
static int64_t distance_from(const struct choice *choice, int32_t blanking)
{
	return llabs(blanking - choice->liked) * PPM_WHOLE / total_of(choice, choice->liked);
}

/* The clocks that suit the line period and the line rate at a horizontal total. May be empty. */
static struct span clocks_for(const struct search *search, int64_t htotal)
{
	struct min_typ_max by_period = values_inverted(search->line_ns, htotal * NS_TIMES_HZ);
	struct span any = { 0, INT32_MAX };
	struct panelspec_table_fact limits = { .min = by_period.min, .max = by_period.max };

	if (present(search->line_hz.min))
		limits.min =
			greater_value(limits.min, span_nearest(any, htotal * search->line_hz.min));
	if (present(search->line_hz.max))
		limits.max =
			lesser_value(limits.max, span_nearest(any, htotal * search->line_hz.max));
	return span_within(search->clock, &limits);
}

static void offer(struct search *search, int32_t hblank, int32_t vblank)
{
	const struct choice *h = &search->choices[0], *v = &search->choices[1];
	int64_t frame = total_of(h, hblank) * total_of(v, vblank);
	int64_t exact_hz = frame * search->millihz / MILLI;
	/* Controllers count in kilohertz, so a round clock is tried first. */
	const int64_t clocks[] = { (exact_hz + MILLI / 2) / MILLI * MILLI, exact_hz, exact_hz + 1 };
	struct span suitable = clocks_for(search, total_of(h, hblank));
	bool suits_line = suitable.lowest <= suitable.highest;

	for (size_t i = 0; i < LENGTH(clocks); i++) {
		struct candidate next = {
			.clock_hz = span_nearest(suits_line ? suitable : search->clock, clocks[i]),
			.blanking = { hblank, vblank },
			.distance = distance_from(h, hblank) + distance_from(v, vblank),
		};

		next.rate_error = llabs((int64_t)next.clock_hz * MILLI / frame - search->millihz);
		if (next.rate_error <= SAME_RATE_MILLIHZ)
			next.rate_error = 0;
		if (!is_better(&next, &search->best))
			continue;
		next.illegal = !suits_line || !try_mode(search, &next, NULL, NULL);
		if (is_better(&next, &search->best))
			search->best = next;
	}
}

/* With limits on the line, each horizontal total has its own clocks, so each is tried. */
static void sweep_lines(struct search *search)
{
	const struct choice *h = &search->choices[0], *v = &search->choices[1];

	for (int32_t hblank = h->span.lowest; hblank <= h->span.highest; hblank += h->step) {
		int64_t htotal = total_of(h, hblank);
		struct span clocks = clocks_for(search, htotal);

		if (clocks.lowest > clocks.highest)
			continue;

		int64_t liked_hz = htotal * total_of(v, v->liked) * search->millihz / MILLI;
		int64_t vtotal = (int64_t)span_nearest(clocks, liked_hz) * MILLI /
				 (htotal * search->millihz);

		offer(search, hblank, span_nearest(v->span, vtotal - v->axis.active));
		offer(search, hblank, span_nearest(v->span, vtotal + 1 - v->axis.active));
	}
}

/*
 * For each vertical total, the legal horizontal totals are a run. It holds one of the two on either
 * side of the total that gives the wanted rate at a legal clock, or an end of the span.
 */
static bool sweep(struct search *search)
{
	const struct choice *h = &search->choices[0], *v = &search->choices[1];
	int64_t liked_frame = total_of(h, h->liked) * total_of(v, v->liked);
	int64_t clock_hz = span_nearest(search->clock, liked_frame * search->millihz / MILLI);
	int64_t frame = clock_hz * MILLI / search->millihz;

	search->best = (struct candidate){ .illegal = 2 };
	offer(search, h->liked, v->liked);
	if (!search->best.illegal && !search->best.rate_error)
		return true;
	if (values_bounded(search->line_ns) || values_bounded(search->line_hz))
		sweep_lines(search);
	for (int32_t vblank = v->span.lowest, past = 0; vblank <= v->span.highest; vblank++) {
		int64_t htotal = frame / total_of(v, vblank);
		int64_t hblank = htotal - htotal % h->step - h->axis.active;

		offer(search, span_nearest(h->span, hblank), vblank);
		offer(search, span_nearest(h->span, hblank + h->step), vblank);
		/*
		 * More lines can help only if the rate has no tolerance, and needs a whole number
		 * of hertz.
		 */
		if (hblank + h->step < h->span.lowest && (!search->best.illegal || ++past > MILLI))
			break;
	}
	return !search->best.illegal;
}

static int32_t wished_part(const struct axis *axis, size_t part)
{
	return greater_value(greater_value(axis->rows[part]->typ, axis->rows[part]->min),
			     part == AXIS_SYNC);
}

/* The blanking that gives each part its typical value, and sampling its start. */
static int32_t wished_blanking(const struct axis *axis)
{
	return wished_part(axis, AXIS_FRONT_PORCH) +
	       greater_value(axis_start(axis),
			     wished_part(axis, AXIS_SYNC) + wished_part(axis, AXIS_BACK_PORCH));
}

/* Roughly what the usual modes have: a quarter of the width, and a twentieth of the height. */
static int32_t usual_blanking(const struct axis *axis)
{
	int32_t known = 0;

	for (size_t part = AXIS_FRONT_PORCH; part <= AXIS_BACK_PORCH; part++)
		known += present(axis->rows[part]->typ) ? axis->rows[part]->typ : 0;
	known = greater_value(known, axis_start(axis));

	int32_t usual = axis->vertical ? axis->active / 20 + 4 : axis->active / 32 * 8 + 8;

	return usual > known + known / 4 ? usual : known + known / 4 + 2;
}

static struct span align(struct span span, int32_t active, int32_t step)
{
	return (struct span){ span.lowest + (step - (active + span.lowest) % step) % step,
			      span.highest - (active + span.highest) % step };
}

static void open_choice(struct choice *choice, enum ambition ambition)
{
	const struct axis *axis = &choice->axis;
	int32_t typical = axis_typical_blanking(axis), usual = usual_blanking(axis);
	struct span span = axis_blanking(axis);
	int32_t wished = wished_blanking(axis);

	choice->step = axis->step;
	/* A front porch and the start of sampling make the whole blanking. */
	if (!present(typical) && ambition != ANY_LEGAL &&
	    present(axis->rows[AXIS_FRONT_PORCH]->typ) && present(axis_start(axis)) &&
	    span_nearest(span, wished) == wished)
		typical = wished;
	if (present(typical)) {
		choice->span = (struct span){ typical, typical };
		choice->liked = typical;
		return;
	}
	if (ambition != ANY_LEGAL && span.lowest == axis_blanking_by(axis, AXIS_SYNC).lowest)
		span.lowest = span_nearest(span, usual / 4);
	if (ambition != ANY_LEGAL)
		span.lowest = span_nearest(span, wished);
	if (ambition == COMFORTABLE && !axis->vertical && span.highest - span.lowest >= CELL)
		choice->step = CELL;
	choice->span = align(span, axis->active, choice->step);
	choice->liked = span_nearest(choice->span, usual - (axis->active + usual) % choice->step);
}

/* A row's limits, narrowed to its typical value unless any legal mode will do. */
static struct min_typ_max line_aim(const struct search *search, uint32_t key,
				   enum ambition ambition)
{
	struct min_typ_max row = row_values(timing_row(search, key));

	if (ambition == ANY_LEGAL || !present(row.typ))
		return row;

	int32_t tolerance = row.typ / LINE_TOLERANCE + 1;

	return values_overlap(
		row,
		(struct min_typ_max){ row.typ - tolerance, PANELSPEC_ABSENT,
				      lesser_value(row.typ, INT32_MAX - tolerance) + tolerance });
}

static void aim(struct search *search, enum ambition ambition)
{
	const struct panelspec_table_fact *clock = timing_row(search, PANELSPEC_KEY_CLOCK);
	const struct panelspec_table_fact *rate = timing_row(search, PANELSPEC_KEY_REFRESH);
	const struct panelspec_table_fact *advised =
		timing_row(search, PANELSPEC_KEY_REFRESH_ADVISED);
	const struct span any = { 1, INT32_MAX };
	int32_t wanted = present(rate->typ)      ? rate->typ
			 : present(advised->typ) ? advised->typ
						 : USUAL_MILLIHZ;

	search->clock = present(clock->typ) ? (struct span){ clock->typ, clock->typ }
					    : span_within(any, clock);
	if (ambition == COMFORTABLE && !present(clock->typ)) {
		int32_t width = search->clock.highest - search->clock.lowest;
		int32_t lowest = search->clock.lowest / MARGIN,
			highest = search->clock.highest / MARGIN;

		search->clock.lowest += lowest < width / 2 ? lowest : width / 2;
		search->clock.highest -= highest < width / 2 ? highest : width / 2;
	}
	search->line_ns = line_aim(search, PANELSPEC_KEY_LINE_PERIOD, ambition);
	search->line_hz = line_aim(search, PANELSPEC_KEY_LINE_RATE, ambition);
	search->millihz = span_nearest(span_within(any, rate),
				       span_nearest(span_within(any, advised), wanted));
}

bool search_mode(struct spec *spec, enum panelspec_topic topic,
		 struct panelspec_finding findings[SEARCH_FINDINGS], size_t *count)
{
	struct search search = {
		.spec = spec,
		.topic = topic,
		.choices = { { .axis = axis_of(spec, topic, false) },
			     { .axis = axis_of(spec, topic, true) } },
	};

	for (enum ambition ambition = COMFORTABLE; ambition <= ANY_LEGAL; ambition++) {
		aim(&search, ambition);
		open_choice(&search.choices[0], ambition);
		open_choice(&search.choices[1], ambition);
		if (sweep(&search) && (ambition != COMFORTABLE || !search.best.rate_error))
			break;
	}
	return try_mode(&search, &search.best, findings, count);
}
