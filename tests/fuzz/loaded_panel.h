/* SPDX-License-Identifier: MIT */
/* What the fuzzers of binary tables share: whatever loads must be safe in every job. */
#ifndef TESTS_FUZZ_LOADED_PANEL_H
#define TESTS_FUZZ_LOADED_PANEL_H

#include <stdbool.h>
#include <stdlib.h>

#include "base/alloc.h"
#include "binary_table.h"
#include "target/questions.h"
#include "write/binary.h"

#define ROUNDS_A_JOB 4

/* Nothing may be lost or changed on the way in, so writing it again must give the same bytes. */
static inline void expect_same_table(const struct panelspec_panel *loaded, const uint8_t *table,
				     size_t size)
{
	size_t length = 0;
	uint8_t *again = binary_table(loaded, &length);

	if (length > size || memcmp(again, table, length) != 0)
		abort();
	free(again);
}

/* Returns whether the table loads. Its memory has no spare byte, so that ASan sees any overrun. */
static inline bool load_and_ask(const uint8_t *table, size_t size)
{
	const uint32_t seed = pspec_crc32(table, size / 2);
	const size_t misalignment = seed >> 29;
	const struct panelspec_panel *loaded = NULL;
	size_t needed = 0;

	if (panelspec_panel_load(table, size, NULL, 0, &needed, NULL) != PANELSPEC_E_NO_SPACE)
		return false;
	if (needed > size + PANELSPEC_LOAD_OVERHEAD)
		abort();

	uint8_t *memory = xcalloc(misalignment + needed, 1);
	const bool loads = panelspec_panel_load(table, size, memory + misalignment, needed, NULL,
						&loaded) == PANELSPEC_OK;

	if (loads)
		expect_same_table(loaded, table, size);
	for (size_t job = 0; loads && job < LENGTH(jobs); job++) {
		const char *broken = ask(loaded, job, seed, ROUNDS_A_JOB).broken;

		if (broken) {
			fprintf(stderr, "broken promise: %s\n", broken);
			abort();
		}
	}
	free(memory);
	return loads;
}

static inline bool write_load_and_ask(const struct panelspec_panel *written)
{
	size_t size = 0;
	uint8_t *table = binary_table(written, &size);
	const bool loads = load_and_ask(table, size);

	free(table);
	return loads;
}

#endif
