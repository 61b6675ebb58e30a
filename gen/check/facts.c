/* SPDX-License-Identifier: MIT */
/* What a row must satisfy by itself. */
#include <stdlib.h>
#include <string.h>

#include "check/checks.h"
#include "spec/min_typ_max.h"
#include "spec/quantity.h"
#include "spec/vocabulary.h"

bool check_order(struct spec *spec, unsigned topics, struct place place, const char *what,
		 enum panelspec_unit unit, int32_t min, int32_t typ, int32_t max)
{
	if (present(min) && present(max) && min > max)
		return spec_refuse(spec, topics, place, "%s: min %s is over max %s", what,
				   quantity_format(min, unit).text,
				   quantity_format(max, unit).text);
	if (present(min) && present(typ) && typ < min)
		return spec_refuse(spec, topics, place, "%s: typical %s is under min %s", what,
				   quantity_format(typ, unit).text,
				   quantity_format(min, unit).text);
	if (present(typ) && present(max) && typ > max)
		return spec_refuse(spec, topics, place, "%s: typical %s is over max %s", what,
				   quantity_format(typ, unit).text,
				   quantity_format(max, unit).text);
	return true;
}

/* The values that are physically possible. A printed minimum of zero is often just "no limit". */
struct domain {
	int32_t lowest_min, lowest, highest;
};

static struct domain domain_of_unit(const struct key_info *info)
{
	const struct domain any = { -INT32_MAX, -INT32_MAX, INT32_MAX };
	const struct domain unsigned_ = { 0, 0, INT32_MAX }, positive = { 0, 1, INT32_MAX };
	bool lvds = strcmp(info->group, "lvds") == 0;

	switch (info->unit) {
	case PANELSPEC_UNIT_MV:
		return any;
	case PANELSPEC_UNIT_MILLICELSIUS:
		return (struct domain){ -273150, -273150, INT32_MAX };
	case PANELSPEC_UNIT_PS:
		return lvds ? any : positive;
	case PANELSPEC_UNIT_PPM:
		return (struct domain){ lvds ? -PPM_WHOLE : 0, lvds ? -PPM_WHOLE : 0, PPM_WHOLE };
	case PANELSPEC_UNIT_MILLIONTHS:
		return (struct domain){ 0, 0, PPM_WHOLE };
	case PANELSPEC_UNIT_COUNT:
		return timing_use(info->key) ? (struct domain){ 0, 0, UINT16_MAX } : unsigned_;
	case PANELSPEC_UNIT_HZ:
	case PANELSPEC_UNIT_NS:
	case PANELSPEC_UNIT_MILLIHZ:
	case PANELSPEC_UNIT_HOURS:
	case PANELSPEC_UNIT_NM:
	case PANELSPEC_UNIT_UM:
	case PANELSPEC_UNIT_MG:
		return positive;
	default:
		return unsigned_;
	}
}

static struct domain domain_of(const struct key_info *info)
{
	switch (default_mode_key(info->key)) {
	case PANELSPEC_KEY_HACTIVE:
	case PANELSPEC_KEY_VACTIVE:
		return (struct domain){ 1, 1, UINT16_MAX - 1 };
	case PANELSPEC_KEY_HSYNC_LEN:
	case PANELSPEC_KEY_VSYNC_LEN:
	case PANELSPEC_KEY_HBLANK:
	case PANELSPEC_KEY_VBLANK:
	case PANELSPEC_KEY_HTOTAL:
	case PANELSPEC_KEY_VTOTAL:
		return (struct domain){ 0, 1, UINT16_MAX };
	case PANELSPEC_KEY_INTERFACE_LINKS:
		return (struct domain){ 1, 1, 2 };
	case PANELSPEC_KEY_VCC:
	case PANELSPEC_KEY_BACKLIGHT_SUPPLY:
	case PANELSPEC_KEY_LAMP_CURRENT:
	case PANELSPEC_KEY_ABSOLUTE_LAMP_CURRENT:
	case PANELSPEC_KEY_ABSOLUTE_LED_CURRENT:
	case PANELSPEC_KEY_GAMUT:
	case PANELSPEC_KEY_VARIATION:
		return (struct domain){ 0, 1, INT32_MAX };
	case PANELSPEC_KEY_SYNC_PHASE:
		return (struct domain){ -INT32_MAX, -INT32_MAX, INT32_MAX };
	default:
		return domain_of_unit(info);
	}
}

static bool check_domain(struct spec *spec, const struct panelspec_table_fact *fact,
			 const struct key_info *info, const char *what)
{
	const int32_t values[] = { fact->min, fact->typ, fact->max };
	struct domain domain = domain_of(info);

	for (size_t i = 0; i < LENGTH(values); i++) {
		int32_t lowest = i == 0 ? domain.lowest_min : domain.lowest;
		bool low = values[i] < lowest;

		if (present(values[i]) && (low || values[i] > domain.highest))
			return spec_refuse(
				spec, topics_of(info), place_of(spec, fact->key),
				"%s: %s is too %s: the %s is %s", what,
				quantity_format(values[i], info->unit).text,
				low ? "small" : "large", low ? "minimum" : "maximum",
				quantity_format(low ? lowest : domain.highest, info->unit).text);
	}
	return true;
}

/* A limit in conflict has no values, so without this its topic would seem to have no limit. */
static void check_conflict(struct spec *spec, const struct key_info *info, const char *what)
{
	unsigned topics = topics_of(info);
	bool other_depth = setting_of(spec, PANELSPEC_KEY_MAPPING_6BIT) ||
			   setting_of(spec, PANELSPEC_KEY_MAPPING_8BIT);

	if (timing_use(info->key) & PANELSPEC_TABLE_ADVICE ||
	    (topics == TOPICS(COLOR) && other_depth))
		return;
	if (!has_timing(spec, PANELSPEC_TOPIC_TIMING_HV))
		topics &= ~TOPICS(TIMING_HV);
	for (int topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		if (topics & TOPIC_BIT(topic) && !spec->details.conflicts[topic])
			spec_refuse(spec, TOPIC_BIT(topic), place_of(spec, info->key),
				    spec->combined
					    ? "the panels share no value of %s (%s)"
					    : "%s: a row in conflict needs '%s' under 'conflicts'",
				    what, word_for(WORDS_TOPIC, topic));
}

/* Whether every topic that the row affects is in conflict, so that nothing uses it. */
static bool is_set_aside(const struct spec *spec, const struct key_info *info)
{
	unsigned topics = topics_of(info);

	/* The size serves both modes, and is sound or absent even in a combined spec. */
	return (topics & (topics - 1)) == 0 && spec_in_conflict(spec, topics);
}

static void check_former_makers(struct spec *spec)
{
	const char *list = spec_row(spec, PANELSPEC_KEY_FORMER_MAKER)->texts.value;
	bool commas = list && strchr(list, ',');

	for (size_t i = 0; list && i < MAX_FORMER_MAKERS; i++)
		free(next_alternative(&list));
	if (list || commas)
		spec_refuse(spec, 0, place_of(spec, PANELSPEC_KEY_FORMER_MAKER),
			    "identity.former_maker: write up to %d names, with 'or' between them",
			    MAX_FORMER_MAKERS);
}

void check_facts(struct spec *spec)
{
	check_former_makers(spec);
	for (size_t i = 0; i < spec->details.fact_count; i++) {
		const struct panelspec_table_fact *fact = &spec->facts[i];
		const struct key_info *info = key_info(fact->key);
		const char *what = panelspec_key_name(fact->key);

		if (fact->conflict)
			check_conflict(spec, info, what);
		else if (check_domain(spec, fact, info, what) && !is_set_aside(spec, info))
			check_order(spec, topics_of(info), spec->fact_places[i], what, info->unit,
				    fact->min, fact->typ, fact->max);
	}
}
