/* SPDX-License-Identifier: MIT */
/* panelspec power: when to switch each line, or whether a real board switched them correctly. */
#include <string.h>

#include "base/file.h"
#include "capture_check/capture.h"
#include "power/pictures.h"
#include "power/plan.h"
#include "report/refusal.h"
#include "verbs/verbs.h"

static const struct option picture_options[] = {
	{ "--svg", "FILE",
	  "write a labelled timing diagram, or with --capture the recording; - is standard "
	  "output" },
	{ "--vcd", "FILE", "write the schedule for PulseView or GTKWave; - is standard output" },
	{ 0 },
};

static bool to_stdout(const struct call *call, const char *flag)
{
	return arg_given(call, flag) && is_stdout(arg_text(call, flag));
}

static bool check_flags(const struct call *call)
{
	const char *svg = arg_text(call, "--svg"), *vcd = arg_text(call, "--vcd");

	if (svg && vcd &&
	    (strcmp(svg, vcd) == 0 || (is_stdout(svg) && is_stdout(vcd)) ||
	     files_collide(svg, vcd)))
		return usage_failure("--svg and --vcd cannot both write to '%s'", svg);
	if (call->json && (to_stdout(call, "--svg") || to_stdout(call, "--vcd")))
		return usage_failure("--json and a picture cannot both go to standard output");
	return true;
}

static bool save_picture(const struct call *call, const char *flag, const struct timeline *timeline,
			 void (*draw)(FILE *, const struct timeline *))
{
	struct memory_file picture;

	if (!arg_given(call, flag))
		return true;
	draw(memory_open(&picture), timeline);
	return write_output(arg_text(call, flag), &picture);
}

static enum exit_code present(const struct call *call, const struct power_plan *plan,
			      const struct findings *findings)
{
	struct timeline timeline;

	timeline_make(plan, findings, &timeline);
	if (!save_picture(call, "--svg", &timeline, write_svg) ||
	    !save_picture(call, "--vcd", &timeline, write_vcd))
		return EXIT_USAGE;
	if (call->json) {
		print_plan_json(call, plan, findings);
	} else if (!to_stdout(call, "--svg") && !to_stdout(call, "--vcd")) {
		print_plan_steps(plan);
		putchar('\n');
		write_waveform(stdout, &timeline);
		print_footer(findings);
	}
	return findings_verdict(call, findings);
}

static enum exit_code refuse_plan(const struct call *call, const struct power_plan *plan,
				  panelspec_status status)
{
	struct phrase message = power_plan_failure(plan, status);

	print_error(message.text);
	if (call->json) {
		struct json json = json_refusal(status, message.text);

		if (status == PANELSPEC_E_NO_SOLUTION)
			json_string(&json, "interval",
				    panelspec_interval_name(plan->panel,
							    plan->schedule.broken_interval));
		json_end(&json);
	}
	return EXIT_REFUSED;
}

static enum exit_code run(const struct call *call)
{
	struct findings findings = { 0 };
	struct panelspec_wide_board wide;
	struct power_plan plan;

	if (!check_flags(call) || !board_read(call, &wide))
		return EXIT_USAGE;
	if (arg_first_given(call, capture_options))
		return check_capture(call, &wide.board);

	panelspec_status status = power_plan_make(call->panels[0], &wide.board, &plan);

	if (status != PANELSPEC_OK)
		return refuse_plan(call, &plan, status);
	remark_on_plan(&plan, &findings);

	enum exit_code code = present(call, &plan, &findings);

	findings_free(&findings);
	return code;
}

const struct command power_command = {
	.name = "power",
	.operands = "PANEL",
	.panel_operands = 1,
	.summary = "give the power sequence, draw it, or check a capture of it",
	.help = "Give the earliest legal time for each step of power-on and power-off, and the\n"
		"latest where there is one. With --capture, check what a real board did.\n"
		"\n"
		"  panelspec power G104XCE-LM1 --vcc-rise 2ms --without supply --svg power.svg\n"
		"  panelspec power G104XCE-LM1 --capture boot.vcd --channel vcc=D0,signal=D1\n"
		"  panelspec power G104XCE-LM1 --capture scope.csv --channel vcc=CH1,signal=CH2\n",
	.options = { board_options, picture_options, capture_options },
	.run = run,
};
