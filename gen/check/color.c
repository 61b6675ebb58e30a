/* SPDX-License-Identifier: MIT */
/* Checks the interface, the mappings and the straps against each other. */
#include "check/checks.h"
#include "spec/pinout.h"
#include "spec/vocabulary.h"

static int32_t interface_of(int32_t mapping)
{
	return is_parallel((uint32_t)mapping) ? PANELSPEC_INTERFACE_RGB : PANELSPEC_INTERFACE_LVDS;
}

/* Where the spec names no interface, the first mapping does. */
static void check_mapping(struct spec *spec, uint32_t key, int bits, int32_t *interface)
{
	int32_t mapping = setting_of(spec, key);
	const char *word = word_for(WORDS_MAPPING, mapping);

	if (!mapping)
		return;
	if (!*interface)
		*interface = interface_of(mapping);
	if ((int)depth_of((uint32_t)mapping) != bits)
		spec_refuse(spec, TOPICS(COLOR), place_of(spec, key),
			    "%s: %s has %d bits a colour, not %d", panelspec_key_name(key), word,
			    (int)depth_of((uint32_t)mapping), bits);
	else if (interface_of(mapping) != *interface)
		spec_refuse(spec, TOPICS(COLOR), place_of(spec, key),
			    "%s: %s is a mapping for %s, but the interface is %s",
			    panelspec_key_name(key), word,
			    word_for(WORDS_INTERFACE, interface_of(mapping)),
			    word_for(WORDS_INTERFACE, *interface));
}

/* The group's level is that of some pin, so it cannot be the opposite of every pin's level. */
static void check_strap(struct spec *spec, uint32_t key, uint8_t function)
{
	uint8_t level = (uint8_t)setting_of(spec, key);
	uint8_t against = key == PANELSPEC_KEY_SELECT_6BIT ? level : other_level(level);
	size_t pins = 0, opposed = 0;

	for (size_t i = 0; i < spec->details.pin_count; i++) {
		const struct panelspec_pin *pin = &spec->details.pins[i].pin;

		pins += pin->function == function;
		opposed += pin->function == function && pin->index == against;
	}
	if (level && pins && opposed == pins)
		spec_refuse(spec, topics_of(key_info(key)), place_of(spec, key),
			    "%s: it is %s, but each pin's own level is the other",
			    panelspec_key_name(key), word_for(WORDS_LEVEL, level));
}

void check_color(struct spec *spec)
{
	int32_t interface = setting_of(spec, PANELSPEC_KEY_INTERFACE_TYPE);
	int32_t select = setting_of(spec, PANELSPEC_KEY_SELECT_6BIT);

	if (!spec_in_conflict(spec, TOPICS(COLOR))) {
		check_mapping(spec, PANELSPEC_KEY_MAPPING_6BIT, 6, &interface);
		check_mapping(spec, PANELSPEC_KEY_MAPPING_8BIT, 8, &interface);
	}
	if (interface == PANELSPEC_INTERFACE_RGB &&
	    setting_of(spec, PANELSPEC_KEY_INTERFACE_LINKS) == 2)
		spec_refuse(spec, 0, place_of(spec, PANELSPEC_KEY_INTERFACE_LINKS),
			    "interface.links: only LVDS has two links");
	if (select && select == setting_of(spec, PANELSPEC_KEY_SELECT_8BIT) &&
	    !spec_in_conflict(spec, TOPICS(SELECT)))
		spec_refuse(spec, TOPICS(SELECT), place_of(spec, PANELSPEC_KEY_SELECT_8BIT),
			    "straps.select_8bit: %s cannot select both 6 and 8 bits",
			    word_for(WORDS_LEVEL, select));
	check_strap(spec, PANELSPEC_KEY_SELECT_6BIT, PANELSPEC_PIN_SELECT);
	check_strap(spec, PANELSPEC_KEY_SELECT_8BIT, PANELSPEC_PIN_SELECT);
	check_strap(spec, PANELSPEC_KEY_REVERSE_SCAN, PANELSPEC_PIN_REVERSE);
}
