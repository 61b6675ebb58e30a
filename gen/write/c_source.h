/* SPDX-License-Identifier: MIT */
/* Tables as C. The same specs give the same bytes, wherever they are and in whatever order. */
#ifndef GEN_WRITE_C_SOURCE_H
#define GEN_WRITE_C_SOURCE_H

#include "write/set.h"

/* The banner, the include and the check of the format, which start each source file. */
void write_c_preamble(FILE *out);

/* A panel's tables and its two accessors. Every static name starts with `prefix`. */
void write_c_panel(FILE *out, const struct member *member, const char *prefix);

/* The set's index and its accessor. */
void write_c_set(FILE *out, const struct set *set);

/* The header that declares every accessor. */
void write_c_header(FILE *out, const struct set *set);

/* `static const char NAME[] = ...;` for `size` bytes and a terminator. They may hold NULs. */
void write_c_text(FILE *out, const char *prefix, const char *name, const char *text, size_t size);

/* A user's text, reduced to what is harmless inside a comment, also to Doxygen. */
void write_c_comment(FILE *out, const char *text);

#endif
