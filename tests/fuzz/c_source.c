/* SPDX-License-Identifier: MIT */
#include "mode_reader.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	return fuzz_text(read_c, data, size);
}
