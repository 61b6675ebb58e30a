/* SPDX-License-Identifier: MIT */
/* Lays out Linux 6.12's power cycle, checks it with the library, and finds waits that pass. */
#include "board/linux_cycle.h"

#include "power/plan.h"
#include "power/power_text.h"
#include "spec/intervals.h"

enum action {
	OFF,
	ON,
	SLEEP,
	SLEEP_REST /* until that long after the last edge */
};

/* `what` is a line or a wait. The cycle ends as the next begins, which shows the off time. */
static const struct stage {
	enum action action;
	uint8_t what;
} stages[] = {
	{ ON, PANELSPEC_LINE_VCC },
	{ SLEEP, WAIT_VCC_STARTUP },
	{ SLEEP, WAIT_RESET },
	{ SLEEP, WAIT_INIT },
	{ SLEEP, WAIT_PREPARE },
	{ ON, PANELSPEC_LINE_SIGNAL },
	{ SLEEP, WAIT_ENABLE },
	{ ON, PANELSPEC_LINE_BACKLIGHT_PWM },
	{ SLEEP, WAIT_LED_FEED },
	{ ON, PANELSPEC_LINE_BACKLIGHT_SUPPLY },
	{ SLEEP, WAIT_LED_STARTUP },
	{ SLEEP, WAIT_POST_PWM },
	{ ON, PANELSPEC_LINE_BACKLIGHT_ENABLE },
	{ OFF, PANELSPEC_LINE_BACKLIGHT_ENABLE },
	{ SLEEP, WAIT_PWM_OFF },
	{ OFF, PANELSPEC_LINE_BACKLIGHT_SUPPLY },
	{ OFF, PANELSPEC_LINE_BACKLIGHT_PWM },
	{ SLEEP, WAIT_DISABLE },
	{ OFF, PANELSPEC_LINE_SIGNAL },
	{ SLEEP, WAIT_AUTOSUSPEND },
	{ OFF, PANELSPEC_LINE_VCC },
	{ SLEEP_REST, WAIT_UNPREPARE },
	{ SLEEP_REST, WAIT_FEED_OFF_ON },
	{ SLEEP, WAIT_VCC_FEED },
	{ SLEEP_REST, WAIT_OFF_ON },
	{ ON, PANELSPEC_LINE_VCC },
};

enum {
	STAGE_COUNT = LENGTH(stages),
	FIVE_LINES = (1 << PANELSPEC_LINE_FURTHER) - 1,
	AUTOSUSPEND_MS = 1000,
	MAX_CHANGES = 8 * WAIT_COUNT
};

const enum wait_id driver_waits[DELAY_COUNT] = { WAIT_PREPARE, WAIT_ENABLE, WAIT_DISABLE,
						 WAIT_UNPREPARE };
const char *const delay_names[DELAY_COUNT] = { "prepare", "enable", "disable", "unprepare" };

void add_autosuspend(struct linux_cycle *cycle)
{
	cycle->waits[WAIT_AUTOSUSPEND] = (struct wait){ .property = "power/autosuspend_delay_ms",
							.unit_us = US_PER_MS,
							.value = AUTOSUSPEND_MS };
}

void add_entry_delays(struct linux_cycle *cycle, const struct file_value delays_ms[DELAY_COUNT])
{
	static const char *const members[DELAY_COUNT] = { ".delay.prepare", ".delay.enable",
							  ".delay.disable", ".delay.unprepare" };

	for (size_t i = 0; i < DELAY_COUNT; i++)
		cycle->waits[driver_waits[i]] = (struct wait){ .property = members[i],
							       .unit_us = US_PER_MS,
							       .value = delays_ms[i].value,
							       .implied = !delays_ms[i].given };
	add_autosuspend(cycle);
	cycle->unwatched = BACKLIGHT_LINES;
	cycle->lit = true;
}

static uint64_t wait_us(const struct wait *wait)
{
	return (uint64_t)wait->value * wait->unit_us;
}

static bool is_backlight(uint32_t line)
{
	return line == PANELSPEC_LINE_LIGHT || (BACKLIGHT_LINES >> line & 1);
}

/* The light goes on with the last switched backlight line, and off with the first. */
static size_t stage_of(const struct linux_cycle *cycle, uint32_t line, bool on)
{
	const uint32_t lines =
		line == PANELSPEC_LINE_LIGHT
			? BACKLIGHT_LINES & ~(cycle->unswitched | cycle->board->lacking_lines)
			: 1U << line;
	size_t found = 0;

	for (size_t i = 0; i < STAGE_COUNT - 1; i++)
		if (stages[i].action == (on ? ON : OFF) && lines >> stages[i].what & 1 &&
		    (on || !found))
			found = i;
	return found;
}

/* With `as_light`, every backlight line switches when the light does. Returns the count. */
static size_t lay_out(const struct linux_cycle *cycle, bool as_light,
		      struct panelspec_event events[STAGE_COUNT])
{
	uint64_t slept_us = 0;
	uint32_t now_us = 0;
	size_t count = 0;

	for (size_t i = 0; i < STAGE_COUNT; i++) {
		const struct stage *stage = &stages[i];
		const bool on = stage->action == ON;
		uint32_t lines = 1U << stage->what;

		if (stage->action >= SLEEP) {
			const uint64_t us = wait_us(&cycle->waits[stage->what]);

			if (stage->action == SLEEP)
				slept_us += us;
			else if (us > slept_us)
				slept_us = us;
			continue;
		}
		if (as_light && is_backlight(stage->what))
			lines = i == stage_of(cycle, PANELSPEC_LINE_LIGHT, on) ? BACKLIGHT_LINES
									       : 0;
		for (uint8_t line = 0; lines >> line; line++) {
			if (!(lines >> line & 1))
				continue;
			now_us += (uint32_t)(slept_us < INT32_MAX ? slept_us : INT32_MAX);
			slept_us = 0;
			events[count++] =
				(struct panelspec_event){ .at_us = now_us, .line = line, .on = on };
		}
	}
	return count;
}

static uint32_t waits_between(const struct linux_cycle *cycle,
			      const struct panelspec_interval *interval,
			      const struct panelspec_finding *finding)
{
	const size_t from = stage_of(cycle, finding->from_line, edge_is_on(interval->from_edge));
	const size_t to = is_off_time(interval) ? STAGE_COUNT
						: stage_of(cycle, finding->to_line,
							   edge_is_on(interval->to_edge));
	uint32_t waits = 0;

	for (size_t i = from; i < to; i++)
		if (stages[i].action >= SLEEP)
			waits |= 1U << stages[i].what;
	return waits;
}

/* Keeps the worst finding of each interval. */
static void keep(const struct linux_cycle *cycle, bool as_light, struct panelspec_finding finding,
		 struct interval_verdict *verdicts)
{
	struct interval_verdict *both = &verdicts[finding.interval];
	struct verdict *kept = as_light ? &both->at_light : &both->at_lines;
	struct panelspec_interval interval = { 0 };

	panelspec_get_interval(cycle->panel, finding.interval, &interval);
	if (finding.rule == PANELSPEC_RULE_NOT_JUDGED ||
	    (kept->finding.rule && finding.severity <= kept->finding.severity))
		return;
	/* If an interval ends at an additional line, the finding has the whole chain's ends. */
	if (as_light ? is_backlight(finding.from_line) == is_backlight(finding.to_line)
		     : finding.from_line == PANELSPEC_LINE_LIGHT ||
			       finding.to_line == PANELSPEC_LINE_LIGHT)
		return;
	if (as_light)
		*(is_backlight(finding.to_line) ? &finding.to_line : &finding.from_line) =
			PANELSPEC_LINE_LIGHT;
	kept->finding = finding;
	kept->waits = interval_is_ramp(&interval) ? 0 : waits_between(cycle, &interval, &finding);
}

static panelspec_status trace(const struct linux_cycle *cycle, bool as_light,
			      struct cycle_verdicts *verdicts)
{
	const uint32_t shown = as_light ? BACKLIGHT_LINES : 0;
	const struct panelspec_trace_options options = {
		.flags = PANELSPEC_TRACE_REPORT_ALL,
		.unwatched_lines = (cycle->unwatched & ~shown) | ~(uint32_t)FIVE_LINES,
	};
	struct panelspec_wide_board wide = board_widen(cycle->board);
	struct panelspec_event events[STAGE_COUNT];
	struct panelspec_finding findings[8 * LENGTH(verdicts->items)];
	size_t event_count = lay_out(cycle, as_light, events), count = 0;

	wide.board.lacking_lines = (wide.board.lacking_lines | cycle->unswitched) & ~shown;
	panelspec_status status =
		panelspec_trace_check(cycle->panel, &wide.board, &options, events, event_count,
				      findings, LENGTH(findings), &count);
	if (status == PANELSPEC_E_LIMITS)
		status = PANELSPEC_OK;
	for (size_t i = 0; status == PANELSPEC_OK && i < count; i++)
		keep(cycle, as_light, findings[i], verdicts->items);
	return status;
}

panelspec_status trace_cycle(const struct linux_cycle *cycle, struct cycle_verdicts *verdicts)
{
	*verdicts = (struct cycle_verdicts){ .count = cycle->panel->gap_count };
	const panelspec_status status = trace(cycle, false, verdicts);

	if (status != PANELSPEC_OK || !cycle->lit || !stage_of(cycle, PANELSPEC_LINE_LIGHT, true))
		return status;
	return trace(cycle, true, verdicts);
}

uint32_t settable_waits(const struct linux_cycle *cycle, uint32_t waits)
{
	for (size_t i = 0; i < WAIT_COUNT; i++)
		if (!cycle->waits[i].property)
			waits &= ~(1U << i);
	return waits;
}

uint32_t unknown_waits(const struct linux_cycle *cycle, uint32_t waits)
{
	for (size_t i = 0; i < WAIT_COUNT; i++)
		if (!cycle->waits[i].unknown)
			waits &= ~(1U << i);
	return waits;
}

bool is_fixable(const struct linux_cycle *cycle, const struct verdict *verdict)
{
	const uint32_t rule = verdict->finding.rule;

	return settable_waits(cycle, verdict->waits) &&
	       (rule == PANELSPEC_RULE_OVER_MAX ||
		(rule == PANELSPEC_RULE_UNDER_MIN && !unknown_waits(cycle, verdict->waits)));
}

/* Shortens the longest wait. Lengthens the panel driver's own wait, or else the last one. */
static size_t wait_to_change(const struct linux_cycle *cycle, const struct verdict *verdict)
{
	const uint32_t waits = settable_waits(cycle, verdict->waits);
	const bool shorten = verdict->finding.rule == PANELSPEC_RULE_OVER_MAX;
	size_t chosen = WAIT_COUNT;

	for (size_t i = 0; i < WAIT_COUNT; i++)
		if (waits >> i & 1 && (!shorten || chosen == WAIT_COUNT ||
				       wait_us(&cycle->waits[i]) > wait_us(&cycle->waits[chosen])))
			chosen = i;
	for (size_t i = 0; !shorten && i < LENGTH(driver_waits); i++)
		if (waits >> driver_waits[i] & 1)
			chosen = driver_waits[i];
	return chosen;
}

/* What the search has done to one wait so far. */
struct history {
	bool lengthened;
	unsigned undone; /* how often a maximum has taken back what a minimum needed */
};

/*
 * A wait that is too long is set to zero, and a later round gives it what the minimums need. If a
 * maximum objects to that again, no value keeps both, and the wait is left at the minimum.
 */
static void change_wait(struct linux_cycle *cycle, const struct verdict *verdict,
			struct history history[WAIT_COUNT])
{
	const size_t id = wait_to_change(cycle, verdict);
	struct wait *wait = &cycle->waits[id];
	uint64_t us = (uint64_t)verdict->finding.limit;

	if (verdict->finding.rule == PANELSPEC_RULE_OVER_MAX) {
		history[id].undone += history[id].lengthened;
		wait->max_interval = verdict->finding.interval;
		wait->in_conflict = history[id].undone > 1;
		if (!wait->in_conflict)
			wait->value = 0;
		return;
	}
	if (id != WAIT_UNPREPARE && id != WAIT_OFF_ON)
		us += wait_us(wait) - (uint64_t)verdict->finding.value;
	wait->value = (uint32_t)((us + wait->unit_us - 1) / wait->unit_us);
	wait->min_interval = verdict->finding.interval;
	history[id].lengthened = true;
}

/* A wait that is in conflict may still grow, so that it keeps every minimum. */
static bool needs_change(const struct linux_cycle *cycle, const struct verdict *verdict)
{
	return is_fixable(cycle, verdict) &&
	       !(verdict->finding.rule == PANELSPEC_RULE_OVER_MAX &&
		 cycle->waits[wait_to_change(cycle, verdict)].in_conflict);
}

bool fix_cycle(struct linux_cycle *cycle)
{
	struct history history[WAIT_COUNT] = { 0 };

	for (size_t i = 0; i < WAIT_COUNT; i++)
		cycle->waits[i].in_conflict = false;
	for (size_t changes = 0; changes < MAX_CHANGES; changes++) {
		struct cycle_verdicts verdicts;
		const bool traced = trace_cycle(cycle, &verdicts) == PANELSPEC_OK;
		struct verdict breach = { 0 };

		for (size_t i = 0; traced && !breach.waits && i < verdicts.count; i++)
			if (needs_change(cycle, &verdicts.items[i].at_lines))
				breach = verdicts.items[i].at_lines;
			else if (needs_change(cycle, &verdicts.items[i].at_light))
				breach = verdicts.items[i].at_light;
		if (!breach.waits)
			return true;
		change_wait(cycle, &breach, history);
	}
	return false;
}

struct phrase conflict_between(const struct linux_cycle *corrected, uint32_t waits)
{
	for (size_t i = 0; i < WAIT_COUNT; i++) {
		const struct wait *wait = &corrected->waits[i];

		if (!(waits >> i & 1) || !wait->in_conflict)
			continue;
		const char *longer = panelspec_interval_name(corrected->panel, wait->min_interval);
		const char *shorter = panelspec_interval_name(corrected->panel, wait->max_interval);

		if (wait->min_interval == wait->max_interval)
			return phrase("no value of %s keeps both the minimum and the maximum of %s",
				      wait->property, longer);
		return phrase("no value of %s keeps both the minimum of %s and the maximum of %s",
			      wait->property, longer, shorter);
	}
	return phrase("%s", "");
}
