/* SPDX-License-Identifier: MIT */
#include "mode_reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct mode_file file = { 0 };

	read_dtb(&file, data, size);
	return judge_and_free(&file);
}
