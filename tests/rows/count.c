/* SPDX-License-Identifier: MIT */
/* One row of 1,024 pixels in each format and way, with marks between them for a trace to show. */
#include <panelspec/panelspec.h>

static _Alignas(64) uint32_t pixels[1024], codes[1024];

static void mark(void)
{
}

int main(void)
{
	const struct panelspec_panel *panel = panelspec_panel_g104xce_lm1_limits();
	void (*volatile call_mark)(void) = mark;
	panelspec_status failed = PANELSPEC_OK;

	for (uint32_t format = 1; format <= PANELSPEC_PIXEL_RGB565; format++) {
		call_mark();
		failed |= panelspec_row_encode(panel, 8, format, pixels, 1024, codes, 1024);
		call_mark();
		failed |= panelspec_row_encode(panel, 6, format, pixels, 1024, codes, 1024);
		call_mark();
		failed |= panelspec_row_dither(panel, 0, 0, format, pixels, 1024, codes, 1024);
	}
	call_mark();
	return failed != PANELSPEC_OK;
}
