/* SPDX-License-Identifier: MIT */
/* Tells a file's format by its content. */
#include <stdlib.h>
#include <string.h>

#include "base/text.h"
#include "devicetree/read.h"
#include "modes/readers.h"
#include "modes/word_scanner.h"

static bool found_nothing(const struct mode_file *file)
{
	return !file->mode_count && !file->faults.count;
}

/* A name, perhaps, and then nine figures. */
static bool is_bare_modeline(const char *text)
{
	struct words words = words_begin(text);
	size_t figures = 0;

	if (!word_is_figure(words.next))
		words_take(&words);
	while (word_is_figure(words.next) && !(figures && words.next.first)) {
		words_take(&words);
		figures++;
	}
	return figures == 9;
}

/* Returns whether it was taken for device-tree source. */
static bool read_text(struct mode_file *file, const char *text)
{
	enum dts_likeness likeness = dts_likeness(text);

	if (likeness != DTS_CERTAIN) {
		read_edid_dumps(file, text);
		read_modelines(file, text);
		read_fbset(file, text);
		if (found_nothing(file) && is_bare_modeline(text))
			read_bare_modelines(file, text);
	}
	if (likeness == DTS_UNLIKE || !found_nothing(file))
		return false;
	read_dts(file, text);
	return true;
}

/* These formats are ASCII outside their comments, which vendors write in any code page. */
static char *decode(struct mode_file *file, const uint8_t *bytes, size_t size,
		    struct problem *problem)
{
	char *text = text_decode(bytes, size, problem);

	if (text || memchr(bytes, 0, size))
		return text;
	size_t mark = size >= 3 && memcmp(bytes, "\xef\xbb\xbf", 3) == 0 ? 3 : 0;
	uint8_t *ascii = xcalloc(size, 1);
	for (size_t i = mark; i < size; i++)
		ascii[i - mark] = bytes[i] < 0x80 ? bytes[i] : '?';
	add_note(&file->notes, "%s, so only the file's ASCII was read", problem->text);
	text = text_decode(ascii, size - mark, problem);
	free(ascii);
	return text;
}

void mode_file_read(struct mode_file *file, const uint8_t *bytes, size_t size)
{
	const char *lack = "the device tree has no panel-timing or display-timings node. Included "
			   "files are not read, and a panel that has only a compatible gets its "
			   "mode from the driver";

	if (is_dtb(bytes, size)) {
		read_dtb(file, bytes, size);
	} else if (is_edid(bytes, size)) {
		read_edid(file, bytes, size, 0);
		lack = "the EDID has no detailed timing";
	} else {
		struct problem problem;
		char *text = decode(file, bytes, size, &problem);

		if (!text)
			add_fault(&file->faults, 0, "no mode found: it is no .dtb or EDID, and %s",
				  problem.text);
		else if (!read_text(file, text))
			lack = *text ? "expected device-tree source, a .dtb, a modeline, an fbset "
				       "block or an EDID with a detailed timing"
				     : "the file is empty";
		free(text);
	}
	if (found_nothing(file) && !file->tree)
		add_fault(&file->faults, 0, "no mode found: %s", lack);
}

void mode_file_read_modeline(struct mode_file *file, const char *text)
{
	read_modelines(file, text);
	if (found_nothing(file))
		read_bare_modelines(file, text);
}
