/* SPDX-License-Identifier: MIT */
/* Follows a supply through its regulators: its voltage, what switches it, and the waits. */
#include <string.h>

#include "board/inspection.h"
#include "power/plan.h"
#include "report/facts.h"
#include "spec/min_typ_max.h"

enum {
	MAX_REGULATORS = 8, /* in a chain, which a bad tree may close into a ring */
	UV_PER_MV = 1000
};

static const struct rail {
	uint32_t key, absolute_key;
	enum wait_id startup, feed;
} rails[] = {
	[PANELSPEC_LINE_VCC] = { PANELSPEC_KEY_VCC, PANELSPEC_KEY_ABSOLUTE_VCC, WAIT_VCC_STARTUP,
				 WAIT_VCC_FEED },
	[PANELSPEC_LINE_BACKLIGHT_SUPPLY] = { PANELSPEC_KEY_BACKLIGHT_SUPPLY,
					      PANELSPEC_KEY_ABSOLUTE_BACKLIGHT_SUPPLY,
					      WAIT_LED_STARTUP, WAIT_LED_FEED },
};

struct supply {
	struct inspection *inspection;
	const struct tree_reader *reader;
	uint32_t line;
	const char *name;
	const struct tree_node *user;
	const struct tree_node *chain[MAX_REGULATORS]; /* from the user outward */
	size_t length;
};

static bool is_fixed(const struct supply *supply, const struct tree_node *node)
{
	return tree_is_compatible(supply->reader->tree, node, "regulator-fixed");
}

static struct figures figures_of(const struct supply *supply, uint32_t key)
{
	return row_figures(stated_row(supply->inspection->panel, key));
}

static struct phrase volts(int64_t mv)
{
	return amount(mv, PANELSPEC_UNIT_MV);
}

static void add_voltage_breach(const struct supply *supply, struct phrase text, uint32_t key,
			       int64_t mv)
{
	const struct panelspec_panel *panel = supply->inspection->panel;
	const struct rail *rail = &rails[supply->line];
	const struct figures fact = figures_of(supply, key);
	const bool assumed = stated_row(panel, key)->basis == PANELSPEC_BASIS_ASSUMED;
	const int32_t absolute = figures_of(supply, rail->absolute_key).max;
	const bool under = mv < fact.min;
	const int32_t limit = under ? fact.min : fact.max;
	const int32_t typical = figures_of(supply, rail->key).typ;

	if (key == rail->key)
		phrase_add(&text, ", %s of %s%s", under ? "under the minimum" : "over the maximum",
			   volts(limit).text, fact_citation(panel, key).text);
	if (present(absolute) && mv > absolute)
		phrase_add(&text,
			   ", past the absolute maximum of %s%s, which can destroy the panel",
			   volts(absolute).text, fact_citation(panel, rail->absolute_key).text);
	add_finding(supply->inspection->of_board,
		    (struct finding){ .kind = assumed ? FINDING_WARNING : FINDING_ERROR,
				      .rule = under ? "under_min" : "over_max",
				      .key = key,
				      .value = mv,
				      .limit = limit },
		    "%s; it needs a regulator of %s", text.text,
		    volts(present(typical) ? typical : limit).text);
}

/* A fixed regulator with no voltage is a switch, and passes on its own supply's. */
static const struct tree_node *read_voltage(const struct supply *supply, struct panelspec_range *uv)
{
	for (size_t i = 0; i < supply->length; i++) {
		const struct tree_node *node = supply->chain[i];
		const bool least =
			tree_number(supply->reader, node, "regulator-min-microvolt", &uv->min);
		const bool most =
			tree_number(supply->reader, node, "regulator-max-microvolt", &uv->max);

		if (!is_fixed(supply, node) || (least && most))
			return least && most ? node : NULL;
		if (least || most) {
			uv->min = uv->max = least ? uv->min : uv->max;
			return node;
		}
	}
	return NULL;
}

static void judge_voltage(const struct supply *supply)
{
	struct inspection *inspection = supply->inspection;
	const struct rail *rail = &rails[supply->line];
	const struct figures fact = figures_of(supply, rail->key);
	const int32_t absolute = figures_of(supply, rail->absolute_key).max;
	struct panelspec_range uv;
	const struct tree_node *source = read_voltage(supply, &uv);

	if (!source) {
		add_unjudged(inspection->of_board, "the voltage of %s: %s gives none in this file",
			     supply->name, tree_path(supply->chain[0]).text);
		return;
	}
	/* Each is rounded away from the limit that it may break. */
	const int64_t least = ((int64_t)uv.min + UV_PER_MV - 1) / UV_PER_MV,
		      most = uv.max / UV_PER_MV;
	const struct phrase text =
		phrase("%s, the power-supply of %s, gets %s%s%s from %s", supply->name,
		       tree_path(supply->user).text, volts(least).text, least < most ? " to " : "",
		       least < most ? volts(most).text : "", tree_path(source).text);

	if (most < fact.min) {
		add_voltage_breach(supply, text, rail->key, most);
	} else if (present(fact.max) && least > fact.max) {
		add_voltage_breach(supply, text, rail->key, least);
	} else if (present(absolute) && least > absolute) {
		add_voltage_breach(supply, text, rail->absolute_key, least);
	} else if (least < fact.min || (present(fact.max) && most > fact.max)) {
		add_unjudged(inspection->of_board, "%s, and only part of that is legal", text.text);
		return;
	} else if ((!present(fact.min) && (!present(fact.typ) || least < fact.typ)) ||
		   (!present(fact.max) && most > fact.typ)) {
		add_unjudged(inspection->of_board, "%s, and the spec gives no limit there",
			     text.text);
		return;
	}
	add_note(inspection->judged, "the voltage of %s", supply->name);
}

/* Any but a fixed one has a switch of its own, and another file may give a fixed one its GPIO. */
static bool has_switch(const struct supply *supply, const struct tree_node *node)
{
	return !is_fixed(supply, node) || tree_has(supply->reader, node, "gpio") ||
	       tree_has(supply->reader, node, "gpios");
}

/* The place in the chain of the first that Linux switches. Nothing beyond one that stays on is. */
static size_t next_switch(const struct supply *supply, size_t from)
{
	for (size_t i = from; i < supply->length; i++) {
		if (tree_has(supply->reader, supply->chain[i], "regulator-always-on"))
			break;
		if (has_switch(supply, supply->chain[i]))
			return i;
	}
	return supply->length;
}

/* Another user of any regulator up to this place, which may keep it on. */
static const struct tree_node *other_user(const struct supply *supply, size_t place)
{
	for (size_t i = 0; i <= place; i++)
		for (const struct tree_property *link = supply->chain[i]->links; link;
		     link = link->next_link)
			if (link->node != (i ? supply->chain[i - 1] : supply->user) &&
			    !tree_disabled_by(supply->reader->tree, link->node))
				return link->node;
	return NULL;
}

static struct wait wait_of(const struct supply *supply, const struct tree_node *node,
			   const char *property, bool zero_if_absent)
{
	struct wait wait = { .property = property, .node = node, .unit_us = 1 };

	if (tree_number(supply->reader, node, property, &wait.value) || zero_if_absent)
		return wait;
	return (struct wait){ .unknown = true };
}

/* Only a fixed regulator, or one that may be, has the two delays. A PMIC's driver has its own. */
static struct wait startup_of(const struct supply *supply, const struct tree_node *node)
{
	const struct wait ramp = wait_of(supply, node, "regulator-enable-ramp-delay", false);
	const bool fixed = is_fixed(supply, node);

	if (ramp.value || !(fixed || node->external ||
			    tree_is_compatible(supply->reader->tree, node, "regulator-gpio")))
		return ramp;
	return wait_of(supply, node, "startup-delay-us", !node->external);
}

static struct wait off_time_of(const struct supply *supply, const struct tree_node *node)
{
	if (node->external || is_fixed(supply, node))
		return wait_of(supply, node, "off-on-delay-us", !node->external);
	return (struct wait){ 0 };
}

static void read_waits(const struct supply *supply, size_t place)
{
	const struct tree_node *node = supply->chain[place], *other = other_user(supply, place);
	const struct rail *rail = &rails[supply->line];
	const size_t feed = next_switch(supply, place + 1);
	const bool vcc = supply->line == PANELSPEC_LINE_VCC;
	const bool boot_on = tree_has(supply->reader, node, "regulator-boot-on");
	struct wait *waits = supply->inspection->cycle.waits;

	waits[rail->startup] = startup_of(supply, node);
	if (vcc)
		waits[WAIT_OFF_ON] = off_time_of(supply, node);
	if (feed < supply->length && is_fixed(supply, supply->chain[feed]) &&
	    !other_user(supply, feed)) {
		waits[rail->feed] = startup_of(supply, supply->chain[feed]);
		if (vcc)
			waits[WAIT_FEED_OFF_ON] = off_time_of(supply, supply->chain[feed]);
	}
	list_unread(supply->inspection, node, DELAY_PARTS);
	supply->inspection->led_may_stay_on = !vcc && (other || boot_on);
	if (other)
		add_unjudged(supply->inspection->of_board,
			     "the sequence while %s keeps %s on, as none of its delays counts then",
			     tree_path(other).text, tree_path(node).text);
	if (boot_on)
		add_unjudged(supply->inspection->of_board,
			     "the first power-on: %s has regulator-boot-on, so %s is on before the "
			     "driver asks",
			     tree_path(node).text, supply->name);
}

static void report_unswitched(const struct supply *supply)
{
	struct inspection *inspection = supply->inspection;
	const struct panelspec_board board = {
		.flags = inspection->cycle.board->flags & PANELSPEC_BOARD_ALLOW_ASSUMED,
		.lacking_lines = 1U << supply->line,
	};
	const struct tree_node *node = supply->chain[0];
	struct power_plan plan;

	if (power_plan_make(inspection->panel, &board, &plan) != PANELSPEC_OK ||
	    !(plan.schedule.needed_lines >> supply->line & 1))
		return;
	if (is_fixed(supply, node) && has_switch(supply, node) &&
	    tree_has(supply->reader, node, "regulator-always-on"))
		add_warning(inspection->of_board, "supply_always_on",
			    "the datasheet wants %s switched with the signal; remove "
			    "regulator-always-on from %s",
			    supply->name, tree_path(node).text);
	else
		add_note(inspection->of_board,
			 "the datasheet wants %s switched with the signal, and %s stays on",
			 supply->name, tree_path(node).text);
}

const struct tree_node *inspect_supply(struct inspection *inspection, const struct tree_node *user,
				       uint32_t line, const struct tree_node *already_on)
{
	const struct tree_reader *reader = &inspection->reader;
	struct supply supply = { .inspection = inspection,
				 .reader = reader,
				 .line = line,
				 .name = line == PANELSPEC_LINE_VCC ? "VCC"
								    : "the backlight supply",
				 .user = user };
	struct linux_cycle *cycle = &inspection->cycle;

	for (const struct tree_node *node = tree_link(reader, user, "power-supply");
	     node && supply.length < MAX_REGULATORS; node = tree_link(reader, node, "vin-supply"))
		supply.chain[supply.length++] = node;
	if (!supply.length) {
		const bool elsewhere = tree_has(reader, user, "power-supply");

		add_unjudged(inspection->of_board, "%s: %s", supply.name,
			     phrase(elsewhere ? "the power-supply of %s is not in this file"
					      : "%s has no power-supply here",
				    tree_path(user).text)
				     .text);
		if (!elsewhere)
			*(user->external ? &cycle->unwatched : &cycle->lacking) |= 1U << line;
		cycle->waits[rails[line].startup].unknown = elsewhere || user->external;
		cycle->waits[WAIT_OFF_ON].unknown |= elsewhere && line == PANELSPEC_LINE_VCC;
		return NULL;
	}
	note_disabled(inspection, supply.chain[0]);
	judge_voltage(&supply);

	const size_t place = next_switch(&supply, 0);
	if (place == supply.length || supply.chain[place] == already_on) {
		cycle->lacking |= 1U << line;
		report_unswitched(&supply);
		return NULL;
	}
	read_waits(&supply, place);
	return supply.chain[place];
}
