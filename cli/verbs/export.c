/* SPDX-License-Identifier: MIT */
/* panelspec export: write the typical or a fitted mode in another program's format. */
#include <ctype.h>
#include <string.h>
#include <unistd.h>

#include "export/prepare.h"
#include "options/args.h"
#include "options/output.h"
#include "power/board_options.h"
#include "report/refusal.h"
#include "verbs/verbs.h"

static const struct option options[] = {
	{ "--format", "FORMAT", "dts, edid, modeline, panel-simple or yaml" },
	{ "--output", "FILE", "write this file in one step, in place of standard output" },
	{ "--bits", "N", "bits a colour, 6 or 8 (default: the most that the panel takes)" },
	{ 0 },
};

static const struct option link_options[] = {
	{ "--supply", "LABEL", "dts: the board's regulator for VCC, which gets its two delays" },
	{ "--backlight", "LABEL", "dts: the board's pwm-backlight, which gets its two delays" },
	{ "--period", "TIME", "dts: that backlight's PWM period, for legal brightness-levels" },
	{ "--node", "NAME", "dts: the name of the panel's node (default: from the panel's)" },
	{ 0 },
};

enum {
	MAX_LABEL = 64
};

/* A flag that would change nothing is a mistake. Permission to assume is never one. */
static const char *idle_flag(const struct export_job *job)
{
	const struct call *call = job->call;

	if (job->format == FORMAT_YAML && arg_first_given(call, fit_options))
		return arg_first_given(call, fit_options);
	if ((job->format == FORMAT_YAML || job->format == FORMAT_MODELINE) && job->bits)
		return "--bits";
	if (job->format != FORMAT_DTS && arg_first_given(call, link_options))
		return arg_first_given(call, link_options);
	const char *flag =
		format_has_delays(job->format) ? NULL : arg_first_given(call, board_options);
	return flag && strcmp(flag, "--allow-assumed") != 0 ? flag : NULL;
}

/* `others` are what it may have besides letters and digits. */
static bool read_name(const struct call *call, const char *flag, const char *others,
		      const char **name)
{
	const char *text = arg_text(call, flag);
	size_t length = 0;

	if (!text)
		return true;
	*name = text + (*text == '&');
	while (isalnum((unsigned char)(*name)[length]) ||
	       ((*name)[length] && strchr(others, (*name)[length])))
		length++;
	if (length && length <= MAX_LABEL && !(*name)[length] && !isdigit((unsigned char)**name))
		return true;
	return usage_failure(
		"%s: \"%s\" is no device-tree name, which has up to %d letters, digits and "
		"\"%s\", and no digit first",
		flag, excerpt(text).text, MAX_LABEL, others);
}

static bool read_links(const struct call *call, struct board_links *links)
{
	if (arg_given(call, "--period") && !arg_given(call, "--backlight"))
		return usage_failure("--period needs --backlight");
	return read_name(call, "--supply", "_", &links->supply) &&
	       read_name(call, "--backlight", "_", &links->backlight) &&
	       read_name(call, "--node", "_-", &links->node) &&
	       arg_quantity(call, "--period", PANELSPEC_UNIT_NS, 1, UINT32_MAX, &links->period_ns);
}

static bool read_job(struct export_job *job)
{
	static const char *const depths[] = { "6", "8", NULL };
	const struct call *call = job->call;
	size_t depth = SIZE_MAX;

	if (!arg_given(call, "--format"))
		return usage_failure("export needs --format: %s", options[0].help);
	if (!arg_choice(call, "--format", format_names, &job->format) ||
	    !arg_choice(call, "--bits", depths, &depth) || !fit_request_read(call, &job->request) ||
	    !board_read(call, &job->wide))
		return false;
	job->bits = depth == SIZE_MAX ? 0 : 6 + 2 * (uint32_t)depth;
	if (job->format == FORMAT_EDID && !arg_given(call, "--output") && isatty(STDOUT_FILENO))
		return usage_failure(
			"an EDID is binary: give --output FILE, or pipe it to edid-decode");
	if (idle_flag(job))
		return usage_failure("%s does not bear on --format %s", idle_flag(job),
				     format_names[job->format]);
	return read_links(call, &job->export.links);
}

/* Standard output is the file itself, so the remarks go to standard error. */
static enum exit_code deliver(const struct export_job *job)
{
	struct memory_file file;

	print_findings(stderr, &job->export.findings, 0);
	if (findings_verdict(job->call, &job->export.findings) != EXIT_DONE)
		return refuse(job->call, PANELSPEC_E_LIMITS,
			      "nothing was written, because of --strict");
	export_write(memory_open(&file), job);
	return write_output(arg_text(job->call, "--output"), &file) ? EXIT_DONE : EXIT_USAGE;
}

static enum exit_code run(const struct call *call)
{
	struct export_job job = { .call = call, .export.panel = call->panels[0] };
	enum exit_code code = read_job(&job) ? export_prepare(&job) : EXIT_USAGE;

	if (code == EXIT_DONE)
		code = deliver(&job);
	findings_free(&job.export.findings);
	return code;
}

const struct command export_command = {
	.name = "export",
	.operands = "PANEL",
	.min_operands = 1,
	.max_operands = 1,
	.panel_operands = 1,
	.summary = "write an overlay, EDID, modeline, panel-simple entry or spec",
	.help = "Writes the typical mode, or with --clock and the like a fitted one. The flags\n"
		"for the board's supplies and timer bear on the delays of dts and panel-simple.\n"
		"An overlay keeps the power sequence only with --supply and --backlight.\n"
		"Where a format cannot hold the mode, the nearest legal one that it can hold is\n"
		"written, with a note on standard error. --json changes only how a refusal "
		"looks.\n",
	.options = { options, link_options, fit_options, board_options },
	.run = run,
};
