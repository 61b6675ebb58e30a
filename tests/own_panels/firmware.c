/* SPDX-License-Identifier: MIT */
/* Uses one panel's limits alone, so nothing else of its set may be linked. */
#include <inttypes.h>
#include <stdio.h>

#include <panelspec/panelspec.h>

const struct panelspec_panel *firmware_panels_panel_madeup_rgb_limits(void);

int main(void)
{
	const struct panelspec_panel *panel = firmware_panels_panel_madeup_rgb_limits();
	struct panelspec_mode mode;
	struct panelspec_pin pin;

	if (panelspec_mode_typical(panel, 0, &mode) != PANELSPEC_OK ||
	    panelspec_get_pin(panel, 0, &pin) != PANELSPEC_E_NOT_LINKED)
		return 1;
	printf("%s %" PRIu32 "\n", panelspec_panel_name(panel), mode.clock_hz);
	return 0;
}
