/* SPDX-License-Identifier: MIT */
#include "support.h"

static const struct panelspec_panel *find(const char *name)
{
	const struct panelspec_panel *panel = NULL;
	panelspec_status status = panelspec_find(panelspec_builtin(), name, &panel);

	EXPECT(status, panel ? PANELSPEC_OK : PANELSPEC_E_NOT_FOUND);
	return panel;
}

Test(lookup, names_as_people_type_them)
{
	cr_assert_eq(find("G104XCE- LM1"), XCE);
	cr_assert_eq(find("innolux,g104xce-lm1"), XCE);
	cr_assert_eq(find("G104SN03 V.0"), SN03);
	cr_assert_eq(find("AUO G104XVN01.0"), XVN);
	cr_assert_eq(find("ED104C16 V0"), XVN);
	cr_assert_eq(find("auo ed104c16-v0"), XVN);
	cr_assert_eq(find(" g104age_l02\n"), AGE);
	cr_assert_eq(find("Innolux\u00a0G104X1\u2013L03"), X1);
	cr_assert_eq(find("G104X1\u2212L03"), X1);
}

Test(lookup, near_names_are_other_panels)
{
	const char *others[] = { "G104SN03 V1",
				 "G104SN03 V5",
				 "G104X1-L04",
				 "G104XCE-L01",
				 "G104SN03",
				 "G104X1-L031",
				 "",
				 "AUO",
				 "-",
				 "AUO G104X1-L03",
				 "G104X1-L03\u00e9",
				 "\xe2\x80" };

	for (size_t i = 0; i < LENGTH(others); i++)
		cr_assert_null(find(others[i]), "%s", others[i]);
}

Test(lookup, a_name_from_erased_flash)
{
	/* With no NUL, so AddressSanitizer sees any read past the padding. */
	const char field[12] = "G104X1-L03\xff\xff", cut_dash[3] = "\xe2\x80\xff";

	cr_assert_eq(find(field), X1);
	cr_assert_eq(find("AUO G104SN03 V0  \xff\xff\xff"), SN03);
	cr_assert_null(find("\xff\xff\xff\xff"));
	cr_assert_null(find("G104X1\xff-L03"));
	cr_assert_null(find(cut_dash));
}

Test(lookup, the_limits_only_set_gives_limits_only_panels)
{
	const struct panelspec_set *set = panelspec_builtin_limits();
	const struct panelspec_panel *panel, *full;
	struct panelspec_pin pin;
	size_t i = 0;

	EXPECT(panelspec_find(set, "auo ed104c16-v0", &panel), PANELSPEC_OK);
	cr_assert_eq(panel, panelspec_panel_g104xvn01_0_limits());
	for (; panelspec_panel_at(panelspec_builtin(), i, &full) == PANELSPEC_OK; i++) {
		EXPECT(panelspec_panel_at(set, i, &panel), PANELSPEC_OK);
		cr_assert_str_eq(panelspec_panel_name(panel), panelspec_panel_name(full));
		EXPECT(panelspec_get_pin(panel, 0, &pin), PANELSPEC_E_NOT_LINKED);
	}
	EXPECT(panelspec_panel_at(set, i, &panel), PANELSPEC_E_NOT_FOUND);
}

Test(lookup, enumerates_by_name)
{
	const char *names[] = { "G104AGE-L02", "G104SN03 V0", "G104X1-L03", "G104XCE-LM1",
				"G104XVN01.0" };
	const struct panelspec_panel *panel;

	for (size_t i = 0; i < LENGTH(names); i++) {
		EXPECT(panelspec_panel_at(panelspec_builtin(), i, &panel), PANELSPEC_OK);
		cr_assert_str_eq(panelspec_panel_name(panel), names[i]);
	}
	EXPECT(panelspec_panel_at(panelspec_builtin(), 5, &panel), PANELSPEC_E_NOT_FOUND);
}

Test(lookup, by_mode)
{
	/* CVT with reduced blanking: too slow and too tight for G104XCE-LM1. */
	struct panelspec_mode mode = { 56000000, 1024, 48, 32, 80, 768, 3, 4, 15, 0, { 0 } };
	const struct panelspec_panel *panels[2] = { NULL, NULL };
	const struct panelspec_set *set = panelspec_builtin();
	size_t count;

	EXPECT(panelspec_find_by_mode(set, &mode, NULL, 0, &count), PANELSPEC_OK);
	EXPECT(count, 2);
	EXPECT(panelspec_find_by_mode(set, &mode, panels, 1, &count), PANELSPEC_E_NO_SPACE);
	cr_assert_null(panels[1]);
	EXPECT(panelspec_find_by_mode(set, &mode, panels, 2, &count), PANELSPEC_OK);
	cr_assert(panels[0] == X1 && panels[1] == XVN);
}

Test(lookup, by_a_makers_former_name)
{
	const char *const names[] = { "chimei,g104x1-l03", "Chi Mei G104X1-L03", "CMO G104X1-L03" };
	const struct panelspec_panel *panel;

	for (size_t i = 0; i < LENGTH(names); i++) {
		EXPECT(panelspec_find(panelspec_builtin(), names[i], &panel), PANELSPEC_OK);
		cr_assert_eq(panel, X1);
	}
	EXPECT(panelspec_find(panelspec_builtin(), "chimei,g104xvn01.0", &panel),
	       PANELSPEC_E_NOT_FOUND);
}
