/* SPDX-License-Identifier: MIT */
/* Collects what an export says about a panel, apart from its mode. */
#ifndef CLI_EXPORT_DESCRIBE_H
#define CLI_EXPORT_DESCRIBE_H

#include "export/writers.h"

/* Sets the polarities and the active area. The pixel pitch stands in for a missing area. */
void describe_picture(struct export *export);

/* Marks the porches and syncs that neither the datasheet nor the user gave, and names them. */
void describe_porches(struct export *export, const struct panelspec_fit_options *asked);

/* `bits` is 6, 8, or 0 for the deepest that the panel accepts. */
panelspec_status describe_color(struct export *export, uint32_t bits);

/* Notes what a driver must know about the pins and the syncs. */
void describe_signal(struct export *export);

/* In delays.c. Fills in those of the four delays that the spec has; or returns why not. */
panelspec_status describe_power(struct export *export, const struct panelspec_board *board,
				struct phrase *why);

/* Call one of these next, to check what the driver would do. An overlay's waits are set here. */
void describe_entry_cycle(struct export *export, const struct panelspec_board *board);
void describe_overlay_cycle(struct export *export, const struct panelspec_board *board);

/* In driver_overlay.c. The same for the panelspec drivers, which keep the sequence themselves. */
panelspec_status describe_driver(struct export *export, const struct panelspec_board *given,
				 struct phrase *why);

#endif
