/* SPDX-License-Identifier: MIT */
/*
 * Searching for a mode. At one clock the frame rate depends only on the frame's size in clocks, so
 * a range of rates is a range of sizes, and each vertical total leaves a range of horizontal ones.
 * One pass finds how near the wanted rate can be come, and a second picks among the modes that
 * near.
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

	int any_clock, any_mode;
	struct misses clock_misses, refresh_misses;
	uint32_t least_error_microhz;

	uint64_t least_distance;
	uint32_t best_clock_hz, best_htotal, best_vtotal;
};

static uint32_t difference(uint32_t a, uint32_t b)
{
	return a > b ? a - b : b - a;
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

/* The largest legal horizontal total up to `most`, or 0. */
static uint32_t htotal_up_to(const struct pspec_axis *h, uint32_t most)
{
	most = pspec_min(most - most % h->align, h->total.max);
	return most >= h->total.min ? most : 0;
}

/* The next legal horizontal total after `htotal`, which is legal or 0; or 0. */
static uint32_t htotal_after(const struct pspec_axis *h, uint32_t htotal)
{
	if (!htotal)
		return h->total.min;
	return htotal < h->total.max ? htotal + h->align : 0;
}

static void try_frame(struct search *search, uint32_t clock_hz, struct panelspec_range legal,
		      uint32_t frame)
{
	if (frame > legal.max) {
		miss_under(&search->refresh_misses, pspec_scale(clock_hz, 1000, frame, 0));
	} else if (frame < legal.min) {
		miss_over(&search->refresh_misses, pspec_scale_up(clock_hz, 1000, frame));
	} else {
		uint32_t rate = pspec_scale(clock_hz, PSPEC_MILLION, frame, 0);

		search->least_error_microhz = pspec_min(search->least_error_microhz,
							difference(rate, search->wanted_microhz));
		search->any_mode = 1;
	}
}

static void find_least_error(struct search *search, uint32_t clock_hz)
{
	struct panelspec_range legal = legal_frames(search, clock_hz);
	uint32_t ideal = pspec_scale(clock_hz, PSPEC_MILLION, search->wanted_microhz, 0);
	uint32_t below = 0, above = PSPEC_U32_MAX;

	ideal = pspec_min(pspec_max(ideal, legal.min), legal.max);
	for (uint32_t vtotal = search->v.total.min; vtotal <= search->v.total.max; vtotal++) {
		uint32_t narrower = htotal_up_to(&search->h, ideal / vtotal);
		uint32_t wider = htotal_after(&search->h, narrower);

		below = pspec_max(below, narrower * vtotal);
		if (wider)
			above = pspec_min(above, wider * vtotal);
	}
	if (below)
		try_frame(search, clock_hz, legal, below);
	if (above != PSPEC_U32_MAX)
		try_frame(search, clock_hz, legal, above);
}

static uint64_t relative_ppm(uint32_t value, uint32_t typical)
{
	return pspec_scale(difference(value, typical), PSPEC_MILLION, typical, 0);
}

static void try_mode(struct search *search, uint32_t clock_hz, uint32_t htotal, uint32_t vtotal)
{
	uint64_t distance = relative_ppm(clock_hz, search->typical_clock_hz) +
			    relative_ppm(htotal, search->h.typical_total) +
			    relative_ppm(vtotal, search->v.typical_total);

	if (search->best_clock_hz && distance >= search->least_distance)
		return;
	search->least_distance = distance;
	search->best_clock_hz = clock_hz;
	search->best_htotal = htotal;
	search->best_vtotal = vtotal;
}

/* The legal frame sizes whose rate is near enough to the best. */
static struct panelspec_range near_frames(const struct search *search, uint32_t clock_hz)
{
	struct panelspec_range frames = legal_frames(search, clock_hz);
	uint32_t error = pspec_add(search->least_error_microhz, NEAR_ENOUGH_MICROHZ);
	uint32_t slowest = search->wanted_microhz - pspec_min(error, search->wanted_microhz);
	uint32_t too_fast = pspec_add(search->wanted_microhz + 1, error);

	frames.max = pspec_min(frames.max, pspec_scale(clock_hz, PSPEC_MILLION, slowest, 0));
	if (too_fast != PSPEC_U32_MAX)
		frames.min =
			pspec_max(frames.min,
				  pspec_add(pspec_scale(clock_hz, PSPEC_MILLION, too_fast, 0), 1));
	return frames;
}

static void find_most_typical(struct search *search, uint32_t clock_hz)
{
	struct panelspec_range frames = near_frames(search, clock_hz);
	const struct pspec_axis *h = &search->h;

	for (uint32_t vtotal = search->v.total.min; vtotal <= search->v.total.max; vtotal++) {
		uint32_t least = (frames.min - 1) / vtotal + 1, most = frames.max / vtotal;
		uint32_t ideal = pspec_min(pspec_max(h->typical_total, least), most);
		uint32_t narrower = htotal_up_to(h, ideal);
		uint32_t wider = htotal_after(h, narrower);

		if (narrower >= least)
			try_mode(search, clock_hz, narrower, vtotal);
		if (wider >= least && wider <= most)
			try_mode(search, clock_hz, wider, vtotal);
	}
}

enum pass {
	FIND_CLOCKS,
	FIND_LEAST_ERROR,
	FIND_MOST_TYPICAL
};

static void try_clock(struct search *search, enum pass pass, uint32_t parent_hz, uint32_t divider)
{
	uint32_t clock_hz = parent_hz / divider;
	uint32_t rounded_up = pspec_scale_up(parent_hz, 1, divider);

	if (clock_hz < search->clock_hz.min)
		miss_under(&search->clock_misses, clock_hz);
	else if (rounded_up > search->clock_hz.max)
		miss_over(&search->clock_misses, rounded_up);
	else if (pass == FIND_CLOCKS)
		search->any_clock = 1;
	else if (pass == FIND_LEAST_ERROR)
		find_least_error(search, clock_hz);
	else
		find_most_typical(search, clock_hz);
}

static void run_pass(struct search *search, enum pass pass, const uint32_t *clocks_hz, size_t count)
{
	for (size_t i = 0; i < count; i++)
		for (uint32_t divider = search->divider.min; divider <= search->divider.max;
		     divider++)
			try_clock(search, pass, clocks_hz[i], divider);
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
	uint32_t millihz = options->refresh_millihz;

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
		.wanted_microhz = (millihz ? millihz : DEFAULT_REFRESH_MILLIHZ) * 1000,
		.clock_misses.over = PSPEC_U32_MAX,
		.refresh_misses.over = PSPEC_U32_MAX,
		.least_error_microhz = PSPEC_U32_MAX,
	};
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
	run_pass(&search, FIND_CLOCKS, clocks_hz, clock_count);
	if (!search.any_clock)
		report_misses(&report, keys + PANELSPEC_KEY_CLOCK, &search.clock_misses,
			      search.clock_hz);
	pspec_axis_narrow(&search.h, panel, &report);
	pspec_axis_narrow(&search.v, panel, &report);
	if (!report.count) {
		run_pass(&search, FIND_LEAST_ERROR, clocks_hz, clock_count);
		if (!search.any_mode)
			report_misses(&report, keys + PANELSPEC_KEY_REFRESH, &search.refresh_misses,
				      search.refresh_millihz);
	}

	if (search.any_mode) {
		run_pass(&search, FIND_MOST_TYPICAL, clocks_hz, clock_count);
		write_mode(&search, panel, options->flags, mode);
	} else {
		report.verdict = PANELSPEC_E_NO_SOLUTION;
	}
	return pspec_report_end(&report, count);
}
