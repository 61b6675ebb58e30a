/* SPDX-License-Identifier: MIT */
/* The checks that make a loaded table as trustworthy as a generated one. */
#ifndef PANELSPEC_LOAD_CHECK_H
#define PANELSPEC_LOAD_CHECK_H

#include "internal.h"

/*
 * Whether the panel keeps every rule that the rest of the library relies on. Its arrays and names
 * must already be in place, and neither count of lines may be over PANELSPEC_MAX_LINES.
 */
int pspec_is_consistent(const struct panelspec_table2_panel *loaded);

#endif
