/* SPDX-License-Identifier: MIT */
/* What a user's file says, whatever its format. The readers fill it in, and know of no panel. */
#ifndef CLI_MODES_MODE_FILE_H
#define CLI_MODES_MODE_FILE_H

#include <stdbool.h>

#include <panelspec/range.h>
#include <panelspec/timing.h>

#include "report/findings.h"

enum {
	MAX_MODE_FILE_BYTES = 8 << 20,
	MAX_FILE_MODES = 1000,
	MAX_BRIGHTNESS_LEVELS = 8192
};

/* The PWM backlight that a device tree's panel points to. */
struct file_backlight {
	char *node; /* its path, or null if there is none to judge */
	uint32_t period_ns;
	uint32_t *levels; /* brightness-levels */
	size_t level_count;
	uint32_t interpolated_steps;
};

struct file_mode {
	const char *format; /* "dts", "dtb", "modeline", "fbset", "edid" or "flags" */
	char *name;
	char *within; /* a node's path or a place in an EDID, or null */
	unsigned line;
	struct panelspec_mode mode;
	struct panelspec_range clock_hz; /* the clocks that a rounded figure may stand for */
	char *mapping;                   /* a device tree's data-mapping, or null */
	bool mirrored;                   /* its data-mirror */
	struct file_backlight backlight;
	struct findings notes;
};

/* Start it at zero. */
struct mode_file {
	struct file_mode *modes;
	size_t mode_count;
	struct findings faults; /* what could not be read, so that the file cannot pass */
	struct findings notes;
	bool full;
};

/* Tells the format by content, and reads every mode. */
void mode_file_read(struct mode_file *file, const uint8_t *bytes, size_t size);
/* The same for what --modeline gives, where the keyword and the name may be left out. */
void mode_file_read_modeline(struct mode_file *file, const char *text);
void mode_file_free(struct mode_file *file);

/*
 * An empty name becomes the mode's size. The result lasts until the next call. Past MAX_FILE_MODES
 * it is null, and there is a fault.
 */
struct file_mode *mode_file_add(struct mode_file *file, const char *format, const char *name,
				unsigned line, const struct panelspec_mode *mode);

#endif
