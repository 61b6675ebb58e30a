/* SPDX-License-Identifier: MIT */
/* The timing of A+B. The compiler finds out whether rows that each overlap leave any mode. */
#include <string.h>

#include "combine/combination.h"
#include "combine/match.h"
#include "spec/min_typ_max.h"

static const struct timing {
	const char *group;
	enum panelspec_topic topic;
	uint32_t flags, key_offset;
} timings[] = {
	{ "timing", PANELSPEC_TOPIC_TIMING, 0, 0 },
	{ "timing_hv", PANELSPEC_TOPIC_TIMING_HV, PANELSPEC_MODE_HV,
	  PANELSPEC_TABLE_HV_KEY_OFFSET },
};

/* The first panel whose typical mode every panel takes, with no warning if possible; or null. */
static const struct panelspec_panel *lead_panel(const struct combination *all, uint32_t flags)
{
	const struct panelspec_panel *lead = NULL;

	for (size_t i = 0; i < all->count; i++) {
		struct panelspec_mode mode;
		bool legal = panelspec_mode_typical(all->panels[i], flags, &mode) == PANELSPEC_OK;
		size_t warnings = 0;

		for (size_t j = 0; legal && j < all->count; j++) {
			size_t count = 0;

			legal = panelspec_mode_check(all->panels[j], &mode, NULL, 0, &count) ==
				PANELSPEC_OK;
			warnings += count;
		}
		if (legal && warnings == 0)
			return all->panels[i];
		if (legal && !lead)
			lead = all->panels[i];
	}
	return lead;
}

/* Typical values make one mode only if they are all one panel's. */
static void combine_rows(struct combination *all, const struct timing *timing)
{
	static const struct panelspec_panel nobody;
	const struct panelspec_panel *lead = lead_panel(all, timing->flags);

	for (size_t i = 0; i < key_info_count; i++) {
		const struct key_info *info = &key_infos[i];

		if (strcmp(info->group, timing->group) != 0)
			continue;
		/* With no lead, the compiler finds a mode. It needs a clock to start from. */
		bool is_clock = default_mode_key(info->key) == PANELSPEC_KEY_CLOCK;

		combine_fact(all, info, lead || is_clock ? lead : &nobody);
		if (is_spare_sync_row(all->panels, all->count, info->key, timing->key_offset))
			drop_fact(all, info->key);

		const struct panelspec_table_fact *fact = combined_fact(all, info->key);

		if (!(timing_use(info->key) & PANELSPEC_TABLE_ADVICE))
			conflict_if_disjoint(all, info->key, timing->topic);
		else if (fact->conflict && fact->texts.note)
			combined_note(all, "No mode has the %s of every panel: it is %s.",
				      info->label, fact->texts.note);
	}
}

/* A spec needs a note where a total and a blanking row disagree, as the rows of two panels may. */
static void note_both_hold(struct combination *all, uint32_t active_key, uint32_t blank_key,
			   uint32_t total_key)
{
	struct panelspec_table_fact *blank = combined_fact(all, blank_key);
	const struct panelspec_table_fact *total = combined_fact(all, total_key);
	int64_t active = combined_fact(all, active_key)->typ;

	if (!blank->key || !total->key || blank->conflict || total->conflict)
		return;
	if ((present(blank->min) && present(total->min) && active + blank->min != total->min) ||
	    (present(blank->max) && present(total->max) && active + blank->max != total->max))
		combined_append(all, &blank->texts.note, "; ", "the total's limits also hold");
}

static void check_links(struct combination *all, const struct timing *timing)
{
	const struct panelspec_panel *dual = NULL, *single = NULL;

	for (size_t i = 0; i < all->count; i++)
		*(all->panels[i]->traits & PANELSPEC_TABLE_DUAL_LINK ? &dual : &single) =
			all->panels[i];
	if (dual && single && !all->details.conflicts[timing->topic])
		combined_conflict(all, timing->topic, "%s takes two LVDS links, and %s does not",
				  dual->name, single->name);
}

static void drop_timing(struct combination *all, const struct timing *timing)
{
	all->details.conflicts[timing->topic] = NULL;
	for (size_t i = 0; i < key_info_count; i++)
		if (strcmp(key_infos[i].group, timing->group) == 0)
			drop_fact(all, key_infos[i].key);
}

void combine_timing(struct combination *all)
{
	for (const struct timing *timing = timings; timing < timings + LENGTH(timings); timing++) {
		uint32_t offset = timing->key_offset;

		if (timing->flags && !all_state(all, hv_status, "HV mode")) {
			drop_timing(all, timing);
			continue;
		}
		conflict_if_disjoint(all, PANELSPEC_KEY_HACTIVE, timing->topic);
		conflict_if_disjoint(all, PANELSPEC_KEY_VACTIVE, timing->topic);
		combine_rows(all, timing);
		/* These two have no rows for the HV mode, and hold there too. */
		conflict_if_disjoint(all, PANELSPEC_KEY_DE_ACTIVE, timing->topic);
		conflict_if_disjoint(all, PANELSPEC_KEY_SAMPLING_EDGE, timing->topic);
		check_links(all, timing);
		note_both_hold(all, PANELSPEC_KEY_HACTIVE, PANELSPEC_KEY_HBLANK + offset,
			       PANELSPEC_KEY_HTOTAL + offset);
		note_both_hold(all, PANELSPEC_KEY_VACTIVE, PANELSPEC_KEY_VBLANK + offset,
			       PANELSPEC_KEY_VTOTAL + offset);
	}
}
