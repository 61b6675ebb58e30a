/* SPDX-License-Identifier: MIT */
/* The blocks that fbset prints, and that /etc/fb.modes holds. */
#include <string.h>

#include "modes/raw_mode.h"
#include "modes/readers.h"
#include "modes/text/word_scanner.h"
#include "timing/mode_options.h"

enum {
	PIXCLOCK,
	LEFT,
	RIGHT,
	UPPER,
	LOWER,
	HSLEN,
	VSLEN,
	TIMING_COUNT
};

struct block {
	struct word name; /* empty if only the inside of a block was pasted */
	unsigned line;
	bool has_geometry, has_timings;
	uint32_t geometry[5], timings[TIMING_COUNT], flags;
};

static void add_mode(struct mode_file *file, const struct block *block)
{
	static const uint32_t zeros[TIMING_COUNT];
	const uint32_t *t = block->timings;
	const struct phrase name = word_text(block->name);

	if (memcmp(t, zeros, sizeof(zeros)) == 0) {
		add_note_at(
			&file->passed_over, block->line,
			"this fbset mode holds no timing: its values are all zero, as DRM's "
			"emulation prints them. The real mode is in /sys/kernel/debug/dri/0/state, "
			"and in the output of modetest, kmsprint or xrandr --verbose");
		return;
	}
	struct file_mode *mode = raw_mode_add(
		file,
		&(struct raw_mode){ .format = "fbset",
				    .name = name.text,
				    .line = block->line,
				    .unit = CLOCK_PERIOD_PS,
				    .clock = t[PIXCLOCK],
				    .axes = { block->geometry[0], t[RIGHT], t[HSLEN], t[LEFT],
					      block->geometry[1], t[LOWER], t[VSLEN], t[UPPER] },
				    .flags = block->flags });
	if (mode && t[PIXCLOCK])
		mode->mode.clock_hz = period_clock(t[PIXCLOCK]);
}

static void take_polarity(struct words *words, struct block *block, uint32_t low, uint32_t high)
{
	if (word_is(words->next, "low") || word_is(words->next, "high"))
		block->flags = (block->flags & ~(low | high)) |
			       (word_is(words_take(words), "low") ? low : high);
}

static bool take_switch(struct words *words, struct mode_file *file, struct block *block,
			uint32_t flag)
{
	struct word word = words_take(words);

	if (word_is(word, "true") || word_is(word, "on") || word_is(word, "1"))
		block->flags |= flag;
	else if (!word_is(word, "false") && !word_is(word, "off") && !word_is(word, "0"))
		return cannot_read(file, word.line, "fbset: expected true or false, and found '%s'",
				   snippet(word.text, word.length).text);
	return true;
}

static bool take_setting(struct words *words, struct mode_file *file, struct block *block)
{
	struct word word = words_take(words);

	if (word_is(word, "geometry")) {
		block->has_geometry = true;
		return words_take_numbers(words, file, "fbset's geometry", block->geometry,
					  LENGTH(block->geometry));
	}
	if (word_is(word, "timings")) {
		block->has_timings = true;
		if (!words_take_numbers(words, file, "fbset's timings", block->timings,
					TIMING_COUNT))
			return false;
		if (!word_is_number(words->next))
			return true;
		return cannot_read(file, words->next.line, "fbset's timings: one number too many");
	}
	if (word_is(word, "hsync"))
		take_polarity(words, block, MODE(HSYNC_LOW), MODE(HSYNC_HIGH));
	if (word_is(word, "vsync"))
		take_polarity(words, block, MODE(VSYNC_LOW), MODE(VSYNC_HIGH));
	if (word_is(word, "laced"))
		return take_switch(words, file, block, PANELSPEC_MODE_INTERLACED);
	if (word_is(word, "double"))
		return take_switch(words, file, block, PANELSPEC_MODE_DOUBLED);
	return true;
}

static bool ends_block(const struct block *block, struct word word)
{
	return !word.text || word_is(word, "endmode") || word_is(word, "mode") ||
	       (word_is(word, "geometry") && block->has_geometry) ||
	       (word_is(word, "timings") && block->has_timings);
}

static void read_block(struct words *words, struct mode_file *file, struct block *block)
{
	bool sound = true;

	while (!ends_block(block, words->next))
		sound &= take_setting(words, file, block);
	if (!sound)
		return;
	if (!block->has_geometry || !block->has_timings)
		add_fault(&file->faults, block->line, "this fbset mode has no %s",
			  block->has_geometry ? "timings" : "geometry");
	else if (block->name.text && !word_is(words->next, "endmode"))
		add_fault(&file->faults, block->line, "this fbset mode has no endmode");
	else
		add_mode(file, block);
}

static bool starts_settings(struct words words)
{
	struct word word = words_take(&words);

	return (word_is(word, "geometry") || word_is(word, "timings")) &&
	       word_is_number(words.next);
}

void read_fbset(struct mode_file *file, const char *text)
{
	for (struct words words = words_begin(text); words.next.text && !mode_file_is_done(file);) {
		struct block block = { .line = words.next.line };

		if (!words.next.first || !starts_settings(words)) {
			if (!word_is(words_take(&words), "mode") || !words.next.quoted)
				continue;
			block.name = words_take(&words);
			if (!word_is(words.next, "geometry") && !word_is(words.next, "timings"))
				continue;
		}
		read_block(&words, file, &block);
	}
}
