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

static uint32_t slowest_us(const struct panelspec_schedule *schedule,
			   const struct pspec_board *board, uint32_t index)
{
	struct panelspec_range ramp;

	if (index < PSPEC_LENGTH(schedule->ramp_us))
		return schedule->ramp_us[index].max;
	pspec_ramp(board, index, &ramp);
	return ramp.max;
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
		if (gap->ramp != PANELSPEC_TABLE_NO_RAMP &&
		    !slowest_us(schedule, board, gap->ramp) &&
		    !pspec_lacks(board, pspec_ramp_line(gap->ramp)))
			schedule->unstated_ramps |= PSPEC_BIT(gap->ramp);
		/* Waiting can keep a minimum, but only switching can keep a maximum. */
		if (gap->max_us != PANELSPEC_TABLE_NO_MAX)
			needed |= PSPEC_BIT(pspec_step_line(panel, gap->from)) |
				  PSPEC_BIT(pspec_step_line(panel, gap->to));
	}
	add_unstated(schedule, panel, stated_steps);
	schedule->needed_lines = needed & board->lacking_lines;
}

static void write_step(struct panelspec_step *step, const uint8_t *plan, uint32_t index,
		       uint8_t line)
{
	*step = (struct panelspec_step){ .at_us = pspec_at_us(plan, index),
					 .latest_us = PSPEC_U32_MAX,
					 .line = line,
					 .on = index < plan[PSPEC_PLAN_LINES],
					 .latest_interval = PANELSPEC_NONE };
	PSPEC_FOR_EACH_DEADLINE (const uint8_t *, deadline, plan) {
		if (deadline[PSPEC_DEADLINE_TO] != index)
			continue;
		step->latest_us =
			pspec_at_us(plan, deadline[PSPEC_DEADLINE_FROM]) + pspec_limit_us(deadline);
		step->latest_interval = (uint8_t)pspec_limit_interval(deadline);
	}
}

panelspec_status panelspec_power_schedule(const struct panelspec_panel *panel,
					  const struct panelspec_board *board,
					  struct panelspec_schedule *schedule,
					  struct panelspec_step *steps, size_t capacity,
					  size_t *count)
{
	uint8_t plan[PSPEC_PLAN_SIZE] = { 0 };
	const uint8_t *lines;
	struct pspec_board known;
	panelspec_status status;
	uint32_t ready;
	size_t found = 0;

	if (!schedule || !count || (capacity && !steps))
		return PANELSPEC_E_ARGUMENT;
	status = pspec_board_init(&known, panel, board);
	if (status)
		return status;

	*schedule = (struct panelspec_schedule){ .broken_interval = pspec_plan(plan, &known) };
	for (uint32_t ramp = 0; ramp < PSPEC_LENGTH(schedule->ramp_us); ramp++)
		pspec_ramp(&known, ramp, &schedule->ramp_us[ramp]);
	if (schedule->broken_interval != PANELSPEC_NONE)
		return PANELSPEC_E_NO_SOLUTION;

	lines = pspec_step_lines(panel);
	ready = 2U * panel->line_count;
	schedule->ready_us = pspec_at_us(plan, ready);
	add_advice(schedule, panel, &known);
	for (uint32_t i = 0; i < ready; i++) {
		if (pspec_lacks(&known, lines[i]))
			continue;
		if (found < capacity)
			write_step(&steps[found], plan, i, lines[i]);
		found++;
	}
	*count = found;
	return found > capacity ? PANELSPEC_E_NO_SPACE : PANELSPEC_OK;
}

panelspec_status panelspec_power_ramp(const struct panelspec_panel *panel,
				      const struct panelspec_board *board, uint32_t ramp,
				      struct panelspec_range *range_us)
{
	struct pspec_board known;
	panelspec_status status = pspec_board_init(&known, panel, board);

	if (!range_us || ramp >= PSPEC_RAMP_NUMBERS)
		return PANELSPEC_E_ARGUMENT;
	if (!status)
		pspec_ramp(&known, ramp, range_us);
	return status;
}
