/* SPDX-License-Identifier: MIT */
/* Works out an export's size, colour and polarities, and which porches are our own. */
#include "export/export.h"

#include "board/advice.h"
#include "report/facts.h"
#include "spec/min_typ_max.h"
#include "spec/vocabulary.h"
#include "timing/mode.h"

/* The typical value, or zero. */
static uint32_t typical_of(const struct panelspec_panel *panel, uint32_t key)
{
	return (uint32_t)greater_value(row_value(panel, key, 0), 0);
}

static uint32_t side_um(const struct panelspec_panel *panel, uint32_t key, uint32_t pixels)
{
	uint64_t by_pitch = (uint64_t)typical_of(panel, PANELSPEC_KEY_PIXEL_PITCH) * pixels / 1000;

	if (typical_of(panel, key))
		return typical_of(panel, key);
	return by_pitch <= INT32_MAX ? (uint32_t)by_pitch : 0;
}

/* The library gives no sync polarities for a DE-only mode, but a spec may still state them. */
void describe_picture(struct export *export)
{
	uint32_t *flags = &export->mode.flags, wanted = 0;

	panelspec_mode_polarities(export->panel, *flags, &wanted);
	for (const struct polarity *each = polarities; each < polarities + POLARITY_COUNT; each++) {
		const struct panelspec_table_fact *row = polarity_row(export->panel, each->key);
		uint32_t side = polarity_side(each, wanted);

		if (!side && row)
			side = typical_of(export->panel, row->key);
		*flags |= each->flag * side;
	}
	export->width_um = side_um(export->panel, PANELSPEC_KEY_ACTIVE_WIDTH, export->mode.hactive);
	export->height_um =
		side_um(export->panel, PANELSPEC_KEY_ACTIVE_HEIGHT, export->mode.vactive);
}

void describe_porches(struct export *export, struct panelspec_fit_options *options)
{
	const uint32_t keys =
		export->mode.flags & PANELSPEC_MODE_HV ? PANELSPEC_TABLE_HV_KEY_OFFSET : 0;
	struct phrase names = { "" };

	for (size_t i = 0; i < MODE_FIELD_COUNT; i++) {
		const struct panelspec_range *asked = fit_range(options, i);
		const struct panelspec_table_fact *row =
			stated_row(export->panel, keys + mode_fields[i].key);
		const int64_t value = *mode_field(&export->mode, i);

		if (!asked || (asked->max && asked->min == asked->max))
			continue;
		if (row && row->basis != PANELSPEC_BASIS_ASSUMED &&
		    (row->typ == value || (row->min == value && row->max == value)))
			continue;
		export->chosen_fields |= 1U << i;
		phrase_list(&names, ", ", "%s", mode_fields[i].property);
	}
	if (names.text[0])
		add_note(&export->findings,
			 "these values are assumed, as our own choice within the datasheet's "
			 "limits: %s",
			 names.text);
}

panelspec_status describe_color(struct export *export, uint32_t bits)
{
	const uint32_t deepest = export->panel->mapping[1] ? 8 : 6;
	const panelspec_status status =
		panelspec_color_mapping(export->panel, bits ? bits : deepest, &export->mapping);

	if (status != PANELSPEC_OK)
		return status;
	export->bits = bits ? bits : deepest;
	export->lvds = !is_parallel(export->mapping);
	export->dual_link =
		export->lvds && typical_of(export->panel, PANELSPEC_KEY_INTERFACE_LINKS) == 2;
	return PANELSPEC_OK;
}

void describe_signal(struct export *export)
{
	const struct phrase select = select_advice(export->panel, export->bits);
	struct phrase open = { "" };

	if (export->lvds && !(export->mode.flags & PANELSPEC_MODE_DE_LOW))
		export->mode.flags |= PANELSPEC_MODE_DE_HIGH;
	for (const struct polarity *each = polarities; each < polarities + POLARITY_COUNT; each++)
		if (!export->lvds && !polarity_side(each, export->mode.flags))
			phrase_list(&open, ", ", "%s", each->property);
	if (open.text[0])
		add_unjudged(&export->findings,
			     "the spec does not give these polarities, so take them from the "
			     "datasheet: %s",
			     open.text);
	add_doubts(&export->findings, export->panel, PANELSPEC_TOPIC_SELECT);
	if (select.text[0])
		add_note(&export->findings, "%s", select.text);
	if (export->dual_link && !export->own_driver)
		add_note(&export->findings,
			 "the panel has two LVDS links, each at half this clock. "
			 "Linux's panel-lvds binding lists one port, so the "
			 "compatible needs a binding like advantech,idk-2121wr's");
	if (!(export->mode.flags & PANELSPEC_MODE_HV) &&
	    typical_of(export->panel, PANELSPEC_KEY_SYNCS_LOW))
		add_note(&export->findings,
			 "the panel uses DE only, and needs the Hsync and Vsync bits held low");
}
