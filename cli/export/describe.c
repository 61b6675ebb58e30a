/* SPDX-License-Identifier: MIT */
/* Works out an export's size, colour, delays and opening comment. */
#include "export/describe.h"

#include <inttypes.h>

#include "board/judge_wiring.h"
#include "power/lines.h"
#include "power/plan.h"
#include "power/power_text.h"

enum {
	US_PER_MS = 1000
};

void export_note(struct export *export, const char *format, ...)
{
	va_list arguments;

	if (export->note_count == MAX_EXPORT_NOTES)
		return;
	va_start(arguments, format);
	export->notes[export->note_count++] = phrase_v(format, arguments);
	va_end(arguments);
}

/* The typical figure, or zero. */
static uint32_t typical_of(const struct panelspec_panel *panel, uint32_t key)
{
	struct panelspec_fact fact;

	if (panelspec_get_fact(panel, key, &fact) != PANELSPEC_OK || fact.typ < 0)
		return 0;
	return (uint32_t)fact.typ;
}

static uint32_t side_um(const struct panelspec_panel *panel, uint32_t key, uint32_t pixels)
{
	uint64_t by_pitch = (uint64_t)typical_of(panel, PANELSPEC_KEY_PIXEL_PITCH) * pixels / 1000;

	if (typical_of(panel, key))
		return typical_of(panel, key);
	return by_pitch <= INT32_MAX ? (uint32_t)by_pitch : 0;
}

void describe_picture(struct export *export)
{
	export->sync_active = typical_of(export->panel, export->mode.flags & PANELSPEC_MODE_HV
								? PANELSPEC_KEY_HV_SYNC_ACTIVE
								: PANELSPEC_KEY_SYNC_ACTIVE);
	export->width_um = side_um(export->panel, PANELSPEC_KEY_ACTIVE_WIDTH, export->mode.hactive);
	export->height_um =
		side_um(export->panel, PANELSPEC_KEY_ACTIVE_HEIGHT, export->mode.vactive);
}

panelspec_status describe_color(struct export *export, uint32_t bits)
{
	uint32_t tried = bits ? bits : 8;
	panelspec_status status = panelspec_color_mapping(export->panel, tried, &export->mapping);

	if (status == PANELSPEC_E_NO_DEPTH && !bits) {
		tried = 6;
		status = panelspec_color_mapping(export->panel, tried, &export->mapping);
	}
	if (status != PANELSPEC_OK)
		return status;
	export->bits = tried;
	export->lvds = export->mapping != PANELSPEC_MAPPING_RGB666 &&
		       export->mapping != PANELSPEC_MAPPING_RGB888;
	export->dual_link =
		export->lvds && typical_of(export->panel, PANELSPEC_KEY_INTERFACE_LINKS) == 2;
	return PANELSPEC_OK;
}

void describe_signal(struct export *export)
{
	const bool hv = export->mode.flags & PANELSPEC_MODE_HV;
	struct phrase select = select_advice(export->panel, export->bits);
	struct panelspec_fact porch;

	if (select.text[0])
		export_note(export, "%s.", select.text);
	if (export->dual_link)
		export_note(export, "The panel has two LVDS links, each at half this clock.");
	if (!export->lvds)
		export_note(export, "Take the polarities of DE%s and the clock from the datasheet.",
			    export->sync_active ? "" : ", the syncs");
	if (!hv && typical_of(export->panel, PANELSPEC_KEY_SYNCS_LOW))
		export_note(
			export,
			"The panel goes by DE alone, and wants the Hsync and Vsync bits held low.");
	if (panelspec_get_fact(export->panel,
			       hv ? PANELSPEC_KEY_HV_HFRONT_PORCH : PANELSPEC_KEY_HFRONT_PORCH,
			       &porch) != PANELSPEC_OK ||
	    porch.basis == PANELSPEC_BASIS_ASSUMED)
		export_note(export,
			    "The datasheet gives only the total blanking; its split is assumed.");
}

static uint32_t whole_ms(uint32_t us)
{
	return us / US_PER_MS + (us % US_PER_MS != 0);
}

/* A driver sleeps in milliseconds, so the tick is rounded up to those. */
static uint32_t millisecond_tick(uint32_t tick_us)
{
	return tick_us ? whole_ms(tick_us) * US_PER_MS : US_PER_MS;
}

static const struct panelspec_step *step_of(const struct power_plan *plan, uint32_t line, bool on)
{
	for (size_t i = 0; i < plan->step_count; i++)
		if (plan->steps[i].line == line && plan->steps[i].on == on)
			return &plan->steps[i];
	return NULL;
}

static struct phrase steps_text(const struct power_plan *plan, bool on)
{
	struct phrase text = { "" };

	for (size_t i = 0; i < plan->step_count; i++) {
		const struct panelspec_step *step = &plan->steps[i];

		if (step->on != on)
			continue;
		phrase_add(&text, "%s%s %" PRIu32, text.text[0] ? ", " : "",
			   line_word(plan->panel, step->line), whole_ms(step->at_us));
		if (step->latest_us != UINT32_MAX)
			phrase_add(&text, " (by %" PRIu32 ")", step->latest_us / US_PER_MS);
	}
	return text;
}

static void note_schedule(struct export *export, const struct power_plan *plan)
{
	const struct phrase unstated = unstated_waits_text(plan->panel, &plan->schedule);
	struct panelspec_wide_board cautious = plan->wide;
	struct power_plan unused;

	cautious.board.flags = PANELSPEC_BOARD_WIDE;
	if (power_plan_make(plan->panel, &cautious.board, &unused) == PANELSPEC_E_ASSUMED)
		export_note(export,
			    "The power sequence's figures are assumed, not the datasheet's.");
	export_note(export, "Four delays do not hold the whole sequence. In ms, on: %s. Off: %s.",
		    steps_text(plan, true).text, steps_text(plan, false).text);
	if (unstated.text[0])
		export_note(export, "Warning: %s.", unstated.text);
	for (uint32_t ramp = 0; ramp < RAMP_COUNT; ramp++)
		if (plan->schedule.unstated_ramps >> ramp & 1)
			export_note(export,
				    "The datasheet has no %s time, so it counts as zero; give the "
				    "board's with %s.",
				    ramp_word(plan->panel, ramp).text,
				    ramp_flag(plan->panel, ramp).text);
	for (uint32_t line = 0; line < LINE_COUNT; line++)
		if (plan->schedule.needed_lines >> line & 1)
			export_note(
				export,
				"Warning: the datasheet wants %s switched, and this board cannot.",
				line_word(plan->panel, line));
}

panelspec_status describe_power(struct export *export, const struct panelspec_board *board,
				struct phrase *why)
{
	struct panelspec_wide_board sleeping = board_widen(board);
	struct power_plan plan;

	sleeping.board.tick_us = millisecond_tick(board->tick_us);
	panelspec_status status = power_plan_make(export->panel, &sleeping.board, &plan);
	if (status != PANELSPEC_OK) {
		*why = power_plan_failure(&plan, status);
		return status;
	}

	const struct panelspec_step *signal_on = step_of(&plan, PANELSPEC_LINE_SIGNAL, true);
	const struct panelspec_step *signal_off = step_of(&plan, PANELSPEC_LINE_SIGNAL, false);
	const struct panelspec_step *vcc_on = step_of(&plan, PANELSPEC_LINE_VCC, true);
	const struct panelspec_step *vcc_off = step_of(&plan, PANELSPEC_LINE_VCC, false);
	if (!signal_on || !signal_off || !vcc_on || !vcc_off || signal_on < vcc_on) {
		*why = phrase(
			"%s: the four delays need a sequence that switches VCC and then the signal",
			panelspec_panel_name(export->panel));
		return PANELSPEC_E_NO_SOLUTION;
	}

	const struct panelspec_step *last_on = signal_on;
	while (last_on[1].on)
		last_on++;
	export->has_delays = true;
	export->delays = (struct driver_delays){
		.prepare = whole_ms(signal_on->at_us - vcc_on->at_us),
		.enable = whole_ms(last_on->at_us - signal_on->at_us),
		.disable = whole_ms(signal_off->at_us - last_on[1].at_us),
		.unprepare = whole_ms(plan.schedule.ready_us - vcc_off->at_us),
	};
	note_schedule(export, &plan);
	return PANELSPEC_OK;
}
