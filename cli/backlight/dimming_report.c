/* SPDX-License-Identifier: MIT */
/* A backlight setting as text and as JSON. */
#include <inttypes.h>

#include "backlight/dimming.h"

static void json_ticks(struct json *json, const struct dimming *dimming, const char *name,
		       uint32_t ticks)
{
	json_int(json, phrase("%s_ns", name).text, pwm_ns(&dimming->pwm, ticks));
	if (dimming->in_ticks)
		json_int(json, phrase("%s_ticks", name).text, ticks);
}

void print_dimming_json(const struct call *call, const struct dimming *dimming)
{
	struct json json = json_answer(call, findings_verdict(call, &dimming->findings));

	if (dimming->by_current) {
		json_int(&json, "current_ua", dimming->current_ua);
		json_int(&json, "min_current_ua", dimming->legal.min);
		json_int(&json, "max_current_ua", dimming->legal.max);
	} else {
		json_ticks(&json, dimming, "period", dimming->pwm.period);
		if (!dimming->range_only)
			json_ticks(&json, dimming, "duty", dimming->pwm.duty);
		json_ticks(&json, dimming, "min_duty", dimming->legal.min);
		json_ticks(&json, dimming, "max_duty", dimming->legal.max);
	}
	if (dimming->table) {
		json_array(&json, "levels");
		for (uint32_t level = 0, value = 0; level <= dimming->max_level; level++) {
			dimming_level(dimming, level, dimming->max_level, &value);
			json_int(&json, NULL, value);
		}
		json_close(&json);
	}
	json_bool(&json, "clamped",
		  (dimming->pwm.flags | dimming->current_flags) & PANELSPEC_CLAMP_CHANGED);
	json_array(&json, "changes");
	for (size_t i = 0; i < dimming->findings.count; i++)
		if (dimming->findings.items[i].corrected)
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
	if (dimming->by_current)
		return value ? amount(value, PANELSPEC_UNIT_UA) : phrase("0 (off)");
	return with_ticks(dimming, pwm_duty_text(&dimming->pwm, value), value);
}

void print_dimming(const struct dimming *dimming)
{
	const struct pwm *pwm = &dimming->pwm;

	printf("%s %s\n", plain(panelspec_panel_name(dimming->panel)).text,
	       dimming->by_current ? dimming->load->name : "backlight PWM");
	if (!dimming->by_current) {
		struct phrase period =
			phrase("%s (%s)", amount(pwm_ns(pwm, pwm->period), PANELSPEC_UNIT_NS).text,
			       amount(pwm_millihz(pwm), PANELSPEC_UNIT_MILLIHZ).text);

		printf("  period   %s\n", with_ticks(dimming, period, pwm->period).text);
	}
	if (!dimming->table && !dimming->range_only)
		printf("  %-8s %s\n", dimming->by_current ? "current" : "duty",
		       value_text(dimming, dimming->by_current ? dimming->current_ua : pwm->duty)
			       .text);
	printf("  minimum  %s\n", value_text(dimming, dimming->legal.min).text);
	printf("  maximum  %s\n", value_text(dimming, dimming->legal.max).text);
	if (dimming->table)
		printf("\n  level    %s\n", dimming->by_current ? "current" : "duty");
	for (uint32_t level = 0, value = 0; dimming->table && level <= dimming->max_level;
	     level++) {
		dimming_level(dimming, level, dimming->max_level, &value);
		printf("  %-8" PRIu32 " %s\n", level, value_text(dimming, value).text);
	}
	print_footer(&dimming->findings);
}
