/* SPDX-License-Identifier: MIT */
/* Says which of a device tree's timings Linux uses, or where else its timing is. */
#include <string.h>

#include "board/advice.h"
#include "board/inspection.h"

/* Only the first of a node's timings gives a finding. */
void report_unused(struct check *check, const struct inspection *inspection, size_t first)
{
	const struct mode_file *file = &check->input.file;
	const struct file_mode *mode = &file->modes[first];
	size_t breaches = 0;

	for (size_t i = 0; i < file->mode_count; i++) {
		if (file->modes[i].node->parent != mode->node->parent)
			continue;
		if (i < first)
			return;
		breaches += findings_count(&check->results[i].findings, FINDING_BREACHES);
	}
	add_finding(&check->findings,
		    (struct finding){ breaches ? FINDING_WARNING : FINDING_NOTE,
				      .rule = "timing_unused" },
		    "%sLinux does not use %s, because %s takes the mode from %s%s",
		    unless_included(inspection), tree_path(mode->node->parent).text,
		    driver_of(file->tree, mode->owner)->name, tree_path(mode->replaced_by).text,
		    breaches ? "; it has a timing that does not suit the panel, which matters only "
			       "if a boot loader reads it"
			     : "");
}

void explain_use(struct check *check, const struct inspection *inspection, size_t index)
{
	const struct mode_file *file = &check->input.file;
	const struct file_mode *mode = &file->modes[index];
	const struct tree_driver *driver = inspection->driver;
	bool has_others = false;

	for (size_t i = 0; i < file->mode_count; i++)
		has_others |=
			!file->modes[i].native && file->modes[i].node->parent == mode->node->parent;
	if (has_others && !(driver->traits & OFFERS_EVERY_TIMING))
		add_note(
			&check->findings,
			"of the timings in %s, Linux uses only %s%s; --mode native checks it alone",
			tree_path(mode->node->parent).text, excerpt(mode->name).text,
			is_own(inspection) ? ", and U-Boot uses the first" : "");
	if (driver->traits & IGNORES_TIMING && display_controller(mode->owner))
		add_note(&check->findings,
			 "Linux 6.12's %s does not use the timing in %s, and needs a panel node; "
			 "U-Boot and NXP's kernels do use it",
			 driver->name, inspection->path);
	else if (driver->traits & READS_PANEL_TIMING && !tree_is_named(mode->node, "panel-timing"))
		add_note(&check->findings,
			 "Linux's %s does not use %s, as it reads only panel-timing", driver->name,
			 tree_path(mode->node).text);
	else if (strcmp(driver->name, "panel-simple") == 0)
		add_note(&check->findings,
			 "if panel-simple drives %s, it does not use this timing unless that is a "
			 "panel-timing within the ranges of its own entry",
			 inspection->path);
}

void report_no_timing(struct check *check, const struct inspection *inspection)
{
	const struct mode_file *file = &check->input.file;
	const char *operand = check->call ? check->call->operands[0] : "PANEL";
	const struct phrase advice = driver_timing_advice(file->tree, inspection->node, operand);

	if (tree_child(file->tree, inspection->node, "panel-timing") ||
	    (tree_child(file->tree, inspection->node, "display-timings") && !advice.text[0]))
		add_unjudged(&check->findings, "the timing of %s, which is not among these modes",
			     inspection->path);
	else if (is_own(inspection))
		add_note(&check->findings,
			 "%s%s has no timing, so panelspec's driver uses the typical mode",
			 unless_included(inspection), inspection->path);
	else
		add_unjudged(&check->findings, "the timing of %s, which is not in this file%s%s",
			     inspection->path, advice.text[0] ? "; " : "", advice.text);
}
