/* SPDX-License-Identifier: MIT */
/* Checks each mode of a file, and then the board or the driver's entry around it. */
#include "board/check_input.h"

#include <stdlib.h>

#include "board/advice.h"
#include "board/inspection.h"
#include "spec/keys.h"
#include "spec/min_typ_max.h"
#include "timing/mode.h"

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
			add_note(&check->checked, "%s", each->property);
		else if (side)
			add_unchecked(&check->findings, "polarities",
				      "%s, which a mode leaves out; for this panel, %s %s",
				      each->property, each->subject, each->words[side - 1]);
		else if (polarity_row(check->panel, each->key) ||
			 (given &&
			  (!is_lvds(check->panel) || each->key == PANELSPEC_KEY_DE_ACTIVE)))
			add_unchecked(&check->findings, "polarities",
				      "%s, which the spec does not give for this mode",
				      each->property);
	}
}

/* A mode of another size breaks most limits, so the text shows just one error for it. */
static void fold_wrong_size(const struct panelspec_panel *panel, const struct panelspec_mode *mode,
			    struct findings *findings)
{
	const struct phrase wrong = wrong_size_text(panel, mode->hactive, mode->vactive);
	struct finding *size = NULL;

	for (size_t i = findings->count; i--;)
		if (default_mode_key(findings->items[i].key) == PANELSPEC_KEY_HACTIVE ||
		    default_mode_key(findings->items[i].key) == PANELSPEC_KEY_VACTIVE)
			size = &findings->items[i];
	if (!size || !wrong.text[0])
		return;
	for (size_t i = 0; i < findings->count; i++)
		findings->items[i].topic = &findings->items[i] == size ? NULL : "";
	free(size->message);
	size->message = xstrdup(wrong.text);
}

static void check_mode(struct check *check, const struct file_mode *mode,
		       struct mode_result *result)
{
	struct findings *findings = &result->findings;
	struct panelspec_mode typical;

	result->mode = mode->mode;
	result->mode.flags |= check->flags;
	if (mode->owner && tree_get(check->input.file.tree, mode->owner, "panelspec,hv-mode") &&
	    panelspec_mode_typical(check->panel, PANELSPEC_MODE_HV, &typical) == PANELSPEC_OK)
		result->mode.flags |= PANELSPEC_MODE_HV;
	choose_clock(check->panel, mode, &result->mode);
	add_mode_breaches(findings, check->panel, &result->mode);
	add_mode_unjudged(findings, check->panel, &result->mode);
	fold_wrong_size(check->panel, &result->mode, findings);
	add_findings(findings, &mode->notes);
	if (result->mode.clock_hz != mode->mode.clock_hz)
		add_note(findings, "the clock is within the format's rounding of a limit");
	if (mode->replaced_by) {
		/* A boot loader may still use it, and so does Linux if the panel's node is
		 * disabled. */
		demote_errors(findings);
	} else {
		add_note(&check->checked, "the timing");
		account_for_polarities(check, &result->mode);
	}
}

static struct inspection inspection_of(struct check *check, struct findings *of_modes)
{
	return (struct inspection){
		.panel = check->panel,
		.reader = { check->input.file.tree, &check->input.file.faults },
		.cycle = { .panel = check->panel, .board = &check->board.board },
		.partial = check->input.file.tree && check->input.file.tree->includes,
		.of_modes = of_modes,
		.of_board = &check->findings,
		.checked = &check->checked,
	};
}

/* A regulator that is on already does not wait, so the light then comes sooner. */
static void check_with_led_supply_on(struct linux_cycle cycle, struct findings *findings)
{
	struct findings found = { 0 };

	cycle.waits[WAIT_LED_FEED] = cycle.waits[WAIT_LED_STARTUP] = (struct wait){ 0 };
	cycle.unswitched |= PANELSPEC_MASK_BACKLIGHT_SUPPLY;
	review_sequence(&cycle, &found);
	for (size_t i = 0; i < found.count; i++)
		if (found.items[i].kind == FINDING_ERROR)
			add_warning(findings, found.items[i].rule,
				    "while the backlight supply is on already, %s",
				    found.items[i].message);
	findings_free(&found);
}

/* Our driver keeps every minimum, but it cannot shorten a regulator's own delay. */
static void check_own_cycle(struct linux_cycle cycle, struct findings *findings)
{
	for (size_t i = 0; i < DELAY_COUNT; i++)
		cycle.waits[driver_waits[i]].unknown = true;
	cycle.unwatched |= BACKLIGHT_LINES;
	cycle.lit = false;
	add_cycle_findings(findings, &cycle, FINDING_BREACHES);
	add_unchecked(
		findings, "the power sequence (left to panelspec's driver)",
		"the power sequence: panelspec's driver runs it from the spec, and needs no delay "
		"properties");
}

static void check_cycle(const struct inspection *inspection, struct findings *findings)
{
	const struct tree_driver *driver = inspection->driver;
	const size_t errors = findings_count(findings, FINDING_ERROR);

	if (is_own(inspection)) {
		check_own_cycle(inspection->cycle, findings);
		return;
	}
	if (driver && driver->traits & OWN_SEQUENCE) {
		add_unchecked(findings, "the power sequence",
			      "the power sequence, because %s runs it and not a DRM panel driver",
			      driver->name);
		return;
	}

	const struct phrase names = review_sequence(&inspection->cycle, findings);
	bool needs_driver = false;

	for (size_t i = 0; i < findings->count; i++)
		needs_driver |= findings->items[i].needs_driver;
	if (needs_driver)
		add_note(inspection->of_board,
			 "no property makes Linux's stock drivers keep every interval of this "
			 "panel; panelspec's own driver keeps them (see docs/linux.md)");
	if (names.text[0])
		add_note(inspection->checked, "the power sequence's %s", names.text);
	if (inspection->led_may_stay_on && findings_count(findings, FINDING_ERROR) == errors)
		check_with_led_supply_on(inspection->cycle, findings);
}

static void check_entry(struct check *check, const struct file_mode *mode,
			struct findings *findings)
{
	struct inspection inspection = inspection_of(check, findings);
	bool has_delays = false;

	check_entry_wiring(&inspection, mode);
	for (size_t i = 0; i < DELAY_COUNT; i++)
		has_delays |= mode->delays_ms[i].given;
	if (!has_delays) {
		add_unchecked(&check->findings, "the supplies, the backlight, the power sequence",
			      "the supplies, the backlight and the power sequence, which %s",
			      mode->gives_board ? "are checked only in a device tree"
						: "the input does not give");
		return;
	}
	add_unchecked(&check->findings, "the supplies, the backlight",
		      "the supplies and the backlight, and their delays, which are in the device "
		      "tree and are counted as zero");
	add_entry_delays(&inspection.cycle, mode->delays_ms);
	check_cycle(&inspection, findings);
}

static void check_panel_node(struct check *check, const struct tree_node *node,
			     struct panel_gaps *gaps)
{
	const struct mode_file *file = &check->input.file;
	struct findings of_modes = { 0 };
	struct inspection inspection = inspection_of(check, &of_modes);
	const struct phrase path = tree_path(node);
	bool has_mode = false;

	inspection.node = node;
	inspection.path = path.text;
	inspect_panel_node(&inspection, gaps);
	check_cycle(&inspection, &check->findings);
	for (size_t i = 0; i < file->mode_count; i++) {
		const struct file_mode *mode = &file->modes[i];

		if (mode->replaced_by || mode->owner != node)
			continue;
		add_findings(&check->results[i].findings, &of_modes);
		list_unread(&inspection, mode->node, NULL);
		if (mode->native)
			explain_use(check, &inspection, i);
		has_mode = true;
	}
	report_unread(&inspection);
	add_new_findings(has_mode ? &check->shared : &check->findings, &of_modes, ~0U);
	if (!has_mode) {
		note_disabled(&inspection, node);
		report_no_timing(check, &inspection);
	}
	findings_free(&of_modes);
}

void check_input(struct check *check)
{
	const struct mode_file *file = &check->input.file;
	struct inspection strays = inspection_of(check, &check->findings);
	struct panel_gaps gaps = { 0 };

	check->results = xcalloc(file->mode_count + 1, sizeof(*check->results));
	check->findings.unique = check->checked.unique = true;
	add_findings(&check->findings, &file->notes);
	for (size_t i = 0; i < file->mode_count; i++) {
		check_mode(check, &file->modes[i], &check->results[i]);
		if (!file->tree)
			check_entry(check, &file->modes[i], &check->results[i].findings);
	}
	for (size_t i = 0; i < file->mode_count; i++)
		if (file->modes[i].replaced_by)
			report_unused(check, &strays, i);
	for (size_t i = 0; i < check->panels.count; i++)
		check_panel_node(check, check->panels.nodes[i], &gaps);
	if (file->tree)
		inspect_strays(&strays, gaps);
	if (!check->checked.count && check->call && check->call->strict)
		add_error(&check->findings, "nothing_checked",
			  "nothing could be checked, which is a failure with --strict");
}

void check_free(struct check *check)
{
	for (size_t i = 0; check->results && i < check->input.file.mode_count; i++)
		findings_free(&check->results[i].findings);
	free(check->results);
	findings_free(&check->findings);
	findings_free(&check->shared);
	findings_free(&check->checked);
	mode_file_free(&check->input.file);
}
