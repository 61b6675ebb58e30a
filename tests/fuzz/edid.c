/* SPDX-License-Identifier: MIT */
#include <string.h>

#include "mode_reader.h"
#include "modes/edid.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	struct mode_file file = { 0 };

	if (!size)
		return 0;
	/* Few mutations would get past the checksums. */
	uint8_t *bytes = memcpy(xcalloc(size, 1), data, size);
	for (size_t at = 0; at + EDID_BLOCK_SIZE <= size; at += EDID_BLOCK_SIZE)
		bytes[at + EDID_CHECKSUM_AT] = edid_checksum(bytes + at);
	read_edid(&file, bytes, size, 0);
	free(bytes);
	return judge_and_free(&file);
}
