/* SPDX-License-Identifier: MIT */
/*
 * A 1024x768 frame in each format into each kind of code, beside memcpy, pixman and libyuv.
 * "--verify" only compares bits. Built with WITHOUT_AVX, it keeps libyuv to SSE as well.
 */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <libyuv/convert_argb.h>
#include <libyuv/convert_from_argb.h>
#include <libyuv/cpu_id.h>
#include <panelspec/panelspec.h>
#include <pixman.h>

#define LENGTH(array) (sizeof(array) / sizeof((array)[0]))

enum {
	WIDTH = 1024,
	HEIGHT = 768,
	PIXELS = WIDTH * HEIGHT,
	ROUNDS = 25,
	FRAMES_A_TURN = 8,
	LONGEST_TURN_MS = 3
};

typedef int libyuv_conversion(const uint8_t *from, int from_stride, uint8_t *to, int to_stride,
			      int width, int height);

static const struct format {
	const char *name;
	uint32_t ours;
	int size;
	pixman_format_code_t pixman;
	libyuv_conversion *to_argb;
} formats[] = {
	{ "XRGB8888", PANELSPEC_PIXEL_XRGB8888, 4, PIXMAN_x8r8g8b8, ARGBCopy },
	{ "RGB888", PANELSPEC_PIXEL_RGB888, 3, PIXMAN_r8g8b8, RGB24ToARGB },
	{ "RGB565", PANELSPEC_PIXEL_RGB565, 2, PIXMAN_r5g6b5, RGB565ToARGB },
};

static const struct depth {
	const char *name;
	uint32_t bits;
	pixman_format_code_t pixman;
	pixman_dither_t dither;
} depths[] = {
	{ "24 bits", 8, PIXMAN_x8r8g8b8, PIXMAN_DITHER_NONE },
	{ "18 bits", 6, PIXMAN_x14r6g6b6, PIXMAN_DITHER_NONE },
	{ "dithered", 6, PIXMAN_x14r6g6b6, PIXMAN_DITHER_ORDERED_BAYER_8 },
};

typedef void way(const struct format *format, const struct depth *depth);

/* Aligned as framebuffers are. */
static _Alignas(4096) uint32_t frame[PIXELS], codes[PIXELS];

static void by_memcpy(const struct format *format, const struct depth *depth)
{
	void *(*volatile copy)(void *, const void *, size_t) = memcpy;

	(void)format, (void)depth;
	copy(codes, frame, sizeof(codes));
}

static void by_panelspec(const struct format *format, const struct depth *depth)
{
	const struct panelspec_panel *panel = panelspec_panel_g104xce_lm1();

	for (size_t y = 0; y < HEIGHT; y++) {
		const uint8_t *row = (const uint8_t *)frame + y * WIDTH * (size_t)format->size;

		if (depth->dither ? panelspec_row_dither(panel, 0, (uint32_t)y, format->ours, row,
							 WIDTH, &codes[y * WIDTH], WIDTH)
				  : panelspec_row_encode(panel, depth->bits, format->ours, row,
							 WIDTH, &codes[y * WIDTH], WIDTH))
			abort();
	}
}

static void by_pixman(const struct format *format, const struct depth *depth)
{
	pixman_image_t *from, *to;

	from = pixman_image_create_bits(format->pixman, WIDTH, HEIGHT, frame, format->size * WIDTH);
	to = pixman_image_create_bits(depth->pixman, WIDTH, HEIGHT, codes, 4 * WIDTH);
	pixman_image_set_dither(to, depth->dither);
	pixman_image_composite32(PIXMAN_OP_SRC, from, NULL, to, 0, 0, 0, 0, 0, 0, WIDTH, HEIGHT);
	pixman_image_unref(from);
	pixman_image_unref(to);
}

/* libyuv has no 18-bit format. Its nearest are ARGB, and from ARGB alone, RGB565. */
static void by_libyuv(const struct format *format, const struct depth *depth)
{
	const uint8_t *from = (const uint8_t *)frame;
	uint8_t *to = (uint8_t *)codes;

	if (depth->bits == 8 || format->ours != PANELSPEC_PIXEL_XRGB8888)
		format->to_argb(from, format->size * WIDTH, to, 4 * WIDTH, WIDTH, HEIGHT);
	else if (depth->dither)
		ARGBToRGB565Dither(from, 4 * WIDTH, to, 2 * WIDTH, NULL, WIDTH, HEIGHT);
	else
		ARGBToRGB565(from, 4 * WIDTH, to, 2 * WIDTH, WIDTH, HEIGHT);
}

static size_t differences(way *peer, const struct format *format, const struct depth *depth)
{
	static uint32_t ours[PIXELS];
	size_t different = 0;

	by_panelspec(format, depth);
	memcpy(ours, codes, sizeof(ours));
	memset(codes, 0, sizeof(codes));
	peer(format, depth);
	for (size_t i = 0; i < PIXELS; i++)
		different += ours[i] != codes[i] % (1U << 3 * depth->bits);
	return different;
}

static double thread_ms(void)
{
	struct timespec now;

	clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
	return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

/* The ways take turns, and each keeps its best frame, so that a busy moment favours none. */
static void race(const struct format *format, const struct depth *depth)
{
	way *const ways[] = { by_memcpy, by_panelspec, by_libyuv, by_pixman };
	double best[] = { 1e9, 1e9, 1e9, 1e9 };

	for (size_t turn = 0; turn < ROUNDS * LENGTH(ways); turn++) {
		size_t which = turn % LENGTH(ways);
		double spent = 0;

		for (int i = 0; i < FRAMES_A_TURN && spent < LONGEST_TURN_MS; i++) {
			double start = thread_ms(), took;

			ways[which](format, depth);
			took = thread_ms() - start;
			spent += took;
			best[which] = took < best[which] ? took : best[which];
		}
	}
	printf("  %-9s %-9s %9.3f %12.3f %10.2f %7.2f %7.2f\n", format->name, depth->name, best[0],
	       best[1], best[1] / best[0], best[2] / best[0], best[3] / best[0]);
}

int main(int argc, char **argv)
{
	size_t different = 0;

#ifdef WITHOUT_AVX
	MaskCpuFlags(kCpuInitialized | kCpuHasX86 | kCpuHasSSE2 | kCpuHasSSSE3 | kCpuHasERMS);
#endif
	for (uint32_t i = 0; i < PIXELS; i++)
		frame[i] = i * 2654435761U;
	for (size_t i = 0; i < LENGTH(formats); i++)
		different += differences(by_pixman, &formats[i], &depths[0]) +
			     differences(by_pixman, &formats[i], &depths[1]) +
			     differences(by_libyuv, &formats[i], &depths[0]);
	printf("  %zu undithered pixels differ from pixman's, or at 24 bits from libyuv's\n",
	       different);
	if (different || (argc > 1 && !strcmp(argv[1], "--verify")))
		return different != 0;

	printf("  from      to        memcpy ms panelspec ms  panelspec  libyuv  pixman"
	       "  (times memcpy's)\n");
	for (size_t i = 0; i < LENGTH(formats) * LENGTH(depths); i++)
		race(&formats[i / LENGTH(depths)], &depths[i % LENGTH(depths)]);
	return 0;
}
