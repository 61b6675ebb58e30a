/* SPDX-License-Identifier: MIT */
/* The modes that a verb is given: in a file, in --modeline, or in flags. */
#ifndef CLI_MODES_MODE_INPUT_H
#define CLI_MODES_MODE_INPUT_H

#include "modes/mode_file.h"
#include "report/phrase.h"

/* Start it at zero, and end with mode_file_free(). */
struct mode_input {
	const char *source; /* the file's name, or what stands for it */
	bool has_lines;
	struct mode_file file;
};

/* These return false after printing the cause. What a reader finds is in the file's faults. */
bool mode_input_file(struct mode_input *input, const char *path);
bool mode_input_modeline(struct mode_input *input, const char *typed);
/* Gives every mode the clock of --clock, if there is one. */
bool mode_input_clock(struct mode_input *input, const struct call *call);
/* Whichever one `check` was given. Flags take their active size from `typical`. */
bool mode_input_read(struct mode_input *input, const struct call *call,
		     const struct panelspec_mode *typical);

/* "board.dts:12, /panel/panel-timing" */
struct phrase mode_place(const struct mode_input *input, const struct file_mode *mode);

/* Prints the file's errors and skipped includes on standard error, and returns EXIT_USAGE. */
enum exit_code report_faults(const struct mode_input *input);

/*
 * Keeps the modes whose name, entry or compatible is `wanted`; or else the one of that number, from
 * 1; or the native ones. If there is none it keeps all, and says why.
 */
bool mode_file_choose(struct mode_file *file, const char *wanted, struct phrase *why);

/* Why the mode can be no panel's of ours, or null. */
const char *import_objection(const struct file_mode *mode);

/* Adds to `notes` what the spec does not carry, and then writes all of them into the spec. */
void import_write(FILE *out, const struct mode_input *input, const struct file_mode *mode,
		  struct findings *notes);

#endif
