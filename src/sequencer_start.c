/* SPDX-License-Identifier: MIT */
/* Starting a sequencer, from a panel and a board or from a plan that the generator made. */
#include "sequencer_state.h"

/* Completes a zeroed state that has been given its plan and its steps' lines. */
static void begin(struct panelspec_sequencer *sequencer, uint32_t flags, uint32_t lacking_lines,
		  uint32_t start)
{
	struct state *state = state_of(sequencer);

	sequencer->broken_interval = PANELSPEC_NONE;
	state->stay_on = flags & PANELSPEC_BOARD_STAY_ON_IF_LATE;
	if (flags & PANELSPEC_BOARD_EXTERNAL_SIGNAL) {
		state->signal = start == PANELSPEC_START_COLD ? SIGNAL_STOPPED : SIGNAL_MAY_RUN;
		lacking_lines |= PANELSPEC_MASK_SIGNAL;
	}
	pspec_set(&state->lacking_lines, lacking_lines);
	if (start == PANELSPEC_START_COLD)
		return;

	state->phase = start == PANELSPEC_START_LIT ? LIT : UNKNOWN;
	while (state->next < state->plan.line_count)
		sequencer->lines_on |= PSPEC_BIT(state->step_line[state->next++]);
}

panelspec_status panelspec_sequencer_init(struct panelspec_sequencer *sequencer,
					  const struct panelspec_panel *panel,
					  const struct panelspec_board *board, uint32_t start)
{
	struct pspec_board known;
	panelspec_status status;
	struct state *state;

	if (!sequencer)
		return PANELSPEC_E_ARGUMENT;
	*sequencer = (struct panelspec_sequencer){ 0 };
	if (start > PANELSPEC_START_LIT)
		return PANELSPEC_E_ARGUMENT;
	status = pspec_board_init(&known, panel, board);
	if (status)
		return status;

	state = state_of(sequencer);
	sequencer->broken_interval = pspec_plan(&state->plan, &known);
	if (sequencer->broken_interval != PANELSPEC_NONE) {
		state->plan.line_count = 0;
		return PANELSPEC_E_NO_SOLUTION;
	}
	pspec_copy(state->step_line, pspec_step_lines(panel), (size_t)2 * panel->line_count);
	begin(sequencer, known.flags, known.lacking_lines, start);
	return PANELSPEC_OK;
}

static void copy_plan(struct state *state, const struct panelspec_plan *plan)
{
	const struct panelspec_table_deadline *row = plan->deadlines;
	struct pspec_deadline *deadline = state->plan.deadlines;
	size_t steps = (size_t)2 * plan->line_count;

	state->plan.line_count = plan->line_count;
	state->plan.deadline_count = plan->deadline_count;
	for (uint32_t left = plan->deadline_count; left; left--, row++, deadline++) {
		pspec_set(&deadline->limit, pspec_limit_word(row->limit_us, row->interval));
		deadline->from = row->from;
		deadline->to = row->to;
	}
	pspec_copy(state->step_line, plan->step_line, steps);
	pspec_copy(state->plan.at_us, plan->at_us, (steps + 1) * sizeof(uint32_t));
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

	copy_plan(state_of(sequencer), plan);
	begin(sequencer, flags, lacking_lines, start);
	return PANELSPEC_OK;
}
