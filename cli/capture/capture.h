/* SPDX-License-Identifier: MIT */
/* power --capture: what a real board did, held against the panel's intervals. */
#ifndef CLI_CAPTURE_CAPTURE_H
#define CLI_CAPTURE_CAPTURE_H

#include "capture/vcd_read.h"
#include "options/command.h"
#include "power/lines.h"
#include "report/findings.h"

extern const struct option capture_options[];

enum exit_code judge_capture(const struct call *call, const struct panelspec_board *board);

/* The findings that differ only in their time and value. */
struct outcome {
	struct panelspec_finding worst;
	size_t count;
	uint32_t cured_by_ramps; /* the mask of ramps, not given, that could make it no breach */
};

struct capture {
	const struct panelspec_panel *panel;
	union {
		struct panelspec_wide_board wide;
		struct panelspec_board board;
	};
	struct vcd_probe probes[LINE_COUNT];
	int64_t length_us;
	struct panelspec_trace_options options;
	struct panelspec_event *events;
	size_t event_count;
	struct outcome *outcomes; /* by interval */
	size_t outcome_count;
	struct findings findings;
};

/* Has the library judge the events, and fills in the outcomes. */
panelspec_status capture_find_outcomes(struct capture *capture);

/* Prints the outcomes as text or JSON. */
enum exit_code capture_report(const struct call *call, const struct capture *capture);

#endif
