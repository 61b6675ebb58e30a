/* SPDX-License-Identifier: MIT */
/* panelspec pwm: a legal PWM or lamp current for the backlight. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "backlight/pwm_request.h"
#include "base/number.h"
#include "options/args.h"
#include "report/facts.h"
#include "report/refusal.h"
#include "spec/figures.h"
#include "verbs/verbs.h"

#define LEAST_MILLIHZ 250 /* so that the period in nanoseconds fits 32 bits */
#define MOST_MILLIHZ INT64_C(1000000000000)
#define MOST_LEVELS 65535

static const struct option options[] = {
	{ "--period", "TIME", "the PWM's period, such as 100us" },
	{ "--frequency", "FREQ", "or its frequency, such as 10kHz" },
	{ "--duty", "DUTY", "the on-time, as a ratio (3%) or a time (20us); 0 is off" },
	{ "--timer", "FREQ", "answer in whole ticks of a timer with this clock" },
	{ "--level", "I/N", "take the duty or current from brightness level I, from 0 to N" },
	{ "--levels", "N", "list every brightness level from 0 to N" },
	{ "--curve", "CURVE", "space the levels: linear (the default) or perceptual" },
	{ "--current", "CURRENT", "a lamp's current, such as 4.5mA, in place of a PWM" },
	{ 0 },
};

struct dimming {
	const struct panelspec_panel *panel;
	bool lamp, in_ticks, table;
	uint32_t curve, level, max_level; /* max_level is 0 with neither --level nor --levels */
	struct pwm_request request;
	struct pwm pwm;
	uint32_t current_ua, lamp_flags;
	struct panelspec_range legal; /* duties in ticks, or currents */
	struct findings findings;
};

static bool read_levels(const struct call *call, struct dimming *dimming)
{
	static const char *const curves[] = { "linear", "perceptual", NULL };
	const char *level = arg_text(call, "--level");
	const char *slash = level ? strchr(level, '/') : NULL;
	size_t curve = PANELSPEC_CURVE_LINEAR;

	dimming->table = arg_given(call, "--levels");
	if (!level && !dimming->table)
		return !arg_given(call, "--curve") ||
		       usage_failure("--curve needs --level or --levels");
	if (!arg_choice(call, "--curve", curves, &curve))
		return false;
	dimming->curve = (uint32_t)curve;
	if (!level) {
		bool read = arg_quantity(call, "--levels", PANELSPEC_UNIT_COUNT, 1, MOST_LEVELS,
					 &dimming->max_level);

		dimming->level = dimming->max_level;
		return read;
	}
	if (!slash)
		return usage_failure("--level: write the level and the highest one, as in 3/255");
	return read_quantity("--level", slash + 1, PANELSPEC_UNIT_COUNT, 1, MOST_LEVELS,
			     &dimming->max_level) &&
	       read_quantity("--level", phrase("%.*s", (int)(slash - level), level).text,
			     PANELSPEC_UNIT_COUNT, 0, dimming->max_level, &dimming->level);
}

static bool read_duty(const char *text, struct pwm_request *request)
{
	char *typed = plain_typing(text);
	bool is_time = strpbrk(typed, "sS") != NULL;

	free(typed);
	request->duty_is_ratio = !is_time;
	return read_quantity("--duty", text, is_time ? PANELSPEC_UNIT_NS : PANELSPEC_UNIT_PPM, 0,
			     UINT32_MAX, &request->duty);
}

static bool read_pwm(const struct call *call, struct dimming *dimming)
{
	struct pwm_request *request = &dimming->request;
	const char *frequency = arg_text(call, "--frequency"), *duty = arg_text(call, "--duty");

	dimming->in_ticks = arg_given(call, "--timer");
	dimming->pwm.timer_hz = PANELSPEC_NANOSECOND_HZ;
	if (!frequency && !arg_given(call, "--period"))
		return usage_failure("pwm needs --period or --frequency, or --current for a lamp");
	if (!duty && !dimming->max_level)
		return usage_failure("pwm needs --duty, --level or --levels");
	return arg_quantity(call, "--period", PANELSPEC_UNIT_NS, 1, UINT32_MAX,
			    &request->period_ns) &&
	       (!frequency ||
		read_wide_quantity("--frequency", frequency, PANELSPEC_UNIT_MILLIHZ, LEAST_MILLIHZ,
				   MOST_MILLIHZ, &request->frequency_millihz)) &&
	       (!duty || read_duty(duty, request)) &&
	       arg_quantity(call, "--timer", PANELSPEC_UNIT_HZ, 1, UINT32_MAX,
			    &dimming->pwm.timer_hz);
}

static bool read_flags(const struct call *call, struct dimming *dimming)
{
	static const char *const exclusive[][2] = {
		{ "--period", "--frequency" }, { "--duty", "--level" },
		{ "--duty", "--levels" },      { "--level", "--levels" },
		{ "--current", "--period" },   { "--current", "--frequency" },
		{ "--current", "--duty" },     { "--current", "--timer" },
		{ "--current", "--level" },    { "--current", "--levels" },
	};
	bool wants_pwm = arg_given(call, "--period") || arg_given(call, "--frequency") ||
			 arg_given(call, "--timer");

	for (size_t i = 0; i < LENGTH(exclusive); i++)
		if (!arg_either(call, exclusive[i][0], exclusive[i][1]))
			return false;
	if (!read_levels(call, dimming))
		return false;
	dimming->lamp = arg_given(call, "--current") ||
			(dimming->max_level && !wants_pwm &&
			 row_value(dimming->panel, PANELSPEC_KEY_BACKLIGHT_TYPE, 0) ==
				 PANELSPEC_BACKLIGHT_CCFL);
	if (!dimming->lamp)
		return read_pwm(call, dimming);
	return arg_quantity(call, "--current", PANELSPEC_UNIT_UA, 0, UINT32_MAX,
			    &dimming->current_ua);
}

static panelspec_status level_value(const struct dimming *dimming, uint32_t level,
				    uint32_t max_level, uint32_t *value)
{
	if (dimming->lamp)
		return panelspec_lamp_brightness(dimming->panel, dimming->curve, level, max_level,
						 value);
	return panelspec_pwm_brightness(dimming->panel, dimming->pwm.timer_hz, dimming->pwm.period,
					dimming->curve, level, max_level, value);
}

static panelspec_status solve_pwm(struct dimming *dimming)
{
	struct pwm *pwm = &dimming->pwm;
	panelspec_status status = pwm_solve(dimming->panel, &dimming->request, pwm->timer_hz, pwm);

	if (status == PANELSPEC_OK && dimming->max_level)
		status = level_value(dimming, dimming->level, dimming->max_level, &pwm->duty);
	if (status == PANELSPEC_OK)
		pwm_explain(dimming->panel, &dimming->request, pwm, &dimming->findings);
	return status;
}

static panelspec_status solve_lamp(struct dimming *dimming)
{
	const struct panelspec_panel *panel = dimming->panel;
	uint32_t asked_ua = dimming->current_ua, *flags = &dimming->lamp_flags;
	panelspec_status status = PANELSPEC_OK;

	if (dimming->max_level)
		status = level_value(dimming, dimming->level, dimming->max_level,
				     &dimming->current_ua);
	if (status == PANELSPEC_OK)
		status = panelspec_lamp_clamp(panel, &dimming->current_ua, flags);
	if (*flags & PANELSPEC_CLAMP_CHANGED)
		add_change(&dimming->findings, "lamp current %s is %s of %s%s",
			   amount(asked_ua, PANELSPEC_UNIT_UA).text,
			   *flags & PANELSPEC_CLAMP_RAISED ? "under the minimum"
							   : "over the maximum",
			   amount(dimming->current_ua, PANELSPEC_UNIT_UA).text,
			   fact_citation(panel, PANELSPEC_KEY_LAMP_CURRENT).text);
	if (*flags & PANELSPEC_CLAMP_AT_ABSOLUTE_MAX)
		add_warning(&dimming->findings, NULL,
			    "%s is also the lamp's absolute maximum%s, which leaves no tolerance",
			    amount(dimming->current_ua, PANELSPEC_UNIT_UA).text,
			    fact_citation(panel, PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT).text);
	return status;
}

/* Of three levels, the middle one is the dimmest. The range stays zero if only off is legal. */
static void find_legal_range(struct dimming *dimming)
{
	struct panelspec_range *legal = &dimming->legal;

	level_value(dimming, 1, 2, &legal->min);
	level_value(dimming, 2, 2, &legal->max);
	if (dimming->max_level > legal->max - legal->min + 1)
		add_note(&dimming->findings,
			 "only %" PRIu32 " steps are legal, so some of the %" PRIu32
			 " levels are alike",
			 legal->max - legal->min + 1, dimming->max_level);
}

static void json_ticks(struct json *json, const struct dimming *dimming, const char *name,
		       uint32_t ticks)
{
	json_int(json, phrase("%s_ns", name).text, pwm_ns(&dimming->pwm, ticks));
	if (dimming->in_ticks)
		json_int(json, phrase("%s_ticks", name).text, ticks);
}

static void print_json(const struct call *call, const struct dimming *dimming)
{
	struct json json = json_answer(call, findings_verdict(call, &dimming->findings));

	if (dimming->lamp) {
		json_int(&json, "current_ua", dimming->current_ua);
		json_int(&json, "min_current_ua", dimming->legal.min);
		json_int(&json, "max_current_ua", dimming->legal.max);
	} else {
		json_ticks(&json, dimming, "period", dimming->pwm.period);
		json_ticks(&json, dimming, "duty", dimming->pwm.duty);
		json_ticks(&json, dimming, "min_duty", dimming->legal.min);
		json_ticks(&json, dimming, "max_duty", dimming->legal.max);
	}
	if (dimming->table) {
		json_array(&json, "levels");
		for (uint32_t level = 0, value = 0; level <= dimming->max_level; level++) {
			level_value(dimming, level, dimming->max_level, &value);
			json_int(&json, NULL, value);
		}
		json_close(&json);
	}
	json_bool(&json, "clamped",
		  (dimming->pwm.flags | dimming->lamp_flags) & PANELSPEC_CLAMP_CHANGED);
	json_array(&json, "changes");
	for (size_t i = 0; i < dimming->findings.count; i++)
		if (dimming->findings.items[i].mended)
			json_string(&json, NULL, dimming->findings.items[i].message);
	json_close(&json);
	json_footer(&json, &dimming->findings);
	json_end(&json);
}

static struct phrase with_ticks(const struct dimming *dimming, struct phrase text, uint32_t ticks)
{
	if (dimming->in_ticks)
		phrase_add(&text, ", %" PRIu32 " tick%s", ticks, ticks == 1 ? "" : "s");
	return text;
}

static struct phrase value_text(const struct dimming *dimming, uint32_t value)
{
	if (dimming->lamp)
		return value ? amount(value, PANELSPEC_UNIT_UA) : phrase("0 (off)");
	return with_ticks(dimming, pwm_duty_text(&dimming->pwm, value), value);
}

static void print_text(const struct dimming *dimming)
{
	const struct pwm *pwm = &dimming->pwm;

	printf("%s %s\n", plain(panelspec_panel_name(dimming->panel)).text,
	       dimming->lamp ? "lamp" : "backlight PWM");
	if (!dimming->lamp) {
		struct phrase period =
			phrase("%s (%s)", amount(pwm_ns(pwm, pwm->period), PANELSPEC_UNIT_NS).text,
			       amount(pwm_millihz(pwm), PANELSPEC_UNIT_MILLIHZ).text);

		printf("  period   %s\n", with_ticks(dimming, period, pwm->period).text);
	}
	if (!dimming->table)
		printf("  %-8s %s\n", dimming->lamp ? "current" : "duty",
		       value_text(dimming, dimming->lamp ? dimming->current_ua : pwm->duty).text);
	printf("  least    %s\n", value_text(dimming, dimming->legal.min).text);
	printf("  most     %s\n", value_text(dimming, dimming->legal.max).text);
	if (dimming->table)
		printf("\n  level    %s\n", dimming->lamp ? "current" : "duty");
	for (uint32_t level = 0, value = 0; dimming->table && level <= dimming->max_level;
	     level++) {
		level_value(dimming, level, dimming->max_level, &value);
		printf("  %-8" PRIu32 " %s\n", level, value_text(dimming, value).text);
	}
	print_footer(&dimming->findings);
}

static enum exit_code refuse_dimming(const struct call *call, const struct dimming *dimming,
				     panelspec_status status)
{
	if (status != PANELSPEC_E_NO_SOLUTION)
		return refuse_status(call, dimming->panel, status, PANELSPEC_TOPIC_BACKLIGHT);
	return refuse(call, status, "%s has no legal %s", panelspec_panel_name(dimming->panel),
		      dimming->in_ticks
			      ? "period and duty in whole ticks of this timer; try a faster "
				"timer or a lower frequency"
			      : "duty at this frequency; try a lower one");
}

static enum exit_code run(const struct call *call)
{
	struct dimming dimming = { .panel = call->panels[0] };

	if (!read_flags(call, &dimming))
		return EXIT_USAGE;

	panelspec_status status = dimming.lamp ? solve_lamp(&dimming) : solve_pwm(&dimming);

	if (status != PANELSPEC_OK)
		return refuse_dimming(call, &dimming, status);
	find_legal_range(&dimming);
	if (call->json)
		print_json(call, &dimming);
	else
		print_text(&dimming);
	return findings_conclude(call, &dimming.findings);
}

const struct command pwm_command = {
	.name = "pwm",
	.operands = "PANEL",
	.min_operands = 1,
	.max_operands = 1,
	.panel_operands = 1,
	.summary = "keep the backlight's PWM or lamp current legal",
	.help = "Clamp a backlight PWM or a lamp's current, and say what was changed and why.\n"
		"Zero is off, and is never raised. With --strict, a clamp is exit 1.\n"
		"\n"
		"  panelspec pwm G104X1-L03 --period 100us --duty 3%\n"
		"  panelspec pwm G104XCE-LM1 --frequency 200Hz --levels 8 --curve perceptual\n"
		"  panelspec pwm 'G104SN03 V0' --current 6mA\n",
	.options = { options },
	.run = run,
};
