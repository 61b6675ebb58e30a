/* SPDX-License-Identifier: MIT */
#include "mode_reader.h"

static void read_copy(struct mode_file *file, const char *text)
{
	char *copy = xstrdup(text);

	read_printed(file, copy);
	free(copy);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	return fuzz_text(read_copy, data, size);
}
