/* SPDX-License-Identifier: MIT */
/* The names and kinds of a power sequence's lines and intervals. */
#include "plan.h"

/* These are arrays because gcc keeps string literals even in firmware that never uses them. */
static const char common_names[PANELSPEC_LINE_FURTHER][sizeof("backlight_supply")] = {
	"vcc", "signal", "backlight_supply", "backlight_enable", "backlight_pwm"
};
static const uint8_t common_kinds[PANELSPEC_LINE_FURTHER] = {
	PANELSPEC_KIND_SUPPLY, PANELSPEC_KIND_SIGNAL, PANELSPEC_KIND_SUPPLY, PANELSPEC_KIND_CONTROL,
	PANELSPEC_KIND_CONTROL
};

static const struct panelspec_table_line *additional_line(const struct panelspec_panel *panel,
							  uint32_t line)
{
	const struct panelspec_table2_panel *wide = pspec_format_2(panel);

	line -= PANELSPEC_LINE_FURTHER;
	return wide && line < wide->further_count ? &wide->further[line] : NULL;
}

panelspec_status panelspec_line_at(const struct panelspec_panel *panel, size_t index,
				   uint32_t *line)
{
	panelspec_status status =
		line ? pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_POWER)) : PANELSPEC_E_ARGUMENT;

	if (status)
		return status;
	if (index >= panel->line_count)
		return PANELSPEC_E_NOT_FOUND;
	*line = pspec_step_lines(panel)[index];
	return PANELSPEC_OK;
}

const char *panelspec_line_name(const struct panelspec_panel *panel, uint32_t line)
{
	const struct panelspec_table_line *additional;

	if (pspec_usable(panel, 0))
		return NULL;
	if (line < PANELSPEC_LINE_FURTHER)
		return common_names[line];
	additional = additional_line(panel, line);
	return additional ? additional->name : NULL;
}

panelspec_status panelspec_line_kind(const struct panelspec_panel *panel, uint32_t line,
				     uint32_t *kind)
{
	panelspec_status status = kind ? pspec_usable(panel, 0) : PANELSPEC_E_ARGUMENT;
	const struct panelspec_table_line *additional;

	if (status)
		return status;
	additional = additional_line(panel, line);
	if (!additional && line >= PANELSPEC_LINE_FURTHER)
		return PANELSPEC_E_NOT_FOUND;
	*kind = additional ? additional->kind : common_kinds[line];
	return PANELSPEC_OK;
}

panelspec_status panelspec_line_ramp(const struct panelspec_panel *panel, uint32_t line,
				     uint32_t on, uint32_t *ramp)
{
	uint32_t kind = 0;
	panelspec_status status =
		ramp && on <= 1 ? panelspec_line_kind(panel, line, &kind) : PANELSPEC_E_ARGUMENT;

	if (status)
		return status;
	if (kind != PANELSPEC_KIND_SUPPLY)
		return PANELSPEC_E_NOT_FOUND;
	*ramp = pspec_rise_of(line) + !on;
	return PANELSPEC_OK;
}

panelspec_status panelspec_interval_frames(const struct panelspec_panel *panel, size_t index,
					   struct panelspec_range *frames)
{
	struct panelspec_interval interval;
	panelspec_status status = panelspec_get_interval(panel, index, frames ? &interval : NULL);

	if (!frames || status)
		return status;
	frames->min = interval.reserved[0] | (uint32_t)interval.reserved[1] << 8;
	frames->max = interval.reserved[2] | (uint32_t)interval.reserved[3] << 8;
	return PANELSPEC_OK;
}

const char *panelspec_interval_name(const struct panelspec_panel *panel, size_t index)
{
	const char *name;

	if (pspec_usable(panel, 0) || index >= panel->gap_count)
		return NULL;
	for (name = panel->gap_names; index; name++)
		index -= !*name;
	return name;
}
