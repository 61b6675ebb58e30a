/* SPDX-License-Identifier: MIT */
/* panelspec check: check the modes in a file, a modeline or flags, and a device tree's board. */
#include <strings.h>

#include "board/check_input.h"
#include "modes/mode_input.h"
#include "power/plan.h"
#include "report/refusal.h"
#include "timing/mode.h"
#include "timing/mode_options.h"
#include "verbs/verbs.h"

static const struct option options[] = {
	{ "--modeline", "TEXT", "an X modeline, with or without the word Modeline and a name" },
	{ "--mode", "NAME", "check one mode: by name, by number from 1, or native (default: all)" },
	{ "--node", "PATH", "the panel's node in a device tree, by path or label" },
	{ "--hv", NULL, "use the limits of the panel's HV mode, not its default mode" },
	{ "--verbose", NULL, "also print the remarks that are the same for most boards" },
	{ 0 },
};

/* What board_read() takes, less what a device tree says or only a schedule has. */
static const struct option supply_options[] = {
	{ "--vcc-rise", "TIME", "the board's own ramp, as for power" },
	{ "--vcc-fall", "TIME", "likewise" },
	{ "--backlight-rise", "TIME", "likewise" },
	{ "--backlight-fall", "TIME", "likewise" },
	{ "--allow-assumed", NULL, "check a power sequence whose values are assumed" },
	{ 0 },
};

/* Returns whether there is something to check. What is wrong with a file is in `faults`. */
static bool narrow(struct check *check)
{
	struct mode_file *file = &check->input.file;
	const char *path = arg_text(check->call, "--node");
	struct phrase why;

	if (path && !file->tree && file->mode_count)
		return usage_failure("--node needs a device tree");
	if (path && file->tree) {
		check->panels = find_panel_nodes(check->panel, file, path);
		if (!check->panels.count)
			return false;
	}
	if (file->wanted && file->mode_count && !mode_file_choose(file, file->wanted, &why))
		return usage_failure("%s", why.text);
	if (file->wanted && !file->mode_count && !file->faults.count &&
	    strcasecmp(file->wanted, "native") != 0)
		return usage_failure("--mode: the file has no timing to choose from");
	if (!file->mode_count && arg_given(check->call, "--clock"))
		add_unjudged(&file->notes, "--clock, as the file has no timing to put it in");
	if (!path && file->tree)
		check->panels = find_panel_nodes(check->panel, file, NULL);
	for (size_t i = 0; i < file->mode_count; i++)
		if (file->modes[i].has_no_clock)
			return usage_failure("%s holds no pixel clock; give it with --clock",
					     mode_place(&check->input, &file->modes[i]).text);
	return !file->full && (file->mode_count || (check->panels.count && !file->faults.count));
}

static enum exit_code run(const struct call *call)
{
	struct check check = { .call = call,
			       .panel = call->panels[0],
			       .flags = arg_given(call, "--hv") ? PANELSPEC_MODE_HV : 0,
			       .input.file = { .wanted = arg_text(call, "--mode"),
					       .clock_given = arg_given(call, "--clock") } };
	struct panelspec_mode typical;
	panelspec_status status = panelspec_mode_typical(check.panel, check.flags, &typical);
	enum exit_code code = EXIT_USAGE;

	if (status != PANELSPEC_OK)
		return refuse_status(call, check.panel, status, mode_topic(check.flags));
	if (board_read(call, &check.board) && mode_input_read(&check.input, call, &typical) &&
	    narrow(&check)) {
		check_input(&check);
		code = report_check(&check);
	}
	if (check.input.file.faults.count || code == EXIT_USAGE)
		code = report_faults(&check.input);
	check_free(&check);
	return code;
}

const struct command check_command = {
	.name = "check",
	.operands = "PANEL [FILE]",
	.panel_operands = 1,
	.summary = "check a device tree's board, or a mode in C, settings or a log",
	.help = "The format of FILE, or of standard input for -, is detected from its content:\n"
		"device-tree source or blob, C source, U-Boot's, Raspberry Pi's or Allwinner's\n"
		"settings, what the kernel, modetest, kmsprint or xrandr prints, X modelines,\n"
		"fbset blocks, or an EDID. Instead of a file, you can give --modeline, or --clock\n"
		"with the six porches and syncs. With a FILE or --modeline, --clock is the clock\n"
		"that the PLL really makes.\n"
		"\n"
		"A device tree's supplies, mapping, backlight and power sequence are checked too,\n"
		"and so are a panel-simple entry's bus format and delays. Includes are not read,\n"
		"so give the compiled .dtb if you have it. The first line is the verdict, and the\n"
		"last lines say what was checked and what was not.\n"
		"\n"
		"Exit 1 if anything fails, or if --strict finds nothing to check. Exit 2 if the\n"
		"file has no mode and no panel, or part of it cannot be read.\n",
	.options = { options, mode_flags, supply_options },
	.run = run,
};
