/* SPDX-License-Identifier: MIT */
/* Follows a supply through its regulators: its voltage, what switches it, and the waits. */
#include <string.h>

#include "board/inspection.h"
#include "power/plan.h"
#include "report/facts.h"
#include "spec/min_typ_max.h"

enum {
	UV_PER_MV = 1000,
	MAX_REGULATORS = 8 /* in a chain, which a bad tree may close into a ring */
};

static const struct rail {
	uint32_t key, absolute_key;
	enum wait_id startup, feed;
	const char *name, *voltage;
} rails[] = {
	[PANELSPEC_LINE_VCC] = { PANELSPEC_KEY_VCC, PANELSPEC_KEY_ABSOLUTE_VCC, WAIT_VCC_STARTUP,
				 WAIT_VCC_FEED, "VCC", "the voltage of VCC" },
	[PANELSPEC_LINE_BACKLIGHT_SUPPLY] = { PANELSPEC_KEY_BACKLIGHT_SUPPLY,
					      PANELSPEC_KEY_ABSOLUTE_BACKLIGHT_SUPPLY,
					      WAIT_LED_STARTUP, WAIT_LED_FEED,
					      "the backlight supply",
					      "the voltage of the backlight supply" },
};

struct supply {
	struct inspection *inspection;
	const struct tree_reader *reader;
	uint32_t line;
	const char *name;
	const struct tree_node *user;
	const char *property;
	const struct tree_node *chain[MAX_REGULATORS]; /* from the user outward */
	size_t length;
	const struct supply *vcc; /* the backlight supply's has VCC's regulators */
	bool is_other; /* it is not the line's first supply, so only too high a voltage counts */
	const char *doubt; /* why a breach is not certain, or null */
};

static struct supply follow_supply(struct inspection *inspection, const struct tree_node *user,
				   const char *property, uint32_t line)
{
	const struct tree_reader *reader = &inspection->reader;
	struct supply supply = { inspection,       reader, line,
				 rails[line].name, user,   .property = property };

	for (const struct tree_node *node = tree_link(reader, user, property);
	     node && supply.length < MAX_REGULATORS; node = tree_link(reader, node, "vin-supply"))
		supply.chain[supply.length++] = node;
	return supply;
}

static bool is_fixed(const struct supply *supply, const struct tree_node *node)
{
	return tree_is_compatible(supply->reader->tree, node, "regulator-fixed");
}

static struct min_typ_max values_of(const struct supply *supply, uint32_t key)
{
	return row_values(stated_row(supply->inspection->panel, key));
}

static struct phrase volts(int64_t mv)
{
	return amount(mv, PANELSPEC_UNIT_MV);
}

/* Any but a fixed one has a switch of its own, and another file may give a fixed one its GPIO. */
static bool has_switch(const struct supply *supply, const struct tree_node *node)
{
	return !is_fixed(supply, node) || node->external ||
	       tree_has(supply->reader, node, "gpio") || tree_has(supply->reader, node, "gpios");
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

/* `place` is the regulator that sets the voltage. Changing a shared one can destroy its users. */
static void add_voltage_breach(const struct supply *supply, struct phrase text, uint32_t key,
			       int64_t mv, size_t place)
{
	const struct panelspec_panel *panel = supply->inspection->panel;
	const struct rail *rail = &rails[supply->line];
	const struct min_typ_max fact = values_of(supply, key);
	const int32_t absolute = values_of(supply, rail->absolute_key).max;
	const bool under = mv < fact.min;
	const int32_t limit = under ? fact.min : fact.max;
	const int32_t typical = values_of(supply, rail->key).typ;
	const struct phrase needed = volts(present(typical) ? typical : limit);
	const struct tree_node *other = other_user(supply, place);
	bool logic_rail = false;

	/* Many boards name the logic rail as the backlight's supply, and wire the LEDs elsewhere.
	 */
	for (size_t i = 0; under && supply->vcc && i < supply->vcc->length; i++)
		logic_rail |= supply->vcc->chain[i] == supply->chain[place] &&
			      next_switch(supply, 0) == supply->length;

	const bool certain = !logic_rail && !supply->doubt &&
			     stated_row(panel, key)->basis != PANELSPEC_BASIS_ASSUMED;

	if (key == rail->key)
		phrase_add(&text, ", %s of %s%s", under ? "under the minimum" : "over the maximum",
			   volts(limit).text, fact_citation(panel, key).text);
	if (present(absolute) && mv > absolute)
		phrase_add(&text,
			   ", past the absolute maximum of %s%s, which can destroy the panel",
			   volts(absolute).text, fact_citation(panel, rail->absolute_key).text);
	if (supply->doubt)
		phrase_add(&text, "; %s", supply->doubt);
	else if (logic_rail)
		phrase_add(&text,
			   "; that rail stays on and also feeds the panel's logic, so the LED "
			   "converter is probably wired to another. Make sure that it gets %s, and "
			   "do not raise this rail",
			   needed.text);
	else if (other)
		phrase_add(&text, "; it needs a separate supply of %s, because %s shares this one",
			   needed.text, tree_path(other).text);
	else
		phrase_add(&text, "; it needs a regulator of %s%s", needed.text,
			   supply->inspection->partial ? " that feeds nothing else" : "");
	add_finding(supply->inspection->of_board,
		    (struct finding){ .kind = certain ? FINDING_ERROR : FINDING_WARNING,
				      .rule = under ? "under_min" : "over_max",
				      .key = key,
				      .value = mv,
				      .limit = limit },
		    "%s", text.text);
}

/* A fixed regulator with no voltage is a switch, and passes on its own supply's. */
static bool read_voltage(struct supply *supply, struct panelspec_range *uv, size_t *place)
{
	for (*place = 0; *place < supply->length; ++*place) {
		const struct tree_node *node = supply->chain[*place];
		const bool has_min =
			tree_number(supply->reader, node, "regulator-min-microvolt", &uv->min);
		const bool has_max =
			tree_number(supply->reader, node, "regulator-max-microvolt", &uv->max);

		if (has_min != has_max)
			uv->min = uv->max = has_min ? uv->min : uv->max;
		if (has_min != has_max && !is_fixed(supply, node))
			supply->doubt = "this file gives only one end of that regulator's range";
		if (has_min || has_max || !is_fixed(supply, node))
			return has_min || has_max;
	}
	return false;
}

/* Returns false if the voltage is still to be listed as not checked. */
static bool check_voltage(struct supply *supply)
{
	struct inspection *inspection = supply->inspection;
	const struct rail *rail = &rails[supply->line];
	const struct min_typ_max fact = values_of(supply, rail->key);
	const int32_t absolute = values_of(supply, rail->absolute_key).max;
	struct panelspec_range uv;
	size_t place;

	if (!read_voltage(supply, &uv, &place))
		return false;
	/* Each is rounded away from the limit that it may break. */
	const int64_t low = ((int64_t)uv.min + UV_PER_MV - 1) / UV_PER_MV,
		      high = uv.max / UV_PER_MV;
	const struct phrase text =
		phrase("%s, the %s of %s, gets %s%s%s from %s", supply->name, supply->property,
		       tree_path(supply->user).text, volts(low).text, low < high ? " to " : "",
		       low < high ? volts(high).text : "", tree_path(supply->chain[place]).text);

	if (present(fact.max) && low > fact.max) {
		add_voltage_breach(supply, text, rail->key, low, place);
	} else if (present(absolute) && high > absolute) {
		if (low <= absolute)
			supply->doubt = "make sure that nothing sets it that high";
		add_voltage_breach(supply, text, rail->absolute_key, high, place);
	} else if (supply->is_other || supply->doubt) {
		return false;
	} else if (high < fact.min) {
		add_voltage_breach(supply, text, rail->key, high, place);
	} else if (low < fact.min || (present(fact.max) && high > fact.max)) {
		add_unjudged(inspection->of_board, "%s, and only part of that is legal", text.text);
		return true;
	} else if ((!present(fact.min) && (!present(fact.typ) || low < fact.typ)) ||
		   (!present(fact.max) && high > fact.typ)) {
		/* A value that differs from a typical one is worth a line of its own. */
		add_unchecked(inspection->of_board, present(fact.typ) ? NULL : rail->voltage,
			      "%s, and the spec gives no limit there", text.text);
		return true;
	}
	if (!supply->doubt)
		add_note(inspection->checked, "%s", rail->voltage);
	return true;
}

void check_other_supply(struct inspection *inspection, struct tree_property *link, uint32_t line,
			bool certain)
{
	/* It may be another panel's, so what cannot be read is only listed. */
	struct findings unreadable = { 0 };
	struct inspection quiet = *inspection;

	if (!link)
		return;
	quiet.reader.faults = &unreadable;
	struct supply supply = follow_supply(&quiet, link->node, link->name, line);

	supply.is_other = true;
	supply.doubt = certain ? NULL : "make sure that this supply is not wired to that input";
	link->taken = check_voltage(&supply);
	findings_free(&unreadable);
}

/* Only a fixed regulator, or one that may be, has the two delays. A PMIC's driver has its own. */
static struct wait startup_of(const struct supply *supply, const struct tree_node *node)
{
	const struct wait ramp =
		read_wait(supply->inspection, node, "regulator-enable-ramp-delay", false);
	const bool fixed = is_fixed(supply, node);

	if (ramp.value || !(fixed || node->external ||
			    tree_is_compatible(supply->reader->tree, node, "regulator-gpio")))
		return ramp;
	return read_wait(supply->inspection, node, "startup-delay-us", !node->external);
}

static void read_waits(const struct supply *supply, size_t place)
{
	static const char off_on[] = "off-on-delay-us";
	struct inspection *inspection = supply->inspection;
	const struct tree_node *node = supply->chain[place], *other = other_user(supply, place);
	const struct rail *rail = &rails[supply->line];
	const size_t next = next_switch(supply, place + 1);
	const struct tree_node *feed = next < supply->length ? supply->chain[next] : NULL;
	const bool vcc = supply->line == PANELSPEC_LINE_VCC;
	const bool boot_on = tree_has(supply->reader, node, "regulator-boot-on");
	struct wait *waits = inspection->cycle.waits;

	waits[rail->startup] = startup_of(supply, node);
	if (vcc && (node->external || is_fixed(supply, node)))
		waits[WAIT_OFF_ON] = read_wait(inspection, node, off_on, !node->external);
	if (feed && is_fixed(supply, feed) && !other_user(supply, next)) {
		waits[rail->feed] = startup_of(supply, feed);
		if (vcc)
			waits[WAIT_FEED_OFF_ON] =
				read_wait(inspection, feed, off_on, !feed->external);
	}
	list_unread(inspection, node, "*delay* *[-_][mu]s *wait* *sleep* *-time* *-seq*");
	inspection->led_may_stay_on = !vcc && (other || boot_on);
	if (other)
		add_unchecked(
			inspection->of_board, "the sequence on a shared regulator",
			"the sequence while %s keeps %s on, as none of its delays counts then",
			tree_path(other).text, tree_path(node).text);
	if (boot_on && is_own(inspection))
		add_warning(inspection->of_board, "supply_boot_on",
			    "regulator-boot-on switches %s on out of order, unless the boot loader "
			    "left the panel lit; for panelspec's driver, remove it from %s, as "
			    "CONFIG_PANELSPEC_HANDOVER in U-Boot adds it when it is right",
			    supply->name, tree_path(node).text);
	else if (boot_on)
		add_unchecked(inspection->of_board, "the first power-on",
			      "the first power-on: %s has regulator-boot-on, so %s is on before "
			      "the driver asks",
			      tree_path(node).text, supply->name);
}

/* Whether the chain goes on in another file before it reaches a regulator that stays on. */
static bool is_switched_elsewhere(const struct supply *supply)
{
	for (size_t i = 0; i < supply->length; i++)
		if (has_switch(supply, supply->chain[i]) ||
		    tree_has(supply->reader, supply->chain[i], "regulator-always-on"))
			return false;
	return tree_has(supply->reader, supply->chain[supply->length - 1], "vin-supply");
}

/* Without regulator-always-on, Linux turns a regulator off unless some driver asks for it. */
static bool can_be_switched(const struct supply *supply)
{
	const struct tree_node *node = supply->chain[0];
	const struct tree_driver *driver = supply->inspection->driver;

	return is_fixed(supply, node) && has_switch(supply, node) &&
	       tree_has(supply->reader, node, "regulator-always-on") && !other_user(supply, 0) &&
	       !(driver->traits & OWN_SEQUENCE) && driver->traits & READS_BACKLIGHT &&
	       strcmp(supply->property, "power-supply") == 0;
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
	if (supply->line == PANELSPEC_LINE_VCC && inspection->has_enable)
		add_note(inspection->of_board,
			 "%s stays on, so the datasheet's sequence is kept only if enable-gpios of "
			 "the panel switches VCC",
			 tree_path(node).text);
	else if (can_be_switched(supply))
		add_warning(inspection->of_board, "supply_always_on",
			    "the datasheet wants %s switched with the signal; remove "
			    "regulator-always-on from %s%s, and the driver of %s will switch it",
			    supply->name, tree_path(node).text,
			    inspection->partial ? " if nothing else uses it" : "",
			    tree_path(supply->user).text);
	else
		add_note(inspection->of_board,
			 "the datasheet wants %s switched with the signal, and %s%s stays on",
			 supply->name, unless_included(inspection), tree_path(node).text);
}

static void report_absent(const struct supply *supply)
{
	struct inspection *inspection = supply->inspection;
	struct linux_cycle *cycle = &inspection->cycle;
	const bool vcc = supply->line == PANELSPEC_LINE_VCC;
	const bool linked = tree_has(supply->reader, supply->user, supply->property);
	const bool unknown = linked || supply->user->external;

	add_unchecked(inspection->of_board, supply->name,
		      linked ? "%s: the %s of %s is not in this file"
			     : "%s: there is no %s of %s in this file",
		      supply->name, supply->property, tree_path(supply->user).text);
	*(unknown || inspection->partial || (vcc && inspection->has_enable) ? &cycle->unwatched
									    : &cycle->unswitched) |=
		1U << supply->line;
	cycle->waits[rails[supply->line].startup] = (struct wait){ .node = supply->user,
								   .unknown = unknown,
								   .implied = inspection->partial };
}

void inspect_supply(struct inspection *inspection, const struct tree_node *user,
		    const char *property, uint32_t line)
{
	struct supply supply = follow_supply(inspection, user, property, line);
	const struct tree_property *link = line == PANELSPEC_LINE_VCC ? NULL : inspection->vcc;
	const struct supply vcc =
		link ? follow_supply(inspection, link->node, link->name, PANELSPEC_LINE_VCC)
		     : (struct supply){ 0 };

	supply.vcc = &vcc;
	if (!supply.length) {
		report_absent(&supply);
		return;
	}
	note_disabled(inspection, supply.chain[0]);
	if (!check_voltage(&supply))
		add_unchecked(inspection->of_board, rails[line].voltage,
			      "the voltage of %s: %s gives none, or only one end of a range, in "
			      "this file",
			      supply.name, tree_path(supply.chain[0]).text);

	const size_t place = next_switch(&supply, 0), vcc_place = next_switch(&vcc, 0);

	/* The switch of VCC is on by the time that the backlight asks for it. */
	if (place < supply.length &&
	    (vcc_place == vcc.length || supply.chain[place] != vcc.chain[vcc_place])) {
		read_waits(&supply, place);
	} else if (is_switched_elsewhere(&supply)) {
		inspection->cycle.unwatched |= 1U << line;
		inspection->cycle.waits[rails[line].startup].unknown = true;
	} else {
		inspection->cycle.unswitched |= 1U << line;
		report_unswitched(&supply);
	}
}
