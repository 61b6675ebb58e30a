/* SPDX-License-Identifier: MIT */
/*
 * The rest of the library trusts its tables, because the generator made them. This file checks the
 * same guarantees on a loaded table. Code that starts to rely on a new one must add it here.
 */
#include "load_check.h"

#include "fit_axis.h"
#include "plan.h"

#define LONGEST_LINE_NAME 31
#define BOTH_MODES (PANELSPEC_TABLE_DEFAULT_MODE | PANELSPEC_TABLE_HV_MODE)
#define BACKLIGHT_LINES \
	(PANELSPEC_MASK_BACKLIGHT_SUPPLY | PANELSPEC_MASK_BACKLIGHT_ENABLE | \
	 PANELSPEC_MASK_BACKLIGHT_PWM)

static int settings_valid(const struct panelspec_panel *panel)
{
	uint32_t six = panel->mapping[0], eight = panel->mapping[1];
	uint32_t polarities = panel->step_line[PANELSPEC_TABLE_POLARITIES];

	if (six && six != PANELSPEC_MAPPING_JEIDA_18 && six != PANELSPEC_MAPPING_RGB666)
		return 0;
	if (eight && eight != PANELSPEC_MAPPING_VESA_24 && eight != PANELSPEC_MAPPING_JEIDA_24 &&
	    eight != PANELSPEC_MAPPING_RGB888)
		return 0;
	/* Each polarity has two bits, of which at most one may be set. */
	if (polarities & polarities >> 1 & 0x55)
		return 0;
	return !(panel->conflicts >> PANELSPEC_TABLE_TOPICS) &&
	       panel->backlight <= PANELSPEC_BACKLIGHT_CCFL &&
	       panel->select[0] <= PANELSPEC_LEVEL_HIGH &&
	       panel->select[1] <= PANELSPEC_LEVEL_HIGH && panel->reverse <= PANELSPEC_LEVEL_HIGH;
}

/* The use bits that a limit with this key must have, or PSPEC_U32_MAX if it cannot be a limit. */
static uint32_t use_of(uint32_t key)
{
	uint32_t mode = PANELSPEC_TABLE_DEFAULT_MODE;

	switch (key) {
	case PANELSPEC_KEY_HACTIVE:
	case PANELSPEC_KEY_VACTIVE:
		return BOTH_MODES;
	case PANELSPEC_KEY_PWM_FREQUENCY:
	case PANELSPEC_KEY_LAMP_CURRENT:
	case PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT:
	case PANELSPEC_KEY_LED_CURRENT:
	case PANELSPEC_KEY_ABSOLUTE_LED_CURRENT:
		return 0;
	default:
		break;
	}
	if (key > PANELSPEC_TABLE_HV_KEY_OFFSET) {
		key -= PANELSPEC_TABLE_HV_KEY_OFFSET;
		mode = PANELSPEC_TABLE_HV_MODE;
	}
	if (key == PANELSPEC_KEY_HSTART || key == PANELSPEC_KEY_VSTART ||
	    key == PANELSPEC_KEY_REFRESH_ADVISED)
		return mode | PANELSPEC_TABLE_ADVICE;
	if (key == PANELSPEC_KEY_LINE_PERIOD || key == PANELSPEC_KEY_LINE_RATE)
		return mode;
	if (key >= PANELSPEC_KEY_CLOCK && key <= PANELSPEC_KEY_REFRESH &&
	    key != PANELSPEC_KEY_HACTIVE && key != PANELSPEC_KEY_VACTIVE)
		return mode;
	return PSPEC_U32_MAX;
}

static int value_valid(int32_t value)
{
	return value >= 0 || value == PANELSPEC_ABSENT;
}

static int limits_valid(const struct panelspec_panel *panel)
{
	for (size_t i = 0; i < panel->limit_count; i++) {
		const struct panelspec_table_limit *limit = &panel->limits[i];

		/* A repeated key would be enforced by some functions, and missed by others. */
		if (limit->use != use_of(limit->key) || pspec_limit(panel, limit->key) != limit)
			return 0;
		if (limit->basis < PANELSPEC_BASIS_STATED || limit->basis > PANELSPEC_BASIS_ASSUMED)
			return 0;
		if (!value_valid(limit->min) || !value_valid(limit->typ) ||
		    !value_valid(limit->max) || pspec_least(limit) > pspec_most(limit))
			return 0;
	}
	return 1;
}

/* The search for a mode multiplies the two totals in 32 bits. */
static int axis_valid(const uint16_t *axis)
{
	return axis[PSPEC_ACTIVE] && axis[PSPEC_SYNC] &&
	       (uint32_t)axis[PSPEC_ACTIVE] + axis[PSPEC_FRONT_PORCH] + axis[PSPEC_SYNC] +
			       axis[PSPEC_BACK_PORCH] <=
		       PSPEC_MAX_TOTAL;
}

/* Drivers use the typical mode without checking it, so it must be legal. */
static int typical_valid(const struct panelspec_panel *panel, uint32_t hv)
{
	struct panelspec_mode mode;

	if (panelspec_mode_typical(panel, hv, &mode))
		return 1; /* there is no such mode, and every function says so */
	return axis_valid(panel->typical[hv].h) && axis_valid(panel->typical[hv].v) &&
	       !panelspec_mode_check(panel, &mode, NULL, 0, NULL);
}

static int duties_valid(const struct panelspec_panel *panel)
{
	for (size_t i = 0; i < panel->duty_count; i++) {
		const struct panelspec_table_duty *duty = &panel->duties[i];

		if (duty->from_hz > duty->to_hz || duty->min_ppm > duty->max_ppm ||
		    duty->max_ppm > PSPEC_MILLION ||
		    (duty->flags && duty->flags != PANELSPEC_CLAMP_NONLINEAR))
			return 0;
	}
	return 1;
}

/* Drivers build the names of device-tree properties from it. */
static int line_name_valid(const char *name)
{
	size_t length = 0;

	for (; name[length]; length++) {
		char c = name[length];

		if (!(c >= 'a' && c <= 'z') && !(c >= 'A' && c <= 'Z') && !(c >= '0' && c <= '9') &&
		    c != '_' && c != '-')
			return 0;
	}
	return length && length <= LONGEST_LINE_NAME;
}

/* Each line that goes on is a known one, goes on once, and goes off once. */
static int lines_valid(const struct panelspec_table2_panel *loaded)
{
	uint32_t count = loaded->panel.line_count, lines_on = 0;

	for (size_t i = 0; i < loaded->further_count; i++) {
		const struct panelspec_table_line *line = &loaded->further[i];

		if (line->kind < PANELSPEC_KIND_SUPPLY || line->kind > PANELSPEC_KIND_RESET ||
		    !line_name_valid(line->name))
			return 0;
	}
	for (uint32_t step = 0; step < 2 * count; step++) {
		uint32_t line = loaded->step_line[step];

		if (line >= (uint32_t)PANELSPEC_LINE_FURTHER + loaded->further_count ||
		    (lines_on >> line & 1) != (step >= count))
			return 0;
		lines_on ^= PSPEC_BIT(line);
	}
	return 1;
}

static int is_backlight_step(const struct panelspec_panel *panel, uint32_t step)
{
	return (PSPEC_BIT(pspec_step_line(panel, step)) & BACKLIGHT_LINES) != 0;
}

/* A gap runs forward within power-on or within power-down, and only its own supply has a ramp. */
static int gap_steps_valid(const struct panelspec_panel *panel,
			   const struct panelspec_table_gap *gap)
{
	uint32_t lines = panel->line_count, on = gap->from < lines, ramp = PANELSPEC_TABLE_NO_RAMP;

	if (gap->from > gap->to || gap->from >= 2 * lines || gap->to > (on ? lines - 1 : 2 * lines))
		return 0;
	if (gap->breach == PANELSPEC_BREACH_AT_LIGHT &&
	    is_backlight_step(panel, gap->from) == is_backlight_step(panel, gap->to))
		return 0;
	if (gap->ramp == PANELSPEC_TABLE_NO_RAMP)
		return !pspec_is_ramp(gap);
	return !panelspec_line_ramp(panel, pspec_step_line(panel, gap->from), on, &ramp) &&
	       gap->ramp == ramp;
}

/* The planner's sums stay within 32 bits only with times this short. */
static int gap_times_valid(const struct panelspec_panel *panel,
			   const struct panelspec_table_gap *gap)
{
	if (gap->max_us == PANELSPEC_TABLE_NO_MAX)
		return gap->min_us <= PANELSPEC_MAX_DELAY_US;
	/* The off time has no maximum. */
	return gap->min_us <= gap->max_us && gap->max_us <= PANELSPEC_MAX_DELAY_US &&
	       gap->to != 2U * panel->line_count;
}

/* Gaps are sorted by their last step. A step has at most one ramp, which comes last. */
static int may_follow(const struct panelspec_table_gap *earlier,
		      const struct panelspec_table_gap *gap)
{
	return earlier->to < gap->to || (earlier->to == gap->to && !pspec_is_ramp(earlier));
}

static int gaps_valid(const struct panelspec_panel *panel)
{
	const struct panelspec_table_gap *deadline = NULL;
	uint32_t deadlines = 0;

	if (panel->gap_count > PANELSPEC_TABLE_MAX_INTERVALS ||
	    (panel->line_count && !panel->gap_count))
		return 0;
	for (size_t i = 0; i < panel->gap_count; i++) {
		const struct panelspec_table_gap *gap = &panel->gaps[i];

		if (gap->breach > PANELSPEC_BREACH_AT_LIGHT || !gap_steps_valid(panel, gap) ||
		    !gap_times_valid(panel, gap) || (i && !may_follow(gap - 1, gap)))
			return 0;
		if (pspec_is_ramp(gap) || gap->max_us == PANELSPEC_TABLE_NO_MAX)
			continue;
		/* A plan keeps one deadline for a step, so its maximums must share their start. */
		if (!deadline || deadline->to != gap->to)
			deadlines++;
		else if (deadline->from != gap->from)
			return 0;
		deadline = gap;
	}
	return deadlines <= PANELSPEC_TABLE2_MAX_DEADLINES;
}

int pspec_is_consistent(const struct panelspec_table2_panel *loaded)
{
	const struct panelspec_panel *panel = &loaded->panel;

	/* The typical modes are checked with the limits, and the gaps with the lines. */
	return settings_valid(panel) && limits_valid(panel) && typical_valid(panel, 0) &&
	       typical_valid(panel, PANELSPEC_MODE_HV) && duties_valid(panel) &&
	       lines_valid(loaded) && gaps_valid(panel);
}
