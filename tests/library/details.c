/* SPDX-License-Identifier: MIT */
#include "support.h"

static const char *text(const struct panelspec_panel *panel, uint32_t item, size_t index,
			uint32_t which)
{
	const char *found = NULL;

	EXPECT(panelspec_get_text(panel, item, index, which, &found), PANELSPEC_OK);
	return found;
}

Test(details, facts_with_basis_section_and_note)
{
	struct panelspec_fact fact;

	EXPECT(panelspec_get_fact(XVN, PANELSPEC_KEY_VCC, &fact), PANELSPEC_OK);
	cr_assert(fact.min == 3100 && fact.typ == 3300 && fact.max == 3500);
	EXPECT(fact.basis, PANELSPEC_BASIS_STATED);
	cr_assert_str_eq(text(XVN, PANELSPEC_ITEM_FACT, PANELSPEC_KEY_VCC, PANELSPEC_TEXT_SECTION),
			 "5.1.1");

	EXPECT(panelspec_get_fact(XCE, PANELSPEC_KEY_PWM_LOW, &fact), PANELSPEC_OK);
	cr_assert(fact.min == 0 && fact.typ == PANELSPEC_ABSENT && fact.max == 150);
	EXPECT(fact.basis, PANELSPEC_BASIS_INFERRED);
	cr_assert(strstr(text(XCE, PANELSPEC_ITEM_FACT, PANELSPEC_KEY_PWM_LOW, PANELSPEC_TEXT_NOTE),
			 "045"));
	cr_assert_str_eq(text(AGE, PANELSPEC_ITEM_FACT, PANELSPEC_KEY_MAKER, PANELSPEC_TEXT_VALUE),
			 "Innolux");
}

Test(details, absent_stays_absent)
{
	struct panelspec_fact fact;
	const char *found;

	EXPECT(panelspec_get_fact(XCE, PANELSPEC_KEY_LVDS_JITTER, &fact), PANELSPEC_E_NOT_STATED);
	cr_assert_str_eq(
		text(XCE, PANELSPEC_ITEM_FACT, PANELSPEC_KEY_LVDS_JITTER, PANELSPEC_TEXT_VALUE),
		"200 ns");
	EXPECT(panelspec_get_fact(XVN, PANELSPEC_KEY_RED_X, &fact), PANELSPEC_E_NOT_STATED);
	EXPECT(panelspec_get_fact(SN03, PANELSPEC_KEY_REFRESH, &fact), PANELSPEC_E_NOT_STATED);
	EXPECT(panelspec_get_text(SN03, PANELSPEC_ITEM_FACT, PANELSPEC_KEY_REFRESH,
				  PANELSPEC_TEXT_NOTE, &found),
	       PANELSPEC_E_NOT_STATED);
	EXPECT(panelspec_get_fact(XCE, 9999, &fact), PANELSPEC_E_UNKNOWN_KEY);
	EXPECT(panelspec_get_text(XCE, PANELSPEC_ITEM_FACT, 9999, 0, &found),
	       PANELSPEC_E_UNKNOWN_KEY);
	EXPECT(panelspec_get_text(XCE, PANELSPEC_ITEM_CONFLICT, PANELSPEC_TOPIC_POWER, 0, &found),
	       PANELSPEC_E_NOT_STATED);
	for (uint32_t item = PANELSPEC_ITEM_ALIAS; item <= PANELSPEC_ITEM_CONFLICT; item++)
		EXPECT(panelspec_get_text(XCE, item, 99, 0, &found), PANELSPEC_E_NOT_FOUND);
}

Test(details, limits_only_has_limits_and_no_more)
{
	const struct panelspec_panel *panel = panelspec_panel_g104x1_l03_limits();
	struct panelspec_fact fact;
	struct panelspec_pin pin;
	const char *found;

	EXPECT(panelspec_get_fact(panel, PANELSPEC_KEY_CLOCK, &fact), PANELSPEC_OK);
	cr_assert(fact.min == 55000000 && fact.typ == 65000000 && fact.max == 75000000);
	EXPECT(panelspec_get_fact(panel, PANELSPEC_KEY_WEIGHT, &fact), PANELSPEC_E_NOT_LINKED);
	EXPECT(panelspec_get_pin(panel, 0, &pin), PANELSPEC_E_NOT_LINKED);
	EXPECT(panelspec_get_text(panel, PANELSPEC_ITEM_NOTE, 0, 0, &found),
	       PANELSPEC_E_NOT_LINKED);
	cr_assert_str_eq(panelspec_panel_name(panel), "G104X1-L03");
	cr_assert_str_eq(panelspec_interval_name(panel, 1), "T2");
	cr_assert_null(panelspec_interval_name(panel, 11));
}

Test(details, xvn_has_x1_pins_reversed)
{
	struct panelspec_pin pin, mirrored;

	for (size_t i = 0; i < 30; i++) {
		EXPECT(panelspec_get_pin(X1, i, &pin), PANELSPEC_OK);
		EXPECT(panelspec_get_pin(XVN, 29 - i, &mirrored), PANELSPEC_OK);
		EXPECT(pin.number + mirrored.number, 31);
		cr_assert(pin.function == mirrored.function && pin.index == mirrored.index);
	}
	EXPECT(panelspec_get_pin(AGE, 18, &pin), PANELSPEC_OK);
	EXPECT(pin.function, PANELSPEC_PIN_KEEP_OPEN);
	cr_assert_str_eq(text(AGE, PANELSPEC_ITEM_PIN, 18, PANELSPEC_TEXT_VALUE), "RSV");
	EXPECT(panelspec_get_pin(AGE, 20 + 5, &pin), PANELSPEC_E_NOT_FOUND);
}

Test(details, intervals_bands_and_aliases)
{
	struct panelspec_interval interval;
	struct panelspec_duty_band band;

	EXPECT(panelspec_get_interval(XVN, 1, &interval), PANELSPEC_OK);
	cr_assert(interval.min_us == 30000 && interval.typ_us == 40000 && interval.max_us == 50000);
	cr_assert(interval.from_line == VCC && interval.from_edge == PANELSPEC_EDGE_SETTLED);
	EXPECT(interval.edge_basis, PANELSPEC_BASIS_INFERRED);
	EXPECT(panelspec_get_duty_band(X1, 1, &band), PANELSPEC_OK);
	cr_assert(band.from_hz == 1000 && band.min_on_ns == 20000);
	EXPECT(band.min_ppm, PANELSPEC_ABSENT);
	cr_assert_str_eq(text(XVN, PANELSPEC_ITEM_ALIAS, 0, PANELSPEC_TEXT_VALUE), "ED104C16 V0");
}

Test(details, straps)
{
	const struct panelspec_panel *low_for_8_bits[] = { XCE, X1, XVN };
	uint32_t level;

	for (size_t i = 0; i < LENGTH(low_for_8_bits); i++) {
		EXPECT(panelspec_select_level(low_for_8_bits[i], 8, &level), PANELSPEC_OK);
		EXPECT(level, PANELSPEC_LEVEL_LOW);
		EXPECT(panelspec_select_level(low_for_8_bits[i], 6, &level), PANELSPEC_OK);
		EXPECT(level, PANELSPEC_LEVEL_HIGH);
	}
	EXPECT(panelspec_select_level(AGE, 6, &level), PANELSPEC_OK);
	EXPECT(level, PANELSPEC_LEVEL_LOW);
	EXPECT(panelspec_select_level(SN03, 6, &level), PANELSPEC_OK);
	EXPECT(level, PANELSPEC_LEVEL_NONE);
	EXPECT(panelspec_select_level(SN03, 8, &level), PANELSPEC_E_NO_DEPTH);

	EXPECT(panelspec_reverse_level(AGE, PANELSPEC_SCAN_REVERSED, &level), PANELSPEC_OK);
	EXPECT(level, PANELSPEC_LEVEL_HIGH);
	EXPECT(panelspec_reverse_level(AGE, PANELSPEC_SCAN_NORMAL, &level), PANELSPEC_OK);
	EXPECT(level, PANELSPEC_LEVEL_LOW);
	EXPECT(panelspec_reverse_level(SN03, PANELSPEC_SCAN_REVERSED, &level),
	       PANELSPEC_E_NO_REVERSE);
}

Test(details, straps_of_other_kinds)
{
	const struct panelspec_panel *panel =
		made_up(PLAIN_TIMING "color: {mapping_6bit: jeida-18, mapping_8bit: vesa-24}\n"
				     "straps: {reverse_scan: low}\n");
	uint32_t level;

	EXPECT(panelspec_select_level(panel, 8, &level), PANELSPEC_E_NOT_STATED);
	EXPECT(panelspec_reverse_level(panel, PANELSPEC_SCAN_NORMAL, &level), PANELSPEC_OK);
	EXPECT(level, PANELSPEC_LEVEL_HIGH);
}

Test(details, keys_and_statuses_have_distinct_names)
{
	uint32_t key, other, unit;
	size_t count = 0;

	for (; !panelspec_key_at(count, &key); count++)
		for (size_t i = 0; i < count && !panelspec_key_at(i, &other); i++)
			EXPECT(!strcmp(panelspec_key_name(key), panelspec_key_name(other)), 0);
	cr_assert_gt(count, 100);
	cr_assert_str_eq(panelspec_key_name(PANELSPEC_KEY_CLOCK), "timing.clock");
	cr_assert_null(panelspec_key_name(0));
	EXPECT(panelspec_key_unit(PANELSPEC_KEY_REFRESH, &unit), PANELSPEC_OK);
	EXPECT(unit, PANELSPEC_UNIT_MILLIHZ);

	for (int status = PANELSPEC_E_LATE - 1; status <= PANELSPEC_PENDING; status++)
		for (int next = status + 1; next <= PANELSPEC_PENDING; next++)
			cr_assert_str_neq(panelspec_status_name(status),
					  panelspec_status_name(next));
	cr_assert_str_eq(panelspec_status_name(INT32_MIN), "unknown status");
	cr_assert_str_eq(panelspec_status_name(PANELSPEC_E_NOT_LINKED), "not linked");
	EXPECT(panelspec_version() / 10000, 1);
}

Test(details, white_draws_the_most_current)
{
	struct panelspec_fact fact;

	/* 1.9 W and 2.28 W at 3.3 V. */
	EXPECT(panelspec_get_fact(XCE, PANELSPEC_KEY_VCC_CURRENT_WHITE, &fact), PANELSPEC_OK);
	EXPECT(fact.typ, 575000);
	EXPECT(fact.max, 690000);
	EXPECT(fact.basis, PANELSPEC_BASIS_INFERRED);
}

#define TWO_DEPTHS PLAIN_TIMING "color: {mapping_6bit: jeida-18, mapping_8bit: vesa-24}\n"

static int64_t strap(const struct panelspec_panel *panel, size_t pin, uint32_t bits, uint32_t scan)
{
	uint32_t level;
	panelspec_status status = panelspec_strap_level(panel, pin, bits, scan, &level);

	return status ? (int64_t)status : level;
}

Test(details, each_strap_has_its_own_level)
{
	const struct panelspec_panel *panel =
		made_up(TWO_DEPTHS "pins:\n  signal:\n"
				   "    1: {symbol: MODE, function: strap, level: high}\n"
				   "    2: {symbol: L/R, function: reverse, reverse_scan: low}\n"
				   "    3: {symbol: U/D, function: reverse, reverse_scan: high}\n"
				   "    4: {symbol: SEL68, function: select, select_6bit: high}\n"
				   "    5: {symbol: RX3-, function: data3-}\n");
	uint32_t level;

	EXPECT(strap(panel, 0, 8, PANELSPEC_SCAN_REVERSED), PANELSPEC_LEVEL_HIGH);
	EXPECT(strap(panel, 1, 8, PANELSPEC_SCAN_NORMAL), PANELSPEC_LEVEL_HIGH);
	EXPECT(strap(panel, 1, 8, PANELSPEC_SCAN_REVERSED), PANELSPEC_LEVEL_LOW);
	EXPECT(strap(panel, 2, 8, PANELSPEC_SCAN_NORMAL), PANELSPEC_LEVEL_LOW);
	EXPECT(strap(panel, 3, 6, PANELSPEC_SCAN_NORMAL), PANELSPEC_LEVEL_HIGH);
	EXPECT(strap(panel, 3, 8, PANELSPEC_SCAN_NORMAL), PANELSPEC_LEVEL_LOW);
	EXPECT(strap(panel, 4, 8, PANELSPEC_SCAN_NORMAL), PANELSPEC_LEVEL_NONE);
	EXPECT(strap(panel, 5, 8, PANELSPEC_SCAN_NORMAL), PANELSPEC_E_NOT_FOUND);
	EXPECT(strap(panel, 0, 8, 2), PANELSPEC_E_ARGUMENT);
	EXPECT(panelspec_select_level(panel, 8, &level), PANELSPEC_OK);
	EXPECT(level, PANELSPEC_LEVEL_LOW);
	EXPECT(panelspec_reverse_level(panel, PANELSPEC_SCAN_NORMAL, &level), PANELSPEC_E_CONFLICT);
	EXPECT(panelspec_reverse_level(panel, PANELSPEC_SCAN_REVERSED, &level),
	       PANELSPEC_E_CONFLICT);
}

Test(details, the_panels_level_goes_only_to_a_lone_strap)
{
	const struct panelspec_panel *two = made_up(
		TWO_DEPTHS "straps: {select_6bit: high, select_8bit: low}\npins:\n  signal:\n"
			   "    1: {symbol: MAP, function: select}\n    2: {symbol: SEL68, "
			   "function: select}\n");

	EXPECT(strap(two, 0, 8, PANELSPEC_SCAN_NORMAL), PANELSPEC_E_NOT_STATED);
	EXPECT(strap(two, 1, 8, PANELSPEC_SCAN_NORMAL), PANELSPEC_E_NOT_STATED);
	/* Pins 11 and 7. */
	EXPECT(strap(X1, 10, 6, PANELSPEC_SCAN_NORMAL), PANELSPEC_LEVEL_HIGH);
	EXPECT(strap(X1, 6, 6, PANELSPEC_SCAN_NORMAL), PANELSPEC_LEVEL_LOW);
	EXPECT(strap(panelspec_panel_g104x1_l03_limits(), 6, 6, 0), PANELSPEC_E_NOT_LINKED);
}
