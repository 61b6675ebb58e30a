/* SPDX-License-Identifier: MIT */
/**
 * @file
 * When to switch each line. sequencer.h does the switching, and trace.h checks a recording of it.
 */
#ifndef PANELSPEC_POWER_H
#define PANELSPEC_POWER_H

#include <panelspec/finding.h>
#include <panelspec/panel.h>
#include <panelspec/range.h>

PANELSPEC_BEGIN_DECLS

/** The longest interval, ramp, tick or margin: ten seconds. */
#define PANELSPEC_MAX_DELAY_US 10000000

/** The maximum number of lines in a power sequence. */
#define PANELSPEC_MAX_LINES 12

/**
 * The lines that a board switches. These are numbers; for a set of lines, use #panelspec_line_mask.
 * A spec's additional lines are numbered from #PANELSPEC_LINE_FURTHER, in the spec's order: find
 * them with lines.h.
 */
enum panelspec_line {
	PANELSPEC_LINE_VCC = 0,              /**< The logic supply. */
	PANELSPEC_LINE_SIGNAL = 1,           /**< Valid pixel data. Off is low or high-impedance. */
	PANELSPEC_LINE_BACKLIGHT_SUPPLY = 2, /**< The LED driver's supply, or the lamp. */
	PANELSPEC_LINE_BACKLIGHT_ENABLE = 3, /**< The LED driver's enable. */
	PANELSPEC_LINE_BACKLIGHT_PWM = 4,    /**< The PWM. Off is driven low, never floating. */
	PANELSPEC_LINE_FURTHER = 5,          /**< The first additional line. */
	PANELSPEC_LINE_LIGHT = 31 /**< Only in findings: every backlight line on at once. */
};

/**
 * Bits for the fields that hold a set of lines, such as panelspec_board::lacking_lines. Line n is
 * bit n, also for an additional line.
 *
 * @warning Do not put a #panelspec_line in such a field. #PANELSPEC_LINE_BACKLIGHT_ENABLE is 3,
 * which as a mask means VCC and the signal, so the backlight would be lit with VCC off.
 */
enum panelspec_line_mask {
	PANELSPEC_MASK_VCC = 1,              /**< #PANELSPEC_LINE_VCC. */
	PANELSPEC_MASK_SIGNAL = 2,           /**< #PANELSPEC_LINE_SIGNAL. */
	PANELSPEC_MASK_BACKLIGHT_SUPPLY = 4, /**< #PANELSPEC_LINE_BACKLIGHT_SUPPLY. */
	PANELSPEC_MASK_BACKLIGHT_ENABLE = 8, /**< #PANELSPEC_LINE_BACKLIGHT_ENABLE. */
	PANELSPEC_MASK_BACKLIGHT_PWM = 16    /**< #PANELSPEC_LINE_BACKLIGHT_PWM. */
};

/** The values of every `on` field and argument, as in panelspec_event::on. */
enum panelspec_switched {
	PANELSPEC_SWITCHED_OFF = 0, /**< The line is switched off, or a reset is asserted. */
	PANELSPEC_SWITCHED_ON = 1   /**< The line is switched on, or a reset is released. */
};

/**
 * The moments at which an interval starts and ends. Only supplies take time to settle.
 *
 * @warning These are not values for panelspec_event::on or panelspec_sequencer_edge(), where
 * #PANELSPEC_EDGE_ON, being 0, would mean off. Use #panelspec_switched there.
 */
enum panelspec_edge {
	PANELSPEC_EDGE_ON = 0,      /**< It is switched on. */
	PANELSPEC_EDGE_SETTLED = 1, /**< It has risen. */
	PANELSPEC_EDGE_OFF = 2,     /**< It is switched off. */
	PANELSPEC_EDGE_DOWN = 3     /**< It has fallen. */
};

/** The supplies' ramps. In a mask of ramps, ramp n is bit n. */
enum panelspec_ramp {
	PANELSPEC_RAMP_VCC_RISE = 0,       /**< VCC, from on to settled. */
	PANELSPEC_RAMP_VCC_FALL = 1,       /**< VCC, from off to down. */
	PANELSPEC_RAMP_BACKLIGHT_RISE = 2, /**< The backlight supply, from on to settled. */
	PANELSPEC_RAMP_BACKLIGHT_FALL = 3, /**< The backlight supply, from off to down. */
	/** The first additional line's rise. Its fall comes next, and then the next line's two. */
	PANELSPEC_RAMP_FURTHER = 6
};

/** What it means when a real board breaks an interval. Schedules obey all three kinds. */
enum panelspec_breach {
	PANELSPEC_BREACH_ERROR = 0,   /**< An error. */
	PANELSPEC_BREACH_WARNING = 1, /**< A warning: it is only our cautious reading. */
	/** An error if the light breaks it, and a warning if only one backlight line does. */
	PANELSPEC_BREACH_AT_LIGHT = 2
};

/** One row of the datasheet's power sequence. Any of its times may be #PANELSPEC_ABSENT. */
struct panelspec_interval {
	int32_t min_us;      /**< The minimum. */
	int32_t typ_us;      /**< The typical time. */
	int32_t max_us;      /**< The maximum. */
	uint8_t from_line;   /**< The #panelspec_line on which it starts. */
	uint8_t from_edge;   /**< The #panelspec_edge at which it starts. */
	uint8_t to_line;     /**< The #panelspec_line on which it ends. */
	uint8_t to_edge;     /**< The #panelspec_edge at which it ends. */
	uint8_t basis;       /**< The #panelspec_basis of the times. */
	uint8_t edge_basis;  /**< The #panelspec_basis of the edges. */
	uint8_t breach;      /**< A #panelspec_breach. */
	uint8_t reserved[5]; /**< Private to the library. */
};

/** Bits of panelspec_board::flags. */
enum panelspec_board_flag {
	PANELSPEC_BOARD_ALLOW_ASSUMED = 1,   /**< Use assumed intervals where none is printed. */
	PANELSPEC_BOARD_STAY_ON_IF_LATE = 2, /**< Report a late step, but do not power down. */
	/** The display controller starts and stops the signal: see sequencer.h. */
	PANELSPEC_BOARD_EXTERNAL_SIGNAL = 4,
	/** The board is the first member of a #panelspec_wide_board. Clear this in a copy. */
	PANELSPEC_BOARD_WIDE = 8
};

/**
 * What is known of the board. All zeros, or a null pointer, means that nothing is known.
 * No time may be over #PANELSPEC_MAX_DELAY_US.
 */
struct panelspec_board {
	uint32_t flags; /**< Bits of #panelspec_board_flag. */
	/** The #panelspec_line_mask of lines that it cannot switch. Their waits still apply. */
	uint32_t lacking_lines;
	uint32_t tick_us;   /**< Every wait is rounded up to a multiple of this. */
	uint32_t margin_us; /**< Added to every minimum, and subtracted from every maximum. */
	/** Indexed by #panelspec_ramp. A zero means the datasheet's value, if it gives one. */
	struct panelspec_range ramp_us[4];
	uint32_t reserved[4]; /**< Zero. */
};

/**
 * A board that also gives the ramps of additional supplies. Pass `&wide.board`.
 *
 * @warning Copy the whole struct, never `wide.board` alone. Such a copy keeps
 * #PANELSPEC_BOARD_WIDE, so the library would read past its end. If you need one, clear that flag
 * in it.
 */
struct panelspec_wide_board {
	struct panelspec_board board; /**< With #PANELSPEC_BOARD_WIDE among its flags. */
	/** Indexed by #panelspec_ramp minus #PANELSPEC_RAMP_FURTHER. */
	struct panelspec_range ramp_us[24];
};

/** One step of a schedule: a line goes on or off. */
struct panelspec_step {
	uint32_t at_us;     /**< When the step is due, from the start of power-on or power-down. */
	uint32_t latest_us; /**< Its deadline if earlier steps were on time, or 2^32 - 1. */
	uint8_t line;       /**< A #panelspec_line. */
	uint8_t on;         /**< A #panelspec_switched. */
	uint8_t latest_interval; /**< The interval that sets the latest time, or #PANELSPEC_NONE. */
	uint8_t reserved[5];     /**< Zero. */
};

/** The part of a schedule that is not a step. */
struct panelspec_schedule {
	uint32_t ready_us; /**< From the start of power-down until the next power-on may start. */
	/** The interval that the board cannot meet, or #PANELSPEC_NONE. */
	uint32_t broken_interval;
	uint32_t unstated_ramps; /**< The mask of ramps that are not known, and count as 0. */
	/** A warning: the mask of lines that the board should switch but cannot. */
	uint32_t needed_lines;
	/**
	 * A warning: the mask of lines that go on with no stated wait before them. The first line's
	 * bit means that no minimum off time is specified.
	 */
	uint32_t unstated_on;
	uint32_t unstated_off; /**< Likewise, for going off. The first to go off needs no wait. */
	struct panelspec_range ramp_us[4]; /**< The fastest and slowest ramps allowed for. */
	uint32_t reserved[4];              /**< Zero. */
};

/**
 * Work out the earliest legal schedule: the on steps in order, and then the off steps.
 *
 * Minimums count from the slowest ramp, and maximums from the fastest. If a maximum forces a step
 * to be later, that step is put as late as it can be without delaying the steps that follow. This
 * leaves as much time as possible before the deadline. If the step has its own deadline too, the
 * spare time is shared between the two.
 *
 * @param panel Any panel.
 * @param board The board, or null.
 * @param[out] schedule The off time, the ramps and the warnings.
 * @param[out] steps One for each edge of each of the panel's lines that the board can switch.
 * @param capacity The length of @p steps. Twice #PANELSPEC_MAX_LINES is always enough.
 * @param[out] count How many steps there are, even if they did not fit.
 * @return #PANELSPEC_OK; #PANELSPEC_E_NO_SOLUTION, with panelspec_schedule::broken_interval;
 * #PANELSPEC_E_ASSUMED, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT, #PANELSPEC_E_NO_SPACE,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_power_schedule(const struct panelspec_panel *panel,
							const struct panelspec_board *board,
							struct panelspec_schedule *schedule,
							struct panelspec_step *steps,
							size_t capacity, size_t *count);

/**
 * Get the fastest and slowest ramp that a schedule allows for, for any supply.
 *
 * @param panel Any panel.
 * @param board The board, or null.
 * @param ramp A #panelspec_ramp, as panelspec_line_ramp() gives.
 * @param[out] range_us Both are zero if the ramp is not known, or the board cannot switch the line.
 * @return #PANELSPEC_OK, #PANELSPEC_E_ASSUMED, #PANELSPEC_E_NOT_STATED, #PANELSPEC_E_CONFLICT,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_power_ramp(const struct panelspec_panel *panel,
						    const struct panelspec_board *board,
						    uint32_t ramp,
						    struct panelspec_range *range_us);

/**
 * Enumerate the power sequence's intervals, in the order in which they end.
 *
 * @param panel A full panel.
 * @param index From 0.
 * @param[out] interval The interval.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND past the last, #PANELSPEC_E_NOT_LINKED,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_get_interval(const struct panelspec_panel *panel,
						      size_t index,
						      struct panelspec_interval *interval);

/**
 * Get the limits of an interval that the datasheet gives in frames. panelspec_get_interval()
 * converts them to times: a minimum at the slowest legal frame, a maximum at the fastest.
 *
 * @param panel A full panel.
 * @param index From 0.
 * @param[out] frames Each end is 0 where it is given as a time, or not at all.
 * @return #PANELSPEC_OK, #PANELSPEC_E_NOT_FOUND past the last, #PANELSPEC_E_NOT_LINKED,
 * #PANELSPEC_E_ARGUMENT or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_interval_frames(const struct panelspec_panel *panel,
							 size_t index,
							 struct panelspec_range *frames);

/**
 * Get an interval's name, even on a limits-only panel.
 *
 * @param panel Any panel.
 * @param index From 0.
 * @return The datasheet's name for it, such as "T2", or null if there is no such interval.
 */
PANELSPEC_API const char *panelspec_interval_name(const struct panelspec_panel *panel,
						  size_t index);

PANELSPEC_END_DECLS

#endif
