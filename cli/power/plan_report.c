/* SPDX-License-Identifier: MIT */
/* Prints a schedule, and gathers its warnings and notes. */
#include "power/plan.h"

#include <string.h>

#include "check/windows.h"
#include "power/power_text.h"
#include "report/facts.h"
#include "spec/intervals.h"
#include "spec/vocabulary.h"

#define STEP_ROW "%-*s %10s %10s"

static void remark_on_basis(const struct panelspec_panel *panel, struct findings *findings)
{
	struct panelspec_interval interval;
	size_t count = 0, assumed = 0, inferred = 0, loose_edges = 0;

	for (; panelspec_get_interval(panel, count, &interval) == PANELSPEC_OK; count++) {
		assumed += interval.basis == PANELSPEC_BASIS_ASSUMED;
		inferred += interval.basis == PANELSPEC_BASIS_INFERRED;
		loose_edges += interval.edge_basis != PANELSPEC_BASIS_STATED;
	}
	if (assumed)
		add_note(findings,
			 "%s these times are assumed: they are cautious defaults, not the "
			 "datasheet's",
			 assumed == count ? "all" : "some of");
	if (inferred)
		add_note(findings, "%s these times are inferred, not printed",
			 inferred == count ? "all" : "some of");
	if (loose_edges)
		add_note(findings,
			 "where %s start and end is inferred; check that against the datasheet's "
			 "diagram",
			 loose_edges == count ? "the intervals" : "some intervals");
}

static void remark_on_needed_line(const struct panelspec_panel *panel, uint32_t line,
				  struct findings *findings)
{
	if (line == PANELSPEC_LINE_BACKLIGHT_SUPPLY &&
	    row_value(panel, PANELSPEC_KEY_SUPPLY_FOLLOWS_SIGNAL, 0) == 1)
		add_warning(findings, "line_not_switched",
			    "the board does not switch the backlight supply, which must follow the "
			    "signal%s",
			    fact_citation(panel, PANELSPEC_KEY_SUPPLY_FOLLOWS_SIGNAL).text);
	else
		add_warning(
			findings, "line_not_switched",
			"the board does not switch %s, so a maximum that is timed from it or to it "
			"cannot be kept",
			line_text(panel, line));
}

static void remark_on_frames(const struct panelspec_panel *panel, struct findings *findings)
{
	struct panelspec_interval interval;
	struct phrase counted = { "" };

	for (size_t i = 0; panelspec_get_interval(panel, i, &interval) == PANELSPEC_OK; i++)
		if (interval_frames(&interval).min || interval_frames(&interval).max)
			phrase_list(&counted, "; ", "%s is %s", panelspec_interval_name(panel, i),
				    interval_limits_text(&interval).text);
	if (*counted.text)
		add_note(findings,
			 "a minimum uses the slowest legal frame, and a maximum the fastest: %s",
			 counted.text);
}

static void remark_on_unstated_waits(const struct power_plan *plan, struct findings *findings)
{
	const uint32_t masks[] = { plan->schedule.unstated_on, plan->schedule.unstated_off };
	struct phrase edges = { "" };

	for (size_t off = 0; off < LENGTH(masks); off++)
		for (uint32_t line = 0; masks[off] >> line; line++)
			if (masks[off] >> line & 1)
				phrase_list(&edges, " or ", "%s",
					    switch_text(plan->panel, line, !off).text);
	if (*edges.text)
		add_warning(
			findings, "wait_not_stated",
			"the spec states no wait before %s, so the sequencer does not wait there",
			edges.text);
}

void remark_on_board(const struct power_plan *plan, struct findings *findings)
{
	add_doubts(findings, plan->panel, PANELSPEC_TOPIC_POWER);
	remark_on_unstated_waits(plan, findings);
	for (uint32_t line = 0; line < LINE_COUNT; line++)
		if (plan->schedule.needed_lines >> line & 1)
			remark_on_needed_line(plan->panel, line, findings);
	for (uint32_t ramp = 0; ramp < RAMP_COUNT; ramp++)
		if (plan->schedule.unstated_ramps >> ramp & 1)
			add_note(findings,
				 "the %s is not stated, and counts as zero; give the board's "
				 "with %s",
				 ramp_text(plan->panel, ramp).text,
				 ramp_flag(plan->panel, ramp).text);
	remark_on_frames(plan->panel, findings);
	remark_on_basis(plan->panel, findings);
}

static void remark_on_ramps(const struct power_plan *plan, struct findings *findings)
{
	struct phrase ramps = { "" };

	for (uint32_t ramp = 0; ramp < RAMP_COUNT; ramp++)
		if (plan_ramp(plan, ramp).max)
			phrase_list(&ramps, "; ", "%s %s", ramp_text(plan->panel, ramp).text,
				    given_range_text(plan_ramp(plan, ramp)).text);
	if (*ramps.text)
		add_note(findings, "the times allow for %s", ramps.text);
}

/* A wait that starts anywhere in a tick may overrun by one, and its wake-up by another. */
static void remark_on_window(const struct power_plan *plan, const struct panelspec_step *step,
			     struct findings *findings)
{
	uint32_t window_us = step->latest_us - step->at_us;

	if (step->latest_interval != PANELSPEC_NONE && window_us >= MIN_WINDOW_US &&
	    window_us < 2 * plan->board.tick_us)
		add_warning(findings, "window_too_narrow",
			    "%s has a window of %s (%s), which is under two ticks of %s, so it may "
			    "come late",
			    switch_text(plan->panel, step->line, step->on).text,
			    time_text(window_us).text,
			    panelspec_interval_name(plan->panel, step->latest_interval),
			    time_text(plan->board.tick_us).text);
}

void remark_on_plan(const struct power_plan *plan, struct findings *findings)
{
	struct doubt narrow[MAX_WINDOWS];
	const size_t narrow_count = narrow_windows(plan->panel, &plan->board, narrow);

	for (uint32_t line = PANELSPEC_LINE_FURTHER; line < LINE_COUNT; line++)
		if (plan->board.lacking_lines >> line & 1)
			add_unjudged(findings,
				     "the board does not switch %s: time is left for it, and "
				     "whatever drives it must keep its intervals",
				     line_text(plan->panel, line));
	remark_on_ramps(plan, findings);
	remark_on_board(plan, findings);
	for (size_t i = 0; i < narrow_count; i++)
		add_warning(findings, narrow[i].rule, "%s", narrow[i].text);
	for (size_t i = 0; i < plan->step_count; i++)
		remark_on_window(plan, &plan->steps[i], findings);
}

/* Ends a row with the intervals that end on an edge: "T2: 0 ms to 50 ms after VCC settled". */
static void print_reasons(const struct panelspec_panel *panel, uint32_t line, bool on, bool restart)
{
	struct panelspec_interval interval;
	const char *lead = "  ";

	for (size_t i = 0; panelspec_get_interval(panel, i, &interval) == PANELSPEC_OK; i++) {
		if (interval_is_ramp(&interval) || restart != is_off_time(&interval) ||
		    (!restart && (interval.to_line != line || edge_is_on(interval.to_edge) != on)))
			continue;
		printf("%s%s: ", lead, plain(panelspec_interval_name(panel, i)).text);
		if (edge_ends_ramp(interval.to_edge))
			printf("%s ", word_for(WORDS_EDGE, interval.to_edge));
		printf("%s after %s", interval_limits_text(&interval).text,
		       edge_text(panel, interval.from_line, interval.from_edge).text);
		lead = "; ";
	}
	putchar('\n');
}

static struct phrase step_label(const struct power_plan *plan, const struct panelspec_step *step)
{
	return phrase("  %s", line_is_reset(plan->panel, step->line)
				      ? switch_text(plan->panel, step->line, step->on).text
				      : line_text(plan->panel, step->line));
}

static int label_width(const struct power_plan *plan)
{
	size_t width = strlen("  backlight supply");

	for (size_t i = 0; i < plan->step_count; i++)
		if (strlen(step_label(plan, &plan->steps[i]).text) > width)
			width = strlen(step_label(plan, &plan->steps[i]).text);
	return (int)width;
}

static void print_half(const struct power_plan *plan, bool on)
{
	printf("\n" STEP_ROW "\n", label_width(plan), on ? "Power on" : "Power off", "at",
	       "latest");
	for (const struct panelspec_step *step = plan->steps; step < plan->steps + plan->step_count;
	     step++) {
		if (step->on != on)
			continue;
		printf(STEP_ROW, label_width(plan), step_label(plan, step).text,
		       time_text(step->at_us).text,
		       step->latest_interval == PANELSPEC_NONE ? "-"
							       : time_text(step->latest_us).text);
		print_reasons(plan->panel, step->line, on, false);
	}
}

void print_plan_steps(const struct power_plan *plan)
{
	struct panelspec_interval first = { 0 };

	panelspec_get_interval(plan->panel, 0, &first);
	printf("%s power sequence%s\n", plain(panelspec_panel_name(plan->panel)).text,
	       plain(citation(plan->panel, PANELSPEC_ITEM_INTERVAL, 0, first.basis).text).text);
	print_half(plan, true);
	print_half(plan, false);
	printf(STEP_ROW, label_width(plan), "  ready again",
	       time_text(plan->schedule.ready_us).text, "-");
	print_reasons(plan->panel, 0, true, true);
}

static void json_steps(struct json *json, const struct power_plan *plan, bool on)
{
	json_array(json, on ? "on" : "off");
	for (const struct panelspec_step *step = plan->steps; step < plan->steps + plan->step_count;
	     step++) {
		if (step->on != on)
			continue;
		json_object(json, NULL);
		json_string(json, "line", line_word(plan->panel, step->line));
		json_int(json, "at_us", step->at_us);
		if (step->latest_interval == PANELSPEC_NONE)
			json_null(json, "latest_us");
		else
			json_int(json, "latest_us", step->latest_us);
		json_string(json, "latest_interval",
			    panelspec_interval_name(plan->panel, step->latest_interval));
		json_close(json);
	}
	json_close(json);
}

static void json_ramp(struct json *json, const struct power_plan *plan, uint32_t ramp)
{
	if (ramp == PANELSPEC_NONE)
		return;
	json_object(json, ramp_word(plan->panel, ramp).text);
	json_int(json, "min_us", plan_ramp(plan, ramp).min);
	json_int(json, "max_us", plan_ramp(plan, ramp).max);
	json_bool(json, "counted_as_zero", plan->schedule.unstated_ramps >> ramp & 1);
	json_close(json);
}

void print_plan_json(const struct call *call, const struct power_plan *plan,
		     const struct findings *findings)
{
	struct json json = json_answer(call, findings_verdict(call, findings));

	json_steps(&json, plan, true);
	json_steps(&json, plan, false);
	json_int(&json, "ready_us", plan->schedule.ready_us);
	json_object(&json, "ramps");
	for (uint32_t line = 0; line < LINE_COUNT; line++) {
		json_ramp(&json, plan, line_ramp(plan->panel, line, true));
		json_ramp(&json, plan, line_ramp(plan->panel, line, false));
	}
	json_close(&json);
	json_footer(&json, findings);
	json_end(&json);
}
