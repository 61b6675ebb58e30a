/* SPDX-License-Identifier: MIT */
#include "support.h"

#define KEY(name) PANELSPEC_KEY_##name

/* The finding for a key and rule, or one of all zeros. */
static struct panelspec_finding finding_for(const struct panelspec_panel *panel,
					    const struct panelspec_mode *mode, uint32_t key,
					    uint32_t rule)
{
	struct panelspec_finding findings[32], found = { 0 };
	size_t count;
	bool error = false;
	panelspec_status status = panelspec_mode_check(panel, mode, findings, 32, &count);

	for (size_t i = 0; i < count; i++) {
		error |= findings[i].severity == PANELSPEC_SEVERITY_ERROR;
		if (findings[i].key == key && findings[i].rule == rule)
			found = findings[i];
	}
	EXPECT(status, error ? PANELSPEC_E_LIMITS : PANELSPEC_OK);
	return found;
}

/* The typical mode, with one quantity changed. */
static struct panelspec_mode with(const struct panelspec_panel *panel, uint32_t flags, uint32_t key,
				  uint32_t value)
{
	struct panelspec_mode mode;
	uint32_t *fields[] = { [KEY(CLOCK)] = &mode.clock_hz,
			       [KEY(HACTIVE)] = &mode.hactive,
			       [KEY(HFRONT_PORCH)] = &mode.hfront_porch,
			       [KEY(HSYNC_LEN)] = &mode.hsync_len,
			       [KEY(HBACK_PORCH)] = &mode.hback_porch,
			       [KEY(VACTIVE)] = &mode.vactive,
			       [KEY(VFRONT_PORCH)] = &mode.vfront_porch,
			       [KEY(VSYNC_LEN)] = &mode.vsync_len,
			       [KEY(VBACK_PORCH)] = &mode.vback_porch };

	EXPECT(panelspec_mode_typical(panel, flags, &mode), PANELSPEC_OK);
	key %= KEY(HV_CLOCK) - KEY(CLOCK);
	if (key == KEY(HBLANK) || key == KEY(HTOTAL)) {
		mode.hfront_porch = mode.hback_porch = 0;
		mode.hsync_len = key == KEY(HTOTAL) ? value - mode.hactive : value;
	} else if (key == KEY(VBLANK) || key == KEY(VTOTAL)) {
		mode.vfront_porch = mode.vback_porch = 0;
		mode.vsync_len = key == KEY(VTOTAL) ? value - mode.vactive : value;
	} else {
		*fields[key] = value;
	}
	return mode;
}

static void expect_bound(const struct panelspec_panel *panel, uint32_t flags, uint32_t key,
			 uint32_t rule, uint32_t bound)
{
	uint32_t beyond = rule == PANELSPEC_RULE_UNDER_MIN ? bound - 1 : bound + 1;
	struct panelspec_mode inside = with(panel, flags, key, bound);
	struct panelspec_mode outside = with(panel, flags, key, beyond);
	struct panelspec_finding finding = finding_for(panel, &outside, key, rule);

	cr_assert(finding.severity == PANELSPEC_SEVERITY_ERROR && finding.limit == bound &&
			  finding.value == beyond && !finding_for(panel, &inside, key, rule).rule,
		  "%s: %s at %u", panelspec_panel_name(panel), panelspec_key_name(key), bound);
}

Test(mode, every_limit_just_inside_and_just_outside)
{
	const struct {
		const struct panelspec_panel *panel;
		uint32_t flags;
		uint32_t rows[12][3]; /* key, min, max or 0 */
	} sheets[] = {
		/* clang-format off */
		{ XCE, 0, { { KEY(HACTIVE), 1024, 1024 }, { KEY(VACTIVE), 768, 768 },
			{ KEY(CLOCK), 57700000, 73600000 },
			{ KEY(HTOTAL), 1240, 1464 }, { KEY(HBLANK), 216, 440 },
			{ KEY(VTOTAL), 776, 838 }, { KEY(VBLANK), 8, 70 } } },
		{ X1, 0, { { KEY(HACTIVE), 1024, 1024 }, { KEY(VACTIVE), 768, 768 },
			{ KEY(CLOCK), 55000000, 75000000 },
			{ KEY(HTOTAL), 1104, 1800 }, { KEY(HBLANK), 76, 776 },
			{ KEY(VTOTAL), 770, 950 }, { KEY(VBLANK), 2, 182 } } },
		{ XVN, 0, { { KEY(HACTIVE), 1024, 1024 }, { KEY(VACTIVE), 768, 768 },
			{ KEY(CLOCK), 50000000, 81000000 },
			{ KEY(HTOTAL), 1054, 2047 }, { KEY(HBLANK), 30, 1023 },
			{ KEY(VTOTAL), 776, 1023 }, { KEY(VBLANK), 8, 256 } } },
		{ AGE, 0, { { KEY(HACTIVE), 800, 800 }, { KEY(VACTIVE), 600, 600 },
			{ KEY(CLOCK), 30000000, 50000000 },
			{ KEY(HTOTAL), 960, 1060 }, { KEY(HBLANK), 160, 260 },
			{ KEY(VTOTAL), 608, 1024 }, { KEY(VBLANK), 8, 424 } } },
		{ SN03, 0, { { KEY(HACTIVE), 800, 800 }, { KEY(VACTIVE), 600, 600 },
			{ KEY(CLOCK), 36000000, 50000000 },
			{ KEY(HBLANK), 18, 624 }, { KEY(VBLANK), 3, 184 } } },
		{ SN03, PANELSPEC_MODE_HV, { { KEY(HACTIVE), 800, 800 }, { KEY(VACTIVE), 600, 600 },
			{ KEY(HV_CLOCK), 36000000, 50000000 },
			{ KEY(HV_HTOTAL), 818, 1424 }, { KEY(HV_HBLANK), 18, 624 },
			{ KEY(HV_VTOTAL), 603, 784 }, { KEY(HV_VBLANK), 3, 184 },
			{ KEY(HV_HSYNC_LEN), 2, 0 }, { KEY(HV_HFRONT_PORCH), 8, 0 },
			{ KEY(HV_HBACK_PORCH), 4, 0 }, { KEY(HV_VSYNC_LEN), 1, 0 } } },
		/* clang-format on */
	};

	for (size_t i = 0; i < LENGTH(sheets); i++) {
		for (size_t r = 0; sheets[i].rows[r][0]; r++) {
			const uint32_t *row = sheets[i].rows[r];

			expect_bound(sheets[i].panel, sheets[i].flags, row[0],
				     PANELSPEC_RULE_UNDER_MIN, row[1]);
			if (row[2])
				expect_bound(sheets[i].panel, sheets[i].flags, row[0],
					     PANELSPEC_RULE_OVER_MAX, row[2]);
		}
	}
}

static void expect_rates(const struct panelspec_panel *panel, uint32_t key, uint32_t frame,
			 uint32_t least_hz, uint32_t most_hz, uint32_t severity)
{
	struct panelspec_mode mode = with(panel, 0, KEY(CLOCK), frame * least_hz);

	EXPECT(finding_for(panel, &mode, key, PANELSPEC_RULE_UNDER_MIN).rule, 0);
	EXPECT(panelspec_mode_refresh(&mode), (int64_t)least_hz * 1000);
	mode.clock_hz--;
	EXPECT(finding_for(panel, &mode, key, PANELSPEC_RULE_UNDER_MIN).severity, severity);
	mode.clock_hz = frame * most_hz;
	EXPECT(finding_for(panel, &mode, key, PANELSPEC_RULE_OVER_MAX).rule, 0);
	mode.clock_hz++;
	EXPECT(finding_for(panel, &mode, key, PANELSPEC_RULE_OVER_MAX).severity, severity);
	EXPECT(finding_for(panel, &mode, key, PANELSPEC_RULE_OVER_MAX).value, most_hz * 1000 + 1);
}

Test(mode, frame_rate_is_exact_to_one_hertz_of_clock)
{
	expect_rates(XVN, KEY(REFRESH), 1344 * 806, 50, 75, PANELSPEC_SEVERITY_ERROR);
	expect_rates(XCE, KEY(REFRESH_ADVISED), 1344 * 806, 59, 61, PANELSPEC_SEVERITY_WARNING);
	expect_rates(X1, KEY(REFRESH_ADVISED), 1344 * 806, 59, 61, PANELSPEC_SEVERITY_WARNING);
	expect_rates(AGE, KEY(REFRESH_ADVISED), 1056 * 628, 59, 61, PANELSPEC_SEVERITY_WARNING);
}

Test(mode, typical_modes_are_vesa_and_clean)
{
	const struct panelspec_mode xga = { 65000000, 1024, 24, 136, 160, 768, 3, 6, 29, 0, { 0 } };
	const struct panelspec_mode svga = { 40000000, 800, 40, 128, 88, 600, 1, 4, 23, 0, { 0 } };
	const struct panelspec_panel *panels[] = { XCE, X1, XVN, AGE, SN03 };
	struct panelspec_mode mode;
	size_t count;

	for (size_t i = 0; i < LENGTH(panels); i++) {
		EXPECT(panelspec_mode_typical(panels[i], 0, &mode), PANELSPEC_OK);
		cr_assert_arr_eq(&mode, i < 3 ? &xga : &svga, sizeof(mode));
		EXPECT(panelspec_mode_check(panels[i], &mode, NULL, 0, &count), PANELSPEC_OK);
		EXPECT(count, 0);
	}
	EXPECT(panelspec_mode_typical(AGE, PANELSPEC_MODE_HV, &mode), PANELSPEC_E_NO_HV_MODE);
}

Test(mode, hv_mode_warns_of_a_shifted_picture)
{
	struct panelspec_mode mode = with(SN03, PANELSPEC_MODE_HV, KEY(CLOCK), 40000000);
	struct panelspec_finding h =
		finding_for(SN03, &mode, KEY(HV_HSTART), PANELSPEC_RULE_UNDER_MIN);
	struct panelspec_finding v =
		finding_for(SN03, &mode, KEY(HV_VSTART), PANELSPEC_RULE_OVER_MAX);
	size_t count;

	cr_assert(h.severity == PANELSPEC_SEVERITY_WARNING && h.value == 216 && h.limit == 218);
	cr_assert(v.severity == PANELSPEC_SEVERITY_WARNING && v.value == 27 && v.limit == 25);
	mode.hback_porch += 2;
	mode.vback_porch -= 2;
	EXPECT(panelspec_mode_check(SN03, &mode, NULL, 0, &count), PANELSPEC_OK);
	EXPECT(count, 0);
}

Test(mode, every_finding_comes_back_or_is_counted)
{
	/* The clock, the blanking and the total are too low. */
	struct panelspec_mode mode = { 56000000, 1024, 48, 32, 80, 768, 3, 4, 15, 0, { 0 } };
	struct panelspec_finding findings[3] = { { 0 } };
	size_t count;

	EXPECT(panelspec_mode_check(XCE, &mode, findings, 2, &count), PANELSPEC_E_NO_SPACE);
	cr_assert(findings[0].interval == PANELSPEC_NONE && findings[0].to_line == PANELSPEC_NONE);
	cr_assert(count == 3 && findings[1].rule && !findings[2].rule);
	EXPECT(panelspec_mode_check(XCE, &mode, findings, 3, &count), PANELSPEC_E_LIMITS);
}

Test(mode, sums_do_not_wrap_into_range)
{
	struct panelspec_mode mode = with(SN03, 0, KEY(HFRONT_PORCH), UINT32_MAX);

	EXPECT(finding_for(SN03, &mode, KEY(HBLANK), PANELSPEC_RULE_OVER_MAX).value, UINT32_MAX);
	mode = (struct panelspec_mode){ 0 };
	EXPECT(finding_for(XVN, &mode, KEY(CLOCK), PANELSPEC_RULE_UNDER_MIN).limit, 50000000);
	EXPECT(panelspec_mode_refresh(&mode), 0);
}

Test(mode, shapes_that_no_panel_takes)
{
	const struct panelspec_panel *panel = made_up(
		"interface: {type: lvds, links: 2}\n"
		"timing: {clock: {typ: 25.2 MHz, max: 30 MHz}, htotal: 800, vtotal: 525}\n");
	struct panelspec_mode mode = with(panel, 0, KEY(HTOTAL), 801);

	mode.clock_hz = 0;
	mode.flags = PANELSPEC_MODE_INTERLACED | PANELSPEC_MODE_DOUBLED;
	EXPECT(finding_for(panel, &mode, KEY(CLOCK), PANELSPEC_RULE_UNDER_MIN).limit, 1);
	EXPECT(finding_for(panel, &mode, KEY(HTOTAL), PANELSPEC_RULE_NOT_MULTIPLE).limit, 2);
	EXPECT(finding_for(panel, &mode, 0, PANELSPEC_RULE_INTERLACED).severity,
	       PANELSPEC_SEVERITY_ERROR);
	EXPECT(finding_for(panel, &mode, 0, PANELSPEC_RULE_DOUBLED).severity,
	       PANELSPEC_SEVERITY_ERROR);
}

#define FLAG(name) PANELSPEC_MODE_##name

static struct panelspec_finding polarity(const struct panelspec_panel *panel, uint32_t flags,
					 uint32_t key)
{
	struct panelspec_mode mode;

	EXPECT(panelspec_mode_typical(panel, flags & FLAG(HV), &mode), PANELSPEC_OK);
	EXPECT(mode.flags & FLAG(POLARITIES), 0);
	mode.flags = flags;
	return finding_for(panel, &mode, key, PANELSPEC_RULE_POLARITY);
}

Test(mode, de_is_printed_high_at_auo_and_inferred_at_innolux)
{
	struct panelspec_finding found = polarity(XVN, FLAG(DE_LOW), KEY(DE_ACTIVE));

	cr_assert(found.severity == PANELSPEC_SEVERITY_ERROR &&
		  found.value == PANELSPEC_LEVEL_LOW && found.limit == PANELSPEC_LEVEL_HIGH);
	EXPECT(polarity(panelspec_panel_g104xce_lm1_limits(), FLAG(DE_LOW), KEY(DE_ACTIVE))
		       .severity,
	       PANELSPEC_SEVERITY_WARNING);
	EXPECT(polarity(XVN, FLAG(DE_HIGH), KEY(DE_ACTIVE)).rule, 0);
	EXPECT(polarity(XVN, 0, KEY(DE_ACTIVE)).rule, 0);
	EXPECT(polarity(XVN, FLAG(SAMPLE_RISING), KEY(SAMPLING_EDGE)).rule, 0);
}

Test(mode, syncs_matter_only_in_the_hv_mode_of_a_panel_that_has_one)
{
	uint32_t wanted;

	EXPECT(polarity(SN03, FLAG(HSYNC_HIGH), KEY(HSYNC_ACTIVE)).rule, 0);
	EXPECT(polarity(SN03, FLAG(HV) | FLAG(VSYNC_HIGH), KEY(HV_VSYNC_ACTIVE)).severity,
	       PANELSPEC_SEVERITY_WARNING);
	EXPECT(panelspec_mode_polarities(SN03, FLAG(HV), &wanted), PANELSPEC_OK);
	EXPECT(wanted & ~(FLAG(SAMPLE_FALLING) | FLAG(SAMPLE_RISING)),
	       FLAG(HSYNC_LOW) | FLAG(VSYNC_LOW) | FLAG(DE_HIGH));
	EXPECT(panelspec_mode_polarities(XVN, FLAG(HV), &wanted), PANELSPEC_E_NO_HV_MODE);
	EXPECT(panelspec_mode_polarities(XVN, 0, NULL), PANELSPEC_E_ARGUMENT);
}

Test(mode, each_polarity_is_judged_on_its_own)
{
	const struct panelspec_panel *panel =
		made_up("timing: {clock: 25 MHz, htotal: 800, vtotal: 525, hsync_active: low,"
			" vsync_active: high, de_active: low, sampling_edge: falling}\n");
	const uint32_t right =
		FLAG(HSYNC_LOW) | FLAG(VSYNC_HIGH) | FLAG(DE_LOW) | FLAG(SAMPLE_FALLING);
	const uint32_t keys[] = { KEY(HSYNC_ACTIVE), KEY(VSYNC_ACTIVE), KEY(DE_ACTIVE),
				  KEY(SAMPLING_EDGE) };
	uint32_t wanted;

	EXPECT(panelspec_mode_polarities(panel, 0, &wanted), PANELSPEC_OK);
	EXPECT(wanted, right);
	for (uint32_t flags = 0; flags <= FLAG(POLARITIES); flags += FLAG(HSYNC_LOW))
		for (size_t i = 0; i < LENGTH(keys); i++)
			EXPECT(polarity(panel, flags, keys[i]).severity,
			       flags & ~right & 0x30U << 2 * i ? PANELSPEC_SEVERITY_ERROR : 0);
}
