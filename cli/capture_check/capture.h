/* SPDX-License-Identifier: MIT */
/* power --capture: checks what a real board did against the panel's intervals. */
#ifndef CLI_CAPTURE_CHECK_CAPTURE_H
#define CLI_CAPTURE_CHECK_CAPTURE_H

#include "capture_read/analog.h"
#include "options/options.h"
#include "power/plan.h"
#include "power/power_text.h"
#include "report/findings.h"

extern const struct option capture_options[];

enum exit_code check_capture(const struct call *call, const struct panelspec_board *board);

/* A capture's lines and results, and the functions that check, describe, print and draw them. */

/* One finding of the library's on an interval, or of ours on a supply's voltage. */
struct reading {
	struct panelspec_finding finding; /* a voltage has no interval, and is in millivolts */
	bool on_ramp;                     /* it is a measured ramp, or counts from the end of one */
	bool to_ramp_end;                 /* it ends where another supply's measured ramp ends */
	bool at_least; /* the capture shows only part of the ramp, or the scope clipped */
	bool doubtful; /* an edge that came up to a sample sooner would change the result */
	enum voltage_place {
		AT_LEVEL,
		AT_STAY,
		AT_PEAK,
		AT_DIP
	} where; /* of a voltage */
};

/* The readings that differ only in their time and value. */
struct outcome {
	struct reading worst;
	size_t count;
	uint32_t cured_by_ramps; /* the mask of ramps, not given, that could make it no breach */
};

struct capture {
	const struct panelspec_panel *panel;
	const char *path;
	struct panelspec_wide_board wide;
	struct probe probes[LINE_COUNT];
	uint32_t length_us;
	struct panelspec_trace_options options;
	struct reading *readings;
	size_t reading_count;
	struct outcome *outcomes; /* by interval, and then the voltages */
	size_t outcome_count;
	struct findings findings;
};

static inline bool is_voltage(const struct reading *reading)
{
	return reading->finding.interval == PANELSPEC_NONE;
}

static inline bool is_checked(const struct reading *reading)
{
	return reading->finding.rule != PANELSPEC_RULE_NOT_JUDGED && !reading->doubtful;
}

static inline uint8_t severity_of(const struct reading *reading)
{
	return reading->doubtful ? PANELSPEC_SEVERITY_INFO : reading->finding.severity;
}

/*
 * Points a probe for each line at its channel, by --channel or else by name, and applies --invert
 * and --threshold. Returns false after printing the cause.
 */
bool map_lines(const struct call *call, const struct channels *channels, uint32_t lacking_lines,
	       struct probe probes[LINE_COUNT]);

/* Whether two readings are of one outcome. */
bool readings_alike(const struct reading *a, const struct reading *b);

/* Checks the edges with the library, and fills in the readings and outcomes. */
panelspec_status check_captured_intervals(struct capture *capture);
/* Adds those of each supply that has an analog channel. */
void check_captured_voltages(struct capture *capture);
void add_reading(struct capture *capture, struct reading reading);

/* "T2", or "volts" */
const char *reading_name(const struct capture *capture, const struct reading *reading);
/* "met", "error", "warning" or "unchecked" */
const char *result_word(const struct reading *reading);
struct phrase outcome_text(const struct capture *capture, const struct outcome *outcome);
/* "channel CH1, 0 V to 3.3 V" */
struct phrase probe_text(const struct probe *probe);
/* Rounded as a scope can be trusted: "3.3 V". */
struct phrase volts_text(double volts);

struct summary {
	enum exit_code code;
	struct phrase text;
};

struct summary capture_summary(const struct call *call, const struct capture *capture);

/* Prints the outcomes as text or JSON. */
void print_capture_text(const struct capture *capture, const struct summary *summary);
void print_capture_json(const struct call *call, const struct capture *capture,
			const struct summary *summary);

/* Draws the recording to scale, with each breach marked. */
void draw_capture(FILE *out, const struct capture *capture, const struct summary *summary);

#endif
