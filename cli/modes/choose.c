/* SPDX-License-Identifier: MIT */
/* Keeps those of a file's modes that --mode asks for. */
#include "modes/mode_input.h"

#include <string.h>
#include <strings.h>

#include "base/suggest.h"

enum choice {
	BY_NAME,
	BY_NUMBER,
	BY_NATIVE,
	CHOICE_COUNT
};

static bool is_chosen(const struct mode_file *file, size_t index, const char *wanted,
		      enum choice by)
{
	const struct file_mode *mode = &file->modes[index];
	const char *const names[] = { mode->name, mode->entry, mode->compatible,
				      mode->node ? mode->node->label : NULL };

	if (by == BY_NUMBER)
		return strcmp(phrase("%zu", index + 1).text, wanted) == 0;
	if (by == BY_NATIVE)
		return strcasecmp(wanted, "native") == 0 && (mode->native || file->mode_count == 1);
	for (size_t i = 0; i < LENGTH(names); i++)
		if (names[i] && strcasecmp(names[i], wanted) == 0)
			return true;
	return false;
}

bool mode_file_choose(struct mode_file *file, const char *wanted, struct phrase *why)
{
	for (enum choice by = BY_NAME; by < CHOICE_COUNT; by++) {
		bool chosen[MAX_FILE_MODES], any = false;

		for (size_t i = 0; i < file->mode_count; i++)
			any |= chosen[i] = is_chosen(file, i, wanted, by);
		for (size_t i = file->mode_count; any && i--;)
			if (!chosen[i])
				mode_file_drop(file, i);
		if (any)
			return true;
	}
	*why = phrase("--mode: the file has no mode '%s'; give a number from 1 to %zu, or a name",
		      excerpt(wanted).text, file->mode_count);

	struct suggestion near = { .typed = wanted };
	for (const struct file_mode *mode = file->modes; mode < file->modes + file->mode_count;
	     mode++) {
		suggestion_offer(&near, mode->entry ? mode->entry : mode->name);
		if (mode->compatible)
			suggestion_offer(&near, mode->compatible);
	}
	if (file->mode_count)
		phrase_add(why, " such as %s",
			   excerpt(near.best ? near.best : file->modes->name).text);
	return false;
}
