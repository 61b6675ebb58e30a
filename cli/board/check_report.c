/* SPDX-License-Identifier: MIT */
/* Prints each mode's verdict, and the nearest legal mode to one that fails. */
#include "board/check_report.h"

#include <string.h>

#include "timing/legal_mode.h"
#include "timing/mode_text.h"

static bool passes(const struct check *check, const struct judgement *judgement)
{
	return findings_verdict(check->call, &judgement->findings) == EXIT_DONE;
}

static void print_mode(const struct check *check, const struct file_mode *mode,
		       const struct judgement *judgement)
{
	const char *word =
		findings_count(&judgement->findings, FINDING_WARNING) ? "ok, with warnings" : "ok";

	print_plain(stdout, mode->name);
	printf(" (%s): %s\n", plain(mode_place(&check->input, mode).text).text,
	       passes(check, judgement) ? word : "FAILS");
	printf("  %s\n", mode_summary(&judgement->mode).text);
	print_findings(stdout, &judgement->findings, 2);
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
	printf("  %s\n", modeline_text(&nearest).text);
}

static void print_text(const struct check *check)
{
	const struct mode_file *file = &check->input.file;
	size_t passed = 0;

	for (size_t i = 0; i < file->mode_count; i++) {
		print_mode(check, &file->modes[i], &check->judgements[i]);
		passed += passes(check, &check->judgements[i]);
	}
	print_findings(stdout, &file->notes, 0);
	if (file->mode_count > 1)
		printf("%zu of %zu modes suit%s %s\n", passed, file->mode_count,
		       passed == 1 ? "s" : "", plain(panelspec_panel_name(check->panel)).text);
	for (size_t i = 0; i < file->mode_count; i++)
		if (!passes(check, &check->judgements[i]))
			print_nearest(check, &file->modes[i], &check->judgements[i]);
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
	json_messages(json, "notes", &judgement->findings, FINDING_NOTE);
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

static void print_json(const struct check *check, bool ok)
{
	struct json json = json_begin(stdout);

	json_string(&json, "panel", panelspec_panel_name(check->panel));
	json_bool(&json, "ok", ok);
	json_array(&json, "modes");
	for (size_t i = 0; i < check->input.file.mode_count; i++)
		json_judged_mode(&json, check, &check->input.file.modes[i], &check->judgements[i]);
	json_close(&json);
	json_messages(&json, "notes", &check->input.file.notes, FINDING_NOTE);
	json_messages(&json, "unreadable", &check->input.file.faults, FINDING_ERROR);
	json_end(&json);
}

enum exit_code report_check(const struct check *check)
{
	bool ok = !check->input.file.faults.count;

	for (size_t i = 0; i < check->input.file.mode_count; i++)
		ok &= passes(check, &check->judgements[i]);
	if (check->call->json)
		print_json(check, ok);
	else
		print_text(check);
	return ok ? EXIT_DONE : EXIT_REFUSED;
}
