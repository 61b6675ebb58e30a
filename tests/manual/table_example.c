/* SPDX-License-Identifier: MIT */
/* Runs the example in docs/table-format.md, on an EEPROM that holds standard input. */
#include <stdio.h>
#include <string.h>

#include <panelspec/panelspec.h>

const struct panelspec_panel *panel_from_eeprom(const uint8_t eeprom[1024]);

int main(void)
{
	uint8_t eeprom[1024];
	const struct panelspec_panel *panel;

	memset(eeprom, 0xff, sizeof(eeprom));
	if (panel_from_eeprom(eeprom) || !fread(eeprom, 1, sizeof(eeprom), stdin))
		return 1;
	panel = panel_from_eeprom(eeprom);
	return !panel || puts(panelspec_panel_name(panel)) < 0;
}
