/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Run the power sequence through the board's callbacks.
 *
 * Set the select and reverse pins with or before VCC. Each wait counts from the return of the
 * callback before it, so a slow callback never shortens a minimum.
 */
#ifndef PANELSPEC_SEQUENCER_H
#define PANELSPEC_SEQUENCER_H

#include <panelspec/power.h>

PANELSPEC_BEGIN_DECLS

/**
 * Switch a line. The edge counts as made when this returns, so it must not wait for a ramp.
 *
 * @param context The caller's own.
 * @param line A #panelspec_line.
 * @param on 1 or 0.
 * @return 0, or anything else for a failure.
 */
typedef int32_t panelspec_switch_fn(void *context, uint32_t line, uint32_t on);

/**
 * Read the clock. If it moves in coarse steps, give one step as panelspec_board::margin_us.
 *
 * @param context The caller's own.
 * @return Microseconds since any moment. It may wrap, at 2^32.
 */
typedef uint32_t panelspec_clock_fn(void *context);

/**
 * Sleep. Waking early does no harm, as the clock is read again.
 *
 * @param context The caller's own.
 * @param delay_us For how long.
 */
typedef void panelspec_sleep_fn(void *context, uint32_t delay_us);

/** How the panel is found. */
enum panelspec_start {
	PANELSPEC_START_UNKNOWN = 0, /**< After a warm reset: take it down, and wait it all. */
	PANELSPEC_START_COLD = 1,    /**< Off for at least its off time. */
	PANELSPEC_START_LIT = 2      /**< Lit by an earlier boot stage: touch nothing. */
};

/** Where the panel should be. */
enum panelspec_target {
	PANELSPEC_POWER_OFF = 0, /**< Every line off. */
	PANELSPEC_POWER_ON = 1   /**< Every line on. */
};

/** A sequencer's state. It is the caller's to keep and to read, and holds no pointer. */
struct panelspec_sequencer {
	uint32_t lines_on;    /**< The mask of lines that may be on, lacking ones included. */
	uint32_t failed_line; /**< After #PANELSPEC_E_CALLBACK, the first line that failed. */
	/** After #PANELSPEC_E_LATE or #PANELSPEC_E_NO_SOLUTION, for panelspec_interval_name(). */
	uint32_t broken_interval;
	uint8_t opaque[244]; /**< The library's. */
};

/**
 * Prepare a sequencer. No line is touched.
 *
 * @param[out] sequencer The state. After a failure, it refuses to run.
 * @param panel Any panel.
 * @param board The board, or null.
 * @param start A #panelspec_start.
 * @return #PANELSPEC_OK; #PANELSPEC_E_NO_SOLUTION, with panelspec_sequencer::broken_interval;
 * #PANELSPEC_E_ASSUMED, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT, #PANELSPEC_E_ARGUMENT or
 * #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_sequencer_init(struct panelspec_sequencer *sequencer,
							const struct panelspec_panel *panel,
							const struct panelspec_board *board,
							uint32_t start);

/**
 * Make every step that is due, without blocking. Call it until it stops being pending.
 *
 * The target may change between calls. Power-off half way up takes down what is on. Power-on half
 * way down first finishes the descent and what is left of the off time.
 *
 * A failed callback or a missed maximum takes the panel down, through any further failures, and is
 * returned once it is down; the next call starts afresh, with any line that would not go off. With
 * #PANELSPEC_BOARD_STAY_ON_IF_LATE, a missed maximum is returned once the target is reached.
 *
 * @param sequencer The state.
 * @param target A #panelspec_target.
 * @param switch_line Switches the lines.
 * @param clock Tells the time.
 * @param context Passed to both.
 * @param[out] wait_us When pending, how long until the next call is due.
 * @return #PANELSPEC_OK at the target, #PANELSPEC_PENDING, #PANELSPEC_E_CALLBACK (which outranks
 * the next), #PANELSPEC_E_LATE or #PANELSPEC_E_ARGUMENT.
 */
PANELSPEC_API panelspec_status panelspec_sequencer_step(struct panelspec_sequencer *sequencer,
							uint32_t target,
							panelspec_switch_fn *switch_line,
							panelspec_clock_fn *clock, void *context,
							uint32_t *wait_us);

/**
 * Call panelspec_sequencer_step() and sleep, until it is no longer pending.
 *
 * @param sequencer The state.
 * @param target A #panelspec_target.
 * @param switch_line Switches the lines.
 * @param clock Tells the time.
 * @param sleep Passes the time.
 * @param context Passed to all three.
 * @return #PANELSPEC_OK, #PANELSPEC_E_CALLBACK, #PANELSPEC_E_LATE or #PANELSPEC_E_ARGUMENT.
 */
PANELSPEC_API panelspec_status panelspec_sequencer_run(struct panelspec_sequencer *sequencer,
						       uint32_t target,
						       panelspec_switch_fn *switch_line,
						       panelspec_clock_fn *clock,
						       panelspec_sleep_fn *sleep, void *context);

PANELSPEC_END_DECLS

#endif
