/* SPDX-License-Identifier: MIT */
/* A plan as a list of times, with the warnings that go with it. */
#include "plan.h"

/* A step at which no interval ends follows at once, which the datasheet may not have meant. */
static void add_unstated(struct panelspec_schedule *schedule, const struct panelspec_panel *panel,
			 uint32_t stated_steps)
{
	uint32_t lines = panel->line_count;
	/* The first step of power-on, and the first of power-down, have no wait. */
	uint32_t unstated = (PSPEC_BIT(2 * lines + 1) - 2) & ~PSPEC_BIT(lines) & ~stated_steps;

	for (uint32_t step = 1; unstated >> step; step++) {
		if (!(unstated & PSPEC_BIT(step)))
			continue;
		if (pspec_is_on_step(panel, step))
			schedule->unstated_on |= PSPEC_BIT(pspec_step_line(panel, step));
		else
			schedule->unstated_off |= PSPEC_BIT(pspec_step_line(panel, step));
	}
}

/* Warns of ramps that are not known, and of lines that the board should switch but cannot. */
static void add_advice(struct panelspec_schedule *schedule, const struct panelspec_panel *panel,
		       const struct pspec_board *board)
{
	const struct panelspec_table_gap *gap = panel->gaps;
	uint32_t needed = 0, stated_steps = 0, unstated_ramps = 0;

	if (panel->traits & PANELSPEC_TABLE_SUPPLY_FOLLOWS_SIGNAL)
		needed = PSPEC_BIT(PANELSPEC_LINE_BACKLIGHT_SUPPLY);
	for (uint32_t left = panel->gap_count; left; left--, gap++) {
		if (pspec_is_ramp(gap))
			continue;
		stated_steps |= PSPEC_BIT(gap->to);
		if (gap->ramp != PANELSPEC_TABLE_NO_RAMP && !pspec_ramp(board, gap->ramp).max &&
		    !pspec_lacks(board, pspec_ramp_line(gap->ramp)))
			unstated_ramps |= PSPEC_BIT(gap->ramp);
		/* Waiting can meet a minimum, but only switching can meet a maximum. */
		if (gap->max_us != PANELSPEC_TABLE_NO_MAX)
			needed |= PSPEC_BIT(pspec_step_line(panel, gap->from)) |
				  PSPEC_BIT(pspec_step_line(panel, gap->to));
	}
	add_unstated(schedule, panel, stated_steps);
	schedule->unstated_ramps = unstated_ramps;
	schedule->needed_lines = needed & board->lacking_lines;
}

/* Lists as many of the board's steps as fit, and returns how many there are. */
static size_t list_steps(const struct pspec_plan *plan, const struct pspec_board *board,
			 struct panelspec_step *steps, size_t capacity)
{
	const uint8_t *lines = pspec_step_lines(board->panel);
	const struct pspec_deadline *deadline = plan->deadlines;
	const struct pspec_deadline *end = deadline + plan->deadline_count;
	uint32_t line_count = plan->line_count;
	size_t found = 0;

	for (uint32_t i = 0; i < 2 * line_count; i++) {
		struct panelspec_step step = { .at_us = pspec_at_us(plan, i),
					       .latest_us = PSPEC_U32_MAX,
					       .line = lines[i],
					       .on = i < line_count,
					       .latest_interval = PANELSPEC_NONE };

		if (deadline < end && deadline->to == i) {
			step.latest_us =
				pspec_at_us(plan, deadline->from) + pspec_limit_us(deadline);
			step.latest_interval = (uint8_t)pspec_limit_interval(deadline);
			deadline++;
		}
		if (!pspec_lacks(board, step.line) && found++ < capacity)
			steps[found - 1] = step;
	}
	return found;
}

panelspec_status panelspec_power_schedule(const struct panelspec_panel *panel,
					  const struct panelspec_board *board,
					  struct panelspec_schedule *schedule,
					  struct panelspec_step *steps, size_t capacity,
					  size_t *count)
{
	struct pspec_plan plan = { 0 };
	struct pspec_board known;
	panelspec_status status;

	if (!schedule || !count || (capacity && !steps))
		return PANELSPEC_E_ARGUMENT;
	status = pspec_board_init(&known, panel, board);
	if (status)
		return status;

	*schedule = (struct panelspec_schedule){ .broken_interval = pspec_plan(&plan, &known) };
	for (uint32_t ramp = 0; ramp < PSPEC_LENGTH(schedule->ramp_us); ramp++)
		schedule->ramp_us[ramp] = known.ramp_us[ramp];
	if (schedule->broken_interval != PANELSPEC_NONE)
		return PANELSPEC_E_NO_SOLUTION;

	schedule->ready_us = pspec_at_us(&plan, 2U * panel->line_count);
	add_advice(schedule, panel, &known);
	*count = list_steps(&plan, &known, steps, capacity);
	return *count > capacity ? PANELSPEC_E_NO_SPACE : PANELSPEC_OK;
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
		*range_us = pspec_ramp(&known, ramp);
	return status;
}
