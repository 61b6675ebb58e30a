/* SPDX-License-Identifier: MIT */
/* panelspec show: every fact of a panel. */
#include "show/show.h"
#include "report/facts.h"
#include "verbs/verbs.h"

static enum exit_code run(const struct call *call)
{
	struct findings doubts = { 0 };

	for (uint32_t topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		add_doubts(&doubts, call->panels[0], topic);
	(call->json ? show_json : show_text)(call->panels[0], arg_given(call, "--all"), &doubts);
	return findings_conclude(call, &doubts);
}

static const struct option options[] = {
	{ "--all", NULL, "also list each fact that is not stated" },
	{ 0 },
};

const struct command show_command = {
	.name = "show",
	.operands = "PANEL",
	.panel_operands = 1,
	.summary = "print every fact of a panel, and where it comes from",
	.help = "Each fact has its datasheet's section and a basis: stated (printed), inferred\n"
		"(worked out from this or a related datasheet) or assumed (a cautious default).\n"
		"A dash stands for a value that the datasheet does not give.\n",
	.options = { options },
	.run = run,
};
