/* SPDX-License-Identifier: MIT */
/* A timing table's typical mode, or why it has none. */
#include "check/hints.h"
#include "compile/search_mode.h"
#include "compile/stages.h"
#include "spec/axis.h"
#include "spec/min_typ_max.h"
#include "spec/vocabulary.h"

struct table {
	struct spec *spec;
	enum panelspec_topic topic;
	struct axis h, v;
	struct panelspec_finding findings[SEARCH_FINDINGS]; /* of the nearest mode */
	size_t finding_count;
};

/* The row that sets one end of the blanking. For the porches and sync, it is the sync's. */
static enum axis_row binding_row(const struct axis *axis, bool upper)
{
	enum axis_row binding = AXIS_SYNC;

	for (enum axis_row row = AXIS_BLANK; row <= AXIS_TOTAL; row++) {
		struct span own = axis_blanking_by(axis, row),
			    best = axis_blanking_by(axis, binding);

		if (upper ? own.highest < best.highest : own.lowest > best.lowest)
			binding = row;
	}
	return binding;
}

static const char *hint_for(const struct table *table, const struct axis *axis)
{
	return blanking_hint(&table->spec->panel,
			     timing_key(table->topic, axis->vertical ? PANELSPEC_KEY_VBLANK
								     : PANELSPEC_KEY_HBLANK));
}

static bool has_blanking(struct table *table, const struct axis *axis)
{
	static const char *const sources[] = { [AXIS_SYNC] = "the porches and sync",
					       [AXIS_BLANK] = "the blanking row",
					       [AXIS_TOTAL] = "the total" };
	struct span span = axis_blanking(axis);
	enum axis_row lower = binding_row(axis, false), upper = binding_row(axis, true);

	if (span.lowest <= span.highest)
		return true;
	return spec_refuse(
		table->spec, TOPIC_BIT(table->topic), place_of(table->spec, axis->rows[upper]->key),
		"%s: no mode is legal, as the %s blanking must be at least %d for %s, and at "
		"most %d for %s%s%s",
		word_for(WORDS_TOPIC, table->topic), axis->vertical ? "vertical" : "horizontal",
		span.lowest, sources[lower], span.highest, sources[upper],
		axis->step > 1 ? ", with an even total" : "", hint_for(table, axis));
}

/* Whether the porches and sync can make the typical blanking, so that there is a mode to check. */
static bool can_split(const struct axis *axis)
{
	int32_t typical = axis_typical_blanking(axis);

	return !present(typical) ||
	       (typical == span_nearest(axis_blanking_by(axis, AXIS_SYNC), typical) &&
		axis->active + typical <= UINT16_MAX);
}

static void refuse_split(struct table *table, const struct axis *axis)
{
	struct span span = axis_blanking(axis);
	enum axis_row row = present(axis->rows[AXIS_TOTAL]->typ)   ? AXIS_TOTAL
			    : present(axis->rows[AXIS_BLANK]->typ) ? AXIS_BLANK
								   : AXIS_BACK_PORCH;

	spec_refuse(
		table->spec, TOPIC_BIT(table->topic), place_of(table->spec, axis->rows[row]->key),
		"%s: the typical mode is not legal: its blanking is %d, and the limits leave %d to "
		"%d%s",
		panelspec_key_name(axis->rows[row]->key), axis_typical_blanking(axis), span.lowest,
		span.highest, hint_for(table, axis));
}

static void refuse_best(struct table *table, const char *verdict)
{
	const struct panelspec_panel *panel = &table->spec->panel;
	const char *hint = hint_for(table, *hint_for(table, &table->h) ? &table->h : &table->v);
	uint32_t flags = table->topic == PANELSPEC_TOPIC_TIMING_HV ? PANELSPEC_MODE_HV : 0;

	for (size_t i = 0; i < table->finding_count; i++) {
		const struct panelspec_finding *finding = &table->findings[i];
		struct row_text breach;

		if (finding->severity != PANELSPEC_SEVERITY_ERROR)
			continue;
		panelspec_finding_text(panel, finding, breach.text, sizeof(breach.text), NULL);
		spec_refuse(table->spec, TOPIC_BIT(table->topic),
			    place_of(table->spec, finding->key), "%s: %s %s%s%s",
			    panelspec_key_name(finding->key), verdict, breach.text, hint,
			    per_link_hint(panel, flags).text);
	}
}

static bool shapes_mode(const struct table *table, const struct panelspec_table_fact *fact)
{
	return topics_of(key_info(fact->key)) == TOPIC_BIT(table->topic) &&
	       !(timing_use(fact->key) & PANELSPEC_TABLE_ADVICE) &&
	       default_mode_key(fact->key) != PANELSPEC_KEY_REFRESH;
}

static bool has_typical_values(const struct table *table)
{
	for (size_t i = 0; i < table->spec->details.fact_count; i++)
		if (shapes_mode(table, &table->spec->facts[i]) &&
		    present(table->spec->facts[i].typ))
			return true;
	return false;
}

static void drop_typical_values(struct table *table)
{
	for (size_t i = 0; i < table->spec->details.fact_count; i++)
		if (shapes_mode(table, &table->spec->facts[i]))
			table->spec->facts[i].typ = PANELSPEC_ABSENT;
}

/* Panels with no clock limits may leave a combined spec with no clock row, which it needs. */
static void keep_a_clock(struct table *table, uint32_t clock_hz)
{
	struct spec *spec = table->spec;
	uint32_t key = timing_key(table->topic, PANELSPEC_KEY_CLOCK);
	struct panelspec_table_fact *clock = spec_fact(spec, key);

	if (clock && has_value(clock))
		return;
	if (!clock)
		clock = spec_add_row(spec, key, spec->name_place);
	*clock = *spec_row(spec, PANELSPEC_KEY_NONE);
	clock->key = (uint16_t)key;
	clock->basis = PANELSPEC_BASIS_ASSUMED;
	clock->typ = (int32_t)clock_hz;
	clock->texts.note = "chosen to suit the shared limits";
}

static bool find_mode(struct table *table)
{
	return search_mode(table->spec, table->topic, table->findings, &table->finding_count);
}

static bool settle(struct table *table)
{
	const struct axis *h = &table->h, *v = &table->v;
	bool possible = has_blanking(table, h);

	if (!has_blanking(table, v) || !possible)
		return false;

	bool splits = can_split(h) && can_split(v);

	if (splits && find_mode(table))
		return true;
	/* One panel's typical values are no reason to call the shared limits a conflict. */
	if (table->spec->combined && has_typical_values(table)) {
		drop_typical_values(table);
		splits = true;
		if (find_mode(table))
			return true;
	}
	if (splits)
		refuse_best(table, has_typical_values(table) ? "the typical mode is not legal:"
							     : "no mode is legal; at best the");
	if (!can_split(h))
		refuse_split(table, h);
	if (!can_split(v))
		refuse_split(table, v);
	return false;
}

void compile_typical(struct spec *spec, enum panelspec_topic topic)
{
	if (!has_timing(spec, topic) || !spec_is_sound(spec, TOPIC_BIT(topic)))
		return;

	struct panelspec_table_mode *typical =
		&spec->panel.typical[topic == PANELSPEC_TOPIC_TIMING_HV];
	struct table table = {
		.spec = spec,
		.topic = topic,
		.h = axis_of(spec, topic, false),
		.v = axis_of(spec, topic, true),
	};

	if (settle(&table))
		keep_a_clock(&table, typical->clock_hz);
	else
		*typical = (struct panelspec_table_mode){ 0 };
}
