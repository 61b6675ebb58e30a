/* SPDX-License-Identifier: MIT */
/* The blocks that fbset prints, and that /etc/fb.modes holds. */
#include <inttypes.h>

#include "modes/readers.h"
#include "modes/word_scanner.h"

#define PS_PER_SECOND UINT64_C(1000000000000)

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

/* The clocks whose period rounds to `ps` either way: Linux rounds down, and fb.modes up. */
static struct panelspec_range clocks_of(uint32_t ps)
{
	return (struct panelspec_range){ (uint32_t)(PS_PER_SECOND / (ps + UINT64_C(1)) + 1),
					 (uint32_t)((PS_PER_SECOND - 1) / (ps - 1)) };
}

/* The clock that was most likely meant: 13333 ps is 75 MHz. */
static uint32_t roundest(struct panelspec_range clocks, uint32_t ps)
{
	uint64_t exact = PS_PER_SECOND / ps;

	for (uint64_t step = 1000000000; step > 1; step /= 10) {
		uint64_t below = exact / step * step, above = below + step;
		bool has_below = below >= clocks.min, has_above = above <= clocks.max;

		if (has_below && (!has_above || exact - below <= above - exact))
			return (uint32_t)below;
		if (has_above)
			return (uint32_t)above;
	}
	return (uint32_t)exact;
}

static void add_mode(struct mode_file *file, const struct block *block)
{
	const uint32_t *t = block->timings, ps = t[PIXCLOCK];

	if (ps && ps <= PS_PER_SECOND / UINT32_MAX + 1) {
		add_fault(&file->faults, block->line,
			  "fbset: the clock is a period in picoseconds, and %" PRIu32
			  " is over 4 GHz",
			  ps);
		return;
	}
	const struct panelspec_mode timing = {
		.clock_hz = ps ? roundest(clocks_of(ps), ps) : 0,
		.hactive = block->geometry[0],
		.hfront_porch = t[RIGHT],
		.hsync_len = t[HSLEN],
		.hback_porch = t[LEFT],
		.vactive = block->geometry[1],
		.vfront_porch = t[LOWER],
		.vsync_len = t[VSLEN],
		.vback_porch = t[UPPER],
		.flags = block->flags,
	};
	struct file_mode *mode =
		mode_file_add(file, "fbset", word_text(block->name).text, block->line, &timing);

	if (mode && ps && clocks_of(ps).min <= clocks_of(ps).max)
		mode->clock_hz = clocks_of(ps);
}

static bool take_switch(struct words *words, struct mode_file *file, struct block *block,
			uint32_t flag)
{
	struct word word = words_take(words);

	if (word_is(word, "true") || word_is(word, "on") || word_is(word, "1")) {
		block->flags |= flag;
	} else if (!word_is(word, "false") && !word_is(word, "off") && !word_is(word, "0")) {
		add_fault(&file->faults, word.line, "fbset: expected true or false, and found '%s'",
			  snippet(word.text, word.length).text);
		return false;
	}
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
		if (!word_is_figure(words->next))
			return true;
		add_fault(&file->faults, words->next.line, "fbset's timings: one number too many");
		return false;
	}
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
	       word_is_figure(words.next);
}

void read_fbset(struct mode_file *file, const char *text)
{
	for (struct words words = words_begin(text); words.next.text && !file->full;) {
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
