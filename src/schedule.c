/* SPDX-License-Identifier: MIT */
/* A plan as a list of times, with what its reader should know. */
#include "plan.h"

/* A step at which no interval ends follows at once, which the datasheet may not have meant. */
static void add_unstated(struct panelspec_schedule *schedule, const struct panelspec_panel *panel,
			 uint32_t stated_steps)
{
	uint32_t lines = panel->line_count;

	for (uint32_t step = 1; step <= 2 * lines; step++) {
		if (step == lines || stated_steps & PSPEC_BIT(step))
			continue;
		if (pspec_is_on_step(panel, step))
			schedule->unstated_on |= PSPEC_BIT(pspec_step_line(panel, step));
		else
			schedule->unstated_off |= PSPEC_BIT(pspec_step_line(panel, step));
	}
}

/* Notes what the intervals say of the board's ramps and lacking lines. */
static void add_advice(struct panelspec_schedule *schedule, const struct panelspec_panel *panel,
		       const struct pspec_board *board)
{
	uint32_t needed = 0, stated_steps = 0;

	if (panel->traits & PANELSPEC_TABLE_SUPPLY_FOLLOWS_SIGNAL)
		needed = PSPEC_BIT(PANELSPEC_LINE_BACKLIGHT_SUPPLY);
	for (uint32_t i = 0; i < panel->gap_count; i++) {
		const struct panelspec_table_gap *gap = &panel->gaps[i];

		if (pspec_is_ramp(gap))
			continue;
		stated_steps |= PSPEC_BIT(gap->to);
		if (gap->ramp != PANELSPEC_TABLE_NO_RAMP && !board->ramp_us[gap->ramp].max &&
		    !pspec_lacks(board, pspec_ramp_line(gap->ramp)))
			schedule->unstated_ramps |= PSPEC_BIT(gap->ramp);
		/* Waiting can keep a minimum, but only switching can keep a maximum. */
		if (gap->max_us != PANELSPEC_TABLE_NO_MAX)
			needed |= PSPEC_BIT(panel->step_line[gap->from]) |
				  PSPEC_BIT(pspec_step_line(panel, gap->to));
	}
	add_unstated(schedule, panel, stated_steps);
	schedule->needed_lines = needed & board->given.lacking_lines;
}

static void write_step(struct panelspec_step *out, const struct pspec_step *steps, uint32_t index,
		       int on)
{
	const struct pspec_step *step = &steps[index];

	*out = (struct panelspec_step){ .at_us = step->at_us,
					.latest_us = PSPEC_U32_MAX,
					.line = step->line,
					.on = (uint8_t)on,
					.latest_interval = PANELSPEC_NONE };
	if (step->limit_us != PSPEC_U32_MAX) {
		out->latest_us = steps[step->limit_from].at_us + step->limit_us;
		out->latest_interval = step->limit_interval;
	}
}

panelspec_status panelspec_power_schedule(const struct panelspec_panel *panel,
					  const struct panelspec_board *board,
					  struct panelspec_schedule *schedule,
					  struct panelspec_step *steps, size_t capacity,
					  size_t *count)
{
	struct pspec_step plan[PSPEC_STEPS] = { { 0 } };
	struct pspec_board known;
	panelspec_status status;
	uint32_t ready;
	size_t found = 0;

	if (!schedule || !count || (capacity && !steps))
		return PANELSPEC_E_ARGUMENT;
	status = pspec_board_init(&known, panel, board);
	if (status)
		return status;

	*schedule =
		(struct panelspec_schedule){ .broken_interval = pspec_plan(plan, panel, &known) };
	for (uint32_t ramp = 0; ramp < PANELSPEC_TABLE_NO_RAMP; ramp++)
		schedule->ramp_us[ramp] = known.ramp_us[ramp];
	if (schedule->broken_interval != PANELSPEC_NONE)
		return PANELSPEC_E_NO_SOLUTION;

	ready = 2U * panel->line_count;
	schedule->ready_us = plan[ready].at_us;
	add_advice(schedule, panel, &known);
	for (uint32_t i = 0; i < ready; i++) {
		if (pspec_lacks(&known, plan[i].line))
			continue;
		if (found < capacity)
			write_step(&steps[found], plan, i, i < panel->line_count);
		found++;
	}
	*count = found;
	return found > capacity ? PANELSPEC_E_NO_SPACE : PANELSPEC_OK;
}
