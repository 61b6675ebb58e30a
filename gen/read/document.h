/* SPDX-License-Identifier: MIT */
/* YAML to a spec. */
#ifndef GEN_READ_DOCUMENT_H
#define GEN_READ_DOCUMENT_H

#include <stdbool.h>

#include "spec/spec.h"

/* Reports through spec_refuse(), and may change `text`. False if there is nothing to check. */
bool read_spec(struct spec *spec, char *text);

#endif
