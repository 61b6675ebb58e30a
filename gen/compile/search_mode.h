/* SPDX-License-Identifier: MIT */
/* A legal mode with a table's typical values, and sensible choices for the missing ones. */
#ifndef GEN_COMPILE_SEARCH_MODE_H
#define GEN_COMPILE_SEARCH_MODE_H

#include "spec/spec.h"

#define SEARCH_FINDINGS 32

/*
 * Sets the panel's typical mode for a topic. If no mode is legal, it sets the nearest and returns
 * false, with its findings. Both axes must have some legal blanking, and porches that can make
 * the typical one.
 */
bool search_mode(struct spec *spec, enum panelspec_topic topic,
		 struct panelspec_finding findings[SEARCH_FINDINGS], size_t *count);

#endif
