/* SPDX-License-Identifier: MIT */
/* Matching one panel with another, for A+B and for `compare`. */
#ifndef CLI_COMBINE_MATCH_H
#define CLI_COMBINE_MATCH_H

#include "spec/keys.h"
#include "spec/pinout.h"
#include "spec/power_lines.h"

/* row_match.c: what two panels may say in different ways: lines, syncs, straps and currents. */

/* The number in `other` of the line with the same name, or PANELSPEC_NONE. */
uint8_t line_in(const struct panelspec_panel *other, const struct panelspec_panel *panel,
		uint32_t line);

/* A panel's interval, with its lines numbered as in `other`. */
struct panelspec_interval interval_in(const struct panelspec_panel *other,
				      const struct panelspec_panel *panel,
				      struct panelspec_interval interval);

/* PANELSPEC_E_NOT_STATED if the panel has no HV mode, and otherwise PANELSPEC_OK. */
panelspec_status hv_status(const struct panelspec_panel *panel);

/* The syncs share one row, unless a panel gives them one each. `offset` is of the timing's keys. */
bool is_spare_sync_row(const struct panelspec_panel *const *panels, size_t count, uint32_t key,
		       uint32_t offset);

/* A key's stated row, or one for what the panel gives elsewhere: in sync_active, or on its pins. */
const struct panelspec_table_fact *effective_row(const struct panelspec_panel *panel, uint32_t key);

/* A strap's level for 8 bits and a reversed scan, or PANELSPEC_LEVEL_NONE if that is not known. */
uint8_t strap_level(const struct panelspec_panel *panel, const struct panelspec_table_pin *pin);

/* A key with a role that it has only on some panels, as the LED current has for bare strings. */
struct key_info with_role(uint32_t key, enum key_role role);

/* pin_match.c: compares the pins of two connectors by their functions. */

/* Of two pins that one wiring suits, the one that asks more of it. Otherwise null. */
const struct panelspec_table_pin *stricter_pin(const struct panelspec_table_pin *a,
					       const struct panelspec_table_pin *b);

/* Whether one wiring suits both, pin for pin; or would, with the numbers of one reversed. */
bool pinouts_agree(struct pinout a, struct pinout b);
bool pinouts_mirrored(struct pinout a, struct pinout b);

/* part_numbers.c: whether two datasheets name one connector. */

enum part_match {
	PARTS_SAME,
	PARTS_UNKNOWN, /* one has a suffix, which may be only its plating or packing */
	PARTS_DIFFER
};

/*
 * The best match between two lists such as "X or Y". If `shared` is given and they share a part, it
 * gets the first one, for the caller to free.
 */
enum part_match match_parts(const char *a, const char *b, char **shared);

/* pwm_limits.c: asking the library for the legal duties, at the periods where the answer can
 * change. */

/* PANELSPEC_OK if the panel has PWM limits, or why it has none. */
panelspec_status pwm_status(const struct panelspec_panel *panel);
/* The same for a lamp's current, and for that of bare LED strings. */
panelspec_status lamp_status(const struct panelspec_panel *panel);
panelspec_status led_status(const struct panelspec_panel *panel);

/* The on-times above zero that a panel takes at a period, in ticks. False if it takes none. */
bool legal_on_times(const struct panelspec_panel *panel, uint32_t timer_hz, uint32_t period,
		    struct panelspec_range *on);

/*
 * The frequencies at which some panel's PWM range or duty band starts or ends, without repeats. The
 * caller frees them.
 */
uint32_t *duty_corners(const struct panelspec_panel *const *panels, size_t count,
		       size_t *corner_count);

#endif
