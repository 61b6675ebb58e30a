/* SPDX-License-Identifier: MIT */
/* Chooses an export's mode, colour and levels, and refuses what its format cannot hold. */
#include "export/export.h"

#include <stdlib.h>
#include <string.h>

#include "report/facts.h"
#include "report/refusal.h"
#include "timing/mode.h"
#include "write/binary.h"
#include "write/yaml_spec.h"

const char *const format_names[] = { "dts",   "edid", "modeline", "panel-simple",
				     "table", "yaml", NULL };

bool format_has_delays(size_t format)
{
	return format == FORMAT_DTS || format == FORMAT_PANEL_SIMPLE;
}

bool format_has_mode(size_t format)
{
	return format != FORMAT_TABLE && format != FORMAT_YAML;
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

static enum exit_code choose_mode(struct export_job *job)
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
			      "%s: %s, and no similar legal mode fits either",
			      panelspec_panel_name(panel), objection.text);
	if (memcmp(&wanted, mode, sizeof(wanted)) != 0)
		add_note(findings, "%s, so the mode was adjusted from %s to %s", objection.text,
			 strrchr(modeline_text(&wanted).text, '"') + 2,
			 strrchr(modeline_text(mode).text, '"') + 2);
	add_mode_breaches(findings, panel, mode);
	add_mode_unjudged(findings, panel, mode);
	add_request_notes(findings, job->call, &job->request);
	describe_porches(&job->export, &job->request.options);
	return EXIT_DONE;
}

/* An EDID and the panelspec drivers can do without the colour depth; the others cannot. */
static enum exit_code choose_color(struct export_job *job)
{
	const struct panelspec_panel *panel = job->export.panel;
	panelspec_status status = describe_color(&job->export, job->bits);
	const bool optional = job->format == FORMAT_EDID || job->export.own_driver;

	if (status == PANELSPEC_OK || (status == PANELSPEC_E_NOT_STATED && optional && !job->bits))
		return EXIT_DONE;
	return refuse_status(job->call, panel, status, PANELSPEC_TOPIC_COLOR);
}

/* Refuses an illegal PWM period, and chooses a stock backlight's levels for a legal one. */
static enum exit_code describe_backlight(struct export_job *job)
{
	struct export *export = &job->export;
	const uint32_t given_ns = export->links.period_ns;
	uint32_t period_ns = given_ns, duty_ns = 1, flags = 0;
	const char *left_out = export->own_driver ? "the PWM period was not checked"
						  : "no brightness-levels are set";

	if (!given_ns && export->links.backlight.text[0])
		add_unjudged(&export->findings, "%s: give the board's period with --period",
			     left_out);
	if (!given_ns)
		return EXIT_DONE;

	const panelspec_status status =
		panelspec_pwm_clamp(export->panel, &period_ns, &duty_ns, &flags);

	if (status == PANELSPEC_E_NO_PWM || status == PANELSPEC_E_NOT_STATED) {
		add_unjudged(&export->findings, "%s: %s", left_out,
			     status_text(export->panel, status, PANELSPEC_TOPIC_BACKLIGHT).text);
		return EXIT_DONE;
	}
	if (status != PANELSPEC_OK)
		return refuse_status(job->call, export->panel, status, PANELSPEC_TOPIC_BACKLIGHT);
	if (period_ns != given_ns)
		return refuse(
			job->call, PANELSPEC_E_LIMITS,
			"%s: a PWM period of %s is not legal, and the nearest legal one is %s",
			panelspec_panel_name(export->panel),
			amount(given_ns, PANELSPEC_UNIT_NS).text,
			amount(period_ns, PANELSPEC_UNIT_NS).text);
	if (flags & PANELSPEC_CLAMP_NONLINEAR)
		add_warning(&export->findings, "pwm_nonlinear",
			    "dimming may not be linear at this period");
	if (!export->own_driver)
		export->links.levels = legal_levels(export->panel, period_ns);
	return EXIT_DONE;
}

/* The stock drivers keep a power sequence only through delays in the board's own nodes. */
static enum exit_code describe_stock_overlay(struct export_job *job)
{
	struct export *export = &job->export;
	const bool supply = export->links.supply.text[0],
		   backlight = export->links.backlight.text[0];
	struct phrase why;

	if (export->lvds && !(export->width_um && export->height_um))
		return refuse(
			job->call, PANELSPEC_E_NOT_STATED,
			"%s: panel-lvds needs width-mm and height-mm, and the spec has no typical "
			"geometry.active_width and active_height, nor a pixel_pitch",
			panelspec_panel_name(export->panel));

	panelspec_status status = describe_power(export, &job->wide.board, &why);
	if (status == PANELSPEC_E_NO_SOLUTION || status == PANELSPEC_E_CONFLICT)
		return print_refusal(job->call, status, why.text);
	if (status != PANELSPEC_OK)
		add_note(&export->findings,
			 "the power sequence is not kept, and no delays are set: %s", why.text);
	else if (!supply || !backlight)
		add_note(&export->findings,
			 "the power sequence is not kept by this overlay: give%s%s to set the "
			 "delays in the board's own nodes",
			 supply ? "" : " --supply LABEL",
			 backlight ? "" : " --backlight LABEL --period TIME");
	if (status == PANELSPEC_OK)
		describe_overlay_cycle(export, &job->wide.board);
	return describe_backlight(job);
}

static enum exit_code describe_overlay(struct export_job *job)
{
	struct export *export = &job->export;
	const struct tree_name *encoders = export->links.encoders;
	struct phrase why;

	if (encoders[0].text[0] && export->dual_link != (encoders[1].text[0] != '\0'))
		return usage_error("--encoder: %s has %s", panelspec_panel_name(export->panel),
				   export->dual_link
					   ? "two links, so give two labels, odd pixels first"
					   : "one link, so give one label");
	if (!export->own_driver)
		return describe_stock_overlay(job);

	const panelspec_status status = describe_driver(export, &job->wide.board, &why);

	if (status != PANELSPEC_OK)
		return print_refusal(job->call, status, why.text);
	return describe_backlight(job);
}

static enum exit_code describe_entry(struct export_job *job)
{
	struct linux_cycle cycle = { .panel = job->export.panel, .board = &job->wide.board };
	struct phrase why;
	panelspec_status status = describe_power(&job->export, &job->wide.board, &why);

	if (status != PANELSPEC_OK)
		return print_refusal(job->call, status, why.text);
	add_entry_delays(&cycle, job->export.delays_ms);
	add_cycle_findings(&job->export.findings, &cycle, FINDING_BREACHES | FINDING_NOTE);
	return EXIT_DONE;
}

/* A modeline and an EDID are not expected to hold a sequence, nor DE's usual polarity. */
static void remark_on_losses(struct export_job *job)
{
	struct export *export = &job->export;
	const struct phrase lines = additional_lines_text(export->panel);
	const enum finding_kind kind =
		format_has_delays(job->format) ? FINDING_WARNING : FINDING_NOTE;
	const uint32_t lost =
		export->mode.flags & (PANELSPEC_MODE_DE_LOW | PANELSPEC_MODE_SAMPLE_FALLING |
				      PANELSPEC_MODE_SAMPLE_RISING);

	if (lines.text[0] && !export->own_driver)
		add_finding(&export->findings,
			    (struct finding){ .kind = kind, .rule = "line_not_carried" },
			    "--format %s cannot carry the lines %s; the board must switch them at "
			    "the times that 'panelspec power' gives",
			    format_names[job->format], lines.text);
	if (lost && !format_has_delays(job->format))
		add_note(
			&export->findings, "--format %s cannot say that %s",
			format_names[job->format],
			polarities_text(lost | (export->mode.flags & PANELSPEC_MODE_DE_HIGH)).text);
}

/* A+B still makes a table where its panels disagree, but the table cannot answer on that topic. */
static void remark_on_spec(struct export *export, bool as_table)
{
	for (uint32_t topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++) {
		add_doubts(&export->findings, export->panel, topic);
		if (as_table && export->panel->details->conflicts[topic])
			add_warning(&export->findings, "conflict",
				    "%s; calls that need this will return PANELSPEC_E_CONFLICT",
				    status_text(export->panel, PANELSPEC_E_CONFLICT, topic).text);
	}
}

enum exit_code export_prepare(struct export_job *job)
{
	if (!format_has_mode(job->format)) {
		remark_on_spec(&job->export, job->format == FORMAT_TABLE);
		return EXIT_DONE;
	}
	enum exit_code code = choose_mode(job);

	if (code != EXIT_DONE)
		return code;
	describe_picture(&job->export);
	remark_on_losses(job);
	if (job->format != FORMAT_MODELINE)
		code = choose_color(job);
	if (code != EXIT_DONE || !format_has_delays(job->format))
		return code;
	describe_signal(&job->export);
	return job->format == FORMAT_DTS ? describe_overlay(job) : describe_entry(job);
}

void export_write(FILE *out, const struct export_job *job)
{
	static void (*const writers[])(FILE *, const struct export *) = {
		[FORMAT_DTS] = write_dts,
		[FORMAT_EDID] = write_edid,
		[FORMAT_MODELINE] = write_modeline,
		[FORMAT_PANEL_SIMPLE] = write_panel_simple,
	};

	if (format_has_mode(job->format)) {
		writers[job->format](out, &job->export);
	} else if (job->format == FORMAT_YAML) {
		spec_write_yaml(job->export.panel, out);
	} else {
		size_t size;
		uint8_t *table = binary_table(job->export.panel, &size);

		fwrite(table, 1, size, out);
		free(table);
	}
}
