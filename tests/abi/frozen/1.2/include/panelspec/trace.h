/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Check a recording of what a board really did.
 */
#ifndef PANELSPEC_TRACE_H
#define PANELSPEC_TRACE_H

#include <panelspec/power.h>

PANELSPEC_BEGIN_DECLS

/** Additional values of panelspec_event::on, for a trace that shows a supply's ramps. */
enum panelspec_event_kind {
	PANELSPEC_EVENT_DOWN = 2,   /**< The supply has fallen, since it was switched off. */
	PANELSPEC_EVENT_SETTLED = 3 /**< The supply has risen, since it was switched on. */
};

/**
 * One line being switched. An event that changes nothing is ignored.
 *
 * @warning Do not put #PANELSPEC_EDGE_ON in `on`. It is 0, which means off, so the trace would
 * never switch that line on, and could pass although the board is wrong.
 */
struct panelspec_event {
	uint32_t at_us;      /**< When. The clock may wrap, but events are under 2^31 us apart. */
	uint8_t line;        /**< A #panelspec_line. */
	uint8_t on;          /**< A #panelspec_switched or a #panelspec_event_kind. */
	uint8_t reserved[2]; /**< Zero. */
};

/** Bits of panelspec_trace_options::flags. */
enum panelspec_trace_flag {
	/** Also report, as information, each interval that was met or could not be checked. */
	PANELSPEC_TRACE_REPORT_ALL = 1
};

/** How a trace was taken. All zeros means that every line was recorded, and was off at first. */
struct panelspec_trace_options {
	uint32_t flags;           /**< Bits of #panelspec_trace_flag. */
	uint32_t initially_on;    /**< The #panelspec_line_mask of lines on at the start. */
	uint32_t unwatched_lines; /**< The mask of the board's lines that were not recorded. */
	uint32_t tail_us;         /**< How long the trace ran on after its last event. */
	uint32_t reserved[4];     /**< Zero. */
};

/**
 * Find every interval that a list of timed edges breaks.
 *
 * Each finding's value is the time from switching one line to switching the other, and its limit
 * allows for the ramp between them. If an event marks the end of that ramp, the ramp is checked
 * too, and its measured time is used. Otherwise the board's ramps are used, as in
 * panelspec_power_schedule(). The board's tick and margin are ignored.
 *
 * An interval that ends where a supply has settled or fallen is measured to when that supply was
 * switched, and its limit allows for that ramp. A limits-only panel allows for every such ramp that
 * the spec permits, even if the events show the real one.
 *
 * @param panel Any panel.
 * @param board The board, or null.
 * @param options How the trace was taken, or null.
 * @param events The edges, in order of time.
 * @param event_count The number of events.
 * @param[out] findings In order of time, or null, with a capacity of 0, to get only the status.
 * @param capacity The length of @p findings.
 * @param[out] count How many findings there are, even if they did not fit. May be null.
 * @return #PANELSPEC_OK, perhaps with warnings; #PANELSPEC_E_LIMITS, with the findings;
 * #PANELSPEC_E_NO_SPACE, with those that fit; #PANELSPEC_E_ASSUMED, #PANELSPEC_E_NOT_STATED,
 * #PANELSPEC_E_CONFLICT, #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_trace_check(
	const struct panelspec_panel *panel, const struct panelspec_board *board,
	const struct panelspec_trace_options *options, const struct panelspec_event *events,
	size_t event_count, struct panelspec_finding *findings, size_t capacity, size_t *count);

PANELSPEC_END_DECLS

#endif
