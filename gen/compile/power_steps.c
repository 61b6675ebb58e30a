/* SPDX-License-Identifier: MIT */
/*
 * Turns intervals into an order of steps and the gaps between them. The library checks the order.
 */
#include <string.h>

#include "check/checks.h"
#include "compile/line_order.h"
#include "compile/stages.h"
#include "spec/intervals.h"
#include "spec/power_lines.h"
#include "spec/vocabulary.h"

#define LINE_NUMBERS (PANELSPEC_LINE_FURTHER + PANELSPEC_MAX_LINES)

enum cause {
	AGAINST_ORDER,
	NOT_FIRST,
	TWO_MAXIMUMS,
	TOO_MANY_MAXIMUMS,
	NO_SCHEDULE,
	NO_PROBLEM
};

struct verdict {
	enum cause cause;
	size_t interval, other;
};

struct sequence {
	struct spec *spec;
	struct panelspec_table2_panel trial; /* with only the power sequence */
	uint8_t usual[PANELSPEC_MAX_LINES]; /* the order of going on, where no interval gives one */
	struct panelspec_table_gap gaps[PANELSPEC_TABLE_MAX_INTERVALS];
	size_t sources[PANELSPEC_TABLE_MAX_INTERVALS]; /* each gap's interval */
};

static uint8_t step_of(const struct panelspec_panel *panel, uint8_t line, bool up)
{
	uint8_t step = up ? 0 : panel->line_count;

	while (step_lines(panel)[step] != line)
		step++;
	return step;
}

/*
 * Moves the end of a gap from the end of a ramp back to the switching that starts it. The library
 * refuses a board whose ramp is outside the spec's, so the result holds on every board.
 */
static void allow_for_ending_ramp(struct panelspec_table_gap *gap, struct min_typ_max ramp)
{
	uint32_t fastest = present(ramp.min) ? (uint32_t)ramp.min : 0;

	/*
	 * A minimum alone stays whole, because a supply that the board cannot switch has no ramp.
	 */
	if (gap->max_us == PANELSPEC_TABLE_NO_MAX)
		return;
	gap->min_us -= fastest < gap->min_us ? fastest : gap->min_us;
	gap->max_us -= (uint32_t)ramp.max;
}

static struct panelspec_table_gap gap_of(const struct sequence *sequence,
					 const struct panelspec_interval *interval)
{
	const struct panelspec_panel *panel = &sequence->trial.panel;
	bool own_ramp = is_own_ramp(interval);
	struct panelspec_table_gap gap = {
		.from = step_of(panel, interval->from_line, edge_is_on(interval->from_edge)),
		.to = is_off_time(interval)
			      ? (uint8_t)(2 * panel->line_count)
			      : step_of(panel, interval->to_line, edge_is_on(interval->to_edge)),
		.ramp = ramp_ending_at(panel, interval->from_line,
				       own_ramp ? interval->to_edge : interval->from_edge),
		.breach = interval->breach,
		.min_us = present(interval->min_us) ? (uint32_t)interval->min_us : 0,
		.max_us = present(interval->max_us) ? (uint32_t)interval->max_us
						    : PANELSPEC_TABLE_NO_MAX,
	};

	if (!own_ramp && edge_ends_ramp(interval->to_edge))
		allow_for_ending_ramp(&gap, ending_ramp(&sequence->spec->details, interval));
	return gap;
}

static unsigned rank(const struct panelspec_table_gap *gap)
{
	return 2U * gap->to + (gap->from == gap->to);
}

/* Keeps the gaps sorted, and those of one rank in the spec's order. */
static void insert_gap(struct sequence *sequence, struct panelspec_table_gap gap, size_t source)
{
	size_t at = sequence->trial.panel.gap_count++;

	for (; at > 0 && rank(&sequence->gaps[at - 1]) > rank(&gap); at--) {
		sequence->gaps[at] = sequence->gaps[at - 1];
		sequence->sources[at] = sequence->sources[at - 1];
	}
	sequence->gaps[at] = gap;
	sequence->sources[at] = source;
}

static bool has_deadline(const struct panelspec_table_gap *gap)
{
	return gap->from != gap->to && gap->max_us != PANELSPEC_TABLE_NO_MAX;
}

static struct verdict check_gaps(const struct sequence *sequence)
{
	const struct panelspec_table_gap *gaps = sequence->gaps;
	struct panelspec_schedule schedule;
	struct panelspec_step steps[2 * PANELSPEC_MAX_LINES];
	size_t count = 0;
	uint32_t deadlines = 0;

	for (size_t i = 0; i < sequence->trial.panel.gap_count; i++)
		for (size_t j = 0; j < i; j++)
			if (has_deadline(&gaps[i]) && has_deadline(&gaps[j]) &&
			    gaps[i].to == gaps[j].to && gaps[i].from != gaps[j].from)
				return (struct verdict){ TWO_MAXIMUMS, sequence->sources[i],
							 sequence->sources[j] };
	for (size_t i = 0; i < sequence->trial.panel.gap_count; i++) {
		deadlines |= (uint32_t)has_deadline(&gaps[i]) << gaps[i].to;
		if (__builtin_popcount(deadlines) > PANELSPEC_TABLE2_MAX_DEADLINES)
			return (struct verdict){ TOO_MANY_MAXIMUMS, sequence->sources[i], 0 };
	}
	if (panelspec_power_schedule(&sequence->trial.panel, NULL, &schedule, steps, LENGTH(steps),
				     &count) == PANELSPEC_E_NO_SOLUTION)
		return (struct verdict){ NO_SCHEDULE, sequence->sources[schedule.broken_interval],
					 0 };
	return (struct verdict){ .cause = NO_PROBLEM };
}

/* Lays out the gaps of power-on alone, or of the whole cycle, in the trial's order. */
static struct verdict try_order(struct sequence *sequence, bool whole)
{
	const struct spec *spec = sequence->spec;
	struct verdict verdict = { .cause = NO_PROBLEM };

	sequence->trial.panel.gap_count = 0;
	for (size_t i = 0; i < spec->details.interval_count; i++) {
		const struct panelspec_interval *interval = &spec->intervals[i].interval;
		struct panelspec_table_gap gap = gap_of(sequence, interval);

		if (is_off_time(interval) && interval->to_line != sequence->trial.step_line[0])
			verdict = (struct verdict){ NOT_FIRST, i, 0 };
		if (!whole && !edge_is_on(interval->from_edge))
			continue;
		if (gap.from > gap.to)
			return (struct verdict){ AGAINST_ORDER, i, 0 };
		insert_gap(sequence, gap, i);
	}
	return verdict.cause == NO_PROBLEM ? check_gaps(sequence) : verdict;
}

static bool is_wait_in(const struct panelspec_interval *interval, bool up)
{
	return edge_is_on(interval->from_edge) == up && !is_off_time(interval) &&
	       !is_own_ramp(interval);
}

/* Which rules the search for an order keeps. Each level adds to the one before. */
enum strictness {
	PRECEDENCE,
	OFF_TIMES, /* they end at the first line to go on */
	TIMES
};

/* Minimums count from the slowest ramp, and maximums from the fastest. */
static void limit_wait(const struct sequence *sequence, const struct panelspec_table_gap *gap,
		       struct waits *waits, size_t from, size_t to)
{
	struct panelspec_range ramp = { 0, 0 };

	if (gap->ramp != PANELSPEC_TABLE_NO_RAMP)
		panelspec_power_ramp(&sequence->trial.panel, NULL, gap->ramp, &ramp);
	waits_limit(waits, from, to, gap->min_us + ramp.max,
		    has_deadline(gap) ? gap->max_us + ramp.min : NO_LIMIT);
}

/* Reorders the lines of power-on or power-off as little as possible, if any order works. */
static void reorder(struct sequence *sequence, bool up, enum strictness strictness)
{
	const struct panelspec_panel *panel = &sequence->trial.panel;
	size_t count = panel->line_count;
	uint8_t order[PANELSPEC_MAX_LINES], place[LINE_NUMBERS] = { 0 };
	struct waits waits;

	waits_init(&waits, count);
	for (size_t i = 0; i < count; i++)
		place[sequence->usual[i]] = (uint8_t)(up ? i : count - 1 - i);
	for (size_t i = 0; i < sequence->spec->details.interval_count; i++) {
		const struct panelspec_interval *interval = &sequence->spec->intervals[i].interval;
		struct panelspec_table_gap gap = gap_of(sequence, interval);
		size_t from = place[interval->from_line], to = place[interval->to_line];

		for (size_t other = 0;
		     up && strictness >= OFF_TIMES && is_off_time(interval) && other < count;
		     other++)
			waits.after[other] |= (uint32_t)(other != to) << to;
		if (!is_wait_in(interval, up))
			continue;
		waits.after[to] |= 1U << from;
		if (strictness == TIMES)
			limit_wait(sequence, &gap, &waits, from, to);
	}
	if (!first_order(&waits, order))
		return;
	for (size_t i = 0; i < count; i++)
		sequence->trial.step_line[up ? i : count + i] =
			sequence->usual[up ? order[i] : count - 1 - order[i]];
}

/*
 * Takes the first order that works. That is the topological order, with ties in the usual order
 * unless a maximum needs another. If none works, it returns the problem of the last one tried.
 */
static struct verdict find_order(struct sequence *sequence, bool up)
{
	struct verdict verdict = { .cause = AGAINST_ORDER };

	for (enum strictness strictness = PRECEDENCE;
	     strictness <= TIMES && verdict.cause != NO_PROBLEM; strictness++) {
		reorder(sequence, up, strictness);
		verdict = try_order(sequence, !up);
	}
	return verdict;
}

/* An interval of a cycle: one whose start can be reached again from its end. */
static size_t find_cycle(const struct spec *spec, size_t otherwise)
{
	unsigned follows[2][LINE_NUMBERS] = { { 0 } };

	for (size_t round = 0; round < PANELSPEC_MAX_LINES; round++) {
		for (size_t i = 0; i < spec->details.interval_count; i++) {
			const struct panelspec_interval *interval = &spec->intervals[i].interval;
			unsigned *after = follows[edge_is_on(interval->from_edge)];

			if (is_off_time(interval) || is_own_ramp(interval))
				continue;
			if (after[interval->to_line] & 1U << interval->from_line)
				return i;
			after[interval->from_line] |=
				1U << interval->to_line | after[interval->to_line];
		}
	}
	return otherwise;
}

static void refuse_sequence(struct spec *spec, struct verdict verdict)
{
	const struct panelspec_interval *interval = &spec->intervals[verdict.interval].interval;

	if (verdict.cause == AGAINST_ORDER)
		refuse_interval(spec, find_cycle(spec, verdict.interval),
				"closes a cycle, in which each line waits for the next, so the "
				"sequence has no solution");
	else if (verdict.cause == NOT_FIRST)
		refuse_interval(
			spec, verdict.interval,
			"ends at '%s %s', but an off time must end at the first line to go on",
			panelspec_line_name(&spec->panel, interval->to_line),
			edge_word(&spec->panel, interval->to_line, interval->to_edge));
	else if (verdict.cause == TWO_MAXIMUMS)
		refuse_interval(spec, verdict.interval,
				"and %s both have a max that ends at one switching of %s, and the "
				"tables hold these only if they also start at one switching",
				excerpt(spec->intervals[verdict.other].texts.value).text,
				panelspec_line_name(&spec->panel, interval->to_line));
	else if (verdict.cause == TOO_MANY_MAXIMUMS)
		refuse_interval(spec, verdict.interval,
				"has a max, and the tables hold one for at most %d switchings",
				PANELSPEC_TABLE2_MAX_DEADLINES);
	else
		refuse_interval(
			spec, verdict.interval,
			"cannot be met with the other intervals at every ramp time that they "
			"allow, so the sequence has no solution");
}

/*
 * A panel's additional lines power or prepare its logic, so they usually come between VCC and the
 * signal.
 */
static void list_lines(struct sequence *sequence)
{
	uint32_t used = lines_named(&sequence->spec->details);
	size_t count = 0;

	for (unsigned turn = 0; turn < LINE_NUMBERS; turn++) {
		unsigned line = !turn                         ? PANELSPEC_LINE_VCC
				: turn <= PANELSPEC_MAX_LINES ? turn - 1 + PANELSPEC_LINE_FURTHER
							      : turn - PANELSPEC_MAX_LINES;

		if (used >> line & 1)
			sequence->usual[count++] = (uint8_t)line;
	}
	for (size_t step = 0; step < count; step++)
		sequence->trial.step_line[step] = sequence->trial.step_line[2 * count - 1 - step] =
			sequence->usual[step];
	sequence->trial.panel.line_count = (uint8_t)count;
}

/* Gives the panel the trial's sequence, and puts its intervals in the order of the gaps. */
static void keep_sequence(struct spec *spec, const struct sequence *sequence)
{
	struct panelspec_panel *panel = &spec->panel;
	size_t count = sequence->trial.panel.gap_count, length = 0;
	struct panelspec_table_interval *rows = arena_alloc(&spec->arena, count, sizeof(*rows));
	struct place *places = arena_alloc(&spec->arena, count, sizeof(*places));

	for (size_t i = 0; i < count; i++) {
		places[i] = spec->interval_places[sequence->sources[i]];
		rows[i] = spec->intervals[sequence->sources[i]];
		length += strlen(rows[i].texts.value) + 1;
		if (rows[i].interval.basis == PANELSPEC_BASIS_ASSUMED)
			panel->traits |= PANELSPEC_TABLE_POWER_ASSUMED;
	}

	char *names = arena_alloc(&spec->arena, length, 1);

	panel->gap_names = names;
	for (size_t i = 0; i < count; i++)
		names = stpcpy(names, rows[i].texts.value) + 1;
	spec->details.intervals = spec->intervals = rows;
	spec->interval_places = places;
	panel->gaps = arena_copy(&spec->arena, sequence->gaps, count, sizeof(*panel->gaps));
	panel->gap_count = (uint8_t)count;
	panel->line_count = sequence->trial.panel.line_count;
	memcpy(format_2_of(panel) ? spec->wide.step_line : panel->step_line,
	       sequence->trial.step_line, 2 * (size_t)panel->line_count);
}

void compile_sequence(struct spec *spec)
{
	if (spec_in_conflict(spec, TOPICS(POWER)))
		return;
	check_intervals(spec);
	if (!spec_is_sound(spec, TOPICS(POWER)) || spec->details.interval_count == 0)
		return;

	struct sequence sequence = { .spec = spec,
				     .trial = { .panel.format = PANELSPEC_TABLE2_FORMAT,
						.further = spec->additional,
						.further_count = spec->wide.further_count } };

	sequence.trial.panel.gaps = sequence.gaps;
	list_lines(&sequence);

	struct verdict verdict = find_order(&sequence, true);

	if (verdict.cause == NO_PROBLEM)
		verdict = find_order(&sequence, false);
	if (verdict.cause == NO_PROBLEM)
		keep_sequence(spec, &sequence);
	else
		refuse_sequence(spec, verdict);
}
