/* SPDX-License-Identifier: MIT */
/* A panel as a spec. */
#ifndef GEN_WRITE_YAML_SPEC_H
#define GEN_WRITE_YAML_SPEC_H

#include <stdio.h>

#include <panelspec/table.h>

/* Write a full panel as a spec that reads back to the same panel. The caller checks `out`. */
void spec_write_yaml(const struct panelspec_panel *panel, FILE *out);

#endif
