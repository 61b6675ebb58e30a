/* SPDX-License-Identifier: MIT */
/* The loader, on any bytes: first as they are, and then with the header and the CRC repaired. */
#include "loaded_panel.h"

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

static void store(uint8_t *bytes, uint32_t word)
{
	for (size_t i = 0; i < sizeof(word); i++)
		bytes[i] = (uint8_t)(word >> 8 * i);
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size)
{
	if (load_and_ask(data, size) || size < PSPEC_BINARY_HEADER + PSPEC_BINARY_CRC)
		return 0;

	uint8_t *table = memcpy(xcalloc(size, 1), data, size);

	store(table, PSPEC_BINARY_MAGIC);
	store(table + 4, PSPEC_BINARY_FORMAT);
	store(table + 8, (uint32_t)size);
	store(table + size - PSPEC_BINARY_CRC, pspec_crc32(table, size - PSPEC_BINARY_CRC));
	load_and_ask(table, size);
	free(table);
	return 0;
}
