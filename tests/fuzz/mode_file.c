/* SPDX-License-Identifier: MIT */
/* The decoding of text and the telling of formats, in front of all the readers. */
#include "mode_reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct mode_file file = { 0 };

	mode_file_read(&file, data, size);
	if (!file.mode_count && !file.faults.count && !file.tree)
		abort(); /* it would be refused with no word of why */
	return judge_and_free(&file);
}
