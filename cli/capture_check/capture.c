/* SPDX-License-Identifier: MIT */
/* Reads the flags and the recording, finds what each line did, and gives the verdict. */
#include "capture_check/capture.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "capture_read/recording.h"
#include "report/refusal.h"
#include "spec/power_lines.h"

enum {
	DEFAULT_BURST_PERIOD_US = 25000, /* 40 Hz: slower than any PWM or frame rate */
	CHATTER_NS = 1000000,
	LONGEST_GAP_NS = 1000000 /* a longer run of empty cells is reported */
};

const struct option capture_options[] = {
	{ "--capture", "FILE",
	  "check a logic analyser's or an oscilloscope's recording, as VCD or CSV; - is standard "
	  "input" },
	{ "--channel", "LINE=NAME...",
	  "say which channel is which line (default: those named after a line)" },
	{ "--invert", "LINE...", "this line's channel is low while the line is on" },
	{ "--threshold", "LINE=VOLTS...",
	  "where an analog channel switches (default: from its own two levels)" },
	{ "--glitch", "TIME",
	  "on all lines but the signal and the PWM, ignore a level that is shorter than this" },
	{ "--burst-period", "TIME",
	  "the signal and the PWM are on while they toggle with a period up to this (default: "
	  "25ms)" },
	{ 0 },
};

static bool set_filters(const struct call *call, struct capture *capture)
{
	uint32_t glitch_us = 0, burst_period_us = DEFAULT_BURST_PERIOD_US;

	if (!arg_quantity(call, "--glitch", PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US,
			  &glitch_us) ||
	    !arg_quantity(call, "--burst-period", PANELSPEC_UNIT_US, 0, PANELSPEC_MAX_DELAY_US,
			  &burst_period_us))
		return false;
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		struct probe *probe = &capture->probes[line];

		probe->is_supply = kind_of_line(capture->panel, line) == PANELSPEC_KIND_SUPPLY;
		probe->toggles =
			line == PANELSPEC_LINE_SIGNAL || line == PANELSPEC_LINE_BACKLIGHT_PWM;
		probe->filter_ns = INT64_C(1000) * (probe->toggles ? burst_period_us : glitch_us);
	}
	return true;
}

static bool chatters(const struct probe *probe)
{
	for (size_t i = 1; !probe->toggles && i < probe->edge_count; i++)
		if (probe->edges[i].start.ns - probe->edges[i - 1].start.ns < CHATTER_NS)
			return true;
	return false;
}

static bool check_line(struct capture *capture, uint32_t line)
{
	const struct probe *probe = &capture->probes[line];
	const char *text = line_text(capture->panel, line);

	if (probe->overflowed)
		return usage_failure(
			"%s is switched too often on channel '%s', over the limit of %d "
			"times; is that the right channel?",
			text, probe->channel->name, PROBE_MAX_EDGES);
	if (probe->has_threshold && !probe->analog)
		return usage_failure(
			"--threshold: channel '%s' holds logic levels, and no voltages",
			probe->channel->name);
	if (chatters(probe))
		add_note(&capture->findings,
			 "%s has a level that lasts under 1 ms; if that is a ramp's chatter, give "
			 "--glitch 1ms",
			 text);
	if (probe->floated)
		add_note(&capture->findings, "%s is x or z at times, which counts as off", text);
	if (probe->has_value && probe->gap_ns > LONGEST_GAP_NS)
		add_unjudged(&capture->findings,
			     "what %s did from %s to %s: its channel has no samples there, so the "
			     "findings on it may be wrong",
			     text, time_text(nearest_us(probe->gap_start_ns)).text,
			     time_text(nearest_us(probe->gap_start_ns + probe->gap_ns)).text);
	if (probe->is_supply && !probe->analog)
		add_unjudged(&capture->findings,
			     "the voltage of %s: a logic channel does not show it", text);
	if (line == PANELSPEC_LINE_BACKLIGHT_PWM)
		add_unjudged(&capture->findings,
			     "the PWM's frequency and duty; give them to 'panelspec pwm'");
	return true;
}

/* A ramp that was measured stands in for one that was given. */
static void drop_given_ramps(struct capture *capture, uint32_t line)
{
	const struct probe *probe = &capture->probes[line];

	for (size_t edge = 0; probe->has_ramps && edge < probe->edge_count && edge < 2; edge++) {
		uint32_t ramp = line_ramp(capture->panel, line, probe_rises(probe, edge));
		struct panelspec_range *given = board_ramp(&capture->wide, ramp);

		if (given->min || given->max)
			add_note(&capture->findings, "the %s is measured, so %s is not used",
				 ramp_text(capture->panel, ramp).text,
				 ramp_flag(capture->panel, ramp).text);
		*given = (struct panelspec_range){ 0 };
	}
}

static void describe_line(struct capture *capture, uint32_t line)
{
	const struct probe *probe = &capture->probes[line];

	if (!probe->has_value) {
		capture->options.unwatched_lines |= 1U << line;
	} else if (line == PANELSPEC_LINE_BACKLIGHT_SUPPLY && probe->initially_on &&
		   !probe->edge_count) {
		capture->wide.board.lacking_lines |= 1U << line;
		add_note(&capture->findings,
			 "the backlight supply is on throughout, so it is taken as not switched");
	} else if (probe->initially_on) {
		capture->options.initially_on |= 1U << line;
	}
	drop_given_ramps(capture, line);
}

static bool read_capture(const struct call *call, struct recording *recording,
			 struct capture *capture)
{
	const char *path = capture->path;
	struct problem problem;

	if (!recording_open(recording, strcmp(path, "-") == 0 ? stdin : fopen(path, "rb"),
			    &problem))
		return usage_failure("%s: %s", path, problem.text);
	if (!map_lines(call, &recording->channels, capture->wide.board.lacking_lines,
		       capture->probes))
		return false;
	if (!recording_follow(recording, capture->probes, LINE_COUNT))
		return usage_failure("%s: %s", path, problem.text);
	if (recording->csv.seconds_assumed)
		add_note(&capture->findings,
			 "no heading gives a unit of time, so the times are taken as seconds");
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		if (capture->probes[line].channel && !check_line(capture, line))
			return false;
		if (has_line(capture->panel, line))
			describe_line(capture, line);
	}
	capture->length_us = nearest_us(recording->length_ns);
	return true;
}

static enum exit_code check_and_report(const struct call *call, struct capture *capture)
{
	const char *svg = arg_text(call, "--svg");
	panelspec_status status = check_captured_intervals(capture);
	struct memory_file picture;
	struct power_plan plan;

	if (status != PANELSPEC_OK)
		return refuse_status(call, capture->panel, status, PANELSPEC_TOPIC_POWER);
	check_captured_voltages(capture);
	power_plan_make(capture->panel, &capture->wide.board, &plan);
	remark_on_board(&plan, &capture->findings);

	struct summary summary = capture_summary(call, capture);

	if (svg) {
		draw_capture(memory_open(&picture), capture, &summary);
		if (!write_output(svg, &picture))
			return EXIT_USAGE;
	}
	if (svg && is_stdout(svg))
		return summary.code;
	if (call->json)
		print_capture_json(call, capture, &summary);
	else
		print_capture_text(capture, &summary);
	return summary.code;
}

enum exit_code check_capture(const struct call *call, const struct panelspec_board *board)
{
	struct capture capture = { .panel = call->panels[0],
				   .path = arg_text(call, "--capture"),
				   .wide = board_widen(board) };
	const char *svg = arg_text(call, "--svg");
	enum exit_code code = EXIT_USAGE;
	struct recording recording;

	if (!capture.path)
		return usage_error("%s needs --capture", arg_first_given(call, capture_options));
	if (!arg_either(call, "--capture", "--vcd") || !set_filters(call, &capture))
		return EXIT_USAGE;
	if (svg && !is_stdout(svg) && files_collide(capture.path, svg))
		return usage_error("--svg would write over the capture, '%s'", capture.path);
	/* These two shape a schedule, and say nothing of what a board did. */
	capture.wide.board.tick_us = capture.wide.board.margin_us = 0;
	if (read_capture(call, &recording, &capture))
		code = check_and_report(call, &capture);
	for (size_t line = 0; line < LINE_COUNT; line++)
		probe_free(&capture.probes[line]);
	free(capture.readings);
	free(capture.outcomes);
	findings_free(&capture.findings);
	recording_close(&recording);
	return code;
}
