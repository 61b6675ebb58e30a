/* SPDX-License-Identifier: MIT */
/* Ranking suggestions. */
#include <criterion/criterion.h>

#include "base/alloc.h"
#include "base/suggest.h"

Test(suggest, the_nearest_comes_first_and_far_ones_are_left_out)
{
	const char *const names[] = { "G104X1-L03", "other", "G104XVN01.22", "G104XVN01.0" };
	struct suggestion each[LENGTH(names)];

	for (size_t i = 0; i < LENGTH(names); i++) {
		each[i] = (struct suggestion){ .typed = "G104XVN01" };
		suggestion_offer(&each[i], names[i]);
	}
	cr_assert_not_null(each[0].best);
	cr_assert_eq(suggestions_rank(each, LENGTH(each)), 2);
	cr_assert_str_eq(each[0].best, "G104XVN01.0");
	cr_assert_str_eq(each[1].best, "G104XVN01.22");
}
