/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Run the power sequence through the board's callbacks.
 *
 * Set the select and reverse pins with or before VCC. Each wait counts from the return of the
 * callback before it, so a slow callback never shortens a minimum.
 *
 * Where the display controller starts and stops the signal, say so with
 * #PANELSPEC_BOARD_EXTERNAL_SIGNAL, and go through the four targets:
 *
 * | Ask for | Then |
 * |---|---|
 * | #PANELSPEC_POWER_PREPARED | start the signal, and report when if you know |
 * | #PANELSPEC_POWER_ON | show the picture |
 * | #PANELSPEC_POWER_DARK | stop the signal, and report it with panelspec_sequencer_edge() |
 * | #PANELSPEC_POWER_OFF | |
 *
 * Such a signal may be live from the moment that the panel is prepared, and after any start but a
 * cold one, until it is reported off. All that time the sequencer goes no further down than
 * #PANELSPEC_POWER_DARK, and returns #PANELSPEC_E_SIGNAL where it would have to. Asking for
 * #PANELSPEC_POWER_ON or #PANELSPEC_POWER_DARK says that the signal is running, so it is that
 * error too unless the panel was prepared. A start that was not reported by then is never late.
 */
#ifndef PANELSPEC_SEQUENCER_H
#define PANELSPEC_SEQUENCER_H

#include <panelspec/power.h>

PANELSPEC_BEGIN_DECLS

/**
 * Switch a line. The edge counts as made when this returns, so a callback that waits for a ramp
 * must tell its true time to panelspec_sequencer_edge().
 *
 * **Switching off a line that is off must succeed.** That is asked after #PANELSPEC_START_UNKNOWN,
 * and of a line that failed to go on. A regulator that counts its users needs a guard.
 *
 * @param context The caller's own.
 * @param line A #panelspec_line.
 * @param on 1 or 0. A reset is released by 1.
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
	PANELSPEC_POWER_ON = 1,  /**< Every line on. */
	/**
	 * All that comes before the signal is on and its wait is over, so the signal may start now.
	 * Once the signal has run, the way there is all the way down, and up after the off time.
	 */
	PANELSPEC_POWER_PREPARED = 2,
	/**
	 * The signal is on, and the backlight off. On the way down, it is reached when the signal
	 * may stop. #PANELSPEC_POWER_ON relights from here without touching VCC or the signal,
	 * unless the panel has by then taken down a line that must go on before the signal. No
	 * maximum is judged across a relight.
	 */
	PANELSPEC_POWER_DARK = 3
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
 * Prepare a sequencer from a plan, in place of panelspec_sequencer_init(). No line is touched, and
 * the firmware does not link the planner.
 *
 * A plan is the schedule for a board with no tick or margin, and any ramp that the datasheet
 * allows. A lacking supply keeps its ramp as well as its waits.
 *
 * @param[out] sequencer The state. After a failure, it refuses to run.
 * @param plan From an accessor such as panelspec_plan_g104xce_lm1().
 * @param flags As panelspec_board::flags.
 * @param lacking_lines As panelspec_board::lacking_lines.
 * @param start A #panelspec_start.
 * @return #PANELSPEC_OK, #PANELSPEC_E_ASSUMED, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_sequencer_load(struct panelspec_sequencer *sequencer,
							const struct panelspec_plan *plan,
							uint32_t flags, uint32_t lacking_lines,
							uint32_t start);

/**
 * Make every step that is due, without blocking. Call it until it stops being pending.
 *
 * The target may change between calls. Power-off half way up takes down what is on. Power-on half
 * way down first finishes the descent: to #PANELSPEC_POWER_DARK if no more was asked, and otherwise
 * to the end of the off time.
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
 * the next two), #PANELSPEC_E_LATE, #PANELSPEC_E_SIGNAL, #PANELSPEC_E_NOT_STATED for a target that
 * needs the signal in a sequence without one, or #PANELSPEC_E_ARGUMENT.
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
 * @return #PANELSPEC_OK, #PANELSPEC_E_CALLBACK, #PANELSPEC_E_LATE, #PANELSPEC_E_SIGNAL,
 * #PANELSPEC_E_NOT_STATED or #PANELSPEC_E_ARGUMENT.
 */
PANELSPEC_API panelspec_status panelspec_sequencer_run(struct panelspec_sequencer *sequencer,
						       uint32_t target,
						       panelspec_switch_fn *switch_line,
						       panelspec_clock_fn *clock,
						       panelspec_sleep_fn *sleep, void *context);

/**
 * Say when an edge really happened. The waits and maximums that start there count from that time,
 * and a maximum that ends there is judged by it, for the next step to report.
 *
 * Call it from the switch callback for the line being switched, such as a regulator that returns
 * after its own ramp; or between steps for an external signal. Reporting the start of a signal
 * that is known to run, or the stop of one that is known to be off, changes nothing.
 *
 * @param sequencer The state.
 * @param line A #panelspec_line.
 * @param on 1 or 0.
 * @param at_us By the sequencer's clock, and within the last ten seconds. **A time to come would
 * pass for one long ago,** as the clock wraps, and so skip the next wait.
 * @return #PANELSPEC_OK; #PANELSPEC_E_SIGNAL if an external signal started or stopped out of turn,
 * after which the panel must go all the way down; or #PANELSPEC_E_ARGUMENT, also for an edge that
 * is neither an external signal's nor the last one made.
 */
PANELSPEC_API panelspec_status panelspec_sequencer_edge(struct panelspec_sequencer *sequencer,
							uint32_t line, uint32_t on, uint32_t at_us);

PANELSPEC_END_DECLS

#endif
