/* SPDX-License-Identifier: MIT */
/* What a timing table must have, and where its rows must agree. */
#include <stdlib.h>

#include "check/checks.h"
#include "check/hints.h"
#include "spec/axis.h"
#include "spec/min_typ_max.h"

static void check_size(struct spec *spec, uint32_t key, unsigned topics)
{
	struct panelspec_table_fact *size = spec_fact(spec, key);

	if (!size || !has_value(size)) {
		spec_refuse(spec, topics, place_of(spec, key), "'%s' is missing",
			    panelspec_key_name(key));
		return;
	}
	if (!present(size->typ) && size->min == size->max)
		size->typ = size->min;
	if (!present(size->typ) || (present(size->min) && size->min != size->typ) ||
	    (present(size->max) && size->max != size->typ))
		spec_refuse(spec, topics, place_of(spec, key),
			    "%s: a panel has one size, not a range", panelspec_key_name(key));
}

static bool has_note(const struct axis *axis, enum axis_row first, enum axis_row last)
{
	for (enum axis_row row = first; row <= last; row++)
		if (axis->rows[row]->texts.note)
			return true;
	return false;
}

/* Datasheets give sync plus back porch the name of the blanking, or of the back porch. */
static const char *hint_for(const struct spec *spec, const struct axis *axis)
{
	uint16_t blank_key = axis->rows[AXIS_BLANK]->key;
	const char *hint = blank_key ? blanking_hint(&spec->panel, blank_key) : "";
	int32_t porches = axis_typical_porches(axis);

	if (*hint || !present(porches) ||
	    porches - axis->rows[AXIS_SYNC]->typ != axis_typical_blanking(axis))
		return hint;
	return axis->vertical ? START_HINT("back porch", "vstart")
			      : START_HINT("back porch", "hstart");
}

/* Takes `clash`, and frees it. A combined spec gets it as the note that its export will need. */
static void need_note(struct spec *spec, const struct axis *axis, uint32_t key, char *clash)
{
	const char *hint = hint_for(spec, axis);

	if (spec->combined)
		spec_fact(spec, key)->texts.note = arena_text(&spec->arena, clash);
	else
		spec_refuse(
			spec, 0, place_of(spec, key), "%s: %s%s", panelspec_key_name(key), clash,
			*hint ? hint
			      : "; correct this contradiction, or add a note to one of the rows");
	free(clash);
}

static bool total_has_blanking(struct spec *spec, const struct axis *axis)
{
	const struct panelspec_table_fact *total = axis->rows[AXIS_TOTAL];
	int32_t value = present(total->typ) ? total->typ : total->max;

	if (!present(value) || value > axis->active)
		return true;
	return spec_refuse(spec, topics_of(key_info(total->key)), place_of(spec, total->key),
			   "%s: a total of %d leaves no blanking beside %d active%s",
			   panelspec_key_name(total->key), value, axis->active,
			   axis->step > 1 ? "; if it is for one link, add 'per_link: true'" : "");
}

static void check_total(struct spec *spec, const struct axis *axis)
{
	static const char *const columns[] = { "minimum", "typical", "maximum" };
	const struct panelspec_table_fact *blank = axis->rows[AXIS_BLANK];
	const struct panelspec_table_fact *total = axis->rows[AXIS_TOTAL];
	const int32_t blanks[] = { blank->min, blank->typ, blank->max };
	const int32_t totals[] = { total->min, total->typ, total->max };

	for (size_t i = 0; i < LENGTH(columns); i++) {
		if (!present(blanks[i]) || !present(totals[i]) ||
		    axis->active + blanks[i] == totals[i] || has_note(axis, AXIS_BLANK, AXIS_TOTAL))
			continue;
		need_note(spec, axis, blank->key,
			  xformat("%d active and the %s blanking of %d make %d, but %s has %d",
				  axis->active, columns[i], blanks[i], axis->active + blanks[i],
				  key_info(total->key)->name, totals[i]));
	}
}

static void check_porches(struct spec *spec, const struct axis *axis)
{
	int32_t blanking = axis_typical_blanking(axis), sum = axis_typical_porches(axis);

	if (present(sum) && sum != blanking && !has_note(axis, AXIS_FRONT_PORCH, AXIS_TOTAL))
		need_note(spec, axis, axis->rows[AXIS_BACK_PORCH]->key,
			  xformat("the typical porches and sync make %d, but the typical blanking "
				  "is %d",
				  sum, blanking));
}

static void check_syncs(struct spec *spec, enum panelspec_topic topic)
{
	int32_t both = setting_of(spec, timing_key(topic, PANELSPEC_KEY_SYNC_ACTIVE));

	for (uint32_t key = timing_key(topic, PANELSPEC_KEY_HSYNC_ACTIVE);
	     key <= timing_key(topic, PANELSPEC_KEY_VSYNC_ACTIVE); key++)
		if (both && setting_of(spec, key) && setting_of(spec, key) != both)
			spec_refuse(spec, TOPIC_BIT(topic), place_of(spec, key),
				    "%s: it is not the level of sync_active, which stands for both "
				    "syncs",
				    panelspec_key_name(key));
}

static void check_table(struct spec *spec, enum panelspec_topic topic)
{
	uint32_t clock = timing_key(topic, PANELSPEC_KEY_CLOCK);
	bool readable = spec_is_sound(spec, TOPIC_BIT(topic));

	if (readable && !spec->combined && !has_value(spec_row(spec, clock)))
		spec_refuse(spec, TOPIC_BIT(topic), place_of(spec, clock), "'%s' is missing",
			    panelspec_key_name(clock));
	check_syncs(spec, topic);
	for (int vertical = 0; vertical <= 1; vertical++) {
		struct axis axis = axis_of(spec, topic, vertical);

		/*
		 * The rows that were read can be checked against each other, whatever else is
		 * wrong.
		 */
		if (axis.active > 0 && !spec_in_conflict(spec, TOPIC_BIT(topic)) &&
		    axis_is_small(&axis) && total_has_blanking(spec, &axis)) {
			check_total(spec, &axis);
			check_porches(spec, &axis);
		}
	}
}

void check_timing(struct spec *spec)
{
	static const uint32_t sizes[] = { PANELSPEC_KEY_HACTIVE, PANELSPEC_KEY_VACTIVE };
	unsigned had_errors = spec->unsound, wanted = 0;

	for (enum panelspec_topic topic = PANELSPEC_TOPIC_TIMING;
	     topic <= PANELSPEC_TOPIC_TIMING_HV; topic++) {
		if (!has_timing(spec, topic))
			continue;
		if (!spec_in_conflict(spec, TOPIC_BIT(topic)))
			wanted |= TOPIC_BIT(topic);
		check_table(spec, topic);
	}
	/* If the size could not be read, both topics already have an error. */
	if (had_errors & TOPICS(TIMING) && had_errors & TOPICS(TIMING_HV))
		return;
	for (size_t i = 0; wanted && i < LENGTH(sizes); i++)
		check_size(spec, sizes[i], wanted);
}
