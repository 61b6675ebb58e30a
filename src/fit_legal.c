/* SPDX-License-Identifier: MIT */
/* Which dividers, horizontal totals and frames are legal, and what comes nearest if none is. */
#include "fit_search.h"

void pspec_miss_under(struct pspec_misses *misses, uint32_t value)
{
	misses->under = pspec_max(misses->under, value);
	misses->has_under = 1;
}

void pspec_miss_over(struct pspec_misses *misses, uint32_t value)
{
	misses->over = misses->has_over ? pspec_min(misses->over, value) : value;
	misses->has_over = 1;
}

void pspec_report_misses(struct pspec_report *report, uint32_t key,
			 const struct pspec_misses *misses, struct panelspec_range limits)
{
	if (misses->has_under)
		pspec_mode_breach(report, key, PANELSPEC_RULE_UNDER_MIN, misses->under, limits.min,
				  0);
	if (misses->has_over)
		pspec_mode_breach(report, key, PANELSPEC_RULE_OVER_MAX, misses->over, limits.max,
				  0);
}

/* The whole numbers n for which value * factor / n is within the limits, exactly. */
static struct panelspec_range divisors_within(uint32_t value, uint32_t factor,
					      struct panelspec_range limits)
{
	/* A minimum of zero divides by zero, for which pspec_scale() gives the largest number. */
	struct panelspec_range divisors = { 1, pspec_scale(value, factor, limits.min, 0) };

	if (limits.max != PSPEC_U32_MAX)
		divisors.min = pspec_scale_up(value, factor, limits.max);
	return divisors;
}

struct panelspec_range pspec_legal_dividers(const struct pspec_fit *fit, uint32_t parent_hz)
{
	struct panelspec_range dividers = divisors_within(parent_hz, 1, fit->clock_hz);

	dividers.min = pspec_max(dividers.min, fit->divider.min);
	dividers.max = pspec_min(dividers.max, fit->divider.max);
	return dividers;
}

struct panelspec_range pspec_legal_frames(const struct pspec_fit *fit, uint32_t clock_hz)
{
	return divisors_within(clock_hz, 1000, fit->refresh_millihz);
}

static struct panelspec_range htotals_for_period(const struct pspec_fit *fit, uint32_t clock_hz)
{
	struct panelspec_range htotals = {
		pspec_scale_up(clock_hz, fit->line_ns.min, PSPEC_NS_PER_SECOND), PSPEC_U32_MAX
	};

	if (fit->line_ns.max != PSPEC_U32_MAX)
		htotals.max = pspec_scale(clock_hz, fit->line_ns.max, PSPEC_NS_PER_SECOND, 0);
	return htotals;
}

/* The totals that keep the line period and the line rate, whatever the other limits say. */
static struct panelspec_range htotals_for_line(const struct pspec_fit *fit, uint32_t clock_hz)
{
	struct panelspec_range by_period = htotals_for_period(fit, clock_hz);
	struct panelspec_range by_rate = divisors_within(clock_hz, 1, fit->line_hz);

	return (struct panelspec_range){ pspec_max(by_period.min, by_rate.min),
					 pspec_min(by_period.max, by_rate.max) };
}

struct pspec_totals pspec_legal_htotals(const struct pspec_fit *fit, uint32_t clock_hz)
{
	const struct pspec_totals *all = &fit->h.totals;

	if (!fit->has_line_limits)
		return *all;

	struct panelspec_range line = htotals_for_line(fit, clock_hz);
	uint32_t too_short = line.min ? pspec_total_up_to(all, line.min - 1) : 0;

	return (struct pspec_totals){ too_short ? too_short + all->step : all->min,
				      pspec_total_up_to(all, line.max), all->step };
}

void pspec_check_clocks(const struct pspec_fit *fit, struct pspec_report *report)
{
	struct pspec_misses misses = { 0 };

	for (size_t i = 0; i < fit->parent_count; i++) {
		uint32_t parent_hz = fit->parents_hz[i];
		struct panelspec_range legal = pspec_legal_dividers(fit, parent_hz);

		if (legal.min <= legal.max)
			return;
		/* Dividers up to legal.max give a clock that is too fast, and the rest one too
		 * slow. */
		if (legal.max >= fit->divider.min)
			pspec_miss_over(&misses, pspec_scale_up(parent_hz, 1, legal.max));
		if (legal.max < fit->divider.max)
			pspec_miss_under(&misses,
					 parent_hz / pspec_max(legal.max + 1, fit->divider.min));
	}
	pspec_report_misses(report, fit->key_offset + PANELSPEC_KEY_CLOCK, &misses, fit->clock_hz);
}

/* Records value * factor / divisor if it is outside the limits, rounded away from them. */
static void try_ratio(struct pspec_misses *misses, struct panelspec_range limits, uint32_t value,
		      uint32_t factor, uint32_t divisor)
{
	uint32_t rounded_down = pspec_scale(value, factor, divisor, 0);
	uint32_t rounded_up = pspec_scale_up(value, factor, divisor);

	if (rounded_down < limits.min)
		pspec_miss_under(misses, rounded_down);
	else if (rounded_up > limits.max)
		pspec_miss_over(misses, rounded_up);
}

void pspec_check_lines(const struct pspec_fit *fit, struct pspec_report *report)
{
	struct pspec_misses periods = { 0 }, rates = { 0 };

	for (size_t i = 0; i < fit->parent_count; i++) {
		struct panelspec_range dividers = pspec_legal_dividers(fit, fit->parents_hz[i]);

		for (uint32_t divider = dividers.min; divider <= dividers.max; divider++) {
			uint32_t clock_hz = fit->parents_hz[i] / divider;
			struct pspec_totals legal = pspec_legal_htotals(fit, clock_hz);

			if (legal.min <= legal.max)
				return;

			/* The last total that is not too long is too short, and the next is too
			 * long. */
			const uint32_t nearest[] = { legal.max,
						     pspec_total_after(&fit->h.totals, legal.max) };

			for (size_t side = 0; side < PSPEC_LENGTH(nearest); side++) {
				if (!nearest[side])
					continue;
				try_ratio(&periods, fit->line_ns, nearest[side],
					  PSPEC_NS_PER_SECOND, clock_hz);
				try_ratio(&rates, fit->line_hz, clock_hz, 1, nearest[side]);
			}
		}
	}
	pspec_report_misses(report, fit->key_offset + PANELSPEC_KEY_LINE_PERIOD, &periods,
			    fit->line_ns);
	pspec_report_misses(report, fit->key_offset + PANELSPEC_KEY_LINE_RATE, &rates,
			    fit->line_hz);
}
