/* SPDX-License-Identifier: MIT */
/* X's modes: Modeline, xrandr --newmode, and the Mode ... EndMode block of xorg.conf. */
#include <inttypes.h>
#include <stdlib.h>
#include <string.h>

#include "modes/readers.h"
#include "modes/word_scanner.h"
#include "spec/quantity.h"

struct x_mode {
	struct word name;
	unsigned line;
	uint32_t clock_hz, flags;
	uint32_t horizontal[4], vertical[4];
};

static bool take_clock(struct words *words, struct mode_file *file, struct x_mode *mode)
{
	if (!word_is_figure(words->next)) {
		add_fault(&file->faults, words->taken_line,
			  "modeline: expected the pixel clock in MHz, and found '%s'",
			  snippet(words->next.text, words->next.length).text);
		return false;
	}
	struct word word = words_take(words);
	char *text = xformat("%.*s MHz", (int)word.length, word.text);
	char *point = strpbrk(text, ".,");

	/* X has no thousands separator. A script may print digits past a whole hertz. */
	if (point) {
		size_t decimals = strspn(point + 1, "0123456789");

		*point = '.';
		if (decimals > 6)
			memset(point + 7, '0', decimals - 6);
	}
	struct problem problem;
	int64_t clock_hz = 0;
	bool parsed =
		quantity_parse_within(text, PANELSPEC_UNIT_HZ, 0, UINT32_MAX, &clock_hz, &problem);

	free(text);
	if (!parsed)
		add_fault(&file->faults, word.line, "modeline: its clock is in MHz, and %s",
			  problem.text);
	mode->clock_hz = (uint32_t)clock_hz;
	return parsed;
}

enum flag_reading {
	FLAG_TAKEN,
	FLAG_UNKNOWN,
	FLAG_FAULTY
};

static enum flag_reading take_flag(struct words *words, struct mode_file *file, struct x_mode *mode)
{
	static const struct {
		const char *name;
		uint32_t flag;
	} flags[] = {
		{ "interlace", PANELSPEC_MODE_INTERLACED },
		{ "interlaced", PANELSPEC_MODE_INTERLACED },
		{ "doublescan", PANELSPEC_MODE_DOUBLED },
		{ "dblscan", PANELSPEC_MODE_DOUBLED },
		{ "dblclk", PANELSPEC_MODE_DOUBLED },
		{ "+hsync", 0 },
		{ "-hsync", 0 },
		{ "+vsync", 0 },
		{ "-vsync", 0 },
		{ "+csync", 0 },
		{ "-csync", 0 },
		{ "csync", 0 },
		{ "composite", 0 },
		{ "bcast", 0 },
		{ "custom", 0 },
	};
	char *text = plain_typing(snippet(words->next.text, words->next.length).text);
	struct word word = { .text = text, .length = strlen(text) };
	bool scan = word_is(word, "vscan"), counted = scan || word_is(word, "hskew");
	size_t i = 0;

	while (i < LENGTH(flags) && !word_is(word, flags[i].name))
		i++;
	free(text);
	if (i == LENGTH(flags) && !counted)
		return FLAG_UNKNOWN;

	uint32_t number = 0;
	words_take(words);
	if (!counted)
		mode->flags |= flags[i].flag;
	else if (!words_take_numbers(words, file, scan ? "VScan" : "HSkew", &number, 1))
		return FLAG_FAULTY;
	else if (scan && number > 1)
		mode->flags |= PANELSPEC_MODE_DOUBLED;
	return FLAG_TAKEN;
}

static bool unknown_flag(const struct words *words, struct mode_file *file)
{
	add_fault(&file->faults, words->next.line, "modeline: '%s' is %s",
		  snippet(words->next.text, words->next.length).text,
		  word_is_figure(words->next) ? "one number too many" : "not a flag of X");
	return false;
}

/* A log adds "(48.4 kHz)", and a script may go on with another command. */
static bool take_flags(struct words *words, struct mode_file *file, struct x_mode *mode)
{
	enum flag_reading reading;

	do
		reading = take_flag(words, file, mode);
	while (reading == FLAG_TAKEN);
	if (reading == FLAG_FAULTY)
		return false;
	if (!words->next.text || words->next.first || strchr("(;&|", *words->next.text) ||
	    word_is(words->next, "endsection"))
		return true;
	return unknown_flag(words, file);
}

static bool rises(struct mode_file *file, unsigned line, const char *direction, const uint32_t *at)
{
	if (at[0] <= at[1] && at[1] <= at[2] && at[2] <= at[3])
		return true;
	add_fault(
		&file->faults, line,
		"modeline: the %s figures %" PRIu32 " %" PRIu32 " %" PRIu32 " %" PRIu32
		" must not fall; they are the active size, the sync's start and end, and the total",
		direction, at[0], at[1], at[2], at[3]);
	return false;
}

static void add_mode(struct mode_file *file, const struct x_mode *x)
{
	const uint32_t *h = x->horizontal, *v = x->vertical;

	if (!rises(file, x->line, "horizontal", h) || !rises(file, x->line, "vertical", v))
		return;
	const struct panelspec_mode mode = {
		.clock_hz = x->clock_hz,
		.hactive = h[0],
		.hfront_porch = h[1] - h[0],
		.hsync_len = h[2] - h[1],
		.hback_porch = h[3] - h[2],
		.vactive = v[0],
		.vfront_porch = v[1] - v[0],
		.vsync_len = v[2] - v[1],
		.vback_porch = v[3] - v[2],
		.flags = x->flags,
	};
	mode_file_add(file, "modeline", word_text(x->name).text, x->line, &mode);
}

static void read_line_form(struct words *words, struct mode_file *file, unsigned line)
{
	struct x_mode mode = { .line = line };
	uint32_t figures[8];

	if (!word_is_figure(words->next))
		mode.name = words_take(words);
	if (!take_clock(words, file, &mode) ||
	    !words_take_numbers(words, file, "modeline, after the clock", figures,
				LENGTH(figures)) ||
	    !take_flags(words, file, &mode))
		return;
	memcpy(mode.horizontal, figures, sizeof(mode.horizontal));
	memcpy(mode.vertical, figures + 4, sizeof(mode.vertical));
	add_mode(file, &mode);
}

enum part {
	PART_CLOCK = 1,
	PART_HORIZONTAL = 2,
	PART_VERTICAL = 4,
	ALL_PARTS = 7
};

static bool take_part(struct words *words, struct mode_file *file, struct x_mode *mode,
		      unsigned *parts)
{
	enum flag_reading reading = take_flag(words, file, mode);

	if (reading != FLAG_UNKNOWN)
		return reading == FLAG_TAKEN;

	struct words before = *words;
	struct word word = words_take(words);
	if (word_is(word, "dotclock")) {
		*parts |= PART_CLOCK;
		return take_clock(words, file, mode);
	}
	if (word_is(word, "htimings")) {
		*parts |= PART_HORIZONTAL;
		return words_take_numbers(words, file, "HTimings", mode->horizontal, 4);
	}
	if (word_is(word, "vtimings")) {
		*parts |= PART_VERTICAL;
		return words_take_numbers(words, file, "VTimings", mode->vertical, 4);
	}
	return word_is(word, "flags") || unknown_flag(&before, file);
}

/* fbset's blocks start the same way, so it is the first keyword that tells. */
static void read_block_form(struct words *words, struct mode_file *file, unsigned line)
{
	struct x_mode mode = { .name = words_take(words), .line = line };
	unsigned parts = 0;

	if (!word_is(words->next, "dotclock") && !word_is(words->next, "htimings") &&
	    !word_is(words->next, "vtimings") && !word_is(words->next, "flags"))
		return;
	while (words->next.text && !word_is(words->next, "endmode"))
		if (!take_part(words, file, &mode, &parts))
			return;
	if (parts == ALL_PARTS && words->next.text)
		add_mode(file, &mode);
	else
		add_fault(&file->faults, line,
			  "a Mode needs DotClock, HTimings, VTimings and EndMode");
}

/* In the middle of a line, the word may only be prose. */
static bool starts_modeline(struct word word, struct word next)
{
	if (word_is(word, "--newmode"))
		return true;
	return word_is(word, "modeline") && (word.first || next.quoted || word_is_figure(next));
}

void read_modelines(struct mode_file *file, const char *text)
{
	for (struct words words = words_begin(text); words.next.text && !file->full;) {
		struct word word = words_take(&words);

		if (starts_modeline(word, words.next))
			read_line_form(&words, file, word.line);
		else if (word_is(word, "mode") && words.next.quoted)
			read_block_form(&words, file, word.line);
	}
}

void read_bare_modelines(struct mode_file *file, const char *text)
{
	struct words words = words_begin(text);

	do
		read_line_form(&words, file, words.next.line);
	while (words.next.text && !file->faults.count);
}
