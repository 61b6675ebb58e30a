/* SPDX-License-Identifier: MIT */
/* Warnings and notes about a spec itself. */
#include "check/doubts.h"

#include "check/hints.h"
#include "spec/axis.h"
#include "spec/intervals.h"
#include "spec/min_typ_max.h"
#include "spec/pinout.h"
#include "spec/power_lines.h"
#include "spec/quantity.h"

struct doubts {
	struct doubt *items;
	size_t count;
};

static void add(struct doubts *doubts, struct doubt doubt, const char *format, ...)
	PRINTF_LIKE(3, 4);

static void add(struct doubts *doubts, struct doubt doubt, const char *format, ...)
{
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(doubt.text, sizeof(doubt.text), format, arguments);
	va_end(arguments);
	doubts->items[doubts->count++] = doubt;
}

static void doubt_blanking(struct doubts *doubts, const struct panelspec_panel *panel,
			   enum panelspec_topic topic, uint32_t plain_key)
{
	uint32_t key = timing_key(topic, plain_key);

	if (*blanking_hint(panel, key))
		add(doubts,
		    (struct doubt){ .topic = topic, .key = key, .rule = "blanking_is_start" },
		    "%s is taken to include the front porch%s", panelspec_key_name(key),
		    blanking_hint(panel, key));
}

/* Periods are printed with about three digits, so only a difference of over 1% counts. */
static bool is_well_over(int64_t a, int64_t b)
{
	return a > 0 && b > 0 && 100 * a > 101 * b;
}

static void doubt_period(struct doubts *doubts, const struct panelspec_panel *panel,
			 enum panelspec_topic topic)
{
	uint32_t key = timing_key(topic, PANELSPEC_KEY_CLOCK_PERIOD);
	struct min_typ_max implied =
		values_inverted(row_values(stated_row(panel, key)), PS_TIMES_HZ);
	struct min_typ_max clock =
		row_values(stated_row(panel, timing_key(topic, PANELSPEC_KEY_CLOCK)));
	struct doubt doubt = { .topic = topic, .key = key, .rule = "clock_period_conflict" };

	if (panel->conflicts & TOPIC_BIT(topic))
		return;
	if ((present(implied.min) && !present(clock.min)) ||
	    (present(implied.max) && !present(clock.max)))
		add(doubts, doubt,
		    "%s means a clock of %s, which is not enforced because it contradicts the "
		    "other rows; check them against the datasheet",
		    panelspec_key_name(key), values_text(implied, PANELSPEC_UNIT_HZ).text);
	else if (is_well_over(greater_value(clock.typ, clock.min), implied.max) ||
		 is_well_over(implied.min, lesser_value(clock.typ, clock.max)))
		add(doubts, doubt,
		    "%s means a clock of %s, which contradicts the clock row, so %s is allowed; "
		    "check both rows against the datasheet",
		    panelspec_key_name(key), values_text(implied, PANELSPEC_UNIT_HZ).text,
		    values_text(clock, PANELSPEC_UNIT_HZ).text);
}

/* Where all three parts have a typical value, check_timing() has compared them already. */
static void doubt_split(struct doubts *doubts, const struct panelspec_panel *panel,
			enum panelspec_topic topic, bool vertical)
{
	const struct panelspec_table_mode *mode =
		&panel->typical[topic == PANELSPEC_TOPIC_TIMING_HV];
	const uint16_t *parts = vertical ? mode->v : mode->h;
	uint32_t first =
		timing_key(topic, vertical ? PANELSPEC_KEY_VACTIVE : PANELSPEC_KEY_HACTIVE);
	uint32_t changed = 0, stated = 0;

	for (uint32_t part = AXIS_FRONT_PORCH; mode->clock_hz && part <= AXIS_BACK_PORCH; part++) {
		int32_t typical = row_value(panel, first + part, PANELSPEC_ABSENT);

		stated += present(typical);
		if (present(typical) && typical != parts[part])
			changed = part;
	}
	if (!changed || stated == AXIS_BACK_PORCH || *blanking_hint(panel, first + AXIS_BLANK))
		return;
	add(doubts,
	    (struct doubt){ .topic = topic,
			    .key = first + changed,
			    .rule = "typical_changed",
			    .is_note = stated_row(panel, first + changed)->texts.note != NULL },
	    "the typical %s of %d does not fit the typical blanking of %d, so the typical mode has "
	    "%d; check these rows against the datasheet",
	    key_info(first + changed)->label, row_value(panel, first + changed, 0),
	    parts[AXIS_FRONT_PORCH] + parts[AXIS_SYNC] + parts[AXIS_BACK_PORCH], parts[changed]);
}

static void doubt_frames(struct doubts *doubts, const struct panelspec_panel *panel)
{
	for (size_t i = 0; i < panel->details->interval_count; i++) {
		if (!assumes_typical_totals(&panel->details->intervals[i].interval))
			continue;
		add(doubts,
		    (struct doubt){ .topic = PANELSPEC_TOPIC_POWER,
				    .rule = "typical_totals",
				    .is_note = true },
		    "frames are timed with the typical totals, because the spec has no maximum for "
		    "them; a mode with larger totals needs longer waits");
		return;
	}
}

static void doubt_strap(struct doubts *doubts, const struct panelspec_panel *panel,
			enum panelspec_topic topic, uint8_t function)
{
	const struct panelspec_table_details *details = panel->details;
	bool select = function == PANELSPEC_PIN_SELECT;
	uint32_t bits = panel->select[1] ? 8 : 6, level;

	/* With no mapping, it is the depth that is missing, and not the pin's level. */
	if (select ? !panel->select[bits == 8] || !panel->mapping[bits == 8] : !panel->reverse)
		return;
	for (size_t i = 0; i < details->pin_count; i++) {
		if (details->pins[i].pin.function != function ||
		    panelspec_strap_level(panel, i, bits, PANELSPEC_SCAN_NORMAL, &level) !=
			    PANELSPEC_E_NOT_STATED)
			continue;
		add(doubts,
		    (struct doubt){ .topic = topic,
				    .key = select ? PANELSPEC_KEY_SELECT_8BIT
						  : PANELSPEC_KEY_REVERSE_SCAN,
				    .rule = "strap_unstated" },
		    "several pins are '%s', and 'straps' does not say which has its level; give "
		    "pin %u (%s) its own '%s', or make it a 'strap' with a 'level'",
		    select ? "select" : "reverse", details->pins[i].pin.number,
		    excerpt(details->pins[i].texts.value).text, strap_key(function));
		return;
	}
}

size_t panel_doubts(const struct panelspec_panel *panel, struct doubt found[MAX_DOUBTS])
{
	struct doubts doubts = { found, 0 };
	struct min_typ_max links = row_values(stated_row(panel, PANELSPEC_KEY_INTERFACE_LINKS));

	if (!present(links.typ) && (links.min == 2 || links.max == 2))
		add(&doubts,
		    (struct doubt){ .topic = PANELSPEC_TOPIC_TIMING,
				    .key = PANELSPEC_KEY_INTERFACE_LINKS,
				    .rule = "one_link" },
		    "interface.links is taken as one link, %s",
		    links.min == 2 ? "as the other rows do not hold for two"
				   : "as it has no typical value");
	for (enum panelspec_topic topic = PANELSPEC_TOPIC_TIMING;
	     topic <= PANELSPEC_TOPIC_TIMING_HV; topic++) {
		doubt_blanking(&doubts, panel, topic, PANELSPEC_KEY_HBLANK);
		doubt_blanking(&doubts, panel, topic, PANELSPEC_KEY_VBLANK);
		doubt_period(&doubts, panel, topic);
		doubt_split(&doubts, panel, topic, false);
		doubt_split(&doubts, panel, topic, true);
	}
	doubt_frames(&doubts, panel);
	if (panel->line_count && !(switched_lines(panel) & PANELSPEC_MASK_VCC))
		add(&doubts,
		    (struct doubt){ .topic = PANELSPEC_TOPIC_POWER,
				    .key = PANELSPEC_KEY_NONE,
				    .rule = "no_vcc" },
		    "the power sequence never switches VCC, so nothing keeps the other lines off "
		    "while the panel has no supply; add the intervals that name 'vcc'");
	doubt_strap(&doubts, panel, PANELSPEC_TOPIC_SELECT, PANELSPEC_PIN_SELECT);
	doubt_strap(&doubts, panel, PANELSPEC_TOPIC_REVERSE, PANELSPEC_PIN_REVERSE);
	return doubts.count;
}
