/* SPDX-License-Identifier: MIT */
/* A panel's plan as C: its power sequence, solved here so that a firmware need not. */
#ifndef GEN_WRITE_C_PLAN_H
#define GEN_WRITE_C_PLAN_H

#include "write/set.h"

/* The plan and its accessor. Every static name starts with `prefix`. */
void write_c_plan(FILE *out, const struct member *member, const char *prefix);

/* The accessor's declaration, for the set's header. */
void write_c_plan_declaration(FILE *out, const struct member *member);

#endif
