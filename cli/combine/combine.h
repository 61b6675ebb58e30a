/* SPDX-License-Identifier: MIT */
/* A+B: one panel made of the limits that several share. */
#ifndef CLI_COMBINE_COMBINE_H
#define CLI_COMBINE_COMBINE_H

#include "compile/load.h"

/*
 * Combine one or more full panels, under their names joined by "+". The result borrows nothing
 * from them. It never fails: a topic on which they share nothing becomes a conflict, and one that
 * any of them does not state stays not stated.
 */
struct spec *spec_combine(const struct panelspec_panel *const *panels, size_t count);

#endif
