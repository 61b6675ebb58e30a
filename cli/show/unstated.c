/* SPDX-License-Identifier: MIT */
/* Finds the parts of a spec that are empty. */
#include <string.h>

#include "show/show.h"
#include "spec/keys.h"
#include "spec/min_typ_max.h"
#include "spec/vocabulary.h"

static bool states_group(const struct panelspec_panel *panel, const char *group)
{
	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		if (panel->details->conflicts[topic] &&
		    strcmp(word_for(WORDS_TOPIC, topic), group) == 0)
			return true;
	if (strcmp(group, "power") == 0)
		return panel->details->interval_count > 0;
	if (strcmp(group, "backlight") == 0 && panel->details->band_count)
		return true;
	for (size_t i = 0; i < panel->details->fact_count; i++) {
		const struct panelspec_table_fact *row = &panel->details->facts[i];

		if (strcmp(key_info(row->key)->group, group) == 0 &&
		    (row->conflict || stated_row(panel, row->key)))
			return true;
	}
	return false;
}

struct spec_parts unstated_parts(const struct panelspec_panel *panel)
{
	struct spec_parts parts = { 0 };

	for (size_t i = 0; i < key_info_count; i++) {
		const char *group = key_infos[i].group;

		if ((i == 0 || strcmp(group, key_infos[i - 1].group) != 0) &&
		    !states_group(panel, group))
			parts.names[parts.count++] = group;
	}
	if (!panel->details->pin_count)
		parts.names[parts.count++] = "pins";
	return parts;
}
