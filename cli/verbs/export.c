/* SPDX-License-Identifier: MIT */
/* panelspec export: write the typical or a fitted mode in another program's format. */
#include <ctype.h>
#include <string.h>
#include <unistd.h>

#include "board/sequence.h"
#include "export/describe.h"
#include "export/format_limits.h"
#include "options/args.h"
#include "options/output.h"
#include "power/board_options.h"
#include "report/facts.h"
#include "report/refusal.h"
#include "timing/fit_request.h"
#include "timing/mode_findings.h"
#include "timing/mode_text.h"
#include "timing/polarity.h"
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

struct job {
	const struct call *call;
	size_t format;
	uint32_t bits;
	struct fit_request request;
	struct panelspec_wide_board wide;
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
	if (job->format != FORMAT_DTS && arg_first_given(call, link_options))
		return arg_first_given(call, link_options);
	const char *flag = has_delays(job->format) ? NULL : arg_first_given(call, board_options);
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
	return read_links(call, &job->export.links);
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
	struct findings *findings = &job->export.findings;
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
		add_note(findings, "%s, so the mode was adjusted from %s to %s", objection.text,
			 strrchr(modeline_text(&wanted).text, '"') + 2,
			 strrchr(modeline_text(mode).text, '"') + 2);
	add_mode_breaches(findings, panel, mode);
	add_mode_unjudged(findings, panel, mode);
	add_request_notes(findings, job->call, &job->request);

	const struct phrase chosen = describe_porches(&job->export, &job->request.options);
	if (chosen.text[0])
		add_note(has_delays(job->format) ? &job->export.advice : findings,
			 "assumed, as our own choice within the datasheet's limits: %s",
			 chosen.text);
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

static enum exit_code choose_levels(struct job *job)
{
	struct export *export = &job->export;
	struct board_links *links = &export->links;
	uint32_t period_ns = links->period_ns, duty_ns = 1, flags = 0;

	if (links->backlight && !period_ns)
		add_unjudged(&export->findings,
			     "the board's brightness-levels stay; --period sets legal ones");
	if (!period_ns)
		return EXIT_DONE;

	panelspec_status status = panelspec_pwm_clamp(export->panel, &period_ns, &duty_ns, &flags);
	if (status == PANELSPEC_E_NO_PWM || status == PANELSPEC_E_NOT_STATED) {
		add_unjudged(&export->findings, "no brightness-levels are set for %s",
			     status_text(export->panel, status, PANELSPEC_TOPIC_BACKLIGHT).text);
		return EXIT_DONE;
	}
	if (status != PANELSPEC_OK)
		return refuse_status(job->call, export->panel, status, PANELSPEC_TOPIC_BACKLIGHT);
	if (period_ns != links->period_ns)
		return refuse(
			job->call, PANELSPEC_E_LIMITS,
			"%s: a PWM period of %s is not legal, and the nearest legal one is %s",
			panelspec_panel_name(export->panel),
			amount(links->period_ns, PANELSPEC_UNIT_NS).text,
			amount(period_ns, PANELSPEC_UNIT_NS).text);
	if (flags & PANELSPEC_CLAMP_NONLINEAR)
		add_warning(&export->findings, "pwm_nonlinear",
			    "dimming may not be linear at this period");
	links->levels = legal_levels(export->panel, period_ns);
	return EXIT_DONE;
}

/* An overlay can do without a sequence, and keeps one only in the nodes that it is told of. */
static enum exit_code describe_overlay(struct job *job)
{
	struct export *export = &job->export;
	const struct board_links *links = &export->links;
	struct phrase why;

	if (export->lvds && !(export->width_um && export->height_um))
		return refuse(
			job->call, PANELSPEC_E_NOT_STATED,
			"%s: panel-lvds needs width-mm and height-mm, and the spec has no typical "
			"geometry.active_width and active_height, nor a pixel_pitch",
			panelspec_panel_name(export->panel));

	panelspec_status status = describe_power(export, &job->wide.board, &why);
	if (status == PANELSPEC_E_NO_SOLUTION || status == PANELSPEC_E_CONFLICT)
		return refuse(job->call, status, "%s", why.text);
	if (status != PANELSPEC_OK)
		add_note(&export->findings,
			 "the power sequence is not kept, as no delays are given for %s", why.text);
	else if (!links->supply || !links->backlight)
		add_note(
			&export->findings,
			"the power sequence is not kept by this overlay: give%s%s, and it sets the "
			"delays in the board's own nodes",
			links->supply ? "" : " --supply LABEL",
			links->backlight ? "" : " --backlight LABEL --period TIME");
	if (status == PANELSPEC_OK)
		describe_overlay_cycle(export, &job->wide.board);
	return choose_levels(job);
}

static enum exit_code describe_entry(struct job *job)
{
	struct phrase why;
	panelspec_status status = describe_power(&job->export, &job->wide.board, &why);

	if (status != PANELSPEC_OK)
		return refuse(job->call, status, "%s", why.text);
	describe_entry_cycle(&job->export, &job->wide.board);
	return EXIT_DONE;
}

/* A modeline and an EDID are not expected to hold a sequence, nor DE's usual polarity. */
static void remark_on_losses(struct job *job)
{
	struct export *export = &job->export;
	const struct phrase lines = further_lines_text(export->panel);
	const uint32_t lost =
		export->mode.flags & (PANELSPEC_MODE_DE_LOW | PANELSPEC_MODE_SAMPLE_FALLING |
				      PANELSPEC_MODE_SAMPLE_RISING);

	if (lines.text[0])
		add_finding(
			&export->findings,
			(struct finding){ .kind = has_delays(job->format) ? FINDING_WARNING
									  : FINDING_NOTE,
					  .rule = "line_not_carried" },
			"--format %s cannot carry the lines %s; the board must switch them when "
			"'panelspec power' says",
			format_names[job->format], lines.text);
	if (lost && !has_delays(job->format))
		add_note(
			&export->findings, "--format %s cannot say that %s",
			format_names[job->format],
			polarities_text(lost | (export->mode.flags & PANELSPEC_MODE_DE_HIGH)).text);
}

static enum exit_code prepare(struct job *job)
{
	if (job->format == FORMAT_YAML) {
		for (uint32_t topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
			add_doubts(&job->export.findings, job->export.panel, topic);
		return EXIT_DONE;
	}
	enum exit_code code = choose_mode(job);

	if (code != EXIT_DONE)
		return code;
	describe_picture(&job->export);
	remark_on_losses(job);
	if (job->format != FORMAT_MODELINE)
		code = choose_color(job);
	if (code != EXIT_DONE || !has_delays(job->format))
		return code;
	describe_signal(&job->export);
	return job->format == FORMAT_DTS ? describe_overlay(job) : describe_entry(job);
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
	print_findings(stderr, &job->export.findings, 0);
	if (findings_verdict(job->call, &job->export.findings) == EXIT_DONE)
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
	if (code == EXIT_DONE)
		code = deliver(&job);
	findings_free(&job.export.findings);
	findings_free(&job.export.advice);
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
