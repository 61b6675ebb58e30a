/* SPDX-License-Identifier: MIT */
/* A mode can pass only because the spec has no limit for it to break. This says so. */
#ifndef CLI_UNJUDGED_H
#define CLI_UNJUDGED_H

#include <panelspec/timing.h>

#include "phrase.h"

/* Names each way in which the mode leaves the typical one with no limit ahead; or is empty. */
struct phrase unjudged_text(const struct panelspec_panel *panel, const struct panelspec_mode *mode);

#endif
