/* SPDX-License-Identifier: MIT */
/* The nine values of a mode, by the names that device trees and the flags of `check` give them. */
#ifndef CLI_TIMING_MODE_FIELDS_H
#define CLI_TIMING_MODE_FIELDS_H

#include <stdbool.h>

#include <panelspec/timing.h>

#include "report/phrase.h"

enum {
	MODE_FIELD_COUNT = 9
};

struct mode_field {
	const char *property;
	const char *flag;
	size_t offset;
};

extern const struct mode_field mode_fields[MODE_FIELD_COUNT];

uint32_t *mode_field(struct panelspec_mode *mode, size_t index);

/* "1024x768", for a mode that has no name of its own. */
struct phrase mode_name(const struct panelspec_mode *mode);

#endif
