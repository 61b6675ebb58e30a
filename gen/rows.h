/* SPDX-License-Identifier: MIT */
/* Reading a full panel's rows side by side with another's, for A+B and for `compare`. */
#ifndef GEN_ROWS_H
#define GEN_ROWS_H

#include <stdbool.h>

#include <panelspec/table.h>

/* A min, a typ and a max, any of which may be PANELSPEC_ABSENT. */
struct figures {
	int32_t min, typ, max;
};

#define NO_FIGURES ((struct figures){ PANELSPEC_ABSENT, PANELSPEC_ABSENT, PANELSPEC_ABSENT })

static inline bool present(int32_t figure)
{
	return figure != PANELSPEC_ABSENT;
}

/* The greater or the lesser of those that are present. */
int32_t greater_figure(int32_t a, int32_t b);
int32_t lesser_figure(int32_t a, int32_t b);

bool figures_any(struct figures figures);
bool figures_bounded(struct figures figures); /* it has a min or a max */
bool figures_empty(struct figures figures);   /* its min is over its max */
bool figures_hold(struct figures figures, int32_t value);
/* The range that both allow, with no typ. */
struct figures figures_overlap(struct figures a, struct figures b);

/* "3 V to 3.6 V", "at least 450 ms", or the typ where there is no range. */
struct row_text {
	char text[160];
};

struct row_text figures_text(struct figures figures, uint32_t unit);
/* The same, and then the typ: "3 V to 3.6 V, typically 3.3 V". */
struct row_text all_figures_text(struct figures figures, uint32_t unit);

/* A key's row, even one that is only a note or a conflict; or null. */
const struct panelspec_table_fact *panel_row(const struct panelspec_panel *panel, uint32_t key);
/* A key's row if it has a figure or a text, else null. */
const struct panelspec_table_fact *stated_row(const struct panelspec_panel *panel, uint32_t key);
/* A row's figures as they bind: a size, or a lone sampling start, is also the min and the max. */
struct figures row_figures(const struct panelspec_table_fact *row);
/* The typ of a key, or `otherwise`. */
int32_t row_value(const struct panelspec_panel *panel, uint32_t key, int32_t otherwise);

struct figures interval_figures(const struct panelspec_interval *interval);
bool same_edges(const struct panelspec_interval *a, const struct panelspec_interval *b);
/* Whether the two put the same two switchings in opposite orders. */
bool opposite_edges(const struct panelspec_interval *a, const struct panelspec_interval *b);
/* "signal on to backlight_supply on" */
struct row_text edges_text(const struct panelspec_interval *interval);

/* The first part number that two lists such as "X or Y" share, for the caller to free; or null. */
char *shared_part(const char *a, const char *b);

enum part_match {
	PARTS_SAME,
	PARTS_UNKNOWN, /* one has a suffix, which may be only its plating or packing */
	PARTS_DIFFER
};

enum part_match match_parts(const char *a, const char *b);

#endif
