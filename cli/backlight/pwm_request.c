/* SPDX-License-Identifier: MIT */
/* Rounds a PWM to legal ticks, and says what was changed. */
#include "backlight/dimming.h"

#include "report/facts.h"
#include "spec/min_typ_max.h"

#define MILLION UINT64_C(1000000)
#define BILLION UINT64_C(1000000000)

enum {
	PERIOD_CHANGED = PANELSPEC_CLAMP_PERIOD_RAISED | PANELSPEC_CLAMP_PERIOD_LOWERED
};

/* The whole numbers on each side of a fraction, the nearer first. Only zero becomes zero. */
struct roundings {
	uint32_t ticks[2];
};

static uint32_t tick_count(uint64_t ticks)
{
	return ticks > UINT32_MAX ? UINT32_MAX : ticks ? (uint32_t)ticks : 1;
}

static struct roundings round_both_ways(uint64_t numerator, uint64_t denominator)
{
	uint64_t whole = numerator / denominator, rest = numerator % denominator;
	uint32_t down = tick_count(whole), up = tick_count(whole + (rest != 0));

	if (!numerator)
		return (struct roundings){ { 0, 0 } };
	if (rest >= denominator - rest)
		return (struct roundings){ { up, down } };
	return (struct roundings){ { down, up } };
}

static struct roundings period_ticks(const struct pwm_request *request, uint32_t timer_hz)
{
	if (request->period_ns)
		return round_both_ways((uint64_t)request->period_ns * timer_hz, BILLION);
	return round_both_ways(UINT64_C(1000) * timer_hz, (uint64_t)request->frequency_millihz);
}

static uint32_t asked_period_ns(const struct pwm_request *request)
{
	return tick_count(period_ticks(request, PANELSPEC_NANOSECOND_HZ).ticks[0]);
}

static struct roundings duty_ticks(const struct pwm_request *request, const struct pwm *pwm)
{
	if (request->duty_is_ratio)
		return round_both_ways((uint64_t)request->duty * pwm->period, MILLION);
	/* A clamped period keeps the ratio, and so does a full duty whose period was rounded. */
	if (pwm->flags & PERIOD_CHANGED || request->duty == asked_period_ns(request))
		return round_both_ways((uint64_t)request->duty * pwm->period,
				       asked_period_ns(request));
	return round_both_ways((uint64_t)request->duty * pwm->timer_hz, BILLION);
}

/* Takes the first candidate that needs no clamping. If both need it, clamps the nearer one. */
static panelspec_status settle(const struct panelspec_panel *panel, struct roundings periods,
			       struct roundings duties, struct pwm *pwm)
{
	panelspec_status status = PANELSPEC_OK;
	uint32_t flags = 0;

	for (size_t attempt = 0; attempt < 3; attempt++) {
		pwm->period = periods.ticks[attempt % 2];
		pwm->duty = duties.ticks[attempt % 2];
		status = panelspec_pwm_clamp_ticks(panel, pwm->timer_hz, &pwm->period, &pwm->duty,
						   &flags);
		if (status != PANELSPEC_OK || !(flags & PANELSPEC_CLAMP_CHANGED))
			break;
	}
	pwm->flags |= flags;
	return status;
}

static panelspec_status solve_with(const struct panelspec_panel *panel,
				   const struct pwm_request *request, struct roundings periods,
				   struct pwm *pwm)
{
	panelspec_status status = settle(panel, periods, (struct roundings){ 0 }, pwm);

	if (status != PANELSPEC_OK)
		return status;
	return settle(panel, (struct roundings){ { pwm->period, pwm->period } },
		      duty_ticks(request, pwm), pwm);
}

/* The nearer period may fall just inside a band with a higher minimum duty, so try both. */
static panelspec_status solve_in_ticks(const struct panelspec_panel *panel,
				       const struct pwm_request *request, struct pwm *pwm)
{
	struct roundings periods = period_ticks(request, pwm->timer_hz);
	struct roundings swapped = { { periods.ticks[1], periods.ticks[0] } };
	struct pwm other = *pwm;
	panelspec_status status = solve_with(panel, request, periods, pwm);

	if (status == PANELSPEC_OK && pwm->flags & PANELSPEC_CLAMP_CHANGED &&
	    solve_with(panel, request, swapped, &other) == PANELSPEC_OK &&
	    !(other.flags & PANELSPEC_CLAMP_CHANGED))
		*pwm = other;
	return status;
}

/* What the library would change in a request, if a tick were a nanosecond. */
static uint32_t exact_flags(const struct panelspec_panel *panel, const struct pwm_request *request)
{
	struct pwm exact = { .timer_hz = PANELSPEC_NANOSECOND_HZ };

	solve_in_ticks(panel, request, &exact);
	return exact.flags;
}

/* A coarse timer may round an illegal request to a legal one, which is still a change. */
panelspec_status pwm_solve(const struct panelspec_panel *panel, const struct pwm_request *request,
			   struct pwm *pwm)
{
	struct pwm_request as_rounded = *request;

	pwm->flags = exact_flags(panel, request) & (PERIOD_CHANGED | PANELSPEC_CLAMP_LOWERED);

	panelspec_status status = solve_in_ticks(panel, request, pwm);

	if (status != PANELSPEC_OK)
		return status;
	if (!(pwm->flags & PERIOD_CHANGED))
		as_rounded.period_ns = tick_count((uint64_t)pwm_ns(pwm, pwm->period));
	pwm->flags |= exact_flags(panel, &as_rounded) &
		      (PANELSPEC_CLAMP_RAISED | PANELSPEC_CLAMP_ON_TIME);
	return PANELSPEC_OK;
}

static int64_t nearest(uint64_t numerator, uint64_t denominator)
{
	return (int64_t)((numerator + denominator / 2) / denominator);
}

int64_t pwm_ns(const struct pwm *pwm, uint32_t ticks)
{
	return nearest(ticks * BILLION, pwm->timer_hz);
}

int64_t pwm_millihz(const struct pwm *pwm)
{
	return nearest(UINT64_C(1000) * pwm->timer_hz, pwm->period);
}

struct phrase pwm_duty_text(const struct pwm *pwm, uint32_t ticks)
{
	int64_t ppm = 100 * nearest(ticks * (MILLION / 100), pwm->period);

	if (!ticks)
		return phrase("0 (off)");
	return phrase("%s (%s)", amount(pwm_ns(pwm, ticks), PANELSPEC_UNIT_NS).text,
		      amount(ppm, PANELSPEC_UNIT_PPM).text);
}

static void explain_period(const struct panelspec_panel *panel, const struct pwm_request *request,
			   const struct pwm *pwm, struct findings *findings)
{
	bool too_fast = pwm->flags & PANELSPEC_CLAMP_PERIOD_RAISED;
	const struct min_typ_max limit = row_values(stated_row(panel, PANELSPEC_KEY_PWM_FREQUENCY));
	int64_t asked_millihz = request->period_ns ? nearest(1000 * BILLION, request->period_ns)
						   : request->frequency_millihz;

	add_change(findings,
		   "frequency %s is %s of %s%s, so the period is %s, with the same duty ratio",
		   amount(asked_millihz, PANELSPEC_UNIT_MILLIHZ).text,
		   too_fast ? "over the maximum" : "under the minimum",
		   amount(too_fast ? limit.max : limit.min, PANELSPEC_UNIT_HZ).text,
		   fact_citation(panel, PANELSPEC_KEY_PWM_FREQUENCY).text,
		   too_fast ? "lengthened" : "shortened");
}

/* How strict a band's limit is for this kind of clamp at this period, or 0 if it has none. */
static int64_t band_pressure(const struct panelspec_duty_band *band, uint32_t flag,
			     int64_t period_ns)
{
	const int64_t min_ns = present(band->min_ppm) ? period_ns * band->min_ppm / PPM_WHOLE : 0;

	if (flag == PANELSPEC_CLAMP_NONLINEAR)
		return band->nonlinear;
	if (flag == PANELSPEC_CLAMP_LOWERED)
		return present(band->max_ppm) ? PPM_WHOLE + 1 - band->max_ppm : 0;
	return band->min_on_ns > min_ns ? band->min_on_ns : min_ns;
}

/* Cites the band that caused a clamp. Bands can overlap, especially those of A+B. */
static struct phrase band_citation(const struct panelspec_panel *panel, const struct pwm *pwm,
				   uint32_t flag)
{
	const int64_t millihz = pwm_millihz(pwm);
	struct panelspec_duty_band band;
	struct phrase cited = { "" };
	int64_t hardest = 0;

	for (size_t i = 0; panelspec_get_duty_band(panel, i, &band) == PANELSPEC_OK; i++) {
		const int64_t pressure = band_pressure(&band, flag, pwm_ns(pwm, pwm->period));

		if (pressure > hardest && millihz >= INT64_C(1000) * band.from_hz &&
		    (!present(band.to_hz) || millihz <= INT64_C(1000) * band.to_hz)) {
			hardest = pressure;
			cited = citation(panel, PANELSPEC_ITEM_DUTY_BAND, i, band.basis);
		}
	}
	return cited;
}

static void explain_duty(const struct panelspec_panel *panel, const struct pwm_request *request,
			 const struct pwm *pwm, struct findings *findings)
{
	bool raised = pwm->flags & PANELSPEC_CLAMP_RAISED;
	const char *limit = !raised                                ? "over the maximum"
			    : pwm->flags & PANELSPEC_CLAMP_ON_TIME ? "under the minimum on-time"
								   : "under the minimum";

	add_change(
		findings, "duty %s is %s at %s%s, so it is %s to %s",
		amount(request->duty,
		       request->duty_is_ratio ? PANELSPEC_UNIT_PPM : PANELSPEC_UNIT_NS)
			.text,
		limit, amount(pwm_millihz(pwm), PANELSPEC_UNIT_MILLIHZ).text,
		band_citation(panel, pwm, raised ? PANELSPEC_CLAMP_RAISED : PANELSPEC_CLAMP_LOWERED)
			.text,
		raised ? "raised" : "lowered", pwm_duty_text(pwm, pwm->duty).text);
}

void pwm_explain(const struct panelspec_panel *panel, const struct pwm_request *request,
		 const struct pwm *pwm, struct findings *findings)
{
	const struct min_typ_max advised =
		row_values(stated_row(panel, PANELSPEC_KEY_PWM_FREQUENCY_ADVISED));

	if (pwm->flags & PERIOD_CHANGED)
		explain_period(panel, request, pwm, findings);
	if (pwm->flags & (PANELSPEC_CLAMP_RAISED | PANELSPEC_CLAMP_LOWERED))
		explain_duty(panel, request, pwm, findings);
	if (pwm->flags & PANELSPEC_CLAMP_NONLINEAR)
		add_warning(findings, NULL, "dimming may not be linear at %s%s",
			    amount(pwm_millihz(pwm), PANELSPEC_UNIT_MILLIHZ).text,
			    band_citation(panel, pwm, PANELSPEC_CLAMP_NONLINEAR).text);
	if (present(advised.min) && present(advised.max))
		add_note(findings, "the advised frequency is %s to %s%s",
			 amount(advised.min, PANELSPEC_UNIT_HZ).text,
			 amount(advised.max, PANELSPEC_UNIT_HZ).text,
			 fact_citation(panel, PANELSPEC_KEY_PWM_FREQUENCY_ADVISED).text);
	if (!stated_row(panel, PANELSPEC_KEY_PWM_FREQUENCY))
		add_unjudged(findings, "no PWM frequency is stated, so any period passes");
	if (!panel->details->band_count)
		add_unjudged(findings, "no duty limit is stated, so any duty passes");
}
