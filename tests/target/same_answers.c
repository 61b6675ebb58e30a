/* SPDX-License-Identifier: MIT */
/*
 * Prints a digest of each job's answers about the first panel of the set "target". Every
 * little-endian processor must print the same.
 */
#include <stdio.h>

#include "questions.h"

const struct panelspec_set *panelspec_set_target(void);
/* The linker is told which panel's accessor this is. */
const struct panelspec_plan *target_plan(void);

int main(void)
{
	const struct panelspec_panel *first, *found;

	if (panelspec_panel_at(panelspec_set_target(), 0, &first) ||
	    panelspec_find(panelspec_set_target(), panelspec_panel_name(first), &found))
		return 1;
	plan = target_plan();
	for (size_t job = 0; job < LENGTH(jobs); job++) {
		struct answers got = ask(found, job, 1, UINT32_MAX);

		printf("%s: %lu calls worked, digest %08lx\n", jobs[job].name,
		       (unsigned long)got.successes, (unsigned long)got.digest);
		if (got.broken)
			printf("broken promise: %s\n", got.broken);
	}
	return 0;
}
