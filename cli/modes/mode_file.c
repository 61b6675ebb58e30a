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
	if (file->mode_count == MAX_FILE_MODES) {
		mode_file_overflow(file, line);
		return NULL;
	}
	file->modes = xrealloc(file->modes, file->mode_count + 1, sizeof(*file->modes));
	struct file_mode *added = &file->modes[file->mode_count++];
	*added = (struct file_mode){ .format = format,
				     .name = xstrdup(
					     (*name ? phrase("%s", name) : mode_name(mode)).text),
				     .line = line,
				     .mode = *mode,
				     .clock_hz = { mode->clock_hz, mode->clock_hz } };
	return added;
}

void mode_file_drop(struct mode_file *file, size_t index)
{
	struct file_mode *mode = &file->modes[index];

	free(mode->name);
	free(mode->entry);
	free(mode->compatible);
	free(mode->within);
	free(mode->mapping);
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
	findings_free(&file->faults);
	findings_free(&file->notes);
	findings_free(&file->passed_over);
	*file = (struct mode_file){ 0 };
}
