/* SPDX-License-Identifier: MIT */
/* panelspec_mode_fit(): sets up the search that fit_search.h describes, and runs it. */
#include "fit_search.h"

#define DEFAULT_REFRESH_MILLIHZ 60000U
#define MAX_REFRESH_MILLIHZ 1000000U
/* A mode whose rate is within this of the best may win by being more typical. */
#define NEAR_ENOUGH_MICROHZ 50000U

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

static void set_up(struct pspec_fit *fit, const struct panelspec_panel *panel,
		   const struct panelspec_fit_options *options)
{
	const struct panelspec_table_mode *typical = &panel->typical[options->flags];
	uint32_t keys = options->flags * PANELSPEC_TABLE_HV_KEY_OFFSET;
	uint32_t millihz =
		options->refresh_millihz ? options->refresh_millihz : DEFAULT_REFRESH_MILLIHZ;

	*fit = (struct pspec_fit){
		.h = { .panel = panel,
		       .typical = typical->h,
		       .first_key = keys + PANELSPEC_KEY_HACTIVE,
		       .front = options->hfront_porch,
		       .sync = options->hsync_len,
		       .back = options->hback_porch,
		       .totals.step = pspec_max(options->halign, 1) },
		.v = { .panel = panel,
		       .typical = typical->v,
		       .first_key = keys + PANELSPEC_KEY_VACTIVE,
		       .front = options->vfront_porch,
		       .sync = options->vsync_len,
		       .back = options->vback_porch,
		       .totals.step = 1 },
		.clock_hz = pspec_limit_range(panel, keys + PANELSPEC_KEY_CLOCK),
		.refresh_millihz = pspec_limit_range(panel, keys + PANELSPEC_KEY_REFRESH),
		.line_ns = pspec_limit_range(panel, keys + PANELSPEC_KEY_LINE_PERIOD),
		.line_hz = pspec_limit_range(panel, keys + PANELSPEC_KEY_LINE_RATE),
		.key_offset = keys,
		.typical_clock_hz = typical->clock_hz,
		.wanted_microhz = millihz * 1000,
	};
	fit->has_line_limits = fit->line_ns.min || fit->line_ns.max != PSPEC_U32_MAX ||
			       fit->line_hz.min || fit->line_hz.max != PSPEC_U32_MAX;
	fit->clock_hz.min = pspec_max(fit->clock_hz.min, 1);
	fit->divider.min = pspec_max(options->divider.min, 1);
	fit->divider.max = pspec_max(options->divider.max, fit->divider.min);
	if (panel->traits & PANELSPEC_TABLE_DUAL_LINK && fit->h.totals.step % 2)
		fit->h.totals.step *= 2;
}

/* Returns 0, with the reasons in the report, if no mode is legal. */
static int search(struct pspec_fit *fit, struct pspec_report *report, struct pspec_choice *choice)
{
	uint32_t error_microhz;

	pspec_check_clocks(fit, report);
	pspec_axis_narrow(&fit->h, report);
	pspec_axis_narrow(&fit->v, report);
	if (!report->count && fit->has_line_limits)
		pspec_check_lines(fit, report);
	if (report->count)
		return 0;
	error_microhz = pspec_smallest_rate_error(fit, report);
	if (report->count)
		return 0;
	*choice = pspec_most_typical(fit, pspec_add(error_microhz, NEAR_ENOUGH_MICROHZ));
	return 1;
}

panelspec_status panelspec_mode_fit(const struct panelspec_panel *panel,
				    const struct panelspec_fit_options *options,
				    const uint32_t *clocks_hz, size_t clock_count,
				    struct panelspec_mode *mode, struct panelspec_finding *findings,
				    size_t capacity, size_t *count)
{
	static const struct panelspec_fit_options defaults = { 0 };
	struct pspec_report report = { findings, capacity, 0, PANELSPEC_OK };
	struct pspec_choice choice;
	panelspec_status status;
	struct pspec_fit fit;

	if (!options)
		options = &defaults;
	if (!clocks_hz || !clock_count || !mode || (capacity && !findings) ||
	    !options_valid(options))
		return PANELSPEC_E_ARGUMENT;
	status = pspec_has_timing(panel, options->flags);
	if (status)
		return status;

	set_up(&fit, panel, options);
	fit.parents_hz = clocks_hz;
	fit.parent_count = clock_count;
	if (!search(&fit, &report, &choice)) {
		report.verdict = PANELSPEC_E_NO_SOLUTION;
		return pspec_report_end(&report, count);
	}
	*mode = (struct panelspec_mode){ .clock_hz = choice.clock_hz,
					 .hactive = fit.h.typical[PSPEC_ACTIVE],
					 .vactive = fit.v.typical[PSPEC_ACTIVE],
					 .flags = options->flags };
	pspec_axis_split(&fit.h, choice.htotal, &mode->hfront_porch, &mode->hsync_len,
			 &mode->hback_porch);
	pspec_axis_split(&fit.v, choice.vtotal, &mode->vfront_porch, &mode->vsync_len,
			 &mode->vback_porch);
	return pspec_report_end(&report, count);
}
