/* SPDX-License-Identifier: MIT */
/* Prints the typical clock of a panel that panelspec_add_panels() compiled in. */
#include <stdio.h>

#include <panelspec/panelspec.h>

const struct panelspec_set *panelspec_set_acme(void);

int main(void)
{
	const struct panelspec_panel *panel;
	struct panelspec_mode mode;

	if (panelspec_find(panelspec_set_acme(), "acme 1", &panel) ||
	    panelspec_mode_typical(panel, 0, &mode))
		return 1;
	printf("%s %lu\n", panelspec_panel_name(panel), (unsigned long)mode.clock_hz);
	return 0;
}
