/* SPDX-License-Identifier: MIT */
/* Compares the pins of two connectors by their functions. */
#include "combine/match.h"

#include <string.h>

static bool same_function(const struct panelspec_table_pin *a, const struct panelspec_table_pin *b)
{
	/* Such a pin's index is its level, which is set apart from the wiring. */
	bool is_choice =
		a->pin.function == PANELSPEC_PIN_SELECT || a->pin.function == PANELSPEC_PIN_REVERSE;

	if (a->pin.function != b->pin.function || (a->pin.index != b->pin.index && !is_choice) ||
	    a->pin.link != b->pin.link)
		return false;
	/* Only its symbol tells what such a pin does. */
	return a->pin.function != PANELSPEC_PIN_OTHER ||
	       (a->texts.value && b->texts.value && strcmp(a->texts.value, b->texts.value) == 0);
}

static bool asks_more(uint8_t function, uint8_t than)
{
	if (than == PANELSPEC_PIN_NC)
		return function == PANELSPEC_PIN_KEEP_OPEN;
	return than == PANELSPEC_PIN_NC_OR_GROUND &&
	       (function == PANELSPEC_PIN_NC || function == PANELSPEC_PIN_KEEP_OPEN ||
		function == PANELSPEC_PIN_GROUND);
}

const struct panelspec_table_pin *stricter_pin(const struct panelspec_table_pin *a,
					       const struct panelspec_table_pin *b)
{
	if (same_function(a, b) || asks_more(a->pin.function, b->pin.function))
		return a;
	return asks_more(b->pin.function, a->pin.function) ? b : NULL;
}

static bool pinouts_match(struct pinout a, struct pinout b, bool reversed)
{
	if (a.count != b.count || pinout_size(a) != pinout_size(b))
		return false;
	for (size_t i = 0; i < a.count; i++) {
		const struct panelspec_table_pin *other = &b.pins[reversed ? b.count - 1 - i : i];
		unsigned number = a.pins[i].pin.number;

		if (other->pin.number != (reversed ? pinout_size(a) + 1 - number : number) ||
		    !stricter_pin(&a.pins[i], other))
			return false;
	}
	return true;
}

bool pinouts_agree(struct pinout a, struct pinout b)
{
	return pinouts_match(a, b, false);
}

bool pinouts_mirrored(struct pinout a, struct pinout b)
{
	return !pinouts_agree(a, b) && pinouts_match(a, b, true);
}
