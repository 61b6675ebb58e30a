/* SPDX-License-Identifier: MIT */
/* panelspec fit: a legal mode that the board can make. */
#include <inttypes.h>

#include "timing/mode.h"
#include "timing/mode_options.h"
#include "verbs/verbs.h"

enum {
	DEFAULT_REFRESH_MILLIHZ = 60000,
	NOTICEABLE_MILLIHZ = 500
};

struct fitted {
	const struct panelspec_panel *panel;
	struct panelspec_mode mode;
	uint32_t parent_hz, divider;
	struct findings findings;
};

/* The library gives only the clock that it chose, and the board has to be told how to make it. */
static void find_divider(const struct fit_request *request, struct fitted *fitted)
{
	struct panelspec_range range = request->options.divider;

	fitted->parent_hz = fitted->mode.clock_hz;
	fitted->divider = 1;
	for (uint32_t divider = range.min; range.min && divider <= range.max; divider++) {
		for (size_t i = 0; i < request->clock_count; i++) {
			if (request->clocks_hz[i] / divider == fitted->mode.clock_hz) {
				fitted->parent_hz = request->clocks_hz[i];
				fitted->divider = divider;
				return;
			}
		}
	}
}

static void add_notes(const struct fit_request *request, struct fitted *fitted)
{
	uint32_t asked = request->options.refresh_millihz;
	uint32_t wanted = asked ? asked : DEFAULT_REFRESH_MILLIHZ;
	uint32_t made = panelspec_mode_refresh(&fitted->mode);

	add_mode_unjudged(&fitted->findings, fitted->panel, &fitted->mode);
	if (!request->wanted)
		add_note(&fitted->findings,
			 "this is the typical mode; give --clock for one that your board can make");
	else if ((made > wanted ? made - wanted : wanted - made) > NOTICEABLE_MILLIHZ)
		add_note(&fitted->findings,
			 "no legal mode that this board can make comes nearer to %s",
			 amount(wanted, PANELSPEC_UNIT_MILLIHZ).text);
}

static void print_json(const struct call *call, const struct fitted *fitted)
{
	struct json json = json_answer(call, findings_verdict(call, &fitted->findings));

	json_object(&json, "mode");
	json_mode(&json, &fitted->mode);
	json_close(&json);
	json_int(&json, "parent_hz", fitted->parent_hz);
	json_int(&json, "divider", fitted->divider);
	json_findings(&json, "findings", &fitted->findings, FINDING_BREACHES);
	json_messages(&json, "unjudged", &fitted->findings, FINDING_UNJUDGED);
	json_messages(&json, "notes", &fitted->findings, FINDING_UNJUDGED | FINDING_NOTE);
	json_end(&json);
}

static void print_text(const struct fitted *fitted)
{
	printf("%s: %s", plain(panelspec_panel_name(fitted->panel)).text,
	       mode_summary(&fitted->mode).text);
	if (fitted->divider > 1)
		printf(" (%s / %" PRIu32 ")", amount(fitted->parent_hz, PANELSPEC_UNIT_HZ).text,
		       fitted->divider);
	putchar('\n');
	print_mode_table(&fitted->mode);
	print_footer(&fitted->findings);
}

static enum exit_code run(const struct call *call)
{
	struct fitted fitted = { .panel = call->panels[0] };
	struct fit_request request;
	uint32_t wanted = 0;

	if (!fit_request_read(call, &request))
		return EXIT_USAGE;

	enum exit_code code = fit_request_solve(call, fitted.panel, &request, &fitted.mode);

	if (code != EXIT_DONE)
		return code;
	panelspec_mode_polarities(fitted.panel, request.options.flags, &wanted);
	fitted.mode.flags |= wanted;
	add_mode_breaches(&fitted.findings, fitted.panel, &fitted.mode);
	find_divider(&request, &fitted);
	add_request_notes(&fitted.findings, call, &request);
	add_notes(&request, &fitted);
	if (call->json)
		print_json(call, &fitted);
	else
		print_text(&fitted);
	return findings_conclude(call, &fitted.findings);
}

const struct command fit_command = {
	.name = "fit",
	.operands = "PANEL",
	.panel_operands = 1,
	.summary = "find a legal mode that the board can make",
	.help = "Find the legal mode nearest the wanted frame rate, from the pixel clocks that\n"
		"the board can make. With no solution, name the limits that conflict.\n"
		"\n"
		"  panelspec fit G104XVN01.0 --clock 59.4MHz\n"
		"  panelspec fit G104XCE-LM1 --clock 594MHz --divider 1..16 --hsync-len 32..\n",
	.options = { fit_options },
	.run = run,
};
