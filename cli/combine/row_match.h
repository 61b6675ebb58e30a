/* SPDX-License-Identifier: MIT */
/* What two panels may both say in different ways: lines, syncs, straps and LED currents. */
#ifndef CLI_COMBINE_ROW_MATCH_H
#define CLI_COMBINE_ROW_MATCH_H

#include "spec/keys.h"
#include "spec/power_lines.h"

/* The number in `other` of the line with the same name, or PANELSPEC_NONE. */
uint8_t line_in(const struct panelspec_panel *other, const struct panelspec_panel *panel,
		uint32_t line);

/* A panel's interval, with its lines numbered as in `other`. */
struct panelspec_interval interval_in(const struct panelspec_panel *other,
				      const struct panelspec_panel *panel,
				      struct panelspec_interval interval);

/* PANELSPEC_E_NOT_STATED if the panel has no HV mode, and otherwise PANELSPEC_OK. */
panelspec_status hv_status(const struct panelspec_panel *panel);

/* Whether a sync has a polarity of its own, in the timing whose keys have that offset. */
bool has_own_sync_rows(const struct panelspec_panel *panel, uint32_t key_offset);

/* A key's stated row, or one for what the panel gives elsewhere: in sync_active, or on its pins. */
const struct panelspec_table_fact *effective_row(const struct panelspec_panel *panel, uint32_t key);

/* A strap's level for 8 bits and a reversed scan, or PANELSPEC_LEVEL_NONE if that is not known. */
uint8_t strap_level(const struct panelspec_panel *panel, const struct panelspec_table_pin *pin);

/* A key with a role that it has only on some panels, as the LED current has for bare strings. */
struct key_info with_role(uint32_t key, enum key_role role);

#endif
