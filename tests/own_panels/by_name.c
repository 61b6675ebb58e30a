/* SPDX-License-Identifier: MIT */
/* Finds a panel in the limits-only set, so no panel's details may be linked. */
#include <stdio.h>

#include <panelspec/panelspec.h>

const struct panelspec_set *panelspec_set_small_limits(void);

int main(int argc, char **argv)
{
	const struct panelspec_panel *panel;

	if (argc != 2 || panelspec_find(panelspec_set_small_limits(), argv[1], &panel))
		return 1;
	puts(panelspec_panel_name(panel));
	return 0;
}
