/* SPDX-License-Identifier: MIT */
/* A panel's plan as C: its power sequence, solved here so that a firmware need not. */
#ifndef GEN_WRITE_C_PLAN_H
#define GEN_WRITE_C_PLAN_H

#include "write/set.h"

/* Release 1.0's headers have no plans, and still compile the rest. */
#define IF_HEADERS_HAVE_PLANS "#if PANELSPEC_VERSION_MAJOR > 1 || PANELSPEC_VERSION_MINOR >= 1\n"

/* The plan and its accessor. Every static name starts with `prefix`. */
void write_c_plan(FILE *out, const struct member *member, const char *prefix);

/* The accessor's declaration, for the set's header. */
void write_c_plan_declaration(FILE *out, const struct member *member);

#endif
