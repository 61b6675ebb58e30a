/* SPDX-License-Identifier: MIT */
/* Checks that the panelspec drivers will accept an overlay, and says what it leaves unconnected. */
#include "export/export.h"
#include "power/plan.h"
#include "spec/power_lines.h"

/* The board's own backlight node may switch any of the backlight's lines. */
static uint32_t connected_lines(const struct board_links *links)
{
	return links->wiring.lines | PANELSPEC_MASK_SIGNAL |
	       (links->backlight.text[0] ? BACKLIGHT_LINES : 0);
}

static void remark_on_wiring(struct export *export, uint32_t declared_unswitched)
{
	const struct panelspec_panel *panel = export->panel;
	const uint32_t sequenced = switched_lines(panel);
	const uint32_t loose = sequenced & ~connected_lines(&export->links) & ~declared_unswitched;
	struct phrase names = { "" };

	for (uint32_t line = 0; line < LINE_COUNT; line++)
		if (loose >> line & 1)
			phrase_list(&names, ", ", "%s", line_word(panel, line));
	if (loose)
		add_warning(
			&export->findings, "line_not_wired",
			"nothing in this overlay switches %s; connect each line with --supply, "
			"--backlight or --wire, or give --without if the board cannot switch it",
			names.text);
	if (export->links.wiring.lines & ~sequenced & PANELSPEC_MASK_VCC)
		add_warning(&export->findings, "vcc_not_timed",
			    "the spec does not say when to switch VCC, so the drivers refuse a VCC "
			    "that can be switched");
}

/* The drivers cannot be told a ramp, so the usual advice to give one does not apply. */
static void remark_on_sequence(struct export *export, struct power_plan *plan)
{
	for (uint32_t ramp = 0; ramp < RAMP_COUNT; ramp++)
		if (plan->schedule.unstated_ramps >> ramp & 1)
			add_note(&export->findings,
				 "the %s is not stated, so the drivers count it as zero; add it to "
				 "the spec",
				 ramp_text(export->panel, ramp).text);
	plan->schedule.unstated_ramps = 0;
	remark_on_board(plan, &export->findings);
}

panelspec_status describe_driver(struct export *export, const struct panelspec_board *given,
				 struct phrase *why)
{
	const uint32_t unconnected =
		switched_lines(export->panel) & ~connected_lines(&export->links);
	const struct panelspec_board board = {
		.flags = PANELSPEC_BOARD_EXTERNAL_SIGNAL |
			 (given->flags & PANELSPEC_BOARD_ALLOW_ASSUMED),
		.lacking_lines =
			(given->lacking_lines | unconnected) & ~(uint32_t)PANELSPEC_MASK_SIGNAL,
	};
	struct power_plan plan;
	const panelspec_status status = power_plan_make(export->panel, &board, &plan);

	if (status != PANELSPEC_OK) {
		*why = power_plan_failure(&plan, status);
		return status;
	}
	export->allow_assumed = board.flags & PANELSPEC_BOARD_ALLOW_ASSUMED;
	remark_on_wiring(export, given->lacking_lines);
	remark_on_sequence(export, &plan);
	return PANELSPEC_OK;
}
