/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Judge what a board really did.
 */
#ifndef PANELSPEC_TRACE_H
#define PANELSPEC_TRACE_H

#include <panelspec/power.h>

PANELSPEC_BEGIN_DECLS

/** Further values of panelspec_event::on, for a trace that shows a supply's ramps. */
enum panelspec_event_kind {
	PANELSPEC_EVENT_DOWN = 2,   /**< The supply has fallen, since it was switched off. */
	PANELSPEC_EVENT_SETTLED = 3 /**< The supply has risen, since it was switched on. */
};

/** One line being switched. One that changes nothing is ignored. */
struct panelspec_event {
	uint32_t at_us;      /**< When. The clock may wrap, but events are under 2^31 us apart. */
	uint8_t line;        /**< A #panelspec_line. */
	uint8_t on;          /**< 1 or 0, or a #panelspec_event_kind. */
	uint8_t reserved[2]; /**< Zero. */
};

/** Bits of panelspec_trace_options::flags. */
enum panelspec_trace_flag {
	/** Also report, as information, each interval met and each that was never judged. */
	PANELSPEC_TRACE_REPORT_ALL = 1
};

/** How a trace was taken. All zeros: every line was watched, and started off. */
struct panelspec_trace_options {
	uint32_t flags;           /**< Bits of #panelspec_trace_flag. */
	uint32_t initially_on;    /**< The mask of lines that were on at the start. */
	uint32_t unwatched_lines; /**< The mask of lines that the board has and the trace lacks. */
	uint32_t tail_us;         /**< How long the trace ran on after its last event. */
	uint32_t reserved[4];     /**< Zero. */
};

/**
 * Find every interval that a list of timed edges breaks.
 *
 * Each finding's value runs from one switching to the other, and its limit allows for the ramp
 * between them. Where an event marks that ramp's end, the ramp is judged too, and its measured time
 * counts. Elsewhere the board's ramps count, as in panelspec_power_schedule(). The board's tick and
 * margin play no part.
 *
 * @param panel Any panel.
 * @param board The board, or null.
 * @param options How the trace was taken, or null.
 * @param events The edges, in order of time.
 * @param event_count How many.
 * @param[out] findings In order of time, or null with no capacity for the verdict alone.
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
