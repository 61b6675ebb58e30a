/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Run the power sequence through the board's callbacks.
 *
 * Set the select and reverse pins no later than VCC. Each wait counts from the return of the
 * callback before it, so a slow callback never shortens a minimum.
 *
 * If the display controller starts and stops the signal, set #PANELSPEC_BOARD_EXTERNAL_SIGNAL, and
 * ask for the four targets in turn:
 *
 * | Ask for | Then |
 * |---|---|
 * | #PANELSPEC_POWER_PREPARED | Start the signal, and report when it started if you know. |
 * | #PANELSPEC_POWER_ON | Show the picture. |
 * | #PANELSPEC_POWER_DARK | Stop the signal, and report that with panelspec_sequencer_edge(). |
 * | #PANELSPEC_POWER_OFF | |
 *
 * The sequencer assumes that such a signal may be running once the panel is prepared, and after any
 * start except #PANELSPEC_START_COLD. Until you report that it has stopped, a power-down stops at
 * #PANELSPEC_POWER_DARK, and returns #PANELSPEC_E_SIGNAL if it needed to continue. When you ask for
 * #PANELSPEC_POWER_ON or #PANELSPEC_POWER_DARK, the sequencer assumes that the signal is running.
 * That gives the same error if the panel was not prepared. Unless you report when the signal
 * started, its deadline is not checked.
 */
#ifndef PANELSPEC_SEQUENCER_H
#define PANELSPEC_SEQUENCER_H

#include <panelspec/power.h>

PANELSPEC_BEGIN_DECLS

/**
 * Switch a line. The sequencer takes the time of the edge to be when this returns, so a callback
 * that waits for a ramp must report the true time with panelspec_sequencer_edge().
 *
 * **Switching off a line that is already off must succeed.** The sequencer does that after
 * #PANELSPEC_START_UNKNOWN, and for a line that failed to go on. If a regulator counts its users,
 * check that you enabled it before you disable it.
 *
 * @param context The pointer that you gave to the sequencer.
 * @param line A #panelspec_line.
 * @param on A #panelspec_switched.
 * @return 0, or anything else for a failure.
 */
typedef int32_t panelspec_switch_fn(void *context, uint32_t line, uint32_t on);

/**
 * Read the clock. If it moves in coarse steps, give the size of a step as
 * panelspec_board::margin_us.
 *
 * The clock may step back by up to 10 s. That can restart the current wait, but it never shortens a
 * wait, and never makes a deadline look missed. A step forward does shorten a wait.
 *
 * @param context The pointer that you gave to the sequencer.
 * @return Microseconds since any moment. It may wrap, at 2^32.
 */
typedef uint32_t panelspec_clock_fn(void *context);

/**
 * Sleep. Waking early does no harm, as the clock is read again.
 *
 * @param context The pointer that you gave to the sequencer.
 * @param delay_us How long to sleep.
 */
typedef void panelspec_sleep_fn(void *context, uint32_t delay_us);

/** The state in which the sequencer finds the panel. */
enum panelspec_start {
	/** After a warm reset. The sequencer switches every line off, and waits the off time. */
	PANELSPEC_START_UNKNOWN = 0,
	/** The panel has been off for at least its off time. */
	PANELSPEC_START_COLD = 1,
	/**
	 * An earlier boot stage lit the panel, so it is already at #PANELSPEC_POWER_ON. **Skip your
	 * first request for #PANELSPEC_POWER_PREPARED,** which would darken the panel for a full
	 * power cycle, and fail while an external signal is running. Go on with
	 * #PANELSPEC_POWER_ON, which switches nothing, or with #PANELSPEC_POWER_DARK.
	 */
	PANELSPEC_START_LIT = 2
};

/** The state to which the sequencer should bring the panel. */
enum panelspec_target {
	PANELSPEC_POWER_OFF = 0, /**< Every line is off. */
	PANELSPEC_POWER_ON = 1,  /**< Every line is on. */
	/**
	 * The lines that precede the signal are on, and the signal may start now. Once the signal
	 * has run, returning to this target takes a full power cycle.
	 */
	PANELSPEC_POWER_PREPARED = 2,
	/**
	 * The signal is on, and the backlight is off. During power-down, this is reached when the
	 * signal may stop. #PANELSPEC_POWER_ON relights the panel from here without touching VCC or
	 * the signal, unless the sequence has already switched off a line that must go on before
	 * the signal. No maximum is checked across a relight.
	 */
	PANELSPEC_POWER_DARK = 3
};

/** A sequencer's state. You allocate it, and may read its first three fields. It has no pointer. */
struct panelspec_sequencer {
	/** The mask of lines that may be on, including those that the board cannot switch. */
	uint32_t lines_on;
	uint32_t failed_line; /**< After #PANELSPEC_E_CALLBACK, the first line that failed. */
	/** After #PANELSPEC_E_LATE or #PANELSPEC_E_NO_SOLUTION, for panelspec_interval_name(). */
	uint32_t broken_interval;
	uint8_t opaque[244]; /**< Private to the library. */
};

/**
 * Initialise a sequencer for a panel and a board. No line is touched.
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
 * Initialise a sequencer from a plan, in place of panelspec_sequencer_init(). No line is touched,
 * and the firmware does not link the planner.
 *
 * A plan is the schedule for a board with no tick or margin, and any ramp that the datasheet
 * allows. If the board cannot switch a supply, the plan still waits for that supply's ramp.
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
 * Run every step that is due, without blocking. Call it again while it returns #PANELSPEC_PENDING.
 *
 * The target may change between calls. If you ask for #PANELSPEC_POWER_OFF during power-on, the
 * sequencer switches off what is on. If you ask for #PANELSPEC_POWER_ON during power-down, it first
 * continues to #PANELSPEC_POWER_DARK if that was the target. Otherwise it finishes the power-down,
 * and waits the off time.
 *
 * After a failed callback or a missed maximum, the sequencer powers the panel down, even if more
 * callbacks fail, and then returns the error. The next call starts again, and first retries any
 * line that failed to go off. With #PANELSPEC_BOARD_STAY_ON_IF_LATE, a missed maximum does not
 * power the panel down, and is returned when the target is reached.
 *
 * @param sequencer The state.
 * @param target A #panelspec_target.
 * @param switch_line Switches the lines.
 * @param clock Reads the clock.
 * @param context Passed to both.
 * @param[out] wait_us When pending, how long until the next call is due.
 * @return #PANELSPEC_OK at the target, #PANELSPEC_PENDING, #PANELSPEC_E_CALLBACK (which takes
 * priority over the next two), #PANELSPEC_E_LATE, #PANELSPEC_E_SIGNAL, #PANELSPEC_E_NOT_STATED for
 * a target that needs the signal in a sequence without one, or #PANELSPEC_E_ARGUMENT.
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
 * @param clock Reads the clock.
 * @param sleep Sleeps.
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
 * Report when an edge really happened. The waits and maximums that start at the edge count from
 * that time. A maximum that ends there is checked by the next panelspec_sequencer_step().
 *
 * Call it from the switch callback for the line being switched, such as a regulator that returns
 * after its own ramp; or between steps for an external signal. Reporting the start of a signal that
 * is known to be running, or the stop of one that is known to be off, changes nothing. Once
 * #PANELSPEC_POWER_PREPARED or #PANELSPEC_POWER_DARK has been reached, the signal may start or
 * stop, so a time that looks too early is ignored, and the edge counts from the next step.
 *
 * @param sequencer The state.
 * @param line A #panelspec_line.
 * @param on #PANELSPEC_SWITCHED_ON or #PANELSPEC_SWITCHED_OFF. **Do not pass #PANELSPEC_EDGE_ON,**
 * which is 0 and so means off.
 * @param at_us The time by the sequencer's clock, within the last 10 s. If the next step finds it
 * up to 10 s in the future, the edge counts from that step, and its deadline is not checked.
 * @return #PANELSPEC_OK; #PANELSPEC_E_SIGNAL if an external signal started or stopped out of order,
 * after which the sequencer powers the panel down completely; or #PANELSPEC_E_ARGUMENT, also if the
 * edge is neither an external signal's nor that of the line that was last switched.
 */
PANELSPEC_API panelspec_status panelspec_sequencer_edge(struct panelspec_sequencer *sequencer,
							uint32_t line, uint32_t on, uint32_t at_us);

PANELSPEC_END_DECLS

#endif
