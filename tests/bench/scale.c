/* SPDX-License-Identifier: MIT */
/* Looks up every panel of a generated set once by name, and prints how many there are. */
#include <stdio.h>

#include <panelspec/panelspec.h>

const struct panelspec_set *panelspec_set_scale(void);

int main(void)
{
	const struct panelspec_set *set = panelspec_set_scale();
	const struct panelspec_panel *panel = NULL, *found = NULL;
	size_t count = 0;

	for (; panelspec_panel_at(set, count, &panel) == PANELSPEC_OK; count++)
		if (panelspec_find(set, panelspec_panel_name(panel), &found) || found != panel)
			return 1;
	printf("%zu\n", count);
	return 0;
}
