/* SPDX-License-Identifier: MIT */
/*
 * The second pass of the search: the most typical of the modes whose rate is near enough.
 *
 * A mode's distance is the sum of three terms: how far its clock and its two totals are from the
 * typical ones, each in whole parts per million. No term is negative, so the best distance so far
 * is a budget: what one term has spent, the others cannot.
 *
 * Of modes at the same distance, the one that is tried last wins. So the order below gives the
 * first parent, the smallest divider, the fewest lines and the narrowest line.
 */
#include "fit_search.h"

/* A term stops growing at this value, so a budget this large excludes no total. */
#define NO_BOUND PSPEC_U32_MAX

struct typical_search {
	const struct pspec_fit *fit;
	/* The rates that are near enough, from the slowest up to the first that is too fast. */
	uint32_t slowest_microhz, too_fast_microhz;
	/* For each total, the term of the most typical legal one, and of the largest. */
	struct panelspec_range h_ppm, v_ppm;
	uint64_t best_distance;
	struct pspec_choice best;
};

static uint32_t term_ppm(uint32_t value, uint32_t typical)
{
	return pspec_scale(pspec_difference(value, typical), PSPEC_MILLION, typical, 0);
}

static struct panelspec_range axis_terms(const struct pspec_axis *axis)
{
	uint32_t typical = axis->typical_total;
	uint32_t under = pspec_total_up_to(&axis->totals, typical);
	uint32_t over = pspec_total_after(&axis->totals, under);
	uint32_t smallest = pspec_min(under ? term_ppm(under, typical) : PSPEC_U32_MAX,
				      over ? term_ppm(over, typical) : PSPEC_U32_MAX);

	return (struct panelspec_range){ smallest, term_ppm(axis->totals.max, typical) };
}

/* What is left of the budget. `spent` must be within it. */
static uint32_t budget_after(const struct typical_search *search, uint64_t spent)
{
	uint64_t left = search->best_distance - spent;

	return left < NO_BOUND ? (uint32_t)left : NO_BOUND;
}

/* The legal frames whose rate is near enough at this clock. Both ends grow with the clock. */
static struct panelspec_range near_frames(const struct typical_search *search, uint32_t clock_hz)
{
	struct panelspec_range frames = pspec_legal_frames(search->fit, clock_hz);

	frames.max = pspec_min(frames.max,
			       pspec_scale(clock_hz, PSPEC_MILLION, search->slowest_microhz, 0));
	if (search->too_fast_microhz != PSPEC_U32_MAX) {
		uint32_t too_small =
			pspec_scale(clock_hz, PSPEC_MILLION, search->too_fast_microhz, 0);

		frames.min = pspec_max(frames.min, pspec_add(too_small, 1));
	}
	return frames;
}

/* What the modes of one clock may be, and what that clock spends. */
struct at_clock {
	uint32_t clock_hz, clock_ppm;
	struct panelspec_range frames;
	struct pspec_totals htotals;
};

static void try_mode(struct typical_search *search, const struct at_clock *at, uint32_t htotal,
		     uint32_t vtotal)
{
	const struct pspec_fit *fit = search->fit;
	uint64_t distance = (uint64_t)at->clock_ppm + term_ppm(htotal, fit->h.typical_total);

	if (distance > search->best_distance)
		return;
	distance += term_ppm(vtotal, fit->v.typical_total);
	if (distance <= search->best_distance) {
		search->best_distance = distance;
		search->best = (struct pspec_choice){ at->clock_hz, htotal, vtotal };
	}
}

/* Tries the best modes with this many lines, and returns the next number of lines to try. */
static uint32_t try_vtotal(struct typical_search *search, const struct at_clock *at,
			   uint32_t vtotal)
{
	const struct pspec_fit *fit = search->fit;
	struct panelspec_range widths = { (at->frames.min - 1) / vtotal + 1,
					  at->frames.max / vtotal };
	/*
	 * Bound: a width's term grows away from the typical, so the nearest on each side will do.
	 */
	uint32_t narrower =
		pspec_total_up_to(&at->htotals, pspec_nearest(widths, fit->h.typical_total));
	uint32_t wider = pspec_total_after(&at->htotals, narrower);
	uint32_t narrowest_tried = 0;

	if (wider >= widths.min && wider <= widths.max) {
		try_mode(search, at, wider, vtotal);
		narrowest_tried = wider;
	}
	if (narrower >= widths.min) {
		try_mode(search, at, narrower, vtotal);
		narrowest_tried = narrower;
	}
	if (!narrowest_tried)
		return vtotal - 1;

	/*
	 * Bound: that width stays possible down to `fewest` lines, and on the way only wider ones
	 * are added. So a mode with lines in between is beaten by one with fewer, as long as fewer
	 * lines are also more typical.
	 */
	uint32_t fewest = (at->frames.min - 1) / narrowest_tried + 1;
	uint32_t most_typical =
		pspec_clamp(fit->v.typical_total, fit->v.totals.min, fit->v.totals.max);

	return pspec_min(vtotal - 1, pspec_max(fewest, most_typical));
}

/*
 * A range that holds every total whose term is within `ppm`. It has 2 to spare on each side,
 * because both the term and the product here are rounded down.
 */
static struct panelspec_range totals_within(const struct pspec_totals *totals, uint32_t typical,
					    uint32_t ppm)
{
	uint32_t reach = pspec_add(pspec_scale(typical, ppm, PSPEC_MILLION, 0), 2);

	if (ppm == NO_BOUND)
		return (struct panelspec_range){ totals->min, totals->max };
	return (struct panelspec_range){ pspec_max(typical - pspec_min(reach, typical),
						   totals->min),
					 pspec_min(pspec_add(typical, reach), totals->max) };
}

static void try_clock(struct typical_search *search, uint32_t clock_hz)
{
	const struct pspec_fit *fit = search->fit;
	const struct at_clock at = { clock_hz, term_ppm(clock_hz, fit->typical_clock_hz),
				     near_frames(search, clock_hz),
				     pspec_legal_htotals(fit, clock_hz) };
	uint64_t spent = at.clock_ppm;
	/* Bound: one total may spend what is left after the clock and the other's smallest term. */
	struct panelspec_range widths = totals_within(
		&at.htotals, fit->h.typical_total, budget_after(search, spent + search->v_ppm.min));
	struct panelspec_range lines =
		totals_within(&fit->v.totals, fit->v.typical_total,
			      budget_after(search, spent + search->h_ppm.min));

	if (at.frames.min > at.frames.max || widths.min > widths.max)
		return;
	/* Bound: with any other number of lines, none of those widths makes a near frame. */
	lines.min = pspec_max(lines.min, at.frames.min / widths.max);
	lines.max = pspec_min(lines.max, at.frames.max / widths.min);
	for (uint32_t vtotal = lines.max; vtotal >= lines.min;)
		vtotal = try_vtotal(search, &at, vtotal);
}

/* The 2 ppm to spare cover the rounding down of the two totals' terms. */
static uint32_t grown(uint32_t size, uint32_t ppm)
{
	return pspec_scale_up(size, pspec_add(ppm, PSPEC_MILLION + 2), PSPEC_MILLION);
}

/*
 * No frame is larger than this if its two totals spend at most `ppm` together.
 *
 * Bound: a total that spends h is at most (1 + h) times the typical one. For a given sum h + v,
 * the product (1 + h)(1 + v) is largest when h and v are as equal as their ranges allow.
 */
static uint32_t largest_frame(const struct typical_search *search, uint32_t ppm)
{
	const struct pspec_fit *fit = search->fit;
	uint32_t min_h_ppm = pspec_max(search->h_ppm.min, ppm - pspec_min(search->v_ppm.max, ppm));
	uint32_t max_h_ppm = pspec_min(search->h_ppm.max, ppm - search->v_ppm.min);
	uint32_t h_ppm = pspec_clamp(ppm / 2, min_h_ppm, max_h_ppm);
	uint32_t typical = fit->h.typical_total * fit->v.typical_total;
	uint32_t largest = fit->h.totals.max * fit->v.totals.max;

	if (ppm == NO_BOUND)
		return largest;
	return pspec_min(grown(grown(typical, h_ppm), ppm - h_ppm), largest);
}

/*
 * Whether any clock in this range might match the best mode.
 *
 * Bound: none spends less than the clock nearest to the typical one, and none can use a smaller
 * frame than the slowest. What is left of the budget must pay for both totals, and for that frame.
 */
static int may_hold_a_winner(const struct typical_search *search, struct panelspec_range clocks_hz)
{
	uint32_t typical_hz = search->fit->typical_clock_hz;
	uint64_t spent = term_ppm(pspec_nearest(clocks_hz, typical_hz), typical_hz);

	return spent + search->h_ppm.min + search->v_ppm.min <= search->best_distance &&
	       near_frames(search, clocks_hz.min).min <=
		       largest_frame(search, budget_after(search, spent));
}

/* Bound: a slower clock than this is too slow even with the smallest frame. */
static uint32_t slowest_clock(const struct typical_search *search)
{
	const struct pspec_fit *fit = search->fit;
	uint32_t microhz = pspec_max(search->slowest_microhz,
				     pspec_scale(fit->refresh_millihz.min, 1000, 1, 0));

	return pspec_max(
		pspec_scale(fit->h.totals.min * fit->v.totals.min, microhz, PSPEC_MILLION, 0), 1);
}

/*
 * Goes from slow clocks to fast ones, because a slow clock has few frames, and soon sets a budget.
 * It tests a run of dividers at once. The run doubles while there is no winner in it, and halves
 * while there may be one.
 */
static void try_parent(struct typical_search *search, uint32_t parent_hz)
{
	struct panelspec_range dividers = pspec_legal_dividers(search->fit, parent_hz);
	uint32_t divider = pspec_min(dividers.max, parent_hz / slowest_clock(search));
	uint32_t run = 1;

	while (divider >= dividers.min) {
		run = pspec_min(run, divider - dividers.min + 1);

		struct panelspec_range clocks_hz = { parent_hz / divider,
						     parent_hz / (divider - run + 1) };

		if (!may_hold_a_winner(search, clocks_hz)) {
			divider -= run;
			run *= 2;
		} else if (run > 1) {
			run /= 2;
		} else {
			try_clock(search, clocks_hz.min);
			divider--;
		}
	}
}

struct pspec_choice pspec_most_typical(const struct pspec_fit *fit, uint32_t error_microhz)
{
	struct typical_search search = {
		.fit = fit,
		.slowest_microhz =
			fit->wanted_microhz - pspec_min(error_microhz, fit->wanted_microhz),
		.too_fast_microhz = pspec_add(fit->wanted_microhz + 1, error_microhz),
		.h_ppm = axis_terms(&fit->h),
		.v_ppm = axis_terms(&fit->v),
		.best_distance = (uint64_t)-1,
	};

	for (size_t i = fit->parent_count; i > 0; i--)
		try_parent(&search, fit->parents_hz[i - 1]);
	return search.best;
}
