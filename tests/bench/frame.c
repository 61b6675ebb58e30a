/* SPDX-License-Identifier: MIT */
/* A 1024x768 frame into 18-bit codes, beside memcpy and pixman. "--verify" only compares bits. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#include <panelspec/panelspec.h>
#include <pixman.h>

enum {
	WIDTH = 1024,
	HEIGHT = 768,
	PIXELS = WIDTH * HEIGHT,
	ROUNDS = 40,
	FRAMES_A_ROUND = 3
};

static _Alignas(64) uint32_t frame[PIXELS], codes[PIXELS];
static pixman_image_t *source, *target;

static void by_memcpy(void)
{
	void *(*volatile copy)(void *, const void *, size_t) = memcpy;

	copy(codes, frame, sizeof(frame));
}

static void by_encode(void)
{
	for (size_t y = 0; y < HEIGHT; y++)
		if (panelspec_row_encode(panelspec_panel_g104x1_l03(), 6, PANELSPEC_PIXEL_XRGB8888,
					 &frame[y * WIDTH], WIDTH, &codes[y * WIDTH], WIDTH))
			abort();
}

static void by_dither(void)
{
	for (size_t y = 0; y < HEIGHT; y++)
		if (panelspec_row_dither(panelspec_panel_g104x1_l03(), 0, (uint32_t)y,
					 PANELSPEC_PIXEL_XRGB8888, &frame[y * WIDTH], WIDTH,
					 &codes[y * WIDTH], WIDTH))
			abort();
}

static void composite(pixman_dither_t dither)
{
	pixman_image_set_dither(target, dither);
	pixman_image_composite32(PIXMAN_OP_SRC, source, NULL, target, 0, 0, 0, 0, 0, 0, WIDTH,
				 HEIGHT);
}

static void by_pixman(void)
{
	composite(PIXMAN_DITHER_NONE);
}

static void by_pixman_dither(void)
{
	composite(PIXMAN_DITHER_ORDERED_BAYER_8);
}

static double now_ms(void)
{
	struct timespec now;

	timespec_get(&now, TIME_UTC);
	return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static size_t differences_from_pixman(void)
{
	static uint32_t ours[PIXELS];
	size_t different = 0;

	by_encode();
	memcpy(ours, codes, sizeof(ours));
	memset(codes, 0, sizeof(codes));
	by_pixman();
	for (size_t i = 0; i < PIXELS; i++)
		different += ours[i] != (codes[i] & 0x3ffff);
	return different;
}

/* The ways take turns, and each keeps its best time, so that a busy moment favours none. */
static void race(void)
{
	void (*const ways[])(void) = { by_memcpy, by_encode, by_pixman, by_dither,
				       by_pixman_dither };
	double best[5] = { 1e9, 1e9, 1e9, 1e9, 1e9 };

	for (int turn = 0; turn < ROUNDS * 5 * FRAMES_A_ROUND; turn++) {
		int way = turn / FRAMES_A_ROUND % 5;
		double start = now_ms(), took;

		ways[way]();
		took = now_ms() - start;
		best[way] = took < best[way] ? took : best[way];
	}
	printf("  memcpy  %6.3f ms\n", best[0]);
	printf("  encode  %6.3f ms, %.2f times memcpy's time; pixman %.3f ms, %.1f times slower\n",
	       best[1], best[1] / best[0], best[2], best[2] / best[1]);
	printf("  dither  %6.3f ms, %.2f times memcpy's time; pixman %.3f ms, %.1f times slower\n",
	       best[3], best[3] / best[0], best[4], best[4] / best[3]);
}

int main(int argc, char **argv)
{
	size_t different;

	for (uint32_t i = 0; i < PIXELS; i++)
		frame[i] = i * 2654435761U;
	source = pixman_image_create_bits(PIXMAN_x8r8g8b8, WIDTH, HEIGHT, frame, 4 * WIDTH);
	target = pixman_image_create_bits(PIXMAN_x14r6g6b6, WIDTH, HEIGHT, codes, 4 * WIDTH);
	different = differences_from_pixman();
	printf("  %zu pixels differ from pixman's\n", different);
	if (argc < 2 || strcmp(argv[1], "--verify") != 0)
		race();
	return different != 0;
}
