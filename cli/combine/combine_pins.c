/* SPDX-License-Identifier: MIT */
/* The pins of A+B. A connector has a table only if one wiring suits every panel. */
#include "combine/combination.h"
#include "combine/match.h"
#include "spec/vocabulary.h"

/* Notes why, if one wiring does not suit both. */
static bool pair_agrees(struct combination *all, uint32_t connector,
			const struct panelspec_panel *a, const struct panelspec_panel *b)
{
	const char *word = word_for(WORDS_CONNECTOR, connector);
	const struct pinout first = pinout_of(a, connector), second = pinout_of(b, connector);

	if (pinouts_agree(first, second))
		return true;
	if (!first.count || !second.count)
		combined_note(all, "No %s pins are stated for %s, so none are listed.", word,
			      first.count ? b->name : a->name);
	else
		combined_note(all,
			      "The %s pins of %s and %s %s, so none are listed: each needs its "
			      "own cable.",
			      word, a->name, b->name,
			      pinouts_mirrored(first, second) ? "are in reverse order" : "differ");
	return false;
}

static bool all_agree(struct combination *all, uint32_t connector)
{
	for (size_t b = 1; b < all->count; b++)
		for (size_t a = 0; a < b; a++)
			if (!pair_agrees(all, connector, all->panels[a], all->panels[b]))
				return false;
	return true;
}

/* The level that a select or reverse pin has of its own in A+B. Opposite ones are a conflict. */
static uint8_t shared_level(struct combination *all, uint32_t connector, size_t index)
{
	const struct panelspec_table_pin *pin = &pinout_of(all->panels[0], connector).pins[index];
	bool selects = pin->pin.function == PANELSPEC_PIN_SELECT, any_own = false;
	const char *each = NULL;
	unsigned levels = 0;

	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_table_pin *own =
			&pinout_of(all->panels[i], connector).pins[index];
		uint8_t level = strap_level(all->panels[i], own);

		any_own |= own->pin.index != PANELSPEC_LEVEL_NONE;
		levels |= 1U << level;
		if (level)
			combined_list(all, &each, ", ", "%s on %s", word_for(WORDS_LEVEL, level),
				      all->panels[i]->name);
	}
	if (any_own && levels >> PANELSPEC_LEVEL_LOW & levels >> PANELSPEC_LEVEL_HIGH & 1)
		combined_conflict(all, selects ? PANELSPEC_TOPIC_SELECT : PANELSPEC_TOPIC_REVERSE,
				  "pin %u (%s) for %s is %s", pin->pin.number,
				  pin->texts.value ? pin->texts.value : "no symbol",
				  selects ? "8 bits" : "a reversed scan", each);
	return any_own && !(levels & (levels - 1)) ? strap_level(all->panels[0], pin)
						   : PANELSPEC_LEVEL_NONE;
}

/* A pin's own level goes with its table. */
static void note_lost_straps(struct combination *all, uint32_t connector)
{
	for (size_t i = 0; i < all->count; i++) {
		struct pinout pinout = pinout_of(all->panels[i], connector);
		const char *symbols = NULL;

		for (size_t at = 0; at < pinout.count; at++) {
			const struct panelspec_table_pin *pin = &pinout.pins[at];

			if (strap_key(pin->pin.function) && pin->pin.index)
				combined_append(all, &symbols, ", ", pin->texts.value);
		}
		if (symbols)
			combined_note(all,
				      "Where %s is fitted, set its straps by its own spec: %s.",
				      all->panels[i]->name, symbols);
	}
}

static struct panelspec_table_pin shared_pin(struct combination *all, uint32_t connector,
					     size_t index)
{
	struct source *sources = arena_alloc(&all->arena, all->count, sizeof(*sources));
	struct panelspec_table_pin shared = pinout_of(all->panels[0], connector).pins[index];

	for (size_t i = 0; i < all->count; i++) {
		const struct panelspec_table_pin *pin =
			&pinout_of(all->panels[i], connector).pins[index];

		if (stricter_pin(&shared, pin) == pin)
			shared = *pin;
		sources[i] = (struct source){ all->panels[i]->name, &pin->texts };
	}
	shared.texts = combined_citation(all, shared.texts.value, sources, all->count);
	if (shared.pin.function == PANELSPEC_PIN_SELECT ||
	    shared.pin.function == PANELSPEC_PIN_REVERSE)
		shared.pin.index = shared_level(all, connector, index);
	return shared;
}

void combine_pins(struct combination *all)
{
	struct panelspec_table_pin *pins =
		arena_alloc(&all->arena, all->panels[0]->details->pin_count, sizeof(*pins));

	for (uint32_t connector = 0; connector < CONNECTOR_COUNT; connector++) {
		if (!all_agree(all, connector)) {
			note_lost_straps(all, connector);
			continue;
		}
		for (size_t i = 0; i < pinout_of(all->panels[0], connector).count; i++)
			pins[all->details.pin_count++] = shared_pin(all, connector, i);
	}
	all->details.pins = pins;
}
