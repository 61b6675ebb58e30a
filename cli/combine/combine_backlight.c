/* SPDX-License-Identifier: MIT */
/* The PWM, lamp or LED limits of A+B. Every panel's duty bands hold. */
#include <stdlib.h>

#include "combine/combination.h"
#include "combine/match.h"
#include "spec/min_typ_max.h"

struct owned_band {
	const char *panel;
	const struct panelspec_table_band *row;
	struct panelspec_duty_band band; /* cut to the shared frequencies */
	bool merged;
};

/* The first panel that gives this status, or null. */
static const struct panelspec_panel *first_with(const struct combination *all, probe ask,
						panelspec_status status)
{
	for (size_t i = 0; i < all->count; i++)
		if (ask(all->panels[i]) == status)
			return all->panels[i];
	return NULL;
}

static void check_kinds(struct combination *all, probe ask, panelspec_status other_kind,
			const char *control)
{
	const struct panelspec_panel *with = first_with(all, ask, PANELSPEC_OK);
	const struct panelspec_panel *without = first_with(all, ask, other_kind);

	if (with && without && !all->details.conflicts[PANELSPEC_TOPIC_BACKLIGHT])
		combined_conflict(all, PANELSPEC_TOPIC_BACKLIGHT,
				  "%s is dimmed by %s, and %s is not", with->name, control,
				  without->name);
}

static bool all_take_a_duty(const struct combination *all, uint32_t period_ns)
{
	struct panelspec_range shared = { 1, period_ns }, own;

	for (size_t i = 0; i < all->count; i++) {
		if (!legal_on_times(all->panels[i], PANELSPEC_NANOSECOND_HZ, period_ns, &own))
			return false;
		shared.min = own.min > shared.min ? own.min : shared.min;
		shared.max = own.max < shared.max ? own.max : shared.max;
	}
	return shared.min <= shared.max;
}

/* Between two corners only a minimum on-time varies, and it is loosest at one end or the other. */
static void check_some_duty(struct combination *all)
{
	size_t count;
	uint32_t *corners = duty_corners(all->panels, all->count, &count);
	bool found = false;

	for (size_t i = 0; i < count && !found; i++) {
		uint32_t period_ns = PANELSPEC_NANOSECOND_HZ / corners[i];

		found = all_take_a_duty(all, period_ns - 1) || all_take_a_duty(all, period_ns) ||
			all_take_a_duty(all, period_ns + 1);
	}
	free(corners);
	if (!found)
		combined_conflict(all, PANELSPEC_TOPIC_BACKLIGHT,
				  "no duty is legal on every panel, at any PWM frequency");
}

/* Returns false if the band lies outside the shared frequencies. */
static bool cut_band(struct panelspec_duty_band *band, struct min_typ_max shared)
{
	struct min_typ_max cut = values_overlap(
		(struct min_typ_max){ band->from_hz, PANELSPEC_ABSENT, band->to_hz }, shared);

	if (present(band->from_hz))
		band->from_hz = cut.min;
	if (present(band->to_hz))
		band->to_hz = cut.max;
	return !values_empty(cut);
}

/* Other bands stay apart, so that each limit cites the panel that sets it. */
static bool same_limits(const struct panelspec_duty_band *a, const struct panelspec_duty_band *b)
{
	return a->from_hz == b->from_hz && a->to_hz == b->to_hz && a->min_ppm == b->min_ppm &&
	       a->max_ppm == b->max_ppm && a->min_on_ns == b->min_on_ns &&
	       a->nonlinear == b->nonlinear;
}

static struct panelspec_table_band merge(struct combination *all, struct owned_band *bands,
					 size_t count)
{
	struct source *sources = arena_alloc(&all->arena, count, sizeof(*sources));
	struct panelspec_duty_band merged = bands[0].band;
	size_t source_count = 0;

	for (struct owned_band *item = bands; item < bands + count; item++) {
		const struct panelspec_duty_band *next = &item->band;

		if (item->merged || !same_limits(next, &merged))
			continue;
		merged.basis = weaker_basis(merged.basis, next->basis);
		sources[source_count++] = (struct source){ item->panel, &item->row->texts };
		item->merged = true;
	}
	return (struct panelspec_table_band){ merged,
					      combined_citation(all, NULL, sources, source_count) };
}

static void combine_bands(struct combination *all)
{
	const struct panelspec_table_fact *range = combined_fact(all, PANELSPEC_KEY_PWM_FREQUENCY);
	const struct min_typ_max shared = row_values(range->key ? range : NULL);
	size_t capacity = 0, count = 0, kept = 0;

	for (size_t i = 0; i < all->count; i++)
		capacity += all->panels[i]->details->band_count;

	struct owned_band *bands = arena_alloc(&all->arena, capacity, sizeof(*bands));
	struct panelspec_table_band *rows = arena_alloc(&all->arena, capacity, sizeof(*rows));

	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_table_details *details = all->panels[i]->details;

		for (size_t j = 0; j < details->band_count; j++) {
			bands[count] =
				(struct owned_band){ all->panels[i]->name, &details->bands[j],
						     details->bands[j].band, false };
			count += cut_band(&bands[count].band, shared);
		}
	}
	for (size_t i = 0; i < count; i++)
		if (!bands[i].merged)
			rows[kept++] = merge(all, &bands[i], count - i);
	if (kept > UINT8_MAX) {
		combined_conflict(all, PANELSPEC_TOPIC_BACKLIGHT,
				  "together they have %zu duty bands, and a panel holds %d", kept,
				  UINT8_MAX);
		return;
	}
	all->details.bands = rows;
	all->details.band_count = (uint16_t)kept;
}

static void combine_pwm(struct combination *all)
{
	const char *const *conflict = &all->details.conflicts[PANELSPEC_TOPIC_BACKLIGHT];

	check_kinds(all, pwm_status, PANELSPEC_E_NO_PWM, "PWM");
	conflict_if_disjoint(all, PANELSPEC_KEY_PWM_FREQUENCY, PANELSPEC_TOPIC_BACKLIGHT);
	if (*conflict || first_with(all, pwm_status, PANELSPEC_E_NO_PWM))
		return;
	if (!all_state(all, pwm_status, "PWM limit")) {
		drop_fact(all, PANELSPEC_KEY_PWM_FREQUENCY);
		return;
	}
	check_some_duty(all);
	if (!*conflict)
		combine_bands(all);
}

static void check_currents(struct combination *all, uint32_t key, uint32_t absolute_key,
			   const char *light)
{
	const struct panelspec_table_fact *current = combined_fact(all, key);
	const struct panelspec_table_fact *absolute = combined_fact(all, absolute_key);

	conflict_if_disjoint(all, key, PANELSPEC_TOPIC_BACKLIGHT);
	conflict_if_disjoint(all, absolute_key, PANELSPEC_TOPIC_BACKLIGHT);
	if (current->key && absolute->key &&
	    values_empty((struct min_typ_max){ current->min, PANELSPEC_ABSENT, absolute->max }))
		combined_conflict(all, PANELSPEC_TOPIC_BACKLIGHT,
				  "one %s's minimum current is over another's absolute maximum",
				  light);
}

static void combine_lamp(struct combination *all)
{
	check_kinds(all, lamp_status, PANELSPEC_E_NO_LAMP, "a lamp current");
	check_currents(all, PANELSPEC_KEY_LAMP_CURRENT, PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT,
		       "lamp");
	if (!all_state(all, lamp_status, "lamp current limit") &&
	    !combined_fact(all, PANELSPEC_KEY_LAMP_CURRENT)->conflict)
		drop_fact(all, PANELSPEC_KEY_LAMP_CURRENT);
}

/* With no maximum, the typical current is the brightest level, so it must suit every panel. */
static void keep_lowest_typical(struct combination *all)
{
	struct panelspec_table_fact *shared = combined_fact(all, PANELSPEC_KEY_LED_CURRENT);

	for (size_t i = 0;
	     shared->key && !shared->conflict && !present(shared->max) && i < all->count; i++)
		shared->typ = lesser_value(shared->typ,
					   row_values(stated_row(all->panels[i], shared->key)).typ);
	if (present(shared->typ))
		shared->typ = greater_value(shared->typ, shared->min);
}

/* The LEDs' values are limits only for bare strings, and not behind a panel's own driver. */
static void combine_leds(struct combination *all)
{
	const struct panelspec_panel *bare = first_with(all, led_status, PANELSPEC_OK);
	const struct panelspec_table_fact *supply =
		combined_fact(all, PANELSPEC_KEY_BACKLIGHT_SUPPLY);

	for (size_t i = 0; bare && i < all->count; i++)
		if (stated_row(all->panels[i], PANELSPEC_KEY_BACKLIGHT_SUPPLY) &&
		    !all->details.conflicts[PANELSPEC_TOPIC_BACKLIGHT])
			combined_conflict(all, PANELSPEC_TOPIC_BACKLIGHT,
					  "%s has bare LED strings, and %s has its own driver",
					  bare->name, all->panels[i]->name);
	if (bare && !all->details.conflicts[PANELSPEC_TOPIC_BACKLIGHT] &&
	    all_state(all, led_status, "LED current limit")) {
		struct key_info current = with_role(PANELSPEC_KEY_LED_CURRENT, ROLE_FIRMWARE);
		struct key_info voltage = with_role(PANELSPEC_KEY_LED_VOLTAGE, ROLE_LOAD);

		combine_fact(all, &current, NULL);
		keep_lowest_typical(all);
		combine_fact(all, &voltage, NULL);
		check_currents(all, PANELSPEC_KEY_LED_CURRENT, PANELSPEC_KEY_ABSOLUTE_LED_CURRENT,
			       "panel");
	} else if (!supply->key || supply->conflict) {
		/* With no supply, the row would be taken for the limit of bare strings. */
		drop_fact(all, PANELSPEC_KEY_LED_CURRENT);
	}
}

void combine_backlight(struct combination *all)
{
	conflict_if_disjoint(all, PANELSPEC_KEY_BACKLIGHT_TYPE, PANELSPEC_TOPIC_BACKLIGHT);
	combine_lamp(all);
	combine_leds(all);
	combine_pwm(all);
}
