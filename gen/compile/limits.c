/* SPDX-License-Identifier: MIT */
/* From a panel's details to the ranges and settings that the library enforces. */
#include "compile/stages.h"
#include "spec/axis.h"
#include "spec/min_typ_max.h"
#include "spec/pinout.h"

/* A backlight with no supply has no driver of its own, so the board's driver sets the current. */
static bool has_bare_leds(const struct spec *spec)
{
	return setting_of(spec, PANELSPEC_KEY_BACKLIGHT_TYPE) != PANELSPEC_BACKLIGHT_CCFL &&
	       !has_value(spec_row(spec, PANELSPEC_KEY_BACKLIGHT_SUPPLY));
}

static bool is_enforced(const struct spec *spec, uint32_t key)
{
	uint8_t use = timing_use(key);

	if (use)
		return (use & PANELSPEC_TABLE_DEFAULT_MODE &&
			!spec_in_conflict(spec, TOPICS(TIMING))) ||
		       (use & PANELSPEC_TABLE_HV_MODE &&
			!spec_in_conflict(spec, TOPICS(TIMING_HV)));
	if (key == PANELSPEC_KEY_LED_CURRENT || key == PANELSPEC_KEY_ABSOLUTE_LED_CURRENT)
		return has_bare_leds(spec) && !spec_in_conflict(spec, TOPICS(BACKLIGHT));
	return (key == PANELSPEC_KEY_PWM_FREQUENCY || key == PANELSPEC_KEY_LAMP_CURRENT ||
		key == PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT) &&
	       !spec_in_conflict(spec, TOPICS(BACKLIGHT));
}

static struct panelspec_table_limit limit_of(const struct panelspec_table_fact *fact)
{
	struct min_typ_max bound = row_values(fact);

	return (struct panelspec_table_limit){ fact->key, fact->basis, timing_use(fact->key),
					       bound.min, bound.typ,   bound.max };
}

static void compile_ranges(struct spec *spec)
{
	struct panelspec_table_limit *limits =
		arena_alloc(&spec->arena, spec->details.fact_count, sizeof(*limits));
	uint8_t count = 0;

	for (size_t i = 0; i < spec->details.fact_count; i++) {
		struct panelspec_table_limit limit = limit_of(&spec->facts[i]);
		/* Brightness stops at the typical current, where the only maximum is absolute. */
		bool needed = limit.key == PANELSPEC_KEY_LED_CURRENT && present(limit.typ) &&
			      present(spec_row(spec, PANELSPEC_KEY_ABSOLUTE_LED_CURRENT)->max);

		if (is_enforced(spec, limit.key) &&
		    (present(limit.min) || present(limit.max) || needed))
			limits[count++] = limit;
	}
	spec->panel.limits = limits;
	spec->panel.limit_count = count;
}

static uint32_t value_or(int32_t value, uint32_t otherwise)
{
	return present(value) ? (uint32_t)value : otherwise;
}

static void compile_duties(struct spec *spec)
{
	uint8_t count =
		spec_is_sound(spec, TOPICS(BACKLIGHT)) ? (uint8_t)spec->details.band_count : 0;
	struct panelspec_table_duty *duties = arena_alloc(&spec->arena, count, sizeof(*duties));

	for (size_t i = 0; i < count; i++) {
		const struct panelspec_duty_band *band = &spec->details.bands[i].band;

		duties[i] = (struct panelspec_table_duty){
			.from_hz = value_or(band->from_hz, 0),
			.to_hz = value_or(band->to_hz, UINT32_MAX),
			.min_ppm = value_or(band->min_ppm, 0),
			.max_ppm = value_or(band->max_ppm, PPM_WHOLE),
			.min_on_ns = value_or(band->min_on_ns, 0),
			.flags = band->nonlinear ? PANELSPEC_CLAMP_NONLINEAR : 0,
		};
	}
	spec->panel.duties = duties;
	spec->panel.duty_count = count;
}

static uint8_t setting(const struct spec *spec, uint32_t key)
{
	return spec_in_conflict(spec, topics_of(key_info(key))) ? 0
								: (uint8_t)setting_of(spec, key);
}

/* Each polarity has two bits. The syncs are those of the HV mode, where there is one. */
static void compile_polarities(struct spec *spec)
{
	static const uint8_t advice[] = { PANELSPEC_TABLE_SYNCS_ADVISED,
					  PANELSPEC_TABLE_SYNCS_ADVISED, PANELSPEC_TABLE_DE_ADVISED,
					  PANELSPEC_TABLE_EDGE_ADVISED };
	enum panelspec_topic syncs = has_timing(spec, PANELSPEC_TOPIC_TIMING_HV)
					     ? PANELSPEC_TOPIC_TIMING_HV
					     : PANELSPEC_TOPIC_TIMING;
	uint8_t stated = 0, advised = 0;

	spec->panel.step_line[PANELSPEC_TABLE_POLARITIES] = 0;
	for (uint32_t i = 0; i < LENGTH(advice); i++) {
		uint32_t key = PANELSPEC_KEY_HSYNC_ACTIVE + i;
		const struct panelspec_table_fact *row = polarity_row(
			&spec->panel, key < PANELSPEC_KEY_DE_ACTIVE ? timing_key(syncs, key) : key);

		/*
		 * If the HV mode is in conflict, the library would apply its syncs to the default
		 * mode.
		 */
		if (!row || (key < PANELSPEC_KEY_DE_ACTIVE && spec->details.conflicts[syncs]))
			continue;
		spec->panel.step_line[PANELSPEC_TABLE_POLARITIES] |= (uint8_t)(row->typ << 2 * i);
		*(row->basis == PANELSPEC_BASIS_STATED ? &stated : &advised) |= advice[i];
	}
	/* The syncs share a bit, and a printed limit must stay an error. */
	spec->panel.traits |= advised & (uint8_t)~stated;
}

static bool has_typical_porch(const struct spec *spec)
{
	for (size_t i = 0; i < spec->details.fact_count; i++) {
		uint32_t key = default_mode_key(spec->facts[i].key);

		if (present(spec->facts[i].typ) &&
		    ((key >= PANELSPEC_KEY_HFRONT_PORCH && key <= PANELSPEC_KEY_HBACK_PORCH) ||
		     (key >= PANELSPEC_KEY_VFRONT_PORCH && key <= PANELSPEC_KEY_VBACK_PORCH)))
			return true;
	}
	return false;
}

#define ONLY_LOW (1U << PANELSPEC_LEVEL_LOW)
#define ONLY_HIGH (1U << PANELSPEC_LEVEL_HIGH)

/* A bit for each level that a pin of this function has of its own, with bit 0 for none. */
static unsigned levels_of_pins(const struct spec *spec, uint8_t function)
{
	unsigned levels = 0;

	for (size_t i = 0; i < spec->details.pin_count; i++)
		if (spec->details.pins[i].pin.function == function)
			levels |= 1U << spec->details.pins[i].pin.index;
	return levels;
}

static uint8_t one_level(unsigned levels)
{
	if (levels == ONLY_LOW)
		return PANELSPEC_LEVEL_LOW;
	return levels == ONLY_HIGH ? PANELSPEC_LEVEL_HIGH : PANELSPEC_LEVEL_NONE;
}

static void compile_straps(struct spec *spec)
{
	struct panelspec_panel *panel = &spec->panel;
	unsigned reverse = levels_of_pins(spec, PANELSPEC_PIN_REVERSE);

	panel->select[0] = setting(spec, PANELSPEC_KEY_SELECT_6BIT);
	panel->select[1] = setting(spec, PANELSPEC_KEY_SELECT_8BIT);
	panel->reverse = setting(spec, PANELSPEC_KEY_REVERSE_SCAN);
	if (!panel->select[0] && !panel->select[1]) {
		panel->select[1] = one_level(levels_of_pins(spec, PANELSPEC_PIN_SELECT));
		panel->select[0] = other_level(panel->select[1]);
	}
	if (!panel->reverse)
		panel->reverse = one_level(reverse);
	/* With no one level for these pins, the library would otherwise say that there are none. */
	if (!panel->reverse && reverse & (ONLY_LOW | ONLY_HIGH))
		panel->conflicts |= (uint8_t)TOPIC_BIT(PANELSPEC_TOPIC_REVERSE);
}

static void compile_settings(struct spec *spec)
{
	struct panelspec_panel *panel = &spec->panel;

	panel->backlight = setting(spec, PANELSPEC_KEY_BACKLIGHT_TYPE);
	panel->mapping[0] = setting(spec, PANELSPEC_KEY_MAPPING_6BIT);
	panel->mapping[1] = setting(spec, PANELSPEC_KEY_MAPPING_8BIT);
	if (has_typical_porch(spec))
		panel->traits |= PANELSPEC_TABLE_TYPICAL_PORCHES;
	if (setting(spec, PANELSPEC_KEY_SYNCS_LOW))
		panel->traits |= PANELSPEC_TABLE_SYNCS_LOW;
	if (setting(spec, PANELSPEC_KEY_INTERFACE_LINKS) == 2)
		panel->traits |= PANELSPEC_TABLE_DUAL_LINK;
	if (setting(spec, PANELSPEC_KEY_SUPPLY_FOLLOWS_SIGNAL))
		panel->traits |= PANELSPEC_TABLE_SUPPLY_FOLLOWS_SIGNAL;
	for (unsigned topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		if (spec->details.conflicts[topic])
			panel->conflicts |= (uint8_t)TOPIC_BIT(topic);
}

void compile_limits(struct spec *spec)
{
	/* This runs twice for a combined spec, and that one trait is the sequence's. */
	spec->panel.traits &= PANELSPEC_TABLE_POWER_ASSUMED;
	compile_ranges(spec);
	compile_duties(spec);
	compile_settings(spec);
	compile_straps(spec);
	compile_polarities(spec);
}
