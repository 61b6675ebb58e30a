/* SPDX-License-Identifier: MIT */
/*
 * Searching for a mode. At one clock the frame rate depends only on the frame's size in clocks, so
 * a range of rates is a range of sizes, and each vertical total leaves a range of horizontal ones.
 * One pass finds how near the wanted rate can be come, and a second picks among the modes that
 * near. Each visits only the clocks and totals that can still beat its best.
 */
#include "fit_axis.h"

#define DEFAULT_REFRESH_MILLIHZ 60000U
#define MAX_REFRESH_MILLIHZ 1000000U
#define NEAR_ENOUGH_MICROHZ 50000U

/* The nearest values found under and over a limit; 0 and PSPEC_U32_MAX while there are none. */
struct misses {
	uint32_t under, over;
	int any_under, any_over;
};

struct search {
	struct pspec_axis h, v;
	struct panelspec_range clock_hz, refresh_millihz, divider;
	uint32_t typical_clock_hz, wanted_microhz;
	uint32_t unavoidable_microhz; /* from the wanted rate to the nearest legal one */

	int any_mode;
	struct misses refresh_misses;
	uint32_t least_error_microhz;

	struct panelspec_range h_ppm, v_ppm; /* see distances() */
	uint64_t least_distance;
	uint32_t best_clock_hz, best_htotal, best_vtotal;
};

static uint32_t difference(uint32_t a, uint32_t b)
{
	return a > b ? a - b : b - a;
}

static uint32_t nearest(struct panelspec_range range, uint32_t value)
{
	return pspec_min(pspec_max(value, range.min), range.max);
}

static void miss_under(struct misses *misses, uint32_t value)
{
	misses->under = pspec_max(misses->under, value);
	misses->any_under = 1;
}

static void miss_over(struct misses *misses, uint32_t value)
{
	misses->over = pspec_min(misses->over, value);
	misses->any_over = 1;
}

static void report_misses(struct pspec_report *report, uint32_t key, const struct misses *misses,
			  struct panelspec_range limit)
{
	if (misses->any_under)
		pspec_mode_breach(report, key, PANELSPEC_RULE_UNDER_MIN, misses->under, limit.min,
				  0);
	if (misses->any_over)
		pspec_mode_breach(report, key, PANELSPEC_RULE_OVER_MAX, misses->over, limit.max, 0);
}

/* The frame sizes whose rate the panel allows. */
static struct panelspec_range legal_frames(const struct search *search, uint32_t clock_hz)
{
	struct panelspec_range frames = { 1, PSPEC_U32_MAX };

	if (search->refresh_millihz.max != PSPEC_U32_MAX)
		frames.min = pspec_scale_up(clock_hz, 1000, search->refresh_millihz.max);
	frames.max = pspec_scale(clock_hz, 1000, search->refresh_millihz.min, 0);
	return frames;
}

/* The largest legal total up to `most`, or 0. */
static uint32_t total_up_to(const struct pspec_axis *axis, uint32_t most)
{
	most = pspec_min(most - most % axis->align, axis->total.max);
	return most >= axis->total.min ? most : 0;
}

/* The next legal total after `total`, which is legal or 0; or 0. */
static uint32_t total_after(const struct pspec_axis *axis, uint32_t total)
{
	if (!total)
		return axis->total.min;
	return total < axis->total.max ? total + axis->align : 0;
}

static uint32_t rate_error(const struct search *search, uint32_t clock_hz, uint32_t frame)
{
	return difference(pspec_scale(clock_hz, PSPEC_MILLION, frame, 0), search->wanted_microhz);
}

static void try_frame(struct search *search, uint32_t clock_hz, struct panelspec_range legal,
		      uint32_t frame)
{
	if (frame > legal.max) {
		miss_under(&search->refresh_misses, pspec_scale(clock_hz, 1000, frame, 0));
	} else if (frame < legal.min) {
		miss_over(&search->refresh_misses, pspec_scale_up(clock_hz, 1000, frame));
	} else {
		search->least_error_microhz =
			pspec_min(search->least_error_microhz, rate_error(search, clock_hz, frame));
		search->any_mode = 1;
	}
}

/* Tries the frames that the totals make nearest to `ideal`, on either side. */
static void try_frames_around(struct search *search, uint32_t clock_hz,
			      struct panelspec_range legal, uint32_t ideal)
{
	uint32_t last = nearest(search->v.total, pspec_add(ideal / search->h.total.min, 1));
	uint32_t below = 0, above = PSPEC_U32_MAX;

	for (uint32_t vtotal = pspec_max(nearest(search->v.total, ideal / search->h.total.max), 1);
	     vtotal <= last; vtotal++) {
		uint32_t narrower = total_up_to(&search->h, ideal / vtotal);
		uint32_t wider = total_after(&search->h, narrower);

		if (wider)
			above = pspec_min(above, wider * vtotal);
		/* While the same two widths serve, only the most lines can come nearer. */
		if (narrower)
			vtotal = pspec_min(ideal / narrower, last);
		below = pspec_max(below, narrower * vtotal);
	}
	if (below)
		try_frame(search, clock_hz, legal, below);
	if (above != PSPEC_U32_MAX)
		try_frame(search, clock_hz, legal, above);
}

/* Returns 0 once no slower clock can come nearer. */
static int find_least_error(struct search *search, uint32_t clock_hz)
{
	struct panelspec_range legal = legal_frames(search, clock_hz);
	uint32_t ideal =
		nearest(legal, pspec_scale(clock_hz, PSPEC_MILLION, search->wanted_microhz, 0));
	uint32_t at_best =
		pspec_min(rate_error(search, clock_hz, ideal),
			  rate_error(search, clock_hz, nearest(legal, pspec_add(ideal, 1))));

	if (!search->any_mode || at_best < search->least_error_microhz)
		try_frames_around(search, clock_hz, legal, ideal);
	return ideal >= search->h.total.min * search->v.total.min;
}

static uint32_t relative_ppm(uint32_t value, uint32_t typical)
{
	return pspec_scale(difference(value, typical), PSPEC_MILLION, typical, 0);
}

static void try_mode(struct search *search, uint32_t clock_hz, uint32_t htotal, uint32_t vtotal)
{
	uint64_t distance = (uint64_t)relative_ppm(clock_hz, search->typical_clock_hz) +
			    relative_ppm(htotal, search->h.typical_total) +
			    relative_ppm(vtotal, search->v.typical_total);

	if (distance > search->least_distance)
		return;
	search->least_distance = distance;
	search->best_clock_hz = clock_hz;
	search->best_htotal = htotal;
	search->best_vtotal = vtotal;
}

static uint32_t allowed_error(const struct search *search)
{
	return pspec_add(search->least_error_microhz, NEAR_ENOUGH_MICROHZ);
}

static uint32_t slowest_microhz(const struct search *search)
{
	return search->wanted_microhz - pspec_min(allowed_error(search), search->wanted_microhz);
}

/* The legal frame sizes whose rate is near enough to the best. */
static struct panelspec_range near_frames(const struct search *search, uint32_t clock_hz)
{
	struct panelspec_range frames = legal_frames(search, clock_hz);
	uint32_t too_fast = pspec_add(search->wanted_microhz + 1, allowed_error(search));

	frames.max = pspec_min(frames.max,
			       pspec_scale(clock_hz, PSPEC_MILLION, slowest_microhz(search), 0));
	if (too_fast != PSPEC_U32_MAX)
		frames.min =
			pspec_max(frames.min,
				  pspec_add(pspec_scale(clock_hz, PSPEC_MILLION, too_fast, 0), 1));
	return frames;
}

/* The totals of an axis that are within `ppm` of the typical one, and a few more. */
static struct panelspec_range totals_within(const struct pspec_axis *axis, uint32_t ppm)
{
	uint32_t reach = pspec_add(pspec_scale(axis->typical_total, ppm, PSPEC_MILLION, 0), 2);
	struct panelspec_range totals = {
		pspec_max(axis->typical_total - pspec_min(reach, axis->typical_total),
			  axis->total.min),
		pspec_min(pspec_add(axis->typical_total, reach), axis->total.max),
	};

	return totals;
}

/* With room for the part of a ppm that a distance leaves out. */
static uint32_t grown(uint32_t size, uint32_t ppm)
{
	return pspec_scale_up(size, pspec_add(ppm, PSPEC_MILLION + 2), PSPEC_MILLION);
}

/*
 * A bound on the frames within `ppm` of the typical one. Two totals make the largest frame when
 * they share the growth as evenly as their limits allow.
 */
static uint32_t largest_frame(const struct search *search, uint32_t ppm)
{
	struct panelspec_range share = {
		pspec_max(search->h_ppm.min, ppm - pspec_min(search->v_ppm.max, ppm)),
		pspec_min(search->h_ppm.max, ppm - search->v_ppm.min),
	};
	uint32_t h_ppm = nearest(share, ppm / 2), v_ppm = ppm - h_ppm;
	uint32_t typical = search->h.typical_total * search->v.typical_total;

	return pspec_min(grown(grown(typical, h_ppm), v_ppm),
			 totals_within(&search->h, h_ppm).max *
				 totals_within(&search->v, v_ppm).max);
}

static uint32_t distance_left(const struct search *search, uint64_t spent)
{
	uint64_t left = search->least_distance - spent;

	return left < PSPEC_U32_MAX ? (uint32_t)left : PSPEC_U32_MAX;
}

/* The horizontal totals on either side of the best for a vertical one. 0 for one of no use. */
static struct panelspec_range htotals_for(const struct pspec_axis *h, struct panelspec_range frames,
					  uint32_t vtotal)
{
	struct panelspec_range room = { (frames.min - 1) / vtotal + 1, frames.max / vtotal };
	uint32_t narrower = total_up_to(h, nearest(room, h->typical_total));
	uint32_t wider = total_after(h, narrower);

	return (struct panelspec_range){ narrower >= room.min ? narrower : 0,
					 wider >= room.min && wider <= room.max ? wider : 0 };
}

/* Tries one vertical total, and returns the next under it that could come nearer. */
static uint32_t try_vtotal(struct search *search, uint32_t clock_hz, struct panelspec_range frames,
			   uint32_t vtotal)
{
	struct panelspec_range htotals = htotals_for(&search->h, frames, vtotal);
	uint32_t narrowest = htotals.min ? htotals.min : htotals.max;

	if (htotals.max)
		try_mode(search, clock_hz, htotals.max, vtotal);
	if (htotals.min)
		try_mode(search, clock_hz, htotals.min, vtotal);
	if (!narrowest)
		return vtotal - 1;
	/* While the same widths will do, fewer lines are nearer, down to the typical number. */
	return pspec_min(vtotal - 1, pspec_max((frames.min - 1) / narrowest + 1,
					       nearest(search->v.total, search->v.typical_total)));
}

/* How far the nearest legal total is from the typical one, and how far the largest is. */
static struct panelspec_range distances(const struct pspec_axis *axis)
{
	uint32_t typical = axis->typical_total;
	uint32_t under = total_up_to(axis, typical), over = total_after(axis, under);
	uint32_t least = pspec_min(under ? typical - under : PSPEC_U32_MAX,
				   over ? over - typical : PSPEC_U32_MAX);

	return (struct panelspec_range){ relative_ppm(typical + least, typical),
					 relative_ppm(axis->total.max, typical) };
}

/* What the totals add to the distance, whatever the clock. */
static uint64_t least_totals_ppm(const struct search *search)
{
	return (uint64_t)search->h_ppm.min + search->v_ppm.min;
}

/* Whether some clock in this range might beat the best. A faster one needs no smaller a frame. */
static int is_in_reach(const struct search *search, uint32_t from_hz, uint32_t to_hz)
{
	struct panelspec_range clocks = { from_hz, to_hz };
	uint32_t typical_hz = search->typical_clock_hz;
	uint32_t spent = relative_ppm(nearest(clocks, typical_hz), typical_hz);

	return spent + least_totals_ppm(search) <= search->least_distance &&
	       near_frames(search, from_hz).min <=
		       largest_frame(search, distance_left(search, spent));
}

static void find_most_typical(struct search *search, uint32_t clock_hz)
{
	uint64_t spent = relative_ppm(clock_hz, search->typical_clock_hz);
	struct panelspec_range frames = near_frames(search, clock_hz);
	struct panelspec_range htotals =
		totals_within(&search->h, distance_left(search, spent + search->v_ppm.min));
	struct panelspec_range vtotals =
		totals_within(&search->v, distance_left(search, spent + search->h_ppm.min));

	if (frames.min > frames.max)
		return;
	vtotals.min = pspec_max(vtotals.min, frames.min / htotals.max);
	for (uint32_t vtotal = pspec_min(vtotals.max, frames.max / htotals.min);
	     vtotal >= vtotals.min;)
		vtotal = try_vtotal(search, clock_hz, frames, vtotal);
}

/* The dividers that make a legal clock of a parent. The min is over the max if there are none. */
static struct panelspec_range legal_dividers(const struct search *search, uint32_t parent_hz)
{
	struct panelspec_range dividers = {
		pspec_max(pspec_scale_up(parent_hz, 1, search->clock_hz.max), search->divider.min),
		pspec_min(parent_hz / search->clock_hz.min, search->divider.max),
	};

	return dividers;
}

static void check_clocks(const struct search *search, const uint32_t *clocks_hz, size_t count,
			 uint32_t key, struct pspec_report *report)
{
	struct misses misses = { .over = PSPEC_U32_MAX };

	for (size_t i = 0; i < count; i++) {
		struct panelspec_range legal = legal_dividers(search, clocks_hz[i]);

		if (legal.min <= legal.max)
			return;
		if (legal.max >= search->divider.min)
			miss_over(&misses, pspec_scale_up(clocks_hz[i], 1, legal.max));
		if (legal.max < search->divider.max)
			miss_under(&misses,
				   clocks_hz[i] / pspec_max(legal.max + 1, search->divider.min));
	}
	report_misses(report, key, &misses, search->clock_hz);
}

static void seek_rate(struct search *search, uint32_t parent_hz)
{
	struct panelspec_range legal = legal_dividers(search, parent_hz);
	uint32_t fastest_hz = pspec_scale_up(
		search->h.total.max * search->v.total.max,
		nearest(search->refresh_millihz, search->wanted_microhz / 1000), 1000);

	/* Of the clocks that are too fast even for the largest frame, the slowest comes nearest. */
	for (uint32_t divider = pspec_max(
		     legal.min, pspec_min(parent_hz / pspec_add(fastest_hz, 1), legal.max));
	     divider <= legal.max; divider++)
		if (search->least_error_microhz <= search->unavoidable_microhz ||
		    !find_least_error(search, parent_hz / divider))
			break;
}

/*
 * From the slowest clock that can be near the rate, as its few frames soon bound the distance.
 * Dividers that are out of reach are passed over in runs that double.
 */
static void seek_typical(struct search *search, uint32_t parent_hz)
{
	struct panelspec_range legal = legal_dividers(search, parent_hz);
	uint32_t microhz = pspec_max(slowest_microhz(search),
				     pspec_scale(search->refresh_millihz.min, 1000, 1, 0));
	uint32_t slowest_hz =
		pspec_scale(search->h.total.min * search->v.total.min, microhz, PSPEC_MILLION, 0);
	uint32_t divider = pspec_min(legal.max, parent_hz / pspec_max(slowest_hz, 1)), run = 1;

	while (divider >= legal.min) {
		run = pspec_min(run, divider - legal.min + 1);
		if (!is_in_reach(search, parent_hz / divider, parent_hz / (divider - run + 1))) {
			divider -= run;
			run *= 2;
		} else if (run > 1) {
			run /= 2;
		} else {
			find_most_typical(search, parent_hz / divider--);
		}
	}
}

static int options_valid(const struct panelspec_fit_options *options)
{
	const struct panelspec_range *ranges[] = {
		&options->divider,     &options->hfront_porch, &options->hsync_len,
		&options->hback_porch, &options->vfront_porch, &options->vsync_len,
		&options->vback_porch,
	};

	for (uint32_t i = 0; i < PSPEC_LENGTH(ranges); i++)
		if (ranges[i]->max && ranges[i]->min > ranges[i]->max)
			return 0;
	return options->refresh_millihz <= MAX_REFRESH_MILLIHZ &&
	       options->flags <= PANELSPEC_MODE_HV && options->halign <= PSPEC_MAX_TOTAL &&
	       pspec_max(options->divider.min, options->divider.max) <= PSPEC_MAX_TOTAL;
}

static void start_search(struct search *search, const struct panelspec_panel *panel,
			 const struct panelspec_fit_options *options)
{
	const struct panelspec_table_mode *typical = &panel->typical[options->flags];
	uint32_t keys = options->flags * PANELSPEC_TABLE_HV_KEY_OFFSET;
	uint32_t millihz =
		options->refresh_millihz ? options->refresh_millihz : DEFAULT_REFRESH_MILLIHZ;

	*search = (struct search){
		.h = { .typical = typical->h,
		       .first_key = keys + PANELSPEC_KEY_HACTIVE,
		       .align = pspec_max(options->halign, 1),
		       .front = options->hfront_porch,
		       .sync = options->hsync_len,
		       .back = options->hback_porch },
		.v = { .typical = typical->v,
		       .first_key = keys + PANELSPEC_KEY_VACTIVE,
		       .align = 1,
		       .front = options->vfront_porch,
		       .sync = options->vsync_len,
		       .back = options->vback_porch },
		.clock_hz = pspec_limit_range(panel, keys + PANELSPEC_KEY_CLOCK),
		.refresh_millihz = pspec_limit_range(panel, keys + PANELSPEC_KEY_REFRESH),
		.typical_clock_hz = typical->clock_hz,
		.wanted_microhz = millihz * 1000,
		.refresh_misses.over = PSPEC_U32_MAX,
		.least_error_microhz = PSPEC_U32_MAX,
		.least_distance = (uint64_t)-1,
	};
	search->unavoidable_microhz = pspec_scale(
		difference(millihz, nearest(search->refresh_millihz, millihz)), 1000, 1, 0);
	search->clock_hz.min = pspec_max(search->clock_hz.min, 1);
	search->divider.min = pspec_max(options->divider.min, 1);
	search->divider.max = pspec_max(options->divider.max, search->divider.min);
	if (panel->traits & PANELSPEC_TABLE_DUAL_LINK && search->h.align % 2)
		search->h.align *= 2;
}

static void write_mode(const struct search *search, const struct panelspec_panel *panel,
		       uint32_t flags, struct panelspec_mode *mode)
{
	*mode = (struct panelspec_mode){ .clock_hz = search->best_clock_hz,
					 .hactive = search->h.typical[PSPEC_ACTIVE],
					 .vactive = search->v.typical[PSPEC_ACTIVE],
					 .flags = flags };
	pspec_axis_split(&search->h, panel, search->best_htotal, &mode->hfront_porch,
			 &mode->hsync_len, &mode->hback_porch);
	pspec_axis_split(&search->v, panel, search->best_vtotal, &mode->vfront_porch,
			 &mode->vsync_len, &mode->vback_porch);
}

panelspec_status panelspec_mode_fit(const struct panelspec_panel *panel,
				    const struct panelspec_fit_options *options,
				    const uint32_t *clocks_hz, size_t clock_count,
				    struct panelspec_mode *mode, struct panelspec_finding *findings,
				    size_t capacity, size_t *count)
{
	static const struct panelspec_fit_options defaults = { 0 };
	struct pspec_report report = { findings, capacity, 0, PANELSPEC_OK };
	panelspec_status status;
	struct search search;
	uint32_t keys;

	if (!options)
		options = &defaults;
	if (!clocks_hz || !clock_count || !mode || (capacity && !findings) ||
	    !options_valid(options))
		return PANELSPEC_E_ARGUMENT;
	status = pspec_has_timing(panel, options->flags);
	if (status)
		return status;

	keys = options->flags * PANELSPEC_TABLE_HV_KEY_OFFSET;
	start_search(&search, panel, options);
	check_clocks(&search, clocks_hz, clock_count, keys + PANELSPEC_KEY_CLOCK, &report);
	pspec_axis_narrow(&search.h, panel, &report);
	pspec_axis_narrow(&search.v, panel, &report);
	if (!report.count) {
		for (size_t i = 0; i < clock_count; i++)
			seek_rate(&search, clocks_hz[i]);
		if (!search.any_mode)
			report_misses(&report, keys + PANELSPEC_KEY_REFRESH, &search.refresh_misses,
				      search.refresh_millihz);
	}

	if (search.any_mode) {
		search.h_ppm = distances(&search.h);
		search.v_ppm = distances(&search.v);
		/* The last of equals wins, so this takes the first clock and the least divider. */
		while (clock_count--)
			seek_typical(&search, clocks_hz[clock_count]);
		write_mode(&search, panel, options->flags, mode);
	} else {
		report.verdict = PANELSPEC_E_NO_SOLUTION;
	}
	return pspec_report_end(&report, count);
}
