/* SPDX-License-Identifier: MIT */
#include <inttypes.h>
#include <string.h>

#include <criterion/criterion.h>

#include "spec/quantity.h"

#define UNIT(name) PANELSPEC_UNIT_##name

Test(quantity, reads_what_people_type)
{
	static const struct {
		const char *text;
		enum panelspec_unit unit;
		int64_t value;
	} cases[] = {
		{ "65 MHz", UNIT(HZ), 65000000 },
		{ "65MHz", UNIT(HZ), 65000000 },
		{ " 65\u00a0MHz ", UNIT(HZ), 65000000 },
		{ "65 Mhz", UNIT(HZ), 65000000 },
		{ "65000 KHZ", UNIT(HZ), 65000000 },
		{ "65,000,000 Hz", UNIT(HZ), 65000000 },
		{ "6.5e7 Hz", UNIT(HZ), 65000000 },
		{ "57.7 MHz", UNIT(HZ), 57700000 },
		{ "57,7 MHz", UNIT(HZ), 57700000 },
		{ "20k Hz", UNIT(HZ), 20000 },
		{ "59.94 Hz", UNIT(MILLIHZ), 59940 },
		{ "20 \u00b5s", UNIT(NS), 20000 },
		{ "20 \u03bcs", UNIT(NS), 20000 },
		{ "10 mS", UNIT(US), 10000 },
		{ ".5 ms", UNIT(US), 500 },
		{ "0,500 ms", UNIT(US), 500 },
		{ "1,000.5 ms", UNIT(US), 1000500 },
		{ "1.10000000000000000000000000 s", UNIT(US), 1100000 },
		{ "0", UNIT(US), 0 },
		{ "\u22120.3 V", UNIT(MV), -300 },
		{ "\u201320 \u00b0C", UNIT(MILLICELSIUS), -20000 },
		{ "+70\u2103", UNIT(MILLICELSIUS), 70000 },
		{ "1,344", UNIT(COUNT), 1344 },
		{ "1344 clocks", UNIT(COUNT), 1344 },
		{ "010", UNIT(COUNT), 10 },
		{ "1,000:1", UNIT(COUNT), 1000 },
		{ "50\u202f000 h", UNIT(HOURS), 50000 },
		{ "10.4 in", UNIT(UM), 264160 },
		{ "0.2055 mm", UNIT(NM), 205500 },
		{ "100 \u03a9", UNIT(MILLIOHM), 100000 },
		{ "350 cd/m\u00b2", UNIT(NITS), 350 },
		{ "1.3 %", UNIT(PPM), 13000 },
		{ "0.313", UNIT(MILLIONTHS), 313000 },
		{ "9223372036854775807 Hz", UNIT(HZ), INT64_MAX },
		{ "High", UNIT(LEVEL), 2 },
		{ "JEIDA\u201124", UNIT(MAPPING), 3 },
	};

	for (size_t i = 0; i < LENGTH(cases); i++) {
		struct problem problem = { "" };
		int64_t value = -1;

		cr_expect(quantity_parse(cases[i].text, cases[i].unit, &value, &problem), "%s",
			  problem.text);
		cr_expect_eq(value, cases[i].value, "%s gave %" PRId64, cases[i].text, value);
	}
}

Test(quantity, names_the_cause_of_a_refusal)
{
	static const struct {
		const char *text;
		enum panelspec_unit unit;
		const char *cause;
	} cases[] = {
		{ "65", UNIT(HZ), "no unit" },
		{ "65 V", UNIT(HZ), "wrong unit" },
		{ "65 M", UNIT(HZ), "wrong unit" },
		{ "1344 ms", UNIT(COUNT), "wrong unit" },
		{ "1 34", UNIT(COUNT), "wrong unit" },
		{ "0x10", UNIT(COUNT), "wrong unit" },
		{ "65 mhz", UNIT(HZ), "ambiguous" },
		{ "100 MV", UNIT(MV), "ambiguous" },
		{ "65 mHz", UNIT(HZ), "did you mean MHz" },
		{ "1,344 V", UNIT(MV), "comma" },
		{ "20,000 Hz", UNIT(HZ), "comma" },
		{ "1.000", UNIT(COUNT), "ambiguous" },
		{ "13,44", UNIT(COUNT), "whole number" },
		{ "1,344,5", UNIT(COUNT), "not a number" },
		{ "1.2.3 V", UNIT(MV), "not a number" },
		{ "", UNIT(MV), "not a number" },
		{ "-", UNIT(MV), "not a number" },
		{ "3.3001 V", UNIT(MV), "precise" },
		{ "9223372036854775808 Hz", UNIT(HZ), "overflows" },
		{ "18446744073709551617 Hz", UNIT(HZ), "overflows" },
		{ "10000000000000 MHz", UNIT(HZ), "overflows" },
		{ "1e9999 Hz", UNIT(HZ), "overflows" },
		{ "hgih", UNIT(LEVEL), "did you mean 'high'" },
		{ "\x1b[2J", UNIT(MV), "'\\x1b[2J'" },
	};

	for (size_t i = 0; i < LENGTH(cases); i++) {
		struct problem problem = { "" };
		int64_t value = 7;

		cr_expect_not(quantity_parse(cases[i].text, cases[i].unit, &value, &problem), "%s",
			      cases[i].text);
		cr_expect(strstr(problem.text, cases[i].cause), "%s", problem.text);
		cr_expect_eq(value, 7);
	}
}

Test(quantity, writes_natural_units)
{
	cr_expect_str_eq(quantity_format(57700000, UNIT(HZ)).text, "57.7 MHz");
	cr_expect_str_eq(quantity_format(999, UNIT(HZ)).text, "999 Hz");
	cr_expect_str_eq(quantity_format(60004, UNIT(MILLIHZ)).text, "60.004 Hz");
	cr_expect_str_eq(quantity_format(-300, UNIT(MV)).text, "-300 mV");
	cr_expect_str_eq(quantity_format(0, UNIT(US)).text, "0 ms");
	cr_expect_str_eq(quantity_format(68500, UNIT(NM)).text, "0.0685 mm");
	cr_expect_str_eq(quantity_format(50000, UNIT(PPM)).text, "5%");
}

Test(quantity, whatever_is_written_reads_back)
{
	uint64_t state = 1;

	for (int unit = UNIT(COUNT); unit <= UNIT(DEGREES); unit++) {
		for (unsigned round = 0; round < 2000; round++) {
			state = state * 6364136223846793005U + 1442695040888963407U;

			int64_t value = (int64_t)(state >> (1 + round % 63)) * (round % 2 ? -1 : 1);
			struct quantity_text text = quantity_format(value, unit);
			int64_t back = 0;

			if (!quantity_parse(text.text, unit, &back, NULL) || back != value)
				cr_assert_fail("%" PRId64 " was written as %s", value, text.text);
		}
	}
}
