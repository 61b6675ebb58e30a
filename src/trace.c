/* SPDX-License-Identifier: MIT */
/* Checks timed edges against the power sequence. An interval is measured at its last edge. */
#include "findings.h"
#include "plan.h"

#define ALL_LINES (PSPEC_BIT(PSPEC_LINE_NUMBERS) - 1)
#define CONTROLS \
	(PSPEC_BIT(PANELSPEC_LINE_BACKLIGHT_ENABLE) | PSPEC_BIT(PANELSPEC_LINE_BACKLIGHT_PWM))
#define BACKLIGHT (PSPEC_BIT(PANELSPEC_LINE_BACKLIGHT_SUPPLY) | CONTROLS)
/* The light, which needs every backlight line on, is tracked as one more line. */
#define LIGHT PSPEC_LINE_NUMBERS
#define UNMEASURED PSPEC_U32_MAX
/* A longer measured ramp counts as this, so that adding a limit to it cannot overflow. */
#define LONGEST_RAMP_US (100 * (uint32_t)PANELSPEC_MAX_DELAY_US)

struct edge {
	int64_t at_us;
	size_t order;     /* from 1; 0 if the trace has had no such edge */
	uint32_t ramp_us; /* of an edge that the trace has had: as measured, or UNMEASURED */
};

struct trace {
	const struct panelspec_panel *panel;
	const struct panelspec_event *events;
	size_t event_count;
	struct pspec_board board;
	struct pspec_report report;
	int report_all;
	uint32_t unwatched, hidden; /* hidden: unwatched, or not switched by the board */
	uint32_t light_lines;       /* those that make the light, or 0 if the trace cannot tell */

	uint32_t levels, switched;      /* masks: what is on, and what is changing */
	struct edge last[LIGHT + 1][2]; /* by line, and by the level that it went to */
	int64_t now_us;
	uint32_t now_stamp;
	uint8_t reported[PANELSPEC_TABLE_MAX_INTERVALS];
};

/* An interval as this trace can see it. */
struct span {
	uint32_t interval;
	uint32_t from_line, from_on, to_line, to_on;
	uint32_t min_us, max_us;
	uint32_t severity;
	int partial; /* it crosses an unwatched line, so it can fail but cannot pass */
	/* Its last line may be switched before its first, and yet end its ramp late enough. */
	int may_switch_first;
};

static uint32_t level_of(const struct trace *trace, uint32_t line)
{
	return trace->levels >> line & 1;
}

static uint8_t public_line(uint32_t line)
{
	return (uint8_t)(line == LIGHT ? PANELSPEC_LINE_LIGHT : line);
}

static void report(struct trace *trace, const struct span *span, uint32_t rule, uint32_t severity,
		   int64_t value, uint32_t limit)
{
	struct panelspec_finding *finding;

	if (severity == PANELSPEC_SEVERITY_INFO && !trace->report_all)
		return;
	trace->reported[span->interval] = 1;
	finding = pspec_report_add(&trace->report, rule, severity);
	if (!finding)
		return;
	finding->value = value;
	finding->limit = limit;
	finding->at_us = trace->now_stamp;
	finding->interval = (uint8_t)span->interval;
	finding->from_line = public_line(span->from_line);
	finding->to_line = public_line(span->to_line);
}

/* A ramp that follows a step: as measured at the step's last edge, or else the board's range. */
static struct panelspec_range ramp_after(const struct trace *trace, uint32_t step, uint32_t ramp)
{
	const struct edge *edge = &trace->last[pspec_step_line(trace->panel, step)]
					      [pspec_is_on_step(trace->panel, step)];

	if (ramp != PANELSPEC_TABLE_NO_RAMP && edge->order && edge->ramp_us != UNMEASURED)
		return (struct panelspec_range){ edge->ramp_us, edge->ramp_us };
	return pspec_ramp(&trace->board, ramp);
}

/* The ramp with which a gap starts. */
static struct panelspec_range ramp_of(const struct trace *trace,
				      const struct panelspec_table_gap *gap)
{
	return ramp_after(trace, gap->from, gap->ramp);
}

static uint32_t subtract(uint32_t a, uint32_t b)
{
	return a - pspec_min(a, b);
}

/*
 * The gap of an interval that ends where a supply has settled or fallen allows for any ramp in the
 * spec. A full panel also has the interval as printed, so there the real ramp can count instead.
 */
static void allow_for_ending_ramp(struct span *span, const struct trace *trace,
				  struct panelspec_range starting)
{
	const struct panelspec_table_gap *gap = &trace->panel->gaps[span->interval];
	const struct panelspec_table_details *details = trace->panel->details;
	const struct panelspec_interval *printed;
	struct panelspec_range ending;
	uint32_t ramp, min_us;

	if (!details || pspec_is_ramp(gap))
		return;
	printed = &details->intervals[span->interval].interval;
	if (printed->to_edge != PANELSPEC_EDGE_SETTLED && printed->to_edge != PANELSPEC_EDGE_DOWN)
		return;
	ramp = pspec_rise_of(span->to_line) + !span->to_on;
	/* Until the line is switched, the last ramp that was measured is an earlier cycle's. */
	ending = level_of(trace, span->to_line) == span->to_on ? ramp_after(trace, gap->to, ramp)
							       : pspec_ramp(&trace->board, ramp);
	min_us = printed->min_us > 0 ? (uint32_t)printed->min_us : 0;
	span->min_us = subtract(min_us + starting.max, ending.min);
	if (gap->max_us != PANELSPEC_TABLE_NO_MAX)
		span->max_us = subtract((uint32_t)printed->max_us + starting.min, ending.max);
	span->may_switch_first = ending.max > min_us + starting.min;
}

static void plain_span(struct span *span, const struct trace *trace, uint32_t interval)
{
	const struct panelspec_panel *panel = trace->panel;
	const struct panelspec_table_gap *gap = &panel->gaps[interval];
	struct panelspec_range ramp = ramp_of(trace, gap);

	*span = (struct span){
		.interval = interval,
		.from_line = pspec_step_line(panel, gap->from),
		.from_on = pspec_is_on_step(panel, gap->from),
		.to_line = pspec_step_line(panel, gap->to),
		.to_on = pspec_is_on_step(panel, gap->to),
		.min_us = gap->min_us + ramp.max,
		.max_us = gap->max_us + ramp.min,
		.severity = gap->breach == PANELSPEC_BREACH_ERROR ? PANELSPEC_SEVERITY_ERROR
								  : PANELSPEC_SEVERITY_WARNING,
	};
	allow_for_ending_ramp(span, trace, ramp);
}

static int is_hidden(const struct trace *trace, uint32_t line)
{
	return (trace->hidden & PSPEC_BIT(line)) != 0;
}

/* The longest wait that ends on a step, or the first that starts on it; or null. */
static const struct panelspec_table_gap *neighbour(const struct trace *trace, uint32_t step,
						   int before)
{
	const struct panelspec_table_gap *found = NULL;

	for (uint32_t i = 0; i < trace->panel->gap_count; i++) {
		const struct panelspec_table_gap *gap = &trace->panel->gaps[i];

		if (pspec_is_ramp(gap) || (before ? gap->to : gap->from) != step)
			continue;
		if (!found || (before && gap->min_us > found->min_us))
			found = gap;
	}
	return found;
}

/*
 * A hidden line keeps its waits, so an end that falls on one moves outward to a line that shows.
 * Returns 0 if there is none.
 */
static int bridge(struct span *span, const struct trace *trace, int before)
{
	const struct panelspec_table_gap *gap = &trace->panel->gaps[span->interval];
	uint32_t *line = before ? &span->from_line : &span->to_line;

	while (is_hidden(trace, *line)) {
		uint32_t step;

		span->partial |= (trace->unwatched & PSPEC_BIT(*line)) != 0;
		span->max_us = PANELSPEC_TABLE_NO_MAX;
		gap = neighbour(trace, before ? gap->from : gap->to, before);
		if (!gap)
			return 0;
		step = before ? gap->from : gap->to;
		*line = pspec_step_line(trace->panel, step);
		if (before)
			span->min_us =
				pspec_add(span->min_us, gap->min_us + ramp_of(trace, gap).max);
		else
			span->to_on = pspec_is_on_step(trace->panel, step);
	}
	return 1;
}

static int span_at_lines(struct span *span, const struct trace *trace, uint32_t interval)
{
	plain_span(span, trace, interval);
	if (is_hidden(trace, span->from_line) && is_hidden(trace, span->to_line))
		return 0;
	return bridge(span, trace, 1) && bridge(span, trace, 0);
}

/* The same minimum, with the light in place of its backlight line. */
static int span_at_light(struct span *span, const struct trace *trace, uint32_t interval)
{
	const struct panelspec_table_gap *gap = &trace->panel->gaps[interval];

	if (gap->breach != PANELSPEC_BREACH_AT_LIGHT || !trace->light_lines)
		return 0;
	plain_span(span, trace, interval);
	span->severity = PANELSPEC_SEVERITY_ERROR;
	span->max_us = PANELSPEC_TABLE_NO_MAX;
	if (PSPEC_BIT(span->from_line) & BACKLIGHT) {
		span->from_line = LIGHT;
		span->min_us = gap->min_us;
	} else {
		span->to_line = LIGHT;
	}
	return bridge(span, trace, 1) && bridge(span, trace, 0);
}

/* Whether the first edge belongs to this cycle, as a maximum needs. */
static int same_cycle(const struct trace *trace, const struct span *span)
{
	return trace->last[span->from_line][span->from_on].order >=
	       trace->last[span->to_line][!span->to_on].order;
}

/* The lenient reading of an interval that ends at the light covers only its minimum. */
static uint32_t severity_when_long(const struct trace *trace, const struct span *span)
{
	if (trace->panel->gaps[span->interval].breach == PANELSPEC_BREACH_WARNING)
		return PANELSPEC_SEVERITY_WARNING;
	return PANELSPEC_SEVERITY_ERROR;
}

static void check_edge(struct trace *trace, const struct span *span)
{
	const struct edge *from = &trace->last[span->from_line][span->from_on];
	int64_t gap_us = trace->now_us - from->at_us;

	if (!(trace->switched & PSPEC_BIT(span->to_line)) ||
	    level_of(trace, span->to_line) != span->to_on)
		return;
	if (span->from_line != span->to_line && level_of(trace, span->from_line) != span->from_on)
		report(trace, span, PANELSPEC_RULE_OUT_OF_ORDER,
		       span->may_switch_first ? PANELSPEC_SEVERITY_WARNING : span->severity, 0,
		       span->min_us);
	else if (!from->order)
		return;
	else if (gap_us < span->min_us)
		report(trace, span, PANELSPEC_RULE_UNDER_MIN, span->severity, gap_us, span->min_us);
	else if (span->max_us < PANELSPEC_TABLE_NO_MAX && gap_us > span->max_us &&
		 same_cycle(trace, span))
		report(trace, span, PANELSPEC_RULE_OVER_MAX, severity_when_long(trace, span),
		       gap_us, span->max_us);
	else if (!span->partial)
		report(trace, span, PANELSPEC_RULE_MET, PANELSPEC_SEVERITY_INFO, gap_us,
		       span->min_us);
}

/* Reports a maximum that ran out, as the line that started it is about to change. */
static void check_overdue(struct trace *trace, const struct span *span)
{
	const struct edge *from = &trace->last[span->from_line][span->from_on];
	int64_t gap_us = trace->now_us - from->at_us;

	if (span->max_us >= PANELSPEC_TABLE_NO_MAX || span->from_on != span->to_on ||
	    !(trace->switched & PSPEC_BIT(span->from_line)))
		return;
	if (from->order && level_of(trace, span->from_line) == span->from_on &&
	    level_of(trace, span->to_line) != span->to_on && same_cycle(trace, span) &&
	    gap_us > span->max_us)
		report(trace, span, PANELSPEC_RULE_NEVER_CAME, severity_when_long(trace, span),
		       gap_us, span->max_us);
}

static uint32_t with_light(const struct trace *trace, uint32_t levels)
{
	levels &= ALL_LINES;
	if (trace->light_lines && (levels & trace->light_lines) == trace->light_lines)
		levels |= PSPEC_BIT(LIGHT);
	return levels;
}

static void check_spans(struct trace *trace, void (*check)(struct trace *, const struct span *))
{
	for (uint32_t i = 0; i < trace->panel->gap_count; i++) {
		struct span span;

		if (pspec_is_ramp(&trace->panel->gaps[i]))
			continue;
		if (span_at_lines(&span, trace, i))
			check(trace, &span);
		if (span_at_light(&span, trace, i))
			check(trace, &span);
	}
}

/* How long after the present the events show a line's ramp to end, or UNMEASURED. */
static uint32_t measure_ramp(const struct trace *trace, uint32_t line, uint32_t on, size_t next)
{
	for (; next < trace->event_count; next++) {
		const struct panelspec_event *event = &trace->events[next];

		if (event->line != line || event->on == on)
			continue;
		if (event->on == PANELSPEC_EVENT_DOWN + on)
			return pspec_min(event->at_us - trace->now_stamp, LONGEST_RAMP_US);
		break;
	}
	return UNMEASURED;
}

/* Switches a mask of lines at one instant, so that their order in the list does not matter. */
static void switch_lines(struct trace *trace, uint32_t lines, uint32_t on, size_t order)
{
	uint32_t levels = with_light(trace, on ? trace->levels | lines : trace->levels & ~lines);

	trace->switched = levels ^ trace->levels;
	check_spans(trace, check_overdue);
	trace->levels = levels;
	for (uint32_t line = 0; line < LIGHT; line++)
		if (trace->switched & PSPEC_BIT(line))
			trace->last[line][on] =
				(struct edge){ trace->now_us, order,
					       measure_ramp(trace, line, on, order) };
	if (trace->switched & PSPEC_BIT(LIGHT))
		trace->last[LIGHT][on] = (struct edge){ trace->now_us, order, UNMEASURED };
	check_spans(trace, check_edge);
}

static void check_ramp(struct trace *trace, const struct span *span, struct panelspec_range ramp,
		       int known)
{
	const struct panelspec_table_gap *gap = &trace->panel->gaps[span->interval];

	if (ramp.min < gap->min_us)
		report(trace, span, PANELSPEC_RULE_UNDER_MIN, span->severity, ramp.min,
		       gap->min_us);
	else if (ramp.max > gap->max_us)
		report(trace, span, PANELSPEC_RULE_OVER_MAX, span->severity, ramp.max, gap->max_us);
	else if (known)
		report(trace, span, PANELSPEC_RULE_MET, PANELSPEC_SEVERITY_INFO, ramp.max,
		       gap->min_us);
}

/* Checks the ramps that end now, on a mask of lines. An end that is marked again is ignored. */
static void end_ramps(struct trace *trace, uint32_t lines, uint32_t on)
{
	for (uint32_t i = 0; i < trace->panel->gap_count; i++) {
		const struct panelspec_table_gap *gap = &trace->panel->gaps[i];
		const struct edge *edge;
		struct span span;

		plain_span(&span, trace, i);
		edge = &trace->last[span.to_line][on];
		if (pspec_is_ramp(gap) && lines & PSPEC_BIT(span.to_line) && span.to_on == on &&
		    level_of(trace, span.to_line) == on && edge->order &&
		    edge->ramp_us ==
			    pspec_min((uint32_t)(trace->now_us - edge->at_us), LONGEST_RAMP_US))
			check_ramp(trace, &span, ramp_of(trace, gap), 1);
	}
}

/* A line that is tied on has no edge, so a trace of a power-on is checked at its start too. */
static void check_start(struct trace *trace, const struct span *span)
{
	if (span->from_on && level_of(trace, span->to_line) && !level_of(trace, span->from_line))
		report(trace, span, PANELSPEC_RULE_ALREADY_ON, span->severity, 0, span->min_us);
}

static void replay(struct trace *trace)
{
	const struct panelspec_event *events = trace->events;
	size_t count = trace->event_count;

	if (count && events[0].on == 1)
		check_spans(trace, check_start);
	for (size_t i = 0; i < count;) {
		const struct panelspec_event *first = &events[i];
		uint32_t lines = 0;

		for (; i < count && events[i].at_us == first->at_us && events[i].on == first->on;
		     i++)
			lines |= PSPEC_BIT(events[i].line) & ~trace->hidden;
		trace->now_us += first->at_us - trace->now_stamp;
		trace->now_stamp = first->at_us;
		if (first->on < PANELSPEC_EVENT_DOWN)
			switch_lines(trace, lines, first->on, i);
		else
			end_ramps(trace, lines, first->on == PANELSPEC_EVENT_SETTLED);
	}
}

/* The ramps that the board gave are checked against the datasheet before any edge. */
static void check_board_ramps(struct trace *trace)
{
	for (uint32_t i = 0; trace->board.given && i < trace->panel->gap_count; i++) {
		const struct panelspec_table_gap *gap = &trace->panel->gaps[i];
		struct panelspec_range given = pspec_given_ramp(&trace->board, gap->ramp);
		struct span span;

		plain_span(&span, trace, i);
		if (pspec_is_ramp(gap) && !pspec_lacks(&trace->board, span.to_line))
			check_ramp(trace, &span, ramp_of(trace, gap), given.min && given.max);
	}
}

static void finish(struct trace *trace, uint32_t tail_us)
{
	trace->now_us += tail_us;
	trace->now_stamp += tail_us;
	trace->switched = ALL_LINES;
	check_spans(trace, check_overdue);
	for (uint32_t i = 0; i < trace->panel->gap_count; i++) {
		struct span span;

		plain_span(&span, trace, i);
		if (!trace->reported[i])
			report(trace, &span, PANELSPEC_RULE_NOT_JUDGED, PANELSPEC_SEVERITY_INFO, 0,
			       0);
	}
}

static void start(struct trace *trace, const struct panelspec_trace_options *options)
{
	uint32_t backlight = 0;

	for (uint32_t step = 0; step < trace->panel->line_count; step++)
		backlight |= PSPEC_BIT(pspec_step_line(trace->panel, step)) & BACKLIGHT;
	trace->report_all = (options->flags & PANELSPEC_TRACE_REPORT_ALL) != 0;
	trace->unwatched = options->unwatched_lines & ~trace->board.lacking_lines & ALL_LINES;
	trace->hidden = (trace->unwatched | trace->board.lacking_lines) & ALL_LINES;

	/* While a control is unwatched, the supply alone does not show whether there is light. */
	trace->light_lines = backlight & ~trace->hidden;
	if (backlight & trace->unwatched && !(trace->light_lines & CONTROLS))
		trace->light_lines = 0;
	trace->levels = with_light(trace, options->initially_on);
}

static int event_valid(const struct panelspec_panel *panel, const struct panelspec_event *event)
{
	uint32_t kind = 0;

	if (event->line < PANELSPEC_LINE_FURTHER && event->on <= 1)
		return 1;
	return !panelspec_line_kind(panel, event->line, &kind) &&
	       event->on <= (kind == PANELSPEC_KIND_SUPPLY ? PANELSPEC_EVENT_SETTLED : 1);
}

static int events_valid(const struct panelspec_panel *panel, const struct panelspec_event *events,
			size_t count)
{
	for (size_t i = 0; i < count; i++)
		if (!events || !event_valid(panel, &events[i]) ||
		    (i && (events[i].at_us - events[i - 1].at_us) >> 31))
			return 0;
	return 1;
}

panelspec_status panelspec_trace_check(const struct panelspec_panel *panel,
				       const struct panelspec_board *board,
				       const struct panelspec_trace_options *options,
				       const struct panelspec_event *events, size_t event_count,
				       struct panelspec_finding *findings, size_t capacity,
				       size_t *count)
{
	static const struct panelspec_trace_options defaults = { 0 };
	struct trace trace = { .panel = panel,
			       .events = events,
			       .event_count = event_count,
			       .report = { findings, capacity, 0, PANELSPEC_OK } };
	panelspec_status status = pspec_board_init(&trace.board, panel, board);

	if ((capacity && !findings) || !events_valid(panel, events, event_count))
		return PANELSPEC_E_ARGUMENT;
	if (status)
		return status;
	if (!options)
		options = &defaults;

	start(&trace, options);
	check_board_ramps(&trace);
	replay(&trace);
	finish(&trace, options->tail_us);
	return pspec_report_end(&trace.report, count);
}
