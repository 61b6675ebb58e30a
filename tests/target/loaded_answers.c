/* SPDX-License-Identifier: MIT */
/*
 * Loads a binary table that the host wrote, at odd addresses, and compares its answers with those
 * of the first panel in the limits-only set "target".
 */
#include <stdio.h>

#include "questions.h"

const struct panelspec_set *panelspec_set_target_limits(void);
/* From `xxd -i`: one byte of padding, the table, and more padding. */
extern unsigned char table_bin[];
extern unsigned int table_bin_len;

#define ROUNDS 4

int main(void)
{
	static uint8_t memory[1 + 1024 + PANELSPEC_LOAD_OVERHEAD];
	const struct panelspec_panel *compiled = NULL, *loaded = NULL;
	panelspec_status status = panelspec_panel_load(table_bin + 1, table_bin_len - 1, memory + 1,
						       sizeof(memory) - 1, NULL, &loaded);
	int wrong = 0;

	printf("load: %s\n", panelspec_status_name(status));
	if (status || panelspec_panel_at(panelspec_set_target_limits(), 0, &compiled))
		return 1;
	table_bin[100] ^= 1;
	wrong += panelspec_panel_load(table_bin + 1, table_bin_len - 1, NULL, 0, NULL, NULL) !=
		 PANELSPEC_E_CORRUPT;
	memset(table_bin, 0xff, table_bin_len);

	for (size_t job = 0; job < LENGTH(jobs); job++) {
		struct answers wanted = ask(compiled, job, 1, ROUNDS);
		struct answers got = ask(loaded, job, 1, ROUNDS);

		if (got.digest != wanted.digest || got.broken) {
			printf("%s: the answers differ\n", jobs[job].name);
			wrong++;
		}
	}
	printf("loaded answers: %d wrong\n", wrong);
	return wrong != 0;
}
