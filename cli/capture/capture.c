/* SPDX-License-Identifier: MIT */
/* From a dump on disk to the timed edges that the library judges. */
#include "capture/capture.h"

#include <stdlib.h>

#include "base/file.h"
#include "capture/channels.h"
#include "capture/edges.h"
#include "options/args.h"
#include "power/plan_report.h"
#include "report/refusal.h"

enum {
	DEFAULT_BURST_PERIOD_US = 25000, /* 40 Hz: slower than any PWM or frame rate */
	CHATTER_NS = 1000000,
	MAX_EDGES = 10000 /* of one line, once its bursts are merged */
};

const struct option capture_options[] = {
	{ "--capture", "FILE", "judge a logic analyser's VCD file; - is standard input" },
	{ "--channel", "LINE=NAME...",
	  "say which channel is which line (default: those named after a line)" },
	{ "--invert", "LINE...", "this line's channel is low while the line is on" },
	{ "--glitch", "TIME",
	  "on VCC, supply and enable, ignore a level that is shorter than this" },
	{ "--burst-period", "TIME",
	  "the signal and the PWM are on while they toggle with a period up to this (default: "
	  "25ms)" },
	{ 0 },
};

struct filters {
	uint32_t glitch_us, burst_period_us;
};

static bool chatters(const struct vcd_probe *probe)
{
	for (size_t i = 1; i < probe->edge_count; i++)
		if (probe->edges_ns[i] - probe->edges_ns[i - 1] < CHATTER_NS)
			return true;
	return false;
}

static bool filter_line(struct capture *capture, uint32_t line, const struct filters *filters,
			int64_t length_ns)
{
	struct vcd_probe *probe = &capture->probes[line];
	bool toggles = line == PANELSPEC_LINE_SIGNAL || line == PANELSPEC_LINE_BACKLIGHT_PWM;

	if (toggles)
		merge_bursts(probe, INT64_C(1000) * filters->burst_period_us, length_ns);
	else
		drop_glitches(probe, INT64_C(1000) * filters->glitch_us);
	if (probe->edge_count > MAX_EDGES)
		return usage_failure(
			"%s is switched %zu times on channel '%s', over the limit of %d; "
			"is that the right channel?",
			line_text(capture->panel, line), probe->edge_count, probe->channel->name,
			MAX_EDGES);
	if (!toggles && chatters(probe))
		add_note(&capture->findings,
			 "%s has a level that lasts under 1 ms; if that is a ramp's chatter, give "
			 "--glitch 1ms",
			 line_text(capture->panel, line));
	if (probe->floated)
		add_note(&capture->findings, "%s is x or z at times, which counts as off",
			 line_text(capture->panel, line));
	return true;
}

static void describe_line(struct capture *capture, uint32_t line)
{
	const struct vcd_probe *probe = &capture->probes[line];

	if (!has_line(capture->panel, line))
		return;
	if (!probe->has_value) {
		capture->options.unwatched_lines |= 1U << line;
	} else if (line == PANELSPEC_LINE_BACKLIGHT_SUPPLY && probe->initially_on &&
		   !probe->edge_count) {
		capture->board.lacking_lines |= 1U << line;
		add_note(&capture->findings,
			 "the backlight supply is on throughout, so it is taken as not switched");
	} else if (probe->initially_on) {
		capture->options.initially_on |= 1U << line;
	}
}

static bool read_capture(const struct call *call, const char *text, struct vcd *vcd,
			 const struct filters *filters, struct capture *capture)
{
	const char *path = arg_text(call, "--capture");
	struct problem problem;
	int64_t length_ns = 0;

	if (!vcd_open(vcd, text, &problem))
		return usage_failure("%s: %s", path, problem.text);
	if (!map_channels(call, vcd, capture->board.lacking_lines, capture->probes))
		return false;
	if (!vcd_follow(vcd, capture->probes, LINE_COUNT, &length_ns, &problem))
		return usage_failure("%s: %s", path, problem.text);
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		if (!filter_line(capture, line, filters, length_ns))
			return false;
		describe_line(capture, line);
	}
	capture->length_us = (length_ns + 500) / 1000;
	capture->events = probe_events(capture->probes, LINE_COUNT, &capture->event_count);
	capture->options.tail_us =
		(uint32_t)capture->length_us -
		(capture->event_count ? capture->events[capture->event_count - 1].at_us : 0);
	return true;
}

static enum exit_code judge(const struct call *call, struct capture *capture)
{
	panelspec_status status = capture_find_outcomes(capture);
	struct power_plan plan;

	if (status != PANELSPEC_OK)
		return refuse_status(call, capture->panel, status, PANELSPEC_TOPIC_POWER);
	power_plan_make(capture->panel, &capture->board, &plan);
	remark_on_board(&plan, &capture->findings);
	return capture_report(call, capture);
}

enum exit_code judge_capture(const struct call *call, const struct panelspec_board *board)
{
	struct capture capture = { .panel = call->panels[0], .wide = board_widen(board) };
	struct filters filters = { .burst_period_us = DEFAULT_BURST_PERIOD_US };
	const char *path = arg_text(call, "--capture");
	enum exit_code code = EXIT_USAGE;
	struct problem problem;
	struct vcd vcd;

	if (!path)
		return usage_error("%s needs --capture", arg_first_given(call, capture_options));
	if (!arg_either(call, "--capture", "--svg") || !arg_either(call, "--capture", "--vcd") ||
	    !arg_quantity(call, "--glitch", PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US,
			  &filters.glitch_us) ||
	    !arg_quantity(call, "--burst-period", PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US,
			  &filters.burst_period_us))
		return EXIT_USAGE;

	char *text = text_read(path, VCD_MAX_BYTES, &problem);

	if (!text)
		return usage_error("%s: %s", path, problem.text);
	/* These two shape a schedule, and say nothing of what a board did. */
	capture.board.tick_us = capture.board.margin_us = 0;
	if (read_capture(call, text, &vcd, &filters, &capture))
		code = judge(call, &capture);
	for (size_t line = 0; line < LINE_COUNT; line++)
		free(capture.probes[line].edges_ns);
	free(capture.events);
	free(capture.outcomes);
	findings_free(&capture.findings);
	vcd_close(&vcd);
	free(text);
	return code;
}
