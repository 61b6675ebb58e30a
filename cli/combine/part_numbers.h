/* SPDX-License-Identifier: MIT */
/* Whether two datasheets name one connector. */
#ifndef CLI_COMBINE_PART_NUMBERS_H
#define CLI_COMBINE_PART_NUMBERS_H

#include <stdbool.h>

/* The first part number that two lists such as "X or Y" share, for the caller to free; or null. */
char *shared_part(const char *a, const char *b);

enum part_match {
	PARTS_SAME,
	PARTS_UNKNOWN, /* one has a suffix, which may be only its plating or packing */
	PARTS_DIFFER
};

enum part_match match_parts(const char *a, const char *b);

#endif
