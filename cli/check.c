/* SPDX-License-Identifier: MIT */
/* panelspec check: judge every mode in a file, in a modeline or in flags. */
#include <stdlib.h>
#include <string.h>

#include "args.h"
#include "base/file.h"
#include "base/text.h"
#include "formats/judge.h"
#include "formats/mode_fields.h"
#include "formats/writers.h"
#include "report.h"

static const struct option options[] = {
	{ "--modeline", "TEXT", "an X modeline, with or without the word Modeline and a name" },
	{ "--hv", NULL, "judge by the panel's HV mode, not its default" },
	{ 0 },
};

static const struct option mode_options[] = {
	{ "--clock", "FREQ", "the pixel clock of a mode given by flags" },
	{ "--hactive", "N", "in pixels (default: the panel's)" },
	{ "--hfront-porch", "N", "in pixels" },
	{ "--hsync-len", "N", "in pixels" },
	{ "--hback-porch", "N", "in pixels" },
	{ "--vactive", "N", "in lines (default: the panel's)" },
	{ "--vfront-porch", "N", "in lines" },
	{ "--vsync-len", "N", "in lines" },
	{ "--vback-porch", "N", "in lines" },
	{ "--interlaced", NULL, "the mode is interlaced" },
	{ "--doubled", NULL, "the mode sends its lines or its pixels twice" },
	{ 0 },
};

struct check {
	const struct call *call;
	const struct panelspec_panel *panel;
	struct panelspec_mode typical;
	const char *source; /* the file's name, or what stands for it */
	bool has_lines;
	struct mode_file file;
	struct judgement *judgements;
};

static bool read_flags(struct check *check)
{
	const struct call *call = check->call;
	struct panelspec_mode mode = { .hactive = check->typical.hactive,
				       .vactive = check->typical.vactive };
	struct phrase missing = { "" };

	for (size_t i = 0; i < MODE_FIELD_COUNT; i++) {
		const char *flag = mode_fields[i].flag;
		uint32_t *figure = mode_field(&mode, i);
		uint32_t unit = figure == &mode.clock_hz ? PANELSPEC_UNIT_HZ : PANELSPEC_UNIT_COUNT;

		if (!*figure && !arg_given(call, flag))
			phrase_add(&missing, "%s%s", missing.text[0] ? ", " : "", flag);
		if (!arg_quantity(call, flag, unit, 0, UINT32_MAX, figure))
			return false;
	}
	if (missing.text[0])
		return usage_failure("a mode given by flags also needs %s", missing.text);
	if (arg_given(call, "--interlaced"))
		mode.flags |= PANELSPEC_MODE_INTERLACED;
	if (arg_given(call, "--doubled"))
		mode.flags |= PANELSPEC_MODE_DOUBLED;
	check->source = "flags";
	mode_file_add(&check->file, "flags", "", 0, &mode);
	return true;
}

static bool read_modeline(struct check *check, const char *typed)
{
	struct problem problem;
	char *text = text_decode(typed, strlen(typed), &problem);

	if (!text)
		return usage_failure("--modeline: %s", problem.text);
	check->source = "--modeline";
	check->has_lines = strchr(text, '\n') != NULL;
	mode_file_read_modeline(&check->file, text);
	free(text);
	return true;
}

static bool read_file(struct check *check, const char *path)
{
	struct problem problem;
	size_t size = 0;

	check->source = strcmp(path, "-") == 0 ? "standard input" : path;
	check->has_lines = true;
	if (strcmp(path, "-") == 0 && strcmp(check->call->operands[0], "-") == 0)
		return usage_failure("the panel and the file cannot both be standard input");

	char *bytes = file_read(path, MAX_MODE_FILE_BYTES, &size, &problem);
	if (!bytes)
		return usage_failure("%s: %s", check->source, problem.text);
	mode_file_read(&check->file, (const uint8_t *)bytes, size);
	free(bytes);
	return true;
}

static bool read_input(struct check *check)
{
	const struct call *call = check->call;
	const char *modeline = arg_text(call, "--modeline");
	bool has_file = call->operand_count > 1, has_flags = arg_first_given(call, mode_options);

	if (has_file + has_flags + (modeline != NULL) != 1)
		return usage_failure("check takes one of a FILE, --modeline, or a mode's flags; "
				     "see 'panelspec check --help'");
	if (has_file)
		return read_file(check, call->operands[1]);
	return modeline ? read_modeline(check, modeline) : read_flags(check);
}

static struct phrase line_place(const struct check *check, unsigned line)
{
	return line && check->has_lines ? phrase("%s:%u", check->source, line)
					: phrase("%s", check->source);
}

static struct phrase mode_place(const struct check *check, const struct file_mode *mode)
{
	struct phrase place = line_place(check, mode->line);

	if (mode->within)
		phrase_add(&place, ", %s", mode->within);
	return place;
}

static struct phrase note_text(const struct file_remark *note)
{
	return note->line ? phrase("line %u: %s", note->line, note->text)
			  : phrase("%s", note->text);
}

static bool passes(const struct check *check, const struct judgement *judgement)
{
	return verdict(check->call, judgement->errors, judgement->warnings) == EXIT_DONE;
}

static void print_indented(const char *label, const char *text)
{
	fputs("  ", stdout);
	print_remark(label, text);
}

static void print_mode(const struct check *check, const struct file_mode *mode,
		       const struct judgement *judgement)
{
	const char *word = judgement->warnings ? "ok, with warnings" : "ok";

	print_plain(stdout, mode->name);
	printf(" (%s): %s\n", plain(mode_place(check, mode).text).text,
	       passes(check, judgement) ? word : "FAILS");
	printf("  %s\n", mode_summary(&judgement->mode).text);
	print_findings(stdout, check->panel, &judgement->timing, 2);
	for (size_t i = 0; i < judgement->wiring_count; i++)
		print_indented(severity_name(judgement->wiring[i].severity),
			       judgement->wiring[i].message);
	for (size_t i = 0; i < mode->notes.count; i++)
		print_indented("note", note_text(&mode->notes.items[i]).text);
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
	if (check->file.mode_count > 1)
		printf(" to %s (%s)", plain(mode->name).text,
		       plain(mode_place(check, mode).text).text);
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
	const struct mode_file *file = &check->file;
	size_t passed = 0;

	for (size_t i = 0; i < file->mode_count; i++) {
		print_mode(check, &file->modes[i], &check->judgements[i]);
		passed += passes(check, &check->judgements[i]);
	}
	for (size_t i = 0; i < file->notes.count; i++)
		print_remark("note", note_text(&file->notes.items[i]).text);
	if (file->mode_count > 1)
		printf("%zu of %zu modes suit%s %s\n", passed, file->mode_count,
		       passed == 1 ? "s" : "", plain(panelspec_panel_name(check->panel)).text);
	for (size_t i = 0; i < file->mode_count; i++)
		if (!passes(check, &check->judgements[i]))
			print_nearest(check, &file->modes[i], &check->judgements[i]);
}

static void json_remarks(struct json *json, const char *key, const struct file_remarks *remarks)
{
	json_array(json, key);
	for (size_t i = 0; i < remarks->count; i++)
		json_string(json, NULL, note_text(&remarks->items[i]).text);
	json_close(json);
}

static void json_findings(struct json *json, const struct check *check,
			  const struct judgement *judgement)
{
	json_array(json, "findings");
	for (size_t i = 0; i < judgement->timing.count; i++)
		json_finding(json, check->panel, &judgement->timing.items[i]);
	for (size_t i = 0; i < judgement->wiring_count; i++) {
		json_object(json, NULL);
		json_string(json, "rule", judgement->wiring[i].rule);
		json_string(json, "severity", severity_name(judgement->wiring[i].severity));
		json_string(json, "message", judgement->wiring[i].message);
		json_close(json);
	}
	json_close(json);
}

static void json_judged_mode(struct json *json, const struct check *check,
			     const struct file_mode *mode, const struct judgement *judgement)
{
	json_object(json, NULL);
	json_string(json, "name", mode->name);
	json_string(json, "place", mode_place(check, mode).text);
	json_string(json, "format", mode->format);
	json_mode(json, &judgement->mode);
	json_bool(json, "ok", passes(check, judgement));
	json_findings(json, check, judgement);
	json_remarks(json, "notes", &mode->notes);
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
	for (size_t i = 0; i < check->file.mode_count; i++)
		json_judged_mode(&json, check, &check->file.modes[i], &check->judgements[i]);
	json_close(&json);
	json_remarks(&json, "notes", &check->file.notes);
	json_remarks(&json, "unreadable", &check->file.faults);
	json_end(&json);
}

static enum exit_code judge_and_print(struct check *check)
{
	const size_t count = check->file.mode_count;
	bool ok = !check->file.faults.count;

	check->judgements = xcalloc(count, sizeof(*check->judgements));
	for (size_t i = 0; i < count; i++) {
		judge_mode(check->panel, check->typical.flags, &check->file.modes[i],
			   &check->judgements[i]);
		ok &= passes(check, &check->judgements[i]);
	}
	if (check->call->json)
		print_json(check, ok);
	else
		print_text(check);
	for (size_t i = 0; i < count; i++)
		judgement_free(&check->judgements[i]);
	free(check->judgements);
	return ok ? EXIT_DONE : EXIT_REFUSED;
}

static enum exit_code report_faults(const struct check *check)
{
	const struct file_remarks *faults = &check->file.faults;

	for (size_t i = 0; i < faults->count; i++)
		usage_error("%s: %s", line_place(check, faults->items[i].line).text,
			    faults->items[i].text);
	if (faults->dropped)
		usage_error("%s: more faults follow, and are not shown", check->source);
	return EXIT_USAGE;
}

static enum exit_code run(const struct call *call)
{
	struct check check = { .call = call, .panel = call->panels[0] };
	uint32_t flags = arg_given(call, "--hv") ? PANELSPEC_MODE_HV : 0;
	panelspec_status status = panelspec_mode_typical(check.panel, flags, &check.typical);
	enum exit_code code = EXIT_USAGE;

	if (status != PANELSPEC_OK)
		return refuse_status(call, check.panel, status, mode_topic(flags));
	if (read_input(&check) && check.file.mode_count && !check.file.full)
		code = judge_and_print(&check);
	if (check.file.faults.count)
		code = report_faults(&check);
	mode_file_free(&check.file);
	return code;
}

const struct command check_command = {
	.name = "check",
	.operands = "PANEL [FILE]",
	.min_operands = 1,
	.max_operands = 2,
	.panel_operands = 1,
	.summary = "judge the modes in a device tree, modeline, fbset block or EDID",
	.help = "FILE, or - for standard input, is told by its content: device-tree source, a\n"
		".dtb or .dtbo, X modelines, fbset blocks, or an EDID in binary or as a hex dump.\n"
		"A device tree's data-mapping and PWM backlight are judged too. In place of a\n"
		"file, give --modeline, or --clock with the six porches and syncs.\n"
		"\n"
		"Exit 1 if any mode fails, and 2 if there is none or one cannot be read.\n",
	.options = { options, mode_options },
	.run = run,
};
