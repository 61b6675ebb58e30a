/* SPDX-License-Identifier: MIT */
/* Every panel that the generator makes must load, and then answer as its limits-only table does. */
#include <stdlib.h>

#include <criterion/criterion.h>

#include "combine_support.h"
#include "compile/load.h"
#include "spec/power_lines.h"
#include "target/questions.h"
#include "write/binary.h"

/* Returns the table's size. */
static size_t expect_same_answers(const struct panelspec_panel *limits_only, uint32_t rounds)
{
	const char *name = panelspec_panel_name(limits_only);
	const struct panelspec_panel *loaded = NULL;
	size_t size = 0;
	uint8_t *table = binary_table(limits_only, &size);
	const size_t capacity = size + PANELSPEC_LOAD_OVERHEAD;
	void *memory = xcalloc(capacity, 1);

	cr_assert_eq(panelspec_panel_load(table, size, memory, capacity, NULL, &loaded),
		     PANELSPEC_OK, "%s does not load", name);
	free(table);
	for (size_t job = 0; job < LENGTH(jobs); job++) {
		const struct answers wanted = ask(limits_only, job, 1, rounds);
		const struct answers got = ask(loaded, job, 1, rounds);

		if (got.digest != wanted.digest || got.broken)
			cr_assert_fail("%s, %s: %s", name, jobs[job].name,
				       got.broken ? got.broken : "the answers differ");
	}
	free(memory);
	return size;
}

static void expect_same_without_details(const struct panelspec_panel *full, uint32_t rounds)
{
	struct panelspec_table2_panel copy = { .panel = *full };

	if (format_2_of(full))
		copy = *format_2_of(full);
	copy.panel.details = NULL;
	expect_same_answers(&copy.panel, rounds);
}

Test(loaded_tables, built_in_panels_take_at_most_1_kib)
{
	const struct panelspec_panel *built_in;

	for (size_t i = 0; !panelspec_panel_at(panelspec_builtin_limits(), i, &built_in); i++)
		cr_assert_leq(expect_same_answers(built_in, UINT32_MAX), 1024);
}

Test(loaded_tables, fixtures_made_up_panels_and_pairs_of_them)
{
	struct panel_pool pool = pool_make(20);

	for (size_t a = 0; a < pool.count; a++) {
		expect_same_without_details(pool.panels[a], UINT32_MAX);
		for (size_t b = 0; b < a; b++) {
			struct spec *pair = combine_pair(pool.panels[a], pool.panels[b]);

			expect_same_without_details(spec_panel(pair), 2);
			spec_free(pair);
		}
	}
	pool_free(&pool);
}
