/* SPDX-License-Identifier: MIT */
/* The start of a spec, from what a file says of one mode. */
#ifndef CLI_MODES_IMPORT_H
#define CLI_MODES_IMPORT_H

#include "modes/mode_input.h"

/* Why the mode can be no panel's of ours, or null. */
const char *import_objection(const struct file_mode *mode);

/* Adds to `notes` what the spec does not carry, and then writes all of them into the spec. */
void import_write(FILE *out, const struct mode_input *input, const struct file_mode *mode,
		  struct findings *notes);

#endif
