/* SPDX-License-Identifier: MIT */
/* Where a verb's output goes. */
#ifndef CLI_OPTIONS_OUTPUT_H
#define CLI_OPTIONS_OUTPUT_H

#include <stdbool.h>

#include "base/alloc.h"

/* Null, "-" and "/dev/stdout" are standard output. */
bool is_stdout(const char *path);

/* Closes the file, and writes it to `path` in one step. Returns false after printing the cause. */
bool write_output(const char *path, struct memory_file *file);

#endif
