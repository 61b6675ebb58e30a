/* SPDX-License-Identifier: MIT */
/* panelspec pwm: a legal PWM or current for the backlight. */
#include <string.h>

#include "backlight/dimming.h"
#include "report/refusal.h"
#include "verbs/verbs.h"

#define MIN_MILLIHZ 250 /* so that the period in nanoseconds fits 32 bits */
#define MAX_MILLIHZ INT64_C(1000000000000)
#define MAX_LEVELS 65535

static const struct option options[] = {
	{ "--period", "TIME", "the PWM's period, such as 100us" },
	{ "--frequency", "FREQ", "or its frequency, such as 10kHz" },
	{ "--duty", "DUTY", "the on-time, as a ratio (3%) or a time (20us); 0 is off" },
	{ "--timer", "FREQ", "answer in whole ticks of a timer with this clock" },
	{ "--level", "I/N", "take the duty or current from brightness level I, from 0 to N" },
	{ "--levels", "N", "list every brightness level from 0 to N" },
	{ "--curve", "CURVE", "space the levels: linear (the default) or perceptual" },
	{ "--current", "CURRENT",
	  "the current of a lamp or of bare LED strings, such as 4.5mA, instead of a PWM" },
	{ 0 },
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
		bool read = arg_quantity(call, "--levels", PANELSPEC_UNIT_COUNT, 1, MAX_LEVELS,
					 &dimming->max_level);

		dimming->level = dimming->max_level;
		return read;
	}
	if (!slash)
		return usage_failure("--level: write the level and the highest one, as in 3/255");
	return read_quantity("--level", slash + 1, PANELSPEC_UNIT_COUNT, 1, MAX_LEVELS,
			     &dimming->max_level) &&
	       read_quantity("--level", phrase("%.*s", (int)(slash - level), level).text,
			     PANELSPEC_UNIT_COUNT, 0, dimming->max_level, &dimming->level);
}

static bool read_pwm(const struct call *call, struct dimming *dimming)
{
	struct pwm_request *request = &dimming->request;
	const char *frequency = arg_text(call, "--frequency"), *duty = arg_text(call, "--duty");

	dimming->in_ticks = arg_given(call, "--timer");
	dimming->pwm.timer_hz = PANELSPEC_NANOSECOND_HZ;
	if (!frequency && !arg_given(call, "--period"))
		return usage_failure(
			"pwm needs --period or --frequency, or --current for a lamp or bare LEDs");
	request->duty_is_ratio = duty && !strpbrk(duty, "sS"); /* a time has seconds */
	dimming->range_only = !duty && !dimming->max_level;
	return arg_quantity(call, "--period", PANELSPEC_UNIT_NS, 1, UINT32_MAX,
			    &request->period_ns) &&
	       (!frequency ||
		read_wide_quantity("--frequency", frequency, PANELSPEC_UNIT_MILLIHZ, MIN_MILLIHZ,
				   MAX_MILLIHZ, &request->frequency_millihz)) &&
	       arg_quantity(call, "--duty",
			    request->duty_is_ratio ? PANELSPEC_UNIT_PPM : PANELSPEC_UNIT_NS, 0,
			    UINT32_MAX, &request->duty) &&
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
	dimming->by_current = arg_given(call, "--current") ||
			      (dimming->max_level && !wants_pwm && current_load(dimming->panel));
	if (!dimming->by_current)
		return read_pwm(call, dimming);
	return arg_quantity(call, "--current", PANELSPEC_UNIT_UA, 0, UINT32_MAX,
			    &dimming->current_ua);
}

static enum exit_code refuse_dimming(const struct call *call, const struct dimming *dimming,
				     panelspec_status status)
{
	if (status == PANELSPEC_E_NOT_STATED && !dimming->by_current &&
	    current_load(dimming->panel))
		return refuse(
			call, status,
			"%s: its spec has no PWM limits; give --current or --levels for the %s",
			panelspec_panel_name(dimming->panel), current_load(dimming->panel)->name);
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

	panelspec_status status = dimming_solve(&dimming);

	if (status != PANELSPEC_OK)
		return refuse_dimming(call, &dimming, status);
	if (call->json)
		print_dimming_json(call, &dimming);
	else
		print_dimming(&dimming);
	return findings_conclude(call, &dimming.findings);
}

const struct command pwm_command = {
	.name = "pwm",
	.operands = "PANEL",
	.panel_operands = 1,
	.summary = "keep the backlight's PWM or current legal",
	.help = "Clamp a backlight's PWM or current, and say what was changed and why.\n"
		"Zero means off, and is never raised. With --strict, clamping exits with 1.\n"
		"A period or a frequency alone gives the legal range of the duty.\n"
		"\n"
		"  panelspec pwm G104X1-L03 --period 100us --duty 3%\n"
		"  panelspec pwm G104XCE-LM1 --frequency 200Hz --levels 8 --curve perceptual\n"
		"  panelspec pwm 'G104SN03 V0' --current 6mA\n",
	.options = { options },
	.run = run,
};
