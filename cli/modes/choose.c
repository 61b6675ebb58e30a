/* SPDX-License-Identifier: MIT */
/* Keeps those of a file's modes that --mode asks for. */
#include "modes/mode_input.h"

#include <string.h>
#include <strings.h>

#include "base/suggest.h"

/* 3 for one of its names, 2 for its number, 1 for being the native mode, or else 0. */
static int match_of(const struct mode_file *file, size_t index, const char *wanted)
{
	const struct file_mode *mode = &file->modes[index];
	const char *const names[] = { mode->name, mode->entry, mode->compatible,
				      mode->node ? mode->node->label : NULL };

	for (size_t i = 0; i < LENGTH(names); i++)
		if (names[i] && strcasecmp(names[i], wanted) == 0)
			return 3;
	if (strcmp(phrase("%zu", index + 1).text, wanted) == 0)
		return 2;
	return strcasecmp(wanted, "native") == 0 && (mode->native || file->mode_count == 1);
}

bool mode_file_choose(struct mode_file *file, const char *wanted, struct phrase *why)
{
	int matches[MAX_FILE_MODES], best = 0;

	for (size_t i = 0; i < file->mode_count; i++) {
		matches[i] = match_of(file, i, wanted);
		best = matches[i] > best ? matches[i] : best;
	}
	for (size_t i = file->mode_count; i--;)
		if (matches[i] < best)
			mode_file_drop(file, i);
	if (best)
		return true;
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
