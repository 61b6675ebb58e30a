/* SPDX-License-Identifier: MIT */
/* The structs that hold modes in C: their members' names and meanings. */
#ifndef CLI_MODES_C_STRUCTS_H
#define CLI_MODES_C_STRUCTS_H

#include "modes/dialect.h"

extern const struct flag_bit c_bus_bits[];
extern const char *const c_delay_names[DELAY_COUNT];

/* Whether the text names any of these structs. Other text is not held to the limits of C. */
bool c_may_hold_mode(const char *text);
/* The macros of the structs' headers, as C. The caller frees it. */
char *c_prelude(void);

/* The dialect that has most of the record's names. The first wins a tie. */
const struct dialect *c_dialect_of(const struct record *record);
bool c_dialect_has(const struct dialect *dialect, const char *name);

bool c_member_matters(const char *name);
/* Whether its braces, as those of a range or of flags, belong to the struct around them. */
bool c_member_is_own(const char *name);

bool c_is_mode_type(const char *type);

#endif
