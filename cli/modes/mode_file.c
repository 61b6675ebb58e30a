/* SPDX-License-Identifier: MIT */
/* Keeps the modes that the readers find. */
#include "modes/mode_file.h"

#include <stdlib.h>
#include <string.h>

#include "timing/mode.h"

void mode_file_overflow(struct mode_file *file, unsigned line)
{
	if (!file->full)
		add_fault(&file->faults, line, "more modes than the limit of %d", MAX_FILE_MODES);
	file->full = true;
}

struct file_mode *mode_file_add(struct mode_file *file, const char *format, const char *name,
				unsigned line, const struct panelspec_mode *mode)
{
	const struct phrase title = *name ? phrase("%s", name) : mode_name(mode);

	if (file->mode_count == MAX_FILE_MODES) {
		mode_file_overflow(file, line);
		return NULL;
	}
	file->modes = xrealloc(file->modes, file->mode_count + 1, sizeof(*file->modes));
	file->modes[file->mode_count] =
		(struct file_mode){ .format = format,
				    .name = arena_text(&file->texts, title.text),
				    .line = line,
				    .mode = *mode,
				    .clock_hz = { mode->clock_hz, mode->clock_hz } };
	return &file->modes[file->mode_count++];
}

void mode_file_drop(struct mode_file *file, size_t index)
{
	struct file_mode *mode = &file->modes[index];

	findings_free(&mode->notes);
	memmove(mode, mode + 1, (--file->mode_count - index) * sizeof(*mode));
}

void mode_file_free(struct mode_file *file)
{
	while (file->mode_count)
		mode_file_drop(file, file->mode_count - 1);
	if (file->tree)
		tree_free(file->tree);
	free(file->modes);
	arena_free(&file->texts);
	findings_free(&file->faults);
	findings_free(&file->notes);
	findings_free(&file->passed_over);
	*file = (struct mode_file){ 0 };
}
