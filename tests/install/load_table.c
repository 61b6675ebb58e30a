/* SPDX-License-Identifier: MIT */
/* Loads a binary table from standard input, and prints the panel's name and typical clock. */
#include <stdio.h>

#include <panelspec/panelspec.h>

int main(void)
{
	static unsigned char bytes[1024], memory[sizeof(bytes) + PANELSPEC_LOAD_OVERHEAD];
	size_t size = fread(bytes, 1, sizeof(bytes), stdin);
	const struct panelspec_panel *panel;
	struct panelspec_mode mode;

	if (panelspec_panel_load(bytes, size, memory, sizeof(memory), NULL, &panel) ||
	    panelspec_mode_typical(panel, 0, &mode))
		return 1;
	printf("%s %lu\n", panelspec_panel_name(panel), (unsigned long)mode.clock_hz);
	return 0;
}
