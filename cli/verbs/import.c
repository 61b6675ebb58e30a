/* SPDX-License-Identifier: MIT */
/* panelspec import: start a spec from any file that `check` reads. */
#include <stdlib.h>
#include <string.h>

#include "compile/load.h"
#include "modes/mode_input.h"
#include "report/refusal.h"
#include "verbs/verbs.h"

static const struct option options[] = {
	{ "--mode", "NAME",
	  "which mode: by its name, its panel_desc or its compatible, by its number, or native" },
	{ "--clock", "FREQ", "the pixel clock, for a file that holds none or in place of its own" },
	{ "--output", "FILE", "where to write the spec (default: standard output)" },
	{ 0 },
};

/* The only native mode, or the first of one panel's. Null after printing the cause. */
static const struct file_mode *sole_mode(const struct mode_input *input, struct findings *notes)
{
	const struct mode_file *file = &input->file;
	const struct file_mode *first = file->modes, *native = NULL;
	size_t natives = 0, of_entry = 0;

	for (const struct file_mode *mode = first; mode < first + file->mode_count; mode++) {
		native = mode->native && !mode->replaced_by ? mode : native;
		natives += native == mode;
		of_entry += mode->entry && first->entry && strcmp(mode->entry, first->entry) == 0;
	}
	if (file->mode_count == 1)
		return first;
	if (natives != 1 && of_entry != file->mode_count) {
		usage_error("%s has %zu modes%s; choose one with --mode, by its number or by a "
			    "name such as %s",
			    input->source, file->mode_count, file->wanted ? " of that name" : "",
			    first->entry ? first->entry : first->name);
		return NULL;
	}
	add_note(notes, "a spec has one typical mode, so of these %zu the %s was taken",
		 file->mode_count, natives == 1 ? "native one" : "first");
	return natives == 1 ? native : first;
}

static enum exit_code deliver(const struct call *call, const char *text,
			      const struct findings *notes)
{
	const char *path = arg_text(call, "--output");

	if (!call->json || !is_stdout(path)) {
		struct memory_file file;

		fputs(text, memory_open(&file));
		if (!write_output(path, &file))
			return EXIT_USAGE;
	}
	if (!call->json) {
		print_findings(stderr, notes, 0);
		return EXIT_DONE;
	}
	struct json json = json_begin(stdout);

	json_bool(&json, "ok", true);
	json_string(&json, "spec", text);
	json_messages(&json, "notes", notes, FINDING_NOTE | FINDING_UNJUDGED);
	json_end(&json);
	return EXIT_DONE;
}

static enum exit_code import(const struct call *call, const struct mode_input *input,
			     struct findings *notes)
{
	const struct file_mode *mode = sole_mode(input, notes);
	struct memory_file file, errors;

	if (!mode)
		return EXIT_USAGE;
	if (mode->has_no_clock)
		return usage_error("%s: the mode holds no clock; give it with --clock",
				   mode_place(input, mode).text);
	add_findings(notes, &mode->notes);
	add_findings(notes, &input->file.notes);
	import_write(memory_open(&file), input, mode, notes);

	char *text = memory_close(&file);
	struct spec *spec = spec_parse("spec", text, strlen(text), memory_open(&errors));
	char *reasons = memory_close(&errors);
	const char *objection = import_objection(mode);

	/* The spec reader's first error, without its place in a text that nobody sees. */
	reasons[strcspn(reasons, "\n")] = '\0';
	if (!objection && !spec)
		objection = reasons + strspn(reasons, "spec:0123456789") + 1;
	enum exit_code code = objection
				      ? refuse(call, PANELSPEC_E_LIMITS, "%s: %s makes no spec: %s",
					       mode_place(input, mode).text,
					       mode->entry ? mode->entry : mode->name, objection)
				      : deliver(call, text, notes);

	spec_free(spec);
	free(reasons);
	free(text);
	return code;
}

static enum exit_code run(const struct call *call)
{
	struct mode_input input = { .file = { .wanted = arg_text(call, "--mode"),
					      .clock_given = arg_given(call, "--clock") } };
	struct mode_file *file = &input.file;
	struct findings notes = { 0 };
	struct phrase why;
	enum exit_code code = EXIT_USAGE;

	if (!mode_input_file(&input, call->operands[0]) || !mode_input_clock(&input, call))
		code = EXIT_USAGE;
	else if (file->faults.count)
		report_faults(&input);
	else if (!file->mode_count && file->tree && file->tree->includes)
		usage_error("%s: no mode found: %s", input.source, includes_text(file->tree).text);
	else if (!file->mode_count)
		usage_error(
			"%s: no mode found: the device tree has no timing. Where its panel has "
			"only a compatible, import Linux's panel-simple.c with --mode COMPATIBLE",
			input.source);
	else if (file->wanted && !mode_file_choose(file, file->wanted, &why))
		usage_error("%s: %s", input.source, why.text);
	else
		code = import(call, &input, &notes);
	findings_free(&notes);
	mode_file_free(file);
	return code;
}

const struct command import_command = {
	.name = "import",
	.operands = "FILE",
	.summary = "start a spec from a driver's entry, a device tree or an EDID",
	.help = "FILE, or - for standard input, is anything that 'panelspec check' reads, such as\n"
		"Linux's panel-simple.c. Every row of the spec is inferred and names its source,\n"
		"and its opening comment says what to take from the datasheet next.\n"
		"\n"
		"Exit 1 if no spec can hold the mode, and 2 if the file cannot be read.\n",
	.options = { options },
	.run = run,
};
