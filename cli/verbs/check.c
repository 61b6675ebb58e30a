/* SPDX-License-Identifier: MIT */
/* panelspec check: judge every mode in a file, in a modeline or in flags. */
#include <stdlib.h>

#include "board/check_report.h"
#include "options/args.h"
#include "report/refusal.h"
#include "timing/mode_findings.h"
#include "timing/mode_flags.h"
#include "verbs/verbs.h"

static const struct option options[] = {
	{ "--modeline", "TEXT", "an X modeline, with or without the word Modeline and a name" },
	{ "--hv", NULL, "judge by the panel's HV mode, not its default" },
	{ 0 },
};

static enum exit_code judge_and_report(struct check *check, uint32_t flags)
{
	const struct mode_file *file = &check->input.file;

	check->judgements = xcalloc(file->mode_count, sizeof(*check->judgements));
	for (size_t i = 0; i < file->mode_count; i++)
		check->judgements[i] = judge_mode(check->panel, flags, &file->modes[i]);

	enum exit_code code = report_check(check);

	for (size_t i = 0; i < file->mode_count; i++)
		findings_free(&check->judgements[i].findings);
	free(check->judgements);
	return code;
}

static enum exit_code run(const struct call *call)
{
	struct check check = { .call = call, .panel = call->panels[0] };
	struct mode_file *file = &check.input.file;
	struct panelspec_mode typical;
	uint32_t flags = arg_given(call, "--hv") ? PANELSPEC_MODE_HV : 0;
	panelspec_status status = panelspec_mode_typical(check.panel, flags, &typical);
	enum exit_code code = EXIT_USAGE;

	if (status != PANELSPEC_OK)
		return refuse_status(call, check.panel, status, mode_topic(flags));
	if (mode_input_read(&check.input, call, &typical) && file->mode_count && !file->full)
		code = judge_and_report(&check, flags);
	if (file->faults.count)
		code = report_faults(&check.input);
	mode_file_free(file);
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
	.options = { options, mode_flags },
	.run = run,
};
