/* SPDX-License-Identifier: MIT */
/* The first pass of the search: how near to the wanted frame rate a legal mode can come. */
#include "fit_search.h"

struct rate_search {
	const struct pspec_fit *fit;
	uint32_t target_millihz; /* the legal rate that is nearest to the wanted one */
	int found;
	uint32_t error_microhz; /* the smallest so far */
	struct pspec_misses misses;
};

/* Two frames on either side of a third. */
struct neighbours {
	uint32_t below; /* the largest that is not over it, or 0 */
	uint32_t above; /* the smallest that is over it, or PSPEC_U32_MAX */
};

static uint32_t rate_error(const struct pspec_fit *fit, uint32_t clock_hz, uint32_t frame)
{
	return pspec_difference(pspec_scale(clock_hz, PSPEC_MILLION, frame, 0),
				fit->wanted_microhz);
}

/* The frames nearest to `ideal` that the totals can make. */
static struct neighbours frames_around(const struct pspec_totals *h, const struct pspec_totals *v,
				       uint32_t ideal)
{
	/*
	 * Bound: at `first` lines even the widest frame is not over the ideal, so fewer lines only
	 * move away from it. At `last` even the narrowest is over it, so more lines do too.
	 */
	uint32_t first = pspec_clamp(ideal / h->max, v->min, v->max);
	uint32_t last = pspec_clamp(pspec_add(ideal / h->min, 1), v->min, v->max);
	struct neighbours nearest = { 0, PSPEC_U32_MAX };

	for (uint32_t vtotal = first; vtotal <= last; vtotal++) {
		uint32_t narrower = pspec_total_up_to(h, ideal / vtotal);
		uint32_t wider = pspec_total_after(h, narrower);

		if (wider)
			nearest.above = pspec_min(nearest.above, wider * vtotal);
		if (!narrower)
			continue;
		/*
		 * Bound: the same two widths lie on either side up to ideal / narrower lines. Over
		 * that run, the wider is nearest at the start, and the narrower at the end.
		 */
		vtotal = pspec_min(ideal / narrower, last);
		nearest.below = pspec_max(nearest.below, narrower * vtotal);
	}
	return nearest;
}

static void try_frame(struct rate_search *search, uint32_t clock_hz, struct panelspec_range legal,
		      uint32_t frame)
{
	if (frame > legal.max) {
		pspec_miss_under(&search->misses, pspec_scale(clock_hz, 1000, frame, 0));
	} else if (frame < legal.min) {
		pspec_miss_over(&search->misses, pspec_scale_up(clock_hz, 1000, frame));
	} else {
		search->error_microhz =
			pspec_min(search->error_microhz, rate_error(search->fit, clock_hz, frame));
		search->found = 1;
	}
}

/* Returns whether a slower clock may still come nearer. */
static int try_clock(struct rate_search *search, uint32_t clock_hz)
{
	const struct pspec_fit *fit = search->fit;
	struct pspec_totals htotals = pspec_legal_htotals(fit, clock_hz);
	struct panelspec_range legal = pspec_legal_frames(fit, clock_hz);
	/* Of all legal frames, this or the next is best. The error grows on each side of them. */
	uint32_t ideal =
		pspec_nearest(legal, pspec_scale(clock_hz, PSPEC_MILLION, fit->wanted_microhz, 0));
	uint32_t after_ideal = pspec_nearest(legal, pspec_add(ideal, 1));

	if (htotals.min > htotals.max)
		return 1;
	/* Bound: a frame that the totals can make is no better than the best of all frames. */
	if (!search->found || rate_error(fit, clock_hz, ideal) < search->error_microhz ||
	    rate_error(fit, clock_hz, after_ideal) < search->error_microhz) {
		struct neighbours frames = frames_around(&htotals, &fit->v.totals, ideal);

		if (frames.below)
			try_frame(search, clock_hz, legal, frames.below);
		if (frames.above != PSPEC_U32_MAX)
			try_frame(search, clock_hz, legal, frames.above);
	}
	/*
	 * Bound: if this clock may use the smallest frame of all, and is too slow even then, every
	 * mode of a slower clock is slower still.
	 */
	return htotals.min != fit->h.totals.min || ideal >= htotals.min * fit->v.totals.min;
}

/*
 * Bound: if a clock may use the largest frame of all, and is too fast even then, every mode of a
 * faster clock is faster still. So the search starts at the slowest such clock.
 */
static uint32_t first_divider(const struct rate_search *search, uint32_t parent_hz,
			      struct panelspec_range dividers)
{
	const struct pspec_fit *fit = search->fit;
	uint32_t largest_frame = fit->h.totals.max * fit->v.totals.max;
	uint32_t too_fast_hz =
		pspec_add(pspec_scale_up(largest_frame, search->target_millihz, 1000), 1);
	uint32_t divider = pspec_nearest(dividers, parent_hz / too_fast_hz);
	struct pspec_totals htotals = pspec_legal_htotals(fit, parent_hz / divider);

	return htotals.max == fit->h.totals.max && htotals.min <= htotals.max ? divider
									      : dividers.min;
}

static void try_parent(struct rate_search *search, uint32_t parent_hz)
{
	const struct pspec_fit *fit = search->fit;
	struct panelspec_range dividers = pspec_legal_dividers(fit, parent_hz);
	/* Bound: no legal mode comes nearer than the nearest legal rate. */
	uint32_t unavoidable_microhz = pspec_scale(
		pspec_difference(fit->wanted_microhz / 1000, search->target_millihz), 1000, 1, 0);

	if (dividers.min > dividers.max)
		return;
	for (uint32_t divider = first_divider(search, parent_hz, dividers); divider <= dividers.max;
	     divider++)
		if ((search->found && search->error_microhz <= unavoidable_microhz) ||
		    !try_clock(search, parent_hz / divider))
			return;
}

uint32_t pspec_smallest_rate_error(const struct pspec_fit *fit, struct pspec_report *report)
{
	struct rate_search search = {
		.fit = fit,
		.target_millihz = pspec_nearest(fit->refresh_millihz, fit->wanted_microhz / 1000),
		.error_microhz = PSPEC_U32_MAX,
	};

	for (size_t i = 0; i < fit->parent_count; i++)
		try_parent(&search, fit->parents_hz[i]);
	if (!search.found)
		pspec_report_misses(report, fit->key_offset + PANELSPEC_KEY_REFRESH, &search.misses,
				    fit->refresh_millihz);
	return search.error_microhz;
}
