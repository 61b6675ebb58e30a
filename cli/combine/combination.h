/* SPDX-License-Identifier: MIT */
/* What the files behind spec_combine() share. */
#ifndef CLI_COMBINE_COMBINATION_H
#define CLI_COMBINE_COMBINATION_H

#include <panelspec/table2.h>

#include "base/alloc.h"
#include "spec/keys.h"

/* Details under construction. The arena owns every text, and every array except the notes. */
struct combination {
	const struct panelspec_panel *const *panels;
	size_t count;
	struct arena arena;
	struct panelspec_table_fact *facts; /* one for each of key_infos; key 0 if there is none */
	struct panelspec_table_texts *notes;
	struct panelspec_table_details details;
	struct panelspec_table2_panel lines; /* has only the additional lines of every panel */
};

/* One panel's row that a combined row is based on. */
struct source {
	const char *panel;
	const struct panelspec_table_texts *texts;
};

const char *combined_text(struct combination *all, const char *format, ...) PRINTF_LIKE(2, 3);
/* Appends to a text that may be null, unless `more` is. */
void combined_append(struct combination *all, const char **text, const char *separator,
		     const char *more);
void combined_add_note(struct combination *all, struct panelspec_table_texts note);
void combined_add_conflict(struct combination *all, enum panelspec_topic topic, const char *reason);

/* The same three, ending with a format and its arguments. */
#define combined_list(all, text, separator, ...) \
	combined_append(all, text, separator, combined_text(all, __VA_ARGS__))
#define combined_note(all, ...) \
	combined_add_note( \
		all, (struct panelspec_table_texts){ .value = combined_text(all, __VA_ARGS__) })
#define combined_conflict(all, topic, ...) \
	combined_add_conflict(all, topic, combined_text(all, __VA_ARGS__))

/* `value`, with each source's section and note, named by panel unless all share the note. */
struct panelspec_table_texts combined_citation(struct combination *all, const char *value,
					       const struct source *sources, size_t count);

/* Asks a panel about one topic. PANELSPEC_E_NOT_STATED means that its spec is silent. */
typedef panelspec_status (*probe)(const struct panelspec_panel *panel);

/* Whether no panel is silent. If only some are, a note says that A+B has no `what` either. */
bool all_state(struct combination *all, probe ask, const char *what);

static inline uint8_t weaker_basis(uint8_t a, uint8_t b)
{
	return a > b ? a : b;
}

struct panelspec_table_fact *combined_fact(struct combination *all, uint32_t key);
void drop_fact(struct combination *all, uint32_t key);
/* Makes a conflict on the topic if that key's row is one. */
void conflict_if_disjoint(struct combination *all, uint32_t key, enum panelspec_topic topic);
/* Combines one key by its role. With a `lead` panel, only that one's typical value is taken. */
void combine_fact(struct combination *all, const struct key_info *info,
		  const struct panelspec_panel *lead);

/* These follow combine_fact() on every key, and correct what a topic needs as a whole. */
void combine_timing(struct combination *all);
void combine_power(struct combination *all);
void combine_backlight(struct combination *all);
void combine_color(struct combination *all);
void combine_pins(struct combination *all);

/* Fills in `lines`. Returns false, with a conflict, if they are too many. */
bool combine_lines(struct combination *all);
void note_unshared_lines(struct combination *all);

#endif
