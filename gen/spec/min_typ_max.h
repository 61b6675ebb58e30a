/* SPDX-License-Identifier: MIT */
/* A row's min, typ and max: finding them in a full panel, comparing them and printing them. */
#ifndef GEN_SPEC_MIN_TYP_MAX_H
#define GEN_SPEC_MIN_TYP_MAX_H

#include <stdbool.h>

#include <panelspec/table.h>

/* A min, a typ and a max, any of which may be PANELSPEC_ABSENT. */
struct min_typ_max {
	int32_t min, typ, max;
};

#define PPM_WHOLE 1000000
#define NO_VALUES ((struct min_typ_max){ PANELSPEC_ABSENT, PANELSPEC_ABSENT, PANELSPEC_ABSENT })

static inline bool present(int32_t value)
{
	return value != PANELSPEC_ABSENT;
}

/* The greater or the lesser of those that are present. */
int32_t greater_value(int32_t a, int32_t b);
int32_t lesser_value(int32_t a, int32_t b);

int32_t highest_value(struct min_typ_max values); /* of the three */
bool values_any(struct min_typ_max values);
bool values_bounded(struct min_typ_max values); /* it has a min or a max */
bool values_empty(struct min_typ_max values);   /* its min is over its max */
bool values_hold(struct min_typ_max values, int32_t value);
/* The range that both allow, with no typ. */
struct min_typ_max values_overlap(struct min_typ_max a, struct min_typ_max b);

/*
 * A period as a frequency, or the reverse, where their product is `product`. The limits are rounded
 * inward. A maximum that does not fit is absent.
 */
struct min_typ_max values_inverted(struct min_typ_max values, int64_t product);

#define PS_TIMES_HZ INT64_C(1000000000000)
#define NS_TIMES_HZ INT64_C(1000000000)

/* "3 V to 3.6 V", "at least 450 ms", or the typ where there is no range. */
struct row_text {
	char text[160];
};

struct row_text values_text(struct min_typ_max values, uint32_t unit);
/* The same, and then the typ: "3 V to 3.6 V, typically 3.3 V". */
struct row_text all_values_text(struct min_typ_max values, uint32_t unit);

/* A key's row, even one that is only a note or a conflict; or null. */
const struct panelspec_table_fact *panel_row(const struct panelspec_panel *panel, uint32_t key);
/* What is printed in a row that gives no usable value, or null. The row may be null. */
const char *unusable_cell(const struct panelspec_table_fact *row);
/* A key's row if it has a value or a text, else null. */
const struct panelspec_table_fact *stated_row(const struct panelspec_panel *panel, uint32_t key);
/* As stated_row(), but a sync with no polarity of its own has that of sync_active. */
const struct panelspec_table_fact *polarity_row(const struct panelspec_panel *panel, uint32_t key);
/*
 * A row's values as they are enforced: a size, or a sampling start with only a typ, is also the min
 * and the max.
 */
struct min_typ_max row_values(const struct panelspec_table_fact *row);
/* The typ of a key, or `otherwise`. */
int32_t row_value(const struct panelspec_panel *panel, uint32_t key, int32_t otherwise);

/* Takes the next of a text's alternatives, as in "X or Y", for the caller to free. After the last,
 * `list` is null. */
char *next_alternative(const char **list);

#endif
