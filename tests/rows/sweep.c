/* SPDX-License-Identifier: MIT */
/*
 * Rows of every format, length, alignment and dither phase, held to arithmetic on single colours.
 * They lie against pages that fault when touched. It needs only a C library, to run under qemu.
 */
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

#include <panelspec/panelspec.h>

enum {
	/* Four blocks and a tail, and each place in a cache line. */
	LONGEST = 4 * 16 + 3,
	GAPS = 16,
	VALUES = 1 << 16,
	ARENA = 4 * VALUES,
	/* Ways 0 to 3 dither, with the parity of x and y as their two bits. */
	TO_18_BITS = 4,
	TO_24_BITS,
	WAYS
};

static uint8_t *between_guards(void)
{
	size_t page = (size_t)sysconf(_SC_PAGESIZE);
	int zeros = open("/dev/zero", O_RDONLY);
	uint8_t *all = mmap(NULL, ARENA + 2 * page, PROT_NONE, MAP_PRIVATE, zeros, 0);

	if (all == MAP_FAILED || mprotect(all + page, ARENA, PROT_READ | PROT_WRITE))
		abort();
	return all + page;
}

static uint32_t widen(uint32_t value, uint32_t bits)
{
	return value << (8 - bits) | value >> (2 * bits - 8);
}

static uint32_t expected_code(uint32_t format, uint32_t way, const uint8_t *pixel, size_t column)
{
	static const uint32_t bayer[2][2] = { { 0, 2 }, { 3, 1 } };
	uint32_t colors[3], code = 0;

	if (format == PANELSPEC_PIXEL_RGB565) {
		colors[0] = widen(pixel[1] / 8, 5);
		colors[1] = widen(pixel[1] % 8 * 8 + pixel[0] / 32, 6);
		colors[2] = widen(pixel[0] % 32, 5);
	} else {
		colors[0] = pixel[2], colors[1] = pixel[1], colors[2] = pixel[0];
	}
	for (size_t i = 0; i < 3; i++) {
		uint32_t quarters = (colors[i] * 63 + 63) / 64;

		if (way == TO_24_BITS)
			code = code * 256 + colors[i];
		else if (way == TO_18_BITS)
			code = code * 64 + colors[i] / 4;
		else
			code = code * 64 + (quarters + bayer[way / 2][(way + column) % 2]) / 4;
	}
	return code;
}

static void check_row(uint32_t format, uint32_t way, const uint8_t *pixels, size_t count,
		      uint32_t *codes)
{
	const struct panelspec_panel *panel = panelspec_panel_g104xce_lm1_limits();

	memset(codes, 0xff, count * sizeof(*codes));
	if (way < TO_18_BITS ? panelspec_row_dither(panel, way % 2 + 6, way / 2 + 10, format,
						    pixels, count, codes, count)
			     : panelspec_row_encode(panel, way == TO_18_BITS ? 6 : 8, format,
						    pixels, count, codes, count))
		abort();
	for (size_t x = 0; x < count; x++) {
		uint32_t expected = expected_code(format, way, &pixels[x * (5 - format)], x);

		if (codes[x] != expected) {
			printf("format %u, way %u, from %p to %p: code %zu of %zu is %x, not %x\n",
			       format, way, (const void *)pixels, (void *)codes, x, count, codes[x],
			       expected);
			exit(1);
		}
	}
}

/* The codes have a cache line of zeros on each side, which must stay so. */
static void check_unaligned(uint32_t format, uint32_t way, const uint8_t *pixels, size_t count,
			    size_t gap)
{
	static const uint32_t zeros[LONGEST + 3 * GAPS];
	static _Alignas(64) uint32_t line[LONGEST + 3 * GAPS];

	check_row(format, way, pixels, count, &line[GAPS + gap]);
	memset(&line[GAPS + gap], 0, count * sizeof(*line));
	if (memcmp(line, zeros, sizeof(line)) != 0) {
		printf("format %u, way %u: a row of %zu wrote outside itself\n", format, way,
		       count);
		exit(1);
	}
}

int main(void)
{
	uint8_t *pixels = between_guards();
	uint32_t *codes = (void *)between_guards();

	for (uint32_t i = 0; i < 3 * WAYS; i++) {
		uint32_t format = 1 + i / WAYS, way = i % WAYS;
		size_t size = 5 - format;

		/* Every RGB565 pixel, and in the other formats every value of each byte. */
		for (uint32_t byte = 0; byte < ARENA; byte++)
			pixels[byte] = (uint8_t)(byte / size * 40503 >> byte % size * 8 % 13);
		check_row(format, way, pixels, VALUES, codes);

		for (size_t count = 0; count <= LONGEST; count++) {
			const uint8_t *ending = pixels + ARENA - count * size;

			check_row(format, way, pixels, count, codes);
			check_row(format, way, ending, count, codes + VALUES - count);
			for (size_t gap = 0; gap < GAPS; gap++) {
				check_unaligned(format, way, pixels, count, gap);
				check_unaligned(format, way, ending, count, gap);
				check_unaligned(format, way, pixels + gap + count, count, gap);
			}
		}
	}
	return 0;
}
