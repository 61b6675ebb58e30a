/* SPDX-License-Identifier: MIT */
/* Tells a file's format by its content. */

#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "devicetree/read.h"
#include "modes/readers.h"
#include "modes/text/word_scanner.h"

#define KNOWN_FORMS \
	"expected device-tree source or a .dtb; C with a display_timing, drm_display_mode, " \
	"fb_videomode, display_info_t, STM32 LTDC or ESP-IDF RGB timing; U-Boot's x:...,y:..., " \
	"Raspberry Pi's config.txt with timings, or Allwinner's fex; a mode that the " \
	"kernel's log, debugfs, modetest, kmsprint or xrandr --verbose prints; an X " \
	"modeline; an fbset block; or an EDID with a detailed timing"

static bool found_nothing(const struct mode_file *file)
{
	return !file->mode_count && !file->faults.count;
}

/* An optional name, and then nine numbers. */
static bool is_bare_modeline(const char *text)
{
	struct words words = words_begin(text);
	size_t numbers = 0;

	if (!word_is_number(words.next))
		words_take(&words);
	while (word_is_number(words.next) && !(numbers && words.next.first)) {
		words_take(&words);
		numbers++;
	}
	return numbers == 9;
}

/* If it has no cells and no timing node, text whose braces do not parse is probably C. */
static bool is_dts(const char *text)
{
	struct mode_file trial = { 0 };

	if ((strstr(text, "= <") || strstr(text, "=<") || strstr(text, "-timing")) &&
	    !strstr(text, "\nstatic "))
		return true;
	read_dts(&trial, text);

	bool parses = trial.mode_count || !trial.faults.count;
	mode_file_free(&trial);
	return parses;
}

/* A log that was saved from a terminal keeps its colours, even in the middle of a word. */
static void drop_colours(char *text)
{
	for (const char *from = text; *from;) {
		const bool escape = from[0] == '\033' && from[1] == '[';
		const char *end = escape ? from + 2 + strspn(from + 2, "0123456789;") : from;

		if (escape && (*end == 'm' || *end == 'K'))
			from = end + 1;
		else
			*text++ = *from++;
	}
	*text = '\0';
}

static void read_text(struct mode_file *file, char *text)
{
	drop_colours(text);

	enum dts_likeness likeness = dts_likeness(text);

	read_c(file, text);

	const bool is_c = !found_nothing(file);
	if (likeness != DTS_CERTAIN) {
		read_printed(file, text);
		read_edid_dumps(file, text);
	}
	if (likeness != DTS_CERTAIN && !is_c) {
		read_settings(file, text);
		read_modelines(file, text);
		read_fbset(file, text);
		if (found_nothing(file) && is_bare_modeline(text))
			read_bare_modelines(file, text);
	}
	if (likeness == DTS_UNLIKE || !found_nothing(file) ||
	    (likeness == DTS_BRACES && (file->passed_over.count || !is_dts(text))))
		return;
	read_dts(file, text);
}

/*
 * These formats are ASCII outside their comments, which vendors write in any code page. A serial
 * line adds a few nulls.
 */
static char *decode(struct mode_file *file, const uint8_t *bytes, size_t size,
		    struct problem *problem)
{
	char *text = text_decode(bytes, size, problem);

	size_t nulls = 0;

	for (size_t i = 0; i < size && !text; i++)
		nulls += !bytes[i];
	if (text || nulls > size / 16)
		return text;
	size_t mark = size >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
	uint8_t *ascii = xcalloc(size, 1);
	for (size_t i = mark; i < size; i++)
		ascii[i - mark] = !bytes[i] ? ' ' : bytes[i] < 0x80 ? bytes[i] : '?';
	add_note(&file->notes, "%s, so only the file's ASCII was read", problem->text);
	text = text_decode(ascii, size - mark, problem);
	free(ascii);
	return text;
}

void mode_file_read(struct mode_file *file, const uint8_t *bytes, size_t size)
{
	const char *why_none = KNOWN_FORMS;

	if (is_dtb(bytes, size)) {
		read_dtb(file, bytes, size);
	} else if (is_edid(bytes, size)) {
		read_edid(file, bytes, size, 0);
		why_none = "the EDID has no detailed timing";
	} else {
		struct problem problem;
		char *text = decode(file, bytes, size, &problem);

		if (!text)
			add_fault(&file->faults, 0, "no mode found: %s; " KNOWN_FORMS,
				  problem.text);
		else if (*text)
			read_text(file, text);
		else
			why_none = "the file is empty";
		free(text);
	}
	for (size_t i = 0; i < file->passed_over.count && !file->mode_count; i++)
		add_fault(&file->faults, file->passed_over.items[i].line, "no mode found: %s",
			  file->passed_over.items[i].message);
	add_findings(&file->notes, &file->passed_over);
	if (found_nothing(file) && !file->tree)
		add_fault(&file->faults, 0, "no mode found: %s", why_none);
}

void mode_file_read_modeline(struct mode_file *file, const char *text)
{
	read_modelines(file, text);
	if (found_nothing(file))
		read_bare_modelines(file, text);
}
