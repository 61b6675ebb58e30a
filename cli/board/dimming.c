/* SPDX-License-Identifier: MIT */
/* A PWM backlight's period and brightness table, against the panel. */
#include <inttypes.h>
#include <stdlib.h>

#include "board/brightness_table.h"
#include "board/inspection.h"
#include "report/facts.h"
#include "report/refusal.h"
#include "spec/min_typ_max.h"

enum {
	MAX_BRIGHTNESS_LEVELS = 8192,
	MAX_LISTED_LEVELS = 8,
	/* A lone argument of `pwms` is a period on some controllers, and a channel on others. */
	MAX_PWM_CHANNEL = 255
};

struct dimming {
	const struct inspection *inspection;
	const struct panelspec_panel *panel;
	const struct tree_reader *reader;
	const struct tree_node *node;
	struct phrase path;
	struct findings *findings;
	uint32_t given_ns, period_ns; /* the second is the nearest legal one */
	struct levels levels;
	uint32_t scale;
	bool is_default;
};

/* <&pwm channel period flags>, where the flags may be a macro, or <&pwm period>. */
static bool read_period(struct dimming *d)
{
	struct tree_property *pwms = tree_take(d->reader, d->node, "pwms");

	if (!pwms) {
		add_unchecked(d->findings, "the dimming",
			      "the dimming of %s was not checked: it has no pwms here",
			      d->path.text);
		return false;
	}
	const struct tree_value *value = &pwms->value;
	const size_t cells = value->size / CELL_SIZE;
	const bool lone = cells >= 2 && value_cell(value, 1) > MAX_PWM_CHANNEL &&
			  (cells == 2 || value_cell(value, 2) <= MAX_PWM_CHANNEL);

	if (cells < 3 && (value->doubt || value->size % CELL_SIZE)) {
		tree_fault(d->reader, pwms, "expected <&pwm channel period>");
		return false;
	}
	if (cells < 3 && !lone) {
		add_unjudged(d->findings, "%s was not checked: its pwms gives no period",
			     d->path.text);
		return false;
	}
	const size_t at = lone ? 1 : 2;

	d->given_ns = value_cell(value, at);
	if (value->doubt || (cells > at + 1 && value_cell(value, at + 1)))
		add_unchecked(d->findings, "the PWM's polarity",
			      "the polarity in the pwms of %s, which is taken to match the board",
			      d->path.text);
	return true;
}

/* If another file declares the node, it may give what this one does not. */
static bool is_whole_pwm_backlight(const struct dimming *d)
{
	return !d->node->external && tree_is_compatible(d->reader->tree, d->node, "pwm-backlight");
}

static bool read_levels(struct dimming *d)
{
	struct tree_property *table = tree_take(d->reader, d->node, "brightness-levels");
	const size_t count = table ? table->value.size / CELL_SIZE : 0;

	if (table && (table->value.doubt || table->value.reference ||
		      table->value.size % CELL_SIZE || count > MAX_BRIGHTNESS_LEVELS)) {
		tree_fault(
			d->reader, table,
			phrase("expected at most %d 32-bit numbers", MAX_BRIGHTNESS_LEVELS).text);
		return false;
	}
	if (!count && !is_whole_pwm_backlight(d)) {
		add_unjudged(d->findings,
			     "the duty was not checked: %s has no brightness-levels here",
			     d->path.text);
		return false;
	}
	d->is_default = !count;
	if (d->is_default) {
		d->levels = default_levels(d->period_ns);
		return true;
	}
	d->levels = (struct levels){ xcalloc(count, sizeof(uint32_t)), count, 0 };
	for (size_t i = 0; i < count; i++)
		d->levels.entries[i] = value_cell(&table->value, i);
	tree_number(d->reader, d->node, "num-interpolated-steps", &d->levels.steps);
	return true;
}

static uint32_t duty_of(const struct dimming *d, uint32_t entry)
{
	return (uint32_t)(((uint64_t)entry * d->period_ns + d->scale - 1) / d->scale);
}

static struct phrase duty_text(const struct dimming *d, uint32_t duty_ns)
{
	uint64_t hundredths = ((uint64_t)duty_ns * 10000 + d->period_ns / 2) / d->period_ns;

	return phrase("%s (%s)", amount((int64_t)hundredths * 100, PANELSPEC_UNIT_PPM).text,
		      amount(duty_ns, PANELSPEC_UNIT_NS).text);
}

static uint32_t legal_duty(const struct dimming *d, uint32_t duty_ns)
{
	uint32_t period_ns = d->period_ns;

	panelspec_pwm_clamp(d->panel, &period_ns, &duty_ns, NULL);
	return duty_ns;
}

static struct phrase table_advice(const struct dimming *d)
{
	const struct legal_levels table = legal_levels(d->panel, d->period_ns);
	const bool has_steps = tree_get(d->reader->tree, d->node, "num-interpolated-steps");

	return phrase("for pwm-backlight, set brightness-levels = <%s> and "
		      "default-brightness-level = <%zu>%s",
		      table.entries.text, table.default_level,
		      has_steps ? " and num-interpolated-steps = <1>" : "");
}

static void report_dim_levels(const struct dimming *d, uint32_t dimmest, uint32_t min_ns)
{
	const struct levels *levels = &d->levels;
	const struct phrase limit =
		phrase("under the minimum duty, %s at a period of %s", duty_text(d, min_ns).text,
		       amount(d->period_ns, PANELSPEC_UNIT_NS).text);
	struct phrase listed = { "" };
	size_t count = 0, last = 0;

	for (size_t i = 1; i < levels->count; i++) {
		if (!levels->entries[i] || duty_of(d, levels->entries[i]) >= min_ns)
			continue;
		last = i;
		if (++count <= MAX_LISTED_LEVELS)
			phrase_list(&listed, ", ", "%" PRIu32, levels->entries[i]);
	}
	if (d->is_default) {
		add_error_if(d->findings, !d->inspection->partial, "brightness_levels_under_min",
			     "%s%s has no brightness-levels, and levels 1 to %zu of the kernel's "
			     "own %zu%s are %s; %s",
			     unless_included(d->inspection), d->path.text, last, levels->count,
			     last >= levels->count / 2 ? ", with the one that it boots at," : "",
			     limit.text, table_advice(d).text);
		return;
	}
	if (count > MAX_LISTED_LEVELS)
		phrase_add(&listed, " and %zu more", count - MAX_LISTED_LEVELS);
	if (!count)
		listed = phrase("interpolated from %" PRIu32, dimmest);
	add_error(d->findings, "brightness_levels_under_min",
		  "%s: brightness-levels %s (of %" PRIu32 ") %s %s; start at %" PRIu64 "%s",
		  d->path.text, listed.text, d->scale, count == 1 ? "is" : "are", limit.text,
		  (uint64_t)(min_ns - 1) * d->scale / d->period_ns + 1,
		  levels->steps > 1 ? ", with no 0 to interpolate from" : "");
}

static bool check_levels(struct dimming *d)
{
	const struct levels *levels = &d->levels;
	const struct panelspec_range used = levels_in_use(levels);

	d->scale = levels_scale(levels);
	if (levels->entries[levels->count > 2] > levels->entries[levels->count - 1] || !used.max) {
		add_unjudged(
			d->findings, "the duty was not checked: the brightness-levels of %s %s",
			d->path.text,
			d->scale && levels->count > 1 ? "fall, so the board seems to invert the PWM"
						      : "never light it");
		return false;
	}
	const uint32_t min_ns = legal_duty(d, duty_of(d, used.min));
	const uint32_t top_ns = (uint32_t)((uint64_t)used.max * d->period_ns / d->scale);

	if (min_ns > duty_of(d, used.min))
		report_dim_levels(d, used.min, min_ns);
	if (legal_duty(d, top_ns) < top_ns)
		add_error(d->findings, "brightness_levels_over_max",
			  "%s: the highest of brightness-levels is %s, and the maximum duty is %s; "
			  "%s",
			  d->path.text, duty_text(d, top_ns).text,
			  duty_text(d, legal_duty(d, top_ns)).text, table_advice(d).text);
	return true;
}

static void report_period(const struct dimming *d)
{
	const struct min_typ_max hz = row_values(stated_row(d->panel, PANELSPEC_KEY_PWM_FREQUENCY));
	const bool too_short = d->given_ns < d->period_ns;
	const int32_t limit_hz = too_short ? hz.max : hz.min;
	const struct phrase frequency =
		phrase(", which is %s%s", amount(limit_hz, PANELSPEC_UNIT_HZ).text,
		       fact_citation(d->panel, PANELSPEC_KEY_PWM_FREQUENCY).text);

	add_error(d->findings, too_short ? "pwm_period_under_min" : "pwm_period_over_max",
		  "%s: the period of %" PRIu32 " ns in pwms is %s of %" PRIu32 " ns%s",
		  d->path.text, d->given_ns, too_short ? "under the minimum" : "over the maximum",
		  d->period_ns, limit_hz > 0 ? frequency.text : "");
}

static bool check_period(struct dimming *d)
{
	uint32_t duty_ns = 1, flags = 0;

	d->period_ns = d->given_ns ? d->given_ns : 1;
	panelspec_status status = panelspec_pwm_clamp(d->panel, &d->period_ns, &duty_ns, &flags);
	if (status == PANELSPEC_E_NO_SOLUTION)
		add_error(d->findings, "pwm_no_solution",
			  "%s: the period of %" PRIu32 " ns in pwms leaves no legal duty",
			  d->path.text, d->given_ns);
	else if (status == PANELSPEC_E_CONFLICT)
		add_error(d->findings, "pwm_no_solution", "%s",
			  status_text(d->panel, status, PANELSPEC_TOPIC_BACKLIGHT).text);
	else if (status != PANELSPEC_OK)
		add_unchecked(d->findings, "the dimming", "%s was not checked: %s", d->path.text,
			      status_text(d->panel, status, PANELSPEC_TOPIC_BACKLIGHT).text);
	else if (d->period_ns != d->given_ns)
		report_period(d);
	else if (flags & PANELSPEC_CLAMP_NONLINEAR)
		add_warning(d->findings, "pwm_nonlinear",
			    "%s: dimming may not be linear at the period of %" PRIu32 " ns in pwms",
			    d->path.text, d->period_ns);
	return status == PANELSPEC_OK;
}

void check_dimming(struct inspection *inspection, const struct tree_node *backlight,
		   struct findings *findings)
{
	const struct tree_reader *reader = &inspection->reader;
	struct dimming d = { inspection, inspection->panel,    reader,
			     backlight,  tree_path(backlight), .findings = findings };
	const bool has_table = tree_take(reader, backlight, "brightness-levels");

	if (is_whole_pwm_backlight(&d) && has_table &&
	    !tree_has(reader, backlight, "default-brightness-level"))
		add_warning(inspection->of_board, "brightness_default_missing",
			    "%s%s has brightness-levels and no default-brightness-level, so "
			    "pwm-backlight will not start; add one",
			    unless_included(inspection), d.path.text);
	tree_take(reader, backlight, "num-interpolated-steps");
	tree_take(reader, backlight, "default-brightness-level");
	if (!read_period(&d) || !check_period(&d))
		return;
	add_note(inspection->checked, "the PWM's period");
	if (!tree_is_compatible(reader->tree, backlight, "panelspec,backlight")) {
		if (read_levels(&d) && check_levels(&d))
			add_note(inspection->checked, "the brightness levels");
	} else if (has_table && read_levels(&d) &&
		   (d.levels.count < 2 || !levels_scale(&d.levels))) {
		/* It spreads any other table over the legal duties. */
		add_error(findings, "driver_refuses",
			  "panelspec's driver will not probe, as brightness-levels of %s has no "
			  "level to light; remove the property",
			  d.path.text);
	}
	free(d.levels.entries);
}
