/* SPDX-License-Identifier: MIT */
/* Finds one panel's lines in another by name, and its syncs and straps wherever it gives them. */
#include "combine/match.h"

#include "spec/min_typ_max.h"

uint8_t line_in(const struct panelspec_panel *other, const struct panelspec_panel *panel,
		uint32_t line)
{
	int found = 0;

	return line_parse(other, panelspec_line_name(panel, line), &found, NULL) ? (uint8_t)found
										 : PANELSPEC_NONE;
}

struct panelspec_interval interval_in(const struct panelspec_panel *other,
				      const struct panelspec_panel *panel,
				      struct panelspec_interval interval)
{
	interval.from_line = line_in(other, panel, interval.from_line);
	interval.to_line = line_in(other, panel, interval.to_line);
	return interval;
}

panelspec_status hv_status(const struct panelspec_panel *panel)
{
	return panel->typical[1].clock_hz || panel->conflicts & TOPICS(TIMING_HV)
		       ? PANELSPEC_OK
		       : PANELSPEC_E_NOT_STATED;
}

bool is_spare_sync_row(const struct panelspec_panel *const *panels, size_t count, uint32_t key,
		       uint32_t offset)
{
	const uint32_t hsync = PANELSPEC_KEY_HSYNC_ACTIVE + offset;
	const uint32_t vsync = PANELSPEC_KEY_VSYNC_ACTIVE + offset;

	for (size_t i = 0; i < count; i++)
		if (panel_row(panels[i], hsync) || panel_row(panels[i], vsync))
			return key == PANELSPEC_KEY_SYNC_ACTIVE + offset;
	return key == hsync || key == vsync;
}

const struct panelspec_table_fact *effective_row(const struct panelspec_panel *panel, uint32_t key)
{
	static const struct panelspec_table_fact levels[] = {
		{ .basis = PANELSPEC_BASIS_STATED,
		  .min = PANELSPEC_ABSENT,
		  .typ = PANELSPEC_LEVEL_LOW,
		  .max = PANELSPEC_ABSENT },
		{ .basis = PANELSPEC_BASIS_STATED,
		  .min = PANELSPEC_ABSENT,
		  .typ = PANELSPEC_LEVEL_HIGH,
		  .max = PANELSPEC_ABSENT },
	};
	uint8_t level = key == PANELSPEC_KEY_REVERSE_SCAN                       ? panel->reverse
			: key == PANELSPEC_KEY_SELECT_6BIT && panel->mapping[0] ? panel->select[0]
			: key == PANELSPEC_KEY_SELECT_8BIT && panel->mapping[1]
				? panel->select[1]
				: PANELSPEC_LEVEL_NONE;

	return level && !stated_row(panel, key) ? &levels[level == PANELSPEC_LEVEL_HIGH]
						: polarity_row(panel, key);
}

uint8_t strap_level(const struct panelspec_panel *panel, const struct panelspec_table_pin *pin)
{
	size_t index = (size_t)(pin - panel->details->pins);
	uint32_t level = PANELSPEC_LEVEL_NONE;

	if (panelspec_strap_level(panel, index, 8, PANELSPEC_SCAN_REVERSED, &level) == PANELSPEC_OK)
		return (uint8_t)level;
	panelspec_strap_level(panel, index, 6, PANELSPEC_SCAN_REVERSED, &level);
	return other_level((uint8_t)level);
}

struct key_info with_role(uint32_t key, enum key_role role)
{
	struct key_info info = *key_info(key);

	info.role = role;
	return info;
}
