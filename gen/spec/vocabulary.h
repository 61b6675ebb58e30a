/* SPDX-License-Identifier: MIT */
/* The words for the library's constants, both ways. */
#ifndef GEN_SPEC_VOCABULARY_H
#define GEN_SPEC_VOCABULARY_H

#include <panelspec/panelspec.h>

#include "base/problem.h"

enum vocabulary {
	WORDS_NONE,
	WORDS_LINE,       /* vcc, signal, backlight_supply, backlight_enable, backlight_pwm */
	WORDS_EDGE,       /* on, settled, off, down */
	WORDS_RESET_EDGE, /* released, asserted */
	WORDS_KIND,       /* supply, control, reset */
	WORDS_CLOCK,      /* falling, rising */
	WORDS_RAMP,       /* vcc_rise, vcc_fall, backlight_rise, backlight_fall */
	WORDS_BASIS,      /* stated, inferred, assumed */
	WORDS_BREACH,     /* error, warning, at_light */
	WORDS_FLAG,       /* false, true; no and yes are also read */
	WORDS_LEVEL,      /* low, high */
	WORDS_MAPPING,    /* jeida-18, vesa-24, jeida-24, rgb666, rgb888 */
	WORDS_INTERFACE,  /* lvds, rgb */
	WORDS_BACKLIGHT,  /* led, ccfl */
	WORDS_CONNECTOR,  /* signal, backlight, light_bar */
	WORDS_TOPIC       /* timing, timing_hv, power, backlight, color, select, reverse */
};

/* The words for a unit's values, or WORDS_NONE for a number or a text. */
enum vocabulary vocabulary_of(enum panelspec_unit unit);

/* A value's word, and its C constant. Null if it has none, as for PANELSPEC_LEVEL_NONE. */
const char *word_for(enum vocabulary vocabulary, int64_t value);
const char *constant_for(enum vocabulary vocabulary, int64_t value);

/* Ignores case, and takes "-" or a space for "_". The problem lists the choices. */
bool word_parse(enum vocabulary vocabulary, const char *text, int *value, struct problem *problem);

/* Says that a text is none of the choices, suggests the nearest, and returns false. */
bool refuse_choice(const char *text, const char *const *choices, size_t count,
		   struct problem *problem);

/* Of an enum panelspec_mapping: its bits a colour, and whether it is parallel and not LVDS. */
uint32_t depth_of(uint32_t mapping);
bool is_parallel(uint32_t mapping);

/* A pin's function, index and link as one word, such as "ground", "data2+_b" or "red7". */
struct pin_word {
	char text[24];
};

struct pin_word pin_function_word(const struct panelspec_pin *pin);
const char *pin_function_constant(const struct panelspec_pin *pin);

/* Sets the pin's function, index and link. */
bool pin_function_parse(const char *text, struct panelspec_pin *pin, struct problem *problem);

#endif
