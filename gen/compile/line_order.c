/* SPDX-License-Identifier: MIT */
/*
 * Waits are difference constraints, so shortest paths tell whether a partial order can be
 * completed.
 */
#include "compile/line_order.h"

void waits_init(struct waits *waits, size_t count)
{
	*waits = (struct waits){ .count = count };
	for (size_t from = 0; from < count; from++)
		for (size_t to = 0; to < count; to++)
			waits->highest[from][to] = from == to ? 0 : NO_LIMIT;
}

static void tighten(int64_t *limit, int64_t to)
{
	if (to < *limit)
		*limit = to;
}

void waits_limit(struct waits *waits, size_t from, size_t to, int64_t lowest, int64_t highest)
{
	tighten(&waits->highest[from][to], highest);
	tighten(&waits->highest[to][from], -lowest);
}

/* Floyd and Warshall's closure. It fails where some line would have to come before itself. */
static bool can_be_kept(struct waits *waits)
{
	for (size_t via = 0; via < waits->count; via++) {
		for (size_t from = 0; from < waits->count; from++) {
			for (size_t to = 0; to < waits->count; to++)
				if (waits->highest[from][via] < NO_LIMIT &&
				    waits->highest[via][to] < NO_LIMIT)
					tighten(&waits->highest[from][to],
						waits->highest[from][via] +
							waits->highest[via][to]);
			if (waits->highest[from][from] < 0)
				return false;
		}
	}
	return true;
}

/* Puts a line before all that are left, if it can go there. */
static bool take_next(struct waits *waits, size_t line, uint32_t left)
{
	struct waits trial = *waits;

	if (!(left >> line & 1) || waits->after[line] & left)
		return false;
	for (size_t other = 0; other < waits->count; other++)
		if (left >> other & 1)
			waits_limit(&trial, line, other, 0, NO_LIMIT);
	if (!can_be_kept(&trial))
		return false;
	*waits = trial;
	return true;
}

bool first_order(const struct waits *waits, uint8_t *order)
{
	struct waits so_far = *waits;
	uint32_t left = (1U << waits->count) - 1;

	for (size_t step = 0; step < waits->count; step++) {
		uint8_t line = 0;

		while (!take_next(&so_far, line, left))
			if (++line == waits->count)
				return false;
		order[step] = line;
		left &= ~(1U << line);
	}
	return true;
}
