/* SPDX-License-Identifier: MIT */
/* Keeps the modes that the readers find. */
#include "modes/mode_file.h"

#include <stdlib.h>

#include "timing/mode_fields.h"

struct file_mode *mode_file_add(struct mode_file *file, const char *format, const char *name,
				unsigned line, const struct panelspec_mode *mode)
{
	if (file->mode_count == MAX_FILE_MODES) {
		if (!file->full)
			add_fault(&file->faults, line, "more modes than the limit of %d",
				  MAX_FILE_MODES);
		file->full = true;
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

void mode_file_free(struct mode_file *file)
{
	for (size_t i = 0; i < file->mode_count; i++) {
		struct file_mode *mode = &file->modes[i];

		free(mode->name);
		free(mode->entry);
		free(mode->compatible);
		free(mode->within);
		free(mode->mapping);
		free(mode->backlight.node);
		free(mode->backlight.levels);
		findings_free(&mode->notes);
	}
	if (file->tree)
		tree_free(file->tree);
	free(file->tree);
	free(file->modes);
	findings_free(&file->faults);
	findings_free(&file->notes);
	*file = (struct mode_file){ 0 };
}
