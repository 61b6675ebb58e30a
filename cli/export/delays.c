/* SPDX-License-Identifier: MIT */
/* Works out an export's delays, and checks them as `check` would. */
#include <inttypes.h>

#include "export/export.h"
#include "power/plan.h"

static uint32_t whole_ms(uint32_t us)
{
	return us / US_PER_MS + (us % US_PER_MS != 0);
}

static struct phrase steps_text(const struct power_plan *plan, bool on)
{
	struct phrase text = { "" };

	for (size_t i = 0; i < plan->step_count; i++) {
		const struct panelspec_step *step = &plan->steps[i];

		if (step->on != on)
			continue;
		phrase_list(&text, ", ", "%s %" PRIu32, line_word(plan->panel, step->line),
			    whole_ms(step->at_us));
		if (step->latest_us != UINT32_MAX)
			phrase_add(&text, " (by %" PRIu32 ")", step->latest_us / US_PER_MS);
	}
	return text;
}

static struct file_value delay_between(const struct panelspec_step *from,
				       const struct panelspec_step *to)
{
	if (!from || !to)
		return (struct file_value){ 0 };
	return (struct file_value){ .value = whole_ms(to->at_us - from->at_us), .given = true };
}

/* Where a sequence leaves the signal out, the backlight's waits count from VCC. */
static void find_delays(struct file_value *delays, const struct power_plan *plan)
{
	const struct panelspec_step *signal_on = plan_step(plan, PANELSPEC_LINE_SIGNAL, true);
	const struct panelspec_step *signal_off = plan_step(plan, PANELSPEC_LINE_SIGNAL, false);
	const struct panelspec_step *vcc_on = plan_step(plan, PANELSPEC_LINE_VCC, true);
	const struct panelspec_step *vcc_off = plan_step(plan, PANELSPEC_LINE_VCC, false);
	const struct panelspec_step *first_off = &plan->steps[plan->step_count / 2];
	const struct panelspec_step ready = { .at_us = plan->schedule.ready_us };

	if (!plan->step_count)
		return;
	delays[DELAY_PREPARE] = delay_between(vcc_on, signal_on);
	delays[DELAY_ENABLE] = delay_between(signal_on ? signal_on : vcc_on, first_off - 1);
	delays[DELAY_DISABLE] = delay_between(first_off, signal_off ? signal_off : vcc_off);
	delays[DELAY_UNPREPARE] = delay_between(vcc_off, &ready);
}

panelspec_status describe_power(struct export *export, const struct panelspec_board *board,
				struct phrase *why)
{
	struct panelspec_wide_board sleeping = board_widen(board);
	struct power_plan plan;

	/* A driver sleeps in milliseconds, so the tick is rounded up to a whole millisecond. */
	sleeping.board.tick_us = (board->tick_us ? whole_ms(board->tick_us) : 1) * US_PER_MS;
	panelspec_status status = power_plan_make(export->panel, &sleeping.board, &plan);
	if (status != PANELSPEC_OK) {
		*why = power_plan_failure(&plan, status);
		return status;
	}

	const struct panelspec_step *signal_on = plan_step(&plan, PANELSPEC_LINE_SIGNAL, true);
	const struct panelspec_step *vcc_on = plan_step(&plan, PANELSPEC_LINE_VCC, true);
	if (signal_on && vcc_on && signal_on < vcc_on) {
		*why = phrase(
			"%s: Linux's drivers need a sequence that switches VCC before the signal",
			panelspec_panel_name(export->panel));
		return PANELSPEC_E_NO_SOLUTION;
	}
	find_delays(export->delays_ms, &plan);
	remark_on_plan(&plan, &export->findings);
	export->schedule = phrase("The whole sequence, in ms. On: %s. Off: %s.",
				  steps_text(&plan, true).text, steps_text(&plan, false).text);
	for (size_t i = 0; i < DELAY_COUNT; i++)
		if (!export->delays_ms[i].given)
			add_unjudged(&export->findings,
				     "there is no %s delay, because the sequence does not switch "
				     "its lines",
				     delay_names[i]);
	return PANELSPEC_OK;
}

static void add_slack(struct wait *wait, const struct panelspec_board *board)
{
	const uint32_t tick_us = board->tick_us ? board->tick_us : 1;

	if (!wait->value)
		return;
	const uint32_t us = wait->value * wait->unit_us + board->margin_us;

	wait->value = ((us + tick_us - 1) / tick_us * tick_us + wait->unit_us - 1) / wait->unit_us;
}

/*
 * An overlay cannot switch additional lines, but it must leave time for them. So for such a panel
 * its waits start from the whole schedule, which adds up the waits on both sides of each line.
 */
static void wait_for_additional_lines(const struct export *export, struct linux_cycle *cycle)
{
	static const enum wait_id overlay_waits[DELAY_COUNT] = { WAIT_VCC_STARTUP, WAIT_POST_PWM,
								 WAIT_PWM_OFF, WAIT_OFF_ON };

	if (!additional_lines_text(export->panel).text[0])
		return;
	for (size_t i = 0; i < DELAY_COUNT; i++) {
		struct wait *wait = &cycle->waits[overlay_waits[i]];

		wait->value = export->delays_ms[i].value * (US_PER_MS / wait->unit_us);
	}
}

void describe_overlay_cycle(struct export *export, const struct panelspec_board *board)
{
	struct board_links *links = &export->links;
	struct linux_cycle *cycle = &links->cycle;

	*cycle = (struct linux_cycle){
		.panel = export->panel,
		.board = board,
		.waits = { [WAIT_VCC_STARTUP] = { "startup-delay-us", .unit_us = 1 },
			   [WAIT_OFF_ON] = { "off-on-delay-us", .unit_us = 1 },
			   [WAIT_POST_PWM] = { "post-pwm-on-delay-ms", .unit_us = US_PER_MS },
			   [WAIT_PWM_OFF] = { "pwm-off-delay-ms", .unit_us = US_PER_MS } },
		.unwatched = (links->supply.text[0] ? 0 : PANELSPEC_MASK_VCC) |
			     (links->backlight.text[0] ? 0 : BACKLIGHT_LINES),
		.lit = links->backlight.text[0] != '\0',
	};
	wait_for_additional_lines(export, cycle);

	const struct linux_cycle scheduled = *cycle;

	/* The board's backlight may or may not switch its supply, and the waits suit both. */
	cycle->unswitched = PANELSPEC_MASK_BACKLIGHT_SUPPLY;
	fix_cycle(cycle);
	cycle->unswitched = 0;
	fix_cycle(cycle);
	/* A wait that is still the schedule's has its margin already. */
	for (size_t i = 0; i < WAIT_COUNT; i++)
		if (cycle->waits[i].value != scheduled.waits[i].value)
			add_slack(&cycle->waits[i], board);
	if (!export->lvds)
		add_autosuspend(cycle);
	add_cycle_findings(&export->findings, cycle, FINDING_BREACHES | FINDING_NOTE);
}
