/* SPDX-License-Identifier: MIT */
/* A value as a spec or a flag gives it: a number with its unit, or a word. */
#ifndef GEN_SPEC_QUANTITY_H
#define GEN_SPEC_QUANTITY_H

#include "base/number.h"

/* As number_parse(), but for a unit whose values are words, such as a level, read the word. */
bool quantity_parse(const char *text, enum panelspec_unit unit, int64_t *value,
		    struct problem *problem);

/* As quantity_parse(), and also refuses a value outside the limits. */
bool quantity_parse_within(const char *text, enum panelspec_unit unit, int64_t lowest,
			   int64_t highest, int64_t *value, struct problem *problem);

/* As number_format(), or the value's word. Use it in place, as quantity_format(...).text. */
struct quantity_text quantity_format(int64_t value, enum panelspec_unit unit);

#endif
