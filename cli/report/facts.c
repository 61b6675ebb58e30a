/* SPDX-License-Identifier: MIT */
/* Looks up a panel's values, texts and sections, and the library's wording. */
#include "report/facts.h"

#include <stdlib.h>
#include <string.h>

#include "check/doubts.h"
#include "spec/min_typ_max.h"

const char *item_text(const struct panelspec_panel *panel, uint32_t item, size_t index,
		      uint32_t which)
{
	const char *text = NULL;

	return panelspec_get_text(panel, item, index, which, &text) == PANELSPEC_OK ? text : NULL;
}

const char *fact_text(const struct panelspec_panel *panel, uint32_t key)
{
	return item_text(panel, PANELSPEC_ITEM_FACT, key, PANELSPEC_TEXT_VALUE);
}

struct phrase citation(const struct panelspec_panel *panel, uint32_t item, size_t index,
		       uint32_t basis)
{
	const char *section = item_text(panel, item, index, PANELSPEC_TEXT_SECTION);

	/* An assumed value does not come from any section of the datasheet. */
	if (basis == PANELSPEC_BASIS_ASSUMED)
		return phrase(" (assumed)");
	if (basis == PANELSPEC_BASIS_INFERRED)
		return section ? phrase(" (section %s, inferred)", section) : phrase(" (inferred)");
	return section ? phrase(" (section %s)", section) : phrase("%s", "");
}

struct phrase fact_citation(const struct panelspec_panel *panel, uint32_t key)
{
	struct panelspec_fact fact = { .basis = PANELSPEC_BASIS_STATED };

	panelspec_get_fact(panel, key, &fact);
	return citation(panel, PANELSPEC_ITEM_FACT, key, fact.basis);
}

struct phrase band_frequencies(const struct panelspec_duty_band *band)
{
	const struct min_typ_max hz = { band->from_hz, PANELSPEC_ABSENT, band->to_hz };

	return phrase("%s", values_bounded(hz) ? values_text(hz, PANELSPEC_UNIT_HZ).text
					       : "any frequency");
}

void add_doubts(struct findings *findings, const struct panelspec_panel *panel, uint32_t topic)
{
	struct doubt doubts[MAX_DOUBTS];
	const size_t count = panel_doubts(panel, doubts);

	for (size_t i = 0; i < count; i++)
		if (doubts[i].topic == topic)
			add_finding(findings,
				    (struct finding){ .kind = doubts[i].is_note ? FINDING_NOTE
										: FINDING_WARNING,
						      .rule = doubts[i].rule },
				    "%s", doubts[i].text);
}

struct phrase finding_sentence(const struct panelspec_panel *panel,
			       const struct panelspec_finding *finding)
{
	const char *name = panelspec_interval_name(panel, finding->interval);
	const size_t prefix = name ? strlen(name) + strlen(": ") : 0;
	const size_t size = prefix + sizeof(struct phrase);
	char *text = xcalloc(size, 1);

	panelspec_finding_text(panel, finding, text, size, NULL);
	struct phrase sentence = phrase("%s", text + prefix);

	free(text);
	return sentence;
}
