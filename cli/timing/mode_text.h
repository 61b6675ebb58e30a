/* SPDX-License-Identifier: MIT */
/* A mode as text and as JSON. */
#ifndef CLI_TIMING_MODE_TEXT_H
#define CLI_TIMING_MODE_TEXT_H

#include <panelspec/timing.h>

#include "report/json.h"
#include "report/phrase.h"

/* "1024x768 at 60.003 Hz, pixel clock 65 MHz" */
struct phrase mode_summary(const struct panelspec_mode *mode);

/* A table of the active size, porches, syncs and totals, and any polarities, with each line
 * indented. */
void print_mode_table(FILE *out, const struct panelspec_mode *mode, int indent);

/* Adds MODE's nine members, "refresh_millihz" and any polarities to the object that is open. */
void json_mode(struct json *json, const struct panelspec_mode *mode);

/* Modeline "1024x768_60.00" 65.00 1024 ... */
struct phrase modeline_text(const struct panelspec_mode *mode);
/* " -hsync +vsync", or as much of it as the flags give. */
struct phrase modeline_syncs(uint32_t flags);

#endif
