/* SPDX-License-Identifier: MIT */
/* Gathers what the exports say of a panel besides its mode. */
#ifndef CLI_EXPORT_DESCRIBE_H
#define CLI_EXPORT_DESCRIBE_H

#include <panelspec/power.h>

#include "export/writers.h"

void export_note(struct export *export, const char *format, ...) PRINTF_LIKE(2, 3);

/* The syncs' polarity, and the active area, from the pixel pitch if it is not given. */
void describe_picture(struct export *export);

/* `bits` is 6, 8, or 0 for the deepest that the panel takes. */
panelspec_status describe_color(struct export *export, uint32_t bits);

/* Notes what a driver must know of the pins, the syncs and the porches. */
void describe_signal(struct export *export);

/* Fills in the delays and notes their limits; or returns the reason, in `why`. */
panelspec_status describe_power(struct export *export, const struct panelspec_board *board,
				struct phrase *why);

#endif
