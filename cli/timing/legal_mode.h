/* SPDX-License-Identifier: MIT */
/* How far a mode is from legal, and the nearest one that is. */
#ifndef CLI_TIMING_LEGAL_MODE_H
#define CLI_TIMING_LEGAL_MODE_H

#include <stdbool.h>

#include <panelspec/timing.h>

/* How badly a mode breaks the limits: 0 if it is clean, and any error outweighs all warnings. */
size_t mode_demerits(const struct panelspec_panel *panel, const struct panelspec_mode *mode);
bool mode_is_legal(const struct panelspec_panel *panel, const struct panelspec_mode *mode);

/* A legal mode that keeps as much of `mode` as it can. The panel must have a typical mode. */
struct panelspec_mode nearest_legal_mode(const struct panelspec_panel *panel,
					 const struct panelspec_mode *mode);

#endif
