/* SPDX-License-Identifier: MIT */
/* Judges each mode of a file, and then the board or the driver's entry round it. */
#include "board/judge.h"

#include <stdlib.h>
#include <string.h>

#include "board/inspection.h"
#include "board/mapping.h"
#include "board/power_findings.h"
#include "spec/min_typ_max.h"
#include "timing/legal_mode.h"
#include "timing/mode_findings.h"
#include "timing/polarity.h"

void add_new_findings(struct findings *to, const struct findings *from, unsigned kinds)
{
	for (size_t i = 0; i < from->count; i++) {
		const struct finding *finding = &from->items[i];
		bool wanted = finding->kind & kinds;

		for (size_t j = 0; wanted && j < to->count; j++)
			wanted = finding->line != to->items[j].line ||
				 strcmp(finding->message, to->items[j].message) != 0;
		if (wanted)
			add_finding(to, *finding, "%s", finding->message);
	}
}

/* A rounded clock is given the benefit of the doubt. */
static void choose_clock(const struct panelspec_panel *panel, const struct file_mode *from,
			 struct panelspec_mode *mode)
{
	const uint32_t ends[] = { from->clock_hz.min, from->clock_hz.max };

	for (size_t i = 0; i < LENGTH(ends); i++) {
		struct panelspec_mode other = *mode;

		other.clock_hz = ends[i];
		if (mode_demerits(panel, &other) < mode_demerits(panel, mode))
			*mode = other;
	}
}

/* An LVDS panel that goes by DE alone has no use for the others; a parallel one may have. */
static void account_for_polarities(struct check *check, const struct panelspec_mode *mode)
{
	uint32_t wanted = 0;

	panelspec_mode_polarities(check->panel, check->flags, &wanted);
	for (const struct polarity *each = polarities; each < polarities + POLARITY_COUNT; each++) {
		const bool given = polarity_side(each, mode->flags);
		const uint32_t side = polarity_side(each, wanted);

		if (side && given)
			add_note(&check->judged, "%s", each->property);
		else if (side)
			add_unjudged(&check->findings,
				     "%s, which a mode leaves out; for this panel, %s %s",
				     each->property, each->subject, each->words[side - 1]);
		else if (polarity_row(check->panel, each->key) ||
			 (given &&
			  (!is_lvds(check->panel) || each->key == PANELSPEC_KEY_DE_ACTIVE)))
			add_unjudged(&check->findings,
				     "%s, which the spec does not give for this mode",
				     each->property);
	}
}

static void judge_mode(struct check *check, const struct file_mode *mode,
		       struct judgement *judgement)
{
	struct findings *findings = &judgement->findings;

	judgement->mode = mode->mode;
	judgement->mode.flags |= check->flags;
	add_findings(findings, &mode->notes);
	choose_clock(check->panel, mode, &judgement->mode);
	if (judgement->mode.clock_hz != mode->mode.clock_hz)
		add_note(findings, "the clock is within the format's rounding of a limit");
	add_mode_breaches(findings, check->panel, &judgement->mode);
	add_mode_unjudged(findings, check->panel, &judgement->mode);
	add_note(&check->judged, "the timing");
	account_for_polarities(check, &judgement->mode);
}

static struct inspection inspection_of(struct check *check, struct findings *of_modes)
{
	return (struct inspection){
		.panel = check->panel,
		.reader = { check->input.file.tree, &check->input.file.faults },
		.cycle = { .panel = check->panel, .board = &check->board.board },
		.of_modes = of_modes,
		.of_board = &check->findings,
		.judged = &check->judged,
	};
}

/* A regulator that is on already does not wait, so the light then comes sooner. */
static void judge_with_led_supply_on(struct linux_cycle cycle, struct findings *findings)
{
	struct findings found = { 0 };

	cycle.waits[WAIT_LED_FEED] = cycle.waits[WAIT_LED_STARTUP] = (struct wait){ 0 };
	cycle.lacking |= 1U << PANELSPEC_LINE_BACKLIGHT_SUPPLY;
	judge_sequence(&cycle, &found);
	for (size_t i = 0; i < found.count; i++)
		if (found.items[i].kind == FINDING_ERROR)
			add_warning(findings, found.items[i].rule,
				    "while the backlight supply is on already, %s",
				    found.items[i].message);
	findings_free(&found);
}

static void judge_cycle_of(const struct inspection *inspection, struct findings *findings)
{
	const size_t errors = findings_count(findings, FINDING_ERROR);
	const struct phrase names = judge_sequence(&inspection->cycle, findings);

	if (names.text[0])
		add_note(inspection->judged, "the power sequence's %s", names.text);
	if (inspection->led_may_stay_on && findings_count(findings, FINDING_ERROR) == errors)
		judge_with_led_supply_on(inspection->cycle, findings);
}

static void judge_entry(struct check *check, const struct file_mode *mode,
			struct findings *findings)
{
	struct inspection inspection = inspection_of(check, findings);
	bool has_delays = false;

	judge_entry_mapping(&inspection, mode);
	for (size_t i = 0; i < DELAY_COUNT; i++)
		has_delays |= mode->delays_ms[i].given;
	if (!has_delays) {
		add_unjudged(&check->findings, "the supplies, the backlight and the power "
					       "sequence, which the input does not give");
		return;
	}
	add_unjudged(&check->findings,
		     "the supplies and the backlight, and their delays, which are "
		     "in the device tree and are counted as zero");
	add_entry_delays(&inspection.cycle, mode->delays_ms);
	judge_cycle_of(&inspection, findings);
}

static void judge_panel_node(struct check *check, const struct tree_node *node,
			     struct panel_gaps *gaps)
{
	const struct mode_file *file = &check->input.file;
	struct findings of_modes = { 0 };
	struct inspection inspection = inspection_of(check, &of_modes);
	bool has_mode = false;

	inspect_panel_node(&inspection, node, gaps);
	judge_cycle_of(&inspection, &check->findings);
	for (size_t i = 0; i < file->mode_count; i++) {
		if (timing_owner(file->modes[i].node) != node)
			continue;
		add_findings(&check->judgements[i].findings, &of_modes);
		list_unread(&inspection, file->modes[i].node, TELLING_PARTS);
		has_mode = true;
	}
	if (!has_mode) {
		note_disabled(&inspection, node);
		add_unjudged(&check->findings, "the timing of %s, which is %s",
			     tree_path(node).text,
			     file->mode_count ? "not among these modes" : "not in this file");
		add_findings(&check->findings, &of_modes);
	}
	findings_free(&of_modes);
}

static void drop_repeats(struct check *check)
{
	struct findings *const lists[] = { &check->findings, &check->judged };

	for (size_t i = 0; i < LENGTH(lists); i++) {
		struct findings all = *lists[i];

		*lists[i] = (struct findings){ 0 };
		add_new_findings(lists[i], &all, ~0U);
		findings_free(&all);
	}
}

static void judge_tree(struct check *check)
{
	struct inspection inspection = inspection_of(check, &check->findings);
	struct panel_gaps gaps = { 0 };

	for (size_t i = 0; i < check->panels.count; i++) {
		judge_panel_node(check, check->panels.nodes[i], &gaps);
		drop_repeats(check);
	}
	inspect_strays(&inspection, gaps);
}

void judge_input(struct check *check)
{
	const struct mode_file *file = &check->input.file;

	check->judgements = xcalloc(file->mode_count + 1, sizeof(*check->judgements));
	add_findings(&check->findings, &file->notes);
	for (size_t i = 0; i < file->mode_count; i++) {
		judge_mode(check, &file->modes[i], &check->judgements[i]);
		if (!file->tree)
			judge_entry(check, &file->modes[i], &check->judgements[i].findings);
		drop_repeats(check);
	}
	if (file->tree)
		judge_tree(check);
	drop_repeats(check);
}

void check_free(struct check *check)
{
	for (size_t i = 0; check->judgements && i < check->input.file.mode_count; i++)
		findings_free(&check->judgements[i].findings);
	free(check->judgements);
	free(check->panels.nodes);
	findings_free(&check->findings);
	findings_free(&check->judged);
	mode_file_free(&check->input.file);
}
