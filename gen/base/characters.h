/* SPDX-License-Identifier: MIT */
/* The characters that every scanner of a user's text must know. */
#ifndef GEN_BASE_CHARACTERS_H
#define GEN_BASE_CHARACTERS_H

#include <stddef.h>
#include <stdint.h>

/* The length of the space at `text`, other than a newline. Web pages bring no-break ones. */
size_t space_length(const char *text);
size_t quote_length(const char *text);
size_t hex_length(const char *text);
uint8_t hex_byte(const char *two_digits);

#endif
