/* SPDX-License-Identifier: MIT */
/**
 * @file
 * Findings: what a check of a mode or of a trace reports, and its text.
 */
#ifndef PANELSPEC_FINDING_H
#define PANELSPEC_FINDING_H

#include <panelspec/panel.h>

PANELSPEC_BEGIN_DECLS

/** Means "none" in a field that holds a line or the index of an interval. */
#define PANELSPEC_NONE 255

/** How serious a finding is. */
enum panelspec_severity {
	PANELSPEC_SEVERITY_INFO = 0,    /**< No problem. See #PANELSPEC_TRACE_REPORT_ALL. */
	PANELSPEC_SEVERITY_WARNING = 1, /**< It breaks advice, or only our cautious reading. */
	PANELSPEC_SEVERITY_ERROR = 2    /**< It breaks a limit of the datasheet. */
};

/** What was found. A later release may add rules, so decide what to do by the severity. */
enum panelspec_rule {
	PANELSPEC_RULE_UNDER_MIN = 1,    /**< The value is under the limit. */
	PANELSPEC_RULE_OVER_MAX = 2,     /**< The value is over the limit. */
	PANELSPEC_RULE_NOT_MULTIPLE = 3, /**< The value is not a multiple of the limit. */
	PANELSPEC_RULE_INTERLACED = 4,   /**< The mode is interlaced. */
	PANELSPEC_RULE_DOUBLED = 5,      /**< The mode repeats its lines or its pixels. */
	PANELSPEC_RULE_OUT_OF_ORDER = 6, /**< An interval's last edge came before its first. */
	PANELSPEC_RULE_NEVER_CAME = 7,   /**< A maximum passed, and the last edge had not come. */
	PANELSPEC_RULE_MET = 8,          /**< The interval was measured, and is legal. */
	PANELSPEC_RULE_NOT_JUDGED = 9,   /**< The trace does not show the interval. */
	PANELSPEC_RULE_ALREADY_ON = 10,  /**< The trace began with a line already on, too early. */
	/** A wrong polarity. The value is the mode's level or edge; the limit is the panel's. */
	PANELSPEC_RULE_POLARITY = 11
};

/** One result of a check. */
struct panelspec_finding {
	int64_t value;     /**< The input's value: in the key's unit, or microseconds in a trace. */
	int64_t limit;     /**< The limit that it breaks, in the same unit. */
	uint32_t at_us;    /**< In a trace, the time of the edge that was checked. */
	uint16_t key;      /**< The #panelspec_key of the limit, or 0. */
	uint8_t rule;      /**< A #panelspec_rule. */
	uint8_t severity;  /**< A #panelspec_severity. */
	uint8_t interval;  /**< The interval's index in a trace, or #PANELSPEC_NONE. */
	uint8_t from_line; /**< The #panelspec_line measured from, or #PANELSPEC_NONE. */
	uint8_t to_line;   /**< The #panelspec_line measured to, or #PANELSPEC_NONE. */
	uint8_t reserved[5]; /**< Zero. */
};

/**
 * Describe a finding in one line of English, such as "pixel clock 25 MHz is under the minimum of
 * 57.7 MHz". A finding from a trace starts with its interval's name, as in "T2: ".
 *
 * The text does not include the severity, and has no final full stop or newline. The wording may
 * change in a later release, so do not parse it.
 *
 * @param panel The panel that was checked. It may be a limits-only or loaded one.
 * @param finding From panelspec_mode_check(), panelspec_mode_fit() or panelspec_trace_check().
 * @param[out] text Unless @p capacity is 0, it always ends in a NUL, so it is safe to print after
 * any result. With #PANELSPEC_E_NO_SPACE it holds as much as fits, and after any other failure it
 * is empty. To ask only for the length, pass null and a @p capacity of 0.
 * @param capacity The size of @p text. 192 is enough if interval names have at most 32 bytes.
 * @param[out] length The length of the whole text without its NUL, even if it did not fit. May be
 * null.
 * @return #PANELSPEC_OK; #PANELSPEC_E_NO_SPACE; #PANELSPEC_E_ARGUMENT, also for a finding that no
 * check of this panel can report; or #PANELSPEC_E_FORMAT.
 */
PANELSPEC_API panelspec_status panelspec_finding_text(const struct panelspec_panel *panel,
						      const struct panelspec_finding *finding,
						      char *text, size_t capacity, size_t *length);

PANELSPEC_END_DECLS

#endif
