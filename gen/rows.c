/* SPDX-License-Identifier: MIT */
#include "rows.h"

#include <stdlib.h>
#include <string.h>

#include "alloc.h"
#include "internal.h"
#include "line_edges.h"
#include "names.h"
#include "quantity.h"

int32_t greater_figure(int32_t a, int32_t b)
{
	return !present(a) || (present(b) && b > a) ? b : a;
}

int32_t lesser_figure(int32_t a, int32_t b)
{
	return !present(a) || (present(b) && b < a) ? b : a;
}

bool figures_any(struct figures figures)
{
	return figures_bounded(figures) || present(figures.typ);
}

bool figures_bounded(struct figures figures)
{
	return present(figures.min) || present(figures.max);
}

bool figures_empty(struct figures figures)
{
	return present(figures.min) && present(figures.max) && figures.min > figures.max;
}

bool figures_hold(struct figures figures, int32_t value)
{
	return present(value) && (!present(figures.min) || value >= figures.min) &&
	       (!present(figures.max) || value <= figures.max);
}

struct figures figures_overlap(struct figures a, struct figures b)
{
	return (struct figures){ greater_figure(a.min, b.min), PANELSPEC_ABSENT,
				 lesser_figure(a.max, b.max) };
}

struct row_text figures_text(struct figures figures, uint32_t unit)
{
	struct row_text out = { "not stated" };
	const char *lead = "";
	int32_t figure = figures.typ;

	if (present(figures.min) && present(figures.max) && figures.min != figures.max) {
		snprintf(out.text, sizeof(out.text), "%s to %s",
			 quantity_format(figures.min, unit).text,
			 quantity_format(figures.max, unit).text);
		return out;
	}
	if (figures_bounded(figures)) {
		figure = greater_figure(figures.min, figures.max);
		if (figures.min != figures.max)
			lead = present(figures.min) ? "at least " : "at most ";
	}
	if (present(figure))
		snprintf(out.text, sizeof(out.text), "%s%s", lead,
			 quantity_format(figure, unit).text);
	return out;
}

struct row_text all_figures_text(struct figures figures, uint32_t unit)
{
	struct row_text out = figures_text(figures, unit);
	size_t used = strlen(out.text);

	if (present(figures.typ) && figures.min != figures.max)
		snprintf(out.text + used, sizeof(out.text) - used, ", typically %s",
			 quantity_format(figures.typ, unit).text);
	return out;
}

const struct panelspec_table_fact *panel_row(const struct panelspec_panel *panel, uint32_t key)
{
	for (size_t i = 0; i < panel->details->fact_count; i++)
		if (panel->details->facts[i].key == key)
			return &panel->details->facts[i];
	return NULL;
}

const struct panelspec_table_fact *stated_row(const struct panelspec_panel *panel, uint32_t key)
{
	const struct panelspec_table_fact *row = panel_row(panel, key);

	return row && !row->conflict && (row->texts.value || figures_any(row_figures(row))) ? row
											    : NULL;
}

struct figures row_figures(const struct panelspec_table_fact *row)
{
	if (!row)
		return NO_FIGURES;

	struct figures figures = { row->min, row->typ, row->max };
	uint32_t key = default_mode_key(row->key);
	bool size = key == PANELSPEC_KEY_HACTIVE || key == PANELSPEC_KEY_VACTIVE;
	bool start = key == PANELSPEC_KEY_HSTART || key == PANELSPEC_KEY_VSTART;

	if (present(figures.typ) && (size || (start && !figures_bounded(figures))))
		figures.min = figures.max = figures.typ;
	return figures;
}

int32_t row_value(const struct panelspec_panel *panel, uint32_t key, int32_t otherwise)
{
	const struct panelspec_table_fact *row = stated_row(panel, key);

	return row && present(row->typ) ? row->typ : otherwise;
}

struct figures interval_figures(const struct panelspec_interval *interval)
{
	return (struct figures){ interval->min_us, interval->typ_us, interval->max_us };
}

bool same_edges(const struct panelspec_interval *a, const struct panelspec_interval *b)
{
	return a->from_line == b->from_line && a->from_edge == b->from_edge &&
	       a->to_line == b->to_line && a->to_edge == b->to_edge;
}

bool opposite_edges(const struct panelspec_interval *a, const struct panelspec_interval *b)
{
	bool on = edge_is_on(a->from_edge);

	return a->from_line != a->to_line && a->from_line == b->to_line &&
	       a->to_line == b->from_line && edge_is_on(a->to_edge) == on &&
	       edge_is_on(b->from_edge) == on && edge_is_on(b->to_edge) == on;
}

struct row_text edges_text(const struct panelspec_interval *interval)
{
	struct row_text out;

	snprintf(out.text, sizeof(out.text), "%s %s to %s %s",
		 word_for(WORDS_LINE, interval->from_line),
		 word_for(WORDS_EDGE, interval->from_edge), word_for(WORDS_LINE, interval->to_line),
		 word_for(WORDS_EDGE, interval->to_edge));
	return out;
}

/* Takes the next of a list's alternatives. */
static char *next_part(const char **list)
{
	static const char separator[] = " or ";
	const char *end = strstr(*list, separator);
	char *part = xstrndup(*list, end ? (size_t)(end - *list) : strlen(*list));

	*list = end ? end + strlen(separator) : NULL;
	return part;
}

/* Makers punctuate one part number in several ways, as they do a panel's name. */
static bool same_part(const char *a, const char *b, bool but_for_suffix)
{
	uint8_t x, y;

	do {
		x = pspec_fold_next(&a);
		y = pspec_fold_next(&b);
	} while (x && x == y);
	return x == y || (but_for_suffix && (!x || !y));
}

static bool lists_part(const char *list, const char *wanted, bool but_for_suffix)
{
	bool found = false;

	while (list && !found) {
		char *part = next_part(&list);

		found = same_part(part, wanted, but_for_suffix);
		free(part);
	}
	return found;
}

static char *find_part(const char *a, const char *b, bool but_for_suffix)
{
	while (a) {
		char *part = next_part(&a);

		if (lists_part(b, part, but_for_suffix))
			return part;
		free(part);
	}
	return NULL;
}

char *shared_part(const char *a, const char *b)
{
	return find_part(a, b, false);
}

enum part_match match_parts(const char *a, const char *b)
{
	char *same = find_part(a, b, false), *alike = find_part(a, b, true);
	enum part_match match = same ? PARTS_SAME : alike ? PARTS_UNKNOWN : PARTS_DIFFER;

	free(same);
	free(alike);
	return match;
}
