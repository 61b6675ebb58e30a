/* SPDX-License-Identifier: MIT */
/* Comparing connectors, and their pins by function. */
#include <string.h>

#include "combine/match.h"
#include "compare/comparison.h"
#include "spec/vocabulary.h"

static const struct connector {
	uint32_t id, part_key, mate_key;
} connectors[] = {
	{ PANELSPEC_CONNECTOR_SIGNAL, PANELSPEC_KEY_CONNECTOR_SIGNAL,
	  PANELSPEC_KEY_CONNECTOR_SIGNAL_MATE },
	{ PANELSPEC_CONNECTOR_BACKLIGHT, PANELSPEC_KEY_CONNECTOR_BACKLIGHT,
	  PANELSPEC_KEY_CONNECTOR_BACKLIGHT_MATE },
	{ PANELSPEC_CONNECTOR_LIGHT_BAR, PANELSPEC_KEY_CONNECTOR_LIGHT_BAR,
	  PANELSPEC_KEY_CONNECTOR_LIGHT_BAR_MATE },
};

/* The level that a new strap gets from a pin that was grounded or open, if it is known. */
static int32_t inherited_level(const struct comparison *comparison, uint8_t was, uint32_t open_key)
{
	int32_t open = row_value(comparison->new, open_key, PANELSPEC_LEVEL_NONE);

	if (was == PANELSPEC_PIN_GROUND ||
	    (was == PANELSPEC_PIN_NC_OR_GROUND && open == PANELSPEC_LEVEL_LOW))
		return PANELSPEC_LEVEL_LOW;
	return was == PANELSPEC_PIN_NC || was == PANELSPEC_PIN_KEEP_OPEN ? open
									 : PANELSPEC_LEVEL_NONE;
}

/* Why the old wiring does no harm on a pin that has gained a function, or null. */
static const char *harmless_gain(const struct comparison *comparison, uint8_t was,
				 const struct panelspec_table_pin *pin)
{
	const struct panelspec_panel *new = comparison->new;
	const struct panelspec_pin *now = &pin->pin;
	int32_t own = strap_level(new, pin);
	const uint8_t *mapping = comparison->old->mapping;
	/* The depth of an old panel that has only one, as an index into `mapping`; or -1. */
	int depth = !mapping[0] == !mapping[1] ? -1 : !mapping[0];
	int32_t level;

	switch (now->function) {
	case PANELSPEC_PIN_REVERSE:
		level = inherited_level(comparison, was, PANELSPEC_KEY_REVERSE_OPEN);
		return level && own && level != own ? "as it is wired, the scan is normal" : NULL;
	case PANELSPEC_PIN_SELECT:
		level = inherited_level(comparison, was, PANELSPEC_KEY_SELECT_OPEN);
		return level && depth >= 0 && new->mapping[depth] && own &&
				       (level == own) == (depth == 1)
			       ? "as it is wired, it selects the old panel's depth"
			       : NULL;
	case PANELSPEC_PIN_STRAP:
		return was == PANELSPEC_PIN_GROUND && own == PANELSPEC_LEVEL_LOW
			       ? "as it is wired, it is low"
			       : NULL;
	case PANELSPEC_PIN_DATA_N:
	case PANELSPEC_PIN_DATA_P:
		return was == PANELSPEC_PIN_NC && now->index == 3 && depth == 0 && new->mapping[0]
			       ? "6 bits do not use that lane"
			       : NULL;
	default:
		return NULL;
	}
}

/* Sets `change` and `remark`, unless every wiring that suits the old pin suits the new one. */
static bool compare_pin(const struct comparison *comparison, const struct panelspec_table_pin *was,
			const struct panelspec_table_pin *now, enum change *change,
			const char **remark)
{
	uint8_t from = was->pin.function, to = now->pin.function;
	uint8_t old_level = strap_level(comparison->old, was),
		new_level = strap_level(comparison->new, now);

	if (stricter_pin(was, now) == was) {
		*change = old_level && new_level ? CHANGE_HARDWARE_CERTAIN : CHANGE_UNKNOWN;
		*remark = old_level && new_level ? "it needs the other level"
						 : "only one spec gives its level";
		/* Straps with no level of their own are left to the panel's rows. */
		return strap_key(to) && (was->pin.index || now->pin.index) &&
		       old_level != new_level;
	}
	*change = from == PANELSPEC_PIN_NC_OR_GROUND ? CHANGE_HARDWARE : CHANGE_HARDWARE_CERTAIN;
	*remark = harmless_gain(comparison, from, now);
	if (*remark) {
		*change = CHANGE_INFORMATION;
	} else if (to == PANELSPEC_PIN_KEEP_OPEN) {
		*change = from == PANELSPEC_PIN_NC ? CHANGE_HARDWARE : *change;
		*remark = "it must now be left open";
	} else if (to == PANELSPEC_PIN_NC &&
		   (from == PANELSPEC_PIN_GROUND || from == PANELSPEC_PIN_NC_OR_GROUND)) {
		*change = CHANGE_UNKNOWN;
		*remark = "the new spec does not say that it may be grounded";
	}
	return true;
}

static struct phrase pin_text(const struct panelspec_table_pin *pin)
{
	struct phrase text = phrase("%s (%s)", pin_function_word(&pin->pin).text,
				    pin->texts.value ? pin->texts.value : "no symbol");

	if (strap_key(pin->pin.function) && pin->pin.index)
		phrase_add(&text, ", %s %s", strap_key(pin->pin.function),
			   word_for(WORDS_LEVEL, pin->pin.index));
	return text;
}

/* The light bar's connector only joins the panel to its own driver board. */
static void add_pins(struct comparison *comparison, uint32_t connector, enum change change,
		     const char *what, const char *was, const char *now, const char *remark)
{
	add_difference(comparison,
		       connector == PANELSPEC_CONNECTOR_LIGHT_BAR ? CHANGE_INFORMATION : change,
		       phrase("pins.%s", word_for(WORDS_CONNECTOR, connector)).text, what, was, now,
		       remark);
}

/* Returns whether any pin differs. */
static bool compare_each_pin(struct comparison *comparison, uint32_t connector, struct pinout old,
			     struct pinout new)
{
	size_t before = comparison->count;

	for (unsigned number = 1; number <= pinout_size(old); number++) {
		const struct panelspec_table_pin *was = pinout_pin(old, number);
		const struct panelspec_table_pin *now = pinout_pin(new, number);
		struct phrase what =
			phrase("%s pin %u", word_for(WORDS_CONNECTOR, connector), number);
		enum change change = CHANGE_UNKNOWN;
		const char *remark = NULL;

		if (was && now ? compare_pin(comparison, was, now, &change, &remark) : was || now)
			add_pins(comparison, connector, change, what.text,
				 was ? pin_text(was).text : NULL, now ? pin_text(now).text : NULL,
				 remark);
	}
	return comparison->count > before;
}

/* "5 pins (1-2 vcc, 3 ground, ...)", with the functions only where they are few. */
static struct phrase pinout_text(struct pinout pinout)
{
	const size_t few_pins = 12;
	struct phrase text = phrase("%u pins", pinout_size(pinout));

	if (pinout.count == 0 || pinout.count > few_pins)
		return text;
	for (size_t first = 0, last = 0; first < pinout.count; first = ++last) {
		const struct panelspec_pin *pin = &pinout.pins[first].pin;

		while (last + 1 < pinout.count &&
		       pinout.pins[last + 1].pin.number == pinout.pins[last].pin.number + 1 &&
		       strcmp(pin_function_word(&pinout.pins[last + 1].pin).text,
			      pin_function_word(pin).text) == 0)
			last++;
		phrase_add(&text, "%s%u", first ? ", " : " (", pin->number);
		if (last > first)
			phrase_add(&text, "-%u", pinout.pins[last].pin.number);
		phrase_add(&text, " %s", pin_function_word(pin).text);
	}
	phrase_add(&text, ")");
	return text;
}

static void compare_pins(struct comparison *comparison, uint32_t connector, struct pinout old,
			 struct pinout new)
{
	struct phrase what = phrase("%s pins", word_for(WORDS_CONNECTOR, connector));
	struct phrase was = pinout_text(old), now = pinout_text(new);

	if (!old.count && !new.count)
		return;
	if (!old.count || !new.count)
		add_pins(comparison, connector, CHANGE_UNKNOWN, what.text,
			 old.count ? was.text : NULL, new.count ? now.text : NULL, NULL);
	else if (pinout_size(old) != pinout_size(new))
		add_pins(comparison, connector, CHANGE_HARDWARE_CERTAIN, what.text, was.text,
			 now.text, "it needs another cable");
	else if (pinouts_mirrored(old, new))
		add_pins(comparison, connector, CHANGE_HARDWARE_CERTAIN, what.text, was.text,
			 phrase("the same %u pins in reverse order", pinout_size(new)).text,
			 "the old cable would put each signal on the wrong pin");
	else if (!compare_each_pin(comparison, connector, old, new))
		add_same(comparison, what.text);
}

static enum part_match match_rows(const struct comparison *comparison, uint32_t key)
{
	const struct panelspec_table_fact *was = stated_row(comparison->old, key);
	const struct panelspec_table_fact *now = stated_row(comparison->new, key);

	return was && now ? match_parts(was->texts.value, now->texts.value, NULL) : PARTS_UNKNOWN;
}

static bool either_states(const struct comparison *comparison, uint32_t key)
{
	return stated_row(comparison->old, key) || stated_row(comparison->new, key);
}

/* Another part number matters only if the old plug does not fit it. */
static void compare_parts(struct comparison *comparison, const struct connector *connector,
			  bool other_size)
{
	enum part_match part = match_rows(comparison, connector->part_key);
	enum part_match mate = match_rows(comparison, connector->mate_key);
	bool has_part = either_states(comparison, connector->part_key);

	if (connector->id == PANELSPEC_CONNECTOR_LIGHT_BAR)
		return;
	if (has_part && part != PARTS_SAME && mate != PARTS_SAME) {
		bool other = other_size || mate == PARTS_DIFFER;

		add_rows(comparison, connector->part_key,
			 other ? CHANGE_HARDWARE_CERTAIN : CHANGE_UNKNOWN,
			 other ? "it needs another plug"
			       : "the specs do not say whether one plug fits both");
	}
	/* Comparing the connector has already decided this. */
	if (has_part && mate != PARTS_SAME && either_states(comparison, connector->mate_key))
		add_rows(comparison, connector->mate_key, CHANGE_INFORMATION, NULL);
	compare_key(comparison, connector->mate_key);
}

void compare_connectors(struct comparison *comparison)
{
	for (size_t i = 0; i < LENGTH(connectors); i++) {
		struct pinout old = pinout_of(comparison->old, connectors[i].id);
		struct pinout new = pinout_of(comparison->new, connectors[i].id);

		compare_pins(comparison, connectors[i].id, old, new);
		compare_parts(comparison, &connectors[i],
			      old.count > 0 && new.count > 0 &&
				      pinout_size(old) != pinout_size(new));
	}
}
