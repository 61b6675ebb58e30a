/* SPDX-License-Identifier: MIT */
/* Every panel reads back from its YAML as the same panel. */
#include <stdlib.h>
#include <string.h>

#include <criterion/criterion.h>

#include "base/alloc.h"
#include "combine/combine.h"
#include "combine_support.h"
#include "write/yaml_spec.h"

static bool same_text(const char *a, const char *b)
{
	return a == b || (a && b && strcmp(a, b) == 0);
}

static bool same_bytes(const void *a, const void *b, size_t size)
{
	return size == 0 || memcmp(a, b, size) == 0;
}

/* Rows of `size` bytes that end in their texts, after `figures` bytes with no padding. */
static bool same_rows(const void *a, const void *b, size_t count, size_t size, size_t figures)
{
	for (size_t i = 0; i < count; i++) {
		const char *x = (const char *)a + i * size, *y = (const char *)b + i * size;
		struct panelspec_table_texts p, q;

		memcpy(&p, x + size - sizeof(p), sizeof(p));
		memcpy(&q, y + size - sizeof(q), sizeof(q));
		if (!same_bytes(x, y, figures) || !same_text(p.value, q.value) ||
		    !same_text(p.section, q.section) || !same_text(p.note, q.note))
			return false;
	}
	return true;
}

#define SAME_ROWS(rows, count, figures) \
	(a->count == b->count && same_rows(a->rows, b->rows, a->count, sizeof(*a->rows), figures))
#define SAME_ARRAY(rows, count) same_bytes(a->rows, b->rows, a->count * sizeof(*a->rows))

static bool same_details(const struct panelspec_table_details *a,
			 const struct panelspec_table_details *b)
{
	for (size_t topic = 0; topic < PANELSPEC_TABLE_TOPICS; topic++)
		if (!same_text(a->conflicts[topic], b->conflicts[topic]))
			return false;
	return SAME_ROWS(facts, fact_count, offsetof(struct panelspec_table_fact, texts)) &&
	       SAME_ROWS(pins, pin_count, sizeof(struct panelspec_pin)) &&
	       SAME_ROWS(intervals, interval_count, sizeof(struct panelspec_interval)) &&
	       SAME_ROWS(bands, band_count, sizeof(struct panelspec_duty_band)) &&
	       SAME_ROWS(aliases, alias_count, 0) && SAME_ROWS(notes, note_count, 0);
}

static bool same_limits(const struct panelspec_panel *a, const struct panelspec_panel *b)
{
	return same_bytes(a, b, offsetof(struct panelspec_panel, name)) &&
	       same_text(a->name, b->name) && SAME_ARRAY(limits, limit_count) &&
	       SAME_ARRAY(gaps, gap_count) && SAME_ARRAY(duties, duty_count) &&
	       same_bytes(a->typical, b->typical, sizeof(a->typical));
}

static void expect_round_trip(const struct panelspec_panel *panel)
{
	struct memory_file file;

	spec_write_yaml(panel, memory_open(&file));

	char *text = memory_close(&file);
	struct spec *spec = spec_of_text(text);

	if (!same_details(panel->details, spec_panel(spec)->details))
		cr_assert_fail("the details differ:\n%s", text);
	if (!same_limits(panel, spec_panel(spec)))
		cr_assert_fail("the limits differ:\n%s", text);
	spec_free(spec);
	free(text);
}

Test(write_yaml, each_panel_and_each_pair_reads_back)
{
	struct panel_pool pool = pool_make(10);

	for (size_t i = 0; i < pool.count; i++) {
		expect_round_trip(pool.panels[i]);
		for (size_t j = i; j < pool.count; j++) {
			struct spec *pair = combine_pair(pool.panels[i], pool.panels[j]);

			expect_round_trip(spec_panel(pair));
			spec_free(pair);
		}
	}
	pool_free(&pool);
}

Test(write_yaml, larger_and_nested_combinations_read_back)
{
	struct panel_pool pool = pool_make(6);

	for (size_t i = 0; i + 3 <= pool.count; i++) {
		struct spec *many = spec_combine(&pool.panels[i], i ? 3 : pool.count);
		struct spec *nested =
			combine_pair(spec_panel(many), pool.panels[pool.count - 1 - i]);

		expect_round_trip(spec_panel(many));
		expect_round_trip(spec_panel(nested));
		spec_free(nested);
		spec_free(many);
	}
	pool_free(&pool);
}

Test(write_yaml, awkward_text_stays_text)
{
	struct spec *spec =
		spec_of_text("format: 1\n"
			     "name: \"a \\\"b\\\" \\\\ #c: {d}, */\"\n"
			     "aliases: [{value: \"null\", section: \"1.10\", note: \"~\"}]\n"
			     "notes: [\" x\\n\\ty\\r\\e[0m \\x7f\\x85\\xa0\\u2028\\ufeff\\uffff "
			     "\xc2\xb5 \\U0001F600 \"]\n"
			     "geometry: {hactive: 800, vactive: 480}\n"
			     "timing: {clock: 30 MHz, htotal: 1000, vtotal: 500}\n");

	expect_round_trip(spec_panel(spec));
	spec_free(spec);
}
