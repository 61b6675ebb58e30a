/* SPDX-License-Identifier: MIT */
/* Fetches the modes that a verb is given, and says where each came from. */
#include "modes/mode_input.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "base/text.h"
#include "options/options.h"
#include "report/refusal.h"
#include "timing/mode_options.h"

bool mode_input_file(struct mode_input *input, const char *path)
{
	struct problem problem;
	size_t size = 0;
	char *bytes = file_read(path, MAX_MODE_FILE_BYTES, &size, &problem);

	input->source = strcmp(path, "-") == 0 ? "standard input" : path;
	input->has_lines = true;
	if (!bytes)
		return usage_failure("%s: %s", input->source, problem.text);
	mode_file_read(&input->file, (const uint8_t *)bytes, size);
	free(bytes);
	return true;
}

bool mode_input_modeline(struct mode_input *input, const char *typed)
{
	struct problem problem;
	char *text = text_decode(typed, strlen(typed), &problem);

	if (!text)
		return usage_failure("--modeline: %s", problem.text);
	input->source = "--modeline";
	input->has_lines = strchr(text, '\n') != NULL;
	mode_file_read_modeline(&input->file, text);
	free(text);
	return true;
}

bool mode_input_clock(struct mode_input *input, const struct call *call)
{
	const char *typed = arg_text(call, "--clock");
	struct panelspec_range clocks = { 0 };
	uint32_t clock_hz = 0;

	if (typed && !read_clock("--clock", typed, 1, &clock_hz, &clocks))
		return false;
	for (size_t i = 0; i < input->file.mode_count && typed; i++) {
		struct file_mode *mode = &input->file.modes[i];

		if (!mode->has_no_clock && clock_hz != mode->mode.clock_hz)
			add_note(&mode->notes,
				 "--clock stands for the clock that the PLL really makes, %s, in "
				 "place of the %s that the mode asks for",
				 amount(clock_hz, PANELSPEC_UNIT_HZ).text,
				 amount(mode->mode.clock_hz, PANELSPEC_UNIT_HZ).text);
		mode->has_no_clock = false;
		mode->mode.clock_hz = clock_hz;
		mode->clock_hz = clocks;
	}
	return true;
}

bool mode_input_read(struct mode_input *input, const struct call *call,
		     const struct panelspec_mode *typical)
{
	const char *modeline = arg_text(call, "--modeline");
	const bool has_file = call->operand_count > 1;
	/* --clock comes first, and goes with any of the three. */
	const bool has_flags = arg_first_given(call, mode_flags + (has_file || modeline));
	struct panelspec_mode mode = *typical;

	if (has_file + has_flags + (modeline != NULL) != 1)
		return usage_failure("check takes one of a FILE, --modeline, or a mode's flags; "
				     "see 'panelspec check --help'");
	if (has_file && strcmp(call->operands[0], "-") == 0 && strcmp(call->operands[1], "-") == 0)
		return usage_failure("the panel and the file cannot both be standard input");
	if (!has_flags)
		return (has_file ? mode_input_file(input, call->operands[1])
				 : mode_input_modeline(input, modeline)) &&
		       mode_input_clock(input, call);
	input->source = "flags";
	if (!mode_flags_read(call, &mode))
		return false;

	struct file_mode *added = mode_file_add(&input->file, "flags", "", 0, &mode);
	mode_flags_explain(call, &added->clock_hz, &added->notes);
	return true;
}

static struct phrase line_place(const struct mode_input *input, unsigned line)
{
	return line && input->has_lines ? phrase("%s:%u", input->source, line)
					: phrase("%s", input->source);
}

struct phrase mode_place(const struct mode_input *input, const struct file_mode *mode)
{
	struct phrase place = line_place(input, mode->line);

	if (mode->within)
		phrase_add(&place, ", %s", mode->within);
	return place;
}

enum exit_code report_faults(const struct mode_input *input)
{
	const struct findings *faults = &input->file.faults;

	for (size_t i = 0; i < faults->count; i++)
		usage_error("%s: %s", line_place(input, faults->items[i].line).text,
			    faults->items[i].message);
	if (input->file.tree && input->file.tree->includes)
		usage_error("%s: %s", input->source, includes_text(input->file.tree).text);
	if (faults->dropped)
		usage_error("%s: more errors follow, and are not shown", input->source);
	return EXIT_USAGE;
}
