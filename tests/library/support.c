/* SPDX-License-Identifier: MIT */
#include "support.h"

void expect_at(int64_t actual, int64_t expected, const char *text, const char *file, int line)
{
	if (actual != expected)
		cr_assert_fail("%s:%d: %s is %lld, not %lld", file, line, text, (long long)actual,
			       (long long)expected);
}

const struct panelspec_panel *made_up(const char *groups)
{
	static struct spec *spec;
	char text[4096];
	int length = snprintf(text, sizeof(text),
			      "format: 1\nname: MADE-UP\n"
			      "geometry: {hactive: 640, vactive: 480}\n%s",
			      groups);

	if (spec)
		spec_free(spec);
	spec = spec_parse("made-up.yaml", text, (size_t)length, stderr);
	cr_assert_not_null(spec);
	return spec_panel(spec);
}

uint32_t random_in(uint64_t *seed, uint32_t least, uint32_t most)
{
	*seed = *seed * 6364136223846793005U + 1442695040888963407U;
	return least + (uint32_t)((*seed >> 32) * ((uint64_t)most - least + 1) >> 32);
}
