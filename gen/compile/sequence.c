/* SPDX-License-Identifier: MIT */
/* From intervals to an order of steps and the gaps between them. The library judges each order. */
#include <string.h>

#include "check/checks.h"
#include "compile/stages.h"
#include "spec/intervals.h"
#include "spec/vocabulary.h"

#define LINES PANELSPEC_TABLE_LINES

/* The ways in which an order can fail, the least informative first. */
enum fault {
	AGAINST_ORDER,
	NOT_FIRST,
	TWO_MAXIMUMS,
	NO_SCHEDULE,
	NO_FAULT
};

struct verdict {
	enum fault fault;
	size_t interval, other;
};

struct sequence {
	struct spec *spec;
	struct panelspec_panel panel; /* a trial, with only the power sequence */
	struct panelspec_table_gap gaps[PANELSPEC_TABLE_MAX_INTERVALS];
	size_t sources[PANELSPEC_TABLE_MAX_INTERVALS]; /* each gap's interval */
};

static uint8_t step_of(const struct panelspec_panel *panel, uint8_t line, bool up)
{
	uint8_t step = up ? 0 : panel->line_count;

	while (panel->step_line[step] != line)
		step++;
	return step;
}

static struct panelspec_table_gap gap_of(const struct panelspec_panel *panel,
					 const struct panelspec_interval *interval)
{
	bool ramp = edge_ends_ramp(interval->to_edge);

	return (struct panelspec_table_gap){
		.from = step_of(panel, interval->from_line, edge_is_on(interval->from_edge)),
		.to = is_off_time(interval)
			      ? (uint8_t)(2 * panel->line_count)
			      : step_of(panel, interval->to_line, edge_is_on(interval->to_edge)),
		.ramp = ramp_ending_at(interval->from_line,
				       ramp ? interval->to_edge : interval->from_edge),
		.breach = interval->breach,
		.min_us = present(interval->min_us) ? (uint32_t)interval->min_us : 0,
		.max_us = present(interval->max_us) ? (uint32_t)interval->max_us
						    : PANELSPEC_TABLE_NO_MAX,
	};
}

static unsigned rank(const struct panelspec_table_gap *gap)
{
	return 2U * gap->to + (gap->from == gap->to);
}

/* Keeps the gaps sorted, and those of one rank in the spec's order. */
static void insert_gap(struct sequence *sequence, struct panelspec_table_gap gap, size_t source)
{
	size_t at = sequence->panel.gap_count++;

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

static struct verdict judge_gaps(const struct sequence *sequence)
{
	const struct panelspec_board board = { .flags = PANELSPEC_BOARD_ALLOW_ASSUMED };
	const struct panelspec_table_gap *gaps = sequence->gaps;
	struct panelspec_schedule schedule;
	struct panelspec_step steps[2 * LINES];
	size_t count = 0;

	for (size_t i = 0; i < sequence->panel.gap_count; i++)
		for (size_t j = 0; j < i; j++)
			if (has_deadline(&gaps[i]) && has_deadline(&gaps[j]) &&
			    gaps[i].to == gaps[j].to && gaps[i].from != gaps[j].from)
				return (struct verdict){ TWO_MAXIMUMS, sequence->sources[i],
							 sequence->sources[j] };
	if (panelspec_power_schedule(&sequence->panel, &board, &schedule, steps, LENGTH(steps),
				     &count) == PANELSPEC_E_NO_SOLUTION)
		return (struct verdict){ NO_SCHEDULE, sequence->sources[schedule.broken_interval],
					 0 };
	return (struct verdict){ .fault = NO_FAULT };
}

/* Lays out the gaps of power-on alone, or of the whole cycle, in the trial's order. */
static struct verdict try_order(struct sequence *sequence, bool whole)
{
	const struct spec *spec = sequence->spec;
	struct verdict verdict = { .fault = NO_FAULT };

	sequence->panel.gap_count = 0;
	for (size_t i = 0; i < spec->details.interval_count; i++) {
		const struct panelspec_interval *interval = &spec->intervals[i].interval;
		struct panelspec_table_gap gap = gap_of(&sequence->panel, interval);

		if (is_off_time(interval) && interval->to_line != sequence->panel.step_line[0])
			verdict = (struct verdict){ NOT_FIRST, i, 0 };
		if (!whole && !edge_is_on(interval->from_edge))
			continue;
		if (gap.from > gap.to)
			return (struct verdict){ AGAINST_ORDER, i, 0 };
		insert_gap(sequence, gap, i);
	}
	return verdict.fault == NO_FAULT ? judge_gaps(sequence) : verdict;
}

static void swap(uint8_t *a, uint8_t *b)
{
	uint8_t held = *a;

	*a = *b;
	*b = held;
}

/* Steps through the permutations, from ascending going up and from descending going down. */
static bool next_order(uint8_t *lines, size_t count, bool up)
{
	size_t tail = count - 1, above = count - 1;

	while (tail > 0 && (lines[tail - 1] > lines[tail]) == up)
		tail--;
	if (tail == 0)
		return false;
	while ((lines[tail - 1] > lines[above]) == up)
		above--;
	swap(&lines[tail - 1], &lines[above]);
	for (size_t last = count - 1; tail < last; tail++, last--)
		swap(&lines[tail], &lines[last]);
	return true;
}

/*
 * Takes the first order that works. That is the topological one with the usual ties, unless a
 * maximum needs a tie to go the other way.
 */
static struct verdict find_order(struct sequence *sequence, bool up)
{
	size_t count = sequence->panel.line_count;
	uint8_t *lines = sequence->panel.step_line + (up ? 0 : count);
	struct verdict best = try_order(sequence, !up);

	while (best.fault != NO_FAULT && next_order(lines, count, up)) {
		struct verdict verdict = try_order(sequence, !up);

		if (verdict.fault > best.fault)
			best = verdict;
	}
	return best;
}

/* An interval of a cycle: one whose start can be reached again from its end. */
static size_t find_cycle(const struct spec *spec, size_t otherwise)
{
	unsigned follows[2][LINES] = { { 0 } };

	for (size_t round = 0; round < LINES; round++) {
		for (size_t i = 0; i < spec->details.interval_count; i++) {
			const struct panelspec_interval *interval = &spec->intervals[i].interval;
			unsigned *after = follows[edge_is_on(interval->from_edge)];

			if (is_off_time(interval) || edge_ends_ramp(interval->to_edge))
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

	if (verdict.fault == AGAINST_ORDER)
		refuse_interval(spec, find_cycle(spec, verdict.interval),
				"closes a cycle, in which each line waits for the next, so the "
				"sequence has no solution");
	else if (verdict.fault == NOT_FIRST)
		refuse_interval(
			spec, verdict.interval,
			"ends at '%s on', but an off time must end at the first line to go on",
			word_for(WORDS_LINE, interval->to_line));
	else if (verdict.fault == TWO_MAXIMUMS)
		refuse_interval(spec, verdict.interval,
				"and %s both have a max that ends at one switching of %s, and the "
				"tables hold these only if they also start at one switching",
				excerpt(spec->intervals[verdict.other].texts.value).text,
				word_for(WORDS_LINE, interval->to_line));
	else
		refuse_interval(
			spec, verdict.interval,
			"cannot be met with the other intervals at every ramp time that they "
			"allow, so the sequence has no solution");
}

static void list_lines(struct sequence *sequence)
{
	const struct spec *spec = sequence->spec;
	struct panelspec_panel *panel = &sequence->panel;
	unsigned used = 0;

	for (size_t i = 0; i < spec->details.interval_count; i++)
		used |= 1U << spec->intervals[i].interval.from_line |
			1U << spec->intervals[i].interval.to_line;
	for (uint8_t line = 0; line < LINES; line++)
		if (used & 1U << line)
			panel->step_line[panel->line_count++] = line;
	for (size_t step = 0; step < panel->line_count; step++)
		panel->step_line[(size_t)2 * panel->line_count - 1 - step] = panel->step_line[step];
}

/* Gives the panel the trial's sequence, and puts its intervals in the order of the gaps. */
static void keep_sequence(struct spec *spec, const struct sequence *sequence)
{
	struct panelspec_panel *panel = &spec->panel;
	size_t count = sequence->panel.gap_count, length = 0;
	struct panelspec_table_interval *rows = arena_alloc(&spec->arena, count, sizeof(*rows));

	for (size_t i = 0; i < count; i++) {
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
	panel->gaps = arena_copy(&spec->arena, sequence->gaps, count, sizeof(*panel->gaps));
	panel->gap_count = (uint8_t)count;
	panel->line_count = sequence->panel.line_count;
	memcpy(panel->step_line, sequence->panel.step_line, sizeof(panel->step_line));
}

void compile_sequence(struct spec *spec)
{
	if (spec_in_conflict(spec, TOPICS(POWER)) || spec->details.interval_count == 0)
		return;
	check_intervals(spec);
	if (!spec_is_sound(spec, TOPICS(POWER)))
		return;

	struct sequence sequence = { .spec = spec, .panel.format = PANELSPEC_TABLE_FORMAT };

	sequence.panel.gaps = sequence.gaps;
	list_lines(&sequence);

	struct verdict verdict = find_order(&sequence, true);

	if (verdict.fault == NO_FAULT)
		verdict = find_order(&sequence, false);
	if (verdict.fault == NO_FAULT)
		keep_sequence(spec, &sequence);
	else
		refuse_sequence(spec, verdict);
}
