/* SPDX-License-Identifier: MIT */
/* Text as people really save it, decoded to UTF-8. */
#ifndef GEN_BASE_TEXT_H
#define GEN_BASE_TEXT_H

#include "base/problem.h"

/*
 * Decode UTF-8, UTF-16 (either order, with or without a byte-order mark), marked UTF-32 or
 * Windows-1252. Returns valid UTF-8 with no mark, no NUL inside and "\n" ending each line, for the
 * caller to free, or null.
 */
char *text_decode(const void *bytes, size_t size, struct problem *problem);

#define CODE_PAGE "Windows-1252" /* any code page can pass for this one */

/*
 * The encoding that text_decode() would take, as iconv names it. The bytes may be a file's start.
 */
const char *text_encoding(const void *bytes, size_t size);

#endif
