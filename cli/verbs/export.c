/* SPDX-License-Identifier: MIT */
/* panelspec export: write a panel, or one of its modes, in another program's format. */
#include <string.h>
#include <unistd.h>

#include "export/export.h"
#include "power/plan.h"
#include "report/refusal.h"
#include "verbs/verbs.h"

static const struct option options[] = {
	{ "--format", "FORMAT", "dts, edid, modeline, panel-simple, table or yaml" },
	{ "--output", "FILE", "write this file in one step, instead of standard output" },
	{ "--bits", "N", "bits per colour, 6 or 8 (default: the highest that the panel accepts)" },
	{ 0 },
};

static const struct option link_options[] = {
	{ "--driver", "DRIVER", "dts: stock (the default) for Linux's own drivers, or panelspec" },
	{ "--supply", "LABEL", "dts: the board's regulator for VCC" },
	{ "--backlight", "LABEL", "dts: the board's PWM backlight" },
	{ "--period", "TIME", "dts: that backlight's PWM period" },
	{ "--encoder", "LABEL...", "dts: the encoder's output endpoint; give two for two links" },
	{ "--wire", "LINE=LABEL...",
	  "dts, for the panelspec driver: a line's regulator, as in avdd=reg_avdd, or its GPIO or "
	  "PWM with the cells, as in reset=gpio1:5:1" },
	{ "--node", "NAME", "dts: the name of the panel's node (default: from the panel's name)" },
	{ 0 },
};

/* A flag that would change nothing is a mistake. --allow-assumed is accepted everywhere. */
static const char *unused_flag(const struct export_job *job)
{
	const struct call *call = job->call;

	if (!format_has_mode(job->format) && arg_first_given(call, fit_options))
		return arg_first_given(call, fit_options);
	if ((!format_has_mode(job->format) || job->format == FORMAT_MODELINE) && job->bits)
		return "--bits";
	if (job->format != FORMAT_DTS && arg_first_given(call, link_options))
		return arg_first_given(call, link_options);
	/* The panelspec drivers take their ramps and timer from the spec and the system. */
	for (const struct option *option = board_options; option->name; option++) {
		const bool used = job->export.own_driver ? strcmp(option->name, "--without") == 0
							 : format_has_delays(job->format);

		if (!used && strcmp(option->name, "--allow-assumed") != 0 &&
		    arg_given(call, option->name))
			return option->name;
	}
	return NULL;
}

static bool arg_tree_name(const struct call *call, const char *flag, const char *others,
			  struct tree_name *name)
{
	return !arg_given(call, flag) || read_tree_name(flag, arg_text(call, flag), others, name);
}

static bool read_encoders(const struct call *call, struct board_links *links)
{
	char **items = arg_list(call, "--encoder");

	for (size_t i = 0; items[i]; i++) {
		if (i == LENGTH(links->encoders))
			return usage_failure("--encoder: a panel has at most two links");
		if (!read_tree_name("--encoder", items[i], "_", &links->encoders[i]))
			return false;
	}
	return true;
}

/* A PWM's second cell is its period. */
static bool read_period(const struct call *call, struct board_links *links)
{
	for (size_t i = 0; i < links->wiring.count; i++)
		if (links->wiring.wires[i].line == PANELSPEC_LINE_BACKLIGHT_PWM)
			links->period_ns = links->wiring.wires[i].cells[1];
	if (arg_given(call, "--period") && links->period_ns)
		return usage_failure("--wire gives the PWM's period, so leave out --period");
	if (arg_given(call, "--period") && !links->backlight.text[0])
		return usage_failure("--period needs --backlight");
	return arg_quantity(call, "--period", PANELSPEC_UNIT_NS, 1, UINT32_MAX, &links->period_ns);
}

static bool read_links(struct export_job *job)
{
	const struct call *call = job->call;
	struct board_links *links = &job->export.links;

	if (arg_given(call, "--wire") && !job->export.own_driver)
		return usage_failure("--wire needs --driver panelspec");
	if (!arg_tree_name(call, "--supply", "_", &links->supply) ||
	    !arg_tree_name(call, "--backlight", "_", &links->backlight) ||
	    !arg_tree_name(call, "--node", "_-", &links->node) || !read_encoders(call, links) ||
	    !wiring_read(call, &links->supply, &links->wiring))
		return false;
	if (job->export.own_driver && links->wiring.lines & job->wide.board.lacking_lines)
		return usage_failure("--without names a line that --supply or --wire connects");
	return read_period(call, links);
}

static bool read_job(struct export_job *job)
{
	static const char *const depths[] = { "6", "8", NULL };
	static const char *const drivers[] = { "stock", "panelspec", NULL };
	const struct call *call = job->call;
	size_t depth = SIZE_MAX, driver = 0;

	if (!arg_given(call, "--format"))
		return usage_failure("export needs --format: %s", options[0].help);
	if (!arg_choice(call, "--format", format_names, &job->format) ||
	    !arg_choice(call, "--driver", drivers, &driver) ||
	    !arg_choice(call, "--bits", depths, &depth) || !fit_request_read(call, &job->request) ||
	    !board_read(call, &job->wide))
		return false;
	job->bits = depth == SIZE_MAX ? 0 : 6 + 2 * (uint32_t)depth;
	job->export.own_driver = job->format == FORMAT_DTS && driver == 1;
	if ((job->format == FORMAT_EDID || job->format == FORMAT_TABLE) &&
	    is_stdout(arg_text(call, "--output")) && isatty(STDOUT_FILENO))
		return usage_failure("--format %s is binary: give --output FILE, or use a pipe",
				     format_names[job->format]);
	if (unused_flag(job))
		return usage_failure("%s has no effect on --format %s%s", unused_flag(job),
				     format_names[job->format],
				     job->export.own_driver ? " with --driver panelspec" : "");
	return read_links(job);
}

/* Standard output is the file itself, so the remarks go to standard error. */
static enum exit_code deliver(const struct export_job *job)
{
	const bool stock_overlay = job->format == FORMAT_DTS && !job->export.own_driver;
	struct memory_file file;

	print_findings(stderr, &job->export.findings, 0);
	if (findings_count(&job->export.findings, FINDING_ERROR))
		return refuse(job->call, PANELSPEC_E_LIMITS,
			      "nothing was written, because it would break the panel's limits%s",
			      stock_overlay ? "; --driver panelspec does not depend on these delays"
					    : "");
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
	.panel_operands = 1,
	.summary = "write an overlay, EDID, modeline, panel-simple entry, table or spec",
	.help = "Writes the typical mode, or a fitted one if you give --clock or a similar flag.\n"
		"If a format cannot hold the mode, the nearest legal mode that it can hold is\n"
		"written, with a note on standard error. A table and a spec hold the limits.\n"
		"\n"
		"The panelspec driver follows the whole power sequence. An overlay for the stock\n"
		"drivers needs --supply and --backlight to follow it as far as it can. The flags\n"
		"for ramps and the timer affect the delays of that overlay and of panel-simple.\n"
		"With --json, only an error is printed as JSON.\n",
	.options = { options, link_options, fit_options, board_options },
	.run = run,
};
