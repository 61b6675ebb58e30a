/* SPDX-License-Identifier: MIT */
#include "mode_file.h"

#include <stdlib.h>

#include "mode_fields.h"

void remark(struct file_remarks *remarks, unsigned line, const char *format, ...)
{
	if (remarks->count == MAX_FILE_REMARKS) {
		remarks->dropped++;
		return;
	}
	va_list arguments;
	va_start(arguments, format);
	struct phrase text = phrase_v(format, arguments);
	va_end(arguments);

	remarks->items = xrealloc(remarks->items, remarks->count + 1, sizeof(*remarks->items));
	remarks->items[remarks->count++] = (struct file_remark){ line, xstrdup(text.text) };
}

struct file_mode *mode_file_add(struct mode_file *file, const char *format, const char *name,
				unsigned line, const struct panelspec_mode *mode)
{
	if (file->mode_count == MAX_FILE_MODES) {
		if (!file->full)
			remark(&file->faults, line, "more modes than the limit of %d",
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

static void free_remarks(struct file_remarks *remarks)
{
	for (size_t i = 0; i < remarks->count; i++)
		free(remarks->items[i].text);
	free(remarks->items);
}

void mode_file_free(struct mode_file *file)
{
	for (size_t i = 0; i < file->mode_count; i++) {
		struct file_mode *mode = &file->modes[i];

		free(mode->name);
		free(mode->within);
		free(mode->mapping);
		free(mode->backlight.node);
		free(mode->backlight.levels);
		free_remarks(&mode->notes);
	}
	free(file->modes);
	free_remarks(&file->faults);
	free_remarks(&file->notes);
	*file = (struct mode_file){ 0 };
}
