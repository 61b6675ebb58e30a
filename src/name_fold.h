/* SPDX-License-Identifier: MIT */
/* Shared with the generator, which must index names in the way that lookup reads them. */
#ifndef PANELSPEC_NAME_FOLD_H
#define PANELSPEC_NAME_FOLD_H

#include <panelspec/env.h>

/* The next byte of a name as lookup sees it, or 0 at its end. Moves *name past that byte. */
uint8_t pspec_fold_next(const char **name);

#endif
