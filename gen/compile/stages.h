/* SPDX-License-Identifier: MIT */
/* From a checked spec to the tables that the library enforces. Errors go to spec_refuse(). */
#ifndef GEN_COMPILE_STAGES_H
#define GEN_COMPILE_STAGES_H

#include <stdbool.h>

#include "spec/spec.h"

void compile_period_limits(struct spec *spec);
void compile_limits(struct spec *spec);
void compile_typical(struct spec *spec, enum panelspec_topic topic);
void compile_frames(struct spec *spec);
void compile_sequence(struct spec *spec);

#endif
