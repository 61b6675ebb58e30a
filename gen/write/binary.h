/* SPDX-License-Identifier: MIT */
/* A panel's limits as a binary table, which panelspec_panel_load() reads. */
#ifndef GEN_WRITE_BINARY_H
#define GEN_WRITE_BINARY_H

#include <panelspec/panel.h>

/* Returns the table's bytes, for the caller to free. Any panel works, and this cannot fail. */
uint8_t *binary_table(const struct panelspec_panel *panel, size_t *size);

#endif
