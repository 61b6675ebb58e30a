/* SPDX-License-Identifier: MIT */
/* panelspec compare: what must change to replace one panel with another. */
#include "compare/comparison.h"
#include "verbs/verbs.h"

static enum exit_code run(const struct call *call)
{
	struct comparison comparison = compare_panels(call->panels[0], call->panels[1]);
	bool suits = report_comparison(&comparison, call->json);

	comparison_free(&comparison);
	return suits ? EXIT_DONE : EXIT_REFUSED;
}

const struct command compare_command = {
	.name = "compare",
	.operands = "OLD NEW",
	.panel_operands = 2,
	.summary = "say what must change to replace one panel with another",
	.help = "The most serious differences come first: hardware changes, firmware changes,\n"
		"unknowns, and information. Any of the first three makes the exit code 1.\n"
		"Specs have no mounting holes or connector positions, so check the drawings.\n",
	.run = run,
};
