/* SPDX-License-Identifier: MIT */
/* Starting a sequencer, from a panel and a board or from a plan that the generator made. */
#include "sequencer_state.h"

/* Finishes a state that has its plan and its steps' lines. */
static void begin(struct panelspec_sequencer *sequencer, uint32_t flags, uint32_t lacking_lines,
		  uint32_t start)
{
	uint8_t *state = sequencer->opaque;
	uint32_t lines = 0, before_signal = 0, on = 0;

	state[FLAGS] = (uint8_t)flags;
	if (is_external(state))
		lacking_lines |= PSPEC_BIT(PANELSPEC_LINE_SIGNAL);
	pspec_store(state + LACKING, lacking_lines);
	for (uint32_t step = 0; step < 2U * state[LINES]; step++) {
		uint32_t bit = PSPEC_BIT(line_of(state, step));

		if (bit == PSPEC_BIT(PANELSPEC_LINE_SIGNAL)) {
			state[SIGNAL_ON] = state[SIGNAL_OFF];
			state[SIGNAL_OFF] = (uint8_t)step;
			state[RELIGHTS] = !(before_signal & ~on);
			before_signal = on;
		}
		on ^= bit;
		lines |= bit;
	}

	sequencer->broken_interval = PANELSPEC_NONE;
	if (start == PANELSPEC_START_COLD)
		return;
	sequencer->lines_on = lines;
	if (start == PANELSPEC_START_UNKNOWN)
		state[DESCENT] = DESCEND;
	state[FIRST] = state[NEXT] = state[LINES];
	state[LIVE] = is_external(state);
}

panelspec_status panelspec_sequencer_init(struct panelspec_sequencer *sequencer,
					  const struct panelspec_panel *panel,
					  const struct panelspec_board *board, uint32_t start)
{
	struct pspec_board known;
	panelspec_status status;
	uint8_t *state;

	if (!sequencer)
		return PANELSPEC_E_ARGUMENT;
	*sequencer = (struct panelspec_sequencer){ 0 };
	if (start > PANELSPEC_START_LIT)
		return PANELSPEC_E_ARGUMENT;
	status = pspec_board_init(&known, panel, board);
	if (status)
		return status;

	state = sequencer->opaque;
	sequencer->broken_interval = pspec_plan(state + PLAN, &known);
	if (sequencer->broken_interval != PANELSPEC_NONE) {
		state[LINES] = 0;
		return PANELSPEC_E_NO_SOLUTION;
	}
	pspec_copy(state + STEP_LINES, pspec_step_lines(panel), (size_t)2 * panel->line_count);
	begin(sequencer, known.flags, known.lacking_lines, start);
	return PANELSPEC_OK;
}

static void copy_plan(uint8_t *state, const struct panelspec_plan *plan)
{
	const struct panelspec_table_deadline *row = plan->deadlines;
	size_t steps = (size_t)2 * plan->line_count;

	state[LINES] = plan->line_count;
	state[PLAN + PSPEC_PLAN_DEADLINES_END] =
		(uint8_t)(PSPEC_PLAN_DEADLINES + plan->deadline_count * PSPEC_DEADLINE_SIZE);
	PSPEC_FOR_EACH_DEADLINE (uint8_t *, deadline, state + PLAN) {
		pspec_store(deadline + PSPEC_DEADLINE_LIMIT,
			    pspec_limit_word(row->limit_us, row->interval));
		deadline[PSPEC_DEADLINE_FROM] = row->from;
		deadline[PSPEC_DEADLINE_TO] = row->to;
		row++;
	}
	pspec_copy(state + STEP_LINES, plan->step_line, steps);
	pspec_copy(state + PLAN + PSPEC_PLAN_AT, plan->at_us, (steps + 1) * sizeof(uint32_t));
}

panelspec_status panelspec_sequencer_load(struct panelspec_sequencer *sequencer,
					  const struct panelspec_plan *plan, uint32_t flags,
					  uint32_t lacking_lines, uint32_t start)
{
	if (!sequencer)
		return PANELSPEC_E_ARGUMENT;
	*sequencer = (struct panelspec_sequencer){ 0 };
	if (!plan || start > PANELSPEC_START_LIT)
		return PANELSPEC_E_ARGUMENT;
	if (plan->format != PANELSPEC_TABLE2_FORMAT)
		return PANELSPEC_E_FORMAT;
	if (plan->assumed && !(flags & PANELSPEC_BOARD_ALLOW_ASSUMED))
		return PANELSPEC_E_ASSUMED;

	copy_plan(sequencer->opaque, plan);
	begin(sequencer, flags, lacking_lines, start);
	return PANELSPEC_OK;
}
