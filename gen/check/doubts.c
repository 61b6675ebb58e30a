/* SPDX-License-Identifier: MIT */
/* Warnings about a spec itself. */
#include "check/doubts.h"

#include "spec/axis.h"
#include "spec/min_typ_max.h"
#include "spec/pinout.h"
#include "spec/power_lines.h"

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

enum column {
	LEAST,
	TYPICAL,
	MOST
};

/* A row's figure in one column, or its only one, or -1. */
static int64_t figure_in(const struct panelspec_panel *panel, uint32_t key, enum column column)
{
	struct figures figures = row_figures(stated_row(panel, key));
	const int32_t columns[] = { figures.min, figures.typ, figures.max };
	int32_t figure = columns[column];

	if (!present(figure) && figures.min == figures.max)
		figure = greater_figure(figures.min, figures.typ);
	return present(figure) ? figure : -1;
}

static bool column_has_start(const struct panelspec_panel *panel, uint32_t blank_key,
			     enum column column)
{
	int64_t row[AXIS_START];

	for (uint32_t i = 0; i < LENGTH(row); i++)
		row[i] = figure_in(panel,
				   i == AXIS_ACTIVE ? default_mode_key(blank_key) - AXIS_BLANK
						    : blank_key - AXIS_BLANK + i,
				   column);
	if (row[AXIS_BLANK] <= 0 || row[AXIS_FRONT_PORCH] <= 0)
		return false;
	if (row[AXIS_TOTAL] > 0)
		return row[AXIS_ACTIVE] + row[AXIS_BLANK] + row[AXIS_FRONT_PORCH] ==
		       row[AXIS_TOTAL];
	if (row[AXIS_SYNC] > 0 && row[AXIS_BACK_PORCH] >= 0)
		return row[AXIS_SYNC] + row[AXIS_BACK_PORCH] == row[AXIS_BLANK];
	return column == TYPICAL && row[AXIS_FRONT_PORCH] >= row[AXIS_BLANK];
}

/* The typical figures decide, where both rows have one. */
static bool blanking_is_start(const struct panelspec_panel *panel, uint32_t blank_key)
{
	if (figure_in(panel, blank_key - AXIS_BLANK + AXIS_FRONT_PORCH, TYPICAL) >= 0 &&
	    figure_in(panel, blank_key, TYPICAL) >= 0)
		return column_has_start(panel, blank_key, TYPICAL);
	return column_has_start(panel, blank_key, LEAST) ||
	       column_has_start(panel, blank_key, MOST);
}

const char *blanking_hint(const struct panelspec_panel *panel, uint32_t blank_key)
{
	if (!blanking_is_start(panel, blank_key))
		return "";
	return default_mode_key(blank_key) == PANELSPEC_KEY_HBLANK
		       ? START_HINT("blanking", "hstart")
		       : START_HINT("blanking", "vstart");
}

static void doubt_blanking(struct doubts *doubts, const struct panelspec_panel *panel,
			   enum panelspec_topic topic, uint32_t plain_key)
{
	uint32_t key = timing_key(topic, plain_key);

	if (blanking_is_start(panel, key))
		add(doubts, (struct doubt){ topic, key, "blanking_is_start", "" },
		    "%s is taken to include the front porch%s", panelspec_key_name(key),
		    blanking_hint(panel, key));
}

static void doubt_strap(struct doubts *doubts, const struct panelspec_panel *panel,
			enum panelspec_topic topic, uint8_t function)
{
	const struct panelspec_table_details *details = panel->details;
	bool select = function == PANELSPEC_PIN_SELECT;
	uint32_t bits = panel->select[1] ? 8 : 6, level;

	/* With no mapping, the depth is what is not stated. */
	if (select ? !panel->select[bits == 8] || !panel->mapping[bits == 8] : !panel->reverse)
		return;
	for (size_t i = 0; i < details->pin_count; i++) {
		if (details->pins[i].pin.function != function ||
		    panelspec_strap_level(panel, i, bits, PANELSPEC_SCAN_NORMAL, &level) !=
			    PANELSPEC_E_NOT_STATED)
			continue;
		add(doubts,
		    (struct doubt){ topic,
				    select ? PANELSPEC_KEY_SELECT_8BIT : PANELSPEC_KEY_REVERSE_SCAN,
				    "strap_unstated", "" },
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
	struct figures links = row_figures(stated_row(panel, PANELSPEC_KEY_INTERFACE_LINKS));

	if (!present(links.typ) && (links.min == 2 || links.max == 2))
		add(&doubts,
		    (struct doubt){ PANELSPEC_TOPIC_TIMING, PANELSPEC_KEY_INTERFACE_LINKS,
				    "one_link", "" },
		    "interface.links is taken as one link, %s",
		    links.min == 2 ? "as the other rows do not hold for two"
				   : "as it has no typical figure");
	for (enum panelspec_topic topic = PANELSPEC_TOPIC_TIMING;
	     topic <= PANELSPEC_TOPIC_TIMING_HV; topic++) {
		doubt_blanking(&doubts, panel, topic, PANELSPEC_KEY_HBLANK);
		doubt_blanking(&doubts, panel, topic, PANELSPEC_KEY_VBLANK);
	}
	if (panel->line_count && !switches_line(panel, PANELSPEC_LINE_VCC))
		add(&doubts,
		    (struct doubt){ PANELSPEC_TOPIC_POWER, PANELSPEC_KEY_NONE, "no_vcc", "" },
		    "the power sequence never switches VCC, so nothing keeps the other lines off "
		    "while the panel has no supply; add the intervals that name 'vcc'");
	doubt_strap(&doubts, panel, PANELSPEC_TOPIC_SELECT, PANELSPEC_PIN_SELECT);
	doubt_strap(&doubts, panel, PANELSPEC_TOPIC_REVERSE, PANELSPEC_PIN_REVERSE);
	return doubts.count;
}
