/* SPDX-License-Identifier: MIT */
/* The table of polarities, and their wording. */
#include "timing/mode.h"

#include "report/facts.h"
#include "spec/keys.h"
#include "spec/min_typ_max.h"

static const char *const levels[] = { "low", "high" };
static const char *const edges[] = { "falling", "rising" };

const struct polarity polarities[POLARITY_COUNT] = {
	{ PANELSPEC_KEY_HSYNC_ACTIVE, PANELSPEC_MODE_HSYNC_LOW, "Hsync is active", levels,
	  "hsync-active", PANELSPEC_LEVEL_HIGH },
	{ PANELSPEC_KEY_VSYNC_ACTIVE, PANELSPEC_MODE_VSYNC_LOW, "Vsync is active", levels,
	  "vsync-active", PANELSPEC_LEVEL_HIGH },
	{ PANELSPEC_KEY_DE_ACTIVE, PANELSPEC_MODE_DE_LOW, "DE is active", levels, "de-active",
	  PANELSPEC_LEVEL_HIGH },
	{ PANELSPEC_KEY_SAMPLING_EDGE, PANELSPEC_MODE_SAMPLE_FALLING, "the sampling edge is", edges,
	  "pixelclk-active", PANELSPEC_CLOCK_FALLING },
};

uint32_t polarity_side(const struct polarity *polarity, uint32_t flags)
{
	return flags & polarity->flag ? 1 : flags & 2 * polarity->flag ? 2 : 0;
}

struct phrase polarities_text(uint32_t flags)
{
	struct phrase text = { "" };

	for (const struct polarity *each = polarities; each < polarities + POLARITY_COUNT; each++)
		if (polarity_side(each, flags))
			phrase_list(&text, ", ", "%s %s", each->subject,
				    each->words[polarity_side(each, flags) - 1]);
	return text;
}

uint32_t corrected_polarities(const struct panelspec_panel *panel, uint32_t flags)
{
	uint32_t wanted = 0, corrected = 0;

	panelspec_mode_polarities(panel, flags & PANELSPEC_MODE_HV, &wanted);
	for (const struct polarity *each = polarities; each < polarities + POLARITY_COUNT; each++)
		if (polarity_side(each, flags))
			corrected |=
				each->flag *
				polarity_side(each, polarity_side(each, wanted) ? wanted : flags);
	return corrected;
}

struct phrase polarity_advice(const struct panelspec_panel *panel,
			      const struct panelspec_finding *finding)
{
	const struct polarity *polarity =
		&polarities[default_mode_key(finding->key) - polarities[0].key];
	const struct panelspec_table_fact *row = polarity_row(panel, finding->key);

	/* The HV mode takes a sync's level from the default mode's table, where its own has none.
	 */
	if (!row)
		row = polarity_row(panel, polarity->key);
	return phrase("%s; in a device tree, that is %s = <%d>",
		      fact_citation(panel, row ? row->key : finding->key).text, polarity->property,
		      finding->limit == polarity->side_of_1);
}
