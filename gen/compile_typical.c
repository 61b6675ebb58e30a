/* SPDX-License-Identifier: MIT */
/*
 * The typical mode: the table's typical figures, and a legal choice for those that it lacks. The
 * limits only aim the search. The library judges each mode.
 */
#include <stdlib.h>

#include "axis.h"
#include "quantity.h"

#define USUAL_MILLIHZ 60000
#define SAME_RATE_MILLIHZ 50
#define MILLI 1000
#define MAX_FINDINGS 32

/* One direction's blanking: what is open to the search, and what it would like. */
struct choice {
	struct axis axis;
	struct span span;
	int32_t liked;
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
	int64_t millihz;
	struct candidate best;
};

static const struct panelspec_table_fact *timing_row(const struct search *search, uint32_t key)
{
	return spec_row(search->spec, timing_key(search->topic, key));
}

/* Makes a candidate the panel's typical mode, and has the library judge it. */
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
	       panelspec_mode_check(panel, &mode, findings, findings ? MAX_FINDINGS : 0, count) ==
		       PANELSPEC_OK;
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
	return llabs(blanking - choice->liked) * PSPEC_MILLION / total_of(choice, choice->liked);
}

static void offer(struct search *search, int32_t hblank, int32_t vblank)
{
	const struct choice *h = &search->choices[0], *v = &search->choices[1];
	int64_t frame = total_of(h, hblank) * total_of(v, vblank);
	int64_t exact_hz = frame * search->millihz / MILLI;
	/* Controllers count in kilohertz, so a round clock is tried first. */
	const int64_t clocks[] = { (exact_hz + MILLI / 2) / MILLI * MILLI, exact_hz, exact_hz + 1 };

	for (size_t i = 0; i < LENGTH(clocks); i++) {
		struct candidate next = {
			.clock_hz = span_nearest(search->clock, clocks[i]),
			.blanking = { hblank, vblank },
			.distance = distance_from(h, hblank) + distance_from(v, vblank),
		};

		next.rate_error = llabs((int64_t)next.clock_hz * MILLI / frame - search->millihz);
		if (next.rate_error <= SAME_RATE_MILLIHZ)
			next.rate_error = 0;
		if (!is_better(&next, &search->best))
			continue;
		next.illegal = !try_mode(search, &next, NULL, NULL);
		if (is_better(&next, &search->best))
			search->best = next;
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
	for (int32_t vblank = v->span.least; vblank <= v->span.most; vblank++) {
		int64_t htotal = frame / total_of(v, vblank);
		int64_t hblank = htotal - htotal % h->axis.step - h->axis.active;

		offer(search, span_nearest(h->span, hblank), vblank);
		offer(search, span_nearest(h->span, hblank + h->axis.step), vblank);
		if (hblank + h->axis.step < h->span.least && !search->best.illegal)
			break;
	}
	return !search->best.illegal;
}

/* Roughly what the usual modes have: a quarter of the width, and a twentieth of the height. */
static int32_t usual_blanking(const struct axis *axis)
{
	int32_t known = 0;

	for (size_t part = PSPEC_FRONT_PORCH; part <= PSPEC_BACK_PORCH; part++)
		known += given(axis->rows[part]->typ) ? axis->rows[part]->typ : 0;
	if (given(axis->rows[PSPEC_START]->typ) && axis->rows[PSPEC_START]->typ > known)
		known = axis->rows[PSPEC_START]->typ;

	int32_t usual = axis->vertical ? axis->active / 20 + 4 : axis->active / 32 * 8 + 8;

	return usual > known + known / 4 ? usual : known + known / 4 + 2;
}

static void open_choice(struct choice *choice, bool roomy)
{
	const struct axis *axis = &choice->axis;
	int32_t typical = axis_typical_blanking(axis), usual = usual_blanking(axis);

	choice->span = axis_blanking(axis);
	if (given(typical))
		choice->span = (struct span){ typical, typical };
	usual += (axis->active + usual) % axis->step;
	choice->liked = span_nearest(choice->span, usual);
	/* Where the table sets no floor, a blanking of one clock is legal but unlikely to work. */
	if (roomy && choice->span.least == axis_blanking_by(axis, PSPEC_SYNC).least) {
		int32_t floor = usual / 4 + (axis->active + usual / 4) % axis->step;

		choice->span.least = span_nearest(choice->span, floor);
	}
}

static void aim(struct search *search)
{
	const struct panelspec_table_fact *clock = timing_row(search, PANELSPEC_KEY_CLOCK);
	const struct panelspec_table_fact *rate = timing_row(search, PANELSPEC_KEY_REFRESH);
	const struct panelspec_table_fact *advised =
		timing_row(search, PANELSPEC_KEY_REFRESH_ADVISED);
	const struct span any = { 1, INT32_MAX };
	int32_t wanted = given(rate->typ)      ? rate->typ
			 : given(advised->typ) ? advised->typ
					       : USUAL_MILLIHZ;

	search->clock = given(clock->typ) ? (struct span){ clock->typ, clock->typ }
					  : span_within(any, clock);
	search->millihz = span_nearest(span_within(any, rate),
				       span_nearest(span_within(any, advised), wanted));
}

static bool find_mode(struct search *search)
{
	aim(search);
	for (int roomy = 1; roomy >= 0; roomy--) {
		open_choice(&search->choices[0], roomy);
		open_choice(&search->choices[1], roomy);
		if (sweep(search))
			return try_mode(search, &search->best, NULL, NULL);
	}
	return false;
}

/* The row that sets one end of the blanking. For the porches and sync, it is the sync's. */
static enum pspec_axis_key binding_row(const struct axis *axis, bool upper)
{
	enum pspec_axis_key binding = PSPEC_SYNC;

	for (enum pspec_axis_key row = PSPEC_BLANK; row <= PSPEC_TOTAL; row++) {
		struct span own = axis_blanking_by(axis, row),
			    best = axis_blanking_by(axis, binding);

		if (upper ? own.most < best.most : own.least > best.least)
			binding = row;
	}
	return binding;
}

static bool has_room(struct search *search, const struct axis *axis)
{
	static const char *const sources[] = { [PSPEC_SYNC] = "the porches and sync",
					       [PSPEC_BLANK] = "the blanking row",
					       [PSPEC_TOTAL] = "the total" };
	struct span span = axis_blanking(axis);
	enum pspec_axis_key lower = binding_row(axis, false), upper = binding_row(axis, true);

	if (span.least <= span.most)
		return true;
	return spec_refuse(
		search->spec, TOPIC_BIT(search->topic),
		place_of(search->spec, axis->rows[upper]->key),
		"%s: no mode is legal, as the %s blanking must be at least %d for %s, and at "
		"most %d for %s%s",
		word_for(WORDS_TOPIC, search->topic), axis->vertical ? "vertical" : "horizontal",
		span.least, sources[lower], span.most, sources[upper],
		axis->step > 1 ? ", with an even total" : "");
}

/* Whether the porches and sync can make the typical blanking, so that there is a mode to judge. */
static bool can_split(const struct axis *axis)
{
	int32_t typical = axis_typical_blanking(axis);

	return !given(typical) ||
	       (typical == span_nearest(axis_blanking_by(axis, PSPEC_SYNC), typical) &&
		axis->active + typical <= UINT16_MAX);
}

static void refuse_split(struct search *search, const struct axis *axis)
{
	struct span span = axis_blanking(axis);
	enum pspec_axis_key row = given(axis->rows[PSPEC_TOTAL]->typ)   ? PSPEC_TOTAL
				  : given(axis->rows[PSPEC_BLANK]->typ) ? PSPEC_BLANK
									: PSPEC_BACK_PORCH;

	spec_refuse(
		search->spec, TOPIC_BIT(search->topic),
		place_of(search->spec, axis->rows[row]->key),
		"%s: the typical mode is not legal: its blanking is %d, and the limits leave %d to "
		"%d",
		panelspec_key_name(axis->rows[row]->key), axis_typical_blanking(axis), span.least,
		span.most);
}

static void refuse_best(struct search *search, const char *verdict)
{
	struct panelspec_finding findings[MAX_FINDINGS];
	size_t count = 0;

	try_mode(search, &search->best, findings, &count);
	for (const struct panelspec_finding *finding = findings; finding < findings + count;
	     finding++) {
		const struct key_info *info = key_info(finding->key);
		const char *breach =
			finding->rule == PANELSPEC_RULE_UNDER_MIN  ? "under the minimum of"
			: finding->rule == PANELSPEC_RULE_OVER_MAX ? "over the maximum of"
								   : "not a multiple of";

		if (finding->severity == PANELSPEC_SEVERITY_ERROR)
			spec_refuse(search->spec, TOPIC_BIT(search->topic),
				    place_of(search->spec, finding->key), "%s: %s %s %s is %s %s",
				    panelspec_key_name(finding->key), verdict, info->label,
				    quantity_format(finding->value, info->unit).text, breach,
				    quantity_format(finding->limit, info->unit).text);
	}
}

static bool shapes_mode(const struct search *search, const struct panelspec_table_fact *fact)
{
	return topics_of(key_info(fact->key)) == TOPIC_BIT(search->topic) &&
	       !(timing_use(fact->key) & PANELSPEC_TABLE_ADVICE) &&
	       default_mode_key(fact->key) != PANELSPEC_KEY_REFRESH;
}

static bool has_typical_figures(const struct search *search)
{
	for (size_t i = 0; i < search->spec->details.fact_count; i++)
		if (shapes_mode(search, &search->spec->facts[i]) &&
		    given(search->spec->facts[i].typ))
			return true;
	return false;
}

static void drop_typical_figures(struct search *search)
{
	for (size_t i = 0; i < search->spec->details.fact_count; i++) {
		struct panelspec_table_fact *fact = &search->spec->facts[i];
		bool only_clock = default_mode_key(fact->key) == PANELSPEC_KEY_CLOCK &&
				  !given(fact->min) && !given(fact->max);

		if (shapes_mode(search, fact) && !only_clock)
			fact->typ = PANELSPEC_ABSENT;
	}
}

static bool settle(struct search *search)
{
	const struct axis *h = &search->choices[0].axis, *v = &search->choices[1].axis;
	bool room = has_room(search, h);

	if (!has_room(search, v) || !room)
		return false;

	bool splits = can_split(h) && can_split(v);

	if (splits && find_mode(search))
		return true;
	/* One panel's typical figures are no reason to call the shared limits a conflict. */
	if (search->spec->combined && has_typical_figures(search)) {
		drop_typical_figures(search);
		splits = true;
		if (find_mode(search))
			return true;
	}
	if (splits)
		refuse_best(search, has_typical_figures(search) ? "the typical mode is not legal:"
								: "no mode is legal; at best the");
	if (!can_split(h))
		refuse_split(search, h);
	if (!can_split(v))
		refuse_split(search, v);
	return false;
}

void compile_typical(struct spec *spec, enum panelspec_topic topic)
{
	if (!has_timing(spec, topic) || !spec_is_sound(spec, TOPIC_BIT(topic)))
		return;

	struct search search = {
		.spec = spec,
		.topic = topic,
		.choices = { { .axis = axis_of(spec, topic, false) },
			     { .axis = axis_of(spec, topic, true) } },
	};

	if (!settle(&search))
		spec->panel.typical[topic == PANELSPEC_TOPIC_TIMING_HV] =
			(struct panelspec_table_mode){ 0 };
}
