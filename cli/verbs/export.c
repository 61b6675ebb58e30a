/* SPDX-License-Identifier: MIT */
/* panelspec export: write the typical or a fitted mode in another program's format. */
#include <string.h>
#include <unistd.h>

#include "export/describe.h"
#include "export/format_limits.h"
#include "options/args.h"
#include "options/output.h"
#include "power/board_options.h"
#include "report/refusal.h"
#include "timing/fit_request.h"
#include "timing/mode_findings.h"
#include "timing/mode_text.h"
#include "verbs/verbs.h"
#include "write/yaml_spec.h"

enum format {
	FORMAT_DTS,
	FORMAT_EDID,
	FORMAT_MODELINE,
	FORMAT_PANEL_SIMPLE,
	FORMAT_YAML
};

static const char *const format_names[] = {
	"dts", "edid", "modeline", "panel-simple", "yaml", NULL
};

static const struct option options[] = {
	{ "--format", "FORMAT", "dts, edid, modeline, panel-simple or yaml" },
	{ "--output", "FILE", "write this file in one step, in place of standard output" },
	{ "--bits", "N", "bits a colour, 6 or 8 (default: the most that the panel takes)" },
	{ 0 },
};

struct job {
	const struct call *call;
	size_t format;
	uint32_t bits;
	struct fit_request request;
	struct panelspec_wide_board wide;
	struct phrase adjustment;
	struct findings findings;
	struct export export;
};

static bool has_delays(size_t format)
{
	return format == FORMAT_DTS || format == FORMAT_PANEL_SIMPLE;
}

/* A flag that would change nothing is a mistake. Permission to assume is never one. */
static const char *idle_flag(const struct job *job)
{
	const struct call *call = job->call;

	if (job->format == FORMAT_YAML && arg_first_given(call, fit_options))
		return arg_first_given(call, fit_options);
	if ((job->format == FORMAT_YAML || job->format == FORMAT_MODELINE) && job->bits)
		return "--bits";
	const char *flag = has_delays(job->format) ? NULL : arg_first_given(call, board_options);
	return flag && strcmp(flag, "--allow-assumed") != 0 ? flag : NULL;
}

static bool read_job(struct job *job)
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
	return true;
}

/* X and DRM keep the clock in kilohertz, and the totals in 16 bits. */
static struct format_limits limits_of(size_t format)
{
	if (format == FORMAT_EDID)
		return edid_limits();
	if (format == FORMAT_DTS)
		return (struct format_limits){ .name = "a device tree" };
	return (struct format_limits){ .name = format == FORMAT_MODELINE ? "X" : "a DRM mode",
				       .clock_step_hz = 1000,
				       .rounds_alone = format == FORMAT_MODELINE,
				       .total = UINT16_MAX };
}

static enum exit_code choose_mode(struct job *job)
{
	const struct panelspec_panel *panel = job->export.panel;
	const struct format_limits limits = limits_of(job->format);
	struct panelspec_mode *mode = &job->export.mode;
	enum exit_code code = fit_request_solve(job->call, panel, &job->request, mode);

	if (code != EXIT_DONE)
		return code;
	const struct panelspec_mode wanted = *mode;
	const struct phrase objection = format_objection(&limits, mode);
	if (objection.text[0] && !format_hold(panel, &limits, &job->request.options, mode))
		return refuse(job->call, PANELSPEC_E_NO_SOLUTION,
			      "%s: %s, and no legal mode near it will do",
			      panelspec_panel_name(panel), objection.text);
	if (memcmp(&wanted, mode, sizeof(wanted)) != 0)
		job->adjustment =
			phrase("%s, so the mode was adjusted from %s to %s", objection.text,
			       strrchr(modeline_text(&wanted).text, '"') + 2,
			       strrchr(modeline_text(mode).text, '"') + 2);
	add_mode_breaches(&job->findings, panel, mode);
	return EXIT_DONE;
}

/* An EDID can leave the depth unknown; the others cannot. */
static enum exit_code choose_color(struct job *job)
{
	const struct panelspec_panel *panel = job->export.panel;
	panelspec_status status = describe_color(&job->export, job->bits);

	if (status == PANELSPEC_OK ||
	    (status == PANELSPEC_E_NOT_STATED && job->format == FORMAT_EDID && !job->bits))
		return EXIT_DONE;
	return refuse_status(job->call, panel, status, PANELSPEC_TOPIC_COLOR);
}

/* An overlay only comments on the delays, so it can do without them. */
static enum exit_code describe_for_driver(struct job *job)
{
	struct export *export = &job->export;
	struct phrase why;

	if (job->format == FORMAT_DTS && export->lvds && !(export->width_um && export->height_um))
		return refuse(
			job->call, PANELSPEC_E_NOT_STATED,
			"%s: panel-lvds needs width-mm and height-mm, and the spec has no typical "
			"geometry.active_width and active_height, nor a pixel_pitch",
			panelspec_panel_name(export->panel));
	if (job->adjustment.text[0])
		export_note(export, "Note: %s.", job->adjustment.text);
	for (size_t i = 0; i < job->findings.count; i++)
		export_note(export, "Warning: %s.", job->findings.items[i].message);
	describe_signal(export);

	panelspec_status status = describe_power(export, &job->wide.board, &why);
	if (status == PANELSPEC_OK)
		return EXIT_DONE;
	if (job->format != FORMAT_DTS || status == PANELSPEC_E_NO_SOLUTION ||
	    status == PANELSPEC_E_CONFLICT)
		return refuse(job->call, status, "%s", why.text);
	export_note(export, "No delays are given for %s.", why.text);
	return EXIT_DONE;
}

static enum exit_code prepare(struct job *job)
{
	if (job->format == FORMAT_YAML)
		return EXIT_DONE;
	enum exit_code code = choose_mode(job);

	describe_picture(&job->export);
	if (code != EXIT_DONE || job->format == FORMAT_MODELINE)
		return code;
	code = choose_color(job);
	return code == EXIT_DONE && has_delays(job->format) ? describe_for_driver(job) : code;
}

static void write_format(FILE *out, const struct job *job)
{
	static void (*const writers[])(FILE *, const struct export *) = {
		[FORMAT_DTS] = write_dts,
		[FORMAT_EDID] = write_edid,
		[FORMAT_MODELINE] = write_modeline,
		[FORMAT_PANEL_SIMPLE] = write_panel_simple,
	};

	if (job->format == FORMAT_YAML)
		spec_write_yaml(job->export.panel, out);
	else
		writers[job->format](out, &job->export);
}

/* Standard output is the file itself, so what there is to say goes to standard error. */
static enum exit_code report_warnings(const struct job *job)
{
	if (job->adjustment.text[0])
		fprintf(stderr, "note: %s\n", job->adjustment.text);
	print_findings(stderr, &job->findings, 0);
	if (findings_verdict(job->call, &job->findings) == EXIT_DONE)
		return EXIT_DONE;
	return refuse(job->call, PANELSPEC_E_LIMITS, "nothing was written, because of --strict");
}

static enum exit_code deliver(const struct job *job)
{
	struct memory_file file;

	write_format(memory_open(&file), job);
	return write_output(arg_text(job->call, "--output"), &file) ? EXIT_DONE : EXIT_USAGE;
}

static enum exit_code run(const struct call *call)
{
	struct job job = { .call = call, .export.panel = call->panels[0] };
	enum exit_code code = read_job(&job) ? prepare(&job) : EXIT_USAGE;

	if (code == EXIT_DONE)
		code = report_warnings(&job);
	findings_free(&job.findings);
	return code == EXIT_DONE ? deliver(&job) : code;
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
		"Where a format cannot hold the mode, the nearest legal one that it can hold is\n"
		"written, with a note on standard error. --json changes only how a refusal "
		"looks.\n",
	.options = { options, fit_options, board_options },
	.run = run,
};
