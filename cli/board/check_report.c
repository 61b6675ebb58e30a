/* SPDX-License-Identifier: MIT */
/* Prints one verdict, the findings from the worst down, the modes, and what was not checked. */
#include <string.h>

#include "board/check_input.h"
#include "options/options.h"
#include "timing/mode.h"

static bool passes(const struct check *check, const struct mode_result *result)
{
	return findings_verdict(check->call, &result->findings) == EXIT_DONE;
}

/* Without --verbose, a finding with a topic is left to the last line, and so is an unused mode. */
static bool is_verbose(const struct check *check)
{
	return arg_given(check->call, "--verbose");
}

static void print_verdict(const struct check *check, const struct findings *all, bool ok)
{
	const struct mode_file *file = &check->input.file;
	const char *verdict = "ok";

	if (file->faults.count)
		verdict = "FAILS, as part of it cannot be read";
	else if (!ok)
		verdict = "FAILS";
	else if (!check->checked.count)
		verdict = "nothing could be checked";
	else if (findings_count(all, FINDING_WARNING))
		verdict = "ok, with warnings";
	else if (file->tree)
		verdict = "ok as far as checked";
	printf("%s against %s: %s%s\n", plain(check->input.source).text,
	       plain(panelspec_panel_name(check->panel)).text, verdict,
	       file->tree && file->tree->includes ? " (its includes were not read)" : "");
}

static struct phrase mode_label(const struct check *check, size_t index)
{
	const struct mode_file *file = &check->input.file;

	return file->mode_count > 1 ? phrase("mode %zu, %s", index + 1, file->modes[index].name)
				    : phrase("mode %s", file->modes[index].name);
}

/* Prints those of one kind. With `but`, it leaves out those that are printed elsewhere. */
static void print_list(const struct check *check, const struct findings *findings, unsigned kind,
		       const char *prefix, const struct findings *but)
{
	struct findings shown = { 0 };

	for (size_t i = 0; i < findings->count; i++) {
		const struct finding *finding = &findings->items[i];

		if (finding->kind == kind && (!finding->topic || is_verbose(check)) &&
		    !(but && has_finding(but, finding)))
			add_finding(&shown, *finding, "%s%s", prefix, finding->message);
	}
	print_findings(stdout, &shown, 0);
	findings_free(&shown);
}

static void print_kind(const struct check *check, unsigned kind)
{
	const size_t count = check->input.file.mode_count;

	print_list(check, &check->findings, kind, "", &check->shared);
	print_list(check, &check->shared, kind, "", NULL);
	for (size_t i = 0; i < count; i++)
		if (!check->input.file.modes[i].replaced_by || is_verbose(check))
			print_list(check, &check->results[i].findings, kind,
				   count > 1 ? phrase("%s: ", mode_label(check, i).text).text : "",
				   &check->shared);
}

static void print_modes(const struct check *check)
{
	const struct mode_file *file = &check->input.file;
	size_t shown = 0, passed = 0;

	for (size_t i = 0; i < file->mode_count; i++) {
		const struct file_mode *mode = &file->modes[i];
		const bool ok = !mode->replaced_by && passes(check, &check->results[i]);
		const char *verdict = mode->replaced_by ? "unused, " : ok ? "ok, " : "FAILS, ";

		if (mode->replaced_by && !is_verbose(check))
			continue;
		printf("%s (%s): %s%s\n", plain(mode_label(check, i).text).text,
		       plain(mode_place(&check->input, mode).text).text,
		       file->mode_count > 1 || mode->replaced_by ? verdict : "",
		       mode_summary(&check->results[i].mode).text);
		shown += !mode->replaced_by;
		passed += ok;
	}
	if (shown > 1)
		printf("%zu of %zu modes suit%s %s\n", passed, shown, passed == 1 ? "s" : "",
		       plain(panelspec_panel_name(check->panel)).text);
}

/* If only the mapping or the backlight is wrong, that is the mode itself. */
static struct panelspec_mode nearest_to(const struct check *check, const struct mode_result *result)
{
	if (!check->call->strict && mode_is_legal(check->panel, &result->mode))
		return result->mode;
	return nearest_legal_mode(check->panel, &result->mode);
}

/* It leaves out the mode itself, and the typical mode a second time. */
static void print_nearest(const struct check *check)
{
	const struct mode_file *file = &check->input.file;
	bool resized = false, any = false;

	for (size_t i = 0; i < file->mode_count; i++) {
		const struct mode_result *result = &check->results[i];
		const struct panelspec_mode *mode = &result->mode;

		if (passes(check, result) || file->modes[i].replaced_by)
			continue;
		const struct panelspec_mode nearest = nearest_to(check, result);
		const bool other_size =
			nearest.hactive != mode->hactive || nearest.vactive != mode->vactive;

		if (memcmp(&nearest, mode, sizeof(nearest)) == 0 || (other_size && resized))
			continue;
		resized |= other_size;
		any = true;
		printf("\nNearest legal mode%s%s: %s\n", file->mode_count > 1 ? " to " : "",
		       file->mode_count > 1 ? plain(mode_label(check, i).text).text : "",
		       mode_summary(&nearest).text);
		print_mode_table(&nearest);
		printf("  %s\n", modeline_text(&nearest).text);
	}
	if (any)
		putchar('\n');
}

static void print_scope(const struct check *check, const struct findings *all)
{
	struct findings topics = { .unique = true };

	for (size_t i = 0; i < check->checked.count; i++)
		printf("%s%s%s",
		       i ? "; " : "checked: ", plain(check->checked.items[i].message).text,
		       i + 1 == check->checked.count ? "\n" : "");
	for (size_t i = 0; i < all->count && !is_verbose(check); i++)
		if (all->items[i].topic && *all->items[i].topic)
			add_note(&topics, "%s", all->items[i].topic);
	for (size_t i = 0; i < topics.count; i++)
		printf("%s%s", i ? ", " : "unjudged: ", topics.items[i].message);
	if (topics.count)
		puts(" (--verbose says why)");
	findings_free(&topics);
}

static void json_checked_mode(struct json *json, const struct check *check,
			      const struct file_mode *mode, const struct mode_result *result)
{
	json_object(json, NULL);
	json_string(json, "name", mode->name);
	json_string(json, "place", mode_place(&check->input, mode).text);
	json_string(json, "format", mode->format);
	json_mode(json, &result->mode);
	json_bool(json, "ok", passes(check, result));
	json_bool(json, "native", mode->native);
	json_bool(json, "unused", mode->replaced_by != NULL);
	json_findings(json, "findings", &result->findings, FINDING_BREACHES);
	json_messages(json, "notes", &result->findings, FINDING_NOTE | FINDING_UNJUDGED);
	if (passes(check, result)) {
		json_null(json, "nearest");
	} else {
		struct panelspec_mode nearest = nearest_to(check, result);

		json_object(json, "nearest");
		json_mode(json, &nearest);
		json_close(json);
	}
	json_close(json);
}

static void print_json(const struct check *check, const struct findings *all, bool ok)
{
	const struct tree *tree = check->input.file.tree;
	struct json json = json_begin(stdout);

	json_string(&json, "panel", panelspec_panel_name(check->panel));
	json_bool(&json, "ok", ok);
	json_array(&json, "modes");
	for (size_t i = 0; i < check->input.file.mode_count; i++)
		json_checked_mode(&json, check, &check->input.file.modes[i], &check->results[i]);
	json_close(&json);
	json_findings(&json, "findings", &check->findings, FINDING_BREACHES);
	json_messages(&json, "judged", &check->checked, FINDING_NOTE);
	json_messages(&json, "unjudged", all, FINDING_UNJUDGED);
	json_messages(&json, "notes", &check->findings, FINDING_NOTE);
	json_bool(&json, "includes_skipped", tree && tree->includes);
	json_messages(&json, "unreadable", &check->input.file.faults, FINDING_ERROR);
	json_end(&json);
}

enum exit_code report_check(const struct check *check)
{
	struct findings all = { 0 };
	bool ok = !check->input.file.faults.count &&
		  findings_verdict(check->call, &check->findings) == EXIT_DONE;

	for (size_t i = 0; i < check->input.file.mode_count; i++) {
		ok &= passes(check, &check->results[i]);
		add_new_findings(&all, &check->results[i].findings, ~0U);
	}
	add_new_findings(&all, &check->findings, ~0U);
	if (check->call->json) {
		print_json(check, &all, ok);
	} else {
		print_verdict(check, &all, ok);
		print_kind(check, FINDING_ERROR);
		print_kind(check, FINDING_WARNING);
		print_modes(check);
		print_nearest(check);
		print_kind(check, FINDING_NOTE);
		print_kind(check, FINDING_UNJUDGED);
		print_scope(check, &all);
	}
	findings_free(&all);
	return ok ? EXIT_DONE : EXIT_REFUSED;
}
