/* SPDX-License-Identifier: MIT */
/* Prints each verdict, the nearest legal mode to one that fails, and what was not judged. */
#include "board/check_report.h"

#include <string.h>

#include "timing/legal_mode.h"
#include "timing/mode_text.h"

static bool passes(const struct check *check, const struct judgement *judgement)
{
	return findings_verdict(check->call, &judgement->findings) == EXIT_DONE;
}

static const char *verdict_word(const struct check *check, const struct findings *findings)
{
	if (findings_verdict(check->call, findings) != EXIT_DONE)
		return "FAILS";
	return findings_count(findings, FINDING_WARNING) ? "ok, with warnings" : "ok";
}

static void print_remarks(const struct findings *findings, unsigned kinds, int indent)
{
	struct findings shown = { 0 };

	add_new_findings(&shown, findings, FINDING_BREACHES | FINDING_NOTE | kinds);
	print_findings(stdout, &shown, indent);
	findings_free(&shown);
}

static void print_mode(const struct check *check, const struct file_mode *mode,
		       const struct judgement *judgement)
{
	print_plain(stdout, mode->name);
	printf(" (%s): %s\n", plain(mode_place(&check->input, mode).text).text,
	       verdict_word(check, &judgement->findings));
	printf("  %s\n", mode_summary(&judgement->mode).text);
	/* The list at the end does not say whose each is. */
	print_remarks(&judgement->findings, check->input.file.mode_count > 1 ? FINDING_UNJUDGED : 0,
		      2);
}

static void print_board(const struct check *check)
{
	const bool one = check->panels.count == 1;
	const char *clean = check->judged.count ? "ok as far as judged" : "nothing could be judged";

	if (check->panels.count)
		printf("%sboard (%s%s%s): %s\n", check->input.file.mode_count ? "rest of the " : "",
		       plain(check->input.source).text, one ? ", " : "",
		       one ? plain(tree_path(check->panels.nodes[0]).text).text : "",
		       findings_count(&check->findings, FINDING_BREACHES)
			       ? verdict_word(check, &check->findings)
			       : clean);
	print_remarks(&check->findings, 0, check->panels.count ? 2 : 0);
}

/* Where only the mapping or the backlight is at fault, that is the mode itself. */
static struct panelspec_mode nearest_to(const struct check *check,
					const struct judgement *judgement)
{
	if (!check->call->strict && mode_is_legal(check->panel, &judgement->mode))
		return judgement->mode;
	return nearest_legal_mode(check->panel, &judgement->mode);
}

static void print_nearest(const struct check *check, const struct file_mode *mode,
			  const struct judgement *judgement)
{
	struct panelspec_mode nearest = nearest_to(check, judgement);

	printf("\nNearest legal mode");
	if (check->input.file.mode_count > 1)
		printf(" to %s (%s)", plain(mode->name).text,
		       plain(mode_place(&check->input, mode).text).text);
	if (memcmp(&nearest, &judgement->mode, sizeof(nearest)) == 0) {
		puts(": the timing as it is");
		return;
	}
	printf(": %s\n", mode_summary(&nearest).text);
	print_mode_table(stdout, &nearest, 2);
	printf("  %s%s\n", modeline_text(&nearest).text, modeline_syncs(nearest.flags).text);
}

static void print_text(const struct check *check, const struct findings *unjudged)
{
	const struct mode_file *file = &check->input.file;
	size_t passed = 0;

	for (size_t i = 0; i < file->mode_count; i++) {
		print_mode(check, &file->modes[i], &check->judgements[i]);
		passed += passes(check, &check->judgements[i]);
	}
	if (file->mode_count > 1)
		printf("%zu of %zu modes suit%s %s\n", passed, file->mode_count,
		       passed == 1 ? "s" : "", plain(panelspec_panel_name(check->panel)).text);
	print_board(check);
	for (size_t i = 0; i < file->mode_count; i++)
		if (!passes(check, &check->judgements[i]))
			print_nearest(check, &file->modes[i], &check->judgements[i]);
	printf("\njudged: %s", check->judged.count ? "" : "nothing");
	for (size_t i = 0; i < check->judged.count; i++)
		printf("%s%s", i ? "; " : "", plain(check->judged.items[i].message).text);
	putchar('\n');
	print_findings(stdout, unjudged, 0);
}

static void json_judged_mode(struct json *json, const struct check *check,
			     const struct file_mode *mode, const struct judgement *judgement)
{
	json_object(json, NULL);
	json_string(json, "name", mode->name);
	json_string(json, "place", mode_place(&check->input, mode).text);
	json_string(json, "format", mode->format);
	json_mode(json, &judgement->mode);
	json_bool(json, "ok", passes(check, judgement));
	json_findings(json, "findings", &judgement->findings, FINDING_BREACHES);
	json_messages(json, "notes", &judgement->findings, FINDING_NOTE | FINDING_UNJUDGED);
	if (passes(check, judgement)) {
		json_null(json, "nearest");
	} else {
		struct panelspec_mode nearest = nearest_to(check, judgement);

		json_object(json, "nearest");
		json_mode(json, &nearest);
		json_close(json);
	}
	json_close(json);
}

static void print_json(const struct check *check, const struct findings *unjudged, bool ok)
{
	struct json json = json_begin(stdout);

	json_string(&json, "panel", panelspec_panel_name(check->panel));
	json_bool(&json, "ok", ok);
	json_array(&json, "modes");
	for (size_t i = 0; i < check->input.file.mode_count; i++)
		json_judged_mode(&json, check, &check->input.file.modes[i], &check->judgements[i]);
	json_close(&json);
	json_findings(&json, "findings", &check->findings, FINDING_BREACHES);
	json_messages(&json, "judged", &check->judged, FINDING_NOTE);
	json_messages(&json, "unjudged", unjudged, FINDING_UNJUDGED);
	json_messages(&json, "notes", &check->findings, FINDING_NOTE);
	json_messages(&json, "unreadable", &check->input.file.faults, FINDING_ERROR);
	json_end(&json);
}

enum exit_code report_check(const struct check *check)
{
	struct findings unjudged = { 0 };
	bool ok = !check->input.file.faults.count &&
		  findings_verdict(check->call, &check->findings) == EXIT_DONE;

	for (size_t i = 0; i < check->input.file.mode_count; i++) {
		ok &= passes(check, &check->judgements[i]);
		add_new_findings(&unjudged, &check->judgements[i].findings, FINDING_UNJUDGED);
	}
	add_new_findings(&unjudged, &check->findings, FINDING_UNJUDGED);
	if (check->call->json)
		print_json(check, &unjudged, ok);
	else
		print_text(check, &unjudged);
	findings_free(&unjudged);
	return ok ? EXIT_DONE : EXIT_REFUSED;
}
