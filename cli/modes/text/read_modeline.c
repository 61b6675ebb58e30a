/* SPDX-License-Identifier: MIT */
/* X's modes: Modeline, xrandr --newmode, and the Mode ... EndMode block of xorg.conf. */
#include <stdlib.h>
#include <string.h>

#include "modes/raw_mode.h"
#include "modes/readers.h"
#include "modes/text/word_scanner.h"
#include "spec/quantity.h"

static struct raw_mode x_mode(const char *name, unsigned line)
{
	return (struct raw_mode){ .format = "modeline",
				  .name = name,
				  .line = line,
				  .unit = CLOCK_HZ,
				  .counting = COUNT_MARKS };
}

static bool take_clock(struct words *words, struct mode_file *file, struct raw_mode *mode)
{
	if (!word_is_number(words->next))
		return cannot_read(file, words->taken_line,
				   "modeline: expected the pixel clock in MHz, and found '%s'",
				   snippet(words->next.text, words->next.length).text);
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
	mode->clock = (uint32_t)clock_hz;
	return parsed ||
	       cannot_read(file, word.line, "modeline: its clock is in MHz, and %s", problem.text);
}

/* Returns whether a flag was next. If its number is bad, it clears `sound`. */
static bool take_flag(struct words *words, struct mode_file *file, struct raw_mode *mode,
		      bool *sound)
{
	char *text = plain_typing(snippet(words->next.text, words->next.length).text);
	struct word word = { .text = text, .length = strlen(text) };
	bool scan = word_is(word, "vscan"), counted = scan || word_is(word, "hskew");
	bool known = flag_of_word(text, word.length, &mode->flags);
	uint32_t number = 0;

	free(text);
	if (!known && !counted)
		return false;
	words_take(words);
	*sound = !counted || words_take_numbers(words, file, scan ? "VScan" : "HSkew", &number, 1);
	if (scan && number > 1)
		mode->flags |= PANELSPEC_MODE_DOUBLED;
	return true;
}

static bool unknown_flag(struct word word, struct mode_file *file)
{
	return cannot_read(file, word.line, "modeline: '%s' is %s",
			   snippet(word.text, word.length).text,
			   word_is_number(word) ? "one number too many" : "not a flag of X");
}

/* A log adds "(48.4 kHz)", and a script may go on with another command. */
static bool take_flags(struct words *words, struct mode_file *file, struct raw_mode *mode)
{
	for (bool sound = true; take_flag(words, file, mode, &sound);)
		if (!sound)
			return false;
	return !words->next.text || words->next.first || strchr("(;&|", *words->next.text) ||
	       word_is(words->next, "endsection") || unknown_flag(words->next, file);
}

static void read_line_form(struct words *words, struct mode_file *file, unsigned line)
{
	const struct phrase name =
		word_is_number(words->next) ? phrase("%s", "") : word_text(words_take(words));
	struct raw_mode mode = x_mode(name.text, line);

	if (take_clock(words, file, &mode) &&
	    words_take_numbers(words, file, "modeline, after the clock", mode.axes,
			       LENGTH(mode.axes)) &&
	    take_flags(words, file, &mode))
		raw_mode_add(file, &mode);
}

enum part {
	PART_CLOCK = 1,
	PART_HORIZONTAL = 2,
	PART_VERTICAL = 4,
	ALL_PARTS = 7
};

static bool take_part(struct words *words, struct mode_file *file, struct raw_mode *mode,
		      unsigned *parts)
{
	bool sound = true;

	if (take_flag(words, file, mode, &sound))
		return sound;

	struct word word = words_take(words);
	if (word_is(word, "dotclock")) {
		*parts |= PART_CLOCK;
		return take_clock(words, file, mode);
	}
	if (word_is(word, "htimings")) {
		*parts |= PART_HORIZONTAL;
		return words_take_numbers(words, file, "HTimings", mode->axes, 4);
	}
	if (word_is(word, "vtimings")) {
		*parts |= PART_VERTICAL;
		return words_take_numbers(words, file, "VTimings", mode->axes + 4, 4);
	}
	return word_is(word, "flags") || unknown_flag(word, file);
}

/* fbset's blocks start the same way, so it is the first keyword that tells. */
static void read_block_form(struct words *words, struct mode_file *file, unsigned line)
{
	const struct phrase name = word_text(words_take(words));
	struct raw_mode mode = x_mode(name.text, line);
	unsigned parts = 0;

	if (!word_is(words->next, "dotclock") && !word_is(words->next, "htimings") &&
	    !word_is(words->next, "vtimings") && !word_is(words->next, "flags"))
		return;
	while (words->next.text && !word_is(words->next, "endmode"))
		if (!take_part(words, file, &mode, &parts))
			return;
	if (parts == ALL_PARTS && words->next.text)
		raw_mode_add(file, &mode);
	else
		add_fault(&file->faults, line,
			  "a Mode needs DotClock, HTimings, VTimings and EndMode");
}

/* In the middle of a line, the word may only be prose. */
static bool starts_modeline(struct word word, struct word next)
{
	return word_is(word, "--newmode") ||
	       (word_is(word, "modeline") && (word.first || next.quoted || word_is_number(next)));
}

void read_modelines(struct mode_file *file, const char *text)
{
	for (struct words words = words_begin(text); words.next.text && !mode_file_is_done(file);) {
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
