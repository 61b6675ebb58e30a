/* SPDX-License-Identifier: MIT */
/* Gathers what the exports say of a panel besides its mode. */
#ifndef CLI_EXPORT_DESCRIBE_H
#define CLI_EXPORT_DESCRIBE_H

#include "export/writers.h"

/* The polarities, and the active area, from the pixel pitch if it is not given. */
void describe_picture(struct export *export);

/* Marks the porches and syncs that neither the datasheet nor the user gave, and names them. */
void describe_porches(struct export *export, const struct panelspec_fit_options *asked);

/* `bits` is 6, 8, or 0 for the deepest that the panel takes. */
panelspec_status describe_color(struct export *export, uint32_t bits);

/* Notes what a driver must know of the pins and the syncs. */
void describe_signal(struct export *export);

/* In delays.c. Fills in those of the four delays that the spec has; or returns why not. */
panelspec_status describe_power(struct export *export, const struct panelspec_board *board,
				struct phrase *why);

/* After that, each says what its driver will make of the sequence. The overlay's sets its waits. */
void describe_entry_cycle(struct export *export, const struct panelspec_board *board);
void describe_overlay_cycle(struct export *export, const struct panelspec_board *board);

/* In driver_overlay.c. The same for the panelspec drivers, which keep the sequence themselves. */
panelspec_status describe_driver(struct export *export, const struct panelspec_board *given,
				 struct phrase *why);

#endif
