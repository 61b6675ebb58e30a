/* SPDX-License-Identifier: MIT */
/* The tables of words and of pin functions. */
#include "spec/vocabulary.h"

#include <stdlib.h>
#include <string.h>

#include <panelspec/table.h>

#include "base/suggest.h"

struct word {
	enum vocabulary vocabulary;
	int value;
	const char *text;
	const char *constant; /* null for a synonym, which is read but never written */
};

#define WORD(kind, constant, text) \
	{ \
		WORDS_##kind, PANELSPEC_##kind##_##constant, text, \
			"PANELSPEC_" #kind "_" #constant \
	}

static const struct word words[] = {
	WORD(LINE, VCC, "vcc"),
	WORD(LINE, SIGNAL, "signal"),
	WORD(LINE, BACKLIGHT_SUPPLY, "backlight_supply"),
	WORD(LINE, BACKLIGHT_ENABLE, "backlight_enable"),
	WORD(LINE, BACKLIGHT_PWM, "backlight_pwm"),
	WORD(EDGE, ON, "on"),
	WORD(EDGE, SETTLED, "settled"),
	WORD(EDGE, OFF, "off"),
	WORD(EDGE, DOWN, "down"),
	{ WORDS_RESET_EDGE, PANELSPEC_EDGE_ON, "released", "PANELSPEC_EDGE_ON" },
	{ WORDS_RESET_EDGE, PANELSPEC_EDGE_OFF, "asserted", "PANELSPEC_EDGE_OFF" },
	WORD(KIND, SUPPLY, "supply"),
	WORD(KIND, CONTROL, "control"),
	WORD(KIND, RESET, "reset"),
	WORD(CLOCK, FALLING, "falling"),
	WORD(CLOCK, RISING, "rising"),
	WORD(RAMP, VCC_RISE, "vcc_rise"),
	WORD(RAMP, VCC_FALL, "vcc_fall"),
	WORD(RAMP, BACKLIGHT_RISE, "backlight_rise"),
	WORD(RAMP, BACKLIGHT_FALL, "backlight_fall"),
	WORD(BASIS, STATED, "stated"),
	WORD(BASIS, INFERRED, "inferred"),
	WORD(BASIS, ASSUMED, "assumed"),
	WORD(BREACH, ERROR, "error"),
	WORD(BREACH, WARNING, "warning"),
	WORD(BREACH, AT_LIGHT, "at_light"),
	{ WORDS_FLAG, 1, "true", "1" },
	{ WORDS_FLAG, 0, "false", "0" },
	{ WORDS_FLAG, 1, "yes", NULL },
	{ WORDS_FLAG, 0, "no", NULL },
	WORD(LEVEL, LOW, "low"),
	WORD(LEVEL, HIGH, "high"),
	WORD(MAPPING, JEIDA_18, "jeida-18"),
	WORD(MAPPING, VESA_24, "vesa-24"),
	WORD(MAPPING, JEIDA_24, "jeida-24"),
	WORD(MAPPING, RGB666, "rgb666"),
	WORD(MAPPING, RGB888, "rgb888"),
	WORD(INTERFACE, LVDS, "lvds"),
	WORD(INTERFACE, RGB, "rgb"),
	WORD(BACKLIGHT, LED, "led"),
	WORD(BACKLIGHT, CCFL, "ccfl"),
	WORD(CONNECTOR, SIGNAL, "signal"),
	WORD(CONNECTOR, BACKLIGHT, "backlight"),
	WORD(CONNECTOR, LIGHT_BAR, "light_bar"),
	WORD(TOPIC, TIMING, "timing"),
	WORD(TOPIC, TIMING_HV, "timing_hv"),
	WORD(TOPIC, POWER, "power"),
	WORD(TOPIC, BACKLIGHT, "backlight"),
	WORD(TOPIC, COLOR, "color"),
	WORD(TOPIC, SELECT, "select"),
	WORD(TOPIC, REVERSE, "reverse"),
};

enum vocabulary vocabulary_of(enum panelspec_unit unit)
{
	switch (unit) {
	case PANELSPEC_UNIT_FLAG:
		return WORDS_FLAG;
	case PANELSPEC_UNIT_LEVEL:
		return WORDS_LEVEL;
	case PANELSPEC_UNIT_MAPPING:
		return WORDS_MAPPING;
	case PANELSPEC_UNIT_INTERFACE:
		return WORDS_INTERFACE;
	case PANELSPEC_UNIT_BACKLIGHT:
		return WORDS_BACKLIGHT;
	case PANELSPEC_UNIT_CLOCK_EDGE:
		return WORDS_CLOCK;
	default:
		return WORDS_NONE;
	}
}

static const struct word *find_word(enum vocabulary vocabulary, int64_t value)
{
	static const struct word none;

	for (size_t i = 0; i < LENGTH(words); i++)
		if (words[i].vocabulary == vocabulary && words[i].value == value)
			return &words[i];
	return &none;
}

const char *word_for(enum vocabulary vocabulary, int64_t value)
{
	return find_word(vocabulary, value)->text;
}

const char *constant_for(enum vocabulary vocabulary, int64_t value)
{
	return find_word(vocabulary, value)->constant;
}

bool refuse_choice(const char *text, const char *const *choices, size_t count,
		   struct problem *problem)
{
	struct suggestion near = { .typed = text };
	struct memory_file list;

	memory_open(&list);
	for (size_t i = 0; i < count; i++) {
		fprintf(list.stream, "%s%s", i ? ", " : "", choices[i]);
		suggestion_offer(&near, choices[i]);
	}
	memory_close(&list);
	if (near.best)
		problem_set(problem, "'%s' is not one of %s; did you mean '%s'?",
			    excerpt(text).text, list.text, near.best);
	else
		problem_set(problem, "'%s' is not one of %s", excerpt(text).text, list.text);
	free(list.text);
	return false;
}

static bool refuse_word(enum vocabulary vocabulary, const char *text, struct problem *problem)
{
	const char *choices[LENGTH(words)];
	size_t count = 0;

	for (size_t i = 0; i < LENGTH(words); i++)
		if (words[i].vocabulary == vocabulary && words[i].constant)
			choices[count++] = words[i].text;
	return refuse_choice(text, choices, count, problem);
}

bool word_parse(enum vocabulary vocabulary, const char *text, int *value, struct problem *problem)
{
	for (size_t i = 0; i < LENGTH(words); i++) {
		if (words[i].vocabulary == vocabulary && same_word(words[i].text, text)) {
			*value = words[i].value;
			return true;
		}
	}
	return problem ? refuse_word(vocabulary, text, problem) : false;
}

/* A function's word is its stem, its index if it has several, its sign, and "_b" on link 1. */
#define FUNCTION(constant, stem, indexes, sign) \
	[PANELSPEC_PIN_##constant] = { "PANELSPEC_PIN_" #constant, stem, sign, indexes }

static const struct {
	const char *constant, *stem, *sign;
	uint8_t indexes;
} functions[] = {
	FUNCTION(OTHER, "other", 1, ""),
	FUNCTION(NC, "nc", 1, ""),
	FUNCTION(NC_OR_GROUND, "nc_or_ground", 1, ""),
	FUNCTION(KEEP_OPEN, "keep_open", 1, ""),
	FUNCTION(GROUND, "ground", 1, ""),
	FUNCTION(VCC, "vcc", 1, ""),
	FUNCTION(SELECT, "select", 1, ""),
	FUNCTION(REVERSE, "reverse", 1, ""),
	FUNCTION(DATA_N, "data", 4, "-"),
	FUNCTION(DATA_P, "data", 4, "+"),
	FUNCTION(CLOCK_N, "clock", 1, "-"),
	FUNCTION(CLOCK_P, "clock", 1, "+"),
	FUNCTION(RED, "red", 8, ""),
	FUNCTION(GREEN, "green", 8, ""),
	FUNCTION(BLUE, "blue", 8, ""),
	FUNCTION(CLOCK, "clock", 1, ""),
	FUNCTION(HSYNC, "hsync", 1, ""),
	FUNCTION(VSYNC, "vsync", 1, ""),
	FUNCTION(DE, "de", 1, ""),
	FUNCTION(BACKLIGHT_SUPPLY, "backlight_supply", 1, ""),
	FUNCTION(BACKLIGHT_ENABLE, "backlight_enable", 1, ""),
	FUNCTION(BACKLIGHT_PWM, "backlight_pwm", 1, ""),
	FUNCTION(LED_ANODE, "led_anode", 1, ""),
	FUNCTION(LED_CATHODE, "led_cathode", 1, ""),
	FUNCTION(LAMP_HIGH, "lamp_high", 1, ""),
	FUNCTION(LAMP_LOW, "lamp_low", 1, ""),
	FUNCTION(STRAP, "strap", 1, ""),
};

static size_t function_of(const struct panelspec_pin *pin)
{
	return pin->function < LENGTH(functions) ? pin->function : PANELSPEC_PIN_OTHER;
}

struct pin_word pin_function_word(const struct panelspec_pin *pin)
{
	size_t function = function_of(pin);
	char index[2] = "";
	struct pin_word word;

	if (functions[function].indexes > 1)
		index[0] = (char)('0' + pin->index);
	snprintf(word.text, sizeof(word.text), "%s%s%s%s", functions[function].stem, index,
		 functions[function].sign, pin->link ? "_b" : "");
	return word;
}

const char *pin_function_constant(const struct panelspec_pin *pin)
{
	return functions[function_of(pin)].constant;
}

/* Steps through every function, index and link that has a word. Only pairs have a second link. */
static bool next_function(struct panelspec_pin *pin)
{
	if (!pin->link && *functions[pin->function].sign) {
		pin->link = 1;
		return true;
	}
	pin->link = 0;
	if (++pin->index < functions[pin->function].indexes)
		return true;
	pin->index = 0;
	return ++pin->function < LENGTH(functions);
}

static bool refuse_function(const char *text, struct problem *problem)
{
	struct suggestion near = { .typed = text };
	struct panelspec_pin pin = { 0 };
	struct pin_word best = { "" };

	do {
		struct pin_word word = pin_function_word(&pin);

		suggestion_offer(&near, word.text);
		if (near.best == word.text) {
			best = word;
			near.best = best.text;
		}
	} while (next_function(&pin));
	if (near.best)
		return problem_set(problem, "'%s' is not a pin function; did you mean '%s'?",
				   excerpt(text).text, best.text);
	return problem_set(problem,
			   "'%s' is not a pin function, such as vcc, ground, nc, data0-, clock+, "
			   "red7 or other",
			   excerpt(text).text);
}

bool pin_function_parse(const char *text, struct panelspec_pin *pin, struct problem *problem)
{
	struct panelspec_pin tried = { .number = pin->number, .connector = pin->connector };

	do {
		if (functions[tried.function].stem[0] == (text[0] | ('a' - 'A')) &&
		    same_word(pin_function_word(&tried).text, text)) {
			*pin = tried;
			return true;
		}
	} while (next_function(&tried));
	return refuse_function(text, problem);
}

uint32_t depth_of(uint32_t mapping)
{
	return mapping == PANELSPEC_MAPPING_JEIDA_18 || mapping == PANELSPEC_MAPPING_RGB666 ? 6 : 8;
}

bool is_parallel(uint32_t mapping)
{
	return mapping == PANELSPEC_MAPPING_RGB666 || mapping == PANELSPEC_MAPPING_RGB888;
}
