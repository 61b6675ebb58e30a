/* SPDX-License-Identifier: MIT */
/* A mode's numbers as a file format gives them, and their conversion to lengths and hertz. */
#ifndef CLI_MODES_RAW_MODE_H
#define CLI_MODES_RAW_MODE_H

#include "modes/mode_file.h"

#define MODE(flag) PANELSPEC_MODE_##flag

/* Reports an error at a line of the file, and is false, so that a reader can end with it. */
#define cannot_read(file, line, ...) (add_fault(&(file)->faults, line, __VA_ARGS__), false)

enum clock_unit {
	CLOCK_PERIOD_PS = 0,
	CLOCK_HZ = 1,
	CLOCK_KHZ = 1000,
	CLOCK_MHZ = 1000000
};

/* What the four numbers of each direction mean. */
enum counting {
	COUNT_LENGTHS,  /* active, front porch, sync, back porch */
	COUNT_MARKS,    /* active, the sync's start, its end, total */
	COUNT_LTDC,     /* running sums less one: sync, back porch, active, front porch */
	COUNT_ALLWINNER /* active, sync, sync plus back porch, total */
};

struct raw_mode {
	const char *format, *name;
	unsigned line;
	enum clock_unit unit;
	enum counting counting;
	bool has_no_clock;
	uint32_t clock;
	uint32_t axes[8]; /* horizontal, then vertical */
	uint32_t flags;
};

/* Reports an error and returns false if the numbers do not make a mode. */
bool raw_mode_convert(struct mode_file *file, const struct raw_mode *raw,
		      struct panelspec_mode *mode);

/* The same, and then mode_file_add(). */
struct file_mode *raw_mode_add(struct mode_file *file, const struct raw_mode *raw);

/* What one bit of a format's word of flags means. Tables of them end with { 0 }. */
struct flag_bit {
	const char *setting; /* the word's name */
	uint32_t bit;
	uint32_t set, clear; /* the mode's flags in either case */
	const char *macro;   /* the bit's name in C, or null */
};

extern const struct flag_bit drm_flag_bits[], fb_flag_bits[];

uint32_t flags_of_bits(const struct flag_bit *bits, const char *setting, uint32_t value);

/* A flag as X, modetest or kmsprint spells it, such as "-HSync". Returns whether it is one. */
bool flag_of_word(const char *word, size_t length, uint32_t *flags);

#endif
