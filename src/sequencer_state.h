/* SPDX-License-Identifier: MIT */
/* A sequencer's state, for the files that start it, run it and tell it of edges. */
#ifndef PANELSPEC_SEQUENCER_STATE_H
#define PANELSPEC_SEQUENCER_STATE_H

#include "plan.h"

enum descent {
	DESCEND = 1, /* all the way, whatever the target */
	STOP = 2     /* at the bottom, and return the failure */
};

/* What panelspec_sequencer::opaque holds, as offsets. Those used most come first. */
enum state_layout {
	LAST_US = 0, /* word: the time of the last step */
	LACKING = 4, /* word: the mask of lines for which no callback is due */
	NEXT = 8,
	FIRST,     /* the step with which this ascent or descent began, which has no wait */
	DESCENT,   /* bits of enum descent */
	FAILURE,   /* a status, negated */
	FLAGS,     /* the board's */
	SIGNAL_ON, /* the signal's steps; both 0 if it has none */
	SIGNAL_OFF,
	RELIGHTS, /* at SIGNAL_OFF, all that went on before the signal is still on */
	LIVE,     /* an external signal may be running */
	TIMED,    /* the last step has its time */
	PLAN,
	LINES = PLAN + PSPEC_PLAN_LINES,     /* 0 if the sequencer may not run */
	STEP_LINES = PLAN + PSPEC_PLAN_SIZE, /* a byte a step */
	STATE_SIZE = STEP_LINES + 2 * PANELSPEC_MAX_LINES
};

typedef char state_fits[STATE_SIZE <= sizeof(((struct panelspec_sequencer *)0)->opaque) ? 1 : -1];

static inline uint32_t line_of(const uint8_t *state, uint32_t step)
{
	return state[STEP_LINES + step];
}

static inline uint8_t is_external(const uint8_t *state)
{
	return state[FLAGS] & PANELSPEC_BOARD_EXTERNAL_SIGNAL;
}

/* Jumps to the first off step that has a line to take down. */
void pspec_turn_back(uint8_t *state, uint32_t lines_on);

/* What the plan puts between the last step and the next. */
uint32_t pspec_wait_us(const uint8_t *state);

/* What a step's time is worth to a maximum. */
enum step_time {
	EXACT = 0,
	AT_THE_LATEST = 1, /* an external signal's that was not reported: it proves no lateness */
	NO_EDGE = 0x80 /* the line was at that level already, so no maximum starts or ends here */
};

/* Gives the last step its time. */
void pspec_time_step(struct panelspec_sequencer *sequencer, uint32_t at_us, enum step_time kind);

#endif
