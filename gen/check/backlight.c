/* SPDX-License-Identifier: MIT */
/* Checks the backlight's rows against each other, and its duty bands. */
#include "check/checks.h"
#include "spec/min_typ_max.h"
#include "spec/quantity.h"

#define DUTY "backlight.duty"

static bool check_band(struct spec *spec, const struct panelspec_duty_band *band,
		       struct place place)
{
	const int32_t values[] = { band->from_hz, band->to_hz, band->min_ppm, band->max_ppm,
				   band->min_on_ns };
	int64_t max_ppm = present(band->max_ppm) ? band->max_ppm : PPM_WHOLE;

	for (size_t i = 0; i < LENGTH(values); i++)
		if (present(values[i]) && values[i] < 0)
			return spec_refuse(spec, TOPICS(BACKLIGHT), place,
					   DUTY ": no value can be negative");
	if (band->to_hz == 0 || band->max_ppm == 0)
		return spec_refuse(spec, TOPICS(BACKLIGHT), place, DUTY ": '%s' cannot be zero",
				   band->to_hz == 0 ? "to" : "max");
	if (max_ppm > PPM_WHOLE || band->min_ppm > PPM_WHOLE)
		return spec_refuse(spec, TOPICS(BACKLIGHT), place,
				   DUTY ": a duty cannot be over 100%%");
	if (present(band->to_hz) && band->from_hz > band->to_hz)
		return spec_refuse(spec, TOPICS(BACKLIGHT), place, DUTY ": from %s is over to %s",
				   quantity_format(band->from_hz, PANELSPEC_UNIT_HZ).text,
				   quantity_format(band->to_hz, PANELSPEC_UNIT_HZ).text);
	return check_order(spec, TOPICS(BACKLIGHT), place, DUTY, PANELSPEC_UNIT_PPM, band->min_ppm,
			   PANELSPEC_ABSENT, band->max_ppm);
}

static int64_t band_from(const struct panelspec_table_band *row)
{
	return present(row->band.from_hz) ? row->band.from_hz : 0;
}

static int64_t band_to(const struct panelspec_table_band *row)
{
	return present(row->band.to_hz) ? row->band.to_hz : INT64_MAX;
}

/* The highest frequency of the bands that hold `hz`, or -1 if none does. */
static int64_t reach_from(const struct panelspec_table_details *details, int64_t hz)
{
	int64_t reach = -1;

	for (size_t i = 0; i < details->band_count; i++) {
		const struct panelspec_table_band *row = &details->bands[i];

		if (band_from(row) <= hz && band_to(row) >= hz && band_to(row) > reach)
			reach = band_to(row);
	}
	return reach;
}

/* Outside every band any duty would pass, down to one tick. */
static void check_cover(struct spec *spec)
{
	const struct panelspec_table_fact *range = spec_row(spec, PANELSPEC_KEY_PWM_FREQUENCY);
	int64_t hz = present(range->min) ? range->min : 0;
	int64_t end = present(range->max) ? range->max : INT64_MAX;
	int64_t reach = reach_from(&spec->details, hz);

	while (reach > hz && reach < end) {
		hz = reach;
		reach = reach_from(&spec->details, hz);
	}
	if (reach < end)
		spec_refuse(spec, TOPICS(BACKLIGHT), spec->band_places[0],
			    DUTY
			    ": the bands leave a gap %s %s; they must cover all that pwm_frequency "
			    "allows",
			    reach < 0 && hz > 0 ? "at" : "just above",
			    quantity_format(hz, PANELSPEC_UNIT_HZ).text);
}

static void check_bands(struct spec *spec)
{
	const struct panelspec_table_details *details = &spec->details;

	if (details->band_count > UINT8_MAX) {
		spec_refuse(spec, TOPICS(BACKLIGHT), spec->band_places[UINT8_MAX],
			    DUTY ": the tables hold at most %d bands", UINT8_MAX);
		return;
	}
	for (size_t i = 0; i < details->band_count; i++)
		check_band(spec, &details->bands[i].band, spec->band_places[i]);
	if (details->band_count && spec_is_sound(spec, TOPICS(BACKLIGHT)))
		check_cover(spec);
}

static void forbid(struct spec *spec, const uint32_t *keys, size_t count, const char *reason)
{
	for (size_t i = 0; i < count; i++)
		if (has_value(spec_row(spec, keys[i])))
			spec_refuse(spec, TOPICS(BACKLIGHT), place_of(spec, keys[i]), "%s: %s",
				    panelspec_key_name(keys[i]), reason);
}

static void check_kind(struct spec *spec)
{
	static const uint32_t pwm_keys[] = { PANELSPEC_KEY_PWM_FREQUENCY,
					     PANELSPEC_KEY_PWM_FREQUENCY_ADVISED,
					     PANELSPEC_KEY_PWM_HIGH, PANELSPEC_KEY_PWM_LOW,
					     PANELSPEC_KEY_PWM_NOISE };
	static const uint32_t lamp_keys[] = { PANELSPEC_KEY_LAMP_CURRENT,
					      PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT };
	static const char no_pwm[] = "a lamp has no PWM input; leave its inverter's limits out";
	int32_t type = setting_of(spec, PANELSPEC_KEY_BACKLIGHT_TYPE);

	if (type == PANELSPEC_BACKLIGHT_LED) {
		forbid(spec, lamp_keys, LENGTH(lamp_keys), "an LED backlight has no lamp");
	} else if (type || has_value(spec_row(spec, PANELSPEC_KEY_LAMP_CURRENT))) {
		forbid(spec, pwm_keys, LENGTH(pwm_keys), no_pwm);
		if (spec->details.band_count)
			spec_refuse(spec, TOPICS(BACKLIGHT), spec->band_places[0], DUTY ": %s",
				    no_pwm);
	}
}

static void check_current(struct spec *spec, uint32_t key, uint32_t absolute_key)
{
	int32_t lowest = spec_row(spec, key)->min, absolute = spec_row(spec, absolute_key)->max;

	if (present(absolute) && lowest > absolute)
		spec_refuse(spec, TOPICS(BACKLIGHT), place_of(spec, key),
			    "%s: min %s is over the absolute maximum of %s",
			    panelspec_key_name(key),
			    quantity_format(lowest, PANELSPEC_UNIT_UA).text,
			    quantity_format(absolute, PANELSPEC_UNIT_UA).text);
}

void check_backlight(struct spec *spec)
{
	if (spec_in_conflict(spec, TOPICS(BACKLIGHT)))
		return;
	check_kind(spec);
	check_current(spec, PANELSPEC_KEY_LAMP_CURRENT, PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT);
	check_current(spec, PANELSPEC_KEY_LED_CURRENT, PANELSPEC_KEY_ABSOLUTE_LED_CURRENT);
	check_bands(spec);
}
