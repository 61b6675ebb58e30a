/* SPDX-License-Identifier: MIT */
/* The typical mode, and checking any mode against the limits. */
#include "mode_limits.h"

/* A mode has a whole-number value for each key below the frame rate's. */
#define MEASURES PANELSPEC_KEY_REFRESH

panelspec_status pspec_has_timing(const struct panelspec_panel *panel, uint32_t flags)
{
	uint32_t hv = pspec_is_hv(flags);
	panelspec_status status = pspec_usable(panel, PSPEC_BIT(PANELSPEC_TOPIC_TIMING + hv));

	if (!status && hv && !panel->typical[1].clock_hz)
		return PANELSPEC_E_NO_HV_MODE;
	return status;
}

void pspec_mode_breach(struct pspec_report *report, uint32_t key, uint32_t rule, uint32_t value,
		       uint32_t limit, uint32_t advice)
{
	struct panelspec_finding *finding = pspec_report_add(
		report, rule, advice ? PANELSPEC_SEVERITY_WARNING : PANELSPEC_SEVERITY_ERROR);

	if (finding) {
		finding->key = (uint16_t)key;
		finding->value = value;
		finding->limit = limit;
	}
}

static void sum_axis(uint32_t *axis)
{
	axis[PSPEC_START] = pspec_add(axis[PSPEC_SYNC], axis[PSPEC_BACK_PORCH]);
	axis[PSPEC_BLANK] = pspec_add(axis[PSPEC_START], axis[PSPEC_FRONT_PORCH]);
	axis[PSPEC_TOTAL] = pspec_add(axis[PSPEC_BLANK], axis[PSPEC_ACTIVE]);
}

/* Fills in the values by key, and returns the clocks in a frame. */
static uint32_t measure(const struct panelspec_mode *mode, uint32_t *measures)
{
	measures[PANELSPEC_KEY_CLOCK] = mode->clock_hz;
	measures[PANELSPEC_KEY_HACTIVE] = mode->hactive;
	measures[PANELSPEC_KEY_HFRONT_PORCH] = mode->hfront_porch;
	measures[PANELSPEC_KEY_HSYNC_LEN] = mode->hsync_len;
	measures[PANELSPEC_KEY_HBACK_PORCH] = mode->hback_porch;
	measures[PANELSPEC_KEY_VACTIVE] = mode->vactive;
	measures[PANELSPEC_KEY_VFRONT_PORCH] = mode->vfront_porch;
	measures[PANELSPEC_KEY_VSYNC_LEN] = mode->vsync_len;
	measures[PANELSPEC_KEY_VBACK_PORCH] = mode->vback_porch;
	sum_axis(&measures[PANELSPEC_KEY_HACTIVE]);
	sum_axis(&measures[PANELSPEC_KEY_VACTIVE]);
	return pspec_scale(measures[PANELSPEC_KEY_HTOTAL], measures[PANELSPEC_KEY_VTOTAL], 1, 0);
}

/* A rate or a period, which is count * factor / divisor. */
struct ratio {
	uint32_t count, factor, divisor;
};

static struct ratio ratio_for(uint32_t key, const uint32_t *measures, uint32_t frame)
{
	uint32_t clock_hz = measures[PANELSPEC_KEY_CLOCK], htotal = measures[PANELSPEC_KEY_HTOTAL];

	if (key == PANELSPEC_KEY_LINE_PERIOD)
		return (struct ratio){ htotal, PSPEC_NS_PER_SECOND, clock_hz };
	if (key == PANELSPEC_KEY_LINE_RATE)
		return (struct ratio){ clock_hz, 1, htotal };
	return (struct ratio){ clock_hz, 1000, frame };
}

static void check_limit(struct pspec_report *report, const struct panelspec_table_limit *limit,
			const uint32_t *measures, uint32_t frame)
{
	uint32_t key = limit->key % PANELSPEC_TABLE_HV_KEY_OFFSET;
	uint32_t rule = PANELSPEC_RULE_UNDER_MIN;
	uint32_t bound = pspec_least(limit);
	uint32_t value, rounded_up;

	/* Rounding down for the minimum and up for the maximum keeps both comparisons exact. */
	if (key < MEASURES) {
		value = rounded_up = measures[key];
	} else {
		struct ratio ratio = ratio_for(key, measures, frame);

		value = pspec_scale(ratio.count, ratio.factor, ratio.divisor, 0);
		rounded_up = pspec_scale_up(ratio.count, ratio.factor, ratio.divisor);
	}
	if (value >= bound) {
		rule = PANELSPEC_RULE_OVER_MAX;
		bound = pspec_most(limit);
		value = rounded_up;
		if (value <= bound)
			return;
	}
	pspec_mode_breach(report, limit->key, rule, value, bound,
			  limit->use & PANELSPEC_TABLE_ADVICE);
}

/* The checks that need no value from the datasheet. */
static void check_shape(struct pspec_report *report, const struct panelspec_panel *panel,
			uint32_t flags, const uint32_t *measures)
{
	uint32_t keys = pspec_is_hv(flags) * PANELSPEC_TABLE_HV_KEY_OFFSET;
	uint32_t htotal = measures[PANELSPEC_KEY_HTOTAL];

	if (!measures[PANELSPEC_KEY_CLOCK]) {
		const struct panelspec_table_limit *clock =
			pspec_limit(panel, keys + PANELSPEC_KEY_CLOCK);

		if (!clock || clock->min <= 0)
			pspec_mode_breach(report, keys + PANELSPEC_KEY_CLOCK,
					  PANELSPEC_RULE_UNDER_MIN, 0, 1, 0);
	}
	if (panel->traits & PANELSPEC_TABLE_DUAL_LINK && htotal % 2)
		pspec_mode_breach(report, keys + PANELSPEC_KEY_HTOTAL, PANELSPEC_RULE_NOT_MULTIPLE,
				  htotal, 2, 0);
	if (flags & PANELSPEC_MODE_INTERLACED)
		pspec_mode_breach(report, 0, PANELSPEC_RULE_INTERLACED, 0, 0, 0);
	if (flags & PANELSPEC_MODE_DOUBLED)
		pspec_mode_breach(report, 0, PANELSPEC_RULE_DOUBLED, 0, 0, 0);
}

#define SYNC_POLARITIES 0xfU

/* Two bits each for Hsync, Vsync, DE and the edge, with the values of their keys. */
static uint32_t wanted_polarities(const struct panelspec_panel *panel, uint32_t flags)
{
	uint32_t wanted = panel->step_line[PANELSPEC_TABLE_POLARITIES];

	return panel->typical[1].clock_hz && !pspec_is_hv(flags) ? wanted & ~SYNC_POLARITIES
								 : wanted;
}

static void check_polarities(struct pspec_report *report, const struct panelspec_panel *panel,
			     uint32_t flags)
{
	static const uint8_t advised[] = { PANELSPEC_TABLE_SYNCS_ADVISED,
					   PANELSPEC_TABLE_SYNCS_ADVISED,
					   PANELSPEC_TABLE_DE_ADVISED,
					   PANELSPEC_TABLE_EDGE_ADVISED };

	for (uint32_t i = 0; i < PSPEC_LENGTH(advised); i++) {
		uint32_t wanted = wanted_polarities(panel, flags) >> 2 * i & 3, other = wanted ^ 3;
		uint32_t key = PANELSPEC_KEY_HSYNC_ACTIVE + i;

		if (!wanted || !(flags >> PANELSPEC_TABLE_POLARITY_SHIFT >> 2 * i & other))
			continue;
		if (key < PANELSPEC_KEY_DE_ACTIVE && pspec_is_hv(flags))
			key += PANELSPEC_TABLE_HV_KEY_OFFSET;
		pspec_mode_breach(report, key, PANELSPEC_RULE_POLARITY, other, wanted,
				  panel->traits & advised[i]);
	}
}

panelspec_status panelspec_mode_polarities(const struct panelspec_panel *panel, uint32_t flags,
					   uint32_t *polarities)
{
	panelspec_status status = pspec_has_timing(panel, flags);

	if (!polarities || flags > PANELSPEC_MODE_HV)
		return PANELSPEC_E_ARGUMENT;
	if (!status)
		*polarities = wanted_polarities(panel, flags) << PANELSPEC_TABLE_POLARITY_SHIFT;
	return status;
}

panelspec_status panelspec_mode_check(const struct panelspec_panel *panel,
				      const struct panelspec_mode *mode,
				      struct panelspec_finding *findings, size_t capacity,
				      size_t *count)
{
	struct pspec_report report = { findings, capacity, 0, PANELSPEC_OK };
	const struct panelspec_table_limit *limit;
	uint32_t measures[MEASURES], frame, use;
	panelspec_status status;

	if (!mode || (capacity && !findings))
		return PANELSPEC_E_ARGUMENT;
	status = pspec_has_timing(panel, mode->flags);
	if (status)
		return status;

	frame = measure(mode, measures);
	use = pspec_is_hv(mode->flags) ? PANELSPEC_TABLE_HV_MODE : PANELSPEC_TABLE_DEFAULT_MODE;
	check_shape(&report, panel, mode->flags, measures);
	limit = panel->limits;
	for (uint32_t left = panel->limit_count; left; left--, limit++)
		if (limit->use & use)
			check_limit(&report, limit, measures, frame);
	check_polarities(&report, panel, mode->flags);
	return pspec_report_end(&report, count);
}

uint32_t panelspec_mode_refresh(const struct panelspec_mode *mode)
{
	uint32_t measures[MEASURES];
	uint32_t frame = mode ? measure(mode, measures) : 0;

	return frame ? pspec_scale(mode->clock_hz, 1000, frame, 0) : 0;
}

panelspec_status panelspec_mode_typical(const struct panelspec_panel *panel, uint32_t flags,
					struct panelspec_mode *mode)
{
	panelspec_status status = pspec_has_timing(panel, flags);
	const struct panelspec_table_mode *typical;

	if (!mode || flags > PANELSPEC_MODE_HV)
		return PANELSPEC_E_ARGUMENT;
	if (status)
		return status;
	typical = &panel->typical[flags];
	*mode = (struct panelspec_mode){
		.clock_hz = typical->clock_hz,
		.hactive = typical->h[PSPEC_ACTIVE],
		.hfront_porch = typical->h[PSPEC_FRONT_PORCH],
		.hsync_len = typical->h[PSPEC_SYNC],
		.hback_porch = typical->h[PSPEC_BACK_PORCH],
		.vactive = typical->v[PSPEC_ACTIVE],
		.vfront_porch = typical->v[PSPEC_FRONT_PORCH],
		.vsync_len = typical->v[PSPEC_SYNC],
		.vback_porch = typical->v[PSPEC_BACK_PORCH],
		.flags = flags,
	};
	return PANELSPEC_OK;
}
