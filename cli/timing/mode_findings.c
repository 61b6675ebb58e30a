/* SPDX-License-Identifier: MIT */
/* Adds citations to the library's findings on a mode, and says what no limit covers. */
#include "timing/mode.h"

#include <inttypes.h>
#include <stdlib.h>

#include "check/hints.h"
#include "report/facts.h"
#include "spec/axis.h"
#include "spec/min_typ_max.h"

uint32_t mode_topic(uint32_t flags)
{
	return flags & PANELSPEC_MODE_HV ? PANELSPEC_TOPIC_TIMING_HV : PANELSPEC_TOPIC_TIMING;
}

struct mode_findings mode_findings(const struct panelspec_panel *panel,
				   const struct panelspec_mode *mode)
{
	struct mode_findings findings = { 0 };

	panelspec_mode_check(panel, mode, findings.items, MAX_MODE_FINDINGS, &findings.count);
	return findings;
}

/* The basis applies to the whole row, so this particular limit may still be a printed one. */
static struct phrase limit_citation(const struct panelspec_panel *panel, uint32_t key)
{
	const struct panelspec_table_fact *row = stated_row(panel, key);

	if (!row || row->basis != PANELSPEC_BASIS_INFERRED)
		return fact_citation(panel, key);
	return phrase("%s, in a row marked inferred",
		      citation(panel, PANELSPEC_ITEM_FACT, key, PANELSPEC_BASIS_STATED).text);
}

/* Sampling that starts late loses the first pixels, so the picture moves left or up. */
static struct phrase shift_text(const struct panelspec_finding *finding, bool horizontal)
{
	bool late = finding->value < finding->limit;
	int64_t shift = llabs(finding->value - finding->limit);
	const char *back = horizontal ? "left" : "up";
	const char *forward = horizontal ? "right" : "down";

	return phrase(", so the picture shifts %" PRId64 " %s%s %s", shift,
		      horizontal ? "pixel" : "line", shift == 1 ? "" : "s", late ? back : forward);
}

static bool has_limit(const struct panelspec_panel *panel, uint32_t key, bool upper)
{
	const struct min_typ_max limits = row_values(stated_row(panel, key));

	return present(upper ? limits.max : limits.min);
}

struct phrase finding_text(const struct panelspec_panel *panel,
			   const struct panelspec_finding *finding)
{
	const uint32_t key = default_mode_key(finding->key);
	const bool under = finding->rule == PANELSPEC_RULE_UNDER_MIN;
	struct phrase text = finding_sentence(panel, finding);

	if (finding->rule == PANELSPEC_RULE_POLARITY)
		phrase_add(&text, "%s", polarity_advice(panel, finding).text);
	else if ((under || finding->rule == PANELSPEC_RULE_OVER_MAX) &&
		 has_limit(panel, finding->key, !under))
		phrase_add(&text, "%s", limit_citation(panel, finding->key).text);
	if (key == PANELSPEC_KEY_HSTART || key == PANELSPEC_KEY_VSTART)
		phrase_add(&text, "%s", shift_text(finding, key == PANELSPEC_KEY_HSTART).text);
	return text;
}

void add_mode_finding(struct findings *findings, const struct panelspec_finding *finding,
		      const char *message)
{
	bool error = finding->severity == PANELSPEC_SEVERITY_ERROR;

	add_finding(findings,
		    (struct finding){ .kind = error ? FINDING_ERROR : FINDING_WARNING,
				      .rule = rule_name(finding->rule),
				      .key = finding->key,
				      .value = finding->value,
				      .limit = finding->limit },
		    "%s", message);
}

bool rate_is_implausible(const struct panelspec_panel *panel, const struct panelspec_mode *mode)
{
	const uint32_t keys = mode->flags & PANELSPEC_MODE_HV ? PANELSPEC_TABLE_HV_KEY_OFFSET : 0;
	const int64_t rate = panelspec_mode_refresh(mode);
	const int64_t typical = row_value(panel, keys + PANELSPEC_KEY_REFRESH, 0);
	const bool fast = rate > MAX_PLAUSIBLE_MILLIHZ;

	if (has_limit(panel, keys + PANELSPEC_KEY_REFRESH, fast) ||
	    has_limit(panel, keys + PANELSPEC_KEY_REFRESH_ADVISED, fast) ||
	    10 * llabs(rate - typical) < typical)
		return false;
	return fast || rate < MIN_PLAUSIBLE_MILLIHZ;
}

void add_mode_breaches(struct findings *findings, const struct panelspec_panel *panel,
		       const struct panelspec_mode *mode)
{
	const struct mode_findings found = mode_findings(panel, mode);

	for (size_t i = 0; i < found.count; i++)
		add_mode_finding(findings, &found.items[i],
				 finding_text(panel, &found.items[i]).text);
	add_doubts(findings, panel, mode_topic(mode->flags));
	if (rate_is_implausible(panel, mode))
		add_warning(findings, "refresh_implausible",
			    "frame rate %s is implausible: the spec has no limit on that side, and "
			    "we assume %s to %s%s",
			    amount(panelspec_mode_refresh(mode), PANELSPEC_UNIT_MILLIHZ).text,
			    amount(MIN_PLAUSIBLE_MILLIHZ, PANELSPEC_UNIT_MILLIHZ).text,
			    amount(MAX_PLAUSIBLE_MILLIHZ, PANELSPEC_UNIT_MILLIHZ).text,
			    per_link_hint(panel, mode->flags).text);
}

/* A total is also bounded by its blanking, or by all three of its parts. */
static bool axis_has_limit(const struct panelspec_panel *panel, uint32_t first_key, bool upper)
{
	return has_limit(panel, first_key + AXIS_TOTAL, upper) ||
	       has_limit(panel, first_key + AXIS_BLANK, upper) ||
	       (has_limit(panel, first_key + AXIS_FRONT_PORCH, upper) &&
		has_limit(panel, first_key + AXIS_SYNC, upper) &&
		has_limit(panel, first_key + AXIS_BACK_PORCH, upper));
}

static void add_gap(struct phrase *text, uint32_t key, int64_t excess, bool bounded)
{
	if (excess && !bounded)
		phrase_add(text, "%s no %s %s", text->text[0] ? ", and" : "the spec gives",
			   excess > 0 ? "maximum" : "minimum", key_info(key)->label);
}

void add_mode_unjudged(struct findings *findings, const struct panelspec_panel *panel,
		       const struct panelspec_mode *mode)
{
	const uint32_t hv = (mode->flags & PANELSPEC_MODE_HV),
		       keys = hv * PANELSPEC_TABLE_HV_KEY_OFFSET;
	struct panelspec_mode typical;
	struct phrase text = { "" };

	if (panelspec_mode_typical(panel, hv, &typical) != PANELSPEC_OK)
		return;

	const int64_t clock = (int64_t)mode->clock_hz - typical.clock_hz;
	const int64_t h = mode_hblank(mode) - mode_hblank(&typical),
		      v = mode_vblank(mode) - mode_vblank(&typical);

	add_gap(&text, PANELSPEC_KEY_CLOCK, clock,
		has_limit(panel, keys + PANELSPEC_KEY_CLOCK, clock > 0));
	add_gap(&text, PANELSPEC_KEY_HBLANK, h,
		axis_has_limit(panel, keys + PANELSPEC_KEY_HACTIVE, h > 0));
	add_gap(&text, PANELSPEC_KEY_VBLANK, v,
		axis_has_limit(panel, keys + PANELSPEC_KEY_VACTIVE, v > 0));
	if (text.text[0])
		add_unjudged(findings,
			     "%s, so this difference from the typical mode is not checked",
			     text.text);
}
