/* SPDX-License-Identifier: MIT */
/* Writes a verb's output to a file or to standard output. */
#include "options/options.h"

#include <stdlib.h>
#include <string.h>

#include "base/file.h"
#include "report/refusal.h"

bool is_stdout(const char *path)
{
	return !path || strcmp(path, "-") == 0 || strcmp(path, "/dev/stdout") == 0;
}

bool write_output(const char *path, struct memory_file *file)
{
	char *bytes = memory_close(file);
	struct problem problem;
	bool written = is_stdout(path) || file_write(path, bytes, file->size, &problem);

	if (is_stdout(path))
		fwrite(bytes, 1, file->size, stdout);
	free(bytes);
	return written || usage_failure("%s: %s", path, problem.text);
}
