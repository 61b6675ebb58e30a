/* SPDX-License-Identifier: MIT */
/* What the loader and the writer of binary tables share. docs/table-format.md is the reference. */
#ifndef PANELSPEC_BINARY_TABLE_H
#define PANELSPEC_BINARY_TABLE_H

#include <panelspec/env.h>

#define PSPEC_BINARY_MAGIC 0x54505350U /* "PSPT", read as a little-endian word */
#define PSPEC_BINARY_FORMAT 1U

/* The size of each part, in bytes. */
enum pspec_binary_size {
	PSPEC_BINARY_HEADER = 12, /* the magic number, the format and the length */
	PSPEC_BINARY_SETTINGS = 14,
	PSPEC_BINARY_MODE = 20,
	PSPEC_BINARY_LIMIT = 16,
	PSPEC_BINARY_GAP = 12,
	PSPEC_BINARY_DUTY = 24,
	PSPEC_BINARY_CRC = 4
};

/* The CRC-32 of zlib and Ethernet. */
uint32_t pspec_crc32(const uint8_t *bytes, size_t size);

#endif
