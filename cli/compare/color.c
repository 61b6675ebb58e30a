/* SPDX-License-Identifier: MIT */
/* Comparing colour depths and straps, where a missing row can mean a missing feature. */
#include "combine/match.h"
#include "compare/comparison.h"
#include "spec/pinout.h"
#include "spec/vocabulary.h"

static const uint32_t mapping_keys[] = { PANELSPEC_KEY_MAPPING_6BIT, PANELSPEC_KEY_MAPPING_8BIT };
static const uint32_t select_keys[] = { PANELSPEC_KEY_SELECT_6BIT, PANELSPEC_KEY_SELECT_8BIT };

static size_t depth_count(const struct panelspec_panel *panel)
{
	return (size_t)(panel->mapping[0] != 0) + (panel->mapping[1] != 0);
}

/* The same as add_rows(), with "none" for the panel that is known not to have the feature. */
static void add_feature(struct comparison *comparison, uint32_t key, enum change change,
			const char *remark)
{
	const struct key_info *info = key_info(key);
	const char *was = word_for(vocabulary_of(info->unit),
				   row_values(effective_row(comparison->old, key)).typ);
	const char *now = word_for(vocabulary_of(info->unit),
				   row_values(effective_row(comparison->new, key)).typ);

	take_key(comparison, key);
	if (was || now)
		add_difference(comparison, change, panelspec_key_name(key), info->label,
			       was ? was : "none", now ? now : "none", remark);
}

static void compare_depth(struct comparison *comparison, size_t depth)
{
	const struct panelspec_panel *old = comparison->old, *new = comparison->new;
	uint32_t select_key = select_keys[depth];

	if (!old->mapping[depth] != !new->mapping[depth]) {
		add_feature(comparison, mapping_keys[depth],
			    old->mapping[depth] ? CHANGE_FIRMWARE : CHANGE_INFORMATION,
			    old->mapping[depth] ? "the new panel does not have that depth" : NULL);
		take_key(comparison, select_key);
	} else if (!old->select[depth] && new->select[depth] && depth_count(old) == 1) {
		bool open_serves =
			row_value(new, PANELSPEC_KEY_SELECT_OPEN, 0) == new->select[depth];

		add_feature(comparison, select_key,
			    open_serves ? CHANGE_INFORMATION : CHANGE_HARDWARE,
			    open_serves ? "leaving it open gives that level"
					: "the board must now set it");
		take_key(comparison, PANELSPEC_KEY_SELECT_OPEN);
	} else if (old->select[depth] && !new->select[depth] && depth_count(new) == 1) {
		add_feature(comparison, select_key, CHANGE_INFORMATION, NULL);
		take_key(comparison, PANELSPEC_KEY_SELECT_OPEN);
	}
	compare_key(comparison, mapping_keys[depth]);
	compare_key(comparison, select_key);
}

static bool has_no_reverse_pin(const struct panelspec_panel *panel)
{
	struct pinout pinout = pinout_of(panel, PANELSPEC_CONNECTOR_SIGNAL);

	for (size_t i = 0; i < pinout.count; i++)
		if (pinout.pins[i].pin.function == PANELSPEC_PIN_REVERSE)
			return false;
	return pinout.count > 0 && !panel->reverse;
}

void compare_color(struct comparison *comparison)
{
	if (depth_count(comparison->old) && depth_count(comparison->new) &&
	    !in_conflict(comparison, PANELSPEC_TOPIC_SELECT))
		for (size_t depth = 0; depth < LENGTH(mapping_keys); depth++)
			compare_depth(comparison, depth);

	if (comparison->old->reverse && has_no_reverse_pin(comparison->new))
		add_feature(comparison, PANELSPEC_KEY_REVERSE_SCAN, CHANGE_HARDWARE,
			    "the scan can no longer be reversed");
	else if (comparison->new->reverse && has_no_reverse_pin(comparison->old))
		add_feature(comparison, PANELSPEC_KEY_REVERSE_SCAN, CHANGE_INFORMATION, NULL);
	else
		return;
	take_key(comparison, PANELSPEC_KEY_REVERSE_OPEN);
}
