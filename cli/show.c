/* SPDX-License-Identifier: MIT */
#include "show.h"

#include <string.h>

#include "args.h"
#include "spec/figures.h"
#include "spec/keys.h"
#include "spec/vocabulary.h"

static bool has_conflict(const struct panelspec_panel *panel, const char *group)
{
	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		if (panel->details->conflicts[topic] &&
		    strcmp(word_for(WORDS_TOPIC, topic), group) == 0)
			return true;
	return false;
}

static bool states_group(const struct panelspec_panel *panel, const char *group)
{
	if (has_conflict(panel, group))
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

const char **unstated_parts(const struct panelspec_panel *panel)
{
	const char **parts = xcalloc(key_info_count + 2, sizeof(*parts));
	size_t count = 0;

	for (size_t i = 0; i < key_info_count; i++) {
		const char *group = key_infos[i].group;

		if ((i == 0 || strcmp(group, key_infos[i - 1].group) != 0) &&
		    !states_group(panel, group))
			parts[count++] = group;
	}
	if (!panel->details->pin_count)
		parts[count] = "pins";
	return parts;
}

static enum exit_code run(const struct call *call)
{
	(call->json ? show_json : show_text)(call->panels[0], arg_given(call, "--all"));
	return EXIT_DONE;
}

static const struct option options[] = {
	{ "--all", NULL, "also list each fact that is not stated" },
	{ 0 },
};

const struct command show_command = {
	.name = "show",
	.operands = "PANEL",
	.min_operands = 1,
	.max_operands = 1,
	.panel_operands = 1,
	.summary = "print every fact of a panel, and where it comes from",
	.help = "Each fact has its datasheet's section and a basis: stated (printed), inferred\n"
		"(reasoned from the datasheet or a sibling's) or assumed (a cautious default).\n"
		"A dash stands for a figure that the datasheet does not give.\n",
	.options = { options },
	.run = run,
};
